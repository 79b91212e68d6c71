//! A policy as a TOML file, which is another way to build a [`Table`](crate::Table). `examples/manual/policies.md` has the form.
//!
//! ```
//! use bharat_idn::{Language, policy_file};
//!
//! let hindi = policy_file::write(Language::Hindi.policy());
//! assert!(policy_file::read(&hindi)?.is_draft());
//!
//! let ours = policy_file::read(hindi.replace("consonant = [", "consonant = [\"ळ\","))?;
//! assert!(ours.is_valid("शाळा") && ours.tag() == "hi-x-amended");
//! # Ok::<(), policy_file::PolicyFileError>(())
//! ```

mod form;
mod overlaps;
mod reading;
mod rules;
mod writing;

pub use crate::tools::toml_file::{MAX_BYTES, states_a_format};
pub use reading::{PolicyFileError, read};
pub use writing::write;
