//! Names from a text file or a table, streamed.
//!
//! A list may be UTF-8 or UTF-16, with or without a byte order mark, and its lines may end in LF,
//! CRLF or CR. White space around a name is not part of it.
//!
//! ```
//! use bharat_idn::Checker;
//! use bharat_idn::list::List;
//!
//! let sheet = "Applications\nOwner;Domain\nNIC;सरकार.भारत\n";
//! let mut list = List::table(sheet.as_bytes(), &"domain".parse()?)?;
//! let checker = Checker::new();
//! while let Some(entry) = list.next_entry()? {
//!     let verdict = entry.check(&checker);
//!     assert_eq!((verdict.line(), verdict.is_valid()), (Some(3), true));
//! }
//! # Ok::<(), bharat_idn::list::ListError>(())
//! ```

mod decoding;
mod layout;
mod lines;
mod problem;
mod rows;
mod text;

pub use layout::Column;
pub use problem::{ListError, Notice};

use std::io::Read;
use std::{fmt, mem};

use crate::name::Checker;
use crate::name::verdict::Verdict;
use crate::text::dns::{self, MAX_INPUT_BYTES};
use crate::text::unicode;
use crate::violation::fault::Fault;
use layout::Layout;
use lines::Lines;
use rows::Rows;
use text::{load, trimmed, without_comment};

/// The most bytes in one row of a table, with all its cells.
pub const MAX_ROW_BYTES: usize = 1 << 20;

/// How far into a list of lines a delimiter is taken as a sign of a table.
const LINES_FOR_A_HINT: u64 = 20;

/// A source of [`Entry`]s.
pub struct List<'r> {
    source: Source<'r>,
    /// The name of the latest entry.
    name: String,
    notices: Vec<Notice>,
    has_hinted: bool,
    loss: Loss,
}

enum Source<'r> {
    Lines(Lines<'r>),
    Table { rows: Box<Rows<'r>>, column: usize },
}

/// What the entries so far say about a save in a legacy encoding.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Loss {
    NoSign,
    Suspected,
    RuledOut,
}

/// One line or row that should hold a name.
#[derive(Clone, Debug)]
pub struct Entry<'l> {
    line: u64,
    name: &'l str,
    fault: Option<Fault>,
}

impl<'l> Entry<'l> {
    /// The line, from 1. For a row of several lines it is the first.
    pub fn line(&self) -> u64 {
        self.line
    }

    /// The name, unless the entry is too long, empty or not UTF-8.
    pub fn name(&self) -> Option<&'l str> {
        self.fault.is_none().then_some(self.name)
    }

    /// The verdict, with the line. An entry that has no name is rejected, and says why.
    pub fn check(self, checker: &'l Checker<'l>) -> Verdict<'l> {
        match self.fault {
            None => checker.check(self.name),
            Some(fault) => checker.refuse(self.name.into(), fault),
        }
        .on_line(self.line)
    }
}

impl<'r> List<'r> {
    /// One name a line. Blank lines are passed over, and so is a `#` with the rest of its line if
    /// it starts the line or follows white space.
    ///
    /// # Errors
    ///
    /// The input cannot be read, or is not text.
    pub fn lines(input: impl Read + 'r) -> Result<Self, ListError> {
        Ok(List::new(Source::Lines(Lines::new(decoding::to_utf8(input)?, MAX_INPUT_BYTES)), Vec::new()))
    }

    /// One column of a table whose cells are set apart by commas, semicolons or tabs.
    ///
    /// # Errors
    ///
    /// The input cannot be read, is not text, or has no such column.
    pub fn table(input: impl Read + 'r, column: &Column) -> Result<Self, ListError> {
        let mut lines = Lines::new(decoding::to_utf8(input)?, MAX_ROW_BYTES);
        let Layout { delimiter, column, rows_above, notices } = Layout::find(&lines.peek(layout::HEAD_BYTES)?, column)?;
        let mut rows = Box::new(Rows::new(lines, delimiter));
        for _ in 0..rows_above {
            rows.advance()?;
        }
        Ok(List::new(Source::Table { rows, column }, notices))
    }

    fn new(source: Source<'r>, notices: Vec<Notice>) -> Self {
        List { source, name: String::new(), notices, has_hinted: false, loss: Loss::NoSign }
    }

    /// The next entry, or `None` at the end.
    ///
    /// # Errors
    ///
    /// Reading fails or a table is broken. At the end, also that all Indic text has been lost.
    pub fn next_entry(&mut self) -> Result<Option<Entry<'_>>, ListError> {
        let Some(Place { line, fault }) = self.advance()? else {
            return match mem::replace(&mut self.loss, Loss::RuledOut) {
                Loss::Suspected => Err(ListError::LostText),
                _ => Ok(None),
            };
        };
        if self.loss != Loss::RuledOut && fault.is_none() {
            if !self.name.is_ascii() || self.name.split('.').any(dns::has_prefix) {
                self.loss = Loss::RuledOut;
            } else if unicode::is_lost(self.name.as_bytes()) {
                self.loss = Loss::Suspected;
            }
        }
        let may_hint = line <= LINES_FOR_A_HINT && !self.has_hinted && matches!(self.source, Source::Lines(_));
        if may_hint && layout::has_delimiter(self.name.as_bytes()) {
            self.has_hinted = true;
            self.notices.push(Notice::LooksLikeATable { line });
        }
        Ok(Some(Entry { line, name: &self.name, fault }))
    }

    /// The notices that have come up since the last call.
    pub fn take_notices(&mut self) -> Vec<Notice> {
        mem::take(&mut self.notices)
    }

    /// Whether the next entry may have to wait for input. That is the time to flush results.
    pub fn may_wait(&self) -> bool {
        match &self.source {
            Source::Lines(lines) => lines.is_drained(),
            Source::Table { rows, .. } => rows.lines().is_drained(),
        }
    }

    fn advance(&mut self) -> Result<Option<Place>, ListError> {
        match &mut self.source {
            Source::Lines(lines) => {
                while let Some(line) = lines.next_line()? {
                    let text = without_comment(line.bytes);
                    let is_cut = line.is_cut && (text.len() == line.bytes.len() || !trimmed(text).is_empty());
                    let fault = load(&mut self.name, text, is_cut);
                    if fault.is_some() || !self.name.is_empty() {
                        return Ok(Some(Place { line: line.number, fault }));
                    }
                }
                Ok(None)
            }
            Source::Table { rows, column } => {
                let Some(row) = rows.advance()? else { return Ok(None) };
                self.notices.extend(row.swallows_rows.then_some(Notice::RowsInACell { line: row.line }));
                let cell = row.cells.get(*column).unwrap_or_default();
                // The csv crate sees a quotation mark only at the very start of a cell.
                let quoted =
                    cell.strip_prefix(b" ").and_then(|rest| rest.trim_ascii().strip_prefix(b"\"")?.strip_suffix(b"\""));
                let cell = quoted.unwrap_or(cell);
                let fault = load(&mut self.name, cell, cell.len() > MAX_INPUT_BYTES);
                Ok(Some(Place { line: row.line, fault: fault.or(self.name.is_empty().then_some(Fault::EmptyCell)) }))
            }
        }
    }
}

struct Place {
    line: u64,
    fault: Option<Fault>,
}

impl fmt::Debug for List<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("List").finish_non_exhaustive()
    }
}
