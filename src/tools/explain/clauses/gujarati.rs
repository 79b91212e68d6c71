//! The Gujarati draft's clauses.

use crate::table::reading::Reading::*;
use crate::tools::explain::account::{Account, clause};
use crate::tools::explain::claim::says;
use crate::tools::explain::topics::drafts::*;

const TABLE: &str = "src/table/languages/gujarati.rs#table";

#[rustfmt::skip]
pub(super) const CLAUSES: &[Account] = &[
    clause("gu:1.1", &[VARIABLES])
        .remark(says![
            Stated: "C is a consonant, V a vowel letter, M a matra (vowel sign), D the anusvara, B the chandrabindu, \
                     X the visarga, Y the avagraha and H the halant.",
            Copy: "The letter V is garbled in our copy, and we take it from the productions.",
        ])
        .accepts("ભારત-2047"),
    clause("gu:1.2", &[OPERATORS])
        .remark(says![
            Copy: "Not every sign is legible in our copy, and we take them from the productions.",
        ]),
    clause("gu:1.3", &[VOWEL_SEQUENCE])
        .garbled_examples()
        .remark(says![
            Stated: "One anusvara, chandrabindu or visarga may follow the vowel letter.",
            Stated: "A remark says that standard Gujarati uses the chandrabindu only in Sanskrit words.",
            Copy: "The production is garbled in our copy, so we follow it as gu:1.6 repeats it.",
        ])
        .accepts("આમ અંક ઑફિસ"),
    clause("gu:1.4", &[CONSONANT_SEQUENCE, CLUSTER_LIMIT])
        .items("1 2 2.a 3 3.a 3.b")
        .garbled_examples()
        .remark(says![
            Stated: "The syllable may end in a halant, or else in a matra, in one anusvara, chandrabindu or visarga, \
                     or in a matra and one of those three.",
            Copy: "The final ABNF has lost some bars in our copy, so we follow the production as gu:1.6 repeats it.",
        ])
        .accepts("એક્સ્ટ્રા સ્ત્રી દુઃખ અર્થાત્")
        .rejects("એક્સ્ક્લ્યુઝિવ"),
    clause("gu:1.5", &[SEQUENCE])
        .items("a b")
        .remark(says![
            Stated: "One avagraha may follow a syllable.",
        ])
        .accepts("સોઽહમ્"),
    clause("gu:1.6", &[IDN_LABEL, SYNTAX])
        .remark(says![
            Stated: "The numbered examples after the ABNF are illustrations, and not a complete list of what it \
                     rejects.",
            Decided: "Where a numbered example of §1.6 describes a mistake, we cite that example.",
            Decided: "We cite gu:1.6 for a mistake such as છંુ, which has its matra after the anusvara.",
        ])
        .accepts("ગુજરાત નવી-દિલ્હી સરકાર24")
        .rejects("છંુ દિલ્હી- ઽહમ્"),
    clause("gu:1.6.1", &[LEADING_MARK]).garbled_examples().accepts("દિવસ").rejects("િદવસ"),
    clause("gu:1.6.2", &[MISPLACED_HALANT]).garbled_examples().accepts("સ્ત્રી").rejects("સ્તી્ર"),
    clause("gu:1.6.3", &[SECOND_SIGN])
        .garbled_examples()
        .remark(says![
            Decided: "We report two different signs in one syllable, such as an anusvara beside a visarga, under \
                      gu:1.6.6, and the same sign twice under gu:1.6.3.",
        ])
        .accepts("સંત")
        .rejects("સંંત"),
    clause("gu:1.6.4", &[SECOND_MATRA]).garbled_examples().accepts("લોકો").rejects("લાેકો"),
    clause("gu:1.6.5", &[MATRA_AFTER_VOWEL]).garbled_examples().accepts("એકતા").rejects("અેકતા"),
    clause("gu:1.6.6", &[SIGN_COMBINATION]).garbled_examples().accepts("દુઃખ").rejects("દુંઃખ"),
    clause("gu:2.1", &[AFTER_FINAL_HALANT]).garbled_examples().accepts("વાક્-શક્તિ અર્થાત્").rejects("નૈર્ઋત્ય"),
    clause("gu:2.2", &[DOUBLE_HYPHEN_IN_A_NAME]).accepts("નવી-દિલ્હી").rejects("નવી--દિલ્હી"),
    clause("gu:2.3", &[IDENTICAL_CONSONANTS])
        .remark(says![
            Copy: "The two examples are not legible in our copy, and we restore them from the words beside them: ત્ત \
                   is permitted and ત્ત્ત is not.",
        ])
        .accepts("ઉત્તર તત્ત્વ")
        .rejects("ઉત્ત્તર"),
    clause("gu:2.4", &[VARIANT_LIMIT])
        .remark(says![
            Decided: "For the limit on aksharas with variants, we count only the first of the two aksharas of the \
                      spelling ફય." => Verdict("દ્વદ્ધફય"),
        ])
        .accepts("દ્વંદ્વયુદ્ધ")
        .rejects("પ્રસિદ્ધ-દ્વંદ્વયુદ્ધ")
        .contested(&[VariantLimitCountsSites]),
    clause("gu:2.note", &[VARIANT_GENERATION])
        .remark(says![
            Stated: "A note says that variants are strictly symmetric and not transitive, so that not too many of \
                     them are generated.",
            Stated: "The note adds that this language has no case in which too many are generated.",
        ])
        .variants(&["દ્રવ્ય દ્ગવ્ય દ્નવ્ય"]),
    clause("gu:3", &[EXAMPLES])
        .remark(says![
            Copy: "The words are not legible in our copy.",
            Decided: "We chose the example words for §3 ourselves, one for each shape that our copy lists, so they \
                      need not be the draft's words.",
            Decided: "We know no common word with the shapes CMB, VB and VX, so for those we show the rare spellings \
                      માઁ, ઊઁ and આઃ.",
            Stated: "The table marks the shapes CH and CX as rarely used.",
        ])
        .accepts("કમળ અર્થાત્ માતા સંત અંતઃકરણ માં માઁ દુઃખ સત્ય શાસ્ત્ર ઇન્સ્ટ્રક્શન આમ અંક ઊઁ આઃ"),
    clause("gu:4", &[CODE_CHART]),
    clause("gu:5", &[REPERTOIRE])
        .decided_by(&[TABLE, TERMINAL_FN])
        .remark(says![
            Copy: "Some code points in our copy have S for 8 or 5, and O or I for 0 or 1, so we follow the names of \
                   the characters.",
            Evidence: "Unicode calls U+0A91 GUJARATI VOWEL CANDRA O, where our copy has LETTER in that name.",
        ])
        .accepts("ગુજરાત કમળ")
        .rejects("દુ:ખ સ૨કાર જ઼મીન"),
    clause("gu:6", &[VARIANTS])
        .decided_by(&[SITES_FN, SITE_OF_FN, TABLE])
        .remark(says![
            Copy: "Two code points end in S in our copy, and we read them as 0AB5 in દ્વ and as 0AA8 in દ્ન, because \
                   the Hindi table has the same two rows.",
            Copy: "Our copy has 0AAG6 twice, which we read as 0AA6, and has the letter O for 0 in several code \
                points.",
        ])
        .variants(&["ફયુઅલ ફ્યુઅલ", "બુદ્ધ બુદ્ઘ", "દ્વાર દ્બાર", "ચંદ્ર ચંદ્ન ચંદ્ગ"]),
    clause("gu:7", &[CONSULTED]),
    clause("gu:8", &[CCTLD])
        .decided_by(&[CCTLD_FN, TABLE])
        .remark(says![
            Copy: "The proposed name is not legible in our copy, and we take it from the DNS root zone.",
            Evidence: "The DNS root zone has the top-level domain ભારત.",
        ])
        .accepts("વિકાસપીડિયા.ભારત")
        .rejects("વિકાસપીડિયા.भारत")
        .contested(&[ProposedCctld]),
];
