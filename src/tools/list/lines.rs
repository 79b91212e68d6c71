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
    /// What the file was in.
    encoding: &'static Encoding,
    pub(super) number: u64,
    /// The last line ended in CR, so an LF that comes next belongs to it.
    after_cr: bool,
    /// The last line was over the limit, and the rest of it is still to be passed over.
    is_in_a_long_line: bool,
    /// No character of a line may split it or be dropped, or the answers would not match the questions.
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
    /// A byte that is not UTF-8 spoils only the part that has it. Any other damage spoils the whole line.
    pub(super) fn damage_to(&self, part: &str) -> Option<Damage> {
        self.damage.clone().filter(|it| *it != Damage::Encoding || part.contains(char::REPLACEMENT_CHARACTER))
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
            self.after_cr = buffer.get(length) == Some(&b'\r');
            self.input.consume(length + usize::from(end.is_some()));
            if end.is_some() {
                return Ok(End::OfTheLine);
            }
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
        bytes.pop_if(|last| *last == b'\r' && has_its_end);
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
