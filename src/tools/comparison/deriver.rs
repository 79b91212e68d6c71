//! The states of one side as it turns the start of a label into the start of a variant (RFC 7940 §8.2).
//!
//! The search writes a label and a variant with [`Move`]s. This file follows each *derivation* by which the side's own
//! mappings could give that variant. `ruleset/run/derivation.rs` does the same for two whole labels.
//!
//! The side need not cut the label as the moves do. If a move replaces `ab` by `cd`, the side may replace `a` by `c` and
//! then `b` by `d`. But whenever a move and one of the side's elements end together, both must have written the same
//! text. So if the moves turn `aa` into `a` by dropping the last `a`, we miss the derivation that drops the first.
//! `pairs.rs` allows for that.

use std::iter;

use super::letters::Move;
use super::machine::Automaton;
use crate::tools::ruleset::matching::Progress;
use crate::tools::ruleset::model::{Condition, Element, Mapping, Model, Recorded};
use crate::tools::ruleset::run::assumption::{Assumption, Assumptions};

/// A state with more derivations is given up. That happens only with contexts that look far ahead.
const MOST_DERIVATIONS: usize = 256;

pub(super) struct Deriver<'s> {
    model: &'s Model,
    moves: &'s [Move],
    /// By how many code points a derivation may be ahead of the moves or behind them, while it is inside an element.
    most_apart: usize,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Derivations<'s> {
    /// Each rule's progress on the label. The contexts of elements need it.
    label: Vec<Progress>,
    /// The derivations that are still possible.
    open: Vec<Derivation<'s>>,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Derivation<'s> {
    /// How many more code points the current element has.
    inside: usize,
    /// Whether the last mapping was an insertion. Two insertions cannot follow each other.
    inserted: bool,
    assumptions: Assumptions<'s>,
    recorded: Recorded,
    /// Each rule's progress on the variant. The contexts of mappings need it.
    variant: Vec<Progress>,
    /// The part of the variant that this derivation has made, and that the moves have not written yet.
    ahead: Vec<char>,
    /// The part that the moves have written, and that it has not made yet. This or `ahead` is empty.
    behind: Vec<char>,
}

impl<'s> Derivation<'s> {
    /// Drops the text that both it and the moves have now written. Gives `None` if they wrote different text.
    fn matched(mut self) -> Option<Self> {
        let both = self.ahead.len().min(self.behind.len());
        if self.ahead[..both] != self.behind[..both] {
            return None;
        }
        self.ahead.drain(..both);
        self.behind.drain(..both);
        Some(self)
    }

    /// The derivation with one more assumption, unless that is already false.
    fn assuming(&self, assumption: Assumption<'s>) -> Option<Self> {
        Some(Derivation { assumptions: self.assumptions.clone().and([assumption])?, ..self.clone() })
    }

    /// Whether it has made exactly what the moves have written.
    fn is_level(&self) -> bool {
        self.ahead.is_empty() && self.behind.is_empty()
    }
}

impl<'s> Deriver<'s> {
    pub(super) fn new(model: &'s Model, moves: &'s [Move]) -> Self {
        let elements = model.repertoire.all().map(|element| &*element.text);
        let longest = model.repertoire.replacements().flatten().chain(elements).map(<[char]>::len).max();
        Deriver { model, moves, most_apart: longest.unwrap_or(0) }
    }

    /// Each rule's progress before any text. Only these contexts are followed, so that no other rule adds states.
    fn starting(&self, contexts: impl Iterator<Item = Condition>) -> Vec<Progress> {
        let mut progress = vec![Progress::Settled(false); self.model.rules.len()];
        for context in contexts {
            progress[context.rule] = self.model.rules[context.rule].matcher.start();
        }
        progress
    }

    /// The derivation after it has added `text` to the variant, unless the moves have written something else.
    fn making(&self, mut derivation: Derivation<'s>, text: &[char], by: Option<&Mapping>) -> Option<Derivation<'s>> {
        derivation.ahead.extend(text);
        let mut derivation = derivation.matched()?;
        derivation.recorded = derivation.recorded.and(by);
        derivation.variant = self.model.progress_after(&derivation.variant, text);
        Some(derivation)
    }

    /// Each way in which a derivation can go on if `element` starts here. `own` is the element's text in the label,
    /// which differs from `element.text` for a range.
    fn opening(
        &self,
        label: &[Progress],
        derivation: &Derivation<'s>,
        element: &'s Element,
        own: &[char],
    ) -> Vec<Derivation<'s>> {
        let rest = element.text.get(1..).unwrap_or_default();
        let assumption = |context: Option<Condition>, before, anchor, is_so| Assumption {
            rest,
            context: context.map(|it| self.model.opened(it, before, anchor)),
            is_so,
        };
        let applies =
            |mapping: &'s Mapping, is_so| assumption(mapping.context, &derivation.variant, &mapping.target, is_so);
        let Some(chosen) = derivation.assuming(assumption(element.context, label, own, true)) else {
            return Vec::new();
        };
        let chosen = Derivation { inside: rest.len(), inserted: own.is_empty(), ..chosen };

        // One of the element's mappings is applied.
        let mut ways = Vec::new();
        for mapping in element.mappings.iter().chain(&element.reflexive) {
            let may_fit = iter::zip(&mapping.target, &derivation.behind).all(|(made, written)| made == written);
            if may_fit && let Some(mapped) = chosen.assuming(applies(mapping, true)) {
                ways.extend(self.making(mapped, &mapping.target, Some(mapping)));
            }
        }
        // Or the element is kept as it is. That needs every mapping to itself not to apply.
        let unmapped = element.reflexive.iter().try_fold(chosen, |so_far, it| so_far.assuming(applies(it, false)));
        if let Some(unmapped) = unmapped
            && !own.is_empty()
        {
            ways.extend(self.making(unmapped, own, None));
        }
        ways
    }

