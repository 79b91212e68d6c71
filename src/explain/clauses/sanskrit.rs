//! The Sanskrit draft's clauses.

use crate::explain::entry::{Entry, clause};
use crate::explain::topics::drafts::*;
use crate::table::reading::Reading::*;

#[rustfmt::skip]
pub(super) const CLAUSES: &[Entry] = &[
    clause("sa:1.1", &[VARIABLES]).remark("Sanskrit has C, V, M, D, B, X, Y and H.").accepts("गीता-18"),
    clause("sa:1.2", &[OPERATORS])
        .remark("The text here also confines the draft to classical (Laukik) Sanskrit, without Vedic accents."),
    clause("sa:1.3", &[VOWEL_SEQUENCE]).accepts("अद्य अंशः ऋषिः"),
    clause("sa:1.4", &[CONSONANT_SEQUENCE, CLUSTER_LIMIT])
        .remark("Our copy has lost the bar between X and M, which the prose has.")
        .accepts("कार्त्स्न्य रामः गां वाक्")
        .rejects("कार्त्त्स्न्य"),
    clause("sa:1.4.3a", &[CONJUNCT_ENDINGS]).accepts("ऊर्क्"),
    clause("sa:1.5", &[IDN_LABEL, SEQUENCE, SYNTAX, DOUBLE_HYPHEN])
        .accepts("देव-नागरी शिवोऽहम् 108")
        .rejects("तथाऽऽत्मा ऽपि देव--नागरी"),
    clause("sa:2.1", &[LEADING_MARK]).accepts("शिवः").rejects("िशवः"),
    clause("sa:2.2", &[MISPLACED_HALANT]).accepts("द्विजः").rejects("दि्वजः"),
    clause("sa:2.3", &[SECOND_SIGN])
        .remark("This covers the pairs with a chandrabindu, which rule 6 does not name.")
        .accepts("रामः")
        .rejects("रामःः ताँंस्तान्"),
    clause("sa:2.4", &[SECOND_MATRA]).accepts("योगः").rejects("याेगः"),
    clause("sa:2.5", &[MATRA_AFTER_VOWEL]).accepts("आत्मा").rejects("अात्मा"),
    clause("sa:2.6", &[SIGN_COMBINATION]).accepts("हरिः").rejects("हरिंः हरिःं"),
    clause("sa:2.7", &[AFTER_FINAL_HALANT]).accepts("भारतम् तत्-सत्").rejects("नैर्ऋती"),
    clause("sa:3", &[EXAMPLES])
        .remark("We cannot read its glyphs, and give words of our own.")
        .accepts("गज वाक् माता संगम रामः गां ताँस्तान् हरिः कर्म इन्द्र स्वातन्त्र्यम् कार्त्स्न्य अद्य"),
    clause("sa:4", &[CODE_CHART]),
    clause("sa:5", &[REPERTOIRE])
        .remark("There is no nukta and no candra vowel.")
        .accepts("पितॄणाम् कॢप्त अग्निमीळे")
        .rejects("अ॒ग्नि ज़रा डॉक्टर"),
    clause("sa:6", &[VARIANTS])
        .remark("Our copy has minus for plus in some rows.")
        .variants(&[
            "ऋण ॠण", "ऌकार ॡकार", "पितृ पितॄ", "कॢप्त कॣप्त", "इन्द्र इन्द्ग इन्द्न",
            "सिद्धि सिद्घि", "निष्ठा निष्टा", "अश्व अश्र्व", "अश्नाति अश्र्नाति", "पश्चिम पश्र्चिम",
            "श्लेष श्र्लेष", "सत्ता सता", "विद्वान् विद्बान्",
        ]),
    clause("sa:8", &[CCTLD])
        .remark("We take भारतम् from the root zone, as our copy is unreadable there.")
        .accepts("गीता.भारतम्")
        .rejects("गीता.भारत")
        .contested(&[ProposedCctld]),
];
