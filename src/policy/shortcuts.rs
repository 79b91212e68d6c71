//! What is worked out once from a table, so that no label pays for it.

use unicode_normalization::char::canonical_combining_class;
use unicode_normalization::{IsNormalized, is_nfc, is_nfc_quick};

use super::{Census, Class, Restriction, Table};
use crate::dns;

#[derive(Clone, Debug)]
pub(crate) struct Shortcuts {
    /// Indexed by code point.
    characters: Vec<Character>,
    /// The rules that reject something which the grammar derives.
    pub(crate) rules: Vec<TreeRule>,
    /// It stands for the script, and for any consonant.
    pub(crate) first_consonant: char,
    /// A label of up to this many code points cannot pass 63 octets.
    pub(crate) surely_fits: usize,
    /// Whether every label that passes the grammar and the restrictions is in NFC.
    pub(crate) surely_nfc: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct TreeRule {
    pub(crate) restriction: Restriction,
    /// A label that does not reach it keeps the rule.
    pub(crate) threshold: Census,
}

#[derive(Clone, Copy, Debug, Default)]
struct Character {
    class: Option<Class>,
    starts_variant: bool,
}

impl Shortcuts {
    pub(super) fn new(table: &Table) -> Self {
        let letters = || table.classes.values().flatten().copied().filter(|c| !c.is_ascii());
        let lowest = letters().min().unwrap_or('\u{100}');
        let highest = letters().max().unwrap_or(lowest);

        let mut characters = vec![Character::default(); highest as usize + 1];
        for (&class, members) in &table.classes {
            for &member in members {
                let starts_variant = table.variant_rows.iter().flatten().any(|variant| variant.starts_with(member));
                characters[member as usize] = Character { class: Some(class), starts_variant };
            }
        }
        let rules = table.rules.iter().filter_map(|numbered| {
            Some(TreeRule {
                threshold: Census::threshold(&numbered.restriction)?,
                restriction: numbered.restriction.clone(),
            })
        });
        Shortcuts {
            characters,
            rules: rules.collect(),
            first_consonant: table.members(Class::Consonant).next().unwrap_or(lowest),
            surely_fits: dns::code_points_that_surely_fit(lowest, highest),
            surely_nfc: surely_nfc(table),
        }
    }

    #[inline]
    pub(crate) fn class_of(&self, character: char) -> Option<Class> {
        self.characters.get(character as usize)?.class
    }

    #[inline]
    pub(crate) fn starts_variant(&self, character: char) -> bool {
        self.characters.get(character as usize).is_some_and(|found| found.starts_variant)
    }
}

/// NFC never acts across the start of a character that has combining class 0 and passes the quick
/// check. If all but `N` and `H` are such, NFC can act only within `C [N] [H]`, and those are few
/// enough to try.
fn surely_nfc(table: &Table) -> bool {
    let inert = |c: char| canonical_combining_class(c) == 0 && is_nfc_quick([c].into_iter()) == IsNormalized::Yes;
    let others = Class::ALL.iter().filter(|class| !matches!(class, Class::Nukta | Class::Halant));
    let takes_nukta = |consonant: char| {
        table.rules.iter().all(|numbered| match &numbered.restriction {
            Restriction::NuktaBases(bases) => bases.contains(&consonant),
            _ => true,
        })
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
    use crate::Language;

    #[test]
    fn no_draft_leaves_nfc_in_doubt() {
        for language in Language::ALL {
            assert!(language.policy().shortcuts.surely_nfc, "{language}");
        }
    }

    #[test]
    fn only_the_first_character_of_a_variant_starts_one() {
        let shortcuts = &Language::Gujarati.policy().shortcuts;
        let starts: String = ('\0'..='\u{FFF}').filter(|&c| shortcuts.starts_variant(c)).collect();
        assert_eq!(starts, "દફ");
    }
}
