//! Remarks on a verdict that are not violations.

use std::fmt;

use super::labels::{self, Name};
use super::verdict::Verdict;
use crate::policy::Policy;
use crate::policy::repair::{as_meant, look_alikes};
use crate::text::unicode::{self, Named, Shown, Visible};
use crate::tools::judge::Judge;

/// A remark on a [`Verdict`](crate::Verdict). It prints as a sentence that is safe to show.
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
    /// In a valid name, a digit stands inside a word where it resembles a letter.
    #[non_exhaustive]
    LookAlike {
        /// The first such digit.
        digit: char,
        /// The letter that it resembles.
        letter: char,
        /// The name with a letter for each such digit.
        resembles: String,
    },
    /// A valid name has U+02BC, so Chromium's address bar shows its A-label.
    ShownAsPunycode,
    /// A table in plain text admits the name. The registry may have rules that such a table cannot state.
    NoRules,
    /// The fault is in a spelling that correct words have, such as the र्ऋ of नैर्ऋत्य.
    #[non_exhaustive]
    CannotBeWritten {
        /// That spelling.
        spelling: String,
        /// The name of the language whose draft rejects it.
        language: String,
    },
    /// A free name stands under this taken name, which we infer to give out names. Only a report of a vetting has it.
    UnderATakenName(String),
}

/// Maithili's S. `IDNSpoofChecker::SetAllowedUnicodeSet` in Chromium removes it, for looking like a quotation mark.
const NOT_ALLOWED_BY_CHROMIUM: char = '\u{02BC}';

impl Note {
    /// The stable name, such as `uncovered-suffix`.
    pub fn name(&self) -> &'static str {
        match self {
            Note::Normalized => "normalized",
            Note::UncoveredSuffix(_) => "uncovered-suffix",
            Note::SharedCctld { .. } => "shared-cctld",
            Note::OtherCctld { .. } => "other-cctld",
            Note::LookAlike { .. } => "look-alike",
            Note::ShownAsPunycode => "shown-as-punycode",
            Note::NoRules => "no-rules",
            Note::CannotBeWritten { .. } => "cannot-be-written",
            Note::UnderATakenName(_) => "under-a-taken-name",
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
            Note::LookAlike { digit, letter, resembles } => {
                write!(
                    f,
                    "the digit {digit} inside a word resembles {letter}, so the name can be taken for {resembles}"
                )
            }
            Note::CannotBeWritten { spelling, language } => write!(
                f,
                "some words are correctly spelt with {}, which the {language} draft does not allow. In such a word \
                the draft is the cause, not the spelling",
                Shown(spelling)
            ),
            Note::UnderATakenName(above) => {
                write!(f, "it is under the taken name {}, whose holder alone can give it out", Visible(above))
            }
            Note::NoRules => write!(f, "the table lists only code points and variants, so no rule was applied"),
            Note::ShownAsPunycode => write!(
                f,
                "Chromium's spoof check does not allow {}, so its address bar shows the label as xn--",
                Named(NOT_ALLOWED_BY_CHROMIUM)
            ),
        }
    }
}

pub(super) fn all(verdict: &Verdict<'_>) -> Vec<Note> {
    let mut notes = Vec::new();
    if verdict.was_normalized() && !verdict.checker.strict {
        notes.push(Note::Normalized);
    }
    if let Some(policy) = verdict.language() {
        notes.extend(uncovered_suffix(verdict.name()));
        if verdict.is_valid() {
            notes.extend(look_alike(policy, verdict.text()));
        } else {
            notes.extend(shared_cctld(verdict));
            notes.extend(other_cctld(policy, verdict));
            notes.extend(cannot_be_written(policy, verdict));
        }
    }
    if verdict.judge().is_some_and(Judge::is_a_text_table) {
        notes.push(Note::NoRules);
    }
    if verdict.is_valid() && verdict.text().contains(NOT_ALLOWED_BY_CHROMIUM) {
        notes.push(Note::ShownAsPunycode);
    }
    notes
}

/// Every digit of a number must resemble a letter, and a letter must be on both sides: સ2કાર, and not સરકાર24.
fn look_alike(policy: &Policy, text: &str) -> Option<Note> {
    let is_native = |c: char| !c.is_ascii();
    let mut first = None;
    let mut resembles = String::new();
    let mut rest = text;
    while let Some(start) = rest.bytes().position(|byte| byte.is_ascii_digit()) {
        let (before, from_the_number) = rest.split_at(start);
        let (number, after) = from_the_number.split_at(from_the_number.bytes().take_while(u8::is_ascii_digit).count());
        let letters: Option<String> =
            number.chars().map(|digit| look_alikes::letter_like(&policy.table, digit)).collect();
        resembles.push_str(before);
        match letters {
            Some(letters) if before.ends_with(is_native) && after.starts_with(is_native) => {
                if first.is_none() {
                    first = number.chars().zip(letters.chars()).next();
                }
                resembles.push_str(&letters);
            }
            _ => resembles.push_str(number),
        }
        rest = after;
    }
    let (digit, letter) = first?;
    Some(Note::LookAlike { digit, letter, resembles: resembles + rest })
}

fn uncovered_suffix(name: Name<'_>) -> Option<Note> {
    let suffix = name.suffix()?;
    if name.cctld.is_some() || suffix.is_empty() || labels::is_numeric(suffix) {
        return None;
    }
    Some(Note::UncoveredSuffix(suffix.into()))
}

fn shared_cctld(verdict: &Verdict<'_>) -> Option<Note> {
    let name = verdict.name();
    let cctld = name.cctld?;
    let owners = Vec::from_iter(verdict.checker.known.iter().filter(|policy| policy.cctld() == Some(cctld)));
    // The user may have brought a table for one of those very languages.
    if owners.iter().any(|policy| !policy.is_draft() && !policy.replaces_a_draft()) {
        return None;
    }
    let languages = owners.iter().find_map(|policy| policy.table.cctld_shared_with.as_deref())?;
    let is_in_no_repertoire = |c: char| {
        unicode::is_letter_or_mark(c)
            && owners.iter().all(|policy| policy.is_in_script(c) && policy.class_of(c).is_none())
    };
    if !name.as_str().contains(is_in_no_repertoire) {
        return None;
    }
    Some(Note::SharedCctld { cctld: cctld.into(), languages: languages.into() })
}

fn other_cctld(closest: &Policy, verdict: &Verdict<'_>) -> Option<Note> {
    let name = verdict.name();
    if name.cctld.is_none() || !name.is_in_the_cctld_of(&closest.table) {
        return None;
    }
    let admitting = verdict.checker.policies().iter().find(|policy| name.has_labels_of(&policy.table))?;
    if name.is_in_the_cctld_of(&admitting.table) {
        return None;
    }
    Some(Note::OtherCctld { language: admitting.name().into(), cctld: admitting.cctld()?.into() })
}

fn cannot_be_written(closest: &Policy, verdict: &Verdict<'_>) -> Option<Note> {
    if !closest.is_draft() {
        return None;
    }
    for spelling in as_meant::spellings(&closest.table, verdict.text()) {
        if verdict.violations().iter().any(|fault| fault.rule().is_of_a_label() && fault.span().overlaps(spelling)) {
            let spelling = verdict.text()[spelling.range()].into();
            return Some(Note::CannotBeWritten { spelling, language: closest.name().into() });
        }
    }
    None
}
