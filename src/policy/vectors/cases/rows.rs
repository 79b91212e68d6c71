//! Cases for the variant table of §6, and for the limit on aksharas that have variants.

use std::collections::BTreeSet;

use super::collection::Cases;
use super::spelling::cluster;
use crate::table::Table;
use crate::table::class::Class::*;
use crate::table::numbered_rule::Restriction;
use crate::table::rule::Rule;
use crate::text::dns::MOST_CODE_POINTS;
use crate::text::unicode::Shown;

/// Each spelling in each kind of place, and the spellings that differ from one in their last letter.
pub(super) fn members(cases: &mut Cases<'_>) {
    let (table, spellings) = (cases.table, spellings(cases));
    for (spelling, next) in spellings.iter().zip(spellings.iter().cycle().skip(1)) {
        let (Some(own), Some(next)) = (syllable(cases, spelling), syllable(cases, next)) else { continue };
        // A variant with more consonants than this spelling does not fit in a full cluster.
        let consonants = own.chars().filter(|&letter| table.is_of(letter, &[Consonant])).count();
        let room = table.cluster_limit.min(MOST_CODE_POINTS).saturating_sub(consonants);
        let filled = [cluster(room), vec![Halant; room.min(1)]].concat();
        let speller = &cases.speller;
        let places = [
            ("alone", Some(own.clone())),
            ("at the end of a label", speller.around(&[Consonant], &own, &[])),
            ("before a matra", speller.around(&[], &own, &[Matra])),
            ("after a matra", speller.around(&[Consonant, Matra], spelling, &[])),
            ("after a vowel letter", speller.around(&[Vowel], spelling, &[])),
            ("before a nukta", speller.around(&[], &own, &[Nukta])),
            ("before a final halant", speller.around(&[], &own, &[Halant])),
            ("at the start of a cluster", speller.around(&[], &own, &[Halant, Consonant])),
            ("at the end of a cluster", speller.around(&[Consonant, Halant], &own, &[])),
            ("inside a cluster", speller.around(&[Consonant, Halant], &own, &[Halant, Consonant])),
            ("in a cluster that is full", speller.around(&filled, &own, &[])),
            ("beside another such spelling", Some(format!("{own}{next}"))),
            ("twice in one cluster", speller.spell(&[Halant]).map(|halant| format!("{own}{halant}{own}"))),
            ("in one cluster with another", speller.spell(&[Halant]).map(|halant| format!("{own}{halant}{next}"))),
        ];
        for (place, label) in places {
            add_both(cases, label, format!("the spelling {} {place}", Shown(spelling)));
        }
    }
    for spelling in &spellings {
        let mut start = spelling.clone();
        let class = start.pop().and_then(|last| table.class_of(last));
        for near in class.into_iter().flat_map(|class| table.members(class)).map(|last| format!("{start}{last}")) {
            let tests = format!("the spelling {}, which is close to {}", Shown(&near), Shown(spelling));
            add_both(cases, syllable(cases, &near), tests);
        }
    }
}

/// Adds a label, and the same label after as many aksharas with variants as the limit allows. The verdict on the second
/// shows whether a validator finds a variant in the first, even if that validator cannot list variants.
fn add_both(cases: &mut Cases<'_>, label: Option<String>, tests: String) {
    let table = cases.table;
    cases.add(label.clone(), &table.cite("6"), tests.clone());
    if let (Some(limit), Some(clause)) = (variant_limit(table), table.clause(Rule::VariantLimit)) {
        let label = shortest(cases).zip(label).map(|(counted, label)| counted.repeat(limit) + &label);
        cases.add(label, &clause, format!("{tests}, after {limit} aksharas with variants"));
    }
}

pub(super) fn limit(cases: &mut Cases<'_>) {
    let clause = cases.table.clause(Rule::VariantLimit).unwrap_or(cases.table.cite("6"));
    let syllables: Vec<String> = spellings(cases).iter().filter_map(|spelling| syllable(cases, spelling)).collect();
    let Some(shortest) = shortest(cases) else { return };
    for count in cases.beside(variant_limit) {
        let tests = |how: &str| format!("{count} aksharas with variants, {how}");
        let different: Vec<&str> = syllables.iter().map(String::as_str).cycle().step_by(3).take(count).collect();
        cases.add(Some(different.concat()), &clause, tests("side by side"));
        cases.add(Some(different.join("-")), &clause, tests("with hyphens between them"));
        for syllable in &syllables {
            cases.add(Some(syllable.repeat(count)), &clause, tests("all the same"));
            let label = cases.speller.spell(&[Halant]).map(|halant| shortest.repeat(count) + &halant + syllable);
            cases.add(label, &clause, tests("the last joined to another such spelling"));
        }
    }
}

fn variant_limit(table: &Table) -> Option<usize> {
    match table.restriction(Rule::VariantLimit) {
        Some(&Restriction::VariantLimit(limit)) => Some(limit.min(MOST_CODE_POINTS)),
        _ => None,
    }
}

/// The spellings of this table, and those of the drafts that this table has the letters for.
fn spellings(cases: &Cases<'_>) -> Vec<String> {
    let all = cases.drafts.iter().chain([cases.table]).flat_map(|table| table.variant_rows.iter().flatten());
    let known = all.filter(|spelling| spelling.chars().all(|letter| cases.table.class_of(letter).is_some()));
    known.cloned().collect::<BTreeSet<_>>().into_iter().collect()
}

fn shortest(cases: &Cases<'_>) -> Option<String> {
    syllable(cases, cases.table.variant_rows.iter().flatten().min_by_key(|spelling| spelling.len())?)
}

/// The spelling, after a consonant if it starts with a mark.
pub(super) fn syllable(cases: &Cases<'_>, spelling: &str) -> Option<String> {
    let stands_alone = spelling.starts_with(|first| cases.table.is_of(first, &[Consonant, Vowel]));
    cases.speller.around(if stands_alone { &[] } else { &[Consonant] }, spelling, &[])
}
