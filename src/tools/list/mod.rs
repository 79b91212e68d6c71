//! Names from a text file, a table, a workbook or a zone file.
//!
//! A list may be UTF-8 or UTF-16, with or without a byte order mark, and its lines may end in LF,
//! CRLF or CR. It may be packed with gzip. White space around a name is not part of it. A [`List`] gives
//! its entries to be checked. A [`Vetting`] says whether each is free, going by a [`Register`]. [`Taken`] searches any
//! file for names, which can show that one is taken and never that one is free.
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
mod decoding;
mod entry;
mod format;
mod layout;
mod lines;
mod outline;
mod placed;
mod problem;
mod rows;
mod sheet;
mod table;
pub(crate) mod taken;
pub(crate) mod text;
pub(crate) mod vetting;
#[cfg(feature = "workbook")]
mod workbook;
mod zone;

pub use entry::Entry;
pub use format::FileFormat;
pub use layout::Column;
pub use outline::{Offer, Outline};
pub use problem::{ListError, MAX_RATIO, MAX_ROW_BYTES, MAX_UNPACKED_BYTES, MAX_VALUE_BYTES, Notice, Setting};
#[cfg(feature = "lgr")]
pub use taken::affected::{Affected, Change};
pub use taken::answer::{Answer, Grounds};
pub use taken::doubt::Doubt;
pub use taken::flaw::{Flaw, NoRegister};
pub use taken::register::Register;
pub use taken::search::Taken;
pub use taken::survey::{ReadAs, Survey};
pub use vetting::{Availability, Conflict, Standing, Vetting};

use std::collections::HashSet;
use std::io::Read;
use std::{fmt, mem};

use crate::text::unicode;
use container::{Container, Input};
use format::Format;
use layout::{HEAD_BYTES, Layout};
use lines::{Line, Lines};
use table::Table;
use text::{DELIMITERS, is_international};
use zone::Zone;

/// If one of the first so many lines of a list has a delimiter, we say that the file looks like a table.
const LINES_FOR_A_HINT: u64 = 20;

/// A source of [`Entry`]s.
pub struct List<'r> {
    source: Source<'r>,
    chosen: Chosen,
    latest: Line,
    kept: Vec<String>,
    notices: Vec<Notice>,
    /// Whether we have said that the file looks like a table, or never should.
    has_hinted: bool,
    loss: Loss,
}

/// What the user chose of a table.
#[derive(Clone, Copy)]
struct Chosen {
    has_a_column: bool,
    has_a_sheet: bool,
}

