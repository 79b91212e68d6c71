//! Which policies, or which ruleset, a name is judged by.

use std::borrow::Cow;

use super::fault::NameFault;
use super::labels::Name;
use super::typed::Typed;
use super::verdict::{Outcome, Verdict};
use super::{rejected, typing};
use crate::policy::Policy;
use crate::policy::prefix::Prefix;
use crate::table::language::Language;
use crate::table::reading::Reading;
use crate::text::dns::MAX_INPUT_BYTES;
use crate::text::prose;
use crate::text::span::Span;
use crate::text::unicode::Visible;
use crate::tools::judge::Judge;
use crate::tree::Label;
use crate::violation::Violation;
use crate::violation::fault::Fault;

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
    // Take a zone for Hindi and Maithili, and an applicant who chose Maithili. Then `judges` has Maithili, `languages`
    // has Hindi and Maithili, and `known` has those two and the five drafts.
    /// Who is asked about a label, in order. They are some policies, or one ruleset.
    pub(super) judges: Vec<Judge<'p>>,
    /// A copy of the judges that are policies. It is kept only because [`policies`](Self::policies) must give a slice.
    policies: Vec<&'p Policy>,
    /// The languages that an applicant may choose. All of them are judges, until one is [chosen](Self::in_language).
    pub(super) languages: Vec<&'p Policy>,
    /// If the applicant chose a language that is not offered, every name is rejected with this fault.
    pub(super) unknown_language: Option<NameFault>,
    /// The languages and the five drafts. A ccTLD is recognised even if its language is not tried.
    pub(super) known: Vec<&'p Policy>,
    /// Whether input that is not in NFC is rejected.
    pub(super) strict: bool,
    /// The names under which a registry gives out names. Each is in lower case and starts with a dot: `.co.in`.
    parents: Vec<String>,
    /// A registry's checker has all the languages of its zone, and admits only names under its parents.
    pub(super) is_of_a_registry: bool,
    /// Set by [`for_taken_names`](Self::for_taken_names).
    is_for_taken_names: bool,
    /// What [`with_other_readings`](Self::with_other_readings) was given, for the policies that are added later.
    readings_asked_for: Vec<Reading>,
}

impl<'p> Checker<'p> {
    /// Tries every [`Language`], in order.
    pub fn new() -> Self {
        let mut checker = Checker::without_judges();
        checker.languages = checker.known.clone();
        checker.judged_by(checker.languages.iter().copied())
    }

    fn without_judges() -> Self {
        Checker {
            judges: Vec::new(),
            policies: Vec::new(),
            languages: Vec::new(),
            unknown_language: None,
            known: Language::ALL.iter().map(|language| language.policy()).collect(),
            strict: false,
            parents: Vec::new(),
            is_of_a_registry: false,
            is_for_taken_names: false,
            readings_asked_for: Vec::new(),
        }
    }

    /// The same checker with other judges.
    fn judged_by(&self, judges: impl IntoIterator<Item = impl Into<Judge<'p>>>) -> Self {
        let judges: Vec<Judge<'p>> = judges.into_iter().map(Into::into).collect();
        let policies = judges.iter().filter_map(|judge| judge.policy()).collect();
        Checker { judges, policies, ..self.clone() }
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
        let mut checker = Checker { is_of_a_registry: true, ..Checker::without_judges() };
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
        Checker::without_judges().or(policy)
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
        Checker::from(Judge::Ruleset(ruleset))
    }

