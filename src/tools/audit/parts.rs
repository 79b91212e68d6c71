//! Makes a part of each cut, and sends it to the comparisons that fit its section.

use std::collections::BTreeSet;

use super::cutting::{self, Cut, Place};
use super::finding::{Finding, FindingKind, Findings};
use super::fingerprint::Fingerprint;
use super::line::{self, Line};
use super::part::{DraftPart, Wording};
use super::words::{self, Content, Word};
use super::{cctld, characters, productions, rewording, rules, variant_rows, version};
use crate::policy::Policy;
use crate::table::basis::Basis;
use crate::table::clause::Clause;
use crate::text::prose;
use crate::tools::explain::{self, Explanation};

/// A copy that has been cut.
pub(super) struct CutCopy<'c> {
    policy: &'c Policy,
    /// Our account of each clause.
    entries: Vec<Explanation>,
    pub(super) cuts: Vec<Cut<'c>>,
    of_the_pages: BTreeSet<usize>,
}

impl<'c> CutCopy<'c> {
    pub(super) fn new(policy: &'c Policy, lines: &'c [Line<'c>]) -> Self {
        let entries = explain::every_clause(policy);
        let cuts = cutting::cut(policy, lines, &entries);
        let sections = cuts.chunk_by(|one, next| one.place.top_section() == next.place.top_section());
        let sections = Vec::from_iter(sections.map(|cuts| cuts.iter().flat_map(|cut| cut.lines).copied().collect()));
        CutCopy { policy, entries, of_the_pages: line::of_the_pages(&sections), cuts }
    }

    /// The fingerprint file for this copy.
    pub(super) fn fingerprints(&self) -> String {
        let mut file = String::new();
        for cut in &self.cuts {
            file += &format!("{} {}\n", cut.place.name(), Fingerprint::of(&self.text_of(cut), &self.words_of(cut)));
        }
        file
    }

    /// The copy's parts, and then those that it lacks. `fingerprints` is the file for our own copy, if there is one.
    pub(super) fn parts(&self, fingerprints: Option<&str>) -> Vec<DraftPart> {
        let mut ours = self.entries.clone();
        let mut parts = Vec::new();
        for cut in &self.cuts {
            parts.push(self.part(cut, &mut ours, fingerprints));
        }
        for opening in &cutting::OPENINGS {
            if !self.cuts.iter().any(|cut| cut.place == Place::Opening(opening)) {
                parts.push(lacking(self.policy.cite(opening.number), opening.title, Vec::new()));
            }
        }
        for entry in ours {
            match holder(&entry.clause, &parts) {
                Some(place) => parts[place].entries.push(entry),
                None => parts.push(lacking(entry.clause.clone(), entry.title, vec![entry])),
            }
        }
        parts
    }

    /// It takes its entries out of `ours`, so a second part with the same number finds none.
    fn part(&self, cut: &Cut<'_>, ours: &mut Vec<Explanation>, fingerprints: Option<&str>) -> DraftPart {
        let first = cut.lines[0].number;
        let mut found = Findings::default();
        let mut part = self.with_its_entries(cut, ours, &mut found);
        // The only finding so far can be that we have no entry, and then there is nothing to compare with.
        if found.list.is_empty() {
            self.compare(cut, &mut found);
            if let Some(file) = fingerprints {
                let ours = Fingerprint::in_file(file, cut.place.name());
                part.wording = self.compare_wording(cut, &ours, &mut found);
                if Fingerprint::of(&self.text_of(cut), &[]).text != ours.text {
                    for entry in &mut part.entries {
                        leave_out_our_damage(entry);
                    }
                }
            }
        }
        DraftPart {
            lines: Some(first..=first + cut.lines.len() - 1),
            text: prose::joined(cut.lines.iter().map(|line| line.written), "\n"),
            lines_of_the_pages: self.of_the_pages.range(first..first + cut.lines.len()).copied().collect(),
            compared: found.compared,
            findings: found.list,
            new_words: found.new_words,
            ..part
        }
    }

    fn with_its_entries(&self, cut: &Cut<'_>, ours: &mut Vec<Explanation>, found: &mut Findings) -> DraftPart {
        let first = cut.lines[0].number;
        let clause = |section: &str| Some(Clause::new(self.policy.tag().to_string(), section.to_string()));
        match &cut.place {
            Place::Before => DraftPart::new(None, "The text before §1", Vec::new()),
            Place::After => DraftPart::new(None, "The text after the last section", Vec::new()),
            Place::Opening(opening) => DraftPart::new(None, opening.title, Vec::new()),
            Place::Unknown(section) => {
                found.no_entry(first, format!("We have no entry for the copy's section {section}."));
                DraftPart::new(clause(section), "A section with no entry", Vec::new())
            }
            Place::Section(section) | Place::Item(section) | Place::Note(section) => {
                let entries = Vec::from_iter(ours.extract_if(.., |entry| entry.clause.section() == section));
                if let Some(entry) = entries.first() {
                    return DraftPart::new(Some(entry.clause.clone()), entry.title, entries);
                }
                // A policy file states rules and tables. It has no place for a note, or for the examples of §3.
                if !self.policy.is_draft() && !matches!(cut.place, Place::Item(_)) {
                    return DraftPart::new(None, "A part that a policy file does not state", Vec::new());
                }
                match &cut.number {
                    Some(number) => found.no_entry(first, format!("We have no entry for the copy's item {number}.")),
                    None => found.no_entry(first, "We have no entry for this note.".into()),
                }
                DraftPart::new(clause(section), "A part with no entry", Vec::new())
            }
        }
    }

    /// Compares all that the part has, apart from its sentences.
    fn compare(&self, cut: &Cut<'_>, found: &mut Findings) {
        let (policy, lines) = (self.policy, &self.text_of(cut));
        match &cut.place {
            Place::Before => version::compare(policy, lines, found),
            Place::Item(section) => rules::compare(policy, section, lines, found),
            Place::Section(section) => match section.as_str() {
                "1.3" => productions::vowel_sequence(policy, lines, found),
                "1.4" => productions::consonant_sequence(policy, lines, found),
                section if section == policy.table.grammar_section => productions::final_ones(policy, lines, found),
                "5" => characters::compare(policy, lines, found),
                "6" => variant_rows::compare(policy, lines, found),
                "8" => cctld::compare(policy, lines, found),
                _ => {}
            },
            Place::After | Place::Opening(_) | Place::Note(_) | Place::Unknown(_) => {}
        }
        if let (Place::Section(_) | Place::Opening(_), Some(number)) = (&cut.place, &cut.number)
            && number != cut.place.name()
        {
            let message = format!("The copy gives this section another number than we do: {number}.");
            found.differs(Some(cut.lines[0].number), message);
        }
    }

    fn compare_wording(&self, cut: &Cut<'_>, ours: &Fingerprint, found: &mut Findings) -> Option<Wording> {
        let content = content_of(&cut.place)?;
        let words = self.words_of(cut);
        let changes = ours.changes(&words);
        rewording::report(&changes, cut.lines, found);
        if content == Content::Table {
            found.compared.push("whether a line has a word of a rule, such as “shall”");
        } else {
            found.compared.push("the words of the sentences");
        }
        if !changes.is_empty() {
            Some(Wording::Reworded)
        } else if content == Content::Table {
            None
        } else {
            Some(Wording::Same)
        }
    }

    /// Without blank lines, page numbers and headers.
    fn text_of(&self, cut: &Cut<'c>) -> Vec<Line<'c>> {
        cut.lines.iter().filter(|line| !self.of_the_pages.contains(&line.number)).copied().collect()
    }

    fn words_of(&self, cut: &Cut<'_>) -> Vec<Word> {
        let Some(content) = content_of(&cut.place) else { return Vec::new() };
        let mut lines = cut.lines.to_vec();
        if cut.place == Place::After {
            // A converter may write the PDF's bookmarks there, which repeat the headings.
            lines.retain(|line| !cutting::is_a_heading(self.policy, line));
        }
        words::of(&lines, content, &self.of_the_pages)
    }
}

/// The words before §1 are not compared, because three of our copies start at §1.
fn content_of(place: &Place) -> Option<Content> {
    if *place == Place::Before {
        return None;
    }
    match place.name() {
        "1.1" => Some(Content::Declarations),
        "3" | "4" | "5" => Some(Content::Table),
        _ => Some(Content::Sentences),
    }
}

/// Drops the sentences about damage in our copy. They would only confuse an auditor whose copy differs there.
fn leave_out_our_damage(entry: &mut Explanation) {
    entry.claims.retain(|claim| claim.basis != Basis::Copy);
    entry.summary = prose::joined(entry.claims.iter().map(|claim| &claim.text), " ");
}

fn lacking(clause: Clause, title: &'static str, entries: Vec<Explanation>) -> DraftPart {
    let message = format!("We have {clause}, and the copy has no such heading or number.");
    let findings = vec![Finding { kind: FindingKind::NotFound, message, line: None }];
    DraftPart { findings, ..DraftPart::new(Some(clause), title, entries) }
}

/// Where an entry goes that has no heading or number of its own: a record of changes, or an item of §1.4.
fn holder(clause: &Clause, parts: &[DraftPart]) -> Option<usize> {
    match clause.section() {
        change if change.starts_with("change.") => Some(0),
        "1.4.3a" => parts.iter().position(|part| part.clause.as_ref().is_some_and(|it| it.section() == "1.4")),
        _ => None,
    }
}
