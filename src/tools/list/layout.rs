//! What the head of a table says: its delimiter, its header and where the names are.

use std::cmp::Reverse;
use std::num::NonZeroUsize;
use std::str::FromStr;
use std::{fmt, iter};

use super::lines::Lines;
use super::problem::{Damage, ListError, Notice};
use super::rows::Row;
use super::text::{DELIMITERS, Look, is_error_cell, is_international, is_whole, look, trim};
use crate::text::dns;
use crate::tools::name::words::words;

/// The header must lie within this much of the file.
pub(super) const HEAD_BYTES: usize = 1 << 16;

/// How many rows are looked at.
const HEAD_ROWS: usize = 100;

/// How many of them an [`Outline`](super::Outline) shows.
const FIRST_ROWS: usize = 5;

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

/// The header or the number.
impl fmt::Display for Column {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Column::Header(header) => f.pad(header),
            Column::Number(number) => number.fmt(f),
        }
    }
}

pub(super) struct Layout {
    /// The column of the names, from 0.
    pub(super) column: usize,
    /// How many cells a row may have, if the table says so.
    pub(super) width: Option<usize>,
    /// The columns in which most rows have a whole name.
    pub(super) name_columns: Vec<usize>,
    /// Whether the rows are as wide as the table, and do not leave out their empty last cells.
    pub(super) has_full_rows: bool,
    /// The line of the last row that is a title or a header, or 0.
    pub(super) last_heading: u64,
    /// The first row after those.
    pub(super) first_row: Vec<String>,
    /// Whether most rows have the same number of cells, and more than one.
    pub(super) is_regular: bool,
    /// The cells of the last title or header.
    pub(super) header: Vec<String>,
    /// The cells of the file's first rows, with any title and header.
    pub(super) first_rows: Vec<Vec<String>>,
    pub(super) notices: Vec<Notice>,
}

impl Layout {
    /// The layout of a text, and its delimiter. If no `column` is given, the one with the most names is taken.
    /// `has_a_header` is that of [`Options`](super::Options::has_a_header).
    pub(super) fn of_a_text(
        lines: &mut Lines<'_>,
        column: Option<&Column>,
        has_a_header: Option<bool>,
    ) -> Result<(Self, char), ListError> {
        let text = lines.head(|head| head.len() >= HEAD_BYTES)?;
        let mut heads = DELIMITERS.map(|delimiter| (Head::read(&text, delimiter), delimiter));
        heads.sort_by_key(|(head, _)| Reverse(head.regularity()));
        match column {
            Some(Column::Header(header)) => {
                let with_comments = heads.iter().map(|(head, delimiter)| (head.with_its_comments(), *delimiter));
                for (head, delimiter) in heads.iter().cloned().chain(with_comments) {
                    if let Some(layout) = head.under_header(header) {
                        return Ok((layout?, delimiter));
                    }
                }
            }
            // With the wrong delimiter, a name lands in another column, or shares its cell with other text.
            Some(Column::Number(number)) => heads.sort_by_key(|(head, _)| !head.has_names_at(number.get() - 1)),
            None => {}
        }
        let (best, delimiter) = &heads[0];
        Ok((best.layout_for(column, has_a_header)?, *delimiter))
    }

    /// The same for rows that are already cut into cells.
    #[cfg(feature = "workbook")]
    pub(super) fn of_rows(
        rows: impl Iterator<Item = Row>,
        column: Option<&Column>,
        has_a_header: Option<bool>,
    ) -> Result<Self, ListError> {
        Head { rows: rows.take(HEAD_ROWS).collect(), comments: Vec::new() }.layout_for(column, has_a_header)
    }

    /// The place of a further column, from 0.
    pub(super) fn place_of(&self, column: &Column) -> Result<usize, ListError> {
        let place = match column {
            Column::Header(header) => self.header.iter().position(|cell| folded(cell) == folded(header)),
            Column::Number(number) => {
                Some(number.get() - 1).filter(|&place| self.width.is_none_or(|width| place < width))
            }
        };
        place.ok_or_else(|| ListError::MissingColumn { wanted: column.to_string(), present: self.header.clone() })
    }
}

