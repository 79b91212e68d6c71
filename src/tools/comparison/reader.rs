//! The states of one side as it reads a label, letter by letter. `ruleset/run/prefix.rs` works them out.

use super::letters::Letters;
use super::machine::Automaton;
use crate::tools::ruleset::run::prefix::{Ending, Follower, Prefix, Text};

pub(super) struct Reader<'s> {
    pub(super) follower: Follower<'s>,
    pub(super) letters: &'s Letters,
    pub(super) reads: Text,
}

impl<'s> Automaton for Reader<'s> {
    type State = Prefix<'s>;
    type Ending = Ending<'s>;

    fn ways(&self) -> usize {
        self.letters.len()
    }

    fn start(&self) -> Prefix<'s> {
        self.follower.start()
    }

    fn step(&self, state: &Prefix<'s>, letter: usize) -> Prefix<'s> {
        self.follower.step(state, self.letters.character(letter), self.reads)
    }

    fn ending(&self, state: &Prefix<'s>) -> Ending<'s> {
        self.follower.ending(state)
    }

    fn is_hopeless(&self, state: &Prefix<'s>) -> bool {
        self.follower.is_hopeless(state)
    }

    fn is_lost(&self, state: &Prefix<'s>) -> bool {
        state.is_lost
    }

    fn weight(&self, state: &Prefix<'s>) -> usize {
        state.weight()
    }
}
