//! Sequences that a font draws as one letter or matra.
//!
//! The vowel letters and the Devanagari half forms follow `DoNotEmit.txt` of Unicode 17.

pub(super) struct LookAlike {
    pub(super) typed: &'static str,
    pub(super) meant: &'static str,
}

const fn like(typed: &'static str, meant: &'static str) -> LookAlike {
    LookAlike { typed, meant }
}

/// Where several rows match, the earlier is the likelier.
#[rustfmt::skip]
pub(super) const LOOK_ALIKES: &[LookAlike] = &[
    // Devanagari vowel letters built from pieces.
    like("अा", "आ"), like("र्इ", "ई"), like("उु", "ऊ"), like("एॅ", "ऍ"), like("एॆ", "ऎ"), like("एे", "ऐ"),
    like("अॉ", "ऑ"), like("आॅ", "ऑ"), like("अॊ", "ऒ"), like("आॆ", "ऒ"), like("अो", "ओ"), like("आे", "ओ"),
    like("अौ", "औ"), like("आै", "औ"), like("अॆ", "ऄ"), like("अॅ", "ॲ"), like("ओे", "औ"), like("ऋृ", "ॠ"),
    // Devanagari matras built from pieces, in either order.
    like("ाे", "ो"), like("ेा", "ो"), like("ाै", "ौ"), like("ैा", "ौ"), like("ाॅ", "ॉ"), like("ॅा", "ॉ"),
    like("ॅं", "ँ"), like("ॉं", "ाँ"),
    // Devanagari letters of other languages, a key away from the usual ones.
    like("ॆ", "े"), like("ॊ", "ो"), like("ऎ", "ऐ"), like("ऒ", "ओ"), like("ॲ", "ऍ"), like("ॄ", "ृ"),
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
    // ੜ typed as Hindi types it.
    like("ਡ਼", "ੜ"),
];

/// The consonants that have an upright stem, which a half form lacks.
pub(super) const STEMMED: &str = "खगघचजझञणतथधनपबभमयलवशषसખગઘચઞણતથધનપબભમયલળવશષસਖਗਘਥਧਪਮਯਸ";

/// Matras that start with that stem, each with what is left once the stem has completed a half form.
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

/// What gets typed for Maithili's S.
pub(super) const APOSTROPHES: [char; 6] = ['\'', '’', '‘', '`', '´', '′'];

/// What old Sanskrit fonts draw as an avagraha.
pub(super) const FOR_AVAGRAHA: char = '$';

/// Vedic accents, which sa:1.2 leaves out, and the like marks of other scripts.
pub(super) fn is_accent(character: char) -> bool {
    matches!(character, '\u{0951}'..='\u{0954}' | '\u{1CD0}'..='\u{1CE8}' | '\u{A8E0}'..='\u{A8F1}' | '\u{0300}'..='\u{036F}')
}

/// What gets typed for a visarga.
pub(super) const COLONS: [char; 3] = [':', '：', '꞉'];
