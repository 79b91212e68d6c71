//! Reads a label one code point at a time, and keeps all that matters about the part that it has read.
//!
//! Which element stands at a place can depend on what follows. If the repertoire has both क and the sequence क्ष, then
//! after क we do not know yet which of the two it is. So each possibility is kept as a *guess*, with its assumptions about
//! the rest of the label. At the end of any label, at most one guess is true.

use std::iter;

use super::assumption::{Assumption, Assumptions};
use super::disposition::up_to_the_first_sure;
use crate::tools::ruleset::matching::Progress;
use crate::tools::ruleset::model::{Action, Condition, Element, Model, Recorded};

/// A prefix with more guesses is given up. That happens only with contexts that look far ahead.
const MOST_GUESSES: usize = 256;

/// What a [`Follower`] reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Text {
    /// A label that is applied for. It has the types of its own reflexive mappings.
    Label,
    /// A variant. It has the types of the mappings that made it, so its own reflexive mappings are not applied.
    Variant,
}

/// What a [`Follower`] is to find out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Question {
    /// Is the label valid?
    Valid,
    /// Is it eligible, with this as the first action that it triggers?
    Action(usize),
    /// Does this action's rule hold, whatever the actions before it?
    Rule(usize),
    /// Does a context with this rule fail, in a label that has no code point outside the repertoire?
    Context(usize),
    /// Does this code point stand where the repertoire has nothing for it?
    Outsider(char),
}

impl Question {
    /// The other two ask about a *gap*, which is a place where no element may stand.
    fn is_of_an_eligible_label(self) -> bool {
        !matches!(self, Question::Context(_) | Question::Outsider(_))
    }
}

/// Two texts with the same prefix get the same answer, whatever follows them.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Prefix<'r> {
    /// Each rule's progress on the text so far. For a context, that text is what comes before the next anchor.
    rules: Vec<Progress>,
    guesses: Vec<Guess<'r>>,
    /// There were too many guesses, and nothing is known any more.
    pub(crate) is_lost: bool,
}

impl Prefix<'_> {
    /// As [`Progress::weight`].
    pub(crate) fn weight(&self) -> usize {
        let claimed = self.guesses.iter().map(|guess| guess.assumptions.weight());
        self.rules.iter().map(Progress::weight).chain(claimed).sum::<usize>() + 2 * self.guesses.len()
    }
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Guess<'r> {
    /// How many more code points the current element has.
    inside: usize,
    assumptions: Assumptions<'r>,
    recorded: Recorded,
    /// Whether the gap that is asked about has been met.
    found: bool,
}

impl<'r> Guess<'r> {
    /// The guess with one more assumption, unless that is already false.
    fn claiming(self, assumption: Assumption<'r>) -> Option<Self> {
        Some(Guess { assumptions: self.assumptions.and([assumption])?, ..self })
    }
}

/// What is so if the label ends after a prefix.
#[derive(Default)]
pub(crate) struct Ending<'r> {
    /// The answer to the question.
    pub(crate) is_yes: bool,
    /// The action that it triggers as a label.
    pub(crate) action: Option<&'r Action>,
    /// The actions that it could trigger as a variant, in order. There are none if it is not eligible.
    pub(crate) open: Vec<&'r Action>,
}

/// It takes a [`Prefix`] from one code point to the next, and answers one question at the end.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Follower<'r> {
    model: &'r Model,
    question: Question,
}

impl<'r> Follower<'r> {
    pub(crate) fn new(model: &'r Model, question: Question) -> Self {
        Follower { model, question }
    }

