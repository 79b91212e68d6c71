//! How often a cluster may repeat one consonant.

use crate::text::span::Span;
use crate::tree::{Akshara, Label};
use crate::violation::fault::{Breach, Fault};

/// Halants join at most `limit` identical consonants in a row.
///
/// It is our decision that a consonant with a nukta differs from the bare one.
///
/// Clauses: mai:2.5, gu:2.3.
pub(super) fn identical_consonants(label: &Label<'_>, limit: usize, found: &mut Vec<Breach>) {
    // The grammar reads a cluster that is too long as several aksharas. A run goes on across them.
    let clusters = label.aksharas().chunk_by(Akshara::is_joined_to);
    for conjunct in clusters.filter(|aksharas| aksharas[0].cluster().is_some_and(|it| it.halant.is_some())) {
        let (mut previous, mut repeats) = (None, 0);
        for (at, consonant) in conjunct.iter().flat_map(Akshara::consonant_indices) {
            repeats = if previous.replace(consonant) == Some(consonant) { repeats + 1 } else { 0 };
            if repeats == limit {
                let letter = consonant.letter;
                found.push(Fault::IdenticalConsonants { consonant: letter, limit }.at(Span::at(at, letter)));
            }
        }
    }
}
