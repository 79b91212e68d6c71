//! From names with one index label to the groups that collide.

use std::collections::BTreeMap;

use super::names::{NameId, Names, Spelling};

/// Splits names whose labels are variants by their parents. A name whose parent is open joins every parent that it
/// may be under. A group is kept only if it has two different labels.
pub(super) fn by_parent(names: &Names, variants: &[NameId]) -> Vec<Vec<NameId>> {
    let mut under: BTreeMap<Spelling<'_>, Vec<NameId>> = BTreeMap::new();
    for &id in variants {
        under.entry(names.get(id).parent()).or_default().push(id);
    }
    let mut groups = Vec::new();
    for (&parent, own) in &under {
        let mut group = own.clone();
        for open_parent in parent.beginnings() {
            if open_parent != parent
                && let Some(further) = under.get(&open_parent)
            {
                group.extend(further);
            }
        }
        group.sort_unstable();
        let first_label = names.get(group[0]).label();
        if group.iter().any(|&id| names.get(id).label() != first_label) {
            groups.push(group);
        }
    }
    groups
}

/// The groups in order, without those that are repeated or lie within a larger one. Each group must be sorted.
pub(super) fn widest(mut groups: Vec<Vec<NameId>>) -> Vec<Vec<NameId>> {
    groups.sort_unstable();
    groups.dedup();
    let mut groups_of: BTreeMap<NameId, Vec<&[NameId]>> = BTreeMap::new();
    for group in &groups {
        for &id in group {
            groups_of.entry(id).or_default().push(group);
        }
    }
    let mut widest = Vec::new();
    for group in &groups {
        // A larger group would have every member of this one. So it is enough to try the groups of one member.
        let Some(others) = group.iter().map(|id| &groups_of[id]).min_by_key(|others| others.len()) else { continue };
        let contains_it =
            |other: &&[NameId]| other.len() > group.len() && group.iter().all(|id| other.binary_search(id).is_ok());
        if !others.iter().any(contains_it) {
            widest.push(group.clone());
        }
    }
    widest
}
