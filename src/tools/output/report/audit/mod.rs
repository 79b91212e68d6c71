//! An audit written out.

mod decisions;
mod document;
mod examples;
mod functions;
mod html;
mod text;

use std::io::{self, Write};

use serde::Serialize;

use super::format::{Format, Palette};
use super::json;
use crate::policy::Policy;
use crate::table::clause::Clause;
use crate::tools::audit::{Audit, DraftPart, Finding, Wording, source};
use crate::tools::explain::Explanation;
use document::Document;

/// Writes an audit as text, as a page to file, or as one JSON object for each part.
///
/// # Errors
///
/// The format is CSV, or writing fails.
pub fn audit(mut out: impl Write, audit: &Audit<impl AsRef<Policy>>, format: Format) -> io::Result<()> {
    let document = &Document::of(audit);
    match format {
        Format::Text => text::write(&mut out, Palette::PLAIN, document),
        Format::AnsiText => text::write(&mut out, Palette::COLOURED, document),
        Format::Json => objects(&mut out, &audit.parts),
        Format::Html => out.write_all(html::write(document).as_bytes()),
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
    wording: Option<Wording>,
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

fn objects(out: &mut impl Write, parts: &[DraftPart]) -> io::Result<()> {
    for part in parts {
        let functions = part.entries.iter().flat_map(|entry| &entry.decided_by);
        let keys = Keys {
            clause: &part.clause,
            title: part.title,
            lines: part.lines.as_ref().map(|lines| [*lines.start(), *lines.end()]),
            text: &part.text,
            wording: part.wording,
            findings: &part.findings,
            compared: &part.compared,
            entries: &part.entries,
            source: functions.map(|&function| SourceKeys { function, text: source::of(function) }).collect(),
        };
        json::line(out, &keys)?;
    }
    Ok(())
}
