//! The page that an auditor sends to a registry.

use maud::{Markup, html};

use super::wording::{self, MOST_SHOWN, SIDES};
use crate::text::unicode::{self, Named};
use crate::text::{dns, prose};
use crate::tools::comparison::difference::Group;
use crate::tools::comparison::side::spelt;
use crate::tools::comparison::{Comparison, Difference, Example};
use crate::tools::judge::Judge;
use crate::tools::output::page::{glyphs, page, sentence, tag_for};

pub(super) fn write(comparison: &Comparison<'_>) -> String {
    let [a, b] = SIDES.map(|which| comparison.name(which));
    let title = format!("{a} compared with {b}");
    let groups = comparison.groups();
    let is_clear = groups.is_empty() && comparison.is_complete();
    let body = html! {
        header {
            h1.wraps { (title) }
            p.lead { "Which domain name labels each accepts, and which it treats as variants (look-alikes) of each other" }
        }
        section {
            h2 { "Summary" }
            p.finding.(if is_clear { "accepted" } else { "rejected" }) { (comparison.finding()) }
            @for caveat in wording::caveats(comparison) { p.omitted.wraps { (caveat) } }
            @if let Some(words) = comparison.words() {
                p { "Of the " (prose::count(words.total(), "different word")) " in the list, neither accepts " (words.neither) "." }
                ul.totals.wraps {
                    li { b { (words.both) } " accepted by both" }
                    li { b { (words.only_a) } " only by " (a) }
                    li { b { (words.only_b) } " only by " (b) }
                }
            }
            @for part in wording::summary(comparison, &groups) {
                h3.wraps { (part.title) }
                ul.summary.wraps { @for group in part.groups { li { (in_its_script(&wording::line(comparison, group))) } } }
            }
        }
        section {
            h2 { "What was compared" }
            @for which in SIDES {
                p.wraps { b { (comparison.name(which)) } ": " (wording::description(comparison.side(which))) "." }
                @if let Judge::Ruleset(ruleset) = comparison.side(which) && !ruleset.is_a_text_table() {
                    @for warning in ruleset.warnings() { p.remark.wraps { "Warning: " (warning) "." } }
                }
            }
            @for fact in comparison.provenance() { p.remark.wraps { (fact) } }
        }
        @if !groups.is_empty() { section { h2 { "The differences in full" } @for group in &groups { (card(comparison, group)) } } }
        section { h2 { "What the search proves" } @for claim in comparison.claims() { p { (claim) } } }
    };
    page(&title, &body)
}

fn in_its_script(text: &str) -> Markup {
    sentence(tag_for(text), text)
}

fn card(comparison: &Comparison<'_>, group: &Group<'_>) -> Markup {
    let first = group.differences[0];
    html! {
        article.card.difference {
            h3.wraps { (wording::heading(comparison, group)) }
            @if let Some(words) = group.words { p.status { "It decides " b { (prose::count(words, "word")) } " of the list." } }
            div.name {
                div { (specimen(if first.word.is_some() { "A word of the list" } else { "An example" }, first.example())) }
                div.wraps {
                    @for which in [first.only_in, first.only_in.other()] {
                        p { b { (comparison.name(which)) } " " (in_its_script(first.example().reason(which))) }
                    }
                }
            }
            (code_points(first.code_points()))
            (forms(first))
            @if first.mapping().is_some() { (pairs(group)) }
        }
    }
}

fn numbered(text: &str) -> Markup {
    html! { (glyphs(tag_for(text), &spelt(text))) " " small { (unicode::hex(text)) } }
}

fn forms(difference: &Difference) -> Markup {
    html! {
        @if !difference.forms().is_empty() {
            table.members {
                thead { tr { th scope="col" { "Short label" } th scope="col" { "Others like it" } } }
                tbody {
                    @for form in difference.forms() {
                        tr { td { (numbered(&form.label)) } td { @for choices in wording::choices(form) { p { (in_its_script(&choices)) } } } }
                    }
                }
            }
        }
    }
}

fn pairs(group: &Group<'_>) -> Markup {
    html! {
        table.members {
            thead {
                tr {
                    @for title in ["Spelling", "Its variant", "Example"] { th scope="col" { (title) } }
                    @if group.words.is_some() { th scope="col" { "Words" } }
                }
            }
            tbody {
                @for difference in &group.differences {
                    @let Example { label, variant, .. } = difference.example();
                    tr {
                        @for spelling in difference.mapping().into_iter().flatten() { td { (numbered(spelling)) } }
                        td {
                            (glyphs(tag_for(label), label))
                            @if let Some(variant) = variant { " and " (glyphs(tag_for(variant), variant)) }
                            @if let Some(reach) = wording::reach(difference) { ", " (reach) }
                        }
                        @if let Some(words) = difference.words { td { (words) } }
                    }
                }
            }
        }
    }
}

fn specimen(caption: &str, example: &Example) -> Markup {
    html! {
        p.remark { (caption) }
        div.pair {
            @for label in [&example.label].into_iter().chain(&example.variant) {
                div {
                    (glyphs(tag_for(label), label))
                    small { (unicode::hex(label)) }
                    @if !label.is_ascii() && let Some(ascii) = dns::encode(label) { small { (ascii) } }
                }
            }
        }
    }
}

fn code_points(all: &[char]) -> Markup {
    html! {
        @if all.len() > MOST_SHOWN {
            p { code { (unicode::ranges(all.iter().copied(), "..").join(" ")) } }
        } @else if !all.is_empty() {
            ul.characters.lacking {
                @for &character in all {
                    @let text = character.to_string();
                    li { (glyphs(tag_for(&text), &text)) span { (Named(character)) } }
                }
            }
        }
    }
}
