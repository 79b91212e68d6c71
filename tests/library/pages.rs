//! The language pages and the page of rules, written from `explain`. `SNAPSHOTS=overwrite` writes them afresh.

use bharat_idn::explain::{self, Explanation, Subject};
use bharat_idn::{Clause, Language, Policy};
use snapbox::Data;

use crate::support::{policies, root};

fn assert_fresh(name: &str, page: String) {
    snapbox::assert_data_eq!(page, Data::read_from(&root().join("grammar-notes").join(name), None).raw());
}

fn of_the_drafts() -> Vec<Explanation> {
    explain::all().filter(|explanation| explanation.clause.source().parse::<Language>().is_ok()).collect()
}

fn page_of(clause: &Clause) -> String {
    format!("{}.md", clause.source().parse::<Language>().unwrap().name().to_lowercase())
}

fn labels(labels: &[&str]) -> String {
    Vec::from_iter(labels.iter().map(|label| format!("`{}`", label.replace('\u{200C}', "<U+200C>")))).join(" ")
}

fn link(code: &str) -> String {
    let (path, function) = code.split_once('#').unwrap();
    format!("[`{function}`](../{path})")
}

/// The clauses whose subject has just this statement.
fn stating<'e>(all: &'e [Explanation], subject: &Subject) -> Vec<&'e Clause> {
    let is_same = |other: &Subject| other.name == subject.name && other.statement == subject.statement;
    all.iter().filter(|explanation| explanation.subjects.iter().any(is_same)).map(|it| &it.clause).collect()
}

/// What several drafts say alike is left to the page of rules.
fn entry(all: &[Explanation], explanation: &Explanation) -> String {
    let Explanation { clause, title, basis, subjects, accepted, rejected, variants, readings, .. } = explanation;
    let mut paragraphs = vec![format!("### {clause} {title}")];
    let productions = Vec::from_iter(subjects.iter().filter_map(|subject| subject.production.as_deref()));
    paragraphs.extend((!productions.is_empty()).then(|| format!("```abnf\n{}\n```", productions.join("\n"))));
    let own = subjects.iter().filter(|subject| stating(all, subject).len() == 1);
    let own = Vec::from_iter(own.filter_map(|subject| subject.statement.as_deref()).chain([explanation.remark]));
    paragraphs.extend(Some(own.join(" ").trim().to_string()).filter(|text| !text.is_empty()));

    let links = subjects
        .iter()
        .map(|Subject { name, code, .. }| format!("[{name}](rules.md#{}) in {}", name.to_lowercase(), link(code)));
    let mut facts = vec![format!("Basis: {basis}. See {}.", Vec::from_iter(links).join(", "))];
    facts.extend((!accepted.is_empty()).then(|| format!("Accepted: {}.", labels(accepted))));
    facts.push(if rejected.is_empty() {
        "No rejection cites it.".into()
    } else {
        format!("Rejected: {}.", labels(rejected))
    });
    let rows = Vec::from_iter(variants.iter().map(|row| labels(row)));
    facts.extend((!rows.is_empty()).then(|| format!("Variants: {}.", rows.join("; "))));
    facts.extend(readings.iter().map(|reading| format!("Contested: [{reading}](readings.md#{reading}).")));
    paragraphs.push(facts.join(" "));
    paragraphs.join("\n\n")
}

fn language_page(all: &[Explanation], policy: &Policy) -> String {
    let (name, file) = (policy.name(), policy.name().to_lowercase());
    let mut sections = vec![format!(
        "# {name} (`{}`)\n\nThe {name} draft's clauses in order, with its [table](../src/table/languages/{file}.rs), \
         its [ABNF]({file}.abnf) and [how to audit](README.md#how-to-audit).\n\n\
         ![Railroad diagram of the {name} grammar]({file}.svg)\n\n## Clauses",
        policy.tag()
    )];
    sections.extend(all.iter().filter(|it| it.clause.source() == policy.tag()).map(|it| entry(all, it)));
    sections.join("\n\n") + "\n"
}

fn rules_page(all: &[Explanation]) -> String {
    let mut subjects: Vec<&Subject> = Vec::new();
    for subject in all.iter().flat_map(|explanation| &explanation.subjects) {
        subjects.extend(
            (!subjects.iter().any(|it| it.name == subject.name && it.statement == subject.statement))
                .then_some(subject),
        );
    }
    let mut page = String::from(
        "# Rules\n\nWhat the drafts have in common, under the names that `bharat-idn explain` takes. Each clause's examples, \
         and what only one draft says, are on its language's page.\n",
    );
    let firsts =
        subjects.iter().enumerate().filter(|&(at, it)| subjects[..at].iter().all(|other| other.name != it.name));
    for (_, Subject { name, title, meaning, code, .. }) in firsts {
        page += format!("\n## {name}\n\n{title}. {meaning}").trim_end();
        page += "\n\n";
        for subject in subjects.iter().filter(|subject| subject.name == *name) {
            let clauses = stating(all, subject);
            let shared = subject.statement.as_ref().filter(|_| clauses.len() > 1).map(|it| format!(": {it}"));
            let links = Vec::from_iter(clauses.iter().map(|clause| format!("[{clause}]({})", page_of(clause))));
            page += &format!("- {}{}\n", links.join(", "), shared.unwrap_or_default());
        }
        page += &format!("- Code: {}\n", link(code));
    }
    page
}

#[test]
fn the_pages_are_fresh() {
    let all = of_the_drafts();
    for policy in policies() {
        assert_fresh(&format!("{}.md", policy.name().to_lowercase()), language_page(&all, policy));
    }
    assert_fresh("rules.md", rules_page(&all));
}
