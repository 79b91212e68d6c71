//! The limit on aksharas with variants, as a regular condition.
//!
//! A label breaks a limit of n if it can be cut into n + 1 stretches that each start where an
//! akshara does and each hold a site. In a label that is otherwise valid, an akshara starts at each
//! vowel, addak, digit and hyphen, and at each consonant that follows no halant or addak.

use super::LgrError;
use super::matchers::*;
use super::xml::Element;
use crate::policy::Policy;
use crate::table::class::Class::{self, *};
use crate::table::variant_row::VariantRow;

const OPENERS: &[Class] = &[Consonant, Vowel, Addak, Digit, Dash];

/// What ties a following consonant to the same akshara.
const JOINERS: &[Class] = &[Halant, Addak];

pub(super) fn breach(policy: &Policy, limit: usize) -> Result<Option<Element>, LgrError> {
    let members = || policy.variant_rows().iter().flat_map(|row| row.members());
    let spanning = members().find(|member| spans_aksharas(policy, member));
    if let Some((spanning, mark)) = spanning.zip(members().find(|member| !opens(policy, member))) {
        return Err(LgrError::VariantLimit { spanning: spanning.clone(), mark: mark.clone() });
    }
    let stretches = policy.variant_rows().iter().flat_map(|row| match row.doubled() {
        Some(consonant) => Vec::from_iter(around_a_run(policy, row, consonant)),
        None => row.members().iter().filter_map(|member| around(policy, member)).collect(),
    });
    let stretches: Vec<Element> = stretches.collect();
    if stretches.is_empty() {
        return Ok(None);
    }
    let counted = rule([choice(stretches)]).with("count", limit.saturating_add(1));
    let final_halant = one_of(policy, &[Halant]).map(optional);
    Ok(Some(rule([start(), counted].into_iter().chain(final_halant).chain([end()]))))
}

/// A stretch that holds `member` with no nukta after it.
fn around(policy: &Policy, member: &str) -> Option<Element> {
    let before = if opens(policy, member) { optional(opening(policy)?) } else { opening(policy)? };
    let mut after = vec![after_a_plain_character(policy)];
    after.extend(one_of(policy, JOINERS).map(|joiner| rule([joiner, closing(policy)])));
    // A member that reaches into the next akshara leaves that one to be counted for a site of its own.
    after.extend(one_of(policy, &[Halant]).filter(|_| spans_aksharas(policy, member)));
    Some(rule([before, literal(member), optional(choice(after))]))
}

/// A stretch that holds a whole run of one or two of `consonant`.
fn around_a_run(policy: &Policy, row: &VariantRow, consonant: char) -> Option<Element> {
    let mut before = vec![
        one_of(policy, OPENERS)?,
        rule([opening(policy)?, all_but(policy, &[Halant], None)]),
        rule([opening(policy)?, all_but(policy, &[], Some(consonant)), class(Halant)]),
    ];
    before.extend(set(policy.members(Consonant).filter(|&c| c != consonant)).map(|other| rule([other, class(Halant)])));
    let more = || optional(closing(policy));
    let mut after =
        vec![after_a_plain_character(policy), rule([class(Halant), all_but(policy, JOINERS, Some(consonant)), more()])];
    after.extend(one_of(policy, &[Nukta]).map(|nukta| rule([class(Halant), literal(consonant), nukta, more()])));
    after.extend(one_of(policy, &[Addak]).map(|addak| rule([addak, closing(policy)])));
    Some(rule([optional(choice(before)), choice(row.members().iter().map(literal)), optional(choice(after))]))
}

/// Anything that starts as an akshara does.
fn opening(policy: &Policy) -> Option<Element> {
    Some(rule([one_of(policy, OPENERS)?, anything()]))
}

/// Anything after which an akshara can start.
fn closing(policy: &Policy) -> Element {
    rule([anything(), all_but(policy, JOINERS, None)])
}

fn after_a_plain_character(policy: &Policy) -> Element {
    rule([all_but(policy, &[JOINERS, &[Nukta]].concat(), None), optional(closing(policy))])
}

fn opens(policy: &Policy, member: &str) -> bool {
    member.starts_with(|c| policy.class_of(c).is_some_and(|class| OPENERS.contains(&class)))
}

fn spans_aksharas(policy: &Policy, member: &str) -> bool {
    let mut later = member.char_indices().skip(1).map(|(at, _)| member.split_at(at));
    later.any(|(before, rest)| opens(policy, rest) && !before.ends_with(|c| policy.class_of(c) == Some(Halant)))
}
