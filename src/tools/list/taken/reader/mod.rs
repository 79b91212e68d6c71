//! The one reader of taken names. It yields a file's names, its other text and its flaws, and judges no name.

mod by_lines;
mod by_records;
mod by_rows;
mod documents;
mod fields;
mod forms;
mod grammar;
pub(super) mod output;

use std::mem;

use super::doubt::Doubt;
use super::flaw::{Kind, Misfit, Unread};
use super::survey::ReadAs;
use crate::policy::Policy;
use crate::tools::list::format::Format;
use crate::tools::list::problem::{ListError, Notice};
use crate::tools::list::{List, Source};
use by_lines::ByLines;
use by_records::ByRecords;
use grammar::Grammar;
use output::{Found, Output, Progress};

#[derive(Clone, Debug)]
pub(super) struct Reader<'p> {
    policies: Vec<&'p Policy>,
    progress: Progress,
    formats: Formats,
    has_ended: bool,
}

/// What the readers of the formats remember from line to line.
#[derive(Clone, Debug)]
struct Formats {
    most_bytes_in_a_line: usize,
    grammar: Grammar,
    by_lines: ByLines,
    by_records: ByRecords,
}

impl<'p> Reader<'p> {
    pub(super) fn new(policies: &[&'p Policy], most_bytes_in_a_line: usize) -> Self {
        let formats = Formats {
            most_bytes_in_a_line,
            grammar: Grammar::new(policies),
            by_lines: ByLines::default(),
            by_records: ByRecords::default(),
        };
        Reader { policies: policies.into(), progress: Progress::default(), formats, has_ended: false }
    }

    /// Reads one line, row or record, gives `take` all that it has, and says whether there was one.
    pub(super) fn read_next(&mut self, list: &mut List<'_>, take: &mut dyn FnMut(Found<'_>)) -> bool {
        if self.has_ended {
            return false;
        }
        let mut out = Output { progress: &mut self.progress, policies: &self.policies, take };
        match self.formats.read_next(list, &mut out) {
            Ok(true) => return true,
            Ok(false) => {}
            Err(error) => out.stopped(&error),
        }
        self.formats.end(&mut out);
        self.has_ended = true;
        false
    }

    pub(super) fn has_ended(&self) -> bool {
        self.has_ended
    }

    pub(super) fn line(&self) -> u64 {
        self.progress.line.max(1)
    }

    pub(super) fn read_as(&self) -> ReadAs {
        self.progress.read_as
    }

    pub(super) fn comments_may_be_cells(&self) -> bool {
        self.progress.has_rows
    }
}

impl Formats {
    fn read_next(&mut self, list: &mut List<'_>, out: &mut Output<'_>) -> Result<bool, ListError> {
        match &mut list.source {
            // This is a step of its own, so that a register is refused before the document is read.
            Source::Lines(_, Format::Json | Format::Xml | Format::WebPage) if self.grammar.holds() => {
                self.grammar.fail(Misfit::Document, out);
            }
            Source::Lines(lines, format) => {
                match mem::replace(format, Format::Lines) {
                    format @ (Format::Json | Format::Xml) => documents::read(lines, format, out)?,
                    Format::WebPage => out.doubt(Doubt::WebPage),
                    Format::Lines | Format::Zone => {}
                }
                let Some(line) = lines.next_line(self.most_bytes_in_a_line)? else { return Ok(false) };
                self.by_lines.read(&line, &mut self.grammar, out);
            }
            Source::Table(table) => {
                return by_rows::read_next(table, list.chosen, &mut list.notices, &mut self.grammar, out);
            }
            Source::Zone(zone, _) => {
                out.progress.read_as = ReadAs::Zone;
                list.notices.retain(|notice| *notice != Notice::ZoneFile);
                let Some(entry) = zone.advance()? else { return Ok(false) };
                self.by_records.read(entry, &mut self.grammar, out);
            }
        }
        Ok(true)
    }

    /// The flaws that only the whole file can show.
    fn end(&self, out: &mut Output<'_>) {
        if out.progress.has_text && !out.progress.has_names {
            let is_a_column = matches!(out.progress.read_as, ReadAs::Column { .. });
            out.flaw_on_line(1, Kind::OfTheFile(if is_a_column { Doubt::NoNamesInColumn } else { Doubt::NoList }));
        } else if self.by_lines.is_in_quotes {
            out.unread(Unread::OpenQuotes);
        } else if self.by_records.are_of_no_known_zone() {
            out.doubt(Doubt::NoOrigin);
        }
        if !self.grammar.has_a_name() {
            out.flaw_on_line(1, Kind::Misfit(Misfit::NoName));
        }
    }
}
