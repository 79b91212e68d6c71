//! What the head of a table says: its delimiter, its header and where the names are.

use std::cmp::Reverse;
use std::io::Cursor;
use std::num::NonZeroUsize;
use std::str::FromStr;

use super::lines::Lines;
use super::problem::{ListError, Notice};
use super::rows::{RowKind, Rows};
use super::text::{has_delimiter, is_error_cell, is_international, trimmed};
use super::words::{is_whole, words};
use crate::text::dns;

/// The header must lie within this much of the file.
pub(super) const HEAD_BYTES: usize = 1 << 16;
const HEAD_ROWS: usize = 100;

/// The column of a table that holds the names. It parses from a number or from a header.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Column {
    /// The column under this header, in any letter case. The rows above the header are a title.
    Header(String),
    /// The column at this place, from 1. A title and a header are told from names by their look,
    /// and a [`Notice`] names each row that is passed over.
    Number(NonZeroUsize),
}

impl FromStr for Column {
    type Err = ListError;

    fn from_str(text: &str) -> Result<Self, ListError> {
        match text.trim().parse::<usize>() {
            Ok(number) => NonZeroUsize::new(number).map(Column::Number).ok_or(ListError::UnnamedColumn),
            Err(_) if text.trim().is_empty() => Err(ListError::UnnamedColumn),
            Err(_) => Ok(Column::Header(text.into())),
        }
    }
}

pub(super) struct Layout {
    pub(super) delimiter: u8,
    /// From 0.
    pub(super) column: usize,
    /// How many cells a row may have, if the table says so.
    pub(super) width: Option<usize>,
    /// The columns in which most rows have a whole name.
    pub(super) name_columns: Vec<usize>,
    /// Whether the rows are as wide as the table, and do not leave out their empty last cells.
    pub(super) has_full_rows: bool,
    pub(super) rows_above: usize,
    pub(super) notices: Vec<Notice>,
}

/// The head of the file, read with one delimiter.
struct Head {
    delimiter: u8,
    rows: Vec<HeadRow>,
}

struct HeadRow {
    line: u64,
    cells: Vec<String>,
}

impl Layout {
    /// Without a `column`, it is the one that has the most names.
    pub(super) fn find(head: &[u8], delimiters: &[u8], column: Option<&Column>) -> Result<Self, ListError> {
        let mut heads = Vec::from_iter(delimiters.iter().map(|&delimiter| Head::read(head, delimiter)));
        let likeliest = || Column::Number(NonZeroUsize::MIN.saturating_add(heads[0].likeliest_column()));
        let column = &column.cloned().unwrap_or_else(likeliest);
        heads.sort_by_key(|head| Reverse(head.regularity()));
        let layout = match column {
            Column::Header(header) => heads.iter().find_map(|head| head.under_header(header)),
            Column::Number(number) => {
                heads.sort_by_key(|head| !head.has_names_at(number.get() - 1));
                heads[0].at_place(number.get() - 1)
            }
        };
        layout.ok_or_else(|| {
            let wanted = match column {
                Column::Header(header) => header.clone(),
                Column::Number(number) => number.to_string(),
            };
            ListError::MissingColumn { wanted, present: heads[0].likely_header() }
        })
    }
}

impl Head {
    fn read(head: &[u8], delimiter: u8) -> Self {
        let mut source = Rows::new(Lines::new(Box::new(Cursor::new(head))), delimiter);
        let mut rows = Vec::new();
        // An error here may come of the wrong delimiter or of the cut. A real one is met again.
        while let Ok(Some(row)) = source.advance()
            && rows.len() < HEAD_ROWS
        {
            if row.kind != RowKind::Comment {
                rows.push(HeadRow { line: row.line, cells: row.cells.iter().map(|cell| trimmed(cell)).collect() });
            }
        }
        Head { delimiter, rows }
    }

    /// The right delimiter cuts most rows into the same number of cells, and leaves no quotation marks.
    fn regularity(&self) -> (usize, usize) {
        let clean = || self.rows.iter().filter(|row| !row.cells.iter().any(|cell| cell.ends_with('"')));
        let rows_of = |width| clean().filter(|row| row.cells.len() == width).count();
        let widths = self.rows.iter().map(|row| row.cells.len()).filter(|&width| width > 1);
        widths.map(|width| (rows_of(width), width)).max().unwrap_or_default()
    }

    /// With the wrong delimiter, a name lands in another column or keeps the right one in its cell.
    fn has_names_at(&self, column: usize) -> bool {
        let is_name = |cell: &String| (!cell.is_ascii() || dns::has_prefix(cell)) && !has_delimiter(cell.as_bytes());
        self.rows.iter().filter(|row| row.cells.len() > 1 && row.cells.get(column).is_some_and(is_name)).count() * 2
            > self.rows.len()
    }

