//! A key that a label shares with all its variants (RFC 7940 §8.5).
//!
//! The RFC's index label works only if the mappings form disjoint sets. With sequences that overlap, contexts or one-way
//! mappings it would miss collisions. So we give code points *stand-ins*, until the source and the target of every mapping
//! read the same. If 2 maps to ર, then 2 stands in for ર. If त maps to त्त, the two differ in length, so त and the halant
//! are left out of the key altogether. No replacement can then change the key.

use std::collections::{BTreeSet, HashMap};

use crate::tools::ruleset::model::{Element, Model};

#[derive(Clone, Debug)]
pub(crate) struct Keys {
    /// What stands for a code point, if not itself: a lower one, or nothing.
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
        keys.is_exact = keys.has_disjoint_sets(model);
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

    /// Whether the mappings form disjoint sets, so that the key is the RFC's index label.
    fn has_disjoint_sets(&self, model: &Model) -> bool {
        let repertoire = &model.repertoire;
        // For each stand-in, how many other code points it stands for.
        let mut others: HashMap<Option<char>, usize> = HashMap::new();
        for &stand_in in self.stand_ins.values() {
            *others.entry(stand_in).or_default() += 1;
        }

        // An element with mappings must be one code point that maps, in any context, to all the others with its key.
        let is_complete = |element: &Element| {
            let targets: BTreeSet<&[char]> = element.mappings.iter().map(|mapping| &*mapping.target).collect();
            let key = self.of(&String::from_iter(&element.text)).chars().next();
            element.text.len() == 1
                && element.mappings.iter().all(|mapping| mapping.target.len() == 1 && mapping.context.is_none())
                && targets.len() == others.get(&key).copied().unwrap_or(0)
        };
        let sets_are_complete = repertoire.all().filter(|element| !element.mappings.is_empty()).all(is_complete);

        let is_mapped = |&c: &char| repertoire.element(&[c]).is_some_and(|element| !element.mappings.is_empty());
        let all_map_back =
            self.stand_ins.iter().all(|(c, stand_in)| is_mapped(c) && stand_in.as_ref().is_some_and(is_mapped));

        let is_in_a_set = |c: &char| self.stand_ins.contains_key(c) || others.contains_key(&Some(*c));
        let sequences_stay_apart = !repertoire.within_sequences.iter().any(is_in_a_set);

        let mut mappings = repertoire.all().flat_map(|element| element.mappings.iter().chain(&element.reflexive));
        let no_type_rejects = !mappings.any(|mapping| model.may_reject_for(mapping.kind));

        sets_are_complete && all_map_back && sequences_stay_apart && no_type_rejects
    }
}
