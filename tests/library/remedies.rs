//! Where a message names a remedy, applying it removes that fault and brings no new one.

use std::collections::BTreeSet;

use bharat_idn::{Policy, Reading, Rule, Violation};
use quickcheck::Gen;

use crate::support::{policies, rules};

/// A remedy stands after the message's colon. It is applied as a reader would.
fn applied(label: &str, violation: &Violation, remedy: &str) -> String {
    let mut letters = Vec::from_iter(label.chars());
    let at = violation.span().code_points(label).start;
    match remedy {
        "put the nukta before the matra" | "swap the two" => letters.swap(at - 1, at),
        "write a tippi" => letters[at] = '\u{0A70}',
        "write a bindi" => letters[at] = '\u{0A02}',
        "remove the halant and the repeated consonant" => drop(letters.drain(at..at + 2)),
        _ => panic!("nothing here applies the remedy of {violation}"),
    }
    String::from_iter(letters)
}

/// A few members of each class, and the consonants that the rules list.
fn alphabet(policy: &Policy) -> Vec<char> {
    let members = policy.classes().flat_map(|class| policy.members(class).take(2));
    members.chain("कडरકડਕਜਰਕਜਰ".chars().filter(|&it| policy.class_of(it).is_some())).collect()
}

#[test]
fn a_remedy_removes_its_fault_and_brings_no_new_one() {
    let g = &mut Gen::from_size_and_seed(10, 17);
    let mut seen = BTreeSet::new();
    for policy in policies().flat_map(|policy| [policy, policy.with_other_readings(Reading::ALL)]) {
        let alphabet = alphabet(policy);
        let random = (0..2000).map(|length| (0..2 + length % 5).map(|_| *g.choose(&alphabet).unwrap()).collect());
        for label in random.chain(["ਪੱਕ੍ਕਾ", "ਪੱਕ੍ਕ੍ਕਾ", "बडे़", "कांि", "કાંા", "बे़"].map(String::from))
        {
            for violation in policy.parse(&label).err().iter().flat_map(|rejection| rejection.violations()) {
                let Some(remedy) = violation.message().split(": ").nth(1).map(String::from) else { continue };
                let (before, after) = (rules(policy, &label), rules(policy, &applied(&label, violation, &remedy)));
                let count = |rules: &[Rule], rule| rules.iter().filter(|&&it| it == rule).count();
                assert!(count(&after, violation.rule()) < count(&before, violation.rule()), "{label}: {violation}");
                assert!(after.iter().all(|&it| count(&after, it) <= count(&before, it)), "{label}: {violation}");
                seen.insert(remedy);
            }
        }
    }
    assert_eq!(seen.len(), 5, "{seen:?}");
}
