//! The labels that only one side accepts.

use std::collections::BTreeSet;
use std::ops::ControlFlow;

use super::machine::{Machine, State};
use super::search::Search;
use super::walk::{Prospect, Walk};
use super::{Comparison, Side, Subject, Which};
use crate::ruleset::model::Model;
use crate::ruleset::run::prefix::{Follower, Question};
use crate::table::rule::Rule;
use crate::text::dns;

/// A state of each of two machines, and what NFC remembers.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Pair {
    states: [State; 2],
    nfc: u16,
}

/// Every state that the two sides can be in together, over the letters that both have.
struct Together<'w, 's, 'a> {
    search: &'w mut Search<'s>,
    comparison: &'w mut Comparison<'a>,
    is_shared: Vec<bool>,
    /// Which sides' states accept something that the other's do not.
    accepts_more: [bool; 2],
    /// The length of the shortest label on which a side did not do as its states say.
    astray: Option<usize>,
}

impl Walk for Together<'_, '_, '_> {
    type Node = Pair;

    fn start(&mut self) -> Pair {
        Pair { states: self.search.valid.each_mut().map(Machine::start), nfc: 0 }
    }

    fn step(&mut self, Pair { states, nfc }: Pair, letter: usize) -> Option<Pair> {
        let nfc = self.search.letters.in_nfc(nfc, letter).filter(|_| self.is_shared[letter])?;
        Some(Pair { states: [0, 1].map(|side| self.search.valid[side].step(states[side], letter)), nfc })
    }

    fn prospect(&self, Pair { states, .. }: Pair) -> Prospect {
        match states {
            [State::HOPELESS, State::HOPELESS] => Prospect::Closed,
            [State::LOST, _] | [_, State::LOST] => Prospect::Unknown,
            _ => Prospect::Open,
        }
    }

    /// A draft's states come from its export, so its grammar really runs at every step, and is held to them.
    fn visit(&mut self, Pair { states, .. }: Pair, path: impl FnOnce() -> Vec<usize>) -> ControlFlow<()> {
        let path = path();
        let label = self.search.spell(&path);
        let expected = [0, 1].map(|side| self.search.valid[side].answer(states[side]));
        let is_news = [0, 1].into_iter().any(|side| expected[side] && !expected[1 - side] && !self.accepts_more[side]);
        let found = [0, 1].map(|side| match self.comparison.sides[side] {
            Side::Ruleset(_) if !is_news => expected[side],
            runs => runs.is_valid(&label),
        });
        for which in [Which::A, Which::B] {
            let (own, other) = (which as usize, which.other() as usize);
            self.accepts_more[own] |= expected[own] && !expected[other];
            if found[own] && !found[other] && !self.comparison.differences.iter().any(|it| it.only_in == which) {
                self.comparison.note_verdict(which, &label);
            }
        }
        if found != expected
            && (expected[0] != expected[1] || dns::fits(&label) && unicode_normalization::is_nfc(&label))
        {
            self.astray.get_or_insert(path.len());
        }
        ControlFlow::Continue(())
    }
}

/// The labels that one side accepts and of which the other answers yes to a question.
struct Rejected<'w, 's, 'a> {
    search: &'w mut Search<'s>,
    comparison: &'w mut Comparison<'a>,
    only_in: Which,
    asked: Machine<'s, Follower<'s>>,
    /// What `check` must name for the walk to be over.
    rule: &'w str,
}

impl Walk for Rejected<'_, '_, '_> {
    type Node = Pair;

    fn start(&mut self) -> Pair {
        Pair { states: [self.search.valid[self.only_in as usize].start(), self.asked.start()], nfc: 0 }
    }

    fn step(&mut self, Pair { states: [own, other], nfc }: Pair, letter: usize) -> Option<Pair> {
        let nfc = self.search.letters.in_nfc(nfc, letter)?;
        let own =
            Some(self.search.valid[self.only_in as usize].step(own, letter)).filter(|&it| it != State::HOPELESS)?;
        Some(Pair { states: [own, self.asked.step(other, letter)], nfc })
    }

    fn prospect(&self, node: Pair) -> Prospect {
        Prospect::of_all(&node.states)
    }

    fn visit(&mut self, Pair { states: [own, other], .. }: Pair, path: impl FnOnce() -> Vec<usize>) -> ControlFlow<()> {
        if self.search.valid[self.only_in as usize].answer(own) && self.asked.answer(other) {
            let places = self.comparison.note_verdict(self.only_in, &self.search.spell(&path()));
            if places.iter().any(|&place| self.comparison.differences[place].rule() == Some(self.rule)) {
                return ControlFlow::Break(());
            }
        }
        ControlFlow::Continue(())
    }
}

