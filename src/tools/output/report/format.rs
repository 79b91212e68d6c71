//! What a report shows, and in what form.

use std::io;

use anstyle::{AnsiColor, Style};

/// What a [`Report`](super::Report) says of each name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum View {
    /// The verdict, with its violations, readings and suggestions.
    Check,
    /// Nothing: only the totals by clause, at the end.
    Summary,
    /// The akshara tree. Text and JSON only.
    Parse,
    /// The index and the variants. Text, JSON and a list only.
    Variants {
        /// The most variants to list.
        limit: usize,
    },
}

/// How a [`Report`](super::Report) is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// For people. Characters that are unseen or could act on a terminal show as `<U+202E>`.
    Text,
    /// The same with ANSI colours.
    AnsiText,
    /// One object a line.
    Json,
    /// For a spreadsheet: UTF-8 with a byte order mark, and no cell that is a formula.
    Csv,
    /// One self-contained page, written at the end. It shows a bounded number of names.
    #[cfg(feature = "html")]
    Html,
    /// A register, with one name on each line: its A-labels, and its U-labels as a comment. It has the free names, or
    /// the valid ones if the names are not vetted. For [`View::Variants`], it has the variants.
    List,
}

pub(super) fn no_list(what: &str) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidInput, format!("{what} cannot be written as a list of names"))
}

/// The formats that every kind of report has.
#[derive(Clone, Copy, Debug)]
pub(super) enum TextOrJson {
    Text(Palette),
    Json,
}

impl Format {
    pub(super) fn text_or_json(self) -> io::Result<TextOrJson> {
        match self {
            Format::Text => Ok(TextOrJson::Text(Palette::PLAIN)),
            Format::AnsiText => Ok(TextOrJson::Text(Palette::COLOURED)),
            Format::Json => Ok(TextOrJson::Json),
            _ => Err(io::Error::new(
                io::ErrorKind::InvalidInput,
                "trees, variants, collisions and explanations are written only as text or JSON",
            )),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Palette {
    pub(super) good: Style,
    pub(super) bad: Style,
    pub(super) clause: Style,
    pub(super) quiet: Style,
}

impl Palette {
    pub(super) const PLAIN: Palette =
        Palette { good: Style::new(), bad: Style::new(), clause: Style::new(), quiet: Style::new() };

    pub(super) const COLOURED: Palette = Palette {
        good: AnsiColor::Green.on_default(),
        bad: AnsiColor::Red.on_default().bold(),
        clause: AnsiColor::Cyan.on_default().bold(),
        quiet: Style::new().dimmed(),
    };
}
