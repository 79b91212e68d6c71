//! Why a label is rejected.

pub(crate) mod expected;
pub(crate) mod fault;
pub(crate) mod ground;
#[cfg(feature = "lgr")]
pub(crate) mod ruleset;
pub(crate) mod slip;

use crate::table::Table;
use crate::table::basis::Basis;
use crate::table::clause::Clause;
use crate::table::rule::Rule;
use crate::text::span::Span;
use crate::text::unicode::Named;
use expected::Expected;
use fault::{Breach, Fault};
use ground::Ground;

/// One broken rule. It prints as its clause and a plain sentence.
///
/// The sentence names characters by code point and never quotes the input, so it is safe to show.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{clause}: {fault}")]
pub struct Violation {
    fault: Fault,
    clause: Clause,
    basis: Basis,
    span: Span,
    expected: Option<Box<Expected>>,
}

impl Violation {
    /// A fault under a draft, citing the ABNF if the draft has no numbered rule for it.
    pub(crate) fn of(
        table: &Table,
        Breach { fault, span }: Breach,
        ground: Option<Ground>,
        expected: Option<Expected>,
    ) -> Self {
        let clause = table.clause(fault.rule()).unwrap_or_else(|| table.grammar_clause());
        let basis = match (table.basis(fault.rule()), ground) {
            (Basis::Stated, Some(ground)) => ground.basis(),
            (basis, _) => basis,
        };
        let fault = if table.has_words_of_its_own() {
            Fault::Worded { rule: fault.rule(), sentence: table.in_its_own_words(&fault.to_string()) }
        } else {
            fault
        };
        Violation { fault, clause, basis, span, expected: expected.map(Box::new) }
    }

    /// IDNA forbids this under any table or ruleset.
    pub(crate) fn of_a_leading_mark(mark: char) -> Self {
        let sentence = format!("a label cannot start with the mark {}", Named(mark));
        Violation::worded(Rule::Idna, Clause::new("rfc5891", "4.2.3.2"), sentence, Span::at(0, mark))
    }

    /// A label's length or normal form, which no draft deals with, citing the RFC that does.
    pub(crate) fn of_a_whole_label(fault: Fault, label: &str) -> Self {
        let clause = match fault {
            Fault::InputLength(_) => Clause::new("rfc1035", "2.3.4"),
            Fault::EmptyLabel | Fault::EmptyName => Clause::new("rfc1034", "3.1"),
            _ => Clause::new("rfc5890", "2.3.2.1"),
        };
        let basis = Basis::beyond_the_drafts(fault.rule());
        Violation { fault, clause, basis, span: Span::whole(label), expected: None }
    }

    /// A fault of a name or of a list, in the words of the part that found it.
    pub(crate) fn worded(rule: Rule, clause: Clause, sentence: String, span: Span) -> Self {
        Violation {
            fault: Fault::Worded { rule, sentence },
            clause,
            basis: Basis::beyond_the_drafts(rule),
            span,
            expected: None,
        }
    }

    /// A fault under a ruleset, citing the step of RFC 7940 at which the label fails.
    #[cfg(feature = "lgr")]
    pub(crate) fn of_a_ruleset(fault: Fault, span: Span) -> Self {
        let section = if let Fault::Ruleset(fault) = &fault { fault.section() } else { "8.1" };
        Violation { fault, clause: Clause::new("rfc7940", section), basis: Basis::Ruleset, span, expected: None }
    }

    /// The same violation, for a label that starts at `offset` in a name.
    pub(crate) fn shifted(self, offset: usize) -> Self {
        Violation { span: self.span.shifted(offset), ..self }
    }

    /// Whether the span points at characters, and not just at a whole label or name.
    #[cfg(feature = "report")]
    pub(crate) fn concerns_characters(&self) -> bool {
        #[cfg(feature = "lgr")]
        if let Fault::Ruleset(fault) = &self.fault {
            return matches!(fault.cause, ruleset::Cause::Context { .. });
        }
        self.span.start < self.span.end
            && (self.rule().is_of_a_label() || matches!(self.rule(), Rule::HostLabel | Rule::Idna))
    }

