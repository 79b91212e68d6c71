//! A list that has been read: its totals, its rows and its collisions.

use std::cell::RefCell;
use std::io::Read;

use bharat_idn::list::{FileFormat, List, ListError, Taken};
use bharat_idn::report::{CollisionReport, Format, Report, Summary, Tally, View};
use bharat_idn::{Checker, Clause};
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::object;
use super::progress::Progress;
use crate::Failure;

thread_local! {
    static LATEST: RefCell<Option<Loaded>> = const { RefCell::new(None) };
}

/// `--column` and `--file-format`.
#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Layout {
    Guess,
    Lines,
    Zone,
    Column(String),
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
    /// A place among the totals by clause.
    tally: Option<usize>,
    /// A part of the name, in either form.
    text: String,
    skip: usize,
    take: usize,
}

pub(super) struct Loaded {
    bytes: Vec<u8>,
    layout: Layout,
    rows: Vec<Row>,
    tallies: Vec<Tally>,
    taken: Taken<'static>,
}

/// Enough to filter by. The rest is worked out for the rows that are shown.
struct Row {
    text: Box<str>,
    /// Empty if it is valid.
    breaches: Box<[Breach]>,
}

struct Breach {
    clause: Clause,
    rule: Box<str>,
}

#[derive(Serialize)]
pub(super) struct Overview {
    valid: u64,
    rejected: u64,
    clauses: Vec<Tally>,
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

impl Layout {
    pub(super) fn open<'r>(&self, input: impl Read + 'r) -> Result<List<'r>, ListError> {
        match self {
            Layout::Guess => List::open(input, None),
            Layout::Lines => List::open(input, Some(FileFormat::Lines)),
            Layout::Zone => List::open(input, Some(FileFormat::Zone)),
            Layout::Column(column) => List::table(input, &column.parse()?),
        }
    }
}

pub(super) fn read(checker: Checker<'static>, layout: Layout, bytes: Vec<u8>) -> Result<Overview, Failure> {
    let (mut summary, mut rows) = (Summary::default(), Vec::new());
    let mut list = layout.open(Progress::new(&bytes, 0.0..0.4))?;
    let stop = loop {
        let verdict = match list.next_entry() {
            Ok(Some(entry)) => entry.check(&checker),
            Ok(None) => break None,
            Err(error) => break Some(error.to_string()),
        };
        summary.add(&verdict);
        let breaches = verdict.violations().iter();
        let breaches = breaches.map(|it| Breach { clause: it.clause().clone(), rule: it.rule_name().into() }).collect();
        rows.push(Row { text: verdict.text().to_ascii_lowercase().into(), breaches });
    };
    let notices = list.take_notices().iter().map(ToString::to_string).collect();
    drop(list);

    let taken = Taken::read(layout.open(Progress::new(&bytes, 0.4..0.95))?, checker);
    let survey = taken.survey();
    let overview = Overview {
        valid: summary.valid(),
        rejected: summary.rejected(),
        clauses: summary.by_clause().into_iter().cloned().collect(),
        notices,
        stop,
        survey: survey.to_string(),
        compared: survey.names,
        doubt: taken.doubt().map(|doubt| doubt.to_string()),
        groups: taken.index().groups().into_iter().map(|group| group.into_iter().map(Into::into).collect()).collect(),
    };
    LATEST.set(Some(Loaded { bytes, layout, rows, tallies: overview.clauses.clone(), taken }));
    Ok(overview)
}

pub(super) fn with<T>(question: impl FnOnce(&Loaded) -> Result<T, Failure>) -> Result<T, Failure> {
    LATEST.with_borrow(|latest| question(latest.as_ref().ok_or("no list has been read")?))
}

impl Loaded {
    fn checker(&self) -> &Checker<'static> {
        self.taken.index().checker()
    }

    pub(super) fn rows(&self, filter: &Filter) -> Result<Rows, Failure> {
        let text = self.checker().check(filter.text.trim()).text().to_ascii_lowercase();
        let tally = filter.tally.and_then(|place| self.tallies.get(place));
        let passes = |row: &Row| {
            filter.valid.is_none_or(|valid| valid == row.breaches.is_empty())
                && tally.is_none_or(|tally| row.breaches.iter().any(|breach| breach.counts_in(tally)))
                && row.text.contains(&text)
        };
        let matches: Vec<usize> = (0..self.rows.len()).filter(|&place| passes(&self.rows[place])).collect();
        // Only the list knows some faults, such as a damaged row, so it is read again.
        let mut list = self.layout.open(&self.bytes[..])?;
        let (mut rows, mut next) = (Vec::new(), 0);
        for &place in matches.iter().skip(filter.skip).take(filter.take) {
            (next..place).try_for_each(|_| list.next_entry().map(drop))?;
            next = place + 1;
            let entry = list.next_entry()?.ok_or("the list has fewer rows than before")?;
            rows.push(object(&entry.check(self.checker()), View::Check)?);
        }
        Ok(Rows { matches: matches.len(), rows })
    }

    /// What `collisions NAME` writes.
    pub(super) fn ask(&self, name: &[u8]) -> Result<Vec<u8>, Failure> {
        let verdict = self.checker().check_bytes(name);
        let answer = verdict.unicode().map(|name| self.taken.ask(name)).transpose()?;
        let mut line = Vec::new();
        CollisionReport::new(&mut line, Format::Json)?.answer(&verdict, &answer.unwrap_or_default())?;
        Ok(line)
    }

    /// What `check --file` writes.
    pub(super) fn write(&self, sheet: Sheet) -> Result<Vec<u8>, Failure> {
        let format = match sheet {
            Sheet::Csv => Format::Csv,
            Sheet::Html => Format::Html,
        };
        let mut out = Vec::new();
        let mut report = Report::new(&mut out, View::Check, format)?;
        let mut list = self.layout.open(Progress::new(&self.bytes, 0.0..1.0))?;
        while let Some(entry) = list.next_entry()? {
            report.add(&entry.check(self.checker()))?;
        }
        report.finish()?;
        Ok(out)
    }
}
