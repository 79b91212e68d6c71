//! Cuts a copy at its headings and numbers. All drafts have the same headings in the same order.

use std::collections::BTreeSet;

use super::line::Line;
use crate::policy::Policy;
use crate::table::language::Language;
use crate::tools::explain::Explanation;

/// The heading of a section that holds clauses, and is none itself.
#[derive(PartialEq, Eq)]
pub(super) struct Opening {
    pub(super) number: &'static str,
    pub(super) title: &'static str,
}

pub(super) const OPENINGS: [Opening; 2] =
    [Opening { number: "1", title: "The heading of §1" }, Opening { number: "2", title: "The opening of §2" }];

/// Each string is a section as a clause has it, such as `1.4` or `2.7`.
#[derive(PartialEq, Eq)]
pub(super) enum Place {
    /// The cover, the record of changes and the table of contents.
    Before,
    Opening(&'static Opening),
    /// A section that every draft has.
    Section(String),
    /// A numbered rule or a numbered example.
    Item(String),
    Note(String),
    /// A section with other words in its heading.
    Unknown(String),
    After,
}

impl Place {
    pub(super) fn name(&self) -> &str {
        match self {
            Place::Before => "before",
            Place::Opening(opening) => opening.number,
            Place::Section(section) | Place::Item(section) | Place::Note(section) | Place::Unknown(section) => section,
            Place::After => "after",
        }
    }

    /// `2` for `2.7`.
    pub(super) fn top_section(&self) -> &str {
        self.name().split('.').next().unwrap_or_default()
    }
}

pub(super) struct Cut<'c> {
    pub(super) place: Place,
    /// There is at least one.
    pub(super) lines: &'c [Line<'c>],
    /// The number that the copy gives it, such as `5.a`.
    pub(super) number: Option<String>,
}

struct Heading<'p> {
    section: &'p str,
    /// It starts with one of these, after its number. Spaces do not count.
    words: &'static [&'static str],
}

fn headings(policy: &Policy) -> Vec<Heading<'_>> {
    let heading = |section, words| Heading { section, words };
    let mut headings = vec![
        heading("1", &["AUGMENTED"]),
        heading("1.1", &["Declaration"]),
        heading("1.2", &["ABNFOperators"]),
        heading("1.3", &["TheVowelSequence", "VowelSequence"]),
        heading("1.4", &["TheConsonantSequence", "ConsonantSequence"]),
        heading("1.5", &["Sequence"]),
        heading(&policy.table.grammar_section, &["ABNFApplied"]),
        heading("2", &["RESTRICTION"]),
        heading("3", &["EXAMPLES"]),
        heading("4", &["LANGUAGETABLE"]),
        heading("5", &["NOMENCLAT", "DESCRIPTIONTABLE"]),
        heading("6", &["VARIANTTABLE"]),
        heading("7", &["EXPERT"]),
        heading("8", &["PROPOSED"]),
    ];
    // Hindi and Sanskrit have no section on the sequence.
    headings.retain(|it| it.words != ["Sequence"] || policy.table.grammar_section != it.section);
    headings
}

/// A line, taken apart into the number at its start and the rest.
struct Numbered<'c> {
    /// Such as `2` or `1.4`. A number with no dot or bracket is a page's, or a row's.
    number: Option<&'c str>,
    /// The `a` of `5.a`, `5a.` or `5(a)`.
    letter: Option<char>,
    /// The number and the letter as the copy has them, without a final dot.
    written: &'c str,
    rest: &'c str,
}

impl<'c> Numbered<'c> {
    fn of(line: &Line<'c>) -> Self {
        let text = line.text.trim();
        let digits = text.strip_prefix('(').unwrap_or(text);
        let rest = digits.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
        let number = digits[..digits.len() - rest.len()].trim_end_matches('.');

        let tail = rest.split(char::is_whitespace).next().unwrap_or_default();
        let (letter, rest) = match Vec::from_iter(tail.trim_matches(['(', ')', '.']).chars())[..] {
            [letter @ 'a'..='z'] if !number.is_empty() => (Some(letter), &rest[tail.len()..]),
            _ => (None, rest.strip_prefix(')').unwrap_or(rest)),
        };
        let written = &text[..text.len() - rest.len()];
        // OCR litter such as "3)" has no sentence after it.
        let is_marked = written.contains('.') || (written.contains(')') && rest.split_whitespace().count() > 2);
        let is_a_number = is_marked && number.split('.').all(|it| matches!(it.len(), 1 | 2));
        Numbered { number: is_a_number.then_some(number), letter, written: written.trim_end_matches('.'), rest }
    }

