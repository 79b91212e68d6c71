//! The nukta.

use unicode_normalization::UnicodeNormalization;

use super::{Breaches, Label};
use crate::table::class::Class::{Consonant, Nukta};
use crate::text::span::Span;
use crate::violation::fault::Fault;

/// Only the listed consonants take a nukta.
///
/// Clauses: hi:2.7, mai:2.1, pa:2.3.
#[inline]
pub(super) fn nukta_bases(label: &Label<'_>, bases: &[char], found: &mut Breaches) {
    found.name_stops(label, |stop| {
        // NFC joins न or र with a nukta into one code point, and the grammar takes no nukta after `A C`.
        let composed = stop.outsider().and_then(|outsider| composed(label, outsider));
        let [base, _] = composed.or_else(|| stop.between(&[Consonant], &[Nukta]))?;
        (!bases.contains(&base)).then_some(Fault::NuktaBase(base))
    });
    if !label.counts.has(Nukta) {
        return;
    }
    for (start, consonant) in label.tree.aksharas().iter().flat_map(|akshara| akshara.placed_consonants()) {
        if let Some(nukta) = consonant.nukta
            && !bases.contains(&consonant.letter)
        {
            found.add(Fault::NuktaBase(consonant.letter), Span::at(start + consonant.letter.len_utf8(), nukta));
        }
    }
}

/// The consonant and the nukta of the table that a character is made of.
fn composed(label: &Label<'_>, character: char) -> Option<[char; 2]> {
    let [base, nukta] = Vec::from_iter([character].into_iter().nfd())[..] else { return None };
    (label.table.is_of(base, &[Consonant]) && label.table.is_of(nukta, &[Nukta])).then_some([base, nukta])
}
