//! `grammar-notes/` held against the grammars and the verdicts.

use std::collections::BTreeSet;
use std::fs;

use bharat_idn::{Checker, Policy, Reading};

use crate::support::{files, policies, policy, root, unescape};

/// What stands under one `###` heading.
struct Entry {
    /// The first word of the heading: the name of a reading.
    id: String,
    body: String,
}

impl Entry {
    fn lines<'e>(&'e self, field: &'e str) -> impl Iterator<Item = &'e str> {
        self.body.lines().filter_map(move |line| line.strip_prefix("- ")?.strip_prefix(field)?.strip_prefix(": "))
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

fn assert_rejected(policy: &Policy, label: &str, clause: &str) {
    let checker = Checker::only(policy).strict(true);
    let verdict = checker.check(label);
    assert!(verdict.violations().iter().any(|found| found.clause().to_string() == clause), "{clause}: {verdict}");
}

#[test]
fn the_productions_on_each_page_are_those_of_its_abnf_file() {
    for policy in policies() {
        let name = policy.name().to_lowercase();
        let (notes, abnf) = (page(&format!("{name}.md")), page(&format!("{name}.abnf")));
        let is_production = |line: &&str| {
            line.split_once(" = ").is_some_and(|(left, _)| left.ends_with("sequence") || left == "IDN-label")
        };
        let [notes, abnf] = [&notes, &abnf].map(|text| BTreeSet::from_iter(text.lines().filter(is_production)));
        assert_eq!(notes, abnf);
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
            assert!(
                Checker::only(policy(&clause.unwrap())).check(&label).readings().contains(reading),
                "{reading}: {label}"
            );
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
