//! Which of some labels with one collision key are variants of which.

use std::collections::{BTreeSet, HashMap};

use super::Ruleset;

/// To list one variant takes about as long as to test so many pairs of labels.
const PAIRS_FOR_A_VARIANT: usize = 8;

/// Groups in which every two labels are variants, as places in `labels`. Each such pair is in some
/// group. A ruleset's variants need not be transitive, so groups may overlap.
///
/// The labels are valid and different, and share a key.
pub(crate) fn among(ruleset: &Ruleset, labels: &[&str]) -> Vec<Vec<usize>> {
    if ruleset.keys.is_exact {
        return vec![(0..labels.len()).collect()];
    }
    let related = related(ruleset, labels);
    // For each label, the related ones with which it is not in a group yet.
    let mut ungrouped = related.clone();
    let mut groups = Vec::new();
    for one in 0..labels.len() {
        while let Some(&other) = ungrouped[one].first() {
            let mut group = vec![one, other];
            for &further in &related[one] {
                if group.iter().all(|member| related[further].contains(member)) {
                    group.push(further);
                }
            }
            group.sort_unstable();
            for &member in &group {
                ungrouped[member].retain(|place| group.binary_search(place).is_err());
            }
            groups.push(group);
        }
    }
    groups
}

/// For each label, those that are its variants or whose variant it is.
fn related(ruleset: &Ruleset, labels: &[&str]) -> Vec<BTreeSet<usize>> {
    let places: HashMap<&str, usize> = labels.iter().copied().zip(0..).collect();
    let mut related = vec![BTreeSet::new(); labels.len()];
    for (one, label) in labels.iter().enumerate() {
        // If a label has few variants, it is quicker to list them than to test it against every other label.
        let variants = match few_variants(ruleset, label, labels.len() / PAIRS_FOR_A_VARIANT) {
            Some(all) => Vec::from_iter(all.iter().filter_map(|variant| places.get(&**variant).copied())),
            None => {
                (0..labels.len()).filter(|&it| ruleset.variant_disposition(label, labels[it]) != Ok(None)).collect()
            }
        };
        for other in variants.into_iter().filter(|&other| other != one) {
            related[one].insert(other);
            related[other].insert(one);
        }
    }
    related
}

/// All of a label's variants, if they are surely fewer than `limit`.
fn few_variants(ruleset: &Ruleset, label: &str, limit: usize) -> Option<Vec<String>> {
    if limit == 0 {
        return None;
    }
    let mut search = ruleset.variants(label);
    let mut found = Vec::new();
    for variant in search.by_ref().take(limit) {
        match variant {
            Ok(variant) => found.push(variant.label),
            Err(duplicate) => found.push(duplicate.variant),
        }
    }
    (found.len() < limit && !search.gave_up()).then_some(found)
}
