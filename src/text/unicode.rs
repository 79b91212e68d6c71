//! What Unicode says of a character.

use std::fmt;

use unicode_normalization::char::canonical_combining_class;
use unicode_normalization::{IsNormalized, is_nfc_quick};
use unicode_properties::{GeneralCategory, GeneralCategoryGroup, UnicodeGeneralCategory};
use unicode_script::UnicodeScript;

use super::names;

/// What a lone mark is shown on.
pub(crate) const DOTTED_CIRCLE: char = '\u{25CC}';

/// Prints text with `<U+202E>` for each character that is unseen or could act on a terminal.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Visible<'a>(pub(crate) &'a str);

impl fmt::Display for Visible<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut rest = self.0;
        while let Some((at, unseen)) = find_unseen(rest) {
            write!(f, "{}<{}>", &rest[..at], CodePoint(unseen))?;
            rest = &rest[at + unseen.len_utf8()..];
        }
        f.write_str(rest)
    }
}

/// Prints as `U+093E`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct CodePoint(pub(crate) char);

impl fmt::Display for CodePoint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "U+{:04X}", u32::from(self.0))
    }
}

/// Prints as `U+093E DEVANAGARI VOWEL SIGN AA`, which is safe to show for any character.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Named(pub(crate) char);

impl fmt::Display for Named {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        CodePoint(self.0).fmt(f)?;
        if let Some(name) = names::name(self.0) {
            write!(f, " {name}")?;
        }
        Ok(())
    }
}

/// With the feature `names`, every character has one.
#[cfg(any(feature = "report", feature = "lgr"))]
pub(crate) fn name(character: char) -> String {
    names::name(character).unwrap_or_default()
}

pub(crate) fn is_mark(character: char) -> bool {
    character.general_category_group() == GeneralCategoryGroup::Mark
}

/// U+200C or U+200D, which say how a font should draw a cluster.
pub(crate) fn is_joiner(character: char) -> bool {
    matches!(character, '\u{200C}' | '\u{200D}')
}

/// Whether NFC could change a text because of this character. A text without such characters is in NFC.
///
/// NFC may replace a character, join it to the one before, or put two marks in another order. The quick check finds
/// the first two. Marks of one combining class keep their order, so halants need not count among the marks.
pub(crate) fn may_change_under_nfc(character: char) -> bool {
    let may_move = canonical_combining_class(character) != 0 && !is_a_halant(character);
    may_move || is_nfc_quick([character].into_iter()) != IsNormalized::Yes
}

/// The halant of any script. Unicode gives them all one combining class.
pub(crate) fn is_a_halant(character: char) -> bool {
    const VIRAMA: u8 = 9;
    canonical_combining_class(character) == VIRAMA
}

/// A mark that takes room in the line, as ◌ा does and ◌े does not.
pub(crate) fn is_spacing_mark(character: char) -> bool {
    character.general_category() == GeneralCategory::SpacingMark
}

pub(crate) fn is_letter_or_mark(character: char) -> bool {
    matches!(character.general_category_group(), GeneralCategoryGroup::Letter | GeneralCategoryGroup::Mark)
}

pub(crate) fn is_punctuation(character: char) -> bool {
    character.general_category_group() == GeneralCategoryGroup::Punctuation
}

pub(crate) fn is_bracket(character: char) -> bool {
    matches!(character.general_category(), GeneralCategory::OpenPunctuation | GeneralCategory::ClosePunctuation)
}

pub(crate) fn is_dash(character: char) -> bool {
    character.general_category() == GeneralCategory::DashPunctuation
}

/// The value of a decimal digit of any script.
pub(crate) fn digit_value(character: char) -> Option<u32> {
    // Unicode encodes digits in runs of ten, from zero.
    let run = ('\0'..=character).rev().take_while(|&c| c.general_category() == GeneralCategory::DecimalNumber);
    run.fold(None, |value, _| Some(value.map_or(0, |value| (value + 1) % 10)))
}

/// Whether a reader cannot see the character: controls, joiners, direction marks and white space.
pub(crate) fn is_invisible(character: char) -> bool {
    character.is_whitespace()
        || matches!(character.general_category(), GeneralCategory::Control | GeneralCategory::Format)
        || is_otherwise_ignorable(character)
}

