//! A ruleset in the place of the drafts.

use std::fmt;
use std::panic::RefUnwindSafe;

use super::labels::Name;
use super::variants::VariantList;
use super::verdict::Verdict;
use crate::violation::{Rejection, Violation};

/// What names need of an RFC 7940 ruleset. It lets them be built without the feature that reads one.
pub(crate) trait Judge: fmt::Debug + Sync + RefUnwindSafe {
    fn name(&self) -> &str;
    fn tags(&self) -> &[String];
    fn is_valid(&self, label: &str) -> bool;
    fn disposition(&self, label: &str) -> Result<&str, Rejection>;
    fn variants(&self, verdict: &Verdict<'_>, limit: usize) -> Option<VariantList>;
    fn are_variants(&self, one: &str, other: &str) -> bool;
    fn index_label(&self, label: &str) -> Option<String>;
    fn collision_key(&self, label: &str) -> String;
    fn groups(&self, labels: &[&str]) -> Vec<Vec<usize>>;
}

/// What a ruleset holds against a name.
pub(super) fn violations(ruleset: &dyn Judge, name: Name<'_>) -> Vec<Violation> {
    let rejected = name.checked().filter_map(|label| Some((label, ruleset.disposition(label.as_str()).err()?)));
    let placed = rejected.flat_map(|(label, rejection)| {
        rejection.into_violations().into_iter().map(move |found| found.shifted(label.span().start))
    });
    placed.collect()
}

impl<'a> Verdict<'a> {
    /// Under a ruleset, its word for the first label that it judges, such as `valid` or `blocked`. A
    /// rejected name is `invalid`.
    pub fn disposition(&self) -> Option<&'a str> {
        let ruleset = self.checker.ruleset?;
        let subject = self.name().subject().filter(|_| self.is_valid());
        Some(subject.and_then(|label| ruleset.disposition(label.as_str()).ok()).unwrap_or("invalid"))
    }

    /// What reports call the ruleset that judged it, if one did.
    pub fn ruleset_name(&self) -> Option<&'a str> {
        Some(self.checker.ruleset?.name())
    }

    /// The tags of the [languages](Self::languages) that admit it, or those that the ruleset declares if that does.
    pub fn language_tags(&self) -> Vec<&'a str> {
        let declared = self.checker.ruleset.filter(|_| self.is_valid()).into_iter().flat_map(Judge::tags);
        self.languages().map(|policy| policy.tag()).chain(declared.map(String::as_str)).collect()
    }
}

#[cfg(feature = "lgr")]
mod lgr {
    use super::{Judge, Rejection, VariantList, Verdict};
    use crate::name::Checker;
    use crate::name::variants::Variant;
    use crate::ruleset::Ruleset;
    use crate::text::dns::MAX_NAME_OCTETS;

    impl<'p> Checker<'p> {
        /// Judges by a ruleset, and by no draft.
        ///
        /// In a whole name the ruleset judges each label beyond ASCII below the top level. If there is
        /// none, it judges the second-level label provided that it admits it, since that may be a variant.
        ///
        /// ```
        /// use bharat_idn::{Checker, Language, export, ruleset::Ruleset};
        ///
        /// let ruleset = Ruleset::from_xml(&export::lgr(Language::Hindi.policy())?)?;
        /// let checker = Checker::from_ruleset(&ruleset);
        /// assert_eq!(checker.check("www.पता.example").disposition(), Some("valid"));
        /// assert_eq!(checker.check("कीी.भारत").violations()[0].rule_name(), "second-matra");
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        pub fn from_ruleset(ruleset: &'p Ruleset) -> Self {
            Checker { policies: Vec::new(), ruleset: Some(ruleset), ..Checker::new() }
        }
    }

    impl Judge for Ruleset {
        fn name(&self) -> &str {
            self.name()
        }

        fn tags(&self) -> &[String] {
            &self.meta().languages
        }

        fn is_valid(&self, label: &str) -> bool {
            self.is_valid(label)
        }

        fn disposition(&self, label: &str) -> Result<&str, Rejection> {
            self.disposition(label)
        }

        fn variants(&self, verdict: &Verdict<'_>, limit: usize) -> Option<VariantList> {
            let subject = verdict.name().subject().filter(|_| verdict.is_valid())?;
            let (mut labels, mut list) = (self.variants(subject.as_str()), VariantList::default());
            for (tried, label) in labels.by_ref().enumerate() {
                if tried > limit.saturating_add(VariantList::PATIENCE) {
                    list.truncated = true;
                    break;
                }
                let Ok(label) = label.map_err(|error| _ = list.conflict.get_or_insert(error.to_string())) else {
                    continue;
                };
                let unicode = verdict.replacing(subject, &label.label);
                let fits = |ascii: &String| ascii.trim_end_matches('.').len() <= MAX_NAME_OCTETS;
                let Some(ascii) = verdict.to_ascii(&unicode).filter(|it| fits(it) && !label.label.contains('.')) else {
                    continue;
                };
                if list.variants.len() == limit {
                    list.truncated = true;
                    break;
                }
                list.variants.push(Variant { unicode, ascii, disposition: Some(label.disposition.into()) });
            }
            list.truncated |= labels.gave_up();
            Some(list)
        }

        fn are_variants(&self, one: &str, other: &str) -> bool {
            self.are_variants(one, other)
        }

        fn index_label(&self, label: &str) -> Option<String> {
            self.index_label(label)
        }

        fn collision_key(&self, label: &str) -> String {
            self.collision_key(label)
        }

        fn groups(&self, labels: &[&str]) -> Vec<Vec<usize>> {
            crate::ruleset::groups::among(self, labels)
        }
    }
}
