//! Each restriction as a pattern that a label matches if it breaks it.

use super::only_in;
use super::xml::{Element, *};
use crate::policy::Policy;
use crate::table::class::Class;
use crate::table::class::Class::*;
use crate::table::numbered_rule::Restriction;
use crate::table::rule::Rule;

pub(super) fn cluster_limit(policy: &Policy) -> Option<Element> {
    let nukta = one_of(policy, &[Nukta]).map(optional);
    let joined = rule([class(Consonant)].into_iter().chain(nukta).chain([one_of(policy, &[Halant])?]));
    Some(rule([joined.with("count", policy.cluster_limit()), class(Consonant)]))
}

/// The rules that look only at neighbouring characters. `None` if no label can break the rule.
pub(super) fn of(policy: &Policy, restriction: &Restriction) -> Option<Element> {
    let any = |classes: &[&[Class]]| one_of(policy, &classes.concat());
    let consonants_but = |listed: &[char]| set(policy.members(Consonant).filter(|c| !listed.contains(c)));
    Some(match restriction {
        Restriction::LeadingMark => rule([start(), any(&[&[Halant, Matra], &Class::SIGNS])?]),
        Restriction::MisplacedHalant => rule([any(&[&[Vowel, Matra, Digit, Dash], &Class::SIGNS])?, class(Halant)]),
        Restriction::SecondSign(classes) => rule([any(&[classes])?, any(&[classes])?]),
        Restriction::SecondMatra => rule([class(Matra), class(Matra)]),
        Restriction::MatraAfterVowel => rule([class(Vowel), class(Matra)]),
        Restriction::SignCombination(pairs) => {
            let orders = pairs.iter().flat_map(|&[one, other]| [[one, other], [other, one]]);
            let orders: Vec<Element> = orders.filter_map(|[a, b]| Some(rule([any(&[&[a]])?, any(&[&[b]])?]))).collect();
            if orders.is_empty() {
                return None;
            }
            rule([choice(orders)])
        }
        Restriction::DoubleHyphen => rule([class(Dash), class(Dash)]),
        Restriction::ModifierAfterHalant => rule([class(Halant), class(Modifier)]),
        Restriction::ModifierOpensSyllable => rule([any(&[&[Digit, Dash]])?, class(Modifier)]),
        Restriction::AfterAddak => rule([class(Addak), any(&[&[Halant, Digit, Dash], &Class::SIGNS])?]),
        Restriction::NuktaBases(bases) => rule([consonants_but(bases)?, class(Nukta)]),
        Restriction::AfterFinalHalant => {
            let mut next = Vec::from_iter(any(&[&[Vowel, Addak]]));
            if !policy.table.halant_ends_label {
                next.push(end());
            }
            if next.is_empty() {
                return None;
            }
            rule([class(Halant), choice(next)])
        }
        Restriction::IdenticalConsonants(limit) => rule([identical_consonants(policy, *limit)?]),
        Restriction::Tippi { bindi, tippi, after } => {
            let listed = set(policy.members(Consonant).chain(policy.members(Nukta)).chain(after.iter().copied()))?;
            let others = set(policy.members(Vowel).chain(policy.members(Matra)).filter(|c| !after.contains(c)));
            match others {
                Some(others) if policy.table.tippi_only_where_listed => {
                    rule([choice([rule([listed, literal(bindi)]), rule([others, literal(tippi)])])])
                }
                _ => rule([listed, literal(bindi)]),
            }
        }
        Restriction::HalantPartners(partners) => rule([class(Halant), consonants_but(partners)?]),
        Restriction::AddakPosition => {
            let mut places = vec![rule([start(), class(Addak)])];
            if policy.table.addak_needs_syllable
                && let Some(no_syllable) = any(&[&[Digit, Dash]])
            {
                places.push(rule([no_syllable, class(Addak)]));
            }
            places.push(rule([class(Addak), end()]));
            rule([choice(places)])
        }
        Restriction::OnlyIn { letters, spellings } => only_in::breach(policy, letters, spellings)?,
        Restriction::VariantLimit(_) => return None,
    })
}

/// The format has no back-reference, so each run is spelt out.
fn identical_consonants(policy: &Policy, limit: usize) -> Option<Element> {
    if limit >= policy.cluster_limit() {
        return None;
    }
    let halant = policy.members(Halant).next()?;
    let run = |consonant: String| literal(vec![consonant; limit + 1].join(&halant.to_string()));
    let bare = choice(policy.members(Consonant).map(|consonant| run(consonant.into())));
    let Some(nukta) = policy.members(Nukta).next() else { return Some(bare) };
    let bases = match policy.table.restriction(Rule::NuktaBase) {
        Some(Restriction::NuktaBases(bases)) => bases.clone(),
        _ => policy.members(Consonant).collect(),
    };
    let bare = rule([bare, choice([all_but(policy, &[Nukta], None), end()])]);
    Some(choice([bare].into_iter().chain(bases.iter().map(|base| run(format!("{base}{nukta}"))))))
}
