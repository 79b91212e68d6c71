//! Each clause with its examples: the one source for `explain`, the exports and the grammar notes.
//!
//! The examples are real words, or real words with one slip. They are model-labelled, and the tests
//! hold each to its verdict.

mod gujarati;
mod hindi;
mod maithili;
mod punjabi;
mod rfcs;
mod sanskrit;

use super::generated::{ExamplePair, breaks_only};
use super::topics::{Topic, drafts};
use crate::policy::Policy;
use crate::table::clause::Clause;
use crate::table::language::Language;
use crate::table::reading::Reading;
use crate::table::rule::Rule;

pub(super) struct Entry {
    pub(super) clause: &'static str,
    pub(super) topics: &'static [&'static Topic],
    /// What is particular to this draft.
    pub(super) remark: &'static str,
    /// Labels, with spaces between them.
    accepted: &'static str,
    /// An RFC's clause has a `|` between those of one topic and the next.
    rejected: &'static str,
    pub(super) variants: &'static [&'static str],
    pub(super) readings: &'static [Reading],
}

const fn clause(clause: &'static str, topics: &'static [&'static Topic]) -> Entry {
    Entry { clause, topics, remark: "", accepted: "", rejected: "", variants: &[], readings: &[] }
}

impl Entry {
    const fn remark(self, remark: &'static str) -> Self {
        Entry { remark, ..self }
    }

    const fn accepts(self, accepted: &'static str) -> Self {
        Entry { accepted, ..self }
    }

    const fn rejects(self, rejected: &'static str) -> Self {
        Entry { rejected, ..self }
    }

    const fn variants(self, variants: &'static [&'static str]) -> Self {
        Entry { variants, ..self }
    }

    const fn contested(self, readings: &'static [Reading]) -> Self {
        Entry { readings, ..self }
    }

    pub(super) fn cited(&self) -> Clause {
        let (source, section) = self.clause.split_once(':').unwrap_or_default();
        Clause::new(source, section)
    }

    /// An RFC's clause has none.
    pub(super) fn policy(&self) -> Option<&'static Policy> {
        self.cited().source().parse().ok().map(Language::policy)
    }

    pub(super) fn accepted(&self) -> impl Iterator<Item = &'static str> {
        self.accepted.split_whitespace()
    }

    pub(super) fn rejected(&self) -> impl Iterator<Item = &'static str> {
        self.rejected.split_whitespace().filter(|label| *label != "|")
    }

    /// Without those that break the clause's other rules.
    pub(super) fn rejected_under(&self, topic: &Topic) -> Vec<&'static str> {
        let Some(policy) = self.policy() else {
            let own = self.topics.iter().zip(self.rejected.split('|')).filter(|(other, _)| **other == topic);
            return own.flat_map(|(_, labels)| labels.split_whitespace()).collect();
        };
        self.rejected().filter(|label| topic.rule().is_none_or(|rule| breaks_only(policy, label, rule))).collect()
    }
}

pub(super) fn all() -> impl Iterator<Item = &'static Entry> {
    [hindi::CLAUSES, sanskrit::CLAUSES, maithili::CLAUSES, gujarati::CLAUSES, punjabi::CLAUSES, rfcs::CLAUSES]
        .into_iter()
        .flatten()
}

#[cfg(feature = "report")]
pub(crate) fn has_an_entry(clause: &Clause) -> bool {
    all().any(|entry| entry.cited() == *clause)
}

/// The clause's own words if they show the rule under this policy, and else generated ones.
pub(crate) fn example(policy: &Policy, rule: Rule) -> Option<ExamplePair> {
    let real = || {
        let clause = policy.clause(rule)?;
        let entry = all().find(|entry| entry.cited() == clause)?;
        let accepted = entry.accepted().find(|label| policy.is_valid(label))?.into();
        Some(ExamplePair {
            accepted,
            rejected: entry.rejected().find(|label| breaks_only(policy, label, rule))?.into(),
        })
    };
    real().or_else(|| ExamplePair::first(policy, rule))
}

/// What is particular to a draft's own clause. The table does not show it.
pub(crate) fn remark(clause: &Clause) -> Option<&'static str> {
    all().find(|entry| entry.cited() == *clause).map(|entry| entry.remark).filter(|remark| !remark.is_empty())
}

/// A draft's note on generating variants, with its clause. It belongs in every export.
pub(crate) fn generation_note(policy: &Policy) -> Option<String> {
    let topic = drafts::VARIANT_GENERATION;
    let entry = all().find(|entry| entry.topics == [topic] && entry.cited().source() == policy.tag())?;
    Some(format!("{}: {} {}", entry.clause, entry.remark, topic.meaning))
}
