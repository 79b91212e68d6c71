//! A list that has been read: its totals, its rows and its collisions.

use std::cell::RefCell;

use bharat_idn::list::{Availability, Grounds, ReadAs, Standing, Taken, Vetting};
use bharat_idn::report::{Columns, Format, Report, Summary, Tally, View};
use bharat_idn::{Checker, Clause, Verdict};
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::layout::{Choices, Layout, Settled};
use super::progress::Progress;
use super::{advice, register};
use crate::Failure;

thread_local! {
    static LATEST: RefCell<Option<Loaded>> = const { RefCell::new(None) };
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Sheet {
    Csv,
    Html,
}

#[derive(Deserialize)]
pub(crate) struct Filter {
    valid: Option<bool>,
    availability: Option<String>,
    /// A place among the totals by clause.
    tally: Option<usize>,
    /// A part of the name, in either form.
    text: String,
    skip: usize,
    take: usize,
}

pub(super) struct Loaded {
    bytes: Vec<u8>,
    layout: Settled,
    rows: Vec<Row>,
    tallies: Vec<Tally>,
    checker: Checker<'static>,
    /// There is one if there is a register.
    vetting: Option<Vetting<'static>>,
}

/// Enough to filter by. The rest is worked out for the rows that are shown.
struct Row {
    held: Held,
    /// The name in both its forms.
    text: Box<str>,
    standing: Standing,
    /// Empty if it is valid.
    breaches: Box<[Breach]>,
}

/// What is kept of a row, so that showing it does not read the file again.
enum Held {
    Name {
        input: Box<str>,
        line: u64,
    },
    /// Only the list knows some faults, such as a damaged row, so this is the whole answer in JSON.
    Damaged(Box<str>),
}

struct Breach {
    clause: Clause,
    rule: Box<str>,
}

#[derive(Serialize)]
pub(super) struct Overview {
    valid: u64,
    rejected: u64,
    availability: Vec<Count>,
    clauses: Vec<Tally>,
    choices: Option<Choices>,
    /// It is JSON or XML, whose lines are no names.
    is_a_document: bool,
    grounds: Grounds,
    notices: Vec<String>,
    /// Why the rest of the file could not be read.
    stop: Option<String>,
    survey: String,
    /// How many different valid names were searched for collisions.
    compared: usize,
    doubt: Option<String>,
    groups: Vec<Vec<String>>,
}

#[derive(Serialize)]
struct Count {
    kind: Availability,
    names: u64,
}

/// The object of `check --taken`.
#[derive(Serialize)]
struct Answer<'a> {
    #[serde(flatten)]
    verdict: &'a Verdict<'a>,
    #[serde(flatten)]
    standing: &'a Standing,
}

#[derive(Serialize)]
pub(super) struct Rows {
    matches: usize,
    rows: Vec<Value>,
}

impl Breach {
    /// A ruleset's rules share a few clauses, and have a total each.
    fn counts_in(&self, tally: &Tally) -> bool {
        self.clause == tally.clause && tally.rule_names.iter().any(|name| *name == *self.rule)
    }
}

pub(super) fn read(checker: Checker<'static>, layout: &Layout, bytes: Vec<u8>) -> Result<Overview, Failure> {
    let mut layout = layout.settle(&bytes)?;
    let taken = Taken::read(layout.open(Progress::new(&bytes, 0.0..0.5))?, checker.clone());
    let (survey, grounds) = (taken.survey(), taken.grounds());
    let is_a_document = survey.read_as == ReadAs::Document;

    let mut vetting = register::take();
    let (mut summary, mut rows) = (Summary::default(), Vec::new());
    let mut list = layout.open(Progress::new(&bytes, 0.5..0.95))?;
    let stop = loop {
        let (has_a_name, verdict) = match list.next_entry() {
            Ok(Some(entry)) if !is_a_document => (entry.name().is_some(), entry.check(&checker)),
            Ok(_) => break None,
            Err(error) => break Some(error.to_string()),
        };
        summary.add(&verdict);
        let standing = vetting.as_mut().map(|it| it.vet(&verdict)).inspect(|it| summary.add_standing(it));
        rows.push(Row::new(&verdict, has_a_name, standing.unwrap_or_default())?);
    };
    let notices =
        list.take_notices().iter().filter(|_| !is_a_document).map(|it| advice::after(it, it.setting())).collect();
    drop(list);

    let overview = Overview {
        valid: summary.valid(),
        rejected: summary.rejected(),
        availability: summary.by_availability().iter().map(|(&kind, &names)| Count { kind, names }).collect(),
        clauses: summary.by_clause().into_iter().cloned().collect(),
        choices: layout.choices.take(),
        is_a_document,
        grounds,
        notices,
        stop,
        survey: survey.to_string(),
        compared: survey.names,
        doubt: taken.flaw_of_the_doubt().map(|flaw| advice::after(&flaw, flaw.setting())),
        groups: taken.index().groups().into_iter().map(|group| group.into_iter().map(Into::into).collect()).collect(),
    };
    drop(taken);
    LATEST.set(Some(Loaded { bytes, layout, rows, tallies: overview.clauses.clone(), checker, vetting }));
    Ok(overview)
}

