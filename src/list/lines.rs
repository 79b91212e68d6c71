//! Lines that end in LF, CRLF or CR, of which only a bounded part is ever held.

use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::mem;

/// The most bytes in one row of a table, with all its cells.
pub const MAX_ROW_BYTES: usize = 1 << 20;

const BUFFER_BYTES: usize = 1 << 16;

pub(super) struct Lines<'r> {
    input: BufReader<Box<dyn Read + 'r>>,
    line: Vec<u8>,
    number: u64,
    /// The last line ended in CR, so an LF that comes next belongs to it.
    after_cr: bool,
    /// Only a part of the last line has been read.
    is_within_a_line: bool,
}

pub(super) struct Line<'l> {
    pub(super) number: u64,
    pub(super) bytes: &'l [u8],
    /// The line is over the limit, and goes on after `bytes`.
    pub(super) is_cut: bool,
}

/// What becomes of a line beyond its limit.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Excess {
    Dropped,
    LeftToRead,
}

impl<'r> Lines<'r> {
    pub(super) fn new(input: Box<dyn Read + 'r>) -> Self {
        let input = BufReader::with_capacity(BUFFER_BYTES, input);
        Lines { input, line: Vec::new(), number: 0, after_cr: false, is_within_a_line: false }
    }

    /// The first bytes, which stay to be read.
    pub(super) fn peek(&mut self, bytes: u64) -> io::Result<Vec<u8>> {
        let mut head = Vec::new();
        (&mut self.input).take(bytes).read_to_end(&mut head)?;
        let rest = mem::replace(&mut self.input, BufReader::new(Box::new(io::empty())));
        self.input = BufReader::with_capacity(BUFFER_BYTES, Box::new(Cursor::new(head.clone()).chain(rest)));
        Ok(head)
    }

    /// Whether no more than a line end is left of what has arrived.
    pub(super) fn is_drained(&self) -> bool {
        self.input.buffer().len() <= 1
    }

    /// The next line, or its first `limit` bytes.
    pub(super) fn next_line(&mut self, limit: usize) -> io::Result<Option<Line<'_>>> {
        self.read(limit, Excess::Dropped)
    }

    /// The same, but a longer line comes in several parts under one number.
    pub(super) fn next_part(&mut self, limit: usize) -> io::Result<Option<Line<'_>>> {
        self.read(limit, Excess::LeftToRead)
    }

    fn read(&mut self, limit: usize, excess: Excess) -> io::Result<Option<Line<'_>>> {
        self.line.clear();
        let mut is_cut = false;
        loop {
            let buffer = match self.input.fill_buf() {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                outcome => outcome?,
            };
            if buffer.is_empty() {
                if self.line.is_empty() {
                    return Ok(None);
                }
                break;
            }
            if mem::take(&mut self.after_cr) && buffer[0] == b'\n' {
                self.input.consume(1);
                continue;
            }
            let end = memchr::memchr2(b'\n', b'\r', buffer);
            let length = end.unwrap_or(buffer.len());
            let room = limit - self.line.len();
            self.line.extend_from_slice(&buffer[..length.min(room)]);
            is_cut |= length > room;
            if is_cut && excess == Excess::LeftToRead {
                self.input.consume(room);
                break;
            }
            self.after_cr = buffer.get(length) == Some(&b'\r');
            self.input.consume(length + usize::from(end.is_some()));
            if end.is_some() {
                break;
            }
        }
        self.number += u64::from(!mem::replace(&mut self.is_within_a_line, is_cut && excess == Excess::LeftToRead));
        Ok(Some(Line { number: self.number, bytes: &self.line, is_cut }))
    }
}
