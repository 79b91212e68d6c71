//! How a file of taken names was read, and what it gave.

use std::fmt;

use crate::text::prose;

/// How a file was read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ReadAs {
    /// Each line had one name and nothing else.
    #[default]
    Lines,
    /// The names were picked out of other text.
    Text,
    /// The names were picked out of one column of a table.
    Column {
        /// Its place, from 1.
        number: usize,
    },
    /// The names are the owners of a zone's records.
    Zone,
    /// The names were picked out of JSON or XML.
    Document,
    /// The names were picked out of every cell of a workbook.
    Workbook,
}

/// What a file of taken names gave. It prints as one sentence.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Survey {
    /// How it was read.
    pub read_as: ReadAs,
    /// How many different valid names it gave.
    pub names: usize,
    /// How often it gave a name beyond ASCII that no language admits. Those are not compared.
    pub not_admitted: u64,
    /// How often it gave a whole name in ASCII, to which no draft applies.
    pub ascii: u64,
    /// How many lines, rows or records could not be read.
    pub unread: u64,
    /// The first few names that are not admitted, each as a sentence with its line and its faults.
    pub skipped: Vec<String>,
}

impl fmt::Display for ReadAs {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            ReadAs::Lines => f.write_str("a list, one name a line"),
            ReadAs::Text => f.write_str("free text"),
            ReadAs::Column { number } => write!(f, "a table, column {number}"),
            ReadAs::Zone => f.write_str("a zone file"),
            ReadAs::Document => f.write_str("JSON or XML"),
            ReadAs::Workbook => f.write_str("a workbook, every cell"),
        }
    }
}

impl fmt::Display for Survey {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "read as {}: {}", self.read_as, prose::count(self.names, "name"))?;
        let others = [(self.not_admitted, "rejected"), (self.ascii, "in ASCII")];
        let others: Vec<String> =
            others.iter().filter(|(count, _)| *count > 0).map(|(count, kind)| format!("{count} {kind}")).collect();
        if !others.is_empty() {
            write!(f, ", besides {}", prose::all(others))?;
        }
        if self.unread > 0 {
            write!(f, "; {} could not be read", prose::count(self.unread, "line"))?;
        }
        Ok(())
    }
}
