//! The places where a careful reader could decide otherwise.

use std::fmt;
use std::str::FromStr;

use crate::text::nearest::nearest;
use crate::text::prose;

/// A contested reading of a draft. `grammar-notes/readings.md` argues each one.
///
/// [`Policy::readings`](crate::Policy::readings) says which of them a verdict rests on, and
/// [`Policy::with_other_readings`](crate::Policy::with_other_readings) takes the other side.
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
    /// A Maithili label may end in a halant.
    MaiHalantEndsLabel,
    /// An akshara counts towards the limit on variants if a site begins in it.
    VariantLimitCountsSites,
    /// A name under a ccTLD of §8 is judged only by the languages that propose it.
    ProposedCctld,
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
        Reading::MaiHalantEndsLabel,
        Reading::VariantLimitCountsSites,
        Reading::ProposedCctld,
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
            Reading::MaiHalantEndsLabel => "mai-halant-ends-label",
            Reading::VariantLimitCountsSites => "variant-limit-counts-sites",
            Reading::ProposedCctld => "proposed-cctld",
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
            Reading::MaiHalantEndsLabel => {
                "Where a final halant is accepted it may end a label too, as in the sibling drafts. \
                 mai:2.2 shows one only before a hyphen, a digit or an avagraha."
            }
            Reading::VariantLimitCountsSites => {
                "An akshara counts towards the limit of three wherever a variant row matches. \
                 The drafts could mean only those whose replacement gives a valid label."
            }
            Reading::ProposedCctld => {
                "We judge a name under a ccTLD only by the languages whose §8 proposes it. \
                 §8 states no rule, so any language could be allowed to admit the name."
            }
        }
    }

    /// What holds once the other side is taken.
    pub fn other_side(self) -> &'static str {
        match self {
            Reading::MaiFinalHalant => "The printed ABNF prevails, and no Maithili syllable ends in a halant.",
            Reading::HiFiveConsonants => "A Hindi cluster may have five consonants, as in Sanskrit.",
            Reading::SiblingLimits => "The limits of mai:2.5 and mai:2.7 hold in Hindi and Sanskrit too.",
            Reading::PaAddakPlainConsonant => "The consonant after an addak may take a nukta and start a conjunct.",
            Reading::PaAddakAfterSyllable => "An addak may follow a digit or a hyphen.",
            Reading::PaTippiOneWay => "A tippi stands only in the places that pa:2.1 lists.",
            Reading::MaiHalantEndsLabel => {
                "A final halant in Maithili needs a hyphen, a digit or an avagraha after it."
            }
            Reading::VariantLimitCountsSites => {
                "An akshara counts only if one replacement in it, alone, meets the ABNF and every other rule."
            }
            Reading::ProposedCctld => "Any language may admit a name under any of the ccTLDs.",
        }
    }

    /// The sentence for the side that is in force.
    pub(crate) fn in_force(self, taken: &[Reading]) -> &'static str {
        if taken.contains(&self) { self.other_side() } else { self.explanation() }
    }

    /// Whether the other side accepts more labels. If not, it accepts fewer.
    pub(crate) fn other_side_accepts_more(self) -> bool {
        use Reading::*;

        match self {
            HiFiveConsonants
            | PaAddakPlainConsonant
            | PaAddakAfterSyllable
            | VariantLimitCountsSites
            | ProposedCctld => true,
            MaiFinalHalant | MaiHalantEndsLabel | SiblingLimits | PaTippiOneWay => false,
        }
    }

    /// A label, or for [`ProposedCctld`](Reading::ProposedCctld) a whole name, that one reading accepts and the other rejects.
    pub fn example(self) -> &'static str {
        match self {
            Reading::MaiFinalHalant => "वाक्-शक्ति",
            Reading::HiFiveConsonants => "कार्त्स्न्य",
            Reading::SiblingLimits => "तततत",
            Reading::PaAddakPlainConsonant => "ਇੱਜ਼ਤ",
            Reading::PaAddakAfterSyllable => "ਕ-ੱਕ",
            Reading::PaTippiOneWay => "ਉੰਗਲ",
            Reading::MaiHalantEndsLabel => "विद्वान्",
            Reading::VariantLimitCountsSites => "श्व्यश्व्यश्व्यश्व्य",
            Reading::ProposedCctld => "शाळा.भारत",
        }
    }
}

/// How output says which were taken, if any were.
pub(crate) fn taken(readings: &[Reading]) -> Option<String> {
    (!readings.is_empty()).then(|| format!("the other reading of {}", prose::all(readings)))
}

impl fmt::Display for Reading {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

serialize_as_text!(Reading);

/// Reads a [name](Reading::name), in any letter case.
impl FromStr for Reading {
    type Err = UnknownReading;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let found = Reading::ALL.iter().copied().find(|reading| text.eq_ignore_ascii_case(reading.name()));
        found.ok_or_else(|| UnknownReading(text.into()))
    }
}

/// Text that names no [`Reading`]. Its message gives the nearest ones.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("there is no reading {:?}; the nearest are {}", .0, prose::all(nearest(.0, Reading::ALL)))]
pub struct UnknownReading(String);
