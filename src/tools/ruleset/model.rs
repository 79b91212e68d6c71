//! What a ruleset says, once it has been read: its repertoire (RFC 7940 §5), rules (§6) and actions (§7).

use std::collections::BTreeSet;
use std::ops::RangeInclusive;
use std::sync::Arc;

use unicode_normalization::is_nfc;

use super::matching::Matcher;
use super::matching::alphabet::{Alphabet, CodePointMap};
use crate::text::dns;

/// The one disposition that rejects.
pub(crate) const INVALID: &str = "invalid";

#[derive(Clone, Debug)]
pub(crate) struct Model {
    pub(crate) repertoire: Repertoire,
    /// The rules that a context or an action names. Any others are left out.
    pub(crate) rules: Vec<NamedRule>,
    /// The default actions of §7.6 come last, so some action is always triggered.
    pub(crate) actions: Vec<Action>,
    pub(crate) alphabet: Arc<Alphabet>,
    /// For each rule, whether it is the context of an element or of a reflexive mapping.
    pub(crate) contexts: Vec<bool>,
}

#[derive(Clone, Debug)]
pub(crate) struct NamedRule {
    pub(crate) name: Arc<str>,
    pub(crate) comment: Option<Arc<str>>,
    pub(crate) matcher: Matcher,
}

/// A rule that must match, as in `when` and `match`, or must not, as in `not-when` and `not-match`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Condition {
    pub(crate) rule: usize,
    pub(crate) wants_match: bool,
}

/// A `char` or a `range`.
#[derive(Clone, Debug)]
pub(crate) struct Element {
    /// Its code points. A range has only its first one here.
    pub(crate) text: Box<[char]>,
    pub(crate) context: Option<Condition>,
    /// The `var` elements that map it to itself.
    pub(crate) reflexive: Vec<Mapping>,
    /// The other `var` elements.
    pub(crate) mappings: Vec<Mapping>,
}

/// A `var`.
#[derive(Clone, Debug)]
pub(crate) struct Mapping {
    pub(crate) target: Box<[char]>,
    pub(crate) context: Option<Condition>,
    /// Its `type`. Each type of the ruleset has one bit, and a mapping without a type has 0.
    pub(crate) kind: u64,
}

#[derive(Clone, Debug)]
pub(crate) struct Repertoire {
    pub(crate) elements: Vec<Element>,
    /// The code points that stand alone, in rising order.
    pub(crate) singles: Vec<RangeInclusive<char>>,
    /// Each list has the elements that start with one code point, as places in `elements`. The longest comes first.
    pub(crate) lists: Vec<Vec<usize>>,
    /// For each code point, the place of its list in `lists`.
    pub(crate) starting: CodePointMap<u32>,
    /// The `char` with an empty `cp`, whose variants are insertions (§5.3.3).
    pub(crate) null: Option<Element>,
    /// A label of up to so many of these code points cannot pass 63 octets.
    pub(crate) surely_fits: usize,
    /// Those of its code points that NFC may change. A label without any of them is in NFC.
    pub(crate) may_change_under_nfc: BTreeSet<char>,
    /// Whether any element has a mapping to itself.
    pub(crate) has_reflexive: bool,
    /// The code points that are part of some sequence.
    pub(crate) within_sequences: BTreeSet<char>,
    /// The code points that a text table gives only as variants. No one can apply for a label that has one.
    pub(crate) variant_only: BTreeSet<char>,
}

impl Repertoire {
    pub(crate) fn is_variant_only(&self, element: &Element) -> bool {
        matches!(*element.text, [only] if self.variant_only.contains(&only))
    }

    /// The elements that start with a code point, longest first.
    #[inline]
    pub(crate) fn starting_with(&self, first: char) -> impl DoubleEndedIterator<Item = &Element> + Clone {
        self.lists[self.starting.get(first) as usize].iter().map(|&place| &self.elements[place])
    }

