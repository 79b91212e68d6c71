//! Sites, variants and the bounds on their work.

use bharat_idn::{Checker, dns};

use crate::support::policy;

fn sites(tag: &str, label: &str) -> Vec<String> {
    let policy = policy(tag);
    let sites = policy.sites(&policy.parse(label).unwrap());
    sites.iter().map(|site| format!("{} {:?}", site.as_str(), site.span().code_points(label))).collect()
}

#[test]
fn a_row_matches_anywhere_but_under_a_nukta_or_in_a_long_run() {
    assert_eq!(sites("hi", "केन्द्र"), ["द्र 4..7"]);
    assert_eq!(sites("hi", "महत्व"), ["त 2..3"]);
    assert_eq!(sites("hi", "क्तत्ता"), ["त 2..3", "त्त 3..6"]);
    assert_eq!(sites("hi", "त्क्त"), ["त 0..1", "त 4..5"]);
    assert_eq!(sites("gu", "સફયા"), ["ફય 1..3"]);
    for label in ["द्ग़", "त्त्त", "त्त्त्त"] {
        assert_eq!(sites("hi", label), [""; 0]);
    }
}

#[test]
fn every_subset_of_sites_is_replaced_fewest_first() {
    let hindi = policy("hi");
    let variants: Vec<String> = hindi.variants(&hindi.parse("तद्रत").unwrap()).collect();
    assert_eq!(variants.len(), 2 * 3 * 2 - 1);
    assert_eq!(variants[..4], ["त्तद्रत", "तद्गत", "तद्नत", "तद्रत्त"]);
}

#[test]
fn a_label_whose_candidates_are_all_too_long_is_answered_in_full() {
    let hindi = policy("hi");
    let label = "त".repeat(56);
    let mut variants = hindi.variants(&hindi.parse(&label).unwrap());
    assert_eq!((variants.next(), variants.gave_up()), (None, false));
}

#[test]
fn a_label_whose_candidates_are_all_ill_formed_is_answered_in_full() {
    let hindi = policy("hi");
    let label = "काँ".repeat(16);
    let mut variants = hindi.variants(&hindi.parse(&label).unwrap());
    assert_eq!((variants.next(), variants.gave_up()), (None, false));
}

/// Here one replacement makes room for another, and the variants are counted by trying every subset.
#[test]
fn nothing_that_fits_is_pruned_near_the_limit() {
    let hindi = policy("hi");
    for padding in 30..50 {
        let spelling = |subset: u32| {
            let sites = (0..4).map(|site| if subset >> site & 1 == 1 { "त्त" } else { "त" });
            sites.collect::<String>() + &"क".repeat(padding)
        };
        let label = spelling(0b1100);
        let Ok(tree) = hindi.parse(&label) else { continue };
        let fitting = (0..16).filter(|&subset| dns::to_ascii(&spelling(subset)).is_ok()).count();
        assert_eq!(hindi.variants(&tree).count(), fitting - 1, "{padding}");
    }
}

#[test]
fn variants_are_lazy_and_not_bounded_in_number() {
    let hindi = policy("hi");
    let label = "त".repeat(30);
    let mut variants = hindi.variants(&hindi.parse(&label).unwrap());
    assert_eq!(variants.by_ref().take(25_000).count(), 25_000);
    assert!(!variants.gave_up());
}

#[test]
fn a_search_that_is_under_way_has_not_given_up() {
    let hindi = policy("hi");
    let mut variants = hindi.variants(&hindi.parse("तत").unwrap());
    assert_eq!((variants.next().as_deref(), variants.gave_up()), (Some("त्तत"), false));
}

#[test]
fn a_search_that_gives_up_says_so() {
    let hindi = policy("hi");
    // The longest of its kind. Its variants have few enough code points, and only Punycode shows that none fits.
    let label =
        (40..57).map(|count| format!("औऋफ़ौहः{}", "त".repeat(count - 10))).rfind(|label| hindi.is_valid(label)).unwrap();
    let mut variants = hindi.variants(&hindi.parse(&label).unwrap());
    assert_eq!((variants.next(), variants.gave_up()), (None, true));
}

#[test]
fn a_list_is_truncated_only_if_there_is_more() {
    let checker = Checker::new();
    let listed = |limit| {
        let list = checker.check("केन्द्र").variants(limit);
        (list.variants.len(), list.truncated)
    };
    assert_eq!([listed(0), listed(1), listed(2), listed(usize::MAX)], [(0, true), (1, true), (2, false), (2, false)]);
}

/// Users store these, so they can never change.
#[test]
fn each_rows_index_member_is_its_shortest_then_lowest() {
    let expected = [
        ("hi", "द्ग द्घ ष्ट श्व श्न श्च श्ल त ँ द्ब"),
        ("sa", "ऋ ऌ ृ ॢ द्ग द्घ ष्ट श्व श्न श्च श्ल त द्ब"),
        ("mai", "द्ग द्घ ष्ट श्व श्न श्च श्ल त द्ब"),
        ("gu", "ફય દ્ઘ દ્બ દ્ગ"),
        ("pa", ""),
    ];
    for (tag, members) in expected {
        assert!(
            policy(tag).variant_rows().iter().map(|row| row.index_member()).eq(members.split_whitespace()),
            "{tag}"
        );
    }
    assert_eq!(Checker::new().check("WWW.पत्ता.उत्तर.भारत.").index().unwrap(), "www.पता.उत्तर.भारत");
}
