//! The stops that no numbered rule names: a character outside §5, or plain syntax.

use super::stop::Stop;
use crate::table::class::Class::*;
use crate::tree::Akshara;
use crate::violation::fault::{Breach, Fault};
use crate::violation::slip::Slip;

pub(super) fn breach(stop: &Stop<'_, '_>) -> Option<Breach> {
    Some(repertoire(stop).or_else(|| syntax(stop))?.at(stop.span()))
}

/// Clauses: hi:5, sa:5, mai:5, gu:5, pa:5.
fn repertoire(stop: &Stop<'_, '_>) -> Option<Fault> {
    Some(Fault::Repertoire { first: stop.outsider()?, others: 0, language: stop.table.name.clone() })
}

fn syntax(stop: &Stop<'_, '_>) -> Option<Fault> {
    match stop.failure {
        Some(failure) => Some(Fault::Syntax(slip(stop, failure.akshara))),
        None if stop.found() == Some('-') && stop.beyond().is_none() => Some(Fault::Syntax(Slip::FinalHyphen)),
        // A mark that was passed over may just lack its consonant.
        None => None,
    }
}

/// What the two characters at a stop say of it.
fn slip(stop: &Stop<'_, '_>, akshara: Option<Akshara<'_>>) -> Slip {
    let class = |character| stop.table.class_of(character);
    let Some(found) = stop.found() else {
        return match stop.before().and_then(class) {
            None => Slip::Empty,
            Some(Addak) => Slip::FinalAddak,
            Some(_) => Slip::FinalHyphen,
        };
    };
    let is_doubled = akshara.is_some_and(|it| it.consonant_sequence().is_some_and(|it| it.addak.is_some()));
    let Some(before) = stop.before() else {
        return if class(found) == Some(Dash) { Slip::LeadingHyphen } else { Slip::NoSyllable { found, before: None } };
    };
    match (class(before), class(found)) {
        (Some(Addak), _) => Slip::AfterAddak(found),
        (_, Some(Dash)) => Slip::SecondHyphen,
        (Some(Digit | Dash), _) => Slip::NoSyllable { found, before: Some(before) },
        (same, Some(kind @ (Nukta | Halant | Matra | Avagraha))) if same == Some(kind) => Slip::Second(kind, found),
        (Some(Avagraha), _) => Slip::AfterAvagraha(found),
        (Some(Consonant), Some(Nukta)) => Slip::NuktaAfterAddak,
        (Some(Consonant | Nukta), Some(Halant)) if is_doubled => Slip::HalantAfterAddak,
        (Some(Consonant | Nukta), Some(Halant)) => Slip::FinalHalant,
        (Some(Matra), Some(Nukta)) => Slip::NuktaAfterMatra(before),
        (_, Some(Nukta | Halant)) | (Some(Vowel), Some(Matra)) => Slip::NoConsonant { found, before },
        (Some(Halant), _) => Slip::AfterHalant(found),
        (_, Some(Matra)) => Slip::MatraAfterSign { matra: found, sign: before },
        _ => Slip::SecondSign { first: before, second: found },
    }
}
