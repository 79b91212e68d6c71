//! The taken names, kept compactly and filed by hash.

use std::hash::{BuildHasher, RandomState};
use std::{iter, mem};

use hashbrown::HashTable;

/// Whether a name goes on to the root.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Reach {
    /// A whole name.
    Whole,
    /// A bare label or a relative name, which may stand under any parent.
    Open,
}

/// A name in its one spelling.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Spelling<'t> {
    pub(super) text: &'t str,
    pub(super) reach: Reach,
}

impl<'t> Spelling<'t> {
    pub(super) fn label(self) -> &'t str {
        self.text.split_once('.').map_or(self.text, |(label, _)| label)
    }

    pub(super) fn parent(self) -> Spelling<'t> {
        Spelling { text: self.text.split_once('.').map_or("", |(_, parent)| parent), ..self }
    }

    /// The open names that may stand for this one. For `क.ख.भारत` they are the empty name, `क`, `क.ख` and `क.ख.भारत`.
    pub(super) fn beginnings(self) -> impl Iterator<Item = Spelling<'t>> {
        let before_each_dot = self.text.match_indices('.').map(move |(dot, _)| &self.text[..dot]);
        let whole = if self.text.is_empty() { None } else { Some(self.text) };
        iter::once("").chain(before_each_dot).chain(whole).map(|text| Spelling { text, reach: Reach::Open })
    }

    /// Whether the two can be one name.
    pub(super) fn may_be(self, other: Spelling<'_>) -> bool {
        self == other || self.beginnings().any(|start| start == other) || other.beginnings().any(|start| start == self)
    }
}

/// Names are numbered in the order of their insertion.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct NameId(u32);

#[cfg(feature = "list")]
impl NameId {
    pub(super) fn place(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Held {
    /// Where its text ends, and the next one's starts.
    end: usize,
    reach: Reach,
    /// Whether this very name was inserted. If not, it is held because a name under it was.
    pub(super) is_listed: bool,
    /// How many inserted names are this name or stand under it. At zero it is free again.
    pub(super) witnesses: u32,
    /// How many of those are names in their own right. For `पता.भारत`, `डाक.पता.भारत` is one and `www.पता.भारत` is not.
    pub(super) children: u32,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Names {
    /// All the names, one after another. That takes far less memory than a string for each.
    text: String,
    held: Vec<Held>,
    by_spelling: HashTable<NameId>,
    hasher: RandomState,
}

impl Names {
    #[cfg(feature = "list")]
    pub(super) fn len(&self) -> usize {
        self.held.len()
    }

    /// The names that were inserted themselves, in that order.
    #[cfg(feature = "list")]
    pub(super) fn listed(&self) -> impl Iterator<Item = Spelling<'_>> {
        (0..place(self.held.len())).filter(|&id| self.held[id as usize].is_listed).map(|id| self.get(NameId(id)))
    }

    pub(super) fn find(&self, name: Spelling<'_>) -> Option<NameId> {
        self.by_spelling.find(self.hasher.hash_one(name), |&id| self.get(id) == name).copied()
    }

    /// Adds a name that [`find`](Self::find) does not find.
    pub(super) fn push(&mut self, name: Spelling<'_>) -> NameId {
        let Names { text, held, by_spelling, hasher } = self;
        let id = NameId(place(held.len()));
        text.push_str(name.text);
        held.push(Held { end: text.len(), reach: name.reach, is_listed: false, witnesses: 0, children: 0 });
        by_spelling.insert_unique(hasher.hash_one(name), id, |&id| hasher.hash_one(spelling(text, held, id)));
        id
    }

    /// From now on the name is not found. Its number stays.
    pub(super) fn forget(&mut self, id: NameId) {
        if let Ok(entry) = self.by_spelling.find_entry(self.hasher.hash_one(self.get(id)), |&other| other == id) {
            entry.remove();
        }
    }

    pub(super) fn get(&self, id: NameId) -> Spelling<'_> {
        spelling(&self.text, &self.held, id)
    }

    pub(super) fn is_taken(&self, id: NameId) -> bool {
        self.held[id.0 as usize].witnesses > 0
    }

    pub(super) fn is_a_parent(&self, id: NameId) -> bool {
        self.held[id.0 as usize].children > 0
    }

    pub(super) fn held(&mut self, id: NameId) -> &mut Held {
        &mut self.held[id.0 as usize]
    }
}

fn spelling<'t>(text: &'t str, held: &[Held], NameId(id): NameId) -> Spelling<'t> {
    let Held { end, reach, .. } = held[id as usize];
    let start = id.checked_sub(1).map_or(0, |before| held[before as usize].end);
    Spelling { text: &text[start..end], reach }
}

/// A place is a `u32`, which takes half the memory of a `usize`. No registry comes near its limit.
pub(super) fn place(length: usize) -> u32 {
    u32::try_from(length).expect("an index has fewer than 2^32 entries")
}

/// Half of a hash, to save memory. Names that share a digest by chance are told apart by their keys.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Digest(u32);

impl From<u64> for Digest {
    fn from(hash: u64) -> Self {
        Digest(hash as u32)
    }
}

impl Digest {
    /// The digest twice over, because a hash table uses both the highest bits of a hash and the lowest.
    fn widened(self) -> u64 {
        u64::from(self.0) << 32 | u64::from(self.0)
    }
}

/// For each digest, the names that were filed under it. They are a linked list, which starts with the latest.
#[derive(Clone, Debug, Default)]
pub(super) struct Chains {
    links: Vec<Link>,
    /// The latest link of each digest.
    latest: HashTable<u32>,
}

#[derive(Clone, Copy, Debug)]
struct Link {
    digest: Digest,
    name: NameId,
    /// The link before it with the same digest, or itself.
    earlier: u32,
}

impl Chains {
    pub(super) fn file(&mut self, digest: Digest, name: NameId) {
        let new = place(self.links.len());
        let digest_of = |&link: &u32| self.links[link as usize].digest;
        let entry = self.latest.entry(digest.widened(), |link| digest_of(link) == digest, |it| digest_of(it).widened());
        let earlier = mem::replace(entry.or_insert(new).into_mut(), new);
        self.links.push(Link { digest, name, earlier });
    }

    pub(super) fn get(&self, digest: Digest) -> impl Iterator<Item = NameId> + '_ {
        let latest = self.latest.find(digest.widened(), |&link| self.links[link as usize].digest == digest).copied();
        let earlier = |&link: &u32| Some(self.links[link as usize].earlier).filter(|&earlier| earlier != link);
        iter::successors(latest, earlier).map(|link| self.links[link as usize].name)
    }

    pub(super) fn digests(&self) -> impl Iterator<Item = Digest> + '_ {
        self.latest.iter().map(|&link| self.links[link as usize].digest)
    }
}
