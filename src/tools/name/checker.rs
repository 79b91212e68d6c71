//! Which policies, or which ruleset, a name is judged by.

use super::fault::NameFault;
use super::judge::Judge;
use super::labels::Name;
use super::typed::Typed;
use crate::policy::Policy;
use crate::table::language::Language;
use crate::table::reading::Reading;
use crate::text::prose;
use crate::text::span::Span;
use crate::text::unicode::Visible;
use crate::tree::Label;
use crate::violation::Violation;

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
    /// The languages that an applicant may choose.
    pub(super) languages: Vec<&'p Policy>,
    /// Those of them that are tried. They are all of them, until one is [chosen](Self::in_language).
    pub(super) policies: Vec<&'p Policy>,
    /// Why none is tried, if the applicant chose one that is not offered.
    pub(super) unknown_language: Option<NameFault>,
    /// The languages and the five drafts. A ccTLD is recognised even if its language is not tried.
    pub(super) known: Vec<&'p Policy>,
    /// If there is one, there are no `policies`.
    pub(crate) ruleset: Option<&'p (dyn Judge + 'static)>,
    pub(super) strict: bool,
    /// Names under which a registrar gives out names, each in its one spelling after a dot.
    parents: Vec<String>,
    /// Its languages are all that the zone has, and it gives out names only under its parents.
    pub(super) is_of_a_registry: bool,
    /// A ruleset is asked only whether a label can be a variant, and a name need not be under a registry's parent.
    judges_taken_names: bool,
    other_readings: Vec<Reading>,
}

impl<'p> Checker<'p> {
    /// Tries every [`Language`], in order.
    pub fn new() -> Self {
        let drafts = Checker::without_languages();
        Checker { languages: drafts.known.clone(), policies: drafts.known.clone(), ..drafts }
    }

    fn without_languages() -> Self {
        Checker {
            languages: Vec::new(),
            policies: Vec::new(),
            unknown_language: None,
            known: Language::ALL.iter().map(|language| language.policy()).collect(),
            ruleset: None,
            strict: false,
            parents: Vec::new(),
            is_of_a_registry: false,
            judges_taken_names: false,
            other_readings: Vec::new(),
        }
    }

    /// The checker of one zone that serves these languages, and gives out names only under these parents.
    ///
    /// Any of the languages may admit a name, until an applicant [chooses one](Self::in_language). A taken name blocks
    /// its variants in each of these languages and in no other, and a name has the [keys](crate::DomainName::keys) of
    /// exactly these. Give each language a tag of its own. The module `registry` reads all this from a file.
    ///
    /// ```
    /// use bharat_idn::{Checker, Language};
    ///
    /// let zone = Checker::of_a_registry([Language::Maithili.policy()], ["भारत"]);
    /// assert_eq!(zone.check("पत्ता.भारत").keys(), ["v1:=:पत्ता.भारत", "v1:mai:पता.भारत"]);
    /// assert_eq!(zone.check("पत्ता.भरत").violations()[0].rule_name(), "outside-registry");
    /// ```
    pub fn of_a_registry(
        languages: impl IntoIterator<Item = &'p Policy>,
        parents: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Self {
        let mut checker = Checker { is_of_a_registry: true, ..Checker::without_languages() };
        for policy in languages {
            checker = checker.or(policy);
        }
        for parent in parents {
            checker = checker.with_parent(parent.as_ref());
        }
        checker
    }

    /// Tries one policy, which may be your own.
    ///
    /// ```
    /// use bharat_idn::{Checker, Language};
    ///
    /// assert!(!Checker::only(Language::Sanskrit.policy()).check("सरकार.भारत").is_valid());
    /// ```
    pub fn only(policy: &'p Policy) -> Self {
        Checker::without_languages().or(policy)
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
        Checker { ruleset: Some(ruleset), ..Checker::without_languages() }
    }

    /// Also tries `policy`, after the others. If the checker had a ruleset, the policy replaces it.
    #[must_use]
    pub fn or(mut self, policy: &'p Policy) -> Self {
        let policy = policy.with_other_readings(&self.other_readings);
        self.ruleset = None;
        self.languages.push(policy);
        self.policies.push(policy);
        self.known.push(policy);
        self
    }

    /// The language that has this tag or name, in any letter case, among those that the checker was made with.
    pub fn language(&self, tag_or_name: &str) -> Option<&'p Policy> {
        self.languages.iter().copied().find(|policy| policy.is_called(tag_or_name))
    }

