//! A valid label's variants and its index label. §6 gives the rows, and the rest is our decision.

pub(crate) mod variants;

use crate::site::sites;
use crate::table::Table;
use crate::tree::Label;

/// Users store index labels, so what this gives can never change.
pub(crate) fn index_label(table: &Table, label: &Label<'_>) -> String {
    let text = label.as_str();
    let mut index = String::with_capacity(text.len());
    let mut copied = 0;
    for site in sites(table, label) {
        index.push_str(&text[copied..site.span().start]);
        index.push_str(site.row().index_member());
        copied = site.span().end;
    }
    index + &text[copied..]
}
