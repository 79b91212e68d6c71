//! Citations.

use std::borrow::Cow;
use std::fmt;

/// A place in a draft or an RFC. It prints as `hi:2.7` for Hindi §2, rule 7.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Clause {
    source: Cow<'static, str>,
    section: Cow<'static, str>,
}

impl Clause {
    pub(crate) fn new(source: impl Into<Cow<'static, str>>, section: impl Into<Cow<'static, str>>) -> Self {
        Clause { source: source.into(), section: section.into() }
    }

    /// The document: a language's tag, or an RFC such as `rfc5890`.
    pub fn source(&self) -> &str {
        &self.source
    }

    /// The place in the document, such as `2.7`.
    pub fn section(&self) -> &str {
        &self.section
    }
}

impl fmt::Display for Clause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{}:{}", self.source, self.section))
    }
}

serialize_as_text!(Clause);
