//! The rows of a table (RFC 4180), each with the line that it starts on.
//!
//! The csv crate mends a stray quotation mark without a word, and the rows that it ran over are then
//! lost. Here such a row is marked, and the lines after it are read again.

use std::collections::VecDeque;

use super::lines::{Lines, MAX_ROW_BYTES};
use super::problem::ListError;
use super::text::{has_delimiter, is_blank, is_error_cell, trimmed};

pub(super) struct Rows<'r> {
    lines: Lines<'r>,
    delimiter: u8,
    /// Lines that a stray quotation mark ran over.
    again: VecDeque<HeldLine>,
}

struct HeldLine {
    number: u64,
    bytes: Vec<u8>,
    has_its_end: bool,
}

pub(super) struct Row {
    pub(super) line: u64,
    /// As it stands in the file, with LF between its lines.
    pub(super) text: Vec<u8>,
    pub(super) cells: Vec<Vec<u8>>,
    pub(super) kind: RowKind,
    pub(super) has_its_end: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum RowKind {
    Cells,
    /// A quoted cell starts in it and is not closed. It is one line, cut at every delimiter.
    Unclosed,
    Comment,
}

/// Where a line leaves its row.
#[derive(Clone, Copy, PartialEq, Eq)]
enum End {
    Complete,
    InQuotes,
    /// The mark that would close a cell has text after it, so it opens another.
    Stray,
}

impl<'r> Rows<'r> {
    pub(super) fn new(lines: Lines<'r>, delimiter: u8) -> Self {
        Rows { lines, delimiter, again: VecDeque::new() }
    }

    pub(super) fn is_drained(&self) -> bool {
        self.again.is_empty() && self.lines.is_drained()
    }

    /// The next row that has anything in it.
    pub(super) fn advance(&mut self) -> Result<Option<Row>, ListError> {
        while let Some(first) = self.next_line()? {
            let row = self.row_from(first)?;
            if !row.cells.iter().all(|cell| is_blank(cell)) || row.kind == RowKind::Unclosed {
                return Ok(Some(row));
            }
        }
        Ok(None)
    }

    fn next_line(&mut self) -> Result<Option<HeldLine>, ListError> {
        if let Some(line) = self.again.pop_front() {
            return Ok(Some(line));
        }
        match self.lines.next_line(MAX_ROW_BYTES)? {
            Some(line) if line.is_cut => Err(ListError::RowLength { line: line.number }),
            line => Ok(line.map(|line| HeldLine {
                number: line.number,
                bytes: line.bytes.into(),
                has_its_end: line.has_its_end,
            })),
        }
    }

    fn row_from(
        &mut self,
        HeldLine { number: line, bytes: mut text, has_its_end }: HeldLine,
    ) -> Result<Row, ListError> {
        let mut cells = Vec::new();
        let mut end = self.split(&text, &mut cells, End::Complete);
        let mut later = Vec::new();
        let mut bytes = text.len();
        // A quotation mark among the lines that are read again would run on just as the first one did.
        let may_run_on = self.again.is_empty();
        while end == End::InQuotes
            && may_run_on
            && bytes <= MAX_ROW_BYTES
            && let Some(next) = self.next_line()?
        {
            end = self.split(&next.bytes, &mut cells, end);
            bytes += next.bytes.len() + 1;
            later.push(next);
        }
        if end != End::Complete {
            self.again.extend(later);
            let cells = text.split(|&byte| byte == self.delimiter).map(Vec::from).collect();
            return Ok(Row { line, text, cells, kind: RowKind::Unclosed, has_its_end });
        }
        text.extend(later.iter().flat_map(|next| b"\n".iter().chain(&next.bytes)));
        let kind = if is_comment(&text) { RowKind::Comment } else { RowKind::Cells };
        Ok(Row { line, text, cells, kind, has_its_end: later.last().map_or(has_its_end, |last| last.has_its_end) })
    }

    /// Adds the cells of one line. After a line that ended in quotes, the last cell goes on.
    fn split(&self, mut rest: &[u8], cells: &mut Vec<Vec<u8>>, before: End) -> End {
        let mut open = cells.pop_if(|_| before == End::InQuotes);
        open.iter_mut().for_each(|cell| cell.push(b'\n'));
        loop {
            let start = rest;
            let quoted = match open.take() {
                Some(cell) => Some((cell, rest)),
                None => self.without_padding(rest).strip_prefix(b"\"").map(|inside| (Vec::new(), inside)),
            };
            let mut closed = None;
            if let Some((mut cell, inside)) = quoted {
                let Some(after) = unquote(inside, &mut cell).map(|after| self.without_padding(after)) else {
                    cells.push(cell);
                    return End::InQuotes;
                };
                if after.first().is_none_or(|&byte| byte == self.delimiter) {
                    (closed, rest) = (Some(cell), after);
                } else if cell.contains(&self.delimiter) || cell.contains(&b'\n') {
                    return End::Stray;
                }
            }
            // Quotation marks that do not enclose the cell, as in `"Best" Stores`, are part of its text.
            let length = memchr::memchr(self.delimiter, rest).unwrap_or(rest.len());
            cells.push(closed.unwrap_or_else(|| start[..length].into()));
            let Some(next) = rest.get(length + 1..) else { return End::Complete };
            rest = next;
        }
    }

    fn without_padding<'t>(&self, text: &'t [u8]) -> &'t [u8] {
        let is_padding = |&&byte: &&u8| matches!(byte, b' ' | b'\t') && byte != self.delimiter;
        &text[text.iter().take_while(is_padding).count()..]
    }
}

/// Copies quoted text into `cell`, and gives what follows the closing mark, if there is one.
fn unquote<'t>(mut inside: &'t [u8], cell: &mut Vec<u8>) -> Option<&'t [u8]> {
    loop {
        let mark = memchr::memchr(b'"', inside);
        cell.extend(&inside[..mark.unwrap_or(inside.len())]);
        let after = &inside[mark? + 1..];
        let Some(doubled) = after.strip_prefix(b"\"") else { return Some(after) };
        cell.push(b'"');
        inside = doubled;
    }
}

/// `#` alone is a common header, and `#1` or `#N/A` a common cell, so a comment needs more than that.
fn is_comment(line: &[u8]) -> bool {
    line.starts_with(b"#") && !has_delimiter(line) && !is_error_cell(&trimmed(line))
}
