//! What can be wrong with typed text or a whole name, apart from the spelling of its labels.

use std::borrow::Cow;

use super::escapes::Escape;
use crate::table::clause::Clause;
use crate::table::rule::Rule;
use crate::text::dns::{DnsError, MAX_NAME_OCTETS};
use crate::text::span::Span;
use crate::text::unicode::{self, Named, Shown};
use crate::violation::Violation;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum NameFault {
    #[error("the {language} {}, so we do not judge a name under .{found} as {language}", proposal(*is_a_draft, own.as_deref()))]
    Cctld { clause: Clause, language: Cow<'static, str>, is_a_draft: bool, found: Box<str>, own: Option<Box<str>> },
    #[error("the name is {0} octets long in its ASCII form (xn--), and the limit is {MAX_NAME_OCTETS}")]
    NameLength(usize),
    #[error("the label looks like the ASCII form of a Unicode label, but {0}")]
    ALabel(DnsError),
    #[error("{} cannot stand there, since an ASCII label can have only letters and digits, with hyphens between them", Named(*.0))]
    HostLabel(char),
    #[error("a label with hyphens in its third and fourth places is reserved, unless it is an A-label")]
    ReservedLabel,
    #[error("the last label is all digits, which a top-level domain cannot be")]
    NumericTld,
    #[error("this is written in the {} script, which no draft here covers", unicode::script_name(*.0))]
    UncoveredScript(char),
    #[error("the text {0}: give the name in its plain form")]
    Escaped(Escape),
    #[error("the text holds {0} names: give one at a time")]
    SeveralNames(usize),
    #[error("the text holds a name and something else: give the name alone")]
    ExtraText,
    #[error("there is nothing to check, because the whole name is in ASCII and no draft applies to it")]
    NothingToCheck,
    #[error("there is nothing to check, because every label below the top level is in ASCII")]
    NothingBelowTheTop,
    #[error("this is one label, and a whole name also needs its top-level domain, as in पता.भारत")]
    NotWhole,
    #[error("this is a URL, and only its host is a domain name")]
    Url,
    #[error("this is an e-mail address, and only the part after the @ is a domain name")]
    EmailAddress,
    #[error("the text is not valid UTF-8: save or send it as UTF-8")]
    Encoding,
    #[error(
        "the text has become question marks, as when it is saved in a legacy encoding: save the original again as UTF-8 (\"CSV UTF-8\" in a spreadsheet)"
    )]
    LostText,
    #[error("the application names no language: give {offered}")]
    NoLanguage { offered: Box<str> },
    #[error("the language \"{}\" is not offered: give {offered}", Shown(found))]
    UnknownLanguage { found: Box<str>, offered: Box<str> },
    #[error("the registry gives out names only under {0}")]
    OutsideRegistry(Box<str>),
    #[error("there is nothing to check, because the label directly under the registry's parent is in ASCII")]
    NothingUnderTheParent,
}

/// `draft proposes the domain .भारत`.
fn proposal(is_a_draft: bool, cctld: Option<&str>) -> String {
    let document = if is_a_draft { "draft" } else { "table" };
    match cctld {
        Some(cctld) => format!("{document} proposes the domain .{cctld}"),
        None => format!("{document} proposes no top-level domain"),
    }
}

impl NameFault {
    /// It cites the RFC that deals with the matter, or §8 of a draft.
    pub(crate) fn at(&self, span: Span) -> Violation {
        let (rule, clause) = match self {
            NameFault::Cctld { clause, .. } => (Rule::Cctld, clause.clone()),
            NameFault::NameLength(_) => (Rule::NameLength, Clause::new("rfc1035", "2.3.4")),
            NameFault::ALabel(_) => (Rule::ALabel, Clause::new("rfc5890", "2.3.2.1")),
            NameFault::HostLabel(_) | NameFault::ReservedLabel => (Rule::HostLabel, Clause::new("rfc5890", "2.3.1")),
            NameFault::NumericTld => (Rule::NumericTld, Clause::new("rfc3696", "2")),
            NameFault::UncoveredScript(_) => (Rule::UncoveredScript, Clause::new("rfc5891", "4.3")),
            NameFault::NoLanguage { .. } | NameFault::UnknownLanguage { .. } => {
                (Rule::UnknownLanguage, Clause::new("rfc5891", "4.3"))
            }
            NameFault::OutsideRegistry(_) => (Rule::OutsideRegistry, Clause::new("rfc5891", "4.3")),
            NameFault::Escaped(_) => (Rule::Escaped, Clause::new("rfc5890", "2.3.2.3")),
            NameFault::SeveralNames(_) | NameFault::ExtraText => (Rule::ExtraText, Clause::new("rfc5890", "2.3.2.3")),
            NameFault::NothingToCheck | NameFault::NothingBelowTheTop | NameFault::NothingUnderTheParent => {
                (Rule::NothingToCheck, Clause::new("rfc5890", "2.3.2.3"))
            }
            NameFault::NotWhole => (Rule::NotAWholeName, Clause::new("rfc1034", "3.1")),
            NameFault::Url => (Rule::Url, Clause::new("rfc3986", "3.2.2")),
            NameFault::EmailAddress => (Rule::EmailAddress, Clause::new("rfc5322", "3.4.1")),
            NameFault::Encoding => (Rule::Encoding, Clause::new("rfc3629", "4")),
            NameFault::LostText => (Rule::LostText, Clause::new("rfc5890", "2.3.2.3")),
        };
        Violation::worded(rule, clause, self.to_string(), span)
    }
}
