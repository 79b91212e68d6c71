//! Runs one side on a label or on a pair of labels, and words its answer.
//!
//! A comparison is of the two tables, so it leaves out what IDNA says of single code points. It applies only IDNA's
//! rules for hyphens and for a first mark, as `registrable.rs` does for the search.

use crate::text::prose;
use crate::text::unicode::Shown;
use crate::tools::idna;
use crate::tools::judge::Judge;
use crate::violation::{Rejection, Violation};

/// `None` if the side rejects the label.
pub(super) fn disposition<'a>(side: Judge<'a>, label: &str) -> Option<&'a str> {
    match side {
        Judge::Policy(_) => side.disposition(label),
        Judge::Ruleset(_) if idna::fault_of_shape(label).is_some() => None,
        Judge::Ruleset(ruleset) => ruleset.model.admit(label).map(|action| &*action.disposition),
    }
}

pub(crate) fn violations(side: Judge<'_>, label: &str) -> Vec<Violation> {
    match why_it_accepts(side, label) {
        Ok(_) => Vec::from_iter(idna::fault_of_shape(label)),
        Err(rejection) => rejection.into_violations(),
    }
}

/// `None` if the side does not make the second label a variant of the first.
pub(super) fn variant_disposition<'a>(side: Judge<'a>, label: &str, variant: &str) -> Option<&'a str> {
    match side {
        Judge::Policy(policy) => policy.are_variants(label, variant).then_some("blocked"),
        Judge::Ruleset(_) if [label, variant].iter().any(|it| idna::fault_of_shape(it).is_some()) => None,
        Judge::Ruleset(ruleset) => ruleset.variant_disposition(label, variant).unwrap_or(Some("conflicting")),
    }
}

/// The side's verdict on a label, and why.
pub(super) fn on_label(side: Judge<'_>, label: &str) -> String {
    let mut words = match why_it_accepts(side, label) {
        Ok(reason) => format!("accepts it: {reason}"),
        Err(rejection) => format!("rejects it: {rejection}"),
    };
    if let Some(policy) = side.policy() {
        for reading in policy.readings(label) {
            words += &format!(" (contested reading {reading})");
        }
    }
    words
}

fn why_it_accepts(side: Judge<'_>, label: &str) -> Result<String, Rejection> {
    match side {
        Judge::Policy(policy) => {
            let patterns = prose::joined(policy.parse(label)?.aksharas().iter().map(|it| it.pattern()), " + ");
            Ok(format!("the ABNF reads it as {patterns}, and it breaks no rule"))
        }
        Judge::Ruleset(ruleset) => {
            let disposition = ruleset.disposition(label)?;
            if ruleset.is_a_text_table() {
                return Ok("the table lists its code points, and no rule was applied".into());
            }
            Ok(format!("it is in the repertoire, every context holds, and its disposition is {disposition}"))
        }
    }
}

/// Whether the side makes two labels variants, and why.
pub(super) fn on_pair(side: Judge<'_>, label: &str, variant: &str, replacements: &[[String; 2]]) -> String {
    if let Some(reason) = why_it_makes_variants(side, label, variant, replacements) {
        return reason;
    }
    for (place, text) in [("first", label), ("second", variant)] {
        if let Some(violation) = violations(side, text).first() {
            return format!("does not, and rejects the {place}: {violation}");
        }
    }
    if variant_disposition(side, variant, label).is_some() {
        return "makes only the first a variant of the second, and not the reverse".into();
    }
    "does not: it accepts both, as unrelated labels".into()
}

fn why_it_makes_variants(side: Judge<'_>, label: &str, variant: &str, replacements: &[[String; 2]]) -> Option<String> {
    let mut different = replacements.to_vec();
    different.dedup();
    let replaced =
        prose::all(different.iter().map(|[source, target]| format!("{} by {}", spelt(source), spelt(target))));
    match side {
        Judge::Policy(policy) if policy.are_variants(label, variant) => Some(format!(
            "makes them variants: {} replaces {replaced}. That a variant is blocked is our decision",
            policy.cite("6")
        )),
        Judge::Policy(_) => None,
        Judge::Ruleset(ruleset) => match ruleset.variant_disposition(label, variant) {
            Ok(Some(it)) => Some(format!("makes them variants: it replaces {replaced}, and the result is {it}")),
            Ok(None) => None,
            Err(duplicate) => Some(format!("makes them variants, but {duplicate}")),
        },
    }
}

/// The source or the target of a replacement, either of which may be empty.
pub(crate) fn spelt(text: &str) -> String {
    if text.is_empty() { "nothing".into() } else { Shown(text).to_string() }
}