    fn under_header(&self, header: &str) -> Option<Layout> {
        let folded = |text: &str| dns::to_nfc(text.trim()).to_lowercase();
        let place_in = |row: &HeadRow| row.cells.iter().position(|cell| folded(cell) == folded(header));
        let mut above = self.rows.iter().position(|row| place_in(row).is_some())?;
        // A title may be the very word that heads the column.
        if self.rows[above].filled() == 1 && self.rows.get(above + 1).and_then(place_in).is_some() {
            above += 1;
        }
        let row = &self.rows[above];
        let column = place_in(row)?;
        let is_repeated = row.cells[column + 1..].iter().any(|cell| folded(cell) == folded(header));
        let mut notices: Vec<Notice> = self.rows[..above].iter().map(HeadRow::passed_over).collect();
        notices.extend(is_repeated.then_some(Notice::RepeatedHeader { column: column + 1 }));
        Some(self.layout(column, Some(row.cells.len()), above + 1, notices))
    }

    fn at_place(&self, column: usize) -> Option<Layout> {
        if !self.rows.is_empty() && self.rows.iter().all(|row| row.cells.len() <= column) {
            return None;
        }
        let is_wide = self.rows.iter().any(|row| row.filled() > 1);
        let mut notices = Vec::new();
        // Without a header, a delimiter too many matters only where it can push another cell into the column.
        let mut width = self.usual_width().filter(|_| column > 0);
        let is_heading = |row: &HeadRow| !row.may_have_a_name_at(column, is_wide);
        for (place, row) in self.rows.iter().enumerate() {
            // The upper row of a header of two has a gap where a heading spans several columns.
            let has_gap = row.cells.get(column).is_some_and(String::is_empty);
            let is_upper = has_gap && self.rows.get(place + 1).is_some_and(is_heading);
            if !is_upper && !is_heading(row) {
                break;
            }
            notices.push(row.passed_over());
            if !is_upper && (row.filled() > 1 || !is_wide) {
                width = Some(row.cells.len()).filter(|&cells| cells > column).or(width);
                break;
            }
        }
        Some(self.layout(column, width, notices.len(), notices))
    }

    fn layout(&self, column: usize, width: Option<usize>, rows_above: usize, notices: Vec<Notice>) -> Layout {
        let has_names =
            |&place: &usize| self.rows_with(place, is_a_whole_name) > 1.max((self.rows.len() - rows_above) / 2);
        let name_columns = (0..self.usual_width().unwrap_or(1)).filter(has_names).collect();
        let has_full_rows = self.rows[rows_above..].iter().rev().skip(1).all(|row| Some(row.cells.len()) >= width);
        Layout { delimiter: self.delimiter, column, width, name_columns, has_full_rows, rows_above, notices }
    }

    fn rows_with(&self, column: usize, is_meant: impl Fn(&str) -> bool) -> usize {
        self.rows.iter().filter(|row| row.cells.get(column).is_some_and(|cell| is_meant(cell))).count()
    }

    fn likeliest_column(&self) -> usize {
        let is_a_label = |cell: &str| is_international(cell) && !cell.contains(' ');
        let tests: [&dyn Fn(&str) -> bool; 3] = [&is_a_whole_name, &is_a_label, &|cell| !cell.is_empty()];
        let widest = self.rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        (0..widest).rev().max_by_key(|&column| tests.map(|test| self.rows_with(column, test))).unwrap_or(0)
    }

    /// The number of cells that most rows have, or the least such number.
    fn usual_width(&self) -> Option<usize> {
        let widths = || self.rows.iter().map(|row| row.cells.len()).filter(|&width| width > 1);
        widths().max_by_key(|&width| (widths().filter(|&other| other == width).count(), Reverse(width)))
    }

    fn likely_header(&self) -> Vec<String> {
        let row = self.rows.iter().find(|row| row.filled() > 1).or(self.rows.first());
        row.map(|row| row.cells.clone()).unwrap_or_default()
    }
}

/// Whether a cell is one whole name beyond ASCII, and nothing else.
pub(super) fn is_a_whole_name(cell: &str) -> bool {
    let name = cell.trim_end_matches('.');
    is_international(name) && is_whole(name) && words(name).eq([name])
}

impl HeadRow {
    fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }

    /// A header is plain English. A title stands alone in its row of a wide table, and has several words.
    fn may_have_a_name_at(&self, column: usize, is_wide: bool) -> bool {
        let cell = self.cells.get(column).map_or("", String::as_str);
        if is_error_cell(cell)
            || cell.split_whitespace().any(|word| word.trim_matches('.').contains('.') && is_international(word))
        {
            return true;
        }
        if is_wide && self.filled() == 1 && (cell.is_empty() || cell.contains(' ')) {
            return false;
        }
        let is_plain_english = cell.is_ascii() && cell.contains(char::is_alphabetic) && !cell.contains('.');
        !is_plain_english || dns::has_prefix(cell)
    }

    fn passed_over(&self) -> Notice {
        Notice::Heading { line: self.line }
    }
}
