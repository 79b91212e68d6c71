//! How many real words each difference decides.

use std::collections::{HashMap, HashSet};

use super::{Comparison, Subject, Which, WordTotals};
use crate::text::dns;

/// One way round of a difference in variants.
struct Replacement {
    difference: usize,
    from: String,
    to: String,
    is_shared: bool,
}

/// A word is one label. A whole name gives its labels beyond ASCII below the top level.
fn labels(entry: &str) -> impl Iterator<Item = String> {
    let entry = entry.strip_suffix('.').unwrap_or(entry);
    let below_the_top = entry.rsplit_once('.').map(|(below, _)| below);
    let labels = below_the_top.unwrap_or(entry).split('.');
    let labels = labels.map(|label| dns::to_unicode(label).unwrap_or_else(|_| dns::to_nfc(label).into_owned()));
    labels.filter(move |label| below_the_top.is_none() || !label.is_ascii())
}

impl Comparison<'_> {
    /// Counts the words of a list that each difference decides, and puts the largest first. The counts
    /// of any earlier list are dropped.
    ///
    /// A word that only one side accepts counts once, for the first rule that it breaks. A word that both
    /// accept counts for each mapping that gives it a variant on one side alone.
    pub fn count_words(&mut self, words: impl IntoIterator<Item = impl AsRef<str>>) {
        let mut replacements: HashMap<Option<char>, Vec<Replacement>> = HashMap::new();
        for (place, difference) in self.differences.iter_mut().enumerate() {
            (difference.words, difference.word) = (Some(0), None);
            let Subject::Variant { source, target, is_shared } = &difference.subject else { continue };
            for (from, to) in [(source, target), (target, source)] {
                let replacement =
                    Replacement { difference: place, from: from.clone(), to: to.clone(), is_shared: *is_shared };
                replacements.entry(from.chars().next()).or_default().push(replacement);
            }
        }
        let (mut totals, mut seen) = (WordTotals::default(), HashSet::new());
        for entry in words {
            for word in labels(entry.as_ref()).filter(|word| seen.insert(word.clone())) {
                match self.sides.map(|side| side.is_valid(&word)) {
                    [true, true] => totals.both += 1,
                    [true, false] => totals.only_a += 1,
                    [false, true] => totals.only_b += 1,
                    [false, false] => totals.neither += 1,
                }
                self.count_verdict(&word);
                self.count_variants(&word, &replacements);
            }
        }
        self.words = Some(totals);
        self.sort();
    }

    fn count_verdict(&mut self, word: &str) {
        for only_in in [Which::A, Which::B] {
            if let Some(&first) = self.note_verdict(only_in, word).first() {
                let example = self.differences[first].word.is_none().then(|| self.verdict_example(word));
                let difference = &mut self.differences[first];
                *difference.words.get_or_insert(0) += 1;
                difference.word = difference.word.take().or(example);
            }
        }
    }

    fn count_variants(&mut self, word: &str, replacements: &HashMap<Option<char>, Vec<Replacement>>) {
        let places = word.char_indices().map(|(at, c)| (at, Some(c)));
        let gaps = word.char_indices().map(|(at, _)| at).chain([word.len()]).map(|at| (at, None));
        let mut counted = Vec::new();
        for (at, first) in places.chain(gaps) {
            for Replacement { difference, from, to, is_shared } in replacements.get(&first).into_iter().flatten() {
                let Some(rest) = word[at..].strip_prefix(from).filter(|_| !counted.contains(difference)) else {
                    continue;
                };
                let variant = [&word[..at], to, rest].concat();
                let only_in = self.differences[*difference].only_in;
                let (own, other) = (self.side(only_in), self.side(only_in.other()));
                let is_decided = own.has_variant(word, &variant)
                    && other.is_valid(word)
                    && !other.has_variant(word, &variant)
                    && (!is_shared || other.is_valid(&variant));
                if !is_decided {
                    continue;
                }
                counted.push(*difference);
                if self.differences[*difference].word.is_none() {
                    self.differences[*difference].word = Some(self.pair_example(word.into(), variant, [from, to]));
                }
                *self.differences[*difference].words.get_or_insert(0) += 1;
            }
        }
    }
}
