//! quickcheck generators for any policy: valid labels, and near misses that break one rule.
//!
//! Both shrink, and keep their promise while they do. `examples/properties.rs` uses them with a
//! policy of its own.
//!
//! ```
//! use bharat_idn::generate::{NearMiss, ValidLabel};
//! use quickcheck::{Gen, QuickCheck};
//!
//! fn accepts(label: ValidLabel) -> bool {
//!     label.policy().is_valid(label.as_str())
//! }
//! fn rejects(miss: NearMiss) -> bool {
//!     !miss.policy().is_valid(miss.as_str())
//! }
//! let seeded = || QuickCheck::new().rng(Gen::from_size_and_seed(20, 1));
//! seeded().quickcheck(accepts as fn(_) -> _);
//! seeded().quickcheck(rejects as fn(_) -> _);
//! ```

use std::fmt;
use std::marker::PhantomData;

use quickcheck::{Arbitrary, Gen};

use crate::explain::generated::{self, Draw, ExamplePair};
use crate::policy::Policy;
use crate::table::class::Class::{self, *};
use crate::table::language::Language;
use crate::table::numbered_rule::Restriction;
use crate::table::rule::Rule;
use crate::text::dns;

/// Which policy [`ValidLabel`] and [`NearMiss`] are drawn under. Implement it on a type of your own
/// to fix the language or to bring your own table.
pub trait Under: Clone + 'static {
    /// The policy for the next value.
    fn policy(g: &mut Gen) -> &'static Policy;
}

/// Each [`Language`] in turn, at random.
#[derive(Clone, Copy, Debug)]
pub struct AnyLanguage;

impl Under for AnyLanguage {
    fn policy(g: &mut Gen) -> &'static Policy {
        Language::ALL[below(g, Language::ALL.len())].policy()
    }
}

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

impl<U: Under> Arbitrary for ValidLabel<U> {
    fn arbitrary(g: &mut Gen) -> Self {
        let policy = U::policy(g);
        ValidLabel { policy, text: valid_label(policy, g), under: PhantomData }
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        let ValidLabel { policy, under, .. } = *self;
        let valid = shorter(&self.text).filter(|text| policy.is_valid(text));
        Box::new(valid.map(move |text| ValidLabel { policy, text, under }))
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
}

impl<U: Under> Arbitrary for NearMiss<U> {
    fn arbitrary(g: &mut Gen) -> Self {
        let policy = U::policy(g);
        let rules: Vec<Rule> = rules_of(policy).collect();
        // Every table has a repertoire to leave, so this ends.
        loop {
            let rule = rules[below(g, rules.len())];
            if let Some(text) = near_miss(policy, rule, g) {
                return NearMiss { policy, rule, text, under: PhantomData };
            }
        }
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        let NearMiss { policy, rule, under, .. } = *self;
        let misses = shorter(&self.text).filter(move |text| generated::breaks_only(policy, text, rule));
        Box::new(misses.map(move |text| NearMiss { policy, rule, text, under }))
    }
}

impl<U> fmt::Debug for NearMiss<U> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "NearMiss({}, {}, {:?})", self.policy.tag(), self.rule, self.text)
    }
}

/// A valid label of up to `g.size()` aksharas. Most are short, and some reach the 63-octet limit.
///
/// ```
/// let punjabi = bharat_idn::Language::Punjabi.policy();
/// let label = bharat_idn::generate::valid_label(punjabi, &mut quickcheck::Gen::from_size_and_seed(10, 1));
/// assert!(punjabi.is_valid(&label));
/// ```
pub fn valid_label(policy: &Policy, g: &mut Gen) -> String {
    let most = if below(g, 8) == 0 { dns::MOST_CODE_POINTS } else { 6 };
    let draws = 1 + below(g, most.min(g.size()).max(1));
    let mut label = String::new();
    for _ in 0..draws {
        let longer =
            akshara(&mut Draw { policy, below: &mut |bound| below(g, bound) }).map(|next| label.clone() + &next);
        label = longer.filter(|longer| policy.is_valid(longer)).unwrap_or(label);
    }
    // A digit is valid under every table.
    if label.is_empty() { below(g, 10).to_string() } else { label }
}

