//! Slips that put a digit in a letter's place, or a native digit in that of an ASCII one.

use super::fault_place::{FaultPlace, Spellings};
use super::{look_alikes, order};
use crate::table::rule::Rule;
use crate::text::unicode;

/// A zero after a word of up to so many code points is probably an abbreviation sign, as in प्रो०.
const LONGEST_ABBREVIATION: usize = 4;

/// 2 for ર. The mark after the digit shows that a letter was meant.
pub(super) fn digit_for_a_letter(place: &FaultPlace<'_>) -> Spellings {
    if !unicode::is_mark(place.found) {
        return None;
    }
    let letter = look_alikes::letter_like(place.table, place.previous()?)?;
    let mut spellings = vec![place.with_both(format!("{letter}{}", place.found))];
    spellings.extend(order::visual_order(place).unwrap_or_default());
    Some(spellings)
}

/// ३ for 3. Alone among letters, the digit may instead be the letter or the abbreviation sign that it resembles.
pub(super) fn native_digit(place: &FaultPlace<'_>) -> Spellings {
    if place.rule != Rule::Repertoire {
        return None;
    }
    let value = unicode::digit_value(place.found)?;
    let as_a_digit = place.with(value);
    let letter_like = |c| look_alikes::letter_like(place.table, c);
    // What follows this digit and any further ones that resemble letters.
    let beyond = place.after.trim_start_matches(|c| letter_like(c).is_some());
    let is_in_a_number = place.before.ends_with(char::is_numeric) || beyond.starts_with(char::is_numeric);
    if is_in_a_number {
        return Some(vec![as_a_digit]);
    }
    let follows_a_letter = place.before.ends_with(unicode::is_letter_or_mark);

    if let Some(letter) = letter_like(place.found) {
        let as_a_letter = place.with(letter);
        if beyond.starts_with(unicode::is_mark) {
            return Some(vec![as_a_letter]);
        }
        if beyond.starts_with(unicode::is_letter_or_mark) {
            return Some(vec![as_a_letter, as_a_digit]);
        }
        // At a word's end a number is likelier, except after the marks that a final RA often follows.
        if follows_a_letter && beyond == place.after {
            let ends_in_ra = place.before.ends_with(|c| look_alikes::BEFORE_A_FINAL_RA.contains(c));
            return Some(if ends_in_ra { vec![as_a_letter, as_a_digit] } else { vec![as_a_digit, as_a_letter] });
        }
    } else if value == 0 && follows_a_letter && !place.after.starts_with(char::is_numeric) {
        let as_a_sign = place.with(look_alikes::ABBREVIATION_SIGN);
        let word = place.before.chars().rev().take_while(|&c| unicode::is_letter_or_mark(c));
        let is_short = word.count() <= LONGEST_ABBREVIATION;
        return Some(if is_short { vec![as_a_sign, as_a_digit] } else { vec![as_a_digit, as_a_sign] });
    }
    Some(vec![as_a_digit])
}
