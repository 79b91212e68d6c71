//! Counts the real words on which the sides differ in each way. We say that the difference *decides* such a word.

use std::collections::{HashMap, HashSet};

use super::difference::{Difference, Kind, Subject, WordTotals};
use super::findings::Comparison;
use super::side;
use crate::text::dns;

/// The mapping of a difference in variants, in one of its two directions.
struct Replacement {
    /// The place of the difference.
    difference: usize,
    from: String,
    to: String,
}

/// By the first code point of what they replace. An insertion replaces nothing, and is under `None`.
type Replacements = HashMap<Option<char>, Vec<Replacement>>;

/// The words of one entry, as U-labels in NFC. Those of a whole name are its labels beyond ASCII, without the top level.
fn labels(entry: &str) -> Vec<String> {
    let u_label = |label: &str| dns::to_unicode(label).unwrap_or_else(|_| dns::to_nfc(label).into_owned());
    let entry = entry.strip_suffix('.').unwrap_or(entry);
    match entry.rsplit_once('.') {
        Some((below_the_top, _)) => below_the_top.split('.').map(u_label).filter(|label| !label.is_ascii()).collect(),
        None => vec![u_label(entry)],
    }
}

impl Comparison<'_> {
    /// Counts the words of a list that each difference decides, and puts the largest first. The counts
    /// of any earlier list are dropped.
    ///
    /// A word that only one side accepts counts once, for the first rule that it breaks. A word that both
    /// accept counts for each mapping that gives it a variant on one side alone, or with another disposition. Only one
    /// replacement is tried at a time.
    pub fn count_words(&mut self, words: impl IntoIterator<Item = impl AsRef<str>>) {
        let mut replacements = Replacements::new();
        for (place, difference) in self.differences.iter_mut().enumerate() {
            difference.words = Some(0);
            difference.word = None;
            let Some([source, target]) = difference.mapping() else { continue };
            for (from, to) in [(source, target), (target, source)] {
                let replacement = Replacement { difference: place, from: from.into(), to: to.into() };
                replacements.entry(from.chars().next()).or_default().push(replacement);
            }
        }
        self.words_by_kind.clear();
        let (mut totals, mut seen) = (WordTotals::default(), HashSet::new());
        for entry in words {
            for word in labels(entry.as_ref()) {
                if !seen.insert(word.clone()) {
                    continue;
                }
                match self.sides.map(|it| side::disposition(it, &word).is_some()) {
                    [true, true] => totals.both += 1,
                    [true, false] => totals.only_a += 1,
                    [false, true] => totals.only_b += 1,
                    [false, false] => totals.neither += 1,
                }
                let decided = self.count_label(&word).into_iter().chain(self.count_variants(&word, &replacements));
                for kind in HashSet::<Kind>::from_iter(decided.map(|place| Kind::of(&self.differences[place]))) {
                    *self.words_by_kind.entry(kind).or_default() += 1;
                }
            }
        }
        self.words = Some(totals);
        self.sort();
    }

    /// Gives the place of the difference that decides the word, if one does.
    fn count_label(&mut self, word: &str) -> Option<usize> {
        let place = self.note_label(word)?;
        if self.differences[place].word.is_none() {
            self.differences[place].word = Some(self.label_example(word));
        }
        *self.differences[place].words.get_or_insert(0) += 1;
        Some(place)
    }

    /// The same for the word's variants.
    fn count_variants(&mut self, word: &str, replacements: &Replacements) -> Vec<usize> {
        let places = word.char_indices().map(|(at, c)| (at, Some(c)));
        let gaps = word.char_indices().map(|(at, _)| at).chain([word.len()]).map(|at| (at, None));
        let mut counted = Vec::new();
        for (at, first) in places.chain(gaps) {
            for Replacement { difference, from, to } in replacements.get(&first).into_iter().flatten() {
                let Some(rest) = word[at..].strip_prefix(from) else { continue };
                let variant = [&word[..at], to, rest].concat();
                if counted.contains(difference) || !self.decides(&self.differences[*difference], word, &variant) {
                    continue;
                }
                counted.push(*difference);
                if self.differences[*difference].word.is_none() {
                    let example = self.pair_example([word.into(), variant], vec![[from.clone(), to.clone()]]);
                    self.differences[*difference].word = Some(example);
                }
                *self.differences[*difference].words.get_or_insert(0) += 1;
            }
        }
        counted
    }

    /// Whether the sides differ on a word and one variant in the way that `difference` describes.
    fn decides(&self, difference: &Difference, word: &str, variant: &str) -> bool {
        let [own, other] = [difference.only_in, difference.only_in.other()].map(|which| self.side(which));
        match [own, other].map(|it| side::variant_disposition(it, word, variant)) {
            [Some(a), Some(b)] => difference.dispositions() == Some([a, b]),
            [Some(_), None] => {
                let Subject::Variant { is_shared, .. } = difference.subject else { return false };
                // If the other side has the mapping too and rejects the variant, that is a difference of verdicts.
                let accepts = |label| side::disposition(other, label).is_some();
                accepts(word) && (!is_shared || accepts(variant))
            }
            [None, _] => false,
        }
    }
}
