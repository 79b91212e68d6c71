//! Each fault of a label, with the facts that its sentence needs. No sentence is written until it is asked for.

use std::borrow::Cow;
use std::collections::BTreeSet;

use smallvec::SmallVec;

use super::slip::{Remedy, Slip, two_signs};
use crate::table::rule::Rule;
use crate::text::dns::MAX_LABEL_OCTETS;
use crate::text::prose;
use crate::text::span::Span;
use crate::text::unicode::{self, Named, Shown};

/// A fault, and the place in the label that has it.
pub(crate) struct Breach {
    pub(crate) fault: Fault,
    pub(crate) span: Span,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Fault {
    #[error("{} not in the {language} repertoire (the list of allowed characters)", outsiders(*first, *others))]
    Repertoire { first: char, others: usize, language: Cow<'static, str> },
    #[error(
        "{} is not in the {language} repertoire. The table lets {base} take a nukta, but Unicode writes the two as that \
         one letter, so the table must list it as a consonant",
        Named(*letter)
    )]
    UnlistedNuktaLetter { letter: char, base: char, language: Cow<'static, str> },
    #[error("a label cannot start with {}, which needs a letter before it", Named(*.0))]
    LeadingMark(char),
    #[error("a halant needs a consonant before it, and here it follows {}", Named(*.0))]
    MisplacedHalant(char),
    #[error("{}", two_signs(*.0, *.1))]
    SecondSign(char, char),
    #[error("{} is a second matra, and a syllable takes only one", Named(*.0))]
    SecondMatra(char),
    #[error("the matra {} cannot follow a vowel letter", Named(*.0))]
    MatraAfterVowel(char),
    #[error("{}", two_signs(*.0, *.1))]
    SignCombination(char, char),
    #[error("two hyphens cannot stand in a row")]
    DoubleHyphen,
    #[error("{} cannot follow a halant", Named(*.0))]
    ModifierAfterHalant(char),
    #[error("an addak doubles the consonant after it, so {} cannot follow it", Named(*.0))]
    AfterAddak(char),
    #[error("{} can only end a syllable, so it cannot follow a hyphen or a digit", Named(*.0))]
    OpeningModifier(char),
    #[error("{0}")]
    Syntax(Slip),
    #[error("{} cannot take a nukta. Only {} can take one", Named(*.0), prose::all(.1))]
    NuktaBase(char, SmallVec<[char; 8]>),
    #[error("{} starts a new syllable, and cannot directly follow the halant that ends the one before", Named(*.0))]
    AfterFinalHalant(char),
    #[error("on this reading a label cannot end with a halant")]
    HalantAtEnd,
    #[error("halants join too many consonants here, since a cluster can have at most {0}")]
    ClusterLimit(usize),
    #[error("{} stands too often in a row, since halants can join at most {limit} of the same consonant", Named(*consonant))]
    IdenticalConsonants { consonant: char, limit: usize },
    #[error(
        "{count} aksharas contain {}. A label may have at most {limit} such aksharas",
        prose::joined(look_alikes, ", or ")
    )]
    VariantLimit { count: usize, limit: usize, look_alikes: BTreeSet<LookAlike> },
    #[error("a bindi cannot follow {}: write a tippi", Named(*.0))]
    BindiForTippi(char),
    #[error("on this reading a tippi cannot follow {}: write a bindi", Named(*.0))]
    TippiForBindi(char),
    #[error("a halant can stand only before {}", prose::either(.0))]
    HalantPartner(SmallVec<[char; 4]>),
    #[error("the addak has already doubled {}, and the halant doubles it again{}", Named(*.0), .1.saying("remove the halant and the repeated consonant"))]
    DoubledTwice(char, Remedy),
    #[error("an addak needs a syllable before it, so it cannot {}", if *starts_label { "start a label" } else { "follow a digit or a hyphen" })]
    LeadingAddak { starts_label: bool },
    #[error("an addak doubles the consonant after it, so it cannot end a word")]
    FinalAddak,
    #[error("{} can stand only in {}", Named(*letter), prose::either(spellings.iter().map(|it| Shown(it))))]
    OnlyIn { letter: char, spellings: Vec<String> },
    #[error("the text is not in Unicode Normalization Form C (NFC)")]
    NotNfc,
    #[error("the label is longer than {MAX_LABEL_OCTETS} octets in its ASCII form (xn--)")]
    LabelLength,
    #[error("the input is over the limit of {0} bytes, and was not examined")]
    InputLength(usize),
    #[error("a name cannot have an empty label, as it does if it starts with a dot or has two dots in a row")]
    EmptyLabel,
    #[error("the name is empty")]
    EmptyName,
    #[error("{sentence}")]
    Worded { rule: Rule, sentence: String },
    #[cfg(feature = "lgr")]
    #[error("{0}")]
    Ruleset(Box<super::ruleset::RulesetFault>),
}

