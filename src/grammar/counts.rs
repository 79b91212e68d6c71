//! What a label holds, counted while it is classed. A rule may be skipped if its marks are not there.

use crate::table::class::Class;
use crate::table::lookup::Entry;

/// One bit for each class.
type Classes = u16;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Counts {
    pub(crate) present: Classes,
    pub(crate) after_halant: Classes,
    pub(crate) halants: usize,
    /// The characters with which some variant begins.
    pub(crate) variant_starts: usize,
    pub(crate) code_points: usize,
}

impl Counts {
    /// Counts that spare a label nothing.
    pub(crate) const UNKNOWN: Counts = Counts {
        present: Classes::MAX,
        after_halant: Classes::MAX,
        halants: usize::MAX,
        variant_starts: usize::MAX,
        code_points: usize::MAX,
    };

    #[inline]
    pub(crate) fn has(&self, class: Class) -> bool {
        self.present & bit(class) != 0
    }

    #[inline]
    pub(crate) fn has_after_halant(&self, class: Class) -> bool {
        self.after_halant & bit(class) != 0
    }
}

#[derive(Default)]
pub(super) struct Counter {
    counts: Counts,
    last_is_halant: bool,
}

impl Counter {
    #[inline(always)]
    pub(super) fn add(&mut self, entry: Entry) {
        let class = entry.class.map_or(0, bit);
        self.counts.present |= class;
        self.counts.after_halant |= class * Classes::from(self.last_is_halant);
        self.last_is_halant = entry.class == Some(Class::Halant);
        self.counts.halants += usize::from(self.last_is_halant);
        self.counts.variant_starts += usize::from(entry.starts_variant);
    }

    #[inline(always)]
    pub(super) fn counts(self, code_points: usize) -> Counts {
        Counts { code_points, ..self.counts }
    }
}

#[inline(always)]
fn bit(class: Class) -> Classes {
    1 << class as u8
}
