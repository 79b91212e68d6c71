//! The Hindi draft's clauses.

use crate::table::reading::Reading::*;
use crate::tools::explain::account::{Account, clause};
use crate::tools::explain::claim::says;
use crate::tools::explain::topics::drafts::*;

const TABLE: &str = "src/table/languages/hindi.rs#table";

#[rustfmt::skip]
pub(super) const CLAUSES: &[Account] = &[
    clause("hi:1.1", &[VARIABLES])
        .remark(says![
            Stated: "C is a consonant, V a vowel letter, M a matra (vowel sign), D the anusvara, B the chandrabindu, \
                     X the visarga, Y the avagraha, H the halant and N the nukta.",
            Copy: "The letter V is garbled in our copy, and we take it from the productions.",
        ])
        .accepts("भारत-2047"),
    clause("hi:1.2", &[OPERATORS])
        .remark(says![
            Copy: "Not every sign is legible in our copy, and we take them from the productions.",
        ]),
    clause("hi:1.3", &[VOWEL_SEQUENCE])
        .garbled_examples()
        .remark(says![
            Stated: "An anusvara, a chandrabindu or a visarga may follow the vowel letter, and their number \"may be \
                     restricted\" to one.",
            Derived: "The limit of one is firm, because the production has only one, and hi:2.3 states the limit as \
                      a rule.",
            Stated: "A visarga cannot follow a chandrabindu or an anusvara, because only Vedic and the Bangla script \
                     use that.",
            Copy: "Our copy has lost a bar in the production, so we follow it as hi:1.5 repeats it.",
        ])
        .accepts("आम अंत आँख"),
    clause("hi:1.4", &[CONSONANT_SEQUENCE, CLUSTER_LIMIT])
        .items("1 2 2.a 3 3.a 3.b")
        .garbled_examples()
        .remark(says![
            Stated: "Each consonant may have a nukta after it.",
            Stated: "The syllable may end in a halant, or else in a matra, in one anusvara, chandrabindu or visarga, \
                     or in a matra and one of those three.",
            Stated: "A remark adds that a Sanskrit cluster can have five consonants, and that modern languages do not \
                     use such a cluster unless an applicant asks for one.",
            Copy: "The formula of item 2 has lost its B in our copy and the final ABNF has lost some bars, so we \
                   follow the words of item 2 and the production as hi:1.5 repeats it.",
            Decided: "We do not limit identical consonants in a cluster as mai:2.5 does, because this draft has no \
                      such rule." => Contested,
            Stated: "Item 1 says that a consonant with a nukta is treated like a consonant, wherever that case \
                     arises.",
        ])
        .accepts("स्वातन्त्र्य राष्ट्र ज़्यादा हैं दुःख शरत्")
        .rejects("कार्त्स्न्य")
        .contested(&[HiFiveConsonants, SiblingLimits]),
    clause("hi:1.4.3a", &[CONJUNCT_ENDINGS])
        .remark(says![
            Decided: "We know no everyday Hindi word with a cluster that ends in a halant, so our example is a \
                      Sanskrit word.",
        ])
        .accepts("ऊर्क्"),
    clause("hi:1.5", &[IDN_LABEL, SEQUENCE, SYNTAX, DOUBLE_HYPHEN])
        .remark(says![
            Stated: "One avagraha may follow a syllable.",
            Decided: "We cite hi:1.5 for a mistake such as बडे़, which has its nukta after the matra.",
            Copy: "Our copy has a J in the consonant sequence, which we read as the bracket that closes [N].",
        ])
        .accepts("नई-दिल्ली सोऽहम् जी20 123")
        .rejects("बडे़ हंू दिल्ली- नई--दिल्ली"),
    clause("hi:2.1", &[LEADING_MARK]).garbled_examples().accepts("किताब").rejects("िकताब"),
    clause("hi:2.2", &[MISPLACED_HALANT]).garbled_examples().accepts("द्वितीय").rejects("दि्वतीय अ्क्षर"),
    clause("hi:2.3", &[SECOND_SIGN])
        .garbled_examples()
        .remark(says![
            Decided: "We report two different signs in one syllable, such as an anusvara beside a visarga, under \
                      hi:2.6, and the same sign twice under hi:2.3.",
        ])
        .accepts("नहीं अतः")
        .rejects("नहींं अतःः"),
    clause("hi:2.4", &[SECOND_MATRA]).garbled_examples().accepts("कोई पानी").rejects("काेई पानीी"),
    clause("hi:2.5", &[MATRA_AFTER_VOWEL]).garbled_examples().accepts("आम और").rejects("अाम अौर"),
    clause("hi:2.6", &[SIGN_COMBINATION]).garbled_examples().accepts("माँ दुःख").rejects("माँं दुःंख"),
    clause("hi:2.7", &[NUKTA_BASE])
        .remark(says![
            Stated: "A letter with a nukta can be encoded as one code point or as a consonant and a nukta, and the \
                     rule says that it \"shall be treated as part of a variant table\".",
            Decided: "Where hi:2.7 asks for a variant table, we go further and make the two encodings of a letter \
                      with a nukta one label, by NFC." => Verdict("\u{95B}रा"),
            Evidence: "Unicode's NFC joins न or र and a nukta into one code point (U+0929 or U+0931).",
            Decided: "We report ऩ (U+0929) and ऱ (U+0931) as a nukta on the wrong consonant, and not as characters \
                      outside §5.",
            Copy: "The seven letters are not legible in our copy, and we follow their code points.",
        ])
        .accepts("ज़रा क़लम ख़बर ग़ज़ल लड़का पढ़ाई फ़िल्म")
        .rejects("सम़य ऩाम"),
    clause("hi:2.8", &[AFTER_FINAL_HALANT]).accepts("वाक्-शक्ति शरत्").rejects("नैर्ऋत्य"),
    clause("hi:3", &[EXAMPLES])
        .remark(says![
            Copy: "The words are not legible in our copy.",
            Decided: "We chose the example words for §3 ourselves, one for each shape that our copy lists, so they \
                      need not be the draft's words.",
        ])
        .accepts("कल लड़का शरत् ताला संत हँसना अतः हैं चाँद दुःख सत्य राष्ट्र आम अंत आँख"),
    clause("hi:4", &[CODE_CHART])
        .remark(says![
            Stated: "A footnote says that the characters marked in yellow do not apply to the language.",
        ]),
    clause("hi:5", &[REPERTOIRE])
        .decided_by(&[TABLE, TERMINAL_FN])
        .remark(says![
            Stated: "The list also has U+0958 to U+095E, the seven letters that have a nukta built in.",
            Copy: "Our copy gives VOWEL SIGN O the code point 0948, which is that of AI, and we correct it to 094B.",
            Decided: "We accept a name that is typed with one of U+0958 to U+095E, but first write that letter as a \
                      consonant and a nukta, which is the only form that can be registered."
                => Verdict("\u{958}लम"),
            Evidence: "Unicode's NFC turns each of U+0958 to U+095E into a consonant and a nukta, and IDNA2008 does \
                       not allow the single code points.",
        ])
        .accepts("कोई डॉक्टर ऋषि")
        .rejects("शाळा जी२० वाक्\u{200C}"),
    clause("hi:6", &[VARIANTS])
        .decided_by(&[SITES_FN, SITE_OF_FN, TABLE])
        .remark(says![
            Stated: "The first seven rows pair each of U+0958 to U+095E with the same letter written as a consonant \
                     and a nukta.",
            Copy: "The row of the chandrabindu (0901 and 0945+0902) has only its code points in our copy.",
            Decided: "We leave the seven rows for U+0958 to U+095E out of our variant table, because NFC already \
                      makes the two spellings of each one label." => Verdict("\u{95E}िल्म"),
            Decided: "We do not let a row of the variant table match if a nukta follows it, which changes no \
                      collision, because the other spelling with a nukta would be invalid.",
            Decided: "We treat त and त्त as variants, but not where they are part of a longer run such as त्त्त."
                => Variants(&[["पत्ता", "पत्त्ता"]]),
            Decided: "We do not limit the aksharas with variants in a label as mai:2.7 does, because this draft has \
                      no such rule." => Contested,
            Copy: "Our copy has a space inside one code point, which we read as 091A.",
        ])
        .variants(&[
            "केन्द्र केन्द्ग केन्द्न", "बुद्ध बुद्घ", "कष्ट कष्ठ", "विश्व विश्र्व",
            "प्रश्न प्रश्र्न", "निश्चय निश्र्चय", "श्लोक श्र्लोक", "पता पत्ता",
            "हँस हॅंस", "द्वार द्बार",
        ])
        .contested(&[SiblingLimits, VariantLimitCountsSites]),
    clause("hi:6.note", &[BROWSER_SHAPES]).variants(&["श्लोक श्र्लोक"]),
    clause("hi:7", &[CONSULTED]),
    clause("hi:8", &[CCTLD])
        .decided_by(&[CCTLD_FN, TABLE])
        .remark(says![
            Copy: "The proposed name is not legible in our copy, and we take it from the DNS root zone.",
            Evidence: "The DNS root zone has the top-level domain भारत.",
        ])
        .accepts("सरकार.भारत")
        .rejects("सरकार.भारतम्")
        .contested(&[ProposedCctld]),
];
