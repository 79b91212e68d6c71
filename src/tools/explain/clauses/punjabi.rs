//! The Punjabi draft's clauses.

use crate::table::reading::Reading::*;
use crate::tools::explain::account::{Account, clause};
use crate::tools::explain::claim::says;
use crate::tools::explain::topics::changes::*;
use crate::tools::explain::topics::drafts::*;

const TABLE: &str = "src/table/languages/punjabi.rs#table";

#[rustfmt::skip]
pub(super) const CLAUSES: &[Account] = &[
    clause("pa:1.1", &[VARIABLES])
        .remark(says![
            Stated: "C is a consonant, V a vowel letter, M a matra (vowel sign), D the bindi or the tippi, X the \
                     visarga, H the halant, N the nukta and A the addak.",
        ])
        .accepts("ਭਾਰਤ-2047"),
    clause("pa:1.2", &[OPERATORS])
        .remark(says![
            Copy: "Not every sign is legible in our copy, and we take them from the productions.",
        ]),
    clause("pa:1.3", &[VOWEL_SEQUENCE])
        .remark(says![
            Stated: "One bindi, tippi or visarga may follow the vowel letter.",
            Copy: "Our copy shows ੳ and ਅਾਂ among the examples, and we take both for misread letters, because the \
                   draft's own rules reject them.",
        ])
        .accepts("ਅਮਨ ਅੰਦਰ ਉਂਗਲ"),
    clause("pa:1.4", &[CONSONANT_SEQUENCE, CLUSTER_LIMIT_IN_THE_ABNF])
        .items("1 2 2.a 3 4 4.a 4.b 5 6")
        .garbled_examples()
        .remark(says![
            Stated: "Each consonant may have a nukta after it.",
            Stated: "The syllable may instead start with an addak and the one consonant that it doubles.",
            Stated: "Either kind of syllable may end in a matra, in one bindi, tippi or visarga, or in a matra and \
                     one of those three.",
            Copy: "Our copy has two items 4: the first has only the parts 4.a and 4.b, and the second is on the \
                addak.",
        ])
        .departure_admits("ਕਰ")
        .accepts("ਪੜ੍ਹ ਸ਼੍ਰੀ ਪੱਕਾ ਨੀਂਦ")
        .rejects("ਪੜ੍ਹ੍ਯਾ")
        .contested(&[PaAddakPlainConsonant]),
    clause("pa:1.4.note", &[RARE_SHAPES]).accepts("ਕ੍ਰਾਂਤੀ ਗੱਲਾਂ"),
    clause("pa:1.5", &[SEQUENCE]).accepts("ਕਰ ਆ"),
    clause("pa:1.6", &[IDN_LABEL, SYNTAX])
        .remark(says![
            Stated: "The numbered examples after the ABNF are illustrations, and not a complete list of what it \
                     rejects.",
            Decided: "Where a numbered example of §1.6 describes a mistake, we cite that example.",
            Decided: "We cite pa:1.6 for a mistake such as ਨੰੂ, which has its matra after the tippi.",
            Copy: "Our copy has typesetting commands in place of the arrows, and most of its numbered examples are \
                garbled.",
        ])
        .accepts("ਬੋਲ-ਚਾਲ ਪੰਜਾਬ22")
        .rejects("ਨੰੂ ਇੱਜ਼ਤ ਕੱਲ੍ਹ ਰਵੱਈਆ ਬੋਲ-")
        .contested(&[PaAddakPlainConsonant]),
    clause("pa:1.6.1", &[LEADING_MARK])
        .garbled_examples()
        .remark(says![
            Stated: "A domain name cannot start with an addak either.",
            Decided: "We report an addak at the start of a label under pa:2.4, and not under pa:1.6.1.",
        ])
        .accepts("ਸਿੱਖ")
        .rejects("ਿਸੱਖ"),
    clause("pa:1.6.2", &[MISPLACED_HALANT]).garbled_examples().accepts("ਪ੍ਰੇਮ").rejects("ਪੇ੍ਰਮ"),
    clause("pa:1.6.3", &[AFTER_ADDAK]).accepts("ਪੱਕਾ ਅੱਜ").rejects("ਪੱੰਕਾ ਅੱ-ਜ"),
    clause("pa:1.6.3.1", &[ADDAK_ITEM])
        .remark(says![
            Copy: "The examples are not legible in our copy.",
        ])
        .accepts("ਅੱਜ"),
    clause("pa:1.6.3.2", &[GEMINATION])
        .remark(says![
            Decided: "Item 3.2 of §1.6 has the word \"germination\", which we read as \"gemination\", the doubling \
                      of a consonant.",
        ])
        .accepts("ਪੱਕਾ"),
    clause("pa:1.6.4", &[SECOND_SIGN])
        .garbled_examples()
        .remark(says![
            Decided: "Item 4 of §1.6 does not mention the visarga, so we report a visarga beside a bindi, a tippi or \
                      another visarga under pa:1.6.",
        ])
        .accepts("ਪੰਜਾਬ")
        .rejects("ਪੰੰਜਾਬ ਨਹੀਂਂ"),
    clause("pa:1.6.5", &[SECOND_MATRA]).garbled_examples().accepts("ਪਾਣੀ").rejects("ਪਾਣੀੀ"),
    clause("pa:1.6.6", &[MATRA_AFTER_VOWEL]).garbled_examples().accepts("ਆਮ").rejects("ਅਾਮ"),
    clause("pa:2.1", &[TIPPI])
        .remark(says![
            Copy: "Our copy prints the wrong character beside 0A3C, 0A42 and 0A07, and we follow the code points and \
                   their names.",
        ])
        .accepts("ਮੂੰਹ ਹੰਸ ਸ਼ੰਕਾ ਹਿੰਦੀ ਮੁੰਡਾ ਅੰਦਰ ਇੰਜ ਨੀਂਦ")
        .rejects("ਮੂਂਹ ਹਂਸ ਹਿਂਦੀ ਅਂਦਰ")
        .contested(&[PaTippiOneWay]),
    clause("pa:2.2", &[HALANT_PARTNER])
        .remark(says![
            Copy: "Our copy prints an addak beside 0A4D in all four lines, and we follow the code point, which is the \
                   halant.",
            Copy: "Our copy prints ਰ beside 0A39, and we follow the code point, which is ਹ.",
        ])
        .accepts("ਪ੍ਰੇਮ ਸ੍ਵਰ ਪੜ੍ਹ")
        .rejects("ਸ਼ਬ੍ਦ ਜਗਤ੍"),
    clause("pa:2.3", &[NUKTA_BASE])
        .remark(says![
            Copy: "Our copy prints Devanagari letters beside 0A2B, 0A32 and 0A38, and we follow the code points.",
        ])
        .accepts("ਖ਼ਬਰ ਗ਼ਜ਼ਲ ਫ਼ੌਜ ਨਾਲ਼ ਸ਼ੇਰ")
        .rejects("ਕ਼ਲਮ ਸਡ਼ਕ"),
    clause("pa:2.4", &[ADDAK_POSITION])
        .garbled_examples()
        .accepts("ਰੱਬ ਅੱਜ")
        .rejects("ਰਬੱ ੱਰਬ ਰ-ੱਬ")
        .contested(&[PaAddakAfterSyllable]),
    clause("pa:2.5", &[DOUBLE_HYPHEN_IN_A_NAME]).accepts("ਬੋਲ-ਚਾਲ").rejects("ਬੋਲ--ਚਾਲ"),
    clause("pa:2.6", &[VARIANT_LIMIT])
        .remark(says![
            Derived: "No Punjabi label breaks this rule, because pa:6 lists no variants.",
        ]),
    clause("pa:2.note", &[VARIANT_GENERATION])
        .remark(says![
            Stated: "A note says that variants are strictly symmetric and not transitive, so that not too many of \
                     them are generated.",
            Derived: "The note changes nothing in Punjabi, because pa:6 lists no variants.",
            Stated: "The note adds that this language has no case in which too many are generated.",
        ]),
    clause("pa:3", &[EXAMPLES])
        .remark(says![
            Decided: "We show the words of §3 as our examples, except ਪੜ੍ਹ.",
            Copy: "Our copy has ਰ੍ਰਥ for the shape CHC, which is no word, and we show ਪੜ੍ਹ in its place.",
        ])
        .accepts("ਕਰ ਰਾਮ ਹੰਸ ਹਿੰਦੀ ਨੀਂਦ ਪੜ੍ਹ ਅਮਨ ਅੰਦਰ ਰੱਬ ਪੱਕਾ"),
    clause("pa:4", &[CODE_CHART])
        .remark(says![
            Stated: "A footnote says that the characters marked in yellow do not apply to the language.",
        ]),
    clause("pa:5", &[REPERTOIRE])
        .decided_by(&[TABLE, TERMINAL_FN])
        .remark(says![
            Derived: "The list does not have the vowel bearers ੲ and ੳ, or any letter with a nukta built in.",
            Evidence: "Unicode's NFC turns each of U+0A33, U+0A36, U+0A59 to U+0A5B and U+0A5E into a consonant and a \
                       nukta, which the list has.",
            Copy: "Some characters are drawn wrongly or in another script in our copy, and we follow the code points \
                   and names.",
        ])
        .accepts("ਪੰਜਾਬ ਪੜ੍ਹ")
        .rejects("ੳੁਮਰ ੲਿਹ ੴ"),
    clause("pa:6", &[NO_VARIANTS])
        .decided_by(&[TABLE])
        .remark(says![
            Stated: "The letters with a nukta built in were once listed as variants, and were removed because \
                     IDNA2008 does not allow them.",
        ])
        .accepts("ਪਤਾ ਪੱਤਾ"),
    clause("pa:7", &[CONSULTED]),
    clause("pa:8", &[CCTLD])
        .decided_by(&[CCTLD_FN, TABLE])
        .remark(says![
            Stated: "The proposed name is ਭਾਰਤ.",
        ])
        .accepts("ਵਿਕਾਸਪੀਡੀਆ.ਭਾਰਤ")
        .rejects("ਵਿਕਾਸਪੀਡੀਆ.भारत")
        .contested(&[ProposedCctld]),
    clause("pa:change.1.1", &[EXPLICIT_HALANT]),
    clause("pa:change.1.2", &[RULES_CHANGE]),
    clause("pa:change.1.3", &[ADDAK_CHANGE]),
];
