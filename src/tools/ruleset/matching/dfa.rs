//! A rule as a table, with one look-up for each code point. It is made by the subset construction: each set of nodes
//! that can be live together becomes one state.

use std::iter;
use std::sync::Arc;

use hashbrown::HashMap;

use super::alphabet::Alphabet;
use super::nfa::{self, Input, Nfa};
use crate::text::dns::MAX_LABEL_OCTETS;
use crate::tools::ruleset::limits::{Budget, Spent};

/// The two states that no input leaves.
pub(super) const FAILED: u32 = 0;
pub(super) const MATCHED: u32 = 1;

/// The first state of [`Subsets`], after those two.
const START: usize = 2;

#[derive(Clone, Debug)]
pub(crate) struct Dfa {
    alphabet: Arc<Alphabet>,
    /// A row for each state, which gives the next state for each column of the alphabet. Its last two cells are for
    /// [`Input::Open`] and [`Input::Close`].
    next: Vec<u32>,
    width: usize,
    matches_at_end: Vec<bool>,
    pub(super) start: u32,
}

impl Dfa {
    pub(super) fn new(nfa: &Nfa, alphabet: &Arc<Alphabet>, budget: &mut Budget) -> Result<Self, Spent> {
        let subsets = Subsets::new(nfa, alphabet, budget)?;
        // A minimal table leaves a comparison the fewest states to visit.
        let groups = subsets.groups();
        let (mut next, mut matches_at_end) = (Vec::new(), Vec::new());
        for (state, row) in subsets.next.chunks(subsets.width).enumerate() {
            let is_first_of_its_group = groups[state] as usize == matches_at_end.len();
            if is_first_of_its_group {
                budget.spend(8 * subsets.columns.len())?;
                next.extend(subsets.columns.iter().map(|&column| groups[row[column] as usize]));
                matches_at_end.push(subsets.matches_at_end[state]);
            }
        }
        Ok(Dfa { alphabet: alphabet.clone(), next, width: subsets.columns.len(), matches_at_end, start: groups[START] })
    }

    #[inline]
    pub(super) fn read(&self, mut state: u32, text: &[char]) -> u32 {
        for &character in text {
            if state <= MATCHED {
                break;
            }
            state = self.next[state as usize * self.width + self.alphabet.column(character)];
        }
        state
    }

    #[inline]
    pub(super) fn read_anchor(&self, state: u32, text: &[char]) -> u32 {
        let row_end = |state: u32| (state as usize + 1) * self.width;
        let opened = self.next[row_end(state) - 2];
        let read = self.read(opened, text);
        self.next[row_end(read) - 1]
    }

    #[inline]
    pub(super) fn matches_at_end(&self, state: u32) -> bool {
        self.matches_at_end[state as usize]
    }
}

/// The work of one cell of a table, apart from what grows with its live nodes.
const STEP: usize = 256;
const MOST_STATES: usize = 10_000;

/// A set of nodes, with a bit for each.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Nodes(Vec<u64>);

impl Nodes {
    fn of(nfa: &Nfa, ids: &[u32]) -> Self {
        let mut words = vec![0; nfa.len().div_ceil(64)];
        for &id in ids {
            words[id as usize / 64] |= 1 << (id % 64);
        }
        Nodes(words)
    }

    fn ids(&self) -> Vec<u32> {
        self.ids_also_in(self)
    }

    fn ids_also_in(&self, other: &Nodes) -> Vec<u32> {
        let mut ids = Vec::new();
        for (place, (own, others)) in iter::zip(&self.0, &other.0).enumerate() {
            let mut bits = own & others;
            while bits != 0 {
                ids.push(64 * place as u32 + bits.trailing_zeros());
                // This clears the lowest bit that is set.
                bits &= bits - 1;
            }
        }
        ids
    }

    fn add(&mut self, more: &Nodes) {
        for (own, more) in iter::zip(&mut self.0, &more.0) {
            *own |= more;
        }
    }

