//! Running text, as it is really written.

use bharat_idn::generate;
use bharat_idn::tree::SegmentKind::{self, *};
use quickcheck::Gen;

use crate::support::{policies, policy};

#[track_caller]
fn assert_cut(tag: &str, expected: &[(&str, SegmentKind)]) {
    let text = String::from_iter(expected.iter().map(|(text, _)| *text));
    assert_eq!(Vec::from_iter(policy(tag).segments(&text).map(|it| (it.text, it.kind))), expected);
}

#[test]
fn what_is_no_akshara_has_its_kind() {
    assert_cut(
        "hi",
        &[("का", Akshara), ("ी", StrayMark), (" \n", Space), ("cafe\u{301}", OtherScript), ("।", Punctuation)],
    );
    assert_cut(
        "hi",
        &[("शा", Akshara), ("ळां", OutsideRepertoire), ("२", Digit), ("4", Digit), ("₹", Other), ("ગા", OtherScript)],
    );
    assert_cut("sa", &[("अ", Akshara), ("\u{0952}", OutsideRepertoire), ("ग्नि", Akshara), ("-", Punctuation)]);
    assert_cut("hi", &[("डे", Akshara), ("\u{093C}", StrayMark)]);
}

#[test]
fn a_joiner_or_a_precomposed_letter_does_not_break_an_akshara() {
    assert_cut(
        "hi",
        &[("क्\u{200D}षि", Akshara), ("क्\u{200C}त", Akshara), ("\u{095B}्या", Akshara), ("\u{0929}ा", Akshara)],
    );
    assert_cut("hi", &[("ज\u{094D}\u{093C}या", Akshara), ("त्\u{200C}", Akshara), (" ", Space)]);
    assert_cut("pa", &[("\u{0A36}ਾਂ", Akshara), ("ਤੀ", Akshara)]);
    assert_eq!(policy("hi").segments("\u{095B}्\u{200D}या").next().unwrap().spelling, "ज\u{093C}्या");
}

#[test]
fn a_syllable_that_the_draft_lacks_stays_whole_and_says_so() {
    assert_cut("hi", &[("का", Akshara), ("र्त्स्न्य", LongCluster)]);
    assert_cut("sa", &[("का", Akshara), ("र्त्स्न्य", Akshara)]);
    assert_cut(
        "pa",
        &[("ਇ", Akshara), ("ੱ\u{0A5B}", OtherShape), ("ਤ੍", OtherShape), (" ", Space), ("ਸ੍ਤ੍ਰੀ", LongCluster)],
    );
}

#[test]
fn segments_join_to_any_text_and_those_of_a_valid_label_are_its_aksharas() {
    let g = &mut Gen::from_size_and_seed(8, 4);
    let alphabet = Vec::from_iter("कनज़़़््ािंऽळ\u{095B}\u{0929}\u{0952}\u{200C}\u{200D}ੱਜ਼੍ਾ\u{0A36} a1ʼ".chars());
    for policy in policies() {
        for length in (0..12).cycle().take(1500) {
            let text = String::from_iter((0..length).map(|_| g.choose(&alphabet).unwrap()));
            let segments = Vec::from_iter(policy.segments(&text));
            assert_eq!(String::from_iter(segments.iter().map(|it| it.text)), text);
            for it in segments {
                assert!(!it.text.is_empty() && it.text == &text[it.span.range()], "{text:?}");
                assert!(it.kind != Akshara || policy.parse_grammar(&it.spelling).unwrap().aksharas().len() == 1);
            }
        }
        for _ in 0..100 {
            let label = generate::valid_label(policy, g);
            let tree = policy.parse(&label).unwrap();
            assert!(policy.segments(&label).map(|it| it.spelling).eq(tree.iter().map(|it| it.as_str())), "{label}");
        }
    }
}
