//! A comparison for a terminal.

use std::io::{self, Write};

use super::wording::{self, SIDES};
use crate::text::prose;
use crate::text::unicode::{self, Shown};
use crate::tools::comparison::side::spelt;
use crate::tools::comparison::{Comparison, Difference, Example};
use crate::tools::output::report::format::Palette;

pub(super) fn write(out: &mut dyn Write, palette: Palette, comparison: &Comparison<'_>) -> io::Result<()> {
    let Palette { clause, quiet, .. } = palette;
    for which in SIDES {
        let side = comparison.side(which);
        writeln!(out, "{quiet}{which:?}:{quiet:#} {} ({})", Shown(side.name()), wording::description(side))?;
    }
    writeln!(out, "{comparison}")?;
    for caveat in wording::caveats(comparison) {
        writeln!(out, "{caveat}")?;
    }
    let groups = comparison.groups();
    for part in wording::summary(comparison, &groups) {
        writeln!(out, "\n{clause}{}:{clause:#}", part.title)?;
        for group in part.groups {
            writeln!(out, "  - {}", wording::line(comparison, group))?;
        }
    }
    for group in &groups {
        writeln!(out, "\n{clause}{}{clause:#}{}", wording::heading(comparison, group), words(group.words))?;
        for difference in &group.differences {
            entry(out, palette, difference)?;
        }
        let first = group.differences[0];
        writeln!(out, "  {quiet}example:{quiet:#} {}", labels(first.example()))?;
        for which in [first.only_in, first.only_in.other()] {
            writeln!(out, "    {} {}", comparison.name(which), first.example().reason(which))?;
        }
    }
    writeln!(out)?;
    for sentence in [comparison.claims(), comparison.provenance()].concat() {
        writeln!(out, "{quiet}{sentence}{quiet:#}")?;
    }
    Ok(())
}

fn entry(out: &mut dyn Write, palette: Palette, difference: &Difference) -> io::Result<()> {
    let quiet = palette.quiet;
    if !difference.code_points().is_empty() {
        writeln!(out, "  {}", wording::letters(difference.code_points()))?;
    }
    for form in difference.forms() {
        writeln!(out, "  {}", numbered(&form.label))?;
        for choices in wording::choices(form) {
            writeln!(out, "    {quiet}{choices}{quiet:#}")?;
        }
    }
    if let Some(mapping) = difference.mapping() {
        let Example { label, variant, .. } = difference.example();
        let mut parts = vec![prose::all(mapping.map(numbered))];
        if *label != mapping[0] {
            parts.push(format!("as in {}", prose::all([label].into_iter().chain(variant).map(|label| Shown(label)))));
        }
        if let Some(reach) = wording::reach(difference) {
            parts.push(reach.into());
        }
        writeln!(out, "  {}{}", parts.join(", "), words(difference.words))?;
    }
    Ok(())
}

fn words(words: Option<usize>) -> String {
    words.map(|words| format!(" ({})", prose::count(words, "word"))).unwrap_or_default()
}

/// Variants look alike, so only the numbers tell them apart.
fn numbered(text: &str) -> String {
    if text.is_empty() { spelt(text) } else { format!("{} ({})", Shown(text), unicode::hex(text)) }
}

fn labels(example: &Example) -> String {
    prose::all([&example.label].into_iter().chain(&example.variant).map(|label| numbered(label)))
}
