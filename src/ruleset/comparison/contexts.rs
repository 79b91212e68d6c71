//! Where one side applies a mapping and the other does not, going by their contexts alone.

use std::iter;

use super::machine::Automaton;
use crate::ruleset::matching::Progress;
use crate::ruleset::model::{Condition, Element, Mapping, Model};

/// A context, with the text for which its anchor stands.
#[derive(Clone, Copy)]
struct Test<'m> {
    model: &'m Model,
    condition: Condition,
    anchor: &'m [char],
}

#[derive(Clone)]
pub(super) struct Contexts<'m> {
    tests: Vec<Test<'m>>,
    /// The places of the tests that must all hold for the one side's mapping.
    own: Vec<usize>,
    /// The same for each like mapping of the other side.
    others: Vec<Vec<usize>>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Around {
    progress: Vec<Progress>,
    is_past_the_anchor: bool,
}

impl<'m> Contexts<'m> {
    pub(super) fn new(own: &'m Model, element: &'m Element, mapping: &'m Mapping, other: &'m Model) -> Self {
        let mut tests = Vec::new();
        let mut add = |model: &'m Model, source: &Element, mapping: &'m Mapping| {
            let first = tests.len();
            let contexts = [(source.context, &element.text), (mapping.context, &mapping.target)];
            tests.extend(contexts.into_iter().filter_map(|(it, anchor)| Some(Test { model, condition: it?, anchor })));
            Vec::from_iter(first..tests.len())
        };
        let own = add(own, element, mapping);
        // One whose type may make the variant invalid proves nothing, and running the side must decide.
        let like = |it: &&Mapping| it.target == mapping.target && !other.may_reject_for(it.kind);
        let source = other.repertoire.element(&element.text).into_iter();
        let others = source.flat_map(|source| source.mappings.iter().filter(like).map(move |it| (source, it)));
        let others = others.map(|(source, it)| add(other, source, it)).collect();
        Contexts { tests, own, others }
    }

    /// Whether the other side has the mapping too, in some context.
    pub(super) fn is_shared(&self) -> bool {
        !self.others.is_empty()
    }

    pub(super) fn read_anchor(&self, state: &Around) -> Around {
        let read = |(test, so_far): (&Test<'_>, _)| {
            test.model.rules[test.condition.rule].matcher.read_anchor(so_far, test.anchor)
        };
        Around { progress: iter::zip(&self.tests, &state.progress).map(read).collect(), is_past_the_anchor: true }
    }
}

impl Automaton for Contexts<'_> {
    type State = Around;

    fn start(&self) -> Around {
        let progress = self.tests.iter().map(|test| test.model.rules[test.condition.rule].matcher.start()).collect();
        Around { progress, is_past_the_anchor: false }
    }

    fn read(&self, state: &Around, character: char) -> Around {
        let read =
            |(test, so_far): (&Test<'_>, _)| test.model.rules[test.condition.rule].matcher.read(so_far, &[character]);
        Around { progress: iter::zip(&self.tests, &state.progress).map(read).collect(), ..*state }
    }

    fn answer(&self, state: &Around) -> bool {
        let holds =
            |&place: &usize| self.tests[place].model.holds_at_end(self.tests[place].condition, &state.progress[place]);
        state.is_past_the_anchor
            && self.own.iter().all(holds)
            && !self.others.iter().any(|tests| tests.iter().all(holds))
    }

    fn is_hopeless(&self, state: &Around) -> bool {
        let is = |place: usize, met: bool| {
            state.progress[place] == Progress::Settled(self.tests[place].condition.wants_match == met)
        };
        self.own.iter().any(|&place| is(place, false))
            || self.others.iter().any(|tests| tests.iter().all(|&place| is(place, true)))
    }

    fn is_lost(&self, _: &Around) -> bool {
        false
    }

    fn weight(&self, state: &Around) -> usize {
        state.progress.iter().map(Progress::weight).sum()
    }
}
