//! The format of a text, from its first lines.

use std::io;

use super::lines::Lines;
use super::problem::MAX_ROW_BYTES;
use super::text::{DELIMITERS, is_one_name, trim, without_comment};
use super::zone;

/// How many lines with text decide, if the first one does not.
const DECIDING_LINES: usize = 20;

/// The form of a file that is not a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FileFormat {
    /// One name a line. [`Taken`](super::Taken) also reads hosts files, filter lists and links.
    Lines,
    /// A master file of RFC 1035, a transfer as `dig` prints it, or one record a line.
    Zone,
    /// Every line is one entry, exactly as it stands, also if it is empty or has a `#`. The text is UTF-8, and a line
    /// ends in LF or CRLF. Nothing is read ahead, so a program can send a line and wait for its answer.
    Exact,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Format {
    Lines,
    Zone,
    Json,
    Xml,
    WebPage,
}

/// It looks at the first lines, and leaves them to be read again.
pub(super) fn decide(lines: &mut Lines<'_>, given: Option<FileFormat>) -> io::Result<Format> {
    if let Some(given) = given {
        return Ok(if given == FileFormat::Zone { Format::Zone } else { Format::Lines });
    }
    let head = head(lines)?;
    let mut start = trim(&head).chars().filter(|c| !c.is_whitespace());
    Ok(match [start.next(), start.next()] {
        [Some('{'), Some('"' | '}') | None] | [Some('['), Some('"' | '{' | '[' | ']') | None] => Format::Json,
        [Some('<'), _] if ["<!doctype html", "<html"].iter().any(|tag| head.to_ascii_lowercase().contains(tag)) => {
            Format::WebPage
        }
        [Some('<'), _] if head.contains("</") || head.contains("/>") || head.contains("<?xml") => Format::Xml,
        _ if is_a_zone(&head) => Format::Zone,
        _ => Format::Lines,
    })
}

/// Enough of the text to decide its format, and no more than a pipe has sent if it may be waiting for an answer.
fn head(lines: &mut Lines<'_>) -> io::Result<String> {
    /// If less than this arrives at once, it probably comes from a pipe or a terminal.
    const LITTLE: usize = 1024;

    let mut bytes_seen = 0;
    let mut line_ends = 0;
    let mut has_more_than_comments = false;
    lines.head(|head| {
        let arrived = &head[bytes_seen..];
        bytes_seen = head.len();
        line_ends += memchr::memchr2_iter(b'\n', b'\r', arrived).count();
        let ends_a_line = matches!(arrived, [.., b'\n' | b'\r']);
        if !has_more_than_comments && (ends_a_line || arrived.len() >= LITTLE) {
            has_more_than_comments = lines_of(&String::from_utf8_lossy(head)).any(|line| !is_a_comment(line));
        }
        let may_be_waiting = ends_a_line && arrived.len() < LITTLE;
        let has_enough_lines = line_ends > 2 * DECIDING_LINES;
        (has_more_than_comments && (may_be_waiting || has_enough_lines)) || head.len() > MAX_ROW_BYTES / 4
    })
}

/// Whether a text starts with a line that only a zone has.
pub(super) fn opens_as_a_zone(head: &str) -> bool {
    lines_of(head).find(|line| !is_a_comment(line)).is_none_or(zone::is_of_a_zone)
}

/// Whether a text starts with a name, and has no delimiter outside its comments.
pub(super) fn is_a_plain_list(head: &str) -> bool {
    let mut entries = lines_of(head).map(|line| trim(without_comment(line))).filter(|entry| !entry.is_empty());
    entries.next().is_none_or(is_one_name) && entries.all(|entry| !entry.contains(DELIMITERS))
}

fn lines_of(head: &str) -> impl Iterator<Item = &str> {
    head.split(['\r', '\n']).map(|line| line.trim_start_matches('\u{FEFF}')).filter(|line| !trim(line).is_empty())
}

fn is_a_comment(line: &str) -> bool {
    trim(line).starts_with(['#', ';'])
}

fn is_a_zone(head: &str) -> bool {
    let lines = Vec::from_iter(lines_of(head).filter(|line| !is_a_comment(line)).take(DECIDING_LINES));
    // A prompt or a title may come before the first record. A line that may be a name may not.
    let first = lines.iter().find(|line| zone::is_of_a_zone(line) || !line.is_ascii() || line.contains('.'));
    lines_of(head).take_while(|line| is_a_comment(line)).any(zone::is_a_banner)
        || first.is_some_and(|line| zone::is_of_a_zone(line))
        || 2 * lines.iter().filter(|line| zone::is_of_a_zone(line)).count() > lines.len()
}
