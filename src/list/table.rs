//! The chosen cell of each row, and whether its row can be trusted.

use std::io::Cursor;

use super::damage::Damage;
use super::layout::{self, Column, Layout, is_a_whole_name};
use super::lines::{Input, Lines, peek};
use super::problem::{ListError, Notice};
use super::rows::{Row, RowKind, Rows};
use super::text::{DELIMITERS, is_blank, is_international, trimmed};
use super::words::is_cut_off;

pub(super) struct Table<'r> {
    pub(super) rows: Rows<'r>,
    pub(super) layout: Layout,
    /// The title, the header, and any comment among them.
    pub(super) above: Vec<Row>,
    /// For a workbook, its other sheets.
    pub(super) other_sheets: Option<Vec<Sheet>>,
}

/// A sheet of a workbook, as CSV with one line for each row.
pub(super) struct Sheet {
    pub(super) name: String,
    pub(super) text: String,
}

impl<'r> Table<'r> {
    pub(super) fn new(mut input: Input<'r>, column: &Column) -> Result<Self, ListError> {
        let head = peek(&mut input, |head| head.len() >= layout::HEAD_BYTES)?;
        Table::with_layout(input, Layout::find(&head, &DELIMITERS, Some(column))?)
    }

    /// The sheet that is named, or else the first that has the column. Without a column, it is the first with a name.
    #[cfg_attr(not(feature = "workbook"), allow(dead_code))]
    pub(super) fn in_a_workbook(
        mut sheets: Vec<Sheet>,
        wanted: Option<&str>,
        column: Option<&Column>,
    ) -> Result<Self, ListError> {
        let names = Vec::from_iter(sheets.iter().map(|sheet| sheet.name.clone()));
        let find = |sheet: &Sheet| {
            Layout::find(&sheet.text.as_bytes()[..sheet.text.len().min(layout::HEAD_BYTES)], b",", column)
        };
        let chosen = match wanted {
            Some(wanted) => names.iter().position(|name| name.trim().to_lowercase() == wanted.trim().to_lowercase()),
            None => (0..sheets.len())
                .min_by_key(|&it| find(&sheets[it]).map_or(2, |it| u8::from(it.name_columns.is_empty()))),
        };
        let missing = || ListError::MissingSheet { wanted: wanted.map(String::from), present: names.clone() };
        let sheet = sheets.remove(chosen.ok_or_else(missing)?);
        // No cell can spill into the next, so a row may have any width.
        let mut layout = Layout { width: None, ..find(&sheet)? };
        let others = sheets.iter().map(|other| other.name.clone()).collect();
        layout.notices.insert(0, Notice::Sheet { name: sheet.name, column: layout.column + 1, others });
        Ok(Table { other_sheets: Some(sheets), ..Table::with_layout(Box::new(Cursor::new(sheet.text)), layout)? })
    }

    fn with_layout(input: Input<'r>, mut layout: Layout) -> Result<Self, ListError> {
        let (mut rows, mut above, mut passed) = (Rows::new(Lines::new(input), layout.delimiter), Vec::new(), 0);
        while passed < layout.rows_above
            && let Some(row) = rows.advance()?
        {
            passed += usize::from(row.kind != RowKind::Comment);
            // Such a header cannot say which column is which.
            if row.kind == RowKind::Unclosed && passed == layout.rows_above && row.cells.len() > 1 {
                return Err(ListError::UnclosedQuote { line: row.line });
            }
            above.push(row);
        }
        let comments = above.iter().filter(|row| row.kind == RowKind::Comment);
        layout.notices.splice(0..0, comments.map(|row| Notice::Comment { line: row.line }));
        Ok(Table { rows, layout, above, other_sheets: None })
    }

    /// The next row, and why the cell in the chosen column may not be the one that was meant.
    pub(super) fn advance(&mut self, notices: &mut Vec<Notice>) -> Result<Option<(Row, Option<Damage>)>, ListError> {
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
            return Ok(Some((row, damage)));
        }
        Ok(None)
    }

    fn damage(&self, row: &Row) -> Option<Damage> {
        let Layout { column, width, has_full_rows, ref name_columns, .. } = self.layout;
        let own = row.cells.get(column).map(|cell| trimmed(cell)).unwrap_or_default();
        let cells = row.cells.iter().rposition(|cell| !is_blank(cell)).map_or(0, |last| last + 1);
        let is_short = has_full_rows && Some(row.cells.len()) < width;
        let ends_in_its_name = || row.cells.len() == column + 1 && name_columns.contains(&column) && is_cut_off(&own);
        match width {
            _ if row.kind == RowKind::Unclosed => Some(Damage::UnclosedCell),
            _ if self.joins_rows(row, &own) => Some(Damage::JoinedRows),
            Some(width) if cells > width => Some(Damage::ExtraCells { cells, width }),
            _ if !row.has_its_end && (is_short || ends_in_its_name()) => Some(Damage::CutRow),
            _ => self.shifted_name(row, &own).map(|place| Damage::ShiftedRow { column: place + 1 }),
        }
    }

    /// Where a row's last cells are empty, a delimiter too many or too few shows only in that its name has moved.
    fn shifted_name(&self, row: &Row, own: &str) -> Option<usize> {
        let Layout { column, width, ref name_columns, .. } = self.layout;
        let cell = |place: usize| row.cells.get(place).map(|cell| trimmed(cell)).unwrap_or_default();
        // A comma of the text has a space after it, as the other commas of the row do not.
        let is_spaced = |place: usize| row.cells.get(place).is_some_and(|cell| cell.starts_with(b" "));
        let has_a_comma = width.is_some() && (1..=column).any(is_spaced) && !is_spaced(column + 1);
        if own.is_empty() || is_a_whole_name(own) {
            return None;
        } else if has_a_comma && is_a_name(&cell(column + 1)) {
            return Some(column + 1);
        }
        let is_odd = name_columns.contains(&column) || width.is_some_and(|width| width != row.cells.len());
        let is_misplaced = |place: &usize| !name_columns.contains(place) && is_a_whole_name(&cell(*place));
        (0..row.cells.len()).filter(|_| is_odd && (!own.contains('.') || own.contains('@'))).find(is_misplaced)
    }

    /// Two stray quotation marks make one well-formed cell of the rows between them. It shows in that a line of the
    /// row, read by itself, has another name in the chosen column.
    fn joins_rows(&self, row: &Row, own: &str) -> bool {
        let has_another_name = |line: &[u8]| {
            let cell = line.split(|&byte| byte == self.layout.delimiter).nth(self.layout.column).unwrap_or_default();
            let name = String::from_utf8_lossy(cell).replace('"', "");
            let is_of_the_kind = is_a_whole_name(&name) || (is_a_name(&name) && !own.contains('.'));
            let is_read =
                own.split_whitespace().any(|it| it == name) || row.cells.iter().any(|it| it == name.as_bytes());
            line.contains(&self.layout.delimiter) && is_of_the_kind && !is_read
        };
        row.text.contains(&b'\n') && row.text.split(|&byte| byte == b'\n').any(has_another_name)
    }
}

fn is_a_name(cell: &str) -> bool {
    is_international(cell) && !cell.contains(char::is_whitespace)
}
