//! Which consonants take a nukta.

use crate::text::span::Span;
use crate::tree::{Consonant, Label};
use crate::violation::fault::{Breach, Fault};

/// Only the listed consonants take a nukta.
///
/// Clauses: hi:2.7, mai:2.1, pa:2.3.
pub(super) fn nukta_bases(label: &Label<'_>, bases: &[char], found: &mut Vec<Breach>) {
    for akshara in label.aksharas() {
        let Some(nukta) = akshara.cluster().and_then(|cluster| cluster.nukta) else { continue };
        for (at, Consonant { letter, .. }) in akshara.consonant_indices().filter(|(_, it)| it.nukta.is_some()) {
            if !bases.contains(&letter) {
                found.push(Fault::NuktaBase(letter, bases.into()).at(Span::at(at + letter.len_utf8(), nukta)));
            }
        }
    }
}
