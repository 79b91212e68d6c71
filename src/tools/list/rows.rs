//! The rows of a table (RFC 4180), each with the line that it starts on.
//!
//! The csv crate mends a stray quotation mark without a word, and the rows that it ran over are then
//! lost. Here such a row is marked, and the lines after it are read again.

use super::lines::{Line, Lines};
use super::problem::{Damage, ListError, MAX_ROW_BYTES};
use super::sheet::Sheet;
use super::text::{DELIMITERS, Look, is_error_cell, look, trim};

/// Where the rows of a table come from.
pub(super) enum Rows<'r> {
    OfAText {
        lines: Lines<'r>,
        delimiter: char,
    },
    /// `line` is that of the latest row, or 0.
    #[cfg_attr(not(feature = "workbook"), expect(dead_code, reason = "only a workbook has sheets"))]
    OfASheet {
        sheet: Sheet,
        line: u64,
    },
}

impl Rows<'_> {
    /// The next row that has anything in it.
    pub(super) fn next(&mut self) -> Result<Option<Row>, ListError> {
        match self {
            Rows::OfAText { lines, delimiter } => Row::read(lines, *delimiter),
            Rows::OfASheet { sheet, line } => {
                let Some(row) = sheet.row_after(*line) else { return Ok(None) };
                *line = row.line.number;
                Ok(Some(row))
            }
        }
    }

    /// Whether the next row may have to wait for input.
    pub(super) fn may_wait(&self) -> bool {
        match self {
            Rows::OfAText { lines, .. } => lines.is_drained(),
            Rows::OfASheet { .. } => false,
        }
    }
}

#[derive(Clone)]
pub(super) struct Row {
    /// The whole row, with LF between its lines. A row of a sheet has no text here, only its number.
    pub(super) line: Line,
    /// With the spaces around them. A row whose quoted cell is never closed is one line, cut at every delimiter.
    pub(super) cells: Vec<String>,
}

impl Row {
    pub(super) fn of_a_sheet(number: u64, cells: Vec<String>) -> Self {
        Row { line: Line { number, text: String::new(), damage: None, has_its_end: true }, cells }
    }

    /// The next row of a text that has anything in it.
    pub(super) fn read(lines: &mut Lines<'_>, delimiter: char) -> Result<Option<Row>, ListError> {
        while let Some(first) = next_line(lines)? {
            let mut line = first.clone();
            let mut later = Vec::new();
            // Lines that are being read again have already run on once. To do so for each would take quadratic time.
            let may_run_on = lines.again.is_empty();
            let run_on = |row: &mut Line| {
                if !may_run_on || row.text.len() > MAX_ROW_BYTES {
                    return Ok(false);
                }
                let Some(next) = next_line(lines)? else { return Ok(false) };
                row.text.extend(["\n", &next.text]);
                row.has_its_end = next.has_its_end;
                if row.damage.is_none() {
                    row.damage.clone_from(&next.damage);
                }
                later.push(next);
                Ok(true)
            };
            let Some(cells) = cells(&mut line, delimiter, run_on)? else {
                lines.again.extend(later);
                let cells = first.text.split(delimiter).map(String::from).collect();
                return Ok(Some(Row { line: Line { damage: Some(Damage::UnclosedCell), ..first }, cells }));
            };
            let row = Row { line, cells };
            if row.filled() > 0 {
                return Ok(Some(row));
            }
        }
        Ok(None)
    }

    /// The whole row, to show in the verdict on a damaged one. A sheet's row is shown as a CSV file would have it.
    pub(super) fn shown(&self) -> String {
        if !self.line.text.is_empty() {
            return trim(&self.line.text).into();
        }
        let quoted =
            |cell: &String| if cell.is_empty() { String::new() } else { format!("\"{}\"", cell.replace('"', "\"\"")) };
        Vec::from_iter(self.cells.iter().map(quoted)).join(",")
    }

    /// A cell without the spaces around it. It is empty if the row has no such cell.
    pub(super) fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| trim(cell))
    }

    /// How many cells have text.
    pub(super) fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !trim(cell).is_empty()).count()
    }

    /// A line that starts with `#` and has no delimiter. With one it may be a row, because `#` is a common header and
    /// `#1` a common cell.
    pub(super) fn is_surely_a_comment(&self) -> bool {
        self.line.text.starts_with('#') && !self.line.text.contains(DELIMITERS) && !is_error_cell(self.cell(0))
    }

    /// A comment may have delimiters too, if it starts with `#` and a space and no cell of it is a whole name.
    pub(super) fn may_be_a_comment(&self) -> bool {
        self.line.text.starts_with("# ") && (0..self.cells.len()).all(|it| look(self.cell(it)) < Look::WholeName)
    }
}

fn next_line(lines: &mut Lines<'_>) -> Result<Option<Line>, ListError> {
    match lines.next_line(MAX_ROW_BYTES)? {
        Some(Line { number, damage: Some(Damage::InputLength(_)), .. }) => Err(ListError::RowLength { line: number }),
        line => Ok(line),
    }
}

/// `None` if a quoted cell is not closed. `run_on` adds the next line to the row, and says whether there was one.
fn cells(
    row: &mut Line,
    delimiter: char,
    mut run_on: impl FnMut(&mut Line) -> Result<bool, ListError>,
) -> Result<Option<Vec<String>>, ListError> {
    let is_padding = |c: char| matches!(c, ' ' | '\t') && c != delimiter;
    let (mut cells, mut start) = (Vec::new(), 0);
    while let Some(rest) = row.text.get(start..) {
        if let Some(inside) = rest.trim_start_matches(is_padding).strip_prefix('"') {
            let open = row.text.len() - inside.len();
            let mut close = open + quoted_length(inside);
            while close == row.text.len() {
                if !run_on(row)? {
                    return Ok(None);
                }
                close += quoted_length(&row.text[close..]);
            }
            let (inside, after) = (&row.text[open..close], row.text[close + 1..].trim_start_matches(is_padding));
            if after.is_empty() || after.starts_with(delimiter) {
                cells.push(inside.replace("\"\"", "\""));
                start = row.text.len() - after.len() + 1;
                continue;
            } else if inside.contains([delimiter, '\n']) {
                return Ok(None);
            }
        }
        // Quotation marks that do not enclose the cell, as in `"Best" Stores`, are part of its text.
        let cell = row.text[start..].split(delimiter).next().unwrap_or_default();
        cells.push(cell.into());
        start += cell.len() + 1;
    }
    Ok(Some(cells))
}

/// How much text stands before the first quotation mark that is not doubled.
fn quoted_length(text: &str) -> usize {
    let mut at = 0;
    while let Some(distance) = text[at..].find('"') {
        at += distance;
        if !text[at..].starts_with("\"\"") {
            return at;
        }
        at += 2;
    }
    text.len()
}
