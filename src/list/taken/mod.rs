//! Every name that a file shows to be taken, whatever surrounds it.

pub(crate) mod answer;
mod cctlds;
pub(super) mod doubt;
mod finds;
mod grounds;
mod owners;
pub(super) mod survey;
mod words;

use std::mem;

use super::decoding::Original;
use super::lines::Line;
use super::problem::{ListError, Notice};
use super::table::Cell;
use super::text::{is_error_cell, trim};
use super::{List, MAX_ROW_BYTES, Source};
use crate::list::damage::Damage;
use crate::name::checker::Checker;
use crate::name::collision::CollisionIndex;
use crate::violation::Rejection;
use answer::Answer;
use doubt::Doubt;
use finds::{Finds, Place};
use owners::Owners;
use survey::{ReadAs, Survey};

/// Lines of a zone's or a server's configuration that stand for another file.
const INCLUDES: [&str; 5] = ["$include", "$generate", "include \"", "include: ", "!#include "];

/// The names that one file shows to be taken. It also knows whether the file was whole, so that a name which is not
/// in it can be called free.
///
/// Of a zone file it takes the owners. In any other text, and in the chosen column of a table, a name
/// counts whatever surrounds it: a URL, an address, a line of a hosts file, JSON or other names.
///
/// ```
/// use bharat_idn::Checker;
/// use bharat_idn::list::{List, Taken};
///
/// let read = |text: &'static str| List::open(text.as_bytes(), None).map(|list| Taken::read(list, Checker::new()));
///
/// let links = read("https://www.पत्ता.भारत/index.html")?;
/// assert_eq!(links.ask("पता.भारत")?.collision.collides_with, ["पत्ता.भारत"]);
/// assert!(links.ask("नदी.भारत")?.is_free());
///
/// let failure = read("<html><title>404 Not Found</title></html>")?;
/// assert!(failure.ask("नदी.भारत")?.doubt.is_some());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Taken<'p> {
    finds: Finds<'p>,
    owners: Owners,
    /// The end of the latest part of a long line, where a name may have been cut in two.
    carried: Option<Vec<u8>>,
    has_ended: bool,
}

impl<'p> Taken<'p> {
    /// Reads all of a list. What cannot be read becomes a [`doubt`](Self::doubt), not an error, since
    /// the rest can still show that a name is taken.
    pub fn read(mut list: List<'_>, checker: Checker<'p>) -> Self {
        let mut taken = Taken::new(checker);
        while taken.read_next(&mut list) {}
        taken
    }

    /// An empty set of names, which [`read_next`](Self::read_next) fills from one list.
    pub fn new(checker: Checker<'p>) -> Self {
        Taken { finds: Finds::new(checker), owners: Owners::default(), carried: None, has_ended: false }
    }

    /// Reads one line, row or record, and says whether there was one.
    pub fn read_next(&mut self, list: &mut List<'_>) -> bool {
        if self.has_ended {
            return false;
        }
        let has_read = self.step(list).unwrap_or_else(|error| {
            self.finds.doubt.get_or_insert(Doubt::Stopped { cause: error.to_string() });
            false
        });
        if !has_read {
            self.has_ended = true;
            let whole = match self.finds.survey.read_as {
                ReadAs::Zone => self.owners.doubt(&self.finds),
                read_as => self.finds.grounds.doubt(matches!(read_as, ReadAs::Column { .. })),
            };
            // That it is a page says more than a bad line in it does, but lost text says more than "no list".
            let (first, is_telling) = (self.finds.doubt.take(), matches!(whole, Some(Doubt::WebPage)));
            self.finds.doubt = if is_telling { whole } else { first.or(whole) };
        }
        has_read
    }

