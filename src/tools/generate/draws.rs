//! The one generator: a systematic case, set into a random label. Each front end gives it a source of numbers.

use crate::label;
use crate::policy::Policy;
use crate::policy::vectors::cases::stock::Miss;
use crate::table::language::Language;
use crate::table::rule::Rule;
use crate::text::dns;

/// `below(n)` gives a number under `n`.
pub(super) type Below<'b> = &'b mut dyn FnMut(usize) -> usize;

pub(super) fn policy(below: Below<'_>) -> &'static Policy {
    Language::ALL[below(Language::ALL.len())].policy()
}

/// It has at most `size` aksharas.
pub(super) fn valid_label(policy: &Policy, size: usize, below: Below<'_>) -> String {
    let fits = |text: &str| label::judge(&policy.table, text).is_some_and(|tree| tree.aksharas().len() <= size.max(1));
    let case = case(&policy.stock().valid, below).filter(|case| fits(case)).cloned();
    // A digit is valid under every table.
    let start = case.or_else(|| akshara(policy, below)).unwrap_or_else(|| below(10).to_string());
    grown(policy, start, size, below, fits)
}

#[cfg(feature = "quickcheck")]
pub(super) fn near_miss(policy: &Policy, rule: Rule, size: usize, below: Below<'_>) -> Option<String> {
    let cases: Vec<&str> = policy.stock().breaking(rule).collect();
    if rule == Rule::Repertoire
        && let Some(label) = with_a_line_feed(policy, size, below)
    {
        return Some(label);
    }
    Some(grown_miss(policy, rule, one(&cases, below)?, size, below))
}

pub(super) fn any_near_miss(policy: &Policy, size: usize, below: Below<'_>) -> Miss {
    if let Some(text) = with_a_line_feed(policy, size, below) {
        return Miss { rule: Rule::Repertoire, text };
    }
    // No table accepts the empty label.
    let Miss { rule, text } = case(&policy.stock().misses, below).expect("every table has a near miss");
    Miss { rule: *rule, text: grown_miss(policy, *rule, text, size, below) }
}

/// In many regular expressions `$` also matches before a final line feed. That bug is so common that one draw in
/// twenty looks for it.
fn with_a_line_feed(policy: &Policy, size: usize, below: Below<'_>) -> Option<String> {
    if below(20) != 19 {
        return None;
    }
    let label = valid_label(policy, size, below) + "\n";
    policy.breaks_only(&label, Rule::Repertoire).then_some(label)
}

/// The label must keep to one fault. With two, a validator that misses the first would still reject it.
fn grown_miss(policy: &Policy, rule: Rule, case: &str, size: usize, below: Below<'_>) -> String {
    let has_one_fault = |text: &str| {
        policy.parse(text).is_err_and(|rejection| matches!(rejection.violations(), [only] if only.rule() == rule))
    };
    grown(policy, case.into(), size, below, has_one_fault)
}

/// Most draws choose a group first, so that a rare kind of case comes soon. The others choose among all cases, so
/// that each member of a large group comes too.
fn case<'s, T>(groups: &'s [Vec<T>], below: Below<'_>) -> Option<&'s T> {
    if below(5) < 3 {
        return one(one(groups, below)?, below);
    }
    groups.iter().flatten().nth(below(groups.iter().map(Vec::len).sum::<usize>().max(1)))
}

/// The label with random aksharas on either side. One is added only if the result still passes `keeps`. Many labels get
/// none, because a validator's mistake may show only at the edge of a label.
fn grown(policy: &Policy, mut label: String, size: usize, below: Below<'_>, keeps: impl Fn(&str) -> bool) -> String {
    let additions = match below(8) {
        0..3 => 0,
        3..7 => 1 + below(5),
        _ => below(dns::MOST_CODE_POINTS),
    };
    for _ in 0..additions.min(size) {
        let Some(more) = akshara(policy, below) else { continue };
        let dash = if below(12) == 11 { "-" } else { "" };
        let longer = if below(2) == 0 { format!("{label}{dash}{more}") } else { format!("{more}{dash}{label}") };
        if keeps(&longer) {
            label = longer;
        }
    }
    label
}

/// An akshara of a valid case, with most of its letters replaced by others of their class, if that is valid.
fn akshara(policy: &Policy, below: Below<'_>) -> Option<String> {
    let tree = label::judge(&policy.table, case(&policy.stock().valid, below)?)?;
    let mut redrawn = String::new();
    for mut letter in one(tree.aksharas(), below)?.as_str().chars() {
        let mut members = Vec::new();
        if let Some(class) = policy.class_of(letter)
            && below(3) > 0
        {
            members.extend(policy.members(class));
        }
        if let Some(&other) = one(&members, below) {
            letter = other;
        }
        redrawn.push(letter);
    }
    policy.is_valid(&redrawn).then_some(redrawn)
}

fn one<'c, T>(choices: &'c [T], below: Below<'_>) -> Option<&'c T> {
    choices.get(below(choices.len().max(1)))
}
