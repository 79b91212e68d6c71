//! The five languages that have a table here.

use std::fmt;
use std::str::FromStr;
use std::sync::OnceLock;

use super::origin::Origin;
use super::{Table, languages};

/// A language whose draft this crate implements.
///
/// ```
/// use bharat_idn::Language;
///
/// assert_eq!("MAI".parse(), Ok(Language::Maithili));
/// assert!(Language::Gujarati.policy().is_valid("ભારત"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Language {
    /// `hi`, in Devanagari.
    Hindi,
    /// `sa`, in Devanagari.
    Sanskrit,
    /// `mai`, in Devanagari.
    Maithili,
    /// `gu`, in Gujarati.
    Gujarati,
    /// `pa`, in Gurmukhi.
    Punjabi,
}

impl Language {
    /// Every language, in the order in which they are tried.
    pub const ALL: &[Language] =
        &[Language::Hindi, Language::Sanskrit, Language::Maithili, Language::Gujarati, Language::Punjabi];

    /// The language's table, as a start for a policy with more characters, rules or variants. [`Table`] says how
    /// such a policy is kept apart from the draft.
    pub fn table(self) -> Table {
        let table = match self {
            Language::Hindi => languages::hindi::table(),
            Language::Sanskrit => languages::sanskrit::table(),
            Language::Maithili => languages::maithili::table(),
            Language::Gujarati => languages::gujarati::table(),
            Language::Punjabi => languages::punjabi::table(),
        };
        Table { origin: Origin::Draft(table.tag.clone()), ..table }
    }

    /// The language tag, such as `hi`.
    pub fn tag(self) -> &'static str {
        &self.shared_table().tag
    }

    /// The name in English.
    pub fn name(self) -> &'static str {
        &self.shared_table().name
    }

    fn shared_table(self) -> &'static Table {
        static TABLES: [OnceLock<Table>; Language::ALL.len()] = [const { OnceLock::new() }; Language::ALL.len()];
        TABLES[self as usize].get_or_init(|| self.table())
    }
}

impl fmt::Display for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// A language is written as its tag.
#[cfg(feature = "serde")]
impl serde::Serialize for Language {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.tag())
    }
}

deserialize_from_text!(Language);

/// Reads a tag or an English name, in any letter case.
impl FromStr for Language {
    type Err = UnknownLanguage;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        // The draft's own spelling.
        if text.eq_ignore_ascii_case("Panjabi") {
            return Ok(Language::Punjabi);
        }
        let is_meant = |language: &Language| {
            text.eq_ignore_ascii_case(language.tag()) || text.eq_ignore_ascii_case(language.name())
        };
        Language::ALL.iter().copied().find(is_meant).ok_or_else(|| UnknownLanguage(text.into()))
    }
}

/// Text that names no [`Language`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("no draft for {:?}; the languages are {}", .0, known_languages())]
pub struct UnknownLanguage(String);

fn known_languages() -> String {
    let known = Language::ALL.iter().map(|language| format!("{} ({language})", language.tag()));
    known.collect::<Vec<_>>().join(", ")
}
