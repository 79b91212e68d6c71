//! The document to sign: the copy on the left, and our account on the right.

use maud::{Markup, html};

use super::decisions::{self, Decision};
use super::document::{self, Document, ShownLine};
use super::examples::{self, Example};
use super::functions::{self, Function};
use crate::table::basis::Basis;
use crate::text::{prose, unicode};
use crate::tools::audit::{DraftPart, Finding, Wording};
use crate::tools::explain::{Effect, Explanation};
use crate::tools::output::page::readings::example_of;
use crate::tools::output::page::{claims, glyphs, letters, page, sentence};

/// On paper, a list of characters with more lines than this has two columns.
const LONG: usize = 30;

const OUR_CHART: &str = "A text file cannot show the draft's chart, so compare this one with the draft itself. We draw it from our \
    table, and our colours show the classes. A letter with a nukta built in is grey, because we accept it only as two characters.";

pub(super) fn write(document: &Document<'_>) -> String {
    let title = document.title();
    let body = html! {
        div.audit.with-copy[document.sha256.is_some()] {
            header {
                h1 { (title) }
                p.lead {
                    "Made by " (document::VERSION) "."
                    @if let Some(edition) = document.policy.edition() { " Our table follows: " (edition) "." }
                }
                (which_copy(document))
                @for warning in document.policy.table.notices() { p.omitted { (warning) "." } }
                nav {
                    a href="#findings" { "Findings" } a href="#decisions" { "Our decisions" } a href="#parts" { "Part by part" }
                    a href="#outside" { "Rules from outside the draft" } a href="#source" { "The source" } a href="#signing" { "Signature" }
                }
            }
            section #terms { h2 { "How to read this" } (terms(document)) }
            section #findings { h2 { "Findings" } (findings(document)) }
            section #decisions { h2 { "Our decisions" } (decisions(document)) }
            section #parts { h2 { "Part by part" } (parts(document)) }
            section #outside { h2 { "Rules from outside the draft" } (outside(document)) }
            section #source { h2 { "Appendix: the source" } (source(document)) }
            section #signing { h2 { "Signature" } (signing(document)) }
        }
    };
    page(&title, &body)
}

fn which_copy(document: &Document<'_>) -> Markup {
    html! {
        @if let Some(sha256) = document.sha256 {
            p.lead {
                "The copy" @if let Some(name) = &document.file_name { " is " b.wraps { (sentence("und", name)) } ", and" }
                " has the SHA-256 " code { (sha256) } "."
            }
        }
    }
}

fn terms(document: &Document<'_>) -> Markup {
    html! {
        ul.terms {
            li {
                b { "The draft" } " is the government's paper, or the one from which the table was made. A clause such as "
                code.clause { (document.policy.tag()) ":2.1" } " is rule 1 in its §2. The letters hi, sa, mai, gu and pa stand for "
                "Hindi, Sanskrit, Maithili, Gujarati and Punjabi."
            }
            @if document.sha256.is_some() {
                li {
                    b { "The copy" } " is the text file that was given for this audit, and stands on the left. We do not know where it "
                    "came from, so check it against the draft itself."
                }
            }
            li {
                b { "We" } " are the authors of the program, and " b { "our copy" } " is the text of the draft from which we worked. "
                "“Same wording” says only that a part has the sentences of our copy. It does not say that our account is right."
            }
            li {
                "A " b { "label" } " is one part of a name, between its dots. An " b { "akshara" } " is a written syllable. "
                b { "NFC" } " is Unicode's one fixed way to encode a text that could be encoded in several."
            }
        }
    }
}

/// Two parts of a copy can have the same number, so a part is known by its first line.
fn id(part: &DraftPart) -> String {
    part.lines.as_ref().map_or_else(|| document::name(part), |lines| format!("line-{}", lines.start()))
}

fn kind(finding: &Finding) -> Markup {
    html! { b.kind.grave[finding.kind.is_a_disagreement()] { (finding.kind) } }
}

fn findings(document: &Document<'_>) -> Markup {
    html! {
        p.finding.rejected[!document.agrees] { (document.outcome()) }
        @if document.sha256.is_some() { p.omitted { (document.what_was_checked()) } }
        @if !document.findings.is_empty() {
            p {
                "Where a finding is “unreadable”, the copy is damaged, so look at the draft itself. Where it is “explained”, we depart from "
                "the copy on purpose. Any other finding is a disagreement."
            }
        }
        table.members { @for (part, finding) in &document.findings {
            tr {
                td.place { (kind(finding)) " " a href={ "#" (id(part)) } { (document::name(part)) } @if let Some(line) = finding.line { ", line " (line) } }
                td { (sentence(document.policy.tag(), &finding.message)) }
            }
        } }
    }
}

