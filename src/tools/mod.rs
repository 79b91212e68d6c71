//! What is built on a [`Policy`](crate::Policy). Nothing here decides whether a draft admits a label.

// Each module uses only those above it.
#[cfg(any(feature = "lgr", feature = "list", feature = "toml"))]
mod encoding;

#[cfg(any(feature = "lgr", feature = "toml"))]
mod idna;

#[cfg(any(feature = "audit", feature = "lgr"))]
mod digest;

#[cfg(feature = "toml")]
mod toml_file;

pub mod explain;

#[cfg(any(feature = "quickcheck", feature = "arbitrary"))]
pub mod generate;

#[cfg(feature = "toml")]
pub mod policy_file;

#[cfg(feature = "lgr")]
pub mod ruleset;

pub(crate) mod judge;

#[cfg(feature = "lgr")]
pub mod comparison;

pub(crate) mod name;

#[cfg(feature = "list")]
pub mod list;

#[cfg(all(feature = "list", feature = "toml"))]
pub mod registry;

#[cfg(feature = "audit")]
pub mod audit;

pub(crate) mod output;
