//! The page that an auditor lays beside the draft.

use maud::{Markup, PreEscaped, html};

use super::railroad;
use crate::policy::Policy;
use crate::table::basis::Basis;
use crate::text::dns;
use crate::text::unicode;
use crate::tools::explain::statement::{self, Statement};
use crate::tools::explain::{Claim, clauses, evidence, productions};
use crate::tools::name::checker::Checker;
use crate::tools::output::page::letters::{characters, chart, variant_rows};
use crate::tools::output::page::readings::example_of;
use crate::tools::output::page::{basis, claims, glyphs, page, sentence};

struct Section {
    id: &'static str,
    /// The draft's number for it.
    number: Option<&'static str>,
    title: &'static str,
    body: Markup,
}

/// The policy as one self-contained page, in the draft's order: productions with diagrams, rules
/// with examples, the code chart, the variant rows, the ccTLD and the contested readings.
///
/// ```
/// let page = bharat_idn::export::html(bharat_idn::Language::Gujarati.policy());
/// assert!(page.contains(r#"id="gu:2.3""#));
/// ```
pub fn html(policy: &Policy) -> String {
    let (in_the_abnf, restrictions): (Vec<_>, Vec<_>) =
        statement::of(policy).into_iter().partition(|statement| statement.clause.section().starts_with("1."));
    let section = |id, number, title, body| Section { id, number, title, body };
    let sections = [
        section(
            "abnf",
            Some("1"),
            "The ABNF",
            html! { (grammar(policy)) h3 { "Mistakes that the ABNF rejects" } (rules(policy, &in_the_abnf)) },
        ),
        section("rules", Some("2"), "Restriction rules", rules(policy, &restrictions)),
        section("chart", Some("4"), "Code chart", chart(policy)),
        section("characters", Some("5"), "Characters", html! { (remark(policy, "5")) (characters(policy)) }),
        section("variants", Some("6"), "Variants", variants(policy)),
        section("cctld", Some("8"), "Proposed ccTLD", cctld(policy)),
        section("readings", None, "Contested readings", readings(policy)),
    ];
    let title = format!("{} IDN policy", policy.name());
    let body = html! {
        header {
            h1 { (title) }
            @if let Some(edition) = policy.edition() { p.lead { (edition) } }
            @for warning in policy.table.notices() { p.omitted { (warning) "." } }
            nav { @for section in &sections { a href={ "#" (section.id) } { (section.title) } " " } }
        }
        @for Section { id, number, title, body } in sections {
            section id=(id) {
                h2 { @if let Some(number) = number { span.number { "§" (number) } " " } (title) }
                (body)
            }
        }
    };
    page(&title, &body)
}

fn remark(policy: &Policy, section: &'static str) -> Markup {
    claims(policy.tag(), &clauses::remarks(&policy.cite(section)))
}

fn decision(policy: &Policy, text: &str) -> Markup {
    claims(policy.tag(), &[Claim::new(Basis::Decided, text)])
}

fn grammar(policy: &Policy) -> Markup {
    html! {
        ul.legend {
            @for class in policy.classes().filter(|class| class.symbol() != class.name()) {
                li.(class.name()) { b { (class.symbol()) } " " (policy.term(class)) }
            }
        }
        @for production in productions::of(policy) {
            article.card {
                h3 { code.clause { (production.clause) } " " (production.nonterminal) " " (basis(production.basis)) }
                @if let Some(printed) = production.printed {
                    p.remark { "As the draft prints it:" }
                    pre { (production.nonterminal) " = " (printed) }
                    p.remark { "As we read it:" }
                }
                pre { (production) }
                // The diagram holds only class symbols and the four nonterminals' names.
                div.diagram role="img" aria-label=(production) { (PreEscaped(railroad::inline(&production.expression))) }
                @for &reason in &production.departures { (claims(policy.tag(), &[Claim::new(production.basis, reason)])) }
            }
        }
    }
}

fn rules(policy: &Policy, statements: &[Statement]) -> Markup {
    html! {
        @if statements.is_empty() { p { "None." } }
        @for Statement { clause, rule, sentence: words, addition } in statements {
            article.card.rule id=(clause) {
                div {
                    h4 { code.clause { (clause) } " " (rule) " " (basis(policy.table.basis(*rule))) }
                    p { (sentence(policy.tag(), words)) }
                    @if let Some(addition) = addition { (decision(policy, addition)) }
                }
                @match clauses::example(policy, *rule) {
                    Some(pair) => div.examples {
                        (example(policy, &pair.accepted))
                        (example(policy, &pair.rejected))
                    },
                    None => p.remark { "With this table, no label breaks it." },
                }
            }
        }
    }
}

fn example(policy: &Policy, label: &str) -> Markup {
    let verdict = if Checker::only(policy).check(label).is_valid() { "accepted" } else { "rejected" };
    html! { figure.(verdict) { figcaption { (verdict) } (glyphs(policy.tag(), label)) small { (unicode::hex(label)) } } }
}

fn variants(policy: &Policy) -> Markup {
    html! {
        @if policy.variant_rows().is_empty() {
            p { "The " (if policy.is_draft() { "draft" } else { "table" }) " lists no variants." }
        } @else {
            p { "The members of a row are variants of each other. " (basis(policy.table.basis_of(&policy.cite("6")))) }
            p {
                "We treat two labels that are variants as a collision. To find one, we replace each member of a row by "
                "the one that is marked \"index\". " (basis(Basis::Decided))
            }
            (variant_rows(policy))
        }
        (remark(policy, "6"))
        @if let Some(note) = clauses::generation_note(policy) {
            h3 { code.clause { (note.clause) } " How variants are generated" }
            (claims(policy.tag(), &note.claims))
        }
    }
}

fn cctld(policy: &Policy) -> Markup {
    html! {
        @match policy.cctld() {
            Some(cctld) => p.large { (glyphs(policy.tag(), &format!(".{cctld}"))) " " code { (dns::encode(cctld).unwrap_or_default()) } },
            None => p { "None." },
        }
        @if let Some(ours) = statement::cctld(policy) { (decision(policy, ours)) }
        (remark(policy, "8"))
    }
}

fn readings(policy: &Policy) -> Markup {
    html! {
        @if policy.contested_readings().is_empty() { p { "This policy has no contested reading." } }
        @for reading in policy.contested_readings() {
            article.card.rule {
                div {
                    h4 { (reading) " " (basis(Basis::Decided)) }
                    p { (sentence(policy.tag(), reading.in_force(policy.other_readings()))) }
                    (claims(policy.tag(), &evidence::on_reading(*reading)))
                }
                @if let Some(label) = example_of(policy, *reading) { div.examples { (example(policy, &label)) } }
            }
        }
    }
}
