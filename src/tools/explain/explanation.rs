//! One clause, put together from its account, its topics and its language's table.

use super::account::Account;
use super::claim::{Claim, Effect};
use super::clauses::ExamplePair;
use super::productions::{self, Production};
use super::statement;
use super::topics::{About, Topic};
use super::{clauses, evidence};
use crate::policy::Policy;
use crate::table::basis::Basis;
use crate::table::clause::Clause;
use crate::table::reading::Reading;
use crate::text::prose;
use crate::violation::ground::Ground;

const GARBLED_EXAMPLES: &str =
    "The examples are garbled in our copy, or are shown in another script, so we go by the words of the clause.";

/// What one clause says.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Explanation {
    /// The clause.
    pub clause: Clause,
    /// A few words for it.
    pub title: &'static str,
    /// Whether the draft states its rule, or we derived or decided it. If the clause rejects nothing, this is the basis
    /// of its first sentence. A rejection that cites the clause has the same basis, unless it rests on another of the
    /// [`claims`](Self::claims).
    pub basis: Basis,
    /// Its meaning in full: the sentences of [`claims`](Self::claims), as one text.
    pub summary: String,
    /// The productions and rules that it holds.
    pub subjects: Vec<Subject>,
    /// What is particular to this draft. It may be empty.
    pub remark: &'static str,
    /// Labels or names that its language accepts.
    pub accepted: Vec<&'static str>,
    /// Labels or names whose rejection cites it. There are none if it rejects nothing, or only what is no text.
    pub rejected: Vec<&'static str>,
    /// For each of those, its syllable at fault, one character at a time: `क + ◌ा + ◌े (0915 093E 0947)`. A whole name
    /// has none.
    pub spelt_out: Vec<Option<String>>,
    /// Sets of labels that are variants of each other.
    pub variants: Vec<Vec<&'static str>>,
    /// The other drafts' clauses on the same subjects.
    pub siblings: Vec<Clause>,
    /// The contested readings that bear on it.
    pub readings: &'static [Reading],
    /// The first of [`decided_by`](Self::decided_by). If there is none, it is this module's `explain`.
    pub code: &'static str,
    /// Each sentence with its basis, in the order of [`Basis::ALL`].
    pub claims: Vec<Claim>,
    /// The functions that decide a verdict under it, as `path#name`. For a rule that restates the ABNF, that is
    /// the production. A clause that bears on no verdict has none.
    pub decided_by: Vec<&'static str>,
    /// The function that names the fault, if it is another one.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    pub worded_by: Option<&'static str>,
    /// For a clause of a user's table, labels that were generated from the table. They are not real words.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Vec::is_empty"))]
    pub generated: Vec<ExamplePair>,
}

/// A production, rule or other matter that a clause holds.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Subject {
    /// The name that [`explain`](super::explain) takes, such as `nukta-base`.
    pub name: &'static str,
    /// A few words for it.
    pub title: &'static str,
    /// For a nonterminal, its production in this draft, as we read it.
    pub production: Option<String>,
    /// For a rule of a draft, the rule with that draft's letters and limits.
    pub statement: Option<String>,
    /// What holds in every draft that has it. It may be empty.
    pub meaning: &'static str,
    /// The same as [`Explanation::code`], for this subject alone.
    pub code: &'static str,
    /// The production as the draft prints it, if we changed it.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    pub printed: Option<&'static str>,
    /// The same as [`Explanation::decided_by`], for this subject alone.
    pub decided_by: &'static [&'static str],
    /// The same as [`Explanation::worded_by`], for this subject alone.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    pub worded_by: Option<&'static str>,
}

