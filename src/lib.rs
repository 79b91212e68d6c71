//! Checks domain names against India's draft policies for Hindi, Sanskrit, Maithili, Gujarati and Punjabi, and
//! cites the clause behind every rejection.
//!
//! A *label* is one part of a name, between dots. It is a *U-label* in Unicode (भारत), and an *A-label* in the
//! ASCII form that the DNS uses (`xn--h2brj9c`). An *akshara* is one written syllable. A *variant* is another
//! spelling that a draft lists as a look-alike. A *clause* such as `hi:2.4` is the Hindi draft, §2, rule 4.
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
//! A [`Language`] names a draft, a [`Table`] is that draft as data, a [`Policy`] judges exact labels by one table, and
//! a [`Checker`] tries several policies on whatever a person typed. To cut a label into aksharas, call
//! [`Policy::parse`]. To cut running text in any language, call [`segments()`].
//!
//! | To | Start at |
//! |---|---|
//! | Judge an exact U-label, and get its [`tree`] or its variants | [`Policy`] |
//! | Judge typed text, an A-label or a whole name, and get suggestions | [`Checker`] |
//! | Tell an unfinished name from a wrong one, as someone types | [`Checker::prefix`] |
//! | Find names that are variants of taken ones | [`CollisionIndex`] |
//! | Run one zone for several languages | [`Checker::of_a_registry`] |
//! | Write code that takes either a policy or a ruleset | [`Judge`] |
//! | Learn what a clause says | [`explain`] |
//! | Keep a name, and store [keys](DomainName::keys) that let a database find its variants | [`DomainName`] |
//! | Keep a label | [`OwnedLabel`] |
//! | Define a further language, or amend a draft | [`Table`] |
//! | Test another validator | [`Policy::vectors`] |
//! | Write a policy out | [`export`] |
//!
//! Every verdict is reached by the same steps. Each step reads the language's [`Table`], so all five languages
//! share the code.
//!
//! ```text
//! typed text → NFC label → classes (§5) → grammar (§1) → akshara tree → restrictions (§2) → DNS limits → verdict
//! ```
//!
//! # Features
//!
//! | Feature | Adds |
//! |---|---|
//! | `cli` (default) | The command, and every feature below but the generators |
//! | `names` | Unicode's name for every character in a message. Without it, only those of the drafts' scripts have one |
//! | `serde` | `Serialize` for results. `Deserialize` too for what a program stores, such as [`DomainName`] and [`Rule`] |
//! | `list` | The `list` module: names from text files, tables, zone files, JSON and XML, also in gzip |
//! | `workbook` | `list` also reads .xlsx and .ods files |
//! | `report` | The `report` module: verdicts as text, JSON and CSV |
//! | `html` | Pages in `report` and `export`, and railroad diagrams |
//! | `audit` | The `audit` module, which lays a copy of a draft beside the code, and `report::audit` |
//! | `lgr` | The `ruleset` module, which runs and compares RFC 7940 rulesets, and `export::lgr` |
//! | `toml` | The `policy_file` module, which reads and writes a policy as TOML. With `list`, also the `registry` module |
//! | `quickcheck`, `arbitrary` | The `generate` module: valid labels and near misses, for property tests and for fuzzing |

#![forbid(unsafe_code)]

// Each module uses only those above it.
#[macro_use]
mod text;

mod table;

pub mod tree;

mod violation;

mod grammar;

mod site;

mod restriction;

mod label;

mod diagnosis;

mod variant;

mod policy;

mod tools;

#[cfg(feature = "audit")]
pub use tools::audit;
pub use tools::explain;
#[cfg(any(feature = "quickcheck", feature = "arbitrary"))]
pub use tools::generate;
#[cfg(feature = "list")]
pub use tools::list;
pub use tools::output::export;
#[cfg(feature = "report")]
pub use tools::output::report;
#[cfg(feature = "toml")]
pub use tools::policy_file;
#[cfg(all(feature = "list", feature = "toml"))]
pub use tools::registry;
#[cfg(feature = "lgr")]
pub use tools::ruleset;

pub use policy::Policy;
pub use policy::owned::OwnedLabel;
pub use policy::prefix::Prefix;
pub use policy::segments::segments;
pub use table::Table;
pub use table::basis::Basis;
pub use table::class::Class;
pub use table::clause::Clause;
pub use table::language::Language;
pub use table::numbered_rule::{NumberedRule, Restriction};
pub use table::reading::Reading;
pub use table::rule::Rule;
pub use text::dns;
pub use text::span::Span;
pub use tools::judge::Judge;
pub use tools::name::checker::Checker;
pub use tools::name::collision::{Collision, CollisionIndex};
pub use tools::name::domain_name::DomainName;
pub use tools::name::labels::NameLabel;
pub use tools::name::note::Note;
pub use tools::name::verdict::Verdict;
pub use violation::{Rejection, Violation};

/// The productions by name, and what one of them expected where a label failed.
pub mod abnf {
    pub use crate::table::nonterminal::Nonterminal;
    pub use crate::violation::expected::Expected;
}

/// Why a table is refused, and why a text names no clause, language, reading or rule.
pub mod error {
    pub use crate::table::clause::ParseClauseError;
    pub use crate::table::consistency::TableError;
    pub use crate::table::language::UnknownLanguage;
    pub use crate::table::reading::UnknownReading;
    pub use crate::table::rule::UnknownRule;
}

/// The iterators that a [`Policy`] gives.
pub mod iter {
    pub use crate::grammar::pieces::Pieces;
    pub use crate::policy::segments::Segments;
    pub use crate::variant::variants::Variants;
}

/// The rows of look-alike spellings (§6), where they stand in a label, and the variants of a whole name.
pub mod variants {
    pub use crate::site::Site;
    pub use crate::table::variant_row::VariantRow;
    pub use crate::tools::name::variants::{Variant, VariantList};
}

/// Labels with their verdicts, for testing another validator. [`Policy::vectors`] gives them.
pub mod vectors {
    pub use crate::policy::vectors::{Forms, Vector};
}

// Programs name these at the root too.
#[doc(hidden)]
pub use {
    abnf::{Expected, Nonterminal},
    error::{ParseClauseError, TableError, UnknownLanguage, UnknownReading, UnknownRule},
    iter::{Pieces, Segments, Variants},
    variants::{Site, Variant, VariantList, VariantRow},
    vectors::{Forms, Vector},
};

/// Runs the README's example.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
