//! The answer for one label or name.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::fmt;

use super::checker::{Admitted, Checker};
use super::domain_name::{self, DomainName};
use super::labels::{Name, NameLabel, Shape};
use super::note::{self, Note};
#[cfg(feature = "html")]
use super::pieces;
use super::rejected::{self, Rejected};
use super::typed::Typed;
use super::variants::{self, VariantList};
use super::{keys, suggestions};
use crate::policy::Policy;
use crate::table::clause::Clause;
use crate::table::reading::Reading;
use crate::text::prose;
#[cfg(feature = "html")]
use crate::text::span::Span;
use crate::text::unicode::Shown;
use crate::tools::judge::Judge;
use crate::tree::{Label, Piece};
use crate::violation::{Rejection, Violation};

/// What [`Checker::check`] found.
///
/// ```
/// let checker = bharat_idn::Checker::new();
/// let verdict = checker.check("क्अ");
/// let [violation] = verdict.violations() else { panic!("one fault is reported once") };
/// assert_eq!(violation.clause().to_string(), "hi:2.8");
/// assert!(verdict.sibling_clauses(violation).iter().map(|c| c.to_string()).eq(["sa:2.7", "mai:2.2"]));
/// ```
#[derive(Clone, Debug)]
pub struct Verdict<'a> {
    pub(super) checker: &'a Checker<'a>,
    input: Cow<'a, str>,
    text: Cow<'a, str>,
    shape: Shape,
    normalized: bool,
    line: Option<u64>,
    outcome: Outcome<'a>,
}

