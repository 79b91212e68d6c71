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

/// In a long text, only the first so many names are respelt.
const MOST_NAMES_TRIED: usize = 12;

pub(super) fn of(verdict: &Verdict<'_>) -> Vec<String> {
    if verdict.violations().first().is_none_or(|violation| is_about_the_input(violation.rule())) {
        return Vec::new();
    }
    let plain = pasted::plain(verdict.text());
    let mut suggestions = names_that_may_be_meant(verdict, &plain);
    suggestions.retain(|name| !as_meant::may_be_another_word(&plain, name));
    suggestions
}

/// `plain` is the verdict's text as [`pasted::plain`] gives it.
fn names_that_may_be_meant(verdict: &Verdict<'_>, plain: &str) -> Vec<String> {
    let typed = verdict.text();
    let is_one_label = pasted::is_bare(typed) && !typed.contains('.');
    if is_one_label {
        return if typed.is_ascii() { Vec::new() } else { respellings(verdict) };
    }

    let words = pasted::with_their_slips(verdict.checker, plain);
    let whole_names = Vec::from_iter((0..words.len()).filter(|&place| words[place].text.contains('.')));
    if !whole_names.is_empty() {
        return best_of_each(whole_names.into_iter().map(|place| spellings_of_a_name(verdict, &words, place)));
    }

    let labels = match Address::recognise(typed) {
        Some(address) => pasted::plain(address.host),
        None => plain.into(),
    };
    best_of_each(pasted::items(&labels).iter().map(|item| spellings(verdict, item)))
}

/// The valid spellings of the whole name that is at `place` among the words of the text.
fn spellings_of_a_name(verdict: &Verdict<'_>, words: &[Word], place: usize) -> Vec<String> {
    let typed = &words[place].text;
    let mut names = spellings(verdict, without_its_number(verdict.checker, typed));
    // For `नई दिल्ली.भारत` the order is नई-दिल्ली.भारत, दिल्ली.भारत and नईदिल्ली.भारत.
    if let Some(phrase) = pasted::phrase_ending_at(words, place) {
        names.retain(|name| name.split('.').next().is_some_and(words::has_native_letters));
        for (rank, name) in spellings(verdict, &phrase).into_iter().enumerate() {
            if rank == 0 {
                names.insert(0, name);
            } else if !name.contains('-') {
                names.push(name);
            }
        }
    }
    // A name must end in a top-level domain. Another last label is kept only if the user typed it, and nothing else.
    let ends_as_typed = |name: &str| words.len() == 1 && name.rsplit('.').next() == typed.rsplit('.').next();
    names.retain(|name| words::ends_in_a_tld(name, &verdict.checker.known) || ends_as_typed(name));
    names
}

/// A part of the verdict's text if that part is valid, and else its respellings.
fn spellings(verdict: &Verdict<'_>, part: &str) -> Vec<String> {
    if part == verdict.text() && verdict.language().is_some() {
        return respellings(verdict);
    }
    let of_the_part = verdict.checker.check(part);
    match of_the_part.unicode() {
        Some(name) => vec![name.into()],
        None => respellings(&of_the_part),
    }
}

/// The repairs under one language: the one that assumes the likeliest slips. For example, an apostrophe is better
/// read as Maithili's S than dropped as in Hindi.
fn respellings(verdict: &Verdict<'_>) -> Vec<String> {
    let rank = |repair: &Repair| (repair.deletes, repair.doubt);
    let mut best: Vec<Repair> = Vec::new();
    for policy in verdict.language().into_iter().chain(verdict.siblings()) {
        let mut repairs = respell(policy, verdict.name());
        repairs.retain(|repair| verdict.checker.admits(&repair.text));
        if let Some(first) = repairs.first()
            && best.first().is_none_or(|best_so_far| rank(first) < rank(best_so_far))
        {
            best = repairs;
        }
    }
    best.into_iter().map(|repair| repair.text).collect()
}

/// Under these rules we suggest nothing. The text is damaged, may come from the wrong cell, or has no language.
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
    for rank in 0..MOST_SUGGESTIONS {
        for spellings in &offers {
            if let Some(name) = spellings.get(rank)
                && !best.contains(name)
            {
                best.push(name.clone());
            }
        }
    }
    best.truncate(MOST_SUGGESTIONS);
    best
}

/// `सरकार.भारत` for `१.सरकार.भारत`, which is a numbered item of a list.
fn without_its_number<'t>(checker: &Checker<'_>, word: &'t str) -> &'t str {
    match word.split_once('.') {
        Some((number, name)) if number.chars().all(char::is_numeric) && name.contains('.') && checker.admits(name) => {
            name
        }
        _ => word,
    }
}

/// The likeliest repairs of a name, each made of one repair of every label.
fn respell(policy: &Policy, name: Name<'_>) -> Vec<Repair> {
    let kept = |text: &str| vec![Repair { text: text.into(), ..Repair::default() }];
    let mut names = vec![Repair::default()];
    for label in name.labels().filter(|label| !label.as_str().is_empty()) {
        let choices = if label.is_host_label() {
            kept(label.as_str())
        } else if label.is_cctld() {
            kept(policy.cctld().unwrap_or(label.as_str()))
        } else {
            policy.repairs(label.as_str())
        };
        let mut longer = Vec::new();
        for start in &names {
            let dot = if start.text.is_empty() { "" } else { "." };
            for choice in &choices {
                longer.push(Repair {
                    text: [&start.text, dot, &choice.text].concat(),
                    deletes: start.deletes || choice.deletes,
                    doubt: start.doubt + choice.doubt,
                });
            }
        }
        longer.truncate(MOST_SUGGESTIONS);
        names = longer;
    }
    names
}