/// The first rows of a table. A text has one for each delimiter that it might have.
#[derive(Clone)]
struct Head {
    rows: Vec<Row>,
    /// The rows that start with `# `. They are comments, unless only they have the header.
    comments: Vec<Row>,
}

impl Head {
    fn read(text: &str, delimiter: char) -> Self {
        let mut lines = Lines::of(text);
        // An error here may be due to the wrong delimiter, or to the end of the head. If it is real, it will come up
        // again when the table is read.
        let all = iter::from_fn(|| Row::read(&mut lines, delimiter).ok()?);
        let (comments, rows) =
            all.filter(|row| !row.is_surely_a_comment()).take(HEAD_ROWS).partition(Row::may_be_a_comment);
        Head { rows, comments }
    }

    fn with_its_comments(&self) -> Head {
        let mut rows = [&self.comments[..], &self.rows].concat();
        rows.sort_by_key(|row| row.line.number);
        Head { rows, comments: Vec::new() }
    }

    /// The right delimiter cuts most rows into the same number of cells, and leaves no quotation marks. This gives how
    /// many rows are so, and their number of cells.
    fn regularity(&self) -> (usize, usize) {
        let clean = || self.rows.iter().filter(|row| !row.cells.iter().any(|cell| cell.ends_with('"')));
        self.widths()
            .map(|width| (clean().filter(|row| row.cells.len() == width).count(), width))
            .max()
            .unwrap_or_default()
    }

    /// The number of cells in each row that has more than one.
    fn widths(&self) -> impl Iterator<Item = usize> {
        self.rows.iter().map(|row| row.cells.len()).filter(|&width| width > 1)
    }

    /// The number of cells that most rows have, or the least such number.
    fn usual_width(&self) -> Option<usize> {
        self.widths().max_by_key(|&width| (self.widths().filter(|&other| other == width).count(), Reverse(width)))
    }

    /// How many rows have a cell in this column that looks at least so much like a name.
    fn rows_with(&self, least: Look, column: usize) -> usize {
        self.rows.iter().filter(|row| look(row.cell(column)) >= least).count()
    }

    fn has_names_at(&self, column: usize) -> bool {
        self.widths().count().min(self.rows_with(Look::Label, column)) * 2 > self.rows.len()
    }

    fn likeliest_column(&self) -> usize {
        let counts = |column| [Look::WholeName, Look::Label, Look::Text].map(|least| self.rows_with(least, column));
        (0..self.widths().max().unwrap_or(1)).min_by_key(|&column| Reverse(counts(column))).unwrap_or(0)
    }

    fn likely_header(&self) -> Vec<String> {
        let row = self.rows.iter().find(|row| row.filled() > 1).or(self.rows.first());
        row.iter().flat_map(|row| (0..row.cells.len()).map(|column| row.cell(column).into())).collect()
    }

    fn layout_for(&self, column: Option<&Column>, has_a_header: Option<bool>) -> Result<Layout, ListError> {
        let found = match column {
            Some(Column::Header(header)) => self.under_header(header),
            Some(Column::Number(number)) => self.at_place(number.get() - 1, has_a_header),
            None => self.at_place(self.likeliest_column(), has_a_header),
        };
        found.unwrap_or_else(|| {
            let wanted = column.map(Column::to_string).unwrap_or_default();
            Err(ListError::MissingColumn { wanted, present: self.likely_header() })
        })
    }

    /// `None` if no row has the header.
    fn under_header(&self, header: &str) -> Option<Result<Layout, ListError>> {
        let columns_in =
            |row: &Row| Vec::from_iter((0..row.cells.len()).filter(|&it| folded(row.cell(it)) == folded(header)));
        let has_it = |row: &Row| !columns_in(row).is_empty();
        let mut place = self.rows.iter().position(has_it)?;
        // A title may be the very word that heads the column.
        if self.rows[place].filled() == 1 && self.rows.get(place + 1).is_some_and(has_it) {
            place += 1;
        }
        let columns = columns_in(&self.rows[place]);
        let mut notices = Vec::from_iter(self.passed_over(place));
        if columns.len() > 1 {
            notices.push(Notice::RepeatedHeader { column: columns[0] + 1 });
        }
        Some(self.layout(columns[0], Some(self.rows[place].cells.len()), place + 1, notices))
    }

