//! A count of a label's characters, taken as they are decoded.

use super::{Class, Policy};

/// It spares the later passes the work that a label gives no cause for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Census {
    pub(crate) code_points: usize,
    /// The characters with which some variant begins.
    pub(crate) variant_starts: usize,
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

    pub(crate) fn has(self, class: Class) -> bool {
        self.classes & 1 << class as u32 != 0
    }
}
