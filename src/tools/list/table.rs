//! The rows of a table, and whether each can be trusted to have its name in the chosen column.

use std::collections::BTreeSet;

use super::layout::{Column, Layout};
use super::lines::Lines;
use super::problem::{Damage, ListError, Notice};
use super::rows::Row;
use super::text::{DELIMITERS, Look, is_cut_off, look};

pub(super) struct Table<'r> {
    pub(super) lines: Lines<'r>,
    pub(super) layout: Layout,
    /// The places of the columns that an entry carries along.
    pub(super) kept: Vec<usize>,
    pub(super) other_sheets: Vec<Sheet>,
    /// The lines on which the chosen column has a formula whose result is 0.
    pub(super) lines_with_a_zero_formula: BTreeSet<u64>,
}

/// A sheet of a workbook that has any text, as CSV.
pub(super) struct Sheet {
    pub(super) name: String,
    pub(super) text: String,
}

impl<'r> Table<'r> {
    pub(super) fn open(
        mut lines: Lines<'r>,
        column: &Column,
        keep: &[Column],
        has_a_header: Option<bool>,
    ) -> Result<Self, ListError> {
        let layout = Layout::find(&mut lines, &DELIMITERS, Some(column), has_a_header)?;
        let kept = keep.iter().map(|column| layout.place_of(column)).collect::<Result<_, _>>()?;
        Ok(Table { layout, lines, kept, other_sheets: Vec::new(), lines_with_a_zero_formula: BTreeSet::new() })
    }

    /// The next row, which may be a heading or a comment. If its shape shows damage, its `line` says so.
    pub(super) fn advance(&mut self, notices: &mut Vec<Notice>) -> Result<Option<Row>, ListError> {
        let Some(mut row) = Row::read(&mut self.lines, self.layout.delimiter)? else { return Ok(None) };
        let line = row.line.number;
        // A program that does not calculate saves a 0 for each result. In the other columns, a 0 may be the true one.
        if self.lines_with_a_zero_formula.contains(&line)
            && let Some(cell) = row.cells.get_mut(self.layout.column)
        {
            *cell = "#N/A".into();
        }
        let mut later_lines = row.cells.iter().flat_map(|cell| cell.lines().skip(1));
        if !self.is_an_entry(&row) {
            if self.is_a_comment(&row) {
                notices.push(Notice::Comment { line });
            }
        } else if let Some(damage) = self.damage(&row) {
            row.line.damage = Some(damage);
        } else if later_lines.any(|text| text.contains(self.layout.delimiter)) {
            notices.push(Notice::RowsInACell { line });
        }
        Ok(Some(row))
    }

    /// Whether a row should have a name. A title, a header or a comment need not.
    pub(super) fn is_an_entry(&self, row: &Row) -> bool {
        row.line.number > self.layout.last_heading && !self.is_a_comment(row)
    }

    pub(super) fn is_a_comment(&self, row: &Row) -> bool {
        let is_the_header = row.line.number == self.layout.last_heading;
        row.is_surely_a_comment() || (row.may_be_a_comment() && !is_the_header)
    }

    fn damage(&self, row: &Row) -> Option<Damage> {
        let Layout { column, width, has_full_rows, ref name_columns, .. } = self.layout;
        let cells = (0..row.cells.len()).rfind(|&place| !row.cell(place).is_empty()).map_or(0, |last| last + 1);
        let is_short = has_full_rows && Some(row.cells.len()) < width;
        let ends_in_its_name =
            || row.cells.len() == column + 1 && name_columns.contains(&column) && is_cut_off(row.cell(column));
        match width {
            _ if matches!(row.line.damage, Some(Damage::UnclosedCell | Damage::BrokenUtf16)) => None,
            _ if self.joins_rows(row) => Some(Damage::JoinedRows),
            Some(width) if cells > width => Some(Damage::ExtraCells { cells, width }),
            _ if !row.line.has_its_end && (is_short || ends_in_its_name()) => Some(Damage::CutRow),
            _ => self.shifted_name(row).map(|place| Damage::ShiftedRow { column: place + 1 }),
        }
    }

    /// Where a row's last cells are empty, a delimiter too many or too few shows only in that its name has moved.
    fn shifted_name(&self, row: &Row) -> Option<usize> {
        let Layout { column, width, ref name_columns, .. } = self.layout;
        let own = row.cell(column);
        // A comma of the text has a space after it, as the other commas of the row do not.
        let is_spaced = |place: usize| row.cells.get(place).is_some_and(|cell| cell.starts_with(' '));
        let has_a_comma = width.is_some() && (1..=column).any(is_spaced) && !is_spaced(column + 1);
        if matches!(look(own), Look::Blank | Look::WholeName) {
            return None;
        } else if has_a_comma && look(row.cell(column + 1)) >= Look::Label {
            return Some(column + 1);
        }
        let is_odd = name_columns.contains(&column) || width.is_some_and(|width| width != row.cells.len());
        let is_misplaced = |place: &usize| !name_columns.contains(place) && look(row.cell(*place)) == Look::WholeName;
        (0..row.cells.len()).filter(|_| is_odd && (!own.contains('.') || own.contains('@'))).find(is_misplaced)
    }

    /// Two stray quotation marks make one well-formed cell of the rows between them. It shows in that a line of the
    /// row, read by itself, has another name in the chosen column.
    fn joins_rows(&self, row: &Row) -> bool {
        let Layout { column, delimiter, .. } = self.layout;
        let own = row.cell(column);
        let least = if own.contains('.') { Look::WholeName } else { Look::Label };
        let has_another_name = |line: &str| {
            let name = line.split(delimiter).nth(column).unwrap_or_default().replace('"', "");
            let is_read = || own.split_whitespace().any(|it| it == name) || row.cells.contains(&name);
            line.contains(delimiter) && look(&name) >= least && !is_read()
        };
        row.line.text.contains('\n') && row.line.text.lines().any(has_another_name)
    }
}
