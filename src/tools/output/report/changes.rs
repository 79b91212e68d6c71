//! The names that two sides treat differently.

use std::io::{self, Write};

use serde::Serialize;

use super::format::{self, Format};
use super::{json, sheet};
use crate::text::prose;
use crate::tools::comparison::Which;
use crate::tools::list::Change;
use crate::violation::Violation;

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
enum Keys<'c> {
    Verdict { only_in: Which, name: &'c str, ascii: &'c str, line: u64, reasons: Vec<Reason<'c>> },
    Collision { only_in: Which, names: &'c [String] },
}

#[derive(Serialize)]
struct Reason<'c> {
    clause: String,
    rule: &'c str,
    message: String,
}

/// Writes each change as a line of text or of JSON, or as rows of CSV.
///
/// # Errors
///
/// The writer fails, or the format is HTML.
pub fn changes(mut out: impl Write, changes: &[Change], format: Format) -> io::Result<()> {
    match format {
        Format::Text | Format::AnsiText => {
            for change in changes {
                text(&mut out, change)?;
            }
        }
        Format::Json => json::lines(&mut out, changes.iter().map(keys))?,
        Format::Csv => table(&mut out, changes)?,
        Format::List => return Err(format::no_list("changes")),
        #[cfg(feature = "html")]
        Format::Html => return Err(io::Error::new(io::ErrorKind::InvalidInput, "the names are not written as HTML")),
    }
    out.flush()
}

fn letter(side: Which) -> &'static str {
    if side == Which::A { "a" } else { "b" }
}

fn text(out: &mut dyn Write, change: &Change) -> io::Result<()> {
    let side = |side: &Which| letter(*side).to_ascii_uppercase();
    match change {
        Change::Verdict { only_in, name, line, violations, .. } => {
            let reasons = prose::joined(violations, "; ");
            writeln!(out, "{name} (line {line}): only {} accepts it. {reasons}", side(only_in))
        }
        Change::Collision { only_in, names } => {
            writeln!(out, "{}: they collide only in {}", prose::all(names), side(only_in))
        }
    }
}

fn keys(change: &Change) -> Keys<'_> {
    match change {
        &Change::Verdict { only_in, ref name, ref ascii, line, ref violations } => {
            let reasons = violations.iter().map(|it| Reason {
                clause: it.clause().to_string(),
                rule: it.rule_name(),
                message: it.message(),
            });
            Keys::Verdict { only_in, name, ascii, line, reasons: reasons.collect() }
        }
        Change::Collision { only_in, names } => Keys::Collision { only_in: *only_in, names },
    }
}

/// A row has one name, so that a registry can join the table to its own.
fn table(out: &mut dyn Write, changes: &[Change]) -> io::Result<()> {
    out.write_all(sheet::BYTE_ORDER_MARK.as_bytes())?;
    sheet::row(out, ["kind", "only_in", "name", "group", "line", "ascii", "clauses", "messages"])?;
    let mut group = 0;
    for change in changes {
        match change {
            Change::Verdict { only_in, name, ascii, line, violations } => {
                let clauses = prose::joined(violations.iter().map(Violation::clause), " ");
                let messages = prose::joined(violations.iter().map(Violation::message), "; ");
                sheet::row(
                    out,
                    ["verdict", letter(*only_in), name, "", &line.to_string(), ascii, &clauses, &messages],
                )?;
            }
            Change::Collision { only_in, names } => {
                group += 1;
                for name in names {
                    sheet::row(out, ["collision", letter(*only_in), name, &group.to_string(), "", "", "", ""])?;
                }
            }
        }
    }
    Ok(())
}
