//! What the slips know of the scripts, above all which sequences a font draws as one letter or matra.
//!
//! The vowel letters and the Devanagari half forms follow `DoNotEmit.txt` of Unicode 17.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use crate::table::Table;
use crate::text::unicode;

pub(super) struct LookAlike {
    pub(super) typed: &'static str,
    pub(super) meant: &'static str,
}

const fn like(typed: &'static str, meant: &'static str) -> LookAlike {
    LookAlike { typed, meant }
}

/// Where several rows match, the earlier is the likelier.
#[rustfmt::skip]
const LOOK_ALIKES: &[LookAlike] = &[
    // Devanagari vowel letters built from pieces.
    like("अा", "आ"), like("र्इ", "ई"), like("उु", "ऊ"), like("एॅ", "ऍ"), like("एॆ", "ऎ"), like("एे", "ऐ"),
    like("अॉ", "ऑ"), like("आॅ", "ऑ"), like("अॊ", "ऒ"), like("आॆ", "ऒ"), like("अो", "ओ"), like("आे", "ओ"),
    like("अौ", "औ"), like("आै", "औ"), like("अॆ", "ऄ"), like("ओे", "औ"), like("ऋृ", "ॠ"),
    // Devanagari matras built from pieces, in either order.
    like("ाे", "ो"), like("ेा", "ो"), like("ाै", "ौ"), like("ैा", "ौ"), like("ाॅ", "ॉ"), like("ॅा", "ॉ"),
    like("ॅं", "ँ"), like("ॉं", "ाँ"),
    // Devanagari letters of other languages, a key away from the usual ones.
    like("ॆ", "े"), like("ॊ", "ो"), like("ऎ", "ऐ"), like("ऒ", "ओ"), like("ॄ", "ृ"),
    // A transliterating keyboard types the short vowels for the usual ones. The row above has the other three.
    like("ऎ", "ए"),
    // The Vedic anusvara.
    like("ꣳ", "ं"), like("ꣴ", "ं"),

    // Gujarati vowel letters built from pieces.
    like("અાૅ", "ઓ"), like("અા", "આ"), like("અૅ", "ઍ"), like("અે", "એ"), like("અૈ", "ઐ"), like("અૉ", "ઑ"),
    like("અો", "ઓ"), like("અૌ", "ઔ"), like("આૅ", "ઑ"), like("આે", "ઓ"), like("આૈ", "ઔ"), like("એા", "ઓ"),
    like("ઐા", "ઔ"), like("ઍા", "ઑ"), like("ર્ઇ", "ઈ"),
    // Gujarati matras built from pieces.
    like("ાે", "ો"), like("ેા", "ો"), like("ાૈ", "ૌ"), like("ૈા", "ૌ"), like("ાૅ", "ૉ"), like("ૅા", "ૉ"),

    // Gurmukhi vowel letters built from a bearer and a matra.
    like("ਅਾ", "ਆ"), like("ੲਿ", "ਇ"), like("ਿੲ", "ਇ"), like("ੲੀ", "ਈ"), like("ੳੁ", "ਉ"), like("ੳੂ", "ਊ"),
    like("ੲੇ", "ਏ"), like("ਅੈ", "ਐ"), like("ੳੋ", "ਓ"), like("ਅੌ", "ਔ"), like("ਉੂ", "ਊ"), like("ਉੁ", "ਊ"),
    // The yakash and the udaat are older ways to write a subjoined ਯ and ਹ.
    like("\u{0A75}", "੍ਯ"), like("\u{0A51}", "੍ਹ"),
    // ੜ and ੜ੍ਹ typed as Hindi types them.
    like("ਡ਼", "ੜ"), like("ਢ਼", "ੜ੍ਹ"),

    // Other readings of the rows above: a matra typed for its vowel letter, and a halant and a vowel for a matra.
    like("ाे", "ाए"), like("आे", "आए"), like("ાે", "ાએ"), like("આે", "આએ"), like("र्इ", "रि"), like("ર્ઇ", "રિ"),
];

