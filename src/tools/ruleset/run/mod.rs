//! A label under a ruleset (RFC 7940 §8).

pub(crate) mod assumption;
pub(crate) mod derivation;
pub(crate) mod disposition;
pub(crate) mod key;
pub(crate) mod prefix;
pub(crate) mod variants;
