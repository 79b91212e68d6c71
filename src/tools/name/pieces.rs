//! A name cut up for display, whether or not it is valid.

use super::labels::Name;
use crate::policy::Policy;
use crate::text::span::Span;

/// The aksharas that the grammar can read, each character that it cannot, the dots, and Latin text whole.
pub(crate) fn by_akshara(text: &str, name: Name<'_>, language: Option<&Policy>) -> Vec<Span> {
    let Some(policy) = language else { return vec![Span::whole(text)] };
    let mut read = Vec::new();
    for label in name.labels().filter(|label| !label.as_str().is_empty()) {
        let is_foreign = !label.as_str().contains(|c| policy.class_of(c).is_some());
        if label.is_host_label() || is_foreign {
            read.push(label.span());
        } else {
            let aksharas = policy.parse_partial(label.as_str()).into_iter().filter(|piece| piece.akshara().is_some());
            read.extend(aksharas.map(|akshara| akshara.span().shifted(label.span().start)));
        }
    }
    let mut read = read.into_iter().peekable();
    let mut pieces: Vec<Span> = Vec::new();
    for (at, character) in text.char_indices() {
        let is_foreign = |c: char| c.is_ascii_graphic() && c != '.' && policy.class_of(c).is_none();
        match (pieces.last_mut(), read.next_if(|span| span.start == at)) {
            (Some(last), _) if at < last.end => {}
            (Some(last), None) if is_foreign(character) && text[..at].ends_with(is_foreign) => last.end = at + 1,
            (_, span) => pieces.push(span.unwrap_or(Span::at(at, character))),
        }
    }
    pieces
}

#[cfg(feature = "html")]
pub(super) fn shaped(text: &str, name: Name<'_>, language: Option<&Policy>, is_under_a_ruleset: bool) -> Vec<Span> {
    use crate::table::class::Class;
    use crate::text::unicode::{self, is_joiner};

    let opens_with_addak = |piece: &str| {
        let is_addak = |c| language.is_some_and(|policy| policy.class_of(c) == Some(Class::Addak));
        piece.strip_prefix(is_addak).is_some_and(|rest| !rest.is_empty())
    };
    let mut pieces: Vec<Span> = Vec::new();
    // A ruleset has no grammar, so only the joins below make its pieces.
    let singly = || text.char_indices().map(|(at, character)| Span::at(at, character)).collect();
    for span in if is_under_a_ruleset { singly() } else { by_akshara(text, name, language) } {
        let (before, piece) = (&text[..span.start], &text[span.range()]);
        let after_halant = before.trim_end_matches(is_joiner).ends_with(unicode::is_a_halant);
        let joins = piece.starts_with(|c: char| {
            is_joiner(c) || (unicode::is_mark(c) && !opens_with_addak(piece)) || (after_halant && c.is_alphabetic())
        });
        match pieces.last_mut() {
            Some(last) if joins && !before.ends_with(|c: char| c.is_ascii()) => last.end = span.end,
            _ => pieces.push(span),
        }
    }
    pieces
}
