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

mod deriver;
pub(crate) mod difference;
mod findings;
mod letters;
mod machine;
mod noting;
mod pairs;
mod registrable;
mod search;
pub(crate) mod side;
mod verdicts;
mod walk;
mod words;

pub use difference::{Difference, Example, Form, Subject, Which, WordTotals};
pub use findings::Comparison;
pub use side::Side;
pub use walk::Coverage;

use std::cell::Cell;

use super::error::LgrError;
use super::{Ruleset, RulesetError, write};
use letters::{Letters, MOST_CLASSES, MOST_CODE_POINTS};
use search::Search;
use walk::{ROUNDS, Round};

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

/// Finds the labels that only one side accepts, the pairs that only one makes variants, and the labels and variants
/// to which the two give different dispositions. Each example is confirmed by running both.
///
/// An empty result shows that the two behave alike only if the search [was complete](Comparison::is_complete).
///
/// # Errors
///
/// A policy has no exact export, or the repertoires are too large.
pub fn compare<'a>(a: impl Into<Side<'a>>, b: impl Into<Side<'a>>) -> Result<Comparison<'a>, CompareError> {
    let sides = [a.into(), b.into()];
    let [a, b] = sides.map(|side| match side {
        Side::Policy(policy) => Ok::<_, CompareError>(Ruleset::from_xml(&write::for_a_comparison(policy)?)?.model),
        Side::Ruleset(ruleset) => Ok(registrable::model(ruleset)?),
    });
    let models = [&a?, &b?];
    let letters = Letters::new(models).ok_or(CompareError::TooLarge)?;
    let code_points = letters.classes.iter().map(Vec::len).sum();
    let coverage = Coverage { code_points, classes: letters.len(), ..Coverage::default() };
    let mut comparison = Comparison::new(sides, coverage);

    let (moves, work_left) = (letters::all(&letters, models), Cell::new(machine::WORK));
    let mut search = Search::new(models, &letters, &moves, &work_left);
    let mut furthest = 0;
    for steps_in_a_walk in ROUNDS {
        let mut round = Round { coverage: Coverage { bound: None, ..comparison.coverage }, steps_in_a_walk };
        search.verdicts(&mut comparison, &mut round);
        search.pairs(&mut comparison, &mut round);
        comparison.coverage = round.coverage;
        // A later round can run out of work sooner than an earlier one ran out of steps.
        let Some(bound) = &mut comparison.coverage.bound else { break };
        furthest = furthest.max(*bound);
        *bound = furthest;
    }
    comparison.sort();
    Ok(comparison)
}
