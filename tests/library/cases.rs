//! The cases in `tests/cases/`. A failure names its line.

use std::collections::BTreeSet;

use bharat_idn::{Class, Policy, dns};

use crate::support::{faults, policy, unescape};

struct Case {
    line: usize,
    policy: &'static Policy,
    fields: [String; 3],
}

fn cases(file: &str) -> Vec<Case> {
    let rows = file.lines().zip(1..).filter(|(row, _)| !row.starts_with('#'));
    let cases = rows.map(|(row, line)| {
        let mut fields = row.split('\t').map(unescape);
        let policy = policy(&fields.next().unwrap());
        Case { line, policy, fields: std::array::from_fn(|_| fields.next().unwrap_or_default()) }
    });
    let cases: Vec<Case> = cases.collect();
    assert!(!cases.is_empty());
    cases
}

fn cites(policy: &Policy, label: &str, clause: &str) -> bool {
    !policy.is_valid(label) && faults(policy, label).iter().any(|fault| fault.starts_with(&format!("{clause} ")))
}

#[test]
fn verdicts() {
    for Case { line, policy, fields: [label, verdict, expected] } in cases(include_str!("../cases/verdicts.tsv")) {
        if verdict == "valid" {
            assert!(policy.is_valid(&label), "line {line}");
            let tree = policy.parse(&label).unwrap();
            assert!(tree.aksharas().iter().map(|akshara| akshara.as_str()).eq(expected.split(' ')), "line {line}");
        } else {
            assert!(cites(policy, &label, &expected), "line {line}: {:?}", faults(policy, &label));
        }
    }
}

#[test]
fn clauses() {
    for Case { line, policy, fields: [label, clause, _] } in cases(include_str!("../cases/clauses.tsv")) {
        let holds = if clause == "valid" { policy.is_valid(&label) } else { cites(policy, &label, &clause) };
        assert!(holds, "line {line}: {:?}", faults(policy, &label));
    }
}

#[test]
fn variants() {
    for Case { line, policy, fields: [label, index, variants] } in cases(include_str!("../cases/variants.tsv")) {
        let tree = policy.parse(&label).unwrap();
        assert_eq!(policy.index_label(&tree), index, "line {line}");
        let mut found: Vec<String> = policy.variants(&tree).collect();
        found.sort();
        assert_eq!(found, Vec::from_iter(BTreeSet::from_iter(variants.split_whitespace())), "line {line}");
    }
}

#[test]
fn repairs() {
    for Case { line, policy, fields: [typed, meant, kind] } in cases(include_str!("../cases/repairs.tsv")) {
        let suggestions = policy.suggestions(&typed);
        assert_eq!(suggestions.first().map_or("-", String::as_str), meant, "line {line}: {kind}");
        assert!(
            !policy.is_valid(&typed) && suggestions.iter().all(|spelling| policy.is_valid(spelling)),
            "line {line}"
        );
    }
}

#[test]
fn many_slips_are_repaired_together_and_hopeless_labels_end() {
    let hindi = policy("hi");
    assert_eq!(hindi.suggestions(&"कीी".repeat(20)), ["की".repeat(20)]);
    assert_eq!(hindi.suggestions(&("किी".repeat(25) + "x")), [""; 0]);
    assert_eq!(hindi.suggestions("संिदग्ध"), ["सिंदग्ध", "संदिग्ध"]);
    assert_eq!(hindi.suggestions("भारत"), [""; 0]);
}

#[test]
fn legible_examples() {
    for Case { line, policy, fields: [section, label, patterns] } in cases(include_str!("../cases/examples.tsv")) {
        if patterns == "-" {
            assert!(cites(policy, &label, &format!("{}:{section}", policy.tag())), "line {line}");
        } else {
            let tree = policy.parse(&label).unwrap_or_else(|rejection| panic!("line {line}: {rejection}"));
            assert!(tree.aksharas().iter().map(|akshara| akshara.pattern()).eq(patterns.split(' ')), "line {line}");
        }
    }
}

/// Where the glyphs are lost, the combinations printed beside them (§1.3, §1.4, §3) still stand.
#[test]
fn combinations_of_the_illegible_examples() {
    let shared = "V VD VB VX C CM CD CB CX CH CMD CMB CMX CHC CHCM CHCD CHCB CHCX CHCMD CHCMB CHCMX CHCHC CHCHCHC";
    let punjabi = "CMD CMX CHC CHCM CHCD CHCX CHCMD CHCMX AC ACD ACX ACM ACMD ACMX";
    let drafts = [
        ("hi", shared),
        ("hi", "CN"),
        ("sa", shared),
        ("sa", "CHCHCHCHC"),
        ("gu", shared),
        ("gu", "CHCH"),
        ("pa", punjabi),
    ];
    for (tag, patterns) in drafts {
        let policy = policy(tag);
        for pattern in patterns.split(' ') {
            let members = pattern.chars().enumerate().map(|(place, symbol)| {
                let class = policy.classes().find(|class| class.symbol() == symbol.to_string()).unwrap();
                match (tag, class) {
                    ("pa", Class::Consonant) => 'ਰ',
                    (_, Class::Consonant) => policy.members(class).nth(place).unwrap(),
                    _ => policy.members(class).last().unwrap(),
                }
            });
            let label = format!("{}{}", policy.cctld().unwrap().chars().next().unwrap(), String::from_iter(members));
            assert_eq!(policy.parse(&label).unwrap().aksharas()[1].pattern(), pattern, "{tag}");
        }
    }
}

#[test]
fn the_four_cctlds() {
    let cctlds = [
        ("hi", "भारत", "xn--h2brj9c"),
        ("mai", "भारत", "xn--h2brj9c"),
        ("sa", "भारतम्", "xn--h2breg3eve"),
        ("gu", "ભારત", "xn--gecrj9c"),
        ("pa", "ਭਾਰਤ", "xn--s9brj9c"),
    ];
    for (tag, unicode, ascii) in cctlds {
        assert_eq!(policy(tag).cctld(), Some(unicode));
        assert!(policy(tag).is_valid(unicode));
        assert_eq!(dns::to_ascii(unicode).unwrap(), ascii);
        assert_eq!(dns::to_unicode(ascii).unwrap(), unicode);
    }
}
