//! Whose table it is, and so whose clauses it may cite.

use std::borrow::Cow;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    /// A user wrote all of it.
    Own,
    /// It is the draft with this tag. A user's changes to it are found when it becomes a policy.
    Draft(Cow<'static, str>),
    /// A user changed a draft, and left the parts in `kept` as they were.
    Amended { tag: &'static str, name: &'static str, kept: Vec<Part> },
}

/// What a table holds besides its numbered rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Grammar,
    Characters,
    Variants,
    Cctld,
}

impl Part {
    /// All drafts number these alike. The grammar is §1.
    pub(super) fn in_section(section: &str) -> Self {
        match section {
            "5" => Part::Characters,
            "6" => Part::Variants,
            "8" => Part::Cctld,
            _ => Part::Grammar,
        }
    }
}
