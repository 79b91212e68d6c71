//! Which names are variants of which, by index label and without enumeration.

mod groups;
mod holding;
pub(crate) mod names;

use std::collections::{BTreeMap, BTreeSet};
use std::hash::{BuildHasher, Hash, RandomState};

use crate::policy::Policy;
use crate::tools::judge::Judge;
use crate::tools::name::checker::Checker;
use crate::tools::name::keys::Keys;
use crate::violation::Rejection;
use holding::Holding;
use names::{Chains, Digest, NameId, Names, Reach, Spelling};

#[cfg(feature = "list")]
pub(crate) use holding::without_services;

/// The names that a registry has given out.
///
/// Two names collide if their first labels are variants in a language that admits both, and the rest of the two
/// names is the same. That rest is the *parent*. The drafts only list the variants, so all of this is our decision.
///
/// - A name shows that the names above it are taken: `www.X`, `*.X`, `_dmarc.X` and `डाक.X` all take `X`.
/// - To ask about `www.X` or `डाक.X` is also to ask about `X`. But if the index has other names under `X`, such as
///   `पता.X`, we infer that `X` gives out names. Then `डाक.X` is free unless a variant of `X` is taken.
/// - Under a parent that the checker [names](Checker::with_parent), nothing is inferred. Two names collide there
///   exactly when they share a [key](crate::DomainName::keys) in one of the checker's languages.
/// - A label with no parent is compared with that label under every parent. The same holds for a name whose last
///   label is not ASCII and is not a ccTLD, because the name may be relative to a zone.
///
/// Under a ruleset, two names collide if either label is a variant of the other, whatever its disposition. The
/// index also holds a name that the ruleset rejects, if it can be a variant, as a look-alike in another script can.
///
/// A name is kept as U-labels, with host labels in lower case and no trailing dot, so its A-label
/// form is the same name.
///
/// ```
/// use bharat_idn::{Checker, CollisionIndex};
///
/// let mut taken = CollisionIndex::new(Checker::new());
/// taken.insert("www.पता.भारत")?;
/// assert_eq!(taken.query("पत्ता.भारत")?.collides_with, ["पता.भारत"]);
/// assert_eq!(taken.query("पत्ता")?.collides_with, ["पता.भारत"]);
/// assert!(taken.query("पत्ता.भारतम्")?.is_free());
/// # Ok::<(), bharat_idn::Rejection>(())
/// ```
#[derive(Clone, Debug)]
pub struct CollisionIndex<'p> {
    checker: Checker<'p>,
    /// The same checker, for the names that are inserted.
    of_taken: Checker<'p>,
    names: Names,
    /// How many names were inserted. `names` also holds the names above them.
    listed: usize,
    /// The names by their first label. A question about a label with no parent looks here.
    by_label: Chains,
    /// The names by their index label, if that differs from the label. Such a question looks here too.
    by_index_label: Chains,
    /// The names by index label and parent. A question about a whole name looks only here, so it stays quick even if
    /// its label is taken under a million other parents.
    by_place: Chains,
    hasher: RandomState,
}

/// The taken names that stand in the way of a name. With `serde` it has the keys that `bharat-idn collisions` adds to
/// a name's verdict.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Collision<'i> {
    /// The taken name that it equals. For `www.X` that may be `X`, and for `X.भारत` it may be the bare label `X`.
    pub equals: Option<&'i str>,
    /// The taken names that are variants of it, or of a name above it, in the order of their insertion.
    pub collides_with: Vec<&'i str>,
    /// Further names that it equals, as a bare label does under several parents.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Vec::is_empty"))]
    pub also_equals: Vec<&'i str>,
    /// The nearest taken parent of the name, if other names are taken under it too. That is not a collision.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    pub under: Option<&'i str>,
}

impl Collision<'_> {
    /// Whether the name neither is taken nor has a variant that is.
    pub fn is_free(&self) -> bool {
        self.equals.is_none() && self.collides_with.is_empty()
    }
}

