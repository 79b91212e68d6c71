//! A sentence, and whose claim it is.

use std::fmt;

use crate::table::basis::Basis;

/// One sentence of an explanation, with what it rests on.
///
/// ```
/// use bharat_idn::{Basis, explain};
///
/// let clause = explain::explain("mai:1.4")?.remove(0);
/// let ours = clause.claims.iter().find(|claim| claim.basis == Basis::Decided).unwrap();
/// assert!(ours.text.starts_with("We add a final H"));
/// # Ok::<(), explain::UnknownTopic>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Claim {
    /// The sentence.
    pub text: String,
    /// Whether the draft says it, we decided it, or it comes from somewhere else.
    pub basis: Basis,
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) effect: Effect,
}

/// What a decision of ours changes. A sentence that holds in several drafts has an example in each script.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Effect {
    /// Only the notation, the wording, or which clause is cited. Every sentence that is no decision has this too.
    Wording,
    /// The verdict on labels like these, which have spaces between them.
    Verdict(&'static str),
    /// Whether labels like these are variants.
    Variants(&'static [[&'static str; 2]]),
    /// A contested reading states the same decision.
    Contested,
}

impl Claim {
    pub(crate) fn new(basis: Basis, text: impl Into<String>) -> Self {
        Claim { text: text.into(), basis, effect: Effect::Wording }
    }

    pub(super) fn with(self, effect: Effect) -> Self {
        Claim { effect, ..self }
    }
}

/// The basis in brackets, and then the sentence.
impl fmt::Display for Claim {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "[{}] {}", self.basis, self.text)
    }
}

#[derive(Debug, PartialEq, Eq)]
pub(super) struct Sentence {
    pub(super) basis: Basis,
    pub(super) text: &'static str,
    pub(super) effect: Effect,
}

/// What [`says!`] makes.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Sentences {
    pub(super) each: &'static [Sentence],
    /// All of them, with a space after each.
    pub(super) joined: &'static str,
}

impl Sentences {
    pub(super) fn claims(&self) -> impl Iterator<Item = Claim> {
        self.each.iter().map(|sentence| Claim::new(sentence.basis, sentence.text).with(sentence.effect))
    }

    pub(super) fn as_str(&self) -> &'static str {
        self.joined.trim_end()
    }
}

/// Sentences, each after its [`Basis`]. Each must make sense alone, since they are shown grouped by basis. A
/// decision that changes more than wording has `=>` and its [`Effect`] after it.
macro_rules! says {
    (@effect) => { $crate::tools::explain::claim::Effect::Wording };
    (@effect $effect:expr) => {{
        use $crate::tools::explain::claim::Effect::*;
        $effect
    }};
    ($($basis:ident: $text:literal $(=> $effect:expr)?),* $(,)?) => {
        $crate::tools::explain::claim::Sentences {
            each: &[$($crate::tools::explain::claim::Sentence {
                basis: $crate::table::basis::Basis::$basis,
                text: $text,
                effect: says!(@effect $($effect)?),
            }),*],
            joined: concat!($($text, " "),*),
        }
    };
}

pub(super) use says;
