//! India's policy drafts for internationalized domain names in Hindi, Sanskrit, Maithili, Gujarati
//! and Punjabi, with the clause behind every rejection.
//!
//! ```
//! use bharat_idn::Language;
//!
//! let hindi = Language::Hindi.policy();
//! assert!(hindi.is_valid("भारत"));
//! assert_eq!(hindi.parse("भारत")?.aksharas().len(), 3);
//! assert!(hindi.parse("काा").unwrap_err().to_string().starts_with("hi:2.4"));
//! # Ok::<(), bharat_idn::Rejection>(())
//! ```
//!
//! | To | Start at |
//! |---|---|
//! | Judge an exact U-label, and get its [`tree`] or its variants | [`Policy`] |
//! | Judge typed text, an A-label or a whole name, and get suggestions | [`Checker`] |
//! | Find names that are variants of taken ones | [`CollisionIndex`] |
//! | Define a further language | [`Table`] |
//! | Write a policy out | [`export`] |
//!
//! Data flows one way. No pass asks which language it has: each asks the table.
//!
//! ```text
//! typed text → NFC label → grammar (§1) → akshara tree → restrictions (§2) → variants (§6) → report
//! ```
//!
//! # Features
//!
//! | Feature | Adds |
//! |---|---|
//! | `cli` (default) | The command, and every feature below but `quickcheck` |
//! | `serde` | `Serialize` for the tree and for violations |
//! | `list` | The `list` module: names from text files and tables |
//! | `report` | The `report` module: verdicts as text, JSON and CSV |
//! | `html` | Pages in `report` and `export`, and railroad diagrams |
//! | `lgr` | RFC 7940 rulesets in `export` |
//! | `quickcheck` | The `generate` module: valid labels and near misses |

#![forbid(unsafe_code)]

/// Serializes a type as the text that it prints.
macro_rules! serialize_as_text {
    ($type:ty) => {
        #[cfg(feature = "serde")]
        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }
    };
}

mod collision;
pub mod dns;
pub mod export;
#[cfg(feature = "quickcheck")]
pub mod generate;
mod grammar;
mod label;
#[cfg(feature = "list")]
pub mod list;
mod name;
#[cfg(feature = "html")]
mod page;
mod policy;
mod prose;
mod repair;
#[cfg(feature = "report")]
pub mod report;
mod restriction;
mod span;
mod specimen;
pub mod tree;
mod unicode;
mod variant;
mod violation;

pub use collision::{Collision, CollisionIndex};
pub use name::{Checker, NameLabel, Note, Variant, VariantList, Verdict};
pub use policy::{
    Class, Clause, Language, Nonterminal, NumberedRule, Policy, Reading, Restriction, Rule, Table, TableError,
    UnknownLanguage, VariantRow,
};
pub use span::Span;
pub use variant::{Site, Variants};
pub use violation::{Expected, Rejection, Violation};

/// Runs the README's example.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
