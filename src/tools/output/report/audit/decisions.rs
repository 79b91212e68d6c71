//! What we decided in one language, gathered from its clauses.

use super::document::Document;
use super::examples::Example;
use crate::table::basis::Basis;
use crate::table::clause::Clause;
use crate::tools::explain::Effect;
use crate::tools::output::page::readings::example_of;

pub(super) struct Decision<'a> {
    pub(super) clause: &'a Clause,
    pub(super) text: &'a str,
    /// The name of the contested reading, if it is one.
    pub(super) reading: Option<&'static str>,
    /// There is one if the decision changes a verdict, or which labels collide.
    pub(super) example: Option<Example>,
}

/// A decision on verdicts is left out if it has no example in this language, because it then decides nothing here.
pub(super) fn of<'a>(document: &Document<'a>) -> Vec<Decision<'a>> {
    let policy = document.policy;
    let is_in_its_script = |label: &str| label.contains(|c| policy.is_in_script(c));
    let mut decisions = Vec::<Decision<'a>>::new();
    for entry in document.entries() {
        let clause = &entry.clause;
        for &reading in entry.readings {
            let is_listed = decisions.iter().any(|decision| decision.reading == Some(reading.name()));
            if !is_listed && let Some(label) = example_of(policy, reading) {
                let text = reading.in_force(policy.other_readings());
                let example = Example::judged(policy, &label);
                decisions.push(Decision { clause, text, reading: Some(reading.name()), example: Some(example) });
            }
        }
        for claim in entry.claims.iter().filter(|claim| claim.basis == Basis::Decided) {
            let example = match claim.effect {
                Effect::Wording => None,
                Effect::Contested => continue,
                Effect::Verdict(labels) => {
                    let Some(label) = labels.split(' ').find(|label| is_in_its_script(label)) else { continue };
                    Some(Example::judged(policy, label))
                }
                Effect::Variants(pairs) => {
                    let Some(pair) = pairs.iter().find(|pair| is_in_its_script(pair[0])) else { continue };
                    Some(Example::compared(policy, pair))
                }
            };
            decisions.push(Decision { clause, text: &claim.text, reading: None, example });
        }
    }
    decisions
}
