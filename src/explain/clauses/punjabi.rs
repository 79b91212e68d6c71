//! The Punjabi draft's clauses.

use crate::explain::entry::{Entry, clause};
use crate::explain::topics::drafts::*;
use crate::table::reading::Reading::*;

#[rustfmt::skip]
pub(super) const CLAUSES: &[Entry] = &[
    clause("pa:1.1", &[VARIABLES])
        .remark("Punjabi has C, V, M, D (bindi and tippi), X, H, N and the addak A.")
        .accepts("ਭਾਰਤ-2047"),
    clause("pa:1.2", &[OPERATORS]),
    clause("pa:1.3", &[VOWEL_SEQUENCE])
        .remark("The examples with ੳ, and ਅਾਂ, are damaged in our copy, and are not valid.")
        .accepts("ਅਮਨ ਅੰਦਰ ਆਂਡਾ"),
    clause("pa:1.4", &[CONSONANT_SEQUENCE, CLUSTER_LIMIT])
        .remark("The print has round brackets for the first consonant. We read it as optional, since item 1 \
                 admits a lone one. An addak opens the sequence of the one plain consonant that it doubles.")
        .accepts("ਪੜ੍ਹ ਸ਼੍ਰੀ ਪੱਕਾ ਨੀਂਦ")
        .rejects("ਪੜ੍ਹ੍ਯਾ")
        .contested(&[PaAddakPlainConsonant]),
    clause("pa:1.4.note", &[RARE_SHAPES]).accepts("ਕ੍ਰਾਂਤੀ ਗੱਲਾਂ"),
    clause("pa:1.5", &[SEQUENCE]).accepts("ਕਰ ਆ"),
    clause("pa:1.6", &[IDN_LABEL, SYNTAX])
        .remark("A visarga with another sign is cited here. The numbered examples are illustrations, and are \
                 cited for the faults that they name.")
        .accepts("ਅੱਜ-ਕਲ ਪੰਜਾਬ22")
        .rejects("ਇੱਜ਼ਤ ਕੱਲ੍ਹ ਰਵੱਈਆ ਨੰੂ ਅੱਜ-")
        .contested(&[PaAddakPlainConsonant]),
    clause("pa:1.6.1", &[LEADING_MARK])
        .remark("The example names the addak too, for which pa:2.4 is cited.")
        .accepts("ਸਿੱਖ")
        .rejects("ਿਸੱਖ"),
    clause("pa:1.6.2", &[MISPLACED_HALANT]).accepts("ਪ੍ਰੇਮ").rejects("ਪੇ੍ਰਮ"),
    clause("pa:1.6.3", &[AFTER_ADDAK]).accepts("ਪੱਕਾ ਕੰਮ").rejects("ਕੱੰਮ ਅੱ-ਜ"),
    clause("pa:1.6.4", &[SECOND_SIGN]).accepts("ਪੰਜਾਬ").rejects("ਪੰੰਜਾਬ ਨਹੀਂਂ"),
    clause("pa:1.6.5", &[SECOND_MATRA]).accepts("ਪਾਣੀ").rejects("ਪਾਣੀੀ"),
    clause("pa:1.6.6", &[MATRA_AFTER_VOWEL]).accepts("ਆਮ").rejects("ਅਾਮ"),
    clause("pa:2.1", &[TIPPI])
        .remark("Our copy has wrong glyphs beside 0A3C, 0A42 and 0A07.")
        .accepts("ਮੂੰਹ ਹੰਸ ਸ਼ੰਕਾ ਹਿੰਦੀ ਮੁੰਡਾ ਅੰਦਰ ਇੰਜ ਨੀਂਦ ਉੰਗਲ")
        .rejects("ਮੂਂਹ ਹਂਸ ਹਿਂਦੀ ਅਂਦਰ")
        .contested(&[PaTippiOneWay]),
    clause("pa:2.2", &[HALANT_PARTNER])
        .remark("Our copy has a wrong glyph beside 0A39.")
        .accepts("ਪ੍ਰੇਮ ਸ੍ਵਰ ਪੜ੍ਹ")
        .rejects("ਸ਼ਬ੍ਦ ਜਗਤ੍"),
    clause("pa:2.3", &[NUKTA_BASE])
        .remark("Our copy has wrong glyphs beside the last three code points.")
        .accepts("ਖ਼ਬਰ ਗ਼ਜ਼ਲ ਫ਼ੌਜ ਗੋਲ਼ੀ ਸ਼ੇਰ")
        .rejects("ਕ਼ਲਮ ਸਡ਼ਕ"),
    clause("pa:2.4", &[ADDAK_POSITION])
        .accepts("ਰੱਬ ਅੱਜ")
        .rejects("ਰਬੱ ੱਰਬ ਰ-ੱਬ")
        .contested(&[PaAddakAfterSyllable]),
    clause("pa:2.5", &[DOUBLE_HYPHEN]).accepts("ਅੱਜ-ਕਲ").rejects("ਅੱਜ--ਕਲ"),
    clause("pa:2.6", &[VARIANT_LIMIT])
        .remark("It rejects nothing, as pa:6 lists no variants. It applies to a table that adds some.")
        .accepts("ਤਤਪਰਤਾ")
        .contested(&[SiblingLimits]),
    clause("pa:2.note", &[VARIANT_GENERATION])
        .remark("Like gu:2.note, it calls the relation symmetric and non-transitive."),
    clause("pa:3", &[EXAMPLES])
        .remark("These are the draft's, as our copy has them. ਰ੍ਰਥ is probably misread.")
        .accepts("ਕਰ ਰਾਮ ਹੰਸ ਹਿੰਦੀ ਨੀਂਦ ਰ੍ਰਥ ਅਮਨ ਅੰਦਰ ਰੱਬ ਪੱਕਾ"),
    clause("pa:4", &[CODE_CHART]),
    clause("pa:5", &[REPERTOIRE])
        .remark("The vowel bearers ੲ and ੳ are not listed. NFC turns U+0A33, U+0A36, U+0A59 to U+0A5B and U+0A5E \
                 into a consonant and a nukta.")
        .accepts("ਪੰਜਾਬ ਪੜ੍ਹ")
        .rejects("ੳੁਮਰ ੲਿਹ ੴ"),
    clause("pa:6", &[VARIANTS])
        .remark("Punjabi has none. An earlier version paired the precomposed nukta letters with their parts, and \
                 IDNA2008 has since disallowed those letters.")
        .accepts("ਪਤਾ ਪੱਤਾ"),
    clause("pa:8", &[CCTLD])
        .remark("It is ਭਾਰਤ.")
        .accepts("ਪੰਜਾਬ.ਭਾਰਤ")
        .rejects("ਪੰਜਾਬ.भारत")
        .contested(&[ProposedCctld]),
    clause("pa:change.1.1", &[EXPLICIT_HALANT]).accepts("ਜਗਤ"),
];