impl<'s> Search<'s> {
    pub(super) fn verdicts(&mut self, comparison: &mut Comparison<'_>) {
        let (mut coverage, ways) = (comparison.coverage, self.letters.len());
        let is_in_both = |class: &Vec<char>| self.models.iter().all(|model| model.repertoire.has_somewhere(class[0]));
        let is_shared = self.letters.classes.iter().map(is_in_both).collect();
        let mut together = Together { search: self, comparison, is_shared, accepts_more: [false; 2], astray: None };
        coverage.walk(&mut together, ways);
        let Together { accepts_more, astray, .. } = together;
        astray.into_iter().for_each(|length| coverage.limit_to(length - 1));

        // A walk for one rule has fewer states, so it may get further than one that was cut short.
        let is_cut_short = coverage.bound.is_some();
        for only_in in [Which::A, Which::B] {
            let may_differ = accepts_more[only_in as usize] || is_cut_short;
            let (letters, [own, other]) = (self.letters, [only_in, only_in.other()].map(|it| self.models[it as usize]));
            let mut ask = |comparison: &mut Comparison<'_>, question, rule: &str| {
                let asked = Machine::new(Follower::new(other, question), letters, self.work_left);
                coverage.walk(&mut Rejected { search: self, comparison, only_in, asked, rule }, ways)
            };
            let mut outsiders = BTreeSet::new();
            // One that the other side has only in sequences was among the letters above.
            let may_be_outside = |c: char| {
                own.repertoire.has_somewhere(c)
                    && other.repertoire.element(&[c]).is_none()
                    && (may_differ || !other.repertoire.has_somewhere(c))
            };
            for class in letters.classes.iter().filter(|class| may_be_outside(class[0])) {
                if ask(comparison, Question::Outsider(class[0]), Rule::Repertoire.name()) {
                    outsiders.extend(class);
                }
            }
            for (question, rule) in
                questions(comparison.side(only_in.other()), other).into_iter().filter(|_| may_differ)
            {
                ask(comparison, question, rule);
            }
            for difference in comparison.differences.iter_mut().filter(|difference| difference.only_in == only_in) {
                match &mut difference.subject {
                    Subject::Verdict { rule, code_points } if rule == Rule::Repertoire.name() => {
                        code_points.extend(&outsiders)
                    }
                    _ => {}
                }
            }
        }
        comparison.coverage = coverage;
    }
}

/// A question for each rule that can reject a label, with the name under which `check` reports it.
fn questions<'m>(side: Side<'_>, model: &'m Model) -> Vec<(Question, &'m str)> {
    let contexts: BTreeSet<usize> = model.repertoire.elements.iter().filter_map(|it| Some(it.context?.rule)).collect();
    let contexts = contexts.into_iter().map(|rule| (Question::Context(rule), &*model.rules[rule].name));
    let can_reject = model.actions.iter().enumerate().filter(|(_, action)| {
        action.rejects() && action.trigger.is_none_or(|it| it.one_of != 0 && model.repertoire.has_reflexive)
    });
    let actions = can_reject.map(|(place, action)| match (side, action.condition) {
        // A draft reports every rule that is broken, and the ABNF only where no rule says why.
        (Side::Policy(_), Some(condition)) if condition.wants_match => (Question::Rule(place), &*action.name),
        (Side::Policy(_), _) => (Question::Action(place), Rule::Syntax.name()),
        (Side::Ruleset(_), _) => (Question::Action(place), &*action.name),
    });
    contexts.chain(actions).collect()
}
