//! The places where a careful reader could decide otherwise.

use std::fmt;

/// A contested reading of a draft. `grammar-notes/readings.md` argues each one.
///
/// [`Policy::readings`](crate::Policy::readings) says which of them a verdict rests on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Reading {
    /// A Maithili sequence may end in a halant.
    MaiFinalHalant,
    /// A Hindi cluster has at most four consonants.
    HiFiveConsonants,
    /// Hindi and Sanskrit limit neither identical consonants nor aksharas with variants.
    SiblingLimits,
    /// The consonant after an addak takes no nukta and starts no conjunct.
    PaAddakPlainConsonant,
    /// An addak follows no digit or hyphen.
    PaAddakAfterSyllable,
    /// A tippi may stand wherever the ABNF has `D`.
    PaTippiOneWay,
}

impl Reading {
    /// Every contested reading.
    pub const ALL: &[Reading] = &[
        Reading::MaiFinalHalant,
        Reading::HiFiveConsonants,
        Reading::SiblingLimits,
        Reading::PaAddakPlainConsonant,
        Reading::PaAddakAfterSyllable,
        Reading::PaTippiOneWay,
    ];

    /// The stable name, such as `mai-final-halant`.
    pub fn name(self) -> &'static str {
        match self {
            Reading::MaiFinalHalant => "mai-final-halant",
            Reading::HiFiveConsonants => "hi-five-consonants",
            Reading::SiblingLimits => "sibling-limits",
            Reading::PaAddakPlainConsonant => "pa-addak-plain-consonant",
            Reading::PaAddakAfterSyllable => "pa-addak-after-syllable",
            Reading::PaTippiOneWay => "pa-tippi-one-way",
        }
    }

    /// What this crate decides, and what the other reading would do.
    pub fn explanation(self) -> &'static str {
        match self {
            Reading::MaiFinalHalant => {
                "mai:2.2 permits a final halant, so it is accepted. \
                 The Maithili ABNF as printed has none and would reject it."
            }
            Reading::HiFiveConsonants => {
                "The Hindi ABNF stops at four consonants in a cluster, so five are rejected. \
                 A remark in hi:1.4 could be read as letting a registrant choose Sanskrit's five."
            }
            Reading::SiblingLimits => {
                "The Hindi and Sanskrit drafts limit neither identical consonants nor aksharas \
                 with variants. A registry that applied mai:2.5 and mai:2.7 to them would reject more."
            }
            Reading::PaAddakPlainConsonant => {
                "The draft's grammar is the cause, not the spelling: pa:1.4 allows no nukta and no \
                 conjunct after an addak, though everyday words have them. It may be an oversight."
            }
            Reading::PaAddakAfterSyllable => {
                "An addak rests on the syllable before it, so one after a digit or a hyphen is \
                 rejected. pa:2.4 could be read as barring it only from the label's own start."
            }
            Reading::PaTippiOneWay => {
                "pa:2.1 says only where a bindi may not stand, so a tippi is accepted elsewhere too. \
                 It could be read as confining the tippi to the places that it lists."
            }
        }
    }

    /// A label that one reading accepts and the other rejects.
    pub fn example(self) -> &'static str {
        match self {
            Reading::MaiFinalHalant => "जगत्",
            Reading::HiFiveConsonants => "कार्त्स्न्य",
            Reading::SiblingLimits => "तततत",
            Reading::PaAddakPlainConsonant => "ਇੱਜ਼ਤ",
            Reading::PaAddakAfterSyllable => "ਕ-ੱਕ",
            Reading::PaTippiOneWay => "ਉੰਗਲ",
        }
    }
}

impl fmt::Display for Reading {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

serialize_as_text!(Reading);
