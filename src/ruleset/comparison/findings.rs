//! A comparison: its differences, and what they prove.

use std::fmt;

use super::difference::{Difference, Example, Subject, Which, WordTotals};
use super::side::Side;
use super::walk::Coverage;
use crate::table::rule::Rule;
use crate::text::prose;
use crate::text::unicode::Visible;

/// The result of [`compare`](super::compare). It prints as its [finding](Comparison::finding), and the totals of any words.
#[derive(Clone, Debug)]
pub struct Comparison<'a> {
    pub(super) sides: [Side<'a>; 2],
    pub(super) differences: Vec<Difference>,
    pub(super) coverage: Coverage,
    pub(super) words: Option<WordTotals>,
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

impl<'a> Comparison<'a> {
    /// One of the two that were compared.
    pub fn side(&self, which: Which) -> Side<'a> {
        self.sides[which as usize]
    }

    /// A side's name, safe to show. If both have the same one, `A` or `B` is added.
    pub fn name(&self, which: Which) -> String {
        let name = Visible(self.side(which).name());
        if self.sides[0].name() == self.sides[1].name() { format!("{name} ({which:?})") } else { name.to_string() }
    }

    /// The result in one sentence.
    pub fn finding(&self) -> String {
        let verdicts = self.differences.iter().filter(|difference| difference.rule().is_some()).count();
        let found = match self.differences.len() {
            0 => "No difference was found".into(),
            all => format!(
                "{}: {verdicts} in verdicts and {} in variants",
                prose::count(all, "difference"),
                all - verdicts
            ),
        };
        match self.coverage.bound {
            Some(bound) => {
                format!("{found}, in a search that is complete only up to {}.", prose::count(bound, "code point"))
            }
            None => found + ".",
        }
    }

    /// The differences: verdicts before variants, or the largest first once words have been counted.
    pub fn differences(&self) -> &[Difference] {
        &self.differences
    }

    /// How much the search has covered.
    pub fn coverage(&self) -> Coverage {
        self.coverage
    }

    /// The verdicts on a list, once [it has been counted](Self::count_words).
    pub fn words(&self) -> Option<WordTotals> {
        self.words
    }

    /// What the search proves and what it does not, in sentences.
    pub fn claims(&self) -> Vec<String> {
        let Coverage { code_points, classes, states, bound, .. } = self.coverage;
        let but =
            if self.differences.iter().any(|it| it.rule().is_some()) { "except for the rules above, " } else { "" };
        let extent = match bound {
            None => format!("It was complete: {but}the two accept the same labels, at every length."),
            Some(bound) => format!(
                "It was cut short, and its bound is {}: {but}the two accept the same labels up to that length, and \
                 longer ones may differ in other ways.",
                prose::count(bound, "code point"),
            ),
        };
        let mut claims = vec![
            format!(
                "The search visited {} of the two sides, over {} in {classes} classes that both treat alike. {extent}",
                prose::count(states, "state"),
                prose::count(code_points, "code point"),
            ),
            "Each variant mapping was tried in every context in which only one side applies it, one replacement at a \
             time. A pair that only several replacements together make valid is not searched for."
                .into(),
            "Every example was confirmed by running both sides. Dispositions other than invalid are not told apart, \
             and neither scopes nor ccTLDs are compared."
                .into(),
        ];
        if self.sides.iter().any(|side| matches!(side, Side::Policy(_))) {
            claims.push(
                "A draft's states are those of its export. Its grammar was run at each step between states, which \
                 tests that the two agree and does not prove it."
                    .into(),
            );
        }
        claims
    }
}

impl fmt::Display for Comparison<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.finding())?;
        let Some(words @ WordTotals { both, only_a, only_b, neither }) = self.words else { return Ok(()) };
        let [a, b] = [Which::A, Which::B].map(|which| self.name(which));
        let total = prose::count(words.total(), "different word");
        write!(f, "\n{total}: both accept {both}, only {a} {only_a}, only {b} {only_b}, and neither {neither}.")
    }
}
