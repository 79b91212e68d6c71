//! Opens one sheet of a workbook as a table.
//!
//! The binary formats, .xls and .xlsb, are not read. A damaged .xls file of 6 kB can make calamine take all memory.

mod archive;
mod cells;

use std::io::Read;
use std::panic;

use super::layout::{Column, Layout};
use super::problem::{ListError, MAX_UNPACKED_BYTES, Notice};
use super::rows::Rows;
use super::sheet::Sheet;
use super::table::Table;
use super::text::{Look, look, trim};
use archive::within_the_limit;
use cells::{Loaded, NO_RESULT};

/// How well a sheet fits the chosen column, from best to worst.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    HasManyWholeNames,
    StartsWithAWholeName,
    StartsWithALabel,
    HasTheColumn,
    LacksTheColumn,
}

/// The sheet that is `wanted`, or else the first visible one that [fits](Fit) best. `input` is a zip archive.
pub(super) fn table(
    input: impl Read,
    wanted: Option<&str>,
    column: Option<&Column>,
    keep: &[Column],
    has_a_header: Option<bool>,
) -> Result<Table<'static>, ListError> {
    let mut sheets = read(input)?;
    let names = |sheets: &[Loaded]| Vec::from_iter(sheets.iter().map(|it| it.sheet.name.clone()));
    let chosen = match wanted {
        Some(wanted) => {
            sheets.iter().position(|it| it.sheet.name.trim().to_lowercase() == wanted.trim().to_lowercase())
        }
        None => (0..sheets.len()).min_by_key(|&place| (sheets[place].is_hidden, fit(&sheets[place].sheet, column))),
    };
    let Some(chosen) = chosen else {
        return Err(ListError::MissingSheet { wanted: wanted.map(String::from), present: names(&sheets) });
    };
    let Loaded { mut sheet, zero_formulas, .. } = sheets.remove(chosen);

    let mut layout = layout(&sheet, column, has_a_header)?;
    let kept = keep.iter().map(|column| layout.place_of(&sheet.in_its_rows(column))).collect::<Result<_, _>>()?;
    let column = sheet.column_at(layout.column);
    layout.notices.insert(0, Notice::Sheet { name: sheet.name.clone(), column: column + 1, others: names(&sheets) });
    // A program that does not calculate saves a 0 for each formula. No name is 0, but in another column 0 may be right.
    for place in zero_formulas {
        if place.column as usize == column {
            sheet.cells.insert(place, NO_RESULT.to_string());
        }
    }
    let other_sheets = sheets.into_iter().map(|it| it.sheet).collect();
    Ok(Table { rows: Rows::OfASheet { sheet, line: 0 }, layout, kept, other_sheets })
}

fn read(input: impl Read) -> Result<Vec<Loaded>, ListError> {
    let mut bytes = Vec::new();
    input.take(MAX_UNPACKED_BYTES + 1).read_to_end(&mut bytes)?;
    within_the_limit(bytes.len() as u64)?;
    // calamine panics on some damaged files.
    let read = panic::catch_unwind(|| cells::read_all(&bytes)).map_err(|_| ListError::Workbook)?;
    read.map_err(|error| match error.downcast::<ListError>() {
        Ok(our_own) => *our_own,
        Err(_) => ListError::Workbook,
    })
}

fn fit(sheet: &Sheet, column: Option<&Column>) -> Fit {
    let Ok(layout) = layout(sheet, column, None) else { return Fit::LacksTheColumn };
    if !layout.name_columns.is_empty() {
        return Fit::HasManyWholeNames;
    }
    match layout.first_row.get(layout.column).map(|cell| look(trim(cell))) {
        Some(Look::WholeName) => Fit::StartsWithAWholeName,
        Some(Look::Label) => Fit::StartsWithALabel,
        Some(Look::Text | Look::Blank) | None => Fit::HasTheColumn,
    }
}

fn layout(sheet: &Sheet, column: Option<&Column>, has_a_header: Option<bool>) -> Result<Layout, ListError> {
    let column = column.map(|column| sheet.in_its_rows(column));
    let layout = Layout::of_rows(sheet.rows(), column.as_ref(), has_a_header)?;
    // No cell can spill into the next, so a row may have any width.
    Ok(Layout { width: None, ..layout })
}
