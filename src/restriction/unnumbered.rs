//! The stops that no numbered rule names: a character outside §5, or plain syntax.

use super::{Breach, Label, Stopped};
use crate::grammar::expected;
use crate::grammar::stop::{Stop, StopKind};
use crate::table::class::Class::*;
use crate::text::unicode;
use crate::tree::Akshara;
use crate::violation::fault::Fault;
use crate::violation::slip::Slip;

/// The breaches at all stops, in order. A run of the same fault is one breach.
pub(super) fn complete(label: &Label<'_>, mut numbered: Vec<Stopped>) -> Vec<Breach> {
    numbered.sort_by_key(|stopped| stopped.at);
    let mut numbered = numbered.into_iter().peekable();
    let mut breaches: Vec<Breach> = Vec::new();
    for stop in label.stops {
        let mut here = Vec::from_iter(std::iter::from_fn(|| Some(numbered.next_if(|it| it.at == stop.at)?.breach)));
        if here.is_empty() {
            let fault = repertoire(label, stop).or_else(|| syntax(label, stop));
            here.extend(fault.map(|fault| Breach { fault, span: stop.span() }));
        }
        for breach in here {
            if !breaches.last_mut().is_some_and(|last| last.absorbs(&breach)) {
                breaches.push(breach);
            }
        }
    }
    breaches
}

/// Clauses: hi:5, sa:5, mai:5, gu:5, pa:5.
fn repertoire(label: &Label<'_>, stop: &Stop<'_, '_>) -> Option<Fault> {
    Some(Fault::Repertoire { first: stop.outsider()?, others: 0, language: label.table.name.clone() })
}

fn syntax(label: &Label<'_>, stop: &Stop<'_, '_>) -> Option<Fault> {
    let fault = |slip, accepted| Fault::Syntax { slip, expected: Box::new(expected::after(label.table, accepted)) };
    match stop.kind {
        StopKind::Failed { start, akshara } => Some(fault(slip(label, stop, akshara), &stop.text_before()[start..])),
        // Any akshara and a hyphen leave the grammar in the same state.
        StopKind::PassedOver if stop.found() == Some('-') && stop.beyond().is_none() => {
            Some(fault(Slip::FinalHyphen, "0-"))
        }
        // A mark there may just lack its consonant.
        StopKind::PassedOver => None,
    }
}

/// What the two characters at a stop say of it.
fn slip(label: &Label<'_>, stop: &Stop<'_, '_>, akshara: Option<Akshara<'_>>) -> Slip {
    let class = |character| label.table.class_of(character);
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

impl Breach {
    fn absorbs(&mut self, next: &Breach) -> bool {
        let joins = self.span.end == next.span.start
            && match (&mut self.fault, &next.fault) {
                (Fault::Repertoire { first, others, .. }, Fault::Repertoire { first: next, .. }) => {
                    // Each invisible character gets named.
                    let joins = first == next || !(unicode::is_invisible(*first) || unicode::is_invisible(*next));
                    *others += usize::from(joins);
                    joins
                }
                (earlier, later) => earlier == later,
            };
        if joins {
            self.span.end = next.span.end;
        }
        joins
    }
}
