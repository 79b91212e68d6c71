//! The JSON keys. Scripts are written against them, so one is never renamed or removed.

use std::collections::BTreeMap;
use std::io::{self, Write};

use serde::Serialize;

use super::format::View;
use super::row::Row;
use super::summary::{Summary, Tally};
use super::tree;
use crate::policy::vectors::Vector;
use crate::table::class::Class;
use crate::table::reading::Reading;
use crate::text::span::Span;
use crate::text::unicode::{self, CodePoint};
use crate::tools::list::vetting::{Availability, Standing};
use crate::tools::name::json::{CheckKeys, Object};
use crate::tools::name::note::Note;
use crate::tools::name::variants::Variant;
use crate::tools::name::verdict::Verdict;
use crate::tree::{Akshara, Element};

#[derive(Serialize)]
struct ParseKeys<'v> {
    language: Option<&'v str>,
    aksharas: Vec<Item<'v>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    partial: Option<Vec<Item<'v>>>,
}

#[derive(Serialize)]
struct Item<'v> {
    text: &'v str,
    pattern: String,
    kind: String,
    start: usize,
    end: usize,
    parts: Vec<PartKeys>,
    #[serde(skip_serializing_if = "Option::is_none")]
    element: Option<Element<'v>>,
}

#[derive(Serialize)]
struct PartKeys {
    class: Class,
    character: char,
    code_point: String,
    name: String,
}

#[derive(Serialize)]
struct VariantsKeys<'v> {
    language: Option<&'v str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    index: Option<String>,
    #[serde(flatten)]
    stored: StoredKeys,
    variants: Vec<Variant>,
    truncated: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<String>,
}

#[derive(Serialize)]
struct SummaryKeys<'s> {
    total: u64,
    valid: u64,
    rejected: u64,
    normalized: u64,
    clauses: Vec<&'s Tally>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    availability: &'s BTreeMap<Availability, u64>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    other_readings: &'s [Reading],
}

#[derive(Serialize)]
struct RowKeys<'r> {
    #[serde(flatten)]
    check: CheckKeys,
    #[serde(flatten)]
    standing: Option<&'r Standing>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    kept: BTreeMap<&'r str, &'r str>,
    #[serde(flatten)]
    stored: Option<StoredKeys>,
}

#[derive(Serialize)]
struct StoredKeys {
    keys: Vec<String>,
    keys_are_exact: bool,
}

impl StoredKeys {
    fn of(verdict: &Verdict<'_>) -> Self {
        StoredKeys { keys: verdict.keys(), keys_are_exact: verdict.keys_are_exact() }
    }
}

pub(super) fn row(out: &mut impl Write, verdict: &Verdict<'_>, row: Row<'_>, has_keys: bool) -> io::Result<()> {
    let stored = has_keys.then(|| StoredKeys::of(verdict));
    let more = RowKeys { check: CheckKeys::of(verdict), standing: row.standing, kept: row.kept().collect(), stored };
    line(out, &Object::with_notes(verdict, &row.notes(verdict), more))
}

fn check(out: &mut impl Write, verdict: &Verdict<'_>) -> io::Result<()> {
    let (notes, readings) = (verdict.notes(), verdict.readings());
    match plain_ascii(verdict, &notes, &readings) {
        Some(ascii) => plainly_valid(out, verdict, &ascii),
        None => {
            line(out, &Object::with_notes(verdict, &notes, CheckKeys { readings, suggestions: verdict.suggestions() }))
        }
    }
}

/// The A-labels of a name that a policy admits as it was given, with no remark and nothing to escape.
fn plain_ascii(verdict: &Verdict<'_>, notes: &[Note], readings: &[Reading]) -> Option<String> {
    let text = verdict.unicode()?;
    // A valid name has no quotation mark and no backslash, so only an unseen character could need an escape.
    let is_plain = text == verdict.input()
        && verdict.language().is_some()
        && unicode::usual_start(text.as_bytes()) == text.len()
        && verdict.other_readings().is_empty()
        && notes.is_empty()
        && readings.is_empty();
    if is_plain { verdict.ascii() } else { None }
}

