//! Labels that are still being typed.

use bharat_idn::Prefix::{Dead, Unfinished, Valid};
use bharat_idn::{Checker, Language, Policy, Reading, Restriction, generate};
use quickcheck::Gen;
use unicode_normalization::UnicodeNormalization;

use crate::support::{policies, policy};

fn alphabet(policy: &Policy) -> Vec<char> {
    policy.classes().flat_map(|class| policy.members(class)).collect()
}

/// By trying every continuation of up to `most` characters.
fn has_a_valid_continuation(policy: &Policy, letters: &[char], text: &str, most: usize) -> bool {
    policy.is_valid(text)
        || (most > 0
            && letters.iter().any(|next| has_a_valid_continuation(policy, letters, &format!("{text}{next}"), most - 1)))
}

#[test]
fn an_unfinished_label_is_told_from_a_wrong_one() {
    let cases = [
        ("hi", "", Unfinished),
        ("hi", "क-", Unfinished),
        ("hi", "क--", Dead),
        ("hi", "-", Dead),
        ("hi", "क्", Valid),
        ("hi", "क्अ", Dead),
        ("hi", "\u{095B}", Dead),
        ("pa", "ਪੱ", Unfinished),
        ("pa", "ਪ-ੱ", Dead),
        ("pa", "ਪ੍ਰ੍", Dead),
        ("mai", "तततत", Dead),
    ];
    for (tag, text, expected) in cases {
        assert_eq!(policy(tag).prefix(text), expected, "{text}");
    }
    assert_eq!(policy("pa").next_characters("ਪੱਕ੍").count(), 0);
    assert_eq!(policy("hi").prefix(&"1".repeat(63)), Valid);
    assert_eq!(policy("hi").prefix(&("1".repeat(62) + "-")), Dead);
    assert_eq!(policy("hi").prefix(&"क".repeat(100_000)), Dead);
}

#[test]
fn a_longer_cluster_can_bring_a_label_back_under_the_limit_on_variants() {
    let counting_valid_ones = [Reading::VariantLimitCountsSites, Reading::SiblingLimits];
    let limited = Policy::new(Language::Hindi.table().rule("9", Restriction::VariantLimit(3))).unwrap();
    let cases = [
        (&limited, "तततत्त", "्त"),
        (policy("mai").with_other_readings(&counting_valid_ones), "तततश्व", "्य"),
        (policy("sa").with_other_readings(&counting_valid_ones), "तततत", "्क्य्व्ल"),
        (policy("gu").with_other_readings(&counting_valid_ones), "દ્ધદ્ધદ્ધદ્ધ", "્ઘ્ઘ"),
    ];
    for (policy, text, more) in cases {
        assert!(policy.is_valid(&format!("{text}{more}")), "{text}");
        assert_eq!(policy.prefix(text), Unfinished, "{text}");
        assert!(policy.next_characters(text).any(|next| more.starts_with(next)), "{text}");
    }
}

#[test]
fn no_start_of_a_valid_label_is_dead_and_no_dead_text_has_a_continuation() {
    let g = &mut Gen::from_size_and_seed(6, 5);
    for policy in policies().flat_map(|it| [it, it.with_other_readings(Reading::ALL)]) {
        let (letters, rules) = (alphabet(policy), generate::breakable_rules(policy));
        for label in Vec::from_iter((0..20).map(|_| generate::valid_label(policy, g))) {
            for (at, next) in label.char_indices().take(8) {
                assert!(policy.next_characters(&label[..at]).any(|it| it == next), "{policy:?} {label} at {at}");
            }
        }
        for text in rules.into_iter().filter_map(|rule| generate::near_miss(policy, rule, g)) {
            assert!(policy.prefix(&text) != Dead || !has_a_valid_continuation(policy, &letters, &text, 2), "{text}");
        }
    }
}

#[test]
fn a_text_that_is_one_octet_too_long_can_come_back_under_the_limit() {
    let (hindi, text) = (policy("hi"), "झँझरीदारआंडजकुमेरूमुखीयवाहितसुचारुजोगेशपाठा");
    let octets = |text: &str| "xn--".len() + idna::punycode::encode_str(text).unwrap().len();
    assert_eq!((octets(text), hindi.prefix(text)), (64, Unfinished));
    assert!(has_a_valid_continuation(hindi, &alphabet(hindi), text, 2));
    assert_eq!(hindi.prefix(&"क".repeat(58)), Dead);
}

