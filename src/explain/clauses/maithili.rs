//! The Maithili draft's clauses.

use crate::explain::entry::{Entry, clause};
use crate::explain::topics::drafts::*;
use crate::table::reading::Reading::*;

#[rustfmt::skip]
pub(super) const CLAUSES: &[Entry] = &[
    clause("mai:1.1", &[VARIABLES])
        .remark("Maithili has the classes of Hindi, and the vowel modifier S.")
        .accepts("मैथिली-2047"),
    clause("mai:1.2", &[OPERATORS]),
    clause("mai:1.3", &[VOWEL_SEQUENCE]).remark("S counts as a sign.").accepts("ओहिना अंश आँखि आʼ"),
    clause("mai:1.4", &[CONSONANT_SEQUENCE, CLUSTER_LIMIT])
        .remark("The printed ABNF has no final H. We add it, because mai:2.2 permits one.")
        .accepts("उज्ज्वल पड़ाʼ तों विद्वान्")
        .rejects("स्वातन्त्र्य")
        .contested(&[MaiFinalHalant]),
    clause("mai:1.5", &[SEQUENCE]).accepts("कऽ लऽ"),
    clause("mai:1.6", &[IDN_LABEL, SYNTAX])
        .remark("Its numbered examples call themselves illustrations. The ABNF is the rule, and they are cited \
                 because they name the fault.")
        .accepts("लोक-सेवा खण्ड2")
        .rejects("पोथʼी लऽऽ लोक-"),
    clause("mai:1.6.1", &[LEADING_MARK]).accepts("मिथिला").rejects("िमथिला"),
    clause("mai:1.6.2", &[MISPLACED_HALANT]).accepts("प्रेम").rejects("पे्रम"),
    clause("mai:1.6.3", &[SECOND_SIGN]).accepts("संगी कतʼ").rejects("संंगी कतʼʼ कतंʼ"),
    clause("mai:1.6.4", &[SECOND_MATRA]).accepts("पोथी").rejects("पाेथी"),
    clause("mai:1.6.5", &[MATRA_AFTER_VOWEL]).accepts("ओहिना").rejects("अोहिना"),
    clause("mai:1.6.6", &[SIGN_COMBINATION]).accepts("हँकलक").rejects("हँंकलक"),
    clause("mai:2.1", &[NUKTA_BASE]).accepts("पढ़ब पड़ाʼ").rejects("ज़मीन फ़ाइल"),
    clause("mai:2.2", &[AFTER_FINAL_HALANT])
        .accepts("वाक्-शक्ति विद्वान्")
        .rejects("निर्ऋति")
        .contested(&[MaiFinalHalant, MaiHalantEndsLabel]),
    clause("mai:2.3", &[MODIFIER_AFTER_HALANT, MODIFIER_OPENS_SYLLABLE])
        .remark("S is U+02BC alone, though our copy prints an ASCII apostrophe.")
        .accepts("कतʼ कृʼन")
        .rejects("कत्ʼ राम-ʼक"),
    clause("mai:2.4", &[DOUBLE_HYPHEN]).accepts("लोक-गीत").rejects("लोक--गीत"),
    clause("mai:2.5", &[IDENTICAL_CONSONANTS])
        .remark("The examples of mai:2.5 have each lost a त् in our copy.")
        .accepts("उत्तर उज्ज्वल")
        .rejects("उत्त्तर")
        .contested(&[SiblingLimits]),
    clause("mai:2.6", &[VARIANT_GENERATION])
        .remark("The draft calls the relation transitive, but limits generation to the pair that the table lists.")
        .variants(&["किताब कित्ताब"]),
    clause("mai:2.7", &[VARIANT_LIMIT])
        .accepts("तत्त्वतः")
        .rejects("तत्त्वातीत")
        .contested(&[SiblingLimits, VariantLimitCountsSites]),
    clause("mai:3", &[EXAMPLES])
        .remark("These are the draft's own.")
        .accepts("कलम पोथी संगी हँकलक प्रातःकाल कतʼ पड़ाʼ तों कँ दुःख ज्ञानी उज्ज्वल ओहिना अंश आँखि"),
    clause("mai:4", &[CODE_CHART]),
    clause("mai:5", &[REPERTOIRE])
        .remark("Maithili has no candra vowel.")
        .accepts("मैथिली कतʼ")
        .rejects("ऑपरेशन कत' कत’"),
    clause("mai:6", &[VARIANTS])
        .variants(&[
            "समुद्र समुद्ग समुद्न", "शुद्ध शुद्घ", "पृष्ठ पृष्ट", "ईश्वर ईश्र्वर",
            "प्रश्न प्रश्र्न", "आश्चर्य आश्र्चर्य", "अश्लील अश्र्लील", "उतर उत्तर", "द्वारा द्बारा",
        ]),
    clause("mai:6.note", &[BROWSER_SHAPES]).variants(&["अश्लील अश्र्लील"]),
    clause("mai:8", &[CCTLD])
        .remark("It is भारत, as for Hindi.")
        .accepts("मैथिली.भारत")
        .rejects("मैथिली.भारतम्")
        .contested(&[ProposedCctld]),
];
