//! What cannot be read in a file or in one of its entries, and what was read in a way that the user should know of.

use std::{fmt, io};

use crate::table::clause::Clause;
use crate::table::rule::Rule;
use crate::text::prose;
use crate::text::span::Span;
use crate::text::unicode::Visible;
use crate::tools::name::fault::NameFault;
use crate::violation::Violation;
use crate::violation::fault::Fault;

/// The most bytes in one row of a table, with all its cells.
pub const MAX_ROW_BYTES: usize = 1 << 20;

/// The most bytes in one string of JSON, or in one text or tag of XML.
pub const MAX_VALUE_BYTES: usize = 16 << 20;

/// The most bytes that a workbook may unpack to. A gzip file may unpack to more, if it keeps to [`MAX_RATIO`].
pub const MAX_UNPACKED_BYTES: u64 = 512 << 20;

/// Beyond [`MAX_UNPACKED_BYTES`], a gzip file may unpack to this many times its size.
pub const MAX_RATIO: u64 = 100;

/// The most bytes that are passed over in search of a line's end.
pub(super) const MAX_SKIPPED_BYTES: usize = 256 << 20;

/// What a user can choose about a file.
///
/// No message of the library names a flag or a field of a form. A message that asks for a setting ends in words such
/// as "choose the column of the names". Your program can then add how, as the command adds "with --column".
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Setting {
    /// The [column](super::Options::column) of the names.
    Column,
    /// The [sheet](super::Options::sheet) of a workbook.
    Sheet,
}

/// Why a list cannot be read. Each message names the cause and the cure.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ListError {
    /// Reading failed.
    #[error(transparent)]
    Io(#[from] io::Error),
    /// The file is a workbook that cannot be read. Without the feature `workbook`, none can.
    #[error("{}: save the sheet as \"CSV UTF-8\"", if cfg!(feature = "workbook") {
        "this workbook is damaged, or of a kind that is not read"
    } else {
        "the file is a workbook or an archive, which this program does not read"
    })]
    Workbook,
    /// The file is of another kind that is not read.
    #[error("the file is {0}: give the names as plain text in UTF-8 or UTF-16")]
    NotText(&'static str),
    /// The column is given as zero or as nothing.
    #[error("a column is a header, or a number from 1")]
    UnnamedColumn,
    /// The table has no such column.
    #[error("there is no column \"{}\"; {}", Visible(wanted), columns(present))]
    #[non_exhaustive]
    MissingColumn {
        /// The header or number that was asked for.
        wanted: String,
        /// The cells of the row that looks like the header.
        present: Vec<String>,
    },
    /// A quoted cell of the header never ends, so the columns cannot be told apart.
    #[error("line {line}: {}", self.cause())]
    #[non_exhaustive]
    UnclosedQuote {
        /// Where the row starts.
        line: u64,
    },
    /// A line of a table is over [`MAX_ROW_BYTES`].
    #[error("line {line}: {}", self.cause())]
    #[non_exhaustive]
    RowLength {
        /// Where the row starts.
        line: u64,
    },
    /// No name has Indic text, and some have question marks in its place.
    #[error(
        "the Indic text has become question marks (????), as when a file is saved in a legacy encoding: \
         save the original again as UTF-8 (\"CSV UTF-8\" in a spreadsheet)"
    )]
    LostText,
    /// A zone file has `$INCLUDE`, `$GENERATE` or another directive that stands for further records.
    #[error("line {line}: {}", self.cause())]
    #[non_exhaustive]
    Directive {
        /// Its line.
        line: u64,
        /// Its name, with the `$`.
        directive: String,
    },
    /// `dig` says that it failed, its transfer does not stand between two SOA records, or a zone has a third.
    #[error("line {line}: {}", self.cause())]
    #[non_exhaustive]
    FailedTransfer {
        /// Where that shows.
        line: u64,
    },
    /// A zone's `$ORIGIN` is longer than a name can be.
    #[error("line {line}: {}", self.cause())]
    #[non_exhaustive]
    OriginLength {
        /// Its line.
        line: u64,
    },
    /// The file is an archive, a document or a binary zone.
    #[error("the file is {kind}: {cure}")]
    #[non_exhaustive]
    OtherKind {
        /// What it is.
        kind: &'static str,
        /// What to do.
        cure: &'static str,
    },
    /// The file is past [`MAX_UNPACKED_BYTES`].
    #[error("the file unpacks to more than the limit of {} MiB: if you trust it, give it as plain text", MAX_UNPACKED_BYTES >> 20)]
    Unpacked,
    /// The file has no such sheet with anything in it.
    #[error("there is no sheet {}with any text{}", quoted(wanted.as_deref()), sheets("; choose from", present))]
    #[non_exhaustive]
    MissingSheet {
        /// The name that was asked for.
        wanted: Option<String>,
        /// The sheets that have text. There are none if the file is no workbook.
        present: Vec<String>,
    },
    /// A column is to be kept, and the file is not read as a table.
    #[error("only a table has further columns: also choose the column of the names")]
    NothingToKeep,
    /// A value of JSON or XML is over [`MAX_VALUE_BYTES`].
    #[error("a string or a text is over the limit of {} MiB: give the names as a list", MAX_VALUE_BYTES >> 20)]
    ValueLength,
    /// A line goes on for so long that its end is no longer looked for.
    #[error("line {line}: {}", self.cause())]
    #[non_exhaustive]
    EndlessLine {
        /// That line.
        line: u64,
    },
}

