//! Whether a text is a list of names at all, or what a failed download leaves. These signs are our decision.

use super::doubt::Doubt;
use super::words::{Setting, Word};
use crate::list::text::is_international;

/// How much of the text is searched for the signs of a page or a failure.
const HEAD_BYTES: usize = 1 << 16;

/// So many names in ASCII make a list, whatever stands around them.
const MANY: u64 = 10;

const PAGE_TAGS: [&str; 6] = ["<!doctype html", "<html", "<head>", "<body", "<title", "<h1"];

const FAILURES: [&str; 36] = [
    "400",
    "401",
    "403",
    "404",
    "410",
    "429",
    "500",
    "502",
    "503",
    "504",
    "error",
    "errors",
    "exception",
    "failed",
    "failure",
    "denied",
    "forbidden",
    "unauthorized",
    "unauthorised",
    "unavailable",
    "refused",
    "not found",
    "no such",
    "could not",
    "timed out",
    "timeout",
    "moved",
    "redirecting",
    "maintenance",
    "login",
    "log in",
    "sign in",
    "त्रुटि",
    "नहीं मिला",
    "ભૂલ",
    "ਗਲਤੀ",
];

#[derive(Clone, Debug, Default)]
pub(super) struct Grounds {
    /// In lower case.
    head: String,
    /// The last character that is no white space.
    last: Option<char>,
    words: u64,
    /// The first whole name beyond ASCII, and whether there is a different one.
    first_name: Option<String>,
    has_second_name: bool,
    /// Lines without a whole name that have a label by itself, and those that have only phrases.
    label_lines: u64,
    prose_lines: u64,
    ascii_names: u64,
    /// Lines that are one word in ASCII.
    ascii_labels: u64,
    ascii_words: u64,
}

impl Grounds {
    pub(super) fn see_whole_name(&mut self, name: &str) {
        if !self.has_second_name {
            self.has_second_name = self.first_name.get_or_insert_with(|| name.into()) != name;
        }
    }

    pub(super) fn see(&mut self, text: &str, words: &[Word<'_>], is_cell: bool) {
        if self.head.len() < HEAD_BYTES {
            self.head.extend(text.chars().take(HEAD_BYTES).chain(['\n']).map(|c| c.to_ascii_lowercase()));
        }
        self.last = text.trim_end().chars().next_back().or(self.last);
        self.words += words.len() as u64;
        let is_indic = |word: &str| word.is_ascii() || word.contains(|c| matches!(c, '\u{0900}'..='\u{0DFF}'));
        let is_label = |word: &Word<'_>| {
            let is_alone = word.setting == Setting::Alone || is_cell;
            is_international(word.text) && (words.len() == 1 || (is_alone && is_indic(word.text)))
        };
        if words.iter().any(is_label) {
            self.label_lines += 1;
        } else if words.iter().any(|word| is_international(word.text)) {
            self.prose_lines += 1;
        }
        for word in words.iter().filter(|word| !is_international(word.text)) {
            if is_ascii_name(word.text) {
                self.ascii_names += u64::from(word.setting != Setting::Address);
            } else if word.setting != Setting::Address && word.text.contains(char::is_alphabetic) {
                self.ascii_words += 1;
                self.ascii_labels += u64::from(words.len() == 1 && !is_cell);
            }
        }
    }

    pub(super) fn ascii_names(&self) -> u64 {
        self.ascii_names
    }

    /// What speaks against the text, once all of it has been seen.
    pub(super) fn doubt(&self, is_column: bool) -> Option<Doubt> {
        if !is_column && self.is_json_cut_short() {
            return Some(Doubt::CutShort);
        }
        if self.words == 0 {
            return None;
        }
        if !is_column && PAGE_TAGS.iter().any(|tag| self.head.contains(tag)) {
            let heading = |tag| self.head.split_once(tag).and_then(|(_, rest)| rest.split("</").next());
            let has_failed = ["<title", "<h1"].into_iter().filter_map(heading).any(tells_of_failure);
            return (has_failed || !self.has_second_name).then_some(Doubt::WebPage);
        }
        let has_many =
            self.ascii_names >= MANY || (self.ascii_labels >= MANY && self.ascii_labels * 2 > self.ascii_words);
        if !is_column && !self.has_second_name && self.label_lines < 2 && !has_many && tells_of_failure(&self.head) {
            return Some(Doubt::ErrorMessage);
        }
        let is_list = self.first_name.is_some()
            || (self.label_lines > 0 && self.label_lines >= self.prose_lines)
            || has_many
            || (self.ascii_names > 0 && self.ascii_names * 4 >= self.ascii_words + self.prose_lines * 4);
        (!is_list).then_some(if is_column { Doubt::NoNamesInColumn } else { Doubt::NoList })
    }

    fn is_json_cut_short(&self) -> bool {
        let mut start = self.head.chars().filter(|c| !c.is_whitespace());
        matches!([start.next(), start.next()], [Some('[' | '{'), Some('"' | '{' | '[') | None])
            && !matches!(self.last, Some(']' | '}'))
    }
}

/// `example.com`, and not `1.18.0` or `e.g`.
fn is_ascii_name(word: &str) -> bool {
    word.rsplit_once('.').is_some_and(|(_, last)| last.len() > 1 && last.bytes().all(|byte| byte.is_ascii_alphabetic()))
}

fn tells_of_failure(text: &str) -> bool {
    let words: Vec<&str> = super::words::words(text).into_iter().map(|word| word.text).collect();
    let spaced = format!(" {} ", words.join(" "));
    FAILURES.iter().any(|failure| spaced.contains(&format!(" {failure} ")))
}
