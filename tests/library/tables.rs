//! The five tables, and those that users bring.

use bharat_idn::Class::{self, *};
use bharat_idn::{Checker, Language, Policy, Restriction, Rule, Table, TableError};

use crate::support::{faults, policies, policy, rules};

fn small() -> Table {
    Table::new("xx", "Small").class(Consonant, ['क', 'ख', 'ग', 'त', 'न']).class(Halant, ['्']).cluster_limit(2)
}

#[track_caller]
fn refused(table: Table) -> TableError {
    Policy::new(table).unwrap_err()
}

#[test]
fn the_five_tables_are_consistent() {
    for language in Language::ALL {
        assert_eq!(Policy::new(language.table()).unwrap().tag(), language.tag());
    }
}

#[test]
fn each_table_has_as_many_characters_as_its_draft_lists() {
    let expected =
        [[13, 33, 12, 64, 4], [14, 34, 13, 66, 5], [12, 33, 11, 63, 3], [13, 34, 12, 64, 4], [10, 32, 9, 57, 2]];
    for (policy, expected) in policies().zip(expected) {
        let count = |class| policy.members(class).count();
        let letters = policy.classes().map(count).sum::<usize>() - 11;
        assert_eq!(
            [count(Vowel), count(Consonant), count(Matra), letters, policy.cluster_limit()],
            expected,
            "{policy:?}"
        );
    }
}

#[test]
fn a_language_is_named_by_tag_or_name_in_any_case() {
    for (text, language) in [("HI", Language::Hindi), ("sanskrit", Language::Sanskrit), ("Panjabi", Language::Punjabi)]
    {
        assert_eq!(text.parse(), Ok(language));
    }
    assert!("mr".parse::<Language>().unwrap_err().to_string().contains("mai (Maithili)"));
}

#[test]
fn a_table_answers_in_the_drafts_words() {
    let punjabi = policy("pa");
    assert_eq!([punjabi.term(Anusvara), punjabi.term(Halant)], ["bindi or tippi", "halant"]);
    assert!(punjabi.edition().unwrap().contains("version 1.3 (2014)"));
    assert_eq!(format!("{punjabi:?}"), "Policy(pa)");
    let clause = punjabi.clause(Rule::NuktaBase).unwrap();
    assert_eq!([clause.source(), clause.section()], ["pa", "2.3"]);
    assert_eq!(punjabi.clause(Rule::Syntax).unwrap().to_string(), "pa:1.6");
    assert_eq!(punjabi.clause(Rule::IdenticalConsonants), None);
    let restating = policy("hi").rules().iter().filter(|rule| rule.restriction.restates_grammar());
    assert!(restating.map(|rule| rule.clause.section()).eq(["1.5", "2.1", "2.2", "2.3", "2.4", "2.5", "2.6"]));
    assert!(Class::ALL.iter().filter(|class| class.is_sign()).eq(&[Anusvara, Chandrabindu, Visarga, Modifier]));
}

#[test]
fn a_users_table_gets_the_same_passes() {
    let table = small().rule("2.1", Restriction::HalantPartners(vec!['त'])).variants(["ख", "ग"]).cctld("कत");
    let own = Policy::new(table).unwrap();
    assert_eq!(faults(&own, "क्ख"), ["xx:2.1 halant-partner 1..3"]);
    assert_eq!(faults(&own, "क--क"), ["xx:1.6 syntax 2..3"]);
    assert!(own.are_variants("कख", "कग"));
    let checker = Checker::new().or(&own);
    assert!(checker.check("क.कत").languages().map(Policy::tag).eq(["xx"]));
}

#[test]
fn nfc_is_tested_where_a_users_table_leaves_a_doubt() {
    let any_nukta = Policy::new(small().class(Nukta, ['़'])).unwrap();
    let on_na = Policy::new(small().class(Nukta, ['़']).rule("2", Restriction::NuktaBases(vec!['न']))).unwrap();
    for own in [&any_nukta, &on_na] {
        assert!(!own.is_valid("न\u{093C}"));
        assert_eq!(rules(own, "न\u{093C}"), [Rule::NotNfc]);
    }
    // NFC joins Tamil's letter O with the AU length mark.
    let tamil =
        Policy::new(Table::new("ta", "Tamil").class(Consonant, ['க']).class(Vowel, ['ஒ']).class(Visarga, ['\u{0BD7}']))
            .unwrap();
    assert!(tamil.is_valid("க\u{0BD7}") && !tamil.is_valid("ஒ\u{0BD7}"));
    // NFC puts a mark of combining class 7 before one of class 9.
    let reordered =
        Policy::new(Table::new("xx", "X").class(Consonant, ['क']).class(Matra, ['्']).class(Anusvara, ['़'])).unwrap();
    assert!(reordered.is_valid("क्") && !reordered.is_valid("क\u{094D}\u{093C}"));
}

