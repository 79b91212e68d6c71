//! A policy or a ruleset. Whatever can judge by either of the two asks its questions here.

use crate::label;
use crate::policy::Policy;
use crate::table::reading::Reading;
#[cfg(feature = "lgr")]
use crate::tools::ruleset::{self, Ruleset};
use crate::violation::{Rejection, Violation};

/// What decides whether a label is valid, and which labels are its variants.
///
/// ```
/// use bharat_idn::{Checker, Judge, Language};
///
/// let hindi = Judge::from(Language::Hindi.policy());
/// assert_eq!(hindi.name(), "Hindi");
/// assert!(Checker::from(hindi).check("पता.भारत").is_valid());
/// ```
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Judge<'a> {
    /// One of the drafts, or a table of your own.
    Policy(&'a Policy),
    /// An RFC 7940 ruleset, or an IDN table in plain text.
    #[cfg(feature = "lgr")]
    Ruleset(&'a Ruleset),
}

impl<'a> From<&'a Policy> for Judge<'a> {
    fn from(policy: &'a Policy) -> Self {
        Judge::Policy(policy)
    }
}

#[cfg(feature = "lgr")]
impl<'a> From<&'a Ruleset> for Judge<'a> {
    fn from(ruleset: &'a Ruleset) -> Self {
        Judge::Ruleset(ruleset)
    }
}

/// One result of a search for the variants of a label.
#[cfg_attr(not(feature = "lgr"), expect(dead_code, reason = "only a ruleset has conflicts and forbidden variants"))]
pub(crate) enum Found<'a> {
    /// The drafts give a variant no disposition.
    Variant { label: String, disposition: Option<&'a str> },
    /// A variant that IDNA forbids, so that no one could register it.
    Forbidden,
    /// The message for a variant that arises in several ways, with different dispositions.
    Conflict(String),
    /// The search stopped early, so there may be more variants. Nothing comes after this.
    GaveUp,
}

