//! The drafts' sentences are not in this project, so these tests take the fingerprints of our own sample.

use super::*;
use crate::table::basis::Basis;

const SAMPLE: &str = include_str!("../../../examples/manual/audit.in/sample.txt");

fn parts(copy: &str) -> Vec<DraftPart> {
    let ours = fingerprints(Language::Punjabi, SAMPLE.as_bytes()).unwrap();
    read(Language::Punjabi.policy(), copy.as_bytes(), |copy| copy.parts(Some(&ours))).unwrap()
}

/// Each message, after the clause or the title of its part.
fn rewordings(copy: &str) -> Vec<String> {
    let mut found = Vec::new();
    for part in parts(copy) {
        let name = part.clause.as_ref().map_or(part.title.into(), ToString::to_string);
        let own = Vec::from_iter(part.findings.iter().filter(|finding| finding.kind == FindingKind::Reworded));
        assert_eq!(part.wording == Some(Wording::Reworded), !own.is_empty(), "{name}");
        found.extend(own.iter().map(|finding| format!("{name} {}", finding.message)));
    }
    found
}

#[test]
fn a_changed_sentence_is_found_with_its_words() {
    let cases = [
        (
            "takes no matra",
            "takes matra",
            "pa:1.6.6 After “vowel letter takes”, the copy lacks 1 word that our copy has.",
        ),
        ("sits only on", "never sits only on", "pa:1.6.2 After “2. A halant”, the copy adds “never”."),
        ("No word opens", "Any word opens", "pa:2.4 At the start, the copy has “Any” in place of 1 word of our copy."),
        ("beside a hyphen.", "beside a hyphen\nor H.", "pa:2.5 After “beside a hyphen”, the copy adds “or H.”."),
        (
            "beside a hyphen.",
            "beside a hyphen.\nWithdrawn",
            "pa:2.5 After “beside a hyphen.”, the copy adds “Withdrawn”.",
        ),
        (
            "has a letter.",
            "has a letter.\nZ: Zero width",
            "pa:1.1 After “has a letter.”, the copy adds “Z: Zero width”.",
        ),
        ("Addak (A)", "Addak (A)\nDigits shall do.", "pa:5 At the start, the copy adds “Digits shall do.”."),
        ("ਭਾਰਤ\n", "ਭਾਰਤ\nANNEXURE\n", "pa:8 At the start, the copy adds “ANNEXURE”."),
    ];
    for (old, new, expected) in cases {
        assert_eq!(rewordings(&SAMPLE.replacen(old, new, 1)), [expected]);
    }
}

#[test]
fn no_word_of_a_rule_can_be_left_out() {
    let rule = "A syllable has no more than one nasal sign.";
    let words = Vec::from_iter(rule.split(' '));
    for place in 0..words.len() {
        let shorter = [&words[..place], &words[place + 1..]].concat().join(" ");
        let found = rewordings(&SAMPLE.replace(rule, &shorter));
        assert!(
            matches!(&found[..], [one] if one.starts_with("pa:1.6.4") && one.contains("lacks 1 word")),
            "{found:?}"
        );
    }
}

#[test]
fn examples_litter_and_the_layout_of_pages_make_no_difference() {
    let mut paged = String::new();
    for (place, line) in SAMPLE.lines().enumerate() {
        paged += &format!("{line}\n");
        if place % 9 == 8 {
            paged += &format!("Page {place} of 20\n\u{C}The rules that a registry must follow\n");
        }
    }
    let copies = [
        paged,
        SAMPLE.replace("takes no matra.", "takes no matra.\nExample:\nਅਾਮ\nCHCM Tqel o\nil 7 NqXi"),
        SAMPLE.replace("A halant sits only on a consonant.", "A\nhalant sits on-\n12\nly on\na\nconsonant."),
        SAMPLE.replace("2. RESTRICTION RULES\n1. Write", "## **2. RESTRICTION RULES**\n- 1\\. *Write*"),
    ];
    for copy in copies {
        assert_eq!(rewordings(&copy), [""; 0]);
    }
}

#[test]
fn damage_in_our_copy_is_shown_only_beside_the_same_text() {
    let speaks_of_damage = |copy: &str| {
        let rule = parts(copy).into_iter().find(|part| part.text.starts_with("3. Six")).unwrap();
        rule.entries[0].claims.iter().any(|claim| claim.basis == Basis::Copy)
    };
    assert!(speaks_of_damage(SAMPLE) && speaks_of_damage(&SAMPLE.replace("   ", "\n")));
    assert!(!speaks_of_damage(&SAMPLE.replace("0A3S", "0A38")));
}

#[test]
fn every_clause_with_a_heading_or_a_number_has_a_fingerprint() {
    for &language in Language::ALL {
        let parts = Vec::from_iter(fingerprint::file_of(language).lines().filter_map(|line| line.split(' ').next()));
        for entry in explain::every_clause(language.policy()) {
            let section = entry.clause.section();
            assert!(
                parts.contains(&section) || section.starts_with("change.") || section == "1.4.3a",
                "{}",
                entry.clause
            );
        }
    }
}
