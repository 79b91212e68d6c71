//! Slips that add what is no part of the spelling.

use super::fault_place::{FaultPlace, Spellings};
use super::look_alikes::{self, APOSTROPHES, BETWEEN_WORDS, I_SIGNS};
use crate::table::class::Class::*;
use crate::text::unicode;

/// A joiner, a direction mark or the like, or the dotted circle that a font puts under a lone mark.
/// Wherever it is, it may be what makes the fault.
pub(super) fn invisible_character(place: &FaultPlace<'_>) -> Spellings {
    let is_unseen = |c| place.table.class_of(c).is_none() && look_alikes::is_unseen(c);
    place.label.contains(is_unseen).then(|| vec![place.label.replace(is_unseen, "")])
}

pub(super) fn accent(place: &FaultPlace<'_>) -> Spellings {
    look_alikes::is_accent(place.found).then(|| vec![place.label.replace(look_alikes::is_accent, "")])
}

/// सरक + space + ◌ार, as copied from a PDF. An I sign may instead start a word in visual order.
pub(super) fn space_before_a_mark(place: &FaultPlace<'_>) -> Spellings {
    if !place.found.is_whitespace() {
        return None;
    }
    let rest = place.after.trim_start();
    let mark = rest.chars().next()?;
    let belongs_to_what_is_before = match place.table.class_of(mark) {
        Some(Matra) => place.ends_in_a_consonant(place.before),
        Some(Modifier | Avagraha) => true,
        _ => unicode::is_mark(mark),
    };
    if !belongs_to_what_is_before {
        return None;
    }
    let mut spellings = vec![[place.before, rest].concat()];
    if I_SIGNS.contains(&mark) {
        spellings.push([place.before, "-", rest].concat());
    }
    Some(spellings)
}

/// A space or a dash between two words becomes a hyphen, or is dropped. Punctuation at either end is dropped.
pub(super) fn separator(place: &FaultPlace<'_>) -> Spellings {
    let separates = |c: char| c.is_whitespace() || unicode::is_punctuation(c) || c.is_ascii_punctuation() || c == '−';
    if !separates(place.found) {
        return None;
    }
    let before = place.before.trim_end_matches(separates);
    let after = place.after.trim_start_matches(separates);
    let gap = &place.label[before.len()..place.label.len() - after.len()];
    let (joined, hyphenated) = ([before, after].concat(), [before, "-", after].concat());
    let is_dash = |c| unicode::is_dash(c) || c == '−';
    match (before, after) {
        (_, "") => Some(vec![joined]),
        // A question mark stands for a letter that an encoding lost, and we cannot know which.
        _ if gap.ends_with('?') => None,
        // The label is in quotation marks. The closing one goes too, so that it is not taken for Maithili's S.
        ("", _) if gap.contains(APOSTROPHES) => {
            let closing = after.rfind(APOSTROPHES).filter(|&at| after[at..].chars().all(separates));
            Some(vec![after[..closing.unwrap_or(after.len())].into()])
        }
        ("", _) => Some(vec![joined]),
        _ if gap.chars().all(|c| APOSTROPHES.contains(&c)) => Some(vec![joined]),
        // A comma or a bracket sets two things apart, and they are not to be joined.
        _ if !gap.chars().all(|c| c.is_whitespace() || is_dash(c) || BETWEEN_WORDS.contains(&c)) => None,
        _ if gap.contains(is_dash) => Some(vec![hyphenated]),
        // A program that could not draw a conjunct has put a space after its halant: विद् यालय.
        _ if before.ends_with(|c| place.is(c, &[Halant])) && gap.trim().is_empty() => Some(vec![joined, hyphenated]),
        _ => Some(vec![hyphenated, joined]),
    }
}
