//! What a reader should know that is no violation.

use std::fmt;

use super::verdict::Verdict;
use crate::text::unicode::{self, Visible};

/// A remark on a [`Verdict`]. It prints as a sentence that is safe to show.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Note {
    /// The input was not in NFC, and its NFC form was judged.
    Normalized,
    /// The name's last label is none of the drafts' ccTLDs.
    UncoveredSuffix(String),
    /// A letter is in no repertoire here, but the ccTLD also serves languages that have no table.
    #[non_exhaustive]
    SharedCctld {
        /// The ccTLD.
        cctld: String,
        /// Those languages, in words.
        languages: String,
    },
    /// A language of another ccTLD admits the labels.
    #[non_exhaustive]
    OtherCctld {
        /// That language's name.
        language: String,
        /// Its ccTLD.
        cctld: String,
    },
}

impl Note {
    /// The stable name, such as `uncovered-suffix`.
    pub fn name(&self) -> &'static str {
        match self {
            Note::Normalized => "normalized",
            Note::UncoveredSuffix(_) => "uncovered-suffix",
            Note::SharedCctld { .. } => "shared-cctld",
            Note::OtherCctld { .. } => "other-cctld",
        }
    }
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Note::Normalized => write!(f, "the input was not in NFC, and its NFC form was checked"),
            Note::UncoveredSuffix(suffix) => {
                write!(f, "no draft covers the suffix .{}, whose registry may have other rules", Visible(suffix))
            }
            Note::SharedCctld { cctld, languages } => {
                write!(f, ".{cctld} also serves {languages}, whose drafts are not implemented here and may admit it")
            }
            Note::OtherCctld { language, cctld } => write!(f, "{language} admits it, but under .{cctld}"),
        }
    }
}

impl Verdict<'_> {
    /// The remarks that apply.
    pub fn notes(&self) -> Vec<Note> {
        let normalized = (self.normalized && !self.checker.strict).then_some(Note::Normalized);
        let about_the_suffix = [uncovered_suffix, shared_cctld, other_cctld].into_iter();
        let about_the_suffix = about_the_suffix.filter_map(|note| self.language().and_then(|_| note(self)));
        normalized.into_iter().chain(about_the_suffix).collect()
    }
}

fn uncovered_suffix(verdict: &Verdict<'_>) -> Option<Note> {
    let name = verdict.name();
    let suffix = name.suffix().filter(|suffix| name.cctld.is_none() && !suffix.is_empty())?;
    Some(Note::UncoveredSuffix(suffix.into()))
}

fn shared_cctld(verdict: &Verdict<'_>) -> Option<Note> {
    let name = verdict.name();
    let cctld = name.cctld.filter(|_| !verdict.is_valid())?;
    let owners = || verdict.checker.known.iter().filter(|policy| policy.cctld() == Some(cctld));
    let languages = owners().find_map(|policy| policy.table.cctld_shared_with.as_deref())?;
    let is_foreign = |c: char| {
        unicode::is_letter_or_mark(c) && owners().all(|policy| policy.is_in_script(c) && policy.class_of(c).is_none())
    };
    name.as_str().contains(is_foreign).then(|| Note::SharedCctld { cctld: cctld.into(), languages: languages.into() })
}

fn other_cctld(verdict: &Verdict<'_>) -> Option<Note> {
    let name = verdict.name();
    if verdict.is_valid() || !name.is_in_the_cctld_of(&verdict.language()?.table) {
        return None;
    }
    let mut admitting = verdict.checker.policies.iter();
    let policy = admitting.find(|policy| name.has_labels_of(&policy.table))?;
    let cctld = policy.cctld().filter(|_| !name.is_in_the_cctld_of(&policy.table))?;
    Some(Note::OtherCctld { language: policy.name().into(), cctld: cctld.into() })
}
