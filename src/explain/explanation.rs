//! One clause, put together from its entry, its topics and its language's table.

use super::clauses;
use super::entry::Entry;
use super::productions::{self, Production};
use super::statement;
use super::topics::{About, Topic, drafts};
use crate::policy::Policy;
use crate::table::basis::Basis;
use crate::table::clause::Clause;
use crate::table::reading::Reading;

/// What one clause says.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Explanation {
    /// The clause.
    pub clause: Clause,
    /// A few words for it.
    pub title: &'static str,
    /// What a rejection under it rests on. For a clause that rejects nothing, what its content does.
    pub basis: Basis,
    /// Its meaning in full: each subject's sentences, and the remark.
    pub summary: String,
    /// The productions and rules that it holds.
    pub subjects: Vec<Subject>,
    /// What is particular to this draft. It may be empty.
    pub remark: &'static str,
    /// Labels or names that its language accepts.
    pub accepted: Vec<&'static str>,
    /// Labels or names whose rejection cites it. There are none if it rejects nothing, or only what is no text.
    pub rejected: Vec<&'static str>,
    /// Sets of labels that are variants of each other.
    pub variants: Vec<Vec<&'static str>>,
    /// The other drafts' clauses on the same subjects.
    pub siblings: Vec<Clause>,
    /// The contested readings that bear on it.
    pub readings: &'static [Reading],
    /// The function of its first subject, as `path#name`.
    pub code: &'static str,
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
    /// For a nonterminal, its production in this draft.
    pub production: Option<String>,
    /// For a rule of a draft, the rule with that draft's letters and limits.
    pub statement: Option<String>,
    /// What holds in every draft that has it. It may be empty.
    pub meaning: &'static str,
    /// Its function, as `path#name`.
    pub code: &'static str,
}

impl Explanation {
    /// `topics` are those of the entry's that were asked for, and at least one.
    pub(super) fn new(entry: &'static Entry, topics: &[&'static Topic]) -> Self {
        let (clause, policy) = (entry.cited(), entry.policy());
        let subjects: Vec<Subject> = topics.iter().map(|topic| Subject::new(topic, policy)).collect();
        let sentences = subjects.iter().flat_map(|it| [it.statement.as_deref().unwrap_or_default(), it.meaning]);
        let mut sentences: Vec<&str> = sentences.chain([entry.remark]).filter(|text| !text.is_empty()).collect();
        // There the draft's words are the remark, and the meaning is what we make of them.
        sentences.rotate_right(usize::from(topics == [drafts::VARIANT_GENERATION]));
        let shares_a_topic =
            |other: &&Entry| other.topics.iter().any(|it| topics.iter().any(|own| own.about == it.about));
        let siblings = clauses::all().filter(shares_a_topic).map(Entry::cited);
        let basis = match (topics.iter().find_map(|topic| topic.rule()), policy) {
            (Some(rule), Some(policy)) => policy.table.basis(rule),
            (Some(rule), None) => Basis::beyond_the_drafts(rule),
            (None, _) => production(topics[0], policy).map_or(Basis::Stated, |production| production.basis()),
        };
        Explanation {
            title: topics[0].title,
            basis,
            summary: sentences.join(" "),
            remark: entry.remark,
            accepted: entry.accepted().collect(),
            rejected: if entry.topics == topics { entry.rejected().collect() } else { entry.rejected_under(topics[0]) },
            variants: entry.variants.iter().map(|row| row.split(' ').collect()).collect(),
            siblings: siblings.filter(|other| policy.is_some() && other.source() != clause.source()).collect(),
            readings: entry.readings,
            code: topics[0].code,
            subjects,
            clause,
        }
    }
}

fn production<'p>(topic: &Topic, policy: Option<&'p Policy>) -> Option<Production<'p>> {
    productions::of(policy?).into_iter().find(|production| topic.about == About::Nonterminal(production.nonterminal))
}

impl Subject {
    fn new(topic: &Topic, policy: Option<&Policy>) -> Self {
        let statement =
            policy.and_then(|policy| statement::of(policy).into_iter().find(|it| Some(it.rule) == topic.rule()));
        Subject {
            name: topic.name(),
            title: topic.title,
            production: production(topic, policy).map(|production| production.to_string()),
            statement: statement.map(|statement| statement.sentence),
            meaning: topic.meaning,
            code: topic.code,
        }
    }
}
