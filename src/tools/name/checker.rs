//! Which policies, or which ruleset, a name is judged by.

use super::judge::Judge;
use super::labels::Name;
use super::typed::Typed;
use crate::policy::Policy;
use crate::table::language::Language;
use crate::table::reading::Reading;
use crate::tree::Label;

/// Judges a label or a whole name as it was typed.
///
/// The input is converted to NFC, other kinds of dot become `.`, and A-labels are decoded. No other character is
/// changed or dropped. Input without a dot is one label.
///
/// In a whole name, the drafts apply to every label that is not ASCII, and to the label directly before one of
/// their ccTLDs. One language must admit all of those labels. We decided to try only the languages that propose the
/// name's ccTLD.
///
/// ```
/// use bharat_idn::Checker;
///
/// let checker = Checker::new();
/// let verdict = checker.check("www.सरकार.XN--H2BRJ9C");
/// assert_eq!(verdict.unicode(), Some("www.सरकार.भारत"));
/// assert!(verdict.languages().map(|policy| policy.tag()).eq(["hi", "mai"]));
/// ```
#[derive(Clone, Debug)]
pub struct Checker<'p> {
    pub(super) policies: Vec<&'p Policy>,
    /// Those and the five drafts. A ccTLD is recognised even if its language is not tried.
    pub(super) known: Vec<&'p Policy>,
    /// If there is one, there are no `policies`.
    pub(crate) ruleset: Option<&'p (dyn Judge + 'static)>,
    pub(super) strict: bool,
    /// Names under which a registrar gives out names, each in its one spelling after a dot.
    parents: Vec<String>,
    /// The ruleset is asked only whether a label can be a variant.
    judges_taken_names: bool,
    other_readings: Vec<Reading>,
}

impl<'p> Checker<'p> {
    /// Tries every [`Language`], in order.
    pub fn new() -> Self {
        let policies: Vec<&Policy> = Language::ALL.iter().map(|language| language.policy()).collect();
        Checker {
            known: policies.clone(),
            policies,
            ruleset: None,
            strict: false,
            parents: Vec::new(),
            judges_taken_names: false,
            other_readings: Vec::new(),
        }
    }

    /// Tries one policy, which may be your own.
    ///
    /// ```
    /// use bharat_idn::{Checker, Language};
    ///
    /// assert!(!Checker::only(Language::Sanskrit.policy()).check("सरकार.भारत").is_valid());
    /// ```
    pub fn only(policy: &'p Policy) -> Self {
        Checker { policies: Vec::new(), ..Checker::new() }.or(policy)
    }

    /// Judges by a ruleset, and by no draft.
    ///
    /// In a whole name, the ruleset judges each label that is not ASCII, except the top-level one. If there is no
    /// such label, it judges the second-level label, provided that it admits that label. This is because an ASCII
    /// label can be a variant, as `2` is of `ર`.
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
    #[cfg(feature = "lgr")]
    pub fn from_ruleset(ruleset: &'p crate::tools::ruleset::Ruleset) -> Self {
        Checker { policies: Vec::new(), ruleset: Some(ruleset), ..Checker::new() }
    }

    /// Also tries `policy`, after the others. If the checker had a ruleset, the policy replaces it.
    #[must_use]
    pub fn or(mut self, policy: &'p Policy) -> Self {
        let policy = policy.with_other_readings(&self.other_readings);
        self.ruleset = None;
        self.policies.push(policy);
        self.known.push(policy);
        self
    }

    /// Sets whether input that is not in NFC is rejected. It is normalised unless set.
    #[must_use]
    pub fn strict(mut self, strict: bool) -> Self {
        self.strict = strict;
        self
    }

    /// Says that you give out names under `parent`. A name under it then gets the [keys](crate::DomainName::keys) of
    /// the label directly before it, and a [`CollisionIndex`](crate::CollisionIndex) compares that label. Any other
    /// name keeps its usual keys.
    ///
    /// ```
    /// let checker = bharat_idn::Checker::new().with_parent("co.in");
    /// assert!(checker.check("www.पत्ता.co.in").keys().contains(&"v1:hi:पता.co.in".to_string()));
    /// ```
    #[must_use]
    pub fn with_parent(mut self, parent: &str) -> Self {
        self.parents.push(format!(".{}", Typed::new(parent).text.trim_matches('.').to_ascii_lowercase()));
        self
    }

