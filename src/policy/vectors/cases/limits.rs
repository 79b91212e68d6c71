//! Cases one under, at and one over each limit. `rows` has the limit on variants.

use super::collection::Cases;
use super::spelling::{cluster, one_of, symbols};
use crate::table::Table;
use crate::table::class::Class::*;
use crate::table::numbered_rule::Restriction;
use crate::table::rule::Rule;
use crate::text::dns::{self, MAX_LABEL_OCTETS, MOST_CODE_POINTS};
use crate::text::prose;
use crate::violation::Violation;
use crate::violation::fault::Fault;

pub(super) fn clusters(cases: &mut Cases<'_>) {
    let clause = cases.table.cite("1.4");
    for length in cases.beside(|table| Some(table.cluster_limit)) {
        let plain = cluster(length);
        let with_nuktas = vec![[Consonant, Nukta]; length].join(&Halant);
        let after = [Halant, Matra].map(|class| [&plain[..], &[class]].concat());
        let before = [&[Consonant][..], &[Consonant, Addak]].map(|start| [start, &plain[..]].concat());
        for shape in [plain.clone(), with_nuktas, plain.repeat(2)].into_iter().chain(after).chain(before) {
            let tests = format!("a cluster of {}, in the shape {}", prose::count(length, "consonant"), symbols(&shape));
            cases.add(cases.speller.spell(&shape), &clause, tests);
        }
    }
    // Only halants make a cluster.
    let (table, length) = (cases.table, cases.table.cluster_limit.min(MOST_CODE_POINTS) + 1);
    for class in table.classes() {
        let tests = format!("{length} consonants, with {} between each two", one_of(table, class));
        cases.add(cases.speller.spell(&vec![[Consonant]; length].join(&class)), &clause, tests);
    }
}

pub(super) fn identical_consonants(cases: &mut Cases<'_>) {
    let table = cases.table;
    let clause = table.clause(Rule::IdenticalConsonants).unwrap_or(table.cite("1.4"));
    let limit = |table: &Table| match table.restriction(Rule::IdenticalConsonants) {
        Some(&Restriction::IdenticalConsonants(limit)) => Some(limit),
        _ => None,
    };
    let Some(halant) = cases.speller.spell(&[Halant]) else { return };
    for length in cases.beside(limit).into_iter().filter(|&length| length > 1) {
        let run = |letter: &str| vec![letter; length].join(&halant);
        let tests = |how: &str| format!("{length} identical consonants {how}");
        for letter in table.members(Consonant).map(String::from) {
            cases.add(Some(run(&letter)), &clause, tests("that halants join"));
        }
        let Some(letter) = cases.speller.spell(&[Consonant]) else { return };
        let (joined, other) = (run(&letter), cases.speller.members(Consonant).last().copied().unwrap_or_default());
        cases.add(Some(format!("{other}{halant}{joined}")), &clause, tests("at the end of a cluster"));
        cases.add(Some(format!("{joined}{halant}{other}")), &clause, tests("at the start of a cluster"));
        cases.add(Some(joined.repeat(2)), &clause, tests("in each of two clusters"));
        cases.add(Some(letter.repeat(length)), &clause, tests("with no halant"));
        cases.add(Some(joined.replacen(&letter, &format!("{letter}{halant}{other}"), 1)), &clause, tests("apart"));
        if let Some(dotted) = cases.speller.spell(&[Consonant, Nukta]) {
            let bare = String::from_iter(dotted.chars().take(1));
            cases.add(Some(run(&dotted)), &clause, tests("that each have a nukta"));
            cases.add(Some(run(&bare).replacen(&bare, &dotted, 1)), &clause, tests("of which the first has a nukta"));
            cases.add(Some(run(&dotted).replacen(&dotted, &bare, 1)), &clause, tests("of which the first has none"));
        }
    }
}

/// Labels that a count of code points, or of UTF-8 bytes, puts on the other side of the limit.
pub(super) fn octets(cases: &mut Cases<'_>) {
    let members = |class| cases.speller.members(class).iter().map(char::to_string).collect::<Vec<_>>();
    let (consonants, matras, digits) = (members(Consonant), members(Matra), members(Digit));
    let first = consonants.first().cloned().unwrap_or_default();
    // The first few consonants have no variants.
    let varied = consonants.iter().take(7).cycle().zip(matras.iter().rev().chain(&matras));
    let varied: Vec<String> = varied.map(|(consonant, matra)| format!("{consonant}{matra}")).collect();
    of_each_length(cases, "", std::slice::from_ref(&first), "one consonant repeated");
    of_each_length(cases, "", &varied, "different syllables");
    of_each_length(cases, "", &digits, "digits");
    of_each_length(cases, &first, &digits, "a consonant and digits");
    for row in &cases.table.lookup.variant_rows {
        let start = super::rows::syllable(cases, row.index_member()).unwrap_or_default();
        of_each_length(cases, &start, &digits, "a spelling that has variants, and digits");
    }
}

/// Adds labels of 62, 63 and 64 octets. Each has `start`, then the pieces over and over, and then as few consonants as
/// give the exact length.
fn of_each_length(cases: &mut Cases<'_>, start: &str, pieces: &[String], made_of: &str) {
    let too_long = Violation::of_a_whole_label(Fault::LabelLength, start);
    let mut grown = Vec::new();
    let mut label = start.to_string();
    for at in 0..=MAX_LABEL_OCTETS {
        if !pieces.is_empty() {
            label += &pieces[at % pieces.len()];
        }
        grown.push(label.clone());
    }
    let mut paddings = Vec::new();
    for count in 0..8 {
        for consonant in cases.speller.members(Consonant).iter().take(3) {
            paddings.push(consonant.to_string().repeat(count));
        }
    }
    for octets in MAX_LABEL_OCTETS - 1..=MAX_LABEL_OCTETS + 1 {
        let mut padded = paddings.iter().flat_map(|padding| grown.iter().map(move |label| label.clone() + padding));
        let label = padded.find(|label| dns::octets(label) == Some(octets));
        cases.add(label, too_long.clause(), format!("{octets} octets in the DNS, from {made_of}"));
    }
}
