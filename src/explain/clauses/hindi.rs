//! The Hindi draft's clauses.

use crate::explain::entry::{Entry, clause};
use crate::explain::topics::drafts::*;
use crate::table::reading::Reading::*;

#[rustfmt::skip]
pub(super) const CLAUSES: &[Entry] = &[
    clause("hi:1.1", &[VARIABLES]).remark("Hindi has C, V, M, D, B, X, Y, H and N.").accepts("भारत-2047"),
    clause("hi:1.2", &[OPERATORS]),
    clause("hi:1.3", &[VOWEL_SEQUENCE]).accepts("आम अंत आँख"),
    clause("hi:1.4", &[CONSONANT_SEQUENCE, CLUSTER_LIMIT])
        .remark("The formula of item 2 has no B in our copy. Its prose and the final ABNF have it.")
        .accepts("स्वातन्त्र्य ज़्यादा स्त्री हैं दुःख जगत्")
        .rejects("कार्त्स्न्य")
        .contested(&[HiFiveConsonants]),
    clause("hi:1.4.3a", &[CONJUNCT_ENDINGS]).accepts("ऊर्ज्"),
    clause("hi:1.5", &[IDN_LABEL, SEQUENCE, SYNTAX, DOUBLE_HYPHEN])
        .accepts("नई-दिल्ली सोऽहम् जी20 123")
        .rejects("बडे़ हंू दिल्ली- नई--दिल्ली"),
    clause("hi:2.1", &[LEADING_MARK]).accepts("किताब").rejects("िकताब"),
    clause("hi:2.2", &[MISPLACED_HALANT]).accepts("द्वितीय").rejects("दि्वतीय अ्क्षर"),
    clause("hi:2.3", &[SECOND_SIGN]).accepts("नहीं").rejects("नहींं अतःः"),
    clause("hi:2.4", &[SECOND_MATRA]).accepts("कोई पानी").rejects("काेई पानीी"),
    clause("hi:2.5", &[MATRA_AFTER_VOWEL]).accepts("आम और").rejects("अाम अौर"),
    clause("hi:2.6", &[SIGN_COMBINATION]).accepts("माँ दुःख").rejects("माँं दुःंख"),
    clause("hi:2.7", &[NUKTA_BASE])
        .remark("The rule also sends the precomposed letters to the variant table: see hi:6.")
        .accepts("ज़रा क़लम ख़बर ग़ज़ल लड़का पढ़ाई फ़िल्म")
        .rejects("सम़य ऩाम"),
    clause("hi:2.8", &[AFTER_FINAL_HALANT]).accepts("वाक्-शक्ति जगत्").rejects("नैर्ऋत्य"),
    clause("hi:3", &[EXAMPLES])
        .remark("Its glyphs are illegible in our copy, so these words are ours.")
        .accepts("कल ज़रा जगत् ताला संत हँस अतः हैं माँ दुःख पक्का स्त्री आम अंत आँख"),
    clause("hi:4", &[CODE_CHART]),
    clause("hi:5", &[REPERTOIRE])
        .remark("Our copy has 0948 for VOWEL SIGN O, which is 094B. The table also lists U+0958 to U+095E, which \
                 IDNA2008 disallows and NFC turns into a consonant and a nukta.")
        .accepts("कोई डॉक्टर ऋषि")
        .rejects("शाळा जी२० वाक्\u{200C}"),
    clause("hi:6", &[VARIANTS])
        .remark("Seven more rows pair U+0958 to U+095E with their NFC forms, and are met by normalising. The \
                 chandrabindu's row has no glyphs in our copy.")
        .variants(&[
            "केन्द्र केन्द्ग केन्द्न", "बुद्ध बुद्घ", "कष्ट कष्ठ", "विश्व विश्र्व",
            "प्रश्न प्रश्र्न", "निश्चय निश्र्चय", "श्लोक श्र्लोक", "पता पत्ता", "हँस हॅंस",
            "द्वार द्बार",
        ]),
    clause("hi:6.note", &[BROWSER_SHAPES]).variants(&["श्लोक श्र्लोक"]),
    clause("hi:8", &[CCTLD])
        .remark("It is भारत, which Maithili proposes too. That is unreadable in our copy, and taken from the root \
                 zone.")
        .accepts("सरकार.भारत")
        .rejects("सरकार.भारतम्")
        .contested(&[ProposedCctld]),
];