fn decisions(document: &Document<'_>) -> Markup {
    let tag = document.policy.tag();
    let (on_verdicts, on_wording): (Vec<_>, Vec<_>) =
        decisions::of(document).into_iter().partition(|it| it.example.is_some());
    let rows = |decisions: &[Decision<'_>]| {
        html! {
            @if decisions.is_empty() { p { "None." } }
            table.members { @for Decision { clause, text, reading, example: shown } in decisions {
                tr {
                    td { code.clause { (clause) } }
                    td { (sentence(tag, text)) @if let Some(reading) = reading { " " i { "Contested reading: " (reading) "." } } }
                    @if let Some(shown) = shown {
                        td.shown {
                            (example(tag, shown))
                            // Two spellings can be drawn alike, so their code points are shown too.
                            @for label in shown.labels.iter().filter(|label| shown.is_accepted && !label.contains('.')) {
                                small { (unicode::hex(label)) }
                            }
                        }
                    }
                }
            } }
        }
    };
    html! {
        p {
            "The draft does not say these things. At a contested reading, a careful reader could decide otherwise, and the program "
            "has a switch for that. We also decided some of the " a href="#outside" { "rules from outside the draft" } "."
        }
        h3 { "Decisions that change a verdict, or which names collide" }
        (rows(&on_verdicts))
        h3 { "Decisions on notation and wording" }
        (rows(&on_wording))
    }
}

fn parts(document: &Document<'_>) -> Markup {
    // A form feed ends a page of the PDF.
    let has_pages = document.parts.iter().any(|part| part.text.contains('\u{C}'));
    let mut page = 1;
    let mut articles = Vec::new();
    for it in document.parts {
        let first_line = it.text.split('\n').next().unwrap_or_default();
        let own_page = page + first_line.matches('\u{C}').count();
        let is_on_a_page = has_pages && it.lines.is_some();
        articles.push(part(document, it, is_on_a_page.then_some(own_page)));
        page += it.text.matches('\u{C}').count();
    }
    html! {
        p {
            "Our account is in our own words, also under “" (Basis::Stated.heading()) "”. Each example word was judged when this page was made."
            @if document.sha256.is_some() { " In the copy, a word that ours lacks is underlined, and a page number or header is in italics." }
        }
        @for article in articles { (article) }
    }
}

fn part(document: &Document<'_>, part: &DraftPart, page: Option<usize>) -> Markup {
    let tag = document.policy.tag();
    html! {
        article.part id=(id(part)) {
            h3 {
                @if let Some(clause) = &part.clause { code.clause { (clause) } " " } (part.title)
                @if let Some(wording) = part.wording { " " b.kind.(if wording == Wording::Same { "same" } else { "grave" }) { (wording) } }
                @if let Some(page) = page { " " small { "from page " (page) " of the copy" } }
            }
            div.sides {
                @if part.lines.is_some() { (copy(tag, part)) } @else if document.sha256.is_some() { p.remark { "The copy lacks this clause." } }
                div.account {
                    @if document::is_reworded(part) { p.outdated { (document::OUTDATED) } }
                    @for finding in &part.findings {
                        p { (kind(finding)) " " @if let Some(line) = finding.line { "Line " (line) ": " } (sentence(tag, &finding.message)) }
                    }
                    @if part.clause.is_none() && part.entries.is_empty() { p.remark { "This part has no rule of its own." } }
                    @for it in &part.entries {
                        @if Some(&it.clause) != part.clause.as_ref() { h4 { code.clause { (it.clause) } " " (it.title) } }
                        (entry(document, it))
                    }
                    @if part.lines.is_some() { p.compared { (document::compared(part)) } }
                }
            }
        }
    }
}

