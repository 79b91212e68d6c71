//! Whether a text is a list of names at all, or what a failed download leaves. These signs are our decision.

use super::doubt::Doubt;
use super::words::{Setting, Word, words};
use crate::list::text::is_international;
use crate::text::prose;

/// How much of the text is searched for the signs of a page or a failure.
const HEAD_BYTES: usize = 1 << 16;

/// So many names make a list, whatever stands around them.
const MANY: u64 = 10;

const PAGE_TAGS: [&str; 6] = ["<!doctype html", "<html", "<head>", "<body", "<title", "<h1"];

#[rustfmt::skip]
const FAILURES: [&str; 19] = [
    "error", "errors", "exception", "failed", "failure", "denied", "forbidden", "unauthorized", "unauthorised",
    "unavailable", "refused", "not found", "no such", "could not", "timed out", "त्रुटि", "नहीं मिला", "ભૂલ", "ਗਲਤੀ",
];

/// These also stand beside names, as fees and remarks.
#[rustfmt::skip]
const HINTS: [&str; 19] = [
    "400", "401", "403", "404", "410", "429", "500", "502", "503", "504", "timeout", "moved", "redirecting",
    "maintenance", "login", "log in", "sign in", "sorry", "message",
];

#[derive(Clone, Debug, Default)]
pub(super) struct Grounds {
    /// In lower case.
    head: String,
    /// The last character that is no white space.
    last: Option<char>,
    /// It has more than comments and empty brackets.
    has_text: bool,
    /// The first different whole names beyond ASCII, up to [`MANY`].
    names: Vec<String>,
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
        if self.names.len() < MANY as usize && !self.names.iter().any(|seen| seen == name) {
            self.names.push(name.into());
        }
    }

    pub(super) fn see(&mut self, text: &str, words: &[Word<'_>], is_cell: bool) {
        if self.head.len() < HEAD_BYTES {
            self.head.extend(text.chars().take(HEAD_BYTES).chain(['\n']).map(|c| c.to_ascii_lowercase()));
        }
        self.last = text.trim_end().chars().next_back().or(self.last);
        if ["! ", "; ", "// "].iter().any(|comment| text.starts_with(comment)) {
            return;
        }
        self.has_text |= text.contains(|c: char| !c.is_whitespace() && !"[]{},;!\"".contains(c));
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
        let has_many =
            self.ascii_names >= MANY || (self.ascii_labels >= MANY && self.ascii_labels * 2 > self.ascii_words);
        let is_list = !self.has_text
            || !self.names.is_empty()
            || (self.label_lines > 0 && self.label_lines >= self.prose_lines)
            || has_many
            || (self.ascii_labels > 1 && self.ascii_labels == self.ascii_words + self.prose_lines)
            || self.ascii_names * 4 >= self.ascii_words + self.prose_lines * 4 + 3;
        if is_column {
            return (!is_list).then_some(Doubt::NoNamesInColumn);
        }
        if self.is_json_cut_short() {
            return Some(Doubt::CutShort);
        }
        let is_troubled = |text: &str| has_any(text, &FAILURES) || has_any(text, &HINTS);
        if PAGE_TAGS.iter().any(|tag| self.head.contains(tag)) {
            let heading = |tag| self.head.split_once(tag).and_then(|(_, rest)| rest.split("</").next());
            let has_failed = ["<title", "<h1"].into_iter().filter_map(heading).any(is_troubled)
                || (self.names.len() < MANY as usize && is_troubled(&self.head));
            return (has_failed || self.names.len() < 2).then_some(Doubt::WebPage);
        }
        let has_failed = match self.names.len() {
            0 => is_troubled(&self.head),
            1 => has_any(&without_empty_errors(&self.head), &FAILURES),
            _ => false,
        };
        if has_failed && self.label_lines < 2 && !has_many {
            return Some(Doubt::ErrorMessage);
        }
        (!is_list).then_some(Doubt::NoList)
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

/// Whether the text has one of the phrases, other than in the path of a URL.
fn has_any(text: &str, phrases: &[&str]) -> bool {
    let words = words(text).into_iter().filter(|word| word.setting != Setting::Address);
    let spaced = format!(" {} ", prose::joined(words.map(|word| word.text), " "));
    phrases.iter().any(|phrase| spaced.contains(&format!(" {phrase} ")))
}

/// JSON says that all went well with `"error": null` or `"errors": []`.
fn without_empty_errors(json: &str) -> String {
    let is_empty = |after_key: &str| {
        let value = after_key.trim_start_matches(['s', '"', ':', ' ']);
        ["null", "false", "0", "[]", ",", "}"].iter().any(|empty| value.starts_with(empty))
    };
    let mut pieces = json.split("\"error");
    let start = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(start, |kept, piece| kept + if is_empty(piece) { " " } else { " error " } + piece)
}
