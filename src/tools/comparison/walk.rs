//! A breadth-first walk, so that shorter labels come first. It goes on from each *node* only once. A node is all the
//! states that a text leads to.

use std::hash::Hash;

use std::ops::ControlFlow;

use hashbrown::HashSet;

use super::machine::State;
use crate::text::dns::MAX_LABEL_OCTETS;

/// A comparison runs all its walks with the first of these limits on their steps. If one is cut short, it runs them again
/// with the next. So one huge walk cannot use up the work before the others have tried short labels.
pub(super) const ROUNDS: [usize; 3] = [40_000, 800_000, 16_000_000];

/// The most steps in all the walks of a comparison.
const STEPS_IN_ALL: usize = 80_000_000;

/// What a walk is over, and what it looks for.
pub(super) trait Walk {
    type Node: Copy + Eq + Hash;

    /// How many different moves there are. They are numbered from 0.
    fn ways(&self) -> usize;

    /// No label needs more moves than this.
    fn most_moves(&self) -> usize {
        MAX_LABEL_OCTETS
    }

    fn start(&mut self) -> Self::Node;

    /// Where a move leads, unless it cannot be made.
    fn step(&mut self, node: Self::Node, way: usize) -> Option<Self::Node>;

    fn prospect(&self, node: Self::Node) -> Prospect;

    /// Called after every move, even if its node has been met before. `moves` is how many moves led here, and `path`
    /// lists them.
    fn visit(&mut self, node: Self::Node, moves: usize, path: impl FnOnce() -> Vec<usize>) -> ControlFlow<()>;
}

/// Whether it is worth going on from a node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Prospect {
    Open,
    /// Nothing can be found beyond it.
    Closed,
    /// One of its states is lost, so the search is not complete beyond it.
    Unknown,
}

impl Prospect {
    /// For a walk that looks for a text to which each of these states says yes.
    pub(super) fn of_all(states: &[State]) -> Self {
        if states.contains(&State::HOPELESS) {
            Prospect::Closed
        } else if states.contains(&State::LOST) {
            Prospect::Unknown
        } else {
            Prospect::Open
        }
    }
}

/// A node, and how the walk first came to it.
struct Reached<N> {
    node: N,
    /// The place of the node before it, and the move from there.
    from: usize,
    way: usize,
    /// How many moves lead to it.
    depth: usize,
}

/// The moves that lead to the node at `place`.
fn path_to<N>(reached: &[Reached<N>], mut place: usize) -> Vec<usize> {
    let mut path = Vec::new();
    while place != 0 {
        path.push(reached[place].way);
        place = reached[place].from;
    }
    path.reverse();
    path
}

/// The lower of two bounds, where `None` is no bound at all.
pub(super) fn shorter(one: Option<usize>, other: Option<usize>) -> Option<usize> {
    one.into_iter().chain(other).min()
}

/// How much a search has covered.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Coverage {
    /// How many code points the two sides have between them.
    pub code_points: usize,
    /// How many classes they form. Neither side tells the code points of one class apart.
    pub classes: usize,
    /// How many states were visited.
    pub states: usize,
    /// How many steps were tried from them.
    pub steps: usize,
    /// If the search was cut short: it is complete only for labels of up to this many code points.
    pub bound: Option<usize>,
}

/// The walks of one round.
pub(super) struct Round {
    pub(super) coverage: Coverage,
    pub(super) steps_in_a_walk: usize,
}

impl Round {
    /// Records that labels longer than this, if it is given, were not all seen.
    pub(super) fn limit_to(&mut self, code_points: Option<usize>) {
        self.coverage.bound = shorter(self.coverage.bound, code_points);
    }

    /// If the walk was cut short, it gives the number of moves up to which it has seen every path.
    #[must_use]
    pub(super) fn walk<W: Walk>(&mut self, walk: &mut W) -> Option<usize> {
        let Coverage { states, steps, .. } = &mut self.coverage;
        let last_step = STEPS_IN_ALL.min(*steps + self.steps_in_a_walk);
        let mut reached = vec![Reached { node: walk.start(), from: 0, way: 0, depth: 0 }];
        let mut seen = HashSet::new();
        let mut bound = None;
        let mut place = 0;
        while place < reached.len() && reached[place].depth < walk.most_moves() {
            let Reached { node, depth, .. } = reached[place];
            if *steps >= last_step {
                return bound.or(Some(depth));
            }
            *steps += walk.ways();
            *states += 1;
            for way in 0..walk.ways() {
                let Some(next) = walk.step(node, way) else { continue };
                let prospect = walk.prospect(next);
                if prospect == Prospect::Unknown {
                    bound = bound.or(Some(depth));
                    continue;
                }
                let path = || {
                    let mut path = path_to(&reached, place);
                    path.push(way);
                    path
                };
                if walk.visit(next, depth + 1, path).is_break() {
                    return bound;
                }
                if prospect == Prospect::Open && seen.insert(next) {
                    reached.push(Reached { node: next, from: place, way, depth: depth + 1 });
                }
            }
            place += 1;
        }
        bound
    }
}
