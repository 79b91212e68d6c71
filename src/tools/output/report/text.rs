//! Verdicts for a terminal.
//!
//! Terminals shape Indic text badly, so nothing here lines up under it. A fault is shown by
//! brackets and by its code point.

use std::collections::BTreeSet;
use std::io::{self, Write};

use super::format::{Palette, View};
use super::row::Row;
use super::summary::{Summary, Tally};
use super::tree;
use crate::table::reading;
use crate::text::prose;
use crate::text::span::Span;
use crate::text::unicode::{Shown, Visible};
use crate::tools::explain::clauses;
use crate::tools::list::vetting::{Availability, Standing};
use crate::tools::name::pieces;
use crate::tools::name::verdict::Verdict;
use crate::violation::Violation;

/// A name with more is not worth reading through. JSON has them all.
const MOST_VIOLATIONS: usize = 20;

pub(super) fn verdict(
    out: &mut dyn Write,
    palette: Palette,
    verdict: &Verdict<'_>,
    view: View,
    row: Row<'_>,
) -> io::Result<()> {
    let quiet = palette.quiet;
    headline(out, palette, verdict, view)?;
    for (header, cell) in row.kept() {
        writeln!(out, "  {quiet}{}:{quiet:#} {}", Visible(header), Visible(cell))?;
    }
    if let Some(Standing { availability: Some(availability), doubt, .. }) = row.standing {
        let style = if *availability == Availability::Free { palette.good } else { palette.bad };
        let reason = prose::all(row.conflicts()) + doubt.as_deref().unwrap_or_default();
        let colon = if reason.is_empty() { "" } else { ": " };
        writeln!(out, "  {style}{availability}{style:#}{colon}{reason}")?;
    }
    violations(out, palette, verdict)?;
    for note in row.notes(verdict) {
        writeln!(out, "  {quiet}note:{quiet:#} {note}")?;
    }
    let taken = verdict.other_readings();
    if let Some(taken) = reading::taken(&taken) {
        writeln!(out, "  {quiet}judged with{quiet:#} {taken}")?;
    }
    for reading in verdict.readings() {
        writeln!(out, "  {quiet}reading {reading}:{quiet:#} {}", reading.in_force(&taken))?;
    }
    let suggestions = verdict.suggestions();
    if !suggestions.is_empty() {
        writeln!(out, "  {quiet}did you mean:{quiet:#} {}", prose::either(suggestions))?;
    }
    match view {
        View::Parse => tree::draw(out, palette, verdict)?,
        View::Variants { limit } if verdict.is_valid() => variants(out, palette, verdict, limit)?,
        _ => {}
    }
    pointer(out, palette, verdict)
}

/// Names the clauses that `explain` can say more about. Those of a user's own table are not among them.
fn pointer(out: &mut dyn Write, palette: Palette, verdict: &Verdict<'_>) -> io::Result<()> {
    let quiet = palette.quiet;
    let mut cited = Vec::new();
    for clause in verdict.violations().iter().flat_map(|it| [Some(it.clause()), it.production()]).flatten() {
        if !cited.contains(&clause) && clauses::has_an_account(clause) {
            cited.push(clause);
        }
    }
    if !cited.is_empty() {
        writeln!(out, "  {quiet}for more: bharat-idn explain {}{quiet:#}", prose::joined(cited, " "))?;
    }
    Ok(())
}

fn headline(out: &mut dyn Write, palette: Palette, verdict: &Verdict<'_>, view: View) -> io::Result<()> {
    let Palette { good, bad, quiet, .. } = palette;
    if let Some(line) = verdict.line() {
        write!(out, "{quiet}line {line}:{quiet:#} ")?;
    }
    write!(out, "{}", Shown(verdict.input()))?;
    if verdict.text() != verdict.input() && !verdict.was_normalized() {
        write!(out, " = {}", Shown(verdict.text()))?;
    }
    let Some(ascii) = verdict.ascii() else {
        return writeln!(out, ": {bad}rejected{bad:#}");
    };
    if let Some((ruleset, disposition)) = verdict.ruleset_name().zip(verdict.disposition()) {
        let also = if disposition == "valid" { String::new() } else { format!(", with the disposition {disposition}") };
        return writeln!(out, ": {good}valid{good:#} under {ruleset}{also} {quiet}({}){quiet:#}", Visible(&ascii));
    }
    let languages: Vec<&str> = verdict.languages().map(|policy| policy.name()).collect();
    let languages = match (view, &languages[..]) {
        (View::Parse | View::Variants { .. }, [first, others @ ..]) if !others.is_empty() => {
            format!("{first} (used here), and also in {}", prose::all(others))
        }
        _ => prose::all(languages),
    };
    writeln!(out, ": {good}valid{good:#} in {languages} {quiet}({ascii}){quiet:#}")
}

