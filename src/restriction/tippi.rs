//! Punjabi's two forms of D.

use super::{Breaches, Label};
use crate::table::class::Class::Anusvara;
use crate::text::span::Span;
use crate::tree::{Body, ConsonantSequence, Sign, Tail, VowelSequence};
use crate::violation::fault::Fault;

/// The tippi replaces the bindi after a consonant, a nukta and the listed vowels and matras.
///
/// Clause: pa:2.1.
#[inline]
pub(super) fn tippi(label: &Label<'_>, bindi: char, tippi: char, after: &[char], found: &mut Breaches) {
    let may_be_misplaced = || label.table.tippi_only_where_listed || label.text.chars().any(|sign| sign == bindi);
    if !label.counts.has(Anusvara) || !may_be_misplaced() {
        return;
    }
    for akshara in label.tree.aksharas() {
        let Some(sequence) = akshara.sequence() else { continue };
        let Some(Sign::Anusvara(sign)) = sequence.sign() else { continue };
        let is_listed = match sequence.body {
            Body::Vowel(VowelSequence { vowel, .. }) => after.contains(&vowel),
            Body::Consonant(ConsonantSequence { tail: Some(Tail::Matra { matra, .. }), .. }) => after.contains(&matra),
            Body::Consonant(_) => true,
        };
        let fault = match is_listed {
            true if sign == bindi => Fault::BindiForTippi,
            false if sign == tippi && label.table.tippi_only_where_listed => Fault::TippiForBindi,
            _ => continue,
        };
        if let Some((earlier, _)) = akshara.as_str().split_once(sign)
            && let Some(before) = earlier.chars().next_back()
        {
            found.add(fault(before), Span::at(akshara.start + earlier.len(), sign));
        }
    }
}
