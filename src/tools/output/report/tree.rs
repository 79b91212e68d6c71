//! The akshara tree, drawn.

use std::io::{self, Write};

use super::format::Palette;
use crate::policy::Policy;
use crate::table::nonterminal::Nonterminal;
use crate::text::prose;
use crate::text::unicode::{Named, Shown};
use crate::tools::name::labels::NameLabel;
use crate::tools::name::verdict::Verdict;
use crate::tree::{Akshara, Body, Element, Piece};
use crate::violation::Violation;

pub(super) fn draw(out: &mut dyn Write, palette: Palette, verdict: &Verdict<'_>) -> io::Result<()> {
    let Some(policy) = verdict.language() else { return Ok(()) };
    for label in verdict.labels().filter(|label| !label.as_str().is_empty()) {
        match verdict.partial_tree(label) {
            Some(pieces) => draw_label(out, palette, policy, label.as_str(), &pieces)?,
            None if is_at_fault(verdict, label) => writeln!(out, "  fault {}", Shown(label.as_str()))?,
            None => writeln!(out, "  host label {}", label.as_str())?,
        }
    }
    Ok(())
}

/// Whether a violation lies within the label.
pub(super) fn is_at_fault(verdict: &Verdict<'_>, label: NameLabel<'_>) -> bool {
    let label = label.span();
    verdict.violations().iter().map(Violation::span).any(|span| span.overlaps(label) && span.end <= label.end)
}

fn draw_label(
    out: &mut dyn Write,
    palette: Palette,
    policy: &Policy,
    label: &str,
    pieces: &[Piece<'_>],
) -> io::Result<()> {
    let Palette { clause: strong, quiet, bad, .. } = palette;
    let branch = |is_last| if is_last { "└─" } else { "├─" };
    let width = policy.classes().map(|class| class.symbol().len() + policy.term(class).len()).max().unwrap_or(0);
    writeln!(out, "  {} {}", Nonterminal::IdnLabel, Shown(label))?;
    for piece in pieces {
        let is_last = piece.span().end == label.len();
        write!(out, "  {} ", branch(is_last))?;
        let Some(akshara) = piece.akshara() else {
            let names = names(piece.as_str());
            writeln!(out, "{bad}fault{bad:#} {}  {quiet}{names}{quiet:#}", Shown(piece.as_str()))?;
            continue;
        };
        let Some(nonterminal) = nonterminal(akshara) else {
            let character = akshara.parts().map(|part| Named(part.character).to_string()).collect::<String>();
            writeln!(out, "{strong}{}{strong:#} {akshara}  {quiet}{character}{quiet:#}", akshara.pattern())?;
            continue;
        };
        writeln!(out, "{nonterminal} {strong}{}{strong:#} {}", akshara.pattern(), Shown(akshara.as_str()))?;
        for part in akshara.parts() {
            let stem = if is_last { " " } else { "│" };
            let branch = branch(part.span.end == akshara.span().end);
            let class = format!("{} {}", part.class.symbol(), policy.term(part.class));
            let glyph = Shown(&label[part.span.range()]);
            writeln!(
                out,
                "  {stem}  {branch} {class:width$}  {quiet}{}{quiet:#} {glyph}",
                Named(part.character),
                width = width + 1
            )?;
        }
    }
    Ok(())
}

pub(super) fn nonterminal(akshara: &Akshara<'_>) -> Option<Nonterminal> {
    let Element::Sequence(sequence) = akshara.element() else { return None };
    Some(match sequence.body {
        Body::Consonant(_) => Nonterminal::ConsonantSequence,
        Body::Vowel(_) => Nonterminal::VowelSequence,
    })
}

/// The first few characters by name.
pub(super) fn names(text: &str) -> String {
    const NAMED: usize = 3;
    let more = if text.chars().nth(NAMED).is_some() { ", …" } else { "" };
    prose::joined(text.chars().take(NAMED).map(Named), ", ") + more
}
