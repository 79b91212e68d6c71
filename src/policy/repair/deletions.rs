//! Slips that only a deletion undoes.

use unicode_normalization::UnicodeNormalization;

use super::fault_place::{FaultPlace, MARKS, Spellings};
use super::look_alikes::{FLAPS, NUKTAS};
use crate::table::class::Class::*;
use crate::table::rule::Rule;
use crate::text::unicode::is_spacing_mark;

pub(super) fn stray_addak(place: &FaultPlace<'_>) -> Spellings {
    Some(vec![place.around(Addak)?.concat()])
}

/// A nukta on a letter that takes none, also where NFC has joined the two.
pub(super) fn needless_nukta(place: &FaultPlace<'_>) -> Spellings {
    let pieces = String::from_iter([place.found].into_iter().nfd());
    if !pieces.contains(NUKTAS) {
        return None;
    }
    // The nukta of ड़ and ढ़ is right. So is one after an addak and its consonant, where only the grammar objects.
    let is_spelt_so = place.previous().is_some_and(|previous| {
        FLAPS.contains(previous) || (place.rule == Rule::Syntax && place.is(previous, &[Consonant]))
    });
    if is_spelt_so {
        return None;
    }
    let bare = pieces.replace(NUKTAS, "");
    let mut spellings = vec![place.with(bare)];
    // ड़ sounds like an R, so the nukta may be right and the letter wrong: पहाऱी for पहाड़ी.
    if place.found == '\u{0931}' {
        spellings.push(place.with("\u{0921}\u{093C}"));
    }
    Some(spellings)
}

/// Two marks where one fits, or a mark with nothing to sit on. Of two, we prefer the later, because it was probably
/// typed to correct the earlier.
pub(super) fn one_of_two_marks(place: &FaultPlace<'_>) -> Spellings {
    let class = place.table.class_of(place.found).filter(|class| MARKS.contains(class) || *class == Halant)?;
    let previous = place.previous().and_then(|c| place.table.class_of(c));
    let keeping_the_later = || place.with_both(place.found);
    match previous {
        // These are spelt as meant, and the draft does not allow them.
        Some(Consonant | Nukta) => None,
        Some(_) if class == Modifier => None,
        // In Punjabi a stray halant has lost its consonant, as in ਅੰਮਿ੍ਤ for ਅੰਮ੍ਰਿਤ. To delete it would not mend the word.
        Some(_) if class == Halant && place.table.restriction(Rule::HalantPartner).is_some() => None,
        Some(Halant) if class == Matra => Some(vec![keeping_the_later()]),
        Some(Halant) => Some(vec![place.with(""), keeping_the_later()]),
        // A small mark above or below a matra that has a stem is easily overlooked.
        Some(Matra)
            if class == Matra && place.previous().is_some_and(is_spacing_mark) && !is_spacing_mark(place.found) =>
        {
            Some(vec![place.with(""), keeping_the_later()])
        }
        Some(earlier) if earlier == class || (earlier.is_sign() && class.is_sign()) => {
            Some(vec![keeping_the_later(), place.with("")])
        }
        _ => Some(vec![place.with("")]),
    }
}
