//! A list of lines. It can show that a name is free only if every line is of a form that is known here.

use std::net::IpAddr;

use super::doubt::Doubt;
use super::finds::Finds;
use super::survey::ReadAs;
use crate::list::damage::Damage;
use crate::list::decoding::Original;
use crate::list::lines::Line;
use crate::list::text::{is_error_cell, is_international, without_comment};
use crate::list::words::{is_cut_off, is_whole, words};
use crate::list::zone;
use crate::text::dns::MAX_LABEL_OCTETS;

pub(super) const NO_NAME: &str = "it is not a name, a link, or a line of a hosts file or a filter list: put # before a \
                                  remark, or choose a table's column with --column";

/// A whole list may stand on one line, with commas between its names.
pub(super) const MAX_LINE_BYTES: usize = 64 << 20;

const DELIMITERS: [char; 4] = [',', ';', '\t', '|'];

#[derive(Clone, Debug, Default)]
pub(super) struct ByLines {
    /// How many lines have had a word, and how many of them a whole name.
    lines: u64,
    whole_names: u64,
    is_a_filter_list: bool,
    /// A quoted cell of a table can run over several lines.
    pub(super) is_in_quotes: bool,
}

impl ByLines {
    pub(super) fn add(&mut self, line: &Line<'_>, original: Original, finds: &mut Finds<'_>) {
        finds.line = line.number;
        let (text, comment) = line.bytes.split_at(length_before_the_comment(line.bytes));
        finds.comment(comment);
        if zone::tells_of_a_failure(comment) {
            finds.doubt(Doubt::ErrorMessage);
        } else if line.is_cut || original.is_broken_utf16(&String::from_utf8_lossy(comment)) {
            finds.unread(if line.is_cut { Damage::InputLength(MAX_LINE_BYTES) } else { Damage::BrokenUtf16 });
        }
        let text = finds.decode(text, original);
        let text = text.trim();
        self.is_a_filter_list |= text.starts_with("||") || text.starts_with("[Adblock") || comment.starts_with(b"!");
        if text.is_empty() {
            return;
        }
        text.split(DELIMITERS).for_each(|cell| finds.take_all(cell));
        if !words(text).eq([text.trim_end_matches('.')]) && finds.survey.read_as == ReadAs::Lines {
            finds.survey.read_as = ReadAs::Text;
        }

        let has_a_whole_name = words(text).any(is_whole);
        let follows_whole_names = self.whole_names > 1 && self.whole_names + 1 >= self.lines;
        let first_word = words(text).next().unwrap_or_default();
        if ["include", "generate"].iter().any(|it| first_word.eq_ignore_ascii_case(it)) && first_word != text {
            finds.unread("it stands for names that are not in this file: put them in its place");
        } else if !line.has_its_end && follows_whole_names && words(text).all(is_cut_off) && !first_word.is_empty() {
            finds.unread(Damage::CutRow);
        } else if text.ends_with('=') && !text.contains('?') && !self.is_a_filter_list {
            finds.unread("it ends in =, as a line of quoted-printable or Base64 does: decode the text first");
        } else if text.split(DELIMITERS).any(gives_a_name)
            || (self.lines > 0 && is_an_ascii_label(text.trim_start_matches("*.")))
        {
            finds.has_names = true;
        } else if !self.can_go_without_a_name(text) {
            finds.unread(NO_NAME);
        }
        finds.has_text = true;
        self.is_in_quotes ^= text.matches('"').count() % 2 == 1 && !self.is_a_filter_list;
        self.lines += u64::from(text.contains(char::is_alphanumeric));
        self.whole_names += u64::from(has_a_whole_name);
    }

    /// A heading, a line of a hosts file or a filter list, the rest of a quoted cell, or only numbers and brackets.
    fn can_go_without_a_name(&self, text: &str) -> bool {
        let is_a_heading = text.contains(DELIMITERS) || !(is_a_sentence(text) || text.contains(char::is_numeric));
        let address = text.split(['%', ' ', '\t']).next().unwrap_or_default();
        let is_a_filter = self.is_a_filter_list && (!text.contains(' ') || text.contains(['#', '[']));
        let is_bare = !text.contains(|c: char| c.is_alphabetic() || c == '…') && !text.contains("...");
        (self.lines == 0 && is_a_heading)
            || address.parse::<IpAddr>().is_ok()
            || is_a_filter
            || self.is_in_quotes
            || is_bare
    }
}

/// Whether a line or a cell is there to give a name: a label alone, or a whole name that stands in no sentence.
pub(super) fn gives_a_name(text: &str) -> bool {
    let mut lettered = words(text).filter(|word| word.contains(|c: char| c.is_alphabetic() || !c.is_ascii()));
    let Some(first) = lettered.next() else { return false };
    let is_alone = lettered.next().is_none() || !text.trim().contains(char::is_whitespace);
    is_whole(first)
        || (is_alone && words(text).any(is_international))
        || (words(text).any(is_whole) && !is_a_sentence(text))
}

/// Three ordinary words with nothing but names between them.
fn is_a_sentence(text: &str) -> bool {
    let pieces = Vec::from_iter(text.split_whitespace().map(|piece| piece.trim_end_matches(['.', ':', '!', '?', '।'])));
    let mut runs = pieces.split(|piece| !words(piece).eq([*piece]));
    runs.any(|run| run.iter().filter(|word| !word.contains('.') && word.contains(char::is_alphabetic)).count() >= 3)
}

/// Base64 has the same characters, but has capitals among its small letters. A hex dump has no letter after f.
fn is_an_ascii_label(text: &str) -> bool {
    let has_one_case = |rest: &str| rest == rest.to_ascii_lowercase() || rest == rest.to_ascii_uppercase();
    let is_hex = text.len() >= 12 && text.bytes().all(|byte| byte.is_ascii_hexdigit());
    text.len() <= MAX_LABEL_OCTETS && words(text).eq([text]) && text.get(1..).is_some_and(has_one_case) && !is_hex
}

/// `#1` and `#N/A` are values. `!#include` names another part of a filter list.
fn length_before_the_comment(line: &[u8]) -> usize {
    let start = line.trim_ascii_start();
    if [&b"!"[..], b";", b"// "].iter().any(|mark| start.starts_with(mark)) && !start.starts_with(b"!#include") {
        return 0;
    }
    let length = without_comment(line).len();
    let first =
        String::from_utf8_lossy(line[length..].split(|byte| b" \t,;".contains(byte)).next().unwrap_or_default());
    let is_a_value = first.get(1..).is_some_and(|rest| rest.starts_with(char::is_numeric))
        || (first.contains(['/', '!', '?']) && is_error_cell(&first));
    if is_a_value { line.len() } else { length }
}
