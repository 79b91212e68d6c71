//! Every letter of three scripts, for cutting text whose language is not known.
//!
//! These tables are no policy. They cite no clause, and make no name valid. The classes are those of Unicode's
//! Indic_Syllabic_Category, and a comment marks each place where we decided more.

use std::sync::LazyLock;

use super::Table;
use super::class::Class::*;

static TABLES: LazyLock<[Table; 3]> =
    LazyLock::new(|| [devanagari(), gujarati(), gurmukhi()].map(|table| table.without_limits().completed()));

/// The table of the character's script. For a character of none of the three, any of them will do.
pub(crate) fn table_of(character: char) -> &'static Table {
    let [devanagari, gujarati, gurmukhi] = &*TABLES;
    match character {
        '\u{0A80}'..='\u{0AFF}' => gujarati,
        '\u{0A00}'..='\u{0A7F}' => gurmukhi,
        _ => devanagari,
    }
}

impl Table {
    /// The table under which the productions read every syllable whole.
    pub(crate) fn without_limits(self) -> Table {
        Table { cluster_limit: usize::MAX, final_halant: true, addak_takes_cluster: true, ..self }
    }
}

#[rustfmt::skip]
fn devanagari() -> Table {
    Table::new("und-Deva", "Devanagari")
        .class(Consonant, '\u{0915}'..='\u{0939}') // क to ह
        .class(Consonant, '\u{0958}'..='\u{095F}') // क़ to य़
        .class(Consonant, '\u{0978}'..='\u{097F}') // ॸ to ॿ
        .class(Consonant, ['\u{11B0A}'])
        .class(Vowel, '\u{0904}'..='\u{0914}') // ऄ to औ
        .class(Vowel, '\u{0972}'..='\u{0977}') // ॲ to ॷ
        .class(Vowel, ['\u{0960}', '\u{0961}', '\u{A8FE}'])
        .class(Vowel, ['\u{0950}', '\u{A8FD}']) // ॐ and its Jain form. We decided that each is a syllable.
        .class(Matra, '\u{093E}'..='\u{094C}') // ◌ा to ◌ौ
        .class(Matra, ['\u{093A}', '\u{093B}', '\u{094E}', '\u{094F}', '\u{0955}', '\u{0956}', '\u{0957}'])
        .class(Matra, ['\u{0962}', '\u{0963}', '\u{A8FF}'])
        .class(Chandrabindu, ['\u{0900}', '\u{0901}', '\u{A8F2}', '\u{A8F3}'])
        .class(Anusvara, ['\u{0902}'])
        .class(Visarga, ['\u{0903}'])
        .class(Modifier, ['\u{02BC}']) // Unicode has no class for it, and mai:5 does.
        .class(Avagraha, ['\u{093D}'])
        .class(Halant, ['\u{094D}'])
        .class(Nukta, ['\u{093C}'])
}

#[rustfmt::skip]
fn gujarati() -> Table {
    Table::new("und-Gujr", "Gujarati")
        .class(Consonant, '\u{0A95}'..='\u{0AA8}') // ક to ન
        .class(Consonant, '\u{0AAA}'..='\u{0AB0}') // પ to ર
        .class(Consonant, '\u{0AB5}'..='\u{0AB9}') // વ to હ
        .class(Consonant, ['\u{0AB2}', '\u{0AB3}', '\u{0AF9}'])
        .class(Vowel, '\u{0A85}'..='\u{0A8D}') // અ to ઍ
        .class(Vowel, ['\u{0A8F}', '\u{0A90}', '\u{0A91}', '\u{0A93}', '\u{0A94}', '\u{0AE0}', '\u{0AE1}'])
        .class(Vowel, ['\u{0AD0}']) // ૐ. We decided that it is a syllable.
        .class(Matra, '\u{0ABE}'..='\u{0AC5}') // ◌ા to ◌ૅ
        .class(Matra, ['\u{0AC7}', '\u{0AC8}', '\u{0AC9}', '\u{0ACB}', '\u{0ACC}', '\u{0AE2}', '\u{0AE3}'])
        .class(Chandrabindu, ['\u{0A81}'])
        .class(Anusvara, ['\u{0A82}'])
        .class(Visarga, ['\u{0A83}'])
        .class(Avagraha, ['\u{0ABD}'])
        .class(Halant, ['\u{0ACD}'])
        .class(Nukta, ['\u{0ABC}', '\u{0AFD}', '\u{0AFE}', '\u{0AFF}'])
        // The shadda U+0AFB doubles the consonant before it, so it is no addak, and no production reads it.
}

#[rustfmt::skip]
fn gurmukhi() -> Table {
    Table::new("und-Guru", "Gurmukhi")
        .class(Consonant, '\u{0A15}'..='\u{0A28}') // ਕ to ਨ
        .class(Consonant, '\u{0A2A}'..='\u{0A30}') // ਪ to ਰ
        .class(Consonant, ['\u{0A32}', '\u{0A33}', '\u{0A35}', '\u{0A36}', '\u{0A38}', '\u{0A39}'])
        .class(Consonant, ['\u{0A59}', '\u{0A5A}', '\u{0A5B}', '\u{0A5C}', '\u{0A5E}'])
        .class(Consonant, ['\u{0A72}', '\u{0A73}']) // ੲ and ੳ hold a consonant's place, and take a matra.
        .class(Vowel, '\u{0A05}'..='\u{0A0A}') // ਅ to ਊ
        .class(Vowel, ['\u{0A0F}', '\u{0A10}', '\u{0A13}', '\u{0A14}'])
        .class(Vowel, ['\u{0A74}']) // ੴ. We decided that it is one syllable, as it is one character.
        .class(Matra, '\u{0A3E}'..='\u{0A42}') // ◌ਾ to ◌ੂ
        .class(Matra, ['\u{0A47}', '\u{0A48}', '\u{0A4B}', '\u{0A4C}'])
        .class(Chandrabindu, ['\u{0A01}'])
        .class(Anusvara, ['\u{0A02}', '\u{0A70}'])
        .class(Visarga, ['\u{0A03}'])
        .class(Halant, ['\u{0A4D}'])
        .class(Nukta, ['\u{0A3C}'])
        .class(Addak, ['\u{0A71}'])
}
