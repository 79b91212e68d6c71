//! The grammar of a register: where its names are. Nothing here guesses.

use std::collections::HashSet;

use super::output::Output;
use crate::policy::Policy;
use crate::text::dns;
use crate::tools::list::Chosen;
use crate::tools::list::lines::Line;
use crate::tools::list::problem::Damage;
use crate::tools::list::rows::Row;
use crate::tools::list::sheet::Sheet;
use crate::tools::list::table::Table;
use crate::tools::list::taken::flaw::{Cure, Kind, Misfit};
use crate::tools::list::text::{
    DELIMITERS, Look, is_error_cell, is_one_name, is_surely_an_error_cell, is_well_formed, look, start_of, trim,
    without_comment,
};
use crate::tools::list::zone::{Content, ZoneEntry};
use crate::tools::name::words::{cctlds, words};

/// It reports only the first misfit. After that the file is no register, and no line counts as one name.
#[derive(Clone, Debug)]
pub(super) struct Grammar {
    /// The top levels of the drafts and of the names so far, as they are written and as U-labels.
    top_levels: HashSet<String>,
    has_a_name: bool,
    has_failed: bool,
}

impl Grammar {
    pub(super) fn new(policies: &[&Policy]) -> Self {
        let mut top_levels = HashSet::from_iter(cctlds().map(String::from));
        top_levels.extend(policies.iter().filter_map(|policy| policy.cctld()).map(String::from));
        Grammar { top_levels, has_a_name: false, has_failed: false }
    }

    pub(super) fn holds(&self) -> bool {
        !self.has_failed
    }

    pub(super) fn has_a_name(&self) -> bool {
        self.has_a_name
    }

    pub(super) fn fail(&mut self, misfit: Misfit, out: &mut Output<'_>) {
        if self.holds() {
            self.has_failed = true;
            out.misfit(misfit);
        }
    }

    /// Whether a line of a list has one name, with perhaps a comment after it.
    pub(super) fn line_has_one_name(&mut self, line: &Line, out: &mut Output<'_>) -> bool {
        if self.has_failed {
            return false;
        }
        let outcome = self.line(line);
        self.note(outcome, out)
    }

    /// Whether a row has one name in the chosen column.
    pub(super) fn row_has_one_name(&mut self, table: &Table<'_>, row: &Row, out: &mut Output<'_>) -> bool {
        if self.has_failed {
            return false;
        }
        let outcome = self.row(table, row);
        self.note(outcome, out)
    }

    fn note(&mut self, outcome: Result<bool, Misfit>, out: &mut Output<'_>) -> bool {
        match outcome {
            Ok(has_one_name) => has_one_name,
            Err(misfit) => {
                self.fail(misfit, out);
                false
            }
        }
    }

    /// Unless the user chose a sheet, only one sheet may have names.
    pub(super) fn other_sheets(&self, table: &Table<'_>, chosen: Chosen, out: &mut Output<'_>) {
        if chosen.has_a_sheet {
            return;
        }
        let least = if table.layout.name_columns.is_empty() { Look::Label } else { Look::WholeName };
        let has_names =
            |sheet: &&Sheet| sheet.cells.values().flat_map(|cell| words(cell)).any(|word| look(word) >= least);
        if let Some(other) = table.other_sheets.iter().find(has_names) {
            out.flaw_on_line(1, Kind::Misfit(Misfit::SecondSheet(other.name.clone())));
        }
    }

    /// An entry of a zone. The zone's reader has checked its form, so only a missing line end is left to find.
    pub(super) fn entry(&mut self, entry: &ZoneEntry, out: &mut Output<'_>) {
        self.has_a_name |= matches!(entry.content, Content::Record(..));
        // DOS puts U+001A after a file's last line end.
        if !entry.line.has_its_end && entry.line.text != "\u{1A}" {
            self.fail(Misfit::Damaged(Damage::CutRow), out);
        }
    }

    fn line(&mut self, line: &Line) -> Result<bool, Misfit> {
        let text = trim(without_comment(&line.text));
        let has_a_comment = text != trim(&line.text);
        if let Some(damage) = line.damage_to(text) {
            Err(Misfit::Damaged(damage))
        } else if has_a_comment && !line.has_its_end {
            Err(Misfit::Damaged(Damage::CutRow))
        } else if is_surely_an_error_cell(trim(&line.text)) {
            Err(Misfit::Damaged(Damage::ErrorCell))
        } else if text.is_empty() {
            Ok(false)
        } else if !is_one_name(text) {
            Err(not_one_name(text, self.cure_for_a_line(text)))
        } else {
            self.name(line, text)
        }
    }

    fn row(&mut self, table: &Table<'_>, row: &Row) -> Result<bool, Misfit> {
        let (line, cell) = (&row.line, row.cell(table.layout.column));
        let is_an_entry = table.is_an_entry(row);
        if let Some(damage) = line.damage_to(cell) {
            Err(Misfit::Damaged(damage))
        } else if !line.has_its_end && (!is_an_entry || row.cells.len() < table.layout.width.unwrap_or(0)) {
            Err(Misfit::Damaged(Damage::CutRow))
        } else if !is_an_entry && look(cell) == Look::WholeName {
            Err(Misfit::NameAboveTheHeader)
        } else if !is_an_entry {
            Ok(false)
        } else if cell.is_empty() {
            Err(Misfit::EmptyCell)
        } else if is_error_cell(cell) {
            Err(Misfit::Damaged(Damage::ErrorCell))
        } else if !is_one_name(cell) {
            Err(not_one_name(cell, Cure::Cell))
        } else {
            self.name(line, cell)
        }
    }

    fn cure_for_a_line(&self, text: &str) -> Cure {
        if text.contains(DELIMITERS) {
            Cure::Column
        } else if text.contains('|') || text.starts_with(['-', '(']) {
            Cure::Frame
        } else if self.has_a_name {
            Cure::OneName
        } else {
            Cure::Header
        }
    }

    /// A line that has one name. If it is the last and has no line end, the name may be cut off. We trust it only if it
    /// ends in a ccTLD, or in the top level of an earlier name.
    fn name(&mut self, line: &Line, name: &str) -> Result<bool, Misfit> {
        let top = name.strip_suffix('.').unwrap_or(name).rsplit_once('.').map(|(_, top)| top);
        if !line.has_its_end && !top.is_some_and(|top| self.top_levels.contains(&dns::decoded(top))) {
            return Err(Misfit::Damaged(Damage::CutRow));
        }
        if let Some(top) = top
            && !self.top_levels.contains(top)
        {
            self.top_levels.extend([top.into(), dns::decoded(top)]);
        }
        self.has_a_name = true;
        Ok(true)
    }
}

fn not_one_name(text: &str, cure: Cure) -> Misfit {
    let has_a_broken_label =
        words(text).flat_map(|word| word.split('.')).any(|it| dns::has_prefix(it) && !is_well_formed(it));
    Misfit::NotOneName { text: start_of(text).into(), cure: if has_a_broken_label { Cure::ALabel } else { cure } }
}
