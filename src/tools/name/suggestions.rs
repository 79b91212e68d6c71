//! What a rejected name was probably meant to be.

use super::address::Address;
use super::checker::Checker;
use super::labels::Name;
use super::pasted::{self, Word};
use super::verdict::Verdict;
use super::words;
use crate::policy::Policy;
use crate::policy::repair::{MOST_SUGGESTIONS, Repair, as_meant};
use crate::table::rule::Rule;

/// It bounds the work on a long text.
const MOST_NAMES_TRIED: usize = 12;

impl Verdict<'_> {
    /// Up to three valid names that were probably meant, best first. None is ever applied.
    ///
    /// Slips of typing and escapes are undone. A name that stands among other text is offered alone.
    ///
    /// ```
    /// let checker = bharat_idn::Checker::new();
    /// assert_eq!(checker.check("अाम.भारत").suggestions(), ["आम.भारत"]);
    /// assert_eq!(checker.check("https://सरकार.भारत/").suggestions(), ["सरकार.भारत"]);
    /// assert_eq!(checker.check("सरकार.भारत, पता[.]भारत").suggestions(), ["सरकार.भारत", "पता.भारत"]);
    /// ```
    pub fn suggestions(&self) -> Vec<String> {
        let mut suggestions = self.names_that_may_be_meant();
        suggestions.retain(|name| !as_meant::may_be_another_word(&pasted::plain(self.text()), name));
        suggestions
    }

    fn names_that_may_be_meant(&self) -> Vec<String> {
        if self.violations().first().is_none_or(|violation| is_about_the_input(violation.rule())) {
            return Vec::new();
        }
        if pasted::is_bare(self.text()) && !self.text().contains('.') {
            return if self.text().is_ascii() { Vec::new() } else { self.respellings() };
        }
        let text = pasted::plain(self.text());
        let words = pasted::with_their_slips(self.checker, &text);
        if words.iter().any(|word| word.text.contains('.')) {
            return best_of_each(self.names(&words));
        }
        let labels = Address::recognise(self.text()).map_or(text, |address| pasted::plain(address.host));
        best_of_each(pasted::items(&labels).iter().map(|item| self.spellings(item)))
    }

    /// For each whole name, its spellings.
    fn names(&self, words: &[Word]) -> impl Iterator<Item = Vec<String>> {
        let dotted = words.iter().enumerate().filter(|(_, word)| word.text.contains('.'));
        dotted.map(move |(place, word)| {
            // A last label that is no top-level domain is never invented, and never picked from a sentence.
            let is_as_typed = |name: &str| words.len() == 1 && name.rsplit('.').next() == word.text.rsplit('.').next();
            let mut names = self.spellings(without_its_number(self.checker, &word.text));
            if let Some(phrase) = pasted::phrase_ending_at(words, place) {
                let mut whole = self.spellings(&phrase).into_iter();
                let hyphenated = whole.next();
                names.retain(|name| name.split('.').next().is_some_and(words::has_native_letters));
                names = hyphenated.into_iter().chain(names).chain(whole.filter(|name| !name.contains('-'))).collect();
            }
            names.retain(|name| words::ends_in_a_tld(name, &self.checker.known) || is_as_typed(name));
            names
        })
    }

    fn spellings(&self, text: &str) -> Vec<String> {
        if text == self.text() && self.language().is_some() {
            return self.respellings();
        }
        let verdict = self.checker.check(text);
        verdict.unicode().map_or_else(|| verdict.respellings(), |name| vec![name.into()])
    }

    /// From the language that needs the likeliest slips: ’ is better read as Maithili's S than dropped.
    fn respellings(&self) -> Vec<String> {
        let offers = self.language().into_iter().chain(self.siblings()).map(|policy| {
            let mut repairs = respell(policy, self.name());
            repairs.retain(|repair| self.checker.admits(&repair.text));
            repairs
        });
        let best = offers.filter_map(|repairs| Some(((repairs.first()?.deletes, repairs.first()?.doubt), repairs)));
        best.min_by_key(|(rank, _)| *rank)
            .into_iter()
            .flat_map(|(_, repairs)| repairs)
            .map(|repair| repair.text)
            .collect()
    }
}

/// Whether the text is not all there, may be the wrong part of a row, or has no language to be spelt in.
fn is_about_the_input(rule: Rule) -> bool {
    use Rule::*;
    matches!(
        rule,
        InputLength | Encoding | LostText | EmptyCell | ErrorCell | DamagedRow | DamagedRecord | UnknownLanguage
    )
}

/// The best spelling of each name, then the second best of each.
fn best_of_each(offers: impl Iterator<Item = Vec<String>>) -> Vec<String> {
    let offers: Vec<_> = offers.take(MOST_NAMES_TRIED).collect();
    let mut best = Vec::new();
    for name in (0..MOST_SUGGESTIONS).flat_map(|rank| offers.iter().filter_map(move |spellings| spellings.get(rank))) {
        if !best.contains(name) {
            best.push(name.clone());
        }
    }
    best.truncate(MOST_SUGGESTIONS);
    best
}

/// `१.सरकार.भारत` is an item of a list.
fn without_its_number<'t>(checker: &Checker<'_>, word: &'t str) -> &'t str {
    let is_numbered = |(number, name): &(&str, &str)| {
        number.chars().all(char::is_numeric) && name.contains('.') && checker.admits(name)
    };
    word.split_once('.').filter(is_numbered).map_or(word, |(_, name)| name)
}

fn respell(policy: &Policy, name: Name<'_>) -> Vec<Repair> {
    let mut names = vec![Repair::default()];
    for label in name.labels().filter(|label| !label.as_str().is_empty()) {
        let kept = |text: &str| vec![Repair { text: text.into(), ..Repair::default() }];
        let choices = if label.is_host_label() {
            kept(label.as_str())
        } else if label.is_cctld() {
            kept(policy.cctld().unwrap_or(label.as_str()))
        } else {
            policy.repairs(label.as_str())
        };
        let joined = names.iter().flat_map(|start| {
            let dot = if start.text.is_empty() { "" } else { "." };
            choices.iter().map(move |choice| Repair {
                text: [&start.text, dot, &choice.text].concat(),
                deletes: start.deletes || choice.deletes,
                doubt: start.doubt + choice.doubt,
            })
        });
        names = joined.take(MOST_SUGGESTIONS).collect();
    }
    names
}
