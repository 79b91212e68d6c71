//! The kinds of typing slip. Each gives the spellings that undo it at one fault, likeliest first.

use unicode_normalization::UnicodeNormalization;

use super::Spot;
use super::look_alikes::{self, APOSTROPHES, COLONS, FOR_AVAGRAHA, I_SIGNS, LOOK_ALIKES, NUKTAS, STEMMED, STEMS};
use crate::Class::{self, *};
use crate::{Restriction, Rule, Span, unicode};

type Spellings = Option<Vec<String>>;

/// Those that leave the label looking the same come first, and guesses last.
pub(super) const SLIPS: &[fn(&Spot<'_>) -> Spellings] = &[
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
fn built_from_pieces(spot: &Spot<'_>) -> Spellings {
    let spellings = LOOK_ALIKES.iter().filter_map(|row| {
        let mut places = spot.label.match_indices(row.typed).map(|(at, typed)| Span::whole(typed).shifted(at));
        let place = places.find(|place| place.overlaps(Span::at(spot.before.len(), spot.found)))?;
        Some([&spot.label[..place.start], row.meant, &spot.label[place.end..]].concat())
    });
    Some(spellings.collect())
}

/// A joiner, a direction mark or the like, or the dotted circle that a font puts under a lone mark.
/// Wherever it is, it may be what makes the fault.
fn invisible_character(spot: &Spot<'_>) -> Spellings {
    let is_unseen = |c: char| (unicode::is_invisible(c) && !c.is_whitespace()) || c == unicode::DOTTED_CIRCLE;
    spot.label.contains(is_unseen).then(|| vec![spot.label.replace(is_unseen, "")])
}

/// A key that was struck twice.
fn doubled_mark(spot: &Spot<'_>) -> Spellings {
    let is_doubled = spot.previous() == Some(spot.found) || spot.after.starts_with(spot.found);
    let is_mark = unicode::is_mark(spot.found) || spot.is(spot.found, &[Modifier, Avagraha, Dash]);
    (is_doubled && is_mark).then(|| vec![spot.with("")])
}

/// ख् + ◌ा for ख. After a letter that has no stem to lose, the halant is more likely the slip.
fn completed_half_form(spot: &Spot<'_>) -> Spellings {
    let [letters, rest] = spot.around(Halant)?;
    let letter = letters.chars().rfind(|&c| !spot.is(c, &[Nukta])).filter(|&c| spot.is(c, &[Consonant]))?;
    let completed = STEMS.iter().find_map(|row| Some([letters, row.meant, rest.strip_prefix(row.typed)?].concat()))?;
    let without_halant = [letters, rest].concat();
    Some(if STEMMED.contains(letter) { vec![completed, without_halant] } else { vec![without_halant, completed] })
}

/// ਪਰ + ◌੍ for ਪ੍ਰ: the halant was typed after the consonant that it subjoins.
fn late_halant(spot: &Spot<'_>) -> Spellings {
    let Restriction::HalantPartners(partners) = spot.policy.restriction(spot.rule)? else { return None };
    let (start, partner) = (spot.up_to_previous(), spot.previous().filter(|c| partners.contains(c))?);
    start
        .ends_with(|c| spot.is(c, &[Consonant, Nukta]))
        .then(|| vec![format!("{start}{}{partner}{}", spot.found, spot.after)])
}

/// बडे + ◌़ for बड़े.
fn late_nukta(spot: &Spot<'_>) -> Spellings {
    let (base, marks) = spot.split_marks(MARKS).filter(|_| spot.is(spot.found, &[Nukta]))?;
    Some(vec![format!("{base}{}{marks}{}", spot.found, spot.after)])
}

/// A sign or an addak that was typed before the matra.
fn mark_before_the_matra(spot: &Spot<'_>) -> Spellings {
    let (base, marks) = spot.split_marks(&MARKS[1..]).filter(|_| spot.is(spot.found, &[Matra]))?;
    let mut spellings = vec![format!("{base}{}{marks}{}", spot.found, spot.after)];
    // An I sign may instead belong to the next cluster, and must if this one has its vowel.
    let place = usize::from(base.ends_with(|c| spot.is(c, &[Consonant, Nukta])));
    spellings.splice(place..place, i_sign_before_the_cluster(spot).unwrap_or_default());
    Some(spellings)
}

/// टि + ◌्व for ट्वि: the cluster was finished after its matra or sign.
fn marks_inside_the_cluster(spot: &Spot<'_>) -> Spellings {
    let (base, marks) = spot.split_marks(MARKS).filter(|_| spot.is(spot.found, &[Halant]))?;
    let (cluster, rest) = spot.split_cluster()?;
    base.ends_with(|c| spot.is(c, &[Consonant, Nukta]))
        .then(|| vec![format!("{base}{}{cluster}{marks}{rest}", spot.found)])
}

/// ◌ि + क for कि, typed in the order of drawing.
fn i_sign_before_the_cluster(spot: &Spot<'_>) -> Spellings {
    let (cluster, rest) = spot.split_cluster().filter(|_| I_SIGNS.contains(&spot.found))?;
    (!rest.starts_with(|c| spot.is(c, &[Matra]))).then(|| vec![format!("{}{cluster}{}{rest}", spot.before, spot.found)])
}

fn bindi_for_tippi(spot: &Spot<'_>) -> Spellings {
    let Restriction::Tippi { tippi, .. } = spot.policy.restriction(spot.rule)? else { return None };
    Some(vec![spot.with(tippi)])
}

/// A colon for the visarga, a quotation mark for S, and $ for the avagraha.
fn typed_for_a_sign(spot: &Spot<'_>) -> Spellings {
    let class = match spot.found {
        found if COLONS.contains(&found) => Visarga,
        found if APOSTROPHES.contains(&found) => Modifier,
        FOR_AVAGRAHA => Avagraha,
        _ => return None,
    };
    Some(spot.policy.members(class).map(|sign| spot.with(sign)).collect())
}

fn accent(spot: &Spot<'_>) -> Spellings {
    look_alikes::is_accent(spot.found).then(|| vec![spot.label.replace(look_alikes::is_accent, "")])
}

fn native_digit(spot: &Spot<'_>) -> Spellings {
    unicode::digit_value(spot.found).filter(|_| spot.rule == Rule::Repertoire).map(|value| vec![spot.with(value)])
}

/// A Devanagari anusvara in a Gujarati word. The Indic blocks put like characters at like places.
fn mark_of_another_script(spot: &Spot<'_>) -> Spellings {
    const BLOCK: u32 = 0x80;
    let is_indic = ('\u{0900}'..='\u{0D7F}').contains(&spot.found);
    let own = spot.previous().filter(|&c| spot.policy.is_in_script(c) && !spot.policy.is_in_script(spot.found))?;
    let twin = char::from_u32(u32::from(own) / BLOCK * BLOCK + u32::from(spot.found) % BLOCK)?;
    (is_indic && unicode::is_mark(spot.found) && unicode::is_mark(twin)).then(|| vec![spot.with(twin)])
}

/// White space, a dash or punctuation: a hyphen between words, and nothing at either end.
fn separator(spot: &Spot<'_>) -> Spellings {
    let separates = |c: char| c.is_whitespace() || unicode::is_punctuation(c) || c.is_ascii_punctuation() || c == '−';
    if !separates(spot.found) {
        return None;
    }
    let before = spot.before.trim_end_matches(separates);
    let after = spot.after.trim_start_matches(separates);
    let (joined, hyphenated) = ([before, after].concat(), [before, "-", after].concat());
    let is_between_words = !before.is_empty() && !after.is_empty() && !APOSTROPHES.contains(&spot.found);
    Some(match is_between_words {
        true if unicode::is_dash(spot.found) => vec![hyphenated],
        true => vec![hyphenated, joined],
        false => vec![joined],
    })
}

/// ਰਬ + ◌ੱ for ਰੱਬ: the addak was typed after the consonant that it doubles. Otherwise it is stray.
fn late_addak(spot: &Spot<'_>) -> Spellings {
    let [start, rest] = spot.around(Addak)?;
    let addak = &spot.label[start.len()..spot.label.len() - rest.len()];
    let doubled = start.rfind(|c| spot.is(c, &[Consonant])).filter(|_| !rest.starts_with(|c| spot.is(c, &[Vowel])));
    let moved = doubled.filter(|&at| at > 0).map(|at| [&start[..at], addak, &start[at..], rest].concat());
    Some(moved.into_iter().chain([[start, rest].concat()]).collect())
}

/// A nukta on a letter that takes none, also where NFC has joined the two.
fn needless_nukta(spot: &Spot<'_>) -> Spellings {
    let pieces = || [spot.found].into_iter().nfd();
    // After an addak and its consonant, the nukta is right and the grammar is the cause.
    let is_spelt_so = spot.rule == Rule::Syntax && spot.previous().is_some_and(|c| spot.is(c, &[Consonant]));
    let bare: String = pieces().filter(|piece| !NUKTAS.contains(piece)).collect();
    (pieces().any(|piece| NUKTAS.contains(&piece)) && !is_spelt_so).then(|| vec![spot.with(bare)])
}

/// Two marks where one fits, or a mark with nothing to sit on. The later is likelier a correction.
fn one_of_two_marks(spot: &Spot<'_>) -> Spellings {
    let class =
        spot.policy.class_of(spot.found).filter(|class| MARKS.contains(class) || matches!(class, Halant | Avagraha))?;
    let previous = spot.previous().and_then(|c| spot.policy.class_of(c));
    let keeping_the_later = || format!("{}{}{}", spot.up_to_previous(), spot.found, spot.after);
    match previous {
        // These halants are spelt as meant, and the draft does not allow them.
        Some(Consonant | Nukta) => None,
        Some(Halant) if class == Matra => Some(vec![keeping_the_later()]),
        Some(Halant) => Some(vec![spot.with(""), keeping_the_later()]),
        Some(earlier) if earlier == class || (earlier.is_sign() && class.is_sign()) => {
            Some(vec![keeping_the_later(), spot.with("")])
        }
        _ => Some(vec![spot.with("")]),
    }
}
