//! India's policy drafts for internationalized domain names in Hindi, Sanskrit, Maithili, Gujarati
//! and Punjabi.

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
