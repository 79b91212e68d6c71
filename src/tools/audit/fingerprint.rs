//! Hashes that tell whether a copy has the words of ours. The drafts' sentences themselves are not in this project.
//!
//! A fingerprint file has a line for each part: its name, a hash of its whole text, and then a hash of each run of
//! three words that [count](super::words). `examples/fingerprint.rs` writes one.

use std::collections::BTreeSet;
use std::fmt;

use sha2::{Digest, Sha256};

use super::line::Line;
use super::words::Word;
use crate::table::language::Language;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Fingerprint {
    /// The hash of all characters but the spaces. It is equal only for a text with the same OCR damage.
    pub(super) text: u32,
    /// The hash of each run of three words. Two empty words are put before the first and after the last, so run `n`
    /// ends with word `n`.
    runs: Vec<u32>,
}

/// A place where the copy has other words than ours.
#[derive(Debug)]
pub(super) struct Change<'w> {
    /// The last word before it that is the same.
    pub(super) after: Option<&'w Word>,
    pub(super) new: Vec<&'w Word>,
    /// How many words of ours the copy lacks here.
    pub(super) missing: usize,
}

pub(super) fn file_of(language: Language) -> &'static str {
    match language {
        Language::Hindi => include_str!("fingerprints/hi.txt"),
        Language::Sanskrit => include_str!("fingerprints/sa.txt"),
        Language::Maithili => include_str!("fingerprints/mai.txt"),
        Language::Gujarati => include_str!("fingerprints/gu.txt"),
        Language::Punjabi => include_str!("fingerprints/pa.txt"),
    }
}

fn hash(words: &[&str]) -> u32 {
    let digest = Sha256::digest(words.join(" "));
    u32::from_be_bytes([digest[0], digest[1], digest[2], digest[3]])
}

/// The words that count, and then two empty ones.
fn counted(words: &[Word]) -> Vec<&str> {
    words.iter().filter(|word| word.counts).map(|word| &*word.text).chain(["", ""]).collect()
}

impl Fingerprint {
    pub(super) fn of(lines: &[Line<'_>], words: &[Word]) -> Self {
        let text = String::from_iter(lines.iter().flat_map(|line| line.text.split_whitespace()));
        let padded = [vec!["", ""], counted(words)].concat();
        Fingerprint { text: hash(&[&text]), runs: padded.windows(3).map(hash).collect() }
    }

    /// A part that the file lacks has no words.
    pub(super) fn in_file(file: &str, part: &str) -> Self {
        let Some(hashes) = file.lines().find_map(|line| line.strip_prefix(part)?.strip_prefix(' ')) else {
            return Fingerprint::of(&[], &[]);
        };
        let mut hashes = hashes.split(' ').filter_map(|hash| u32::from_str_radix(hash, 16).ok());
        Fingerprint { text: hashes.next().unwrap_or_default(), runs: hashes.collect() }
    }

    /// Walks through the copy's words and ours together. We have only hashes of ours. But if the last two words were the
    /// same in both, the hash of those and the copy's next word shows whether that one is the same too.
    pub(super) fn changes<'w>(&self, words: &'w [Word]) -> Vec<Change<'w>> {
        let length = self.runs.len().saturating_sub(2);
        let mut changes = Vec::new();
        // How many words of ours are behind us, and the last two of them.
        let mut done = 0;
        let mut before = ["", ""];
        // The copy's words that are still to come.
        let mut ahead = words;
        let mut after = None;
        while done < length || ahead.iter().any(|word| word.counts) {
            let is_next = |word: &Word| done < length && hash(&[before[0], before[1], &word.text]) == self.runs[done];
            if let Some(place) = place_of_the_next(ahead, is_next) {
                before = [before[1], &ahead[place].text];
                after = Some(&ahead[place]);
                done += 1;
                ahead = &ahead[place + 1..];
                continue;
            }
            let places = Vec::from_iter((0..ahead.len()).filter(|&place| ahead[place].counts));
            let counted = counted(ahead);
            let meeting = self.meeting(&counted, done);
            let Meeting { new, missing } = meeting.unwrap_or(Meeting { new: places.len(), missing: length - done });
            changes.push(Change { after, new: with_their_neighbours(ahead, &places[..new]), missing });
            // The three words at which the two texts meet again are the same, so go on after the second.
            let Some(&second) = places.get(new + 1) else { break };
            before = [counted[new], counted[new + 1]];
            after = Some(&ahead[second]);
            done += missing + 2;
            ahead = &ahead[second + 1..];
        }
        changes
    }

    /// The nearest run of three words that the copy shares with what is left of ours.
    fn meeting(&self, counted: &[&str], done: usize) -> Option<Meeting> {
        let left = self.runs.get(done + 2..)?;
        let mut nearest = None::<Meeting>;
        for (new, run) in counted.windows(3).enumerate() {
            let distance = nearest.map_or(usize::MAX, |it| it.new + it.missing);
            if new >= distance {
                break;
            }
            let run = hash(run);
            if let Some(missing) = left.iter().position(|&ours| ours == run)
                && new + missing < distance
            {
                nearest = Some(Meeting { new, missing });
            }
        }
        nearest
    }
}

/// How many words each text has before the two meet again.
#[derive(Clone, Copy)]
struct Meeting {
    new: usize,
    missing: usize,
}

/// The words at these places, and those between them on the same lines, so that they read as a sentence.
fn with_their_neighbours<'w>(words: &'w [Word], places: &[usize]) -> Vec<&'w Word> {
    let (Some(&first), Some(&last)) = (places.first(), places.last()) else { return Vec::new() };
    let lines = BTreeSet::from_iter(places.iter().map(|&place| words[place].line));
    words[first..=last].iter().filter(|word| lines.contains(&word.line)).collect()
}

/// Where the copy has our next word. It should be the copy's next word that counts. But a line break can leave it alone
/// on a line, where it looks like OCR litter and does not count. So the words before that one are tried too.
fn place_of_the_next(ahead: &[Word], is_next: impl Fn(&Word) -> bool) -> Option<usize> {
    let first_that_counts = ahead.iter().position(|word| word.counts);
    if let Some(place) = first_that_counts.filter(|&place| is_next(&ahead[place])) {
        return Some(place);
    }
    // A single letter is taken only at the start of a line, because every formula and row of examples has some.
    let starts_a_line = |place: usize| match ahead[..place].last() {
        Some(before) => before.line != ahead[place].line || before.text.parse::<u8>().is_ok(),
        None => true,
    };
    let mut places = 0..first_that_counts.unwrap_or(ahead.len());
    places.find(|&place| is_next(&ahead[place]) && (ahead[place].text.len() > 1 || starts_a_line(place)))
}

impl fmt::Display for Fingerprint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:08x}", self.text)?;
        for run in &self.runs {
            write!(f, " {run:08x}")?;
        }
        Ok(())
    }
}
