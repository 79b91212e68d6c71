//! A generic RFC 5234 matcher. It knows nothing of Indic text, and shares nothing with the product.

use std::collections::BTreeSet;

use abnf::types::{Node, Rule, TerminalValues};

pub(crate) struct Grammar(Vec<Rule>);

/// A rule with its references filled in. No rule here is recursive.
pub(crate) enum Pattern {
    Range(u32, u32),
    Sequence(Vec<Pattern>),
    Choice(Vec<Pattern>),
    Repeat { least: usize, most: usize, of: Box<Pattern> },
}

/// Bit n is set if a match can end after n code points.
type Ends = u128;

impl Grammar {
    pub(crate) fn read(text: &str) -> Self {
        Grammar(abnf::rulelist(text).unwrap())
    }

    pub(crate) fn rule(&self, name: &str) -> &Rule {
        self.0.iter().find(|rule| rule.name().eq_ignore_ascii_case(name)).unwrap_or_else(|| panic!("no rule {name}"))
    }

    pub(crate) fn rules(&self) -> &[Rule] {
        &self.0
    }

    pub(crate) fn pattern(&self, name: &str) -> Pattern {
        self.expand(self.rule(name).node())
    }

    fn expand(&self, node: &Node) -> Pattern {
        let all = |nodes: &[Node]| nodes.iter().map(|node| self.expand(node)).collect();
        let repeat = |least, most, node| Pattern::Repeat { least, most, of: self.expand(node).into() };
        match node {
            Node::Alternatives(nodes) => Pattern::Choice(all(nodes)),
            Node::Concatenation(nodes) => Pattern::Sequence(all(nodes)),
            Node::Repetition { repeat: count, node } => {
                repeat(count.min().unwrap_or(0), count.max().unwrap_or(usize::MAX), node)
            }
            Node::Optional(node) => repeat(0, 1, node),
            Node::Group(node) => self.expand(node),
            Node::Rulename(name) => self.pattern(name),
            Node::TerminalValues(TerminalValues::Range(first, last)) => Pattern::Range(*first, *last),
            Node::TerminalValues(TerminalValues::Concatenation(values)) => {
                Pattern::Sequence(values.iter().map(|&value| Pattern::Range(value, value)).collect())
            }
            Node::String(_) | Node::Prose(_) => panic!("the files use only numeric terminals"),
        }
    }

    /// Every string that `node` derives, with `symbol` standing in for the rules that it knows.
    pub(crate) fn shapes(&self, node: &Node, symbol: &dyn Fn(&str) -> Option<char>) -> BTreeSet<String> {
        let shapes = |node| self.shapes(node, symbol);
        let nothing = || BTreeSet::from([String::new()]);
        let join = |left: BTreeSet<String>, right: BTreeSet<String>| {
            left.iter().flat_map(|one| right.iter().map(move |other| format!("{one}{other}"))).collect()
        };
        match node {
            Node::Alternatives(nodes) => nodes.iter().flat_map(shapes).collect(),
            Node::Concatenation(nodes) => nodes.iter().map(shapes).fold(nothing(), join),
            Node::Repetition { repeat, node } => (repeat.min().unwrap_or(0)..=repeat.max().unwrap())
                .flat_map(|count| (0..count).map(|_| shapes(node)).fold(nothing(), join))
                .collect(),
            Node::Optional(node) => &shapes(node) | &nothing(),
            Node::Group(node) => shapes(node),
            Node::Rulename(name) => symbol(name).map_or_else(|| shapes(self.rule(name).node()), |c| [c.into()].into()),
            _ => panic!("a terminal outside a class"),
        }
    }
}

impl Pattern {
    pub(crate) fn matches(&self, text: &str) -> bool {
        let text: Vec<u32> = text.chars().map(u32::from).collect();
        self.ends(&text, 1) >> text.len() & 1 == 1
    }

    /// All ways at once, so there is no backtracking to get wrong.
    fn ends(&self, text: &[u32], starts: Ends) -> Ends {
        if starts == 0 {
            return 0;
        }
        match self {
            Pattern::Range(first, last) => {
                let (mut ends, mut left) = (0, starts);
                while left != 0 {
                    let at = left.trailing_zeros() as usize;
                    ends |= Ends::from(text.get(at).is_some_and(|value| first <= value && value <= last)) << (at + 1);
                    left &= left - 1;
                }
                ends
            }
            Pattern::Sequence(parts) => parts.iter().fold(starts, |starts, part| part.ends(text, starts)),
            Pattern::Choice(parts) => parts.iter().fold(0, |ends, part| ends | part.ends(text, starts)),
            Pattern::Repeat { least, most, of } => {
                let (mut ends, mut front) = (0, starts);
                for count in 0..=(*most).min(text.len()) {
                    front = if count == 0 { front } else { of.ends(text, front) };
                    ends |= if count >= *least { front } else { 0 };
                }
                ends
            }
        }
    }
}
