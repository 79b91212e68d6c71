//! Letters that stand only in certain spellings, as Marathi's ऱ does in ऱ्य and ऱ्ह.

use crate::tree::Label;
use crate::violation::fault::{Breach, Fault};

/// Each of `letters` stands only as a part of one of `spellings`. None of the five drafts has this rule.
pub(super) fn only_in(label: &Label<'_>, letters: &[char], spellings: &[String], found: &mut Vec<Breach>) {
    for part in label.aksharas().iter().flat_map(|akshara| akshara.parts()) {
        if !letters.contains(&part.character) {
            continue;
        }
        let own = spellings.iter().filter(|spelling| spelling.contains(part.character));
        if !own.clone().any(|spelling| stands_in(spelling, label.as_str(), part.span.start, part.character)) {
            found.push(Fault::OnlyIn { letter: part.character, spellings: own.cloned().collect() }.at(part.span));
        }
    }
}

/// Whether the label has the whole spelling around the letter that it has at `at`.
fn stands_in(spelling: &str, label: &str, at: usize, letter: char) -> bool {
    let (before, rest) = label.split_at(at);
    spelling
        .match_indices(letter)
        .any(|(own, _)| before.ends_with(&spelling[..own]) && rest.starts_with(&spelling[own..]))
}
