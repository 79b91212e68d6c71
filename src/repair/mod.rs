//! What a rejected label was probably meant to be.

mod fault_place;
mod look_alikes;
mod slips;

use crate::label;
use crate::table::Table;
use crate::text::dns;
use fault_place::FaultPlace;
use slips::SLIPS;

pub(crate) const MOST_SUGGESTIONS: usize = 3;

/// The most spellings that are tried for one label.
const BUDGET: usize = 160;

/// Slips do not make a valid label this many times its greatest length.
const LONGEST: usize = 3 * dns::MAX_LABEL_OCTETS;

#[derive(Clone, Debug, Default)]
pub(crate) struct Repair {
    pub(crate) text: String,
    /// Grows with the number of slips assumed, and with how much of a guess each is.
    pub(crate) doubt: usize,
}

/// A valid label is its own repair.
pub(crate) fn search(table: &Table, label: &str) -> Vec<Repair> {
    let mut search = Search { table, tried: Vec::new(), found: Vec::new() };
    if label.chars().nth(LONGEST).is_none() {
        search.mend(label, 0);
    }
    search.found
}

struct Search<'p> {
    table: &'p Table,
    tried: Vec<String>,
    found: Vec<Repair>,
}

impl Search<'_> {
    /// Undoes the first fault by the likeliest slip that leads to a valid label.
    fn mend(&mut self, label: &str, doubt: usize) {
        let label = dns::to_nfc(label);
        if self.tried.len() == BUDGET
            || self.found.len() == MOST_SUGGESTIONS
            || self.tried.iter().any(|old| *old == label)
        {
            return;
        }
        self.tried.push(label.to_string());
        let Err(rejection) = label::parse(self.table, &label) else {
            return self.found.push(Repair { text: label.into_owned(), doubt });
        };
        // Marks out of order also break restrictions, and putting them in order mends those too.
        let violations = rejection.violations();
        let first = violations.iter().find(|found| found.rule().is_of_the_grammar()).or(violations.first());
        let Some(place) = first.and_then(|first| FaultPlace::new(self.table, &label, first)) else { return };
        let found_before = self.found.len();
        for (rank, slip) in SLIPS.iter().enumerate() {
            for spelling in slip(&place).into_iter().flatten() {
                self.mend(&spelling, doubt + rank + 1);
            }
            if self.found.len() > found_before {
                break;
            }
        }
    }
}
