//! A rule as a nondeterministic automaton. Every way through it is followed at once, so nothing
//! backtracks, and every alternative of a `choice` counts.

use std::collections::HashMap;
use std::sync::Arc;

use super::alphabet::Set;
use crate::text::dns::MAX_LABEL_OCTETS;
use crate::tools::ruleset::limits::{Budget, Spent};

/// The match operators of RFC 7940 §6.3. A `look-behind` or a `look-ahead` is just a sequence beside the anchor.
#[derive(Clone, Debug)]
pub(crate) enum Pattern {
    Class(Arc<Set>),
    Start,
    End,
    Anchor,
    Sequence(Vec<Pattern>),
    Choice(Vec<Pattern>),
    Count { of: Box<Pattern>, least: u32, most: Option<u32> },
    Named(Arc<Pattern>),
}

/// What an automaton reads. To test the context of the ा in काम, it reads क, `Open`, ा, `Close` and म. We call `Open` and
/// `Close` the *brackets*.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Input {
    CodePoint(u32),
    Open,
    Close,
}

#[derive(Clone, Debug)]
enum Node {
    Matched,
    /// No node leads here. It is added to the live nodes to record that `Open` has been read.
    Opened,
    /// It waits for a code point of the set. Here and below, a `u32` is the node that comes next.
    Class(Arc<Set>, u32),
    Fork(Vec<u32>),
    Start(u32),
    End(u32),
    /// It waits for `Open`.
    Anchor(u32),
    /// It passes over code points, and waits for `Close`.
    InAnchor(u32),
}

pub(super) const MATCHED: u32 = 0;
const OPENED: u32 = 1;

#[derive(Clone, Debug)]
pub(crate) struct Nfa {
    nodes: Vec<Node>,
    entry: u32,
    has_anchor: bool,
}

struct Builder<'b> {
    nodes: Vec<Node>,
    /// A named rule that goes on to the same node is built once.
    built: HashMap<(*const Pattern, u32), u32>,
    budget: &'b mut Budget,
}

impl Builder<'_> {
    fn push(&mut self, node: Node) -> u32 {
        self.nodes.push(node);
        self.nodes.len() as u32 - 1
    }

    /// The node that matches `pattern` and goes on to `next`.
    fn build(&mut self, pattern: &Pattern, next: u32) -> Result<u32, Spent> {
        self.budget.spend(1)?;
        Ok(match pattern {
            Pattern::Class(set) => self.push(Node::Class(set.clone(), next)),
            Pattern::Start => self.push(Node::Start(next)),
            Pattern::End => self.push(Node::End(next)),
            Pattern::Anchor => {
                let inside = self.push(Node::InAnchor(next));
                self.push(Node::Anchor(inside))
            }
            Pattern::Sequence(parts) => parts.iter().try_rfold(next, |next, part| self.build(part, next))?,
            Pattern::Choice(parts) => {
                let ways = parts.iter().map(|part| self.build(part, next)).collect::<Result<_, _>>()?;
                self.push(Node::Fork(ways))
            }
            Pattern::Count { of, least, most } => self.repeat(of, *least, *most, next)?,
            Pattern::Named(rule) => {
                let key = (Arc::as_ptr(rule), next);
                if let Some(&node) = self.built.get(&key) {
                    return Ok(node);
                }
                let node = self.build(rule, next)?;
                self.built.insert(key, node);
                node
            }
        })
    }

    fn repeat(&mut self, of: &Pattern, least: u32, most: Option<u32>, next: u32) -> Result<u32, Spent> {
        // No label is this long, so all counts from here up behave alike.
        let beyond = MAX_LABEL_OCTETS as u32 + 1;
        // The nodes are built from the end: first the repeats that may be there, and then those that must.
        let mut entry = next;
        if let Some(most) = most.filter(|&most| most < beyond) {
            for _ in least..most {
                let once = self.build(of, entry)?;
                entry = self.push(Node::Fork(vec![once, next]));
            }
        } else {
            entry = self.push(Node::Fork(Vec::new()));
            let once = self.build(of, entry)?;
            self.nodes[entry as usize] = Node::Fork(vec![once, next]);
        }
        for _ in 0..least.min(beyond) {
            entry = self.build(of, entry)?;
        }
        Ok(entry)
    }
}

