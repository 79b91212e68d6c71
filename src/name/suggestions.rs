//! What a rejected name was probably meant to be.

use super::labels::Name;
use super::verdict::Verdict;
use super::words::{self, Word};
use super::{Checker, pasted};
use crate::policy::Policy;
use crate::repair::{self, MOST_SUGGESTIONS, Repair};
use crate::table::rule::Rule;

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
        if self.violations().first().is_none_or(|violation| is_about_the_input(violation.rule())) {
            return Vec::new();
        }
        if pasted::is_bare(self.text()) && !self.text().contains('.') {
            return if self.text().is_ascii() { Vec::new() } else { self.respellings() };
        }
        let text = pasted::plain(self.text());
        let words = words::cut(self.checker, &text);
        let has_a_name = words.iter().any(|word| word.text.contains('.'));
        best_of_each(if has_a_name { self.names(&words) } else { self.labels_in(&text) })
    }

    /// For each whole name, its spellings.
    fn names(&self, words: &[Word]) -> Vec<Vec<String>> {
        let dotted = words.iter().enumerate().filter(|(_, word)| word.text.contains('.'));
        let offers = dotted.map(|(place, word)| {
            // A last label that is no top-level domain is never invented, and never picked from a sentence.
            let is_as_typed = |name: &str| words.len() == 1 && name.rsplit('.').next() == word.text.rsplit('.').next();
            let mut names = self.spellings(without_its_number(self.checker, &word.text));
            if let Some(phrase) = pasted::phrase_ending_at(words, place) {
                let mut whole = self.spellings(&phrase).into_iter();
                names = whole.next().into_iter().chain(names).chain(whole).collect();
            }
            names.retain(|name| words::ends_in_a_tld(self.checker, name) || is_as_typed(name));
            names
        });
        offers.filter(|names| !names.is_empty()).take(MOST_SUGGESTIONS).collect()
    }

    /// For each item of a text that has no whole name, its spellings. A number or a remark is no item.
    fn labels_in(&self, text: &str) -> Vec<Vec<String>> {
        let is_number = |item: &str| item.trim().chars().all(char::is_numeric);
        let numbered = text.split_once(['.', ')']).filter(|(number, rest)| is_number(number) && !is_number(rest));
        let text = numbered.map_or(text, |(_, rest)| rest).replace('.', " ");
        let before_a_remark = text.split(['(', '[']).next().filter(|start| words::has_native_letters(start));
        let items: Vec<&str> = before_a_remark.unwrap_or(&text).split(words::sets_apart).collect();
        let is_a_label = |item: &&&str| words::has_native_letters(item) || (items.len() == 1 && !item.is_ascii());
        let offers = items.iter().filter(is_a_label).map(|item| self.spellings(item));
        offers.filter(|labels| !labels.is_empty()).take(MOST_SUGGESTIONS).collect()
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
            repairs.retain(|repair| self.checker.first_admitting(&repair.text).is_some());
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

/// Whether the text is not all there, or may be the wrong part of a row.
fn is_about_the_input(rule: Rule) -> bool {
    use Rule::*;
    matches!(rule, InputLength | Encoding | LostText | EmptyCell | ErrorCell | DamagedRow | DamagedRecord)
}

/// The best spelling of each name, or all those of the only one.
fn best_of_each(offers: Vec<Vec<String>>) -> Vec<String> {
    let each = if offers.len() == 1 { MOST_SUGGESTIONS } else { 1 };
    let mut best = Vec::new();
    for name in offers.into_iter().flat_map(|spellings| spellings.into_iter().take(each)) {
        if !best.contains(&name) {
            best.push(name);
        }
    }
    best
}

/// `१.सरकार.भारत` is an item of a list.
fn without_its_number<'t>(checker: &Checker<'_>, word: &'t str) -> &'t str {
    let is_numbered = |(number, name): &(&str, &str)| {
        number.chars().all(char::is_numeric) && name.contains('.') && checker.first_admitting(name).is_some()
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
        names = joined.take(repair::MOST_SUGGESTIONS).collect();
    }
    names
}
