//! Slips that leave the right marks in the wrong order, or repeat one.

use super::fault_place::{FaultPlace, MARKS, Spellings, split_cluster};
use super::look_alikes::{AFTER_A_FINAL_I, I_SIGNS, REPHS};
use super::typed_for;
use crate::table::class::Class::*;
use crate::table::numbered_rule::Restriction;
use crate::text::unicode;

/// A key that was struck twice. A second I sign may instead belong to the next cluster.
pub(super) fn doubled_mark(place: &FaultPlace<'_>) -> Spellings {
    let is_doubled = place.previous() == Some(place.found) || place.after.starts_with(place.found);
    let is_mark = unicode::is_mark(place.found) || place.is(place.found, &[Modifier, Dash]);
    if !is_doubled || !is_mark {
        return None;
    }
    let mut spellings = vec![place.with("")];
    spellings.extend(one_i_sign_moved(place));
    Some(spellings)
}

/// ਪਰ + ◌੍ for ਪ੍ਰ: the halant was typed after the consonant that it subjoins.
pub(super) fn late_halant(place: &FaultPlace<'_>) -> Spellings {
    let Restriction::HalantPartners(partners) = place.table.restriction(place.rule)? else { return None };
    let partner = place.previous()?;
    if !partners.contains(&partner) || !place.ends_in_a_consonant(place.up_to_previous()) {
        return None;
    }
    Some(vec![place.with_both(format!("{}{partner}", place.found))])
}

/// धमर् + ◌े for धर्मे: the reph was typed where it is drawn, after its cluster.
pub(super) fn late_reph(place: &FaultPlace<'_>) -> Spellings {
    if !place.found_is(Matra) {
        return None;
    }
    let reph = REPHS.iter().find(|reph| place.before.ends_with(*reph))?;
    let earlier = place.before.strip_suffix(reph)?;
    let letters = earlier.trim_end_matches(|c| place.is(c, MARKS));
    let is_one_cluster = |text| split_cluster(place.table, text).is_some_and(|(_, rest)| rest.is_empty());
    let (last_cluster, _) = letters.char_indices().find(|&(at, _)| is_one_cluster(&letters[at..]))?;
    // No word starts with a reph.
    if last_cluster == 0 {
        return None;
    }
    let (start, cluster) = earlier.split_at(last_cluster);
    let moved = format!("{start}{reph}{cluster}{}{}", place.found, place.after);
    let without_the_halant = place.with_both(place.found);
    Some(vec![moved, without_the_halant])
}

/// बडे + ◌़ for बड़े.
pub(super) fn late_nukta(place: &FaultPlace<'_>) -> Spellings {
    if !place.found_is(Nukta) {
        return None;
    }
    let (base, marks) = place.split_marks(MARKS)?;
    Some(vec![format!("{base}{}{marks}{}", place.found, place.after)])
}

/// A sign or an addak that was typed before the matra. An I sign may instead belong to the next cluster.
pub(super) fn mark_before_the_matra(place: &FaultPlace<'_>) -> Spellings {
    if !place.found_is(Matra) {
        return None;
    }
    let (base, marks) = place.split_marks(&MARKS[1..])?;
    let swapped = format!("{base}{}{marks}{}", place.found, place.after);
    let has_no_vowel = place.ends_in_a_consonant(base);
    // An ending such as -ित shows that an I sign belongs to the next cluster.
    let has_an_ending = place
        .split_cluster()
        .is_some_and(|(_, rest)| rest.starts_with(|c| AFTER_A_FINAL_I.contains(c) || place.is(c, &[Vowel])));

    let mut spellings = i_signs_moved(place);
    if has_no_vowel && !has_an_ending {
        spellings.insert(0, swapped);
    } else {
        spellings.push(swapped);
    }
    if !has_no_vowel && !base.ends_with(place.found) {
        spellings.extend(typed_for::matra_for_a_vowel(place).unwrap_or_default());
    }
    Some(spellings)
}

/// टि + ◌्व for ट्वि: the cluster was finished after its matra or sign.
pub(super) fn marks_inside_the_cluster(place: &FaultPlace<'_>) -> Spellings {
    let (base, marks) = place.split_marks(MARKS)?;
    let (cluster, rest) = place.split_cluster()?;
    if !place.found_is(Halant) || !place.ends_in_a_consonant(base) {
        return None;
    }
    Some(vec![format!("{base}{}{cluster}{marks}{rest}", place.found)])
}

/// ◌ि + क for कि, typed in the order of drawing. The same keys may also mean इक.
pub(super) fn visual_order(place: &FaultPlace<'_>) -> Spellings {
    let mut spellings = i_signs_moved(place);
    if spellings.is_empty() {
        return None;
    }
    spellings.extend(typed_for::matra_for_a_vowel(place).unwrap_or_default());
    Some(spellings)
}

/// The label with all its I signs moved behind the next cluster, and then with only this one moved. In visual order
/// every I sign is early, also one that seems to sit on the consonant before it.
fn i_signs_moved(place: &FaultPlace<'_>) -> Vec<String> {
    let mut spellings = Vec::new();
    // A sign after a halant is inside its cluster. That is no visual order, so it says nothing of the other signs.
    if !place.before.ends_with(|c| place.is(c, &[Halant])) {
        spellings.extend(every_i_sign_moved(place));
    }
    spellings.extend(one_i_sign_moved(place));
    spellings
}

fn every_i_sign_moved(place: &FaultPlace<'_>) -> Option<String> {
    if !I_SIGNS.contains(&place.found) {
        return None;
    }
    let mut pieces = place.label.split(place.found);
    let mut moved = pieces.next()?.to_string();
    for piece in pieces {
        moved += &with_the_i_sign(place, piece)?;
    }
    Some(moved)
}

fn one_i_sign_moved(place: &FaultPlace<'_>) -> Option<String> {
    if !I_SIGNS.contains(&place.found) {
        return None;
    }
    Some(format!("{}{}", place.before, with_the_i_sign(place, place.after)?))
}

/// `text` with the sign after its first cluster, if that has no matra.
fn with_the_i_sign(place: &FaultPlace<'_>, text: &str) -> Option<String> {
    let (cluster, rest) = split_cluster(place.table, text)?;
    (!rest.starts_with(|c| place.is(c, &[Matra]))).then(|| format!("{cluster}{}{rest}", place.found))
}

/// ਰਬ + ◌ੱ for ਰੱਬ: the addak was typed after the consonant that it doubles.
pub(super) fn late_addak(place: &FaultPlace<'_>) -> Spellings {
    let [start, rest] = place.around(Addak)?;
    let addak = &place.label[start.len()..place.label.len() - rest.len()];
    let doubled = start.rfind(|c| place.is(c, &[Consonant])).filter(|&at| at > 0)?;
    Some(vec![[&start[..doubled], addak, &start[doubled..], rest].concat()])
}
