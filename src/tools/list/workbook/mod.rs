//! The sheets of a workbook, each as the text of a table with one line for each row.
//!
//! The binary formats, .xls and .xlsb, are not read. A damaged .xls file of 6 kB can make calamine take all memory.

mod archive;

use std::collections::{BTreeMap, BTreeSet};
use std::error::Error;
use std::io::Read;
use std::num::NonZeroUsize;
use std::panic;

use calamine::{CellErrorType, Data, DataRef, ExcelDateTime, Reader, SheetVisible, Sheets};

use super::layout::{Column, Layout};
use super::lines::Lines;
use super::problem::{ListError, MAX_UNPACKED_BYTES, Notice};
use super::table::{Sheet, Table};
use archive::{CELL_BYTES, Opened, Untyped, open, within_the_limit};

const NO_RESULT: Data = Data::Error(CellErrorType::NA);

/// Beyond so many columns, those that are empty are left out, so that a far cell costs no more than a near one.
const NEAR_COLUMNS: u32 = 64;

/// A row and a column, from 0.
type Place = (u32, u32);

/// A sheet, and what is needed to choose it and its columns.
struct Loaded {
    sheet: Sheet,
    is_hidden: bool,
    /// The columns beyond the near ones that have text.
    far_columns: Vec<u32>,
    /// The formulas whose result is 0.
    zero_formulas: Vec<Place>,
}

impl Loaded {
    /// The column as it stands in the sheet's text. One that is far and empty stands after all the others.
    fn in_the_text(&self, column: &Column) -> Column {
        let Column::Number(number) = column else { return column.clone() };
        let far = || {
            self.far_columns.iter().position(|&it| it as usize + 1 == number.get()).unwrap_or(self.far_columns.len())
        };
        Column::Number(if number.get() > NEAR_COLUMNS as usize {
            NonZeroUsize::MIN.saturating_add(NEAR_COLUMNS as usize + far())
        } else {
            *number
        })
    }

    fn in_the_sheet(&self, place: usize) -> usize {
        place
            .checked_sub(NEAR_COLUMNS as usize)
            .and_then(|far| self.far_columns.get(far))
            .map_or(place, |&it| it as usize)
    }

    fn layout(&self, column: Option<&Column>, has_a_header: Option<bool>) -> Result<Layout, ListError> {
        let column = column.map(|column| self.in_the_text(column));
        // No cell can spill into the next, so a row may have any width.
        Ok(Layout {
            width: None,
            ..Layout::find(&mut Lines::of(&self.sheet.text), &[','], column.as_ref(), has_a_header)?
        })
    }
}

/// The sheet that is `wanted`, or else the first visible one that has names in the column. `input` is a zip archive.
pub(super) fn table(
    input: impl Read,
    wanted: Option<&str>,
    column: Option<&Column>,
    keep: &[Column],
    has_a_header: Option<bool>,
) -> Result<Table<'static>, ListError> {
    let mut bytes = Vec::new();
    within_the_limit(input.take(MAX_UNPACKED_BYTES + 1).read_to_end(&mut bytes)? as u64)?;
    // The reader panics on some damaged files.
    let read = panic::catch_unwind(|| read(&bytes)).map_err(|_| ListError::Workbook)?;
    let mut sheets = read.map_err(|error| error.downcast().map_or(ListError::Workbook, |error| *error))?;
    let names = |sheets: &[Loaded]| Vec::from_iter(sheets.iter().map(|it| it.sheet.name.clone()));
    let lack_of_names =
        |it: &Loaded| it.layout(column, None).map_or(2, |layout| u8::from(layout.name_columns.is_empty()));
    let chosen = match wanted {
        Some(wanted) => {
            sheets.iter().position(|it| it.sheet.name.trim().to_lowercase() == wanted.trim().to_lowercase())
        }
        None => (0..sheets.len()).min_by_key(|&place| (sheets[place].is_hidden, lack_of_names(&sheets[place]))),
    };
    let missing = || ListError::MissingSheet { wanted: wanted.map(String::from), present: names(&sheets) };
    let own = sheets.remove(chosen.ok_or_else(missing)?);
    let mut layout = own.layout(column, has_a_header)?;
    let kept = keep.iter().map(|column| layout.place_of(&own.in_the_text(column))).collect::<Result<_, _>>()?;
    let column = own.in_the_sheet(layout.column) + 1;
    let in_the_column = own.zero_formulas.iter().filter(|place| place.1 as usize + 1 == column);
    let lines_with_a_zero_formula = in_the_column.map(|place| u64::from(place.0) + 1).collect();
    layout.notices.insert(0, Notice::Sheet { name: own.sheet.name, column, others: names(&sheets) });
    let other_sheets = sheets.into_iter().map(|it| it.sheet).collect();
    Ok(Table { lines: Lines::of(own.sheet.text), layout, kept, other_sheets, lines_with_a_zero_formula })
}

