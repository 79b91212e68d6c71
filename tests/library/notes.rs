//! `grammar-notes/` held against the tables, the source and the verdicts.

use std::collections::BTreeSet;
use std::fs;

use bharat_idn::{Checker, Policy, Reading, Rule};

use crate::support::{files, policies, policy, root, unescape};

/// What stands under one `###` heading.
struct Entry {
    /// The first word of the heading: a clause, or the name of a reading.
    id: String,
    body: String,
}

impl Entry {
    fn lines<'e>(&'e self, field: &'e str) -> impl Iterator<Item = &'e str> {
        self.body.lines().filter_map(move |line| line.strip_prefix("- ")?.strip_prefix(field)?.strip_prefix(": "))
    }

    fn has(&self, field: &str) -> bool {
        self.lines(field).next().is_some()
    }
}

/// A label in backticks, with the clause in brackets after it if there is one.
struct Example {
    label: String,
    clause: Option<String>,
}

fn examples(line: &str) -> Vec<Example> {
    let pieces: Vec<&str> = line.split('`').skip(1).collect();
    let example = |pair: &[&str]| Example {
        label: unescape(pair[0]),
        clause: pair[1].split(['(', ')']).nth(1).map(String::from),
    };
    pieces.chunks(2).map(example).collect()
}

fn page(name: &str) -> String {
    fs::read_to_string(root().join("grammar-notes").join(name)).unwrap()
}

fn entries(page: &str) -> Vec<Entry> {
    let entry = |text: &str| Entry { id: text.split_whitespace().next().unwrap().into(), body: text.into() };
    page.split("\n### ").skip(1).map(entry).collect()
}

