//! Each fault of a label, with the facts that its sentence needs. No sentence is written until it is asked for.

use std::borrow::Cow;

use smallvec::SmallVec;

use super::slip::Slip;
use crate::table::rule::Rule;
use crate::text::dns::MAX_LABEL_OCTETS;
use crate::text::prose;
use crate::text::span::Span;
use crate::text::unicode::{self, Named};

/// A fault, and the place in the label that has it.
pub(crate) struct Breach {
    pub(crate) fault: Fault,
    pub(crate) span: Span,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Fault {
    #[error("{} not in the {language} repertoire", outsiders(*first, *others))]
    Repertoire { first: char, others: usize, language: Cow<'static, str> },
    #[error("a label cannot start with {}", Named(*.0))]
    LeadingMark(char),
    #[error("a halant cannot follow {}, only a consonant", Named(*.0))]
    MisplacedHalant(char),
    #[error("{} is a second sign, and a syllable takes only one", Named(*.0))]
    SecondSign(char),
    #[error("{} is a second matra, and a syllable takes only one", Named(*.0))]
    SecondMatra(char),
    #[error("the matra {} cannot follow a vowel letter", Named(*.0))]
    MatraAfterVowel(char),
    #[error("{} and {} cannot be combined", Named(*.0), Named(*.1))]
    SignCombination(char, char),
    #[error("two hyphens cannot stand in a row")]
    DoubleHyphen,
    #[error("{} cannot follow a halant", Named(*.0))]
    ModifierAfterHalant(char),
    #[error("an addak cannot be followed by {}, only by the consonant that it doubles", Named(*.0))]
    AfterAddak(char),
    #[error("{} closes a syllable, and cannot open one after a hyphen or a digit", Named(*.0))]
    OpeningModifier(char),
    #[error("{0}")]
    Syntax(Slip),
    #[error("{} does not take a nukta", Named(*.0))]
    NuktaBase(char),
    #[error("a final halant cannot be followed by {}, only by a hyphen, a digit or an avagraha", Named(*.0))]
    AfterFinalHalant(char),
    #[error("a final halant cannot end a label: a hyphen, a digit or an avagraha must follow it")]
    HalantAtEnd,
    #[error("a cluster cannot have more than {}", prose::count(*.0, "consonant"))]
    ClusterLimit(usize),
    #[error("halants cannot join more than {limit} of {} in a row", Named(*consonant))]
    IdenticalConsonants { consonant: char, limit: usize },
    #[error("{count} aksharas have a look-alike in the variant table, and at most {limit} may")]
    VariantLimit { count: usize, limit: usize },
    #[error("a tippi belongs after {}, not a bindi", Named(*.0))]
    BindiForTippi(char),
    #[error("a bindi belongs after {}, not a tippi", Named(*.0))]
    TippiForBindi(char),
    #[error("a halant must be followed by {}", prose::either(.0))]
    HalantPartner(SmallVec<[char; 4]>),
    #[error("an addak cannot start a word: it rests on the syllable before it")]
    LeadingAddak { starts_label: bool },
    #[error("an addak cannot end a word: it doubles the consonant after it")]
    FinalAddak,
    #[error("the text is not in Unicode Normalization Form C (NFC)")]
    NotNfc,
    #[error("the label is over {MAX_LABEL_OCTETS} octets as an A-label")]
    LabelLength,
    #[error("the input is over the limit of {0} bytes, and was not examined")]
    InputLength(usize),
    #[error("a name cannot have an empty label")]
    EmptyLabel,
    #[error("{sentence}")]
    Worded { rule: Rule, sentence: String },
    #[cfg(feature = "lgr")]
    #[error("{0}")]
    Ruleset(Box<super::ruleset::RulesetFault>),
}

fn outsiders(first: char, others: usize) -> String {
    let unseen = if unicode::is_invisible(first) && !first.is_whitespace() { "the invisible character " } else { "" };
    match others {
        0 => format!("{unseen}{} is", Named(first)),
        _ => format!("{unseen}{} and the {} after it are", Named(first), prose::count(others, "character")),
    }
}

impl Fault {
    pub(crate) fn at(self, span: Span) -> Breach {
        Breach { fault: self, span }
    }

    pub(crate) fn rule(&self) -> Rule {
        match self {
            Fault::Repertoire { .. } => Rule::Repertoire,
            Fault::LeadingMark(_) => Rule::LeadingMark,
            Fault::MisplacedHalant(_) => Rule::MisplacedHalant,
            Fault::SecondSign(_) => Rule::SecondSign,
            Fault::SecondMatra(_) => Rule::SecondMatra,
            Fault::MatraAfterVowel(_) => Rule::MatraAfterVowel,
            Fault::SignCombination(..) => Rule::SignCombination,
            Fault::DoubleHyphen => Rule::DoubleHyphen,
            Fault::ModifierAfterHalant(_) => Rule::ModifierAfterHalant,
            Fault::OpeningModifier(_) => Rule::ModifierOpensSyllable,
            Fault::AfterAddak(_) => Rule::AfterAddak,
            Fault::Syntax(_) => Rule::Syntax,
            Fault::NuktaBase(_) => Rule::NuktaBase,
            Fault::AfterFinalHalant(_) | Fault::HalantAtEnd => Rule::AfterFinalHalant,
            Fault::ClusterLimit(_) => Rule::ClusterLimit,
            Fault::IdenticalConsonants { .. } => Rule::IdenticalConsonants,
            Fault::VariantLimit { .. } => Rule::VariantLimit,
            Fault::BindiForTippi(_) | Fault::TippiForBindi(_) => Rule::Tippi,
            Fault::HalantPartner(_) => Rule::HalantPartner,
            Fault::LeadingAddak { .. } | Fault::FinalAddak => Rule::AddakPosition,
            Fault::NotNfc => Rule::NotNfc,
            Fault::LabelLength => Rule::LabelLength,
            Fault::InputLength(_) => Rule::InputLength,
            Fault::EmptyLabel => Rule::EmptyLabel,
            Fault::Worded { rule, .. } => *rule,
            #[cfg(feature = "lgr")]
            Fault::Ruleset(_) => Rule::Ruleset,
        }
    }
}
