//! A key that a label shares with all its variants (RFC 7940 §8.5).
//!
//! The RFC's index label works only if the mappings form disjoint sets. With sequences that overlap, contexts or one-way
//! mappings it would miss collisions. So we give code points *stand-ins*, until the source and the target of every mapping
//! read the same. No replacement can then change the key.
//!
//! - The digit `2` maps to ર. So `2` stands in for ર.
//! - त maps to त्त. The two differ in length, so no exchange of one code point for another can make them equal. Instead,
//!   the extra त and halant are dropped wherever they stand, and the key of पत्ता is पा.

use std::collections::{BTreeSet, HashMap};

use crate::tools::ruleset::model::{Model, Repertoire};

#[derive(Clone, Debug)]
pub(crate) struct Keys {
    /// What stands for a code point, if not itself: a lower one, or `None` if it is dropped.
    stand_ins: HashMap<char, Option<char>>,
    /// Whether valid labels with one key are sure to be variants of each other.
    pub(crate) is_exact: bool,
}

impl Keys {
    pub(crate) fn new(model: &Model) -> Self {
        let mut keys = Keys { stand_ins: HashMap::new(), is_exact: false };
        let mut pairs: Vec<_> = model.repertoire.replacements().collect();
        // The simplest first, since they often settle the longer ones.
        pairs.sort_by_key(|[source, target]| source.len() + target.len());
        for [source, target] in pairs {
            keys.equate(source, target);
        }
        let moved: Vec<char> = keys.stand_ins.keys().copied().collect();
        for character in moved {
            keys.settle(character);
        }
        keys.is_exact = keys.has_disjoint_sets(&model.repertoire) && !rejects_for_a_variant_type(model);
        keys
    }

    pub(crate) fn of(&self, label: &str) -> String {
        label.chars().filter_map(|c| self.stand_ins.get(&c).copied().unwrap_or(Some(c))).collect()
    }

    /// A stand-in may have a stand-in of its own. This gives the last in that chain, and shortens the chain.
    fn settle(&mut self, character: char) -> Option<char> {
        let mut passed = Vec::new();
        let mut last = Some(character);
        while let Some(current) = last
            && let Some(&next) = self.stand_ins.get(&current)
        {
            passed.push(current);
            last = next;
        }
        for character in passed {
            self.stand_ins.insert(character, last);
        }
        last
    }

    /// Adds stand-ins so that the two texts get the same key.
    fn equate(&mut self, source: &[char], target: &[char]) {
        let [one, other] = [source, target].map(|text| Vec::from_iter(text.iter().filter_map(|&c| self.settle(c))));
        // What the two share at their start and at their end needs no stand-in.
        let (mut one, mut other) = (&one[..], &other[..]);
        while !one.is_empty() && one.first() == other.first() {
            (one, other) = (&one[1..], &other[1..]);
        }
        while !one.is_empty() && one.last() == other.last() {
            (one, other) = (&one[..one.len() - 1], &other[..other.len() - 1]);
        }
        if one.len() != other.len() {
            self.stand_ins.extend(one.iter().chain(other).map(|&c| (c, None)));
            return;
        }
        for (&one, &other) in one.iter().zip(other) {
            if let (Some(one), Some(other)) = (self.settle(one), self.settle(other))
                && one != other
            {
                self.stand_ins.insert(one.max(other), Some(one.min(other)));
            }
        }
    }

    /// Whether the mappings form disjoint sets of single code points, in which each member maps to all the others.
    /// The key is then the RFC's index label.
    fn has_disjoint_sets(&self, repertoire: &Repertoire) -> bool {
        // Each stand-in, with the code points that it stands for and with itself.
        let mut sets: HashMap<char, BTreeSet<char>> = HashMap::new();
        for (&character, &stand_in) in &self.stand_ins {
            let Some(stand_in) = stand_in else { return false };
            sets.entry(stand_in).or_default().extend([character, stand_in]);
        }

        for element in repertoire.all() {
            for mapping in &element.mappings {
                if element.text.len() != 1 || mapping.target.len() != 1 || mapping.context.is_some() {
                    return false;
                }
            }
        }

        for set in sets.values() {
            for &member in set {
                let Some(element) = repertoire.element(&[member]) else { return false };
                // Every target is another member of the set, so it is enough to count them.
                let targets = BTreeSet::from_iter(element.mappings.iter().map(|mapping| &mapping.target));
                let maps_to_all_others = targets.len() == set.len() - 1;
                // Inside a sequence, a code point's own mappings may not apply.
                if !maps_to_all_others || repertoire.within_sequences.contains(&member) {
                    return false;
                }
            }
        }
        true
    }
}

/// Whether some mapping has a type for which an action may reject a variant, although that is valid as a label.
fn rejects_for_a_variant_type(model: &Model) -> bool {
    let mut mappings = model.repertoire.all().flat_map(|element| element.mappings.iter().chain(&element.reflexive));
    mappings.any(|mapping| model.may_reject_for(mapping.kind))
}
