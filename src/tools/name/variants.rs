//! The variants of a whole name, as they are listed.

use std::collections::HashSet;

use crate::variant::variants::Variants;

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

impl VariantList {
    /// A name near 253 octets can turn down any number of labels, so the search ends after so many.
    pub(super) const PATIENCE: usize = 10_000;

    /// `named` puts a variant label into its name, if it fits there.
    pub(super) fn of(mut labels: Variants<'_>, limit: usize, named: impl Fn(&str) -> Option<Variant>) -> Self {
        let mut list = VariantList::default();
        for (tried, label) in labels.by_ref().enumerate() {
            let variant = named(&label);
            if tried == limit.saturating_add(Self::PATIENCE) || (variant.is_some() && list.variants.len() == limit) {
                list.truncated = true;
                break;
            }
            list.variants.extend(variant);
        }
        list.truncated |= labels.gave_up();
        list
    }

    /// Adds the variants of a further language that are not listed yet, up to `limit` in all.
    pub(super) fn add(&mut self, further: VariantList, limit: usize) {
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
