//! Conformance vectors: labels with their verdicts, for testing another validator.

pub(crate) mod cases;

use crate::table::Table;
use crate::table::clause::Clause;
use crate::table::reading::Reading;
use crate::table::rule::Rule;
use crate::text::dns;
use crate::tree::Label;
use crate::variant::{self, variants::Variants};
use crate::{diagnosis, label};
use cases::Case;

/// A label, and what a validator should say about it. [`Policy::vectors`](crate::Policy::vectors) gives them.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Vector {
    /// The exact text to judge. It may be empty, or not in NFC.
    pub label: String,
    /// What [`Policy::is_valid`](crate::Policy::is_valid) says.
    pub valid: bool,
    /// The clause that the vector tests. For a rejected label, it is the clause of the first violation.
    pub clause: Clause,
    /// The rule of a rejected label's first violation. One clause can hold several rules.
    #[cfg_attr(feature = "serde", serde(default))]
    pub rule: Option<Rule>,
    /// A few words on what it tests, such as "a nukta after a matra, inside a label".
    pub tests: String,
    /// The contested readings that would reverse the verdict. Skip the vector if you read one of them differently.
    pub readings: Vec<Reading>,
    /// The forms of a valid label.
    #[cfg_attr(feature = "serde", serde(flatten))]
    pub forms: Option<Forms>,
}

/// What follows from a valid label.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Forms {
    /// The label as the DNS holds it.
    pub ascii: String,
    /// Its aksharas, digits and hyphens.
    pub aksharas: Vec<String>,
    /// Its [index label](crate::Policy::index_label).
    pub index: String,
    /// All its [variants](crate::Policy::variants).
    pub variants: Vec<String>,
}

/// Only a table whose limit on variants is far above the drafts' has a case with more.
const MOST_VARIANTS: usize = 1000;

/// `readings` gives the contested readings that decide a label's verdict.
pub(crate) fn of(table: &Table, readings: impl Fn(&str) -> Vec<Reading>) -> Vec<Vector> {
    let mut vectors = Vec::new();
    for Case { label, clause, tests } in cases::all(table) {
        let readings = readings(&label);
        if let Some(tree) = label::judge(table, &label) {
            let Some(forms) = Forms::of(table, &tree) else { continue };
            vectors.push(Vector {
                label: label.clone(),
                valid: true,
                clause,
                rule: None,
                tests,
                readings,
                forms: Some(forms),
            });
        } else {
            let first = diagnosis::rejection(table, &label).into_violations().remove(0);
            let (clause, rule) = (first.clause().clone(), Some(first.rule()));
            vectors.push(Vector { label: label.clone(), valid: false, clause, rule, tests, readings, forms: None });
        }
    }
    vectors
}

impl Forms {
    /// There are none if the variants are too many to list in full.
    fn of(table: &Table, tree: &Label<'_>) -> Option<Self> {
        let mut all = Variants::new(table, tree);
        let variants: Vec<String> = all.by_ref().take(MOST_VARIANTS + 1).collect();
        (variants.len() <= MOST_VARIANTS && !all.gave_up()).then_some(Forms {
            ascii: dns::encode(tree.as_str())?,
            aksharas: tree.aksharas().iter().map(|akshara| akshara.as_str().into()).collect(),
            index: variant::index_label(table, tree),
            variants,
        })
    }
}
