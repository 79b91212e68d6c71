//! Names from a text file, a table, a workbook or a zone file.
//!
//! A list may be UTF-8 or UTF-16, with or without a byte order mark, and its lines may end in LF,
//! CRLF or CR. It may be packed with gzip. White space around a name is not part of it. A [`List`] gives
//! its entries to be checked, and [`Taken`] finds every name in it, for collisions.
//!
//! ```
//! use bharat_idn::Checker;
//! use bharat_idn::list::List;
//!
//! let sheet = "Applications\nOwner;Domain\nNIC;सरकार.भारत\n";
//! let mut list = List::table(sheet.as_bytes(), &"domain".parse()?)?;
//! let checker = Checker::new();
//! while let Some(entry) = list.next_entry()? {
//!     let verdict = entry.check(&checker);
//!     assert_eq!((verdict.line(), verdict.is_valid()), (Some(3), true));
//! }
//! # Ok::<(), bharat_idn::list::ListError>(())
//! ```

mod container;
mod damage;
mod decoding;
mod format;
mod layout;
mod lines;
mod problem;
mod rows;
mod table;
pub(crate) mod taken;
mod text;
mod words;
#[cfg(feature = "workbook")]
mod workbook;
mod zone;

pub use format::FileFormat;
pub use layout::Column;
pub use lines::MAX_ROW_BYTES;
pub use problem::{ListError, MAX_RATIO, MAX_UNPACKED_BYTES, Notice};
pub use taken::Taken;
pub use taken::answer::Answer;
pub use taken::doubt::Doubt;
pub use taken::survey::{ReadAs, Survey};

use std::collections::HashSet;
use std::io::Read;
use std::{fmt, mem};

use crate::name::checker::Checker;
use crate::name::collision::without_services;
use crate::name::verdict::Verdict;
use crate::text::dns::{self, MAX_INPUT_BYTES};
use crate::text::unicode;
use container::Container;
use damage::Damage;
use decoding::Original;
use format::Format;
use lines::{Input, Lines};
use table::Table;
use text::{is_blank, is_error_cell, is_international, without_comment};
use zone::{Content, Zone};

/// How far into a list of lines a delimiter is taken as a sign of a table.
const LINES_FOR_A_HINT: u64 = 20;

/// A source of [`Entry`]s.
pub struct List<'r> {
    source: Source<'r>,
    original: Original,
    /// Whether the user chose a column or a sheet.
    is_narrowed: bool,
    /// The name of the latest entry.
    name: String,
    notices: Vec<Notice>,
    has_hinted: bool,
    loss: Loss,
}

enum Source<'r> {
    /// `check` reads every other format by lines too.
    Lines(Lines<'r>, Format),
    Table(Box<Table<'r>>),
    /// With the owners that have been given.
    Zone(Box<Zone<'r>>, HashSet<Box<str>>),
}

impl<'r> Source<'r> {
    fn new(input: Input<'r>, format: Format) -> Self {
        match format {
            Format::Zone => Source::Zone(Zone::new(Lines::new(input)).into(), HashSet::new()),
            _ => Source::Lines(Lines::new(input), format),
        }
    }
}

/// What the user says about a file. All else is worked out from its content.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The form of a file that is not a table.
    pub format: Option<FileFormat>,
    /// The file is a table, and has the names in this column. In a workbook, it is else the one with the most names.
    pub column: Option<Column>,
    /// The sheet of a workbook. It is else the first that has the names.
    pub sheet: Option<String>,
}

/// What the entries so far say about a save in a legacy encoding.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Loss {
    NoSign,
    Suspected,
    RuledOut,
}

/// One line, row or owner that should hold a name.
#[derive(Clone, Debug)]
pub struct Entry<'l> {
    line: u64,
    name: &'l str,
    fault: Option<Damage>,
}

impl<'l> Entry<'l> {
    /// The line, from 1. For a row of several lines or an owner of several records, it is the first.
    pub fn line(&self) -> u64 {
        self.line
    }

