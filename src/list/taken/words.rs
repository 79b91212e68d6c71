//! The words of any text that may be names, each with what surrounds it.

use std::borrow::Cow;

use crate::list::text::{has_delimiter, is_error_cell, is_international, trim, without_comment};
use crate::name::escapes;
use crate::text::{dns, unicode};

/// Letters, marks, digits, hyphens and single dots, with neither of the last two at an end.
#[derive(Clone, Copy, Debug)]
pub(super) struct Word<'t> {
    pub(super) text: &'t str,
    pub(super) setting: Setting,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Setting {
    /// Only white space parts it from another word beyond ASCII that has no dot.
    Phrase,
    /// In the path of a URL, or before the `@` of an address.
    Address,
    Alone,
}

/// The text as a reader would see it: without escapes or unseen characters, and with plain dots and hyphens.
pub(super) fn plain(text: &str) -> Cow<'_, str> {
    let text = escapes::undo(text).text;
    let is_usual = |c| matches!(c, '\0'..='\u{7F}' | '\u{0900}'..='\u{0DFF}');
    let seen = |c| match c {
        '\u{3002}' | '\u{FF61}' | '\u{2024}' => Some('.'),
        '\u{2010}' | '\u{2011}' => Some('-'),
        '\u{FF01}'..='\u{FF5E}' => char::from_u32(u32::from(c) - 0xFEE0),
        _ => (is_usual(c) || c.is_whitespace() || c.is_control() || !unicode::is_invisible(c)).then_some(c),
    };
    if text.chars().all(is_usual) { text } else { text.chars().filter_map(seen).collect() }
}

pub(super) fn words(text: &str) -> Vec<Word<'_>> {
    let mut words: Vec<Word<'_>> = Vec::new();
    let (mut rest, mut in_path, mut after_host) = (text, false, false);
    // The latest bare label, while only words and spaces have followed it.
    let mut label: Option<usize> = None;
    while let Some(start) = rest.find(|c| is_in_a_word(c) && !is_joint(c)) {
        let (gap, from) = rest.split_at(start);
        let ends = |&(at, c): &(usize, char)| !is_in_a_word(c) || (c == '.' && from[at..].starts_with(".."));
        let text = from[..from.char_indices().find(ends).map_or(from.len(), |(at, _)| at)].trim_end_matches(is_joint);
        rest = &from[text.len()..];

        let ends_url = gap.contains(|c: char| c.is_whitespace() || "\"'<>,;|".contains(c));
        in_path = !ends_url && (in_path || (after_host && gap.starts_with(['/', '?', '#'])));
        after_host = text.contains('.') || (after_host && gap == ":");
        label = label.filter(|_| gap.chars().all(|c| c.is_whitespace() && !c.is_control()));

        let mut setting = if in_path || rest.starts_with('@') { Setting::Address } else { Setting::Alone };
        if setting == Setting::Alone && !text.is_ascii() && !text.contains('.') {
            if let Some(earlier) = label {
                (words[earlier].setting, setting) = (Setting::Phrase, Setting::Phrase);
            }
            label = Some(words.len());
        }
        words.push(Word { text: without_glued_start(text), setting });
    }
    words
}

fn is_in_a_word(c: char) -> bool {
    match c {
        '\0'..='\u{7F}' => c.is_ascii_alphanumeric() || is_joint(c),
        '\u{0900}'..='\u{0963}' => true,
        _ => c.is_alphanumeric() || unicode::is_mark(c),
    }
}

fn is_joint(c: char) -> bool {
    matches!(c, '.' | '-')
}

/// `zone-xn--…` and `zone-पता` are no labels of any draft, but each ends in one.
fn without_glued_start(word: &str) -> &str {
    let first = word.split('.').next().unwrap_or(word);
    let start = match first.find(|c: char| !c.is_ascii()) {
        _ if dns::has_prefix(first) => None,
        Some(at) => Some(at).filter(|&at| first[..at].ends_with('-') && first[..at].contains(char::is_alphabetic)),
        None => (1..first.len()).find(|&at| dns::has_prefix(&first[at..])),
    };
    &word[start.unwrap_or(0)..]
}

/// A line's text and its comment. In a table, in JSON and before a number, a `#` starts no comment.
pub(super) fn split_comment(line: &[u8]) -> (&[u8], &[u8]) {
    let (text, comment) = line.split_at(without_comment(line).len());
    let Some(remark) = comment.get(1..).map(String::from_utf8_lossy) else { return (line, &[]) };
    let before = String::from_utf8_lossy(text);
    let before = trim(&before);
    let first = remark.split_whitespace().next().unwrap_or_default();
    let is_attached = !remark.starts_with(char::is_whitespace);
    let is_number = first.trim_end_matches(['.', ':', ')']).parse::<u64>().is_ok();
    let is_cell = has_delimiter(remark.trim().as_bytes())
        && (is_attached || (!before.is_empty() && first.starts_with(|c: char| c.is_ascii_digit())));
    let follows_a_name = (is_international(before) || before.contains('.'))
        && !before.contains([',', ';', '"', '<', '|'])
        && (!before.contains('\t') || !remark.contains('\t'));
    let is_value = is_attached && (is_number || is_error_cell(&format!("#{first}")));
    let is_comment = (before.is_empty() || follows_a_name) && !is_cell && !(is_value && remark.trim() != first);
    if is_comment { (text, comment) } else { (line, &[]) }
}
