//! What the text and the page of a comparison say alike.

use std::collections::HashSet;

use crate::table::reading;
use crate::text::prose;
use crate::text::unicode::{self, Shown, Visible};
use crate::tools::comparison::difference::{Group, Kind};
use crate::tools::comparison::side::{self, spelt};
use crate::tools::comparison::{Comparison, Difference, Form, Subject, Which};
use crate::tools::explain::statement;
use crate::tools::judge::Judge;

pub(super) const SIDES: [Which; 2] = [Which::A, Which::B];

/// How many letters or pairs a line of the summary shows.
const FEW: usize = 12;
const FEW_PAIRS: usize = 3;

/// More code points are given as runs of numbers.
pub(super) const MOST_SHOWN: usize = 200;

/// What kind of thing a side is, and which one.
pub(super) fn description(side: Judge<'_>) -> String {
    match side {
        Judge::Policy(policy) if !policy.is_draft() => policy.table.notices().join(". "),
        Judge::Policy(policy) => {
            let read = reading::taken(policy.other_readings())
                .map_or("as bharat-idn reads it".into(), |it| format!("with {it}"));
            format!("{}, {read}", Visible(policy.edition().unwrap_or_default()))
        }
        Judge::Ruleset(ruleset) if ruleset.is_a_text_table() => {
            "an IDN table in plain text, which can state rules only in its comments, so no rule was applied".into()
        }
        Judge::Ruleset(ruleset) => {
            let meta = ruleset.meta();
            let mut facts = vec!["an RFC 7940 ruleset".to_string()];
            if !meta.languages.is_empty() {
                facts.push(format!("for {}", prose::all(meta.languages.iter().take(8))));
            }
            if let Some(version) = &meta.version {
                facts.push(format!("version {version}"));
            }
            if let Some(date) = &meta.date {
                facts.push(format!("dated {date}"));
            }
            facts.join(", ")
        }
    }
}

/// A paragraph of the summary. Each of its groups has one [`line`].
pub(super) struct Paragraph<'g, 'c> {
    pub(super) title: String,
    pub(super) groups: Vec<&'g Group<'c>>,
}

