//! Slips that put something else in a letter's place.

use super::fault_place::{FaultPlace, Spellings};
use super::look_alikes::{
    self, APOSTROPHES, BEFORE_A_FINAL_VISARGA, BEFORE_AN_AVAGRAHA, COLONS, ENDINGS_IN_A_VOWEL, FOR_AVAGRAHA, STEMMED,
    STEMS,
};
use crate::table::class::Class::*;
use crate::table::numbered_rule::Restriction;
use crate::table::rule::Rule;

use crate::text::unicode;

/// अ + ◌ा for आ, and ◌े + ◌ा for ◌ो.
pub(super) fn built_from_pieces(place: &FaultPlace<'_>) -> Spellings {
    let fault = place.before.len();
    let mut spellings = Vec::new();
    for row in look_alikes::typed_with(place.found) {
        // The first place where the label has the row's pieces, with the fault among them.
        let is_there =
            |at: usize| at <= fault && fault < at + row.typed.len() && place.label[at..].starts_with(row.typed);
        let Some((at, _)) = place.label.char_indices().find(|&(at, _)| is_there(at)) else { continue };
        let (before, after) = (&place.label[..at], &place.label[at + row.typed.len()..]);
        // र्इ looks like ई only if its र् is drawn as a reph, and after a halant it is not.
        let is_inside_a_cluster =
            before.ends_with(|c| place.is(c, &[Halant])) && row.typed.contains(|c| place.is(c, &[Vowel]));
        if !is_inside_a_cluster {
            spellings.push([before, row.meant, after].concat());
        }
    }
    Some(spellings)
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
    if !place.found_is(Matra) {
        return None;
    }
    let vowel = look_alikes::vowel_of(place.found)?;
    match place.previous() {
        Some(previous) if place.is(previous, &[Consonant, Nukta, Halant]) => None,
        Some(previous) if previous == vowel || look_alikes::are_short_and_long(previous, place.found) => None,
        Some(previous) if look_alikes::is_letter_a(previous) => Some(vec![place.with_both(vowel), place.with(vowel)]),
        _ => Some(vec![place.with(vowel)]),
    }
}

/// After another matra, only a few common endings are likely.
pub(super) fn matra_for_a_likely_vowel(place: &FaultPlace<'_>) -> Spellings {
    let rest = &place.label[place.up_to_previous().len()..];
    let is_an_ending = ENDINGS_IN_A_VOWEL.iter().any(|ending| rest.starts_with(ending))
        && !place.after.starts_with(|c| place.is(c, &[Consonant, Vowel]));
    let follows_a_matra = place.before.ends_with(|c| place.is(c, &[Matra]));
    if follows_a_matra && !is_an_ending { None } else { matra_for_a_vowel(place) }
}

/// लो + ◌े + क for लोक: the O sign has the E sign's stroke already. At a word's end, a vowel is likelier: लोए.
pub(super) fn stroke_drawn_twice(place: &FaultPlace<'_>) -> Spellings {
    let whole = look_alikes::with_the_stroke_of(place.previous()?, place.found)?;
    if !place.after.starts_with(|c| place.is(c, &[Consonant, Vowel])) {
        return None;
    }
    let mut spellings = vec![place.with_both(whole)];
    spellings.extend(matra_for_a_vowel(place).unwrap_or_default());
    Some(spellings)
}

pub(super) fn bindi_for_tippi(place: &FaultPlace<'_>) -> Spellings {
    let Restriction::Tippi { bindi, tippi, .. } = place.table.restriction(place.rule)? else { return None };
    // On the other reading, the tippi too can be out of place.
    Some(vec![place.with(if place.found == *tippi { bindi } else { tippi })])
}

/// A slip may leave a tippi on a matra that takes the bindi. That is valid, but misspelt: ਕਾੰ for ਕਾਂ.
pub(super) fn with_its_bindi(place: &FaultPlace<'_>, mut spelling: String) -> String {
    let Some(Restriction::Tippi { bindi, tippi, after }) = place.table.restriction(Rule::Tippi) else {
        return spelling;
    };
    for matra in place.table.members(Matra).filter(|matra| !after.contains(matra)) {
        // What the user typed in that way stays.
        let with_a_tippi = format!("{matra}{tippi}");
        if !place.label.contains(&with_a_tippi) {
            spelling = spelling.replace(&with_a_tippi, &format!("{matra}{bindi}"));
        }
    }
    spelling
}

/// नम: for नमः. At the end of most words it is likelier punctuation.
pub(super) fn colon_for_a_visarga(place: &FaultPlace<'_>) -> Spellings {
    if !COLONS.contains(&place.found) || place.after.starts_with(char::is_numeric) {
        return None;
    }
    let as_a_visarga = place.with(place.table.members(Visarga).next()?);
    if place.after.contains(unicode::is_letter_or_mark) {
        return Some(vec![as_a_visarga]);
    }
    let is_likely = look_alikes::is_sanskrit(place.table)
        || place.before.ends_with(|c| BEFORE_A_FINAL_VISARGA.contains(c))
        || look_alikes::takes_a_visarga(place.before);
    Some(if is_likely { vec![as_a_visarga, place.with("")] } else { vec![place.with(""), as_a_visarga] })
}

/// An apostrophe for Maithili's S. An apostrophe or `$` for the avagraha, where sandhi leaves one.
pub(super) fn punctuation_for_a_sign(place: &FaultPlace<'_>) -> Spellings {
    let with_each = |class| Some(place.table.members(class).map(|sign| place.with(sign)).collect());
    if APOSTROPHES.contains(&place.found) && place.table.has(Modifier) {
        return with_each(Modifier);
    }
    let is_after_sandhi = place.before.ends_with(|c| BEFORE_AN_AVAGRAHA.contains(c));
    if place.found == FOR_AVAGRAHA && (place.is_inside_a_word() || is_after_sandhi) {
        return with_each(Avagraha);
    }
    if place.is_inside_a_word() && is_after_sandhi && look_alikes::is_sanskrit(place.table) {
        return apostrophe_for_an_avagraha(place);
    }
    None
}

/// सो'हम् for सोऽहम्. It is likelier a quotation mark, unless it is in Sanskrit, inside a word and after ◌ो, ◌े or ◌ा.
pub(super) fn apostrophe_for_an_avagraha(place: &FaultPlace<'_>) -> Spellings {
    if !APOSTROPHES.contains(&place.found) {
        return None;
    }
    let avagraha = place.table.members(Avagraha).next()?;
    let (is_sanskrit, is_inner) = (look_alikes::is_sanskrit(place.table), place.is_inside_a_word());
    let is_after_sandhi = BEFORE_AN_AVAGRAHA.contains(place.previous()?);
    if is_sanskrit && is_inner && (is_after_sandhi || place.previous() == Some('ा')) {
        return Some(vec![place.with(avagraha), place.with("")]);
    }
    let may_be_meant = if is_sanskrit { is_inner || is_after_sandhi } else { is_inner && is_after_sandhi };
    may_be_meant.then(|| vec![place.with(""), place.with(avagraha)])
}

/// A Devanagari anusvara in a Gujarati word.
pub(super) fn mark_of_another_script(place: &FaultPlace<'_>) -> Spellings {
    let own = place.previous().filter(|&c| place.table.is_in_script(c) && !place.table.is_in_script(place.found))?;
    let twin = look_alikes::in_the_script_of(own, place.found)?;
    (unicode::is_mark(place.found) && unicode::is_mark(twin)).then(|| vec![place.with(twin)])
}