fn entries_of(policy: &Policy) -> Vec<Entry> {
    entries(&page(&format!("{}.md", policy.name().to_lowercase())))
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

fn assert_rejected(policy: &Policy, label: &str, clause: &str) {
    let checker = Checker::only(policy).strict(true);
    let verdict = checker.check(label);
    assert!(verdict.violations().iter().any(|found| found.clause().to_string() == clause), "{clause}: {verdict}");
}

#[test]
fn the_labels_on_each_page_get_their_verdicts() {
    for policy in policies() {
        let checker = Checker::only(policy).strict(true);
        for entry in entries_of(policy) {
            for Example { label, .. } in entry.lines("Accepted").flat_map(examples) {
                assert!(checker.check(&label).is_valid(), "{}: {}", entry.id, checker.check(&label));
            }
            for Example { label, clause } in entry.lines("Rejected").flat_map(examples) {
                assert_rejected(policy, &label, &clause.unwrap_or(entry.id.clone()));
            }
            for (field, expected) in [("Variants", true), ("Not variants", false)] {
                for row in entry.lines(field).map(examples) {
                    let variants: Vec<String> = policy.variants(&policy.parse(&row[0].label).unwrap()).collect();
                    for Example { label, .. } in &row[1..] {
                        assert_eq!(variants.contains(label), expected, "{}: {label}", entry.id);
                        assert_eq!(policy.are_variants(label, &row[0].label), expected, "{}: {label}", entry.id);
                    }
                }
            }
        }
    }
}

#[test]
fn each_entry_has_code_and_labels_or_says_why_not() {
    for entry in policies().flat_map(entries_of) {
        let is_complete = entry.has("Code") && entry.has("Accepted") && entry.has("Rejected");
        assert!(is_complete != entry.has("Rejects nothing"), "{}", entry.id);
    }
}

#[test]
fn no_rule_that_can_reject_is_excused() {
    for policy in policies() {
        let entries = entries_of(policy);
        for rule in bharat_idn::generate::breakable_rules(policy).into_iter().chain([Rule::Cctld]) {
            let Some(clause) = policy.clause(rule) else { continue };
            let entry = entries.iter().find(|entry| entry.id == clause.to_string());
            assert!(entry.is_some_and(|entry| entry.has("Rejected")), "{clause}");
        }
    }
}

#[test]
fn each_clause_in_a_table_or_in_the_source_has_an_entry() {
    let noted: BTreeSet<String> = policies().flat_map(entries_of).map(|entry| entry.id).collect();
    for numbered in policies().flat_map(Policy::rules) {
        assert!(noted.contains(&numbered.clause.to_string()), "{}", numbered.clause);
    }
    for path in files(&root().join("src"), "rs") {
        for clause in clauses_in(&fs::read_to_string(&path).unwrap()) {
            assert!(noted.contains(clause), "{} cites {clause}", path.display());
        }
    }
}

#[test]
fn each_entry_points_at_code_that_exists() {
    for entry in policies().flat_map(entries_of) {
        for link in entry.lines("Code").flat_map(examples) {
            let path = root().join("grammar-notes").join(link.clause.unwrap());
            let source = fs::read_to_string(&path).unwrap_or_default();
            let is_there = ["(", "<"].iter().any(|next| source.contains(&format!("fn {}{next}", link.label)));
            assert!(is_there, "{}: no fn {} in {}", entry.id, link.label, path.display());
        }
    }
}

#[test]
fn each_function_that_claims_a_clause_is_linked_from_its_entry() {
    let entries: Vec<Entry> = policies().flat_map(entries_of).collect();
    let mut claims = 0;
    for path in files(&root().join("src"), "rs") {
        for claim in fs::read_to_string(&path).unwrap().split("/// Clause").skip(1) {
            let function = claim.split_once("fn ").unwrap().1.split(['(', '<']).next().unwrap();
            for clause in clauses_in(claim.lines().next().unwrap()) {
                let entry = entries.iter().find(|entry| entry.id == clause).unwrap();
                assert!(entry.body.contains(&format!("[`{function}`]")), "{clause} does not link to {function}");
                claims += 1;
            }
        }
    }
    assert!(claims > 0);
}

#[test]
fn the_productions_on_each_page_are_those_of_its_abnf_file() {
    for policy in policies() {
        let name = policy.name().to_lowercase();
        let (notes, abnf) = (page(&format!("{name}.md")), page(&format!("{name}.abnf")));
        let is_production = |line: &&str| {
            line.split_once(" = ").is_some_and(|(left, _)| left.ends_with("sequence") || left == "IDN-label")
        };
        assert!(notes.lines().filter(is_production).eq(abnf.lines().filter(is_production)), "{name}");
    }
}

/// Rows of the form ``| hi | `label` | accepted |`` or ``| hi | `label` | hi:2.8 |``, on any page.
#[test]
fn the_labels_in_tables_get_their_verdicts() {
    for name in ["readings.md", "findings.md"] {
        let mut rows = 0;
        for line in page(name).lines() {
            let cells: Vec<&str> = line.split('|').map(str::trim).collect();
            let ["", tag, labels, verdict, ..] = cells[..] else { continue };
            if !labels.starts_with('`') || !policies().any(|policy| policy.tag() == tag) {
                continue;
            }
            let labels: Vec<String> = examples(labels).into_iter().map(|example| example.label).collect();
            for label in &labels {
                match verdict {
                    "accepted" => assert!(policy(tag).is_valid(label), "{line}"),
                    "variants" => assert!(*label == labels[0] || policy(tag).are_variants(label, &labels[0]), "{line}"),
                    "not variants" => assert!(!policy(tag).are_variants(label, &labels[0]), "{line}"),
                    clause => assert_rejected(policy(tag), label, clause),
                }
            }
            rows += 1;
        }
        assert!(rows > 0, "{name}");
    }
}

#[test]
fn each_contested_reading_has_an_entry_whose_label_tells_the_readings_apart() {
    let entries = entries(&page("readings.md"));
    for reading in Reading::ALL {
        let entry = entries.iter().find(|entry| entry.id == reading.name()).unwrap();
        let labels: Vec<Example> = entry.lines("Decides").flat_map(examples).collect();
        assert!(!labels.is_empty(), "{reading}");
        for Example { label, clause } in labels {
            assert!(policy(&clause.unwrap()).readings(&label).contains(reading), "{reading}: {label}");
        }
    }
}

#[test]
fn each_link_between_pages_leads_somewhere() {
    let pages = ["grammar-notes", "examples"].iter().flat_map(|folder| files(&root().join(folder), "md"));
    for path in pages.chain([root().join("README.md")]) {
        for link in fs::read_to_string(&path).unwrap().split("](").skip(1) {
            let link = link.split(')').next().unwrap();
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { path.clone() } else { path.with_file_name(file) };
            assert!(target.exists(), "{}: {link}", path.display());
            if !anchor.is_empty() {
                let text = fs::read_to_string(target).unwrap().to_lowercase();
                let mut headings = text.lines().filter(|line| line.starts_with('#'));
                assert!(headings.any(|line| line.trim_start_matches(['#', ' ']).replace(' ', "-") == anchor), "{link}");
            }
        }
    }
}
