//! The pairs that only one side makes variants.

use std::collections::HashSet;
use std::iter;
use std::ops::ControlFlow;

use super::contexts::Contexts;
use super::machine::{Machine, State};
use super::search::Search;
use super::walk::{Prospect, Walk};
use super::{Comparison, Coverage, Side, Subject, Which};
use crate::ruleset::model::{Element, Mapping};

/// How much must hold of a label and its variant, beyond the mapping's contexts.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Demand {
    Nothing,
    ValidOnItsSide,
    ValidOnBoth,
}

/// The states after a label and after its variant, which are the same until the replacement.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Node {
    contexts: State,
    /// For the side with the mapping and for the other: the label's, then the variant's.
    sides: [[State; 2]; 2],
    nfc: [u16; 2],
    is_replaced: bool,
}

/// The labels that hold one mapping's source. The move after the last letter is the replacement.
struct Replacing<'w, 's> {
    search: &'w mut Search<'s>,
    /// The side with the mapping, then the other.
    sides: [Side<'w>; 2],
    places: [usize; 2],
    element: &'s Element,
    mapping: &'s Mapping,
    /// The letters of the source and of the target.
    letters: [Vec<usize>; 2],
    contexts: Machine<'s, Contexts<'s>>,
    demand: Demand,
    found: Option<[String; 2]>,
    /// Whether the other side has made a candidate a variant after all, by other mappings.
    is_refuted: bool,
}

impl Replacing<'_, '_> {
    fn sides_asked(&self) -> usize {
        match self.demand {
            Demand::Nothing => 0,
            Demand::ValidOnItsSide => 1,
            Demand::ValidOnBoth => 2,
        }
    }

    fn replace(&mut self, mut node: Node) -> Option<Node> {
        for (row, letters) in iter::zip(&mut node.nfc, &self.letters) {
            *row = letters.iter().try_fold(*row, |row, &letter| self.search.letters.in_nfc(row, letter))?;
        }
        node.contexts = self.contexts.leap(node.contexts, Contexts::read_anchor);
        for (side, kind) in [self.mapping.kind, 0].into_iter().enumerate().take(self.sides_asked()) {
            let (machine, [before, _]) = (&mut self.search.valid[self.places[side]], node.sides[side]);
            let label = self.letters[0].iter().fold(before, |state, &letter| machine.step(state, letter));
            node.sides[side] =
                [label, machine.leap(before, |it, prefix| it.read_mapped(prefix, &self.mapping.target, kind))];
        }
        Some(Node { is_replaced: true, ..node })
    }

    fn finds(&mut self, demand: Demand, coverage: &mut Coverage) -> bool {
        self.demand = demand;
        coverage.walk(self, self.search.letters.len() + 1)
    }
}

impl Walk for Replacing<'_, '_> {
    type Node = Node;

    fn start(&mut self) -> Node {
        let sides = self.places.map(|place| [self.search.valid[place].start(); 2]);
        Node { contexts: self.contexts.start(), sides, nfc: [0; 2], is_replaced: false }
    }

    fn step(&mut self, mut node: Node, way: usize) -> Option<Node> {
        if way == self.search.letters.len() {
            return if node.is_replaced { None } else { self.replace(node) };
        }
        node.nfc = [self.search.letters.in_nfc(node.nfc[0], way)?, self.search.letters.in_nfc(node.nfc[1], way)?];
        node.contexts = self.contexts.step(node.contexts, way);
        for side in 0..self.sides_asked() {
            node.sides[side] = node.sides[side].map(|state| self.search.valid[self.places[side]].step(state, way));
        }
        Some(node)
    }

    fn prospect(&self, Node { contexts, sides: [[a, b], [c, d]], .. }: Node) -> Prospect {
        Prospect::of_all(&[contexts, a, b, c, d][..=2 * self.sides_asked()])
    }

    fn visit(&mut self, node: Node, path: impl FnOnce() -> Vec<usize>) -> ControlFlow<()> {
        let is_valid =
            |side: usize| node.sides[side].iter().all(|&state| self.search.valid[self.places[side]].answer(state));
        if !self.contexts.answer(node.contexts) || !(0..self.sides_asked()).all(is_valid) {
            return ControlFlow::Continue(());
        }
        if self.demand == Demand::Nothing {
            return ControlFlow::Break(());
        }
        let path = path();
        let around: Vec<String> =
            path.split(|&way| way == self.search.letters.len()).map(|it| self.search.spell(it)).collect();
        let [label, variant] =
            [&self.element.text, &self.mapping.target].map(|text| around.join(&String::from_iter(text)));
        match self.sides.map(|side| side.has_variant(&label, &variant)) {
            [true, false] => self.found = Some([label, variant]),
            [_, other] => self.is_refuted |= other,
        }
        if self.found.is_some() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }
}

impl<'s> Search<'s> {
    pub(super) fn pairs(&mut self, comparison: &mut Comparison<'_>) {
        for only_in in [Which::A, Which::B] {
            let (mut mappings, mut examples) = (HashSet::new(), HashSet::new());
            for element in self.models[only_in as usize].repertoire.all() {
                for mapping in &element.mappings {
                    // A mapping and its reverse are one difference.
                    let unordered = sorted([&element.text, &mapping.target]);
                    if !mappings.contains(&unordered)
                        && let Some((subject, [label, variant])) = self.pair(comparison, only_in, element, mapping)
                    {
                        mappings.insert(unordered);
                        if examples.insert(sorted([label.clone(), variant.clone()])) {
                            comparison.note_pair(only_in, subject, label, variant);
                        }
                    }
                }
            }
        }
    }

    /// The shortest label and variant that a mapping gives on one side alone. Both sides accept both, if they can.
    fn pair(
        &mut self,
        comparison: &mut Comparison<'_>,
        only_in: Which,
        element: &'s Element,
        mapping: &'s Mapping,
    ) -> Option<(Subject, [String; 2])> {
        let order = [only_in, only_in.other()];
        let [own, other] = order.map(|which| self.models[which as usize]);
        let contexts = Contexts::new(own, element, mapping, other);
        let is_shared = contexts.is_shared();
        let mut walk = Replacing {
            sides: order.map(|which| comparison.side(which)),
            places: order.map(|which| which as usize),
            element,
            mapping,
            letters: [self.letters.of(&element.text)?, self.letters.of(&mapping.target)?],
            contexts: Machine::new(contexts, self.letters, self.work_left),
            search: self,
            demand: Demand::Nothing,
            found: None,
            is_refuted: false,
        };
        let coverage = &mut comparison.coverage;
        let is_known = |text: &[char]| text.iter().all(|c| other.repertoire.has_somewhere(*c));
        if !walk.finds(Demand::Nothing, coverage) {
            return None;
        }
        let on_both = is_known(&element.text) && is_known(&mapping.target) && walk.finds(Demand::ValidOnBoth, coverage);
        // Where the other side has the mapping, a pair that it rejects is a difference of verdicts.
        if !on_both && !is_shared && !walk.is_refuted {
            walk.finds(Demand::ValidOnItsSide, coverage);
        }
        let [source, target] = [&element.text, &mapping.target].map(String::from_iter);
        Some((Subject::Variant { source, target, is_shared }, walk.found?))
    }
}

fn sorted<T: Ord>(mut pair: [T; 2]) -> [T; 2] {
    pair.sort();
    pair
}
