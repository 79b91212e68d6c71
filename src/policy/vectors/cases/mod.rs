//! Systematic test labels, derived from any table. The conformance vectors list them, and the generators draw on them.
//!
//! A case has no verdict of its own. It is only built to stand at the edge of one rule, with nothing else wrong.

mod characters;
mod collection;
mod limits;
mod lists;
mod rows;
mod shapes;
mod spelling;
pub(crate) mod stock;

use crate::table::Table;
pub(crate) use collection::Case;
use collection::Cases;

/// The same cases on every run. No label occurs twice.
pub(crate) fn all(table: &Table) -> Vec<Case> {
    let mut cases = Cases::new(table);
    shapes::pairs(&mut cases);
    shapes::sequences(&mut cases);
    shapes::edits(&mut cases);
    shapes::labels(&mut cases);
    limits::clusters(&mut cases);
    limits::identical_consonants(&mut cases);
    limits::octets(&mut cases);
    rows::members(&mut cases);
    rows::limit(&mut cases);
    lists::consonants(&mut cases);
    lists::signs(&mut cases);
    lists::spellings(&mut cases);
    characters::block(&mut cases);
    characters::leftovers(&mut cases);
    cases.all
}
