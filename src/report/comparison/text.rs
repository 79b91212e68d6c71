//! A comparison for a terminal.

use std::io::{self, Write};

use super::wording::{SIDES, description, heading};
use crate::report::palette::Palette;
use crate::ruleset::comparison::{Comparison, Example};
use crate::text::prose;
use crate::text::unicode::{self, Shown};

pub(super) fn write(out: &mut dyn Write, palette: Palette, comparison: &Comparison<'_>) -> io::Result<()> {
    let Palette { clause, quiet, .. } = palette;
    for which in SIDES {
        let side = comparison.side(which);
        writeln!(out, "{quiet}{which:?}:{quiet:#} {} ({})", Shown(side.name()), description(side))?;
    }
    writeln!(out, "{comparison}")?;
    for difference in comparison.differences() {
        let words = difference.words.map(|words| format!(" ({})", prose::count(words, "word"))).unwrap_or_default();
        writeln!(out, "\n{clause}{}{clause:#}{words}", heading(comparison, difference))?;
        if !difference.code_points().is_empty() {
            let runs = unicode::ranges(difference.code_points().iter().copied(), "..");
            writeln!(out, "  {quiet}code points:{quiet:#} {}", runs.join(" "))?;
        }
        writeln!(out, "  {quiet}shortest:{quiet:#} {}", labels(&difference.shortest))?;
        if let Some(word) = &difference.word {
            writeln!(out, "  {quiet}word:{quiet:#} {}", labels(word))?;
        }
        for which in [difference.only_in, difference.only_in.other()] {
            writeln!(out, "  {} {}", comparison.name(which), difference.example().reason(which))?;
        }
    }
    writeln!(out)?;
    comparison.claims().iter().try_for_each(|claim| writeln!(out, "{quiet}{claim}{quiet:#}"))
}

fn labels(example: &Example) -> String {
    let labels = [&example.label].into_iter().chain(&example.variant);
    prose::all(labels.map(|label| format!("{} ({})", Shown(label), unicode::hex(label))))
}
