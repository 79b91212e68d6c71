//! Totals by clause.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::fmt;

use crate::table::basis::Basis;
use crate::table::clause::Clause;
use crate::table::reading::{self, Reading};
use crate::table::rule::Rule;
use crate::text::prose;
use crate::tools::list::vetting::{Availability, Standing};
use crate::tools::name::verdict::Verdict;
use crate::violation::Violation;

/// The totals of some verdicts. It prints as one line, and its size does not grow with their number.
///
/// ```
/// let checker = bharat_idn::Checker::new();
/// let mut summary = bharat_idn::report::Summary::default();
/// for name in ["भारत", "कीी"] {
///     summary.add(&checker.check(name));
/// }
/// assert_eq!(summary.to_string(), "2 names: 1 valid, 1 rejected");
/// assert_eq!(summary.by_clause()[0].clause.to_string(), "hi:2.4");
/// ```
#[derive(Clone, Debug, Default)]
pub struct Summary {
    valid: u64,
    rejected: u64,
    normalized: u64,
    tallies: Vec<Tally>,
    availability: BTreeMap<Availability, u64>,
    other_readings: Vec<Reading>,
    ruleset: Option<String>,
    /// The names of the user's own tables that judged, and whether a draft did too.
    pub(super) own_tables: Vec<String>,
    pub(super) has_a_draft: bool,
}

/// The names that break one clause, or one rule of a ruleset.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct Tally {
    /// The clause.
    pub clause: Clause,
    /// The rules that were broken under it.
    #[serde(skip)]
    pub rules: Vec<Rule>,
    /// The same as [reports name them](crate::Violation::rule_name).
    #[serde(rename = "rules")]
    pub rule_names: Vec<String>,
    /// How many names. One that breaks several clauses counts under each.
    pub names: u64,
    /// The first of them, as given.
    pub example: String,
    /// The line of the example, if it came from a list.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub line: Option<u64>,
    /// What is wrong with the example.
    pub message: String,
    /// What that rests on.
    pub basis: Basis,
    /// The tag of the language under which it was judged.
    #[serde(skip)]
    pub(crate) language: Option<String>,
}

impl Summary {
    /// Counts one verdict.
    pub fn add(&mut self, verdict: &Verdict<'_>) {
        if self.names() == 0 {
            self.other_readings = verdict.other_readings();
            self.ruleset = verdict.ruleset_name().map(String::from);
            let languages = verdict.languages_offered().iter();
            self.has_a_draft = languages.clone().any(|policy| policy.is_draft());
            self.own_tables = languages.filter(|it| !it.is_draft()).map(|it| it.name().into()).collect();
        }
        if verdict.is_valid() {
            self.valid += 1;
        } else {
            self.rejected += 1;
        }
        if verdict.was_normalized() {
            self.normalized += 1;
        }
        // A name counts once in a tally, however many of its violations belong there.
        let mut counted = Vec::new();
        for violation in verdict.violations() {
            let place = self.place_of_the_tally(verdict, violation);
            let tally = &mut self.tallies[place];
            if !counted.contains(&place) {
                counted.push(place);
                tally.names += 1;
            }
            if !tally.rules.contains(&violation.rule()) {
                tally.rules.push(violation.rule());
                tally.rule_names.push(violation.rule_name().into());
            }
        }
    }

    /// Where the tally is that a violation belongs to. If there is none yet, one is made with this name as its example.
    fn place_of_the_tally(&mut self, verdict: &Verdict<'_>, violation: &Violation) -> usize {
        // All of a ruleset's rules come under a few clauses of the RFC, so each of them has a tally of its own.
        let is_its_tally = |tally: &Tally| {
            tally.clause == *violation.clause()
                && (violation.rule() != Rule::Ruleset || tally.rule_names == [violation.rule_name()])
        };
        if let Some(place) = self.tallies.iter().position(is_its_tally) {
            return place;
        }
        self.tallies.push(Tally {
            clause: violation.clause().clone(),
            rules: Vec::new(),
            rule_names: Vec::new(),
            names: 0,
            example: verdict.input().into(),
            line: verdict.line(),
            message: violation.message(),
            basis: violation.basis(),
            language: verdict.language().map(|policy| policy.tag().into()),
        });
        self.tallies.len() - 1
    }

    /// Counts the standing of a name whose verdict has been counted.
    pub fn add_standing(&mut self, standing: &Standing) {
        self.availability.entry(Availability::Free).or_default();
        if let Some(availability) = standing.availability {
            *self.availability.entry(availability).or_default() += 1;
        }
    }

    /// How many valid names have each availability. It is empty unless the names were vetted.
    pub fn by_availability(&self) -> &BTreeMap<Availability, u64> {
        &self.availability
    }

    /// How many names were counted.
    pub fn names(&self) -> u64 {
        self.valid + self.rejected
    }

    /// How many were valid.
    pub fn valid(&self) -> u64 {
        self.valid
    }

    /// How many were rejected.
    pub fn rejected(&self) -> u64 {
        self.rejected
    }

    /// How many were not in NFC.
    pub fn normalized(&self) -> u64 {
        self.normalized
    }

    /// The readings whose other side was taken.
    pub fn other_readings(&self) -> &[Reading] {
        &self.other_readings
    }

    /// What reports call the ruleset that judged the names, if one did.
    pub fn ruleset_name(&self) -> Option<&str> {
        self.ruleset.as_deref()
    }

    /// The clauses that were broken, commonest first.
    pub fn by_clause(&self) -> Vec<&Tally> {
        let mut tallies: Vec<&Tally> = self.tallies.iter().collect();
        tallies.sort_by_key(|tally| Reverse(tally.names));
        tallies
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {} valid, {} rejected", prose::count(self.names(), "name"), self.valid, self.rejected)?;
        if self.normalized > 0 {
            write!(f, ", {} not in NFC", self.normalized)?;
        }
        if let Some(taken) = reading::taken(&self.other_readings) {
            write!(f, ", with {taken}")?;
        }
        let counts = prose::joined(self.availability.iter().map(|(it, count)| format!("{count} {it}")), ", ");
        if counts.is_empty() { Ok(()) } else { write!(f, ". Of the valid: {counts}") }
    }
}
