//! The rows of a table or a workbook.

use super::forms::gives_a_name;
use super::grammar::Grammar;
use super::output::Output;
use crate::tools::list::Chosen;
use crate::tools::list::problem::{Damage, ListError, Notice};
use crate::tools::list::rows::Row;
use crate::tools::list::table::Table;
use crate::tools::list::taken::coverage::Place;
use crate::tools::list::taken::flaw::{Kind, Misfit, Unread};
use crate::tools::list::taken::survey::ReadAs;
use crate::tools::list::text::{is_a_word, is_error_cell, is_whole, plain};

/// Reads one row and says whether there was one. After the last row it reads the other sheets.
///
/// If the user has chosen neither a column nor a sheet of a workbook, every cell may have names.
pub(super) fn read_next(
    table: &mut Table<'_>,
    chosen: Chosen,
    notices: &mut Vec<Notice>,
    grammar: &mut Grammar,
    out: &mut Output<'_>,
) -> Result<bool, ListError> {
    // Whether only one column has the taken names.
    let is_narrowed = chosen.has_a_column || chosen.has_a_sheet;
    out.progress.has_rows = true;
    if is_narrowed {
        out.progress.read_as = ReadAs::Column { number: table.layout.column + 1 };
    } else {
        out.progress.read_as = ReadAs::Workbook;
        notices.retain(|notice| !matches!(notice, Notice::Sheet { .. } | Notice::Heading { .. }));
    }
    if !chosen.has_a_column {
        grammar.fail(Misfit::NoColumn, out);
    }

    let Some(row) = table.advance(notices)? else {
        grammar.other_sheets(table, chosen, out);
        other_sheets(table, is_narrowed, out);
        return Ok(false);
    };
    out.progress.line = row.line.number;
    let has_one_name = grammar.row_has_one_name(table, &row, out);
    // With one column, a delimiter can only stand between names.
    let is_harmless = |it: &Damage| table.layout.width == Some(1) && matches!(it, Damage::ExtraCells { .. });
    let damage = row.line.damage_to_the_whole().filter(|it| is_narrowed && !is_harmless(it));
    let is_damaged = damage.is_some();
    if let Some(damage) = damage {
        out.damaged(damage);
    }

    if table.is_a_comment(&row) {
        out.comment(&row.line.text);
    } else if !table.is_an_entry(&row) {
        heading(table, &row, is_narrowed, out);
    } else if has_one_name {
        let name = out.decode(row.cell(table.layout.column));
        out.name(&name, Place::Entry);
        out.progress.has_names |= gives_a_name(&name);
        out.progress.has_text = true;
        other_cells(table, &row, out);
    } else {
        let any_cell_may_have_the_name = !is_narrowed || is_damaged || table.layout.width == Some(1);
        untidy_entry(table, &row, any_cell_may_have_the_name, out);
    }
    Ok(true)
}

fn heading(table: &Table<'_>, row: &Row, is_narrowed: bool, out: &mut Output<'_>) {
    for cell in &row.cells {
        cell_outside_the_column(cell, is_narrowed, out);
    }
    if matches!(table.layout.notices.last(), Some(Notice::RepeatedHeader { .. })) {
        out.flaw_on_line(table.layout.last_heading, Kind::RepeatedHeader);
    }
}

/// A row of a table that is no register.
fn untidy_entry(table: &Table<'_>, row: &Row, any_cell_may_have_the_name: bool, out: &mut Output<'_>) {
    let column = table.layout.column;
    let own = row.cell(column);
    if any_cell_may_have_the_name {
        for cell in &row.cells {
            out.names_in_a_cell(cell);
        }
    } else {
        out.names_in_a_cell(own);
        other_cells(table, row, out);
    }
    let is_a_remark = row.cells.len() == 1 && own.contains(' ') && !gives_a_name(&plain(own));
    if is_error_cell(own) {
        out.damaged(Damage::ErrorCell);
    } else if table.layout.width.is_some() && (is_a_remark || row.cells.len() <= column) {
        out.unread(Unread::NoRow);
    }
}

fn other_cells(table: &Table<'_>, row: &Row, out: &mut Output<'_>) {
    let own = row.cell(table.layout.column).trim_start_matches("*.");
    let has_its_whole_name = is_a_word(own) && is_whole(own.trim_end_matches('.'));
    for (place, cell) in row.cells.iter().enumerate() {
        if place == table.layout.column {
            continue;
        }
        if has_its_whole_name {
            out.other_text_without_bare_words(cell);
        } else {
            out.other_text(cell);
        }
    }
}

fn other_sheets(table: &Table<'_>, is_narrowed: bool, out: &mut Output<'_>) {
    for sheet in &table.other_sheets {
        for (place, cell) in &sheet.cells {
            out.progress.line = u64::from(place.row) + 1;
            cell_outside_the_column(cell, is_narrowed, out);
        }
    }
}

fn cell_outside_the_column(cell: &str, is_narrowed: bool, out: &mut Output<'_>) {
    if is_narrowed {
        out.other_text(cell);
    } else {
        out.names_in_a_cell(cell);
    }
}
