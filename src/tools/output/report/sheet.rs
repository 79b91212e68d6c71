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
    let own =
        Vec::from_iter(OF_A_VERDICT.into_iter().chain(OF_A_STANDING.into_iter().filter(|_| columns.has_standing)));
    let kept = columns
        .kept
        .iter()
        .map(|header| if own.contains(&&**header) { format!("kept {header}") } else { header.clone() });
    row(out, own.iter().map(ToString::to_string).chain(kept))
}

pub(super) fn verdict(out: &mut dyn Write, verdict: &Verdict<'_>, more: Row<'_>) -> io::Result<()> {
    let standing = more.standing.map(|it| {
        [prose::joined(it.availability, ""), more.conflicts().join("; ") + it.doubt.as_deref().unwrap_or_default()]
    });
    let taken = reading::taken(&verdict.other_readings()).map(|taken| format!("judged with {taken}"));
    let disposition =
        verdict.disposition().zip(verdict.ruleset_name()).map(|(it, name)| format!("disposition {it} under {name}"));
    let violations = || verdict.violations().iter();
    row(
        out,
        [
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
            prose::joined(more.notes(verdict).iter().map(ToString::to_string).chain(taken).chain(disposition), "; "),
        ]
        .into_iter()
        .chain(standing.into_iter().flatten())
        .chain(more.kept().map(|(_, cell)| cell.into())),
    )
}

pub(super) fn summary(out: &mut dyn Write, summary: &Summary) -> io::Result<()> {
    out.write_all(BYTE_ORDER_MARK.as_bytes())?;
    row(out, ["clause", "rules", "names", "example", "line", "message"])?;
    for (availability, names) in summary.by_availability() {
        row(out, ["", availability.name(), &names.to_string(), "", "", ""])?;
    }
    summary.by_clause().into_iter().try_for_each(|tally| {
        let taken = reading::taken(summary.other_readings()).map(|taken| format!(" (judged with {taken})"));
        row(
            out,
            [
                tally.clause.to_string(),
                prose::joined(&tally.rule_names, " "),
                tally.names.to_string(),
                tally.example.clone(),
                tally.line.map(|line| line.to_string()).unwrap_or_default(),
                tally.message.clone() + &taken.unwrap_or_default(),
            ],
        )
    })
}

/// Every cell is quoted, so that no comma starts a cell inside one.
pub(super) fn row(out: &mut dyn Write, cells: impl IntoIterator<Item = impl AsRef<str>>) -> io::Result<()> {
    let mut format = csv::WriterBuilder::new();
    format.quote_style(csv::QuoteStyle::Always).terminator(csv::Terminator::CRLF).buffer_capacity(512);
    let mut writer = format.from_writer(Vec::new());
    writer.write_record(cells.into_iter().map(|cell| inert(cell.as_ref())))?;
    out.write_all(&writer.into_inner().map_err(|error| error.into_error())?)
}

/// An apostrophe before a cell makes it text. Tabs and line ends are gone with the other controls.
///
/// A sheet that splits at semicolons sees our quotation marks in the middle of its cells, where they
/// mean nothing. So what follows a semicolon is a cell too.
fn inert(cell: &str) -> String {
    let guarded = |part: &str| {
        let start = part.trim_start_matches(|c: char| c.is_whitespace() || c == '"');
        let starts_formula = start.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
        format!("{}{}", if starts_formula { "'" } else { "" }, Visible(part))
    };
    cell.split_inclusive(';').map(guarded).collect()
}
