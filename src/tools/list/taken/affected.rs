//! Whom a change of policy affects: the names of a list that two judges treat differently.

use std::collections::{HashMap, HashSet};

use super::evidence::Evidence;
use super::flaw::{Flaw, Kind, NoRegister};
use super::reader::Reader;
use super::reader::output::Found;
use super::spellings::{names_above, without_joiners};
use crate::tools::comparison::Which;
use crate::tools::judge::Judge;
use crate::tools::list::List;
use crate::tools::list::entry::Entry;
use crate::tools::list::problem::MAX_ROW_BYTES;
use crate::tools::name::checker::Checker;
use crate::tools::name::collision::CollisionIndex;
use crate::violation::Violation;

/// A name or a group of names on which two sides differ.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Change {
    /// Only one side accepts the name.
    #[non_exhaustive]
    Verdict {
        /// The side that accepts it.
        only_in: Which,
        /// The name in Unicode.
        name: String,
        /// The name as A-labels.
        ascii: String,
        /// Where the list first has it.
        line: u64,
        /// Why the other side rejects it.
        violations: Vec<Violation>,
    },
    /// The names are all variants of each other on only one side.
    #[non_exhaustive]
    Collision {
        /// That side.
        only_in: Which,
        /// The names in Unicode.
        names: Vec<String>,
    },
}

/// Judges each name of a list on two sides.
#[derive(Debug)]
pub struct Affected<'p> {
    indexes: [CollisionIndex<'p>; 2],
    verdicts: Vec<Change>,
    listed: HashSet<String>,
    accepted_by_both: usize,
    rejected_by_both: usize,
}

impl<'p> Affected<'p> {
    /// With no name yet.
    pub fn new(a: Judge<'p>, b: Judge<'p>) -> Self {
        Affected::between([a.into(), b.into()])
    }

    fn between(checkers: [Checker<'p>; 2]) -> Self {
        let indexes = checkers.map(CollisionIndex::new);
        Affected { indexes, verdicts: Vec::new(), listed: HashSet::new(), accepted_by_both: 0, rejected_by_both: 0 }
    }

    /// Adds every name that a file shows to be taken. They are those that [`Taken`](crate::list::Taken) finds.
    ///
    /// # Errors
    ///
    /// The file is no register, or it has an affected name outside its taken names. The names that were found are
    /// still added, but more may be affected.
    pub fn read(&mut self, list: &mut List<'_>) -> Result<(), NoRegister> {
        let checkers = self.indexes.each_ref().map(|index| index.checker().clone());
        let policies = [checkers[0].policies(), checkers[1].policies()].concat();
        let mut reader = Reader::new(&policies, MAX_ROW_BYTES);
        let mut evidence = Evidence::new(&[]);
        // The names that stand outside the taken ones. If one of those is affected, the file is no register.
        let mut elsewhere = Affected::between(checkers);
        let mut lines_elsewhere = HashMap::new();
        // A register's names need not be in the language of either side.
        let drafts = Checker::new();
        let mut take = |found: Found<'_>| match found {
            Found::Name { name, place, line } => {
                let is_accepted = self.add_as_taken(name, line);
                let is_valid = is_accepted || (evidence.coverage.is_empty() && drafts.check(name).is_valid());
                evidence.coverage.add_name(name, place, is_valid, line);
            }
            Found::OtherText { name, line } if !name.is_ascii() && !lines_elsewhere.contains_key(name) => {
                lines_elsewhere.insert(name.to_string(), line);
                elsewhere.add_as_taken(name, line);
            }
            Found::OtherText { .. } | Found::InAComment { .. } => {}
            Found::Zone { apex, line } => evidence.coverage.add_zone(apex, line),
            Found::Flaw(flaw) => evidence.add(flaw),
        };
        while reader.read_next(list, &mut take) {}
        evidence.end(reader.read_as());

        for change in elsewhere.changes() {
            let (name, line) = match change {
                Change::Verdict { ascii, .. } if self.listed.contains(&ascii) => continue,
                Change::Verdict { name, line, .. } => (name, line),
                Change::Collision { mut names, .. } => {
                    let name = names.swap_remove(0);
                    let line = lines_elsewhere.get(&name).copied().unwrap_or(1);
                    (name, line)
                }
            };
            evidence.add(Flaw { line, kind: Kind::Seen(name) });
        }
        match evidence.no_register() {
            Some(reason) => Err(reason),
            None => Ok(()),
        }
    }

