//! The explanations, held against the verdicts, the tables and the source.

use std::collections::BTreeSet;
use std::fs;

use bharat_idn::explain::{self, Explanation};
use bharat_idn::{Basis, Checker, Language, Policy, Reading, Rule, generate};

use crate::support::{files, policies, policy, root};

fn clauses(query: &str) -> String {
    Vec::from_iter(explain::explain(query).unwrap().iter().map(|found| found.clause.to_string())).join(" ")
}

fn policy_of(explanation: &Explanation) -> Option<&'static Policy> {
    explanation.clause.source().parse().ok().map(Language::policy)
}

fn clauses_in(text: &str) -> BTreeSet<&str> {
    let words = text.split(|c: char| !(c.is_ascii_alphanumeric() || c == ':' || c == '.'));
    let is_clause = |word: &&str| {
        word.split_once(':').is_some_and(|(tag, section)| {
            policies().any(|policy| policy.tag() == tag) && section.starts_with(|c: char| c.is_ascii_digit())
        })
    };
    words.map(|word| word.trim_end_matches(['.', ':'])).filter(is_clause).collect()
}

#[test]
fn each_example_gets_its_verdict_and_the_clause_its_basis() {
    for explanation in explain::all() {
        let checker = policy_of(&explanation).map_or_else(Checker::new, Checker::only).strict(true);
        let clause = &explanation.clause;
        for label in &explanation.accepted {
            assert!(checker.check(label).is_valid(), "{clause}: {}", checker.check(label));
        }
        for (place, label) in explanation.rejected.iter().enumerate() {
            let verdict = checker.check(label);
            let cited = verdict.violations().iter().find(|found| found.clause() == clause);
            assert!(cited.is_some_and(|found| place > 0 || found.basis() == explanation.basis), "{clause}: {verdict}");
        }
        for row in &explanation.variants {
            assert!(
                row[1..].iter().all(|other| checker.policies()[0].are_variants(row[0], other)),
                "{clause}: {row:?}"
            );
        }
    }
}

#[test]
fn each_rule_that_can_reject_has_real_words_on_both_sides() {
    for policy in policies() {
        for rule in generate::breakable_rules(policy).into_iter().chain([Rule::Cctld]) {
            let Some(clause) = policy.clause(rule) else { continue };
            let found = explain::explain(rule.name()).unwrap().into_iter().find(|found| found.clause == clause);
            assert!(found.is_some_and(|it| !it.accepted.is_empty() && !it.rejected.is_empty()), "{clause} {rule}");
        }
    }
}

#[test]
fn each_clause_and_rule_in_a_table_or_in_the_source_is_explained() {
    let explained: BTreeSet<String> = explain::all().map(|found| found.clause.to_string()).collect();
    for numbered in policies().flat_map(|policy| policy.with_other_readings(Reading::ALL).rules()) {
        assert!(explained.contains(&numbered.clause.to_string()), "{}", numbered.clause);
    }
    for path in files(&root().join("src"), "rs") {
        let source = fs::read_to_string(&path).unwrap();
        for clause in clauses_in(&source) {
            assert!(explain::explain(clause).is_ok(), "{} cites {clause}", path.display());
        }
        for rest in source.split("Clause::new(\"rfc").skip(1) {
            let parts: Vec<&str> = rest.split(')').next().unwrap().split('"').collect();
            let clause = format!("rfc{}{}", parts[0], parts.get(2).map(|it| format!(":{it}")).unwrap_or_default());
            assert!(explain::explain(&clause).is_ok(), "{clause}");
        }
    }
    let rules = fs::read_to_string(root().join("src/table/rule.rs")).unwrap();
    let names: Vec<&str> = rules.split("=> \"").skip(1).map(|rest| rest.split('"').next().unwrap()).collect();
    assert!(names.contains(&"nukta-base"));
    assert_eq!(Vec::from_iter(names.into_iter().filter(|name| explain::explain(name).is_err())), [""; 0]);
}

#[test]
fn each_subject_points_at_code_that_exists() {
    for subject in explain::all().flat_map(|explanation| explanation.subjects) {
        let (path, function) = subject.code.split_once('#').unwrap();
        let source = fs::read_to_string(root().join(path)).unwrap_or_default();
        assert!(["(", "<"].iter().any(|next| source.contains(&format!("fn {function}{next}"))), "{}", subject.code);
    }
}

#[test]
fn each_function_that_claims_a_clause_is_named_by_its_explanation() {
    let mut claims = 0;
    for path in files(&root().join("src"), "rs") {
        for claim in fs::read_to_string(&path).unwrap().split("/// Clause").skip(1) {
            let function = claim.split_once("fn ").unwrap().1.split(['(', '<']).next().unwrap();
            for clause in clauses_in(claim.lines().next().unwrap()) {
                let subjects = explain::explain(clause).unwrap().remove(0).subjects;
                assert!(subjects.iter().any(|it| it.code.ends_with(&format!("#{function}"))), "{clause}: {function}");
                claims += 1;
            }
        }
    }
    assert!(claims > 0);
}

#[test]
fn it_takes_a_clause_a_section_a_rule_or_a_reading() {
    assert_eq!(clauses("PA:1.6"), "pa:1.6");
    assert_eq!(clauses("gu:2"), "gu:2.1 gu:2.2 gu:2.3 gu:2.4 gu:2.note");
    assert_eq!(clauses("nukta-base"), "hi:2.7 mai:2.1 pa:2.3");
    assert_eq!(clauses("mai-final-halant"), "mai:1.4 mai:2.2");
    assert!(Reading::ALL.iter().all(|reading| explain::explain(reading.name()).is_ok()));

    let halant = explain::explain("hi:2.8").unwrap().remove(0);
    assert!(halant.siblings.iter().map(ToString::to_string).eq(["sa:2.7", "mai:2.2", "gu:2.1"]));
    assert_eq!(explain::explain("double-hyphen").unwrap()[0].rejected, ["नई--दिल्ली"]);
    assert_eq!(explain::explain("sa:8").unwrap()[0].basis, Basis::Decided);
}

#[test]
fn an_unknown_name_gets_the_nearest() {
    for (typed, meant) in [("nukta", "nukta-base"), ("hi:2.9", "hi:2."), ("sibling-limit", "sibling-limits"), ("", "")]
    {
        let message = explain::explain(typed).unwrap_err().to_string();
        assert!(message.contains(&format!("the nearest are {meant}")), "{message}");
    }
    assert!("pa-tipi-one-way".parse::<Reading>().unwrap_err().to_string().contains("nearest are pa-tippi-one-way"));
}

#[test]
fn a_policy_shows_the_same_words_and_a_users_table_generated_ones() {
    assert!(bharat_idn::export::text(policy("hi")).contains("accepts कोई and rejects काेई"));
    let widened = Policy::new(Language::Hindi.table().cluster_limit(5)).unwrap();
    assert!(!bharat_idn::export::text(&widened).contains("rejects कार्त्स्न्य"));
}
