//! The names that one valid name takes. `www.डाक.पता.भारत` takes `डाक.पता.भारत` and `पता.भारत`.

use super::names::{Reach, Spelling};
use crate::tools::name::checker::Checker;
use crate::violation::Rejection;

pub(super) struct Holding {
    text: String,
    reach: Reach,
    /// Where the taken names start in `text`, in order: at each label that is no host label and no ccTLD, and at the
    /// label directly under the checker's parent.
    pub(super) starts: Vec<usize>,
    /// Where the label starts that stands directly under one of the checker's parents, if there is such a label.
    pub(super) start_under_its_parent: Option<usize>,
}

impl Holding {
    /// A zone file says whether a name is whole, and so gives its `reach`. Otherwise the last label decides.
    pub(super) fn new(checker: &Checker<'_>, name: &str, reach: Option<Reach>) -> Result<Self, Rejection> {
        let verdict = checker.check(without_services(name));
        if !verdict.is_valid() {
            return Err(Rejection::new(verdict.text(), verdict.violations().to_vec()));
        }
        let text = verdict.name().canonical();
        let start_under_its_parent = checker.start_under_its_parent(&text);
        let mut starts = Vec::new();
        let mut ends_in_a_top_level = false;
        for label in verdict.labels() {
            ends_in_a_top_level = label.is_host_label() || (label.is_cctld() && !starts.is_empty());
            if !ends_in_a_top_level || start_under_its_parent == Some(label.span().start) {
                starts.push(label.span().start);
            }
        }
        let is_whole = ends_in_a_top_level || start_under_its_parent.is_some();
        let reach = reach.unwrap_or(if is_whole { Reach::Whole } else { Reach::Open });
        Ok(Holding { text, reach, starts, start_under_its_parent })
    }

    /// The end of the name, from `start` on.
    pub(super) fn from(&self, start: usize) -> Spelling<'_> {
        Spelling { text: &self.text[start..], reach: self.reach }
    }

    /// The whole name, if it starts with a host label, as `www.पता.भारत` does. It is then none of the taken names.
    pub(super) fn with_hosts(&self) -> Option<Spelling<'_>> {
        (self.starts.first() != Some(&0)).then(|| self.from(0))
    }

    /// The names that an applicant for this name needs, from the longest. The registry itself holds its parent.
    pub(super) fn names_to_ask_about(&self) -> impl Iterator<Item = Spelling<'_>> {
        let last = self.start_under_its_parent.unwrap_or(usize::MAX);
        self.starts.iter().filter(move |&&start| start <= last).map(|&start| self.from(start))
    }
}

/// What follows the last wildcard or service label: `पता.भारत` for `*.पता.भारत` and for `_dmarc.पता.भारत`.
pub(crate) fn without_services(name: &str) -> &str {
    let (mut start, mut next) = (0, 0);
    for label in name.split('.') {
        next += label.len() + 1;
        if label == "*" || label.starts_with('_') {
            start = next;
        }
    }
    name.get(start..).unwrap_or(name)
}
