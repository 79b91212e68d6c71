//! The JSON keys of a verdict. Scripts are written against them, so one is never renamed or removed.

use serde::{Serialize, Serializer};

use super::note::Note;
use super::verdict::Verdict;
use crate::table::basis::Basis;
use crate::table::clause::Clause;
use crate::table::reading::Reading;
use crate::violation::expected::Expected;

/// The object that `bharat-idn check --format json` writes.
impl Serialize for Verdict<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Object::new(self, CheckKeys::of(self)).serialize(serializer)
    }
}

/// The keys that every command gives a name, and then its own.
#[derive(Serialize)]
pub(crate) struct Object<'v, More> {
    input: &'v str,
    #[serde(skip_serializing_if = "Option::is_none")]
    line: Option<u64>,
    valid: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    unicode: Option<&'v str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    ascii: Option<String>,
    text: &'v str,
    normalized: bool,
    languages: Vec<&'v str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    ruleset: Option<&'v str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    disposition: Option<&'v str>,
    violations: Vec<ViolationKeys<'v>>,
    notes: Vec<NoteKeys>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    other_readings: Vec<Reading>,
    #[serde(flatten)]
    more: More,
}

#[derive(Serialize)]
struct ViolationKeys<'v> {
    clause: &'v Clause,
    rule: &'v str,
    message: String,
    start: usize,
    end: usize,
    also: Vec<Clause>,
    basis: Basis,
    #[serde(skip_serializing_if = "Option::is_none")]
    expected: Option<&'v Expected>,
    #[serde(skip_serializing_if = "Option::is_none")]
    production: Option<&'v Clause>,
}

#[derive(Serialize)]
struct NoteKeys {
    note: &'static str,
    message: String,
}

#[derive(Serialize)]
pub(crate) struct CheckKeys {
    pub(crate) readings: Vec<Reading>,
    pub(crate) suggestions: Vec<String>,
}

impl CheckKeys {
    pub(crate) fn of(verdict: &Verdict<'_>) -> Self {
        CheckKeys { readings: verdict.readings(), suggestions: verdict.suggestions() }
    }
}

impl<'v, More> Object<'v, More> {
    pub(crate) fn new(verdict: &'v Verdict<'_>, more: More) -> Self {
        Object::with_notes(verdict, &verdict.notes(), more)
    }

    pub(crate) fn with_notes(verdict: &'v Verdict<'_>, notes: &[Note], more: More) -> Self {
        let siblings = verdict.sibling_violations();
        let violations = verdict.violations().iter().map(|violation| {
            let places = violation.span().code_points(verdict.text());
            ViolationKeys {
                clause: violation.clause(),
                rule: violation.rule_name(),
                message: violation.message(),
                start: places.start,
                end: places.end,
                also: siblings.clauses_like(violation),
                basis: violation.basis(),
                expected: violation.expected(),
                production: violation.production(),
            }
        });
        Object {
            input: verdict.input(),
            line: verdict.line(),
            valid: verdict.is_valid(),
            unicode: verdict.unicode(),
            ascii: verdict.ascii(),
            text: verdict.text(),
            normalized: verdict.was_normalized(),
            languages: verdict.language_tags(),
            ruleset: verdict.ruleset_name(),
            disposition: verdict.disposition(),
            violations: violations.collect(),
            notes: notes.iter().map(|note| NoteKeys { note: note.name(), message: note.to_string() }).collect(),
            other_readings: verdict.other_readings(),
            more,
        }
    }
}