fn read(bytes: &[u8]) -> Result<Vec<Loaded>, Box<dyn Error>> {
    let Opened { mut book, remarks } = open(bytes)?;
    let (mut sheets, mut size) = (Vec::new(), 0);
    for (place, calamine::Sheet { name, visible, .. }) in book.sheets_metadata().to_vec().into_iter().enumerate() {
        let (mut cells, mut zero_formulas) = (BTreeMap::new(), Vec::new());
        let mut add = |place: Place, value: &Data| {
            let text = shown(value).replace('"', "\"\"").replace(['\r', '\n'], " ");
            size += text.len() as u64 + CELL_BYTES;
            if !text.is_empty() {
                cells.insert(place, text);
            }
            within_the_limit(size)
        };
        // Cell by cell, because a range would hold the whole rectangle between two far cells.
        if let Sheets::Xlsx(book) = &mut book {
            let mut reader = match book.worksheet_cells_reader(&name) {
                Err(calamine::XlsxError::NotAWorksheet(_)) => continue,
                reader => reader?,
            };
            while let Some(cell) = reader.next_cell_with_formula_metadata()? {
                // A program may save a formula without its result. Or it saves a 0, and asks for a new calculation.
                let is_zero = cell.value == DataRef::Float(0.0);
                let is_unknown =
                    cell.formula.is_some() && (cell.value == DataRef::Empty || (remarks.needs_calculating && is_zero));
                if cell.formula.is_some() && is_zero {
                    zero_formulas.push(cell.pos);
                }
                add(cell.pos, &if is_unknown { NO_RESULT } else { cell.value.into() })?;
            }
        } else {
            let range = book.worksheet_range(&name)?;
            let (top, left) = range.start().unwrap_or_default();
            let formulas = book.worksheet_formula(&name)?;
            for (row, column, value) in range.used_cells() {
                let place = (top + row as u32, left + column as u32);
                if *value == Data::Float(0.0) && formulas.get_value(place).is_some_and(|it| !it.is_empty()) {
                    zero_formulas.push(place);
                }
                add(place, value)?;
            }
            for Untyped { row, column, text, is_a_formula, .. } in remarks.untyped.iter().filter(|it| it.sheet == place)
            {
                add(
                    (*row, *column),
                    &if *is_a_formula && text.is_empty() { NO_RESULT } else { Data::String(text.clone()) },
                )?;
            }
        }
        let far_columns = Vec::from_iter(BTreeSet::from_iter(
            cells.keys().map(|&(_, column)| column).filter(|&it| it >= NEAR_COLUMNS),
        ));
        let (mut text, mut last_row, mut last_column) = (String::new(), 0, 0);
        for ((row, column), cell) in cells {
            let column = far_columns.binary_search(&column).map_or(column, |far| NEAR_COLUMNS + far as u32);
            let (down, right) = (row - last_row, if row > last_row { column } else { column - last_column });
            size += u64::from(down) + u64::from(right);
            within_the_limit(size)?;
            text.extend([&"\n".repeat(down as usize), &",".repeat(right as usize), "\"", &cell, "\""]);
            (last_row, last_column) = (row, column);
        }
        let is_hidden = visible != SheetVisible::Visible;
        if !text.is_empty() {
            sheets.push(Loaded { sheet: Sheet { name, text: text + "\n" }, is_hidden, far_columns, zero_formulas });
        }
    }
    Ok(sheets)
}

/// A cell's value as text. An .xlsx file keeps a date as a number of days.
fn shown(value: &Data) -> String {
    match value {
        Data::DateTime(date) if date.is_datetime() => in_iso_8601(date),
        value => value.to_string(),
    }
}

/// As an .ods file has it: `2027-04-01`, or `2027-04-01T09:30:00`. A time of day has no date.
fn in_iso_8601(date: &ExcelDateTime) -> String {
    let (year, month, day, hour, minute, second, _) = date.to_ymd_hms_milli();
    let (day, time) = (format!("{year:04}-{month:02}-{day:02}"), format!("{hour:02}:{minute:02}:{second:02}"));
    if date.as_f64() < 1.0 {
        time
    } else if date.as_f64().fract() == 0.0 {
        day
    } else {
        format!("{day}T{time}")
    }
}
