//! One file of data for each draft. None borrows from another.

pub(super) mod gujarati;
pub(super) mod hindi;
pub(super) mod maithili;
pub(super) mod punjabi;
pub(super) mod sanskrit;