fn copy(tag: &str, part: &DraftPart) -> Markup {
    let lines = document::lines(part);
    let is_long = lines.len() > LONG && part.clause.as_ref().is_some_and(|clause| clause.section() == "5");
    html! {
        div.copy.long[is_long] lang=(tag) {
            @for ShownLine { number, pieces, is_of_the_page } in lines {
                @let has_a_finding = part.findings.iter().any(|finding| finding.line == Some(number));
                div.marked[has_a_finding].of-the-page[is_of_the_page] data-line=(number) {
                    @for piece in pieces { @if piece.is_new { mark { (piece.text) } } @else { (piece.text) } }
                }
            }
        }
    }
}

fn entry(document: &Document<'_>, entry: &Explanation) -> Markup {
    let (policy, tag) = (document.policy, document.policy.tag());
    let readings = Vec::from_iter(entry.readings.iter().filter(|&&reading| example_of(policy, reading).is_some()));
    let mut sentences = entry.claims.clone();
    sentences.retain(|claim| readings.is_empty() || claim.basis != Basis::Decided || claim.effect != Effect::Contested);
    html! {
        @for subject in &entry.subjects {
            @if let Some(printed) = subject.printed { pre { "As printed: " (subject.name) " = " (printed) } }
            @if let Some(production) = &subject.production { pre { @if subject.printed.is_some() { "As we read it: " } (production) } }
        }
        @for group in sentences.chunk_by(|one, next| one.basis == next.basis && one.basis != Basis::Decided) { (claims(tag, group)) }
        @for reading in readings {
            p.remark { b { "We decided, at a contested reading: " } (sentence(tag, reading.in_force(policy.other_readings()))) }
        }
        @match entry.clause.section() {
            "4" => div.letters { p { (OUR_CHART) } (letters::chart(policy)) },
            "5" => div.letters { (letters::characters(policy)) },
            "6" => div.letters { (letters::variant_rows(policy)) },
            _ => {},
        }
        div.words { @for it in examples::of(policy, entry) { (example(tag, &it)) } }
        @if !entry.decided_by.is_empty() {
            p.compared {
                "In the appendix: "
                @for (place, function) in entry.decided_by.iter().enumerate() {
                    @if place > 0 { ", " } a href={ "#fn-" (functions::short_name(function)) } { (functions::short_name(function)) }
                }
                "."
            }
        }
    }
}

fn example(tag: &str, Example { labels, is_accepted, verdict, spelt_out }: &Example) -> Markup {
    html! {
        figure.(if *is_accepted { "accepted" } else { "rejected" }) {
            @for label in labels { (glyphs(tag, label)) " " }
            figcaption { (verdict) }
            @if let Some(syllable) = spelt_out { small { (sentence(tag, syllable)) } }
        }
    }
}

fn outside(document: &Document<'_>) -> Markup {
    html! {
        p { (document::OUTSIDE) }
        table.members { @for rule in document.rules_from_outside() {
            tr { td { code.clause { (rule.clause) } " " (rule.title) } td { (claims("und", &rule.claims)) } }
        } }
    }
}

fn source(document: &Document<'_>) -> Markup {
    html! {
        p {
            "This is for a reader who knows Rust. It is the source that was compiled, and the same functions serve every language. "
            "A comment on damage speaks of our own copy. The findings show whether the copy in this audit bears out how we mended it."
        }
        div.functions { @for Function { path, text, clauses, idle } in functions::of(document) {
            div.function id={ "fn-" (functions::short_name(path)) } {
                h4 { code { (path) } }
                p { "It decides " (prose::all(clauses)) ". " (idle.join(" ")) }
                pre lang=(document.policy.tag()) { (text) }
            }
        } }
    }
}

fn signing(document: &Document<'_>) -> Markup {
    let choice = html! { span.box { "Yes" } span.box { "No" } };
    html! {
        p { (document.title()) ", made by " (document::VERSION) ". " (document.outcome()) }
        (which_copy(document))
        p { b { "For each clause: is the account true to the draft, and is everything that the authors added marked as theirs?" } }
        ul.signing {
            @for part in document.parts {
                @if part.entries.is_empty() && let Some(clause) = &part.clause {
                    li { span { code.clause { (clause) } " " (part.title) } (choice) }
                }
                @for entry in &part.entries { li { span { code.clause { (entry.clause) } " " (entry.title) } (choice) } }
            }
            li { span { "The rules from outside the draft are marked as not the draft's" } (choice) }
        }
        div.blanks { p { "Remarks" } }
        div.blanks { p { "Name and organisation" } p { "Signature" } p { "Date" } }
    }
}
