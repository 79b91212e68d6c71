//! Where Punjabi's addak may stand.

use crate::table::Table;
use crate::table::class::Class::{Dash, Digit};
use crate::text::span::Span;
use crate::tree::Label;
use crate::violation::fault::{Breach, Fault};

/// An addak does not start a word. The ABNF already keeps it from ending one, since `A` needs a `C` after it.
///
/// Clause: pa:2.4.
pub(super) fn addak_position(table: &Table, label: &Label<'_>, found: &mut Vec<Breach>) {
    for akshara in label.aksharas() {
        if let Some(addak) = akshara.consonant_sequence().and_then(|sequence| sequence.addak) {
            found.extend(leading_addak(table, label.as_str(), Span::at(akshara.start, addak)));
        }
    }
}

/// It is our decision that a word also starts after a digit or a hyphen (`pa-addak-after-syllable`).
pub(crate) fn leading_addak(table: &Table, label: &str, addak: Span) -> Option<Breach> {
    let before = label[..addak.start].chars().next_back();
    let starts_word = before.is_none_or(|before| table.addak_needs_syllable && table.is_of(before, &[Digit, Dash]));
    starts_word.then(|| Fault::LeadingAddak { starts_label: before.is_none() }.at(addak))
}
