//! The place of a fault, as a slip sees it.

use crate::table::Table;
use crate::table::class::Class::{self, *};
use crate::table::rule::Rule;
use crate::violation::Violation;

/// A fault, with the label on each side of its first character.
pub(super) struct FaultPlace<'a> {
    pub(super) table: &'a Table,
    pub(super) label: &'a str,
    pub(super) rule: Rule,
    pub(super) before: &'a str,
    pub(super) found: char,
    pub(super) after: &'a str,
}

impl<'a> FaultPlace<'a> {
    pub(super) fn new(table: &'a Table, label: &'a str, violation: &Violation) -> Option<Self> {
        let (before, rest) = label.split_at_checked(violation.span().start)?;
        let mut after = rest.chars();
        let found = after.next()?;
        Some(FaultPlace { table, label, rule: violation.rule(), before, found, after: after.as_str() })
    }

    pub(super) fn is(&self, character: char, classes: &[Class]) -> bool {
        self.table.is_of(character, classes)
    }

    /// The label with something else for the character found.
    pub(super) fn with(&self, replacement: impl ToString) -> String {
        [self.before, &replacement.to_string(), self.after].concat()
    }

    pub(super) fn previous(&self) -> Option<char> {
        self.before.chars().next_back()
    }

    pub(super) fn up_to_previous(&self) -> &'a str {
        self.before.strip_suffix(|_| true).unwrap_or_default()
    }

    /// The label on each side of a mark of this class that is at the fault or just before it.
    pub(super) fn around(&self, class: Class) -> Option<[&'a str; 2]> {
        if self.is(self.found, &[class]) {
            return Some([self.before, self.after]);
        }
        Some([self.before.strip_suffix(|c| self.is(c, &[class]))?, &self.label[self.before.len()..]])
    }

    /// What is before the fault, split where its last marks of these classes begin.
    pub(super) fn split_marks(&self, classes: &[Class]) -> Option<(&'a str, &'a str)> {
        let base = self.before.trim_end_matches(|c| self.is(c, classes));
        (base.len() < self.before.len()).then(|| self.before.split_at(base.len()))
    }

    /// What is after the fault, split where the cluster that it starts with ends.
    pub(super) fn split_cluster(&self) -> Option<(&'a str, &'a str)> {
        let mut rest = self.after.strip_prefix(|c| self.is(c, &[Consonant]))?;
        loop {
            rest = rest.trim_start_matches(|c| self.is(c, &[Nukta]));
            let joined = rest.strip_prefix(|c| self.is(c, &[Halant]));
            match joined.and_then(|text| text.strip_prefix(|c| self.is(c, &[Consonant]))) {
                Some(further) => rest = further,
                None => return Some(self.after.split_at(self.after.len() - rest.len())),
            }
        }
    }
}
