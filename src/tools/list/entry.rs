//! An entry is the part of a line, a row or a record that should be a name.

use std::collections::HashSet;

use super::lines::{Line, Lines};
use super::problem::{Damage, ListError, Notice};
use super::table::Table;
use super::text::{is_error_cell, start_of, trim, without_comment};
use super::zone::{Content, Zone, ZoneEntry};
use crate::text::dns::{self, MAX_INPUT_BYTES};
use crate::tools::name::checker::Checker;
use crate::tools::name::collision::without_services;
use crate::tools::name::verdict::Verdict;

/// One line, row or owner that should hold a name.
#[derive(Clone, Debug)]
pub struct Entry<'l> {
    pub(super) line: &'l Line,
    pub(super) kept: &'l [String],
}

impl<'l> Entry<'l> {
    /// The line, from 1. For a row of several lines or an owner of several records, it is the first.
    pub fn line(&self) -> u64 {
        self.line.number
    }

    /// The name, unless the entry is too long, empty, damaged or wrongly encoded.
    pub fn name(&self) -> Option<&'l str> {
        self.line.damage.is_none().then_some(&self.line.text)
    }

    /// The row's cell in each of the columns to [keep](super::Options::keep).
    pub fn kept(&self) -> &'l [String] {
        self.kept
    }

    /// The verdict, with the line. An entry that has no name is rejected, and says why.
    pub fn check(self, checker: &'l Checker<'l>) -> Verdict<'l> {
        let Line { number, text, damage, .. } = self.line;
        let verdict = match damage {
            None => checker.check(text),
            Some(damage) => checker.refuse(text.into(), damage.of(text)),
        };
        verdict.on_line(*number)
    }
}

/// The line, with only the part that should be a name.
fn narrowed(line: &Line, part: &str) -> Line {
    let is_oversize = part.len() > MAX_INPUT_BYTES;
    let mut damage = line.damage_to(part);
    if damage.is_none() && is_oversize {
        damage = Some(Damage::InputLength(MAX_INPUT_BYTES));
    }
    let is_cut = is_oversize || matches!(damage, Some(Damage::InputLength(_)));
    Line { text: if is_cut { format!("{}…", start_of(part)) } else { part.into() }, damage, ..*line }
}

pub(super) fn next_line(lines: &mut Lines<'_>) -> Result<Option<Line>, ListError> {
    while let Some(line) = lines.next_line(MAX_INPUT_BYTES)? {
        if lines.is_exact {
            return Ok(Some(narrowed(&line, &line.text)));
        }
        let uncommented = without_comment(&line.text);
        let name = trim(uncommented);
        if name.is_empty() {
            // A line that was too long to hold may still have a name, after all its white space.
            let may_hide_a_name = line.damage.is_some() && uncommented == line.text;
            if !may_hide_a_name {
                continue;
            }
        }
        let is_all_name = name.len() == line.text.len() && line.damage.is_none();
        return Ok(Some(if is_all_name { line } else { narrowed(&line, name) }));
    }
    Ok(None)
}

pub(super) fn next_cell(
    table: &mut Table<'_>,
    notices: &mut Vec<Notice>,
    kept: &mut Vec<String>,
) -> Result<Option<Line>, ListError> {
    while let Some(row) = table.advance(notices)? {
        if !table.is_an_entry(&row) {
            continue;
        }
        *kept = table.kept.iter().map(|&place| row.cell(place).into()).collect();
        if row.line.damage_to_the_whole().is_some() {
            return Ok(Some(narrowed(&row.line, &row.shown())));
        }
        let cell = row.cell(table.layout.column);
        let mut entry = narrowed(&row.line, cell);
        if cell.is_empty() {
            entry.damage = Some(Damage::EmptyCell);
        } else if is_error_cell(cell) {
            entry.damage = Some(Damage::ErrorCell);
        }
        return Ok(Some(entry));
    }
    Ok(None)
}

/// The next owner that is not among those `given`, in any of its forms.
pub(super) fn next_owner(zone: &mut Zone<'_>, given: &mut HashSet<Box<str>>) -> Result<Option<Line>, ListError> {
    let encoded = |label: &str| dns::encode(&dns::to_nfc(label)).unwrap_or_else(|| label.into());
    while let Some(ZoneEntry { mut line, content, .. }) = zone.advance()? {
        match content {
            Content::Record(owner, _) => {
                let name = without_services(&owner.name);
                let ascii = Vec::from_iter(name.to_ascii_lowercase().split('.').map(encoded)).join(".");
                if !name.is_empty() && given.insert(ascii.into()) {
                    // An escape can spell a byte that is not UTF-8. `narrowed` keeps this damage only if one did.
                    line.damage = Some(Damage::Encoding);
                    return Ok(Some(narrowed(&line, name)));
                }
            }
            Content::Unreadable(damage) => {
                line.damage.get_or_insert(damage);
                return Ok(Some(narrowed(&line, trim(&line.text))));
            }
            Content::Missing(error) => return Err(error),
            Content::Comment | Content::Other => {}
        }
    }
    Ok(None)
}
