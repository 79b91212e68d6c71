//! A reading is named only where the other reading would flip the verdict.

use bharat_idn::Reading::{self, *};
use bharat_idn::{Checker, Language};

use crate::support::{policies, policy};

#[test]
fn under_one_language() {
    let cases: &[(&str, &str, &[Reading])] = &[
        ("mai", "जगत्", &[MaiFinalHalant]),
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
    assert_eq!(checker.check("कार्त्स्न्य.भारत").readings(), [HiFiveConsonants]);
    assert_eq!(checker.check("कार्त्स्न्य..भारत").readings(), []);
    assert_eq!(checker.check("कʼत्").readings(), [MaiFinalHalant]);
}

#[test]
fn each_reading_has_its_name_example_and_explanation() {
    let names = "mai-final-halant hi-five-consonants sibling-limits pa-addak-plain-consonant pa-addak-after-syllable pa-tippi-one-way";
    assert!(Reading::ALL.iter().map(Reading::to_string).eq(names.split(' ')));
    for reading in Reading::ALL {
        assert!(policies().any(|policy| policy.readings(reading.example()) == [*reading]), "{reading}");
    }
    assert!(PaAddakPlainConsonant.explanation().contains("grammar is the cause, not the spelling"));
    assert_eq!(Language::Gujarati.policy().contested_readings(), []);
}
