//! Cases for the rules that list letters. Every letter of the class is tried, whether it is listed or not.

use super::collection::Cases;
use super::rows::syllable;
use super::spelling::{cluster, symbols};
use crate::table::class::Class::{self, *};
use crate::table::numbered_rule::Restriction;
use crate::table::rule::Rule;
use crate::text::dns::MOST_CODE_POINTS;
use crate::text::unicode::Shown;

/// Each consonant at each place in a cluster, with a nukta and without one.
pub(super) fn consonants(cases: &mut Cases<'_>) {
    let table = cases.table;
    let lengths = [1, table.cluster_limit.min(2), table.cluster_limit.min(MOST_CODE_POINTS / 2)];
    for length in lengths {
        let shape = cluster(length);
        for place in 0..length {
            let place_in_words = format!("as consonant {} of {length} in a syllable", place + 1);
            each_consonant(cases, &shape[..2 * place], &shape[2 * place + 1..], &place_in_words);
        }
    }
    each_consonant(cases, &[Consonant, Addak], &[], "after an addak");
}

fn each_consonant(cases: &mut Cases<'_>, before: &[Class], after: &[Class], place: &str) {
    let table = cases.table;
    let clause = |rule| table.clause(rule).unwrap_or(table.cite("1.4"));
    let plain = if before.last() == Some(&Halant) { clause(Rule::HalantPartner) } else { table.cite("1.4") };
    for letter in table.members(Consonant) {
        cases.add(cases.speller.around(before, letter, after), &plain, format!("{letter} {place}"));
        let dotted = cases.speller.around(before, letter, &[&[Nukta], after].concat());
        cases.add(dotted, &clause(Rule::NuktaBase), format!("{letter} with a nukta, {place}"));
    }
}

/// Each sign after each letter.
pub(super) fn signs(cases: &mut Cases<'_>) {
    after_each(cases, &[], Vowel, &[]);
    after_each(cases, &[], Consonant, &[]);
    after_each(cases, &[Consonant], Matra, &[]);
    // Only this rule looks at the letter before a sign, so only it needs every kind of syllable.
    if cases.table.restriction(Rule::Tippi).is_some() {
        after_each(cases, &[], Consonant, &[Nukta]);
        for start in [&[Consonant, Halant], &[Consonant, Addak]] {
            after_each(cases, start, Consonant, &[]);
            after_each(cases, &[&start[..], &[Consonant]].concat(), Matra, &[]);
        }
        after_each(cases, &[Consonant, Nukta], Matra, &[]);
    }
}

fn after_each(cases: &mut Cases<'_>, before: &[Class], class: Class, after: &[Class]) {
    let table = cases.table;
    let shape = symbols(&[before, &[class], after].concat());
    let production = table.cite(if class == Vowel { "1.3" } else { "1.4" });
    for sign_class in Class::SIGNS {
        let clause = match table.clause(Rule::Tippi) {
            Some(tippi) if sign_class == Anusvara => tippi,
            _ => production.clone(),
        };
        for letter in table.members(class) {
            for sign in table.members(sign_class) {
                let label = cases.speller.around(before, letter, after).map(|start| format!("{start}{sign}"));
                let [letter, sign] = [letter, sign].map(|it| Shown(&it.to_string()).to_string());
                cases.add(label, &clause, format!("{sign} after the shape {shape} with {letter}"));
            }
        }
    }
}

/// Each spelling of the rule `only-in` in several places, cut short, and with each of its characters replaced.
pub(super) fn spellings(cases: &mut Cases<'_>) {
    let table = cases.table;
    let Some(Restriction::OnlyIn { spellings, .. }) = table.restriction(Rule::OnlyIn) else { return };
    let clause = table.clause(Rule::OnlyIn).unwrap_or(table.cite("1.4"));
    for spelling in spellings {
        let Some(own) = syllable(cases, spelling) else { continue };
        let shown = Shown(spelling);
        let places = [
            ("alone", Some(own.clone())),
            ("before a matra", cases.speller.around(&[], &own, &[Matra])),
            ("inside a label", cases.speller.around(&[Consonant], &own, &[Consonant])),
            ("at the end of a cluster", cases.speller.around(&[Consonant, Halant], &own, &[])),
            ("twice", Some(own.repeat(2))),
        ];
        for (place, label) in places {
            cases.add(label, &clause, format!("the spelling {shown} {place}"));
        }
        for (at, character) in spelling.char_indices() {
            let (before, after) = (&spelling[..at], &spelling[at + character.len_utf8()..]);
            let mut near = vec![before.to_string(), after.to_string(), format!("{before}{after}")];
            for other in table.class_of(character).into_iter().flat_map(|class| table.members(class)) {
                near.push(format!("{before}{other}{after}"));
            }
            for near in near.iter().filter(|near| !near.is_empty()) {
                let label = syllable(cases, near);
                let tests = format!("the spelling {}, which is close to {shown}", Shown(near));
                let after_it = label.as_ref().map(|label| format!("{own}{label}"));
                cases.add(after_it, &clause, format!("{tests}, after {shown}"));
                cases.add(label, &clause, tests);
            }
        }
    }
}
