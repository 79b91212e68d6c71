//! Finds how two policies or rulesets behave differently. The two are called *sides*.
//!
//! # The method
//!
//! There are too many labels to try them all. But a side that reads a label from the left need remember only a little
//! of it, such as "the last two code points were a consonant and a halant". What it remembers is its *state*: how far
//! each of its rules has matched. A policy is searched as the ruleset that it exports.
//!
//! Two texts that leave both sides in the same states get the same answers, whatever follows. So only the shorter one
//! need be continued. The search starts with the empty text, adds each code point in turn, and stops when no new pair
//! of states comes up. Wherever one state accepts and the other does not, it has found a text on which the sides differ.
//!
//! The search adds no code point that would take the text out of NFC. But the states know nothing of the limit of 63
//! octets, and a policy's states are only those of its export. So the search runs both sides on that text, and reports
//! only what they really do.
//!
//! It also stops at a limit on its work. The result then says that it is not complete, and up to which length all labels
//! were covered. Only a complete result without differences shows that the sides agree.
//!
//! A second search finds differences in variants. Each of its steps either copies a code point to both a label and its
//! variant, or writes the source of a mapping to the label and the target to the variant. So three steps, which copy
//! प, turn त into त्त and copy ा, give पता and पत्ता. A side's state then also says whether its own mappings can do that.
//!
//! # An example
//!
//! Hindi allows four consonants in a cluster, and Sanskrit five.
//!
//! | Text | Hindi's state | Sanskrit's state | What the search does |
//! |---|---|---|---|
//! | क | Valid, last cluster of 1 | Valid, last cluster of 1 | The pair is new, so it goes on from here |
//! | कक | Valid, last cluster of 1 | Valid, last cluster of 1 | It has met this pair, so it goes no further |
//! | क्क्क्क | Valid, last cluster of 4 | Valid, last cluster of 4 | The pair is new, so it goes on |
//! | क्क्क्क्क | Rejected, whatever follows | Valid, last cluster of 5 | It runs both sides, and reports `cluster-limit` |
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

// The result.
pub(crate) mod difference;
mod findings;
mod noting;
mod words;

// What the search reads and writes with.
mod letters;
mod registrable;
pub(crate) mod side;

// The states of one side: as it reads a label, and as it turns a label into a variant.
mod deriver;
mod machine;
mod reader;

// The search itself, and its two jobs.
mod pairs;
mod search;
mod verdicts;
mod walk;

/// What is compared.
pub use crate::tools::judge::Judge as Side;
pub use difference::{Difference, Example, Form, Subject, Which, WordTotals};
pub use findings::Comparison;
pub use walk::Coverage;

use std::cell::Cell;

use crate::tools::ruleset::error::LgrError;
use crate::tools::ruleset::model::Model;
use crate::tools::ruleset::{Ruleset, RulesetError, write};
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
    let models = [&model_of(sides[0])?, &model_of(sides[1])?];
    let letters = Letters::new(models).ok_or(CompareError::TooLarge)?;
    let code_points = letters.classes.iter().map(Vec::len).sum();
    let coverage = Coverage { code_points, classes: letters.len(), ..Coverage::default() };
    let mut comparison = Comparison::new(sides, coverage);

    let moves = letters::moves(&letters, models);
    let work_left = Cell::new(machine::WORK);
    let mut search = Search::new(models, &letters, &moves, &work_left);
    let mut furthest = 0;
    for steps_in_a_walk in ROUNDS {
        let mut round = Round { coverage: Coverage { bound: None, ..comparison.coverage }, steps_in_a_walk };
        search.verdicts(&mut comparison, &mut round);
        search.pairs(&mut comparison, &mut round);
        comparison.coverage = round.coverage;
        let Some(bound) = comparison.coverage.bound else { break };
        // All rounds share `work_left`, so a later round may not get as far as an earlier one did.
        furthest = furthest.max(bound);
        comparison.coverage.bound = Some(furthest);
    }
    comparison.sort();
    Ok(comparison)
}

/// The ruleset whose states are searched for a side.
fn model_of(side: Side<'_>) -> Result<Model, CompareError> {
    match side {
        Side::Policy(policy) => Ok(Ruleset::from_xml(&write::for_a_comparison(policy)?)?.model),
        Side::Ruleset(ruleset) => Ok(registrable::model(ruleset)?),
    }
}
