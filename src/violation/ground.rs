//! The facts that reject a label though no draft states them.
//!
//! A rejection takes its basis from here, and `explain` takes its sentence from here, so the two cannot disagree.

use crate::table::Table;
use crate::table::basis::Basis;
use crate::table::class::Class;

/// A rejection with no ground rests on its rule as the table has it: see `Table::basis`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ground {
    RepeatedAkshara,
    InvalidVariant,
    AddakAfterDigitOrHyphen,
    PlainConsonantAfterAddak,
    HalantAtEnd,
    TippiElsewhere,
}

impl Ground {
    pub(crate) fn basis(self) -> Basis {
        if self == Ground::PlainConsonantAfterAddak { Basis::Derived } else { Basis::Decided }
    }

    pub(crate) fn sentence(self) -> &'static str {
        match self {
            Ground::RepeatedAkshara => {
                "The limit on aksharas with variants does not say how to count an akshara that is repeated, and we count \
                it every time it occurs."
            }
            Ground::InvalidVariant => "We count an akshara even if replacing its spelling would give an invalid label.",
            Ground::AddakAfterDigitOrHyphen => {
                "We also reject an addak after a digit or a hyphen, because the first footnote of pa:1.4 says that it \
                falls on the syllable before it."
            }
            Ground::PlainConsonantAfterAddak => {
                "The production has only A C for an addak, so the consonant after it cannot take a nukta or start a \
                cluster, as it does in everyday words such as ਇੱਜ਼ਤ and ਕੱਲ੍ਹ."
            }
            Ground::HalantAtEnd => "On the other reading, a halant cannot end a label.",
            Ground::TippiElsewhere => "On the other reading, a tippi can stand nowhere else.",
        }
    }

    /// Whether it can reject a label under the readings that this table takes.
    pub(crate) fn holds_in(self, table: &Table) -> bool {
        match self {
            Ground::RepeatedAkshara => true,
            Ground::InvalidVariant => !table.variants_must_be_valid,
            Ground::AddakAfterDigitOrHyphen => table.addak_needs_syllable,
            Ground::PlainConsonantAfterAddak => table.has(Class::Addak) && !table.addak_takes_cluster,
            Ground::HalantAtEnd => !table.halant_ends_label,
            Ground::TippiElsewhere => table.tippi_only_where_listed,
        }
    }
}
