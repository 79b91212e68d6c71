//! The highest version in the record of changes.

use std::fmt;

use super::finding::Findings;
use super::line::Line;
use crate::policy::Policy;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Version {
    major: u8,
    minor: u8,
}

impl Version {
    fn of(word: &str) -> Option<Self> {
        let (major, minor) = word.trim_end_matches(['.', ',']).split_once('.')?;
        Some(Version { major: major.parse().ok()?, minor: minor.parse().ok()? })
    }
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{}", self.major, self.minor)
    }
}

/// `lines` are those before §1.
pub(super) fn compare(policy: &Policy, lines: &[Line<'_>], found: &mut Findings) {
    let edition = policy.edition().unwrap_or_default().split_whitespace();
    let after_the_word = edition.skip_while(|word| !word.eq_ignore_ascii_case("version")).nth(1);
    let ours = after_the_word.and_then(Version::of);
    match (highest(lines), ours) {
        (None, None) => return,
        (None, Some(ours)) => {
            found.unreadable(None, format!("The copy shows no record of changes. Our table follows version {ours}."));
        }
        (Some((theirs, line)), None) => {
            let message = format!("The copy is version {theirs}. We do not know which version our table follows.");
            found.explained(line, message);
        }
        (Some((theirs, line)), Some(ours)) if theirs != ours => {
            found.differs(Some(line), format!("The copy is version {theirs}, and our table follows version {ours}."));
        }
        (Some(_), Some(_)) => {}
    }
    found.compared.push("the highest version in the record of changes");
}

/// The highest version, and its line. Only the start of a row counts, because the record's last column has the versions
/// of another document.
fn highest(lines: &[Line<'_>]) -> Option<(Version, usize)> {
    let has = |line: &Line<'_>, words: &str| line.text.to_lowercase().contains(words);
    let from_the_heading = lines.iter().skip_while(|line| !has(line, "record of changes"));
    let record = Vec::from_iter(from_the_heading.take_while(|line| !has(line, "contents") && !has(line, "augmented")));
    let mut highest = None;
    for (place, line) in record.iter().enumerate() {
        let mut words = line.text.split_whitespace();
        let Some(version) = words.next().and_then(Version::of) else { continue };
        // Where each cell has a line of its own, the date comes next.
        let is_before_a_date = record.get(place + 1).is_some_and(|next| is_a_date(next.text.trim()));
        if words.next().is_some() || is_before_a_date {
            highest = highest.max(Some((version, line.number)));
        }
    }
    highest
}

fn is_a_date(text: &str) -> bool {
    text.starts_with(char::is_numeric)
        && text.len() > 5
        && text.split_whitespace().next().and_then(Version::of).is_none()
}
