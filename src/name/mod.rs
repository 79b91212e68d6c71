//! Text as people type it: not in NFC, as an A-label, as a whole name, in an unknown language.

mod address;
pub(crate) mod collision;
pub(crate) mod judge;
pub(crate) mod labels;
pub(crate) mod note;
mod pasted;
mod rejected;
mod suggestions;
mod typed;
pub(crate) mod variants;
pub(crate) mod verdict;
mod words;

use std::borrow::Cow;

use crate::policy::Policy;
use crate::table::language::Language;
use crate::table::reading::Reading;
use crate::text::dns::MAX_INPUT_BYTES;
use crate::text::span::Span;
use crate::violation::Violation;
use crate::violation::fault::Fault;
use judge::Judge;
use labels::Name;
use typed::Typed;
use verdict::{Outcome, Verdict};

/// Judges a label or a whole name as it was typed.
///
/// The input is brought to NFC, its dots become `.`, and its A-labels are decoded. Nothing else is
/// mapped or dropped. Input without a dot is one label. In a whole name, one language must admit
/// every label beyond ASCII and the label directly under a ccTLD, and, by our decision, must propose that ccTLD.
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
    policies: Vec<&'p Policy>,
    /// Those and the five drafts. A ccTLD is recognised even if its language is not tried.
    known: Vec<&'p Policy>,
    /// If there is one, there are no `policies`.
    pub(crate) ruleset: Option<&'p (dyn Judge + 'static)>,
    strict: bool,
    other_readings: Vec<Reading>,
}

impl<'p> Checker<'p> {
    /// Tries every [`Language`], in order.
    pub fn new() -> Self {
        let policies: Vec<&Policy> = Language::ALL.iter().map(|language| language.policy()).collect();
        Checker { known: policies.clone(), policies, ruleset: None, strict: false, other_readings: Vec::new() }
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

    /// Also tries `policy`, after the others. A ruleset is not tried beside a policy, and gives way to it.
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

    /// Takes the other side of these readings, in each language that they bear on.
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

    /// The verdict on a label or name. What it does not need to decide is worked out on request.
    pub fn check<'a>(&'a self, input: &'a str) -> Verdict<'a> {
        if input.len() > MAX_INPUT_BYTES {
            return self.refuse(input.into(), Fault::InputLength(MAX_INPUT_BYTES));
        }
        // What a policy admits is in NFC already, so most input needs no preparing.
        if let Some(first) = self.first_admitting(input) {
            return Verdict::new(self, input.into(), input.into(), Outcome::Valid { first });
        }
        let Typed { text, normalized } = Typed::new(input);
        let refuses_form = self.strict && normalized;
        let may_pass_now = text != input && !refuses_form;
        let outcome = match may_pass_now.then(|| self.first_admitting(&text)).flatten() {
            Some(first) => Outcome::Valid { first },
            None => rejected::explain(self, &text, refuses_form),
        };
        Verdict { normalized, ..Verdict::new(self, input.into(), text, outcome) }
    }

    /// The same for bytes, which are rejected unless they are UTF-8.
    pub fn check_bytes<'a>(&'a self, input: &'a [u8]) -> Verdict<'a> {
        match std::str::from_utf8(input) {
            Ok(text) => self.check(text),
            Err(_) => self.refuse(String::from_utf8_lossy(input), Fault::Encoding),
        }
    }

    /// The verdict on input that cannot be examined.
    pub(crate) fn refuse<'a>(&'a self, input: Cow<'a, str>, fault: Fault) -> Verdict<'a> {
        let violations = vec![Violation::beyond_the_drafts(fault, Span::whole(&input))];
        Verdict::new(self, input.clone(), input, Outcome::Rejected { closest: None, violations })
    }

    pub(crate) fn name<'t>(&self, text: &'t str) -> Name<'t> {
        match self.ruleset {
            Some(ruleset) => Name::under_a_ruleset(text, |label| ruleset.is_valid(label)),
            None => Name::new(text, &self.known),
        }
    }

    fn first_admitting(&self, text: &str) -> Option<usize> {
        let name = self.name(text);
        if let Some(ruleset) = self.ruleset {
            return (name.has_labels_that(|label| ruleset.is_valid(label)) && name.is_sound()).then_some(0);
        }
        self.policies.iter().position(|policy| name.is_admitted_by(&policy.table)).filter(|_| name.is_sound())
    }
}

impl Default for Checker<'_> {
    fn default() -> Self {
        Checker::new()
    }
}
