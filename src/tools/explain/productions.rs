//! A table's productions as data, in the shape that the drafts print them.
//!
//! This is only ever written out. Labels are judged by `grammar`, and the tests hold the two together.

use std::fmt;

use crate::policy::Policy;
use crate::table::basis::Basis;
use crate::table::class::Class::{self, *};
use crate::table::clause::Clause;
use crate::table::nonterminal::Nonterminal;

#[derive(Clone, Debug)]
pub(crate) enum Expression {
    Class(Class),
    Nonterminal(Nonterminal),
    Concatenation(Vec<Expression>),
    Alternatives(Vec<Expression>),
    Optional(Box<Expression>),
    /// From none up to `most`, or without a limit.
    Repetition {
        most: Option<usize>,
        of: Box<Expression>,
    },
}

pub(crate) struct Production<'p> {
    pub(crate) nonterminal: Nonterminal,
    pub(crate) clause: Clause,
    pub(crate) basis: Basis,
    pub(crate) expression: Expression,
    /// Why it differs from the draft's print, if it does.
    pub(crate) departures: Vec<&'p str>,
    /// That print.
    pub(crate) printed: Option<&'static str>,
}

/// A term of a production, or nothing where the table lacks a class that it needs.
type Term = Option<Expression>;

/// The four productions, in the drafts' order. Each is built with every class, and a term whose class the table lacks
/// drops out.
pub(crate) fn of(policy: &Policy) -> Vec<Production<'_>> {
    let class = |class| policy.has(class).then_some(Expression::Class(class));
    let sign = || any([class(Anusvara), class(Chandrabindu), class(Visarga), class(Modifier)]);
    let consonant = || all([class(Consonant), optional(class(Nukta))]);
    let tail = || {
        let halant = if policy.permits_final_halant() { class(Halant) } else { None };
        // The Maithili draft prints S first here.
        let lone_sign = any([class(Modifier), class(Anusvara), class(Chandrabindu), class(Visarga)]);
        optional(any([halant, lone_sign, class(Matra).and(all([class(Matra), optional(sign())]))]))
    };
    let vowel_sequence = class(Vowel).and(all([class(Vowel), optional(sign())]));
    let cluster = || all([up_to(policy.cluster_limit() - 1, all([consonant(), class(Halant)])), consonant()]);
    let doubled = if policy.table.addak_takes_cluster { cluster() } else { class(Consonant) };
    let consonant_sequence = any([all([cluster(), tail()]), class(Addak).and(all([class(Addak), doubled, tail()]))]);
    let named = |nonterminal| Some(Expression::Nonterminal(nonterminal));
    let with_avagraha = |nonterminal| all([named(nonterminal), optional(class(Avagraha))]);
    let sequence = any([
        with_avagraha(Nonterminal::ConsonantSequence),
        class(Vowel).and(with_avagraha(Nonterminal::VowelSequence)),
    ]);
    let element = || any([named(Nonterminal::Sequence), class(Digit)]);
    let more = all([optional(class(Dash)), element()]).map(|of| Expression::Repetition { most: None, of: of.into() });

    let production = |nonterminal, expression: Term| {
        let own = || policy.table.departures.iter().filter(|departure| departure.nonterminal == nonterminal);
        let clause = policy.table.clause_of(nonterminal);
        let basis = match policy.table.basis_of(&clause) {
            Basis::Stated if own().next().is_some() => Basis::Decided,
            basis => basis,
        };
        Some(Production {
            nonterminal,
            clause,
            basis,
            expression: expression?,
            departures: own().map(|departure| &*departure.reason).collect(),
            printed: own().find_map(|departure| departure.printed),
        })
    };
    let productions = [
        production(Nonterminal::VowelSequence, vowel_sequence),
        production(Nonterminal::ConsonantSequence, consonant_sequence),
        production(Nonterminal::Sequence, sequence),
        production(Nonterminal::IdnLabel, all([element(), more])),
    ];
    productions.into_iter().flatten().collect()
}

fn all(parts: impl IntoIterator<Item = Term>) -> Term {
    let parts = parts.into_iter().flatten().flat_map(|part| match part {
        Expression::Concatenation(inner) => inner,
        other => vec![other],
    });
    joined(parts.collect(), Expression::Concatenation)
}

fn any(parts: impl IntoIterator<Item = Term>) -> Term {
    let parts = parts.into_iter().flatten().flat_map(|part| match part {
        Expression::Alternatives(inner) => inner,
        other => vec![other],
    });
    joined(parts.collect(), Expression::Alternatives)
}

fn joined(mut parts: Vec<Expression>, join: fn(Vec<Expression>) -> Expression) -> Term {
    if parts.len() > 1 { Some(join(parts)) } else { parts.pop() }
}

fn optional(part: Term) -> Term {
    Some(Expression::Optional(part?.into()))
}

fn up_to(most: usize, part: Term) -> Term {
    match most {
        0 => None,
        1 => optional(part),
        _ => Some(Expression::Repetition { most: Some(most), of: part?.into() }),
    }
}

/// The notation of RFC 5234.
impl fmt::Display for Expression {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let grouped = |part: &Expression| match part {
            Expression::Alternatives(_) => format!("({part})"),
            _ => part.to_string(),
        };
        match self {
            Expression::Class(class) => f.write_str(class.symbol()),
            Expression::Nonterminal(nonterminal) => f.write_str(nonterminal.name()),
            Expression::Concatenation(parts) => f.write_str(&parts.iter().map(grouped).collect::<Vec<_>>().join(" ")),
            Expression::Alternatives(parts) => {
                f.write_str(&parts.iter().map(ToString::to_string).collect::<Vec<_>>().join(" / "))
            }
            Expression::Optional(part) => write!(f, "[{part}]"),
            Expression::Repetition { most: Some(most), of } => write!(f, "*{most}({of})"),
            Expression::Repetition { most: None, of } => write!(f, "*({of})"),
        }
    }
}

impl fmt::Display for Production<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} = {}", self.nonterminal, self.expression)
    }
}
