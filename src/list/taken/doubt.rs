//! Why a file cannot show that a name is free.

use std::fmt;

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
    /// The file is a web page that tells of a failure, or has fewer than two whole names beyond ASCII.
    WebPage,
    /// The file is a short text that tells of a failure.
    ErrorMessage,
    /// The file has text, and it is not a list of names.
    NoList,
    /// The chosen column has text, and it is not a list of names.
    NoNamesInColumn,
    /// The file starts as JSON, and does not end as JSON.
    CutShort,
    /// A zone's own name is not in its file, and no other owner is beyond ASCII.
    NoOrigin,
    /// The file has not been read to its end yet.
    Unfinished,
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
            Doubt::Stopped { cause } => cause,
            Doubt::WebPage => {
                "the file is a web page, such as an error page, and not a list of names: fetch the list again"
            }
            Doubt::ErrorMessage => {
                "the file looks like an error message, and is not a list of names: fetch the list again"
            }
            Doubt::NoList => "the file has text, but is not a list of names",
            Doubt::NoNamesInColumn => "the chosen column has text, but is not a list of names: choose another",
            Doubt::CutShort => "the file starts as JSON and breaks off: fetch the list again",
            Doubt::NoOrigin => "the zone file does not say which zone it is: put an $ORIGIN line at its top",
            Doubt::Unfinished => "the file has not been read to its end",
        })
    }
}

impl std::error::Error for Doubt {}
