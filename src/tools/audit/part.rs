//! One part of the copy, beside our account of it.

use std::fmt;
use std::ops::RangeInclusive;

use super::finding::{Finding, NewWord};
use crate::table::clause::Clause;
use crate::tools::explain::Explanation;

/// A part of the copy, or a clause that the copy lacks.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct DraftPart {
    /// There is none for the cover, the contents, and the openings of §1 and §2.
    pub clause: Option<Clause>,
    /// A few words for it.
    pub title: &'static str,
    /// Its lines in the copy, counted from 1. Every line of the copy is in exactly one part.
    pub lines: Option<RangeInclusive<usize>>,
    /// Those lines, with a line feed between them.
    pub text: String,
    /// Our account of the clause, and of any item or record of changes within it.
    pub entries: Vec<Explanation>,
    /// What a machine compared here, in words. Nothing else was compared.
    pub compared: Vec<&'static str>,
    /// What that showed.
    pub findings: Vec<Finding>,
    /// Whether its sentences are those from which the code was written. There is none if they were not compared.
    pub wording: Option<Wording>,
    pub(crate) new_words: Vec<NewWord>,
    /// Blank lines, page numbers and headers, which no comparison reads.
    pub(crate) lines_of_the_pages: Vec<usize>,
}

impl DraftPart {
    pub(super) fn new(clause: Option<Clause>, title: &'static str, entries: Vec<Explanation>) -> Self {
        DraftPart {
            clause,
            title,
            lines: None,
            text: String::new(),
            entries,
            compared: Vec::new(),
            findings: Vec::new(),
            wording: None,
            new_words: Vec::new(),
            lines_of_the_pages: Vec::new(),
        }
    }
}

/// How the sentences of a part compare with those of the copy from which the code was written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Wording {
    /// It has the same words in the same order.
    Same,
    /// It has other words, and the part's findings say where.
    Reworded,
}

/// `same wording` or `reworded`.
impl fmt::Display for Wording {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Wording::Same => "same wording",
            Wording::Reworded => "reworded",
        })
    }
}

serialize_as_text!(Wording);