    /// Also tries `policy`, after the others. If the checker had a ruleset, the policy replaces it.
    #[must_use]
    pub fn or(mut self, policy: &'p Policy) -> Self {
        let policy = policy.with_other_readings(&self.readings_asked_for);
        self.languages.push(policy);
        self.known.push(policy);
        self.judged_by(self.policies.iter().copied().chain([policy]))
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
            return Checker { unknown_language: None, ..self.judged_by([policy]) };
        }
        let offered = self.languages.iter().map(|policy| format!("{} ({})", policy.tag(), policy.name()));
        let offered = prose::either(offered).into();
        let fault = match tag_or_name.trim() {
            "" => NameFault::NoLanguage { offered },
            found => NameFault::UnknownLanguage { found: String::from_iter(found.chars().take(60)).into(), offered },
        };
        // No language is tried. A ruleset stays, because it still says how a name is read and which names block.
        let judges = Vec::from_iter(self.ruleset());
        Checker { unknown_language: Some(fault), ..self.judged_by(judges) }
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
        self.readings_asked_for.extend(readings);
        for policy in &mut self.languages {
            *policy = policy.with_other_readings(readings);
        }
        self.judged_by(self.judges.iter().map(|judge| judge.with_other_readings(readings)))
    }

    /// The contested readings that are decided the other way, in any of the policies that are tried.
    pub fn other_readings(&self) -> Vec<Reading> {
        let mut readings = Vec::from_iter(self.policies.iter().flat_map(|policy| policy.other_readings()).copied());
        readings.sort();
        readings.dedup();
        readings
    }

    /// The policies that are tried, in order.
    pub fn policies(&self) -> &[&'p Policy] {
        &self.policies
    }

    /// The verdict on a label or a whole name. Suggestions, variants and the like are worked out only when you ask
    /// the verdict for them.
    pub fn check<'a>(&'a self, input: &'a str) -> Verdict<'a> {
        if input.len() > MAX_INPUT_BYTES {
            return self.refuse(input.into(), Violation::of_a_whole_label(Fault::InputLength(MAX_INPUT_BYTES), input));
        }
        if let Some(fault) = &self.unknown_language {
            return self.refuse(input.into(), fault.at(Span::whole(input)));
        }
        // Most input is valid exactly as it was given. Then it is in NFC already, and needs no conversion.
        let as_given = self.name(input);
        if let Some(admitted) = self.first_admitting(as_given) {
            return Verdict::new(
                self,
                input.into(),
                Typed::as_it_is(input),
                as_given.shape(),
                Outcome::Valid(admitted),
            );
        }

        let typed = Typed::new(input);
        let name = self.name(&typed.text);
        let refuses_form = self.strict && typed.normalized;
        let was_tried_above = typed.text == input;
        let admitted = if was_tried_above || refuses_form { None } else { self.first_admitting(name) };
        let outcome = match admitted {
            // The trees borrow the converted text, which the verdict will own. So they cannot be kept.
            Some(Admitted { place, .. }) => Outcome::Valid(Admitted { place, trees: Vec::new() }),
            None => Outcome::Rejected(rejected::explain(self, &typed.text, name, refuses_form)),
        };
        let shape = name.shape();
        Verdict::new(self, input.into(), typed, shape, outcome)
    }

    /// The same for bytes, which are rejected unless they are UTF-8.
    pub fn check_bytes<'a>(&'a self, input: &'a [u8]) -> Verdict<'a> {
        match String::from_utf8_lossy(input) {
            Cow::Borrowed(text) => self.check(text),
            Cow::Owned(text) => {
                let violation = NameFault::Encoding.at(Span::whole(&text));
                self.refuse(text.into(), violation)
            }
        }
    }

    /// The verdict on input that cannot be examined.
    pub(crate) fn refuse<'a>(&'a self, input: Cow<'a, str>, violation: Violation) -> Verdict<'a> {
        let outcome = Outcome::Rejected(rejected::Rejected { closest: None, violations: vec![violation] });
        let shape = self.name(&input).shape();
        Verdict::new(self, input.clone(), Typed { text: input, normalized: false }, shape, outcome)
    }

    /// Whether a label or a whole name is valid, can still become valid, or never can. It reads the text as
    /// [`check`](Self::check) does. A form should show an error only for a [dead](Prefix::Dead) one.
    ///
    /// ```
    /// use bharat_idn::{Checker, Prefix::*};
    ///
    /// let typed = ["सरकार", "सरकार.", "www.", "खबर.24", "xn--11", "काा", "ਪ੍.ਭਾ"];
    /// let prefixes = typed.map(|text| Checker::new().prefix(text));
    /// assert_eq!(prefixes, [Valid, Unfinished, Unfinished, Unfinished, Unfinished, Dead, Dead]);
    /// ```
    ///
    /// We decided that a final dot starts another label. Such a text is unfinished, though `check` may accept it.
    ///
    /// Where we cannot know, the text is unfinished. That is so inside an A-label, under a ruleset, and within a
    /// few characters of the greatest length of a name.
    pub fn prefix(&self, text: &str) -> Prefix {
        typing::prefix(self, text)
    }

    /// The characters that can be typed next without making the text [dead](Self::prefix), in code point order.
    ///
    /// They are taken from the languages' characters, the letters with a nukta built in, the ASCII letters and the dot.
    /// The letters of a ruleset are not among them. Close to the limit of 63 octets this is slow, because it then
    /// looks three characters ahead.
    ///
    /// ```
    /// let checker = bharat_idn::Checker::new();
    /// assert_eq!(checker.next_characters("ਪ੍").collect::<String>(), "ਯਰਵਹ");
    /// assert!(checker.next_characters("ਪ").any(|next| next == '.'));
    /// ```
    pub fn next_characters(&self, text: &str) -> impl Iterator<Item = char> + use<> {
        typing::next_characters(self, text).into_iter()
    }

    /// The judge, if it is a ruleset.
    pub(crate) fn ruleset(&self) -> Option<Judge<'p>> {
        self.judges.first().copied().filter(|judge| judge.policy().is_none())
    }

    /// Who gives a name its keys. Without a registry or a ruleset, every draft does, so that the language which an
    /// applicant chose cannot hide a variant.
    pub(super) fn judges_with_keys(&self) -> Vec<Judge<'p>> {
        if let Some(ruleset) = self.ruleset() {
            return vec![ruleset];
        }
        if self.is_of_a_registry {
            return each_once(self.languages.iter().copied());
        }
        each_once(self.policies.iter().chain(&self.known).copied())
    }

    /// Who says which variants a taken name blocks.
    ///
    /// Under a ruleset, only the ruleset does. In a registry, only its languages do. The same holds if a language
    /// replaces a draft, as `hi-x-ours` does, because its author may have taken some of the draft's variants out.
    /// Otherwise the languages and the five drafts all do.
    fn judges_that_block(&self) -> Vec<Judge<'p>> {
        if let Some(ruleset) = self.ruleset() {
            return vec![ruleset];
        }
        if self.is_of_a_registry || self.languages.iter().any(|policy| policy.replaces_a_draft()) {
            return self.languages.iter().copied().map(Judge::Policy).collect();
        }
        // `known` has the drafts as we read them. They also block under the readings that were asked for.
        let drafts =
            Language::ALL.iter().map(|language| language.policy().with_other_readings(&self.readings_asked_for));
        each_once(self.languages.iter().chain(&self.known).copied().chain(drafts))
    }

    /// Whether two names that share a key are sure to block each other.
    pub(super) fn has_exact_keys(&self) -> bool {
        let blocking = Vec::from_iter(self.judges_that_block().into_iter().filter_map(Judge::policy).map(Policy::tag));
        self.judges_with_keys()
            .iter()
            .all(|judge| judge.policy().is_some_and(|policy| blocking.contains(&policy.tag())))
    }

    /// The checker that says which taken names block. It has every language of the zone, whichever of them an
    /// applicant may use. It also takes a name that is not in NFC.
    pub(crate) fn of_the_zone(&self) -> Self {
        Checker { unknown_language: None, strict: false, ..self.judged_by(self.judges_that_block()) }
    }

    /// The ccTLDs of the drafts and of the user's own policies.
    #[cfg(feature = "list")]
    pub(crate) fn cctlds(&self) -> Vec<&'p str> {
        self.known.iter().filter_map(|policy| policy.cctld()).collect()
    }

    /// Where the label starts that stands directly under one of the [parents](Self::with_parent). If the name is under
    /// several, the longest parent counts. `name` must be in Unicode and in lower case.
    pub(crate) fn start_under_its_parent(&self, name: &str) -> Option<usize> {
        let below = self.parents.iter().filter_map(|parent| name.strip_suffix(parent)).min_by_key(|it| it.len())?;
        Some(below.rfind('.').map_or(0, |dot| dot + 1))
    }

    /// The fault of a name that is not under one of the registry's parents, or has only an ASCII label there.
    pub(super) fn fault_in_the_registry(&self, name: Name<'_>) -> Option<Violation> {
        if !self.is_of_a_registry || self.is_for_taken_names {
            return None;
        }
        let Some(start) = self.start_under_its_parent(&name.canonical()) else {
            let parents = prose::either(self.parents.iter().map(|parent| Visible(parent)));
            return Some(NameFault::OutsideRegistry(parents.into()).at(Span::whole(name.as_str())));
        };
        // In `पता.abc.co.in` the label that is given out is `abc`. No language judges it, so it would go unchecked.
        let given_out = name.labels().find(|label| label.span().start == start)?;
        // Any other fault of the name is reported instead.
        if given_out.is_host_label() && name.faults().is_empty() {
            return Some(NameFault::NothingUnderTheParent.at(given_out.span()));
        }
        None
    }

    /// For a name that some policy admits, whether nothing else is wrong with it.
    pub(super) fn has_no_other_fault(&self, name: Name<'_>) -> bool {
        name.has_no_faults() && self.fault_in_the_registry(name).is_none()
    }

    /// The checker for names that are already taken. Such a name may have been given out under other rules, and so
    /// can be in a new name's way although this checker would reject it. So a ruleset is asked only whether a label
    /// can be a variant, and a name need not be under a parent.
    pub(crate) fn for_taken_names(&self) -> Self {
        Checker { is_for_taken_names: true, ..self.clone() }
    }

    fn passes(&self, judge: Judge<'_>, label: &str) -> bool {
        if self.is_for_taken_names { judge.may_be_a_variant(label) } else { judge.disposition(label).is_some() }
    }

    /// Cuts a text into labels, and marks those that are to be judged. A ruleset and the drafts differ in which they are.
    pub(crate) fn name<'t>(&self, text: &'t str) -> Name<'t> {
        match self.ruleset() {
            Some(ruleset) => Name::under_a_ruleset(text, |label| self.passes(ruleset, label)),
            None => Name::new(text, &self.known),
        }
    }

    pub(super) fn admits(&self, text: &str) -> bool {
        self.first_admitting(self.name(text)).is_some()
    }

    fn first_admitting<'t>(&self, name: Name<'t>) -> Option<Admitted<'t>> {
        for (place, &judge) in self.judges.iter().enumerate() {
            let trees = match judge.policy() {
                Some(policy) => name.trees(&policy.table),
                None => name.has_labels_that(|label| self.passes(judge, label)).then(Vec::new),
            };
            if let Some(trees) = trees {
                return self.has_no_other_fault(name).then_some(Admitted { place, trees });
            }
        }
        None
    }
}

fn each_once<'p>(policies: impl Iterator<Item = &'p Policy>) -> Vec<Judge<'p>> {
    let mut different: Vec<&Policy> = Vec::new();
    for policy in policies {
        if !different.iter().any(|&earlier| std::ptr::eq(earlier, policy)) {
            different.push(policy);
        }
    }
    different.into_iter().map(Judge::Policy).collect()
}

/// The first judge that admits a name.
#[derive(Clone, Debug)]
pub(super) struct Admitted<'t> {
    /// Its place among the checker's judges.
    pub(super) place: usize,
    /// The tree of each label that was judged. There are none under a ruleset, or if the input had to be converted.
    pub(super) trees: Vec<Label<'t>>,
}

/// Tries one policy, as [`Checker::only`] does, or judges by one ruleset.
impl<'p> From<Judge<'p>> for Checker<'p> {
    fn from(judge: Judge<'p>) -> Self {
        match judge.policy() {
            Some(policy) => Checker::only(policy),
            None => Checker::without_judges().judged_by([judge]),
        }
    }
}

impl Default for Checker<'_> {
    fn default() -> Self {
        Checker::new()
    }
}
