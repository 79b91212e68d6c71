//! Tells the auditor where a part has other words than the copy from which the code was written.

use super::finding::{FindingKind, Findings, NewWord};
use super::fingerprint::Change;
use super::line::Line;
use super::words::Word;
use crate::text::prose;
use crate::text::unicode::Visible;

/// More than this many are not quoted in a message. The page marks them all.
const QUOTED_WORDS: usize = 25;

pub(super) fn report(changes: &[Change<'_>], lines: &[Line<'_>], found: &mut Findings) {
    for Change { after, new, missing } in changes {
        let place = match after {
            Some(word) => format!("After “{}”", up_to(word, lines)),
            None => "At the start".into(),
        };
        let lacking = prose::count(*missing, "word");
        let message = if new.is_empty() {
            format!("{place}, the copy lacks {lacking} that our copy has.")
        } else if *missing == 0 {
            format!("{place}, the copy adds “{}”.", quoted(new, lines))
        } else {
            format!("{place}, the copy has “{}” in place of {lacking} of our copy.", quoted(new, lines))
        };
        let line = new.first().copied().or(*after).map_or(lines[0].number, |word| word.line);
        found.add(FindingKind::Reworded, Some(line), message);
        found.new_words.extend(new.iter().map(|word| NewWord { line: word.line, bytes: word.bytes.clone() }));
    }
}

/// The word, with the two before it on its line.
fn up_to(word: &Word, lines: &[Line<'_>]) -> String {
    let start = Vec::from_iter(lines[word.line - lines[0].number].written[..word.bytes.end].split_whitespace());
    Visible(&start[start.len().saturating_sub(3)..].join(" ")).to_string()
}

/// The words as the copy writes them.
fn quoted(words: &[&Word], lines: &[Line<'_>]) -> String {
    let mut words = words.to_vec();
    words.dedup_by_key(|word| (word.line, word.bytes.start));
    let mut written = Vec::new();
    for word in words.iter().take(QUOTED_WORDS) {
        let line = lines[word.line - lines[0].number];
        written.push(Visible(&line.written[word.bytes.clone()]).to_string());
    }
    if words.len() > QUOTED_WORDS {
        written.push("…".into());
    }
    written.join(" ")
}
