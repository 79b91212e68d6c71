//! Numbers the states of one side as a search comes to them, and remembers each step between them.
//!
//! A real state is a large value, and a step from it is slow. A search meets the same ones again and again, so it works
//! with these numbers.

use std::cell::Cell;
use std::hash::Hash;

use hashbrown::HashMap;

/// The limit on the memory of one machine. A remembered step counts 1, and a state four times its weight.
const MOST_KEPT: usize = 8_000_000;

/// The limit on the work of one comparison. A step that has to be worked out counts [`STEP`], and the weight of the
/// state that it starts from.
pub(super) const WORK: usize = 150_000_000;
const STEP: usize = 16;

/// Something that reads a text step by step. The steps that it can take are called *ways*, and are numbered from 0.
pub(super) trait Automaton {
    type State: Clone + Eq + Hash;
    /// The answer if the text ends in a state. The default must be the answer of a hopeless state.
    type Ending: Default;

    fn ways(&self) -> usize;
    fn start(&self) -> Self::State;
    fn step(&self, state: &Self::State, way: usize) -> Self::State;
    fn ending(&self, state: &Self::State) -> Self::Ending;
    /// Whether the answer is sure to be no, whatever follows.
    fn is_hopeless(&self, state: &Self::State) -> bool;
    /// Whether the state has too many possibilities to follow, so that its answers are not known.
    fn is_lost(&self, state: &Self::State) -> bool;
    /// Roughly how large the state is. A larger one takes more memory, and more time for a step.
    fn weight(&self, state: &Self::State) -> usize;
}

/// A state of a [`Machine`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct State(u32);

impl State {
    /// It stands for every state whose answer is no, whatever follows.
    pub(super) const HOPELESS: State = State(u32::MAX);
    /// A state that could not be worked out.
    pub(super) const LOST: State = State(u32::MAX - 1);
    /// It marks a step that has not been tried yet.
    const UNKNOWN: State = State(u32::MAX - 2);

    fn place(self) -> Option<usize> {
        (self.0 < State::UNKNOWN.0).then_some(self.0 as usize)
    }
}

pub(super) struct Machine<'w, A: Automaton> {
    automaton: A,
    work_left: &'w Cell<usize>,
    /// What counts towards [`MOST_KEPT`].
    kept: usize,
    /// The states by their numbers, and the reverse.
    states: Vec<A::State>,
    numbers: HashMap<A::State, State>,
    endings: Vec<A::Ending>,
    no_ending: A::Ending,
    /// Where each step leads. There is a row for each state, with a cell for each way.
    next: Vec<State>,
}

impl<'w, A: Automaton> Machine<'w, A> {
    pub(super) fn new(automaton: A, work_left: &'w Cell<usize>) -> Self {
        Machine {
            automaton,
            work_left,
            kept: 0,
            states: Vec::new(),
            numbers: HashMap::new(),
            endings: Vec::new(),
            no_ending: A::Ending::default(),
            next: Vec::new(),
        }
    }

    pub(super) fn start(&mut self) -> State {
        self.number(self.automaton.start())
    }

    pub(super) fn step(&mut self, state: State, way: usize) -> State {
        let Some(place) = state.place() else { return state };
        let cell = place * self.automaton.ways() + way;
        let from = &self.states[place];
        if self.next[cell] == State::UNKNOWN {
            let Some(left) = self.work_left.get().checked_sub(STEP + self.automaton.weight(from)) else {
                return State::LOST;
            };
            self.work_left.set(left);
            self.next[cell] = self.number(self.automaton.step(from, way));
        }
        self.next[cell]
    }

    pub(super) fn steps(&mut self, state: State, ways: &[usize]) -> State {
        ways.iter().fold(state, |state, &way| self.step(state, way))
    }

    pub(super) fn ending(&self, state: State) -> &A::Ending {
        state.place().map_or(&self.no_ending, |place| &self.endings[place])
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
        self.kept += self.automaton.ways() + 4 * self.automaton.weight(&state);
        let number = State(self.states.len() as u32);
        self.endings.push(self.automaton.ending(&state));
        self.next.resize(self.next.len() + self.automaton.ways(), State::UNKNOWN);
        self.states.push(state.clone());
        self.numbers.insert(state, number);
        number
    }
}
