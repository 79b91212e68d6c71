//! The variants of a whole name, as they are listed.

use std::collections::HashSet;

use super::checker::Checker;
use super::verdict::Verdict;
use crate::text::dns::MAX_NAME_OCTETS;
use crate::tools::judge::{Found, Judge};

/// A variant of a label may not fit into its name. The search ends when so many have been left out.
const MOST_LEFT_OUT: usize = 10_000;

/// The first variants of a name.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct VariantList {
    /// The variants, without the name itself, fewest replacements first.
    pub variants: Vec<Variant>,
    /// Whether there may be more.
    pub truncated: bool,
    /// A ruleset's error: it derives some variant in several ways that disagree on its disposition
    /// (RFC 7940 §8.4). No such variant is listed.
    pub conflict: Option<String>,
}

pub(super) fn of(verdict: &Verdict<'_>, limit: usize) -> VariantList {
    let checker = verdict.checker;
    let Some(judge) = verdict.judge() else { return VariantList::default() };
    if !checker.is_of_a_registry {
        // A ruleset has itself said which labels are variants, also those that it would reject as labels.
        let is_listed = |name: &str| judge.policy().is_none() || checker.name(name).has_no_faults();
        return under(judge, verdict, limit, is_listed);
    }
    let zone = checker.of_the_zone();
    let mut list = VariantList::default();
    for &policy in zone.policies() {
        if verdict.name().is_in_the_cctld_of(&policy.table) {
            list.add(under(policy.into(), verdict, limit, |name| zone.admits(name)), limit);
        }
    }
    list
}

/// The name with each variant that one judge gives its label, if the result fits the DNS and `is_listed` takes it.
fn under(judge: Judge<'_>, verdict: &Verdict<'_>, limit: usize, is_listed: impl Fn(&str) -> bool) -> VariantList {
    let mut list = VariantList::default();
    let Some(subject) = verdict.subject() else { return list };
    for (tried, found) in judge.variants(subject.as_str()).enumerate() {
        if tried == limit.saturating_add(MOST_LEFT_OUT) {
            list.truncated = true;
            break;
        }
        match found {
            Found::Variant { label, disposition } => {
                let unicode = verdict.replacing(subject, &label);
                let Some(ascii) = ascii_if_it_fits(verdict.checker, &unicode) else { continue };
                if label.contains('.') || !is_listed(&unicode) {
                    continue;
                }
                if list.variants.len() == limit {
                    list.truncated = true;
                    break;
                }
                list.variants.push(Variant { unicode, ascii, disposition: disposition.map(String::from) });
            }
            Found::Forbidden => {}
            Found::Conflict(message) => {
                list.conflict.get_or_insert(message);
            }
            Found::GaveUp => list.truncated = true,
        }
    }
    list
}

fn ascii_if_it_fits(checker: &Checker<'_>, name: &str) -> Option<String> {
    let mut ascii = checker.name(name).to_ascii()?;
    if ascii.len() > MAX_NAME_OCTETS {
        return None;
    }
    if name.ends_with('.') {
        ascii.push('.');
    }
    Some(ascii)
}

impl VariantList {
    /// Adds the variants of a further language that are not listed yet, up to `limit` in all.
    fn add(&mut self, further: VariantList, limit: usize) {
        let listed = HashSet::<String>::from_iter(self.variants.iter().map(|variant| variant.unicode.clone()));
        self.variants.extend(further.variants.into_iter().filter(|variant| !listed.contains(&variant.unicode)));
        self.truncated |= further.truncated || self.variants.len() > limit;
        self.variants.truncate(limit);
    }
}

/// One name of a [`VariantList`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Variant {
    /// As U-labels.
    pub unicode: String,
    /// As A-labels.
    pub ascii: String,
    /// What a ruleset would do with it, such as `blocked`. The drafts do not say.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    pub disposition: Option<String>,
}