/// The rows in which a character is typed, likeliest first.
pub(super) fn typed_with(character: char) -> &'static [&'static LookAlike] {
    static ROWS: LazyLock<BTreeMap<char, Vec<&LookAlike>>> = LazyLock::new(|| {
        let rows_with = |character| LOOK_ALIKES.iter().filter(|row| row.typed.contains(character)).collect();
        LOOK_ALIKES.iter().flat_map(|row| row.typed.chars()).map(|typed| (typed, rows_with(typed))).collect()
    });
    ROWS.get(&character).map_or(&[], Vec::as_slice)
}

/// The consonants that have an upright stem, which a half form lacks.
pub(super) const STEMMED: &str = "खगघचजझञणतथधनपबभमयलवशषसખગઘચઞણતથધનપબભમયલળવશષસਖਗਘਥਧਪਮਯਸ";

/// Matras that are drawn with such a stem. After a half form the stem completes the letter, and `meant` is what is left
/// of the matra: ख् + ◌ो looks like खे.
#[rustfmt::skip]
pub(super) const STEMS: &[LookAlike] = &[
    like("ा", ""), like("ो", "े"), like("ौ", "ै"), like("ॉ", "ॅ"),
    like("ા", ""), like("ો", "ે"), like("ૌ", "ૈ"), like("ૉ", "ૅ"),
    like("ਾ", ""),
];

/// The I signs, which are drawn before their cluster and so get typed there.
pub(super) const I_SIGNS: [char; 3] = ['ि', 'િ', 'ਿ'];

/// The nuktas, which some repertoires lack.
pub(super) const NUKTAS: [char; 3] = ['\u{093C}', '\u{0ABC}', '\u{0A3C}'];

/// ड़ and ढ़ are letters of their own, so the word is another without the nukta.
pub(super) const FLAPS: &str = "डढડઢ";

/// A RA before its cluster, which is drawn above the cluster's end.
pub(super) const REPHS: [&str; 2] = ["र्", "ર્"];

/// The consonants of the endings -ित, -िक and -िया, before which an I sign is to be expected.
pub(super) const AFTER_A_FINAL_I: &str = "तकयતકય";

/// Two matras that are likelier a common ending than a stray key: भाई, લોકોએ, ਗਿਆ.
pub(super) const ENDINGS_IN_A_VOWEL: [&str; 9] = ["ाी", "ोी", "ાી", "ોી", "ોે", "ਾੀ", "ੋੀ", "ਿਾ", "ੀਾ"];

/// After these, a word more often ends in RA than in a number.
pub(super) const BEFORE_A_FINAL_RA: &str = "ा्ા્";

/// Sandhi leaves an avagraha after these.
pub(super) const BEFORE_AN_AVAGRAHA: &str = "ोे";

/// The other languages have the avagraha and a final visarga in few words, which are mostly from Sanskrit.
pub(super) fn is_sanskrit(table: &Table) -> bool {
    table.tag.split('-').next() == Some("sa")
}

/// The stems that a visarga follows, as in दुःख and पुनः.
const BEFORE_A_VISARGA: &str = "दु नि अंत अन्त पुन प्रात मन स्वत अध बहि चतु तप यश छंद छन्द नम पुर शिर रज तेज उष ज्योति \
                                यजु धनु आयु चक्षु वक्ष शनै सद्य उच्चै उभयत अत इत तम रेत पय वय अय ओज श्रेय प्राय छ";

/// The consonants of the adverbs in -तः and -शः. Gurmukhi has none of these.
pub(super) const BEFORE_A_FINAL_VISARGA: &str = "तशતશ";

pub(crate) fn takes_a_visarga(letters: &str) -> bool {
    let letters: String = letters.chars().filter_map(in_devanagari).collect();
    // These two stems are also common at the end of a compound. The others must be the whole word so far.
    ["दु", "विनि"].iter().any(|stem| letters.ends_with(stem)) || BEFORE_A_VISARGA.split(' ').any(|stem| stem == letters)
}

pub(super) const ABBREVIATION_SIGN: char = '॰';