    /// Adds the derivations that insert something at this place (§5.3.3).
    fn with_insertions(&self, mut state: Derivations<'s>) -> Derivations<'s> {
        if let Some(null) = &self.model.repertoire.null {
            let mut inserting = Vec::new();
            for derivation in &state.open {
                if derivation.inside == 0 && !derivation.inserted {
                    inserting.extend(self.opening(&state.label, derivation, null, &[]));
                }
            }
            state.open.extend(inserting);
        }
        state.open.sort_unstable();
        state.open.dedup();
        state
    }

    /// The state after one more code point of the label.
    fn read(&self, state: &Derivations<'s>, character: char) -> Derivations<'s> {
        let mut open = Vec::new();
        for derivation in &state.open {
            let Some(assumptions) = derivation.assumptions.after(self.model, character) else { continue };
            let derivation = Derivation { assumptions, ..derivation.clone() };
            if derivation.inside > 0 {
                open.push(Derivation { inside: derivation.inside - 1, ..derivation });
                continue;
            }
            for element in self.model.repertoire.starting_with(character) {
                let own = if element.text.len() == 1 { &[character] } else { &*element.text };
                open.extend(self.opening(&state.label, &derivation, element, own));
            }
        }
        self.with_insertions(Derivations { label: self.model.progress_after(&state.label, &[character]), open })
    }
}

impl<'s> Automaton for Deriver<'s> {
    type State = Derivations<'s>;
    /// What each finished derivation has recorded.
    type Ending = Vec<Recorded>;

    fn ways(&self) -> usize {
        self.moves.len()
    }

    fn start(&self) -> Derivations<'s> {
        let elements = || self.model.repertoire.all();
        let mappings = elements().flat_map(|element| element.mappings.iter().chain(&element.reflexive));
        // Only `only-variants` asks whether every code point was mapped. Without it, to record that would only add states.
        let all_mapped = self.model.actions.iter().any(|action| action.trigger.is_some_and(|it| it.all_mapped));
        let first = Derivation {
            inside: 0,
            inserted: false,
            assumptions: Assumptions::default(),
            recorded: Recorded { kinds: 0, all_mapped },
            variant: self.starting(mappings.filter_map(|mapping| mapping.context)),
            ahead: Vec::new(),
            behind: Vec::new(),
        };
        Derivations { label: self.starting(elements().filter_map(|element| element.context)), open: vec![first] }
    }

    fn step(&self, state: &Derivations<'s>, way: usize) -> Derivations<'s> {
        let [source, target] = &self.moves[way].texts;
        // First the move writes its target into the variant, and then its source into the label.
        let mut open = Vec::new();
        for mut derivation in state.open.iter().cloned() {
            derivation.behind.extend(target);
            open.extend(derivation.matched());
        }
        let mut state = self.with_insertions(Derivations { label: state.label.clone(), open });
        for &character in source {
            if self.is_lost(&state) {
                return state;
            }
            state = self.read(&state, character);
        }
        state.open.retain(|it| it.is_level() || (it.inside > 0 && it.ahead.len() + it.behind.len() <= self.most_apart));
        state
    }

    fn ending(&self, state: &Derivations<'s>) -> Vec<Recorded> {
        let finished = state.open.iter().filter(|it| it.is_level() && it.assumptions.hold_at_end(self.model));
        finished.map(|derivation| derivation.recorded).collect()
    }

    fn is_hopeless(&self, state: &Derivations<'s>) -> bool {
        state.open.is_empty()
    }

    fn is_lost(&self, state: &Derivations<'s>) -> bool {
        state.open.len() > MOST_DERIVATIONS
    }

    fn weight(&self, state: &Derivations<'s>) -> usize {
        let of = |progress: &[Progress]| progress.iter().map(Progress::weight).sum::<usize>();
        let mut weight = of(&state.label);
        for derivation in &state.open {
            weight += 4 + derivation.assumptions.weight() + of(&derivation.variant);
        }
        weight
    }
}
