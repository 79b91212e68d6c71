//! A reading is named only where the other reading would flip the verdict.

use std::collections::BTreeSet;

use bharat_idn::Reading::{self, *};
use bharat_idn::{Basis, Checker, Language, export, generate};
use quickcheck::Gen;

use crate::support::{faults, policies, policy};

#[test]
fn under_one_language() {
    let cases: &[(&str, &str, &[Reading])] = &[
        ("mai", "जगत्", &[MaiFinalHalant, MaiHalantEndsLabel]),
        ("mai", "जगत्ऽ", &[MaiFinalHalant]),
        ("mai", "श्व्यश्व्यश्व्यश्व्य", &[VariantLimitCountsSites]),
        ("gu", "ફયફયફયફય", &[]),
        ("mai", "क्-ख", &[MaiFinalHalant]),
        ("mai", "क्अ", &[]),
        ("hi", "जगत्", &[]),
        ("hi", "कार्त्स्न्य", &[HiFiveConsonants]),
        ("hi", "कार्त्स्न्यx", &[]),
        ("hi", "क्ख्ग्घ्च्छ", &[]),
        ("hi", "त्त्त", &[SiblingLimits]),
        ("sa", "तततत", &[SiblingLimits]),
        ("sa", "ततत", &[]),
        ("hi", "त्त", &[]),
        ("mai", "तततत", &[]),
        ("pa", "ਇੱਜ਼ਤ", &[PaAddakPlainConsonant]),
        ("pa", "ਕੱਲ੍ਹ", &[PaAddakPlainConsonant]),
        ("pa", "ਪੱਕ਼", &[]),
        ("pa", "ਕ-ੱਕ", &[PaAddakAfterSyllable]),
        ("pa", "ੱਕ", &[]),
        ("pa", "ਉੰਗਲ", &[PaTippiOneWay]),
        ("pa", "ਹਿੰਦੀ", &[]),
        ("pa", "ਨੀਂਦ", &[]),
        ("gu", "જગત્", &[]),
    ];
    for &(tag, label, expected) in cases {
        assert_eq!(policy(tag).readings(label), expected, "{tag} {label}");
        assert_eq!(Checker::only(policy(tag)).check(label).readings(), expected, "{tag} {label}");
    }
}

#[test]
fn without_a_language_only_the_whole_verdict_counts() {
    let checker = Checker::new();
    assert_eq!(checker.check("जगत्").readings(), []);
    assert_eq!(checker.check("कार्त्स्न्य").readings(), []);
    assert_eq!(checker.check("कार्त्स्न्य.भारत").readings(), [HiFiveConsonants, ProposedCctld]);
    assert_eq!(checker.check("कार्त्स्न्य..भारत").readings(), []);
    assert_eq!(checker.check("कʼत्").readings(), [MaiFinalHalant, MaiHalantEndsLabel]);
    assert_eq!(checker.check("शाळा.भारत").readings(), [ProposedCctld]);
}

#[test]
fn each_reading_has_its_name_example_and_explanation() {
    let names = "mai-final-halant hi-five-consonants sibling-limits pa-addak-plain-consonant pa-addak-after-syllable pa-tippi-one-way \
                 mai-halant-ends-label variant-limit-counts-sites proposed-cctld";
    assert!(Reading::ALL.iter().map(Reading::to_string).eq(names.split(' ')));
    for reading in Reading::ALL {
        assert!(
            policies().any(|policy| Checker::only(policy).check(reading.example()).readings().contains(reading)),
            "{reading}"
        );
    }
    assert!(PaAddakPlainConsonant.explanation().contains("grammar is the cause, not the spelling"));
    assert_eq!(Language::Gujarati.policy().contested_readings(), [VariantLimitCountsSites, ProposedCctld]);
}

#[test]
fn readings_combine_and_one_that_does_not_bear_changes_nothing() {
    let is_valid = |tag, readings: &[Reading], label| policy(tag).with_other_readings(readings).is_valid(label);
    assert!(!is_valid("pa", &[PaAddakPlainConsonant], "ਕ-ੱਜ਼") && !is_valid("pa", &[PaAddakAfterSyllable], "ਕ-ੱਜ਼"));
    assert!(is_valid("pa", &[PaAddakAfterSyllable, PaAddakPlainConsonant, PaAddakPlainConsonant], "ਕ-ੱਜ਼"));
    // श्र्व्य्य would have five consonants.
    let label = "श्व्य्यश्व्य्यश्व्य्यश्व्य्य";
    assert!(
        !is_valid("hi", &[SiblingLimits], label) && is_valid("hi", &[SiblingLimits, VariantLimitCountsSites], label)
    );
    assert!(!is_valid("hi", &[SiblingLimits, VariantLimitCountsSites, HiFiveConsonants], label));
    assert!(is_valid("mai", &[MaiHalantEndsLabel], "क्-क") && !is_valid("mai", &[MaiHalantEndsLabel], "क-क्"));
    assert!(std::ptr::eq(policy("gu").with_other_readings(&[MaiFinalHalant]), policy("gu")));
    let twice = policy("pa").with_other_readings(&[PaTippiOneWay]).with_other_readings(&[PaAddakAfterSyllable]);
    assert_eq!(twice.other_readings(), [PaAddakAfterSyllable, PaTippiOneWay]);
}

