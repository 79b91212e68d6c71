//! Each restriction as a pattern that a label matches if it breaks it.

use super::only_in;
use super::xml::{Element, all_but, choice, class, end, literal, one_of, optional, rule, set, start};
use crate::policy::Policy;
use crate::table::class::Class;
use crate::table::class::Class::*;
use crate::table::numbered_rule::Restriction;
use crate::table::rule::Rule;

/// With a limit of 4, it is `4(C [N] H) C`. Without a halant there are no clusters, and so there is no pattern.
pub(super) fn cluster_limit(policy: &Policy) -> Option<Element> {
    let halant = one_of(policy, &[Halant])?;
    let mut joined = vec![class(Consonant)];
    if let Some(nukta) = one_of(policy, &[Nukta]) {
        joined.push(optional(nukta));
    }
    joined.push(halant);
    Some(rule([rule(joined).with("count", policy.cluster_limit()), class(Consonant)]))
}

/// The pattern of a restriction. `None` if no label can break it, as when the table lacks a class that it speaks of.
pub(super) fn of(policy: &Policy, restriction: &Restriction) -> Option<Element> {
    let consonants_but = |listed: &[char]| set(policy.members(Consonant).filter(|c| !listed.contains(c)));
    let a_sign_or = |classes: &[Class]| one_of(policy, &[classes, &Class::SIGNS].concat());
    Some(match restriction {
        Restriction::LeadingMark => rule([start(), a_sign_or(&[Halant, Matra])?]),
        Restriction::MisplacedHalant => rule([a_sign_or(&[Vowel, Matra, Digit, Dash])?, class(Halant)]),
        Restriction::SecondSign(classes) => rule([one_of(policy, classes)?, one_of(policy, classes)?]),
        Restriction::SecondMatra => rule([class(Matra), class(Matra)]),
        Restriction::MatraAfterVowel => rule([class(Vowel), class(Matra)]),
        Restriction::SignCombination(pairs) => {
            let mut orders = Vec::new();
            for &[one, other] in pairs {
                if let (Some(one), Some(other)) = (one_of(policy, &[one]), one_of(policy, &[other])) {
                    orders.push(rule([one.clone(), other.clone()]));
                    orders.push(rule([other, one]));
                }
            }
            if orders.is_empty() {
                return None;
            }
            rule([choice(orders)])
        }
        Restriction::DoubleHyphen => rule([class(Dash), class(Dash)]),
        Restriction::ModifierAfterHalant => rule([class(Halant), class(Modifier)]),
        Restriction::ModifierOpensSyllable => rule([one_of(policy, &[Digit, Dash])?, class(Modifier)]),
        Restriction::AfterAddak => rule([class(Addak), a_sign_or(&[Halant, Digit, Dash])?]),
        Restriction::NuktaBases(bases) => rule([consonants_but(bases)?, class(Nukta)]),
        Restriction::AfterFinalHalant => {
            let mut next = Vec::from_iter(one_of(policy, &[Vowel, Addak]));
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
            let takes_tippi = set(policy.members(Consonant).chain(policy.members(Nukta)).chain(after.iter().copied()))?;
            let takes_bindi = set(policy.members(Vowel).chain(policy.members(Matra)).filter(|c| !after.contains(c)));
            match takes_bindi {
                Some(takes_bindi) if policy.table.tippi_only_where_listed => {
                    rule([choice([rule([takes_tippi, literal(bindi)]), rule([takes_bindi, literal(tippi)])])])
                }
                _ => rule([takes_tippi, literal(bindi)]),
            }
        }
        Restriction::HalantPartners(partners) => rule([class(Halant), consonants_but(partners)?]),
        Restriction::AddakPosition => {
            let mut places = vec![rule([start(), class(Addak)])];
            if policy.table.addak_needs_syllable
                && let Some(no_syllable) = one_of(policy, &[Digit, Dash])
            {
                places.push(rule([no_syllable, class(Addak)]));
            }
            places.push(rule([class(Addak), end()]));
            rule([choice(places)])
        }
        Restriction::OnlyIn { letters, spellings } => only_in::breach(policy, letters, spellings)?,
        Restriction::VariantLimit(_) => unreachable!("this limit takes several rules, which `variant_limit` writes"),
    })
}

/// The format has no back-reference, so each run is spelt out.
fn identical_consonants(policy: &Policy, limit: usize) -> Option<Element> {
    // A longer run would break the cluster limit as well, and that rule rejects it.
    if limit >= policy.cluster_limit() {
        return None;
    }
    let halant = policy.members(Halant).next()?;
    let run = |consonant: String| literal(vec![consonant; limit + 1].join(&halant.to_string()));
    let without_nuktas = choice(policy.members(Consonant).map(|consonant| run(consonant.into())));
    let Some(nukta) = policy.members(Nukta).next() else { return Some(without_nuktas) };

    // With a nukta, the last consonant is another one. So क्क्क़ is no run of three.
    let no_nukta_follows = choice([all_but(policy, &[Nukta], None), end()]);
    let mut runs = vec![rule([without_nuktas, no_nukta_follows])];
    let bases = match policy.table.restriction(Rule::NuktaBase) {
        Some(Restriction::NuktaBases(bases)) => bases.clone(),
        _ => policy.members(Consonant).collect(),
    };
    for base in bases {
        runs.push(run(format!("{base}{nukta}")));
    }
    Some(choice(runs))
}
