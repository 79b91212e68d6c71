//! Decoded lines that end in LF, CRLF or CR. Every reader starts from these, and sees no bytes.

use std::collections::VecDeque;
use std::io::{self, BufRead, BufReader, Cursor};
use std::mem;

use encoding_rs::{Encoding, UTF_8};

use super::container::{Input, peek};
use super::decoding::{is_broken_utf16, to_utf8};
use super::problem::{Damage, ListError, MAX_SKIPPED_BYTES};
use super::text::start_of;

pub(super) struct Lines<'r> {
    pub(super) input: BufReader<Input<'r>>,
    /// The encoding of the file. `input` is already UTF-8.
    encoding: &'static Encoding,
    /// The number of the latest line.
    pub(super) number: u64,
    /// The last line ended in CR, so an LF that comes next belongs to it.
    after_cr: bool,
    /// The last line was over the limit, and the rest of it is still to be passed over.
    is_in_a_long_line: bool,
    /// For [`FileFormat::Exact`](super::FileFormat::Exact): only LF ends a line, and no byte order mark is dropped.
    pub(super) is_exact: bool,
    /// Lines that were put back, and come next.
    pub(super) again: VecDeque<Line>,
}

/// Why the reading of a line stopped.
#[derive(Clone, Copy, PartialEq, Eq)]
enum End {
    OfTheLine,
    OfTheFile,
    AtTheLimit,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Line {
    pub(super) number: u64,
    /// It has U+FFFD for bytes that could not be decoded.
    pub(super) text: String,
    pub(super) damage: Option<Damage>,
    /// Only the last line of a file can lack its line end.
    pub(super) has_its_end: bool,
}

impl Line {
    /// The damage that spoils one part of the line. A byte that is not UTF-8 spoils only the part that has it.
    pub(super) fn damage_to(&self, part: &str) -> Option<Damage> {
        if part.contains(char::REPLACEMENT_CHARACTER) { self.damage.clone() } else { self.damage_to_the_whole() }
    }

    /// Any other damage, which spoils every part.
    pub(super) fn damage_to_the_whole(&self) -> Option<Damage> {
        self.damage.clone().filter(|damage| *damage != Damage::Encoding)
    }
}

impl<'r> Lines<'r> {
    fn new(input: Input<'r>, encoding: &'static Encoding) -> Self {
        let input = BufReader::with_capacity(1 << 16, input);
        Lines {
            input,
            encoding,
            number: 0,
            after_cr: false,
            is_in_a_long_line: false,
            is_exact: false,
            again: VecDeque::new(),
        }
    }

    pub(super) fn exact(input: Input<'r>) -> Self {
        Lines { is_exact: true, ..Lines::new(input, UTF_8) }
    }

    pub(super) fn decode(input: Input<'r>) -> io::Result<Self> {
        to_utf8(input).map(|(input, encoding)| Lines::new(input, encoding))
    }

    pub(super) fn of(text: impl AsRef<[u8]> + 'r) -> Self {
        Lines::new(Box::new(Cursor::new(text)), UTF_8)
    }

    /// The start of the text, before any line is read.
    pub(super) fn head(&mut self, is_enough: impl FnMut(&[u8]) -> bool) -> io::Result<String> {
        Ok(String::from_utf8_lossy(&peek(self.input.get_mut(), is_enough)?).into())
    }

    /// Whether no more than a line end is left of what has arrived.
    pub(super) fn is_drained(&self) -> bool {
        self.again.is_empty() && (self.input.buffer().len() <= 1 || self.is_in_a_long_line)
    }

    /// Gives `take` the bytes up to the next line end, or the first `limit` of them.
    fn read_to_the_line_end(&mut self, limit: usize, mut take: impl FnMut(&[u8])) -> io::Result<End> {
        let mut room = limit;
        loop {
            let buffer = match self.input.fill_buf() {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                Ok([]) => return Ok(End::OfTheFile),
                outcome => outcome?,
            };
            if mem::take(&mut self.after_cr) && buffer[0] == b'\n' {
                self.input.consume(1);
                continue;
            }
            let end = memchr::memchr2(b'\n', if self.is_exact { b'\n' } else { b'\r' }, buffer);
            let length = end.unwrap_or(buffer.len());
            if length > room {
                take(&buffer[..room]);
                self.input.consume(room);
                return Ok(End::AtTheLimit);
            }
            take(&buffer[..length]);
            room -= length;
            if end.is_some() {
                self.after_cr = buffer[length] == b'\r';
                self.input.consume(length + 1);
                return Ok(End::OfTheLine);
            }
            self.input.consume(length);
        }
    }

    /// The next line. A line that is over `limit` is given as soon as that shows, with only its first bytes.
    pub(super) fn next_line(&mut self, limit: usize) -> Result<Option<Line>, ListError> {
        if let Some(line) = self.again.pop_front() {
            return Ok(Some(line));
        }
        if self.is_in_a_long_line && self.read_to_the_line_end(MAX_SKIPPED_BYTES, |_| {})? == End::AtTheLimit {
            return Err(ListError::EndlessLine { line: self.number });
        }
        let mut bytes = Vec::new();
        let end = self.read_to_the_line_end(limit, |part| bytes.extend_from_slice(part))?;
        let (has_its_end, is_cut) = (end != End::OfTheFile, end == End::AtTheLimit);
        self.is_in_a_long_line = is_cut;
        if bytes.is_empty() && !has_its_end {
            return Ok(None);
        }
        if has_its_end && bytes.ends_with(b"\r") {
            bytes.pop();
        }
        let (mut text, is_not_utf8) = match String::from_utf8(bytes) {
            Ok(text) => (text, false),
            Err(error) => (String::from_utf8_lossy(error.as_bytes()).into(), true),
        };
        // Files that were joined together have a byte order mark at the start of a later line.
        if text.starts_with('\u{FEFF}') && !self.is_exact {
            text.remove(0);
        }
        let uncut = if is_cut { start_of(&text) } else { &text };
        let damage = if self.encoding != UTF_8 && is_broken_utf16(uncut) {
            Some(Damage::BrokenUtf16)
        } else if is_cut {
            Some(Damage::InputLength(limit))
        } else {
            is_not_utf8.then_some(Damage::Encoding)
        };
        self.number += 1;
        Ok(Some(Line { number: self.number, text, damage, has_its_end }))
    }
}
