//! The Sanskrit draft's clauses.

use crate::table::reading::Reading::*;
use crate::tools::explain::account::{Account, clause};
use crate::tools::explain::claim::says;
use crate::tools::explain::topics::drafts::*;

const TABLE: &str = "src/table/languages/sanskrit.rs#table";

#[rustfmt::skip]
pub(super) const CLAUSES: &[Account] = &[
    clause("sa:1.1", &[VARIABLES])
        .remark(says![
            Stated: "C is a consonant, V a vowel letter, M a matra (vowel sign), D the anusvara, B the chandrabindu, \
                     X the visarga, Y the avagraha and H the halant.",
            Copy: "The letter V is garbled in our copy, and we take it from the productions.",
        ])
        .accepts("गीता-18"),
    clause("sa:1.2", &[OPERATORS])
        .remark(says![
            Stated: "The draft covers only classical (Laukik) Sanskrit, so it has no Vedic accent marks.",
            Copy: "Not every sign is legible in our copy, and we take them from the productions.",
        ]),
    clause("sa:1.3", &[VOWEL_SEQUENCE])
        .garbled_examples()
        .remark(says![
            Stated: "An anusvara, a chandrabindu or a visarga may follow the vowel letter, and their number \"may be \
                     restricted\" to one.",
            Derived: "The limit of one is firm, because the production has only one, and sa:2.3 states the limit as \
                      a rule.",
            Stated: "A visarga cannot follow a chandrabindu or an anusvara, because only Vedic and the Bangla script \
                     use that.",
        ])
        .accepts("आदरः अंशुभिः"),
    clause("sa:1.4", &[CONSONANT_SEQUENCE, CLUSTER_LIMIT])
        .items("1 2 2.a 3 3.a 3.b")
        .garbled_examples()
        .remark(says![
            Stated: "The syllable may end in a halant, or else in a matra, in one anusvara, chandrabindu or visarga, \
                     or in a matra and one of those three.",
            Copy: "Our copy has lost the bar between X and M in the production, and we restore it from the words of \
                   item 2.",
            Decided: "We do not limit identical consonants in a cluster as mai:2.5 does, because this draft has no \
                      such rule." => Contested,
        ])
        .accepts("कार्त्स्न्य तीक्ष्णम् राघवः वाक्")
        .rejects("कार्त्त्स्न्य")
        .contested(&[SiblingLimits]),
    clause("sa:1.4.3a", &[CONJUNCT_ENDINGS]).accepts("ऊर्क्"),
    clause("sa:1.5", &[IDN_LABEL, SEQUENCE, SYNTAX, DOUBLE_HYPHEN])
        .remark(says![
            Stated: "One avagraha may follow a syllable.",
            Copy: "Our copy has lost the bar between X and M here too, as in sa:1.4.",
            Decided: "We cite sa:1.5 for a mistake such as तथाऽऽत्मा, which has two avagrahas in a row.",
        ])
        .accepts("सुख-दुःखानि योऽपि 108")
        .rejects("तथाऽऽत्मा ऽपि सुख--दुःखानि"),
    clause("sa:2.1", &[LEADING_MARK]).garbled_examples().accepts("विना").rejects("िवना"),
    clause("sa:2.2", &[MISPLACED_HALANT]).garbled_examples().accepts("द्विधा").rejects("दि्वधा"),
    clause("sa:2.3", &[SECOND_SIGN])
        .garbled_examples()
        .remark(says![
            Decided: "We report an anusvara beside a visarga under sa:2.6, and any other two of anusvara, \
                      chandrabindu and visarga under sa:2.3.",
        ])
        .accepts("राघवः")
        .rejects("राघवःः ताँंस्तान्"),
    clause("sa:2.4", &[SECOND_MATRA]).garbled_examples().accepts("योजनैः").rejects("याेजनैः"),
    clause("sa:2.5", &[MATRA_AFTER_VOWEL]).garbled_examples().accepts("आरम्भः").rejects("अारम्भः"),
    clause("sa:2.6", &[SIGN_COMBINATION]).garbled_examples().accepts("संकल्पः").rejects("संकल्पंः संकल्पःं"),
    clause("sa:2.7", &[AFTER_FINAL_HALANT]).accepts("तत्-सत् भारतम्").rejects("नैर्ऋती"),
    clause("sa:3", &[EXAMPLES])
        .remark(says![
            Copy: "The words are not legible in our copy.",
            Decided: "We chose the example words for §3 ourselves, one for each shape that our copy lists, so they \
                      need not be the draft's words.",
        ])
        .accepts("नगर वाक् राधा संकेतः सँल्लापः राघवः गां ताँस्तान् दुःख कर्म इन्द्र स्वातन्त्र्यम् कार्त्स्न्य अद्य"),
    clause("sa:4", &[CODE_CHART])
        .remark(says![
            Stated: "A footnote says that the characters marked in yellow do not apply to the language.",
        ]),
    clause("sa:5", &[REPERTOIRE])
        .decided_by(&[TABLE, TERMINAL_FN])
        .remark(says![
            Derived: "The list has no nukta, and no candra vowel such as ऑ.",
        ])
        .accepts("कर्म पितॄणाम् कॢप्त")
        .rejects("अ॒ग्नि ज़रा डॉक्टर"),
    clause("sa:6", &[VARIANTS])
        .decided_by(&[SITES_FN, SITE_OF_FN, TABLE])
        .remark(says![
            Copy: "Some rows have a minus between their code points in our copy, and we read it as a plus.",
            Decided: "We treat त and त्त as variants, but not where they are part of a longer run such as त्त्त."
                => Variants(&[["पत्ता", "पत्त्ता"]]),
            Decided: "We do not limit the aksharas with variants in a label as mai:2.7 does, because this draft has \
                      no such rule." => Contested,
            Copy: "Our copy has lost a plus in 094D0935, and has a space inside 091A.",
        ])
        .variants(&[
            "ऋण ॠण", "ऌकार ॡकार", "पितृ पितॄ", "कॢप्त कॣप्त",
            "इन्द्र इन्द्ग इन्द्न", "सिद्धि सिद्घि", "निष्ठा निष्टा", "अश्व अश्र्व",
            "अश्नाति अश्र्नाति", "पश्चिम पश्र्चिम", "श्लेष श्र्लेष", "सत्ता सता",
            "विद्वान् विद्बान्",
        ])
        .contested(&[SiblingLimits, VariantLimitCountsSites]),
    clause("sa:7", &[CONSULTED]),
    clause("sa:8", &[CCTLD])
        .decided_by(&[CCTLD_FN, TABLE])
        .remark(says![
            Copy: "The proposed name is not legible in our copy, and we take it from the DNS root zone.",
            Evidence: "The DNS root zone has the top-level domain भारतम्.",
        ])
        .accepts("विकासपीडिया.भारतम्")
        .rejects("विकासपीडिया.भारत")
        .contested(&[ProposedCctld]),
];
