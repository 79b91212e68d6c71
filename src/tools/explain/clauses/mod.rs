//! Each clause with its examples: the one source for `explain`, the exports and the grammar notes.
//!
//! The examples are real words, or real words with one mistake. Most come from public word lists. They are
//! model-labelled, and the tests hold each to its verdict.

mod gujarati;
mod hindi;
mod maithili;
mod punjabi;
mod rfcs;
mod sanskrit;

use super::account::Account;
use super::claim::Claim;
use super::evidence;
use super::topics::drafts;
use crate::policy::Policy;
use crate::table::basis::Basis;
use crate::table::clause::Clause;
use crate::table::rule::Rule;
use crate::text::prose;
use crate::text::unicode::{self, Shown};

pub(super) fn all() -> impl Iterator<Item = &'static Account> {
    [hindi::CLAUSES, sanskrit::CLAUSES, maithili::CLAUSES, gujarati::CLAUSES, punjabi::CLAUSES, rfcs::CLAUSES]
        .into_iter()
        .flatten()
}

#[cfg(feature = "report")]
pub(crate) fn has_an_account(clause: &Clause) -> bool {
    all().any(|account| account.cited() == *clause)
}

/// Two labels that differ in whether they keep one rule.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct ExamplePair {
    /// It is valid.
    pub accepted: String,
    /// It breaks that rule and no other.
    pub rejected: String,
}

/// The clause's own words if they show the rule under this policy, and else generated ones.
pub(crate) fn example(policy: &Policy, rule: Rule) -> Option<ExamplePair> {
    let real = || {
        let clause = policy.clause(rule)?;
        let account = all().find(|account| account.cited() == clause)?;
        let accepted = account.accepted().find(|label| policy.is_valid(label))?.into();
        Some(ExamplePair {
            accepted,
            rejected: account.rejected().find(|label| policy.breaks_only(label, rule))?.into(),
        })
    };
    let generated = || {
        // The table's own letters show a rule best, and the empty label shows nothing.
        let has_other_letters = |label: &str| label.chars().any(|c| policy.class_of(c).is_none());
        let breaking = policy.stock().breaking(rule).filter(|label| label.contains(char::is_alphabetic));
        let rejected = breaking.min_by_key(|label| (has_other_letters(label), label.len()))?;
        let distance = |label: &&String| (strsim::levenshtein(label, rejected), label.len().abs_diff(rejected.len()));
        let accepted = policy.stock().valid.iter().flatten().min_by_key(distance)?;
        Some(ExamplePair { accepted: accepted.clone(), rejected: rejected.into() })
    };
    real().or_else(generated)
}

/// The syllable at fault, one character at a time. A mistake is often drawn just like the right spelling.
pub(crate) fn spelt_out(policy: &Policy, label: &str) -> Option<String> {
    if label.contains('.') {
        return None;
    }
    let fault = policy.parse(label).err()?.violations()[0].span();
    let syllable = policy.segments(label).filter(|it| it.span.overlaps(fault)).map(|it| it.text).collect::<String>();
    let characters = syllable.chars().map(|it| Shown(&it.to_string()).to_string());
    Some(format!("{} ({})", prose::joined(characters, " + "), unicode::hex(&syllable)))
}

/// What is particular to a draft's own clause, and the evidence on it. The table shows neither.
pub(crate) fn remarks(clause: &Clause) -> Vec<Claim> {
    let Some(account) = all().find(|account| account.cited() == *clause) else { return Vec::new() };
    account.remark.claims().chain(evidence::on_clause(account.clause)).collect()
}

/// A draft's note on generating variants. It belongs in every export.
pub(crate) struct GenerationNote {
    pub(crate) clause: Clause,
    /// What the draft says, and what we make of it.
    pub(crate) claims: Vec<Claim>,
}

pub(crate) fn generation_note(policy: &Policy) -> Option<GenerationNote> {
    let topic = drafts::VARIANT_GENERATION;
    let account =
        all().find(|account| account.topics == [topic] && account.cited().source() == policy.cite("6").source())?;
    let stated = account.remark.claims().filter(|claim| claim.basis == Basis::Stated);
    Some(GenerationNote { clause: account.cited(), claims: stated.chain(topic.says.claims()).collect() })
}

impl GenerationNote {
    /// Each sentence after the clause and its basis.
    pub(crate) fn lines(&self) -> impl Iterator<Item = String> {
        self.claims.iter().map(|claim| format!("{} {claim}", self.clause))
    }
}
