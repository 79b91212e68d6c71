//! A stretch of running text, as it is really written.

use std::borrow::Cow;
use std::fmt;

use super::{Akshara, Body, Cluster, ConsonantSequence, Element, Sequence};
use crate::text::span::Span;

/// An akshara of running text, or what stands between aksharas. [`segments`](crate::segments()) and
/// [`Policy::segments`](crate::Policy::segments) give them.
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
    /// The text as the grammar read it: without joiners, and with each nukta after its consonant. If no language was
    /// given, it also lacks each mark that the productions cannot read.
    pub spelling: Cow<'a, str>,
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) outline: Option<Outline>,
}

impl Segment<'_> {
    /// Its tree, if it [is a syllable](SegmentKind::is_syllable). The tree is that of its
    /// [`spelling`](Self::spelling), and its spans are places in that spelling.
    ///
    /// ```
    /// let segment = bharat_idn::Language::Hindi.policy().segments("र्त्स्न्य").next().unwrap();
    /// assert_eq!(segment.akshara().unwrap().pattern(), "CHCHCHCHC");
    /// ```
    pub fn akshara(&self) -> Option<Akshara<'_>> {
        let Outline { sequence, cluster } = self.outline?;
        let element = Element::Sequence(with_cluster(sequence, &self.spelling[cluster.range()]));
        Some(Akshara { text: &self.spelling, start: 0, element })
    }
}

/// A sequence with a place for the text of its cluster, because a segment may own that text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Outline {
    sequence: Sequence<'static>,
    cluster: Span,
}

impl Outline {
    pub(crate) fn of(akshara: Akshara<'_>) -> Option<Self> {
        let start = akshara.consonant_indices().next().map_or(0, |(at, _)| at);
        let cluster = Span::whole(akshara.cluster().map_or("", Cluster::as_str)).shifted(start);
        Some(Outline { sequence: with_cluster(*akshara.sequence()?, ""), cluster })
    }
}

fn with_cluster<'t>(Sequence { body, avagraha }: Sequence<'_>, text: &'t str) -> Sequence<'t> {
    let body = match body {
        Body::Vowel(sequence) => Body::Vowel(sequence),
        Body::Consonant(ConsonantSequence { addak, cluster: Cluster { halant, nukta, .. }, tail }) => {
            Body::Consonant(ConsonantSequence { addak, cluster: Cluster { text, halant, nukta }, tail })
        }
    };
    Sequence { body, avagraha }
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
    /// A syllable of a shape that the draft lacks, such as an addak before a conjunct in Punjabi. If no language was
    /// given, it is a syllable with a mark out of place.
    OtherShape,
    /// A mark where no syllable can take it, with the letters that it sits on, if any. An example is काी.
    StrayMark,
    /// A syllable of the language's script with a character that is not in its table, such as ळा in Hindi or कॉ in
    /// Maithili.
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
