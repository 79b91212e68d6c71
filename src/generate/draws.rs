//! The one generator. Each front end gives it a source of numbers.

use crate::explain::generated::{self, Draw, ExamplePair};
use crate::policy::Policy;
use crate::table::class::Class::{self, *};
use crate::table::language::Language;
use crate::table::numbered_rule::Restriction;
use crate::table::rule::Rule;
use crate::text::dns;

/// `below(n)` gives a number under `n`.
pub(super) type Below<'b> = &'b mut dyn FnMut(usize) -> usize;

pub(super) struct Miss {
    pub(super) rule: Rule,
    pub(super) text: String,
}

pub(super) fn policy(below: Below<'_>) -> &'static Policy {
    Language::ALL[below(Language::ALL.len())].policy()
}

/// It has at most `size` aksharas.
pub(super) fn valid_label(policy: &Policy, size: usize, below: Below<'_>) -> String {
    let most = if below(8) == 7 { dns::MOST_CODE_POINTS } else { 6 };
    let mut label = String::new();
    for _ in 0..1 + below(most.min(size).max(1)) {
        let longer = akshara(&mut Draw { policy, below }).map(|next| label.clone() + &next);
        label = longer.filter(|longer| policy.is_valid(longer)).unwrap_or(label);
    }
    // A digit is valid under every table.
    if label.is_empty() { below(10).to_string() } else { label }
}

pub(super) fn near_miss(policy: &Policy, rule: Rule, size: usize, below: Below<'_>) -> Option<String> {
    let mut label = ExamplePair::any(policy, rule, below).or_else(|| ExamplePair::first(policy, rule))?.rejected;
    for _ in 0..below(4) {
        let more = valid_label(policy, size, below);
        let longer = if below(2) == 0 { more + &label } else { label.clone() + &more };
        if generated::breaks_only(policy, &longer, rule) {
            label = longer;
        }
    }
    Some(label)
}

pub(super) fn any_near_miss(policy: &Policy, size: usize, below: Below<'_>) -> Miss {
    let rules: Vec<Rule> = rules_of(policy).collect();
    // Every table has a repertoire to leave, so this ends.
    loop {
        let rule = rules[below(rules.len())];
        if let Some(text) = near_miss(policy, rule, size, below) {
            return Miss { rule, text };
        }
    }
}

pub(super) fn rules_of(policy: &Policy) -> impl Iterator<Item = Rule> {
    let numbered = policy.rules().iter().map(|numbered| numbered.restriction.rule());
    [Rule::Repertoire, Rule::Syntax, Rule::ClusterLimit, Rule::LabelLength].into_iter().chain(numbered)
}

/// Shaped after the productions. What the restrictions refuse is dropped by the caller.
fn akshara(draw: &mut Draw<'_>) -> Option<String> {
    let policy = draw.policy;
    let mut text = String::from_iter(sometimes(draw, 12, &[Dash]));
    match (draw.below)(10) {
        0 => return Some(text + &draw.of(&[Digit])?.to_string()),
        1 | 2 => text.extend([draw.of(&[Vowel]), sometimes(draw, 2, &Class::SIGNS)].into_iter().flatten()),
        kind => {
            let members = policy.variant_rows().iter().flat_map(|row| row.members());
            match draw.one(members).filter(|_| kind == 3) {
                Some(member) if policy.is_valid(member) => text += member,
                Some(member) => return Some(format!("{text}{}{member}", draw.of(&[Consonant])?)),
                None if kind == 4 && policy.has(Addak) => text.extend([draw.of(&[Addak])?, draw.of(&[Consonant])?]),
                None => text += &cluster(draw)?,
            }
            match (draw.below)(8) {
                0 => text.extend(draw.of(&[Halant])),
                _ => {
                    text.extend([sometimes(draw, 2, &[Matra]), sometimes(draw, 3, &Class::SIGNS)].into_iter().flatten())
                }
            }
        }
    }
    text.extend(sometimes(draw, 10, &[Avagraha]));
    Some(text)
}

fn cluster(draw: &mut Draw<'_>) -> Option<String> {
    let policy = draw.policy;
    let length = if (draw.below)(2) == 0 { 1 } else { 1 + (draw.below)(policy.cluster_limit()) };
    let mut text = String::new();
    for place in 0..length {
        text.extend(draw.of(&[Halant]).filter(|_| place > 0));
        match (sometimes(draw, 6, &[Nukta]), policy.restriction(Rule::NuktaBase)) {
            (Some(nukta), Some(Restriction::NuktaBases(bases))) => text.extend([*draw.one(bases)?, nukta]),
            (nukta, _) => {
                text.push(if place == 0 { draw.of(&[Consonant])? } else { draw.partner()? });
                text.extend(nukta);
            }
        }
    }
    Some(text)
}

fn sometimes(draw: &mut Draw<'_>, one_in: usize, classes: &[Class]) -> Option<char> {
    ((draw.below)(one_in) == 0).then(|| draw.of(classes))?
}
