//! How a file is to be read: what the person chose, and what its start shows.

use std::io::Read;
use std::num::NonZeroUsize;

use bharat_idn::list::{Column, FileFormat, List, ListError, Options, Outline};
use serde::{Deserialize, Serialize};

/// What the person has chosen. `column` is counted from 1.
#[derive(Deserialize)]
pub(crate) struct Layout {
    kind: Kind,
    sheet: Option<String>,
    column: Option<NonZeroUsize>,
    header: Option<bool>,
}

#[derive(Deserialize, PartialEq, Eq)]
#[serde(rename_all = "lowercase")]
enum Kind {
    Guess,
    Lines,
    Zone,
    Column,
}

/// How a table is read, and what else the person can choose.
#[derive(Serialize)]
pub(super) struct Choices {
    sheets: Vec<String>,
    /// A few words for each column.
    captions: Vec<String>,
    first_rows: Vec<Vec<String>>,
    column: NonZeroUsize,
    header: bool,
    /// The table has several columns, and the person has not yet said which one has the names.
    pub(super) is_proposed: bool,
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
        let choices = outline.map(|outline| Choices {
            column: self.column.unwrap_or(NonZeroUsize::MIN.saturating_add(outline.likeliest)),
            header: self.header.unwrap_or(outline.has_a_header),
            is_proposed: self.column.is_none() && outline.columns.len() > 1,
            captions: outline.columns.into_iter().map(|offer| offer.caption).collect(),
            first_rows: outline.first_rows,
            sheets: outline.sheets,
        });
        if let Some(choices) = &choices {
            options.column = Some(Column::Number(choices.column));
            options.has_a_header = Some(choices.header);
        } else if self.kind == Kind::Column {
            options.column = Some(Column::Number(NonZeroUsize::MIN));
        }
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
