//! A policy written out from its table, for people and for other tools.
//!
//! ```
//! let abnf = bharat_idn::export::abnf(bharat_idn::Language::Sanskrit.policy());
//! assert!(abnf.contains("consonant-sequence = *4(C H) C [H / D / B / X / M [D / B / X]]"));
//! ```

mod abnf;
#[cfg(feature = "lgr")]
mod lgr;
pub(crate) mod productions;
#[cfg(feature = "html")]
pub(crate) mod railroad;
pub(crate) mod statement;
mod text;

#[cfg(feature = "html")]
pub use crate::page::policy::html;
pub use abnf::abnf;
#[cfg(feature = "lgr")]
pub use lgr::{LgrError, lgr};
#[cfg(feature = "html")]
pub use railroad::svg;
pub use text::{overview, text};

use std::ops::RangeInclusive;

/// Characters in rising order, as runs of consecutive code points.
fn ranges(characters: impl IntoIterator<Item = char>) -> Vec<RangeInclusive<u32>> {
    let characters: Vec<u32> = characters.into_iter().map(u32::from).collect();
    characters.chunk_by(|one, next| one + 1 == *next).map(|run| run[0]..=run[run.len() - 1]).collect()
}
