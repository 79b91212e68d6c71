//! The stops that no numbered rule names: a character outside §5, or plain syntax.

use super::stop::Stop;
use crate::table::class::Class::*;
use crate::text::span::Span;
use crate::tree::Part;
use crate::violation::fault::{Breach, Fault};
use crate::violation::slip::Slip;

pub(super) fn breach(stop: &Stop<'_, '_>) -> Option<Breach> {
    Some(repertoire(stop).or_else(|| syntax(stop))?.at(stop.span()))
}

/// Clauses: hi:5, sa:5, mai:5, gu:5, pa:5.
fn repertoire(stop: &Stop<'_, '_>) -> Option<Fault> {
    let (first, language) = (stop.outsider()?, stop.table.name.clone());
    match stop.table.nukta_base_of(first) {
        Some(base) => Some(Fault::UnlistedNuktaLetter { letter: first, base, language }),
        None => Some(Fault::Repertoire { first, others: 0, language }),
    }
}

fn syntax(stop: &Stop<'_, '_>) -> Option<Fault> {
    match stop.failure {
        Some(_) => Some(Fault::Syntax(slip(stop))),
        None if stop.found() == Some('-') && stop.beyond().is_none() => Some(Fault::Syntax(Slip::FinalHyphen)),
        // A mark that was passed over may just lack its consonant.
        None => None,
    }
}

/// What the two characters at a stop say of it.
fn slip(stop: &Stop<'_, '_>) -> Slip {
    let class = |character| stop.table.class_of(character);
    let Some(found) = stop.found() else {
        return match stop.before().and_then(class) {
            None => Slip::Empty,
            Some(Addak) => Slip::FinalAddak,
            Some(_) => Slip::FinalHyphen,
        };
    };
    let Some(before) = stop.before() else {
        return if class(found) == Some(Dash) { Slip::LeadingHyphen } else { Slip::NoSyllable { found, before: None } };
    };
    let swapped = || stop.trying(Span::new(stop.span_before().start, stop.span().end), [found, before]);
    match (class(before), class(found)) {
        (Some(Addak), Some(Addak)) => Slip::Second(Addak, found),
        (Some(Addak), _) => Slip::AfterAddak(found),
        (_, Some(Dash)) => Slip::SecondHyphen,
        (Some(Digit | Dash), _) => Slip::NoSyllable { found, before: Some(before) },
        (same, Some(kind @ (Nukta | Halant | Matra | Avagraha))) if same == Some(kind) => Slip::Second(kind, found),
        (Some(Avagraha), _) => Slip::AfterAvagraha(found),
        (Some(Consonant), Some(Nukta)) => Slip::NuktaAfterAddak,
        (Some(Consonant | Nukta), Some(Halant)) if stop.follows_a_doubled_consonant() => Slip::HalantAfterAddak,
        (Some(Consonant | Nukta), Some(Halant)) => Slip::FinalHalant,
        (Some(Matra), Some(Nukta)) => Slip::NuktaAfterMatra(before, swapped()),
        (_, Some(Nukta | Halant)) | (Some(Vowel), Some(Matra)) => Slip::NoConsonant { found, before },
        (Some(Halant), _) => Slip::AfterHalant(found),
        (_, Some(Matra)) => match stop.akshara().and_then(|it| it.parts().find(|it| matches!(it.class, Matra | Vowel)))
        {
            Some(Part { class: Matra, character, .. }) => {
                Slip::LaterMatra { matra: found, sign: before, first: character }
            }
            Some(Part { character, .. }) => Slip::MatraOnVowel { matra: found, vowel: character },
            None => Slip::MatraAfterSign { matra: found, sign: before, remedy: swapped() },
        },
        _ => Slip::SecondSign(before, found),
    }
}
