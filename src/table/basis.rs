//! What a claim rests on.

use std::fmt;

use super::rule::Rule;

/// What a [`Violation`](crate::Violation) rests on.
///
/// ```
/// use bharat_idn::{Basis, Checker};
///
/// let checker = Checker::new();
/// assert_eq!(checker.check("पानीी").violations()[0].basis(), Basis::Stated);
/// assert_eq!(checker.check("ગુજરાત.भारत").violations()[0].basis(), Basis::Decided);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Basis {
    /// The draft says so, in words or in its ABNF.
    Stated,
    /// It follows from several of the draft's clauses.
    Derived,
    /// The document is silent, and this is our decision. The clause is only the nearest one.
    Decided,
    /// An RFC says so.
    Rfc,
    /// The RFC 7940 ruleset that was given says so.
    Ruleset,
}

impl Basis {
    /// For a rule that no draft has. An RFC says what a name is, but not that we must refuse these.
    pub(crate) fn beyond_the_drafts(rule: Rule) -> Self {
        match rule {
            Rule::Cctld | Rule::NothingToCheck | Rule::UncoveredScript => Basis::Decided,
            Rule::LostText | Rule::Escaped | Rule::ExtraText => Basis::Decided,
            Rule::EmptyCell | Rule::ErrorCell | Rule::DamagedRow => Basis::Decided,
            Rule::Ruleset => Basis::Ruleset,
            _ => Basis::Rfc,
        }
    }

    /// The stable name, such as `derived`.
    pub fn name(self) -> &'static str {
        match self {
            Basis::Stated => "stated",
            Basis::Derived => "derived",
            Basis::Decided => "decided",
            Basis::Rfc => "rfc",
            Basis::Ruleset => "ruleset",
        }
    }

    /// What text output puts after a rule's name.
    pub(crate) fn unless_stated(self) -> String {
        if self == Basis::Stated { String::new() } else { format!(" [{self}]") }
    }

    /// The same in a few words.
    pub fn meaning(self) -> &'static str {
        match self {
            Basis::Stated => "the draft says so, in words or in its ABNF",
            Basis::Derived => "it follows from several clauses",
            Basis::Decided => "the document is silent, and this is our decision",
            Basis::Rfc => "an RFC says so",
            Basis::Ruleset => "the ruleset says so",
        }
    }
}

impl fmt::Display for Basis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

serialize_as_text!(Basis);
