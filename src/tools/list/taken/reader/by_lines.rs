//! A list of lines: names, links, a hosts file, a filter list, or a table whose column was not chosen.

use std::net::IpAddr;

use super::forms::{gives_a_name, is_a_caption, is_a_hex_dump, is_an_ascii_label, is_bare};
use super::grammar::Grammar;
use super::output::Output;
use crate::tools::list::lines::Line;
use crate::tools::list::problem::Damage;
use crate::tools::list::taken::coverage::Place;
use crate::tools::list::taken::doubt::Doubt;
use crate::tools::list::taken::flaw::Unread;
use crate::tools::list::taken::survey::ReadAs;
use crate::tools::list::text::{
    is_a_word, is_cut_off, is_international, is_surely_an_error_cell, is_whole, without_comment,
};
use crate::tools::list::zone;
use crate::tools::name::words::words;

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
    pub(super) fn read(&mut self, line: &Line, grammar: &mut Grammar, out: &mut Output<'_>) {
        out.progress.line = line.number;
        let has_one_name = grammar.line_has_one_name(line, out);
        let (written, comment) = line.text.split_at(length_before_the_comment(&line.text));
        if zone::tells_of_a_failure(comment) {
            out.doubt(Doubt::ErrorMessage);
        }
        if let Some(damage) = line.damage_to_the_whole() {
            out.damaged(damage);
        }
        if comment.starts_with('!') {
            self.is_a_filter_list = true;
        }
        let text = &*out.decode(written);
        if has_one_name && written == without_comment(&line.text) && !is_a_hex_dump(text) {
            out.name(text, Place::Entry);
            // One word in ASCII alone may be a message, such as `Forbidden`.
            if self.lines > 0 || gives_a_name(text) {
                out.progress.has_names = true;
            }
        } else if !text.is_empty() {
            self.free_text(text, line.has_its_end, out);
        }
        out.comment(comment);
        if !text.is_empty() {
            out.progress.has_text = true;
        }
        if text.contains(char::is_alphanumeric) {
            self.lines += 1;
        }
        if words(text).any(is_whole) {
            self.whole_names += 1;
        }
    }

    /// A line that is not simply one name. Its names are picked out, and it is a flaw if it may hide a further one.
    fn free_text(&mut self, text: &str, has_its_end: bool, out: &mut Output<'_>) {
        if text.starts_with("||") || text.starts_with("[Adblock") {
            self.is_a_filter_list = true;
        }
        if text.contains(DELIMITERS) && !self.is_a_filter_list && !is_of_hosts(text) {
            out.progress.has_rows = true;
        }
        for cell in text.split(DELIMITERS) {
            out.names_in(cell);
        }
        if !is_a_word(text) && out.progress.read_as == ReadAs::Lines {
            out.progress.read_as = ReadAs::Text;
        }

        let follows_whole_names = self.whole_names > 1 && self.whole_names + 1 >= self.lines;
        let first_word = words(text).next().unwrap_or_default();
        if ["include", "generate"].iter().any(|it| first_word.eq_ignore_ascii_case(it)) && first_word != text {
            out.unread(Unread::NamesElsewhere);
        } else if !has_its_end && follows_whole_names && words(text).all(is_cut_off) && !first_word.is_empty() {
            out.damaged(Damage::CutRow);
        } else if text.ends_with('=') && !text.contains('?') && !self.is_a_filter_list {
            out.unread(Unread::SoftLineEnd);
        } else if text.split(DELIMITERS).any(gives_a_name)
            || (self.lines > 0 && is_an_ascii_label(text.trim_start_matches("*.")))
        {
            out.progress.has_names = true;
        } else if !self.can_go_without_a_name(text) {
            out.unread(Unread::NoName);
        }
        if text.matches('"').count() % 2 == 1 && !self.is_a_filter_list {
            self.is_in_quotes = !self.is_in_quotes;
        }
    }

    /// A heading, a line of a hosts file or a filter list, the rest of a quoted cell, or only numbers and brackets.
    fn can_go_without_a_name(&self, text: &str) -> bool {
        let is_a_heading = self.lines == 0 && (text.contains(DELIMITERS) || is_a_caption(text));
        let is_a_filter = self.is_a_filter_list && (!text.contains(' ') || text.contains(['#', '[']));
        is_a_heading || is_of_hosts(text) || is_a_filter || self.is_in_quotes || is_bare(text)
    }
}

/// A line of a hosts file starts with an IP address.
fn is_of_hosts(text: &str) -> bool {
    text.split(['%', ' ', '\t']).next().is_some_and(|first| first.parse::<IpAddr>().is_ok())
}

/// Some lines only look like comments. `;X` is a row whose first cell is empty, `#1 X` is a numbered name, `#N/A` is a
/// spreadsheet's error value, and `!#include` names another part of a filter list.
fn length_before_the_comment(line: &str) -> usize {
    let start = line.trim_ascii_start();
    if ["!", "; ", ";;", "// "].iter().any(|mark| start.starts_with(mark)) && !start.starts_with("!#include") {
        return 0;
    }
    let length = without_comment(line).len();
    let comment = &line[length..];
    let first = comment.split([' ', '\t', ',', ';']).next().unwrap_or_default();
    let is_numbered = first.get(1..).is_some_and(|rest| rest.starts_with(char::is_numeric));
    let has_a_name = || words(comment).any(|word| is_international(word) || is_whole(word));
    if (is_numbered && has_a_name()) || is_surely_an_error_cell(first) { line.len() } else { length }
}
