//! Verdicts written out as text, JSON, CSV or a page.
//!
//! ```
//! use bharat_idn::Checker;
//! use bharat_idn::report::{Format, Report, View};
//!
//! let checker = Checker::new();
//! let mut out = Vec::new();
//! let mut report = Report::new(&mut out, View::Check, Format::Json)?;
//! report.add(&checker.check("भारत"))?;
//! assert_eq!(report.finish()?.valid(), 1);
//! assert!(String::from_utf8_lossy(&out).contains(r#""ascii":"xn--h2brj9c""#));
//! # Ok::<(), std::io::Error>(())
//! ```

#[cfg(feature = "audit")]
mod audit;
#[cfg(feature = "lgr")]
mod changes;
mod collisions;
#[cfg(feature = "lgr")]
mod comparison;
mod explanation;
mod format;
#[cfg(feature = "html")]
mod html;
mod json;
mod register;
mod row;
mod sheet;
mod summary;
mod text;
mod tree;

#[cfg(feature = "audit")]
pub use audit::audit;
#[cfg(feature = "lgr")]
pub use changes::changes;
pub use collisions::CollisionReport;
#[cfg(feature = "lgr")]
pub use comparison::comparison;
pub use explanation::explanations;
pub use format::{Format, View};
pub use json::{vectors, verdict as json_line};
pub use row::Columns;
pub use summary::{Summary, Tally};

use std::io::{self, Write};

use crate::tools::list::vetting::Standing;
use crate::tools::name::verdict::Verdict;
use format::Palette;
use row::Row;

/// Writes verdicts as they come, and keeps their totals.
#[derive(Debug)]
pub struct Report<W> {
    out: W,
    view: View,
    writer: Writer,
    columns: Columns,
    summary: Summary,
}

#[derive(Debug)]
enum Writer {
    Text(Palette),
    Json,
    Csv,
    List,
    #[cfg(feature = "html")]
    Html(html::Cards),
}

impl Writer {
    fn new(format: Format) -> Self {
        match format {
            Format::Text => Writer::Text(Palette::PLAIN),
            Format::AnsiText => Writer::Text(Palette::COLOURED),
            Format::Json => Writer::Json,
            Format::Csv => Writer::Csv,
            Format::List => Writer::List,
            #[cfg(feature = "html")]
            Format::Html => Writer::Html(Default::default()),
        }
    }
}

impl<W: Write> Report<W> {
    /// Starts a report. `out` should be buffered.
    ///
    /// # Errors
    ///
    /// The view does not exist in that format, or writing fails.
    pub fn new(out: W, view: View, format: Format) -> io::Result<Self> {
        Report::with_columns(out, view, format, Columns::default())
    }

    /// The same with further columns, which [`add_row`](Self::add_row) fills.
    ///
    /// # Errors
    ///
    /// Those of [`new`](Self::new).
    pub fn with_columns(mut out: W, view: View, format: Format, columns: Columns) -> io::Result<Self> {
        match (view, format) {
            (View::Summary, Format::List) => return Err(format::no_list("totals")),
            (View::Check | View::Summary, _) | (View::Variants { .. }, Format::List) => {}
            (View::Parse | View::Variants { .. }, _) => {
                format.text_or_json()?;
            }
        }
        let writer = Writer::new(format);
        if matches!((&writer, view), (Writer::Csv, View::Check)) {
            sheet::header(&mut out, &columns)?;
        }
        Ok(Report { out, view, writer, columns, summary: Summary::default() })
    }

    /// Counts and writes one verdict.
    ///
    /// # Errors
    ///
    /// Writing fails.
    pub fn add(&mut self, verdict: &Verdict<'_>) -> io::Result<()> {
        self.add_row(verdict, &Standing::default(), &[])
    }

    /// The same with the name's standing and its kept cells, as far as the report has [`Columns`] for them.
    ///
    /// # Errors
    ///
    /// Writing fails.
    pub fn add_row(&mut self, verdict: &Verdict<'_>, standing: &Standing, cells: &[String]) -> io::Result<()> {
        let row = Row { standing: self.columns.has_standing.then_some(standing), headers: &self.columns.kept, cells };
        self.summary.add(verdict);
        if let Some(standing) = row.standing {
            self.summary.add_standing(standing);
        }
        let out = &mut self.out;
        match (&mut self.writer, self.view) {
            (_, View::Summary) => Ok(()),
            (Writer::Text(palette), view) => text::verdict(out, *palette, verdict, view, row),
            (Writer::Json, View::Check) if !row.is_empty() || self.columns.has_keys => {
                json::row(out, verdict, row, self.columns.has_keys)
            }
            (Writer::Json, view) => json::verdict(out, verdict, view),
            (Writer::Csv, _) => sheet::verdict(out, verdict, row),
            (Writer::List, view) => register::verdict(out, verdict, view, row),
            #[cfg(feature = "html")]
            (Writer::Html(cards), _) => {
                cards.add(verdict, row);
                Ok(())
            }
        }
    }

    /// The totals so far.
    pub fn summary(&self) -> &Summary {
        &self.summary
    }

    /// Sends on what has been written so far.
    ///
    /// # Errors
    ///
    /// Writing fails.
    pub fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }

    /// Writes what comes last, and gives the totals.
    ///
    /// # Errors
    ///
    /// Writing fails.
    pub fn finish(mut self) -> io::Result<Summary> {
        let (out, summary) = (&mut self.out, &self.summary);
        match (&self.writer, self.view) {
            #[cfg(feature = "html")]
            (Writer::Html(cards), _) => out.write_all(cards.page(summary).as_bytes())?,
            (Writer::Text(palette), View::Summary) => text::summary(out, *palette, summary)?,
            (Writer::Json, View::Summary) => json::summary(out, summary)?,
            (Writer::Csv, View::Summary) => sheet::summary(out, summary)?,
            _ => {}
        }
        self.out.flush()?;
        Ok(self.summary)
    }
}
