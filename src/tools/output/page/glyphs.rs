//! Indic text in a page.

use maud::{Markup, html};

use crate::text::unicode::{self, CodePoint, Shown};

/// A label or a piece of one, in one element so that it is shaped whole. A character that cannot
/// be seen becomes a badge.
pub(crate) fn glyphs(language: &str, text: &str) -> Markup {
    let mut rest = text;
    let mut runs = Vec::new();
    while let Some((at, unseen)) = unicode::find_unseen(rest) {
        runs.push(
            html! { (Shown(&rest[..at])) span.unseen lang="en" title=(unicode::name(unseen)) { (CodePoint(unseen)) } },
        );
        rest = &rest[at + unseen.len_utf8()..];
    }
    html! { bdi.indic lang=(language) dir="ltr" { @for run in runs { (run) } (Shown(rest)) } }
}
