//! The variants of a whole name: those of its first label to which a draft applies.

use super::labels::NameLabel;
use super::verdict::Verdict;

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

impl Verdict<'_> {
    /// At most `limit` variants under [`language`](Self::language). In a whole name, only the first
    /// label to which a draft applies is varied: the rest is its parent. A rejected name has none.
    ///
    /// ```
    /// let checker = bharat_idn::Checker::new();
    /// let list = checker.check("पता.भारत").variants(10);
    /// assert_eq!(list.variants[0].unicode, "पत्ता.भारत");
    /// assert_eq!((list.variants.len(), list.truncated), (1, false));
    /// ```
    pub fn variants(&self, limit: usize) -> VariantList {
        let ruleset = self.checker.ruleset;
        ruleset.map_or_else(|| self.list_variants(limit), |ruleset| ruleset.variants(self, limit)).unwrap_or_default()
    }

    fn list_variants(&self, limit: usize) -> Option<VariantList> {
        let subject = self.name().subject()?;
        let mut labels = self.language()?.variants(&self.tree(subject)?);
        let mut list = VariantList::default();
        let mut patience = limit.saturating_add(VariantList::PATIENCE);
        for label in &mut labels {
            let unicode = self.replacing(subject, &label);
            let ascii = self.to_ascii(&unicode).filter(|_| self.checker.name(&unicode).is_sound());
            if patience == 0 || (ascii.is_some() && list.variants.len() == limit) {
                list.truncated = true;
                break;
            }
            patience -= 1;
            list.variants.extend(ascii.map(|ascii| Variant { unicode, ascii, disposition: None }));
        }
        list.truncated |= labels.gave_up();
        Some(list)
    }

    /// A valid name with the [index label](crate::Policy::index_label) in place of the label that is varied,
    /// host labels in lower case, and no trailing dot. Its form is stable, so it can be stored.
    ///
    /// Under a ruleset there is one only if the ruleset's mappings allow it.
    pub fn index(&self) -> Option<String> {
        let subject = self.name().subject().filter(|_| self.is_valid())?;
        let label = match self.checker.ruleset {
            Some(ruleset) => ruleset.index_label(subject.as_str())?,
            None => self.language()?.index_label(&self.tree(subject)?),
        };
        let mut index = self.replacing(subject, &label);
        index.truncate(index.trim_end_matches('.').len());
        index.make_ascii_lowercase();
        Some(index)
    }

    pub(super) fn replacing(&self, label: NameLabel<'_>, replacement: &str) -> String {
        [&self.text[..label.span().start], replacement, &self.text[label.span().end..]].concat()
    }
}
