//! The limit on aksharas that have variants.

use super::{Breaches, Label};
use crate::variant::site::sites_in;
use crate::violation::fault::Fault;

/// At most `limit` aksharas have variants. One counts if a site begins in it, whether or not the
/// replacement would be valid.
///
/// Clauses: mai:2.7, gu:2.4, pa:2.6.
#[inline]
pub(super) fn variant_limit(label: &Label<'_>, limit: usize, found: &mut Breaches) {
    if label.counts.variant_starts <= limit {
        return;
    }
    let mut counted =
        label.tree.aksharas().iter().filter(|akshara| sites_in(label.table, label.text, akshara).next().is_some());
    if let Some(excess) = counted.nth(limit) {
        found.add(Fault::VariantLimit { count: limit + 1 + counted.count(), limit }, excess.span());
    }
}
