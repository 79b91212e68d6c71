//! The akshara tree, drawn.

use std::io::{self, Write};

use super::Palette;
use crate::name::verdict::Verdict;
use crate::policy::Policy;
use crate::table::nonterminal::Nonterminal;
use crate::text::unicode::{Named, Shown};
use crate::tree::{Akshara, Body, Element, Label};

pub(super) fn draw(out: &mut dyn Write, palette: Palette, verdict: &Verdict<'_>) -> io::Result<()> {
    let Some(policy) = verdict.language() else { return Ok(()) };
    for label in verdict.labels() {
        match verdict.tree(label) {
            Some(tree) => draw_label(out, palette, policy, &tree)?,
            None => writeln!(out, "  host label {}", label.as_str())?,
        }
    }
    Ok(())
}

fn draw_label(out: &mut dyn Write, palette: Palette, policy: &Policy, label: &Label<'_>) -> io::Result<()> {
    let Palette { clause: strong, quiet, .. } = palette;
    let branch = |is_last| if is_last { "└─" } else { "├─" };
    let width = policy.classes().map(|class| class.symbol().len() + policy.term(class).len()).max().unwrap_or(0);
    writeln!(out, "  {} {label}", Nonterminal::IdnLabel)?;
    for akshara in label.aksharas() {
        let is_last = akshara.span().end == label.as_str().len();
        write!(out, "  {} ", branch(is_last))?;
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
            let glyph = Shown(&label.as_str()[part.span.range()]);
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