    pub(crate) fn start(&self) -> Prefix<'r> {
        let guess = Guess { inside: 0, assumptions: Assumptions::default(), recorded: Recorded::NOTHING, found: false };
        let rules = self.model.rules.iter().map(|rule| rule.matcher.start()).collect();
        self.tidied(rules, vec![guess])
    }

    /// Reads a part of a variant. `kind` is the type of the mapping that put it there, or 0.
    pub(crate) fn read_mapped(&self, prefix: &Prefix<'r>, text: &[char], kind: u64) -> Prefix<'r> {
        let mut prefix = prefix.clone();
        for &character in text {
            prefix = self.step(&prefix, character, Text::Variant);
        }
        for guess in &mut prefix.guesses {
            guess.recorded.kinds |= kind;
        }
        prefix
    }

    /// Reads one code point.
    pub(crate) fn step(&self, prefix: &Prefix<'r>, character: char, of: Text) -> Prefix<'r> {
        if prefix.guesses.is_empty() {
            return prefix.clone();
        }
        let mut guesses = Vec::new();
        for guess in &prefix.guesses {
            let Some(assumptions) = guess.assumptions.after(self.model, character) else { continue };
            let guess = Guess { assumptions, ..*guess };
            if guess.inside > 0 {
                guesses.push(Guess { inside: guess.inside - 1, ..guess });
            } else {
                self.open_element(prefix, guess, character, of, &mut guesses);
            }
            if guesses.len() > MOST_GUESSES {
                return Prefix { is_lost: true, ..Prefix::default() };
            }
        }
        self.tidied(self.model.progress_after(&prefix.rules, &[character]), guesses)
    }

    /// Adds a guess for each element that may start with `first`. As in [`Model::eligibility`], an element is chosen
    /// only if no longer one stands there.
    fn open_element(&self, prefix: &Prefix<'r>, guess: Guess<'r>, first: char, of: Text, out: &mut Vec<Guess<'r>>) {
        let assumption = |element: &'r Element, context: Option<Condition>, is_so| {
            let own = if element.text.len() == 1 { std::slice::from_ref(&first) } else { &element.text };
            Assumption {
                rest: &element.text[1..],
                context: context.map(|it| self.model.opened(it, &prefix.rules, own)),
                is_so,
            }
        };
        let without_a_mapping = |guess: Guess<'r>| match of {
            Text::Label => Guess { recorded: guess.recorded.and(None), ..guess },
            Text::Variant => guess,
        };
        let repertoire = &self.model.repertoire;
        let asks_about_a_gap = !self.question.is_of_an_eligible_label();
        let elements =
            repertoire.starting_with(first).filter(|it| !(asks_about_a_gap && repertoire.is_variant_only(it)));

        // The guess that none of the elements tried so far stands here.
        let mut none_so_far = Some(guess);
        for element in elements.clone() {
            let Some(guess) = none_so_far else { return };
            if element.text.len() == 1 && element.context.is_none() && element.reflexive.is_empty() {
                // The usual case, which needs no assumption.
                out.push(without_a_mapping(guess));
                return;
            }
            let chosen = Guess { inside: element.text.len() - 1, ..guess.clone() };
            let mut unmapped = chosen.claiming(assumption(element, element.context, true));
            if of == Text::Label && !asks_about_a_gap {
                for mapping in &element.reflexive {
                    let Some(guess) = unmapped else { break };
                    let mapped = Guess { recorded: guess.recorded.and(Some(mapping)), ..guess.clone() };
                    out.extend(mapped.claiming(assumption(element, mapping.context, true)));
                    unmapped = guess.claiming(assumption(element, mapping.context, false));
                }
            }
            out.extend(unmapped.map(without_a_mapping));
            none_so_far = guess.claiming(assumption(element, element.context, false));
        }
        if !asks_about_a_gap {
            return;
        }

        // Here is a gap. Its cause is the context of the shortest element whose text is here, or else the repertoire.
        for element in elements.rev() {
            let Some(guess) = none_so_far else { return };
            let found = guess.found || element.context.is_some_and(|it| self.question == Question::Context(it.rule));
            let blamed = Guess { inside: element.text.len() - 1, found, ..guess.clone() };
            out.extend(blamed.claiming(assumption(element, None, true)));
            none_so_far = guess.claiming(assumption(element, None, false));
        }
        if let Question::Outsider(outsider) = self.question
            && let Some(guess) = none_so_far
        {
            out.push(Guess { found: guess.found || first == outsider, ..guess });
        }
    }

    /// Forgets what can no longer matter, so that more prefixes are equal.
    fn tidied(&self, mut rules: Vec<Progress>, mut guesses: Vec<Guess<'r>>) -> Prefix<'r> {
        if guesses.is_empty() {
            return Prefix::default();
        }
        guesses.sort_unstable();
        guesses.dedup();
        let mut needed = self.model.contexts.clone();
        for action in self.actions() {
            let Some(condition) = action.condition else { continue };
            needed[condition.rule] = true;
            // This action is sure to be triggered, so no later one matters.
            if action.trigger.is_none() && rules[condition.rule] == Progress::Settled(condition.wants_match) {
                break;
            }
        }
        for (progress, is_needed) in iter::zip(&mut rules, needed) {
            if !is_needed {
                *progress = Progress::Settled(false);
            }
        }
        Prefix { rules, guesses, is_lost: false }
    }

    /// The actions that bear on the question.
    fn actions(&self) -> &'r [Action] {
        match self.question {
            Question::Valid => &self.model.actions,
            Question::Action(action) => &self.model.actions[..=action],
            Question::Rule(action) => &self.model.actions[action..=action],
            Question::Context(_) | Question::Outsider(_) => &[],
        }
    }

    /// Whether the answer is yes if this one of [`actions`](Self::actions) is the first to be triggered.
    fn is_wanted(&self, place: usize) -> bool {
        if self.question == Question::Valid {
            !self.actions()[place].rejects()
        } else {
            place + 1 == self.actions().len()
        }
    }

    pub(crate) fn ending(&self, prefix: &Prefix<'r>) -> Ending<'r> {
        let Some(guess) = prefix.guesses.iter().find(|guess| guess.assumptions.hold_at_end(self.model)) else {
            return Ending::default();
        };
        let holds =
            |action: &Action| action.condition.is_none_or(|it| self.model.holds_at_end(it, &prefix.rules[it.rule]));
        let place = self.actions().iter().position(|action| holds(action) && action.is_triggered_by(guess.recorded));
        Ending {
            is_yes: guess.found || place.is_some_and(|place| self.is_wanted(place)),
            action: place.map(|place| &self.actions()[place]),
            open: up_to_the_first_sure(self.actions().iter().filter(|action| holds(action))),
        }
    }

    /// Whether the answer is sure to be no, whatever follows.
    pub(crate) fn is_hopeless(&self, prefix: &Prefix<'r>) -> bool {
        !prefix.is_lost && !prefix.guesses.iter().any(|guess| self.has_hope(prefix, guess))
    }

    /// Whether an action that gives the answer yes may still be the first to be triggered.
    fn has_hope(&self, prefix: &Prefix<'r>, guess: &Guess<'r>) -> bool {
        for (place, action) in self.actions().iter().enumerate() {
            let is_settled_as =
                |condition: Condition, matches| prefix.rules[condition.rule] == Progress::Settled(matches);
            let surely_fails = action.condition.is_some_and(|it| is_settled_as(it, !it.wants_match));
            let surely_holds = action.condition.is_none_or(|it| is_settled_as(it, it.wants_match));
            if self.is_wanted(place) && !surely_fails {
                return true;
            }
            if surely_holds && action.trigger.is_none_or(|it| it.is_met_for_good(guess.recorded)) {
                break;
            }
        }
        // A gap can always come later.
        !self.question.is_of_an_eligible_label()
    }
}