/// A joiner, or another character that can stand unseen inside a word.
pub(crate) fn takes_no_room(c: char) -> bool {
    !matches!(c, '\0'..='\u{A0}' | '\u{0900}'..='\u{0DFF}') && !c.is_whitespace() && is_invisible(c)
}

/// The rest of Unicode's Default_Ignorable_Code_Point: fillers, variation selectors and places kept for more.
fn is_otherwise_ignorable(character: char) -> bool {
    matches!(u32::from(character), 0x034F | 0x115F..=0x1160 | 0x17B4..=0x17B5 | 0x180B..=0x180F | 0x2065 | 0x3164)
        || matches!(u32::from(character), 0xFE00..=0xFE0F | 0xFFA0 | 0xFFF0..=0xFFF8 | 0xE0000..=0xE0FFF)
}

/// The first invisible character other than a plain space, and its offset.
pub(crate) fn find_unseen(text: &str) -> Option<(usize, char)> {
    let usual = usual_start(text.as_bytes());
    text[usual..].char_indices().map(|(at, c)| (usual + at, c)).find(|&(_, c)| c != ' ' && is_invisible(c))
}

/// How many bytes at the start are printable ASCII or from U+0900 to U+0AFF, none of which is unseen.
pub(crate) fn usual_start(bytes: &[u8]) -> usize {
    let mut rest = bytes;
    while let [0xE0, 0xA4..=0xAB, _, after @ ..] | [b' '..=b'~', after @ ..] = rest {
        rest = after;
    }
    bytes.len() - rest.len()
}

#[cfg(feature = "html")]
pub(crate) fn is_assigned(character: char) -> bool {
    character.general_category() != GeneralCategory::Unassigned
}

/// Unicode gives each Indic script a block of so many code points, and puts like characters at like places in them.
pub(crate) const INDIC_BLOCK: u32 = 0x80;

/// Every code point of the block that has this Indic letter.
pub(crate) fn block_of(letter: char) -> impl Iterator<Item = char> {
    let start = u32::from(letter) / INDIC_BLOCK * INDIC_BLOCK;
    (start..start + INDIC_BLOCK).filter_map(char::from_u32)
}

pub(crate) fn same_script(one: char, other: char) -> bool {
    one.script() == other.script()
}

/// Whether a character is a letter that belongs to one script.
pub(crate) fn is_letter_of_a_script(character: char) -> bool {
    character.general_category_group() == GeneralCategoryGroup::Letter && !same_script(character, ' ')
}

/// `Telugu`, `Ol Chiki`.
pub(crate) fn script_name(character: char) -> String {
    character.script().full_name().replace('_', " ")
}

/// Whether a legacy encoding has written a question mark for each character that it lacks.
pub(crate) fn is_lost(text: &[u8]) -> bool {
    text.is_ascii() && text.windows(2).any(|pair| pair == b"??")
}

/// `0926 094D 0930`.
pub(crate) fn hex(text: &str) -> String {
    text.chars().map(|c| format!("{:04X}", u32::from(c))).collect::<Vec<_>>().join(" ")
}

/// Prints a piece of a label as [`Visible`] does, with a dotted circle under a mark that starts it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shown<'a>(pub(crate) &'a str);

impl fmt::Display for Shown<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.starts_with(|c| is_mark(c) && !is_invisible(c)) {
            write!(f, "{DOTTED_CIRCLE}")?;
        }
        Visible(self.0).fmt(f)
    }
}

/// Characters in rising order, as runs such as `0915-0928` with `through` between the ends.
pub(crate) fn ranges(characters: impl IntoIterator<Item = char>, through: &str) -> Vec<String> {
    let characters: Vec<u32> = characters.into_iter().map(u32::from).collect();
    let runs = characters.chunk_by(|one, next| one + 1 == *next).map(|run| match run {
        [first, .., last] => format!("{first:04X}{through}{last:04X}"),
        _ => format!("{:04X}", run[0]),
    });
    runs.collect()
}

#[cfg(test)]
mod tests {
    use icu_properties::CodePointSetData;
    use icu_properties::props::DefaultIgnorableCodePoint;

    use super::*;

    #[test]
    fn whatever_unicode_calls_ignorable_is_invisible() {
        let ignorable = CodePointSetData::new::<DefaultIgnorableCodePoint>();
        for character in '\0'..=char::MAX {
            assert!(if ignorable.contains(character) {
                is_invisible(character)
            } else {
                !is_otherwise_ignorable(character)
            });
        }
    }
}