    /// Decides each of these contested readings the other way, in every language whose draft has it.
    ///
    /// ```
    /// use bharat_idn::{Checker, Reading};
    ///
    /// assert!(!Checker::new().check("शाळा.भारत").is_valid());
    /// assert!(Checker::new().with_other_readings(&[Reading::ProposedCctld]).check("शाळा.भारत").is_valid());
    /// ```
    #[must_use]
    pub fn with_other_readings(mut self, readings: &[Reading]) -> Self {
        self.other_readings.extend(readings);
        self.policies.iter_mut().for_each(|policy| *policy = policy.with_other_readings(readings));
        self
    }

    /// The readings whose other side is taken by a language that is tried.
    pub fn other_readings(&self) -> Vec<Reading> {
        let mut taken = Vec::from_iter(self.policies.iter().flat_map(|policy| policy.other_readings()).copied());
        taken.sort();
        taken.dedup();
        taken
    }

    /// The policies that are tried, in order.
    pub fn policies(&self) -> &[&'p Policy] {
        &self.policies
    }

    /// The languages whose keys a name gets. Every draft is among them, so that the language which an applicant chose
    /// cannot hide a variant.
    pub(super) fn languages_with_keys(&self) -> Vec<&'p Policy> {
        each_once(self.policies.iter().chain(&self.known).copied())
    }

    /// The languages in which a taken name blocks its variants: those that have keys, and each draft under the
    /// readings that were chosen.
    #[cfg(feature = "list")]
    fn languages_that_block(&self) -> Vec<&'p Policy> {
        let drafts = Language::ALL.iter().map(|language| language.policy().with_other_readings(&self.other_readings));
        each_once(self.languages_with_keys().into_iter().chain(drafts))
    }

    /// The checker that says which taken names block. It has every language of the zone, whichever of them an
    /// applicant may use. It also takes a name that is not in NFC.
    #[cfg(feature = "list")]
    pub(crate) fn of_the_zone(&self) -> Self {
        let policies = if self.ruleset.is_some() { Vec::new() } else { self.languages_that_block() };
        Checker { policies, strict: false, ..self.clone() }
    }

    /// The ccTLDs of the drafts and of the user's own policies.
    #[cfg(feature = "list")]
    pub(crate) fn cctlds(&self) -> Vec<&'p str> {
        self.known.iter().filter_map(|policy| policy.cctld()).collect()
    }

    /// Where the label starts that stands directly under one of the [parents](Self::with_parent). If the name is under
    /// several, the longest parent counts. `name` is in its one spelling.
    pub(crate) fn start_under_its_parent(&self, name: &str) -> Option<usize> {
        let below = self.parents.iter().filter_map(|parent| name.strip_suffix(parent)).min_by_key(|it| it.len())?;
        Some(below.rfind('.').map_or(0, |dot| dot + 1))
    }

    /// A taken name may come from another ruleset. It can stand in a name's way even if this one rejects it.
    pub(super) fn for_taken_names(&self) -> Self {
        Checker { judges_taken_names: true, ..self.clone() }
    }

    fn passes(&self, ruleset: &dyn Judge, label: &str) -> bool {
        if self.judges_taken_names { ruleset.may_be_a_variant(label) } else { ruleset.is_valid(label) }
    }

    pub(crate) fn name<'t>(&self, text: &'t str) -> Name<'t> {
        match self.ruleset {
            Some(ruleset) => Name::under_a_ruleset(text, |label| self.passes(ruleset, label)),
            None => Name::new(text, &self.known),
        }
    }

    pub(super) fn admits(&self, text: &str) -> bool {
        self.first_admitting(self.name(text)).is_some()
    }

    pub(super) fn first_admitting<'t>(&self, name: Name<'t>) -> Option<Admitted<'t>> {
        let admitted = match self.ruleset {
            Some(ruleset) => name.has_labels_that(|label| self.passes(ruleset, label)).then(Admitted::default),
            None => (0..)
                .zip(&self.policies)
                .find_map(|(place, it)| Some(Admitted { place, trees: name.trees(&it.table)? })),
        };
        admitted.filter(|_| name.is_sound())
    }
}

fn each_once<'p>(policies: impl Iterator<Item = &'p Policy>) -> Vec<&'p Policy> {
    let mut different: Vec<&Policy> = Vec::new();
    for policy in policies {
        if !different.iter().any(|&earlier| std::ptr::eq(earlier, policy)) {
            different.push(policy);
        }
    }
    different
}

/// The first policy that admits a name.
#[derive(Clone, Debug, Default)]
pub(super) struct Admitted<'t> {
    /// Its place among the checker's policies.
    pub(super) place: usize,
    /// What it made of the labels, where that could be kept.
    pub(super) trees: Vec<Label<'t>>,
}

impl Default for Checker<'_> {
    fn default() -> Self {
        Checker::new()
    }
}
