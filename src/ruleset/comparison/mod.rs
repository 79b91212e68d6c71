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
mod findings;
mod letters;
mod machine;
mod pairs;
mod search;
mod side;
mod verdicts;
mod walk;
mod words;

pub use difference::{Difference, Example, Subject, Which, WordTotals};
pub use findings::Comparison;
pub use side::Side;
pub use walk::Coverage;

use std::borrow::Cow;
use std::cell::Cell;

use super::run::prefix::{Follower, Question};
use super::write::{self, error::LgrError};
use super::{Ruleset, RulesetError};
use letters::{Letters, MOST_CLASSES, MOST_CODE_POINTS};
use machine::Machine;
use search::Search;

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
    let letters = Letters::new(models).ok_or(CompareError::TooLarge)?;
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