    /// The elements with which a text starts, longest first, whatever their contexts.
    #[inline]
    pub(crate) fn opening<'r>(&'r self, text: &[char]) -> impl DoubleEndedIterator<Item = &'r Element> {
        let fits = move |element: &&Element| element.text.len() == 1 || text.starts_with(&element.text);
        self.starting_with(text[0]).filter(fits)
    }

    /// The element with exactly this text.
    pub(crate) fn element(&self, text: &[char]) -> Option<&Element> {
        if text.is_empty() { self.null.as_ref() } else { self.opening(text).find(|it| it.text.len() == text.len()) }
    }

    /// Every code point that is listed, alone or in a sequence. One may come twice.
    pub(crate) fn code_points(&self) -> impl Iterator<Item = char> {
        self.singles.iter().cloned().flatten().chain(self.within_sequences.iter().copied())
    }

    /// Whether the DNS can hold a label whose code points are all listed. It gives the same answer as
    /// [`is_label`](super::run::disposition::is_label), which takes any text.
    pub(crate) fn is_label(&self, label: &str, code_points: &[char]) -> bool {
        let surely_fits = code_points.len() <= self.surely_fits;
        let surely_nfc = !code_points.iter().any(|it| self.may_change_under_nfc.contains(it));
        !label.is_empty() && (surely_fits || dns::fits(label)) && (surely_nfc || is_nfc(label))
    }

    /// Whether a code point is listed, alone or in a sequence.
    pub(crate) fn has_somewhere(&self, character: char) -> bool {
        self.starting_with(character).next().is_some() || self.within_sequences.contains(&character)
    }

    /// The value of [`Model::contexts`], for a model with this number of rules.
    pub(crate) fn contexts(&self, rules: usize) -> Vec<bool> {
        let mut used = vec![false; rules];
        for element in &self.elements {
            let of_mappings = element.reflexive.iter().filter_map(|mapping| mapping.context);
            for context in of_mappings.chain(element.context) {
                used[context.rule] = true;
            }
        }
        used
    }

    pub(crate) fn all(&self) -> impl Iterator<Item = &Element> {
        self.elements.iter().chain(&self.null)
    }

    /// The source and the target of each mapping that is not reflexive.
    pub(crate) fn replacements(&self) -> impl Iterator<Item = [&[char]; 2]> {
        self.all().flat_map(|it| it.mappings.iter().map(|mapping| [&*it.text, &*mapping.target]))
    }
}

/// The types of the mappings by which a label was made (§8.2, step 3). The actions look at them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Recorded {
    /// A bit for each type.
    pub(crate) kinds: u64,
    /// Whether every code point came from a mapping.
    pub(crate) all_mapped: bool,
}

impl Recorded {
    pub(crate) const NOTHING: Recorded = Recorded { kinds: 0, all_mapped: true };

    /// With one more piece of the label, which came from `mapping` if from any.
    #[inline]
    pub(crate) fn and(self, mapping: Option<&Mapping>) -> Self {
        match mapping {
            Some(mapping) => Recorded { kinds: self.kinds | mapping.kind, ..self },
            None => Recorded { all_mapped: false, ..self },
        }
    }
}

/// `any-variant`, `all-variants` or `only-variants` (§7.2.1).
#[derive(Clone, Copy, Debug)]
pub(crate) struct Trigger {
    /// One of these types must have been recorded. It is 0 if no mapping has a type that the action names.
    pub(crate) one_of: u64,
    /// None of these may have been.
    pub(crate) none_of: u64,
    /// Whether every code point must have come from a mapping.
    pub(crate) all_mapped: bool,
}

impl Trigger {
    #[inline]
    pub(crate) fn is_met(self, recorded: Recorded) -> bool {
        recorded.kinds & self.one_of != 0
            && recorded.kinds & self.none_of == 0
            && (recorded.all_mapped || !self.all_mapped)
    }

    /// Whether it is met, and stays so whatever else is recorded.
    pub(crate) fn is_met_for_good(self, recorded: Recorded) -> bool {
        self.none_of == 0 && !self.all_mapped && self.is_met(recorded)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Action {
    pub(crate) disposition: Box<str>,
    pub(crate) condition: Option<Condition>,
    pub(crate) trigger: Option<Trigger>,
    /// Its rule's name, or else its variant types, or else `catch-all`.
    pub(crate) name: Arc<str>,
    pub(crate) comment: Option<Arc<str>>,
}

impl Action {
    #[inline]
    pub(crate) fn rejects(&self) -> bool {
        &*self.disposition == INVALID
    }

    /// Whether the variant types allow the action. Its rule is not looked at.
    #[inline]
    pub(crate) fn is_triggered_by(&self, recorded: Recorded) -> bool {
        self.trigger.is_none_or(|trigger| trigger.is_met(recorded))
    }
}

impl Model {
    /// Whether a mapping with this type can make a variant invalid that is valid as a label.
    pub(crate) fn may_reject_for(&self, kind: u64) -> bool {
        // Only the actions up to the last rejection that can be reached matter.
        let mut end = 0;
        for (place, action) in self.actions.iter().enumerate() {
            if action.rejects() && action.trigger.is_none_or(|trigger| trigger.one_of != 0) {
                end = place + 1;
            }
            if action.condition.is_none() && action.trigger.is_none() {
                break;
            }
        }
        self.actions[..end].iter().any(|action| match action.trigger {
            Some(trigger) if action.rejects() => trigger.one_of & kind != 0,
            // This action may accept a label for its reflexive types. With any further type it may no longer do so.
            Some(trigger) => trigger.one_of != 0 && self.repertoire.has_reflexive,
            None => false,
        })
    }
}