/// Nearly every line of a real list. The bytes are those that serde would write, at a fraction of the cost.
fn plainly_valid(out: &mut impl Write, verdict: &Verdict<'_>, ascii: &str) -> io::Result<()> {
    fn write<const N: usize>(out: &mut impl Write, parts: [&str; N]) -> io::Result<()> {
        for part in parts {
            out.write_all(part.as_bytes())?;
        }
        Ok(())
    }

    let text = verdict.text();
    write(out, [r#"{"input":""#, text, "\""])?;
    if let Some(line) = verdict.line() {
        write(out, [r#","line":"#])?;
        serde_json::to_writer(&mut *out, &line)?;
    }
    write(out, [r#","valid":true,"unicode":""#, text, r#"","ascii":""#, ascii, r#"","text":""#, text])?;
    for (place, policy) in verdict.languages().enumerate() {
        write(out, [if place == 0 { r#"","normalized":false,"languages":[""# } else { r#"",""# }, policy.tag()])?;
    }
    write(out, [concat!(r#""],"violations":[],"notes":[],"readings":[],"suggestions":[]}"#, "\n")])
}

/// Writes the one line that a [`Report`](super::Report) in JSON writes for a verdict.
///
/// # Errors
///
/// Writing failed.
pub fn verdict(out: &mut impl Write, verdict: &Verdict<'_>, view: View) -> io::Result<()> {
    let language = verdict.language().map(|policy| policy.tag());
    match view {
        View::Parse => {
            let items = items(verdict);
            let (aksharas, partial) = if verdict.is_valid() { (items, None) } else { (Vec::new(), Some(items)) };
            line(out, &Object::new(verdict, ParseKeys { language, aksharas, partial }))
        }
        View::Variants { limit } => {
            let list = verdict.variants(limit);
            let more = VariantsKeys {
                language,
                index: verdict.index(),
                stored: StoredKeys::of(verdict),
                variants: list.variants,
                truncated: list.truncated,
                error: list.conflict,
            };
            line(out, &Object::new(verdict, more))
        }
        View::Check | View::Summary => check(out, verdict),
    }
}

/// Dots and host labels are items too, so that the texts join to a whole name.
fn items<'v>(verdict: &'v Verdict<'_>) -> Vec<Item<'v>> {
    let text = verdict.text();
    if text.is_empty() {
        return Vec::new();
    }
    if verdict.language().is_none() {
        return vec![Item::new(text, Span::whole(text), if verdict.is_valid() { "name" } else { "fault" })];
    }
    let mut items = Vec::new();
    for label in verdict.labels() {
        let span = label.span();
        if let Some(pieces) = verdict.partial_tree(label) {
            for piece in pieces {
                let place = piece.span().shifted(span.start);
                match piece.akshara() {
                    Some(akshara) => items.push(Item::of_an_akshara(text, place, akshara)),
                    None => items.push(Item::new(text, place, "fault")),
                }
            }
        } else if !label.as_str().is_empty() {
            items.push(Item::new(text, span, if tree::is_at_fault(verdict, label) { "fault" } else { "host" }));
        }
        if span.end < text.len() {
            items.push(Item::new(text, Span::at(span.end, '.'), "dot"));
        }
    }
    items
}

impl<'v> Item<'v> {
    fn new(name: &'v str, span: Span, kind: &str) -> Self {
        let places = span.code_points(name);
        Item {
            text: &name[span.range()],
            pattern: kind.into(),
            kind: kind.into(),
            start: places.start,
            end: places.end,
            parts: Vec::new(),
            element: None,
        }
    }

    fn of_an_akshara(name: &'v str, span: Span, akshara: &Akshara<'v>) -> Self {
        let pattern = akshara.pattern();
        let kind = tree::nonterminal(akshara).map_or(pattern.as_str(), |nonterminal| nonterminal.name());
        let placed = Item::new(name, span, kind);
        Item { pattern, parts: parts(akshara), element: Some(*akshara.element()), ..placed }
    }
}

fn parts(akshara: &Akshara<'_>) -> Vec<PartKeys> {
    let keys = akshara.parts().map(|part| PartKeys {
        class: part.class,
        character: part.character,
        code_point: CodePoint(part.character).to_string(),
        name: unicode::name(part.character),
    });
    keys.collect()
}

pub(super) fn summary(out: &mut dyn Write, summary: &Summary) -> io::Result<()> {
    let keys = SummaryKeys {
        total: summary.names(),
        valid: summary.valid(),
        rejected: summary.rejected(),
        normalized: summary.normalized(),
        clauses: summary.by_clause(),
        availability: summary.by_availability(),
        other_readings: summary.other_readings(),
    };
    line(out, &keys)
}

/// One line for each object.
pub(super) fn lines(out: &mut impl Write, objects: impl IntoIterator<Item = impl Serialize>) -> io::Result<()> {
    for object in objects {
        line(out, &object)?;
    }
    Ok(())
}

pub(super) fn line(out: &mut (impl Write + ?Sized), object: &impl Serialize) -> io::Result<()> {
    object.serialize(&mut serde_json::Serializer::with_formatter(&mut *out, EscapeUnseen))?;
    out.write_all(b"\n")
}

/// Writes [conformance vectors](crate::Policy::vectors) as JSON, one object a line.
///
/// # Errors
///
/// Writing failed.
pub fn vectors(mut out: impl Write, vectors: &[Vector]) -> io::Result<()> {
    lines(&mut out, vectors)?;
    out.flush()
}

/// JSON gets read on terminals too, and some readers end a line at U+0085 or U+2028.
struct EscapeUnseen;

impl serde_json::ser::Formatter for EscapeUnseen {
    fn write_string_fragment<W: Write + ?Sized>(&mut self, out: &mut W, mut fragment: &str) -> io::Result<()> {
        while let Some((at, unseen)) = unicode::find_unseen(fragment) {
            out.write_all(&fragment.as_bytes()[..at])?;
            for unit in unseen.encode_utf16(&mut [0; 2]) {
                write!(out, "\\u{unit:04x}")?;
            }
            fragment = &fragment[at + unseen.len_utf8()..];
        }
        out.write_all(fragment.as_bytes())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tools::name::checker::Checker;

    #[test]
    fn the_shortcut_writes_what_serde_does() {
        let checker = Checker::new();
        let plain = ["भारत", "www.सरकार.भारत.", "ગુજરાત-24", "123"];
        let others = ["\u{095B}रा", "XN--H2BRJ9C", "सरकार.com", "સ2કાર", "कतʼ", "ਉੰਗਲ", "कीी", "a\"b.भारत"];
        for (name, line) in plain.into_iter().chain(others).flat_map(|name| [(name, None), (name, Some(7))]) {
            let checked = checker.check(name);
            let checked = line.map_or(checked.clone(), |line| checked.on_line(line));
            let (mut short, mut full) = (Vec::new(), Vec::new());
            verdict(&mut short, &checked, View::Check).unwrap();
            super::line(&mut full, &checked).unwrap();
            assert_eq!(String::from_utf8(short), String::from_utf8(full));
            assert_eq!(
                plain_ascii(&checked, &checked.notes(), &checked.readings()).is_some(),
                plain.contains(&name),
                "{name}"
            );
        }
    }
}
