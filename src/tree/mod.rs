//! The akshara tree.
//!
//! ```text
//! Label
//! └ Akshara … ─ Element
//!               ├ Digit
//!               ├ Dash
//!               └ Sequence ─ Body, avagraha?
//!                            ├ VowelSequence ─ vowel, Sign?
//!                            └ ConsonantSequence ─ addak?, Cluster, Tail?
//! ```
//!
//! ```
//! use bharat_idn::Language;
//! use bharat_idn::tree::Tail;
//!
//! let label = Language::Hindi.policy().parse("हिन्दी")?;
//! let last = label.aksharas()[1];
//! assert_eq!(last.pattern(), "CHCM");
//!
//! let sequence = last.consonant_sequence().expect("न्दी has consonants");
//! assert!(sequence.cluster.consonants().map(|c| c.letter).eq(['न', 'द']));
//! assert_eq!(sequence.tail, Some(Tail::Matra { matra: 'ी', sign: None }));
//! # Ok::<(), bharat_idn::Rejection>(())
//! ```
//!
//! Every node prints as its text. So you can copy a node, change it and print it. The result is only text, and a
//! policy judges it like any other. [`Cluster::from_consonants`] makes a cluster with other consonants.
//!
//! ```
//! # use bharat_idn::{Language, tree::Tail};
//! # let hindi = Language::Hindi.policy();
//! # let label = hindi.parse("हिन्दी")?;
//! let mut last = *label.aksharas()[1].consonant_sequence().unwrap();
//! last.tail = Some(Tail::Matra { matra: 'ू', sign: None });
//! let changed = format!("{}{last}", label.aksharas()[0]);
//! assert!(changed == "हिन्दू" && hindi.is_valid(&changed));
//! # Ok::<(), bharat_idn::Rejection>(())
//! ```

mod cluster;
mod parts;
mod piece;
mod printing;
pub(crate) mod segment;
mod sequence;
mod walks;

pub use cluster::{Cluster, Consonant};
pub use parts::Part;
pub use piece::Piece;
pub use segment::{Segment, SegmentKind};
pub use sequence::{Body, ConsonantSequence, Sequence, Sign, Tail, VowelSequence};

use std::{fmt, slice, vec};

use crate::text::span::Span;

/// An `IDN-label`. It borrows from the text, and prints as that text.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Label<'a> {
    pub(crate) text: &'a str,
    pub(crate) aksharas: Vec<Akshara<'a>>,
}

impl<'a> Label<'a> {
    /// The text that was parsed.
    pub fn as_str(&self) -> &'a str {
        self.text
    }

    /// The aksharas, digits and hyphens, in order. Their texts join to the label.
    pub fn aksharas(&self) -> &[Akshara<'a>] {
        &self.aksharas
    }

    /// The same, one by one. `for akshara in &label` calls it.
    pub fn iter(&self) -> slice::Iter<'_, Akshara<'a>> {
        self.aksharas.iter()
    }
}

impl<'l, 'a> IntoIterator for &'l Label<'a> {
    type Item = &'l Akshara<'a>;
    type IntoIter = slice::Iter<'l, Akshara<'a>>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<'a> IntoIterator for Label<'a> {
    type Item = Akshara<'a>;
    type IntoIter = vec::IntoIter<Akshara<'a>>;

    fn into_iter(self) -> Self::IntoIter {
        self.aksharas.into_iter()
    }
}

impl AsRef<str> for Label<'_> {
    fn as_ref(&self) -> &str {
        self.text
    }
}

impl fmt::Display for Label<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.text)
    }
}

/// One syllable of a label, or a digit or hyphen between syllables.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Akshara<'a> {
    pub(crate) text: &'a str,
    pub(crate) start: usize,
    pub(crate) element: Element<'a>,
}

impl<'a> Akshara<'a> {
    /// The akshara's slice of the label.
    pub fn as_str(&self) -> &'a str {
        self.text
    }

    /// Where it stands in the label.
    pub fn span(&self) -> Span {
        Span::whole(self.text).shifted(self.start)
    }

    /// What it is made of.
    pub fn element(&self) -> &Element<'a> {
        &self.element
    }

    /// Its sequence, unless it is a digit or hyphen.
    pub fn sequence(&self) -> Option<&Sequence<'a>> {
        match &self.element {
            Element::Sequence(sequence) => Some(sequence),
            Element::Digit(_) | Element::Dash => None,
        }
    }

    /// Its consonant sequence, if it is one.
    pub fn consonant_sequence(&self) -> Option<&ConsonantSequence<'a>> {
        match &self.sequence()?.body {
            Body::Consonant(sequence) => Some(sequence),
            Body::Vowel(_) => None,
        }
    }

    /// Its vowel sequence, if it is one.
    pub fn vowel_sequence(&self) -> Option<&VowelSequence> {
        match &self.sequence()?.body {
            Body::Vowel(sequence) => Some(sequence),
            Body::Consonant(_) => None,
        }
    }

    /// Its consonants, if it has any.
    pub fn cluster(&self) -> Option<&Cluster<'a>> {
        self.consonant_sequence().map(|sequence| &sequence.cluster)
    }

    /// Its matra, if it has one.
    pub fn matra(&self) -> Option<char> {
        if let Tail::Matra { matra, .. } = self.consonant_sequence()?.tail? { Some(matra) } else { None }
    }
}

impl fmt::Display for Akshara<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.text)
    }
}

/// What an `IDN-label` is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "kebab-case"))]
pub enum Element<'a> {
    /// A syllable.
    Sequence(Sequence<'a>),
    /// `0` to `9`.
    Digit(char),
    /// A hyphen.
    Dash,
}
