//! The Maithili draft's clauses.

use crate::table::reading::Reading::*;
use crate::tools::explain::account::{Account, clause};
use crate::tools::explain::claim::says;
use crate::tools::explain::topics::changes::*;
use crate::tools::explain::topics::drafts::*;

const TABLE: &str = "src/table/languages/maithili.rs#table";

#[rustfmt::skip]
pub(super) const CLAUSES: &[Account] = &[
    clause("mai:1.1", &[VARIABLES])
        .remark(says![
            Stated: "C is a consonant, V a vowel letter, M a matra (vowel sign), D the anusvara, B the chandrabindu, \
                     X the visarga, Y the avagraha, H the halant, N the nukta and S the vowel modifier ʼ.",
        ])
        .accepts("यूटीएफ-8"),
    clause("mai:1.2", &[OPERATORS])
        .remark(says![
            Copy: "Our copy shows the sign for alternatives as a slash, though the productions use the bar.",
        ]),
    clause("mai:1.3", &[VOWEL_SEQUENCE])
        .garbled_examples()
        .remark(says![
            Stated: "An anusvara, a chandrabindu, a visarga or a vowel modifier may follow the vowel letter, and the \
                     number of the first three \"should be restricted\" to one.",
            Derived: "The limit of one is firm, because the production has only one, and mai:1.6.3 states the limit \
                      too.",
        ])
        .accepts("ओकरा अंश आँखि आʼ"),
    clause("mai:1.4", &[CONSONANT_SEQUENCE, CLUSTER_LIMIT])
        .items("1 2 2.a 3 3.a 3.b")
        .garbled_examples()
        .remark(says![
            Stated: "Each consonant may have a nukta after it.",
            Stated: "The syllable may end in a matra, in one anusvara, chandrabindu, visarga or vowel modifier, or in \
                     a matra and one of those four.",
        ])
        .accepts("स्त्री पड़ाʼ तों विधिवत्")
        .rejects("स्वातन्त्र्य")
        .contested(&[MaiFinalHalant]),
    clause("mai:1.5", &[SEQUENCE])
        .items("1 1.a 1.b")
        .remark(says![
            Stated: "One avagraha may follow a syllable.",
        ])
        .accepts("कऽ लऽ"),
    clause("mai:1.6", &[IDN_LABEL, SYNTAX])
        .remark(says![
            Stated: "The numbered examples after the ABNF are illustrations, and not a complete list of what it \
                     rejects.",
            Decided: "Where a numbered example of §1.6 describes a mistake, we cite that example.",
            Decided: "We cite mai:1.6 for a mistake such as लऽऽ, which has two avagrahas in a row.",
            Copy: "Our copy has typesetting commands in place of the arrows, and most of its numbered examples are \
                garbled.",
        ])
        .accepts("एक-दोसर यूटीएफ-8")
        .rejects("पोथʼी लऽऽ लोक-"),
    clause("mai:1.6.1", &[LEADING_MARK]).garbled_examples().accepts("किछु").rejects("िकछु"),
    clause("mai:1.6.2", &[MISPLACED_HALANT]).garbled_examples().accepts("स्ट्रीम").rejects("स्टी्रम"),
    clause("mai:1.6.3", &[SECOND_SIGN])
        .garbled_examples()
        .remark(says![
            Decided: "We report two different ones of anusvara, chandrabindu and visarga under mai:1.6.6, and any \
                      other two signs in one syllable under mai:1.6.3.",
        ])
        .accepts("संग कतʼ")
        .rejects("संंग कतʼʼ कतंʼ"),
    clause("mai:1.6.4", &[SECOND_MATRA]).garbled_examples().accepts("लोक").rejects("लाेक"),
    clause("mai:1.6.5", &[MATRA_AFTER_VOWEL]).accepts("ओकरा").rejects("अोकरा"),
    clause("mai:1.6.6", &[SIGN_COMBINATION]).garbled_examples().accepts("ढाँचा").rejects("ढाँंचा"),
    clause("mai:2.1", &[NUKTA_BASE])
        .remark(says![
            Copy: "The two letters are shown in another script in our copy, and we follow their code points, 0921 and \
                   0922.",
            Evidence: "Unicode's NFC joins न or र and a nukta into one code point (U+0929 or U+0931).",
            Decided: "We report ऩ (U+0929) and ऱ (U+0931) as a nukta on the wrong consonant, and not as characters \
                      outside §5.",
        ])
        .accepts("पढ़बाक जोड़ि")
        .rejects("ज़मीन फ़ाइल"),
    clause("mai:2.2", &[AFTER_FINAL_HALANT])
        .remark(says![
            Stated: "The rule shows a consonant and a halant before a hyphen, before a digit and before an avagraha, \
                     and permits all three.",
            Decided: "We follow this rule and accept a syllable that ends in a halant, though the production of \
                      mai:1.4 has none." => Contested,
            Copy: "The three examples are in another script in our copy, and the third ends in a digit, so we restore \
                   its avagraha from the words of the rule.",
        ])
        .accepts("वाक्-शक्ति विधिवत्")
        .rejects("निर्ऋति")
        .contested(&[MaiFinalHalant, MaiHalantEndsLabel]),
    clause("mai:2.3", &[MODIFIER_AFTER_HALANT, MODIFIER_OPENS_SYLLABLE])
        .garbled_examples()
        .remark(says![
            Stated: "The vowel modifier is U+02BC, and may end a syllable after a vowel letter, a consonant or a \
                     matra.",
            Copy: "Our copy prints the vowel modifier as an ASCII apostrophe, and we accept only U+02BC.",
        ])
        .accepts("आʼ कतʼ पड़ाʼ")
        .rejects("कत्ʼ राम-ʼक"),
    clause("mai:2.4", &[DOUBLE_HYPHEN_IN_A_NAME]).accepts("एक-दोसर").rejects("एक--दोसर"),
    clause("mai:2.5", &[IDENTICAL_CONSONANTS])
        .remark(says![
            Copy: "Both examples have lost a त् in our copy, and we restore them from the words beside them: त्त is \
                   permitted and त्त्त is not.",
            Decided: "The limit on identical consonants does not mention the nukta, and we count a consonant with a \
                      nukta as different from the same consonant without one." => Verdict("ड्ड्ड़"),
        ])
        .accepts("सम्मान विभिन्न")
        .rejects("सम्म्मान"),
    clause("mai:2.6", &[VARIANT_GENERATION])
        .remark(says![
            Stated: "The rule calls variants transitive, but limits their generation to the relation between the two \
                     spellings in the table.",
            Copy: "The examples have each lost a त् in our copy, and we mend them: किताब has the variant कित्ताब, and \
                   कित्त्ताब must not be generated.",
        ])
        .variants(&["किताब कित्ताब"]),
    clause("mai:2.7", &[VARIANT_LIMIT])
        .accepts("स्वतन्त्रता तत्त्वतः")
        .rejects("तत्त्वातीत")
        .contested(&[VariantLimitCountsSites]),
    clause("mai:3", &[EXAMPLES])
        .remark(says![
            Decided: "We show the words of §3 as our examples, except केँ.",
            Copy: "Our copy has कँ for the shape CMB, which has lost its matra, and we show केँ in its place.",
            Copy: "Our copy has an ASCII apostrophe for the vowel modifier in two words, and we write U+02BC.",
        ])
        .accepts("कलम पोथी संगी हँकलक प्रातःकाल कतʼ पड़ाʼ तों केँ दुःख ज्ञानी उज्ज्वल ओहिना अंश आँखि"),
    clause("mai:4", &[CODE_CHART])
        .remark(says![
            Stated: "A footnote says that the characters marked in yellow do not apply to the language.",
        ]),
    clause("mai:5", &[REPERTOIRE])
        .decided_by(&[TABLE, TERMINAL_FN])
        .remark(says![
            Stated: "The list has the vowel modifier U+02BC.",
            Copy: "Many characters are drawn wrongly or in another script in our copy, and we follow the code points \
                   and names.",
            Derived: "The list has no candra vowel such as ऑ.",
        ])
        .accepts("भाषा आʼ")
        .rejects("ऑपरेशन कत' कत’"),
    clause("mai:6", &[VARIANTS])
        .decided_by(&[SITES_FN, SITE_OF_FN, TABLE])
        .remark(says![
            Copy: "The spellings are shown in another script in our copy, and we follow their code points.",
            Decided: "We treat त and त्त as variants, but not where they are part of a longer run such as त्त्त."
                => Variants(&[["पत्ता", "पत्त्ता"]]),
        ])
        .variants(&[
            "समुद्र समुद्ग समुद्न", "शुद्ध शुद्घ", "पृष्ठ पृष्ट", "ईश्वर ईश्र्वर",
            "प्रश्न प्रश्र्न", "आश्चर्य आश्र्चर्य", "अश्लील अश्र्लील", "उतर उत्तर",
            "द्वारा द्बारा",
        ]),
    clause("mai:6.note", &[BROWSER_SHAPES]).variants(&["अश्लील अश्र्लील"]),
    clause("mai:7", &[CONSULTED]),
    clause("mai:8", &[CCTLD])
        .decided_by(&[CCTLD_FN, TABLE])
        .remark(says![
            Stated: "The proposed name is भारत.",
        ])
        .accepts("मैथिली.विकासपीडिया.भारत")
        .rejects("मैथिली.भारतम्")
        .contested(&[ProposedCctld]),
    clause("mai:change.1.2", &[MODIFIER_CHANGE]).accepts("आʼ"),
    clause("mai:change.1.3", &[REPERTOIRE_CHANGE]),
];
