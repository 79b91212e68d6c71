//! From a file to the names that it shows to be taken.
//!
//! `reader/` yields a file's names, its other text and its flaws. A [`Taken`] is a search, which takes all of those. A
//! `Register` is such a search whose file has no flaw.

#[cfg(feature = "lgr")]
pub(super) mod affected;
pub(crate) mod answer;
pub(super) mod coverage;
pub(super) mod doubt;
mod evidence;
mod finds;
pub(super) mod flaw;
mod reader;
pub(super) mod register;
pub(super) mod search;
mod spellings;
pub(super) mod survey;
