//! Running text, as it is really written.

use bharat_idn::tree::SegmentKind::{self, *};
use bharat_idn::{Class, Policy, Table, generate, segments};
use icu_properties::CodePointMapData;
use icu_properties::props::{IndicSyllabicCategory, Script};
use quickcheck::Gen;
use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

use crate::support::{policies, policy};

#[track_caller]
fn assert_cut(tag: &str, expected: &[(&str, SegmentKind)]) {
    let text = String::from_iter(expected.iter().map(|(text, _)| *text));
    assert_eq!(Vec::from_iter(policy(tag).segments(&text).map(|it| (it.text, it.kind))), expected);
}

#[test]
fn what_is_no_akshara_has_its_kind() {
    assert_cut("hi", &[("काी", StrayMark), (" \n", Space), ("cafe\u{301}", OtherScript), ("।", Punctuation)]);
    assert_cut(
        "hi",
        &[("शा", Akshara), ("ळां", OutsideRepertoire), ("२", Digit), ("4", Digit), ("₹", Other), ("ગા", OtherScript)],
    );
    assert_cut("sa", &[("अ\u{0952}", OutsideRepertoire), ("ग्नि", Akshara), ("-", Punctuation)]);
    assert_cut("hi", &[("डे\u{093C}", StrayMark), (" ", Space), ("ि", StrayMark), ("क", Akshara)]);
}

#[test]
fn a_syllable_with_a_character_that_the_table_lacks_stays_whole() {
    assert_cut("mai", &[("कॉ", OutsideRepertoire), ("ले", Akshara), ("ज", Akshara)]);
    assert_cut("hi", &[("ळ्या", OutsideRepertoire), ("क्ळ", OutsideRepertoire)]);
    for spelling in ["\u{095D}ी", "ढ\u{093C}ी"] {
        assert_cut("sa", &[("दृ", Akshara), (spelling, OutsideRepertoire)]);
    }
}

#[test]
fn every_syllable_has_its_tree() {
    let pattern = |tag, text| policy(tag).segments(text).last().unwrap().akshara().map(|it| it.pattern());
    assert_eq!(pattern("hi", "र्त्स्न्य").unwrap(), "CHCHCHCHC");
    assert_eq!(pattern("pa", "ਕੱਲ੍ਹ").unwrap(), "ACHC");
    assert_eq!(pattern("hi", "\u{095B}्\u{200D}या").unwrap(), "CNHCM");
    assert_eq!([pattern("hi", "ळ"), pattern("hi", "2")], [None, None]);
}

/// The prose is our own. It has what real text has: joiners, accents, other languages' letters and typing mistakes.
#[test]
fn no_cut_falls_inside_a_grapheme_cluster_but_before_an_addak() {
    let prose = "डॉक्टर ने बडे़ कॉलेज में दृढ़ता से कहा: शाळ्यांचा दर्\u{200D}या, अ॒ग्निमी॑ळे सोऽहम्। पड़ाʼ दि्वतीय \
        ગુજરાતમાં ડૉક્ટરે કહ્યું કે હું ખુશ છંુ, જ઼મીન સ્ત્રી ૨૪। ਉਸ ਨੰੂ ਇੱਜ਼ਤ ਨਾਲ਼ ਕੱਲ੍ਹ ਪੜ੍ਹਾਇਆ, ਰਵੱਈਆ ਠੀਕ ਸੀ।";
    let boundaries = Vec::from_iter(prose.grapheme_indices(true).map(|(at, _)| at));
    for policy in policies() {
        for it in policy.segments(prose).filter(|it| !it.text.starts_with('ੱ')) {
            assert!(boundaries.contains(&it.span.start), "{policy:?} {it}");
        }
    }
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
            let decomposed = String::from_iter(text.nfd());
            let nfd = |it: &bharat_idn::tree::Segment<'_>| (String::from_iter(it.text.nfd()), it.kind);
            assert!(policy.segments(&decomposed).map(|it| nfd(&it)).eq(segments.iter().map(nfd)), "{text:?}");
            for it in segments {
                let printed = it.akshara().map(|akshara| akshara.element().to_string());
                assert_eq!(printed.as_deref(), it.kind.is_syllable().then_some(&*it.spelling));
                assert!(!it.text.is_empty() && it.text == &text[it.span.range()], "{text:?}");
                assert!(it.kind != Akshara || policy.parse_grammar(&it.spelling).unwrap().aksharas().len() == 1);
            }
        }
        for _ in 0..100 {
            let label = generate::valid_label(policy, g);
            let tree = policy.parse(&label).unwrap();
            assert!(policy.segments(&label).map(|it| it.spelling).eq(tree.iter().map(|it| it.as_str())), "{label}");
            assert!(segments(&label).eq(policy.segments(&label)), "{label}");
        }
    }
}

