//! The JSON keys of a difference.

use std::io::{self, Write};

use serde::Serialize;

use crate::report::json::line;
use crate::ruleset::comparison::{Comparison, Difference, Subject, Which};
use crate::text::unicode::CodePoint;

#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum Kind {
    Verdict,
    Variant,
}

#[derive(Serialize)]
struct Keys<'d> {
    kind: Kind,
    only_in: Which,
    #[serde(skip_serializing_if = "Option::is_none")]
    rule: Option<&'d str>,
    example: &'d str,
    #[serde(skip_serializing_if = "Option::is_none")]
    variant: Option<&'d str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    words: Option<usize>,
    shortest: &'d str,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    code_points: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    mapping: Option<[&'d str; 2]>,
    reasons: Reasons<'d>,
}

#[derive(Serialize)]
struct Reasons<'d> {
    a: &'d str,
    b: &'d str,
}

pub(super) fn write(out: &mut dyn Write, comparison: &Comparison<'_>) -> io::Result<()> {
    comparison.differences().iter().try_for_each(|difference| line(out, &keys(difference)))
}

fn keys(difference: &Difference) -> Keys<'_> {
    let example = difference.example();
    let (kind, mapping) = match &difference.subject {
        Subject::Verdict { .. } => (Kind::Verdict, None),
        Subject::Variant { source, target, .. } => (Kind::Variant, Some([source.as_str(), target])),
    };
    Keys {
        kind,
        only_in: difference.only_in,
        rule: difference.rule(),
        example: &example.label,
        variant: example.variant.as_deref(),
        words: difference.words,
        shortest: &difference.shortest.label,
        code_points: difference.code_points().iter().map(|&c| CodePoint(c).to_string()).collect(),
        mapping,
        reasons: Reasons { a: example.reason(Which::A), b: example.reason(Which::B) },
    }
}
