//! The variables of §1.1.

use std::fmt;

/// A class of characters: one of the variables that §1.1 of each draft declares.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum Class {
    /// `C`.
    Consonant,
    /// `V`, an independent vowel letter.
    Vowel,
    /// `M`, a dependent vowel sign.
    Matra,
    /// `D`. In Punjabi, both the bindi and the tippi.
    Anusvara,
    /// `B`.
    Chandrabindu,
    /// `X`.
    Visarga,
    /// `S`, Maithili's vowel modifier.
    Modifier,
    /// `Y`.
    Avagraha,
    /// `H`, the virama.
    Halant,
    /// `N`.
    Nukta,
    /// `A`, which in Punjabi doubles the consonant after it.
    Addak,
    /// ASCII `0` to `9`.
    Digit,
    /// The ASCII hyphen.
    Dash,
}

impl Class {
    /// Every class.
    pub const ALL: &[Class] = &[
        Class::Consonant,
        Class::Vowel,
        Class::Matra,
        Class::Anusvara,
        Class::Chandrabindu,
        Class::Visarga,
        Class::Modifier,
        Class::Avagraha,
        Class::Halant,
        Class::Nukta,
        Class::Addak,
        Class::Digit,
        Class::Dash,
    ];

    pub(crate) const SIGNS: [Class; 4] = [Class::Anusvara, Class::Chandrabindu, Class::Visarga, Class::Modifier];

    /// The symbol in the drafts' productions, such as `C` or `digit`.
    pub fn symbol(self) -> &'static str {
        match self {
            Class::Consonant => "C",
            Class::Vowel => "V",
            Class::Matra => "M",
            Class::Anusvara => "D",
            Class::Chandrabindu => "B",
            Class::Visarga => "X",
            Class::Modifier => "S",
            Class::Avagraha => "Y",
            Class::Halant => "H",
            Class::Nukta => "N",
            Class::Addak => "A",
            Class::Digit => "digit",
            Class::Dash => "dash",
        }
    }

    /// The name in lower case, such as `consonant`.
    pub fn name(self) -> &'static str {
        match self {
            Class::Consonant => "consonant",
            Class::Vowel => "vowel",
            Class::Matra => "matra",
            Class::Anusvara => "anusvara",
            Class::Chandrabindu => "chandrabindu",
            Class::Visarga => "visarga",
            Class::Modifier => "modifier",
            Class::Avagraha => "avagraha",
            Class::Halant => "halant",
            Class::Nukta => "nukta",
            Class::Addak => "addak",
            Class::Digit => "digit",
            Class::Dash => "dash",
        }
    }

    /// Whether this is one of the signs that close a sequence: `D`, `B`, `X` or `S`.
    pub fn is_sign(self) -> bool {
        Class::SIGNS.contains(&self)
    }
}

impl fmt::Display for Class {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
