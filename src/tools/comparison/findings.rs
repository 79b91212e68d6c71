//! A comparison: its differences, and what they prove.

use std::collections::HashMap;
use std::fmt;

use super::difference::{Difference, Kind, Which, WordTotals};

use super::walk::Coverage;
use crate::text::prose;
use crate::text::unicode::Visible;
use crate::tools::digest;
use crate::tools::judge::Judge;

/// The result of [`compare`](super::compare). It prints as its [finding](Comparison::finding), and the totals of any words.
#[derive(Clone, Debug)]
pub struct Comparison<'a> {
    pub(super) sides: [Judge<'a>; 2],
    pub(super) differences: Vec<Difference>,
    /// The place of each difference in `differences`. The key is its kind, and the source and target of any mapping.
    pub(super) places: HashMap<(Kind, Vec<String>), usize>,
    pub(super) coverage: Coverage,
    pub(super) words: Option<WordTotals>,
    /// How many different words the differences of each kind decide.
    pub(super) words_by_kind: HashMap<Kind, usize>,
    /// The SHA-256 of the file of words.
    list: Option<String>,
}

impl<'a> Comparison<'a> {
    pub(super) fn new(sides: [Judge<'a>; 2], coverage: Coverage) -> Self {
        Comparison {
            sides,
            differences: Vec::new(),
            places: HashMap::new(),
            coverage,
            words: None,
            words_by_kind: HashMap::new(),
            list: None,
        }
    }

    pub(super) fn has_a_policy(&self) -> bool {
        self.sides.iter().any(|side| side.policy().is_some())
    }

    /// The differences by kind, with the most words first.
    #[cfg(feature = "report")]
    pub(crate) fn groups(&self) -> Vec<super::difference::Group<'_>> {
        let mut groups: Vec<super::difference::Group<'_>> = Vec::new();
        for difference in &self.differences {
            let kind = Kind::of(difference);
            match groups.iter_mut().find(|group| group.kind == kind) {
                Some(group) => group.differences.push(difference),
                None => {
                    let words = self.words.map(|_| self.words_by_kind.get(&kind).copied().unwrap_or(0));
                    groups.push(super::difference::Group { kind, differences: vec![difference], words });
                }
            }
        }
        groups.sort_by_key(|group| std::cmp::Reverse(group.words));
        groups
    }

    /// One of the two that were compared.
    pub fn side(&self, which: Which) -> Judge<'a> {
        self.sides[which as usize]
    }

    /// A side's name, safe to show. If both have the same one, `A` or `B` is added.
    pub fn name(&self, which: Which) -> String {
        let name = Visible(self.side(which).name());
        if self.sides[0].name() == self.sides[1].name() { format!("{name} ({which:?})") } else { name.to_string() }
    }

    /// Whether the search covered labels of every length. If it did not, the two may differ in ways that it did not
    /// find.
    pub fn is_complete(&self) -> bool {
        self.coverage.bound.is_none()
    }

    /// The result in a sentence or two.
    pub fn finding(&self) -> String {
        let count = |is_of: fn(&Difference) -> bool| self.differences.iter().filter(|it| is_of(it)).count();
        let (verdicts, dispositions) = (count(|it| it.rule().is_some()), count(|it| it.dispositions().is_some()));
        let variants = self.differences.len() - verdicts - dispositions;
        let mut kinds = vec![format!("{verdicts} in verdicts"), format!("{variants} in variants")];
        if dispositions > 0 {
            kinds.push(format!("{dispositions} in dispositions"));
        }
        let found = format!("{}: {}.", prose::count(self.differences.len(), "difference"), prose::all(kinds));
        match (self.differences.is_empty(), self.coverage.bound.map(|bound| prose::count(bound, "code point"))) {
            (true, None) => "No difference was found.".into(),
            (false, None) => found,
            (true, Some(bound)) => format!(
                "It is not known whether the two differ. The search was cut short, and they agree on labels of up to {bound}."
            ),
            (false, Some(bound)) => format!(
                "{found} The search was cut short, so labels of more than {bound} may differ in other ways too."
            ),
        }
    }

    /// Records the bytes of the file whose words are counted, so that reports can give its SHA-256.
    pub fn set_word_file(&mut self, bytes: &[u8]) {
        self.list = Some(digest::sha256(bytes));
    }

    /// What made the comparison, in sentences: the version of this crate, and the SHA-256 of each file.
    pub fn provenance(&self) -> Vec<String> {
        let mut sentences = vec![format!("This report was made by bharat-idn {}.", env!("CARGO_PKG_VERSION"))];
        for which in [Which::A, Which::B] {
            if let Judge::Ruleset(ruleset) = self.side(which) {
                sentences.push(format!("The SHA-256 of {} is {}.", self.name(which), ruleset.sha256()));
            }
        }
        if let Some(digest) = &self.list {
            sentences.push(format!("The SHA-256 of the list of words is {digest}."));
        }
        sentences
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
        let but = if self.differences.is_empty() { "" } else { "except for the differences above, " };
        let agree = "the two accept the same labels, make the same variants, and give them the same dispositions";
        let extent = match bound.map(|bound| prose::count(bound, "code point")) {
            None => format!("It was complete: {but}{agree}."),
            Some(bound) => {
                format!("It was cut short, and its bound is {bound}: on labels up to that length, {but}{agree}.")
            }
        };
        let mut claims = vec![
            format!(
                "The search visited {} of the two sides, over {} in {classes} class{} that both treat alike. {extent}",
                prose::count(states, "state"),
                prose::count(code_points, "code point"),
                if classes == 1 { "" } else { "es" },
            ),
            "Variants were tried with any number of replacements. Every example was confirmed by running both sides. \
             Neither scopes nor ccTLDs are compared."
                .into(),
        ];
        if self.has_a_policy() {
            claims.extend([
                "No draft says what a registry does with a variant. That it is blocked is our decision.".into(),
                "A policy's states are those of its export. Its grammar was run at each step between states, which \
                 tests that the two agree and does not prove it."
                    .into(),
            ]);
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