/// With few letters, every continuation of up to six characters can be tried. That fills any cluster of these drafts.
#[test]
fn no_longer_continuation_revives_a_dead_text() {
    for tag in ["mai", "gu"] {
        let policy = policy(tag).with_other_readings(&[Reading::VariantLimitCountsSites]);
        let (letters, start) = if tag == "mai" {
            ("्कतरवद", "ततत")
        } else {
            ("્કઘયધ", "દ્ધદ્ધદ્ધ")
        };
        let ends = if tag == "mai" {
            ["त", "त्त", "द्र", "श्व", "तक", "ता"]
        } else {
            ["ફય", "ફ્ય", "દ્ધ", "દ્ર", "દ્ઘ", "દ્ધક"]
        };
        for text in ends.map(|end| format!("{start}{end}")) {
            let can_be_valid = has_a_valid_continuation(policy, &Vec::from_iter(letters.chars()), &text, 6);
            assert!(!can_be_valid || policy.prefix(&text) != Dead, "{text}");
        }
    }
}

#[test]
fn a_typed_name_is_dead_only_if_one_of_its_labels_is() {
    let cases = [
        (Valid, "सरकार \u{095B}रा www.सरकार.भारत XN--11B7CB3A6A सरकार。भारत"),
        (Unfinished, "सरकार. खबर.24 w www. सरकार.भारत. सरकार.co- xn-- xn--11b7cb3a6 सरकार.x- ਪ੍ शाळा.भारत"),
        (Dead, ". सरकार.. काा.भारत ਪ੍.ਭਾਰਤ सरकार.ਭਾ ab--c -a a_ xn--a. सरकारx"),
    ];
    for (expected, texts) in cases {
        for text in texts.split(' ') {
            assert_eq!(Checker::new().prefix(text), expected, "{text}");
        }
    }
    assert_eq!(Checker::new().prefix(""), Unfinished);
    assert_eq!(Checker::new().strict(true).prefix("\u{095B}"), Dead);
    assert_eq!(Checker::new().in_language("bn").prefix("क"), Dead);
    assert_eq!(Checker::new().prefix(&"abcdefghi.".repeat(26)), Dead);
    assert_eq!(String::from_iter(Checker::new().next_characters("ਪ੍")), "ਯਰਵਹ");
}

#[test]
fn no_start_of_a_text_that_check_accepts_is_dead() {
    let g = &mut Gen::from_size_and_seed(3, 11);
    let free = Checker::new().with_other_readings(&[Reading::ProposedCctld]);
    let zone = Checker::of_a_registry([policy("mai"), policy("gu")], ["co.in", "भारत"]);
    // In the last, NFC moves the nukta before the halant, and so mends a third identical consonant.
    let mut texts = Vec::from_iter(["\u{095B}्या", "ਸ਼ੇਰ。ਭਾਰਤ", "\u{0A36}ੇਰ", "ड्ड्ड्\u{093C}"].map(String::from));
    for policy in policies() {
        for ending in ["", ".", ".भारत", ".ભારત.", ".co.in", ".24.COM", ".xn--h2brj9c"] {
            let label = generate::valid_label(policy, g);
            let a_label = bharat_idn::dns::to_ascii(&label).unwrap();
            texts.extend([format!("w-1.{}{ending}", label.nfd()), format!("{a_label}{ending}")]);
        }
    }
    for checker in [Checker::new(), Checker::only(policy("mai")), free, zone] {
        for text in texts.iter().filter(|text| checker.check(text).is_valid()) {
            for (at, _) in text.char_indices() {
                assert_ne!(checker.prefix(&text[..at]), Dead, "{text} at {at}");
            }
        }
    }
}

#[test]
fn the_next_characters_are_those_that_leave_a_name_alive() {
    let checker = Checker::new();
    for text in ["", "ज्", "सरकार", "सरकार.", "ab-", "12", "ਸ", "काा"] {
        let is_alive = |next: &char| checker.prefix(&format!("{text}{next}")) != Dead;
        let expected = String::from_iter((' '..='\u{AFF}').filter(is_alive));
        assert_eq!(String::from_iter(checker.next_characters(text)), expected, "{text}");
    }
}
