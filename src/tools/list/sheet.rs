//! One sheet of a workbook, which gives its rows to a table.

#![cfg_attr(not(feature = "workbook"), expect(dead_code, reason = "only a workbook makes a sheet"))]

use std::collections::{BTreeMap, BTreeSet};
use std::num::NonZeroUsize;

use super::layout::Column;
use super::rows::Row;

/// A row has a cell for each of the first so many columns. Of the further ones, which we call *far*, it has cells only
/// for those with text somewhere in the sheet. So a note in column XFD does not give each row 16,384 cells.
const NEAR_COLUMNS: usize = 64;

/// Both count from 0.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Place {
    pub(super) row: u32,
    pub(super) column: u32,
}

pub(super) struct Sheet {
    pub(super) name: String,
    /// Only the cells that have text.
    pub(super) cells: BTreeMap<Place, String>,
    /// The far columns that have text, in order.
    far_columns: Vec<usize>,
}

impl Sheet {
    pub(super) fn new(name: String, cells: BTreeMap<Place, String>) -> Self {
        let columns = BTreeSet::from_iter(cells.keys().map(|place| place.column as usize));
        Sheet { name, cells, far_columns: columns.range(NEAR_COLUMNS..).copied().collect() }
    }

    /// The first row that comes after line `line` and has more than spaces in it. The first row is line 1.
    pub(super) fn row_after(&self, mut line: u64) -> Option<Row> {
        loop {
            let (first, _) = self.cells.range(Place { row: u32::try_from(line).ok()?, column: 0 }..).next()?;
            let mut cells = Vec::new();
            for (place, text) in self.cells.range(first..).take_while(|(place, _)| place.row == first.row) {
                cells.resize(self.place_in_a_row(place.column as usize), String::new());
                cells.push(text.clone());
            }
            line = u64::from(first.row) + 1;
            let row = Row::of_a_sheet(line, cells);
            if row.filled() > 0 {
                return Some(row);
            }
        }
    }

    pub(super) fn rows(&self) -> impl Iterator<Item = Row> {
        std::iter::successors(self.row_after(0), |row| self.row_after(row.line.number))
    }

    /// How many cells its rows have together, counting the empty ones.
    pub(super) fn cells_in_all_rows(&self) -> u64 {
        let mut widths = BTreeMap::new();
        for place in self.cells.keys() {
            widths.insert(place.row, self.place_in_a_row(place.column as usize) as u64 + 1);
        }
        widths.values().sum()
    }

    /// Where a row has the cell of one of the sheet's columns. A far column that is empty comes after all the others.
    fn place_in_a_row(&self, column: usize) -> usize {
        if column < NEAR_COLUMNS {
            return column;
        }
        NEAR_COLUMNS + self.far_columns.binary_search(&column).unwrap_or(self.far_columns.len())
    }

    /// The same for a column that the user chose.
    pub(super) fn in_its_rows(&self, column: &Column) -> Column {
        match column {
            Column::Number(number) => {
                Column::Number(NonZeroUsize::MIN.saturating_add(self.place_in_a_row(number.get() - 1)))
            }
            Column::Header(_) => column.clone(),
        }
    }

    /// The reverse: the sheet's column for a place in a row.
    pub(super) fn column_at(&self, place: usize) -> usize {
        if place < NEAR_COLUMNS {
            return place;
        }
        self.far_columns.get(place - NEAR_COLUMNS).copied().unwrap_or(place)
    }
}
