//! What a comparison by machine can show.

use std::fmt;
use std::ops::Range;

/// Something in the copy that a person should look at.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct Finding {
    /// What sort of thing it is.
    pub kind: FindingKind,
    /// A sentence that is safe to show. If it is about a character, it has the code point.
    pub message: String,
    /// The line of the copy, if it is about one line.
    pub line: Option<usize>,
}

/// The sorts of [`Finding`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum FindingKind {
    /// The copy can be read here, and says something else than our table.
    Differs,
    /// The copy has a section or a numbered rule for which we have no clause.
    NoEntry,
    /// We have a section or a numbered rule that the copy lacks.
    NotFound,
    /// The copy is damaged here, so a person must look.
    Unreadable,
    /// The copy differs from our table, and our entry says why.
    Explained,
    /// The part has words that our own copy lacks, or lacks words that our copy has. It is as grave as the first three.
    Reworded,
}

impl FindingKind {
    /// The stable name, such as `no-entry`.
    pub fn name(self) -> &'static str {
        match self {
            FindingKind::Differs => "differs",
            FindingKind::NoEntry => "no-entry",
            FindingKind::NotFound => "not-found",
            FindingKind::Unreadable => "unreadable",
            FindingKind::Explained => "explained",
            FindingKind::Reworded => "reworded",
        }
    }

    /// Whether it shows that the copy is not the text that our table follows.
    pub fn is_a_disagreement(self) -> bool {
        matches!(self, FindingKind::Differs | FindingKind::NoEntry | FindingKind::NotFound | FindingKind::Reworded)
    }
}

impl fmt::Display for FindingKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

serialize_as_text!(FindingKind);

/// Where a word stands that our own copy lacks.
#[derive(Clone, Debug)]
pub(crate) struct NewWord {
    pub(crate) line: usize,
    pub(crate) bytes: Range<usize>,
}

/// What was compared in one part, and what came of it.
#[derive(Default)]
pub(super) struct Findings {
    pub(super) compared: Vec<&'static str>,
    pub(super) list: Vec<Finding>,
    pub(super) new_words: Vec<NewWord>,
}

impl Findings {
    pub(super) fn add(&mut self, kind: FindingKind, line: Option<usize>, message: String) {
        self.list.push(Finding { kind, message, line });
    }

    pub(super) fn differs(&mut self, line: Option<usize>, message: String) {
        self.add(FindingKind::Differs, line, message);
    }

    pub(super) fn no_entry(&mut self, line: usize, message: String) {
        self.add(FindingKind::NoEntry, Some(line), message);
    }

    pub(super) fn unreadable(&mut self, line: Option<usize>, message: String) {
        self.add(FindingKind::Unreadable, line, message);
    }

    pub(super) fn explained(&mut self, line: usize, message: String) {
        self.add(FindingKind::Explained, Some(line), message);
    }
}
