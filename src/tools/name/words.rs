//! The words of a text that has names among other things. Suggestions and the list readers both cut text here.

use std::borrow::Cow;

use crate::policy::Policy;
use crate::policy::repair::look_alikes;
use crate::table::language::Language;
use crate::text::{dns, unicode};

/// Besides the drafts' own, the top-level domains that are known by sight.
const OTHER_TLDS: [&str; 8] = ["भारोत", "संगठन", "कॉम", "नेट", "com", "in", "net", "org"];

/// A mark is taken for a dot only if a top-level domain follows within so many labels.
const MOST_LABELS: usize = 8;

/// A word has letters, marks, digits, joiners, hyphens and single dots. It neither starts nor ends with a hyphen or a dot.
pub(crate) fn words(text: &str) -> impl Iterator<Item = &str> {
    let mut previous = ' ';
    let runs = text.split(move |character| {
        let is_a_second_dot = character == '.' && previous == '.';
        previous = character;
        is_a_second_dot || !is_in_a_word(character)
    });
    runs.map(|word| word.trim_matches(['.', '-'])).filter(|word| !word.is_empty())
}

fn is_in_a_word(c: char) -> bool {
    match c {
        '\0'..='\u{7F}' => c.is_ascii_alphanumeric() || c == '.' || c == '-',
        '\u{0900}'..='\u{0963}' => true,
        _ => unicode::is_letter_or_mark(c) || unicode::digit_value(c).is_some() || unicode::takes_no_room(c),
    }
}

/// A word, and the gap between it and the word before.
pub(super) struct Placed<'t> {
    pub(super) gap: &'t str,
    /// The gap without the characters that cannot be seen.
    pub(super) seen: String,
    pub(super) word: &'t str,
}

/// A character that cannot be seen may stand between two names, so here it ends a word.
fn seen_words(text: &str) -> impl Iterator<Item = &str> {
    text.split(unicode::takes_no_room).flat_map(words)
}

pub(super) fn placed(text: &str) -> Vec<Placed<'_>> {
    let mut placed = Vec::new();
    let mut end_of_the_last = 0;
    for word in seen_words(text) {
        // The word is a part of the text, so its address gives its place.
        let start = word.as_ptr().addr() - text.as_ptr().addr();
        let gap = &text[end_of_the_last..start];
        placed.push(Placed { gap, seen: gap.replace(look_alikes::is_unseen, ""), word });
        end_of_the_last = start + word.len();
    }
    placed
}

pub(crate) fn cctlds() -> impl Iterator<Item = &'static str> {
    Language::ALL.iter().filter_map(|language| language.policy().cctld())
}

fn is_known_tld(label: &str, own: &[&Policy]) -> bool {
    cctlds().any(|cctld| cctld == label)
        || own.iter().any(|policy| policy.cctld() == Some(label))
        || OTHER_TLDS.iter().any(|tld| tld.eq_ignore_ascii_case(label))
}

/// Whether a word ends in a top-level domain. `example.com` and `पता.भारत` do, and `1.18.0` and `डॉ.राव` do not.
/// `own` has a user's policies, whose ccTLDs count too.
pub(crate) fn ends_in_a_tld(word: &str, own: &[&Policy]) -> bool {
    word.rsplit_once('.').is_some_and(|(_, last)| {
        let last = last.trim_matches(unicode::takes_no_room);
        dns::has_prefix(last)
            || (last.len() > 1 && last.bytes().all(|byte| byte.is_ascii_alphabetic()))
            || is_known_tld(last, own)
    })
}

pub(super) fn has_native_letters(text: &str) -> bool {
    text.contains(|c: char| !c.is_ascii() && unicode::is_letter_or_mark(c))
}

pub(super) fn is_a_number(text: &str) -> bool {
    !text.contains(unicode::is_letter_or_mark)
}

pub(super) fn is_latin(text: &str) -> bool {
    text.is_ascii() && !is_a_number(text)
}

/// Whether a word is like `www.सरकार`: a Latin label and then a native one, with the top level probably still to come.
pub(super) fn is_under_a_host(word: &str) -> bool {
    word.rsplit_once('.').is_some_and(|(start, last)| is_latin(start) && has_native_letters(last))
}

/// Whether a whole name ends with `word`, so that `next` is no part of it.
pub(super) fn ends_before(word: &str, next: &str, own: &[&Policy]) -> bool {
    ends_in_a_tld(word, own) && !is_under_a_host(word) && !next.starts_with(unicode::is_mark)
}

/// The text with a dot for each mark that was typed for one. `पत्ता।भारत` gives `पत्ता.भारत`.
pub(crate) fn with_its_dots<'t>(text: &'t str, own: &[&Policy]) -> Cow<'t, str> {
    if seen_words(text).nth(1).is_none() {
        return text.into();
    }
    let placed = placed(text);
    let mut mended = String::new();
    // Where the current name starts in `mended`, and how much of `text` has been read.
    let mut name_start = 0;
    let mut read = 0;
    for (place, Placed { gap, word, .. }) in placed.iter().enumerate() {
        if place > 0 && stands_for_a_dot(&mended[name_start..], &placed[place..], own) {
            mended.push('.');
        } else {
            mended += gap;
            name_start = mended.len();
        }
        mended += word;
        read += gap.len() + word.len();
    }
    (mended + &text[read..]).into()
}

/// Whether the gap between `name` and the words `ahead` was typed for a dot.
fn stands_for_a_dot(name: &str, ahead: &[Placed<'_>], own: &[&Policy]) -> bool {
    let (gap, next) = (&*ahead[0].seen, ahead[0].word);
    if gap == "." {
        return true;
    }
    if name.len() > dns::MAX_INPUT_BYTES || ends_before(name, next, own) {
        return false;
    }
    if gap == ".." {
        return true;
    }
    // `1. भारत` is an item of a list.
    if is_a_number(name) {
        return false;
    }
    // Several commas are more likely a table's, so only one directly before a top-level domain counts.
    if gap == "," {
        return is_known_tld(next, own);
    }
    // What the full stop's key gives on another layout, what resembles a dot, and a dot with spaces.
    let is_like_a_dot = ["|", "·", "॰", "૰", "․", "﹒"].contains(&gap) || [".", "।"].contains(&gap.trim_matches(' '));
    let mut labels = ahead.iter().take(MOST_LABELS).take_while(|label| label.seen == gap);
    is_like_a_dot && labels.any(|label| is_known_tld(label.word, own))
}
