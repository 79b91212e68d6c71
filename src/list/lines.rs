//! Lines that end in LF, CRLF or CR, of which only a bounded part is ever held.

use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::mem;

/// The most bytes in one row of a table, with all its cells.
pub const MAX_ROW_BYTES: usize = 1 << 20;

pub(super) type Input<'r> = Box<dyn Read + 'r>;

/// The first bytes, which stay to be read. It reads until they are enough, or the input ends.
pub(super) fn peek(input: &mut Input<'_>, mut is_enough: impl FnMut(&[u8]) -> bool) -> io::Result<Vec<u8>> {
    let (mut head, mut arrived) = (Vec::new(), [0; 4096]);
    while !is_enough(&head) {
        match input.read(&mut arrived) {
            Ok(0) => break,
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            count => head.extend(&arrived[..count?]),
        }
    }
    let rest = mem::replace(input, Box::new(io::empty()));
    *input = Box::new(Cursor::new(head.clone()).chain(rest));
    Ok(head)
}

pub(super) struct Lines<'r> {
    pub(super) input: BufReader<Input<'r>>,
    line: Vec<u8>,
    pub(super) number: u64,
    /// The last line ended in CR, so an LF that comes next belongs to it.
    after_cr: bool,
}

pub(super) struct Line<'l> {
    pub(super) number: u64,
    pub(super) bytes: &'l [u8],
    /// The line is over the limit, and goes on after `bytes`.
    pub(super) is_cut: bool,
    /// Only the last line of a file can lack its line end.
    pub(super) has_its_end: bool,
}

impl<'r> Lines<'r> {
    pub(super) fn new(input: Input<'r>) -> Self {
        Lines { input: BufReader::with_capacity(1 << 16, input), line: Vec::new(), number: 0, after_cr: false }
    }

    /// Whether no more than a line end is left of what has arrived.
    pub(super) fn is_drained(&self) -> bool {
        self.input.buffer().len() <= 1
    }

    /// The next line, or its first `limit` bytes.
    pub(super) fn next_line(&mut self, limit: usize) -> io::Result<Option<Line<'_>>> {
        self.line.clear();
        let mut is_cut = false;
        let has_its_end = loop {
            let buffer = match self.input.fill_buf() {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                Ok([]) if self.line.is_empty() => return Ok(None),
                Ok([]) => break false,
                outcome => outcome?,
            };
            if mem::take(&mut self.after_cr) && buffer[0] == b'\n' {
                self.input.consume(1);
                continue;
            }
            let end = memchr::memchr2(b'\n', b'\r', buffer);
            let (length, room) = (end.unwrap_or(buffer.len()), limit - self.line.len());
            self.line.extend_from_slice(&buffer[..length.min(room)]);
            is_cut |= length > room;
            self.after_cr = buffer.get(length) == Some(&b'\r');
            self.input.consume(length + usize::from(end.is_some()));
            if end.is_some() {
                break true;
            }
        };
        self.number += 1;
        // Files that were joined together have a byte order mark at the start of a later line.
        let bytes = self.line.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(&self.line);
        Ok(Some(Line { number: self.number, bytes, is_cut, has_its_end }))
    }
}
