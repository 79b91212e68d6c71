//! Generators for any policy: valid labels, and near misses that break one rule.
//!
//! Each label is one of the policy's [conformance vectors](Policy::vectors), often with random aksharas around it.
//!
//! With the `quickcheck` feature, [`ValidLabel`] and [`NearMiss`] are `quickcheck::Arbitrary`. Both
//! shrink, and keep their promise while they do. `examples/properties.rs` uses them with a policy of
//! its own. With the `arbitrary` feature they are `arbitrary::Arbitrary`, for cargo-fuzz.

mod draws;
#[cfg(feature = "arbitrary")]
mod for_arbitrary;
#[cfg(feature = "quickcheck")]
mod for_quickcheck;

#[cfg(feature = "arbitrary")]
pub use for_arbitrary::{near_miss_from, valid_label_from};
#[cfg(feature = "quickcheck")]
pub use for_quickcheck::{Under, near_miss, valid_label};

use std::fmt;
use std::marker::PhantomData;

use crate::policy::Policy;
use crate::table::clause::Clause;
use crate::table::rule::Rule;

/// Each [`Language`](crate::Language) in turn, at random.
#[derive(Clone, Copy, Debug)]
pub struct AnyLanguage;

/// A label that its policy accepts.
#[derive(Clone)]
pub struct ValidLabel<U = AnyLanguage> {
    policy: &'static Policy,
    text: String,
    under: PhantomData<U>,
}

impl<U> ValidLabel<U> {
    /// The label.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// The policy that accepts it.
    pub fn policy(&self) -> &'static Policy {
        self.policy
    }
}

impl<U> fmt::Debug for ValidLabel<U> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ValidLabel({}, {:?})", self.policy.tag(), self.text)
    }
}

/// A label that breaks one rule of its policy, and no other.
#[derive(Clone)]
pub struct NearMiss<U = AnyLanguage> {
    policy: &'static Policy,
    rule: Rule,
    text: String,
    under: PhantomData<U>,
}

impl<U> NearMiss<U> {
    /// The label.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// The policy that rejects it.
    pub fn policy(&self) -> &'static Policy {
        self.policy
    }

    /// The rule of every violation that [`Policy::parse`] reports for it.
    pub fn rule(&self) -> Rule {
        self.rule
    }

    /// The clause that its rejection cites.
    pub fn clause(&self) -> Clause {
        let rejection = self.policy.parse(&self.text).expect_err("a near miss is rejected");
        rejection.violations()[0].clause().clone()
    }
}

impl<U> fmt::Debug for NearMiss<U> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "NearMiss({}, {}, {}, {:?})", self.policy.tag(), self.clause(), self.rule, self.text)
    }
}

/// The rules of a policy that a label can break without breaking another. Punjabi's limit on variants is not among
/// them, because Punjabi has no variants.
///
/// ```
/// use bharat_idn::{Language, Rule, generate};
///
/// assert!(generate::breakable_rules(Language::Gujarati.policy()).contains(&Rule::VariantLimit));
/// ```
pub fn breakable_rules(policy: &Policy) -> Vec<Rule> {
    let numbered = policy.rules().iter().map(|numbered| numbered.restriction.rule());
    let rules = [Rule::Repertoire, Rule::Syntax, Rule::ClusterLimit, Rule::LabelLength].into_iter().chain(numbered);
    rules.chain([Rule::NotNfc, Rule::Idna]).filter(|&rule| policy.stock().breaking(rule).next().is_some()).collect()
}
