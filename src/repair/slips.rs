//! The kinds of typing slip. Each gives the spellings that undo it at one fault, likeliest first.

use unicode_normalization::UnicodeNormalization;

use super::fault_place::FaultPlace;
use super::look_alikes::{self, APOSTROPHES, COLONS, FOR_AVAGRAHA, I_SIGNS, LOOK_ALIKES, NUKTAS, STEMMED, STEMS};
use crate::table::class::Class::{self, *};
use crate::table::numbered_rule::Restriction;
use crate::table::rule::Rule;
use crate::text::span::Span;
use crate::text::unicode;

type Spellings = Option<Vec<String>>;

/// Those that leave the label looking the same come first, and guesses last.
pub(super) const SLIPS: &[fn(&FaultPlace<'_>) -> Spellings] = &[
    invisible_character,
    built_from_pieces,
    doubled_mark,
    late_halant,
    completed_half_form,
    late_nukta,
    mark_before_the_matra,
    marks_inside_the_cluster,
    i_sign_before_the_cluster,
    bindi_for_tippi,
    typed_for_a_sign,
    accent,
    native_digit,
    mark_of_another_script,
    separator,
    late_addak,
    needless_nukta,
    one_of_two_marks,
];

const MARKS: &[Class] = &[Matra, Anusvara, Chandrabindu, Visarga, Modifier, Addak];

/// अ + ◌ा for आ, and ◌े + ◌ा for ◌ो.
fn built_from_pieces(place: &FaultPlace<'_>) -> Spellings {
    let spellings = LOOK_ALIKES.iter().filter_map(|row| {
        let mut places = place.label.match_indices(row.typed).map(|(at, typed)| Span::whole(typed).shifted(at));
        let matched = places.find(|matched| matched.overlaps(Span::at(place.before.len(), place.found)))?;
        Some([&place.label[..matched.start], row.meant, &place.label[matched.end..]].concat())
    });
    Some(spellings.collect())
}

/// A joiner, a direction mark or the like, or the dotted circle that a font puts under a lone mark.
/// Wherever it is, it may be what makes the fault.
fn invisible_character(place: &FaultPlace<'_>) -> Spellings {
    let is_unseen = |c: char| (unicode::is_invisible(c) && !c.is_whitespace()) || c == unicode::DOTTED_CIRCLE;
    place.label.contains(is_unseen).then(|| vec![place.label.replace(is_unseen, "")])
}

/// A key that was struck twice.
fn doubled_mark(place: &FaultPlace<'_>) -> Spellings {
    let is_doubled = place.previous() == Some(place.found) || place.after.starts_with(place.found);
    let is_mark = unicode::is_mark(place.found) || place.is(place.found, &[Modifier, Avagraha, Dash]);
    (is_doubled && is_mark).then(|| vec![place.with("")])
}

/// ख् + ◌ा for ख. After a letter that has no stem to lose, the halant is more likely the slip.
fn completed_half_form(place: &FaultPlace<'_>) -> Spellings {
    let [letters, rest] = place.around(Halant)?;
    let letter = letters.chars().rfind(|&c| !place.is(c, &[Nukta])).filter(|&c| place.is(c, &[Consonant]))?;
    let completed = STEMS.iter().find_map(|row| Some([letters, row.meant, rest.strip_prefix(row.typed)?].concat()))?;
    let without_halant = [letters, rest].concat();
    Some(if STEMMED.contains(letter) { vec![completed, without_halant] } else { vec![without_halant, completed] })
}

/// ਪਰ + ◌੍ for ਪ੍ਰ: the halant was typed after the consonant that it subjoins.
fn late_halant(place: &FaultPlace<'_>) -> Spellings {
    let Restriction::HalantPartners(partners) = place.table.restriction(place.rule)? else { return None };
    let (start, partner) = (place.up_to_previous(), place.previous().filter(|c| partners.contains(c))?);
    start
        .ends_with(|c| place.is(c, &[Consonant, Nukta]))
        .then(|| vec![format!("{start}{}{partner}{}", place.found, place.after)])
}

/// बडे + ◌़ for बड़े.
fn late_nukta(place: &FaultPlace<'_>) -> Spellings {
    let (base, marks) = place.split_marks(MARKS).filter(|_| place.is(place.found, &[Nukta]))?;
    Some(vec![format!("{base}{}{marks}{}", place.found, place.after)])
}

/// A sign or an addak that was typed before the matra.
fn mark_before_the_matra(place: &FaultPlace<'_>) -> Spellings {
    let (base, marks) = place.split_marks(&MARKS[1..]).filter(|_| place.is(place.found, &[Matra]))?;
    let mut spellings = vec![format!("{base}{}{marks}{}", place.found, place.after)];
    // An I sign may instead belong to the next cluster, and must if this one has its vowel.
    let rank = usize::from(base.ends_with(|c| place.is(c, &[Consonant, Nukta])));
    spellings.splice(rank..rank, i_sign_before_the_cluster(place).unwrap_or_default());
    Some(spellings)
}

/// टि + ◌्व for ट्वि: the cluster was finished after its matra or sign.
fn marks_inside_the_cluster(place: &FaultPlace<'_>) -> Spellings {
    let (base, marks) = place.split_marks(MARKS).filter(|_| place.is(place.found, &[Halant]))?;
    let (cluster, rest) = place.split_cluster()?;
    base.ends_with(|c| place.is(c, &[Consonant, Nukta]))
        .then(|| vec![format!("{base}{}{cluster}{marks}{rest}", place.found)])
}

/// ◌ि + क for कि, typed in the order of drawing.
fn i_sign_before_the_cluster(place: &FaultPlace<'_>) -> Spellings {
    let (cluster, rest) = place.split_cluster().filter(|_| I_SIGNS.contains(&place.found))?;
    (!rest.starts_with(|c| place.is(c, &[Matra])))
        .then(|| vec![format!("{}{cluster}{}{rest}", place.before, place.found)])
}

fn bindi_for_tippi(place: &FaultPlace<'_>) -> Spellings {
    let Restriction::Tippi { tippi, .. } = place.table.restriction(place.rule)? else { return None };
    Some(vec![place.with(tippi)])
}

/// A colon for the visarga, a quotation mark for S, and $ for the avagraha.
fn typed_for_a_sign(place: &FaultPlace<'_>) -> Spellings {
    let class = match place.found {
        found if COLONS.contains(&found) => Visarga,
        found if APOSTROPHES.contains(&found) => Modifier,
        FOR_AVAGRAHA => Avagraha,
        _ => return None,
    };
    Some(place.table.members(class).map(|sign| place.with(sign)).collect())
}

fn accent(place: &FaultPlace<'_>) -> Spellings {
    look_alikes::is_accent(place.found).then(|| vec![place.label.replace(look_alikes::is_accent, "")])
}

fn native_digit(place: &FaultPlace<'_>) -> Spellings {
    unicode::digit_value(place.found).filter(|_| place.rule == Rule::Repertoire).map(|value| vec![place.with(value)])
}

/// A Devanagari anusvara in a Gujarati word. The Indic blocks put like characters at like places.
fn mark_of_another_script(place: &FaultPlace<'_>) -> Spellings {
    const BLOCK: u32 = 0x80;
    let is_indic = ('\u{0900}'..='\u{0D7F}').contains(&place.found);
    let own = place.previous().filter(|&c| place.table.is_in_script(c) && !place.table.is_in_script(place.found))?;
    let twin = char::from_u32(u32::from(own) / BLOCK * BLOCK + u32::from(place.found) % BLOCK)?;
    (is_indic && unicode::is_mark(place.found) && unicode::is_mark(twin)).then(|| vec![place.with(twin)])
}

/// White space, a dash or punctuation: a hyphen between words, and nothing at either end.
fn separator(place: &FaultPlace<'_>) -> Spellings {
    let separates = |c: char| c.is_whitespace() || unicode::is_punctuation(c) || c.is_ascii_punctuation() || c == '−';
    if !separates(place.found) {
        return None;
    }
    let before = place.before.trim_end_matches(separates);
    let after = place.after.trim_start_matches(separates);
    let (joined, hyphenated) = ([before, after].concat(), [before, "-", after].concat());
    let is_between_words = !before.is_empty() && !after.is_empty() && !APOSTROPHES.contains(&place.found);
    Some(match is_between_words {
        true if unicode::is_dash(place.found) => vec![hyphenated],
        true => vec![hyphenated, joined],
        false => vec![joined],
    })
}

/// ਰਬ + ◌ੱ for ਰੱਬ: the addak was typed after the consonant that it doubles. Otherwise it is stray.
fn late_addak(place: &FaultPlace<'_>) -> Spellings {
    let [start, rest] = place.around(Addak)?;
    let addak = &place.label[start.len()..place.label.len() - rest.len()];
    let doubled = start.rfind(|c| place.is(c, &[Consonant])).filter(|_| !rest.starts_with(|c| place.is(c, &[Vowel])));
    let moved = doubled.filter(|&at| at > 0).map(|at| [&start[..at], addak, &start[at..], rest].concat());
    Some(moved.into_iter().chain([[start, rest].concat()]).collect())
}

/// A nukta on a letter that takes none, also where NFC has joined the two.
fn needless_nukta(place: &FaultPlace<'_>) -> Spellings {
    let pieces = || [place.found].into_iter().nfd();
    // After an addak and its consonant, the nukta is right and the grammar is the cause.
    let is_spelt_so = place.rule == Rule::Syntax && place.previous().is_some_and(|c| place.is(c, &[Consonant]));
    let bare: String = pieces().filter(|piece| !NUKTAS.contains(piece)).collect();
    (pieces().any(|piece| NUKTAS.contains(&piece)) && !is_spelt_so).then(|| vec![place.with(bare)])
}

/// Two marks where one fits, or a mark with nothing to sit on. The later is likelier a correction.
fn one_of_two_marks(place: &FaultPlace<'_>) -> Spellings {
    let class = place
        .table
        .class_of(place.found)
        .filter(|class| MARKS.contains(class) || matches!(class, Halant | Avagraha))?;
    let previous = place.previous().and_then(|c| place.table.class_of(c));
    let keeping_the_later = || format!("{}{}{}", place.up_to_previous(), place.found, place.after);
    match previous {
        // These halants are spelt as meant, and the draft does not allow them.
        Some(Consonant | Nukta) => None,
        Some(Halant) if class == Matra => Some(vec![keeping_the_later()]),
        Some(Halant) => Some(vec![place.with(""), keeping_the_later()]),
        Some(earlier) if earlier == class || (earlier.is_sign() && class.is_sign()) => {
            Some(vec![keeping_the_later(), place.with("")])
        }
        _ => Some(vec![place.with("")]),
    }
}
