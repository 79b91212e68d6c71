//! Which consonants Punjabi writes after a halant.

use crate::text::span::Span;
use crate::tree::{Consonant, Label};
use crate::violation::fault::{Breach, Fault};

/// Only the listed consonants follow a halant. The ABNF has already rejected a halant with no consonant after it.
///
/// Clause: pa:2.2.
pub(super) fn halant_partners(label: &Label<'_>, partners: &[char], found: &mut Vec<Breach>) {
    for akshara in label.aksharas() {
        let Some(halant) = akshara.cluster().and_then(|cluster| cluster.halant) else { continue };
        for (at, Consonant { letter, .. }) in akshara.consonant_indices().skip(1) {
            if !partners.contains(&letter) {
                let span = Span::new(at - halant.len_utf8(), at + letter.len_utf8());
                found.push(Fault::HalantPartner(partners.into()).at(span));
            }
        }
    }
}
