//! What `bharat_idn.strategies` draws from: the library's generator, on bytes that Hypothesis chooses.

use arbitrary::Unstructured;
use bharat_idn::{Policy, generate};
use pyo3::prelude::*;

use crate::policy;

record! {
    /// A label that breaks one rule, and no other.
    NearMiss { label: String, rule: String, clause: String, }
}

/// A part of a valid label that is itself valid. `end` and `length` are as for [`part`].
#[pyfunction]
pub(crate) fn _valid_label(policy: &policy::Policy, choices: &[u8], end: usize, length: usize) -> String {
    let policy = policy.0.policy();
    let whole = generate::valid_label_from(policy, &mut Unstructured::new(choices));
    part(&whole, end, length, |label| policy.is_valid(label)).into()
}

/// The same for a near miss, whose part breaks the same rule.
#[pyfunction]
pub(crate) fn _near_miss(policy: &policy::Policy, choices: &[u8], end: usize, length: usize) -> NearMiss {
    let policy = policy.0.policy();
    let whole = generate::near_miss_from(policy, &mut Unstructured::new(choices));
    let rule_of = |label: &str| near_miss(policy, label).map(|miss| miss.rule);
    let rule = rule_of(&whole);
    near_miss(policy, part(&whole, end, length, |label| rule_of(label) == rule)).expect("a near miss breaks one rule")
}

fn near_miss(policy: &Policy, label: &str) -> Option<NearMiss> {
    let rejection = policy.parse(label).err()?;
    let first = rejection.violations().first()?;
    let breaks_one_rule = rejection.violations().iter().all(|violation| violation.rule() == first.rule());
    breaks_one_rule.then(|| NearMiss {
        label: label.into(),
        rule: first.rule_name().into(),
        clause: first.clause().to_string(),
    })
}

/// The last `length` of the first `end` characters, and as many more as the part needs to keep its promise. So a
/// smaller number never gives a longer part, which is what Hypothesis relies on when it shrinks.
fn part(label: &str, end: usize, length: usize, keeps: impl Fn(&str) -> bool) -> &str {
    let mut starts = label.char_indices().skip(end).map(|(at, _)| &label[..at]);
    let start = starts.find(|start| keeps(start)).unwrap_or(label);
    let mut ends = start.char_indices().rev().skip(length.saturating_sub(1)).map(|(at, _)| &start[at..]);
    ends.find(|end| keeps(end)).unwrap_or(start)
}
