//! The rows of a table, and whether each can be trusted to have its name in the chosen column.

use super::layout::{Column, Layout};
use super::lines::Lines;
use super::problem::{Damage, ListError, Notice};
use super::rows::{Row, Rows};
use super::sheet::Sheet;
use super::text::{Look, is_cut_off, look};

pub(super) struct Table<'r> {
    pub(super) rows: Rows<'r>,
    pub(super) layout: Layout,
    /// The places of the columns that an entry carries along.
    pub(super) kept: Vec<usize>,
    /// If it is a sheet of a workbook, the other sheets that have text.
    pub(super) other_sheets: Vec<Sheet>,
}

impl<'r> Table<'r> {
    pub(super) fn open(
        mut lines: Lines<'r>,
        column: &Column,
        keep: &[Column],
        has_a_header: Option<bool>,
    ) -> Result<Self, ListError> {
        let (layout, delimiter) = Layout::of_a_text(&mut lines, Some(column), has_a_header)?;
        let kept = keep.iter().map(|column| layout.place_of(column)).collect::<Result<_, _>>()?;
        Ok(Table { rows: Rows::OfAText { lines, delimiter }, layout, kept, other_sheets: Vec::new() })
    }

    /// The next row, which may be a heading or a comment. If its shape shows damage, its `line` says so.
    pub(super) fn advance(&mut self, notices: &mut Vec<Notice>) -> Result<Option<Row>, ListError> {
        let Some(mut row) = self.rows.next()? else { return Ok(None) };
        let line = row.line.number;
        if self.is_a_comment(&row) {
            notices.push(Notice::Comment { line });
        } else if self.is_an_entry(&row) {
            if let Some(damage) = self.damage(&row) {
                row.line.damage = Some(damage);
            } else if self.has_rows_in_a_cell(&row) {
                notices.push(Notice::RowsInACell { line });
            }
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

    /// What the shape of a row shows to be wrong with it.
    fn damage(&self, row: &Row) -> Option<Damage> {
        let Layout { column, width, has_full_rows, ref name_columns, .. } = self.layout;
        // With such damage, the cells mean nothing.
        if matches!(row.line.damage, Some(Damage::UnclosedCell | Damage::BrokenUtf16)) {
            return None;
        }
        if self.joins_rows(row) {
            return Some(Damage::JoinedRows);
        }
        let cells = (0..row.cells.len()).rfind(|&place| !row.cell(place).is_empty()).map_or(0, |last| last + 1);
        if let Some(width) = width
            && cells > width
        {
            return Some(Damage::ExtraCells { cells, width });
        }
        if !row.line.has_its_end {
            let lacks_cells = has_full_rows && width.is_some_and(|width| row.cells.len() < width);
            let ends_inside_its_name =
                row.cells.len() == column + 1 && name_columns.contains(&column) && is_cut_off(row.cell(column));
            if lacks_cells || ends_inside_its_name {
                return Some(Damage::CutRow);
            }
        }
        self.shifted_name(row).map(|place| Damage::ShiftedRow { column: place + 1 })
    }

    /// The column to which a row's name has moved. If a row's last cells are empty, nothing else shows that it has a
    /// delimiter too many or too few.
    fn shifted_name(&self, row: &Row) -> Option<usize> {
        let Layout { column, width, ref name_columns, .. } = self.layout;
        let own = row.cell(column);
        if matches!(look(own), Look::Blank | Look::WholeName) {
            return None;
        }
        // In `1,Tea, Coffee,पता` one comma belongs to the text. It has a space after it, and the others have none.
        let is_spaced = |place: usize| row.cells.get(place).is_some_and(|cell| cell.starts_with(' '));
        let has_a_comma = width.is_some() && (1..=column).any(is_spaced) && !is_spaced(column + 1);
        if has_a_comma && look(row.cell(column + 1)) >= Look::Label {
            return Some(column + 1);
        }
        // A cell with a dot is probably a mistyped name, unless it is an e-mail address.
        if own.contains('.') && !own.contains('@') {
            return None;
        }
        let is_unlike_other_rows =
            name_columns.contains(&column) || width.is_some_and(|width| width != row.cells.len());
        if !is_unlike_other_rows {
            return None;
        }
        (0..row.cells.len()).find(|place| !name_columns.contains(place) && look(row.cell(*place)) == Look::WholeName)
    }

    /// Whether a later line of some cell has a delimiter, and so looks like a row.
    fn has_rows_in_a_cell(&self, row: &Row) -> bool {
        let Rows::OfAText { delimiter, .. } = self.rows else { return false };
        row.cells.iter().flat_map(|cell| cell.lines().skip(1)).any(|line| line.contains(delimiter))
    }

    /// Two stray quotation marks make one well-formed cell of the rows between them. We see that if one line of the row,
    /// read by itself, has another name in the chosen column.
    fn joins_rows(&self, row: &Row) -> bool {
        let Rows::OfAText { delimiter, .. } = self.rows else { return false };
        let own = row.cell(self.layout.column);
        let least = if own.contains('.') { Look::WholeName } else { Look::Label };
        let has_another_name = |line: &str| {
            let name = line.split(delimiter).nth(self.layout.column).unwrap_or_default().replace('"', "");
            let is_read_anyway = own.split_whitespace().any(|word| word == name) || row.cells.contains(&name);
            line.contains(delimiter) && look(&name) >= least && !is_read_anyway
        };
        row.line.text.contains('\n') && row.line.text.lines().any(has_another_name)
    }
}
