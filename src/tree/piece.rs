//! The tree of text that is no valid label.

use std::fmt;

use super::Akshara;
use crate::text::span::Span;

/// An akshara, or the text between aksharas. A text's pieces join to the whole of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "kebab-case"))]
pub enum Piece<'a> {
    /// What a production read. It may still break a restriction rule.
    Akshara(Akshara<'a>),
    /// What no production reads.
    Fault {
        /// That stretch of the text.
        text: &'a str,
        /// Where it stands.
        span: Span,
    },
}

impl<'a> Piece<'a> {
    /// `None` if the span is empty.
    pub(crate) fn fault(text: &'a str, span: Span) -> Option<Self> {
        (span.start < span.end).then(|| Piece::Fault { text: &text[span.range()], span })
    }

    /// The piece's slice of the text.
    pub fn as_str(&self) -> &'a str {
        match self {
            Piece::Akshara(akshara) => akshara.as_str(),
            Piece::Fault { text, .. } => text,
        }
    }

    /// Where it stands in the text.
    pub fn span(&self) -> Span {
        match self {
            Piece::Akshara(akshara) => akshara.span(),
            Piece::Fault { span, .. } => *span,
        }
    }

    /// Its akshara, unless it is a fault.
    pub fn akshara(&self) -> Option<&Akshara<'a>> {
        match self {
            Piece::Akshara(akshara) => Some(akshara),
            Piece::Fault { .. } => None,
        }
    }
}

impl fmt::Display for Piece<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}
