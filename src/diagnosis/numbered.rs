//! The numbered rule that describes a stop. The grammar has rejected the label already, so these only name the fault.

use unicode_normalization::UnicodeNormalization;

use super::stop::Stop;
use crate::restriction::addak_position::leading_addak;
use crate::table::class::Class::{self, *};
use crate::table::numbered_rule::Restriction;
use crate::table::rule::Rule;
use crate::text::span::Span;
use crate::violation::fault::{Breach, Fault};

/// What each of the table's rules says of a stop.
pub(super) fn breaches(stop: &Stop<'_, '_>) -> impl Iterator<Item = Breach> {
    let here = |fault: Option<Fault>| Some(fault?.at(stop.span()));
    let numbered = stop.table.rules.iter().filter_map(move |numbered| match &numbered.restriction {
        Restriction::AddakPosition => addak_position(stop),
        Restriction::AfterAddak => here(after_addak(stop)),
        Restriction::DoubleHyphen => here(double_hyphen(stop)),
        Restriction::HalantPartners(partners) => here(halant_partners(stop, partners)),
        Restriction::LeadingMark => here(leading_mark(stop)),
        Restriction::MatraAfterVowel => here(matra_after_vowel(stop)),
        Restriction::MisplacedHalant => here(misplaced_halant(stop)),
        Restriction::ModifierAfterHalant => here(modifier_after_halant(stop)),
        Restriction::ModifierOpensSyllable => here(modifier_opens_syllable(stop)),
        Restriction::NuktaBases(bases) => here(nukta_bases(stop, bases)),
        Restriction::SecondMatra => here(second_matra(stop)),
        Restriction::SecondSign(signs) => here(second_sign(stop, signs)),
        Restriction::SignCombination(pairs) => here(sign_combination(stop, pairs)),
        // The ABNF derives every label that breaks one of these.
        Restriction::AfterFinalHalant
        | Restriction::IdenticalConsonants(_)
        | Restriction::OnlyIn { .. }
        | Restriction::Tippi { .. }
        | Restriction::VariantLimit(_) => None,
    });
    numbered.chain(here(cluster_limit(stop)))
}

/// Clauses: hi:2.1, sa:2.1, mai:1.6.1, gu:1.6.1, pa:1.6.1.
fn leading_mark(stop: &Stop<'_, '_>) -> Option<Fault> {
    let mark = stop.finds(&[Halant, Matra, Anusvara, Chandrabindu, Visarga, Modifier])?;
    (stop.at == 0).then_some(Fault::LeadingMark(mark))
}

/// Clauses: hi:2.2, sa:2.2, mai:1.6.2, gu:1.6.2, pa:1.6.2.
fn misplaced_halant(stop: &Stop<'_, '_>) -> Option<Fault> {
    let takes_none = [Vowel, Anusvara, Chandrabindu, Visarga, Matra, Modifier, Digit, Dash];
    stop.between(&takes_none, &[Halant]).map(|[before, _]| Fault::MisplacedHalant(before))
}

/// A pair of signs that the draft lists under `sign_combination` is reported there, and not here.
///
/// Clauses: hi:2.3, sa:2.3, mai:1.6.3, gu:1.6.3, pa:1.6.4.
fn second_sign(stop: &Stop<'_, '_>, signs: &[Class]) -> Option<Fault> {
    let [first, second] = stop.between(signs, signs)?;
    match stop.table.restriction(Rule::SignCombination) {
        Some(Restriction::SignCombination(pairs)) if sign_combination(stop, pairs).is_some() => None,
        _ => Some(Fault::SecondSign(first, second)),
    }
}

/// Clauses: hi:2.4, sa:2.4, mai:1.6.4, gu:1.6.4, pa:1.6.5.
fn second_matra(stop: &Stop<'_, '_>) -> Option<Fault> {
    stop.between(&[Matra], &[Matra]).map(|[_, second]| Fault::SecondMatra(second))
}

/// Clauses: hi:2.5, sa:2.5, mai:1.6.5, gu:1.6.5, pa:1.6.6.
fn matra_after_vowel(stop: &Stop<'_, '_>) -> Option<Fault> {
    stop.between(&[Vowel], &[Matra]).map(|[_, matra]| Fault::MatraAfterVowel(matra))
}

