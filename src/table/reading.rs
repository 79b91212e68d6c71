//! The places where a careful reader could decide otherwise.

use std::fmt;
use std::str::FromStr;

use crate::text::nearest::nearest;
use crate::text::prose;

/// A place where a careful reader could understand a draft in two ways. Each variant here is described by the way
/// that we chose. `grammar-notes/readings.md` gives the reasons.
///
/// [`Policy::readings`](crate::Policy::readings) says which readings decide a verdict, and
/// [`Policy::with_other_readings`](crate::Policy::with_other_readings) chooses the other way.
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
    /// An akshara counts towards the limit on variants if it has a spelling from the variant table.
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
                "We accept a Maithili syllable that ends in a halant, because mai:2.2 permits one. The ABNF that the \
                 draft prints has no such syllable."
            }
            Reading::HiFiveConsonants => {
                "We reject a Hindi cluster of five consonants, because hi:1.4 and its ABNF allow up to four. A remark \
                 in hi:1.4 can be read as letting a client choose five, as in Sanskrit."
            }
            Reading::SiblingLimits => {
                "We do not apply two limits of the Maithili draft to Hindi or Sanskrit, whose drafts lack them. One \
                 allows two identical consonants in a row (mai:2.5). The other allows three syllables that have \
                 variants (mai:2.7), and तततत has four. Both may be meant for every language."
            }
            Reading::PaAddakPlainConsonant => {
                "We reject a nukta or a cluster after an addak, because pa:1.4 allows only one plain consonant there. \
                 Some everyday words are correctly spelt that way, so the draft's grammar is the cause, not the \
                 spelling."
            }
            Reading::PaAddakAfterSyllable => {
                "We reject an addak after a digit or a hyphen, because pa:1.4 says that an addak falls on the \
                 syllable before it. The rule in pa:2.4 can be read as forbidding it only at the start of the label."
            }
            Reading::PaTippiOneWay => {
                "We accept a tippi after any vowel or matra, because pa:2.1 says only where a bindi is wrong. That \
                 rule can be read as allowing the tippi only in the places that it lists."
            }
            Reading::MaiHalantEndsLabel => {
                "We accept a Maithili label that ends in a halant, as we do under the same rule in Hindi, Sanskrit \
                 and Gujarati. The examples of mai:2.2 show a halant only before a hyphen, a digit or an avagraha."
            }
            Reading::VariantLimitCountsSites => {
                "For the limit of three aksharas with variants, we count each akshara that has a spelling from the \
                 variant table. The drafts could mean only an akshara whose variant gives a valid label."
            }
            Reading::ProposedCctld => {
                "Each draft proposes a top-level domain in §8, such as भारत for Hindi and भारतम् for Sanskrit. We reject \
                 a name under a domain that only other languages propose. That clause states no rule, so any language \
                 could be allowed to admit the name."
            }
        }
    }

    /// What holds once the other side is taken.
    pub fn other_side(self) -> &'static str {
        match self {
            Reading::MaiFinalHalant => "A Maithili syllable cannot end in a halant, as in the printed ABNF.",
            Reading::HiFiveConsonants => "A Hindi cluster may have five consonants, as in Sanskrit.",
            Reading::SiblingLimits => "The limits of mai:2.5 and mai:2.7 hold in Hindi and Sanskrit too.",
            Reading::PaAddakPlainConsonant => "The consonant after an addak may take a nukta and start a conjunct.",
            Reading::PaAddakAfterSyllable => "An addak may follow a digit or a hyphen.",
            Reading::PaTippiOneWay => "A tippi may stand only in the places that pa:2.1 lists.",
            Reading::MaiHalantEndsLabel => {
                "A final halant in Maithili needs a hyphen, a digit or an avagraha after it."
            }
            Reading::VariantLimitCountsSites => {
                "An akshara counts towards the limit only if replacing one spelling in it gives a label that meets \
                 the ABNF and every other rule."
            }
            Reading::ProposedCctld => {
                "Any of the languages may admit a name under any of the proposed top-level domains."
            }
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
            Reading::PaTippiOneWay => "ਨਹੀੰ",
            Reading::MaiHalantEndsLabel => "विधिवत्",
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
deserialize_from_text!(Reading);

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
