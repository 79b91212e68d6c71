//! An auditor's own copy of a draft, laid beside our account of it.
//!
//! The *copy* is the text of the draft's PDF. It is cut into *parts*: the sections, the numbered examples and the
//! numbered rules. Code points, productions and numbers are compared with our table. Sentences are compared with
//! a *fingerprint* of the copy from which the code was written: a hash of each run of three words.
//!
//! ```
//! use bharat_idn::Language;
//! use bharat_idn::audit::{Audit, FindingKind};
//!
//! let copy = "6. VARIANT TABLE FOR GUJARATI\n0AA6+0ACD+0AA7 0AA6+0ACD+0A99\n";
//! let audit = Audit::of_a_copy(Language::Gujarati, copy.as_bytes())?;
//! assert_eq!(audit.parts[0].findings[0].kind, FindingKind::Differs);
//! assert!(!audit.agrees());
//! # Ok::<(), bharat_idn::audit::CopyError>(())
//! ```

mod cctld;
mod characters;
mod code_point;
mod cutting;
mod finding;
mod fingerprint;
mod line;
mod part;
mod parts;
mod productions;
mod rewording;
mod rules;
pub(crate) mod source;
mod variant_rows;
mod version;
mod words;

pub use finding::{Finding, FindingKind};
pub use part::{DraftPart, Wording};

use crate::policy::Policy;
use crate::table::language::Language;
use crate::text::prose;
use crate::tools::{digest, encoding, explain};
use line::Line;
use parts::CutCopy;

/// The longest copy that is read. Each draft has about 10 kB of text.
pub const MAX_COPY_BYTES: usize = 1 << 20;

/// One language's draft, part by part. [`report::audit`](crate::report::audit) writes it out.
///
/// `L` is a [`Language`] for one of the five drafts, and a [`Policy`] for a table of your own.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Audit<L = Language> {
    /// Whose draft it is.
    pub language: L,
    /// The SHA-256 of the copy's bytes, if there is a copy.
    pub sha256: Option<String>,
    /// The name of the copy's file, for the document. Set it yourself.
    pub file_name: Option<String>,
    /// The copy's parts in its order, and then the clauses that it lacks.
    pub parts: Vec<DraftPart>,
}

/// Why a file cannot be audited.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CopyError {
    /// It is the PDF itself.
    #[error("this is a PDF, and the audit needs its text: run `pdftotext -layout` on it, or read it by OCR")]
    Pdf,
    /// It has more than [`MAX_COPY_BYTES`].
    #[error("the file has more than {MAX_COPY_BYTES} bytes, which is far more than the text of a draft")]
    TooLong,
    /// It has bytes that are not text.
    #[error("line {line} is not valid {encoding}: save the text again as UTF-8")]
    #[non_exhaustive]
    Encoding {
        /// The first such line.
        line: usize,
        /// "UTF-8" or "UTF-16".
        encoding: &'static str,
    },
    /// None of its headings names the language.
    #[error("this is not the {language} draft: {}", named_instead(named))]
    #[non_exhaustive]
    NotTheDraft {
        /// The language that was asked for.
        language: Language,
        /// The languages that its headings do name.
        named: Vec<Language>,
    },
}

fn named_instead(named: &[Language]) -> String {
    match named {
        [] => "it has no heading of a draft that names the language, as \"LANGUAGE TABLE\" does".into(),
        _ => format!("its headings name {}", prose::all(named)),
    }
}

impl Audit {
    /// Our side alone: a part for each clause, with no text and no findings.
    pub fn new(language: Language) -> Self {
        Audit { language, sha256: None, file_name: None, parts: our_side(language.policy()) }
    }

    /// Both sides. The copy is text in UTF-8 or UTF-16.
    ///
    /// # Errors
    ///
    /// The bytes are not such text, or are plainly not this language's draft.
    pub fn of_a_copy(language: Language, copy: &[u8]) -> Result<Self, CopyError> {
        let parts = read_draft(language, copy, |copy| copy.parts(Some(fingerprint::file_of(language))))?;
        Ok(Audit { language, sha256: Some(digest::sha256(copy)), file_name: None, parts })
    }

    /// A table of your own, beside your own draft if you give one. The draft must have the headings of the five.
    /// Its sentences are not compared, because there is no fingerprint of them.
    ///
    /// # Errors
    ///
    /// The bytes are not text in UTF-8 or UTF-16.
    pub fn of_a_policy(policy: Policy, copy: Option<&[u8]>) -> Result<Audit<Policy>, CopyError> {
        let parts = match copy {
            Some(copy) => read(&policy, copy, |copy| copy.parts(None))?,
            None => our_side(&policy),
        };
        Ok(Audit { language: policy, sha256: copy.map(digest::sha256), file_name: None, parts })
    }
}

impl<L> Audit<L> {
    /// Every finding, with its part.
    pub fn findings(&self) -> impl Iterator<Item = (&DraftPart, &Finding)> {
        self.parts.iter().flat_map(|part| part.findings.iter().map(move |finding| (part, finding)))
    }

    /// Whether no finding [is a disagreement](FindingKind::is_a_disagreement).
    pub fn agrees(&self) -> bool {
        !self.findings().any(|(_, finding)| finding.kind.is_a_disagreement())
    }
}

/// The fingerprints of a copy, in the form in which this crate keeps those of its own five copies.
///
/// # Errors
///
/// The same as for [`Audit::of_a_copy`].
pub fn fingerprints(language: Language, copy: &[u8]) -> Result<String, CopyError> {
    read_draft(language, copy, |copy| copy.fingerprints())
}

fn our_side(policy: &Policy) -> Vec<DraftPart> {
    let entries = explain::every_clause(policy).into_iter();
    entries.map(|entry| DraftPart::new(Some(entry.clause.clone()), entry.title, vec![entry])).collect()
}

fn read_draft<T>(language: Language, copy: &[u8], then: impl Fn(&CutCopy<'_>) -> T) -> Result<T, CopyError> {
    read(language.policy(), copy, |copy| {
        let named = cutting::languages_named(&copy.cuts);
        if named.contains(&language) { Ok(then(copy)) } else { Err(CopyError::NotTheDraft { language, named }) }
    })?
}

fn read<T>(policy: &Policy, copy: &[u8], then: impl Fn(&CutCopy<'_>) -> T) -> Result<T, CopyError> {
    let text = decoded(copy)?;
    let plain = Vec::from_iter(text.lines().map(line::without_markup));
    let mut lines = Vec::new();
    for (place, written) in text.lines().enumerate() {
        lines.push(Line { number: place + 1, written, text: &plain[place] });
    }
    Ok(then(&CutCopy::new(policy, &lines)))
}

/// The text, with a line feed for every kind of line end.
fn decoded(copy: &[u8]) -> Result<String, CopyError> {
    if copy.starts_with(b"%PDF") {
        return Err(CopyError::Pdf);
    }
    if copy.len() > MAX_COPY_BYTES {
        return Err(CopyError::TooLong);
    }
    let encoding::Decoded { text, encoding, fault } = encoding::decode(copy);
    let unified = |text: &str| text.replace("\r\n", "\n").replace('\r', "\n");
    match fault {
        Some(at) => Err(CopyError::Encoding { line: unified(&text[..at]).split('\n').count(), encoding }),
        None => Ok(unified(&text)),
    }
}

#[cfg(test)]
mod tests;
