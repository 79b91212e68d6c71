//! One clause, as it is written down in `clauses/`.

use super::claim::{Effect, Sentences, says};
use super::topics::Topic;
use crate::policy::Policy;
use crate::table::clause::Clause;
use crate::table::language::Language;
use crate::table::reading::Reading;

pub(super) struct Account {
    pub(super) clause: &'static str,
    pub(super) topics: &'static [&'static Topic],
    /// For an RFC's clause with several topics, words that fit them all.
    pub(super) title: Option<&'static str>,
    /// What is particular to this draft.
    pub(super) remark: Sentences,
    /// The numbers of the items or subsections that it holds, with spaces between them.
    items: &'static str,
    /// Whether our copy shows the clause's own examples wrongly.
    pub(super) has_garbled_examples: bool,
    /// If we read its production otherwise than it is printed, what that changes.
    pub(super) departure: Effect,
    /// The functions that decide it, if they are not those of its topic. For §5 it is the language's own table.
    pub(super) decided_by: Option<&'static [&'static str]>,
    /// Labels, with spaces between them.
    accepted: &'static str,
    /// An RFC's clause has a `|` between those of one topic and the next.
    rejected: &'static str,
    pub(super) variants: &'static [&'static str],
    pub(super) readings: &'static [Reading],
}

pub(super) const fn clause(clause: &'static str, topics: &'static [&'static Topic]) -> Account {
    Account {
        clause,
        topics,
        title: None,
        remark: says![],
        items: "",
        has_garbled_examples: false,
        departure: Effect::Contested,
        decided_by: None,
        accepted: "",
        rejected: "",
        variants: &[],
        readings: &[],
    }
}

impl Account {
    pub(super) const fn remark(self, remark: Sentences) -> Self {
        Account { remark, ..self }
    }

    pub(super) const fn title(self, title: &'static str) -> Self {
        Account { title: Some(title), ..self }
    }

    pub(super) const fn items(self, items: &'static str) -> Self {
        Account { items, ..self }
    }

    pub(super) const fn garbled_examples(self) -> Self {
        Account { has_garbled_examples: true, ..self }
    }

    pub(super) const fn departure_admits(self, label: &'static str) -> Self {
        Account { departure: Effect::Verdict(label), ..self }
    }

    pub(super) const fn decided_by(self, functions: &'static [&'static str]) -> Self {
        Account { decided_by: Some(functions), ..self }
    }

    pub(super) const fn accepts(self, accepted: &'static str) -> Self {
        Account { accepted, ..self }
    }

    pub(super) const fn rejects(self, rejected: &'static str) -> Self {
        Account { rejected, ..self }
    }

    pub(super) const fn variants(self, variants: &'static [&'static str]) -> Self {
        Account { variants, ..self }
    }

    pub(super) const fn contested(self, readings: &'static [Reading]) -> Self {
        Account { readings, ..self }
    }

    pub(super) fn cited(&self) -> Clause {
        let (source, section) = self.clause.split_once(':').unwrap_or_default();
        Clause::new(source, section)
    }

    /// `3.a` and `3a` are one item.
    pub(super) fn has_item(&self, item: &str) -> bool {
        self.items
            .split_whitespace()
            .any(|own| own == item || (own.ends_with(char::is_alphabetic) && own.replace('.', "") == item))
    }

    /// An RFC's clause has none.
    pub(super) fn policy(&self) -> Option<&'static Policy> {
        self.cited().source().parse().ok().map(Language::policy)
    }

    pub(super) fn accepted(&self) -> impl Iterator<Item = &'static str> {
        self.accepted.split_whitespace()
    }

    pub(super) fn rejected(&self) -> impl Iterator<Item = &'static str> {
        self.rejected.split_whitespace().filter(|label| *label != "|")
    }

    /// The rejected labels that show this topic, and not one of the clause's other topics.
    pub(super) fn rejected_under(&self, topic: &Topic) -> Vec<&'static str> {
        let Some(policy) = self.policy() else {
            let own = self.topics.iter().zip(self.rejected.split('|')).filter(|(other, _)| **other == topic);
            return own.flat_map(|(_, labels)| labels.split_whitespace()).collect();
        };
        self.rejected().filter(|label| topic.rule().is_none_or(|rule| policy.breaks_only(label, rule))).collect()
    }
}