#[test]
fn a_reading_that_several_drafts_share_works_in_each() {
    for policy in policies() {
        let foreign = if policy.tag() == "pa" { "भारत" } else { "ਭਾਰਤ" };
        let name = format!("{}.{foreign}", policy.cctld().unwrap());
        assert_eq!(Checker::only(policy).check(&name).readings(), [ProposedCctld], "{name}");
    }
    // The one replacement in each akshara would make its cluster too long.
    for (tag, akshara) in [("sa", "श्व्य्व्य"), ("gu", "ક્ય્ક્ફય")] {
        let (limited, label) = (policy(tag).with_other_readings(&[SiblingLimits]), akshara.repeat(4));
        assert!(!limited.is_valid(&label), "{label}");
        assert!(limited.with_other_readings(&[VariantLimitCountsSites]).is_valid(&label), "{label}");
    }
    assert!(!export::abnf(policy("mai").with_other_readings(&[MaiFinalHalant])).contains("Departure"));
}

#[test]
fn the_rules_find_their_places_under_other_readings_too() {
    let faults = |tag, reading, label: &str| faults(policy(tag).with_other_readings(&[reading]), label);
    assert_eq!(faults("pa", PaAddakPlainConsonant, "ਪੱਕ਼"), ["pa:2.3 nukta-base 3..4"]);
    // The chandrabindu is in the variant table, but here it is in no akshara.
    assert!(faults("hi", SiblingLimits, &"कंँ".repeat(4)).iter().all(|fault| fault.starts_with("hi:2.6")));
}

#[test]
fn a_borrowed_rule_cites_the_draft_that_has_it() {
    let rejection = policy("hi").with_other_readings(&[SiblingLimits]).parse("उत्त्तर").unwrap_err();
    let violation = &rejection.violations()[0];
    assert_eq!((violation.clause().to_string(), violation.basis()), ("mai:2.5".into(), Basis::Decided));
}

#[test]
fn the_grammar_exports_follow_a_reading_and_say_so() {
    let grammar = |tag, reading| export::abnf(policy(tag).with_other_readings(&[reading]));
    assert!(grammar("hi", HiFiveConsonants).contains("= *4(C [N] H) C [N]"));
    assert!(grammar("mai", MaiFinalHalant).contains("C [N] [S / D / B / X / M [D / B / X / S]]"));
    assert!(grammar("pa", PaAddakPlainConsonant).contains("/ A [C [N] H] C [N] [D / X / M [D / X]]"));
    assert!(grammar("pa", PaTippiOneWay).contains("; With the other reading of pa-tippi-one-way."));
}

/// Labels are drawn under any mix of readings and judged under any other, so each reading decides some.
#[test]
fn a_verdict_names_a_reading_exactly_when_its_other_side_alone_flips_it() {
    let g = &mut Gen::from_size_and_seed(8, 10);
    let mix = |g: &mut Gen| Vec::from_iter(Reading::ALL.iter().copied().filter(|_| g.choose(&[1, 0, 0]) == Some(&1)));
    let mut named = BTreeSet::new();
    for _ in 0..1500 {
        let own = g.choose(Language::ALL).unwrap().policy();
        let drawn = own.with_other_readings(&mix(g));
        let rule = g.choose(drawn.rules()).unwrap().restriction.rule();
        let example = g.choose(own.contested_readings()).unwrap().example();
        let labels = [
            generate::valid_label(drawn, g),
            generate::near_miss(drawn, rule, g).unwrap_or_default(),
            generate::valid_label(drawn, g) + example,
        ];
        let name = g.choose(&labels).unwrap().clone() + g.choose(&["", "", ".भारत", ".भारतम्", ".ਭਾਰਤ", ".in"]).unwrap();
        let (taken, only) = (mix(g), *g.choose(&[true, false]).unwrap());
        let checker =
            |readings: &[Reading]| if only { Checker::only(own) } else { Checker::new() }.with_other_readings(readings);
        let is_valid = |readings: &[Reading]| checker(readings).check(&name).is_valid();
        let flips = |reading: &Reading| {
            let is_taken = |other: &Reading| taken.contains(other) != (other == reading);
            is_valid(&Vec::from_iter(Reading::ALL.iter().copied().filter(is_taken))) != is_valid(&taken)
        };
        let expected = Vec::from_iter(Reading::ALL.iter().copied().filter(flips));
        assert_eq!(checker(&taken).check(&name).readings(), expected, "{name} under {taken:?}");
        named.extend(expected);
    }
    assert_eq!(named.len(), Reading::ALL.len());
}

#[test]
fn a_suggestion_follows_the_reading() {
    assert_eq!(policy("pa").with_other_readings(&[PaTippiOneWay]).suggestions("ਉੰਗਲ")[0], "ਉਂਗਲ");
}
