//! One file of data for each draft. None borrows from another.
//!
//! A rule such as `HalantPartners` is checked by the function of that name in `restriction/`.

pub(super) mod gujarati;
pub(super) mod hindi;
pub(super) mod maithili;
pub(super) mod punjabi;
pub(super) mod sanskrit;