/// What stands between the words of one name, besides spaces and dashes.
pub(super) const BETWEEN_WORDS: [char; 6] = ['_', '+', '·', ABBREVIATION_SIGN, '૰', '੶'];

/// What gets typed for Maithili's S, and for an avagraha.
pub(crate) const APOSTROPHES: [char; 6] = ['\'', '’', '‘', '`', '´', '′'];

/// What old Sanskrit fonts draw as an avagraha.
pub(super) const FOR_AVAGRAHA: char = '$';

/// Vedic accents, which sa:1.2 leaves out, and the like marks of other scripts.
pub(super) fn is_accent(character: char) -> bool {
    matches!(character, '\u{0951}'..='\u{0954}' | '\u{1CD0}'..='\u{1CE8}' | '\u{A8E0}'..='\u{A8F1}' | '\u{0300}'..='\u{036F}')
}

/// What gets typed for a visarga.
pub(crate) const COLONS: [char; 3] = [':', '：', '꞉'];

/// What takes no room, and the dotted circle that a font puts under a lone mark.
pub(crate) fn is_unseen(character: char) -> bool {
    (unicode::is_invisible(character) && !character.is_whitespace()) || character == unicode::DOTTED_CIRCLE
}

/// The first two rows are variants in ICANN's Gujarati ruleset. The others are our judgement.
const DIGITS_LIKE_LETTERS: [LookAlike; 4] = [like("2૨२", "ર"), like("5૫", "પ"), like("2२૨", "र"), like("੫", "ਪ")];

/// The letter of a table that a digit resembles.
pub(crate) fn letter_like(table: &Table, digit: char) -> Option<char> {
    let rows = DIGITS_LIKE_LETTERS.iter().filter(|row| row.typed.contains(digit));
    rows.flat_map(|row| row.meant.chars()).find(|&letter| table.class_of(letter).is_some())
}

/// The character that corresponds to `model` in the script of `own`. For ક and ं it is the Gujarati anusvara.
pub(crate) fn in_the_script_of(own: char, model: char) -> Option<char> {
    let is_indic = |c| ('\u{0900}'..='\u{0D7F}').contains(&c);
    if !is_indic(own) || !is_indic(model) {
        return None;
    }
    unicode::block_of(own).nth((u32::from(model) % unicode::INDIC_BLOCK) as usize)
}

pub(crate) fn in_devanagari(character: char) -> Option<char> {
    in_the_script_of('क', character)
}

const VOWELS: &str = "आइईउऊऋॠऌॡऍएऐऑओऔ";

/// In the order of their vowels.
const MATRAS: &str = "ािीुूृॄॢॣॅेैॉोौ";

pub(super) fn vowel_of(matra: char) -> Option<char> {
    counterpart(matra, MATRAS, VOWELS)
}

pub(super) fn matra_of(vowel: char) -> Option<char> {
    counterpart(vowel, VOWELS, MATRAS)
}

fn counterpart(character: char, own: &str, others: &str) -> Option<char> {
    let place = own.chars().position(|c| Some(c) == in_devanagari(character))?;
    in_the_script_of(character, others.chars().nth(place)?)
}

pub(super) fn is_letter_a(character: char) -> bool {
    in_devanagari(character) == Some('अ')
}

/// Whether two matras are the lengths of one vowel. Together they are a correction, and never two syllables.
pub(super) fn are_short_and_long(one: char, other: char) -> bool {
    let is_in = |pair: &str, matra| in_devanagari(matra).is_some_and(|matra| pair.contains(matra));
    ["िी", "ुू", "ेै", "ोौ"].iter().any(|pair| is_in(pair, one) && is_in(pair, other))
}

/// The O or AU sign, if the other matra is an E or AI sign. The first already has the stroke of the second. Gurmukhi
/// draws them in another way, and is left out.
pub(super) fn with_the_stroke_of(one: char, other: char) -> Option<char> {
    let has_the_stroke = |whole, stroke| "ोौોૌ".contains(whole) && "ेैેૈ".contains(stroke);
    if has_the_stroke(one, other) {
        Some(one)
    } else if has_the_stroke(other, one) {
        Some(other)
    } else {
        None
    }
}
