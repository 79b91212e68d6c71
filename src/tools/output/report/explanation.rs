//! Explanations of clauses, for a terminal or as JSON.

use std::io::{self, Write};

use super::format::{Format, Palette, TextOrJson};
use super::json;
use crate::table::basis::Basis;
use crate::table::reading::Reading;
use crate::text::prose;
use crate::text::unicode::Shown;
use crate::tools::explain::{Explanation, Subject};

/// The longest line of prose, in characters.
const WIDTH: usize = 100;

/// Writes what [`explain`](crate::explain::explain) found.
///
/// ```
/// use bharat_idn::report::{self, Format};
///
/// let mut out = Vec::new();
/// report::explanations(&mut out, &bharat_idn::explain::explain("hi:2.4")?, Format::Text)?;
/// assert!(out.starts_with(b"hi:2.4 One matra in a syllable"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// The format is neither text nor JSON, or writing fails.
pub fn explanations(mut out: impl Write, explanations: &[Explanation], format: Format) -> io::Result<()> {
    match format.text_or_json()? {
        TextOrJson::Json => json::lines(&mut out, explanations)?,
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
        part(out, palette, "Our reading", reading.explanation())?;
        part(out, palette, &format!("With --other-reading {reading}"), reading.other_side())?;
        part(out, palette, "A name whose verdict it changes", reading.example())?;
    }
    Ok(())
}

/// The productions, and the sentences under their bases.
pub(super) fn claims(out: &mut dyn Write, palette: Palette, explanation: &Explanation) -> io::Result<()> {
    let Explanation { claims, subjects, .. } = explanation;
    for Subject { name, production, printed, .. } in subjects {
        match (printed, production) {
            (Some(printed), Some(production)) => {
                field(out, palette, "as printed", format!("{name} = {printed}"))?;
                field(out, palette, "as we read it", production.clone())?;
            }
            (None, Some(production)) => writeln!(out, "  {production}")?,
            (_, None) => {}
        }
    }
    if subjects.iter().any(|subject| subject.production.is_some()) && explanation.basis != Basis::Table {
        let tag = explanation.clause.source();
        writeln!(
            out,
            "  {}({tag}:1.1 explains the letters, and {tag}:1.2 the notation){:#}",
            palette.quiet, palette.quiet
        )?;
    }
    for group in claims.chunk_by(|one, next| one.basis == next.basis) {
        part(out, palette, group[0].basis.heading(), &prose::joined(group.iter().map(|claim| &claim.text), " "))?;
    }
    Ok(())
}

fn clause(out: &mut dyn Write, palette: Palette, explanation: &Explanation) -> io::Result<()> {
    let Explanation { subjects, accepted, rejected, variants, siblings, readings, .. } = explanation;
    claims(out, palette, explanation)?;
    let mut field = |name, value| field(out, palette, name, value);
    let labels = |labels: &[&str]| prose::joined(labels.iter().map(|label| Shown(label)), "  ");
    field("accepted", labels(accepted))?;
    field("rejected", labels(rejected))?;
    for syllable in explanation.spelt_out.iter().flatten() {
        field("at fault", syllable.clone())?;
    }
    for pair in &explanation.generated {
        field("made-up labels", format!("accepts {} and rejects {}", pair.accepted, Shown(&pair.rejected)))?;
    }
    for row in variants {
        field("variants", labels(row))?;
    }
    field("other drafts", prose::joined(siblings, ", "))?;
    field("readings", prose::joined(*readings, ", "))?;
    for &function in &explanation.decided_by {
        field("decided by", function.into())?;
    }
    for function in subjects.iter().filter_map(|subject| subject.worded_by) {
        field("worded by", function.into())?;
    }
    Ok(())
}

/// A line with a name, unless the value is empty.
fn field(out: &mut dyn Write, palette: Palette, name: &str, value: String) -> io::Result<()> {
    let quiet = palette.quiet;
    if value.is_empty() { Ok(()) } else { writeln!(out, "  {quiet}{:14}{quiet:#} {value}", format!("{name}:")) }
}

/// A paragraph under a heading.
pub(super) fn part(out: &mut dyn Write, palette: Palette, heading: &str, text: &str) -> io::Result<()> {
    const INDENT: &str = "   ";
    writeln!(out, "  {}{heading}:{:#}", palette.quiet, palette.quiet)?;
    let mut line = String::from(INDENT);
    for word in text.split(' ') {
        if line.chars().count() + word.chars().count() >= WIDTH {
            writeln!(out, "{line}")?;
            line = INDENT.into();
        }
        line.extend([" ", word]);
    }
    writeln!(out, "{line}")
}
