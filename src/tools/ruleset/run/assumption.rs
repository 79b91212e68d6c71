//! Assumptions about the part of a label that has not been read yet.
//!
//! A label is read one code point at a time, but whether an element may stand at a place can depend on what follows. So a
//! reader assumes an answer, goes on, and drops that guess if the later text proves it false.

use crate::tools::ruleset::matching::Progress;
use crate::tools::ruleset::model::{Condition, Model};

/// It is about the claim "the label goes on with `rest`, and `context` holds". `is_so` says whether that claim is assumed
/// to be true or false.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Assumption<'r> {
    pub(crate) rest: &'r [char],
    pub(crate) context: Option<(Condition, Progress)>,
    pub(crate) is_so: bool,
}

impl Assumption<'_> {
    /// Whether the assumption is right, or `None` if that still depends on what follows.
    fn truth(&self) -> Option<bool> {
        let context_holds = match &self.context {
            Some((condition, Progress::Settled(matches))) => *matches == condition.wants_match,
            Some(_) => return None,
            None => true,
        };
        if context_holds && !self.rest.is_empty() {
            return None;
        }
        Some(context_holds == self.is_so)
    }
}

/// The assumptions that are still open, in order.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Assumptions<'r>(Vec<Assumption<'r>>);

impl<'r> Assumptions<'r> {
    /// With more assumptions, unless one of them is already false.
    pub(crate) fn and(mut self, assumptions: impl IntoIterator<Item = Assumption<'r>>) -> Option<Self> {
        for assumption in assumptions {
            match assumption.truth() {
                Some(false) => return None,
                Some(true) => {}
                None => self.0.push(assumption),
            }
        }
        self.0.sort_unstable();
        self.0.dedup();
        Some(self)
    }

    /// After one more code point of the label, unless that makes one false.
    pub(crate) fn after(&self, model: &Model, character: char) -> Option<Self> {
        let mut later = Vec::new();
        for assumption in &self.0 {
            match assumption.rest.split_first() {
                Some((&next, rest)) if next == character => later.push(Assumption { rest, ..assumption.clone() }),
                // The label does not go on with `rest`, so the claim is false.
                Some(_) if assumption.is_so => return None,
                Some(_) => {}
                None => {
                    let read = |(it, so_far): &(Condition, Progress)| {
                        (*it, model.rules[it.rule].matcher.read(so_far, &[character]))
                    };
                    later.push(Assumption { context: assumption.context.as_ref().map(read), ..*assumption });
                }
            }
        }
        Assumptions::default().and(later)
    }

    /// Whether all of them are right if the label ends here.
    pub(crate) fn hold_at_end(&self, model: &Model) -> bool {
        self.0.iter().all(|Assumption { rest, context, is_so }| {
            let context_holds = context.as_ref().is_none_or(|(it, progress)| model.holds_at_end(*it, progress));
            let is_true = rest.is_empty() && context_holds;
            is_true == *is_so
        })
    }

    /// As [`Progress::weight`].
    pub(crate) fn weight(&self) -> usize {
        self.0
            .iter()
            .map(|assumption| 2 + assumption.context.as_ref().map_or(0, |(_, progress)| progress.weight()))
            .sum()
    }
}

impl Model {
    /// Each rule's progress after some more text.
    pub(crate) fn progress_after(&self, so_far: &[Progress], text: &[char]) -> Vec<Progress> {
        std::iter::zip(&self.rules, so_far).map(|(rule, progress)| rule.matcher.read(progress, text)).collect()
    }
    /// A context with its anchor read. `before` has each rule's progress on the text before the anchor.
    pub(crate) fn opened(&self, context: Condition, before: &[Progress], anchor: &[char]) -> (Condition, Progress) {
        (context, self.rules[context.rule].matcher.read_anchor(&before[context.rule], anchor))
    }
}
