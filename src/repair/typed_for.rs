//! Slips that put something else in a letter's place.

use super::fault_place::FaultPlace;
use super::look_alikes::{self, APOSTROPHES, BEFORE_AN_AVAGRAHA, COLONS, FOR_AVAGRAHA, LOOK_ALIKES, STEMMED, STEMS};
use super::slips::Spellings;
use crate::table::class::Class::*;
use crate::table::numbered_rule::Restriction;
use crate::table::rule::Rule;
use crate::text::span::Span;
use crate::text::unicode;

/// The most code points in a word that a zero after it more likely abbreviates than numbers: प्रो०.
const LONGEST_ABBREVIATION: usize = 4;

/// अ + ◌ा for आ, and ◌े + ◌ा for ◌ो.
pub(super) fn built_from_pieces(place: &FaultPlace<'_>) -> Spellings {
    let spellings = LOOK_ALIKES.iter().filter_map(|row| {
        let mut places = place.label.match_indices(row.typed).map(|(at, typed)| Span::whole(typed).shifted(at));
        let matched = places.find(|matched| matched.overlaps(Span::at(place.before.len(), place.found)))?;
        let before = &place.label[..matched.start];
        // A reph starts its cluster.
        let is_subjoined =
            before.ends_with(|c| place.is(c, &[Halant])) && row.typed.contains(|c| place.is(c, &[Vowel]));
        (!is_subjoined).then(|| [before, row.meant, &place.label[matched.end..]].concat())
    });
    Some(spellings.collect())
}

/// ख् + ◌ा for ख. After a letter that has no stem to lose, the halant is more likely the slip.
pub(super) fn completed_half_form(place: &FaultPlace<'_>) -> Spellings {
    let [letters, rest] = place.around(Halant)?;
    let letter = letters.chars().rfind(|&c| !place.is(c, &[Nukta])).filter(|&c| place.is(c, &[Consonant]))?;
    let completed = STEMS.iter().find_map(|row| Some([letters, row.meant, rest.strip_prefix(row.typed)?].concat()))?;
    let without_halant = [letters, rest].concat();
    Some(if STEMMED.contains(letter) { vec![completed, without_halant] } else { vec![without_halant, completed] })
}

/// क् + औ for कौ, and क् + अ for क, as a phonetic keyboard leaves them.
pub(super) fn halant_and_vowel_for_a_matra(place: &FaultPlace<'_>) -> Spellings {
    let [letters, rest] = place.around(Halant).filter(|[letters, _]| place.ends_in_a_consonant(letters))?;
    let mut rest = rest.chars();
    let vowel = rest.next().filter(|&c| place.is(c, &[Vowel]))?;
    let matra = if look_alikes::is_letter_a(vowel) { None } else { Some(look_alikes::matra_of(vowel)?) };
    Some(vec![letters.chars().chain(matra).chain(rest).collect()])
}

/// भा + ◌ी for भाई: on a keyboard the two share a key. अ only carries the matra, as in अिस for इस.
pub(super) fn matra_for_a_vowel(place: &FaultPlace<'_>) -> Spellings {
    let vowel = look_alikes::vowel_of(place.found).filter(|_| place.is(place.found, &[Matra]))?;
    match place.previous() {
        Some(previous) if place.is(previous, &[Consonant, Nukta, Halant]) => None,
        Some(previous) if previous == vowel || look_alikes::are_short_and_long(previous, place.found) => None,
        Some(previous) if look_alikes::is_letter_a(previous) => {
            Some(vec![format!("{}{vowel}{}", place.up_to_previous(), place.after), place.with(vowel)])
        }
        _ => Some(vec![place.with(vowel)]),
    }
}

/// लो + ◌े + क for लोक: the O sign has the E sign's stroke already. At a word's end, a vowel is likelier: लोए.
pub(super) fn stroke_drawn_twice(place: &FaultPlace<'_>) -> Spellings {
    let whole = look_alikes::with_the_stroke_of(place.previous()?, place.found)?;
    let once = format!("{}{whole}{}", place.up_to_previous(), place.after);
    let is_inner = place.after.starts_with(|c| place.is(c, &[Consonant, Vowel]));
    is_inner.then(|| [vec![once], matra_for_a_vowel(place).unwrap_or_default()].concat())
}