pub(super) fn summary<'g, 'c>(comparison: &Comparison<'_>, groups: &'g [Group<'c>]) -> Vec<Paragraph<'g, 'c>> {
    let mut paragraphs = Vec::new();
    let mut add = |title: String, belongs: &dyn Fn(&Kind) -> bool| {
        let groups = Vec::from_iter(groups.iter().filter(|group| belongs(&group.kind)));
        if !groups.is_empty() {
            paragraphs.push(Paragraph { title, groups });
        }
    };
    for side in SIDES {
        let title = format!("Only {} allows", comparison.name(side));
        add(title, &|kind| matches!(kind, Kind::Rule { only_in, .. } if *only_in == side));
    }
    for side in SIDES {
        let title = format!("Only {} treats as variants", comparison.name(side));
        add(title, &|kind| *kind == Kind::Variants { only_in: side });
    }
    add("Both allow, but with different dispositions".into(), &|kind| matches!(kind, Kind::Dispositions { .. }));
    paragraphs
}

/// A group in a sentence or two, with the words that it decides.
pub(super) fn line(comparison: &Comparison<'_>, group: &Group<'_>) -> String {
    let first = group.differences[0];
    let such_as = |count: usize, noun: &str, shown: Vec<String>, between: &str| {
        let link = if count > shown.len() { ", among them" } else { ":" };
        format!("{}{link} {}", prose::count(count, noun), shown.join(between))
    };
    let pairs = || {
        let pairs = group.differences.iter().filter_map(|it| it.mapping()).take(FEW_PAIRS).map(pair);
        such_as(group.differences.len(), "pair", pairs.collect(), "; ")
    };
    let what = match &group.kind {
        Kind::Rule { .. } if !first.code_points().is_empty() => {
            let all = first.code_points();
            let name =
                |it: char| if all.len() > FEW_PAIRS { String::new() } else { format!(" ({})", unicode::name(it)) };
            let shown = all.iter().take(FEW).map(|&it| format!("{}{}", Shown(&it.to_string()), name(it)));
            such_as(all.len(), "character", shown.collect(), ", ")
        }
        Kind::Rule { only_in, .. } => {
            let labels = few_labels(first, comparison.side(only_in.other()));
            format!("Labels such as {}", prose::all(labels.iter().map(|it| Shown(it))))
        }
        Kind::Variants { .. } => pairs(),
        Kind::Dispositions { of_variants: true, .. } => format!("The variants from {}", pairs()),
        Kind::Dispositions { .. } => format!("Labels such as {}", Shown(&first.example().label)),
    };
    let mut line = format!("{what}.");
    if let Some(words) = group.words {
        line += &format!(" This decides {}.", prose::count(words, "word"));
    }
    if let Some(ground) = ground(comparison, group) {
        line += &format!(" {ground}");
    }
    line
}

/// The examples of a difference for the summary. A word of the list comes first, if there is one. Then come all the
/// labels of the shortest form if they are few, and else the one that breaks the fewest other rules.
fn few_labels(difference: &Difference, rejecting: Judge<'_>) -> Vec<String> {
    let mut labels = vec![difference.shortest.label.clone()];
    if let Some(Form { label, choices }) = difference.forms().first() {
        for (at, choices) in choices.iter().enumerate() {
            let mut changed = Vec::from_iter(label.chars());
            for &choice in choices {
                changed[at] = choice;
                labels.push(String::from_iter(&changed));
            }
        }
    }
    let mut seen = HashSet::new();
    labels.retain(|label| seen.insert(label.clone()));
    labels.sort_by_cached_key(|label| {
        (side::violations(rejecting, label).len(), label.starts_with(|it: char| it.is_ascii()))
    });
    if labels.len() > FEW_PAIRS {
        labels.truncate(1);
    }
    if let Some(word) = &difference.word
        && !labels.contains(&word.label)
    {
        labels.insert(0, word.label.clone());
    }
    labels
}

/// What a reader of the summary must know before reading on.
pub(super) fn caveats(comparison: &Comparison<'_>) -> impl Iterator<Item = String> {
    let tables = SIDES.into_iter().filter(|&which| comparison.side(which).is_a_text_table());
    tables.map(|which| {
        format!(
            "{} lists only characters and variants. Its registry may reject more labels, by rules that the table \
             cannot state.",
            comparison.name(which)
        )
    })
}

/// The rule of the other side, or what each side's disposition is.
fn ground(comparison: &Comparison<'_>, group: &Group<'_>) -> Option<String> {
    match &group.kind {
        Kind::Rule { .. } if !group.differences[0].code_points().is_empty() => None,
        Kind::Rule { only_in, rule } => {
            let (name, side) = (comparison.name(only_in.other()), comparison.side(only_in.other()));
            let violations = side::violations(side, &group.differences[0].example().label);
            let violation = violations.iter().find(|violation| violation.rule_name() == rule)?;
            let Some(policy) = side.policy() else { return Some(format!("In {name}, {}.", violation.message())) };
            Some(match statement::of(policy).into_iter().find(|it| it.rule == violation.rule()) {
                Some(statement) => format!("The rule in {name} ({}): {statement}", violation.clause()),
                None => format!(
                    "The grammar of {name} has no such shapes ({}). For example, {}.",
                    violation.clause(),
                    violation.message()
                ),
            })
        }
        Kind::Variants { .. } => None,
        Kind::Dispositions { dispositions, of_variants } => {
            let each = SIDES.map(|which| {
                let is_ours = *of_variants && comparison.side(which).policy().is_some();
                let whose = if is_ours { " (our decision, since no draft says)" } else { "" };
                format!("{} in {}{whose}", dispositions[which as usize], comparison.name(which))
            });
            Some(format!("They are {}.", prose::all(each)))
        }
    }
}

/// One sentence that says what a group is, without a full stop.
pub(super) fn heading(comparison: &Comparison<'_>, group: &Group<'_>) -> String {
    let first = group.differences[0];
    let [own, other] = [first.only_in, first.only_in.other()].map(|which| comparison.name(which));
    match &group.kind {
        Kind::Rule { .. } if !first.code_points().is_empty() => {
            format!("{own} accepts {} that {other} lacks", prose::count(first.code_points().len(), "character"))
        }
        Kind::Rule { rule, .. } => format!("{own} accepts labels that {other} rejects by its rule {rule}"),
        Kind::Variants { .. } => {
            format!("Only {own} makes variants of {} of spellings", prose::count(group.differences.len(), "pair"))
        }
        Kind::Dispositions { dispositions: [a, b], of_variants } => {
            format!("{} that are {a} in {own} are {b} in {other}", if *of_variants { "Variants" } else { "Labels" })
        }
    }
}

fn pair([source, target]: [&str; 2]) -> String {
    format!("{} and {}", spelt(source), spelt(target))
}

/// What limits a difference in variants, if anything does.
pub(super) fn reach(difference: &Difference) -> Option<&'static str> {
    if difference.shortest.replacements.len() > 1 {
        Some("found with a second replacement")
    } else if let Subject::Variant { is_shared: true, .. } = difference.subject {
        Some("in some places only")
    } else {
        None
    }
}

/// For each code point of a form that others can replace, a sentence that names them all.
pub(super) fn choices(form: &Form) -> Vec<String> {
    let mut sentences = Vec::new();
    for (own, choices) in form.label.chars().zip(&form.choices).filter(|(_, choices)| choices.len() > 1) {
        let others = Vec::from_iter(choices.iter().copied().filter(|&other| other != own));
        let sentence = format!("in place of {} also {}", Shown(&own.to_string()), letters(&others));
        if !sentences.contains(&sentence) {
            sentences.push(sentence);
        }
    }
    sentences
}

/// The letters, and then their numbers.
pub(super) fn letters(all: &[char]) -> String {
    let numbers = unicode::ranges(all.iter().copied(), "..").join(" ");
    let shown = all.iter().map(|letter| Shown(&letter.to_string()).to_string());
    if all.len() > MOST_SHOWN { numbers } else { format!("{} ({numbers})", prose::joined(shown, " ")) }
}