    /// Whether the line is this heading. A main heading is in capitals, and counts even if OCR has lost its number or
    /// made a letter of it. A subheading needs its number, because its words could as well start a sentence.
    fn is(&self, heading: &Heading<'_>) -> bool {
        let rest =
            self.rest.split_once('.').filter(|(number, _)| number.len() == 1).map_or(self.rest, |(_, rest)| rest);
        let words = String::from_iter(rest.split_whitespace());
        let is_marked = !heading.section.contains('.') || self.number.is_some_and(|it| it.contains('.'));
        is_marked && heading.words.iter().any(|it| words.starts_with(it))
    }

    /// Whether it heads a section after `section`, whatever its words.
    fn follows(&self, section: &str) -> bool {
        let count = |is: fn(&char) -> bool| self.rest.chars().filter(is).count();
        let (capitals, small) = (count(char::is_ascii_uppercase), count(char::is_ascii_lowercase));
        let top = |number: &str| number.split('.').next().and_then(|it| it.parse::<u8>().ok());
        let is_in_capitals = capitals > small
            && self.rest.split_whitespace().any(|word| word.len() > 4 && word.chars().all(|c| c.is_ascii_uppercase()));
        match self.number {
            Some(number) if number.contains('.') => {
                top(number) == top(section) && section != "2" && capitals + small > 3
            }
            // §1 and §2 have numbered items, which are sentences.
            Some(number) => top(number) > top(section) && (is_in_capitals || (top(section) > Some(2) && small > 3)),
            None => false,
        }
    }
}

struct Start {
    at: usize,
    place: Place,
    number: Option<String>,
}

pub(super) fn is_a_heading(policy: &Policy, line: &Line<'_>) -> bool {
    headings(policy).iter().any(|heading| Numbered::of(line).is(heading))
}

pub(super) fn cut<'c>(policy: &Policy, lines: &'c [Line<'c>], entries: &[Explanation]) -> Vec<Cut<'c>> {
    let headings = headings(policy);
    let body = body(&headings[0], lines);
    // The headings that may still come, and the section that we are in.
    let mut ahead = &headings[..];
    let mut section = "";
    let mut starts = vec![Start { at: 0, place: Place::Before, number: None }];
    for at in body.clone() {
        let line = Numbered::of(&lines[at]);
        let note = format!("{section}.note");
        let has_items = section == "2" || section == policy.table.grammar_section;
        let place = if let Some(found) = ahead.iter().position(|heading| line.is(heading)) {
            section = ahead[found].section;
            ahead = &ahead[found + 1..];
            let opening = OPENINGS.iter().find(|opening| opening.number == section);
            opening.map_or(Place::Section(section.into()), Place::Opening)
        } else if let Some(number) = line.number
            && line.follows(section)
        {
            Place::Unknown(number.into())
        } else if let Some(number) = line.number
            && has_items
        {
            let letter = line.letter.map(|letter| format!(".{letter}")).unwrap_or_default();
            Place::Item(format!("{section}.{number}{letter}"))
        } else if line.rest.trim_start_matches("Additional").trim_start().starts_with("Note")
            && (section == "2" || entries.iter().any(|entry| entry.clause.section() == note))
        {
            Place::Note(note)
        } else {
            continue;
        };
        starts.push(Start { at, place, number: line.number.map(|_| line.written.into()) });
    }
    starts.push(Start { at: body.end, place: Place::After, number: None });
    let ends = Vec::from_iter(starts.iter().skip(1).map(|next| next.at).chain([lines.len()]));
    let mut cuts = Vec::new();
    for (Start { at, place, number }, end) in starts.into_iter().zip(ends) {
        if at < end {
            cuts.push(Cut { place, lines: &lines[at..end], number });
        }
    }
    cuts
}

/// A table of contents repeats the headings, before the sections or after them. So the sections are the longest
/// stretch between two headings of §1.
fn body(first: &Heading<'_>, lines: &[Line<'_>]) -> std::ops::Range<usize> {
    let firsts = (0..lines.len()).filter(|&at| Numbered::of(&lines[at]).is(first));
    let ends = Vec::from_iter([0].into_iter().chain(firsts).chain([lines.len()]));
    ends.windows(2).map(|it| it[0]..it[1]).max_by_key(ExactSizeIterator::len).unwrap_or_default()
}

/// The languages that the headings name.
pub(super) fn languages_named(cuts: &[Cut<'_>]) -> Vec<Language> {
    let headings = cuts.iter().filter(|cut| matches!(cut.place, Place::Section(_)));
    let words = headings.flat_map(|cut| cut.lines[0].text.split(|c: char| !c.is_ascii_alphabetic()));
    Vec::from_iter(BTreeSet::from_iter(words.filter(|word| word.len() > 3).filter_map(|word| word.parse().ok())))
}
