//! What the text and the page both say of an audit.

use std::collections::BTreeMap;
use std::ops::Range;

use crate::policy::Policy;
use crate::table::rule::Rule;
use crate::text::prose;
use crate::text::unicode::Visible;
use crate::tools::audit::{Audit, DraftPart, Finding, Wording};
use crate::tools::explain::{self, Explanation};

pub(super) const VERSION: &str = concat!("bharat-idn ", env!("CARGO_PKG_VERSION"));
pub(super) const OUTDATED: &str =
    "This part is reworded. Our account was written for the earlier words, and may no longer hold.";
pub(super) const OUTSIDE: &str = "The draft has none of these rules, and bharat-idn also rejects a name that breaks one. \
    The first ones are limits of the DNS and of IDNA, the standard for names in Unicode. Most of the others are for input that is no \
    name. A rejection cites the RFC that is nearest to the matter, also where the rule is our decision.";

const TABLES: &str = "A machine compared the headings, the numbers of the rules, the productions, the code points and \
    limits in the rules, the code points of §5, the rows of §6, the name in §8 and the version, as far as the copy has \
    them legibly.";
const SENTENCES: &str = "It compared the words of §1, §2 and §6 to §8, and of any text after them, with a fingerprint of \
    the copy from which the code was written.";
const NO_FINGERPRINT: &str = "There is no fingerprint for a policy file, so no sentence was compared.";
const NOT_CHECKED: &str = "It did not compare punctuation, example words, drawn letters or the chart of §4, and it \
    cannot tell whether our account is true to the words. A person must read each part beside our account of it.";

/// An [`Audit`] of a draft or of a policy file.
pub(super) struct Document<'a> {
    pub(super) policy: &'a Policy,
    pub(super) parts: &'a [DraftPart],
    pub(super) sha256: Option<&'a str>,
    pub(super) file_name: Option<String>,
    pub(super) agrees: bool,
    /// The disagreements come first.
    pub(super) findings: Vec<(&'a DraftPart, &'a Finding)>,
}

impl<'a> Document<'a> {
    pub(super) fn of(audit: &'a Audit<impl AsRef<Policy>>) -> Self {
        let mut findings = Vec::from_iter(audit.findings());
        findings.sort_by_key(|(_, finding)| (!finding.kind.is_a_disagreement(), finding.kind));
        Document {
            findings,
            policy: audit.language.as_ref(),
            parts: &audit.parts,
            sha256: audit.sha256.as_deref(),
            file_name: audit.file_name.as_deref().map(|name| Visible(name).to_string()),
            agrees: audit.agrees(),
        }
    }

    pub(super) fn title(&self) -> String {
        format!("Audit of the {} {}", self.policy.name(), if self.policy.is_draft() { "draft" } else { "table" })
    }

    pub(super) fn entries(&self) -> impl Iterator<Item = &'a Explanation> {
        self.parts.iter().flat_map(|part| &part.entries)
    }

    pub(super) fn outcome(&self) -> String {
        if self.sha256.is_none() {
            return "No copy of the draft was given, so nothing was compared. This is our side alone.".into();
        }
        let mut counts = BTreeMap::new();
        for (_, finding) in &self.findings {
            *counts.entry(finding.kind).or_insert(0) += 1;
        }
        let kinds = prose::all(counts.iter().map(|(kind, count)| format!("{count} {kind}")));
        let findings = if counts.is_empty() { "There are no findings.".into() } else { format!("Findings: {kinds}.") };
        if self.agrees {
            format!("The machine found no disagreement in what it could read and compare. {findings}")
        } else {
            format!("The copy is not the text that our table follows. {findings}")
        }
    }

    pub(super) fn what_was_checked(&self) -> String {
        let has_a_fingerprint = self.parts.iter().any(|part| part.wording.is_some());
        format!("{TABLES} {} {NOT_CHECKED}", if has_a_fingerprint { SENTENCES } else { NO_FINGERPRINT })
    }

    /// One for each rule that a rejection can cite, and that has no clause in the draft.
    pub(super) fn rules_from_outside(&self) -> Vec<Explanation> {
        // A ruleset is judged in place of a draft, and never with one.
        let is_from_outside = |rule: &&Rule| !rule.is_of_a_label() && !matches!(rule, Rule::Cctld | Rule::Ruleset);
        let mut rules = Vec::new();
        for rule in Rule::ALL.iter().filter(is_from_outside) {
            rules.extend(explain::explain(rule.name()).unwrap_or_default());
        }
        rules
    }
}

pub(super) fn name(part: &DraftPart) -> String {
    part.clause.as_ref().map_or(part.title.into(), ToString::to_string)
}

pub(super) fn compared(part: &DraftPart) -> String {
    match &part.compared[..] {
        [] => "Nothing in this part was compared by machine.".into(),
        compared => format!("Compared by machine: {}.", compared.join("; ")),
    }
}

pub(super) fn is_reworded(part: &DraftPart) -> bool {
    part.wording == Some(Wording::Reworded)
}

/// A line of the copy, safe to show.
pub(super) struct ShownLine {
    pub(super) number: usize,
    pub(super) pieces: Vec<Piece>,
    /// It is a page number or a header.
    pub(super) is_of_the_page: bool,
}

pub(super) struct Piece {
    pub(super) text: String,
    pub(super) is_new: bool,
}

/// The lines of a part that are not blank, with the words marked that our copy lacks.
pub(super) fn lines(part: &DraftPart) -> Vec<ShownLine> {
    let mut new_words = part.new_words.iter().peekable();
    let mut lines = Vec::new();
    for (number, line) in part.lines.clone().into_iter().flatten().zip(part.text.split('\n')) {
        if line.trim().is_empty() {
            continue;
        }
        let piece = |bytes: Range<usize>, is_new| Piece {
            text: Visible(&line[bytes].replace('\t', "    ").replace('\u{C}', "")).to_string(),
            is_new,
        };
        let (mut pieces, mut end) = (Vec::new(), 0);
        while let Some(word) = new_words.next_if(|word| word.line == number) {
            // `text` is public, so it may no longer be the text in which the word was found.
            if word.bytes.start >= end && line.get(word.bytes.clone()).is_some() {
                pieces.extend([piece(end..word.bytes.start, false), piece(word.bytes.clone(), true)]);
                end = word.bytes.end;
            }
        }
        pieces.push(piece(end..line.len(), false));
        let is_of_the_page = part.lines_of_the_pages.binary_search(&number).is_ok();
        lines.push(ShownLine { number, pieces, is_of_the_page });
    }
    lines
}