impl Row {
    fn new(verdict: &Verdict<'_>, has_a_name: bool, standing: Standing) -> Result<Self, Failure> {
        let held = match verdict.line() {
            Some(line) if has_a_name => Held::Name { input: verdict.input().into(), line },
            _ => Held::Damaged(serde_json::to_string(&Answer { verdict, standing: &standing })?.into()),
        };
        let breaches =
            verdict.violations().iter().map(|it| Breach { clause: it.clause().clone(), rule: it.rule_name().into() });
        let text = format!("{} {}", verdict.text(), verdict.ascii().as_deref().unwrap_or(verdict.input()));
        Ok(Row { held, text: text.to_ascii_lowercase().into(), standing, breaches: breaches.collect() })
    }
}

pub(super) fn with<T>(question: impl FnOnce(&Loaded) -> Result<T, Failure>) -> Result<T, Failure> {
    LATEST.with_borrow(|latest| question(latest.as_ref().ok_or("no list has been read")?))
}

impl Loaded {
    pub(super) fn rows(&self, filter: &Filter) -> Result<Rows, Failure> {
        // The start of an A-label may decode to other text, so it is also looked for as it was typed.
        let typed = filter.text.trim();
        let texts = [self.checker.check(typed).text(), typed].map(str::to_ascii_lowercase);
        let tally = filter.tally.and_then(|place| self.tallies.get(place));
        let passes = |row: &Row| {
            filter.valid.is_none_or(|valid| valid == row.breaches.is_empty())
                && tally.is_none_or(|tally| row.breaches.iter().any(|breach| breach.counts_in(tally)))
                && filter
                    .availability
                    .as_deref()
                    .is_none_or(|it| row.standing.availability.map(Availability::name) == Some(it))
                && texts.iter().any(|text| row.text.contains(text))
        };
        let matches = Vec::from_iter(self.rows.iter().filter(|row| passes(row)));
        let mut rows = Vec::new();
        for Row { held, standing, .. } in matches.iter().skip(filter.skip).take(filter.take) {
            rows.push(match held {
                Held::Name { input, line } => {
                    serde_json::to_value(Answer { verdict: &self.checker.check(input).on_line(*line), standing })?
                }
                Held::Damaged(answer) => serde_json::from_str(answer)?,
            });
        }
        Ok(Rows { matches: matches.len(), rows })
    }

    pub(super) fn ask(&self, name: &[u8]) -> Result<Vec<u8>, Failure> {
        let verdict = self.checker.check_bytes(name);
        let vetting = self.vetting.as_ref().ok_or("there is no register")?;
        Ok(serde_json::to_vec(&Answer { verdict: &verdict, standing: &vetting.ask(&verdict) })?)
    }

    /// What `check --file` writes, with `--taken` if there is a register.
    pub(super) fn write(&self, sheet: Sheet) -> Result<Vec<u8>, Failure> {
        let format = match sheet {
            Sheet::Csv => Format::Csv,
            Sheet::Html => Format::Html,
        };
        let mut out = Vec::new();
        let mut columns = Columns::default();
        columns.has_standing = self.vetting.is_some();
        let mut report = Report::with_columns(&mut out, View::Check, format, columns)?;
        let mut list = self.layout.open(Progress::new(&self.bytes, 0.0..1.0))?;
        for row in &self.rows {
            let entry = list.next_entry()?.ok_or("the list has fewer rows than before")?;
            report.add_row(&entry.check(&self.checker), &row.standing, &[])?;
        }
        report.finish()?;
        Ok(out)
    }
}