impl Nfa {
    /// The automaton that finds `pattern` anywhere in a label.
    pub(crate) fn new(pattern: &Pattern, budget: &mut Budget) -> Result<Self, Spent> {
        let mut builder = Builder { nodes: vec![Node::Matched, Node::Opened], built: HashMap::new(), budget };
        let here = builder.build(pattern, MATCHED)?;
        let entry = builder.repeat(&Pattern::Class(Set::everything().into()), 0, None, here)?;
        let has_anchor = builder.nodes.iter().any(|node| matches!(node, Node::Anchor(_)));
        Ok(Nfa { nodes: builder.nodes, entry, has_anchor })
    }

    pub(crate) fn sets(&self) -> impl Iterator<Item = &Arc<Set>> {
        self.nodes.iter().filter_map(|node| if let Node::Class(set, _) = node { Some(set) } else { None })
    }

    pub(super) fn len(&self) -> usize {
        self.nodes.len()
    }

    pub(super) fn start(&self) -> Vec<u32> {
        self.spread(vec![self.entry], |node| matches!(node, Node::Start(_)))
    }

    /// The nodes that let a code point pass.
    pub(super) fn passing(&self, code_point: u32) -> Vec<u32> {
        (0..self.nodes.len() as u32).filter(|&id| self.moved(id, Input::CodePoint(code_point)).is_some()).collect()
    }

    /// The nodes that are live once this one has let a code point pass.
    pub(super) fn onward(&self, id: u32) -> Vec<u32> {
        if let Node::Class(_, next) = self.nodes[id as usize] { self.spread(vec![next], |_| false) } else { vec![id] }
    }

    /// Where a live node goes on an input, or `None` if it dies.
    fn moved(&self, id: u32, input: Input) -> Option<u32> {
        match (&self.nodes[id as usize], input) {
            (Node::Class(set, next), Input::CodePoint(read)) => set.contains(read).then_some(*next),
            (Node::Anchor(next), Input::Open) | (Node::InAnchor(next), Input::Close) => Some(*next),
            (Node::Matched | Node::Opened | Node::InAnchor(_), _) => Some(id),
            (_, Input::CodePoint(_)) => None,
            // An alternative that has no anchor does not see the brackets.
            (_, Input::Open | Input::Close) => Some(id),
        }
    }

    /// The live nodes after one more input.
    pub(super) fn step(&self, live: &[u32], input: Input) -> Vec<u32> {
        let is_ignored = match input {
            Input::CodePoint(_) => false,
            Input::Open => !self.has_anchor || live.contains(&OPENED),
            Input::Close => !self.has_anchor || !live.contains(&OPENED),
        };
        if is_ignored {
            return live.to_vec();
        }
        let mut moved = Vec::from_iter(live.iter().filter_map(|&id| self.moved(id, input)));
        if input == Input::Open {
            moved.push(OPENED);
        }
        self.spread(moved, |_| false)
    }

    pub(super) fn matches_at_end(&self, live: &[u32]) -> bool {
        self.spread(live.to_vec(), |node| matches!(node, Node::End(_))) == [MATCHED]
    }

    /// Follows forks from these nodes, and gives the nodes that then wait for input, in order. `holds` says whether a
    /// `Start` or an `End` node can be passed at this place of the label.
    fn spread(&self, mut open: Vec<u32>, holds: fn(&Node) -> bool) -> Vec<u32> {
        let mut seen = vec![0u64; self.nodes.len().div_ceil(64)];
        let mut live = Vec::new();
        while let Some(id) = open.pop() {
            let (word, bit) = (&mut seen[id as usize / 64], 1 << (id % 64));
            if *word & bit != 0 {
                continue;
            }
            *word |= bit;
            match &self.nodes[id as usize] {
                Node::Matched => return vec![MATCHED],
                Node::Fork(ways) => open.extend(ways),
                node @ (Node::Start(next) | Node::End(next)) if holds(node) => open.push(*next),
                Node::Start(_) => {}
                _ => live.push(id),
            }
        }
        live.sort_unstable();
        live
    }
}
