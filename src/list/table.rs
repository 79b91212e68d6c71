//! The chosen cell of each row, and whether its row can be trusted.

use super::damage::Damage;
use super::layout::{self, Column, Layout};
use super::lines::Lines;
use super::problem::{ListError, Notice};
use super::rows::{Row, RowKind, Rows};
use super::text::{is_blank, is_international, is_whole_name, trimmed};

pub(super) struct Table<'r> {
    rows: Rows<'r>,
    layout: Layout,
}

/// A row, and where its name should be.
pub(super) struct Cell {
    pub(super) row: Row,
    column: usize,
    /// Why the cell in that column may not be the one that was meant.
    pub(super) damage: Option<Damage>,
}

impl Cell {
    /// `None` if the row ends before the column.
    pub(super) fn bytes(&self) -> Option<&[u8]> {
        self.row.cells.get(self.column).map(Vec::as_slice)
    }

    /// The cells of the other columns.
    pub(super) fn others(&self) -> impl Iterator<Item = &[u8]> {
        self.row.cells.iter().enumerate().filter(|(place, _)| *place != self.column).map(|(_, cell)| &cell[..])
    }
}

impl<'r> Table<'r> {
    pub(super) fn new(mut lines: Lines<'r>, column: &Column, notices: &mut Vec<Notice>) -> Result<Self, ListError> {
        let layout = Layout::find(&lines.peek(layout::HEAD_BYTES)?, column)?;
        let mut rows = Rows::new(lines, layout.delimiter);
        let mut passed = 0;
        while passed < layout.rows_above
            && let Some(row) = rows.advance()?
        {
            passed += usize::from(row.kind != RowKind::Comment);
            match row.kind {
                RowKind::Comment => notices.push(Notice::Comment { line: row.line }),
                // Such a header cannot say which column is which.
                RowKind::Unclosed if passed == layout.rows_above && row.cells.len() > 1 => {
                    return Err(ListError::UnclosedQuote { line: row.line });
                }
                _ => {}
            }
        }
        notices.extend(layout.notices.iter().cloned());
        Ok(Table { rows, layout })
    }

    /// From 0.
    pub(super) fn column(&self) -> usize {
        self.layout.column
    }

    /// Whether every cell of a row belongs to the chosen column.
    pub(super) fn has_one_column(&self) -> bool {
        self.layout.width == Some(1)
    }

    /// Whether another column has the same header.
    pub(super) fn has_a_twin_column(&self) -> bool {
        matches!(self.layout.notices.last(), Some(Notice::RepeatedHeader { .. }))
    }

    pub(super) fn is_drained(&self) -> bool {
        self.rows.is_drained()
    }

    pub(super) fn advance(&mut self, notices: &mut Vec<Notice>) -> Result<Option<Cell>, ListError> {
        while let Some(row) = self.rows.advance()? {
            if row.kind == RowKind::Comment {
                notices.push(Notice::Comment { line: row.line });
                continue;
            }
            let damage = self.damage(&row);
            let mut later_lines = row.cells.iter().flat_map(|cell| cell.split(|&byte| byte == b'\n').skip(1));
            if damage.is_none() && later_lines.any(|text| text.contains(&self.layout.delimiter)) {
                notices.push(Notice::RowsInACell { line: row.line });
            }
            return Ok(Some(Cell { row, column: self.layout.column, damage }));
        }
        Ok(None)
    }

    fn damage(&self, row: &Row) -> Option<Damage> {
        if row.kind == RowKind::Unclosed {
            return Some(Damage::UnclosedCell);
        }
        if self.joins_rows(row) {
            return Some(Damage::JoinedRows);
        }
        let cells = row.cells.iter().rposition(|cell| !is_blank(cell))? + 1;
        let extra = self.layout.width.filter(|&width| cells > width).map(|width| Damage::ExtraCells { cells, width });
        extra.or_else(|| self.shifted_name(row).map(|place| Damage::ShiftedRow { column: place + 1 }))
    }

    /// Where a row's last cells are empty, a delimiter too many or too few shows only in that its name has moved.
    fn shifted_name(&self, row: &Row) -> Option<usize> {
        let Layout { column, width, ref name_columns, .. } = self.layout;
        let is_odd = name_columns.contains(&column) || width.is_some_and(|width| width != row.cells.len());
        if !is_odd || row.cells.get(column).is_none_or(|cell| cell.contains(&b'.') || is_blank(cell)) {
            return None;
        }
        (0..row.cells.len()).find(|place| !name_columns.contains(place) && is_whole_name(&trimmed(&row.cells[*place])))
    }

    /// Two stray quotation marks make one well-formed cell of the rows between them. It shows in that
    /// several of its lines are as wide as the table, with a name in the column, or one has a name that the
    /// column has lost.
    fn joins_rows(&self, row: &Row) -> bool {
        let Layout { delimiter, column, width, .. } = self.layout;
        if !row.text.contains(&b'\n') {
            return false;
        }
        let name_in = |line: &[u8]| {
            let cells: Vec<&[u8]> = line.split(|&byte| byte == delimiter).collect();
            let name = trimmed(cells.get(column)?);
            let is_row = cells.len() > 1 && cells.len() == width.unwrap_or(row.cells.len());
            (is_row && is_international(name.trim_matches('"')) && !name.contains(' ')).then_some(name)
        };
        let names: Vec<String> = row.text.split(|&byte| byte == b'\n').filter_map(name_in).collect();
        let own = row.cells.get(column).map(|cell| trimmed(cell)).unwrap_or_default();
        names.windows(2).any(|pair| pair[0].contains('.') == pair[1].contains('.'))
            || names.iter().map(|name| name.trim_matches('"')).any(|name| is_whole_name(name) && !own.contains(name))
    }
}
