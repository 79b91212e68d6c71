//! Correct spellings that a draft rejects. We suggest nothing for those, because any change would be a misspelling.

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

/// The places where a text has such a spelling. The caller must find out whether the table rejects it there.
pub(crate) fn spellings(table: &Table, text: &str) -> Vec<Span> {
    // Sanskrit has the long vocalic R, so there a word with it is simply valid.
    let is_refused = |spelling: &str| !spelling.contains('ॄ') || table.class_of('ॄ').is_none();
    let mut places = Vec::new();
    for (at, first) in text.char_indices() {
        let rest = &text[at..];
        if let Some(listed) = SPELLINGS.iter().find(|it| rest.starts_with(**it) && is_refused(it)) {
            places.push(Span::whole(listed).shifted(at));
        } else if table.is_of(first, &[Addak])
            && let Some(vowel) = rest.chars().nth(1).filter(|&next| table.is_of(next, &[Vowel]))
        {
            // An addak before a vowel, as in ਰਵੱਈਆ.
            places.push(Span::new(at, at + first.len_utf8() + vowel.len_utf8()));
        }
    }
    places
}

/// Whether a label has a letter of another script. No slip explains that, so no search need start.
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