    fn has(&self, id: u32) -> bool {
        self.0[id as usize / 64] & (1 << (id % 64)) != 0
    }
}

/// A table that is not yet minimal. Its first states are [`FAILED`], [`MATCHED`] and [`START`].
struct Subsets {
    /// One rule tells few code points apart, so this table has fewer columns than a [`Dfa`]. For each column of the
    /// `Dfa`, this gives the column here.
    columns: Vec<usize>,
    width: usize,
    next: Vec<u32>,
    matches_at_end: Vec<bool>,
}

impl Subsets {
    fn new(nfa: &Nfa, alphabet: &Alphabet, budget: &mut Budget) -> Result<Self, Spent> {
        budget.spend(nfa.len().saturating_mul(nfa.len() + 8 * alphabet.samples.len()))?;
        let onward = Vec::from_iter((0..nfa.len() as u32).map(|id| Nodes::of(nfa, &nfa.onward(id))));

        // For each column here, the nodes that let its code points pass.
        let mut passing: Vec<Nodes> = Vec::new();
        let mut column_of = HashMap::new();
        let mut columns = Vec::new();
        for &sample in &alphabet.samples {
            let nodes = Nodes::of(nfa, &nfa.passing(sample));
            let column = *column_of.entry(nodes.clone()).or_insert(passing.len());
            if column == passing.len() {
                passing.push(nodes);
            }
            columns.push(column);
        }
        let width = passing.len() + 2;
        columns.extend([width - 2, width - 1]);

        let (failed, matched) = (Nodes::of(nfa, &[]), Nodes::of(nfa, &[nfa::MATCHED]));
        let mut numbers: HashMap<Nodes, u32> = HashMap::from([(failed.clone(), FAILED), (matched.clone(), MATCHED)]);
        let mut states = vec![failed.clone(), matched.clone(), Nodes::of(nfa, &nfa.start())];
        let mut next = Vec::new();
        let mut matches_at_end = Vec::new();
        // Each turn makes the row of one state, and may add further states.
        while let Some(state) = states.get(matches_at_end.len()).cloned() {
            if states.len() > MOST_STATES {
                return Err(Spent);
            }
            let live = state.ids();
            budget.spend(width * (STEP + state.0.len() * (4 + live.len())))?;
            let mut row = Vec::new();
            for passing in &passing {
                let mut nodes = failed.clone();
                for id in state.ids_also_in(passing) {
                    nodes.add(&onward[id as usize]);
                }
                row.push(if nodes.has(nfa::MATCHED) { matched.clone() } else { nodes });
            }
            for bracket in [Input::Open, Input::Close] {
                row.push(Nodes::of(nfa, &nfa.step(&live, bracket)));
            }
            for nodes in row {
                let number = numbers.entry(nodes).or_insert_with_key(|nodes| {
                    states.push(nodes.clone());
                    states.len() as u32 - 1
                });
                next.push(*number);
            }
            matches_at_end.push(nfa.matches_at_end(&live));
        }
        Ok(Subsets { columns, width, next, matches_at_end })
    }

    /// The number of each state's group. States are in one group if no label can tell them apart (Moore's algorithm).
    /// Groups are numbered in the order of their first states.
    fn groups(&self) -> Vec<u32> {
        let mut groups: Vec<u32> = self.matches_at_end.iter().map(|&matches| matches.into()).collect();
        // Each round looks one input further ahead. There are no more inputs than a label and the two brackets.
        for _ in 0..MAX_LABEL_OCTETS + 2 {
            let mut numbers = HashMap::new();
            let mut finer = Vec::new();
            for (row, &own) in self.next.chunks(self.width).zip(&groups) {
                let leads_to = Vec::from_iter(row.iter().map(|&state| groups[state as usize]));
                let fresh = numbers.len() as u32;
                finer.push(*numbers.entry((own, leads_to)).or_insert(fresh));
            }
            if finer == groups {
                break;
            }
            groups = finer;
        }
        groups
    }
}
