//! Going on after a fault, so that all of a label's faults are found.

use super::stop::{Failure, Stop};
use crate::grammar::input::{Input, classed};
use crate::grammar::pieces::any_akshara;
use crate::table::Table;
use crate::table::class::Class::{Addak, Consonant, Digit, Vowel};
use crate::tree::{Akshara, Element, Label};

/// What the grammar makes of a label that it may not derive.
pub(super) struct Recovered<'t, 'a> {
    /// Every akshara that could be read, with gaps where the faults are.
    pub(super) tree: Label<'a>,
    pub(super) stops: Vec<Stop<'t, 'a>>,
}

/// After each failure, it reads on from the next character that can start an akshara.
pub(super) fn recover<'t, 'a>(table: &'t Table, label: &'a str) -> Recovered<'t, 'a> {
    let (mut tree, mut stops) = (Label { text: label, aksharas: Vec::new() }, Vec::new());
    classed(table, label, |mut input| {
        while let Some((rest, failure)) = read_on(table, input, &mut tree.aksharas) {
            let at = rest.first().map_or(label.len(), |letter| letter.start);
            stops.push(Stop { table, label, at, failure: Some(failure) });
            input = rest.get(1..).unwrap_or_default();
            while let [letter, later @ ..] = input
                && !matches!(letter.class, Some(Consonant | Vowel | Addak | Digit))
            {
                stops.push(Stop { table, label, at: letter.start, failure: None });
                input = later;
            }
            if input.is_empty() {
                break;
            }
        }
    });
    Recovered { tree, stops }
}

/// Adds to `read` what an `IDN-label` can start with. Unless the input is a whole one, it gives what is left, and why.
fn read_on<'i, 'a>(
    table: &Table,
    input: Input<'i, 'a>,
    read: &mut Vec<Akshara<'a>>,
) -> Option<(Input<'i, 'a>, Failure<'a>)> {
    let (mut rest, mut from, mut last) = (input, input.first().map_or(0, |first| first.start), None);
    let mut is_complete = false;
    // A dash stands only after a sequence or a digit.
    while let Ok((after, akshara)) = any_akshara(table, rest)
        && (is_complete || akshara.element != Element::Dash)
    {
        is_complete = akshara.element != Element::Dash;
        from = if is_complete { akshara.start } else { from };
        (rest, last) = (after, Some(akshara));
        read.push(akshara);
    }
    // An addak opens a sequence, so the grammar has read it before it finds no consonant.
    if let [addak, after @ ..] = rest
        && addak.class == Some(Addak)
    {
        return Some((after, Failure { from, akshara: None }));
    }
    (!rest.is_empty() || !is_complete).then_some((rest, Failure { from, akshara: last }))
}
