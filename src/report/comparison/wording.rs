//! What the text and the page of a comparison say alike.

use crate::ruleset::comparison::{Comparison, Difference, Side, Subject, Which};
use crate::table::reading;
use crate::text::prose;
use crate::text::unicode::{CodePoint, Visible};

pub(super) const SIDES: [Which; 2] = [Which::A, Which::B];

/// What kind of thing a side is, and which one.
pub(super) fn description(side: Side<'_>) -> String {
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
pub(super) fn heading(comparison: &Comparison<'_>, difference: &Difference) -> String {
    let [own, other] = [difference.only_in, difference.only_in.other()].map(|which| comparison.name(which));
    match &difference.subject {
        Subject::Verdict { code_points, .. } if !code_points.is_empty() => {
            format!(
                "Only {own} accepts {} outside the repertoire of {other}",
                prose::count(code_points.len(), "code point")
            )
        }
        Subject::Verdict { rule, .. } => format!("{own} accepts labels that {other} rejects by its rule {rule}"),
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
