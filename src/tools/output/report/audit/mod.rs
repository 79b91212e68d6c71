//! An audit written out.

mod html;
mod text;
mod wording;

use std::io::{self, Write};

use serde::Serialize;

use super::format::{Format, Palette};
use super::json;
use crate::table::clause::Clause;
use crate::tools::audit::{Audit, Finding, source};
use crate::tools::explain::Explanation;

/// Writes an audit as text, as a page to file, or as one JSON object for each part.
///
/// # Errors
///
/// The format is CSV, or writing fails.
pub fn audit(mut out: impl Write, audit: &Audit, format: Format) -> io::Result<()> {
    match format {
        Format::Text => text::write(&mut out, Palette::PLAIN, audit),
        Format::AnsiText => text::write(&mut out, Palette::COLOURED, audit),
        Format::Json => objects(&mut out, audit),
        Format::Html => out.write_all(html::write(audit).as_bytes()),
        Format::Csv => Err(io::Error::new(io::ErrorKind::InvalidInput, "an audit is not written as CSV")),
        Format::List => Err(super::format::no_list("an audit")),
    }?;
    out.flush()
}

#[derive(Serialize)]
struct Keys<'a> {
    clause: &'a Option<Clause>,
    title: &'a str,
    lines: Option<[usize; 2]>,
    text: &'a str,
    findings: &'a [Finding],
    compared: &'a [&'a str],
    entries: &'a [Explanation],
    source: Vec<SourceKeys>,
}

#[derive(Serialize)]
struct SourceKeys {
    function: &'static str,
    text: Option<String>,
}

fn objects(out: &mut impl Write, audit: &Audit) -> io::Result<()> {
    audit.parts.iter().try_for_each(|part| {
        let functions = part.entries.iter().flat_map(|entry| &entry.decided_by);
        let keys = Keys {
            clause: &part.clause,
            title: part.title,
            lines: part.lines.as_ref().map(|lines| [*lines.start(), *lines.end()]),
            text: &part.text,
            findings: &part.findings,
            compared: &part.compared,
            entries: &part.entries,
            source: functions.map(|&function| SourceKeys { function, text: source::of(function) }).collect(),
        };
        json::line(out, &keys)
    })
}
