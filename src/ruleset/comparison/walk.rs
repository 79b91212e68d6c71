//! A breadth-first walk over states, so that shorter labels come first.

use std::hash::Hash;
use std::iter;
use std::ops::ControlFlow;

use hashbrown::HashSet;

use super::machine::State;
use crate::text::dns::MAX_LABEL_OCTETS;

/// The most steps in one walk, and in all the walks of a comparison.
const STEPS_IN_A_WALK: usize = 4_000_000;
const STEPS_IN_ALL: usize = 60_000_000;

/// What a walk is over, and what it looks for.
pub(super) trait Walk {
    type Node: Copy + Eq + Hash;

    fn start(&mut self) -> Self::Node;

    /// Where a move leads, unless it cannot be made.
    fn step(&mut self, node: Self::Node, way: usize) -> Option<Self::Node>;

    fn prospect(&self, node: Self::Node) -> Prospect;

    /// Called for every move, also to a node that has been met. `path` gives the moves up to and with this one.
    fn visit(&mut self, node: Self::Node, path: impl FnOnce() -> Vec<usize>) -> ControlFlow<()>;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Prospect {
    Open,
    Closed,
    Unknown,
}

impl Prospect {
    /// For a walk that needs a yes from each of these.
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

struct Reached<N> {
    node: N,
    from: usize,
    way: usize,
    depth: usize,
}

/// How much a search has covered.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Coverage {
    /// How many code points the two sides have between them.
    pub code_points: usize,
    /// Into how many classes those fall, that both treat alike.
    pub classes: usize,
    /// How many states were visited.
    pub states: usize,
    /// How many steps were tried from them.
    pub steps: usize,
    /// If the search was cut short: it is complete only for labels of up to this many code points.
    pub bound: Option<usize>,
}

impl Coverage {
    /// Records that labels longer than this were not all seen.
    pub(super) fn limit_to(&mut self, code_points: usize) {
        self.bound = Some(self.bound.map_or(code_points, |bound| bound.min(code_points)));
    }

    /// Walks with `ways` moves from each node, and says whether a visit stopped it.
    pub(super) fn walk<W: Walk>(&mut self, walk: &mut W, ways: usize) -> bool {
        let last_step = STEPS_IN_ALL.min(self.steps + STEPS_IN_A_WALK);
        let mut reached = vec![Reached { node: walk.start(), from: 0, way: 0, depth: 0 }];
        let mut seen = HashSet::new();
        let mut place = 0;
        while let Some(&Reached { node, depth, .. }) = reached.get(place).filter(|it| it.depth < MAX_LABEL_OCTETS) {
            if self.steps >= last_step {
                self.limit_to(depth);
                break;
            }
            self.steps += ways;
            self.states += 1;
            for way in 0..ways {
                let Some(next) = walk.step(node, way) else { continue };
                let path = || {
                    let earlier = iter::successors(Some(&reached[place]), |it| Some(&reached[it.from])).take(depth);
                    let mut path: Vec<usize> = iter::once(way).chain(earlier.map(|it| it.way)).collect();
                    path.reverse();
                    path
                };
                if walk.visit(next, path).is_break() {
                    return true;
                }
                match walk.prospect(next) {
                    Prospect::Open if seen.insert(next) => {
                        reached.push(Reached { node: next, from: place, way, depth: depth + 1 })
                    }
                    Prospect::Unknown => self.limit_to(depth),
                    _ => {}
                }
            }
            place += 1;
        }
        false
    }
}
