//! The grammar (§1): from classed text to its tree. It decides whether the ABNF derives a label.

pub(crate) mod input;
mod nodes;
pub(crate) mod pieces;
pub(crate) mod productions;
mod terminals;

use crate::table::Table;
use crate::tree::Label;

/// The tree, if the text is an `IDN-label`. The error is `()`, because only a diagnosis asks why it is not.
pub(crate) fn derive<'a>(table: &Table, text: &'a str) -> Option<Label<'a>> {
    input::classed(table, text, |letters| productions::idn_label::<()>(table, letters).ok().map(|(_, tree)| tree))
}
