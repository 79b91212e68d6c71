//! What may follow a sequence that ends in a halant.

use crate::table::Table;
use crate::table::class::Class::Consonant;
use crate::tree::Label;
use crate::violation::fault::{Breach, Fault};

/// Only a hyphen, a digit or an avagraha follows a final halant, so no other sequence does. A consonant
/// there makes a cluster too long, and is left to `cluster_limit`.
///
/// A join is a sequence that ends in a halant, with the sequence that directly follows it.
///
/// It is our decision that the label may also end there (`mai-halant-ends-label`).
///
/// Clauses: hi:2.8, sa:2.7, mai:2.2, gu:2.1.
pub(super) fn after_final_halant(table: &Table, label: &Label<'_>, found: &mut Vec<Breach>) {
    for join in label.joins().filter(|join| join.next.class != Consonant) {
        found.push(Fault::AfterFinalHalant(join.next.character).at(join.span));
    }
    if !table.halant_ends_label
        && let Some(halant) = label.aksharas().last().and_then(|last| last.final_halant())
        && halant.end == label.as_str().len()
    {
        found.push(Fault::HalantAtEnd.at(halant));
    }
}
