//! The limit on aksharas that have variants.

use super::{Breaches, Label, are_kept};
use crate::grammar::counts::Counts;
use crate::grammar::with_reader;
use crate::variant::site::{Site, sites_in};
use crate::violation::fault::Fault;

/// At most `limit` aksharas have variants. One counts if a site, where a row of §6 matches, begins
/// in it, and, if the table says so, only if a replacement there would stand.
///
/// Clauses: mai:2.7, gu:2.4, pa:2.6.
#[inline]
pub(super) fn variant_limit(label: &Label<'_>, limit: usize, found: &mut Breaches) {
    if label.counts.variant_starts <= limit {
        return;
    }
    let counts = |site: Site<'_>| !label.table.variants_must_be_valid || has_valid_replacement(label, site);
    let mut counted = label.tree.aksharas().iter().filter(|it| sites_in(label.table, label.text, it).any(counts));
    if let Some(excess) = counted.nth(limit) {
        found.add(Fault::VariantLimit { count: limit + 1 + counted.count(), limit }, excess.span());
    }
}

/// Whether replacing this site alone can give a label that meets the ABNF and every other rule.
fn has_valid_replacement(label: &Label<'_>, site: Site<'_>) -> bool {
    site.row().members().iter().filter(|&member| member != site.as_str()).any(|member| {
        let text = &[&label.text[..site.span().start], member, &label.text[site.span().end..]].concat();
        with_reader(label.table, text, |tree| {
            let without_this_rule = &Counts { variant_starts: 0, ..tree.counts };
            are_kept(&Label { text, tree: &tree, counts: without_this_rule, ..*label }) && tree.derives()
        })
    })
}