    /// `None` if no row is so wide.
    fn at_place(&self, column: usize, has_a_header: Option<bool>) -> Option<Result<Layout, ListError>> {
        if !self.rows.is_empty() && self.rows.iter().all(|row| row.cells.len() <= column) {
            return None;
        }
        let is_wide = self.rows.iter().any(|row| row.filled() > 1);
        let is_alone = |row: &Row| is_wide && row.filled() == 1;
        let is_heading = |row: &Row| is_a_heading(row.cell(column), is_alone(row));
        let is_title = |&place: &usize| {
            let row = &self.rows[place];
            // If a header has two rows, the upper one has a gap where a heading spans several columns.
            let is_upper_header = row.cell(column).is_empty() && self.rows.get(place + 1).is_some_and(is_heading);
            is_upper_header || (is_alone(row) && is_heading(row))
        };

        let mut headings = 0;
        if has_a_header != Some(false) {
            headings = (0..self.rows.len()).take_while(is_title).count();
        }
        // Without a header, a delimiter too many matters only if it can push another cell into the column.
        let mut width = if column > 0 { self.usual_width() } else { None };
        if let Some(row) = self.rows.get(headings)
            && has_a_header.unwrap_or_else(|| is_heading(row))
        {
            headings += 1;
            width = Some(row.cells.len());
        }
        Some(self.layout(column, width, headings, self.passed_over(headings).collect()))
    }

    fn passed_over(&self, rows: usize) -> impl Iterator<Item = Notice> {
        self.rows[..rows].iter().map(|row| Notice::Heading { line: row.line.number })
    }

    /// `headings` is how many rows are a title or a header.
    fn layout(
        &self,
        column: usize,
        width: Option<usize>,
        headings: usize,
        notices: Vec<Notice>,
    ) -> Result<Layout, ListError> {
        let (above, body) = self.rows.split_at(headings);
        let last_heading = above.last().map_or(0, |row| row.line.number);
        let header = above.last().map(|row| row.cells.clone()).unwrap_or_default();
        // Such a header cannot say which column is which.
        if above.last().is_some_and(|row| row.line.damage == Some(Damage::UnclosedCell) && row.cells.len() > 1) {
            return Err(ListError::UnclosedQuote { line: last_heading });
        }
        let has_names = |&column: &usize| self.rows_with(Look::WholeName, column) > 1.max(body.len() / 2);
        let name_columns = (0..self.usual_width().unwrap_or(1)).filter(has_names).collect();
        // The last row of the head may be cut off.
        let has_full_rows = body.iter().rev().skip(1).all(|row| row.cells.len() >= width.unwrap_or(0));
        let first_row = body.first().map(|row| row.cells.clone()).unwrap_or_default();
        let is_regular = 2 * self.widths().filter(|&it| Some(it) == self.usual_width()).count() > self.rows.len();
        Ok(Layout {
            first_row,
            first_rows: self.rows.iter().take(FIRST_ROWS).map(|row| row.cells.clone()).collect(),
            is_regular,

            column,
            width,
            name_columns,
            has_full_rows,
            last_heading,
            header,
            notices,
        })
    }
}

fn folded(header: &str) -> String {
    dns::to_nfc(trim(header)).to_lowercase()
}

/// A header is plain English. A title stands alone in its row of a wide table, and has several words.
fn is_a_heading(cell: &str, is_alone: bool) -> bool {
    let is_plain_english = !is_international(cell) && cell.contains(char::is_alphabetic) && !cell.contains('.');
    let is_a_title = is_alone && (cell.is_empty() || cell.contains(' '));
    let has_a_name = words(cell).any(|word| is_whole(word) && is_international(word));
    (is_plain_english || is_a_title) && !has_a_name && !is_error_cell(cell)
}
