//! How a file is to be read: what the person chose, and what its start shows.

use std::io::Read;

use bharat_idn::list::{Column, FileFormat, List, ListError, Options, Outline};
use serde::{Deserialize, Serialize};

/// `--file-format`, `--sheet` and `--column`.
#[derive(Deserialize)]
pub(crate) struct Layout {
    kind: Kind,
    sheet: Option<String>,
    column: Option<String>,
}

#[derive(Deserialize, PartialEq, Eq)]
#[serde(rename_all = "lowercase")]
enum Kind {
    Guess,
    Lines,
    Zone,
    Column,
}

/// What the page offers for a table.
#[derive(Serialize)]
pub(super) struct Choices {
    sheets: Vec<String>,
    columns: Vec<Choice>,
    /// The one that is read.
    column: String,
}

#[derive(Serialize)]
struct Choice {
    value: String,
    caption: String,
}

/// A layout with nothing left open.
pub(super) struct Settled {
    options: Options,
    pub(super) choices: Option<Choices>,
}

impl Layout {
    pub(super) fn settle(&self, bytes: &[u8]) -> Result<Settled, ListError> {
        let mut options = Options::default();
        options.sheet.clone_from(&self.sheet);
        let outline = match self.kind {
            Kind::Guess | Kind::Column => Outline::of(bytes, self.sheet.as_deref())?,
            Kind::Lines | Kind::Zone => {
                options.format = Some(if self.kind == Kind::Zone { FileFormat::Zone } else { FileFormat::Lines });
                None
            }
        };
        let likeliest = outline.as_ref().map(|it| it.columns[it.likeliest].column.to_string());
        let column = self.column.clone().or(likeliest).or((self.kind == Kind::Column).then(|| "1".into()));
        options.column = column.as_deref().map(str::parse::<Column>).transpose()?;
        let choices = outline.zip(column).map(|(outline, column)| {
            let columns =
                outline.columns.into_iter().map(|it| Choice { value: it.column.to_string(), caption: it.caption });
            Choices { sheets: outline.sheets, columns: columns.collect(), column }
        });
        Ok(Settled { options, choices })
    }
}

impl Settled {
    pub(super) fn open<'r>(&self, input: impl Read + 'r) -> Result<List<'r>, ListError> {
        List::with(input, &self.options)
    }

    pub(super) fn open_as_a_register<'r>(&self, input: impl Read + 'r) -> Result<List<'r>, ListError> {
        List::register(input, &self.options)
    }
}