    /// The checker for an applicant who chose this [language](Self::language). It tries only that one. A name's keys,
    /// and the taken names that block it, stay the same.
    ///
    /// If there is no such language, it rejects every name as [`UnknownLanguage`](crate::Rule::UnknownLanguage).
    ///
    /// ```
    /// let checker = bharat_idn::Checker::new();
    /// assert_eq!(checker.in_language("MAI").check("पता.भारत").language_tags(), ["mai"]);
    /// assert_eq!(checker.in_language("bn").check("पता.भारत").violations()[0].rule_name(), "unknown-language");
    /// ```
    #[must_use]
    pub fn in_language(&self, tag_or_name: &str) -> Self {
        if let Some(policy) = self.language(tag_or_name) {
            return Checker { policies: vec![policy], unknown_language: None, ..self.clone() };
        }
        let offered = prose::either(self.languages.iter().map(|it| format!("{} ({})", it.tag(), it.name()))).into();
        let fault = match tag_or_name.trim() {
            "" => NameFault::NoLanguage { offered },
            found => NameFault::UnknownLanguage { found: String::from_iter(found.chars().take(60)).into(), offered },
        };
        Checker { policies: Vec::new(), unknown_language: Some(fault), ..self.clone() }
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
        for policy in self.languages.iter_mut().chain(&mut self.policies) {
            *policy = policy.with_other_readings(readings);
        }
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

    /// The languages whose keys a name gets. Without a registry, every draft is among them, so that the language which
    /// an applicant chose cannot hide a variant.
    pub(super) fn languages_with_keys(&self) -> Vec<&'p Policy> {
        if self.is_of_a_registry {
            return self.languages.clone();
        }
        each_once(self.policies.iter().chain(&self.known).copied())
    }

    /// The languages in which a taken name blocks its variants.
    ///
    /// A registry has said which they are. A policy that replaces a draft stands alone, because its author may have
    /// taken some of the draft's variants out. Any other policy joins the drafts.
    pub(super) fn languages_that_block(&self) -> Vec<&'p Policy> {
        if self.is_of_a_registry || self.languages.iter().any(|policy| policy.replaces_a_draft()) {
            return self.languages.clone();
        }
        let drafts = Language::ALL.iter().map(|language| language.policy().with_other_readings(&self.other_readings));
        each_once(self.languages.iter().chain(&self.known).copied().chain(drafts))
    }

    /// Whether two names that share a key are sure to block each other.
    pub(super) fn has_exact_keys(&self) -> bool {
        let blocking = self.languages_that_block();
        let blocks = |policy: &&Policy| blocking.iter().any(|other| other.tag() == policy.tag());
        self.ruleset.is_none() && self.languages_with_keys().iter().all(blocks)
    }

    /// The checker that says which taken names block. It has every language of the zone, whichever of them an
    /// applicant may use. It also takes a name that is not in NFC.
    pub(crate) fn of_the_zone(&self) -> Self {
        let policies = if self.ruleset.is_some() { Vec::new() } else { self.languages_that_block() };
        Checker { policies, unknown_language: None, strict: false, ..self.clone() }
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

    /// What a registry holds against the place of a name, whatever its language.
    pub(super) fn fault_of_the_place(&self, name: Name<'_>) -> Option<Violation> {
        if !self.is_of_a_registry || self.judges_taken_names {
            return None;
        }
        let Some(start) = self.start_under_its_parent(&name.canonical()) else {
            let parents = prose::either(self.parents.iter().map(|parent| Visible(parent)));
            return Some(NameFault::OutsideRegistry(parents.into()).at(Span::whole(name.as_str())));
        };
        // No language would have judged the very label that is given out.
        let label = name.labels().find(|label| label.span().start == start)?;
        (label.is_host_label() && name.faults().is_empty()).then(|| NameFault::NothingUnderTheParent.at(label.span()))
    }

    /// For a name that some policy admits, whether nothing else is wrong with it.
    pub(super) fn finds_sound(&self, name: Name<'_>) -> bool {
        name.is_sound() && self.fault_of_the_place(name).is_none()
    }

    /// A taken name may come from another ruleset. It can stand in a name's way even if this one rejects it.
    pub(crate) fn for_taken_names(&self) -> Self {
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
        admitted.filter(|_| self.finds_sound(name))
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
