//! The sheets and columns of a table, for a program that lets a person choose among them.

use std::io::Read;
use std::num::NonZeroUsize;

use super::format::Format;
use super::layout::{Column, Layout};
use super::problem::{ListError, Notice};
use super::text::{Look, look, trim};
use super::{List, Options, Source};

/// What the start of a table shows.
///
/// ```
/// use bharat_idn::list::Outline;
///
/// let outline = Outline::of("no;domain\n1;पता.भारत\n".as_bytes(), None)?.unwrap();
/// assert_eq!(outline.columns[outline.likeliest].caption, "domain");
/// assert!(Outline::of("पता.भारत\n".as_bytes(), None)?.is_none());
/// # Ok::<(), bharat_idn::list::ListError>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Outline {
    /// Each column, from the left.
    pub columns: Vec<Offer>,
    /// The place among them of the one that has the most names.
    pub likeliest: usize,
    /// A workbook's sheets. The first is the one that has these columns.
    pub sheets: Vec<String>,
    /// The cells of the first few rows, with any title and header.
    pub first_rows: Vec<Vec<String>>,
    /// Whether a header is passed over if that column is chosen by its number.
    pub has_a_header: bool,
}

/// One column of an [`Outline`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Offer {
    /// The value of [`Options::column`] that chooses it.
    pub column: Column,
    /// Its header, or else its first cell.
    pub caption: String,
}

impl Outline {
    /// There is none unless the file is a workbook, or most of its first lines have the same number of cells.
    ///
    /// # Errors
    ///
    /// Those of [`List::with`].
    pub fn of(input: impl Read, sheet: Option<&str>) -> Result<Option<Self>, ListError> {
        let options = Options { sheet: sheet.map(String::from), ..Options::default() };
        let layout = match List::with(input, &options)?.source {
            Source::Table(table) => Some(table.layout),
            Source::Lines(mut lines, Format::Lines) => match Layout::of_a_text(&mut lines, None, None) {
                Ok((layout, _)) if layout.is_regular => Some(layout),
                _ => None,
            },
            _ => None,
        };
        Ok(layout.map(Outline::new))
    }

    fn new(Layout { column, header, first_row, first_rows, name_columns, notices, .. }: Layout) -> Self {
        // If the first cell of a column of names is no name, it is a header, though not an English one.
        let heads_names = name_columns.contains(&column)
            && first_row.get(column).is_some_and(|it| look(it) != Look::WholeName && !it.contains('.'));
        let is_a_header = |cells: &[String]| cells.get(column).is_some_and(|it| !trim(it).is_empty());
        let has_a_header = is_a_header(&header) && header.len() >= first_row.len();
        let header = if is_a_header(&header) {
            header
        } else if heads_names {
            first_row.clone()
        } else {
            Vec::new()
        };
        let offer = |place: usize| {
            let number = Column::Number(NonZeroUsize::MIN.saturating_add(place));
            let own = header.get(place).map_or("", |cell| trim(cell));
            if own.is_empty() {
                return Offer { column: number, caption: first_row.get(place).map_or("", |cell| trim(cell)).into() };
            }
            // A header cannot choose its column if another has it too, or if it would be read as a number.
            let is_unique = header.iter().filter(|cell| trim(cell).eq_ignore_ascii_case(own)).count() == 1;
            match own.parse() {
                Ok(column @ Column::Header(_)) if is_unique => Offer { column, caption: own.into() },
                _ => Offer { column: number, caption: own.into() },
            }
        };
        let mut sheets = Vec::new();
        for notice in notices {
            if let Notice::Sheet { name, others, .. } = notice {
                sheets.push(name);
                sheets.extend(others);
            }
        }
        let width = header.len().max(first_row.len()).max(column + 1);
        Outline { columns: (0..width).map(offer).collect(), likeliest: column, sheets, first_rows, has_a_header }
    }
}