impl ListError {
    /// The setting that the message asks the user to choose, if any.
    pub fn setting(&self) -> Option<Setting> {
        matches!(self, ListError::NothingToKeep).then_some(Setting::Column)
    }

    pub(super) fn line(&self) -> Option<u64> {
        match *self {
            ListError::UnclosedQuote { line }
            | ListError::RowLength { line }
            | ListError::Directive { line, .. }
            | ListError::FailedTransfer { line }
            | ListError::OriginLength { line }
            | ListError::EndlessLine { line } => Some(line),
            _ => None,
        }
    }

    /// The message without its line.
    pub(super) fn cause(&self) -> String {
        match self {
            ListError::UnclosedQuote { .. } => "a quoted cell is never closed: add the missing quotation mark".into(),
            ListError::RowLength { .. } => format!("the row is over the limit of {MAX_ROW_BYTES} bytes: shorten it"),
            ListError::Directive { directive, .. } => format!(
                "{} is not followed, so its names are missing: write the zone out in full, as `named-compilezone` does",
                Visible(directive)
            ),
            ListError::FailedTransfer { .. } => {
                "the transfer failed, was cut short or has only changes: fetch the whole zone again".into()
            }
            ListError::OriginLength { .. } => {
                "the origin is longer than a name can be: an $ORIGIN without a last dot adds to the one before".into()
            }
            ListError::EndlessLine { .. } => {
                format!("the line has no end within {} MiB: give one name on each line", MAX_SKIPPED_BYTES >> 20)
            }
            without_a_line => without_a_line.to_string(),
        }
    }
}

/// The name in quotation marks and a space, or nothing.
fn quoted(name: Option<&str>) -> String {
    name.map(|name| format!("\"{}\" ", Visible(name))).unwrap_or_default()
}

fn sheets(start: &str, names: &[String]) -> String {
    let listed = prose::joined(names.iter().take(50).map(|name| format!("\"{}\"", Visible(name))), ", ");
    if names.is_empty() { String::new() } else { format!("{start} {listed}") }
}

fn columns(present: &[String]) -> String {
    const SHOWN: usize = 50;
    if present.is_empty() {
        return "the file has no rows, no header, or is not read as a table".into();
    }
    let listed = present.iter().take(SHOWN).zip(1..).map(|(header, number)| {
        let start: String = header.chars().take(SHOWN).collect();
        format!("{number} \"{}\"", Visible(&start))
    });
    let more = if present.len() > SHOWN { ", …" } else { "" };
    format!("choose by header or number from: {}{more}", listed.collect::<Vec<_>>().join(", "))
}

/// Something about how a list is being read. It prints as a sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notice {
    /// A list of lines has a comma, a semicolon or a tab.
    LooksLikeATable {
        /// The first such line.
        line: u64,
    },
    /// A row was taken for a title or a header, and not checked.
    Heading {
        /// Its line.
        line: u64,
    },
    /// A quoted cell runs over lines that look like rows, as after a stray quotation mark.
    RowsInACell {
        /// Where the row starts.
        line: u64,
    },
    /// Several columns have the header.
    RepeatedHeader {
        /// The one that is read, from 1.
        column: usize,
    },
    /// A line of a table was taken for a comment, and not checked.
    Comment {
        /// Its line.
        line: u64,
    },
    /// No entry of a table was beyond ASCII. The drafts admit a label of digits, so numbers and dates pass.
    NoNamesInColumn,
    /// The file was recognised as a zone file.
    ZoneFile,
    /// One column of one sheet of a workbook is read.
    #[non_exhaustive]
    Sheet {
        /// The sheet's name.
        name: String,
        /// The column, from 1.
        column: usize,
        /// The other sheets that have text.
        others: Vec<String>,
    },
}

