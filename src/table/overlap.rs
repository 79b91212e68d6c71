//! Two spellings of the variant table that can match the same characters of a label.
//!
//! With no overlap, replacing one site can neither make nor spoil another. That keeps the variants symmetric, and the
//! index labels exact.

use super::Table;
use super::class::Class;
use super::variant_row::VariantRow;

pub(crate) struct Overlap<'t> {
    /// It has all of `second` inside it, or its end is the start of `second`.
    pub(crate) first: Member<'t>,
    pub(crate) second: Member<'t>,
}

/// One spelling of a row.
#[derive(Clone, Copy)]
pub(crate) struct Member<'t> {
    pub(crate) row: &'t VariantRow,
    pub(crate) spelling: &'t str,
}

/// The first overlap of a completed table.
pub(crate) fn first(table: &Table) -> Option<Overlap<'_>> {
    let mut members = Vec::new();
    for row in &table.lookup.variant_rows {
        members.extend(row.members().iter().map(|spelling| Member { row, spelling }));
    }
    for (first_place, &first) in members.iter().enumerate() {
        for (second_place, &second) in members.iter().enumerate() {
            // The row of त and त्त matches only a whole run.
            if std::ptr::eq(first.row, second.row) && first.row.doubled().is_some() {
                continue;
            }
            let is_inside = first_place != second_place && has_inside(table, first.spelling, second.spelling);
            if is_inside || rest_after(table, first.spelling, second.spelling).is_some() {
                return Some(Overlap { first, second });
            }
        }
    }
    None
}

/// ज़ has no ज inside it, because a site never ends under a nukta.
pub(crate) fn has_inside(table: &Table, outer: &str, inner: &str) -> bool {
    let mut endings = outer.char_indices().filter_map(|(at, _)| outer[at..].strip_prefix(inner));
    endings.any(|after| !starts_with_a_nukta(table, after))
}

/// What is left of `second`, if an end of `first` is its start.
pub(crate) fn rest_after<'s>(table: &Table, first: &str, second: &'s str) -> Option<&'s str> {
    let mut rests = first.char_indices().skip(1).filter_map(|(at, _)| second.strip_prefix(&first[at..]));
    rests.find(|rest| !starts_with_a_nukta(table, rest))
}

fn starts_with_a_nukta(table: &Table, text: &str) -> bool {
    text.starts_with(|c| table.is_of(c, &[Class::Nukta]))
}
