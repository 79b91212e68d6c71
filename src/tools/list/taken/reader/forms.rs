//! The forms of a line or a cell that are understood, and those that could hide a name.

use base64::Engine;
use base64::engine::general_purpose::STANDARD_NO_PAD;

use crate::text::dns::{self, MAX_LABEL_OCTETS};
use crate::text::unicode;
use crate::tools::list::problem::Damage;
use crate::tools::list::taken::flaw::Unread;
use crate::tools::list::text::{is_a_word, is_international, is_well_formed, is_whole};
use crate::tools::name::words::words;

/// Whether a line or a cell is there to give a name: a label alone, or a whole name that stands in no sentence.
pub(super) fn gives_a_name(text: &str) -> bool {
    let mut lettered = words(text).filter(|word| word.contains(|c: char| c.is_alphabetic() || !c.is_ascii()));
    let Some(first) = lettered.next() else { return false };
    let is_alone = lettered.next().is_none() || !text.trim().contains(char::is_whitespace);
    is_whole(first)
        || (is_alone && words(text).any(is_international))
        || (words(text).any(is_whole) && !is_a_sentence(text))
}

/// Whether a text has three ordinary words in a row. Domain names between them do not break the row.
fn is_a_sentence(text: &str) -> bool {
    let pieces = Vec::from_iter(text.split_whitespace().map(|piece| piece.trim_end_matches(['.', ':', '!', '?', '।'])));
    let mut runs = pieces.split(|piece| !is_a_word(piece));
    runs.any(|run| run.iter().filter(|word| !word.contains('.') && word.contains(char::is_alphabetic)).count() >= 3)
}

/// Whether a text is one label, such as `example`. Base64 has the same characters, but mixes capitals and small letters.
pub(super) fn is_an_ascii_label(text: &str) -> bool {
    let has_one_case = |rest: &str| rest == rest.to_ascii_lowercase() || rest == rest.to_ascii_uppercase();
    text.len() <= MAX_LABEL_OCTETS
        && words(text).eq([text])
        && text.get(1..).is_some_and(has_one_case)
        && !is_a_hex_dump(text)
}

pub(super) fn is_a_hex_dump(text: &str) -> bool {
    text.len() >= 12 && text.bytes().all(|byte| byte.is_ascii_hexdigit())
}

/// Only numbers and punctuation.
pub(super) fn is_bare(text: &str) -> bool {
    !text.contains(char::is_alphabetic) && !has_an_ellipsis(text)
}

/// A word or two, such as a heading or `N/A`.
pub(super) fn is_a_caption(text: &str) -> bool {
    !is_a_sentence(text) && !text.contains(char::is_numeric) && !has_an_ellipsis(text)
}

/// An ellipsis may stand for names that were left out.
fn has_an_ellipsis(text: &str) -> bool {
    text.contains('…') || text.contains("...")
}

/// The form in which a text may hide a name, if it has one. `plain` is `text` with its escapes undone.
pub(super) fn hiding_a_name(text: &str, plain: &str) -> Option<Unread> {
    if plain.contains(char::REPLACEMENT_CHARACTER) {
        Some(Unread::Damaged(Damage::Encoding))
    } else if plain.contains('\0') {
        Some(Unread::ZeroByte)
    } else if has_lost_text(plain) {
        Some(Unread::Damaged(Damage::LostText))
    } else if is_misread(plain) {
        Some(Unread::Misread)
    } else if has_a_code_point(plain) {
        Some(Unread::CodePoints)
    } else if has_a_broken_a_label(plain) {
        Some(Unread::BrokenALabel)
    } else if has_a_shortened_name(plain) {
        Some(Unread::Shortened)
    } else if is_base64(text) {
        Some(Unread::Base64)
    } else {
        None
    }
}

/// `U+` and four hexadecimal digits.
fn has_a_code_point(text: &str) -> bool {
    let starts_with_four_digits = |rest: &str| rest.bytes().take(4).filter(u8::is_ascii_hexdigit).count() == 4;
    text.contains('+') && text.split("U+").skip(1).any(starts_with_four_digits)
}

fn has_a_broken_a_label(text: &str) -> bool {
    let mut labels = words(text).flat_map(|word| word.split('.'));
    text.contains("--") && labels.any(|label| dns::has_prefix(label) && !is_well_formed(label))
}

fn has_a_shortened_name(text: &str) -> bool {
    let ends_in_a_name = |start: &str| {
        words(start).last().is_some_and(|it| start.trim_end_matches(['.', '-']).ends_with(it) && is_international(it))
    };
    ["…", "..."].iter().any(|mark| text.rsplit(mark).skip(1).any(ends_in_a_name))
}

/// Question marks that stand for a word, and do not end a question.
fn has_lost_text(text: &str) -> bool {
    let is_word =
        |(at, _): (usize, &str)| !text[..at].ends_with(|c: char| c.is_alphabetic() || c == '?' || !c.is_ascii());
    text.contains('?') && (text.match_indices("??").any(is_word) || text.contains("?.?"))
}

/// Whether UTF-8 was read in another code page, as when कमल becomes `à¤•à¤®à¤²`. An Indic letter is three bytes, and the
/// letters of one script share the first two. So the same two characters come again and again. In a code page of East
/// Asia they are one character.
fn is_misread(text: &str) -> bool {
    let is_foreign = |c: &char| !c.is_ascii() && !matches!(c, '\u{0900}'..='\u{0DFF}');
    let is_a_word = |run: &[char]| {
        run.iter().all(|&c| unicode::same_script(c, run[1]) && unicode::is_letter_or_mark(c))
            && !run[1..].iter().any(|c| c.is_uppercase())
    };
    let repeats = |run: &[char]| {
        // A word may repeat two letters, as барбадос does, but hardly twice.
        let as_two = run[..2] == run[3..5]
            && run[..2].iter().all(is_foreign)
            && run[2] != ' '
            && (!is_a_word(&run[..5]) || run[..2] == run[6..]);
        run[0] != run[1] && (as_two || (run[0] >= '\u{3400}' && run[0] == run[2] && run[0] == run[4]))
    };
    text.chars().any(|c| is_foreign(&c)) && Vec::from_iter(text.chars().chain([' '; 2])).windows(8).any(repeats)
}

/// Whether a text is Base64 for text with a name. A key or a certificate is Base64 too, but decodes to no such text.
fn is_base64(text: &str) -> bool {
    if text.len() < 8 || !text.is_ascii() || text.contains('.') {
        return false;
    }
    let code = text.replace(|c: char| c.is_ascii_whitespace() || c == '=', "").replace('-', "+").replace('_', "/");
    let Ok(bytes) = STANDARD_NO_PAD.decode(code) else { return false };
    let Ok(decoded) = str::from_utf8(&bytes) else { return false };
    decoded.contains("xn--") || decoded.chars().filter(|c| ('\u{0900}'..='\u{0DFF}').contains(c)).count() > 1
}
