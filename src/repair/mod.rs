//! What a rejected label was probably meant to be.

mod look_alikes;
mod slips;
mod spot;

use crate::{Policy, dns};
use slips::SLIPS;
use spot::Spot;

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

impl Policy {
    /// Valid spellings that a rejected label was probably meant to be, best first.
    ///
    /// Only typing slips are undone, several at once if need be. A word that the draft cannot spell
    /// gets no suggestion, and nor does a valid label.
    ///
    /// ```
    /// let hindi = bharat_idn::Language::Hindi.policy();
    /// assert_eq!(hindi.suggestions("अाम बडे़"), ["आम-बड़े", "आमबड़े"]);
    /// ```
    pub fn suggestions(&self, label: &str) -> Vec<String> {
        search(self, label).into_iter().map(|repair| repair.text).filter(|text| text != label).collect()
    }
}

/// A valid label is its own repair. One that is valid only by a contested reading comes last.
pub(crate) fn search(policy: &Policy, label: &str) -> Vec<Repair> {
    let mut search = Search { policy, tried: Vec::new(), found: Vec::new() };
    if label.chars().nth(LONGEST).is_none() {
        search.mend(label, 0);
    }
    search.found.sort_by_cached_key(|repair| !policy.readings(&repair.text).is_empty());
    search.found
}

struct Search<'p> {
    policy: &'p Policy,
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
        let Err(rejection) = self.policy.parse(&label) else {
            return self.found.push(Repair { text: label.into_owned(), doubt });
        };
        // Marks out of order also break restrictions, and putting them in order mends those too.
        let violations = rejection.violations();
        let first = violations.iter().find(|found| found.rule().is_of_the_grammar()).or(violations.first());
        let Some(spot) = first.and_then(|first| Spot::new(self.policy, &label, first)) else { return };
        let found_before = self.found.len();
        for (rank, slip) in SLIPS.iter().enumerate() {
            for spelling in slip(&spot).into_iter().flatten() {
                self.mend(&spelling, doubt + rank + 1);
            }
            if self.found.len() > found_before {
                break;
            }
        }
    }
}
