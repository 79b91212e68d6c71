//! The rows of a table or a workbook.

use std::mem;

use super::by_lines::gives_a_name;
use super::doubt::Doubt;
use super::finds::Finds;
use super::survey::ReadAs;
use crate::list::damage::Damage;
use crate::list::decoding::Original;
use crate::list::problem::{ListError, Notice};
use crate::list::table::Table;
use crate::list::text::is_error_cell;

/// Reads one row, and says whether there was one. A workbook that the user has not narrowed is read in all its cells.
pub(super) fn add(
    table: &mut Table<'_>,
    is_narrowed: bool,
    original: Original,
    notices: &mut Vec<Notice>,
    finds: &mut Finds<'_>,
) -> Result<bool, ListError> {
    let (column, width) = (table.layout.column, table.layout.width);
    finds.survey.read_as = if is_narrowed { ReadAs::Column { number: column + 1 } } else { ReadAs::Workbook };
    notices.retain(|notice| is_narrowed || !matches!(notice, Notice::Sheet { .. } | Notice::Heading { .. }));
    let aside = |finds: &mut Finds<'_>, cell: &[u8]| {
        if is_narrowed { finds.see_all(cell) } else { take(finds, cell, original) }
    };
    for row in mem::take(&mut table.above) {
        finds.line = row.line;
        row.cells.iter().for_each(|cell| aside(finds, cell));
        if matches!(table.layout.notices.last(), Some(Notice::RepeatedHeader { .. })) {
            finds.doubt(Doubt::Stopped { cause: "several columns have that header: choose each by its number".into() });
        }
    }
    let Some((row, damage)) = table.advance(notices)? else {
        for (line, number) in table.other_sheets.iter().flatten().flat_map(|sheet| sheet.text.lines().zip(1..)) {
            finds.line = number;
            line.split(',').for_each(|cell| aside(finds, cell.as_bytes()));
        }
        return Ok(false);
    };
    finds.line = row.line;
    if original.is_broken_utf16(&String::from_utf8_lossy(&row.text)) {
        finds.unread(Damage::BrokenUtf16);
    }
    // With one column, a delimiter can only stand between names.
    let damage = damage.filter(|it| is_narrowed && !(width == Some(1) && matches!(it, Damage::ExtraCells { .. })));
    damage.iter().for_each(|damage| finds.unread(damage));
    let own = row.cells.get(column).map(|cell| finds.decode(cell, original)).unwrap_or_default();
    if is_error_cell(own.trim()) {
        finds.unread(Damage::ErrorCell);
    } else if row.cells.len() == 1 && width.is_some() && own.trim().contains(' ') && !gives_a_name(&own)
        || row.cells.len() <= column && width.is_some()
    {
        finds.unread("it is not a row of the table, and may say that rows are missing: put # before a remark");
    }
    for (place, cell) in row.cells.iter().enumerate() {
        if place == column || damage.is_some() || width == Some(1) {
            take(finds, cell, original)
        } else {
            aside(finds, cell)
        }
    }
    Ok(true)
}

fn take(finds: &mut Finds<'_>, cell: &[u8], original: Original) {
    let text = finds.decode(cell, original);
    text.split([',', ';', '\n']).for_each(|part| finds.take_all(part));
    finds.has_names |= text.split([',', ';', '\n']).any(gives_a_name);
    finds.has_text |= !text.trim().is_empty();
}
