//! The records of changes that open the Maithili and Punjabi drafts.

use super::drafts::{TAIL_FN, VOWEL_SEQUENCE_FN};
use super::{About, Topic};
use crate::tools::explain::claim::says;

pub(in crate::tools::explain) const EXPLICIT_HALANT: &Topic = &Topic::new(
    About::Other("explicit-halant"),
    "Version 1.1: no halant at the end of a syllable",
    says![
        Stated: "The record of changes says that version 1.1, of December 2010, removed the explicit halant from the \
                 consonant syllable.",
        Derived: "A Punjabi syllable cannot end in a halant, so ਜਗਤ is valid and ਜਗਤ੍ is not.",
    ],
)
.decided_by(&[TAIL_FN]);

pub(in crate::tools::explain) const ADDAK_CHANGE: &Topic = &Topic::new(
    About::Other("addak-change"),
    "Version 1.3: a changed rule on the addak",
    says![
        Stated: "The record of changes says that version 1.3, of November 2014, changed a rule about the addak on \
                 page 9.",
        Derived: "Page 9 is the last page before the restriction rules, going by the table of contents.",
        Decided: "The record of changes does not name the rule on the addak that version 1.3 changed: our guess is \
                  pa:1.6.3, and we draw no rule from it.",
    ],
);

pub(in crate::tools::explain) const MODIFIER_CHANGE: &Topic = &Topic::new(
    About::Other("modifier-change"),
    "Version 1.2: the vowel modifier after a vowel letter",
    says![
        Stated: "The record of changes says that version 1.2, of January 2012, let the vowel modifier S follow a \
                 vowel letter.",
        Derived: "That change is the S in the vowel sequence of mai:1.3.",
    ],
)
.decided_by(&[VOWEL_SEQUENCE_FN]);

pub(in crate::tools::explain) const REPERTOIRE_CHANGE: &Topic = &Topic::new(
    About::Other("repertoire-change"),
    "Version 1.3: the characters under IDNA2008",
    says![
        Stated: "The record of changes says that version 1.3, of March 2013, changed the list of characters to suit \
            IDNA2008.",
        Decided: "The record of changes does not name the characters that version 1.3 changed, so we take mai:5 as \
                  it stands.",
    ],
);

pub(in crate::tools::explain) const RULES_CHANGE: &Topic = &Topic::new(
    About::Other("rules-change"),
    "Version 1.2: IDNA2008 and the restriction rules",
    says![
        Stated: "The record of changes says that version 1.2, of August 2013, changed the draft to suit IDNA2008, and \
            added and changed restriction rules.",
        Decided: "The record of changes does not name the rules that version 1.2 changed, so we take the rules of \
                  pa:2 as they stand.",
    ],
);
