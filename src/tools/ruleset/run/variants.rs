//! A label's variants (RFC 7940 §8.2), found lazily and with bounded work.

use std::collections::{HashSet, VecDeque};

use super::derivation::Partitions;
use super::disposition::is_label;
use super::prefix::{Follower, Prefix, Question};
use crate::text::dns::MAX_LABEL_OCTETS;
use crate::tools::ruleset::error::DuplicateVariant;
use crate::tools::ruleset::model::Model;

/// The search gives up when it has tried so many candidates that are no variants.
const PATIENCE: usize = 20_000;

/// Each variant that it finds allows it so many more.
const PATIENCE_EARNED: usize = 16;

/// The work that counts as one candidate. Under a ruleset with very large rules, one candidate may take several times
/// this much, and then counts as several.
const WORK_OF_A_CANDIDATE: usize = 16_384;

/// A variant label, with what the ruleset would have done with it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct VariantLabel<'r> {
    /// As a U-label, or in ASCII if it has nothing else.
    pub label: String,
    /// Such as `blocked`. It is never `invalid`.
    pub disposition: &'r str,
}

/// The iterator of [`Ruleset::variants`](crate::ruleset::Ruleset::variants): fewest replacements first.
///
/// The search skips at once all candidates that start with something invalid. If very many of the others fail, as
/// they do near the limit of 63 octets, it stops. [`gave_up`](Variants::gave_up) says whether it did.
#[derive(Clone, Debug)]
pub struct Variants<'r> {
    partitions: Partitions<'r>,
    follower: Follower<'r>,
    /// Stems that later replacements can extend.
    stems: VecDeque<(Stem, Prefix<'r>)>,
    known_stems: HashSet<Stem>,
    /// A variant that arises twice is listed once.
    tried: HashSet<Vec<char>>,
    found: VecDeque<Result<VariantLabel<'r>, DuplicateVariant>>,
    patience: usize,
    gave_up: bool,
}

/// The start of a candidate, up to the end of its last replacement.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
struct Stem {
    text: Vec<char>,
    /// How many code points of the label it stands for.
    read: usize,
    /// The types of its replacements, with a bit for each.
    kinds: u64,
    /// Whether it ends in an insertion. Two insertions cannot follow each other.
    inserted: bool,
}

impl<'r> Variants<'r> {
    /// `label` is valid, or else empty, which gives no variants.
    pub(crate) fn new(model: &'r Model, label: Vec<char>) -> Self {
        let follower = Follower::new(model, Question::Valid);
        let partitions = Partitions::new(model, label.clone());
        let mut stems = VecDeque::new();
        if !label.is_empty() {
            stems.push_back((Stem::default(), follower.start()));
        }
        // With reflexive mappings a label is its own variant, and its partitions may disagree on its disposition.
        let mut found = VecDeque::new();
        let is_own_variant = partitions.elements.iter().flatten().any(|element| !element.reflexive.is_empty());
        if is_own_variant && let Err(conflict) = partitions.disposition(&label) {
            found.push_back(Err(conflict));
        }
        Variants {
            partitions,
            follower,
            stems,
            known_stems: HashSet::new(),
            tried: HashSet::from([label]),
            found,
            patience: PATIENCE,
            gave_up: false,
        }
    }

    /// Whether the search stopped with candidates untried, so that there may be more variants.
    pub fn gave_up(&self) -> bool {
        self.gave_up
    }

    /// Tries each way to make one more replacement after `stem`.
    fn extend(&mut self, stem: Stem, mut prefix: Prefix<'r>) {
        let mut text = stem.text;
        // The places at which an element can start, if nothing more is replaced.
        let mut is_a_boundary = vec![false; self.partitions.elements.len()];
        is_a_boundary[stem.read] = true;
        for at in stem.read..self.partitions.elements.len() {
            let elements = if is_a_boundary[at] { self.partitions.elements[at].clone() } else { Vec::new() };
            for element in elements {
                let read = at + element.text.len();
                let inserted = element.text.is_empty();
                is_a_boundary[read] = true;
                if inserted && stem.inserted && at == stem.read {
                    continue;
                }
                for mapping in &element.mappings {
                    self.pay_for_the_work();
                    if self.patience == 0 {
                        self.gave_up = true;
                        return;
                    }
                    if self.partitions.applies(mapping, &text, read) {
                        let text = [&text[..], &mapping.target].concat();
                        let prefix = self.follower.read_mapped(&prefix, &mapping.target, mapping.kind);
                        self.try_stem(Stem { text, read, kinds: stem.kinds | mapping.kind, inserted }, prefix);
                    }
                }
            }
            let Some(&kept) = self.partitions.label.get(at) else { return };
            prefix = self.follower.read_mapped(&prefix, &[kept], 0);
            self.partitions.count(8 * prefix.weight());
            text.push(kept);
            if self.follower.is_hopeless(&prefix) {
                return;
            }
        }
    }

    /// Takes the work that has been done out of the patience.
    fn pay_for_the_work(&mut self) {
        let work = self.partitions.work.get();
        self.patience = self.patience.saturating_sub(work / WORK_OF_A_CANDIDATE);
        self.partitions.work.set(work % WORK_OF_A_CANDIDATE);
    }

    /// Keeps a stem for further replacements, and tries the candidate that is this stem with the rest of the label.
    fn try_stem(&mut self, stem: Stem, prefix: Prefix<'r>) {
        self.partitions.count(WORK_OF_A_CANDIDATE + 64 * prefix.weight());
        if stem.text.len() > MAX_LABEL_OCTETS
            || self.follower.is_hopeless(&prefix)
            || !self.known_stems.insert(stem.clone())
        {
            return;
        }
        let candidate = [&stem.text[..], &self.partitions.label[stem.read..]].concat();
        self.stems.push_back((stem, prefix));
        let label = String::from_iter(&candidate);
        if is_label(&label) && self.tried.insert(candidate.clone()) {
            let Some(disposition) = self.partitions.disposition(&candidate).transpose() else { return };
            self.found.push_back(disposition.map(|disposition| VariantLabel { label, disposition }));
            self.patience = self.patience.saturating_add(1 + PATIENCE_EARNED);
        }
    }
}

impl<'r> Iterator for Variants<'r> {
    type Item = Result<VariantLabel<'r>, DuplicateVariant>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.found.is_empty() && !self.gave_up {
            let (stem, prefix) = self.stems.pop_front()?;
            self.extend(stem, prefix);
        }
        self.found.pop_front()
    }
}

impl std::iter::FusedIterator for Variants<'_> {}