/// A label that breaks `rule` and no other, or `None` if the rule is not one of the [`breakable_rules`].
///
/// ```
/// use bharat_idn::{Language, Rule, generate};
///
/// let hindi = Language::Hindi.policy();
/// let label = generate::near_miss(hindi, Rule::NuktaBase, &mut quickcheck::Gen::from_size_and_seed(10, 1)).unwrap();
/// assert_eq!(hindi.parse(&label).unwrap_err().violations()[0].rule(), Rule::NuktaBase);
/// ```
pub fn near_miss(policy: &Policy, rule: Rule, g: &mut Gen) -> Option<String> {
    let core =
        ExamplePair::any(policy, rule, &mut |bound| below(g, bound)).or_else(|| ExamplePair::first(policy, rule))?;
    let mut label = core.rejected;
    for _ in 0..below(g, 4) {
        let more = valid_label(policy, g);
        let longer = if below(g, 2) == 0 { more + &label } else { label.clone() + &more };
        if generated::breaks_only(policy, &longer, rule) {
            label = longer;
        }
    }
    Some(label)
}

/// The rules of a policy that a label can break alone. Punjabi's variant limit is not one: it has no variants.
///
/// ```
/// use bharat_idn::{Language, Rule, generate};
///
/// assert!(generate::breakable_rules(Language::Gujarati.policy()).contains(&Rule::VariantLimit));
/// ```
pub fn breakable_rules(policy: &Policy) -> Vec<Rule> {
    rules_of(policy).filter(|&rule| ExamplePair::first(policy, rule).is_some()).collect()
}

fn rules_of(policy: &Policy) -> impl Iterator<Item = Rule> {
    let numbered = policy.rules().iter().map(|numbered| numbered.restriction.rule());
    [Rule::Repertoire, Rule::Syntax, Rule::ClusterLimit, Rule::LabelLength].into_iter().chain(numbered)
}

fn below(g: &mut Gen, bound: usize) -> usize {
    // `usize::arbitrary` favours its extremes.
    g.choose(&Vec::from_iter(0..bound)).copied().unwrap_or(0)
}

/// Shaped after the productions. What the restrictions refuse is dropped by the caller.
fn akshara(draw: &mut Draw<'_>) -> Option<String> {
    let policy = draw.policy;
    let mut text = String::from_iter(sometimes(draw, 12, &[Dash]));
    match (draw.below)(10) {
        0 => return Some(text + &draw.of(&[Digit])?.to_string()),
        1 | 2 => text.extend([draw.of(&[Vowel]), sometimes(draw, 2, &Class::SIGNS)].into_iter().flatten()),
        kind => {
            let members = policy.variant_rows().iter().flat_map(|row| row.members());
            match draw.one(members).filter(|_| kind == 3) {
                Some(member) if policy.is_valid(member) => text += member,
                Some(member) => return Some(format!("{text}{}{member}", draw.of(&[Consonant])?)),
                None if kind == 4 && policy.has(Addak) => text.extend([draw.of(&[Addak])?, draw.of(&[Consonant])?]),
                None => text += &cluster(draw)?,
            }
            match (draw.below)(8) {
                0 => text.extend(draw.of(&[Halant])),
                _ => {
                    text.extend([sometimes(draw, 2, &[Matra]), sometimes(draw, 3, &Class::SIGNS)].into_iter().flatten())
                }
            }
        }
    }
    text.extend(sometimes(draw, 10, &[Avagraha]));
    Some(text)
}

fn cluster(draw: &mut Draw<'_>) -> Option<String> {
    let policy = draw.policy;
    let length = if (draw.below)(2) == 0 { 1 } else { 1 + (draw.below)(policy.cluster_limit()) };
    let mut text = String::new();
    for place in 0..length {
        text.extend(draw.of(&[Halant]).filter(|_| place > 0));
        match (sometimes(draw, 6, &[Nukta]), policy.restriction(Rule::NuktaBase)) {
            (Some(nukta), Some(Restriction::NuktaBases(bases))) => text.extend([*draw.one(bases)?, nukta]),
            (nukta, _) => {
                text.push(if place == 0 { draw.of(&[Consonant])? } else { draw.partner()? });
                text.extend(nukta);
            }
        }
    }
    Some(text)
}

fn sometimes(draw: &mut Draw<'_>, one_in: usize, classes: &[Class]) -> Option<char> {
    ((draw.below)(one_in) == 0).then(|| draw.of(classes))?
}

/// The text with one run of code points left out, longest runs first.
fn shorter(text: &str) -> impl Iterator<Item = String> + use<> {
    let characters: Vec<char> = text.chars().collect();
    let count = characters.len();
    let runs = (1..count).rev().flat_map(move |length| (0..=count - length).map(move |start| start..start + length));
    runs.map(move |run| characters[..run.start].iter().chain(&characters[run.end..]).collect())
}
