//! Punjabi's addak.

use super::{Breaches, Label};
use crate::table::class::Class::*;
use crate::text::span::Span;
use crate::violation::fault::Fault;

/// No H, sign, digit or hyphen follows an addak. It restates the ABNF.
///
/// Clause: pa:1.6.3.
#[inline]
pub(super) fn after_addak(label: &Label<'_>, found: &mut Breaches) {
    let barred = [Halant, Visarga, Anusvara, Chandrabindu, Modifier, Digit, Dash];
    found.name_stops(label, |stop| stop.between(&[Addak], &barred).map(|[_, next]| Fault::AfterAddak(next)));
}

/// An addak neither starts nor ends a word.
///
/// Clause: pa:2.4.
#[inline]
pub(super) fn addak_position(label: &Label<'_>, found: &mut Breaches) {
    let Label { table, counts, .. } = label;
    // A label with stops is never skipped, as its counts are `UNKNOWN`.
    let has_one_word = !counts.has(Digit) && !counts.has(Dash);
    if !counts.has(Addak) || (has_one_word && !label.text.starts_with(|first| table.is_of(first, &[Addak]))) {
        return;
    }
    let starts_word = |at: usize| match label.text[..at].chars().next_back() {
        Some(before) => table.addak_needs_syllable && table.is_of(before, &[Digit, Dash]),
        None => true,
    };
    let leading = |at: usize| Fault::LeadingAddak { starts_label: at == 0 };
    for akshara in label.tree.aksharas() {
        if let Some(addak) = akshara.consonant_sequence().and_then(|sequence| sequence.addak)
            && starts_word(akshara.start)
        {
            found.add(leading(akshara.start), Span::at(akshara.start, addak));
        }
    }
    // An addak with no consonant after it is in no tree: the grammar stops just after it.
    for stop in label.stops.iter().filter(|stop| stop.outsider().is_none()) {
        if stop.before().is_some_and(|before| table.is_of(before, &[Addak])) {
            let addak = stop.span_before();
            if starts_word(addak.start) {
                found.add_at(stop, leading(addak.start), addak);
            } else if stop.found().is_none() {
                found.add_at(stop, Fault::FinalAddak, addak);
            }
        }
    }
}
