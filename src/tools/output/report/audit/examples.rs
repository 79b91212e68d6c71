//! Example words, as they are judged when the document is made.

use std::collections::BTreeSet;

use crate::policy::Policy;
use crate::table::basis::Basis;
use crate::text::prose;
use crate::tools::explain::{Explanation, clauses};
use crate::tools::name::checker::Checker;

pub(super) struct Example {
    pub(super) labels: Vec<String>,
    pub(super) is_accepted: bool,
    pub(super) verdict: String,
    pub(super) spelt_out: Option<String>,
}

impl Example {
    pub(super) fn judged(policy: &Policy, label: &str) -> Self {
        let checker = Checker::only(policy);
        let verdict = checker.check(label);
        let clauses = prose::all(BTreeSet::from_iter(verdict.violations().iter().map(|it| it.clause())));
        let is_accepted = verdict.is_valid();
        let is_ours = verdict.violations().iter().all(|it| it.basis() == Basis::Decided);
        let rejected =
            if is_ours { format!("rejected by our decision at {clauses}") } else { format!("rejected by {clauses}") };
        Example {
            labels: vec![label.into()],
            spelt_out: if is_accepted { None } else { clauses::spelt_out(policy, label) },
            is_accepted,
            verdict: if is_accepted { "accepted".into() } else { rejected },
        }
    }

    pub(super) fn compared(policy: &Policy, labels: &[&str]) -> Self {
        let is_accepted = labels.windows(2).all(|pair| policy.are_variants(pair[0], pair[1]));
        Example {
            labels: labels.iter().map(|&label| label.into()).collect(),
            spelt_out: None,
            is_accepted,
            verdict: if is_accepted { "variants" } else { "not variants" }.into(),
        }
    }
}

pub(super) fn of(policy: &Policy, entry: &Explanation) -> Vec<Example> {
    let mut examples = Vec::new();
    for label in entry.accepted.iter().chain(&entry.rejected) {
        examples.push(Example::judged(policy, label));
    }
    for pair in &entry.generated {
        examples.extend([Example::judged(policy, &pair.accepted), Example::judged(policy, &pair.rejected)]);
    }
    for labels in &entry.variants {
        examples.push(Example::compared(policy, labels));
    }
    examples
}
