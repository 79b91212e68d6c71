//! A valid label that outlives its input.

use std::borrow::Borrow;
use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::panic::RefUnwindSafe;

use crate::policy::Policy;
use crate::table::reading::Reading;
use crate::tree::Label;
use crate::violation::Rejection;

/// A label that its policy accepts, with its own text. It prints as that text.
///
/// Two are equal if their texts, language tags and other readings are. With `serde` it is written as
/// `{"text": "भारत", "language": "hi", "other_readings": []}`, and is read back only if that language's draft accepts it.
/// A label of an amended table is written with that table's tag, so it is never read back as the draft's.
///
/// ```
/// use bharat_idn::{Language, OwnedLabel};
///
/// let label = OwnedLabel::parse(Language::Hindi.policy(), String::from("हिन्दी"))?;
/// assert_eq!(label.tree().aksharas()[1].pattern(), "CHCM");
/// assert_eq!(label.to_string(), "हिन्दी");
/// # Ok::<(), bharat_idn::Rejection>(())
/// ```
#[derive(Clone)]
pub struct OwnedLabel {
    text: Box<str>,
    /// It is a `Policy`. Without the `dyn`, clippy would see the caches inside it, and warn users who make an
    /// `OwnedLabel` the key of a map.
    policy: &'static (dyn Borrow<Policy> + Send + Sync + RefUnwindSafe),
}

impl OwnedLabel {
    /// Checks an exact U-label, and keeps it. The policy must live for the whole program, so put a policy of your
    /// own in a `static` [`LazyLock`](std::sync::LazyLock).
    ///
    /// # Errors
    ///
    /// Those of [`Policy::parse`].
    pub fn parse(policy: &'static Policy, label: impl Into<Box<str>>) -> Result<Self, Rejection> {
        let text = label.into();
        policy.parse(&text)?;
        Ok(OwnedLabel { text, policy })
    }

    /// The label.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// The policy that accepts it.
    pub fn policy(&self) -> &'static Policy {
        self.policy.borrow()
    }

    /// Its tree, which is read afresh.
    pub fn tree(&self) -> Label<'_> {
        self.policy().parse_grammar(&self.text).expect("the policy has accepted this text")
    }

    fn identity(&self) -> Identity<'_> {
        Identity { text: &self.text, language: self.policy().tag(), other_readings: self.policy().other_readings() }
    }
}

#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
struct Identity<'l> {
    text: &'l str,
    language: &'l str,
    other_readings: &'l [Reading],
}

impl PartialEq for OwnedLabel {
    fn eq(&self, other: &Self) -> bool {
        self.identity() == other.identity()
    }
}

impl Eq for OwnedLabel {}

impl PartialOrd for OwnedLabel {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for OwnedLabel {
    fn cmp(&self, other: &Self) -> Ordering {
        self.identity().cmp(&other.identity())
    }
}

impl Hash for OwnedLabel {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.identity().hash(state);
    }
}

compare_and_convert_as_text!(OwnedLabel);

impl fmt::Debug for OwnedLabel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "OwnedLabel({}, {:?})", self.policy().tag(), self.text)
    }
}

impl fmt::Display for OwnedLabel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text)
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for OwnedLabel {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.identity().serialize(serializer)
    }
}

#[cfg(feature = "serde")]
impl<'de> serde::Deserialize<'de> for OwnedLabel {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        use serde::de::Error;

        use crate::table::language::Language;

        #[derive(serde::Deserialize)]
        struct Identity {
            text: String,
            language: Language,
            #[serde(default)]
            other_readings: Vec<Reading>,
        }

        let Identity { text, language, other_readings } = Identity::deserialize(deserializer)?;
        OwnedLabel::parse(language.policy().with_other_readings(&other_readings), text).map_err(Error::custom)
    }
}
