//! Text as people type it: not in NFC, as an A-label, as a whole name, in an unknown language.

mod address;
pub(crate) mod checker;
pub(crate) mod collision;
pub(crate) mod domain_name;
pub(crate) mod escapes;
pub(crate) mod fault;
#[cfg(feature = "serde")]
pub(crate) mod json;

mod keys;
pub(crate) mod labels;
pub(crate) mod note;
mod pasted;
#[cfg(feature = "report")]
pub(crate) mod pieces;
mod rejected;
mod suggestions;
mod typed;
mod typing;
pub(crate) mod variants;
pub(crate) mod verdict;
pub(crate) mod words;
