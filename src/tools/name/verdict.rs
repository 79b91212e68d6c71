//! The answer for one label or name.
//!
//! Two methods judge further text, and so stand above this file: `suggestions`, and `into_result` in `domain_name.rs`.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::fmt;

use super::checker::{Admitted, Checker};
use super::fault::NameFault;
use super::judge::Judge;
use super::keys;
use super::labels::{Name, NameLabel, Shape};
use super::note::{self, Findings, Note};
#[cfg(feature = "html")]
use super::pieces;
use super::rejected::{self, Rejected};
use super::typed::Typed;
use super::variants::{Variant, VariantList};
use crate::policy::Policy;
use crate::table::clause::Clause;
use crate::table::reading::Reading;
use crate::text::dns::{MAX_INPUT_BYTES, MAX_NAME_OCTETS};
use crate::text::prose;
use crate::text::span::Span;
use crate::text::unicode::Shown;
use crate::tree::{Label, Piece};
use crate::violation::Violation;
use crate::violation::fault::Fault;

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
enum Outcome<'a> {
    Valid(Admitted<'a>),
    Rejected(Rejected<'a>),
}

impl Checker<'_> {
    /// The verdict on a label or a whole name. Suggestions, variants and the like are worked out only when you ask
    /// the verdict for them.
    pub fn check<'a>(&'a self, input: &'a str) -> Verdict<'a> {
        if input.len() > MAX_INPUT_BYTES {
            return self.refuse(input.into(), Violation::of_a_whole_label(Fault::InputLength(MAX_INPUT_BYTES), input));
        }
        if let Some(fault) = &self.unknown_language {
            return self.refuse(input.into(), fault.at(Span::whole(input)));
        }
        // What a policy admits is in NFC already, so only input that none admits needs preparing.
        let as_given = self.name(input);
        let (mut name, mut first) = (as_given, self.first_admitting(as_given));
        let Typed { text, normalized } = if first.is_some() { Typed::as_it_is(input) } else { Typed::new(input) };
        let refuses_form = self.strict && normalized;
        if text != input {
            name = self.name(&text);
            // A tree borrows its text, so none can be kept beside text that the verdict owns.
            first = self
                .first_admitting(name)
                .filter(|_| !refuses_form)
                .map(|it| Admitted { place: it.place, trees: Vec::new() });
        }
        let outcome = match first {
            Some(first) => Outcome::Valid(first),
            None => Outcome::Rejected(rejected::explain(self, &text, name, refuses_form)),
        };
        Verdict { checker: self, input: input.into(), shape: name.shape(), text, normalized, line: None, outcome }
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
        let outcome = Outcome::Rejected(Rejected { closest: None, violations: vec![violation] });
        let shape = self.name(&input).shape();
        Verdict { checker: self, text: input.clone(), input, shape, normalized: false, line: None, outcome }
    }
}

