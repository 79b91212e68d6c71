//! Why a name that a search did not find may be taken all the same.

use crate::text::unicode::Visible;

/// Why "no collision" cannot be said. It prints as the cause and the cure.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Doubt {
    /// A line, row or record could not be read, or stands for names that are elsewhere.
    #[error("line {line} could not be read: {cause}")]
    Unread {
        /// The first such line.
        line: u64,
        /// Why.
        cause: String,
    },
    /// Reading stopped before the end, or passed over a part of the file.
    #[error("{cause}")]
    Stopped {
        /// The line, and why.
        cause: String,
    },
    /// The file is a web page. Nothing in one shows that it has all the names.
    #[error("the file is a web page, and may be an error page or a part of the list: fetch the list as text")]
    WebPage,
    /// The file is JSON or XML that tells of a failure.
    #[error("the file looks like an error message, and is not a list of names: fetch the list again")]
    ErrorMessage,
    /// The file has text, and it is not a list of names.
    #[error("the file has text, but is not a list of names")]
    NoList,
    /// The chosen column has text, and it is not a list of names.
    #[error("the chosen column has text, but is not a list of names: choose another")]
    NoNamesInColumn,
    /// The file is JSON or XML, and breaks off.
    #[error("the document breaks off: fetch the list again")]
    CutShort,
    /// A zone's own name is not in its file, and no other owner is beyond ASCII.
    #[error("the zone file does not say which zone it is: put an $ORIGIN line at its top")]
    NoOrigin,
    /// The file has not been read to its end yet.
    #[error("the file has not been read to its end")]
    Unfinished,
    /// The file says that it is one part of more, as a page of an API's answer does.
    #[error(
        "its field {} is \"{}\", so it may be one part of more: fetch the whole list",
        Visible(field),
        Visible(value)
    )]
    #[non_exhaustive]
    Part {
        /// The field that says so.
        field: String,
        /// Its value.
        value: String,
    },
    /// The file has the name or a variant outside a comment, but not where its taken names are.
    #[error("line {line} has {}, though not among the taken names: look at that line", Visible(name))]
    #[non_exhaustive]
    Seen {
        /// The first such line.
        line: u64,
        /// What the file has.
        name: String,
    },
}

impl Doubt {
    /// Whether the file is a list of names, and only a part of it is missing.
    pub fn is_of_a_part(&self) -> bool {
        !matches!(self, Doubt::WebPage | Doubt::ErrorMessage | Doubt::NoList | Doubt::NoNamesInColumn)
    }
}
