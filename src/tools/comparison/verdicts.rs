//! Finds the labels that only one side accepts, or to which the two give different dispositions.
//!
//! One walk runs both sides [`Together`], and learns whether they differ at all. If one accepts more, there is a further
//! walk for each rule of the other, to find the labels that are [`Rejected`] by that rule.

use std::collections::BTreeSet;
use std::ops::ControlFlow;

use super::difference::Which;
use super::findings::Comparison;
use super::machine::{Machine, State};
use super::reader::Reader;
use super::search::Search;
use super::side;
use super::walk::{Prospect, Round, Walk, shorter};
use crate::table::rule::Rule;
use crate::tools::judge::Judge;
use crate::tools::ruleset::model::Model;
use crate::tools::ruleset::run::disposition::is_label;
use crate::tools::ruleset::run::prefix::Question;

/// A rule can often be broken in several ways. To show them, a walk collects up to so many examples.
const MOST_EXAMPLES: usize = 2000;

/// A further example may have so many more code points than the first.
const LONGER: usize = 2;

/// A state of each of two machines, and the row of [`Letters::in_nfc`](super::letters::Letters::in_nfc).
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Pair {
    states: [State; 2],
    nfc: u16,
}

/// Every state that the two sides can be in together, over the letters that both have.
struct Together<'w, 's, 'a> {
    search: &'w mut Search<'s>,
    comparison: &'w mut Comparison<'a>,
    /// For each letter, whether both sides have it.
    is_shared: Vec<bool>,
    /// For each side, whether it has accepted a label that the other rejects.
    accepts_more: [bool; 2],
    /// Set if a side was run on a label and did not do as its states say. The states can then be trusted only up to
    /// this length.
    astray: Option<usize>,
}

impl Together<'_, '_, '_> {
    /// Says whether that was not known yet.
    fn note_that_it_accepts_more(&mut self, side: Which) -> bool {
        let is_news = !self.accepts_more[side as usize];
        self.accepts_more[side as usize] = true;
        is_news
    }
}

impl Walk for Together<'_, '_, '_> {
    type Node = Pair;

    fn ways(&self) -> usize {
        self.search.letters.len()
    }

    fn start(&mut self) -> Pair {
        Pair { states: self.search.labels.each_mut().map(Machine::start), nfc: 0 }
    }

    fn step(&mut self, Pair { states, nfc }: Pair, letter: usize) -> Option<Pair> {
        if !self.is_shared[letter] {
            return None;
        }
        let nfc = self.search.letters.in_nfc(nfc, letter)?;
        Some(Pair { states: [0, 1].map(|side| self.search.labels[side].step(states[side], letter)), nfc })
    }

    fn prospect(&self, Pair { states, .. }: Pair) -> Prospect {
        match states {
            [State::HOPELESS, State::HOPELESS] => Prospect::Closed,
            [State::LOST, _] | [_, State::LOST] => Prospect::Unknown,
            _ => Prospect::Open,
        }
    }

    /// A ruleset is run only to confirm a new difference. A policy is run on every label, because its states are those
    /// of its export, and its grammar might not agree with them.
    fn visit(&mut self, Pair { states, .. }: Pair, moves: usize, path: impl FnOnce() -> Vec<usize>) -> ControlFlow<()> {
        // The disposition that each side's state gives the label.
        let expected = [0, 1].map(|side| {
            let ending = self.search.labels[side].ending(states[side]);
            if ending.is_yes { ending.action.map(|action| &*action.disposition) } else { None }
        });
        let is_news = match expected {
            [Some(a), Some(b)] => a != b && !self.comparison.has_label_dispositions([a, b]),
            [Some(_), None] => self.note_that_it_accepts_more(Which::A),
            [None, Some(_)] => self.note_that_it_accepts_more(Which::B),
            [None, None] => false,
        };
        if !is_news && !self.comparison.has_a_policy() {
            return ControlFlow::Continue(());
        }
        let label = self.search.letters.spell(&path());
        let mut found = expected;
        for (place, &judge) in self.comparison.sides.iter().enumerate() {
            if is_news || judge.policy().is_some() {
                found[place] = side::disposition(judge, &label);
            }
        }
        if is_news || found != expected {
            self.comparison.note_label(&label);
        }
        // The states know nothing of the limit of 63 octets, so a label that is too long does not count against them.
        if found != expected && (expected[0] != expected[1] || is_label(&label)) {
            self.astray.get_or_insert(moves - 1);
        }
        ControlFlow::Continue(())
    }
}

/// The labels that one side accepts, and that the other rejects by one rule.
struct Rejected<'w, 's, 'a> {
    search: &'w mut Search<'s>,
    comparison: &'w Comparison<'a>,
    only_in: Which,
    /// The other side. It says yes to a label that breaks the rule.
    asked: Machine<'s, Reader<'s>>,
    /// The name under which `check` reports the rule.
    rule: &'w str,
    /// Such labels, as letters. The first has been confirmed.
    examples: Vec<Vec<usize>>,
}

