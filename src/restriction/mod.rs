//! The rules that can reject a label which the ABNF derives. Each walks the tree and gives its breaches.
//!
//! A rule's file is named after its line in a table: `NuktaBases` is in `nukta_bases.rs`.

pub(crate) mod addak_position;
mod after_final_halant;
mod cluster_limit;
mod halant_partners;
mod identical_consonants;
mod nukta_bases;
mod only_in;
mod tippi;
mod variant_limit;

use crate::grammar;
use crate::table::Table;
use crate::table::numbered_rule::Restriction::{self, *};
use crate::tree::Label;
use crate::violation::fault::Breach;

/// What the table's rules find in a tree.
pub(crate) fn breaches(table: &Table, label: &Label<'_>) -> Vec<Breach> {
    breaches_of(&table.lookup.restrictions, table, label)
}

fn breaches_of<'t>(rules: impl IntoIterator<Item = &'t Restriction>, table: &Table, label: &Label<'_>) -> Vec<Breach> {
    let mut breaches = Vec::new();
    let found = &mut breaches;
    for rule in rules {
        match rule {
            AddakPosition => addak_position::addak_position(table, label, found),
            AfterFinalHalant => after_final_halant::after_final_halant(table, label, found),
            HalantPartners(partners) => halant_partners::halant_partners(label, partners, found),
            IdenticalConsonants(limit) => identical_consonants::identical_consonants(label, *limit, found),
            NuktaBases(bases) => nukta_bases::nukta_bases(label, bases, found),
            OnlyIn { letters, spellings } => only_in::only_in(label, letters, spellings, found),
            Tippi { bindi, tippi, after } => tippi::tippi(table, label, *bindi, *tippi, after, found),
            VariantLimit(limit) => {
                found.extend(variant_limit::variant_limit(table, label, *limit, |text| meets_the_rest(table, text)));
            }
            // These restate the ABNF, so no tree can break them.
            AfterAddak
            | DoubleHyphen
            | LeadingMark
            | MatraAfterVowel
            | MisplacedHalant
            | ModifierAfterHalant
            | ModifierOpensSyllable
            | SecondMatra
            | SecondSign(_)
            | SignCombination(_) => {}
        }
    }
    if table.final_halant {
        cluster_limit::cluster_limit(label, table.cluster_limit, found);
    }
    breaches
}

/// Whether a text meets the ABNF, and every rule but `only-in`. Only that rule can be mended by a later syllable.
pub(crate) fn may_start_a_label(table: &Table, text: &str) -> bool {
    meets(table.lookup.restrictions.iter().filter(|rule| !matches!(rule, OnlyIn { .. })), table, text)
}

/// Whether a text meets the ABNF, and every rule but the limit on variants.
pub(crate) fn meets_the_rest(table: &Table, text: &str) -> bool {
    meets(table.lookup.restrictions.iter().filter(|rule| !matches!(rule, VariantLimit(_))), table, text)
}

fn meets<'t>(rules: impl IntoIterator<Item = &'t Restriction>, table: &Table, text: &str) -> bool {
    grammar::derive(table, text).is_some_and(|tree| breaches_of(rules, table, &tree).is_empty())
}
