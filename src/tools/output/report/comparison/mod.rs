//! A comparison written out.

#[cfg(feature = "html")]
mod html;
mod text;
mod wording;

use std::io::{self, Write};

use serde::Serialize;

use super::format::{Format, Palette};
use crate::text::unicode::CodePoint;
use crate::tools::comparison::{Comparison, Difference, Form, Subject, Which};
use crate::tools::output::report::json;

/// Writes a comparison as text, as a page, or as one JSON object for each difference. JSON leaves
/// out what the comparison [prints as](Comparison), its [claims](Comparison::claims) and its
/// [provenance](Comparison::provenance).
///
/// ```
/// use bharat_idn::report::{self, Format};
/// use bharat_idn::{Language, ruleset};
///
/// let comparison = ruleset::compare(Language::Hindi.policy(), Language::Sanskrit.policy())?;
/// let mut out = Vec::new();
/// report::comparison(&mut out, &comparison, Format::Json)?;
/// assert!(out.starts_with(br#"{"kind":"verdict","only_in":"a","rule":"repertoire""#));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// The format is CSV, or writing fails.
pub fn comparison(mut out: impl Write, comparison: &Comparison<'_>, format: Format) -> io::Result<()> {
    match format {
        Format::Text => text::write(&mut out, Palette::PLAIN, comparison),
        Format::AnsiText => text::write(&mut out, Palette::COLOURED, comparison),
        Format::Json => json::lines(&mut out, comparison.differences().iter().map(keys)),
        #[cfg(feature = "html")]
        Format::Html => out.write_all(html::write(comparison).as_bytes()),
        Format::Csv => Err(io::Error::new(io::ErrorKind::InvalidInput, "a comparison is not written as CSV")),
        Format::List => Err(super::format::no_list("a comparison")),
    }?;
    out.flush()
}

#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum Kind {
    Verdict,
    Variant,
    Disposition,
}

#[derive(Serialize)]
struct Keys<'d> {
    kind: Kind,
    only_in: Which,
    #[serde(skip_serializing_if = "Option::is_none")]
    rule: Option<&'d str>,
    example: &'d str,
    #[serde(skip_serializing_if = "Option::is_none")]
    variant: Option<&'d str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    words: Option<usize>,
    shortest: &'d str,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    code_points: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    mapping: Option<[&'d str; 2]>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    replacements: &'d [[String; 2]],
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    forms: &'d [Form],
    #[serde(skip_serializing_if = "Option::is_none")]
    dispositions: Option<BySide<'d>>,
    reasons: BySide<'d>,
}

#[derive(Serialize)]
struct BySide<'d> {
    a: &'d str,
    b: &'d str,
}

fn keys(difference: &Difference) -> Keys<'_> {
    let example = difference.example();
    let kind = match difference.subject {
        Subject::Verdict { .. } => Kind::Verdict,
        Subject::Variant { .. } => Kind::Variant,
        Subject::Disposition { .. } => Kind::Disposition,
    };
    Keys {
        kind,
        only_in: difference.only_in,
        rule: difference.rule(),
        example: &example.label,
        variant: example.variant.as_deref(),
        words: difference.words,
        shortest: &difference.shortest.label,
        code_points: difference.code_points().iter().map(|&c| CodePoint(c).to_string()).collect(),
        mapping: difference.mapping(),
        replacements: &example.replacements,
        forms: difference.forms(),
        dispositions: difference.dispositions().map(|[a, b]| BySide { a, b }),
        reasons: BySide { a: example.reason(Which::A), b: example.reason(Which::B) },
    }
}