    /// The names so far.
    pub fn index(&self) -> &CollisionIndex<'p> {
        &self.finds.taken
    }

    /// How the file is read, and what it has given so far.
    pub fn survey(&self) -> Survey {
        let Finds { survey, taken, grounds, .. } = &self.finds;
        Survey { names: taken.len(), ascii: survey.ascii + grounds.ascii_names(), ..survey.clone() }
    }

    /// Why a name that is not found may be taken all the same. An empty list leaves no doubt.
    pub fn doubt(&self) -> Option<Doubt> {
        self.finds.doubt.clone().or((!self.has_ended).then_some(Doubt::Unfinished))
    }

    /// What the file says of one name.
    ///
    /// # Errors
    ///
    /// The name is not valid.
    pub fn ask(&self, name: &str) -> Result<Answer<'_>, Rejection> {
        let collision = self.finds.taken.query(name)?;
        if !collision.is_free() {
            return Ok(Answer { collision, ..Answer::default() });
        }
        let aside = self.finds.mentioned.query(name)?;
        let mentions = aside.equals.into_iter().chain(aside.collides_with).collect();
        Ok(Answer { collision, doubt: self.doubt(), mentions })
    }

    fn step(&mut self, list: &mut List<'_>) -> Result<bool, ListError> {
        let List { source, original, notices, .. } = list;
        match source {
            Source::Lines(lines) => {
                Ok(lines.next_part(MAX_ROW_BYTES)?.map(|line| self.line(&line, *original)).is_some())
            }
            Source::Table(table) => {
                self.finds.survey.read_as = ReadAs::Column { number: table.column() + 1 };
                if table.has_a_twin_column() {
                    let cause = "several columns have that header, and one was read: choose each by its number";
                    self.finds.doubt.get_or_insert_with(|| Doubt::Stopped { cause: cause.into() });
                }
                let cell = table.advance(notices)?;
                Ok(cell.map(|cell| self.cell(&cell, table.has_one_column(), *original)).is_some())
            }
            Source::Zone(zone, _) => {
                self.finds.survey.read_as = ReadAs::Zone;
                notices.retain(|notice| *notice != Notice::ZoneFile);
                Ok(zone.advance()?.map(|item| self.owners.add(item, *original, &mut self.finds)).is_some())
            }
        }
    }

    fn line(&mut self, line: &Line<'_>, original: Original) {
        self.finds.line = line.number;
        let joined;
        let (text, comment) = if line.is_cut || self.carried.is_some() {
            joined = self.joined(line);
            (&joined[..], &[][..])
        } else {
            words::split_comment(line.bytes)
        };
        let starts = |include: &&str| {
            let start = line.bytes.trim_ascii_start().get(..include.len());
            start.is_some_and(|start| start.eq_ignore_ascii_case(include.as_bytes()))
        };
        if INCLUDES.iter().any(starts) {
            self.finds.unread(&"it stands for names that are not in this file: put them in its place");
        }
        let text = self.finds.decode(text, original);
        self.finds.scan(&text, Place::Line);
        if original.is_broken_utf16(&String::from_utf8_lossy(comment)) {
            self.finds.unread(&Damage::BrokenUtf16);
        }
        self.finds.scan_aside(comment);
    }

    /// A part of a long line, from the last gap of the part before it to its own last gap.
    fn joined(&mut self, line: &Line<'_>) -> Vec<u8> {
        let mut text = mem::take(&mut self.carried).unwrap_or_default();
        let gap = line.bytes.iter().rposition(|byte| b" \t,\"<|".contains(byte));
        if line.is_cut && gap.is_none() {
            self.finds.unread(&Damage::InputLength(MAX_ROW_BYTES));
        }
        let (part, rest) = line.bytes.split_at(gap.filter(|_| line.is_cut).unwrap_or(line.bytes.len()));
        text.extend(part);
        self.carried = line.is_cut.then(|| rest.into());
        text
    }

    fn cell(&mut self, cell: &Cell, has_one_column: bool, original: Original) {
        self.finds.line = cell.row.line;
        // With one column, a delimiter can only stand between names.
        if let Some(damage) = cell.damage.as_ref().filter(|_| !has_one_column) {
            self.finds.unread(damage);
        }
        let (bytes, place) = match cell.bytes() {
            Some(bytes) if cell.damage.is_none() => (bytes, Place::Cell),
            _ if has_one_column => (&cell.row.text[..], Place::Cell),
            _ => (&cell.row.text[..], Place::Line),
        };
        let text = self.finds.decode(bytes, original);
        if is_error_cell(trim(&text)) {
            return self.finds.unread(&Damage::ErrorCell);
        }
        self.finds.scan(&text, place);
        if original.is_broken_utf16(&String::from_utf8_lossy(&cell.row.text)) {
            self.finds.unread(&Damage::BrokenUtf16);
        }
        cell.others().filter(|other| other.contains(&b'.')).for_each(|other| self.finds.scan_aside(other));
    }
}