/// All that the index knows of one name. [`Collision`] is its public form.
#[derive(Default)]
pub(crate) struct Obstacles<'i> {
    /// The nearest comes first.
    pub(crate) equals: Vec<&'i str>,
    pub(crate) variants: Vec<TakenVariant<'i>>,
    pub(crate) under: Option<&'i str>,
    /// Whether the search stopped at its limit.
    pub(crate) is_truncated: bool,
}

pub(crate) struct TakenVariant<'i> {
    pub(crate) name: &'i str,
    /// The first language in which it is a variant. Under a ruleset there is none.
    #[cfg_attr(not(feature = "list"), expect(dead_code, reason = "only a vetting names it"))]
    pub(crate) language: Option<&'i Policy>,
}

#[cfg(feature = "list")]
impl Obstacles<'_> {
    pub(crate) fn is_empty(&self) -> bool {
        self.equals.is_empty() && self.variants.is_empty()
    }
}

impl<'i> From<Obstacles<'i>> for Collision<'i> {
    fn from(obstacles: Obstacles<'i>) -> Self {
        let mut equals = obstacles.equals.into_iter();
        Collision {
            equals: equals.next(),
            collides_with: obstacles.variants.iter().map(|variant| variant.name).collect(),
            also_equals: equals.collect(),
            under: obstacles.under,
        }
    }
}

/// How the label of a taken name compares with the label that was asked about.
enum Likeness<'p> {
    Equal,
    Variant(Judge<'p>),
}

impl<'p> CollisionIndex<'p> {
    /// An empty index, for names that `checker` admits.
    pub fn new(checker: Checker<'p>) -> Self {
        CollisionIndex {
            of_taken: checker.for_taken_names(),
            checker,
            names: Names::default(),
            listed: 0,
            by_label: Chains::default(),
            by_index_label: Chains::default(),
            by_place: Chains::default(),
            hasher: RandomState::new(),
        }
    }

