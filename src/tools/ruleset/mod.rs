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
//!
//! Three breaches of the RFC are found in published rulesets. They are run as lgr-core runs them, with a
//! [warning](Ruleset::warnings): a property without a `unicode-version`, a `count` on an operator that holds `start`
//! or `end`, and both `when` and `not-when` on one element.

pub(crate) mod error;
pub(crate) mod groups;
pub mod limits;
pub(crate) mod matching;
pub(crate) mod model;
pub(crate) mod read;
pub(crate) mod run;
pub(crate) mod write;

pub use crate::tools::comparison::{self, compare};
pub use error::{DuplicateVariant, RulesetError, RulesetErrorKind};
pub use read::meta::Meta;
pub use run::variants::{VariantLabel, Variants};

use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use crate::tools::{digest, idna};
use crate::violation::{Rejection, Violation};
use model::Model;
use read::text_table::{self, Converted};
use read::{Contents, decoding};
use run::derivation::Partitions;
use run::key::Keys;

/// A ruleset, compiled once. It judges exact labels as RFC 7940 does, and so can admit one that IDNA forbids. To learn
/// whether a name can be registered, use [`Checker::from_ruleset`](crate::Checker::from_ruleset).
#[derive(Clone)]
pub struct Ruleset {
    name: String,
    meta: Meta,
    warnings: Vec<String>,
    sha256: String,
    is_a_text_table: bool,
    /// A comparison reads it again, with IDNA's rules before its own.
    pub(crate) xml: Arc<str>,
    pub(crate) model: Model,
    keys: Keys,
    /// Whether IDNA allows each code point of the repertoire wherever it stands.
    has_only_idna_letters: bool,
}

impl Ruleset {
    /// Reads a ruleset. Nothing outside the text is opened.
    ///
    /// # Errors
    ///
    /// It is not well-formed, does not conform to RFC 7940, or is past one of the [`limits`].
    pub fn from_xml(xml: &str) -> Result<Self, RulesetError> {
        let Contents { model, meta, warnings } = read::read(xml, None)?;
        let name = meta.languages.first().map_or("the ruleset".into(), |tag| format!("the {tag} ruleset"));
        let sha256 = digest::sha256(xml.as_bytes());
        let has_only_idna_letters = model.repertoire.code_points().all(idna::allows_anywhere);
        Ok(Ruleset {
            name,
            meta,
            warnings,
            sha256,
            is_a_text_table: false,
            xml: xml.into(),
            keys: Keys::new(&model),
            has_only_idna_letters,
            model,
        })
    }

    /// Reads an IDN table in plain text: that of RFC 3743, that of RFC 4290, or one code point or sequence a line.
    ///
    /// Such a table has no rules. Under RFC 3743, a variant label is `activated` if each of its characters is a
    /// preferred variant. All other variants are `blocked`, which is our decision.
    ///
    /// ```
    /// let table = bharat_idn::ruleset::Ruleset::from_text_table("U+0032|U+0AB0\nU+0AB0|U+0032  # RA")?;
    /// assert_eq!(table.variant_disposition("ર", "2"), Ok(Some("blocked")));
    /// # Ok::<(), bharat_idn::ruleset::RulesetError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// A line cannot be read, or the table is past one of the [`limits`]. No line is ever passed over.
    pub fn from_text_table(text: &str) -> Result<Self, RulesetError> {
        decoding::refuse_oversize(text.as_bytes())?;
        let Converted { xml, warnings, variant_only } = text_table::convert(text)?;
        let (name, sha256) = ("the table".into(), digest::sha256(text.as_bytes()));
        let mut table = Ruleset { name, warnings, sha256, is_a_text_table: true, ..Self::from_xml(&xml)? };
        table.model.repertoire.variant_only = variant_only;
        Ok(table)
    }

    /// Reads the bytes of a file, in UTF-8 or UTF-16. It is XML if it starts with `<`, and else a table in plain text.
    ///
    /// # Errors
    ///
    /// As for [`from_xml`](Self::from_xml) and [`from_text_table`](Self::from_text_table), or XML is in neither
    /// encoding.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, RulesetError> {
        let text = decoding::decode(bytes)?;
        // The next error would quote the file's bytes.
        if text.contains('\0') {
            let message =
                "the file is not text, and may be a workbook or an archive: give XML, or a table in plain text";
            return Err(RulesetError::on_line(1, RulesetErrorKind::Xml, message));
        }
        Ok(Ruleset { sha256: digest::sha256(bytes), ..text.parse()? })
    }

    /// The SHA-256 of the text or the bytes that it was read from, in hexadecimal.
    pub fn sha256(&self) -> &str {
        &self.sha256
    }

    /// Whether it was read from a table in plain text. If so it has no rules, and the registry may apply some.
    pub fn is_a_text_table(&self) -> bool {
        self.is_a_text_table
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

    /// Warnings about each breach of the RFC that was tolerated, and about things that are probably mistakes, such as
    /// a class that is defined by a tag which no code point has.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// Whether an exact label is valid: its disposition is not `invalid`, it is in NFC, and its A-label fits.
    pub fn is_valid(&self, label: &str) -> bool {
        self.model.admit(label).is_some()
    }

    /// Whether the label can be a variant of a valid one. It may be invalid itself, as a label of another script is.
    pub(crate) fn may_be_a_variant(&self, label: &str) -> bool {
        run::disposition::is_label(label) && self.model.may_be_a_variant(&Vec::from_iter(label.chars()))
    }

    /// The disposition that the ruleset gives a valid label, such as `valid` or `allocatable`.
    ///
    /// # Errors
    ///
    /// The label is not valid. The error lists the code points that the ruleset lacks. If there are none, it lists
    /// those in a wrong context, or else the action that makes the label invalid.
    /// [`Violation::rule_name`](crate::Violation::rule_name) gives the ruleset's own name for each rule.
    pub fn disposition(&self, label: &str) -> Result<&str, Rejection> {
        let action = self.model.admit(label).ok_or_else(|| Rejection::new(label, self.model.violations(label)))?;
        Ok(&action.disposition)
    }

    /// The disposition of a label that both the ruleset and IDNA allow.
    pub(crate) fn disposition_under_idna(&self, label: &str) -> Option<&str> {
        let action = self.model.admit(label)?;
        self.meets_idna(label).then_some(&action.disposition)
    }

    /// Why the ruleset rejects a label. If it does not, why IDNA does.
    pub(crate) fn violations_under_idna(&self, label: &str) -> Vec<Violation> {
        match self.disposition(label) {
            Err(rejection) => rejection.into_violations(),
            Ok(_) => Vec::from_iter(idna::fault(label)),
        }
    }

    /// Whether IDNA allows a label whose code points are all in the repertoire.
    pub(crate) fn meets_idna(&self, label: &str) -> bool {
        if self.has_only_idna_letters { idna::fault_of_shape(label).is_none() } else { idna::fault(label).is_none() }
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
    /// The variant arises in several ways, with different dispositions. `invalid` counts as one.
    pub fn variant_disposition(&self, label: &str, variant: &str) -> Result<Option<&str>, DuplicateVariant> {
        if label == variant || !self.is_valid(label) || !run::disposition::is_label(variant) {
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

/// Reads XML if the text starts with `<`, and else a table in plain text.
impl FromStr for Ruleset {
    type Err = RulesetError;

    fn from_str(text: &str) -> Result<Self, RulesetError> {
        if decoding::is_xml(text) { Self::from_xml(text) } else { Self::from_text_table(text) }
    }
}

impl fmt::Debug for Ruleset {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Ruleset").field(&self.name).finish()
    }
}
