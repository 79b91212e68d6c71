//! Going on after a fault, so that one run finds all of a label's faults.

use nom::Parser;
use nom::combinator::iterator;

use super::input::{CodePoints, Input, Unread, with_input};
use super::nodes::{akshara, map};
use super::operators::{Reads, alt};
use super::productions::sequence;
use super::stop::{Stop, StopKind};
use super::terminals::{dash, digit};
use super::{Furthest, read};
use crate::table::Table;
use crate::table::class::Class;
use crate::tree::{Akshara, Element};

/// What the grammar makes of a label that it may not derive.
#[derive(Default)]
pub(crate) struct Recovered<'t, 'a> {
    /// Every akshara that could be read, with gaps where the faults are.
    pub(crate) aksharas: Vec<Akshara<'a>>,
    pub(crate) stops: Vec<Stop<'t, 'a>>,
}

/// After each stop, it reads on from the next character that can start an akshara.
pub(crate) fn recover<'t, 'a>(table: &'t Table, label: &'a str) -> Recovered<'t, 'a> {
    let mut recovered = Recovered::default();
    let mut resume = Some(0);
    while let Some(start) = resume.take() {
        let furthest = read(table, &label[start..]).err();
        let at = furthest.map_or(label.len(), |Furthest(at)| start + at);
        recovered.aksharas.extend(aksharas(table, &label[start..at], start));
        if furthest.is_none() {
            break;
        }
        let akshara = recovered.aksharas.last().copied().filter(|akshara| akshara.span().end == at);
        recovered.stops.push(Stop { table, label, at, kind: StopKind::Failed { start, akshara } });
        for (offset, character) in label[at..].char_indices().skip(1) {
            let class = table.class_of(character);
            if matches!(class, Some(Class::Consonant | Class::Vowel | Class::Addak | Class::Digit)) {
                resume = Some(at + offset);
                break;
            }
            recovered.stops.push(Stop { table, label, at: at + offset, kind: StopKind::PassedOver });
        }
    }
    recovered
}

/// The sequences, digits and hyphens that `text` starts with, in whatever order.
fn aksharas<'a>(table: &Table, text: &'a str, offset: usize) -> Vec<Akshara<'a>> {
    with_input(table, text, offset, |input: CodePoints<'_, 'a, Unread>| {
        let mut akshara = any_akshara(table);
        iterator(input, |input| akshara.parse(input)).collect()
    })
}

/// `sequence / digit / dash`.
pub(super) fn any_akshara<'a, I: Input<'a>>(table: &Table) -> impl Reads<'a, I, Akshara<'a>> {
    akshara(alt((map(sequence(table), Element::Sequence), digit, dash)))
}
