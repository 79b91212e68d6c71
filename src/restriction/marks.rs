//! Where matras and signs stand. These rules all restate the ABNF.

use super::{Breaches, Label};
use crate::grammar::stop::Stop;
use crate::table::class::Class::{self, *};
use crate::table::numbered_rule::Restriction;
use crate::table::rule::Rule;
use crate::violation::fault::Fault;

/// No H, M or sign starts a label.
///
/// Clauses: hi:2.1, sa:2.1, mai:1.6.1, gu:1.6.1, pa:1.6.1.
#[inline]
pub(super) fn leading_mark(label: &Label<'_>, found: &mut Breaches) {
    found.name_stops(label, |stop| {
        let mark = stop.finds(&[Halant, Matra, Anusvara, Chandrabindu, Visarga, Modifier])?;
        (stop.at == 0).then_some(Fault::LeadingMark(mark))
    });
}

/// A sequence has at most one of these signs. A pair that the draft names is cited under that rule.
///
/// Clauses: hi:2.3, sa:2.3, mai:1.6.3, gu:1.6.3, pa:1.6.4.
#[inline]
pub(super) fn second_sign(label: &Label<'_>, signs: &[Class], found: &mut Breaches) {
    found.name_stops(label, |stop| match label.table.restriction(Rule::SignCombination) {
        Some(Restriction::SignCombination(pairs)) if pair_at(stop, pairs).is_some() => None,
        _ => stop.between(signs, signs).map(|[_, second]| Fault::SecondSign(second)),
    });
}

/// These pairs of signs do not stand together, in either order.
///
/// Clauses: hi:2.6, sa:2.6, mai:1.6.6, gu:1.6.6.
#[inline]
pub(super) fn sign_combination(label: &Label<'_>, pairs: &[[Class; 2]], found: &mut Breaches) {
    found.name_stops(label, |stop| pair_at(stop, pairs).map(|[first, second]| Fault::SignCombination(first, second)));
}

/// A sequence has at most one M.
///
/// Clauses: hi:2.4, sa:2.4, mai:1.6.4, gu:1.6.4, pa:1.6.5.
#[inline]
pub(super) fn second_matra(label: &Label<'_>, found: &mut Breaches) {
    found.name_stops(label, |stop| stop.between(&[Matra], &[Matra]).map(|[_, matra]| Fault::SecondMatra(matra)));
}

/// No M follows V.
///
/// Clauses: hi:2.5, sa:2.5, mai:1.6.5, gu:1.6.5, pa:1.6.6.
#[inline]
pub(super) fn matra_after_vowel(label: &Label<'_>, found: &mut Breaches) {
    found.name_stops(label, |stop| stop.between(&[Vowel], &[Matra]).map(|[_, matra]| Fault::MatraAfterVowel(matra)));
}

/// S does not follow H.
///
/// Clause: mai:2.3.
#[inline]
pub(super) fn modifier_after_halant(label: &Label<'_>, found: &mut Breaches) {
    found.name_stops(label, |stop| stop.between(&[Halant], &[Modifier]).map(|[_, s]| Fault::ModifierAfterHalant(s)));
}

/// S opens no syllable, as it would after a digit or a hyphen.
///
/// Clause: mai:2.3.
#[inline]
pub(super) fn modifier_opens_syllable(label: &Label<'_>, found: &mut Breaches) {
    found.name_stops(label, |stop| stop.between(&[Digit, Dash], &[Modifier]).map(|[_, s]| Fault::OpeningModifier(s)));
}

fn pair_at(stop: &Stop<'_, '_>, pairs: &[[Class; 2]]) -> Option<[char; 2]> {
    pairs.iter().find_map(|&[one, other]| stop.between(&[one], &[other]).or_else(|| stop.between(&[other], &[one])))
}
