//! The rejected words of the lists themselves. A suggestion counts as right if the same list has it.

use std::collections::HashSet;

use bharat_idn::{Checker, Class, Policy};

use crate::{Count, List, percent};

const KINDS: [&str; 4] = ["An apostrophe", "A colon", "Two matras in a row", "Anything else"];

fn kind_of(policy: &Policy, word: &str) -> usize {
    let matras = Vec::from_iter(word.chars().map(|c| policy.class_of(c) == Some(Class::Matra)));
    let signs = [word.contains(['\'', '’', '‘', '`']), word.contains(':'), matras.windows(2).any(|it| it == [true; 2])];
    signs.iter().position(|&sign| sign).unwrap_or(signs.len())
}

pub(crate) fn print(lists: &[List]) {
    let mut counts = KINDS.map(|_| Count::default());
    for List { policy, text, .. } in lists {
        let checker = Checker::only(policy);
        let (valid, rejected): (Vec<_>, Vec<_>) =
            text.lines().map(|word| checker.check(word)).partition(|it| it.is_valid());
        let listed: HashSet<&str> = valid.iter().filter_map(|verdict| verdict.unicode()).collect();
        for verdict in rejected {
            let place = verdict.suggestions().iter().position(|suggestion| listed.contains(suggestion.as_str()));
            let count = &mut counts[kind_of(policy, verdict.text())];
            count.cases += 1;
            count.among_three += usize::from(place.is_some());
            count.first += usize::from(place == Some(0));
        }
    }
    println!("\n| The word has | Rejected words | A listed word is suggested | It is first |\n|---|--:|--:|--:|");
    for (kind, Count { cases, first, among_three }) in KINDS.iter().zip(counts).filter(|(_, it)| it.among_three > 0) {
        println!("| {kind} | {cases} | {among_three} | {}% |", percent(first, among_three));
    }
}