impl<'a> Verdict<'a> {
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
        let root = if self.unicode()?.ends_with('.') { "." } else { "" };
        Some(self.name().to_ascii_under(self.language().map(|policy| &policy.table))? + root)
    }

    fn to_ascii(&self, text: &str) -> Option<String> {
        Some(self.checker.name(text).to_ascii()? + if text.ends_with('.') { "." } else { "" })
    }

    /// The first language that admits the input. If none does, it is the language that comes closest, and
    /// [`violations`](Self::violations) are those of that language.
    pub fn language(&self) -> Option<&'a Policy> {
        match self.outcome {
            Outcome::Valid(Admitted { place, .. }) => self.checker.policies.get(place).copied(),
            Outcome::Rejected(Rejected { closest, .. }) => closest,
        }
    }

    /// Every language that admits the input, in the checker's order.
    pub fn languages(&self) -> impl Iterator<Item = &'a Policy> + '_ {
        let from_the_first = match self.outcome {
            Outcome::Valid(Admitted { place, .. }) => &self.checker.policies[place..],
            Outcome::Rejected(_) => &[],
        };
        let name = self.name();
        let later = from_the_first.iter().skip(1).filter(move |policy| name.is_admitted_by(&policy.table));
        from_the_first.first().into_iter().chain(later).copied()
    }

    /// Under a ruleset, the disposition of the first label that it judges, such as `valid` or `blocked`. A rejected
    /// name has `invalid`. Under the drafts there is none.
    pub fn disposition(&self) -> Option<&'a str> {
        let ruleset = self.checker.ruleset?;
        let subject = self.name().subject().filter(|_| self.is_valid());
        Some(subject.and_then(|label| ruleset.disposition(label.as_str()).ok()).unwrap_or("invalid"))
    }

    /// What reports call the ruleset that judged it, if one did.
    pub fn ruleset_name(&self) -> Option<&'a str> {
        Some(self.checker.ruleset?.name())
    }

    /// The tags of the [languages](Self::languages) that admit the input. If a ruleset admits it, they are the tags
    /// that the ruleset declares.
    pub fn language_tags(&self) -> Vec<&'a str> {
        let declared = self.checker.ruleset.filter(|_| self.is_valid()).into_iter().flat_map(Judge::tags);
        self.languages().map(|policy| policy.tag()).chain(declared.map(String::as_str)).collect()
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
        let siblings = (!self.is_valid()).then(|| self.siblings()).into_iter().flatten();
        Siblings(siblings.flat_map(|policy| rejected::under(policy, self.name())).collect())
    }

    /// The other languages tried that share the script of [`language`](Self::language), and the name's ccTLD.
    pub(super) fn siblings(&self) -> impl Iterator<Item = &'a Policy> + '_ {
        self.checker.policies.iter().copied().filter(|policy| {
            self.language().is_some_and(|own| !std::ptr::eq(*policy, own) && policy.shares_script_with(own))
                && self.name().is_in_the_cctld_of(&policy.table)
        })
    }

    /// The contested readings that decide this verdict. Taking the other side of any one of them would reverse it.
    pub fn readings(&self) -> Vec<Reading> {
        let (name, policies) = (self.name(), &self.checker.policies);
        let Some(own) = self.language().filter(|_| !(self.normalized && self.checker.strict)) else {
            return Vec::new();
        };
        let is_admitted = |reading| policies.iter().any(|policy| name.is_admitted_by(&policy.flipped(reading).table));
        match &self.outcome {
            // A valid verdict flips only if that of its first language does.
            Outcome::Valid(Admitted { trees, .. }) => {
                let stays = |other: &Policy| {
                    !trees.is_empty()
                        && name.is_in_the_cctld_of(&other.table)
                        && trees.iter().all(|tree| other.also_admits(tree, own))
                };
                own.may_flip(true).filter(|&reading| !stays(own.flipped(reading)) && !is_admitted(reading)).collect()
            }
            Outcome::Rejected(_) => {
                let asked = BTreeSet::from_iter(policies.iter().flat_map(|policy| policy.may_flip(false)));
                asked.into_iter().filter(|&reading| is_admitted(reading) && self.checker.finds_sound(name)).collect()
            }
        }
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
        let (checker, text, name, language) = (self.checker, self.text(), self.name(), self.language());
        note::all(&Findings {
            checker,
            text,
            name,
            language,
            is_valid: self.is_valid(),
            violations: self.violations(),
            was_normalized: self.normalized,
        })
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
        self.list_variants(limit).unwrap_or_default()
    }

    fn list_variants(&self, limit: usize) -> Option<VariantList> {
        let subject = self.name().subject().filter(|_| self.is_valid())?;
        let named = |label: &str| {
            let unicode = self.replacing(subject, label);
            let ascii = self.to_ascii(&unicode)?;
            let fits = ascii.trim_end_matches('.').len() <= MAX_NAME_OCTETS && !label.contains('.');
            fits.then_some(Variant { unicode, ascii, disposition: None })
        };
        if let Some(ruleset) = self.checker.ruleset {
            return Some(ruleset.variants(subject.as_str(), limit, &named));
        }
        if !self.checker.is_of_a_registry {
            let sound = |label: &str| named(label).filter(|variant| self.checker.name(&variant.unicode).is_sound());
            return Some(VariantList::of(self.language()?.variants(&self.tree(subject)?), limit, sound));
        }
        let zone = self.checker.of_the_zone();
        let mut list = VariantList::default();
        for policy in &zone.policies {
            if self.name().is_in_the_cctld_of(&policy.table)
                && let Ok(tree) = policy.parse(subject.as_str())
            {
                let admitted = |label: &str| named(label).filter(|variant| zone.admits(&variant.unicode));
                list.add(VariantList::of(policy.variants(&tree), limit, admitted), limit);
            }
        }
        Some(list)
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

    fn replacing(&self, label: NameLabel<'_>, replacement: &str) -> String {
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
    /// They are not under a ruleset. Nor are they under a policy that replaces a draft, such as `hi-x-ours`, because
    /// its names have the drafts' keys too. Under a [registry's checker](Checker::of_a_registry) they always are.
    pub fn keys_are_exact(&self) -> bool {
        self.checker.has_exact_keys()
    }

    /// The labels of [`text`](Self::text), in order. A trailing dot adds none.
    pub fn labels(&self) -> impl Iterator<Item = NameLabel<'_>> {
        self.name().labels()
    }

    /// The tree of one label of a valid name, under [`language`](Self::language). A host label has none.
    pub fn tree<'t>(&self, label: NameLabel<'t>) -> Option<Label<'t>> {
        self.language().filter(|_| self.is_valid() && !label.is_host_label())?.parse(label.as_str()).ok()
    }

    /// The pieces of one label of a name, which may be rejected: the aksharas that the grammar can read, and the
    /// parts that it cannot.
    pub fn partial_tree<'t>(&self, label: NameLabel<'t>) -> Option<Vec<Piece<'t>>> {
        Some(self.language().filter(|_| !label.is_host_label())?.parse_partial(label.as_str()))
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
        pieces::shaped(&self.text, self.name(), self.language(), self.checker.ruleset.is_some())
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

/// What the closest language's siblings hold against a name.
pub(crate) struct Siblings(Vec<Violation>);

impl Siblings {
    pub(crate) fn clauses_like(&self, violation: &Violation) -> Vec<Clause> {
        let is_like = |other: &&Violation| {
            other.span() == violation.span() && other.rule() == violation.rule() && other.clause() != violation.clause()
        };
        self.0.iter().filter(is_like).map(|other| other.clause().clone()).collect()
    }
}