impl Notice {
    /// The setting that the sentence asks the user to choose, if any.
    pub fn setting(&self) -> Option<Setting> {
        match self {
            Notice::LooksLikeATable { .. } => Some(Setting::Column),
            Notice::Sheet { others, .. } if !others.is_empty() => Some(Setting::Sheet),
            _ => None,
        }
    }
}

impl fmt::Display for Notice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Notice::LooksLikeATable { line } => write!(
                f,
                "line {line} looks like a row of a table, and each line is being read as one name: \
                 choose a column"
            ),
            Notice::Heading { line } => write!(f, "line {line} is taken as a title or header, and not checked"),
            Notice::RowsInACell { line } => write!(
                f,
                "line {line} has a quoted cell that runs on over lines which look like rows, and those are not checked: \
                 if its quotation mark is a stray one, remove it"
            ),
            Notice::RepeatedHeader { column } => write!(f, "several columns have that header: reading column {column}"),
            Notice::Comment { line } => write!(f, "line {line} is taken as a comment, and not checked"),
            Notice::NoNamesInColumn => f.write_str("warning: the chosen column gave no name beyond ASCII"),
            Notice::ZoneFile => f.write_str("read as a zone file, each owner once"),
            Notice::Sheet { name, column, others } => {
                write!(
                    f,
                    "reading column {column} of the sheet \"{}\"{}",
                    Visible(name),
                    sheets("; you can also choose", others)
                )
            }
        }
    }
}

/// Why one line, row or record gives no name that can be checked.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum Damage {
    #[error("{}", Fault::InputLength(*.0))]
    InputLength(usize),
    #[error("{}", NameFault::Encoding)]
    Encoding,
    #[error("{}", NameFault::LostText)]
    LostText,
    #[error("the row has no name in the chosen column")]
    EmptyCell,
    #[error("the cell holds a spreadsheet's error value in place of a name: mend its formula")]
    ErrorCell,
    #[error(
        "the row has {cells} cells and the table has {width}: put quotation marks around a cell that has the delimiter in it"
    )]
    ExtraCells { cells: usize, width: usize },
    #[error("a quoted cell is never closed: add the missing quotation mark, or remove the stray one")]
    UnclosedCell,
    #[error("the row's name is in column {column}, as after a delimiter too many or too few: mend the row")]
    ShiftedRow { column: usize },
    #[error("a quoted cell runs on over lines that are rows themselves: remove the stray quotation marks")]
    JoinedRows,
    #[error("the file ends in the middle of this line, as if it had been cut off: fetch it again, or end the line")]
    CutRow,
    #[error("the line is not a record or a directive of a zone file")]
    NoRecord,
    #[error("the record has a {0} that is never closed")]
    UnclosedRecord(&'static str),
    #[error(
        "the text is not valid UTF-16, as when a file is cut short or added to in another encoding: save the original again as UTF-8"
    )]
    BrokenUtf16,
}

impl Damage {
    /// The violation for an entry with this text.
    pub(super) fn of(&self, text: &str) -> Violation {
        let (rule, clause) = match self {
            Damage::InputLength(limit) => return Violation::of_a_whole_label(Fault::InputLength(*limit), text),
            Damage::Encoding => return NameFault::Encoding.at(Span::whole(text)),
            Damage::LostText => return NameFault::LostText.at(Span::whole(text)),
            Damage::EmptyCell => (Rule::EmptyCell, Clause::new("rfc1034", "3.1")),
            Damage::ErrorCell => (Rule::ErrorCell, Clause::new("rfc1034", "3.1")),
            Damage::ExtraCells { .. }
            | Damage::UnclosedCell
            | Damage::ShiftedRow { .. }
            | Damage::JoinedRows
            | Damage::CutRow => (Rule::DamagedRow, Clause::new("rfc4180", "2")),
            Damage::NoRecord | Damage::UnclosedRecord(_) => (Rule::DamagedRecord, Clause::new("rfc1035", "5.1")),
            Damage::BrokenUtf16 => (Rule::Encoding, Clause::new("rfc2781", "2.2")),
        };
        Violation::worded(rule, clause, self.to_string(), Span::whole(text))
    }
}
