//! An audit for a terminal: the findings, and then each part above our account of it.

use std::io::{self, Write};

use super::document::{self, Document};
use super::examples::{self, Example};
use super::functions::{self, Function};
use crate::text::prose;
use crate::text::unicode::Shown;
use crate::tools::audit::{DraftPart, Finding};
use crate::tools::output::report::explanation;
use crate::tools::output::report::format::Palette;

pub(super) fn write(out: &mut dyn Write, palette: Palette, document: &Document<'_>) -> io::Result<()> {
    let strong = palette.clause;
    writeln!(out, "{strong}{}{strong:#}, by {}", document.title(), document::VERSION)?;
    explanation::part(out, palette, "Outcome", &document.outcome())?;
    if let Some(sha256) = document.sha256 {
        explanation::part(out, palette, "What was checked", &document.what_was_checked())?;
        let copy = document.file_name.as_deref().unwrap_or("the copy");
        explanation::part(out, palette, &format!("SHA-256 of {copy}"), sha256)?;
    }
    for (part, found) in &document.findings {
        finding(out, palette, part, found)?;
    }
    for it in document.parts {
        part(out, palette, document, it)?;
    }

    writeln!(out, "\n{strong}Rules from outside the draft{strong:#}")?;
    explanation::part(out, palette, "What these are", document::OUTSIDE)?;
    for rule in document.rules_from_outside() {
        writeln!(out, "\n{strong}{}{strong:#} {}", rule.clause, rule.title)?;
        explanation::claims(out, palette, &rule)?;
    }

    writeln!(out, "\n{strong}Appendix: the source{strong:#}")?;
    for Function { path, text, clauses, idle } in functions::of(document) {
        writeln!(out, "\n{strong}{path}{strong:#}")?;
        explanation::part(
            out,
            palette,
            "It decides",
            format!("{}. {}", prose::all(clauses), idle.join(" ")).trim_end(),
        )?;
        writeln!(out, "\n    {}", prose::joined(text.lines(), "\n    "))?;
    }
    Ok(())
}

fn finding(out: &mut dyn Write, palette: Palette, part: &DraftPart, finding: &Finding) -> io::Result<()> {
    let style = if finding.kind.is_a_disagreement() { palette.bad } else { palette.quiet };
    let line = finding.line.map(|line| format!(", line {line}")).unwrap_or_default();
    writeln!(out, "  {style}{}{style:#} {}{line}: {}", finding.kind, document::name(part), finding.message)
}

fn part(out: &mut dyn Write, palette: Palette, document: &Document<'_>, part: &DraftPart) -> io::Result<()> {
    let Palette { clause: strong, quiet, bad, .. } = palette;
    let clause = part.clause.as_ref().map(|clause| format!("{clause} ")).unwrap_or_default();
    let wording = part.wording.map(|wording| format!(" ({wording})")).unwrap_or_default();
    writeln!(out, "\n{strong}{clause}{}{strong:#}{wording}", part.title)?;
    for line in document::lines(part) {
        let text = String::from_iter(line.pieces.into_iter().map(|piece| piece.text));
        writeln!(out, "{quiet}{:>6} |{quiet:#} {text}", line.number)?;
    }
    if part.lines.is_some() {
        writeln!(out, "  {quiet}{}{quiet:#}", document::compared(part))?;
    }
    for found in &part.findings {
        finding(out, palette, part, found)?;
    }
    if document::is_reworded(part) {
        writeln!(out, "  {bad}{}{bad:#}", document::OUTDATED)?;
    }
    for entry in &part.entries {
        if Some(&entry.clause) != part.clause.as_ref() {
            writeln!(out, "  {strong}{}{strong:#} {}", entry.clause, entry.title)?;
        }
        explanation::claims(out, palette, entry)?;
        for Example { labels, verdict, spelt_out, .. } in examples::of(document.policy, entry) {
            let labels = prose::joined(labels.iter().map(|label| Shown(label)), " ");
            let fault = spelt_out.map(|it| format!(", which has {it}")).unwrap_or_default();
            writeln!(out, "  {quiet}{verdict}:{quiet:#} {labels}{fault}")?;
        }
        for function in &entry.decided_by {
            writeln!(out, "  {quiet}decided by{quiet:#} {function}")?;
        }
    }
    Ok(())
}
