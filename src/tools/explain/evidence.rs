//! What sources outside the drafts show. None of it changes a verdict.

use super::claim::Claim;
use crate::table::basis::Basis;
use crate::table::reading::Reading::{self, *};

struct Evidence {
    /// The clauses that it bears on, with spaces between them.
    clauses: &'static str,
    reading: Option<Reading>,
    sentences: &'static [&'static str],
}

const GUIDELINES: &str = "An undated page, godil.in/dn/idnPolicy.jsp, gives nine general guidelines for Indian domain \
                          names, and names no language.";

const EVIDENCE: &[Evidence] = &[
    Evidence {
        clauses: "pa:1.4 pa:1.6",
        reading: Some(PaAddakPlainConsonant),
        sentences: &[
            "ICANN's reference ruleset for Gurmukhi accepts a nukta or a conjunct after an addak, so it takes \
                      the other reading of pa-addak-plain-consonant.",
        ],
    },
    Evidence {
        clauses: "pa:2.1",
        reading: Some(PaTippiOneWay),
        sentences: &["ICANN's reference ruleset for Gurmukhi rejects a tippi in the other places, so it takes the \
                      other reading of pa-tippi-one-way."],
    },
    Evidence {
        clauses: "hi:1.4 hi:6 sa:1.4 sa:6 mai:2.5 mai:2.7",
        reading: Some(SiblingLimits),
        sentences: &[
            GUIDELINES,
            "Guidelines 7 and 9 are the limits of mai:2.5 and mai:2.7, which suggests that those limits are meant for \
             Hindi and Sanskrit too (sibling-limits).",
        ],
    },
    Evidence {
        clauses: "mai:2.5 mai:2.6",
        reading: None,
        sentences: &[
            GUIDELINES,
            "Guidelines 7 and 8 have the examples of mai:2.5 and mai:2.6 undamaged, and they are as we mended them.",
        ],
    },
    Evidence {
        clauses: "hi:5 sa:5 mai:5 gu:5 pa:5",
        reading: None,
        sentences: &[GUIDELINES, "Guidelines 3 and 4 forbid the joiners and the native digits, which we reject too."],
    },
    Evidence {
        clauses: "mai:2.2 mai:2.3 mai:change.1.2",
        reading: Some(MaiFinalHalant),
        sentences: &[
            "The Main Policy Document is a separate paper, and the Maithili draft's record of changes says that the \
             draft complies with its version 1.8.",
            "The version history of the Main Policy Document says that version 1.8, of May 2012, added the vowel \
             modifier and let an avagraha follow a halant.",
        ],
    },
    Evidence {
        clauses: "hi:5",
        reading: None,
        sentences: &[
            "The Hindi table that Afilias lodged with IANA (bet_hi_1.txt) has exactly the 64 code points that \
                      we read here.",
        ],
    },
];

pub(super) fn on_clause(clause: &str) -> Vec<Claim> {
    claims(|evidence| evidence.clauses.split(' ').any(|own| own == clause))
}

pub(crate) fn on_reading(reading: Reading) -> Vec<Claim> {
    claims(|evidence| evidence.reading == Some(reading))
}

/// A source is introduced once.
fn claims(bears: impl Fn(&Evidence) -> bool) -> Vec<Claim> {
    let mut claims = Vec::new();
    for &sentence in EVIDENCE.iter().filter(|evidence| bears(evidence)).flat_map(|evidence| evidence.sentences) {
        let claim = Claim::new(Basis::Evidence, sentence);
        if !claims.contains(&claim) {
            claims.push(claim);
        }
    }
    claims
}