enum Source<'r> {
    /// Any text that is neither a table nor a zone. Only a search for taken names looks at its format.
    Lines(Lines<'r>, Format),
    Table(Table<'r>),
    /// With the owners that have been given as entries, so that none is given twice.
    Zone(Zone<'r>, HashSet<Box<str>>),
}

/// What the user says about a file. All else is worked out from its content.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The form of a file that is not a table.
    pub format: Option<FileFormat>,
    /// The file is a table, and has the names in this column. If you name no column of a workbook, the column with the
    /// most names is read.
    pub column: Option<Column>,
    /// The sheet of a workbook. If you name none, the first sheet that has names is read.
    pub sheet: Option<String>,
    /// Further columns of a table, whose cells each [`Entry`] carries along.
    pub keep: Vec<Column>,
    /// For a column that is chosen by its number, whether the table has a header. If you do not say, a first row in
    /// plain English is taken for one.
    pub has_a_header: Option<bool>,
}

/// Whether the entries so far suggest that the file was saved in a legacy encoding, which turns Indic text into `????`.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Loss {
    NoSign,
    Suspected,
    RuledOut,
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
    pub fn with(input: impl Read + 'r, options: &Options) -> Result<Self, ListError> {
        let Options { format, column, sheet, keep, has_a_header } = options;
        let mut input: Input<'r> = Box::new(input);
        let is_exact = *format == Some(FileFormat::Exact) && column.is_none();
        let container = if is_exact { Container::Text } else { container::open(&mut input)? };
        let source = match container {
            #[cfg(feature = "workbook")]
            Container::Zip => {
                Source::Table(workbook::table(input, sheet.as_deref(), column.as_ref(), keep, *has_a_header)?)
            }
            #[cfg(not(feature = "workbook"))]
            Container::Zip => return Err(ListError::Workbook),
            _ if sheet.is_some() => return Err(ListError::MissingSheet { wanted: sheet.clone(), present: Vec::new() }),
            Container::Text => {
                let mut lines = if is_exact { Lines::exact(input) } else { Lines::decode(input)? };
                match column {
                    Some(column) => Source::Table(Table::open(lines, column, keep, *has_a_header)?),
                    None if !keep.is_empty() => return Err(ListError::NothingToKeep),
                    None => {
                        let format = format::decide(&mut lines, *format)?;
                        Source::without_columns(lines, format)
                    }
                }
            }
        };
        Ok(List::new(source, options))
    }

    /// A file of taken names. It differs from [`with`](Self::with) in that the column and the sheet apply only to a
    /// file that has them. So one choice can serve several registers: a zone stays a zone, and a list stays a list.
    ///
    /// # Errors
    ///
    /// Those of [`with`](Self::with).
    pub fn register(input: impl Read + 'r, options: &Options) -> Result<Self, ListError> {
        let mut input: Input<'r> = Box::new(input);
        if let Container::Zip = container::open(&mut input)? {
            return List::with(input, options);
        }
        let mut lines = Lines::decode(input)?;
        let format = format::decide(&mut lines, options.format)?;
        let source = match &options.column {
            Some(column) if is_a_table(&mut lines, format, column)? => {
                Source::Table(Table::open(lines, column, &[], options.has_a_header)?)
            }
            _ => Source::without_columns(lines, format),
        };
        Ok(List::new(source, options))
    }

    fn new(source: Source<'r>, options: &Options) -> Self {
        let is_exact = matches!(&source, Source::Lines(lines, _) if lines.is_exact);
        let notices = match &source {
            Source::Table(table) => table.layout.notices.clone(),
            Source::Zone(..) if options.format.is_none() => vec![Notice::ZoneFile],
            _ => Vec::new(),
        };
        List {
            source,
            chosen: Chosen { has_a_column: options.column.is_some(), has_a_sheet: options.sheet.is_some() },
            latest: Line::default(),
            kept: Vec::new(),
            notices,
            has_hinted: is_exact,
            loss: if is_exact { Loss::RuledOut } else { Loss::NoSign },
        }
    }

    /// The next entry, or `None` at the end.
    ///
    /// # Errors
    ///
    /// Reading fails, a row is too long, or a zone is not all there. At the end, also that all Indic
    /// text has been lost.
    pub fn next_entry(&mut self) -> Result<Option<Entry<'_>>, ListError> {
        let next = match &mut self.source {
            Source::Lines(lines, _) => entry::next_line(lines)?,
            Source::Table(table) => entry::next_cell(table, &mut self.notices, &mut self.kept)?,
            Source::Zone(zone, given) => entry::next_owner(zone, given)?,
        };
        let Some(next) = next else {
            return match mem::replace(&mut self.loss, Loss::RuledOut) {
                Loss::Suspected => Err(ListError::LostText),
                Loss::NoSign if matches!(self.source, Source::Table(_)) => {
                    self.notices.push(Notice::NoNamesInColumn);
                    Ok(None)
                }
                _ => Ok(None),
            };
        };
        if self.loss != Loss::RuledOut && next.damage.is_none() {
            if is_international(&next.text) {
                self.loss = Loss::RuledOut;
            } else if unicode::is_lost(next.text.as_bytes()) {
                self.loss = Loss::Suspected;
            }
        }
        let may_hint = next.number <= LINES_FOR_A_HINT && !self.has_hinted && matches!(self.source, Source::Lines(..));
        if may_hint && next.text.contains(DELIMITERS) {
            self.has_hinted = true;
            self.notices.push(Notice::LooksLikeATable { line: next.number });
        }
        self.latest = next;
        Ok(Some(Entry { line: &self.latest, kept: &self.kept }))
    }

    /// The notices that have come up since the last call.
    pub fn take_notices(&mut self) -> Vec<Notice> {
        mem::take(&mut self.notices)
    }

    /// Whether the next entry may have to wait for input. That is the time to flush results.
    pub fn may_wait(&self) -> bool {
        match &self.source {
            Source::Lines(lines, _) => lines.is_exact || lines.is_drained(),
            Source::Table(table) => table.rows.may_wait(),
            Source::Zone(zone, _) => zone.lines.is_drained(),
        }
    }
}

impl<'r> Source<'r> {
    fn without_columns(lines: Lines<'r>, format: Format) -> Self {
        match format {
            Format::Zone => Source::Zone(Zone::new(lines), HashSet::new()),
            format => Source::Lines(lines, format),
        }
    }
}

/// Whether a register is a table, if the user has chosen a column for those that are.
fn is_a_table(lines: &mut Lines<'_>, format: Format, column: &Column) -> Result<bool, ListError> {
    let head = lines.head(|head| head.len() >= HEAD_BYTES)?;
    let has_the_header = matches!(column, Column::Header(_)) && Layout::of_a_text(lines, Some(column), None).is_ok();
    if format == Format::Zone {
        // The rows of a table of records look like a zone, but its header does not.
        Ok(has_the_header && !format::opens_as_a_zone(&head))
    } else {
        Ok(has_the_header || !format::is_a_plain_list(&head))
    }
}

impl fmt::Debug for List<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("List").finish_non_exhaustive()
    }
}
