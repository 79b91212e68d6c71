//! Why a file cannot show that a name is free.

use std::fmt;

use crate::text::unicode::Visible;

/// Why "no collision" cannot be said. It prints as the cause and the cure.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Doubt {
    /// A line, row or record could not be read, or stands for names that are elsewhere.
    Unread {
        /// The first such line.
        line: u64,
        /// Why.
        cause: String,
    },
    /// Reading stopped before the end, or passed over a part of the file.
    Stopped {
        /// Why.
        cause: String,
    },
    /// The file is a web page. Nothing in one shows that it has all the names.
    WebPage,
    /// The file is JSON or XML that tells of a failure.
    ErrorMessage,
    /// The file has text, and it is not a list of names.
    NoList,
    /// The chosen column has text, and it is not a list of names.
    NoNamesInColumn,
    /// The file is JSON or XML, and breaks off.
    CutShort,
    /// A zone's own name is not in its file, and no other owner is beyond ASCII.
    NoOrigin,
    /// The file has not been read to its end yet.
    Unfinished,
    /// The file says that it is one part of more, as a page of an API's answer does.
    #[non_exhaustive]
    Part {
        /// The field that says so.
        field: String,
        /// Its value.
        value: String,
    },
    /// The file has the name or a variant outside a comment, but not where its taken names are.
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

impl fmt::Display for Doubt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Doubt::Unread { line, cause } => return write!(f, "line {line} could not be read: {cause}"),
            Doubt::Part { field, value } => {
                let (field, value) = (Visible(field), Visible(value));
                return write!(
                    f,
                    "its field {field} is \"{value}\", so the file is one part of more: fetch the whole list"
                );
            }
            Doubt::Seen { line, name } => {
                return write!(
                    f,
                    "line {line} has {}, though not among the taken names: look at that line",
                    Visible(name)
                );
            }
            Doubt::Stopped { cause } => cause,
            Doubt::WebPage => {
                "the file is a web page, and may be an error page or a part of the list: fetch the list as text"
            }
            Doubt::ErrorMessage => {
                "the file looks like an error message, and is not a list of names: fetch the list again"
            }
            Doubt::NoList => "the file has text, but is not a list of names",
            Doubt::NoNamesInColumn => "the chosen column has text, but is not a list of names: choose another",
            Doubt::CutShort => "the document breaks off: fetch the list again",
            Doubt::NoOrigin => "the zone file does not say which zone it is: put an $ORIGIN line at its top",
            Doubt::Unfinished => "the file has not been read to its end",
        })
    }
}

impl std::error::Error for Doubt {}
