//! Why a label was rejected: the clause and the sentence for each fault.
//!
//! This runs only after a rejection, and decides nothing. The grammar gives up at a label's first fault.
//! Here it is started again after each one, and each place where it stops is given the numbered rule
//! that describes the mistake.

mod expected;
mod grounds;
mod numbered;
mod recovery;
mod stop;
mod unnumbered;

use unicode_normalization::is_nfc;

use crate::restriction;
use crate::table::Table;
use crate::text::dns::{self, MAX_INPUT_BYTES};
use crate::text::span::Span;
use crate::text::unicode;
use crate::tree::{Element, Label, Piece};
use crate::violation::fault::{Breach, Fault};
use crate::violation::{Rejection, Violation};
use recovery::{Recovered, recover};
use stop::Stop;

/// Every fault of a label. Text that is too long to examine, or is not in NFC, gets only that one.
pub(crate) fn rejection(table: &Table, text: &str) -> Rejection {
    let of_the_whole = |fault| Violation::of_a_whole_label(fault, text);
    if let Some(fault) = oversize(text).or_else(|| (!is_nfc(text)).then_some(Fault::NotNfc)) {
        return Rejection::new(text, vec![of_the_whole(fault)]);
    }
    let read = recover(table, text);
    let mut violations = cited(table, &read.tree, &read.stops, breaches_in(table, &read));
    if let Some(mark) = text.chars().next().filter(|first| table.lookup.leading_marks.contains(first)) {
        violations.insert(0, Violation::of_a_leading_mark(mark));
    }
    if !dns::fits(text) {
        violations.push(of_the_whole(Fault::LabelLength));
    }
    Rejection::new(text, violations)
}

/// Only the places where a label leaves the ABNF.
pub(crate) fn rejection_by_the_grammar(table: &Table, text: &str) -> Rejection {
    if let Some(fault) = oversize(text) {
        return Rejection::new(text, vec![Violation::of_a_whole_label(fault, text)]);
    }
    let Recovered { tree, stops } = recover(table, text);
    Rejection::new(text, cited(table, &tree, &stops, at_stops(&stops)))
}

/// Only the rules that a tree breaks.
pub(crate) fn violations_of_the_rules(table: &Table, tree: &Label<'_>) -> Vec<Violation> {
    cited(table, tree, &[], restriction::breaches(table, tree))
}

/// What the draft holds against a label, without the clauses. A repair needs no more.
pub(crate) fn breaches(table: &Table, text: &str) -> Vec<Breach> {
    breaches_in(table, &recover(table, text))
}

fn breaches_in(table: &Table, read: &Recovered<'_, '_>) -> Vec<Breach> {
    let mut breaches = at_stops(&read.stops);
    breaches.extend(restriction::breaches(table, &read.tree));
    breaches
}

/// Each breach under its clause, in the label's order.
fn cited(table: &Table, tree: &Label<'_>, stops: &[Stop<'_, '_>], mut breaches: Vec<Breach>) -> Vec<Violation> {
    breaches.sort_by_key(|breach| breach.span);
    let violation = |breach: Breach| {
        let first = stops.get(stops.partition_point(|stop| stop.span() < breach.span));
        let stop = first.filter(|stop| stop.span() == breach.span && matches!(breach.fault, Fault::Syntax(_)));
        let ground = grounds::of(table, tree, &breach.fault);
        Violation::of(table, breach, ground, stop.map(expected::at))
    };
    breaches.into_iter().map(violation).collect()
}

/// The aksharas that the grammar reads in a label, and the faults between them.
pub(crate) fn pieces<'a>(table: &Table, text: &'a str) -> Vec<Piece<'a>> {
    let Label { mut aksharas, .. } = recover(table, if oversize(text).is_some() { "" } else { text }).tree;
    aksharas.pop_if(|last| last.element == Element::Dash && last.span().end == text.len());
    let mut pieces = Vec::new();
    let mut read = 0;
    for akshara in aksharas {
        pieces.extend(Piece::fault(text, Span::new(read, akshara.start)).into_iter().chain([Piece::Akshara(akshara)]));
        read = akshara.span().end;
    }
    pieces.extend(Piece::fault(text, Span::new(read, text.len())));
    pieces
}

fn oversize(text: &str) -> Option<Fault> {
    (text.len() > MAX_INPUT_BYTES).then_some(Fault::InputLength(MAX_INPUT_BYTES))
}

/// A run of the same fault is one breach.
fn at_stops(stops: &[Stop<'_, '_>]) -> Vec<Breach> {
    let mut breaches = Vec::new();
    for stop in stops {
        let earlier = breaches.len();
        breaches.extend(numbered::breaches(stop));
        if breaches.len() == earlier {
            breaches.extend(unnumbered::breach(stop));
        }
    }
    breaches.dedup_by(|next, last| absorbs(last, next));
    breaches
}

fn absorbs(last: &mut Breach, next: &Breach) -> bool {
    let joins = last.span.end == next.span.start
        && match (&mut last.fault, &next.fault) {
            (Fault::Repertoire { first, others, .. }, Fault::Repertoire { first: next, .. }) => {
                // Each invisible character gets named.
                let joins = first == next || !(unicode::is_invisible(*first) || unicode::is_invisible(*next));
                *others += usize::from(joins);
                joins
            }
            (earlier, later) => earlier == later,
        };
    if joins {
        last.span.end = next.span.end;
    }
    joins
}
