//! What to tell an author whose variant rows overlap: the rows, an example, and what to take out.

use crate::table::Table;
use crate::table::overlap::{self, Member, Overlap};
use crate::table::variant_row::VariantRow;
use crate::text::prose;
use crate::text::unicode::Shown;

/// `table` is completed.
pub(super) fn message(table: &Table) -> Option<String> {
    let Overlap { first, second } = overlap::first(table)?;
    let (one, other) = (Shown(first.spelling), Shown(second.spelling));
    let is_one_row = std::ptr::eq(first.row, second.row);
    let rows = if is_one_row {
        format!("the row {}", shown(first.row))
    } else {
        format!("the rows {} and {}", shown(second.row), shown(first.row))
    };
    let is_inside = overlap::has_inside(table, first.spelling, second.spelling);

    if first.spelling == second.spelling && !is_one_row {
        return Some(format!("{rows} both have {one}: make one row of the two, or take {one} out of one of them"));
    }
    if first.spelling == second.spelling && first.row.members().iter().filter(|it| *it == first.spelling).count() > 1 {
        return Some(format!("{rows} has {one} twice: take one out"));
    }
    let fault = match overlap::rest_after(table, first.spelling, second.spelling) {
        Some(rest) if first.spelling == second.spelling => {
            format!("{one} stands twice in {one}{rest}, and the two share a letter")
        }
        Some(rest) if !is_inside => format!("{one} and {other} share a letter in {one}{rest}"),
        _ => format!("{one} has {other} inside it"),
    };
    let cure = if !is_one_row && follows_from(first, second) {
        format!("Take out the row {}, because the other row already makes those variants", shown(first.row))
    } else if first.row.members().len() == 2 {
        format!("Take out the row {}", shown(first.row))
    } else {
        format!("Take {one} out of its row")
    };
    Some(format!("there is an overlap in {rows}: {fault}, so a label with it would have two index labels. {cure}"))
}

/// Whether the row of `inner` turns `outer` into every other spelling of its row, as व and ब turn द्व into द्ब.
fn follows_from(outer: Member<'_>, inner: Member<'_>) -> bool {
    let replaced = Vec::from_iter(inner.row.members().iter().map(|it| outer.spelling.replacen(inner.spelling, it, 1)));
    outer.row.members().iter().all(|member| replaced.contains(member))
}

fn shown(row: &VariantRow) -> String {
    format!("[{}]", prose::joined(row.members().iter().map(|member| Shown(member)), ", "))
}