    /// What is broken.
    pub fn rule(&self) -> Rule {
        self.fault.rule()
    }

    /// Whose rule it is: the draft's, an RFC's, a ruleset's or ours.
    pub fn basis(&self) -> Basis {
        self.basis
    }

    /// The rule's name, as reports print it. For [`Rule::Ruleset`] it is the name that the ruleset gives its rule.
    pub fn rule_name(&self) -> &str {
        match &self.fault {
            #[cfg(feature = "lgr")]
            Fault::Ruleset(fault) => &fault.rule,
            fault => fault.rule().name(),
        }
    }

    /// The clause of the draft or RFC that it comes under.
    pub fn clause(&self) -> &Clause {
        &self.clause
    }

    /// The bytes at fault, in [`Rejection::text`] or [`Verdict::text`](crate::Verdict::text).
    pub fn span(&self) -> Span {
        self.span
    }

    /// The plain sentence, without the clause. Its wording may change: match on [`rule`](Self::rule).
    pub fn message(&self) -> String {
        self.fault.to_string()
    }

    /// For [`Rule::Syntax`], what the grammar would have accepted.
    pub fn expected(&self) -> Option<&Expected> {
        self.expected.as_deref()
    }

    /// For [`Rule::Syntax`], the clause of the production that could not go on. [`clause`](Self::clause) is
    /// then that of the whole label.
    ///
    /// ```
    /// let rejection = bharat_idn::Language::Punjabi.policy().parse("ਇੱਜ਼ਤ").unwrap_err();
    /// let violation = &rejection.violations()[0];
    /// assert_eq!(violation.clause().to_string(), "pa:1.6");
    /// assert_eq!(violation.production().unwrap().to_string(), "pa:1.4");
    /// ```
    pub fn production(&self) -> Option<&Clause> {
        self.expected().map(|expected| &expected.production)
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for Violation {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        use serde::ser::SerializeStruct;

        let mut fields = serializer.serialize_struct("Violation", 5 + 2 * usize::from(self.expected().is_some()))?;
        fields.serialize_field("clause", &self.clause)?;
        fields.serialize_field("rule", self.rule_name())?;
        fields.serialize_field("message", &self.message())?;
        fields.serialize_field("span", &self.span)?;
        fields.serialize_field("basis", &self.basis)?;
        if let Some(expected) = self.expected() {
            fields.serialize_field("expected", expected)?;
            fields.serialize_field("production", &expected.production)?;
        }
        fields.end()
    }
}

/// Everything that is wrong with a label.
///
/// ```
/// use bharat_idn::{Language, Rule};
///
/// let rejection = Language::Hindi.policy().parse("कीी").unwrap_err();
/// let violation = &rejection.violations()[0];
/// assert_eq!(violation.rule(), Rule::SecondMatra);
/// assert_eq!(violation.clause().to_string(), "hi:2.4");
/// assert_eq!(violation.span().range(), 6..9);
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[error("{}", crate::text::prose::joined(violations, "; "))]
pub struct Rejection {
    violations: Vec<Violation>,
    text: Box<str>,
}

impl Rejection {
    pub(crate) fn new(text: &str, violations: Vec<Violation>) -> Self {
        Rejection { violations, text: text.into() }
    }

    /// The text that was judged, in which each [span](Violation::span) is a place. For a name it may differ from the
    /// input, because it is in NFC and its A-labels are decoded.
    ///
    /// ```
    /// let rejection = "xn--11b7cb3a6a.काा.भारत".parse::<bharat_idn::DomainName>().unwrap_err();
    /// assert_eq!(&rejection.text()[rejection.violations()[0].span().range()], "ा");
    /// ```
    pub fn text(&self) -> &str {
        &self.text
    }

    /// At least one violation, in the order of the label, with faults of length last.
    pub fn violations(&self) -> &[Violation] {
        &self.violations
    }

    /// The violations, by value.
    pub fn into_violations(self) -> Vec<Violation> {
        self.violations
    }
}
