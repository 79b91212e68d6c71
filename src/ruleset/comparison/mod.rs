//! How two policies or rulesets behave differently, found by a search of their states.
//!
//! ```
//! use bharat_idn::Language;
//! use bharat_idn::ruleset::{compare, comparison::Which};
//!
//! let comparison = compare(Language::Hindi.policy(), Language::Sanskrit.policy())?;
//! let limit = comparison.differences().iter().find(|it| it.rule() == Some("cluster-limit")).unwrap();
//! assert_eq!((limit.only_in, &*limit.shortest.label), (Which::B, "क्क्क्क्क"));
//! # Ok::<(), bharat_idn::ruleset::comparison::CompareError>(())
//! ```

mod contexts;
mod difference;
mod letters;
mod machine;
mod pairs;
mod side;
mod verdicts;
mod walk;
mod words;

pub use difference::{Difference, Example, Subject, Which};
pub use side::Side;
pub use words::WordTotals;

use std::borrow::Cow;
use std::cell::Cell;
use std::fmt;

use super::model::Model;
use super::run::prefix::{Follower, Question};
use super::write::{self, LgrError};
use super::{Ruleset, RulesetError};
use crate::text::prose;
use crate::text::unicode::Visible;
use letters::{Letters, MOST_CLASSES, MOST_CODE_POINTS};
use machine::Machine;

/// Why two sides cannot be compared.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum CompareError {
    /// A policy's states come from its export, and this table has none.
    #[error("the policy has no exact ruleset, so its states cannot be searched: {0}")]
    Export(#[from] LgrError),
    /// A policy's export is past the reader's limits.
    #[error("the policy's ruleset cannot be run: {0}")]
    Read(#[from] RulesetError),
    /// The repertoires are too large.
    #[error(
        "the two sides have over {MOST_CODE_POINTS} code points, or tell over {MOST_CLASSES} classes of them apart"
    )]
    TooLarge,
}

/// How much a search has covered.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Coverage {
    /// How many code points the two sides have between them.
    pub code_points: usize,
    /// Into how many classes those fall, that both treat alike.
    pub classes: usize,
    /// How many states were visited.
    pub states: usize,
    /// How many steps were tried from them.
    pub steps: usize,
    /// If the search was cut short: it is complete only for labels of up to this many code points.
    pub bound: Option<usize>,
}

/// The result of [`compare`]. It prints as its [finding](Comparison::finding), and the totals of any words.
#[derive(Clone, Debug)]
pub struct Comparison<'a> {
    sides: [Side<'a>; 2],
    differences: Vec<Difference>,
    coverage: Coverage,
    words: Option<WordTotals>,
}

/// What the walks of one comparison share.
struct Search<'s> {
    letters: &'s Letters,
    work_left: &'s Cell<usize>,
    models: [&'s Model; 2],
    /// For each side, whether a label is valid.
    valid: [Machine<'s, Follower<'s>>; 2],
}

impl Search<'_> {
    fn spell(&self, letters: &[usize]) -> String {
        letters.iter().map(|&letter| self.letters.character(letter)).collect()
    }
}

/// Finds the shortest label for each rule by which one side rejects what the other accepts, and the
/// shortest pair for each mapping that makes variants on one side alone. Each is confirmed by running both.
///
/// [`Comparison::claims`] says what finding nothing more proves.
///
/// # Errors
///
/// A policy has no exact export, or the repertoires are too large.
pub fn compare<'a>(a: impl Into<Side<'a>>, b: impl Into<Side<'a>>) -> Result<Comparison<'a>, CompareError> {
    let sides = [a.into(), b.into()];
    let [a, b] = sides.map(|side| match side {
        Side::Policy(policy) => Ok::<_, CompareError>(Cow::Owned(Ruleset::from_xml(&write::lgr(policy)?)?)),
        Side::Ruleset(ruleset) => Ok(Cow::Borrowed(ruleset)),
    });
    let (a, b) = (a?, b?);
    let models = [&a.model, &b.model];
    let letters = Letters::new(models)?;
    let code_points = letters.classes.iter().map(Vec::len).sum();
    let coverage = Coverage { code_points, classes: letters.len(), ..Coverage::default() };
    let mut comparison = Comparison { sides, differences: Vec::new(), coverage, words: None };

    let work_left = &Cell::new(machine::WORK);
    let valid = models.map(|model| Machine::new(Follower::new(model, Question::Valid), &letters, work_left));
    let mut search = Search { letters: &letters, work_left, models, valid };
    search.verdicts(&mut comparison);
    search.pairs(&mut comparison);
    comparison.sort();
    Ok(comparison)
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
        let but = if self.differences.iter().any(|it| it.rule().is_some()) { "but for the rules above, " } else { "" };
        let extent = match bound {
            None => format!("It had no bound: {but}the two accept the same labels, at every length."),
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
