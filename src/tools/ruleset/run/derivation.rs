//! The ways in which a label becomes one given variant (RFC 7940 §8.2). No other variant is listed to find them.

use std::cell::Cell;
use std::collections::BTreeSet;

use crate::tools::ruleset::error::DuplicateVariant;
use crate::tools::ruleset::model::{Element, INVALID, Mapping, Model, Recorded};

/// A search for the ways to one variant gives up after so many steps. An ordinary one needs under 64 × 64, because
/// that is how many pairs of places a label and its variant have.
const MOST_STEPS: usize = 50_000;

/// The work that a step counts for each element that it tries.
const STEP: usize = 16;

/// Every partition of a label into elements whose contexts hold.
#[derive(Clone, Debug)]
pub(crate) struct Partitions<'r> {
    pub(super) model: &'r Model,
    pub(super) label: Vec<char>,
    /// For each place, the elements there after which the rest can be partitioned too.
    pub(super) elements: Vec<Vec<&'r Element>>,
    /// The work done so far. One unit is about one visit to a node of a rule. `variants.rs` stops if it grows too large.
    pub(super) work: Cell<usize>,
}

/// The first `read` code points of the label have become the first `written` of the variant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Step {
    read: usize,
    written: usize,
    /// Whether the last mapping was an insertion. Two insertions cannot follow each other.
    inserted: bool,
    recorded: Recorded,
}

impl<'r> Partitions<'r> {
    pub(crate) fn new(model: &'r Model, label: Vec<char>) -> Self {
        let mut elements = vec![Vec::new(); label.len() + 1];
        for at in (0..label.len()).rev() {
            let goes_on = |end: usize| end == label.len() || !Vec::is_empty(&elements[end]);
            elements[at] = model.eligible_at(&label, at).filter(|element| goes_on(at + element.text.len())).collect();
        }
        if let Some(null) = &model.repertoire.null {
            for (at, there) in elements.iter_mut().enumerate() {
                let is_boundary = at == label.len() || !there.is_empty();
                if is_boundary && model.holds(null.context, &label[..at], &[], &label[at..]) {
                    there.push(null);
                }
            }
        }
        Partitions { model, label, elements, work: Cell::new(0) }
    }

    pub(super) fn count(&self, work: usize) {
        self.work.set(self.work.get().saturating_add(work));
    }

    /// Whether a mapping's context holds. It sees the variant so far, the target, and the label from `end` on.
    pub(super) fn applies(&self, mapping: &Mapping, so_far: &[char], end: usize) -> bool {
        let nodes = mapping.context.map_or(0, |context| 1 + self.model.rules[context.rule].matcher.nodes());
        self.count(nodes * (so_far.len() + self.label.len()));
        self.model.holds(mapping.context, so_far, &mapping.target, &self.label[end..])
    }

    /// The disposition of `variant`, unless it is no variant of the label or is invalid.
    pub(crate) fn disposition(&self, variant: &[char]) -> Result<Option<&'r str>, DuplicateVariant> {
        let duplicate = |dispositions| DuplicateVariant { variant: variant.iter().collect(), dispositions };
        let ways = self.ways_to(variant).ok_or_else(|| duplicate(Vec::new()))?;
        for (rule, &is_a_context) in self.model.rules.iter().zip(&self.model.contexts) {
            let runs = if is_a_context { variant.len() } else { ways.len() };
            self.count((1 + rule.matcher.nodes()).saturating_mul(variant.len() * runs));
        }
        if ways.is_empty() || self.model.eligibility(variant).is_err() {
            return Ok(None);
        }
        let actions = ways.into_iter().map(|recorded| self.model.action(variant, recorded));
        let dispositions: BTreeSet<&str> = actions.map(|it| &*it.disposition).collect();
        // §8.4 counts every way, also one that step 5 of §8.2 would remove as invalid.
        if dispositions.len() > 1 {
            return Err(duplicate(dispositions.into_iter().map(String::from).collect()));
        }
        Ok(dispositions.first().copied().filter(|&it| it != INVALID))
    }

    /// What each way from the label to `variant` records, unless they are too many to follow.
    fn ways_to(&self, variant: &[char]) -> Option<Vec<Recorded>> {
        let mut open = BTreeSet::from([Step { read: 0, written: 0, inserted: false, recorded: Recorded::NOTHING }]);
        let mut ways = Vec::new();
        // Every step leads to later ones, so none is taken twice.
        for _ in 0..MOST_STEPS {
            let Some(step) = open.pop_first() else { return Some(ways) };
            if step.read == self.label.len() && step.written == variant.len() {
                ways.push(step.recorded);
            }
            self.count(STEP * (1 + self.elements[step.read].len()));
            let (so_far, rest) = variant.split_at(step.written);
            for element in &self.elements[step.read] {
                if step.inserted && element.text.is_empty() {
                    continue;
                }
                let read = step.read + element.text.len();
                let own = &self.label[step.read..read];
                let after = |text: &[char], mapping| Step {
                    read,
                    written: step.written + text.len(),
                    inserted: own.is_empty(),
                    recorded: step.recorded.and(mapping),
                };
                let fits = |it: &&Mapping| rest.starts_with(&it.target) && self.applies(it, so_far, read);
                open.extend(element.mappings.iter().filter(fits).map(|it| after(&it.target, Some(it))));
                // The element may also be kept. It then goes by each reflexive mapping that applies, or else by none.
                if !own.is_empty() && rest.starts_with(own) {
                    let mut reflexive = element.reflexive.iter().filter(fits);
                    open.insert(after(own, reflexive.next()));
                    open.extend(reflexive.map(|it| after(own, Some(it))));
                }
            }
            if open.len() > MOST_STEPS {
                break;
            }
        }
        None
    }
}
