//! The format of a text, from its first lines.

use std::{io, mem};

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

/// It leaves all of the lines to be read.
pub(super) fn decide(lines: &mut Lines<'_>, given: Option<FileFormat>) -> io::Result<Format> {
    if let Some(given) = given {
        return Ok(if given == FileFormat::Zone { Format::Zone } else { Format::Lines });
    }
    let (mut known, mut ends, mut has_text) = (0, 0, false);
    let head = lines.head(|head| {
        let arrived = &head[mem::replace(&mut known, head.len())..];
        ends += memchr::memchr2_iter(b'\n', b'\r', arrived).count();
        let is_whole = matches!(arrived, [.., b'\n' | b'\r']);
        has_text |=
            (is_whole || arrived.len() >= 1024) && lines_of(&String::from_utf8_lossy(head)).any(|it| !is_a_comment(it));
        // A pipe that has sent whole lines may be waiting for their answers.
        has_text && ((is_whole && arrived.len() < 1024) || ends > 2 * DECIDING_LINES) || head.len() > MAX_ROW_BYTES / 4
    })?;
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
    // A prompt or a title may come first, but then nothing that is a name.
    let first = lines.iter().find(|line| zone::is_of_a_zone(line) || !line.is_ascii() || line.contains('.'));
    lines_of(head).take_while(|line| is_a_comment(line)).any(zone::is_a_banner)
        || first.is_some_and(|line| zone::is_of_a_zone(line))
        || 2 * lines.iter().filter(|line| zone::is_of_a_zone(line)).count() > lines.len()
}
