//! The words of a text that may be names, and which of them are whole names.

use std::borrow::Cow;

use crate::name::escapes;
use crate::table::language::Language;
use crate::text::{dns, unicode};

/// The text as a reader would see it: without escapes, and with plain dots and hyphens.
pub(super) fn plain(text: &str) -> Cow<'_, str> {
    let text = escapes::undo(text).text;
    let seen = |c| match c {
        '\u{3002}' | '\u{FF61}' | '\u{2024}' => '.',
        '\u{2010}' | '\u{2011}' => '-',
        '\u{FF01}'..='\u{FF5E}' => char::from_u32(u32::from(c) - 0xFEE0).unwrap_or(c),
        _ => c,
    };
    if text.chars().all(|c| c < '\u{2010}') { text } else { text.chars().map(seen).collect() }
}

/// A joiner or another character that takes no room.
pub(super) fn is_unseen(c: char) -> bool {
    !matches!(c, '\0'..='\u{A0}' | '\u{0900}'..='\u{0DFF}') && !c.is_whitespace() && unicode::is_invisible(c)
}

/// Letters, marks, digits, joiners, hyphens and single dots, with neither of the last two at an end.
pub(super) fn words(text: &str) -> impl Iterator<Item = &str> {
    let is_in_a_word = |c: char| match c {
        '\0'..='\u{7F}' => c.is_ascii_alphanumeric() || c == '.' || c == '-',
        '\u{0900}'..='\u{0963}' => true,
        _ => c.is_alphanumeric() || unicode::is_mark(c) || is_unseen(c),
    };
    let mut previous = ' ';
    let runs = text.split(move |c| [std::mem::replace(&mut previous, c), c] == ['.'; 2] || !is_in_a_word(c));
    runs.map(|word| word.trim_matches(['.', '-'])).filter(|word| !word.is_empty())
}

pub(super) fn cctlds() -> impl Iterator<Item = &'static str> {
    Language::ALL.iter().filter_map(|language| language.policy().cctld())
}

/// Whether a word ends in a top-level domain. `example.com` and `पता.भारत` do, and `1.18.0` and `डॉ.राव` do not.
pub(super) fn is_whole(word: &str) -> bool {
    word.rsplit_once('.').is_some_and(|(_, last)| {
        let last = last.trim_matches(is_unseen);
        dns::has_prefix(last)
            || (last.len() > 1 && last.bytes().all(|byte| byte.is_ascii_alphabetic()))
            || cctlds().any(|cctld| cctld == last)
    })
}

/// Whether a word is what is left of a whole name that was cut off: it has no dot, or only the start of a ccTLD.
pub(super) fn is_cut_off(word: &str) -> bool {
    let Some((_, last)) = word.rsplit_once('.') else { return true };
    let forms = || cctlds().flat_map(|cctld| [cctld.into(), dns::encode(cctld).unwrap_or_default()]);
    forms().any(|form: String| form.starts_with(last)) && forms().all(|form| form != last)
}
