//! The limit on aksharas with variants, as rules of RFC 7940.
//!
//! The format cannot count. So we cut the label into *stretches*. A stretch is one or more whole aksharas, with a *site*
//! among them: a spelling from the variant table. A label breaks a limit of 3 if it can be cut into 4 stretches.
//!
//! In a label that is otherwise valid, an akshara starts at each vowel, addak, digit and hyphen, and at each consonant
//! that follows no halant or addak.
//!
//! There are several kinds of stretch, and a program that reads the ruleset need not backtrack into a choice among them.
//! So each alternative also holds all the stretches after it, by a reference to the rule for one stretch fewer.

use std::collections::BTreeMap;

use super::xml::{Element, *};
use crate::policy::Policy;
use crate::table::class::Class;
use crate::table::class::Class::*;
use crate::table::reading::Reading;
use crate::text::dns::MAX_LABEL_OCTETS;
use crate::text::{prose, unicode};
use crate::tools::ruleset::error::LgrError;

/// What an akshara can start with.
const OPENERS: &[Class] = &[Consonant, Vowel, Addak, Digit, Dash];

/// What ties a following consonant to the same akshara.
const JOINERS: &[Class] = &[Halant, Addak];

/// Where a row's member stands among the aksharas.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    /// It starts with a letter, and lies within one akshara.
    Letter,
    /// It reaches into a second akshara. That one is not counted for it, but may have a site of its own.
    Spanning,
    /// It starts with a matra or a sign.
    Mark,
    /// It is this consonant, single or doubled, as in त and त्त.
    Run(char),
}

impl Kind {
    fn name(self) -> String {
        match self {
            Kind::Letter => "stretch-with-site".into(),
            Kind::Spanning => "stretch-with-spanning-site".into(),
            Kind::Mark => "stretch-with-site-at-mark".into(),
            Kind::Run(consonant) => format!("stretch-with-run-of-{}", unicode::hex(&consonant.to_string())),
        }
    }
}

/// The pattern of a label that breaks the limit, if any label can. The rules that it refers to are added to `parts`.
pub(super) fn breach(policy: &Policy, limit: usize, parts: &mut Vec<Element>) -> Result<Option<Element>, LgrError> {
    let members = || policy.variant_rows().iter().flat_map(|row| row.members());
    let spanning = members().find(|member| spans_aksharas(policy, member));
    if let Some((spanning, mark)) = spanning.zip(members().find(|member| !opens(policy, member))) {
        return Err(LgrError::VariantLimit { spanning: spanning.clone(), mark: mark.clone() });
    }
    let kinds = by_kind(policy);
    let Some(opener) = one_of(policy, OPENERS) else { return Ok(None) };
    if kinds.is_empty() || limit >= MAX_LABEL_OCTETS {
        return Ok(None);
    }
    if policy.table.variants_must_be_valid {
        return Err(LgrError::Reading(Reading::VariantLimitCountsSites));
    }
    for (&kind, members) in &kinds {
        let stretch = match kind {
            Kind::Run(consonant) => around_a_run(policy, &opener, consonant),
            _ => around(policy, &opener, kind, members),
        };
        parts.push(stretch.with("name", kind.name()).with("comment", "Whole aksharas that hold a site."));
    }
    let mut rest = rule(one_of(policy, &[Halant]).map(optional).into_iter().chain([end()]));
    for count in 1..=limit + 1 {
        let name = format!("last-stretches-{count}");
        let ways = choice(kinds.keys().map(|kind| rule([named(&kind.name()), rest.clone()])));
        let comment = format!("To the end of the label, with a site in {} or more.", prose::count(count, "akshara"));
        parts.push(rule([ways]).with("name", &name).with("comment", comment));
        rest = named(&name);
    }
    Ok(Some(rule([start(), rest])))
}

fn by_kind(policy: &Policy) -> BTreeMap<Kind, Vec<&str>> {
    let mut kinds: BTreeMap<Kind, Vec<&str>> = BTreeMap::new();
    for row in policy.variant_rows() {
        for member in row.members() {
            let kind = match row.doubled() {
                Some(consonant) => Kind::Run(consonant),
                None if !opens(policy, member) => Kind::Mark,
                None if spans_aksharas(policy, member) => Kind::Spanning,
                None => Kind::Letter,
            };
            kinds.entry(kind).or_default().push(member);
        }
    }
    kinds
}

/// A stretch that holds one of `members` with no nukta after it. No two of them overlap.
fn around(policy: &Policy, opener: &Element, kind: Kind, members: &[&str]) -> Element {
    let opening = rule([opener.clone(), anything()]);
    let before = if kind == Kind::Mark { opening } else { opening.with("count", "0:1") };
    let halant = if kind == Kind::Spanning { one_of(policy, &[Halant]).map(optional) } else { None };
    let joined = one_of(policy, JOINERS).map(|joiner| rule([joiner, all_but(policy, JOINERS, None)]));
    let site = choice(members.iter().map(literal));
    rule([before, site].into_iter().chain(halant).chain([after(policy, joined)]))
}

/// A stretch that holds a whole run of one or two of `consonant`.
fn around_a_run(policy: &Policy, opener: &Element, consonant: char) -> Element {
    let nukta = || one_of(policy, &[Nukta]);
    let earlier = rule([opener.clone(), optional(rule([anything(), all_but(policy, &[Halant], None)]))]);
    // The cluster's earlier consonants. The last of them is another one, or has a nukta.
    let joined = rule([class(Consonant)].into_iter().chain(nukta().map(optional)).chain([class(Halant)]));
    let other = set(policy.members(Consonant).filter(|&c| c != consonant)).map(|other| rule([other, class(Halant)]));
    let last = Vec::from_iter(other.into_iter().chain(nukta().map(|it| rule([class(Consonant), it, class(Halant)]))));
    let cluster = (!last.is_empty()).then(|| optional(rule([joined.with("count", "0+"), choice(last)])));
    let run = [literal(consonant), optional(rule([class(Halant), literal(consonant)]))];
    let next = [
        Some(rule([class(Halant), all_but(policy, JOINERS, Some(consonant))])),
        nukta().map(|nukta| rule([class(Halant), literal(consonant), nukta])),
        one_of(policy, &[Addak]).map(|addak| rule([addak, all_but(policy, JOINERS, None)])),
    ];
    rule([optional(earlier)].into_iter().chain(cluster).chain(run).chain([after(policy, next.into_iter().flatten())]))
}

/// What follows a site, up to where an akshara can start. It opens with a plain character or one of `joined`.
fn after(policy: &Policy, joined: impl IntoIterator<Item = Element>) -> Element {
    let plain = all_but(policy, &[JOINERS, &[Nukta]].concat(), None);
    let closing = rule([anything(), all_but(policy, JOINERS, None)]);
    optional(rule([choice([plain].into_iter().chain(joined)), optional(closing)]))
}

fn opens(policy: &Policy, member: &str) -> bool {
    member.starts_with(|c| policy.class_of(c).is_some_and(|class| OPENERS.contains(&class)))
}

fn spans_aksharas(policy: &Policy, member: &str) -> bool {
    let mut later = member.char_indices().skip(1).map(|(at, _)| member.split_at(at));
    later.any(|(before, rest)| opens(policy, rest) && !before.ends_with(|c| policy.class_of(c) == Some(Halant)))
}
