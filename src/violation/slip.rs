//! The ways to leave the ABNF that no numbered rule names, each in a linguist's words.

use crate::table::class::Class;
use crate::text::unicode::Named;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Slip {
    #[error("a label cannot be empty")]
    Empty,
    #[error("a label cannot start with a hyphen")]
    LeadingHyphen,
    #[error("a label cannot end with a hyphen")]
    FinalHyphen,
    #[error("two hyphens cannot stand in a row")]
    SecondHyphen,
    #[error("{} needs a syllable before it, so it cannot {}", Named(*found), opening(*before))]
    NoSyllable { found: char, before: Option<char> },
    #[error("{} is a second {}, and only one may stand there", Named(*.1), .0)]
    Second(Class, char),
    #[error("an avagraha ends its syllable, so {} cannot follow it", Named(*.0))]
    AfterAvagraha(char),
    #[error("a nukta cannot follow the matra {}{}", Named(*.0), .1.saying("put the nukta before the matra"))]
    NuktaAfterMatra(char, Remedy),
    #[error("{} needs a consonant directly before it, and here it follows {}", Named(*found), Named(*before))]
    NoConsonant { found: char, before: char },
    #[error("a halant takes away its consonant's vowel, so {} cannot follow it", Named(*.0))]
    AfterHalant(char),
    #[error("a halant can stand only between two consonants, and cannot end a syllable")]
    FinalHalant,
    #[error("the matra {} cannot follow {}{}", Named(*matra), Named(*sign), remedy.saying("swap the two"))]
    MatraAfterSign { matra: char, sign: char, remedy: Remedy },
    #[error("the matra {} cannot follow {}, and its syllable already has the matra {}", Named(*matra), Named(*sign), Named(*first))]
    LaterMatra { matra: char, sign: char, first: char },
    #[error("the matra {} needs a consonant, and its syllable has only the vowel letter {}", Named(*matra), Named(*vowel))]
    MatraOnVowel { matra: char, vowel: char },
    #[error("{}", two_signs(*.0, *.1))]
    SecondSign(char, char),
    #[error("an addak doubles the consonant after it, so it cannot stand before {}", Named(*.0))]
    AfterAddak(char),
    #[error("an addak doubles the consonant after it, so it cannot end a label")]
    FinalAddak,
    #[error("the consonant that an addak doubles cannot take a nukta")]
    NuktaAfterAddak,
    #[error("the consonant that an addak doubles cannot take a halant, so it cannot start a cluster")]
    HalantAfterAddak,
}

/// Whether the obvious change has been tried, and gives a valid label. Only then does a message name it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Remedy {
    Works,
    Fails,
}

impl Remedy {
    pub(super) fn saying(self, change: &str) -> String {
        if self == Remedy::Works { format!(": {change}") } else { String::new() }
    }
}

pub(super) fn two_signs(first: char, second: char) -> String {
    if first == second {
        format!("{} stands twice, and a syllable takes only one", Named(first))
    } else {
        format!("{} follows {}, and a syllable takes only one of the two", Named(second), Named(first))
    }
}

fn opening(before: Option<char>) -> &'static str {
    match before {
        None => "start a label",
        Some('-') => "follow a hyphen",
        Some(_) => "follow a digit",
    }
}