/// 2 for ર, which the mark after it shows.
pub(super) fn digit_for_a_letter(place: &FaultPlace<'_>) -> Spellings {
    let letter = look_alikes::letter_like(place.table, place.previous()?).filter(|_| unicode::is_mark(place.found))?;
    let early_i_sign = super::order::visual_order(place).unwrap_or_default();
    Some([vec![format!("{}{letter}{}{}", place.up_to_previous(), place.found, place.after)], early_i_sign].concat())
}

/// ३ for 3. Alone among letters, it may instead be the letter or the abbreviation sign that it resembles.
pub(super) fn native_digit(place: &FaultPlace<'_>) -> Spellings {
    let value = unicode::digit_value(place.found).filter(|_| place.rule == Rule::Repertoire)?;
    let digit = place.with(value);
    let letter = |c| look_alikes::letter_like(place.table, c);
    let beyond_digits = place.after.trim_start_matches(|c| letter(c).is_some());
    if place.previous().is_some_and(char::is_numeric) || beyond_digits.starts_with(char::is_numeric) {
        return Some(vec![digit]);
    }
    let follows_a_letter = place.previous().is_some_and(unicode::is_letter_or_mark);
    let (other, is_likelier) = match letter(place.found) {
        Some(_) if beyond_digits.starts_with(unicode::is_mark) => return Some(vec![place.with(letter(place.found)?)]),
        // A number is likelier at a word's end, unless the word cannot well end before it.
        Some(letter) if beyond_digits.starts_with(unicode::is_letter_or_mark) => (place.with(letter), true),
        Some(letter) if follows_a_letter && beyond_digits == place.after => {
            (place.with(letter), place.previous().is_some_and(|c| look_alikes::BEFORE_A_FINAL_RA.contains(c)))
        }
        None if value == 0 && follows_a_letter && !place.after.starts_with(char::is_numeric) => {
            let word = place.before.chars().rev().take_while(|&c| unicode::is_letter_or_mark(c));
            (place.with(look_alikes::ABBREVIATION_SIGN), word.count() <= LONGEST_ABBREVIATION)
        }
        _ => return Some(vec![digit]),
    };
    Some(if is_likelier { vec![other, digit] } else { vec![digit, other] })
}

pub(super) fn bindi_for_tippi(place: &FaultPlace<'_>) -> Spellings {
    let Restriction::Tippi { bindi, tippi, .. } = place.table.restriction(place.rule)? else { return None };
    // On the other reading, the tippi too can be out of place.
    Some(vec![place.with(if place.found == *tippi { bindi } else { tippi })])
}

/// A colon for the visarga, $ for the avagraha, and an apostrophe for S or where sandhi leaves an avagraha.
pub(super) fn punctuation_for_a_sign(place: &FaultPlace<'_>) -> Spellings {
    let class = match place.found {
        found if COLONS.contains(&found) && !place.after.starts_with(char::is_numeric) => Visarga,
        found if APOSTROPHES.contains(&found) && place.table.has(Modifier) => Modifier,
        _ if place.is_inside_a_word()
            && BEFORE_AN_AVAGRAHA.contains(place.previous()?)
            && place.found != FOR_AVAGRAHA =>
        {
            return apostrophe_for_an_avagraha(place);
        }
        FOR_AVAGRAHA if place.is_inside_a_word() || BEFORE_AN_AVAGRAHA.contains(place.previous()?) => Avagraha,
        _ => return None,
    };
    Some(place.table.members(class).map(|sign| place.with(sign)).collect())
}

/// सो'हम् for सोऽहम्. At a word's end it is a quotation mark, unless sandhi could have left an avagraha there.
pub(super) fn apostrophe_for_an_avagraha(place: &FaultPlace<'_>) -> Spellings {
    let avagraha = place.table.members(Avagraha).next().filter(|_| APOSTROPHES.contains(&place.found))?;
    let fits = place.is_inside_a_word() || BEFORE_AN_AVAGRAHA.contains(place.previous()?);
    fits.then(|| vec![place.with(avagraha), place.with("")])
}

/// A Devanagari anusvara in a Gujarati word.
pub(super) fn mark_of_another_script(place: &FaultPlace<'_>) -> Spellings {
    let own = place.previous().filter(|&c| place.table.is_in_script(c) && !place.table.is_in_script(place.found))?;
    let twin = look_alikes::in_the_script_of(own, place.found)?;
    (unicode::is_mark(place.found) && unicode::is_mark(twin)).then(|| vec![place.with(twin)])
}