impl<'a> Judge<'a> {
    /// What reports call it.
    pub fn name(self) -> &'a str {
        match self {
            Judge::Policy(policy) => policy.name(),
            #[cfg(feature = "lgr")]
            Judge::Ruleset(ruleset) => ruleset.name(),
        }
    }

    /// The policy, unless this is a ruleset.
    pub fn policy(self) -> Option<&'a Policy> {
        match self {
            Judge::Policy(policy) => Some(policy),
            #[cfg(feature = "lgr")]
            Judge::Ruleset(_) => None,
        }
    }

    /// A policy with [these readings decided the other way](Policy::with_other_readings). A ruleset stays as it is.
    #[must_use]
    pub fn with_other_readings(self, readings: &[Reading]) -> Self {
        match self.policy() {
            Some(policy) => Judge::Policy(policy.with_other_readings(readings)),
            None => self,
        }
    }

    /// The tags of the languages that it is for.
    pub(crate) fn tags(self) -> Vec<&'a str> {
        match self {
            Judge::Policy(policy) => vec![policy.tag()],
            #[cfg(feature = "lgr")]
            Judge::Ruleset(ruleset) => ruleset.meta().languages.iter().map(String::as_str).collect(),
        }
    }

    /// Whether it only lists code points and variants, and has no rules.
    pub(crate) fn is_a_text_table(self) -> bool {
        match self {
            Judge::Policy(_) => false,
            #[cfg(feature = "lgr")]
            Judge::Ruleset(ruleset) => ruleset.is_a_text_table(),
        }
    }

    /// The disposition of an exact label, or `None` if it cannot be registered. A policy calls every label that it
    /// admits `valid`.
    pub(crate) fn disposition(self, label: &str) -> Option<&'a str> {
        match self {
            Judge::Policy(policy) => policy.is_valid(label).then_some("valid"),
            #[cfg(feature = "lgr")]
            Judge::Ruleset(ruleset) => ruleset.disposition_under_idna(label),
        }
    }

    /// Why an exact label cannot be registered. It is empty if the label can be.
    pub(crate) fn violations(self, label: &str) -> Vec<Violation> {
        match self {
            Judge::Policy(policy) => policy.parse(label).err().map(Rejection::into_violations).unwrap_or_default(),
            #[cfg(feature = "lgr")]
            Judge::Ruleset(ruleset) => ruleset.violations_under_idna(label),
        }
    }

    /// Whether a label can be a variant of a valid one. A policy's variants are all valid. A ruleset's need not be: a
    /// look-alike in another script can be a variant, and yet be rejected as a label.
    pub(crate) fn may_be_a_variant(self, label: &str) -> bool {
        match self {
            Judge::Policy(policy) => policy.is_valid(label),
            #[cfg(feature = "lgr")]
            Judge::Ruleset(ruleset) => ruleset.may_be_a_variant(label),
        }
    }

    /// The variants of a valid label, fewest replacements first. A rejected label has none.
    pub(crate) fn variants(self, label: &'a str) -> Box<dyn Iterator<Item = Found<'a>> + 'a> {
        match self {
            Judge::Policy(policy) => {
                let Some(tree) = label::judge(&policy.table, label) else { return Box::new(std::iter::empty()) };
                let found = |label| Found::Variant { label, disposition: None };
                until_it_ends(policy.variants(&tree), found, |search| search.gave_up())
            }
            #[cfg(feature = "lgr")]
            Judge::Ruleset(ruleset) => {
                let found = |variant: Result<ruleset::VariantLabel<'a>, ruleset::DuplicateVariant>| match variant {
                    Err(conflict) => Found::Conflict(conflict.to_string()),
                    Ok(variant) if !ruleset.meets_idna(&variant.label) => Found::Forbidden,
                    Ok(variant) => Found::Variant { label: variant.label, disposition: Some(variant.disposition) },
                };
                until_it_ends(ruleset.variants(label), found, |search| search.gave_up())
            }
        }
    }

    /// The one spelling that a valid label shares with its variants, and with no other label. Some rulesets have none.
    pub(crate) fn index_label(self, label: &str) -> Option<String> {
        match self {
            Judge::Policy(policy) => label::judge(&policy.table, label).map(|tree| policy.index_label(&tree)),
            #[cfg(feature = "lgr")]
            Judge::Ruleset(ruleset) => ruleset.index_label(label),
        }
    }

    /// A spelling that a label shares with all its variants. A policy gives one only to a label that it admits.
    pub(crate) fn key(self, label: &str) -> Option<String> {
        match self {
            Judge::Policy(_) => self.index_label(label),
            #[cfg(feature = "lgr")]
            Judge::Ruleset(ruleset) => Some(ruleset.collision_key(label)),
        }
    }

    /// Whether two different labels that share a [key](Self::key) are variants. Under a policy they always are.
    #[cfg_attr(not(feature = "lgr"), expect(unused_variables, reason = "only a ruleset looks at the labels"))]
    pub(crate) fn confirms_variants(self, one: &str, other: &str) -> bool {
        match self {
            Judge::Policy(_) => true,
            #[cfg(feature = "lgr")]
            Judge::Ruleset(ruleset) => ruleset.are_variants(one, other),
        }
    }

    /// Sorts different labels that share a [key](Self::key) into groups, in each of which every two are variants. A
    /// group holds places in `labels`.
    pub(crate) fn groups(self, labels: &[&str]) -> Vec<Vec<usize>> {
        match self {
            Judge::Policy(_) => vec![(0..labels.len()).collect()],
            #[cfg(feature = "lgr")]
            Judge::Ruleset(ruleset) => ruleset::groups::among(ruleset, labels),
        }
    }
}

/// The results of a search, and then [`Found::GaveUp`] if the search says that it gave up.
fn until_it_ends<'a, Search: Iterator + 'a>(
    search: Search,
    found: impl Fn(Search::Item) -> Found<'a> + 'a,
    gave_up: fn(&Search) -> bool,
) -> Box<dyn Iterator<Item = Found<'a>> + 'a> {
    let mut running = Some(search);
    Box::new(std::iter::from_fn(move || {
        if let Some(item) = running.as_mut()?.next() {
            return Some(found(item));
        }
        let ended = running.take()?;
        gave_up(&ended).then_some(Found::GaveUp)
    }))
}