    /// Adds the next entry of a list, exactly as it stands.
    pub fn add(&mut self, entry: Entry<'_>) {
        let is_accepted = match entry.name() {
            Some(name) => self.add_name(name, entry.line()),
            None => false,
        };
        if !is_accepted {
            self.rejected_by_both += 1;
        }
    }

    /// Says whether either side accepts the name, as it stands or without its joiners. If neither does, the nearest
    /// name above it that one of them accepts is added.
    fn add_as_taken(&mut self, name: &str, line: u64) -> bool {
        if self.add_name(name, line) {
            return true;
        }
        if let Some(plain) = without_joiners(name)
            && self.add_name(&plain, line)
        {
            return true;
        }
        for above in names_above(name) {
            if self.add_name(above, line) {
                return false;
            }
        }
        self.rejected_by_both += 1;
        false
    }

    /// Says whether either side accepts the name.
    fn add_name(&mut self, text: &str, line: u64) -> bool {
        for index in &mut self.indexes {
            // A name that a side rejects collides with nothing there.
            let _ = index.insert(text);
        }
        let [a, b] = self.indexes.each_ref().map(|index| index.checker().check(text));
        let (only_in, accepted, rejected) = match (a.is_valid(), b.is_valid()) {
            (true, true) => {
                self.accepted_by_both += 1;
                return true;
            }
            (false, false) => return false,
            (true, false) => (Which::A, a, b),
            (false, true) => (Which::B, b, a),
        };
        let (name, ascii) = (accepted.text().to_string(), accepted.ascii().unwrap_or_default());
        if self.listed.insert(ascii.to_ascii_lowercase()) {
            self.verdicts.push(Change::Verdict {
                only_in,
                name,
                ascii,
                line,
                violations: rejected.violations().into(),
            });
        }
        true
    }

    /// How many entries both sides accept.
    pub fn accepted_by_both(&self) -> usize {
        self.accepted_by_both
    }

    /// How many entries both sides reject, or could not be read.
    pub fn rejected_by_both(&self) -> usize {
        self.rejected_by_both
    }

    /// The names in the order of the list, and then the groups.
    pub fn changes(&self) -> Vec<Change> {
        let [a, b] = self.indexes.each_ref().map(CollisionIndex::groups);
        let mut changes = self.verdicts.clone();
        for (only_in, own, other) in [(Which::A, &a, &b), (Which::B, &b, &a)] {
            for group in outside(own, other) {
                changes.push(Change::Collision { only_in, names: group.iter().map(ToString::to_string).collect() });
            }
        }
        changes
    }
}

/// The groups of `own` that lie within no group of `other`.
fn outside<'g, 'n>(own: &'g [Vec<&'n str>], other: &[Vec<&'n str>]) -> Vec<&'g Vec<&'n str>> {
    // For each name, the places of the groups of `other` that have it.
    let mut places: HashMap<&str, Vec<usize>> = HashMap::new();
    for (place, group) in other.iter().enumerate() {
        for name in group {
            places.entry(name).or_default().push(place);
        }
    }
    let places_of = |name: &str| places.get(name).map(Vec::as_slice).unwrap_or_default();
    let lies_within = |group: &[&str], place| group.iter().all(|name| places_of(name).contains(place));
    own.iter().filter(|group| !places_of(group[0]).iter().any(|place| lies_within(group, place))).collect()
}
