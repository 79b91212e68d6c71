//! The cases that have been built so far, and what is needed to build more.

use std::collections::{BTreeSet, HashSet};

use super::spelling::Speller;
use crate::label;
use crate::table::Table;
use crate::table::class::Class::{Dash, Digit};
use crate::table::clause::Clause;
use crate::table::language::Language;
use crate::text::dns::MOST_CODE_POINTS;

pub(crate) struct Case {
    pub(crate) label: String,
    pub(crate) clause: Clause,
    /// A few words on what it tests.
    pub(crate) tests: String,
}

pub(super) struct Cases<'t> {
    pub(super) table: &'t Table,
    /// The five drafts. A validator may have taken a limit or a variant row from the wrong one.
    pub(super) drafts: Vec<Table>,
    pub(super) speller: Speller<'t>,
    pub(super) all: Vec<Case>,
    seen: HashSet<String>,
}

impl<'t> Cases<'t> {
    pub(super) fn new(table: &'t Table) -> Self {
        let drafts = Language::ALL.iter().map(|language| language.table()).collect();
        Cases { table, drafts, speller: Speller::new(table), all: Vec::new(), seen: HashSet::new() }
    }

    /// Adds a case, unless its label has one already. `label` is `None` if the table lacks a class that the case needs.
    pub(super) fn add(&mut self, label: Option<String>, clause: &Clause, tests: String) {
        let Some(label) = label else { return };
        if !self.seen.insert(label.clone()) {
            return;
        }
        // Only `IDN-label` admits a digit or a hyphen, so a label that has one tests that production.
        let has_one = label.contains(|c| self.table.is_of(c, &[Digit, Dash]));
        let clause = if has_one { self.table.grammar_clause() } else { clause.clone() };
        self.all.push(Case { label, clause, tests: self.table.in_its_own_words(&tests) });
    }

    pub(super) fn is_valid(&self, label: &str) -> bool {
        label::judge(self.table, label).is_some()
    }

    /// The numbers one under, at and one over a limit, as this table and each draft sets it.
    pub(super) fn beside(&self, limit_of: impl Fn(&Table) -> Option<usize>) -> BTreeSet<usize> {
        let mut numbers = BTreeSet::new();
        for limit in self.drafts.iter().chain([self.table]).filter_map(limit_of) {
            let limit = limit.min(MOST_CODE_POINTS);
            numbers.extend(limit.saturating_sub(1).max(1)..=limit + 1);
        }
        numbers
    }
}
