//! What a table says, as productions, sentences and examples.

pub(crate) mod generated;
pub(crate) mod productions;
pub(crate) mod statement;
