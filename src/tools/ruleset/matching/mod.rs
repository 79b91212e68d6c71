//! Whether a rule matches (RFC 7940 §6). Nothing backtracks, so the time is at most the label's length times the rule's
//! size.
//!
//! We use no general automata crate, because those read bytes and have no anchor. Ours read classes of code points, and
//! show their state after each one. The search for variants and the comparison both need that.

pub(crate) mod alphabet;
mod dfa;
pub(crate) mod nfa;

use std::sync::Arc;

use super::limits::Budget;
use alphabet::Alphabet;
use dfa::Dfa;
use nfa::{Input, Nfa};

/// The work allowed for making tables: for all rules, and for one.
pub(crate) const WORK_FOR_TABLES: Budget = Budget(200_000_000);
const WORK_FOR_A_TABLE: usize = 100_000_000;

#[derive(Clone, Debug)]
pub(crate) enum Matcher {
    Table(Dfa),
    /// For a rule whose table would be too large. It gives the same answers, more slowly.
    Nodes(Nfa),
}

/// How far a rule has come. Two texts with the same progress match alike, whatever follows.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Progress {
    /// The rule has matched, or never can, whatever follows.
    Settled(bool),
    /// A state of a table.
    State(u32),
    /// The live nodes of a rule that has no table.
    Live(Box<[u32]>),
}

impl Progress {
    /// Roughly how large it is. Searches add these up, to limit their time and memory.
    pub(crate) fn weight(&self) -> usize {
        if let Progress::Live(live) = self { 32 + 2 * live.len() } else { 1 }
    }

    fn of_state(state: u32) -> Self {
        match state {
            dfa::FAILED | dfa::MATCHED => Progress::Settled(state == dfa::MATCHED),
            _ => Progress::State(state),
        }
    }

    fn of_nodes(live: Vec<u32>) -> Self {
        if live == [nfa::MATCHED] { Progress::Settled(true) } else { Progress::Live(live.into()) }
    }
}

impl Matcher {
    /// A table if the work for one is allowed. `all` is what is left for all the tables of the ruleset.
    pub(crate) fn new(nfa: Nfa, alphabet: &Arc<Alphabet>, all: &mut Budget) -> Self {
        let allowed = all.0.min(WORK_FOR_A_TABLE);
        let mut budget = Budget(allowed);
        let table = Dfa::new(&nfa, alphabet, &mut budget);
        all.0 -= allowed - budget.0;
        table.map_or(Matcher::Nodes(nfa), Matcher::Table)
    }

    /// How many nodes a code point may have to visit. A table has none.
    pub(crate) fn nodes(&self) -> usize {
        if let Matcher::Nodes(nfa) = self { nfa.len() } else { 0 }
    }

    pub(crate) fn start(&self) -> Progress {
        match self {
            Matcher::Table(dfa) => Progress::of_state(dfa.start),
            Matcher::Nodes(nfa) => Progress::of_nodes(nfa.start()),
        }
    }

    pub(crate) fn read(&self, progress: &Progress, text: &[char]) -> Progress {
        match (self, progress) {
            (Matcher::Table(dfa), Progress::State(state)) => Progress::of_state(dfa.read(*state, text)),
            (Matcher::Nodes(nfa), Progress::Live(live)) => Progress::of_nodes(read_nodes(nfa, live.to_vec(), text)),
            _ => progress.clone(),
        }
    }

    /// Reads the text for which the anchor stands.
    pub(crate) fn read_anchor(&self, progress: &Progress, text: &[char]) -> Progress {
        match (self, progress) {
            (Matcher::Table(dfa), Progress::State(state)) => Progress::of_state(dfa.read_anchor(*state, text)),
            (Matcher::Nodes(nfa), Progress::Live(live)) => {
                let opened = nfa.step(live, Input::Open);
                let read = read_nodes(nfa, opened, text);
                Progress::of_nodes(nfa.step(&read, Input::Close))
            }
            _ => progress.clone(),
        }
    }

    pub(crate) fn matches_at_end(&self, progress: &Progress) -> bool {
        match (self, progress) {
            (Matcher::Table(dfa), Progress::State(state)) => dfa.matches_at_end(*state),
            (Matcher::Nodes(nfa), Progress::Live(live)) => nfa.matches_at_end(live),
            _ => *progress == Progress::Settled(true),
        }
    }

    #[inline]
    pub(crate) fn matches(&self, label: &[char]) -> bool {
        match self {
            Matcher::Table(dfa) => dfa.matches_at_end(dfa.read(dfa.start, label)),
            Matcher::Nodes(_) => self.matches_at_end(&self.read(&self.start(), label)),
        }
    }

    #[inline]
    pub(crate) fn matches_around(&self, before: &[char], anchor: &[char], after: &[char]) -> bool {
        match self {
            Matcher::Table(dfa) => {
                let state = dfa.read(dfa.start, before);
                let state = dfa.read_anchor(state, anchor);
                dfa.matches_at_end(dfa.read(state, after))
            }
            Matcher::Nodes(_) => {
                let progress = self.read(&self.start(), before);
                let progress = self.read_anchor(&progress, anchor);
                self.matches_at_end(&self.read(&progress, after))
            }
        }
    }
}

fn read_nodes(nfa: &Nfa, live: Vec<u32>, text: &[char]) -> Vec<u32> {
    text.iter().fold(live, |live, &character| nfa.step(&live, Input::CodePoint(character.into())))
}
