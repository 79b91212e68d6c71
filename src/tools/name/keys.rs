//! The one definition of "collides": two labels collide if they share a key.
//!
//! A database and a [`CollisionIndex`](crate::CollisionIndex) both go by these keys. Users store their text, so that
//! text can never change.

use std::collections::BTreeSet;

use super::checker::Checker;
use super::labels::Name;
use crate::policy::Policy;
use crate::tools::judge::Judge;

const VERSION: &str = "v1";

/// The keys of one label.
pub(super) struct Keys<'l, 'p> {
    label: &'l str,
    index_labels: Vec<IndexLabel<'p>>,
}

/// The spelling that a label shares with its variants.
pub(super) struct IndexLabel<'p> {
    /// Who says that they are variants.
    pub(super) judge: Judge<'p>,
    pub(super) spelling: String,
}

impl<'p> IndexLabel<'p> {
    /// What a stored key calls the judge.
    pub(super) fn kind(&self) -> &'p str {
        self.judge.policy().map_or("~", Policy::tag)
    }
}

impl<'l, 'p> Keys<'l, 'p> {
    /// The keys of a name's first label. A language gives one only if it admits that label under the name's top level.
    pub(super) fn of(name: &'l str, checker: &Checker<'p>, judges: &[Judge<'p>]) -> Self {
        let label = name.split_once('.').map_or(name, |(label, _)| label);
        let name = Name::new(name, &checker.known);
        let mut index_labels = Vec::new();
        for &judge in judges {
            if judge.policy().is_none_or(|policy| name.is_in_the_cctld_of(&policy.table))
                && let Some(spelling) = judge.key(label)
            {
                index_labels.push(IndexLabel { judge, spelling });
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

    /// The first judge that makes two different labels variants of each other.
    pub(super) fn makes_variants(&self, other: &Keys<'_, '_>) -> Option<Judge<'p>> {
        for own in &self.index_labels {
            let is_shared = other.index_labels.iter().any(|it| it.kind() == own.kind() && it.spelling == own.spelling);
            if is_shared && own.judge.confirms_variants(self.label, other.label) {
                return Some(own.judge);
            }
        }
        None
    }
}

/// The keys of a valid name as a database stores them. They are those of the label directly under the name's parent.
pub(super) fn stored(checker: &Checker<'_>, name: Name<'_>) -> Vec<String> {
    let text = name.canonical();
    let start = checker.start_under_its_parent(&text).unwrap_or_else(|| start_under_the_top_level(&text));
    let keys = Keys::of(&text[start..], checker, &checker.judges_with_keys());
    let parent = &text[start + keys.label.len()..];

    let mut stored = BTreeSet::from([format!("{VERSION}:=:{}{parent}", keys.label)]);
    for index_label in &keys.index_labels {
        stored.insert(format!("{VERSION}:{}:{}{parent}", index_label.kind(), index_label.spelling));
    }
    stored.into_iter().collect()
}

/// Where the last label but one starts. A label without a dot starts at 0.
fn start_under_the_top_level(name: &str) -> usize {
    name.rmatch_indices('.').nth(1).map_or(0, |(dot, _)| dot + 1)
}
