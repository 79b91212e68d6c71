//! Which names are variants of which, by index label and without enumeration.

use std::collections::BTreeSet;
use std::hash::{BuildHasher, RandomState};
use std::iter;

use hashbrown::HashTable;
use hashbrown::hash_table::Entry;

use crate::name::Checker;
use crate::name::verdict::Verdict;
use crate::policy::Policy;
use crate::violation::Rejection;

/// The names that a registry has given out.
///
/// Two names collide if one language admits both, they have the same parent, and they have the
/// same [index](Verdict::index) under that language. A name is kept as U-labels, with host labels
/// in lower case and no trailing dot, so its A-label form is the same name.
///
/// ```
/// use bharat_idn::{Checker, CollisionIndex};
///
/// let mut taken = CollisionIndex::new(Checker::new());
/// taken.insert("पता.भारत")?;
/// assert_eq!(taken.query("पत्ता.भारत")?.collides_with, ["पता.भारत"]);
/// assert!(taken.query("पत्ता.भारतम्")?.is_free());
/// # Ok::<(), bharat_idn::Rejection>(())
/// ```
#[derive(Clone, Debug)]
pub struct CollisionIndex<'p> {
    checker: Checker<'p>,
    names: Names,
    by_text: HashTable<NameId>,
    /// Only the hash of each index is kept. The names behind a hash are compared when they are asked for.
    links: Vec<Link>,
    /// The latest link of each hash.
    by_index: HashTable<usize>,
    hasher: RandomState,
}

/// What a name runs into.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Collision<'i> {
    /// The name itself, if it is taken.
    pub equals: Option<&'i str>,
    /// The taken names that are its variants, in the order of their insertion.
    pub collides_with: Vec<&'i str>,
}

impl Collision<'_> {
    /// Whether the name neither is taken nor has a variant that is.
    pub fn is_free(&self) -> bool {
        self.equals.is_none() && self.collides_with.is_empty()
    }
}

/// Where a name starts in [`Names`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct NameId(usize);

/// Every name, each with a line feed after it. One string costs far less than a million.
#[derive(Clone, Debug, Default)]
struct Names(String);

impl Names {
    fn push(&mut self, name: &str) -> NameId {
        let id = NameId(self.0.len());
        self.0.extend([name, "\n"]);
        id
    }

    fn get(&self, id: NameId) -> &str {
        self.0[id.0..].lines().next().unwrap_or_default()
    }
}

#[derive(Clone, Copy, Debug)]
struct Link {
    hash: u64,
    name: NameId,
    /// The link before it with the same hash, or itself.
    earlier: usize,
}

impl<'p> CollisionIndex<'p> {
    /// An empty index, for names that `checker` admits.
    pub fn new(checker: Checker<'p>) -> Self {
        CollisionIndex {
            checker,
            names: Names::default(),
            by_text: HashTable::new(),
            links: Vec::new(),
            by_index: HashTable::new(),
            hasher: RandomState::new(),
        }
    }

    /// How many different names it holds.
    pub fn len(&self) -> usize {
        self.by_text.len()
    }

    /// Whether it holds no name.
    pub fn is_empty(&self) -> bool {
        self.by_text.is_empty()
    }

    /// Adds a name, and says whether it is new.
    ///
    /// # Errors
    ///
    /// The name is not valid.
    pub fn insert(&mut self, name: &str) -> Result<bool, Rejection> {
        let CollisionIndex { checker, names, by_text, links, by_index, hasher } = self;
        let verdict = checker.check(name);
        let text = canonical(&verdict)?;
        let rehash = |&id: &NameId| hasher.hash_one(names.get(id));
        let Entry::Vacant(vacant) = by_text.entry(hasher.hash_one(&*text), |&id| names.get(id) == text, rehash) else {
            return Ok(false);
        };
        let name = *vacant.insert(names.push(&text)).get();
        for hash in index_hashes(&verdict, hasher) {
            let new = links.len();
            let latest =
                by_index.entry(hash, |&link| links[link].hash == hash, |&link| links[link].hash).or_insert(new);
            links.push(Link { hash, name, earlier: std::mem::replace(latest.into_mut(), new) });
        }
        Ok(true)
    }

    /// Frees a name, and says whether it was taken. Its memory is not given back.
    ///
    /// ```
    /// let mut taken = bharat_idn::CollisionIndex::new(bharat_idn::Checker::new());
    /// taken.insert("पता")?;
    /// assert!(taken.remove("पता") && taken.query("पत्ता")?.is_free());
    /// # Ok::<(), bharat_idn::Rejection>(())
    /// ```
    pub fn remove(&mut self, name: &str) -> bool {
        let Ok(text) = canonical(&self.checker.check(name)) else { return false };
        let found = self.by_text.find_entry(self.hasher.hash_one(&*text), |&id| self.names.get(id) == text);
        found.map(|entry| entry.remove()).is_ok()
    }