fn violations(out: &mut dyn Write, palette: Palette, verdict: &Verdict<'_>) -> io::Result<()> {
    if verdict.is_valid() {
        return Ok(());
    }
    let Palette { clause, quiet, .. } = palette;
    let siblings = verdict.sibling_violations();
    let pieces = pieces::by_akshara(verdict);
    for violation in verdict.violations().iter().take(MOST_VIOLATIONS) {
        write!(out, "  {clause}{}{clause:#} {}", violation.clause(), violation.rule_name())?;
        write!(out, "{quiet}{}{quiet:#}: {}", violation.basis().unless_stated(), violation.message())?;
        let also = siblings.clauses_like(violation);
        if !also.is_empty() {
            write!(out, " {quiet}(also {}){quiet:#}", prose::all(also))?;
        }
        writeln!(out)?;
        if violation.concerns_characters() {
            let marked = marked(palette, verdict.text(), &pieces, violation.span());
            writeln!(out, "    {marked}  {quiet}at{quiet:#} {}", place(verdict.text(), violation))?;
        }
        if let Some(production) = violation.production().filter(|&production| production != violation.clause()) {
            writeln!(out, "    {quiet}the allowed forms of this syllable are in{quiet:#} {production}")?;
        }
    }
    let more = verdict.violations().len().saturating_sub(MOST_VIOLATIONS);
    if more > 0 {
        writeln!(out, "  and {more} more, which --format json lists")?;
    }
    Ok(())
}

/// The pieces with spaces between them, and the fault in brackets.
fn marked(palette: Palette, text: &str, pieces: &[Span], fault: Span) -> String {
    let bad = palette.bad;
    let starts = BTreeSet::from_iter(pieces.iter().map(|piece| piece.start));
    // The text is cut at both ends of the fault, and between the pieces outside it.
    let mut cuts = BTreeSet::from([0, fault.start, fault.end, text.len()]);
    cuts.extend(starts.iter().filter(|at| !fault.range().contains(at)));
    let mut marked = String::new();
    for (&start, &end) in cuts.iter().zip(cuts.iter().skip(1)) {
        if start > 0 && starts.contains(&start) {
            marked.push(' ');
        }
        let piece = Shown(&text[start..end]);
        marked += &if start == fault.start { format!("{bad}[{piece}]{bad:#}") } else { piece.to_string() };
    }
    marked
}

fn place(text: &str, violation: &Violation) -> String {
    let places = violation.span().code_points(text);
    let names = tree::names(&text[violation.span().range()]);
    match places.len() {
        1 => format!("code point {}, {names}", places.end),
        _ => format!("code points {} to {}, {names}", places.start + 1, places.end),
    }
}

fn variants(out: &mut dyn Write, palette: Palette, verdict: &Verdict<'_>, limit: usize) -> io::Result<()> {
    let quiet = palette.quiet;
    let list = verdict.variants(limit);
    if let Some(index) = verdict.index() {
        writeln!(out, "  {quiet}index:{quiet:#} {}", Visible(&index))?;
    }
    for variant in &list.variants {
        let (unicode, ascii) = (Visible(&variant.unicode), Visible(&variant.ascii));
        let disposition = variant.disposition.as_ref().map(|it| format!(": {it}")).unwrap_or_default();
        writeln!(out, "  {quiet}variant:{quiet:#} {unicode} {quiet}({ascii}){quiet:#}{disposition}")?;
    }
    if let Some(conflict) = &list.conflict {
        writeln!(out, "  {}error:{:#} {conflict}", palette.bad, palette.bad)?;
    }
    if list.truncated && list.variants.len() == limit {
        writeln!(out, "  truncated at {limit}: raise --limit for more")?;
    } else if list.truncated {
        writeln!(out, "  truncated: the search ended at its bound, and there may be more")?;
    } else if list.variants.is_empty() && list.conflict.is_none() {
        writeln!(out, "  no variants")?;
    }
    Ok(())
}

pub(super) fn summary(out: &mut dyn Write, palette: Palette, summary: &Summary) -> io::Result<()> {
    let Palette { clause, quiet, .. } = palette;
    writeln!(out, "{summary}")?;
    let tallies = summary.by_clause();
    let rules = |tally: &Tally| prose::joined(&tally.rule_names, ", ") + &tally.basis.unless_stated();
    let width = |part: &dyn Fn(&Tally) -> String| tallies.iter().map(|tally| part(tally).len()).max().unwrap_or(0);
    let names_width = width(&|tally| tally.names.to_string());
    let clause_width = width(&|tally| tally.clause.to_string());
    let rules_width = width(&rules);
    for tally in &tallies {
        let line = tally.line.map(|line| format!("line {line}: ")).unwrap_or_default();
        write!(out, "  {:>names_width$}  {clause}{:clause_width$}{clause:#}", tally.names, tally.clause)?;
        writeln!(out, "  {:rules_width$}  {quiet}as in{quiet:#} {line}{}", rules(tally), Shown(&tally.example))?;
    }
    Ok(())
}
