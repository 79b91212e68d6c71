//! The one path from an exact U-label to its verdict. `diagnosis/` then says why a label was rejected.

use unicode_normalization::is_nfc;

use crate::table::Table;
use crate::text::dns::{self, MAX_INPUT_BYTES};
use crate::tree::Label;
use crate::{grammar, restriction};

/// The tree of a valid label. Every verdict of the crate comes from here.
pub(crate) fn judge<'a>(table: &Table, text: &'a str) -> Option<Label<'a>> {
    as_drafted(table, text).filter(|_| meets_the_dns_limits(table, text))
}

/// All that the draft itself asks: the ABNF of §1, and then each rule of §2.
pub(crate) fn as_drafted<'a>(table: &Table, text: &'a str) -> Option<Label<'a>> {
    derived(table, text).filter(|tree| restriction::breaches(table, tree).is_empty())
}

/// The text is classed by the table of §5, and the grammar builds its tree.
pub(crate) fn derived<'a>(table: &Table, text: &'a str) -> Option<Label<'a>> {
    (text.len() <= MAX_INPUT_BYTES).then(|| grammar::derive(table, text))?
}

/// RFC 5890: a label is in NFC, and its A-label has at most 63 octets. RFC 5891 §4.2.3.2: it does not start with a mark.
fn meets_the_dns_limits(table: &Table, text: &str) -> bool {
    (table.lookup.surely_nfc || is_nfc(text))
        && (text.chars().count() <= table.lookup.surely_fits || dns::fits(text))
        && !text.starts_with(&table.lookup.leading_marks[..])
}