#[derive(Clone, Debug)]
pub(super) enum Outcome<'a> {
    Valid(Admitted<'a>),
    Rejected(Rejected<'a>),
}

impl<'a> Verdict<'a> {
    pub(super) fn new(
        checker: &'a Checker<'a>,
        input: Cow<'a, str>,
        typed: Typed<'a>,
        shape: Shape,
        outcome: Outcome<'a>,
    ) -> Self {
        Verdict { checker, input, text: typed.text, shape, normalized: typed.normalized, line: None, outcome }
    }
    /// Records the line of a list that the input came from.
    #[must_use]
    pub fn on_line(mut self, line: u64) -> Self {
        self.line = Some(line);
        self
    }

    /// The input's line in its list, from 1.
    pub fn line(&self) -> Option<u64> {
        self.line
    }

    /// The text as given. Bytes that are not UTF-8 show as U+FFFD.
    pub fn input(&self) -> &str {
        &self.input
    }

    /// The text that was judged. It is the input in NFC, with `.` for each dot and with A-labels decoded. The span
    /// of a violation is a place in this text.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Whether NFC changed the input.
    pub fn was_normalized(&self) -> bool {
        self.normalized
    }

    /// Whether some language admits the input.
    pub fn is_valid(&self) -> bool {
        matches!(self.outcome, Outcome::Valid(_))
    }

    /// A valid name as U-labels.
    pub fn unicode(&self) -> Option<&str> {
        self.is_valid().then_some(&self.text)
    }

    /// A valid name as A-labels.
    pub fn ascii(&self) -> Option<String> {
        let table = self.language().map(|policy| &policy.table);
        let ends_in_a_dot = self.unicode()?.ends_with('.');
        let mut ascii = self.name().to_ascii_under(table)?;
        if ends_in_a_dot {
            ascii.push('.');
        }
        Some(ascii)
    }

    /// The first judge that admits the input.
    pub(super) fn judge(&self) -> Option<Judge<'a>> {
        match self.outcome {
            Outcome::Valid(Admitted { place, .. }) => Some(self.checker.judges[place]),
            Outcome::Rejected(_) => None,
        }
    }

    /// The first language that admits the input. If none does, it is the language that comes closest, and
    /// [`violations`](Self::violations) are those of that language.
    pub fn language(&self) -> Option<&'a Policy> {
        match self.outcome {
            Outcome::Valid(_) => self.judge()?.policy(),
            Outcome::Rejected(Rejected { closest, .. }) => closest,
        }
    }

    /// Every language that admits the input, in the checker's order.
    pub fn languages(&self) -> impl Iterator<Item = &'a Policy> + '_ {
        let from_the_first = match self.outcome {
            Outcome::Valid(Admitted { place, .. }) => &self.checker.policies()[place..],
            Outcome::Rejected(_) => &[],
        };
        let name = self.name();
        let later = from_the_first.iter().skip(1).filter(move |policy| name.is_admitted_by(&policy.table));
        from_the_first.first().into_iter().chain(later).copied()
    }

    /// Under a ruleset, the disposition of the first label that it judges, such as `valid` or `blocked`. A rejected
    /// name has `invalid`. Under the drafts there is none.
    pub fn disposition(&self) -> Option<&'a str> {
        let ruleset = self.checker.ruleset()?;
        let disposition = self.subject().and_then(|label| ruleset.disposition(label.as_str()));
        Some(disposition.unwrap_or("invalid"))
    }

    /// The label of a valid name that has its variants.
    pub(super) fn subject(&self) -> Option<NameLabel<'_>> {
        if self.is_valid() { self.name().subject() } else { None }
    }

    /// What reports call the ruleset that judged it, if one did.
    pub fn ruleset_name(&self) -> Option<&'a str> {
        Some(self.checker.ruleset()?.name())
    }

    /// The tags of the [languages](Self::languages) that admit the input. If a ruleset admits it, they are the tags
    /// that the ruleset declares.
    pub fn language_tags(&self) -> Vec<&'a str> {
        let mut tags = self.judge().map(Judge::tags).unwrap_or_default();
        tags.extend(self.languages().skip(1).map(Policy::tag));
        tags
    }

    /// Why the input is rejected, under the language that comes closest. It is empty if valid.
    pub fn violations(&self) -> &[Violation] {
        match &self.outcome {
            Outcome::Valid(_) => &[],
            Outcome::Rejected(Rejected { violations, .. }) => violations,
        }
    }

    /// The clauses under which the other languages of the same script reject the same fault.
    pub fn sibling_clauses(&self, violation: &Violation) -> Vec<Clause> {
        self.sibling_violations().clauses_like(violation)
    }

    pub(crate) fn sibling_violations(&self) -> Siblings {
        let mut violations = Vec::new();
        if !self.is_valid() {
            for policy in self.siblings() {
                violations.extend(rejected::under(policy.into(), self.name()));
            }
        }
        Siblings(violations)
    }

    /// The other languages that were tried, if they have the script of [`language`](Self::language) and the name's ccTLD.
    pub(super) fn siblings(&self) -> Vec<&'a Policy> {
        let Some(own) = self.language() else { return Vec::new() };
        let mut siblings = self.checker.policies().to_vec();
        siblings.retain(|&other| {
            !std::ptr::eq(other, own) && other.shares_script_with(own) && self.name().is_in_the_cctld_of(&other.table)
        });
        siblings
    }

    /// The contested readings that decide this verdict. Taking the other side of any one of them would reverse it.
    pub fn readings(&self) -> Vec<Reading> {
        let Some(own) = self.language() else { return Vec::new() };
        if self.normalized && self.checker.strict {
            return Vec::new();
        }
        let name = self.name();
        let policies = self.checker.policies();
        let is_admitted = |reading| policies.iter().any(|policy| name.is_admitted_by(&policy.flipped(reading).table));

        let mut readings = Vec::new();
        match &self.outcome {
            Outcome::Valid(Admitted { trees, .. }) => {
                for reading in own.may_flip(true) {
                    // The first language usually admits the name on the other reading too, and its trees show that.
                    let other = own.flipped(reading);
                    let stays_valid = !trees.is_empty()
                        && name.is_in_the_cctld_of(&other.table)
                        && trees.iter().all(|tree| other.also_admits(tree, own));
                    if !stays_valid && !is_admitted(reading) {
                        readings.push(reading);
                    }
                }
            }
            Outcome::Rejected(_) => {
                for reading in BTreeSet::from_iter(policies.iter().flat_map(|policy| policy.may_flip(false))) {
                    if is_admitted(reading) && self.checker.has_no_other_fault(name) {
                        readings.push(reading);
                    }
                }
            }
        }
        readings
    }

    /// The readings whose other side was taken by a language that was tried.
    pub fn other_readings(&self) -> Vec<Reading> {
        self.checker.other_readings()
    }

    /// The languages that its checker was made with, whichever of them the applicant chose.
    #[cfg(feature = "report")]
    pub(crate) fn languages_offered(&self) -> &[&'a Policy] {
        &self.checker.languages
    }

    /// The remarks that apply.
    pub fn notes(&self) -> Vec<Note> {
        note::all(self)
    }

    /// Up to three valid names that were probably meant, best first. None is ever applied.
    ///
    /// Slips of typing and escapes are undone. A name that stands among other text is offered alone.
    ///
    /// ```
    /// let checker = bharat_idn::Checker::new();
    /// assert_eq!(checker.check("अाम.भारत").suggestions(), ["आम.भारत"]);
    /// assert_eq!(checker.check("https://सरकार.भारत/").suggestions(), ["सरकार.भारत"]);
    /// assert_eq!(checker.check("सरकार.भारत, पता[.]भारत").suggestions(), ["सरकार.भारत", "पता.भारत"]);
    /// ```
    pub fn suggestions(&self) -> Vec<String> {
        suggestions::of(self)
    }

    /// The name to keep, if it is valid.
    ///
    /// ```
    /// use bharat_idn::{Checker, Language};
    ///
    /// let hindi = Checker::only(Language::Hindi.policy());
    /// assert_eq!(hindi.check("पता.भारत").into_result()?.languages(), [Language::Hindi]);
    /// assert!(hindi.check("पताा.भारत").into_result().is_err());
    /// # Ok::<(), bharat_idn::Rejection>(())
    /// ```
    ///
    /// # Errors
    ///
    /// The input is rejected. Or it is a single label, which is no whole name: keep that as an
    /// [`OwnedLabel`](crate::OwnedLabel).
    pub fn into_result(self) -> Result<DomainName, Rejection> {
        domain_name::into_result(&self)
    }

    /// At most `limit` variants under [`language`](Self::language). In a whole name, only the first
    /// label to which a draft applies is varied: the rest is its parent. A rejected name has none.
    ///
    /// Under a [registry's checker](Checker::of_a_registry), they are the variants in all the registry's languages,
    /// because the name blocks all of those.
    ///
    /// ```
    /// let checker = bharat_idn::Checker::new();
    /// let list = checker.check("पता.भारत").variants(10);
    /// assert_eq!(list.variants[0].unicode, "पत्ता.भारत");
    /// assert_eq!((list.variants.len(), list.truncated), (1, false));
    /// ```
    pub fn variants(&self, limit: usize) -> VariantList {
        variants::of(self, limit)
    }

    /// For a valid name, the one spelling that it shares with its [variants](Self::variants). The label that is
    /// varied is replaced by its [index label](crate::Policy::index_label), ASCII labels are in lower case, and
    /// there is no trailing dot. The form will not change, so you can store it.
    ///
    /// Do not use it as a unique key. It keeps the labels before the varied one, so `www.पत्ता.भारत` and `पता.भारत`
    /// have different ones, and it depends on the language. Use [`keys`](Self::keys).
    ///
    /// Under a ruleset there is an index only if the ruleset allows index labels (RFC 7940 §8.5).
    pub fn index(&self) -> Option<String> {
        let subject = self.subject()?;
        let mut index = self.replacing(subject, &self.judge()?.index_label(subject.as_str())?);
        index.truncate(index.trim_end_matches('.').len());
        index.make_ascii_lowercase();
        Some(index)
    }

    /// The text with one of its labels replaced.
    pub(super) fn replacing(&self, label: NameLabel<'_>, replacement: &str) -> String {
        [&self.text[..label.span().start], replacement, &self.text[label.span().end..]].concat()
    }

    /// For a valid name, its [keys](crate::DomainName::keys). A rejected name has none.
    ///
    /// A label without a dot has keys without a top level. They match only those of another such label.
    pub fn keys(&self) -> Vec<String> {
        if self.is_valid() { keys::stored(self.checker, self.name()) } else { Vec::new() }
    }

    /// Whether two names that share a [key](Self::keys) are sure to be equal or variants.
    ///
    /// It is false under a ruleset. It is also false under a policy that replaces a draft, such as `hi-x-ours`, because
    /// its names have the drafts' keys too. Under a [registry's checker](Checker::of_a_registry) it is always true.
    pub fn keys_are_exact(&self) -> bool {
        self.checker.has_exact_keys()
    }

    /// The labels of [`text`](Self::text), in order. A trailing dot adds none.
    pub fn labels(&self) -> impl Iterator<Item = NameLabel<'_>> {
        self.name().labels()
    }

    /// The tree of one label of a valid name, under [`language`](Self::language). A host label has none.
    pub fn tree<'t>(&self, label: NameLabel<'t>) -> Option<Label<'t>> {
        if !self.is_valid() || label.is_host_label() {
            return None;
        }
        self.language()?.parse(label.as_str()).ok()
    }

    /// The pieces of one label of a name, which may be rejected: the aksharas that the grammar can read, and the
    /// parts that it cannot.
    pub fn partial_tree<'t>(&self, label: NameLabel<'t>) -> Option<Vec<Piece<'t>>> {
        if label.is_host_label() {
            return None;
        }
        Some(self.language()?.parse_partial(label.as_str()))
    }

    /// [`text`](Self::text) cut into aksharas for a page, with nothing apart that a font shapes together: a
    /// stray mark stays on its akshara, and an over-long cluster stays whole.
    ///
    /// ```
    /// let checker = bharat_idn::Checker::new();
    /// let verdict = checker.check("पानीी");
    /// let pieces = verdict.shaped_pieces();
    /// assert!(pieces.iter().map(|piece| &verdict.text()[piece.range()]).eq(["पा", "नीी"]));
    /// assert!(!verdict.is_at_fault(pieces[0]) && verdict.is_at_fault(pieces[1]));
    /// ```
    #[cfg(feature = "html")]
    #[doc(hidden)]
    pub fn shaped_pieces(&self) -> Vec<Span> {
        pieces::shaped(self)
    }

    /// Whether a piece of [`text`](Self::text) holds a character at fault. A fault of the whole name marks none.
    #[cfg(feature = "html")]
    #[doc(hidden)]
    pub fn is_at_fault(&self, piece: Span) -> bool {
        self.violations().iter().any(|fault| fault.concerns_characters() && fault.span().overlaps(piece))
    }

    pub(crate) fn name(&self) -> Name<'_> {
        Name::restored(&self.text, self.shape)
    }
}

/// One line that is safe to show: the input, and `valid` or its violations.
impl fmt::Display for Verdict<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let outcome = if self.is_valid() { "valid".into() } else { prose::joined(self.violations(), "; ") };
        write!(f, "{}: {outcome}", Shown(&self.input))
    }
}

/// The violations of a name under the siblings of the closest language. For Hindi those are Sanskrit and Maithili.
pub(crate) struct Siblings(Vec<Violation>);

impl Siblings {
    pub(crate) fn clauses_like(&self, violation: &Violation) -> Vec<Clause> {
        let is_like = |other: &&Violation| {
            other.span() == violation.span() && other.rule() == violation.rule() && other.clause() != violation.clause()
        };
        self.0.iter().filter(is_like).map(|other| other.clause().clone()).collect()
    }
}
