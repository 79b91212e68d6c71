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

use super::entry::Entry;
use super::generated::{ExamplePair, breaks_only};
use super::topics::drafts;
use crate::policy::Policy;
use crate::table::clause::Clause;
use crate::table::rule::Rule;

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
