//! What speaks against a file of taken names, and on which line.

use std::fmt;

use super::doubt::Doubt;
use crate::text::unicode::Visible;
use crate::tools::list::problem::{Damage, ListError, Setting};

/// Something on one line that speaks against a file. It prints as the line, the cause and the cure.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Flaw {
    pub(super) line: u64,
    pub(super) kind: Kind,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// The file lacks a register's grammar. It can still be searched without a doubt.
    Misfit(Misfit),
    Unread(Unread),
    /// Reading stopped here, or passed over a part of the file. The text is that of a [`ListError`].
    Stopped(String),
    RepeatedHeader,
    /// The file as a whole is no list, or is only a part of one.
    OfTheFile(Doubt),
    /// The file has this name, though not among its taken names.
    Seen(String),
}

/// How a file departs from a register's grammar.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum Misfit {
    #[error("the file is JSON, XML or a web page: take the names out of it, and {}", Cure::OneName)]
    Document,
    #[error("the file is a workbook: choose the column of the names")]
    NoColumn,
    #[error("the sheet \"{}\" has names too: save each sheet as CSV, or choose one", Visible(.0))]
    SecondSheet(String),
    #[error("{0}")]
    Damaged(Damage),
    #[error("a name stands above the header: move it down")]
    NameAboveTheHeader,
    #[error("{}: fill it in, or remove the row", Damage::EmptyCell)]
    EmptyCell,
    #[error("\"{}\" is not one name: {cure}", Visible(text))]
    NotOneName { text: String, cure: Cure },
    #[error("the file has no name, as after a failed export: fetch it again")]
    NoName,
    #[error("the file has no whole name and no valid label, as after a failed export: fetch it again")]
    CoversNothing,
    #[error("the chosen column has no whole name and no valid label: choose the column of the names")]
    ColumnCoversNothing,
}

/// What to do about a line or a cell that is not one name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum Cure {
    #[error("if the file is a table, choose its column")]
    Column,
    #[error("give one name on each line. If this line is a header, choose it as the column")]
    Header,
    #[error("export the names without a frame or a footer, as `psql -At` does")]
    Frame,
    #[error("a label with xn-- does not decode: mend it")]
    ALabel,
    #[error("give one name in each cell of the column")]
    Cell,
    #[error("give one name on each line, or a zone file, or a table with its column")]
    OneName,
}

/// Why a line, a row or a record may hide a name.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum Unread {
    #[error("{0}")]
    Damaged(Damage),
    #[error(
        "it has no name, link, or line of a hosts file or a filter list: put # and a space before a remark, or choose \
         the column of the names"
    )]
    NoName,
    #[error("it is not a row of the table, and may say that rows are missing: put # before a remark")]
    NoRow,
    #[error("it stands for names that are not in this file: put them in its place")]
    NamesElsewhere,
    #[error("it ends in =, as a line of quoted-printable or Base64 does: decode the text first")]
    SoftLineEnd,
    #[error("the file ends inside quotation marks, as if it had been cut off")]
    OpenQuotes,
    #[error("it has a zero byte, so it is not text, or is UTF-16 within a file in UTF-8")]
    ZeroByte,
    #[error("it is UTF-8 that was read in another code page: export the original again as UTF-8")]
    Misread,
    #[error("it has code points written as U+: give the names as text")]
    CodePoints,
    #[error("it has a word with xn-- that does not decode to a label: mend or remove it")]
    BrokenALabel,
    #[error("it has a name that ends in an ellipsis: export the names in full")]
    Shortened,
    #[error("it is text in Base64: decode it first")]
    Base64,
    #[error("it is not well-formed JSON")]
    BrokenJson,
    #[error("it is not well-formed XML")]
    BrokenXml,
    #[error("it has an entity, which is not followed")]
    Entity,
    #[error("it is text outside the XML document")]
    OutsideTheDocument,
}

/// Why a file is no [`Register`](crate::list::Register). It prints as the line, the cause and the cure.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {cause}")]
#[non_exhaustive]
pub struct NoRegister {
    /// The first line that shows it, from 1.
    pub line: u64,
    /// What is wrong there, and what to do.
    pub cause: String,
    /// The setting that `cause` asks the user to choose, if any.
    pub setting: Option<Setting>,
}

impl Flaw {
    /// `line` is used if the error names no line of its own.
    pub(super) fn of_an_error(error: &ListError, line: u64) -> Self {
        Flaw { line: error.line().unwrap_or(line), kind: Kind::Stopped(error.cause()) }
    }

    /// The line, from 1.
    pub fn line(&self) -> u64 {
        self.line
    }

    /// What is wrong and what to do, without the line.
    pub fn cause(&self) -> String {
        match &self.kind {
            Kind::Misfit(misfit) => misfit.to_string(),
            Kind::Unread(unread) => format!("the line could not be read: {unread}"),
            Kind::Stopped(cause) => cause.clone(),
            Kind::RepeatedHeader => "several columns have that header: choose one by its number".into(),
            Kind::OfTheFile(doubt) => doubt.to_string(),
            Kind::Seen(name) => {
                format!("the line has {}, though not among the taken names: look at that line", Visible(name))
            }
        }
    }

    /// The setting that the [cause](Self::cause) asks the user to choose, if any.
    pub fn setting(&self) -> Option<Setting> {
        match self.kind {
            Kind::Misfit(Misfit::NoColumn | Misfit::ColumnCoversNothing)
            | Kind::Misfit(Misfit::NotOneName { cure: Cure::Column | Cure::Header, .. })
            | Kind::Unread(Unread::NoName)
            | Kind::RepeatedHeader
            | Kind::OfTheFile(Doubt::NoNamesInColumn) => Some(Setting::Column),
            Kind::Misfit(Misfit::SecondSheet(_)) => Some(Setting::Sheet),
            _ => None,
        }
    }

    /// There is none if the flaw only shows that the file is no register.
    pub(super) fn doubt(&self) -> Option<Doubt> {
        match &self.kind {
            Kind::Misfit(_) => None,
            Kind::Unread(unread) => Some(Doubt::Unread { line: self.line, cause: unread.to_string() }),
            Kind::Stopped(_) | Kind::RepeatedHeader => Some(Doubt::Stopped { cause: self.to_string() }),
            Kind::OfTheFile(doubt) => Some(doubt.clone()),
            Kind::Seen(name) => Some(Doubt::Seen { line: self.line, name: name.clone() }),
        }
    }
}

impl fmt::Display for Flaw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}: {}", self.line, self.cause())
    }
}

impl From<&Flaw> for NoRegister {
    fn from(flaw: &Flaw) -> Self {
        NoRegister { line: flaw.line, cause: flaw.cause(), setting: flaw.setting() }
    }
}
