//! The halant, and the clusters that it makes.

use super::{Breaches, Label};
use crate::grammar::stop::StopKind;
use crate::table::class::Class::*;
use crate::text::span::Span;
use crate::tree::{self, Akshara, Part, Tail};
use crate::violation::fault::Fault;

/// No H follows V, a sign, M, a digit or a hyphen. It restates the ABNF.
///
/// Clauses: hi:2.2, sa:2.2, mai:1.6.2, gu:1.6.2, pa:1.6.2.
#[inline]
pub(super) fn misplaced_halant(label: &Label<'_>, found: &mut Breaches) {
    let takes_none = [Vowel, Anusvara, Chandrabindu, Visarga, Matra, Modifier, Digit, Dash];
    found.name_stops(label, |stop| stop.between(&takes_none, &[Halant]).map(|[it, _]| Fault::MisplacedHalant(it)));
}

/// Only a hyphen, a digit or an avagraha follows a final halant. A consonant there is left to
/// [`cluster_limit`], since the cause is the cluster's length.
///
/// Clauses: hi:2.8, sa:2.7, mai:2.2, gu:2.1.
#[inline]
pub(super) fn after_final_halant(label: &Label<'_>, found: &mut Breaches) {
    if !label.table.halant_ends_label
        && let Some(last) = label.tree.aksharas().last().and_then(|last| last.parts().last())
        && last.class == Halant
        && last.span.end == label.text.len()
    {
        found.add(Fault::HalantAtEnd, last.span);
    }
    if !label.counts.has_after_halant(Vowel) && !label.counts.has_after_halant(Addak) {
        return;
    }
    for Join { span, next } in joins(label).filter(|join| join.next.class != Consonant) {
        found.add(Fault::AfterFinalHalant(next.character), span);
    }
}

/// A cluster has no more consonants than the repetition in `consonant-sequence` allows.
///
/// Clauses: hi:1.4, sa:1.4, mai:1.4, gu:1.4, pa:1.4.
#[inline]
pub(super) fn cluster_limit(label: &Label<'_>, found: &mut Breaches) {
    let limit = label.table.cluster_limit;
    if label.counts.halants < limit {
        return;
    }
    // Where a sequence may end in a halant, the ABNF reads an over-long cluster as two sequences.
    for Join { span, .. } in joins(label).filter(|join| join.next.class == Consonant) {
        found.add(Fault::ClusterLimit(limit), span);
    }
    // Elsewhere it stops at the halant after a full cluster.
    found.name_stops(label, |stop| {
        stop.between(&[Consonant, Nukta], &[Halant])?;
        let StopKind::Failed { akshara, .. } = stop.kind else { return None };
        let is_full = akshara?.consonant_sequence()?.cluster.consonants().count() == limit;
        (is_full && label.table.is_of(stop.beyond()?, &[Consonant])).then_some(Fault::ClusterLimit(limit))
    });
}

/// Only the listed consonants follow a halant.
///
/// Clause: pa:2.2.
#[inline]
pub(super) fn halant_partners(label: &Label<'_>, partners: &[char], found: &mut Breaches) {
    if !label.counts.has(Halant) {
        return;
    }
    for akshara in label.tree.aksharas() {
        let Some(halant) = akshara.consonant_sequence().and_then(|sequence| sequence.cluster.halant) else { continue };
        for (start, consonant) in akshara.placed_consonants().skip(1) {
            if !partners.contains(&consonant.letter) {
                let span = Span::new(start - halant.len_utf8(), start + consonant.letter.len_utf8());
                found.add(Fault::HalantPartner(partners.into()), span);
            }
        }
    }
    // Where no sequence may end in a halant, the grammar stops at one that joins nothing.
    found.name_stops(label, |stop| {
        stop.between(&[Consonant, Nukta], &[Halant])?;
        let has_partner = stop.beyond().is_some_and(|next| partners.contains(&next));
        (!has_partner).then(|| Fault::HalantPartner(partners.into()))
    });
}

/// Halants join at most `limit` identical consonants in a row. One with a nukta is another consonant.
///
/// Clauses: mai:2.5, gu:2.3.
#[inline]
pub(super) fn identical_consonants(label: &Label<'_>, limit: usize, found: &mut Breaches) {
    if label.counts.halants < limit {
        return;
    }
    let mut last: Option<tree::Consonant> = None;
    let mut run = 0;
    let tree = label.tree.aksharas();
    for (place, akshara) in tree.iter().enumerate() {
        // An over-long cluster carries its run into the next akshara.
        if tree[..place].last().and_then(|earlier| joining_halant(earlier, akshara)).is_none() {
            last = None;
        }
        for (start, consonant) in akshara.placed_consonants() {
            run = if last.replace(consonant) == Some(consonant) { run + 1 } else { 1 };
            if run - 1 == limit {
                let fault = Fault::IdenticalConsonants { consonant: consonant.letter, limit };
                found.add(fault, Span::at(start, consonant.letter));
            }
        }
    }
}

/// A final halant with a sequence directly after it.
struct Join {
    /// The halant and `next`.
    span: Span,
    /// The first character of that sequence.
    next: Part,
}

fn joins(label: &Label<'_>) -> impl Iterator<Item = Join> {
    label.tree.aksharas().windows(2).filter_map(|pair| {
        let halant = joining_halant(&pair[0], &pair[1])?;
        let next = pair[1].sequence().and(pair[1].parts().next())?;
        Some(Join { span: Span::new(next.span.start - halant.len_utf8(), next.span.end), next })
    })
}

/// The halant that ends `akshara`, if `next` follows it directly.
fn joining_halant(akshara: &Akshara<'_>, next: &Akshara<'_>) -> Option<char> {
    let Tail::Halant(halant) = akshara.consonant_sequence()?.tail? else { return None };
    (akshara.sequence()?.avagraha.is_none() && akshara.span().end == next.start).then_some(halant)
}
