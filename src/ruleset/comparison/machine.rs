//! The states of one side, numbered as a search comes to them.

use std::cell::Cell;
use std::hash::Hash;

use hashbrown::HashMap;

use super::letters::Letters;
use crate::ruleset::run::prefix::{Follower, Prefix};

/// The most that one machine keeps, in transitions and in the weight of its states.
const MOST_KEPT: usize = 8_000_000;

/// The weight of all the steps that the machines of one comparison may work out.
pub(super) const WORK: usize = 150_000_000;

/// What a step costs from a state of no weight.
const STEP: usize = 16;

/// What reads a label and answers one question about it.
pub(super) trait Automaton {
    type State: Clone + Eq + Hash;

    fn start(&self) -> Self::State;
    fn read(&self, state: &Self::State, character: char) -> Self::State;
    /// The answer, if the label ends here.
    fn answer(&self, state: &Self::State) -> bool;
    /// Whether the answer is sure to be no, whatever follows.
    fn is_hopeless(&self, state: &Self::State) -> bool;
    /// Whether nothing is known any more.
    fn is_lost(&self, state: &Self::State) -> bool;
    /// A measure of the work that a step from it takes, and of the memory that it holds.
    fn weight(&self, state: &Self::State) -> usize;
}

impl<'r> Automaton for Follower<'r> {
    type State = Prefix<'r>;

    fn start(&self) -> Prefix<'r> {
        Follower::start(self)
    }

    fn read(&self, state: &Prefix<'r>, character: char) -> Prefix<'r> {
        Follower::read(self, state, character)
    }

    fn answer(&self, state: &Prefix<'r>) -> bool {
        Follower::answer(self, state)
    }

    fn is_hopeless(&self, state: &Prefix<'r>) -> bool {
        Follower::is_hopeless(self, state)
    }

    fn is_lost(&self, state: &Prefix<'r>) -> bool {
        state.is_lost
    }

    fn weight(&self, state: &Prefix<'r>) -> usize {
        state.weight()
    }
}

/// A state of a [`Machine`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct State(u32);

impl State {
    /// All the states in which the answer is sure to be no.
    pub(super) const HOPELESS: State = State(u32::MAX);
    /// A state that could not be worked out.
    pub(super) const LOST: State = State(u32::MAX - 1);
    const UNKNOWN: State = State(u32::MAX - 2);

    fn place(self) -> Option<usize> {
        (self.0 < State::UNKNOWN.0).then_some(self.0 as usize)
    }
}

pub(super) struct Machine<'l, A: Automaton> {
    automaton: A,
    letters: &'l Letters,
    work_left: &'l Cell<usize>,
    kept: usize,
    states: Vec<A::State>,
    numbers: HashMap<A::State, State>,
    answers: Vec<bool>,
    next: Vec<State>,
}

impl<'l, A: Automaton> Machine<'l, A> {
    pub(super) fn new(automaton: A, letters: &'l Letters, work_left: &'l Cell<usize>) -> Self {
        Machine {
            automaton,
            letters,
            work_left,
            kept: 0,
            states: Vec::new(),
            numbers: HashMap::new(),
            answers: Vec::new(),
            next: Vec::new(),
        }
    }

    pub(super) fn start(&mut self) -> State {
        self.number(self.automaton.start())
    }

    pub(super) fn step(&mut self, state: State, letter: usize) -> State {
        let Some(place) = state.place() else { return state };
        let cell = place * self.letters.len() + letter;
        if self.next[cell] == State::UNKNOWN {
            let character = self.letters.character(letter);
            self.next[cell] = self.leap(state, |automaton, from| automaton.read(from, character));
        }
        self.next[cell]
    }

    /// A step that is not remembered, and need be no letter.
    pub(super) fn leap(&mut self, state: State, to: impl FnOnce(&A, &A::State) -> A::State) -> State {
        let Some(from) = state.place().map(|place| &self.states[place]) else { return state };
        let Some(left) = self.work_left.get().checked_sub(STEP + self.automaton.weight(from)) else {
            return State::LOST;
        };
        self.work_left.set(left);
        self.number(to(&self.automaton, from))
    }

    pub(super) fn answer(&self, state: State) -> bool {
        state.place().is_some_and(|place| self.answers[place])
    }

    fn number(&mut self, state: A::State) -> State {
        if let Some(&known) = self.numbers.get(&state) {
            return known;
        }
        if self.automaton.is_hopeless(&state) {
            return State::HOPELESS;
        }
        if self.automaton.is_lost(&state) || self.kept > MOST_KEPT {
            return State::LOST;
        }
        self.kept += self.letters.len() + 4 * self.automaton.weight(&state);
        let number = State(self.states.len() as u32);
        self.answers.push(self.automaton.answer(&state));
        self.next.resize(self.next.len() + self.letters.len(), State::UNKNOWN);
        self.states.push(state.clone());
        self.numbers.insert(state, number);
        number
    }
}
