//! What all HTML pages share. They are self-contained: no network, no script. maud escapes all that is not written here.

mod glyphs;
pub(crate) mod letters;
pub(crate) mod readings;

pub(crate) use glyphs::glyphs;

use maud::{DOCTYPE, Markup, PreEscaped, html};

use crate::table::basis::Basis;
use crate::text::unicode;
use crate::tools::explain::Claim;

pub(crate) fn page(title: &str, body: &Markup) -> String {
    let page = html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'";
                title { (title) }
                style { (PreEscaped(include_str!("style.css"))) }
            }
            body {
                main { (body) }
                footer {
                    "Made by bharat-idn. "
                    "A verdict follows the draft, table or ruleset that is named, and is no promise that a registry will accept a name."
                }
            }
        }
    };
    page.into_string() + "\n"
}

pub(crate) fn basis(basis: Basis) -> Markup {
    html! { span.basis title=(basis.meaning()) { (basis) } }
}

/// Sentences with one basis stand together, under its heading.
pub(crate) fn claims(language: &str, claims: &[Claim]) -> Markup {
    html! {
        @for group in claims.chunk_by(|one, next| one.basis == next.basis) {
            p.remark {
                b { (group[0].basis.heading()) ": " }
                @for claim in group { (sentence(language, &claim.text)) " " }
            }
        }
    }
}

/// A language tag that picks the font for text whose language is not known.
pub(crate) fn tag_for(text: &str) -> &'static str {
    let has_script_of = |letter| text.contains(|c| unicode::same_script(letter, c));
    if has_script_of('ક') {
        "gu"
    } else if has_script_of('ਕ') {
        "pa"
    } else {
        "und"
    }
}

/// A sentence in English, with each run of Indic text marked as such.
pub(crate) fn sentence(language: &str, text: &str) -> Markup {
    let is_indic = |c: char| !c.is_ascii() && (unicode::is_letter_or_mark(c) || c == unicode::DOTTED_CIRCLE);
    let characters: Vec<char> = text.chars().collect();
    html! {
        @for run in characters.chunk_by(|&one, &next| is_indic(one) == is_indic(next)) {
            @let words = String::from_iter(run);
            @if is_indic(run[0]) { (glyphs(language, &words)) } @else { (words) }
        }
    }
}
