//! Explanations of clauses, for a terminal or as JSON.

use std::io::{self, Write};

use super::format::{Format, TextOrJson};
use super::json;
use super::palette::Palette;
use crate::explain::Explanation;
use crate::table::reading::Reading;
use crate::text::prose;
use crate::text::unicode::Shown;

/// The longest line of prose, in characters.
const WIDTH: usize = 100;

/// Writes what [`explain`](crate::explain::explain) found.
///
/// ```
/// use bharat_idn::report::{self, Format};
///
/// let mut out = Vec::new();
/// report::explanations(&mut out, &bharat_idn::explain::explain("hi:2.4")?, Format::Text)?;
/// assert!(out.starts_with(b"hi:2.4 One matra"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// The format is neither text nor JSON, or writing fails.
pub fn explanations(mut out: impl Write, explanations: &[Explanation], format: Format) -> io::Result<()> {
    match format.text_or_json()? {
        TextOrJson::Json => explanations.iter().try_for_each(|explanation| json::line(&mut out, explanation))?,
        TextOrJson::Text(palette) => text(&mut out, palette, explanations)?,
    }
    out.flush()
}

/// A reading stands once, after the clauses that it bears on.
fn text(out: &mut dyn Write, palette: Palette, explanations: &[Explanation]) -> io::Result<()> {
    let strong = palette.clause;
    for (place, explanation) in explanations.iter().enumerate() {
        let gap = if place > 0 { "\n" } else { "" };
        writeln!(out, "{gap}{strong}{}{strong:#} {}", explanation.clause, explanation.title)?;
        clause(out, palette, explanation)?;
    }
    for reading in Reading::ALL.iter().filter(|reading| explanations.iter().any(|it| it.readings.contains(reading))) {
        writeln!(out, "\n{strong}{reading}{strong:#} is a contested reading")?;
        paragraph(out, reading.explanation())?;
        paragraph(out, &format!("With --other-reading {reading}: {}", reading.other_side()))?;
        paragraph(out, &format!("It decides {}.", reading.example()))?;
    }
    Ok(())
}

fn clause(out: &mut dyn Write, palette: Palette, explanation: &Explanation) -> io::Result<()> {
    let Explanation { basis, subjects, accepted, rejected, variants, siblings, readings, .. } = explanation;
    for production in subjects.iter().filter_map(|subject| subject.production.as_ref()) {
        writeln!(out, "  {production}")?;
    }
    paragraph(out, &explanation.summary)?;
    let quiet = palette.quiet;
    let mut field = |name: &str, value: String| match value.is_empty() {
        true => Ok(()),
        false => writeln!(out, "  {quiet}{:9}{quiet:#} {value}", format!("{name}:")),
    };
    let labels = |labels: &[&str]| prose::joined(labels.iter().map(|label| Shown(label)), "  ");
    field("basis", format!("{basis} ({})", basis.meaning()))?;
    field("accepted", labels(accepted))?;
    field("rejected", labels(rejected))?;
    variants.iter().try_for_each(|row| field("variants", labels(row)))?;
    field("siblings", prose::joined(siblings, ", "))?;
    field("readings", prose::joined(*readings, ", "))?;
    subjects.iter().try_for_each(|subject| field("code", format!("{} ({})", subject.code, subject.name)))
}

fn paragraph(out: &mut dyn Write, text: &str) -> io::Result<()> {
    let mut line = String::from(" ");
    for word in text.split(' ') {
        if line.chars().count() + word.chars().count() >= WIDTH {
            writeln!(out, "{}", std::mem::replace(&mut line, " ".into()))?;
        }
        line.extend([" ", word]);
    }
    writeln!(out, "{line}")
}
