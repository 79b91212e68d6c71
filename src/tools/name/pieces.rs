//! A name cut up for display, whether or not it is valid.

use super::verdict::Verdict;
use crate::policy::Policy;
use crate::text::span::Span;

/// Cuts a verdict's text into aksharas. A host label, a label in another script and a run of Latin text each stay
/// whole. A dot, and any other character that the grammar cannot read, is a piece of its own.
pub(crate) fn by_akshara(verdict: &Verdict<'_>) -> Vec<Span> {
    let text = verdict.text();
    let Some(policy) = verdict.language() else { return vec![Span::whole(text)] };
    let is_latin = |c: char| c.is_ascii_graphic() && c != '.' && policy.class_of(c).is_none();
    let mut readable = readable_parts(verdict, policy).into_iter().peekable();
    let mut pieces: Vec<Span> = Vec::new();
    let mut at = 0;
    while let Some(character) = text[at..].chars().next() {
        let own = Span::at(at, character);
        if let Some(part) = readable.next_if(|part| part.start == at) {
            pieces.push(part);
            at = part.end;
            continue;
        }
        match pieces.last_mut() {
            Some(last) if is_latin(character) && text[..at].ends_with(is_latin) => last.end = own.end,
            _ => pieces.push(own),
        }
        at = own.end;
    }
    pieces
}

/// The aksharas, and the labels that are not cut.
fn readable_parts(verdict: &Verdict<'_>, policy: &Policy) -> Vec<Span> {
    let mut parts = Vec::new();
    for label in verdict.labels().filter(|label| !label.as_str().is_empty()) {
        let is_foreign = !label.as_str().contains(|c| policy.class_of(c).is_some());
        if label.is_host_label() || is_foreign {
            parts.push(label.span());
            continue;
        }
        for piece in policy.parse_partial(label.as_str()) {
            if piece.akshara().is_some() {
                parts.push(piece.span().shifted(label.span().start));
            }
        }
    }
    parts
}

/// The same, but pieces that a font shapes together are joined.
#[cfg(feature = "html")]
pub(super) fn shaped(verdict: &Verdict<'_>) -> Vec<Span> {
    use crate::table::class::Class;
    use crate::text::unicode::{self, is_joiner};

    let text = verdict.text();
    let is_addak = |c| verdict.language().is_some_and(|policy| policy.class_of(c) == Some(Class::Addak));
    // A ruleset has no grammar, so there we start from single characters.
    let unjoined = match verdict.checker.ruleset() {
        Some(_) => text.char_indices().map(|(at, character)| Span::at(at, character)).collect(),
        None => by_akshara(verdict),
    };
    let mut pieces: Vec<Span> = Vec::new();
    for span in unjoined {
        let (before, piece) = (&text[..span.start], &text[span.range()]);
        let is_an_addak_syllable = piece.strip_prefix(is_addak).is_some_and(|rest| !rest.is_empty());
        let follows_a_halant = before.trim_end_matches(is_joiner).ends_with(unicode::is_a_halant);
        let joins = piece.starts_with(is_joiner)
            || (piece.starts_with(unicode::is_mark) && !is_an_addak_syllable)
            || (piece.starts_with(char::is_alphabetic) && follows_a_halant);
        match pieces.last_mut() {
            Some(last) if joins && !before.ends_with(|c: char| c.is_ascii()) => last.end = span.end,
            _ => pieces.push(span),
        }
    }
    pieces
}
