//! A table that a user changed or wrote never passes for a draft.

use std::sync::LazyLock;

use bharat_idn::Class::*;
use bharat_idn::{Checker, Language, OwnedLabel, Policy, Reading, Restriction, Table, explain};

use crate::support::{policies, policy};

static WITH_LLA: LazyLock<Policy> = LazyLock::new(|| amended(|table| table.class(Consonant, ['ळ'])));

fn amended(change: impl Fn(Table) -> Table) -> Policy {
    Policy::new(change(Language::Hindi.table())).unwrap()
}

fn cited(policy: &Policy, label: &str) -> String {
    let rejection = policy.parse(label).unwrap_err();
    format!("{} {}", rejection.violations()[0].clause(), rejection.violations()[0].basis())
}

#[test]
fn only_an_unchanged_table_is_a_draft() {
    assert!(policies().all(|policy| policy.is_draft() && policy.with_other_readings(Reading::ALL).is_draft()));
    assert!(amended(|table| table.class(Consonant, ['क'])).is_draft());
    let changes: [fn(Table) -> Table; 10] = [
        |table| table.class(Consonant, ['ळ']),
        |table| table.cluster_limit(3),
        |table| table.final_halant(false),
        |table| table.grammar_section("1.9"),
        |table| table.rule("2.9", Restriction::VariantLimit(2)),
        |table| table.variants(["झ", "ख"]).named("hi", "Hindi"),
        |table| table.cctld("संगठन"),
        |table| table.edition("Version 9"),
        |table| table.term(Halant, "virama"),
        |_| Table::new("HI", "Hindi").class(Consonant, ['क']),
    ];
    for change in changes.map(amended) {
        assert!(!change.is_draft() && !change.with_other_readings(Reading::ALL).is_draft());
        assert_eq!((change.tag(), change.name()), ("hi-x-amended", "Hindi (amended)"));
        assert_ne!(change.edition(), policy("hi").edition());
    }
}

#[test]
fn what_changed_is_the_users_and_the_rest_still_cites_the_draft() {
    assert_eq!(
        ["ॐ", "काा", "क-"].map(|it| cited(&WITH_LLA, it)),
        ["hi-x-amended:5 table", "hi:2.4 stated", "hi:1.5 stated"]
    );
    let ours =
        amended(|table| table.rule("2.9", Restriction::IdenticalConsonants(2)).cluster_limit(3).named("hi-x-a", "A"));
    let found = ["क्क्क", "क्ख्ग्घ", "ॐ"].map(|label| cited(&ours, label));
    assert_eq!(found, ["hi-x-a:2.9 table", "hi-x-a:1.4 table", "hi:5 stated"]);
}

#[test]
fn its_labels_are_not_the_drafts() {
    let label = OwnedLabel::parse(&WITH_LLA, "भारत").unwrap();
    assert_ne!(label, OwnedLabel::parse(policy("hi"), "भारत").unwrap());
    assert!(serde_json::from_str::<OwnedLabel>(&serde_json::to_string(&label).unwrap()).is_err());
    let name = Checker::only(&WITH_LLA).check("शाळा.भारत").into_result().unwrap();
    assert_eq!((name.languages(), name.language_tags()), (&[][..], &["hi-x-amended".to_string()][..]));
    assert_eq!(name.keys(), ["v1:=:शाळा.भारत", "v1:hi-x-amended:शाळा.भारत"]);
}

#[test]
fn every_clause_that_a_users_table_cites_is_explained_with_the_same_basis() {
    let own =
        Table::new("XX", "Small").class(Consonant, ['क', 'ख']).class(Matra, ['ा']).rule("4a", Restriction::SecondMatra);
    for policy in [&*WITH_LLA, &amended(|table| table.class(Modifier, ['ʼ'])), &Policy::new(own).unwrap()] {
        let rejections = policy.vectors().into_iter().filter_map(|vector| policy.parse(&vector.label).err());
        let mut violations = Vec::from_iter(rejections.flat_map(|rejection| rejection.into_violations()));
        violations.sort_by_key(|violation| violation.clause().clone());
        violations.dedup_by_key(|violation| violation.clause().clone());
        for violation in violations {
            let [found] = &explain::under(policy, &violation.clause().to_string()).unwrap()[..] else {
                panic!("{violation}")
            };
            assert_eq!((&found.clause, found.basis), (violation.clause(), violation.basis()));
            assert!(found.generated.iter().all(|it| policy.is_valid(&it.accepted) && !policy.is_valid(&it.rejected)));
        }
    }
    assert!(explain::under(&WITH_LLA, "§5").unwrap()[0].summary.contains("0932..0933"));
    assert!(explain::under(&WITH_LLA, "hi:5").is_err());
}
