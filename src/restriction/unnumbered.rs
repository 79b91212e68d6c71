//! The stops that no numbered rule names: a character outside §5, or plain syntax.

use super::{Breach, Label, Stopped};
use crate::grammar::expected;
use crate::grammar::stop::{Stop, StopKind};
use crate::text::unicode;
use crate::violation::fault::Fault;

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
    let fault = |found, accepted| Fault::Syntax { found, expected: Box::new(expected::after(label.table, accepted)) };
    match stop.kind {
        StopKind::Failed { start, .. } => Some(fault(stop.found(), &stop.text_before()[start..])),
        // Any akshara and a hyphen leave the grammar in the same state.
        StopKind::PassedOver if stop.found() == Some('-') && stop.beyond().is_none() => Some(fault(None, "0-")),
        // A mark there may just lack its consonant.
        StopKind::PassedOver => None,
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
