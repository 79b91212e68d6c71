//! The place of a fault in a label. Each kind of slip is a function that looks at one.

use crate::table::Table;
use crate::table::class::Class::{self, *};
use crate::table::rule::Rule;
use crate::text::unicode;
use crate::violation::fault::Breach;

/// What a cluster may carry. The matra is first.
pub(super) const MARKS: &[Class] = &[Matra, Anusvara, Chandrabindu, Visarga, Modifier, Addak];

/// The spellings that undo a slip at one fault, likeliest first. It is `None` if the slip does not fit the fault.
pub(super) type Spellings = Option<Vec<String>>;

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
    pub(super) fn new(table: &'a Table, label: &'a str, breach: &Breach) -> Option<Self> {
        let (before, rest) = label.split_at_checked(breach.span.start)?;
        let mut after = rest.chars();
        let found = after.next()?;
        Some(FaultPlace { table, label, rule: breach.fault.rule(), before, found, after: after.as_str() })
    }

    pub(super) fn is(&self, character: char, classes: &[Class]) -> bool {
        self.table.is_of(character, classes)
    }

    /// The label with something else for the character found.
    pub(super) fn with(&self, replacement: impl ToString) -> String {
        [self.before, &replacement.to_string(), self.after].concat()
    }

    /// The label with something else for the character found and the one before it.
    pub(super) fn with_both(&self, replacement: impl ToString) -> String {
        [self.up_to_previous(), &replacement.to_string(), self.after].concat()
    }

    pub(super) fn found_is(&self, class: Class) -> bool {
        self.is(self.found, &[class])
    }

    /// The character before the one found.
    pub(super) fn previous(&self) -> Option<char> {
        self.before.chars().next_back()
    }

    /// The label before that character.
    pub(super) fn up_to_previous(&self) -> &'a str {
        self.before.strip_suffix(|_| true).unwrap_or_default()
    }

    pub(super) fn ends_in_a_consonant(&self, text: &str) -> bool {
        text.ends_with(|c| self.is(c, &[Consonant, Nukta]))
    }

    pub(super) fn is_inside_a_word(&self) -> bool {
        self.before.ends_with(unicode::is_letter_or_mark) && self.after.starts_with(unicode::is_letter_or_mark)
    }

    /// If a mark of this class is at the fault or just before it, this gives the label on each side of that mark.
    pub(super) fn around(&self, class: Class) -> Option<[&'a str; 2]> {
        if self.is(self.found, &[class]) {
            return Some([self.before, self.after]);
        }
        Some([self.before.strip_suffix(|c| self.is(c, &[class]))?, &self.label[self.before.len()..]])
    }

    /// If marks of these classes stand just before the fault, this gives the label before them, and the marks.
    pub(super) fn split_marks(&self, classes: &[Class]) -> Option<(&'a str, &'a str)> {
        let base = self.before.trim_end_matches(|c| self.is(c, classes));
        (base.len() < self.before.len()).then(|| self.before.split_at(base.len()))
    }

    /// If a cluster follows the fault, this gives the cluster, and the rest of the label.
    pub(super) fn split_cluster(&self) -> Option<(&'a str, &'a str)> {
        split_cluster(self.table, self.after)
    }
}

/// The cluster that `text` starts with, and the rest.
pub(super) fn split_cluster<'t>(table: &Table, text: &'t str) -> Option<(&'t str, &'t str)> {
    let after = |text: &'t str, class| text.strip_prefix(|c| table.is_of(c, &[class]));
    let mut rest = after(text, Consonant)?;
    loop {
        rest = after(rest, Nukta).unwrap_or(rest);
        match after(rest, Halant).and_then(|joined| after(joined, Consonant)) {
            Some(further) => rest = further,
            None => return Some(text.split_at(text.len() - rest.len())),
        }
    }
}
