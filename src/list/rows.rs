//! The rows of a table, each with the line that it starts on.

use std::io::{self, Cursor, Read};

use csv::ByteRecord;

use super::lines::Lines;
use super::{ListError, MAX_ROW_BYTES, trimmed};

pub(super) struct Rows<'r> {
    reader: csv::Reader<Feed<'r>>,
    cells: ByteRecord,
    delimiter: u8,
}

pub(super) struct Row<'t> {
    pub(super) line: u64,
    pub(super) cells: &'t ByteRecord,
    /// Whether a later line lies in a quoted cell and looks like a row itself.
    pub(super) swallows_rows: bool,
}

impl<'r> Rows<'r> {
    pub(super) fn new(lines: Lines<'r>, delimiter: u8) -> Self {
        let feed = Feed { lines, pending: Cursor::default(), row_start: None, row_bytes: 0, has_ended: false };
        let reader = csv::ReaderBuilder::new().delimiter(delimiter).has_headers(false).flexible(true).from_reader(feed);
        Rows { reader, cells: ByteRecord::new(), delimiter }
    }

    pub(super) fn lines(&self) -> &Lines<'r> {
        &self.reader.get_ref().lines
    }

    /// The next row that has anything in it.
    pub(super) fn advance(&mut self) -> Result<Option<Row<'_>>, ListError> {
        loop {
            let feed = self.reader.get_mut();
            (feed.row_start, feed.row_bytes) = (None, 0);
            let has_row = self.reader.read_byte_record(&mut self.cells).map_err(io::Error::from)?;
            let feed = self.reader.get_ref();
            let Some(line) = feed.row_start else { return Ok(None) };
            if feed.row_bytes > MAX_ROW_BYTES {
                return Err(ListError::RowLength { line });
            }
            // Every line is fed with its end, so only an open quotation mark reads past the last.
            if feed.has_ended {
                return if has_row { Err(ListError::UnclosedQuote { line }) } else { Ok(None) };
            }
            if self.cells.iter().any(|cell| !trimmed(cell).is_empty()) {
                let mut later_lines = self.cells.iter().flat_map(|cell| cell.split(|&byte| byte == b'\n').skip(1));
                let swallows_rows = later_lines.any(|text| text.contains(&self.delimiter));
                return Ok(Some(Row { line, cells: &self.cells, swallows_rows }));
            }
        }
    }
}

/// Hands the csv reader one line at a time. Its own count misses blank lines and lone CRs, and it
/// has no limit on a row.
struct Feed<'r> {
    lines: Lines<'r>,
    pending: Cursor<Vec<u8>>,
    row_start: Option<u64>,
    row_bytes: usize,
    has_ended: bool,
}

impl Read for Feed<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let count = self.pending.read(buffer)?;
            if count > 0 || self.has_ended {
                return Ok(count);
            }
            let Some(line) = self.lines.next_line()? else {
                self.has_ended = true;
                continue;
            };
            if self.row_start.is_none() && (line.bytes.is_empty() || is_comment(line.bytes)) {
                continue;
            }
            self.row_start.get_or_insert(line.number);
            self.row_bytes += line.bytes.len().max(1) + usize::from(line.is_cut);
            self.has_ended = self.row_bytes > MAX_ROW_BYTES;
            self.pending = Cursor::new([line.bytes, b"\n"].concat());
        }
    }
}

/// `#` alone is a common header, and `#1` or `#N/A` a common cell, so a comment needs more than that.
fn is_comment(line: &[u8]) -> bool {
    line.starts_with(b"#") && !super::layout::has_delimiter(line)
}
