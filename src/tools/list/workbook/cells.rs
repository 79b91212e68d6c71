//! Reads the sheets of a workbook into their cells.

use std::collections::BTreeMap;
use std::error::Error;
use std::io::Cursor;

use calamine::{CellErrorType, Data, DataRef, ExcelDateTime, Reader, SheetVisible, Sheets, Xlsx, XlsxError};

use super::archive::{self, CELL_BYTES, Opened, Remarks, within_the_limit};
use crate::tools::list::problem::ListError;
use crate::tools::list::sheet::{Place, Sheet};

/// What we show for a formula whose result the file does not have.
pub(super) const NO_RESULT: Data = Data::Error(CellErrorType::NA);

/// A sheet that has any text.
pub(super) struct Loaded {
    pub(super) sheet: Sheet,
    pub(super) is_hidden: bool,
    /// The formulas whose result is 0.
    pub(super) zero_formulas: Vec<Place>,
}

/// The cells of one sheet, as they are read.
struct Cells<'s> {
    texts: BTreeMap<Place, String>,
    zero_formulas: Vec<Place>,
    /// The memory that all the sheets so far take.
    size: &'s mut u64,
}

pub(super) fn read_all(bytes: &[u8]) -> Result<Vec<Loaded>, Box<dyn Error>> {
    let Opened { mut book, remarks } = archive::open(bytes)?;
    let mut sheets = Vec::new();
    let mut size = 0;
    for (place, calamine::Sheet { name, visible, .. }) in book.sheets_metadata().to_vec().into_iter().enumerate() {
        let mut cells = Cells { texts: BTreeMap::new(), zero_formulas: Vec::new(), size: &mut size };
        if let Sheets::Xlsx(book) = &mut book {
            cells.read_xlsx(book, &name, &remarks)?;
        } else {
            cells.read_ods(&mut book, &name)?;
            cells.add_untyped(place, &remarks)?;
        }
        let Cells { texts, zero_formulas, .. } = cells;
        if !texts.is_empty() {
            let sheet = Sheet::new(name, texts);
            size += sheet.cells_in_all_rows();
            within_the_limit(size)?;
            sheets.push(Loaded { sheet, is_hidden: visible != SheetVisible::Visible, zero_formulas });
        }
    }
    Ok(sheets)
}

impl Cells<'_> {
    /// Cell by cell, because a range would hold the whole rectangle between two cells that are far apart.
    fn read_xlsx(
        &mut self,
        book: &mut Xlsx<Cursor<&[u8]>>,
        name: &str,
        remarks: &Remarks,
    ) -> Result<(), Box<dyn Error>> {
        let mut reader = match book.worksheet_cells_reader(name) {
            Err(XlsxError::NotAWorksheet(_)) => return Ok(()),
            reader => reader?,
        };
        while let Some(cell) = reader.next_cell_with_formula_metadata()? {
            let place = Place { row: cell.pos.0, column: cell.pos.1 };
            let is_a_formula = cell.formula.is_some();
            let is_zero = cell.value == DataRef::Float(0.0);
            if is_a_formula && is_zero {
                self.zero_formulas.push(place);
            }
            // A program may save a formula without its result. Or it saves a 0, and asks for a new calculation.
            if is_a_formula && (cell.value == DataRef::Empty || (remarks.needs_calculating && is_zero)) {
                self.add(place, &NO_RESULT)?;
            } else {
                self.add(place, &cell.value.into())?;
            }
        }
        Ok(())
    }

    fn read_ods(&mut self, book: &mut Sheets<Cursor<&[u8]>>, name: &str) -> Result<(), Box<dyn Error>> {
        let range = book.worksheet_range(name)?;
        let (top, left) = range.start().unwrap_or_default();
        let formulas = book.worksheet_formula(name)?;
        for (row, column, value) in range.used_cells() {
            let place = Place { row: top + row as u32, column: left + column as u32 };
            let is_a_formula = formulas.get_value((place.row, place.column)).is_some_and(|it| !it.is_empty());
            if is_a_formula && *value == Data::Float(0.0) {
                self.zero_formulas.push(place);
            }
            self.add(place, value)?;
        }
        Ok(())
    }

    /// Adds the cells of an .ods sheet that calamine passes over.
    fn add_untyped(&mut self, sheet: usize, remarks: &Remarks) -> Result<(), ListError> {
        for cell in remarks.untyped.iter().filter(|cell| cell.sheet == sheet) {
            let has_no_result = cell.is_a_formula && cell.text.is_empty();
            let value = if has_no_result { NO_RESULT } else { Data::String(cell.text.clone()) };
            self.add(Place { row: cell.row, column: cell.column }, &value)?;
        }
        Ok(())
    }

    fn add(&mut self, place: Place, value: &Data) -> Result<(), ListError> {
        let text = shown(value).replace(['\r', '\n'], " ");
        *self.size += text.len() as u64 + CELL_BYTES;
        if !text.is_empty() {
            self.texts.insert(place, text);
        }
        within_the_limit(*self.size)
    }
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
