//! Whether a file is a zone file, from its first lines.

use std::io::{self, Cursor, Read};
use std::mem;

use super::decoding::read_more;
use super::lines::MAX_ROW_BYTES;
use super::text::{is_blank, without_mark};
use super::zone;

/// How many lines with text decide, if the first one does not.
const DECIDING_LINES: usize = 20;

/// The form of a file that is not a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FileFormat {
    /// One name a line. [`Taken`](super::Taken) finds names anywhere in a line.
    Lines,
    /// A master file of RFC 1035, a transfer as `dig` prints it, or one record a line.
    Zone,
}

/// Guesses the form, and leaves all of the input to be read.
pub(super) fn guess<'r>(input: &mut Box<dyn Read + 'r>) -> io::Result<FileFormat> {
    let mut head = Vec::new();
    let mut tally = Tally::default();
    let mut counted = 0;
    loop {
        let known = head.len();
        let goes_on = read_more(input, &mut head)?;
        let last_end = memchr::memrchr2(b'\n', b'\r', &head[known..]).map_or(counted, |at| known + at + 1);
        let whole = if goes_on { last_end } else { head.len() };
        head[counted..whole].split(|byte| b"\r\n".contains(byte)).for_each(|line| tally.add(line));
        counted = whole;
        // A pipe that has sent whole lines may be waiting for their answers.
        let may_be_waiting = tally.lines() > 0 && counted == head.len() && head.len() - known < 1024;
        if !goes_on || may_be_waiting || tally.lines() == DECIDING_LINES || head.len() > MAX_ROW_BYTES {
            break;
        }
    }
    let rest = mem::replace(input, Box::new(io::empty()));
    *input = Box::new(Cursor::new(head).chain(rest));
    let is_zone = tally.is_declared || tally.records > tally.others;
    Ok(if is_zone { FileFormat::Zone } else { FileFormat::Lines })
}

#[derive(Default)]
struct Tally {
    /// It has a line that only a zone has, such as a directive.
    is_declared: bool,
    records: usize,
    others: usize,
    /// A prompt or a title may come first, but then nothing that is a name.
    has_names: bool,
}

impl Tally {
    fn lines(&self) -> usize {
        self.records + self.others
    }

    fn add(&mut self, line: &[u8]) {
        let line = without_mark(line);
        let text = line.trim_ascii_start();
        if self.lines() == DECIDING_LINES || is_blank(line) || text.starts_with(b"#") {
            return;
        }
        if text.starts_with(b";") {
            self.is_declared |= self.lines() == 0 && zone::is_from_dig(text);
        } else if let Some(sign) = zone::sign_of(line) {
            self.is_declared |= sign == zone::Sign::Sure && !self.has_names;
            self.records += 1;
        } else {
            self.has_names |= !text.is_ascii() || text.contains(&b'.');
            self.others += 1;
        }
    }
}
