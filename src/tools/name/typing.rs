//! Whether more typing can make a whole name valid.
//!
//! More labels can always follow. They can put a name under another top-level domain, or under a registry's parent. So
//! a name is dead only if one of its labels is, or if it is too long.

use std::collections::BTreeSet;

use unicode_normalization::UnicodeNormalization;

use super::checker::Checker;
use super::labels::is_a_host_label;
use super::typed::{self, Typed};
use crate::policy::Policy;
use crate::policy::prefix::Prefix;
use crate::table::class::Class;
use crate::text::dns::{self, MAX_INPUT_BYTES, MAX_LABEL_OCTETS, MAX_NAME_OCTETS};
use crate::text::unicode;

pub(super) fn prefix(checker: &Checker<'_>, text: &str) -> Prefix {
    if checker.check(text).is_valid() {
        if text.ends_with(typed::is_a_dot) { Prefix::Unfinished } else { Prefix::Valid }
    } else if can_go_on(checker, text, &languages_to_try(checker)) {
        Prefix::Unfinished
    } else {
        Prefix::Dead
    }
}

pub(super) fn next_characters(checker: &Checker<'_>, text: &str) -> Vec<char> {
    let mut languages = languages_to_try(checker);
    if !can_go_on(checker, text, &languages) {
        return Vec::new();
    }
    let mut candidates = BTreeSet::from_iter(('a'..='z').chain('A'..='Z').chain('0'..='9').chain(['-', '.']));
    for language in &languages {
        candidates.extend(characters_of(language.policy));
    }
    for policy in &checker.known {
        candidates.extend(policy.cctld().unwrap_or_default().chars());
    }
    // A language that has given up on the text need not be asked about each character.
    languages.retain(|language| can_go_on(checker, text, std::slice::from_ref(language)));
    candidates.into_iter().filter(|character| can_go_on(checker, &format!("{text}{character}"), &languages)).collect()
}

fn languages_to_try<'p>(checker: &Checker<'p>) -> Vec<TriedLanguage<'p>> {
    checker.policies().iter().map(|policy| TriedLanguage { policy, late_marks: late_marks(policy) }).collect()
}

/// Whether the text is valid, or more characters may make it so.
fn can_go_on(checker: &Checker<'_>, text: &str, languages: &[TriedLanguage<'_>]) -> bool {
    if text.len() > MAX_INPUT_BYTES || checker.unknown_language.is_some() {
        return false;
    }
    let Typed { text: name, normalized } = Typed::new(text);
    if (checker.strict && normalized) || is_too_long(&name) {
        return false;
    }
    if checker.ruleset().is_some() {
        return true;
    }
    // The start of one A-label can be the whole of another, so the last label is not decoded yet.
    let last = dns::to_nfc(text.rsplit(typed::is_a_dot).next().unwrap_or_default());
    let finished = Vec::from_iter(name.split('.').rev().skip(1));
    if starts_a_cctld(checker, &last, &finished, languages) {
        return true;
    }
    let mut admitting = languages.iter().filter(|language| finished.iter().all(|label| language.admits(label)));
    admitting.any(|language| starts_an_ascii_label(&last) || language.can_finish(&last))
}

/// Whether the last label can become a ccTLD of another language, as in `पता.ਭਾ`. That matters only for a language
/// that is not kept to its own ccTLD. `finished` has the earlier labels, the nearest first.
fn starts_a_cctld(checker: &Checker<'_>, last: &str, finished: &[&str], languages: &[TriedLanguage<'_>]) -> bool {
    // Only the root's dot can follow the ccTLD.
    let (last, below) = match finished {
        [cctld, below @ ..] if last.is_empty() => (*cctld, below),
        _ => (last, finished),
    };
    let is_its_start = |policy: &&Policy| policy.cctld().is_some_and(|cctld| cctld.starts_with(last));
    let mut free = languages.iter().filter(|language| !language.policy.table.keeps_to_cctld);
    checker.known.iter().any(is_its_start) && free.any(|language| below.iter().all(|label| language.admits(label)))
}

/// One of the checker's policies.
struct TriedLanguage<'p> {
    policy: &'p Policy,
    /// Marks that can revive a dead text. NFC moves a nukta before a halant that was typed first, and joins some marks
    /// to the letter before them.
    late_marks: BTreeSet<String>,
}

impl TriedLanguage<'_> {
    /// Whether the label can stand in a name, with more labels after it.
    fn admits(&self, label: &str) -> bool {
        is_a_host_label(label) || self.policy.is_valid(label)
    }

    fn can_finish(&self, label: &str) -> bool {
        let with_a_late_mark = |marks: &String| {
            let longer = format!("{label}{marks}");
            let normalized = dns::to_nfc(&longer);
            !normalized.starts_with(label) && self.policy.prefix(&normalized) != Prefix::Dead
        };
        self.policy.prefix(label) != Prefix::Dead || self.late_marks.iter().any(with_a_late_mark)
    }
}

/// The nukta, and the later pieces of each letter that NFD takes apart.
fn late_marks(policy: &Policy) -> BTreeSet<String> {
    let mut marks = BTreeSet::from_iter(policy.members(Class::Nukta).map(String::from));
    for letter in policy.table.repertoire() {
        let pieces = Vec::from_iter(letter.nfd());
        for start in 1..pieces.len() {
            marks.insert(String::from_iter(&pieces[start..]));
        }
    }
    marks
}

/// The characters of its table, and those that NFC turns into them.
fn characters_of(policy: &Policy) -> Vec<char> {
    let mut characters = Vec::from_iter(policy.table.repertoire());
    let pieces = Vec::from_iter(characters.iter().flat_map(|character| character.nfd()));
    characters.extend(pieces);
    for character in unicode::block_of(policy.table.lookup.first_consonant) {
        if character.nfd().all(|piece| policy.class_of(piece).is_some()) {
            characters.push(character);
        }
    }
    characters
}

/// Whether it can become a host label or an A-label.
fn starts_an_ascii_label(start: &str) -> bool {
    let may_be_an_a_label = dns::has_prefix(start) && typed::is_ldh(start) && start.len() <= MAX_LABEL_OCTETS;
    may_be_an_a_label || is_a_host_label(start) || is_a_host_label(&format!("{start}a"))
}

/// A later character can make the last A-label shorter, and we allow for two octets of that, as for one label.
fn is_too_long(name: &str) -> bool {
    let name = name.strip_suffix('.').unwrap_or(name);
    // Three labels that each fit cannot be too long together.
    if name.matches('.').count() < 3 {
        return false;
    }
    let octets = name.split('.').map(|label| dns::octets(label).unwrap_or(label.len()) + ".".len()).sum::<usize>() - 1;
    let may_shrink = name.rsplit('.').next().is_some_and(|last| !last.is_ascii());
    octets > MAX_NAME_OCTETS + if may_shrink { 2 } else { 0 }
}