/// Clauses: hi:2.6, sa:2.6, mai:1.6.6, gu:1.6.6.
fn sign_combination(stop: &Stop<'_, '_>, pairs: &[[Class; 2]]) -> Option<Fault> {
    let in_either_order =
        |&[one, other]: &[Class; 2]| stop.between(&[one], &[other]).or(stop.between(&[other], &[one]));
    pairs.iter().find_map(in_either_order).map(|[first, second]| Fault::SignCombination(first, second))
}

/// Clauses: hi:1.5, sa:1.5, mai:2.4, gu:2.2, pa:2.5.
fn double_hyphen(stop: &Stop<'_, '_>) -> Option<Fault> {
    stop.between(&[Dash], &[Dash]).map(|_| Fault::DoubleHyphen)
}

/// Clause: mai:2.3.
fn modifier_after_halant(stop: &Stop<'_, '_>) -> Option<Fault> {
    stop.between(&[Halant], &[Modifier]).map(|[_, modifier]| Fault::ModifierAfterHalant(modifier))
}

/// Clause: mai:2.3.
fn modifier_opens_syllable(stop: &Stop<'_, '_>) -> Option<Fault> {
    stop.between(&[Digit, Dash], &[Modifier]).map(|[_, modifier]| Fault::OpeningModifier(modifier))
}

/// Clause: pa:1.6.3.
fn after_addak(stop: &Stop<'_, '_>) -> Option<Fault> {
    let barred = [Halant, Visarga, Anusvara, Chandrabindu, Modifier, Digit, Dash];
    stop.between(&[Addak], &barred).map(|[_, next]| Fault::AfterAddak(next))
}

/// An addak with no consonant after it is in no tree. The grammar stops just after it.
///
/// Clause: pa:2.4.
fn addak_position(stop: &Stop<'_, '_>) -> Option<Breach> {
    stop.before().filter(|&before| stop.table.is_of(before, &[Addak]) && stop.outsider().is_none())?;
    let addak = stop.span_before();
    leading_addak(stop.table, stop.label, addak).or(stop.found().is_none().then(|| Fault::FinalAddak.at(addak)))
}

/// NFC joins न or र and a nukta into one code point, which no table has. Also, `A C` takes no nukta.
///
/// Clauses: hi:2.7, mai:2.1, pa:2.3.
fn nukta_bases(stop: &Stop<'_, '_>, bases: &[char]) -> Option<Fault> {
    let composed = || {
        let [base, nukta] = Vec::from_iter(stop.outsider()?.nfd())[..] else { return None };
        (stop.table.is_of(base, &[Consonant]) && stop.table.is_of(nukta, &[Nukta])).then_some([base, nukta])
    };
    let [base, _] = stop.between(&[Consonant], &[Nukta]).or_else(composed)?;
    (!bases.contains(&base)).then(|| Fault::NuktaBase(base, bases.into()))
}

/// Where no sequence may end in a halant, the grammar stops at a halant that joins nothing.
///
/// Clause: pa:2.2.
fn halant_partners(stop: &Stop<'_, '_>, partners: &[char]) -> Option<Fault> {
    let [consonant, halant] = stop.between(&[Consonant, Nukta], &[Halant])?;
    match stop.beyond() {
        Some(next) if partners.contains(&next) => None,
        Some(next) if next == consonant && stop.follows_a_doubled_consonant() => {
            let again = Span::new(stop.at, stop.at + halant.len_utf8() + next.len_utf8());
            Some(Fault::DoubledTwice(consonant, stop.trying(again, [])))
        }
        _ => Some(Fault::HalantPartner(partners.into())),
    }
}

/// Where no sequence may end in a halant, the grammar stops at the halant after a full cluster.
///
/// Clause: pa:1.4.
fn cluster_limit(stop: &Stop<'_, '_>) -> Option<Fault> {
    stop.between(&[Consonant, Nukta], &[Halant])?;
    let limit = stop.table.cluster_limit;
    let is_full = stop.akshara()?.cluster()?.len() == limit;
    (is_full && stop.table.is_of(stop.beyond()?, &[Consonant])).then_some(Fault::ClusterLimit(limit))
}
