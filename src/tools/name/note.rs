//! What a reader should know that is no violation.

use std::fmt;

use super::checker::Checker;
use super::labels::{self, Name};
use crate::policy::Policy;
use crate::policy::repair::{as_meant, look_alikes};
use crate::text::unicode::{self, Named, Shown, Visible};
use crate::violation::Violation;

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

/// What a verdict has found, as far as the remarks ask.
pub(super) struct Findings<'v> {
    pub(super) checker: &'v Checker<'v>,
    pub(super) text: &'v str,
    pub(super) name: Name<'v>,
    pub(super) language: Option<&'v Policy>,
    pub(super) is_valid: bool,
    pub(super) violations: &'v [Violation],
    pub(super) was_normalized: bool,
}

pub(super) fn all(found: &Findings<'_>) -> Vec<Note> {
    let mut notes = Vec::from_iter((found.was_normalized && !found.checker.strict).then_some(Note::Normalized));
    if found.language.is_some() {
        notes.extend(uncovered_suffix(found.name));
        notes.extend(shared_cctld(found));
        notes.extend(other_cctld(found));
        notes.extend(cannot_be_written(found));
    }
    notes.extend(found.checker.ruleset.filter(|it| found.is_valid && !it.has_rules()).map(|_| Note::NoRules));
    // One pass over the bytes spares most names the rest. No Indic letter has the first byte of U+02BC.
    if found.is_valid && found.text.bytes().fold(false, |any, byte| any | byte.is_ascii_digit() | (byte == 0xCA)) {
        notes.extend(look_alike(found));
        if found.text.contains(NOT_ALLOWED_BY_CHROMIUM) {
            notes.push(Note::ShownAsPunycode);
        }
    }
    notes
}

/// Every digit of a number must resemble a letter, and a letter must be on both sides: સ2કાર, and not સરકાર24.
fn look_alike(found: &Findings<'_>) -> Option<Note> {
    let table = &found.language?.table;
    let is_native = |c: char| !c.is_ascii();
    let (mut first, mut resembles, mut rest) = (None, String::new(), found.text);
    while let Some(start) = rest.find(|c: char| c.is_ascii_digit()) {
        let (before, number) = rest.split_at(start);
        let (number, after) = number.split_at(number.bytes().take_while(u8::is_ascii_digit).count());
        let letters: Option<String> = number.chars().map(|digit| look_alikes::letter_like(table, digit)).collect();
        let letters = letters.filter(|_| before.ends_with(is_native) && after.starts_with(is_native));
        first = first.or_else(|| number.chars().zip(letters.as_ref()?.chars()).next());
        resembles.extend([before, letters.as_deref().unwrap_or(number)]);
        rest = after;
    }
    first.map(|(digit, letter)| Note::LookAlike { digit, letter, resembles: resembles + rest })
}

fn uncovered_suffix(name: Name<'_>) -> Option<Note> {
    let suffix =
        name.suffix().filter(|suffix| name.cctld.is_none() && !suffix.is_empty() && !labels::is_numeric(suffix))?;
    Some(Note::UncoveredSuffix(suffix.into()))
}

fn shared_cctld(found: &Findings<'_>) -> Option<Note> {
    let name = found.name;
    let cctld = name.cctld.filter(|_| !found.is_valid)?;
    let owners = || found.checker.known.iter().filter(|policy| policy.cctld() == Some(cctld));
    // The user may have brought a table for one of those very languages.
    if owners().any(|policy| !policy.is_draft() && !policy.replaces_a_draft()) {
        return None;
    }
    let languages = owners().find_map(|policy| policy.table.cctld_shared_with.as_deref())?;
    let is_foreign = |c: char| {
        unicode::is_letter_or_mark(c) && owners().all(|policy| policy.is_in_script(c) && policy.class_of(c).is_none())
    };
    name.as_str().contains(is_foreign).then(|| Note::SharedCctld { cctld: cctld.into(), languages: languages.into() })
}

fn other_cctld(found: &Findings<'_>) -> Option<Note> {
    let name = found.name;
    if found.is_valid || name.cctld.is_none() || !name.is_in_the_cctld_of(&found.language?.table) {
        return None;
    }
    let mut admitting = found.checker.policies.iter();
    let policy = admitting.find(|policy| name.has_labels_of(&policy.table))?;
    let cctld = policy.cctld().filter(|_| !name.is_in_the_cctld_of(&policy.table))?;
    Some(Note::OtherCctld { language: policy.name().into(), cctld: cctld.into() })
}

fn cannot_be_written(found: &Findings<'_>) -> Option<Note> {
    let policy = found.language.filter(|policy| !found.is_valid && policy.is_draft())?;
    let faults = || found.violations.iter().filter(|it| it.rule().is_of_a_label());
    let spelling =
        as_meant::spellings(&policy.table, found.text).find(|&it| faults().any(|fault| fault.span().overlaps(it)))?;
    Some(Note::CannotBeWritten { spelling: found.text[spelling.range()].into(), language: policy.name().into() })
}
