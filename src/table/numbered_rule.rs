//! The numbered rules that a table can list.

use crate::table::class::Class;
use crate::table::clause::Clause;
use crate::table::rule::Rule;

/// A numbered rule of §2 or §1.6, with the characters and limits that its draft gives it.
///
/// Some rules only [restate the grammar](Restriction::restates_grammar). Listing such a rule in a table changes no
/// verdict. It only makes a rejection cite that rule's clause, and not the clause of the whole label.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Restriction {
    /// No halant, matra or sign starts a label.
    LeadingMark,
    /// No halant follows a vowel, a sign, a matra, a digit or a hyphen.
    MisplacedHalant,
    /// A sequence has at most one sign of these classes.
    SecondSign(Vec<Class>),
    /// A sequence has at most one matra.
    SecondMatra,
    /// No matra follows a vowel letter.
    MatraAfterVowel,
    /// These pairs of signs do not stand together, in either order.
    SignCombination(Vec<[Class; 2]>),
    /// No two hyphens stand in a row.
    DoubleHyphen,
    /// The modifier `S` does not follow a halant.
    ModifierAfterHalant,
    /// No halant, sign, digit or hyphen follows an addak.
    AfterAddak,
    /// Only these consonants take a nukta.
    NuktaBases(Vec<char>),
    /// Only a hyphen, a digit or an avagraha follows a sequence's final halant.
    AfterFinalHalant,
    /// Halants join at most this many identical consonants in a row.
    IdenticalConsonants(usize),
    /// At most this many aksharas of a label have variants.
    VariantLimit(usize),
    /// The tippi replaces the bindi after a consonant, a nukta and some vowels and matras.
    Tippi {
        /// The sign that may not stand there.
        bindi: char,
        /// The sign that belongs there.
        tippi: char,
        /// Those vowels and matras.
        after: Vec<char>,
    },
    /// Only these consonants follow a halant within a cluster.
    HalantPartners(Vec<char>),
    /// An addak neither starts nor ends a word.
    AddakPosition,
    /// The modifier `S` opens no syllable, as it would after a digit or a hyphen.
    ModifierOpensSyllable,
    /// Some letters stand only as a part of certain spellings, as Marathi's ऱ does in ऱ्य and ऱ्ह.
    OnlyIn {
        /// Those letters.
        letters: Vec<char>,
        /// Those spellings. Each has one of the letters.
        spellings: Vec<String>,
    },
}

impl Restriction {
    /// The name under which a breach is reported.
    pub fn rule(&self) -> Rule {
        match self {
            Restriction::LeadingMark => Rule::LeadingMark,
            Restriction::MisplacedHalant => Rule::MisplacedHalant,
            Restriction::SecondSign(_) => Rule::SecondSign,
            Restriction::SecondMatra => Rule::SecondMatra,
            Restriction::MatraAfterVowel => Rule::MatraAfterVowel,
            Restriction::SignCombination(_) => Rule::SignCombination,
            Restriction::DoubleHyphen => Rule::DoubleHyphen,
            Restriction::ModifierAfterHalant => Rule::ModifierAfterHalant,
            Restriction::AfterAddak => Rule::AfterAddak,
            Restriction::NuktaBases(_) => Rule::NuktaBase,
            Restriction::AfterFinalHalant => Rule::AfterFinalHalant,
            Restriction::IdenticalConsonants(_) => Rule::IdenticalConsonants,
            Restriction::VariantLimit(_) => Rule::VariantLimit,
            Restriction::Tippi { .. } => Rule::Tippi,
            Restriction::HalantPartners(_) => Rule::HalantPartner,
            Restriction::AddakPosition => Rule::AddakPosition,
            Restriction::ModifierOpensSyllable => Rule::ModifierOpensSyllable,
            Restriction::OnlyIn { .. } => Rule::OnlyIn,
        }
    }

    /// Whether the ABNF alone already rejects every label that breaks this rule.
    pub fn restates_grammar(&self) -> bool {
        use Restriction::*;

        matches!(
            self,
            AfterAddak
                | DoubleHyphen
                | LeadingMark
                | MatraAfterVowel
                | MisplacedHalant
                | ModifierAfterHalant
                | ModifierOpensSyllable
                | SecondMatra
                | SecondSign(_)
                | SignCombination(_)
        )
    }
}

/// A [`Restriction`] under the number that its draft gives it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NumberedRule {
    /// Where the draft states it.
    pub clause: Clause,
    /// What it says.
    pub restriction: Restriction,
}