#[test]
fn a_sign_that_is_drawn_as_a_letter_stays_in_its_syllable() {
    let table = Table::new("ta", "Tamil").class(Class::Vowel, ['அ']).class(Class::Consonant, ['த']);
    let tamil = Policy::new(table.class(Class::Matra, ['ு']).class(Class::Visarga, ['ஃ'])).unwrap();
    assert!(tamil.segments("அஃது").map(|it| (it.text, it.kind)).eq([("அஃ", Akshara), ("து", Akshara)]));
}

#[test]
fn without_a_language_no_syllable_is_lost() {
    let spellings = |text| {
        let syllables = segments(text).filter(|it| it.kind.is_syllable());
        Vec::from_iter(syllables.map(|it| it.akshara().unwrap().element().to_string())).join(" ")
    };
    let cases = [
        ("शाळा, ગુજરાત and ਪੰਜਾਬ", "शा ळा ગુ જ રા ત ਪੰ ਜਾ ਬ"),
        ("अ॒ग्निमी॑ळे पु॒रोहि॑तं", "अ ग्नि मी ळे पु रो हि तं"),
        ("ॐ ताँल्ँलि", "ॐ ताँ ल्लि"),
        ("ठट््टा", "ठ ट्टा"),
        ("सो॒ऽहम् तथाऽऽत्मा", "सोऽ ह म् त थाऽ त्मा"),
        ("अ\u{200D}ॅप काी ि", "अ प का"),
        ("abcગુdonʼt पड़ाʼ", "ગુ प ड़ाʼ"),
        ("ਕਲੵਾਣ ੳੁਮਰ ਕੱਲ੍ਹ", "ਕ ਲਾ ਣ ੳੁ ਮ ਰ ਕ ੱਲ੍ਹ"),
    ];
    for (text, expected) in cases {
        assert_eq!(spellings(text), expected);
    }
    assert!(segments("अ॒काी ि").map(|it| it.kind).eq([Akshara, OtherShape, Space, StrayMark]));
}

#[test]
fn without_a_language_each_character_has_the_class_that_unicode_gives_it() {
    let (scripts, categories) = (CodePointMapData::<Script>::new(), CodePointMapData::<IndicSyllabicCategory>::new());
    for (script, consonant) in [(Script::Devanagari, 'क'), (Script::Gujarati, 'ક'), (Script::Gurmukhi, 'ਕ')] {
        for character in scripts.iter_ranges_for_value(script).flatten().filter_map(char::from_u32) {
            use IndicSyllabicCategory as Category;
            let after_a_consonant = format!("{consonant}{character}");
            let (text, patterns) = match categories.get(character) {
                Category::Consonant | Category::ConsonantPlaceholder => (character.into(), ["C", "CN"]),
                Category::VowelIndependent => (character.into(), ["V"; 2]),
                Category::VowelDependent => (after_a_consonant, ["CM"; 2]),
                Category::Bindu => (after_a_consonant, ["CD", "CB"]),
                Category::Visarga => (after_a_consonant, ["CX"; 2]),
                Category::Avagraha => (after_a_consonant, ["CY"; 2]),
                Category::Virama => (after_a_consonant, ["CH"; 2]),
                Category::Nukta => (after_a_consonant, ["CN"; 2]),
                _ if character == 'ੱ' => (format!("ੱ{consonant}"), ["AC"; 2]),
                _ if "ॐꣽૐੴ".contains(character) => (character.into(), ["V"; 2]),
                _ => (after_a_consonant, ["C"; 2]),
            };
            let pattern = segments(&text).next().unwrap().akshara().map(|it| it.pattern()).unwrap_or_default();
            assert!(patterns.contains(&&*pattern), "U+{:04X} gives {pattern}", u32::from(character));
        }
    }
}

#[test]
fn without_a_language_a_word_is_cut_only_between_grapheme_clusters_or_before_an_addak() {
    let g = &mut Gen::from_size_and_seed(8, 9);
    let alphabet = Vec::from_iter("कळरअॐ़््ािुंँऽ\u{095B}\u{0931}\u{0952}\u{200C}\u{200D}ક્ાੱਜ੍ੵ".chars());
    let random = (0..12)
        .cycle()
        .take(6000)
        .map(|length| format!("क{}", String::from_iter((0..length).map(|_| g.choose(&alphabet).unwrap()))));
    let marathi_and_nepali = "दुसऱ्या ॲप शाळेच्या गर्\u{200D}यो पर्\u{200D}यो काठमाडौँ छन् बँकिंग".split(' ').map(String::from);
    for word in random.chain(marathi_and_nepali) {
        let boundaries = Vec::from_iter(word.grapheme_indices(true).map(|(at, _)| at));
        assert_eq!(String::from_iter(segments(&word).map(|it| it.text)), word);
        for it in segments(&word) {
            assert!(boundaries.contains(&it.span.start) || it.text.starts_with('ੱ'), "{word:?} {it:?}");
            let printed = it.akshara().map(|akshara| akshara.element().to_string());
            assert_eq!(printed.as_deref(), it.kind.is_syllable().then_some(&*it.spelling));
        }
    }
}
