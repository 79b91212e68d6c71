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
    #[error("{} belongs to a syllable before it, and cannot {}", Named(*found), opening(*before))]
    NoSyllable { found: char, before: Option<char> },
    #[error("{} is a second {}, and only one may stand there", Named(*.1), .0)]
    Second(Class, char),
    #[error("an avagraha closes its syllable, so {} cannot follow it", Named(*.0))]
    AfterAvagraha(char),
    #[error("a nukta belongs directly after its consonant, before the matra {}", Named(*.0))]
    NuktaAfterMatra(char),
    #[error("{} belongs directly after a consonant, and cannot follow {}", Named(*found), Named(*before))]
    NoConsonant { found: char, before: char },
    #[error("a halant takes away its consonant's vowel, so {} cannot follow it", Named(*.0))]
    AfterHalant(char),
    #[error("a halant stands only between two consonants, and cannot end a syllable")]
    FinalHalant,
    #[error("the matra {} belongs before the sign {}, not after it", Named(*matra), Named(*sign))]
    MatraAfterSign { matra: char, sign: char },
    #[error("a syllable takes only one sign, and {} follows {}", Named(*second), Named(*first))]
    SecondSign { first: char, second: char },
    #[error("an addak doubles the consonant after it, and cannot stand before {}", Named(*.0))]
    AfterAddak(char),
    #[error("an addak doubles the consonant after it, and cannot end a label")]
    FinalAddak,
    #[error("the consonant that an addak doubles cannot take a nukta")]
    NuktaAfterAddak,
    #[error("the consonant that an addak doubles cannot take a halant, so it starts no conjunct")]
    HalantAfterAddak,
}

fn opening(before: Option<char>) -> &'static str {
    match before {
        None => "start a label",
        Some('-') => "follow a hyphen",
        Some(_) => "follow a digit",
    }
}
