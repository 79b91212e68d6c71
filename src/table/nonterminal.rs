//! The names of the four productions.

use std::fmt;

/// A nonterminal of the drafts' ABNF.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Nonterminal {
    /// `vowel-sequence`, §1.3.
    VowelSequence,
    /// `consonant-sequence`, §1.4.
    ConsonantSequence,
    /// `sequence`, §1.5.
    Sequence,
    /// `IDN-label`, §1.5 or §1.6.
    IdnLabel,
}

impl Nonterminal {
    /// The name in the drafts.
    pub fn name(self) -> &'static str {
        match self {
            Nonterminal::VowelSequence => "vowel-sequence",
            Nonterminal::ConsonantSequence => "consonant-sequence",
            Nonterminal::Sequence => "sequence",
            Nonterminal::IdnLabel => "IDN-label",
        }
    }
}

impl fmt::Display for Nonterminal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

serialize_as_text!(Nonterminal);
