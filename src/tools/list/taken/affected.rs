//! Whom a change of policy affects: the names of a list that two judges treat differently.

use std::collections::{BTreeMap, HashMap, HashSet};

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
    /// The names that are in `verdicts`, as A-labels in lower case. A list may have a name twice.
    reported: HashSet<String>,
    accepted_by_both: usize,
    rejected_by_both: usize,
}

impl<'p> Affected<'p> {
    /// With no name yet.
    pub fn new(a: Judge<'p>, b: Judge<'p>) -> Self {
        Affected::between([a.into(), b.into()])
    }

    fn between(checkers: [Checker<'p>; 2]) -> Self {
        Affected {
            indexes: checkers.map(CollisionIndex::new),
            verdicts: Vec::new(),
            reported: HashSet::new(),
            accepted_by_both: 0,
            rejected_by_both: 0,
        }
    }

    /// Adds every name that a file shows to be taken. They are those that [`Taken`](crate::list::Taken) finds.
    ///
    /// # Errors
    ///
    /// The file is no register. Or an affected name stands somewhere else in it, such as another column or a record's
    /// data. The taken names that were found are still added, but more may be affected.
    pub fn read(&mut self, list: &mut List<'_>) -> Result<(), NoRegister> {
        let policies: Vec<_> = self.indexes.iter().flat_map(|index| index.checker().policies()).copied().collect();
        let mut reader = Reader::new(&policies, MAX_ROW_BYTES);
        // We never ask whether the file covers a certain name, so the ccTLDs do not matter.
        let no_cctlds = [];
        let mut evidence = Evidence::new(&no_cctlds);
        // Each name that stands in the file but is not shown to be taken, with its first line.
        let mut elsewhere = BTreeMap::new();
        let drafts = Checker::new();
        let mut take = |found: Found<'_>| match found {
            Found::Name { name, place, line } => {
                let is_accepted = self.add_as_taken(name, line);
                // A register's names need not be in the language of either side. But all that we ask of the coverage
                // is whether it is empty. Once it is not, the drafts need not be tried.
                let is_valid = is_accepted || (evidence.coverage.is_empty() && drafts.check(name).is_valid());
                evidence.coverage.add_name(name, place, is_valid, line);
            }
            Found::OtherText { name, line } if !name.is_ascii() => {
                elsewhere.entry(name.to_string()).or_insert(line);
            }
            Found::OtherText { .. } | Found::InAComment { .. } => {}
            Found::Zone { apex, line } => evidence.coverage.add_zone(apex, line),
            Found::Flaw(flaw) => evidence.add(flaw),
        };
        while reader.read_next(list, &mut take) {}
        evidence.end(reader.read_as());

        if let Some(flaw) = self.first_affected_among(&elsewhere) {
            evidence.add(flaw);
        }
        match evidence.no_register() {
            Some(reason) => Err(reason),
            None => Ok(()),
        }
    }

    /// Finds a name that would add to the [changes](Self::changes), if all of these names were taken too.
    fn first_affected_among(&self, lines: &BTreeMap<String, u64>) -> Option<Flaw> {
        if lines.is_empty() {
            return None;
        }
        let mut in_order = Vec::from_iter(lines);
        in_order.sort_by_key(|&(_, line)| line);
        // A second comparison gets these names, and only those of the taken names that they collide with.
        let mut with_them = Affected::between(self.indexes.each_ref().map(|index| index.checker().clone()));
        for (name, &line) in in_order {
            for taken in self.taken_variants_of(name) {
                with_them.add_name(taken, line);
            }
            with_them.add_as_taken(name, line);
        }

        for change in &with_them.verdicts {
            if let Change::Verdict { name, ascii, line, .. } = change
                && !self.reported.contains(&ascii.to_ascii_lowercase())
            {
                return Some(Flaw { line: *line, kind: Kind::Seen(name.clone()) });
            }
        }
        let [with, without] =
            [&with_them, self].map(|it| Vec::from_iter(it.one_sided_groups().into_iter().map(|(_, group)| group)));
        let group = outside(&with, &without).into_iter().next()?;
        let name = group.iter().find(|name| lines.contains_key(**name)).unwrap_or(&group[0]);
        // We have no line for a name that stands in the file only with joiners, or above another name.
        let line = lines.get(*name).copied().unwrap_or(1);
        Some(Flaw { line, kind: Kind::Seen(name.to_string()) })
    }

    /// The taken names that either side makes variants of a name, in any form that `add_as_taken` may add it in.
    fn taken_variants_of(&self, name: &str) -> Vec<&str> {
        let plain = without_joiners(name);
        let mut variants = Vec::new();
        for form in [name].into_iter().chain(plain.as_deref()).chain(names_above(name)) {
            for index in &self.indexes {
                if let Ok(collision) = index.query(form) {
                    variants.extend(collision.collides_with);
                }
            }
        }
        variants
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

    /// Adds the name, as it stands or else without its joiners, and says whether either side accepts it. If neither
    /// does, the nearest name above it that one of them accepts is added in its place.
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
                // The name itself was still rejected.
                return false;
            }
        }
        self.rejected_by_both += 1;
        false
    }

    /// Adds the name to both indexes, and records it if only one side accepts it. Says whether either side does.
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
        if self.reported.insert(ascii.to_ascii_lowercase()) {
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
        let mut changes = self.verdicts.clone();
        for (only_in, group) in self.one_sided_groups() {
            changes.push(Change::Collision { only_in, names: group.iter().map(ToString::to_string).collect() });
        }
        changes
    }

    /// Each group of names that are all variants of each other on only one side, with that side.
    fn one_sided_groups(&self) -> Vec<(Which, Vec<&str>)> {
        let [a, b] = self.indexes.each_ref().map(CollisionIndex::groups);
        let mut found = Vec::new();
        for (only_in, own, other) in [(Which::A, &a, &b), (Which::B, &b, &a)] {
            for group in outside(own, other) {
                found.push((only_in, group));
            }
        }
        found
    }
}

/// The groups of `own` that are not a part of any group of `other`.
fn outside<'n>(own: &[Vec<&'n str>], other: &[Vec<&str>]) -> Vec<Vec<&'n str>> {
    let sets = Vec::from_iter(other.iter().map(|group| HashSet::from_iter(group.iter().copied())));
    let mut sets_with_a_name: HashMap<&str, Vec<&HashSet<&str>>> = HashMap::new();
    for set in &sets {
        for &name in set {
            sets_with_a_name.entry(name).or_default().push(set);
        }
    }

    let mut found = Vec::new();
    for group in own {
        // A set that has the whole group has its first name.
        let mut candidates = sets_with_a_name.get(group[0]).into_iter().flatten();
        if !candidates.any(|set| group.iter().all(|name| set.contains(name))) {
            found.push(group.clone());
        }
    }
    found
}