    /// The name, unless the entry is too long, empty, damaged or wrongly encoded.
    pub fn name(&self) -> Option<&'l str> {
        self.fault.is_none().then_some(self.name)
    }

    /// The verdict, with the line. An entry that has no name is rejected, and says why.
    pub fn check(self, checker: &'l Checker<'l>) -> Verdict<'l> {
        match self.fault {
            None => checker.check(self.name),
            Some(fault) => checker.refuse(self.name.into(), fault.of(self.name)),
        }
        .on_line(self.line)
    }
}

impl<'r> List<'r> {
    /// One name a line. Blank lines are passed over, and so is a `#` with the rest of its line if
    /// it starts the line or follows white space.
    ///
    /// # Errors
    ///
    /// The input cannot be read, or is not text.
    pub fn lines(input: impl Read + 'r) -> Result<Self, ListError> {
        List::open(input, Some(FileFormat::Lines))
    }

    /// [Lines](List::lines) or a zone file. Without a `format`, the first lines decide.
    ///
    /// A zone file gives each owner once, without a trailing dot. A wildcard or a service label such
    /// as `_dmarc` gives the name that it stands under.
    ///
    /// ```
    /// use bharat_idn::list::List;
    ///
    /// let mut zone = List::open("$ORIGIN भारत.\nपता NS a.example.\n_dmarc.पता TXT x\n".as_bytes(), None)?;
    /// assert_eq!(zone.next_entry()?.and_then(|entry| entry.name()), Some("पता.भारत"));
    /// assert!(zone.next_entry()?.is_none());
    /// # Ok::<(), bharat_idn::list::ListError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// The input cannot be read, or is not text.
    pub fn open(input: impl Read + 'r, format: Option<FileFormat>) -> Result<Self, ListError> {
        List::with(input, &Options { format, ..Options::default() })
    }

    /// One column of a table whose cells are set apart by commas, semicolons or tabs.
    ///
    /// # Errors
    ///
    /// The input cannot be read, is not text, or has no such column.
    pub fn table(input: impl Read + 'r, column: &Column) -> Result<Self, ListError> {
        List::with(input, &Options { column: Some(column.clone()), ..Options::default() })
    }

    /// Any of those, or a workbook. The file's container, encoding and format are decided here, once.
    ///
    /// # Errors
    ///
    /// The input cannot be read, is of a kind that is not read, or has no such sheet or column.
    pub fn with(input: impl Read + 'r, Options { format, column, sheet }: &Options) -> Result<Self, ListError> {
        let (source, original) = match container::open(Box::new(input))? {
            #[cfg(feature = "workbook")]
            Container::Package(input) => {
                let table = Table::in_a_workbook(workbook::sheets(input)?, sheet.as_deref(), column.as_ref())?;
                (Source::Table(table.into()), Original::Utf8)
            }
            #[cfg(not(feature = "workbook"))]
            Container::Package(_) => return Err(ListError::Workbook),
            Container::Text(_) if sheet.is_some() => {
                return Err(ListError::MissingSheet { wanted: sheet.clone(), present: Vec::new() });
            }
            Container::Text(input) => {
                let (mut input, original) = decoding::to_utf8(input)?;
                let source = match (column, format) {
                    (Some(column), _) => Source::Table(Table::new(input, column)?.into()),
                    (_, Some(FileFormat::Lines)) => Source::new(input, Format::Lines),
                    (_, Some(FileFormat::Zone)) => Source::new(input, Format::Zone),
                    (_, None) => format::guess(&mut input).map(|format| Source::new(input, format))?,
                };
                (source, original)
            }
        };
        let notices = match &source {
            Source::Table(table) => table.layout.notices.clone(),
            Source::Zone(..) if format.is_none() => vec![Notice::ZoneFile],
            _ => Vec::new(),
        };
        let is_narrowed = column.is_some() || sheet.is_some();
        Ok(List { source, original, is_narrowed, name: String::new(), notices, has_hinted: false, loss: Loss::NoSign })
    }

