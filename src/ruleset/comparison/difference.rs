//! What a comparison finds.

use super::Comparison;
use crate::table::rule::Rule;

/// One of the two sides.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "lowercase"))]
pub enum Which {
    /// The first.
    A,
    /// The second.
    B,
}

impl Which {
    /// The other one.
    #[must_use]
    pub fn other(self) -> Which {
        if self == Which::A { Which::B } else { Which::A }
    }
}

/// One way in which the two sides behave differently.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Difference {
    /// The side that accepts the examples, or that makes them variants.
    pub only_in: Which,
    /// What it is about.
    pub subject: Subject,
    /// The shortest example that was found.
    pub shortest: Example,
    /// The first word of the list that it decides.
    pub word: Option<Example>,
    /// How many words it decides, once [a list has been counted](Comparison::count_words).
    pub words: Option<usize>,
}

/// What a [`Difference`] is about.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Subject {
    /// The other side rejects labels by one rule.
    #[non_exhaustive]
    Verdict {
        /// The rule, as [`Violation::rule_name`](crate::Violation::rule_name) gives it.
        rule: String,
        /// For `repertoire`: every code point that stands in such a label and that the other side lacks there.
        code_points: Vec<char>,
    },
    /// The other side does not make labels variants that differ by one replacement.
    #[non_exhaustive]
    Variant {
        /// What is replaced.
        source: String,
        /// What takes its place.
        target: String,
        /// Whether the other side has this mapping too, in other contexts.
        is_shared: bool,
    },
}

/// A label, or a pair of labels, on which both sides have been run.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Example {
    /// The label.
    pub label: String,
    /// Its variant on one side, for a difference in variants.
    pub variant: Option<String>,
    reasons: [String; 2],
}

impl Example {
    /// What a side does with it and why, in words that follow the side's name: `rejects it: …`.
    pub fn reason(&self, side: Which) -> &str {
        &self.reasons[side as usize]
    }
}

impl Difference {
    /// A word of the list if there is one, and else the shortest example.
    pub fn example(&self) -> &Example {
        self.word.as_ref().unwrap_or(&self.shortest)
    }

    /// For `repertoire`, the code points that the other side lacks.
    pub fn code_points(&self) -> &[char] {
        if let Subject::Verdict { code_points, .. } = &self.subject { code_points } else { &[] }
    }

    /// For a difference of verdicts, the rule by which the other side rejects.
    pub fn rule(&self) -> Option<&str> {
        if let Subject::Verdict { rule, .. } = &self.subject { Some(rule) } else { None }
    }
}

impl Comparison<'_> {
    /// Runs both sides. If only `only_in` accepts the label, it is filed under each rule that it breaks, and
    /// the places of those differences are given.
    pub(super) fn note_verdict(&mut self, only_in: Which, label: &str) -> Vec<usize> {
        if !self.side(only_in).is_valid(label) {
            return Vec::new();
        }
        let mut violations = self.side(only_in.other()).violations(label);
        // What else is wrong beside a code point that a side lacks says nothing about its other rules.
        if violations.iter().any(|violation| violation.rule() == Rule::Repertoire) {
            violations.retain(|violation| violation.rule() == Rule::Repertoire);
        }
        violations.iter().map(|violation| self.file_under(only_in, violation.rule_name(), label)).collect()
    }

    fn file_under(&mut self, only_in: Which, rule: &str, label: &str) -> usize {
        let Some(place) = self.differences.iter().position(|it| it.only_in == only_in && it.rule() == Some(rule))
        else {
            let subject = Subject::Verdict { rule: rule.into(), code_points: Vec::new() };
            self.push(only_in, subject, self.verdict_example(label));
            return self.differences.len() - 1;
        };
        if label.chars().count() < self.differences[place].shortest.label.chars().count() {
            self.differences[place].shortest = self.verdict_example(label);
        }
        place
    }

    pub(super) fn note_pair(&mut self, only_in: Which, subject: Subject, label: String, variant: String) {
        if let Subject::Variant { source, target, .. } = &subject {
            let example = self.pair_example(label, variant, [source, target]);
            self.push(only_in, subject, example);
        }
    }

    fn push(&mut self, only_in: Which, subject: Subject, shortest: Example) {
        self.differences.push(Difference { only_in, subject, shortest, word: None, words: None });
    }

    pub(super) fn verdict_example(&self, label: &str) -> Example {
        Example { label: label.into(), variant: None, reasons: self.sides.map(|side| side.on_label(label)) }
    }

    pub(super) fn pair_example(&self, label: String, variant: String, replacement: [&str; 2]) -> Example {
        let reasons = self.sides.map(|side| side.on_pair(&label, &variant, replacement));
        Example { label, variant: Some(variant), reasons }
    }

    /// The most words first. Then verdicts before variants, the first side's first, and the repertoire before rules.
    pub(super) fn sort(&mut self) {
        for difference in &mut self.differences {
            difference.words = self.words.map(|_| difference.words.unwrap_or(0));
        }
        self.differences.sort_by_key(|it| {
            (std::cmp::Reverse(it.words), it.rule().is_none(), it.only_in, it.rule() != Some(Rule::Repertoire.name()))
        });
    }
}