    /// The taken names that a name equals or collides with.
    ///
    /// # Errors
    ///
    /// The name is not valid.
    pub fn query(&self, name: &str) -> Result<Collision<'_>, Rejection> {
        let verdict = self.checker.check(name);
        let text = canonical(&verdict)?;
        let mut found = BTreeSet::new();
        for policy in verdict.languages() {
            let Some(index) = verdict.index_under(policy) else { continue };
            let hash = self.hasher.hash_one(&index);
            let Some(&latest) = self.by_index.find(hash, |&link| self.links[link].hash == hash) else { continue };
            found.extend(self.chain(latest).filter(|&id| self.index_of(id, policy).as_ref() == Some(&index)));
        }
        let (equal, collides_with): (Vec<&str>, _) =
            found.into_iter().map(|id| self.names.get(id)).partition(|&taken| taken == text);
        Ok(Collision { equals: equal.first().copied(), collides_with })
    }

    /// Each set of two or more names that one language makes variants of each other, in the order
    /// of insertion. A set that lies within another is left out.
    ///
    /// ```
    /// let mut taken = bharat_idn::CollisionIndex::new(bharat_idn::Checker::new());
    /// for name in ["पता", "भारत", "पत्ता"] {
    ///     taken.insert(name)?;
    /// }
    /// assert_eq!(taken.groups(), [["पता", "पत्ता"]]);
    /// # Ok::<(), bharat_idn::Rejection>(())
    /// ```
    pub fn groups(&self) -> Vec<Vec<&str>> {
        let mut groups = Vec::new();
        for &latest in self.by_index.iter().filter(|&&latest| self.links[latest].earlier != latest) {
            for policy in self.checker.policies() {
                let mut indexed: Vec<(String, NameId)> =
                    self.chain(latest).filter_map(|id| Some((self.index_of(id, policy)?, id))).collect();
                indexed.retain(|(index, _)| self.hasher.hash_one(index) == self.links[latest].hash);
                indexed.sort_unstable();
                let sets = indexed.chunk_by(|one, other| one.0 == other.0).filter(|set| set.len() > 1);
                groups.extend(sets.map(|set| set.iter().map(|&(_, id)| id).collect()));
            }
        }
        widest(groups).into_iter().map(|group| group.into_iter().map(|id| self.names.get(id)).collect()).collect()
    }

    fn chain(&self, latest: usize) -> impl Iterator<Item = NameId> + '_ {
        let earlier = |&link: &usize| Some(self.links[link].earlier).filter(|&earlier| earlier != link);
        let is_taken =
            |&id: &NameId| self.by_text.find(self.hasher.hash_one(self.names.get(id)), |&live| live == id).is_some();
        iter::successors(Some(latest), earlier).map(|link| self.links[link].name).filter(is_taken)
    }

    fn index_of(&self, id: NameId, policy: &Policy) -> Option<String> {
        let verdict = self.checker.check(self.names.get(id));
        verdict.name().is_admitted_by(&policy.table).then(|| verdict.index_under(policy))?
    }
}

fn canonical(verdict: &Verdict<'_>) -> Result<String, Rejection> {
    if verdict.is_valid() { Ok(verdict.name().canonical()) } else { Err(Rejection::new(verdict.violations().to_vec())) }
}

/// Languages of one script mostly agree on an index, and it is then filed once.
fn index_hashes(verdict: &Verdict<'_>, hasher: &RandomState) -> BTreeSet<u64> {
    verdict.languages().filter_map(|policy| verdict.index_under(policy)).map(|index| hasher.hash_one(index)).collect()
}

/// The sorted groups that lie within no other, once each.
fn widest(mut groups: Vec<Vec<NameId>>) -> Vec<Vec<NameId>> {
    groups.sort_unstable();
    groups.dedup();
    // A name is in at most one group for each language, so few groups are compared.
    let mut holders: Vec<(NameId, usize)> =
        groups.iter().enumerate().flat_map(|(place, group)| group.iter().map(move |&id| (id, place))).collect();
    holders.sort_unstable();
    let is_within_another = |group: &[NameId]| {
        let sharing = holders[holders.partition_point(|&(id, _)| id < group[0])..].iter();
        let mut others = sharing.take_while(|&&(id, _)| id == group[0]).map(|&(_, place)| &groups[place]);
        others.any(|other| other.len() > group.len() && group.iter().all(|id| other.binary_search(id).is_ok()))
    };
    groups.iter().filter(|group| !is_within_another(group)).cloned().collect()
}
