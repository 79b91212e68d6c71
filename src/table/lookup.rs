//! What is worked out once from a table, so that no label pays for it.

use unicode_normalization::char::canonical_combining_class;
use unicode_normalization::{IsNormalized, is_nfc, is_nfc_quick};

use super::Table;
use super::class::Class;
use super::numbered_rule::{NumberedRule, Restriction};
use super::rule::Rule;
use super::variant_row::VariantRow;
use crate::text::dns;

/// Empty until [`Table::completed`].
#[derive(Clone, Debug, Default)]
pub(crate) struct Lookup {
    /// Indexed by code point.
    entries: Vec<Entry>,
    /// Indexed by rule.
    restrictions: Vec<Option<Restriction>>,
    pub(crate) variant_rows: Vec<VariantRow>,
    /// As an A-label.
    pub(crate) cctld: Option<String>,
    /// It stands for the script, and for any consonant.
    pub(crate) first_consonant: char,
    /// A label of up to this many code points cannot pass 63 octets.
    pub(crate) surely_fits: usize,
    /// Whether every label that passes the grammar and the restrictions is in NFC.
    pub(crate) surely_nfc: bool,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Entry {
    pub(crate) class: Option<Class>,
    /// Whether some variant begins with the character.
    pub(crate) starts_variant: bool,
}

impl Lookup {
    pub(super) fn new(table: &Table) -> Self {
        let letters = || table.classes.values().flatten().copied().filter(|c| !c.is_ascii());
        let lowest = letters().min().unwrap_or('\u{100}');
        let highest = letters().max().unwrap_or(lowest);

        let mut entries = vec![Entry::default(); highest as usize + 1];
        for (&class, members) in &table.classes {
            for &member in members {
                let starts_variant = table.variant_rows.iter().flatten().any(|variant| variant.starts_with(member));
                entries[member as usize] = Entry { class: Some(class), starts_variant };
            }
        }
        let places = table.rules.iter().map(|numbered| numbered.restriction.rule() as usize + 1);
        let mut restrictions = vec![None; places.max().unwrap_or(0)];
        for NumberedRule { restriction, .. } in &table.rules {
            restrictions[restriction.rule() as usize].get_or_insert_with(|| restriction.clone());
        }
        let halant = table.members(Class::Halant).next();
        Lookup {
            entries,
            restrictions,
            variant_rows: table.variant_rows.iter().map(|row| VariantRow::new(row, halant)).collect(),
            cctld: table.cctld.as_deref().and_then(dns::encode),
            first_consonant: table.members(Class::Consonant).next().unwrap_or(lowest),
            surely_fits: dns::code_points_that_surely_fit(lowest, highest),
            surely_nfc: surely_nfc(table),
        }
    }

    #[inline]
    pub(crate) fn entry(&self, character: char) -> Entry {
        self.entries.get(character as usize).copied().unwrap_or_default()
    }

    #[inline]
    pub(crate) fn restriction(&self, rule: Rule) -> Option<&Restriction> {
        self.restrictions.get(rule as usize)?.as_ref()
    }

    /// Makes every character a place to look for a variant.
    #[cfg(test)]
    pub(crate) fn look_for_variants_everywhere(&mut self) {
        self.entries.iter_mut().for_each(|entry| entry.starts_variant = true);
    }
}

/// NFC never acts across the start of a character that has combining class 0 and passes the quick
/// check. If all but `N` and `H` are such, NFC can act only within `C [N] [H]`, and those are few
/// enough to try.
fn surely_nfc(table: &Table) -> bool {
    let inert = |c: char| canonical_combining_class(c) == 0 && is_nfc_quick([c].into_iter()) == IsNormalized::Yes;
    let others = Class::ALL.iter().filter(|class| !matches!(class, Class::Nukta | Class::Halant));
    let takes_nukta = |consonant: char| match table.restriction(Rule::NuktaBase) {
        Some(Restriction::NuktaBases(bases)) => bases.contains(&consonant),
        _ => true,
    };
    let nukta: String = table.members(Class::Nukta).collect();
    let halant: String = table.members(Class::Halant).collect();
    others.flat_map(|&class| table.members(class)).all(inert)
        && table.members(Class::Consonant).all(|consonant| {
            is_nfc(&format!("{consonant}{halant}"))
                && (!takes_nukta(consonant) || is_nfc(&format!("{consonant}{nukta}{halant}")))
        })
}

#[cfg(test)]
mod tests {
    use crate::table::language::Language;

    #[test]
    fn no_draft_leaves_nfc_in_doubt() {
        for language in Language::ALL {
            assert!(language.table().completed().lookup.surely_nfc, "{language}");
        }
    }

    #[test]
    fn only_the_first_character_of_a_variant_starts_one() {
        let lookup = Language::Gujarati.table().completed().lookup;
        let starts: String = ('\0'..='\u{FFF}').filter(|&c| lookup.entry(c).starts_variant).collect();
        assert_eq!(starts, "દફ");
    }
}
