//! A comparison written out.

#[cfg(feature = "html")]
mod html;
mod json;
mod text;

use std::io::{self, Write};

use super::{Format, Writer};
use crate::ruleset::comparison::{Comparison, Difference, Side, Subject, Which};
use crate::table::reading;
use crate::text::prose;
use crate::text::unicode::{CodePoint, Visible};

/// Writes a comparison as text, as a page, or as one JSON object for each difference. JSON leaves
/// out what the comparison [prints as](Comparison), and its [claims](Comparison::claims).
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
    match Writer::new(format) {
        Writer::Text(palette) => text::write(&mut out, palette, comparison),
        Writer::Json => json::write(&mut out, comparison),
        #[cfg(feature = "html")]
        Writer::Html(_) => out.write_all(html::write(comparison).as_bytes()),
        Writer::Csv => Err(io::Error::new(io::ErrorKind::InvalidInput, "a comparison is not written as CSV")),
    }?;
    out.flush()
}

const SIDES: [Which; 2] = [Which::A, Which::B];

/// What kind of thing a side is, and which one.
fn description(side: Side<'_>) -> String {
    match side {
        Side::Policy(policy) => {
            let edition = policy.edition().map_or("a table with no edition".into(), |it| Visible(it).to_string());
            match reading::taken(policy.other_readings()) {
                Some(taken) => format!("{edition}, with {taken}"),
                None => format!("{edition}, as bharat-idn reads it"),
            }
        }
        Side::Ruleset(ruleset) => {
            let meta = ruleset.meta();
            let facts = [
                Some("an RFC 7940 ruleset".into()),
                (!meta.languages.is_empty()).then(|| format!("for {}", prose::all(meta.languages.iter().take(8)))),
                meta.version.as_ref().map(|version| format!("version {version}")),
                meta.date.as_ref().map(|date| format!("dated {date}")),
            ];
            prose::joined(facts.into_iter().flatten(), ", ")
        }
    }
}

/// One sentence that says what a difference is, without a full stop.
fn heading(comparison: &Comparison<'_>, difference: &Difference) -> String {
    let [own, other] = [difference.only_in, difference.only_in.other()].map(|which| comparison.name(which));
    match &difference.subject {
        Subject::Verdict { code_points, .. } if !code_points.is_empty() => {
            format!(
                "Only {own} accepts {} outside the repertoire of {other}",
                prose::count(code_points.len(), "code point")
            )
        }
        Subject::Verdict { rule, .. } => format!("Only {own} accepts what {other} rejects by {rule}"),
        Subject::Variant { source, target, is_shared } => {
            let [source, target] = [source, target].map(|text| spelt(text));
            let place = if *is_shared { " in some places" } else { "" };
            format!("Only {own} makes variants of {source} and {target}{place}")
        }
    }
}

/// `U+0915 U+093C`. Variants look alike, so only this tells them apart.
fn spelt(text: &str) -> String {
    if text.is_empty() { "nothing".into() } else { prose::joined(text.chars().map(CodePoint), " ") }
}
