//! The grammar (§1): from a label to its tree, or to the places where it leaves the ABNF.

pub(crate) mod expected;
pub(crate) mod input;
mod nodes;
mod operators;
mod productions;
pub(crate) mod recovery;
pub(crate) mod stop;
mod terminals;

use nom::Finish;

use crate::table::Table;
use crate::tree::Label;
use input::{Counts, Unread, with_input};

/// The furthest byte of a label that any alternative reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Furthest(usize);

/// Reads a label as an `IDN-label`, and counts its classes on the way.
pub(crate) fn read<'a>(table: &Table, label: &'a str, counts: &mut Counts) -> Result<Label<'a>, Furthest> {
    with_input(table, label, 0, counts, |input| match productions::idn_label(table, input).finish() {
        Ok((_, tree)) => Ok(tree),
        Err(unread) => Err(Furthest(Unread::offset(unread, input))),
    })
}
