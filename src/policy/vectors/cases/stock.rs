//! A table's cases, sorted by their verdicts.

use std::collections::BTreeMap;

use crate::table::Table;
use crate::table::class::Class;
use crate::table::rule::Rule;
use crate::{diagnosis, label};

/// A label that breaks one rule and no other.
#[derive(Clone)]
pub(crate) struct Miss {
    pub(crate) rule: Rule,
    pub(crate) text: String,
}

/// The cases, in groups of those that are alike. A generator chooses a group first, and then a case in it. So a rule with
/// few cases comes up as often as one with many.
#[derive(Clone)]
pub(crate) struct Stock {
    /// By the clause that they test.
    pub(crate) valid: Vec<Vec<String>>,
    /// By their [`Mistake`].
    pub(crate) misses: Vec<Vec<Miss>>,
}

/// A rule, and the last two classes up to the end of its fault.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Mistake {
    rule: Rule,
    classes: Vec<Option<Class>>,
}

impl Stock {
    pub(crate) fn of(table: &Table) -> Self {
        let (mut valid, mut misses) = (BTreeMap::<_, Vec<_>>::new(), BTreeMap::<_, Vec<_>>::new());
        for case in super::all(table) {
            if label::judge(table, &case.label).is_some() {
                valid.entry(case.clause.to_string()).or_default().push(case.label);
            } else if let [only] = diagnosis::rejection(table, &case.label).violations() {
                let classes = case.label[..only.span().end].chars().rev().take(2).map(|it| table.class_of(it));
                let mistake = Mistake { rule: only.rule(), classes: classes.collect() };
                misses.entry(mistake).or_default().push(Miss { rule: only.rule(), text: case.label });
            }
        }
        Stock { valid: valid.into_values().collect(), misses: misses.into_values().collect() }
    }

    /// The labels that break `rule`, in one place.
    pub(crate) fn breaking(&self, rule: Rule) -> impl Iterator<Item = &str> {
        self.misses.iter().flatten().filter(move |miss| miss.rule == rule).map(|miss| &miss.text[..])
    }
}
