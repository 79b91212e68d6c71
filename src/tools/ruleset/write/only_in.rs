//! The rule `only-in` as a pattern that a label matches if it breaks the rule.
//!
//! The format has no "not", so each way to miss is spelt out. For ऱ in ऱ्य and ऱ्ह there are four: ऱ at the end, ऱ before
//! anything but a halant, ऱ् at the end, and ऱ् before anything but य and ह. The text before a letter is treated alike.

use std::collections::BTreeSet;

use super::xml::{Element, *};
use crate::policy::Policy;

/// What one spelling needs on each side of a letter.
struct Context<'s> {
    before: &'s str,
    after: &'s str,
}

/// `None` if no label can break the rule.
pub(super) fn breach(policy: &Policy, letters: &[char], spellings: &[String]) -> Option<Element> {
    let mut ways = Vec::new();
    for &letter in letters {
        let mut contexts = Vec::new();
        for spelling in spellings {
            for (at, _) in spelling.match_indices(letter) {
                contexts.push(Context { before: &spelling[..at], after: &spelling[at + letter.len_utf8()..] });
            }
        }
        ways.extend(ways_to_miss(policy, letter, &contexts));
    }
    (!ways.is_empty()).then(|| rule([choice(ways)]))
}

fn ways_to_miss(policy: &Policy, letter: char, contexts: &[Context<'_>]) -> Vec<Element> {
    let mut ways = Vec::new();
    // The label agrees with some spelling for just this far before the letter, and for just this far after it.
    for before in BTreeSet::from_iter(contexts.iter().flat_map(|context| ends_of(context.before))) {
        // What may follow the letter, in the spellings whose start is all there.
        let wanted = Vec::from_iter(contexts.iter().filter(|it| before.ends_with(it.before)).map(|it| it.after));
        let earlier = contexts.iter().filter_map(|context| context.before.strip_suffix(before)?.chars().next_back());
        let openings = stops(policy, earlier.collect(), start());

        for after in BTreeSet::from_iter(wanted.iter().flat_map(|it| starts_of(it)).chain([""])) {
            if wanted.iter().any(|it| after.starts_with(it)) {
                continue;
            }
            let later = wanted.iter().filter_map(|it| it.strip_prefix(after)?.chars().next());
            for closing in stops(policy, later.collect(), end()) {
                for opening in &openings {
                    let middle = literal(format!("{before}{letter}{after}"));
                    ways.push(rule(opening.iter().cloned().chain([middle]).chain(closing.clone())));
                }
            }
        }
    }
    ways
}

/// A spelling would go on with one of `further`. This gives what can stand there instead: the `edge` of the label, or any
/// other character. If `further` is empty, anything may stand there, which is written as `None`.
fn stops(policy: &Policy, further: BTreeSet<char>, edge: Element) -> Vec<Option<Element>> {
    if further.is_empty() {
        return vec![None];
    }
    let repertoire = policy.table.repertoire();
    vec![Some(edge), set(repertoire.filter(|character| !further.contains(character)))]
}

/// With the empty text and the whole.
fn ends_of(text: &str) -> impl Iterator<Item = &str> {
    text.char_indices().map(|(at, _)| &text[at..]).chain([""])
}

/// With the empty text, and without the whole.
fn starts_of(text: &str) -> impl Iterator<Item = &str> {
    text.char_indices().map(|(at, _)| &text[..at])
}
