//! A count of a label's characters, taken as they are decoded.

use super::{Class, Policy, Restriction};

/// It spares the later passes the work that a label gives no cause for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Census {
    pub(crate) code_points: usize,
    /// The characters with which some variant begins.
    variant_starts: usize,
    /// One bit for each class that occurs.
    classes: u32,
}

impl Census {
    pub(crate) fn of(policy: &Policy, label: &str) -> Self {
        let mut census = Census::default();
        for character in label.chars() {
            census.classify(policy, character);
        }
        census
    }

    /// Counts a character, and gives its class.
    #[inline]
    pub(crate) fn classify(&mut self, policy: &Policy, character: char) -> Option<Class> {
        self.code_points += 1;
        let class = policy.class_of(character)?;
        self.variant_starts += usize::from(policy.shortcuts.starts_variant(character));
        self.classes |= 1 << class as u32;
        Some(class)
    }

    /// The least that a label must have to break a rule, or `None` if the rule only restates the grammar.
    pub(super) fn threshold(restriction: &Restriction) -> Option<Self> {
        let any = |class: Class| Census { classes: 1 << class as u32, ..Census::default() };
        match restriction {
            Restriction::NuktaBases(_) => Some(any(Class::Nukta)),
            Restriction::AfterFinalHalant | Restriction::IdenticalConsonants(_) | Restriction::HalantPartners(_) => {
                Some(any(Class::Halant))
            }
            Restriction::VariantLimit(limit) => {
                Some(Census { variant_starts: limit.saturating_add(1), ..Census::default() })
            }
            Restriction::Tippi { .. } => Some(any(Class::Anusvara)),
            Restriction::AddakPosition => Some(any(Class::Addak)),
            Restriction::LeadingMark
            | Restriction::MisplacedHalant
            | Restriction::SecondSign(_)
            | Restriction::SecondMatra
            | Restriction::MatraAfterVowel
            | Restriction::SignCombination(_)
            | Restriction::DoubleHyphen
            | Restriction::ModifierAfterHalant
            | Restriction::AfterAddak => None,
        }
    }

    pub(crate) fn reaches(self, threshold: Census) -> bool {
        self.classes & threshold.classes == threshold.classes && self.variant_starts >= threshold.variant_starts
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Language;

    /// No verdict shows this. Were it wrong, every label would only be slower.
    #[test]
    fn a_label_is_spared_the_rules_whose_marks_it_lacks() {
        let maithili = Language::Maithili.policy();
        let reached = |label| {
            let rules = maithili.shortcuts.rules.iter();
            let rules = rules.filter(|rule| Census::of(maithili, label).reaches(rule.threshold));
            rules.map(|rule| rule.restriction.rule().name()).collect::<Vec<_>>()
        };
        assert_eq!(reached("कतततक"), [""; 0]);
        assert_eq!(reached("ड़"), ["nukta-base"]);
        assert_eq!(reached("तततद"), ["variant-limit"]);
    }
}
