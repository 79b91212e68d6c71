//! How many consonants a cluster may have.

use crate::table::class::Class::Consonant;
use crate::tree::Label;
use crate::violation::fault::{Breach, Fault};

/// A cluster has at most `limit` consonants.
///
/// Where a sequence may end in a halant, the ABNF alone does not hold that. It reads a longer cluster as two
/// sequences: a full one that ends in a halant, and then the rest. So the breach is a consonant directly
/// after a final halant.
///
/// Clauses: hi:1.4, sa:1.4, mai:1.4, gu:1.4, pa:1.4.
pub(super) fn cluster_limit(label: &Label<'_>, limit: usize, found: &mut Vec<Breach>) {
    for join in label.joins().filter(|join| join.next.class == Consonant) {
        found.push(Fault::ClusterLimit(limit).at(join.span));
    }
}
