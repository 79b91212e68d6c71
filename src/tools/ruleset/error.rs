//! Why a ruleset cannot be read or written, or cannot answer.

use crate::table::reading::Reading;
use crate::text::unicode::Visible;

/// Why a text is no ruleset that can be run. It prints as its line and a sentence that is safe to show.
///
/// ```
/// use bharat_idn::ruleset::{Ruleset, RulesetErrorKind};
///
/// let error = Ruleset::from_xml("<lgr xmlns='urn:ietf:params:xml:ns:lgr-1.0'>\n<date/></lgr>").unwrap_err();
/// assert_eq!((error.line(), error.kind()), (2, RulesetErrorKind::Unknown));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {message}")]
pub struct RulesetError {
    line: usize,
    kind: RulesetErrorKind,
    message: String,
}

/// The kind of a [`RulesetError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RulesetErrorKind {
    /// The bytes are not well-formed XML in UTF-8 or UTF-16.
    Xml,
    /// It has a document type declaration, or an entity beyond XML's own five.
    Entity,
    /// An element, an attribute, a Unicode property or a Unicode version is not known.
    Unknown,
    /// A name is used where its definition has not been seen.
    Reference,
    /// It breaks another requirement of RFC 7940.
    Invalid,
    /// It is past one of the [`limits`](super::limits).
    Limit,
    /// A line of an IDN table in plain text cannot be read.
    Table,
}

impl RulesetError {
    /// An error at the end of `before`, which is the document up to the fault.
    pub(super) fn after(before: &[u8], kind: RulesetErrorKind, message: &str) -> Self {
        Self::on_line(1 + before.iter().filter(|&&byte| byte == b'\n').count(), kind, message)
    }

    pub(super) fn on_line(line: usize, kind: RulesetErrorKind, message: &str) -> Self {
        RulesetError { line, kind, message: one_line(message) }
    }

    /// The line of the fault, from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// What kind of fault it is.
    pub fn kind(&self) -> RulesetErrorKind {
        self.kind
    }
}

/// Text from a file as one short line that is safe to show on a terminal.
pub(super) fn one_line(text: &str) -> String {
    const MOST: usize = 500;
    let end = text.char_indices().nth(MOST).map_or(text.len(), |(at, _)| at);
    let words: Vec<&str> = text[..end].split_ascii_whitespace().collect();
    format!("{}{}", Visible(&words.join(" ")), if end < text.len() { "…" } else { "" })
}

/// A variant arises in several ways that do not agree on its disposition, which RFC 7940 §8.4 makes an error.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the ruleset derives the variant {} {} (rfc7940:8.4)", Visible(variant), ways(dispositions))]
#[non_exhaustive]
pub struct DuplicateVariant {
    /// The variant.
    pub variant: String,
    /// Its dispositions. There are none if the ways are too many to follow.
    pub dispositions: Vec<String>,
}

fn ways(dispositions: &[String]) -> String {
    match dispositions {
        [] => "in too many ways to tell its disposition".into(),
        _ => format!("in several ways, with different dispositions: {}", dispositions.join(", ")),
    }
}

/// Why a table has no exact ruleset. None of the five drafts is such a table, as we read them.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum LgrError {
    /// The table limits aksharas with variants, and has two kinds of variant that cannot be counted together.
    #[error(
        "the variant limit cannot be written: {spanning:?} spans aksharas, and {mark:?} starts with a mark \
         that could follow it"
    )]
    VariantLimit {
        /// A variant that reaches into a second akshara.
        spanning: String,
        /// A variant that starts with a matra or a sign.
        mark: String,
    },
    /// The XML writer failed.
    #[error(transparent)]
    Xml(#[from] std::io::Error),
    /// The policy takes the other side of a reading, and a ruleset's rules cannot say that.
    #[error(
        "the RFC 7940 format cannot state the other reading of {0}: a rule sees only the label itself, and cannot \
         ask whether a variant of it would be valid"
    )]
    Reading(Reading),
    /// The table's tag cannot be written as a language tag of BCP 47.
    #[error(
        "the tag {0} is no language tag (BCP 47), in which each part between hyphens has at most 8 characters: shorten it"
    )]
    Tag(String),
}