    /// The checker that admits its names.
    pub fn checker(&self) -> &Checker<'p> {
        &self.checker
    }

    /// How many different names have been inserted.
    pub fn len(&self) -> usize {
        self.listed
    }

    /// Whether it holds no name.
    pub fn is_empty(&self) -> bool {
        self.listed == 0
    }

    /// Adds a name, and says whether it is new. `*.X` and `_dmarc.X` are added as `X`.
    ///
    /// # Errors
    ///
    /// The name is not valid. Under a ruleset, it cannot be a variant of a valid name either.
    pub fn insert(&mut self, name: &str) -> Result<bool, Rejection> {
        self.insert_reaching(name, None)
    }

    /// The same, where a zone file says whether the name is whole.
    pub(crate) fn insert_reaching(&mut self, name: &str, reach: Option<Reach>) -> Result<bool, Rejection> {
        let holding = Holding::new(&self.of_taken, name, reach)?;
        if self.names.find(holding.from(0)).is_some_and(|id| self.names.held(id).is_listed) {
            return Ok(false);
        }
        if let Some(name) = holding.with_hosts() {
            let id = self.names.push(name);
            self.names.held(id).is_listed = true;
        }
        for &start in &holding.starts {
            let name = holding.from(start);
            let id = self.names.find(name).unwrap_or_else(|| self.file(name));
            let held = self.names.held(id);
            held.witnesses += 1;
            if start != holding.starts[0] {
                held.children += 1;
            }
            if start == 0 {
                held.is_listed = true;
            }
        }
        self.listed += 1;
        Ok(true)
    }

    /// Stores a new name, and files it under its label and its index labels.
    fn file(&mut self, name: Spelling<'_>) -> NameId {
        let id = self.names.push(name);
        self.by_label.file(self.digest(name.label()), id);
        for spelling in self.keys(name).spellings() {
            if spelling != name.label() {
                self.by_index_label.file(self.digest(spelling), id);
            }
            self.by_place.file(self.digest((spelling, name.parent())), id);
        }
        id
    }

    /// Removes a name that was inserted, and says whether there was one. `X` stays taken while `www.X` is in the
    /// index. The name's memory is not freed.
    ///
    /// ```
    /// let mut taken = bharat_idn::CollisionIndex::new(bharat_idn::Checker::new());
    /// taken.insert("पता")?;
    /// assert!(taken.remove("पता") && taken.query("पत्ता")?.is_free());
    /// # Ok::<(), bharat_idn::Rejection>(())
    /// ```
    pub fn remove(&mut self, name: &str) -> bool {
        let Ok(holding) = Holding::new(&self.of_taken, name, None) else { return false };
        let Some(own) = self.names.find(holding.from(0)).filter(|&id| self.names.held(id).is_listed) else {
            return false;
        };
        self.names.held(own).is_listed = false;
        if holding.with_hosts().is_some() {
            self.names.forget(own);
        }
        for &start in &holding.starts {
            let Some(id) = self.names.find(holding.from(start)) else { continue };
            let held = self.names.held(id);
            held.witnesses -= 1;
            if start != holding.starts[0] {
                held.children -= 1;
            }
            if !self.names.is_taken(id) {
                self.names.forget(id);
            }
        }
        self.listed -= 1;
        true
    }

    /// The taken names that a name equals or collides with.
    ///
    /// # Errors
    ///
    /// The name is not valid.
    pub fn query(&self, name: &str) -> Result<Collision<'_>, Rejection> {
        self.obstacles(name, usize::MAX).map(Collision::from)
    }

    /// The same, but it stops after about `limit` names for each label. A bare label can meet a million.
    pub(crate) fn obstacles(&self, name: &str, limit: usize) -> Result<Obstacles<'_>, Rejection> {
        let holding = Holding::new(&self.checker, name, None)?;
        let mut found = Obstacles::default();
        let mut variants = BTreeMap::new();
        for (level, name) in holding.names_to_ask_about().enumerate() {
            let like = self.like(name, limit);
            found.is_truncated |= like.len() > limit;
            for (id, likeness) in like {
                let taken = self.names.get(id).text;
                let may_give_out_names = holding.start_under_its_parent.is_none() && self.names.is_a_parent(id);
                let is_the_nearest = found.equals.is_empty() && found.under.is_none();
                if let Likeness::Variant(judge) = likeness {
                    variants.insert(id, TakenVariant { name: taken, language: judge.policy() });
                } else if level == 0 || (is_the_nearest && !may_give_out_names) {
                    found.equals.push(taken);
                } else {
                    found.under.get_or_insert(taken);
                }
            }
            if level == 0 {
                found.equals.sort_by_key(|&taken| taken != name.text);
            }
        }
        // If `www.X` itself was inserted, it is named in place of `X`.
        if let Some(id) = holding.with_hosts().and_then(|name| self.names.find(name))
            && let Some(nearest) = found.equals.first_mut()
        {
            *nearest = self.names.get(id).text;
        }
        found.variants = variants.into_values().collect();
        Ok(found)
    }

    /// Each group of two or more names that are variants of each other in one language, in the order of insertion.
    /// A group is left out if its names are all in a larger group.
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
        let mut found = Vec::new();
        // If two different labels have one index label, at least one of them is filed under it in `by_index_label`.
        for digest in self.by_index_label.digests() {
            for (judge, sharing) in self.sharing_a_key(digest) {
                for variants in self.variants_among(judge, sharing) {
                    found.extend(groups::by_parent(&self.names, &variants));
                }
            }
        }
        let texts = |group: Vec<NameId>| group.into_iter().map(|id| self.names.get(id).text).collect();
        groups::widest(found).into_iter().map(texts).collect()
    }

    /// For each index label with this digest, the judge that gives it and the taken names that have it.
    fn sharing_a_key(&self, digest: Digest) -> Vec<(Judge<'p>, BTreeSet<NameId>)> {
        let filed = BTreeSet::from_iter(self.by_index_label.get(digest).chain(self.by_label.get(digest)));
        if filed.len() < 2 {
            return Vec::new();
        }
        let mut by_key = BTreeMap::new();
        for id in filed.into_iter().filter(|&id| self.names.is_taken(id)) {
            for key in self.keys(self.names.get(id)).index_labels() {
                if self.digest(key.spelling.as_str()) == digest {
                    let (_, ids) =
                        by_key.entry((key.kind(), key.spelling.clone())).or_insert((key.judge, BTreeSet::new()));
                    ids.insert(id);
                }
            }
        }
        by_key.into_values().collect()
    }

    /// Adds every name of another index.
    #[cfg(feature = "list")]
    pub(crate) fn insert_all_of(&mut self, other: &CollisionIndex<'_>) {
        for name in other.names.listed() {
            // A name that this index does not admit collides with nothing here.
            let _ = self.insert_reaching(name.text, Some(name.reach));
        }
    }

    /// How many names it has ever stored, counting the names above an inserted one. They are numbered from 0.
    #[cfg(feature = "list")]
    pub(crate) fn held(&self) -> usize {
        self.names.len()
    }

    /// The number of a stored name.
    #[cfg(feature = "list")]
    pub(crate) fn place_of(&self, text: &str) -> Option<usize> {
        [Reach::Whole, Reach::Open]
            .into_iter()
            .find_map(|reach| self.names.find(Spelling { text, reach }))
            .map(NameId::place)
    }

    /// Sorts names that share a key into sets whose labels are the same or are variants.
    fn variants_among(&self, judge: Judge<'_>, sharing: BTreeSet<NameId>) -> Vec<Vec<NameId>> {
        let mut by_label: BTreeMap<&str, Vec<NameId>> = BTreeMap::new();
        for id in sharing {
            by_label.entry(self.names.get(id).label()).or_default().push(id);
        }
        let labels = Vec::from_iter(by_label.keys().copied());
        let mut sets = Vec::new();
        for group in judge.groups(&labels) {
            sets.push(group.into_iter().flat_map(|place| &by_label[labels[place]]).copied().collect());
        }
        sets
    }

    /// The taken names that may have the same parent as `name`, and have its label or a variant. The search ends with
    /// the first name beyond `limit`. If any name has the label itself, one such name is among them.
    fn like(&self, name: Spelling<'_>, limit: usize) -> BTreeMap<NameId, Likeness<'p>> {
        let keys = self.keys(name);
        let mut like = BTreeMap::new();
        for id in self.candidates(name, &keys) {
            let taken = self.names.get(id);
            if !self.names.is_taken(id) || !taken.parent().may_be(name.parent()) {
                continue;
            }
            if taken.label() == name.label() {
                like.insert(id, Likeness::Equal);
            } else if let Some(judge) = keys.makes_variants(&self.keys(taken)) {
                like.insert(id, Likeness::Variant(judge));
            }
            if like.len() > limit {
                break;
            }
        }
        like
    }

    /// The names that are filed where `name` or a variant would be. Those that may be `name` itself come first.
    fn candidates(&self, name: Spelling<'_>, keys: &Keys<'_, '_>) -> impl Iterator<Item = NameId> {
        let (mut itself, mut chains) = (Vec::new(), Vec::new());
        if name.reach == Reach::Open {
            chains.push(self.by_label.get(self.digest(name.label())));
            for spelling in keys.spellings() {
                chains.push(self.by_index_label.get(self.digest(spelling)));
                chains.push(self.by_label.get(self.digest(spelling)));
            }
        } else {
            itself.extend(name.beginnings().chain([name]).filter_map(|it| self.names.find(it)));
            for spelling in keys.spellings() {
                for parent in name.parent().beginnings().chain([name.parent()]) {
                    chains.push(self.by_place.get(self.digest((spelling, parent))));
                }
            }
        }
        itself.into_iter().chain(chains.into_iter().flatten())
    }

    fn keys<'n>(&self, name: Spelling<'n>) -> Keys<'n, 'p> {
        Keys::of(name.text, &self.checker, &self.checker.judges)
    }

    fn digest(&self, value: impl Hash) -> Digest {
        Digest::from(self.hasher.hash_one(value))
    }
}