/// A spelling from the variant table that a label has, and the others in its row.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, thiserror::Error)]
#[error("{}, which the variant table pairs with {}", Shown(spelling), prose::all(others.iter().map(|it| Shown(it))))]
pub(crate) struct LookAlike {
    pub(crate) spelling: String,
    pub(crate) others: Vec<String>,
}

fn outsiders(first: char, others: usize) -> String {
    let unseen = if unicode::is_invisible(first) && !first.is_whitespace() { "the invisible character " } else { "" };
    match others {
        0 => format!("{unseen}{} is", Named(first)),
        1 => format!("{unseen}{} and the character after it are", Named(first)),
        _ => format!("{unseen}{} and the {others} characters after it are", Named(first)),
    }
}

impl Fault {
    pub(crate) fn at(self, span: Span) -> Breach {
        Breach { fault: self, span }
    }

    pub(crate) fn rule(&self) -> Rule {
        match self {
            Fault::Repertoire { .. } | Fault::UnlistedNuktaLetter { .. } => Rule::Repertoire,
            Fault::LeadingMark(_) => Rule::LeadingMark,
            Fault::MisplacedHalant(_) => Rule::MisplacedHalant,
            Fault::SecondSign(..) => Rule::SecondSign,
            Fault::SecondMatra(_) => Rule::SecondMatra,
            Fault::MatraAfterVowel(_) => Rule::MatraAfterVowel,
            Fault::SignCombination(..) => Rule::SignCombination,
            Fault::DoubleHyphen => Rule::DoubleHyphen,
            Fault::ModifierAfterHalant(_) => Rule::ModifierAfterHalant,
            Fault::OpeningModifier(_) => Rule::ModifierOpensSyllable,
            Fault::AfterAddak(_) => Rule::AfterAddak,
            Fault::Syntax(_) => Rule::Syntax,
            Fault::NuktaBase(..) => Rule::NuktaBase,
            Fault::AfterFinalHalant(_) | Fault::HalantAtEnd => Rule::AfterFinalHalant,
            Fault::ClusterLimit(_) => Rule::ClusterLimit,
            Fault::IdenticalConsonants { .. } => Rule::IdenticalConsonants,
            Fault::VariantLimit { .. } => Rule::VariantLimit,
            Fault::BindiForTippi(_) | Fault::TippiForBindi(_) => Rule::Tippi,
            Fault::HalantPartner(_) | Fault::DoubledTwice(..) => Rule::HalantPartner,
            Fault::LeadingAddak { .. } | Fault::FinalAddak => Rule::AddakPosition,
            Fault::OnlyIn { .. } => Rule::OnlyIn,
            Fault::NotNfc => Rule::NotNfc,
            Fault::LabelLength => Rule::LabelLength,
            Fault::InputLength(_) => Rule::InputLength,
            Fault::EmptyLabel | Fault::EmptyName => Rule::EmptyLabel,
            Fault::Worded { rule, .. } => *rule,
            #[cfg(feature = "lgr")]
            Fault::Ruleset(_) => Rule::Ruleset,
        }
    }
}
