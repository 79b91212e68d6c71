//! What a rejected label was probably meant to be.
//!
//! A *slip* is a kind of typing mistake, such as a nukta typed after its matra. We take the label's first fault, undo the
//! likeliest slip that fits it, and go on with the next fault of the result. `slips.rs` lists the slips in order.

pub(crate) mod as_meant;
mod deletions;
mod digits;
mod fault_place;
pub(crate) mod look_alikes;
mod order;
mod separators;
mod slips;
mod typed_for;

use crate::table::Table;
use crate::text::dns;
use crate::{diagnosis, label};
use fault_place::FaultPlace;
use slips::{DELETING, GUESSED, LIKELY, PLAIN, Slip};

pub(crate) const MOST_SUGGESTIONS: usize = 3;

/// The most spellings that one search tries.
const BUDGET: usize = 160;

/// A text with more code points than this is no mistyped label.
const LONGEST: usize = 3 * dns::MAX_LABEL_OCTETS;

#[derive(Clone, Debug, Default)]
pub(crate) struct Repair {
    pub(crate) text: String,
    /// Whether it needed one of the doubtful slips, which delete a mark or turn a matra into a vowel letter.
    pub(crate) deletes: bool,
    /// Grows with the number of slips assumed, and with how much of a guess each is.
    pub(crate) doubt: usize,
}

/// The repairs of a label, those that need no guess first. A valid label is its own repair.
pub(crate) fn search(table: &Table, label: &str) -> Vec<Repair> {
    if label.chars().nth(LONGEST).is_some() || as_meant::has_a_foreign_letter(table, label) {
        return Vec::new();
    }
    let mut search = Search { table, slips: Vec::new(), deletes: false, tried: Vec::new(), found: Vec::new() };
    search.run(label, &[PLAIN]);
    if search.found.is_empty() {
        search.run(label, &[PLAIN, LIKELY]);
        search.deletes = true;
        search.run(label, &[PLAIN, DELETING, GUESSED]);
        search.run(label, &[PLAIN, GUESSED]);
    }
    search.found
}

struct Search<'p> {
    table: &'p Table,
    /// The slips of the current run, likeliest first.
    slips: Vec<Slip>,
    /// What [`Repair::deletes`] is for the repairs of the current run.
    deletes: bool,
    tried: Vec<String>,
    found: Vec<Repair>,
}

impl Search<'_> {
    /// Adds the repairs that these slips give.
    fn run(&mut self, label: &str, slips: &[&[Slip]]) {
        self.slips = slips.concat();
        self.tried.clear();
        self.mend(label, 0);
    }

    /// Undoes the first fault by the likeliest slip that leads to a valid label, and says whether one did.
    fn mend(&mut self, label: &str, doubt: usize) -> bool {
        let label = dns::to_nfc(label);
        if self.found.len() == MOST_SUGGESTIONS || self.found.iter().any(|old| old.text == label) {
            return true;
        }
        if self.tried.len() == BUDGET || self.tried.iter().any(|old| *old == label) {
            return false;
        }
        self.tried.push(label.to_string());
        if label::judge(self.table, &label).is_some() {
            self.found.push(Repair { text: label.into_owned(), deletes: self.deletes, doubt });
            return true;
        }
        if !as_meant::spellings(self.table, &label).is_empty() {
            return false;
        }
        // A fault of the grammar comes first. Marks out of order also break rules, and to put them in order mends both.
        let breaches = diagnosis::breaches(self.table, &label);
        let first = breaches.iter().min_by_key(|breach| (!breach.fault.rule().is_of_the_grammar(), breach.span));
        let Some(place) = first.and_then(|first| FaultPlace::new(self.table, &label, first)) else { return false };

        for rank in 0..self.slips.len() {
            let slip = self.slips[rank];
            let mut is_mended = false;
            for spelling in slip(&place).unwrap_or_default() {
                if self.mend(&typed_for::with_its_bindi(&place, spelling), doubt + rank + 1) {
                    is_mended = true;
                }
            }
            if is_mended {
                return true;
            }
        }
        false
    }
}