impl Walk for Rejected<'_, '_, '_> {
    type Node = Pair;

    fn ways(&self) -> usize {
        self.search.letters.len()
    }

    fn start(&mut self) -> Pair {
        Pair { states: [self.search.labels[self.only_in as usize].start(), self.asked.start()], nfc: 0 }
    }

    fn step(&mut self, Pair { states: [own, other], nfc }: Pair, letter: usize) -> Option<Pair> {
        let nfc = self.search.letters.in_nfc(nfc, letter)?;
        let own = self.search.labels[self.only_in as usize].step(own, letter);
        if own == State::HOPELESS {
            return None;
        }
        Some(Pair { states: [own, self.asked.step(other, letter)], nfc })
    }

    fn prospect(&self, node: Pair) -> Prospect {
        Prospect::of_all(&node.states)
    }

    fn visit(
        &mut self,
        Pair { states: [own, other], .. }: Pair,
        moves: usize,
        path: impl FnOnce() -> Vec<usize>,
    ) -> ControlFlow<()> {
        if let Some(first) = self.examples.first()
            && (self.rule == Rule::Repertoire.name()
                || moves > first.len() + LONGER
                || self.examples.len() == MOST_EXAMPLES)
        {
            return ControlFlow::Break(());
        }
        if self.search.labels[self.only_in as usize].ending(own).is_yes && self.asked.ending(other).is_yes {
            let path = path();
            if !self.examples.is_empty()
                || self.comparison.shows(self.only_in, self.rule, &self.search.letters.spell(&path))
            {
                self.examples.push(path);
            }
        }
        ControlFlow::Continue(())
    }
}

impl Search<'_> {
    pub(super) fn verdicts(&mut self, comparison: &mut Comparison<'_>, round: &mut Round) {
        // A code point that one side lacks is a difference as soon as the other has any label with it.
        for only_in in [Which::A, Which::B] {
            self.outsiders(comparison, round, only_in, |other, character| !other.repertoire.has_somewhere(character));
        }
        let is_in_both = |class: &Vec<char>| self.models.iter().all(|model| model.repertoire.has_somewhere(class[0]));
        let is_shared = self.letters.classes.iter().map(is_in_both).collect();
        let mut together = Together { search: self, comparison, is_shared, accepts_more: [false; 2], astray: None };
        let bound = shorter(round.walk(&mut together), together.astray);
        round.limit_to(bound);

        // If that walk was cut short, each rule is tried all the same. A walk for one rule has fewer states, and so
        // may get further.
        let may_differ = together.accepts_more.map(|accepts_more| accepts_more || bound.is_some());
        for only_in in [Which::A, Which::B].into_iter().filter(|&side| may_differ[side as usize]) {
            self.outsiders(comparison, round, only_in, |other, character| {
                other.repertoire.element(&[character]).is_none_or(|it| other.repertoire.is_variant_only(it))
            });
            for (question, rule) in questions(comparison.side(only_in.other()), self.models[only_in.other() as usize]) {
                let examples = self.ask(comparison, round, only_in, question, rule);
                comparison.note_forms(only_in, rule, &examples, self.letters);
            }
        }
    }

    /// Finds the code points that `only_in` has in some valid label, among those that the other side `lacks`.
    fn outsiders(
        &mut self,
        comparison: &mut Comparison<'_>,
        round: &mut Round,
        only_in: Which,
        lacks: fn(&Model, char) -> bool,
    ) {
        let [own, other] = [only_in, only_in.other()].map(|side| self.models[side as usize]);
        for class in &self.letters.classes {
            let letter = class[0];
            if own.repertoire.has_somewhere(letter) && lacks(other, letter) {
                let examples =
                    self.ask(comparison, round, only_in, Question::Outsider(letter), Rule::Repertoire.name());
                if !examples.is_empty() {
                    comparison.note_outsiders(only_in, class);
                }
            }
        }
    }

    /// Gives labels that only one side accepts, and that the other rejects by `rule`. The shortest is recorded.
    fn ask(
        &mut self,
        comparison: &mut Comparison<'_>,
        round: &mut Round,
        only_in: Which,
        question: Question,
        rule: &str,
    ) -> Vec<Vec<usize>> {
        if self.answered.contains(&(only_in, question)) {
            return Vec::new();
        }
        let asked = self.asking(only_in.other(), question);
        let mut walk = Rejected { search: self, comparison, only_in, asked, rule, examples: Vec::new() };
        let bound = round.walk(&mut walk);
        let examples = walk.examples;
        if let Some(shortest) = examples.first() {
            comparison.note_label(&self.letters.spell(shortest));
        } else {
            round.limit_to(bound);
        }
        if bound.is_none() || !examples.is_empty() {
            self.answered.push((only_in, question));
        }
        examples
    }
}

/// A question for each rule that can reject a label, with the name under which `check` reports it.
fn questions<'m>(side: Judge<'_>, model: &'m Model) -> Vec<(Question, &'m str)> {
    let mut questions = Vec::new();
    let contexts: BTreeSet<usize> = model.repertoire.elements.iter().filter_map(|it| Some(it.context?.rule)).collect();
    for rule in contexts {
        questions.push((Question::Context(rule), &*model.rules[rule].name));
    }
    for (place, action) in model.actions.iter().enumerate() {
        // A label has variant types of its own only through reflexive mappings.
        let applies_to_labels = action.trigger.is_none_or(|it| it.one_of != 0 && model.repertoire.has_reflexive);
        if !action.rejects() || !applies_to_labels {
            continue;
        }
        // A ruleset reports the first action that is triggered. A policy reports every rule that is broken, and the
        // ABNF only where no rule says why.
        if side.policy().is_none() {
            questions.push((Question::Action(place), &*action.name));
        } else if action.condition.is_some_and(|condition| condition.wants_match) {
            questions.push((Question::Rule(place), &*action.name));
        } else {
            questions.push((Question::Action(place), Rule::Syntax.name()));
        }
    }
    questions
}
