//! The clauses of a user's table. They have no accounts, so all that is said of them comes from the table.

use super::claim::Claim;
use super::explanation::{self, Explanation, Subject};
use super::topics::{About, Topic, drafts};
use super::{clauses, productions, statement};
use crate::policy::Policy;
use crate::table::basis::Basis;
use crate::table::clause::Clause;
use crate::table::rule::Rule;
use crate::text::prose;
use crate::text::unicode::{Shown, ranges};

/// One thing that a table says.
pub(super) struct Line {
    pub(super) clause: Clause,
    topic: &'static Topic,
    sentence: String,
}

/// Every line of a table, also those that it has from a draft.
pub(super) fn lines(policy: &Policy) -> Vec<Line> {
    let line = |clause, about, sentence| {
        let topic = clauses::all().flat_map(|account| account.topics).find(|topic| topic.about == about)?;
        Some(Line { clause, topic, sentence })
    };
    let productions = productions::of(policy).into_iter().map(|it| {
        let sentence = [format!("The production is {it}."), it.departures.join(" ")].join(" ");
        line(it.clause, About::Nonterminal(it.nonterminal), sentence.trim_end().into())
    });
    let rules = statement::of(policy).into_iter().map(|it| line(it.clause, About::Rule(it.rule), it.sentence));
    let others = [
        line(policy.table.grammar_clause(), About::Rule(Rule::Syntax), "A label must follow the productions.".into()),
        line(policy.cite("5"), About::Rule(Rule::Repertoire), characters(policy)),
        line(policy.cite("6"), drafts::VARIANTS.about, variants(policy)),
        line(policy.cite("8"), About::Rule(Rule::Cctld), cctld(policy)),
    ];
    productions.chain(rules).chain(others).flatten().collect()
}

fn characters(policy: &Policy) -> String {
    let class = |class| format!("{} {}", policy.term(class), ranges(policy.members(class), "..").join(" "));
    format!("A label can have only these characters: {}.", prose::joined(policy.classes().map(class), "; "))
}

fn variants(policy: &Policy) -> String {
    let rows = policy.variant_rows().iter().map(|row| prose::all(row.members().iter().map(|member| Shown(member))));
    match policy.variant_rows() {
        [] => "There are no variants.".into(),
        _ => format!("These spellings are variants of each other: {}.", prose::joined(rows, "; ")),
    }
}

fn cctld(policy: &Policy) -> String {
    policy.cctld().map_or("There is no top-level domain.".into(), |cctld| format!("The top-level domain is .{cctld}."))
}

impl Line {
    pub(super) fn name(&self) -> &'static str {
        self.topic.name()
    }
}

/// `lines` have one clause, and there is at least one.
pub(super) fn explanation(policy: &Policy, lines: &[&Line]) -> Explanation {
    let topics: Vec<&Topic> = lines.iter().map(|line| line.topic).collect();
    let subjects: Vec<Subject> = topics.iter().map(|topic| Subject::new(topic, None, Some(policy))).collect();
    Explanation {
        clause: lines[0].clause.clone(),
        title: title(policy, topics[0]),
        basis: topics[0].rule().map_or(Basis::Table, |rule| policy.table.basis(rule)),
        summary: prose::joined(lines.iter().map(|line| &line.sentence), " "),
        claims: lines.iter().map(|line| Claim::new(Basis::Table, &line.sentence)).collect(),
        generated: topics.iter().filter_map(|topic| clauses::example(policy, topic.rule()?)).collect(),
        code: subjects[0].code,
        decided_by: explanation::decided_by(&subjects),
        worded_by: topics.iter().find_map(|topic| topic.worded_by),
        // A subject's meaning is what the drafts say of it.
        subjects: subjects
            .into_iter()
            .zip(&topics)
            .map(|(subject, topic)| Subject { meaning: "", title: title(policy, topic), ..subject })
            .collect(),
        remark: "",
        accepted: Vec::new(),
        rejected: Vec::new(),
        spelt_out: Vec::new(),
        variants: Vec::new(),
        siblings: Vec::new(),
        readings: &[],
    }
}

/// A title is fixed text, so one that has a word which the table replaces is not used.
fn title(policy: &Policy, topic: &Topic) -> &'static str {
    if policy.table.in_its_own_words(topic.title) == topic.title { topic.title } else { "A rule of the table" }
}
