//! Punjabi's two forms of D: the bindi and the tippi.

use crate::table::Table;
use crate::table::class::Class::{Consonant, Nukta};
use crate::text::span::Span;
use crate::tree::{Label, Sequence, Sign};
use crate::violation::fault::{Breach, Fault};

/// The tippi replaces the bindi after a consonant, after a nukta, and after the listed vowels and matras.
///
/// It is our decision that a tippi may stand in other places too (`pa-tippi-one-way`).
///
/// Clause: pa:2.1.
pub(super) fn tippi(
    table: &Table,
    label: &Label<'_>,
    bindi: char,
    tippi: char,
    after: &[char],
    found: &mut Vec<Breach>,
) {
    for akshara in label.aksharas() {
        let Some(Sign::Anusvara(sign)) = akshara.sequence().and_then(Sequence::sign) else { continue };
        let Some((earlier, _)) = akshara.as_str().rsplit_once(sign) else { continue };
        let Some(before) = earlier.chars().next_back() else { continue };
        let fault = match table.is_of(before, &[Consonant, Nukta]) || after.contains(&before) {
            true if sign == bindi => Fault::BindiForTippi(before),
            false if sign == tippi && table.tippi_only_where_listed => Fault::TippiForBindi(before),
            _ => continue,
        };
        found.push(fault.at(Span::at(akshara.start + earlier.len(), sign)));
    }
}
