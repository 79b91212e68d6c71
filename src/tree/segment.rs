//! A stretch of running text, as it is really written.

use std::borrow::Cow;
use std::fmt;

use crate::text::span::Span;

/// An akshara of running text, or what stands between aksharas. [`Policy::segments`](crate::Policy::segments) gives
/// them.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Segment<'a> {
    /// Its slice of the text, unchanged.
    pub text: &'a str,
    /// Where it stands in the text.
    pub span: Span,
    /// What it is.
    pub kind: SegmentKind,
    /// The text as the grammar read it: without joiners, and with each nukta after its consonant. For the tree of an
    /// akshara, give this to [`Policy::parse_grammar`](crate::Policy::parse_grammar).
    pub spelling: Cow<'a, str>,
}

/// What a [`Segment`] is. The kinds are our own, and no draft has them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum SegmentKind {
    /// A syllable that the draft's grammar reads. It may still break a restriction rule.
    Akshara,
    /// A syllable with more consonants than the draft allows, such as र्त्स्न्य in Hindi. It is kept whole.
    LongCluster,
    /// A syllable of a shape that the draft lacks, such as an addak before a conjunct in Punjabi.
    OtherShape,
    /// A matra or a sign that belongs to no syllable.
    StrayMark,
    /// A character of the language's script that is not in its table, with the marks on it. An example is ळ in Hindi.
    OutsideRepertoire,
    /// A word of another script.
    OtherScript,
    /// One digit, of any script.
    Digit,
    /// White space.
    Space,
    /// Punctuation, such as a hyphen or a danda.
    Punctuation,
    /// Anything else, such as a symbol or a direction mark.
    Other,
}

impl SegmentKind {
    /// Whether it is a syllable of the table's letters, even one that the draft's grammar lacks.
    pub fn is_syllable(self) -> bool {
        matches!(self, SegmentKind::Akshara | SegmentKind::LongCluster | SegmentKind::OtherShape)
    }
}

impl fmt::Display for Segment<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.text)
    }
}