    /// The next entry, or `None` at the end.
    ///
    /// # Errors
    ///
    /// Reading fails, a row is too long, or a zone is not all there. At the end, also that all Indic
    /// text has been lost.
    pub fn next_entry(&mut self) -> Result<Option<Entry<'_>>, ListError> {
        let Some(Place { line, fault }) = self.advance()? else {
            return match mem::replace(&mut self.loss, Loss::RuledOut) {
                Loss::Suspected => Err(ListError::LostText),
                Loss::NoSign if matches!(self.source, Source::Table(_)) => {
                    self.notices.push(Notice::NoNamesInColumn);
                    Ok(None)
                }
                _ => Ok(None),
            };
        };
        if self.loss != Loss::RuledOut && fault.is_none() {
            if is_international(&self.name) {
                self.loss = Loss::RuledOut;
            } else if unicode::is_lost(self.name.as_bytes()) {
                self.loss = Loss::Suspected;
            }
        }
        let may_hint = line <= LINES_FOR_A_HINT && !self.has_hinted && matches!(self.source, Source::Lines(..));
        if may_hint && text::has_delimiter(self.name.as_bytes()) {
            self.has_hinted = true;
            self.notices.push(Notice::LooksLikeATable { line });
        }
        Ok(Some(Entry { line, name: &self.name, fault }))
    }

    /// The notices that have come up since the last call.
    pub fn take_notices(&mut self) -> Vec<Notice> {
        mem::take(&mut self.notices)
    }

    /// Whether the next entry may have to wait for input. That is the time to flush results.
    pub fn may_wait(&self) -> bool {
        match &self.source {
            Source::Lines(lines, _) => lines.is_drained(),
            Source::Table(table) => table.rows.is_drained(),
            Source::Zone(zone, _) => zone.is_drained(),
        }
    }

    fn advance(&mut self) -> Result<Option<Place>, ListError> {
        let List { source, original, name, notices, .. } = self;
        let load = |name: &mut String, bytes: &[u8]| text::load(name, bytes, bytes.len() > MAX_INPUT_BYTES, *original);
        match source {
            Source::Lines(lines, _) => {
                while let Some(line) = lines.next_line(MAX_INPUT_BYTES)? {
                    let text = without_comment(line.bytes);
                    let is_cut = line.is_cut && (text.len() == line.bytes.len() || !is_blank(text));
                    let fault = text::load(name, text, is_cut, *original);
                    if fault.is_some() || !name.is_empty() {
                        return Ok(Some(Place { line: line.number, fault }));
                    }
                }
                Ok(None)
            }
            Source::Table(table) => Ok(table.advance(notices)?.map(|(row, damage)| {
                let cell = row.cells.get(table.layout.column).map_or(&[][..], |cell| cell);
                let unloaded = load(name, if damage.is_some() { &row.text } else { cell });
                let fault = damage.or(unloaded).or_else(|| name.is_empty().then_some(Damage::EmptyCell));
                Place { line: row.line, fault: fault.or_else(|| is_error_cell(name).then_some(Damage::ErrorCell)) }
            })),
            Source::Zone(zone, given) => {
                while let Some(content) = zone.advance()? {
                    let fault = match content {
                        Content::Record(_) => {
                            let fault = load(name, without_services(&zone.owner().name).as_bytes());
                            if name.is_empty() || !given.insert(one_spelling(name)) {
                                continue;
                            }
                            fault.or(name.contains(char::REPLACEMENT_CHARACTER).then_some(Damage::Encoding))
                        }
                        Content::Comment | Content::Other => continue,
                        Content::Unreadable(fault) => load(name, &zone.text).or(Some(fault)),
                        Content::Missing(error) => return Err(error),
                    };
                    return Ok(Some(Place { line: zone.line, fault }));
                }
                Ok(None)
            }
        }
    }
}

/// What the forms of one owner have in common.
fn one_spelling(name: &str) -> Box<str> {
    let encoded = |label: &str| dns::encode(&dns::to_nfc(label)).unwrap_or_else(|| label.into());
    name.to_ascii_lowercase().split('.').map(encoded).collect::<Vec<_>>().join(".").into()
}

struct Place {
    line: u64,
    fault: Option<Damage>,
}

impl fmt::Debug for List<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("List").finish_non_exhaustive()
    }
}
