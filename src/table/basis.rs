//! What a claim rests on.

use std::fmt;

use super::rule::Rule;

/// Whose claim a [`Violation`](crate::Violation), or a [sentence of an explanation](crate::explain::Claim), is.
///
/// ```
/// use bharat_idn::{Basis, Checker};
///
/// let checker = Checker::new();
/// assert_eq!(checker.check("पानीी").violations()[0].basis(), Basis::Stated);
/// assert_eq!(checker.check("ગુજરાત.भारत").violations()[0].basis(), Basis::Decided);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum Basis {
    /// The draft says so, in words or in its ABNF.
    Stated,
    /// The draft does not say so in one place, but it follows from what the draft says.
    Derived,
    /// It is our decision, and no document says so. A violation then cites the nearest clause.
    Decided,
    /// An RFC says so.
    Rfc,
    /// The RFC 7940 ruleset that was given says so.
    Ruleset,
    /// Our copy of the draft is damaged there, and the sentence says how we mended it. No violation has this basis.
    Copy,
    /// A source outside the drafts says so. No violation has this basis.
    Evidence,
    /// A user's own table says so, or what a user changed in a draft's table.
    Table,
}

impl Basis {
    /// Every basis, in the order in which an explanation gives its sentences.
    pub const ALL: &[Basis] = &[
        Basis::Stated,
        Basis::Derived,
        Basis::Rfc,
        Basis::Ruleset,
        Basis::Copy,
        Basis::Decided,
        Basis::Evidence,
        Basis::Table,
    ];

    /// For a rule that no draft has. An RFC says what a name is, but not that we must refuse these.
    pub(crate) fn beyond_the_drafts(rule: Rule) -> Self {
        match rule {
            Rule::Cctld | Rule::NothingToCheck | Rule::UncoveredScript => Basis::Decided,
            Rule::LostText | Rule::Escaped | Rule::ExtraText | Rule::NotAWholeName => Basis::Decided,
            Rule::EmptyCell | Rule::ErrorCell | Rule::DamagedRow => Basis::Decided,
            Rule::UnknownLanguage | Rule::OutsideRegistry | Rule::OnlyIn => Basis::Decided,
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
            Basis::Copy => "copy",
            Basis::Evidence => "evidence",
            Basis::Table => "table",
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
            Basis::Derived => "it follows from what the draft says",
            Basis::Decided => "it is our decision, and no document says so",
            Basis::Rfc => "an RFC says so",
            Basis::Ruleset => "the ruleset says so",
            Basis::Copy => "our copy of the draft is damaged there, and this is how we mended it",
            Basis::Evidence => "a source outside the drafts says so",
            Basis::Table => "a user's own table says so, and none of the five drafts",
        }
    }

    /// A heading for the sentences that have this basis.
    pub fn heading(self) -> &'static str {
        match self {
            Basis::Stated => "The draft says",
            Basis::Derived => "It follows from the draft",
            Basis::Decided => "We decided",
            Basis::Rfc => "The RFC says",
            Basis::Ruleset => "The ruleset says",
            Basis::Copy => "Damage in our copy",
            Basis::Evidence => "Evidence from outside the drafts",
            Basis::Table => "The user's table says",
        }
    }
}

impl fmt::Display for Basis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
