//! The page that an auditor sends to a registry.

use maud::{Markup, html};

use super::wording::{SIDES, description, heading};
use crate::page::{glyphs, page, sentence, tag_for};
use crate::ruleset::comparison::{Comparison, Difference, Example, Which};
use crate::text::unicode::{self, Named};
use crate::text::{dns, prose};

/// More are given as runs of numbers.
const MOST_NAMED: usize = 200;

pub(super) fn write(comparison: &Comparison<'_>) -> String {
    let [a, b] = SIDES.map(|which| comparison.name(which));
    let title = format!("{a} compared with {b}");
    let body = html! {
        header {
            h1.wraps { (title) }
            p.lead { "Which domain name labels each accepts, and which it makes variants" }
        }
        section {
            h2 { "What was compared" }
            @for which in SIDES {
                p.wraps { b { (comparison.name(which)) } ": " (description(comparison.side(which))) "." }
            }
        }
        section {
            h2 { "Verdict" }
            p.finding.(if comparison.differences().is_empty() { "accepted" } else { "rejected" }) { (comparison.finding()) }
            @if let Some(words) = comparison.words() {
                p { "Of the " (prose::count(words.total(), "different word")) " in the list, neither accepts " (words.neither) "." }
                ul.totals.wraps {
                    li { b { (words.both) } " accepted by both" }
                    li { b { (words.only_a) } " only by " (a) }
                    li { b { (words.only_b) } " only by " (b) }
                }
            }
        }
        @if !comparison.differences().is_empty() {
            section { h2 { "Differences" } @for difference in comparison.differences() { (card(comparison, difference)) } }
        }
        section { h2 { "What the search proves" } @for claim in comparison.claims() { p { (claim) } } }
    };
    page(&title, &body)
}

fn card(comparison: &Comparison<'_>, difference: &Difference) -> Markup {
    let example = difference.example();
    let reason = |which: Which| sentence(tag_for(&example.label), example.reason(which));
    html! {
        article.card.difference {
            h3.wraps { (heading(comparison, difference)) }
            @if let Some(words) = difference.words { p.status { "It decides " b { (prose::count(words, "word")) } " of the list." } }
            div.name {
                div {
                    @if let Some(word) = &difference.word { (specimen("A word of the list", word)) }
                    @if difference.word.as_ref() != Some(&difference.shortest) { (specimen("Shortest", &difference.shortest)) }
                }
                div.wraps {
                    @for which in [difference.only_in, difference.only_in.other()] {
                        p { b { (comparison.name(which)) } " " (reason(which)) }
                    }
                }
            }
            (code_points(difference.code_points()))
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
                    @if let Some(ascii) = dns::encode(label).filter(|_| !label.is_ascii()) { small { (ascii) } }
                }
            }
        }
    }
}

fn code_points(all: &[char]) -> Markup {
    html! {
        @if all.len() > MOST_NAMED {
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
