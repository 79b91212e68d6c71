//! Correct spellings that a draft cannot write. Any change would make a misspelling of them.

use crate::table::Table;
use crate::table::class::Class::*;
use crate::text::span::Span;
use crate::text::unicode;

#[rustfmt::skip]
const SPELLINGS: &[&str] = &[
    // The eyelash RA of Marathi and Nepali. With a joiner, only in the syllables that those languages have.
    "\u{0931}्", "र्\u{200D}या", "र्\u{200D}यो", "र्\u{200D}ह",
    // Marathi's candra A, also in two pieces.
    "अॅ",
    // A reph on a vocalic letter, as in नैर्ऋत्य.
    "र्ऋ", "ર્ઋ",
    // Sanskrit's nasal semivowels, and its plurals with a long vocalic R.
    "ल्ँ", "य्ँ", "व्ँ", "लँ्", "तॄन्", "तॄण",
    // Two avagrahas mark an elided आ.
    "ऽऽ", "ઽઽ",
];

/// Where a text has such a spelling. The table may be one that admits it.
pub(crate) fn spellings(table: &Table, text: &str) -> impl Iterator<Item = Span> {
    let is_refused = |spelling: &str| !spelling.contains('ॄ') || table.class_of('ॄ').is_none();
    text.char_indices().filter_map(move |(at, first)| {
        let rest = &text[at..];
        let listed = SPELLINGS.iter().find(|it| rest.starts_with(**it) && is_refused(it)).map(|it| it.len());
        // ਰਵੱਈਆ.
        let doubled_vowel =
            || rest.chars().nth(1).filter(|&it| table.is_of(first, &[Addak]) && table.is_of(it, &[Vowel]));
        let length = listed.or_else(|| Some(first.len_utf8() + doubled_vowel()?.len_utf8()))?;
        Some(Span::new(at, at + length))
    })
}

/// No slip gives a letter of another script, so no search need start.
pub(super) fn has_a_foreign_letter(table: &Table, label: &str) -> bool {
    label.chars().any(|c| table.class_of(c).is_none() && unicode::is_letter_of_a_script(c) && !table.is_in_script(c))
}

/// Whether a suggestion has lost a joiner or a halant, in a script whose slips we do not know. There it may be a part
/// of the spelling: Malayalam's അവന് with a joiner is "he", and without one "to him".
pub(crate) fn may_be_another_word(typed: &str, suggestion: &str) -> bool {
    joiners_and_halants_of_other_scripts(suggestion) < joiners_and_halants_of_other_scripts(typed)
}

fn joiners_and_halants_of_other_scripts(text: &str) -> usize {
    let is_of_another_script = |c: char| {
        !c.is_ascii() && unicode::is_letter_or_mark(c) && !"कકਕʼ".chars().any(|known| unicode::same_script(known, c))
    };
    let is_counted = |c: char| unicode::is_joiner(c) || unicode::is_a_halant(c);
    let pairs = text.chars().zip(text.chars().skip(1));
    pairs.filter(|&(before, character)| is_counted(character) && is_of_another_script(before)).count()
}
