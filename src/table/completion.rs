//! From a table as it is written to one that the passes can use.

use unicode_normalization::is_nfc;

use super::Table;
use super::class::Class;
use super::lookup::{Character, Lookup};
use super::numbered_rule::Restriction;
use super::reading::Reading;
use super::rule::Rule;
use super::variant_row::VariantRow;
use crate::text::{dns, unicode};

impl Table {
    /// With the digits, the hyphen and the look-ups: ready for the passes.
    pub(super) fn completed(self) -> Self {
        let table = self.class(Class::Digit, '0'..='9').class(Class::Dash, ['-']);
        Table { lookup: lookup(&table), ..table }
    }

    /// The table as it stands under the other side of each of these readings.
    pub(crate) fn read_otherwise(&self, readings: &[Reading]) -> Self {
        let taken = self.contested.iter().filter(|contested| readings.contains(&contested.reading));
        let mut table = taken.clone().fold(self.clone(), |table, contested| (contested.otherwise)(table));
        table.other_readings = taken.map(|contested| contested.reading).collect();
        table.other_readings.sort();
        table.completed()
    }
}

fn lookup(table: &Table) -> Lookup {
    let letters = || table.classes.values().flatten().copied().filter(|c| !c.is_ascii());
    let lowest = letters().min().unwrap_or('\u{100}');
    let highest = letters().max().unwrap_or(lowest);

    let mut characters = vec![Character::default(); highest as usize + 1];
    for (&class, members) in &table.classes {
        for &member in members {
            let starts_a_variant = |&row: &usize| table.variant_rows[row].iter().any(|it| it.starts_with(member));
            let rows = (0..table.variant_rows.len()).filter(starts_a_variant).collect();
            characters[member as usize] = Character { class: Some(class), rows };
        }
    }
    let can_reject = |rule: &Restriction| match rule {
        Restriction::VariantLimit(_) => !table.variant_rows.is_empty(),
        _ => !rule.restates_grammar(),
    };
    let halant = table.members(Class::Halant).next();
    Lookup {
        characters,
        restrictions: table.rules.iter().map(|numbered| numbered.restriction.clone()).filter(can_reject).collect(),
        variant_rows: table.variant_rows.iter().map(|row| VariantRow::new(row, halant)).collect(),
        cctld: table.cctld.as_deref().and_then(dns::encode),
        first_consonant: table.members(Class::Consonant).next().unwrap_or(lowest),
        surely_fits: dns::code_points_that_surely_fit(lowest, highest),
        surely_nfc: surely_nfc(table),
        leading_marks: leading_marks(table),
    }
}

/// A sequence starts with a consonant, a vowel or an addak. The rule `addak-position` keeps an addak from the start.
fn leading_marks(table: &Table) -> Vec<char> {
    let mut first = Vec::from_iter(table.members(Class::Consonant).chain(table.members(Class::Vowel)));
    if table.restriction(Rule::AddakPosition).is_none() {
        first.extend(table.members(Class::Addak));
    }
    first.retain(|&character| unicode::is_mark(character));
    first
}

/// NFC never acts across the start of a character that has combining class 0 and passes the quick
/// check. If all but `N` and `H` are such, NFC can act only within `C [N] [H]`, and those are few
/// enough to try.
fn surely_nfc(table: &Table) -> bool {
    let inert = |c: char| !unicode::may_change_under_nfc(c) && !unicode::is_a_halant(c);
    let others = Class::ALL.iter().filter(|class| !matches!(class, Class::Nukta | Class::Halant));

    let nukta: String = table.members(Class::Nukta).collect();
    let halant: String = table.members(Class::Halant).collect();
    others.flat_map(|&class| table.members(class)).all(inert)
        && table.members(Class::Consonant).all(|consonant| {
            is_nfc(&format!("{consonant}{halant}"))
                && (!table.takes_a_nukta(consonant) || is_nfc(&format!("{consonant}{nukta}{halant}")))
        })
}

#[cfg(test)]
mod tests {
    use crate::table::language::Language;

    #[test]
    fn no_draft_leaves_nfc_or_a_leading_mark_in_doubt() {
        for language in Language::ALL {
            assert!(language.table().completed().lookup.surely_nfc, "{language}");
            assert!(language.table().completed().lookup.leading_marks.is_empty(), "{language}");
        }
    }

    #[test]
    fn only_the_first_character_of_a_variant_starts_one() {
        let table = Language::Gujarati.table().completed();
        let starts: String = ('\0'..='\u{FFF}').filter(|&c| table.rows_starting_with(c).next().is_some()).collect();
        assert_eq!(starts, "દફ");
    }
}
