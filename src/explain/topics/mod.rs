//! What a clause can be about, in words that hold for every draft that has it.

pub(super) mod beyond;
pub(super) mod drafts;

use crate::table::nonterminal::Nonterminal;
use crate::table::rule::Rule;

#[derive(Debug, PartialEq, Eq)]
pub(super) struct Topic {
    pub(super) about: About,
    pub(super) title: &'static str,
    /// What a table cannot say. A draft's rule itself is worded from its table, in `statement`.
    pub(super) meaning: &'static str,
    pub(super) code: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum About {
    Rule(Rule),
    Nonterminal(Nonterminal),
    Other(&'static str),
}

impl Topic {
    pub(super) fn name(&self) -> &'static str {
        match self.about {
            About::Rule(rule) => rule.name(),
            About::Nonterminal(nonterminal) => nonterminal.name(),
            About::Other(name) => name,
        }
    }

    pub(super) fn rule(&self) -> Option<Rule> {
        if let About::Rule(rule) = self.about { Some(rule) } else { None }
    }
}