impl Explanation {
    /// `topics` are the account's topics that were asked for. There is at least one. `taken` are the readings whose other
    /// side is shown.
    pub(super) fn new(account: &'static Account, topics: &[&'static Topic], taken: &[Reading]) -> Self {
        let clause = account.cited();
        let policy = account.policy().map(|it| it.with_other_readings(taken));
        let mut subjects = Vec::new();
        let mut claims = Vec::new();
        for topic in topics {
            subjects.push(Subject::new(topic, account.decided_by, policy));
            claims.extend(claims_of(topic, policy, account.departure));
        }
        claims.extend(account.remark.claims());
        if account.has_garbled_examples {
            claims.push(Claim::new(Basis::Copy, GARBLED_EXAMPLES));
        }
        claims.extend(evidence::on_clause(account.clause));
        claims.sort_by_key(|claim| Basis::ALL.iter().position(|&basis| basis == claim.basis));
        let shares_a_topic =
            |other: &&Account| other.topics.iter().any(|it| topics.iter().any(|own| own.about == it.about));
        let siblings = clauses::all().filter(shares_a_topic).map(Account::cited);
        let basis = match (topics.iter().find_map(|topic| topic.rule()), policy) {
            (Some(rule), Some(policy)) => policy.table.basis(rule),
            (Some(rule), None) => Basis::beyond_the_drafts(rule),
            (None, _) => production(topics[0], policy).map_or(claims[0].basis, |production| production.basis),
        };
        let rejected =
            if account.topics == topics { account.rejected().collect() } else { account.rejected_under(topics[0]) };
        Explanation {
            title: if topics.len() > 1 { account.title.unwrap_or(topics[0].title) } else { topics[0].title },
            basis,
            summary: prose::joined(claims.iter().map(|claim| &claim.text), " "),
            remark: account.remark.as_str(),
            accepted: account.accepted().collect(),
            spelt_out: rejected.iter().map(|label| clauses::spelt_out(policy?, label)).collect(),
            rejected,
            variants: account.variants.iter().map(|row| row.split(' ').collect()).collect(),
            siblings: siblings.filter(|other| policy.is_some() && other.source() != clause.source()).collect(),
            readings: account.readings,
            code: subjects[0].code,
            worded_by: topics.iter().find_map(|topic| topic.worded_by),
            decided_by: decided_by(&subjects),
            generated: Vec::new(),
            claims,
            subjects,
            clause,
        }
    }
}

pub(super) fn decided_by(subjects: &[Subject]) -> Vec<&'static str> {
    let mut functions = Vec::new();
    for function in subjects.iter().flat_map(|subject| subject.decided_by) {
        if !functions.contains(function) {
            functions.push(*function);
        }
    }
    functions
}

fn production<'p>(topic: &Topic, policy: Option<&'p Policy>) -> Option<Production<'p>> {
    productions::of(policy?).into_iter().find(|production| topic.about == About::Nonterminal(production.nonterminal))
}

fn statement(topic: &Topic, policy: Option<&Policy>) -> Option<Claim> {
    let policy = policy?;
    let statement = statement::of(policy).into_iter().find(|it| Some(it.rule) == topic.rule())?;
    Some(Claim::new(policy.table.basis(statement.rule), statement.sentence))
}

/// The rule in the words of its table, why we changed the production, the topic's own sentences, and its grounds.
fn claims_of(topic: &Topic, policy: Option<&Policy>, departure: Effect) -> Vec<Claim> {
    let mut claims = Vec::from_iter(statement(topic, policy));
    if let Some(production) = production(topic, policy) {
        for reason in production.departures {
            claims.push(Claim::new(Basis::Decided, reason).with(departure));
        }
    }
    claims.extend(topic.says.claims());
    for &ground in topic.grounds {
        if policy.is_some_and(|policy| ground.holds_in(&policy.table)) {
            claims.push(Claim::new(ground.basis(), ground.sentence()).with(effect_of(ground)));
        }
    }
    claims
}

fn effect_of(ground: Ground) -> Effect {
    match ground {
        Ground::RepeatedAkshara => Effect::Verdict("तत्त्वातीत દ્વદ્વદ્વદ્વ"),
        _ => Effect::Contested,
    }
}

impl Subject {
    pub(super) fn new(topic: &Topic, decided_by: Option<&'static [&'static str]>, policy: Option<&Policy>) -> Self {
        let decided_by = decided_by.unwrap_or(topic.decided_by);
        let production = production(topic, policy);
        Subject {
            name: topic.name(),
            title: topic.title,
            production: production.as_ref().map(Production::to_string),
            statement: statement(topic, policy).map(|claim| claim.text),
            meaning: topic.says.as_str(),
            code: decided_by.first().unwrap_or(&"src/tools/explain/mod.rs#explain"),
            printed: production.and_then(|production| production.printed),
            decided_by,
            worded_by: topic.worded_by,
        }
    }
}
