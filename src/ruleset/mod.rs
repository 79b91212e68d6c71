//! Label Generation Rulesets (RFC 7940): read, run, and [compared](compare()) with each other or with a draft.
//!
//! ```
//! use bharat_idn::ruleset::Ruleset;
//!
//! let ruleset = Ruleset::from_xml(
//!     r#"<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0">
//!       <data>
//!         <char cp="0032"><var cp="0AB0" type="blocked"/></char>
//!         <char cp="0AB0"><var cp="0032" type="blocked"/></char>
//!         <char cp="0ABE" when="after-ra"/>
//!       </data>
//!       <rules>
//!         <rule name="after-ra"><look-behind><char cp="0AB0"/></look-behind><anchor/></rule>
//!       </rules>
//!     </lgr>"#,
//! )?;
//! assert_eq!(ruleset.disposition("રા"), Ok("valid"));
//! assert_eq!(ruleset.disposition("2ા").unwrap_err().violations()[0].rule_name(), "after-ra");
//! assert_eq!(ruleset.variant_disposition("ર", "2"), Ok(Some("blocked")));
//! # Ok::<(), bharat_idn::ruleset::RulesetError>(())
//! ```
//!
//! It departs from the RFC in three places. The first two follow ICANN's lgr-core, against which real
//! rulesets are written.
//!
//! - Any alternative of a `choice` may match, and not only the first that does (§6.3.5).
//! - A variant that arises twice with one disposition is listed once, and is no error (§8.4).
//! - A ruleset for an older version of Unicode is run with the properties of ours (§4.3.7).

pub mod comparison;
mod error;
pub(crate) mod groups;
pub mod limits;
mod matching;
mod model;
mod read;
mod run;
pub(crate) mod write;

pub use comparison::compare;
pub use error::{DuplicateVariant, RulesetError, RulesetErrorKind};
pub use read::meta::Meta;
pub use run::variants::{VariantLabel, Variants};

use std::fmt;
use std::str::FromStr;

use crate::violation::Rejection;
use model::Model;
use read::Contents;
use run::derivation::Partitions;
use run::key::Keys;

/// A ruleset, compiled once. It judges exact labels. For typed text and whole names, see
/// [`Checker::from_ruleset`](crate::Checker::from_ruleset).
#[derive(Clone)]
pub struct Ruleset {
    name: String,
    meta: Meta,
    warnings: Vec<String>,
    model: Model,
    keys: Keys,
}

impl Ruleset {
    /// Reads a ruleset. Nothing outside the text is opened.
    ///
    /// # Errors
    ///
    /// It is not well-formed, does not conform to RFC 7940, or is past one of the [`limits`].
    pub fn from_xml(xml: &str) -> Result<Self, RulesetError> {
        let Contents { model, meta, warnings } = read::read(xml)?;
        let name = meta.languages.first().map_or("the ruleset".into(), |tag| format!("the {tag} ruleset"));
        Ok(Ruleset { name, meta, warnings, keys: Keys::new(&model), model })
    }

    /// The same for the bytes of a file: UTF-8, or UTF-16 with a byte order mark.
    ///
    /// # Errors
    ///
    /// As for [`from_xml`](Self::from_xml), or the bytes are in neither encoding.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, RulesetError> {
        Self::from_xml(&read::xml::decode(bytes)?)
    }

    /// Sets what reports call it, such as its file's name.
    #[must_use]
    pub fn named(mut self, name: &str) -> Self {
        self.name = error::one_line(name);
        self
    }

    /// What reports call it. Unless it has been [`named`](Self::named), that comes from its first language.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The ruleset's metadata, such as its version and its languages.
    pub fn meta(&self) -> &Meta {
        &self.meta
    }

    /// Warnings about things that the RFC permits but that are probably mistakes, such as a class that is defined
    /// by a tag which no code point has.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// Whether an exact label is valid: its disposition is not `invalid`, it is in NFC, and its A-label fits.
    pub fn is_valid(&self, label: &str) -> bool {
        self.model.admit(label).is_some()
    }

    /// The disposition that the ruleset gives a valid label, such as `valid` or `allocatable`.
    ///
    /// # Errors
    ///
    /// The label is not valid. The error lists the code points that the ruleset lacks. If there are none, it lists
    /// those in a wrong context, or else the action that makes the label invalid.
    /// [`Violation::rule_name`](crate::Violation::rule_name) gives the ruleset's own name for each rule.
    pub fn disposition(&self, label: &str) -> Result<&str, Rejection> {
        let action = self.model.admit(label).ok_or_else(|| Rejection::new(self.model.violations(label)))?;
        Ok(&action.disposition)
    }

    /// The variants of a label, without itself and without the invalid ones. A label that is not valid has none.
    ///
    /// ```
    /// use bharat_idn::{Language, export, ruleset::Ruleset};
    ///
    /// let hindi = Ruleset::from_xml(&export::lgr(Language::Hindi.policy())?)?;
    /// let first = hindi.variants("पता").next().unwrap()?;
    /// assert_eq!((&*first.label, first.disposition), ("पत्ता", "blocked"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn variants(&self, label: &str) -> Variants<'_> {
        Variants::new(&self.model, if self.is_valid(label) { label.chars().collect() } else { Vec::new() })
    }

    /// The disposition of `variant` as a variant of `label`, or `None` if it is not one. It is quick even if the
    /// label has many variants.
    ///
    /// # Errors
    ///
    /// The variant arises in several ways, with different dispositions.
    pub fn variant_disposition(&self, label: &str, variant: &str) -> Result<Option<&str>, DuplicateVariant> {
        if label == variant || !self.is_valid(label) || !run::rejection::is_label(variant) {
            return Ok(None);
        }
        Partitions::new(&self.model, label.chars().collect()).disposition(&Vec::from_iter(variant.chars()))
    }

    /// Whether either label is a variant of the other, whatever its disposition.
    pub fn are_variants(&self, one: &str, other: &str) -> bool {
        self.variant_disposition(one, other) != Ok(None) || self.variant_disposition(other, one) != Ok(None)
    }

    /// A key that every label shares with all its variants, so that no collision is missed. Labels that
    /// share it need not be variants: ask [`are_variants`](Self::are_variants). It is part of a name's
    /// [stored keys](crate::DomainName::keys), so it changes only if the ruleset does.
    pub fn collision_key(&self, label: &str) -> String {
        self.keys.of(label)
    }

    /// The index label of RFC 7940 §8.5, if the ruleset allows one: two different valid labels are then
    /// variants exactly when theirs are equal. That needs mappings between single code points, with no
    /// context, that form disjoint sets. Each code point is replaced by the lowest of its set.
    pub fn index_label(&self, label: &str) -> Option<String> {
        (self.keys.is_exact && self.is_valid(label)).then(|| self.keys.of(label))
    }
}

impl FromStr for Ruleset {
    type Err = RulesetError;

    fn from_str(xml: &str) -> Result<Self, RulesetError> {
        Self::from_xml(xml)
    }
}

impl fmt::Debug for Ruleset {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Ruleset").field(&self.name).finish()
    }
}
