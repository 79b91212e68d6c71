//! The one definition of "collides": two labels collide if they share a key.
//!
//! A database and a [`CollisionIndex`](crate::CollisionIndex) both go by these keys. Users store their text, so that
//! text can never change.

use std::collections::BTreeSet;

use super::checker::Checker;
use super::judge::Judge;
use super::labels::Name;
use crate::label;
use crate::policy::Policy;

const VERSION: &str = "v1";

/// The keys of one label.
pub(super) struct Keys<'l, 'p> {
    label: &'l str,
    index_labels: Vec<IndexLabel<'p>>,
}

/// The spelling that a label shares with its variants.
pub(super) struct IndexLabel<'p> {
    pub(super) source: Source<'p>,
    pub(super) spelling: String,
}

/// Who says which labels are variants.
#[derive(Clone, Copy)]
pub(super) enum Source<'p> {
    Language(&'p Policy),
    Ruleset(&'p dyn Judge),
}

impl<'p> Source<'p> {
    pub(super) fn language(self) -> Option<&'p Policy> {
        match self {
            Source::Language(policy) => Some(policy),
            Source::Ruleset(_) => None,
        }
    }

    /// What a stored key calls it.
    pub(super) fn kind(self) -> &'p str {
        match self {
            Source::Language(policy) => policy.tag(),
            Source::Ruleset(_) => "~",
        }
    }
}

impl<'l, 'p> Keys<'l, 'p> {
    /// The keys of a name's first label, in each of `languages` that admits that label under the name's top level. If
    /// the checker has a ruleset, the ruleset gives the key instead.
    pub(super) fn of(name: &'l str, checker: &Checker<'p>, languages: &[&'p Policy]) -> Self {
        let label = name.split_once('.').map_or(name, |(label, _)| label);
        if let Some(ruleset) = checker.ruleset {
            let index_label = IndexLabel { source: Source::Ruleset(ruleset), spelling: ruleset.collision_key(label) };
            return Keys { label, index_labels: vec![index_label] };
        }
        let name = checker.name(name);
        let mut index_labels = Vec::new();
        for &policy in languages {
            if name.is_in_the_cctld_of(&policy.table)
                && let Some(tree) = label::judge(&policy.table, label)
            {
                index_labels.push(IndexLabel { source: Source::Language(policy), spelling: policy.index_label(&tree) });
            }
        }
        Keys { label, index_labels }
    }

    pub(super) fn index_labels(&self) -> &[IndexLabel<'p>] {
        &self.index_labels
    }

    /// The different index labels. Languages of one script mostly agree, so there is mostly one. A label that no
    /// language admits stands for itself.
    pub(super) fn spellings(&self) -> BTreeSet<&str> {
        if self.index_labels.is_empty() {
            return BTreeSet::from([self.label]);
        }
        self.index_labels.iter().map(|it| it.spelling.as_str()).collect()
    }

    /// The first language, or the ruleset, that makes two different labels variants of each other.
    pub(super) fn makes_variants(&self, other: &Keys<'_, '_>) -> Option<Source<'p>> {
        let is_shared = |own: &&IndexLabel<'_>| {
            other.index_labels.iter().any(|it| it.source.kind() == own.source.kind() && it.spelling == own.spelling)
        };
        match self.index_labels.iter().find(is_shared)?.source {
            // A ruleset's keys are not exact: labels that share one only may be variants.
            Source::Ruleset(ruleset) if !ruleset.are_variants(self.label, other.label) => None,
            source => Some(source),
        }
    }
}

/// The keys of a valid name as a database stores them. They are those of the label directly under the name's parent.
pub(super) fn stored(checker: &Checker<'_>, name: Name<'_>) -> Vec<String> {
    let text = name.canonical();
    let start = checker.start_under_its_parent(&text).unwrap_or_else(|| start_under_the_top_level(&text));
    let keys = Keys::of(&text[start..], checker, &checker.languages_with_keys());
    let parent = &text[start + keys.label.len()..];

    let mut stored = BTreeSet::from([format!("{VERSION}:=:{}{parent}", keys.label)]);
    for IndexLabel { source, spelling } in &keys.index_labels {
        stored.insert(format!("{VERSION}:{}:{spelling}{parent}", source.kind()));
    }
    stored.into_iter().collect()
}

/// Where the last label but one starts. A label without a dot starts at 0.
fn start_under_the_top_level(name: &str) -> usize {
    name.rmatch_indices('.').nth(1).map_or(0, |(dot, _)| dot + 1)
}
