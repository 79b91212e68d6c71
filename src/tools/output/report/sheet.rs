//! CSV that a spreadsheet opens as it was meant.

use std::io::{self, Write};

use super::Summary;
use super::row::{Columns, Row};
use crate::table::reading;
use crate::text::prose;
use crate::text::unicode::Visible;
use crate::tools::name::verdict::Verdict;
use crate::violation::Violation;

/// Without it, a spreadsheet takes the file for a legacy encoding.
pub(super) const BYTE_ORDER_MARK: &str = "\u{FEFF}";

#[rustfmt::skip]
const OF_A_VERDICT: [&str; 12] = [
    "line", "input", "valid", "unicode", "ascii", "languages", "clauses", "rules", "messages", "suggestions", "readings",
    "notes",
];
const OF_A_STANDING: [&str; 2] = ["availability", "conflicts"];

pub(super) fn header(out: &mut dyn Write, columns: &Columns) -> io::Result<()> {
    out.write_all(BYTE_ORDER_MARK.as_bytes())?;
    let mut own = OF_A_VERDICT.to_vec();
    if columns.has_standing {
        own.extend(OF_A_STANDING);
    }
    let mut headers = Vec::from_iter(own.iter().map(ToString::to_string));
    for header in &columns.kept {
        headers.push(if own.contains(&header.as_str()) { format!("kept {header}") } else { header.clone() });
    }
    row(out, headers)
}

pub(super) fn verdict(out: &mut dyn Write, verdict: &Verdict<'_>, more: Row<'_>) -> io::Result<()> {
    let mut notes = Vec::from_iter(more.notes(verdict).iter().map(ToString::to_string));
    if let Some(taken) = reading::taken(&verdict.other_readings()) {
        notes.push(format!("judged with {taken}"));
    }
    if let (Some(disposition), Some(ruleset)) = (verdict.disposition(), verdict.ruleset_name()) {
        notes.push(format!("disposition {disposition} under {ruleset}"));
    }
    let violations = || verdict.violations().iter();
    let mut cells = vec![
        verdict.line().map(|line| line.to_string()).unwrap_or_default(),
        verdict.input().into(),
        verdict.is_valid().to_string(),
        verdict.unicode().unwrap_or_default().into(),
        verdict.ascii().unwrap_or_default(),
        verdict.language_tags().join(" "),
        prose::joined(violations().map(Violation::clause), " "),
        prose::joined(violations().map(Violation::rule_name), " "),
        prose::joined(violations().map(Violation::message), "; "),
        verdict.suggestions().join(" "),
        prose::joined(verdict.readings(), " "),
        notes.join("; "),
    ];
    if let Some(standing) = more.standing {
        cells.push(standing.availability.map(|it| it.to_string()).unwrap_or_default());
        cells.push(more.conflicts().join("; ") + standing.doubt.as_deref().unwrap_or_default());
    }
    for (_, cell) in more.kept() {
        cells.push(cell.into());
    }
    row(out, cells)
}

pub(super) fn summary(out: &mut dyn Write, summary: &Summary) -> io::Result<()> {
    out.write_all(BYTE_ORDER_MARK.as_bytes())?;
    row(out, ["clause", "rules", "names", "example", "line", "message"])?;
    for (availability, names) in summary.by_availability() {
        row(out, ["", availability.name(), &names.to_string(), "", "", ""])?;
    }
    let taken = reading::taken(summary.other_readings()).map(|taken| format!(" (judged with {taken})"));
    for tally in summary.by_clause() {
        let cells = [
            tally.clause.to_string(),
            prose::joined(&tally.rule_names, " "),
            tally.names.to_string(),
            tally.example.clone(),
            tally.line.map(|line| line.to_string()).unwrap_or_default(),
            tally.message.clone() + taken.as_deref().unwrap_or_default(),
        ];
        row(out, cells)?;
    }
    Ok(())
}

/// Every cell is quoted, so that no comma starts a cell inside one.
pub(super) fn row(out: &mut dyn Write, cells: impl IntoIterator<Item = impl AsRef<str>>) -> io::Result<()> {
    let mut format = csv::WriterBuilder::new();
    format.quote_style(csv::QuoteStyle::Always).terminator(csv::Terminator::CRLF).buffer_capacity(512);
    let mut writer = format.from_writer(Vec::new());
    writer.write_record(cells.into_iter().map(|cell| inert(cell.as_ref())))?;
    out.write_all(&writer.into_inner().map_err(|error| error.into_error())?)
}

/// The cell in a form that no spreadsheet takes for a formula. If it starts like one, an apostrophe is put before it.
///
/// Some spreadsheets split a row at semicolons, and ignore our quotation marks. So the text after a semicolon is guarded
/// in the same way. Tabs and line ends cannot start a cell, because `Visible` writes them as code points.
fn inert(cell: &str) -> String {
    let guarded = |part: &str| {
        let start = part.trim_start_matches(|c: char| c.is_whitespace() || c == '"');
        let starts_formula = start.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
        format!("{}{}", if starts_formula { "'" } else { "" }, Visible(part))
    };
    cell.split_inclusive(';').map(guarded).collect()
}
