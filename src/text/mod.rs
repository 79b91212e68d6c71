//! Spans, Unicode facts, A-labels and lengths. Nothing here knows a draft.

pub mod dns;
#[allow(dead_code)]
pub(crate) mod escapes;
pub(crate) mod prose;
pub(crate) mod span;
pub(crate) mod unicode;