#[test]
fn identical_consonants_are_counted_across_an_over_long_cluster() {
    let table = small().final_halant(true).rule("2.1", Restriction::AfterFinalHalant);
    let own = Policy::new(table.rule("2.2", Restriction::IdenticalConsonants(2))).unwrap();
    assert_eq!(rules(&own, "त्त्त"), [Rule::ClusterLimit, Rule::IdenticalConsonants]);
}

#[test]
fn a_run_ends_at_a_consonant_with_a_nukta() {
    let own = Policy::new(small().class(Nukta, ['़']).variants(["त", "त्त"]).cluster_limit(3)).unwrap();
    assert!(own.are_variants("त्त़", "त्त्त़"));
}

#[test]
fn inconsistent_classes_are_refused() {
    assert_eq!(refused(small().class(Vowel, ['क'])), TableError::TwoClasses('क', Consonant, Vowel));
    assert!(
        refused(small().class(Vowel, ['क']))
            .to_string()
            .contains("U+0915 DEVANAGARI LETTER KA is in two classes: consonant and vowel")
    );
    assert_eq!(refused(small().class(Digit, ['१'])), TableError::FixedClass(Digit));
    assert_eq!(refused(small().class(Halant, ['્'])), TableError::NotSingle(Halant));
    for character in ['a', 'é', '।', '\u{0958}', '\u{034F}'] {
        assert_eq!(refused(small().class(Vowel, [character])), TableError::Unusable(character));
    }
    assert_eq!(refused(Table::new("xx", "Empty")), TableError::EmptyClass(Consonant));
}

#[test]
fn inconsistent_parameters_are_refused() {
    let lone = || Table::new("xx", "Lone").class(Consonant, ['क']);
    assert!(Policy::new(lone()).is_ok());
    assert_eq!(refused(lone().cluster_limit(2)), TableError::EmptyClass(Halant));
    assert_eq!(refused(lone().final_halant(true)), TableError::EmptyClass(Halant));
    assert_eq!(refused(small().final_halant(true)), TableError::UnlimitedCluster);
    assert_eq!(refused(small().cluster_limit(0)), TableError::ClusterLimit(0));
    assert_eq!(refused(small().cluster_limit(9)), TableError::ClusterLimit(9));
    assert_eq!(refused(small().cctld("भारत")), TableError::Cctld("भारत".into()));
    for tag in ["", "a b", "a-"] {
        assert_eq!(refused(Table::new(tag, "X")), TableError::Tag(tag.into()));
    }
    for name in ["", "a\nb"] {
        assert_eq!(refused(Table::new("xx", name)), TableError::Text(name.into()));
    }
}

#[test]
fn inconsistent_rules_are_refused() {
    let with = |restriction| refused(small().rule("2", restriction));
    assert_eq!(with(Restriction::HalantPartners(vec!['य'])), TableError::RuleCharacter(Rule::HalantPartner, 'य'));
    assert_eq!(with(Restriction::HalantPartners(vec![])), TableError::RuleParameter(Rule::HalantPartner));
    assert_eq!(with(Restriction::VariantLimit(0)), TableError::RuleParameter(Rule::VariantLimit));
    assert_eq!(with(Restriction::SecondSign(vec![Matra])), TableError::RuleParameter(Rule::SecondSign));
    assert_eq!(with(Restriction::SecondSign(vec![])), TableError::RuleParameter(Rule::SecondSign));
    assert_eq!(with(Restriction::NuktaBases(vec!['क'])), TableError::EmptyClass(Nukta));
    let twice = small().rule("1", Restriction::DoubleHyphen).rule("2", Restriction::DoubleHyphen);
    assert_eq!(refused(twice), TableError::RepeatedRule(Rule::DoubleHyphen));
}

#[test]
fn inconsistent_variants_are_refused() {
    assert_eq!(refused(small().variants(["क", "य"])), TableError::VariantOutsideRepertoire("य".into(), 'य'));
    assert_eq!(refused(small().variants(["क", "1"])), TableError::VariantOutsideRepertoire("1".into(), '1'));
    assert_eq!(refused(small().variants(["क"])), TableError::ShortRow(vec!["क".into()]));
    for member in ["", "ख्", "्ख"] {
        assert_eq!(refused(small().variants(["क", member])), TableError::VariantShape(member.into()));
    }
    assert_eq!(refused(Language::Punjabi.table().variants(["ਕ", "ਖੱਖ"])), TableError::VariantShape("ਖੱਖ".into()));
    let overlapping = [
        small().variants(["क", "ख"]).variants(["क", "ग"]),
        small().variants(["कख", "न"]).variants(["खग", "त"]),
        small().variants(["क", "क्ख"]),
        small().variants(["त", "त्त", "क"]),
        small().variants(["त", "त्त"]).variants(["क्त", "ख"]),
    ];
    for table in overlapping {
        assert!(matches!(refused(table), TableError::OverlappingVariants(..)));
    }
}
