//! `compare`: no difference where there is none, and each planted fault found.

use bharat_idn::ruleset::comparison::{Difference, Subject, Which};
use bharat_idn::ruleset::{Ruleset, compare};
use bharat_idn::{Language, Reading, export};

use crate::support::{exported, hex, mapped, policy, ruleset};

/// The differences between a draft and its export with one edit.
fn planted(tag: &str, edit: impl Fn(&str) -> String) -> Vec<Difference> {
    let xml = export::lgr(policy(tag)).unwrap();
    let faulty = edit(&xml);
    assert_ne!(faulty, xml);
    compare(policy(tag), &Ruleset::from_xml(&faulty).unwrap()).unwrap().differences().to_vec()
}

fn without_lines(xml: &str, parts: &[&str]) -> String {
    xml.lines().filter(|line| !parts.iter().any(|part| line.contains(part))).collect::<Vec<_>>().join("\n")
}

/// Each as `side rule length`.
fn verdicts(differences: &[Difference]) -> Vec<String> {
    let line = |it: &Difference| Some(format!("{:?} {} {}", it.only_in, it.rule()?, it.shortest.label.chars().count()));
    differences.iter().filter_map(line).collect()
}

#[test]
fn a_language_does_not_differ_from_its_export() {
    for policy in Language::ALL.iter().map(|language| language.policy()) {
        let export = exported(policy);
        let comparison = compare(policy, &export).unwrap();
        assert_eq!((comparison.differences(), comparison.coverage().bound), (&[][..], None), "{policy:?}");
    }
}

#[test]
fn a_dropped_code_point_is_found() {
    let found = planted("pa", |xml| without_lines(xml, &["<char cp=\"0A18\"", "<char cp=\"0A48\""]));
    assert_eq!(verdicts(&found), ["A repertoire 1"]);
    assert!(matches!(&found[0].subject, Subject::Verdict { code_points, .. } if code_points == &['ਘ', 'ੈ']));
}

#[test]
fn a_changed_count_is_found() {
    // Five consonants and four halants.
    let longer = planted("hi", |xml| xml.replace("count=\"4\"", "count=\"5\""));
    assert_eq!(verdicts(&longer), ["B cluster-limit 9"]);
    let shorter = planted("hi", |xml| xml.replace("count=\"4\"", "count=\"3\""));
    assert_eq!(verdicts(&shorter), ["A cluster-limit 7"]);
}

#[test]
fn an_added_nukta_base_is_found() {
    let found = planted("pa", |xml| xml.replacen("<class>0A15 0A18-", "<class>0A18-", 1));
    assert_eq!(verdicts(&found), ["B nukta-base 2"]);
    assert_eq!(found[0].shortest.label, "ਕ਼");
    assert!(found[0].shortest.reason(Which::A).contains("pa:2.3"));
}

#[test]
fn a_difference_names_the_reading_that_it_rests_on() {
    let other = policy("pa").with_other_readings(&[Reading::PaTippiOneWay]);
    let comparison = compare(policy("pa"), other).unwrap();
    assert_eq!(verdicts(comparison.differences()), ["A tippi 2"]);
    assert!(comparison.differences()[0].shortest.reason(Which::A).contains("pa-tippi-one-way"));
}

#[test]
fn a_removed_variant_row_is_found() {
    let found = planted("hi", |xml| without_lines(xml, &["<var cp=\"0937 094D 091F\"", "<var cp=\"0937 094D 0920\""]));
    let [Difference { only_in: Which::A, shortest, .. }] = &found[..] else { panic!("{found:?}") };
    assert_eq!((&*shortest.label, shortest.variant.as_deref()), ("ष्ट", Some("ष्ठ")));
}

#[test]
fn a_variant_that_lacks_its_context_or_is_made_invalid_is_found() {
    let found = planted("hi", |xml| xml.replace(" not-when=\"in-longer-run-of-0924\"", ""));
    assert!(matches!(&found[..], [Difference { only_in: Which::B, .. }]), "{found:?}");
    let found = planted("hi", |xml| xml.replace("disp=\"blocked\"", "disp=\"invalid\""));
    // Nine rows of two, and one of three.
    assert_eq!(found.iter().filter(|it| it.only_in == Which::A && it.shortest.variant.is_some()).count(), 12);
}

#[test]
fn hindi_and_maithili_differ_as_their_drafts_do() {
    let comparison = compare(policy("hi"), policy("mai")).unwrap();
    let mut found = verdicts(comparison.differences());
    found.sort();
    let hindi = ["cluster-limit 7", "identical-consonants 5", "nukta-base 2", "repertoire 1", "variant-limit 4"];
    assert_eq!(found, Vec::from_iter(hindi.map(|it| format!("A {it}")).into_iter().chain(["B repertoire 1".into()])));
}

#[test]
fn mappings_that_are_written_differently_and_act_alike_do_not_differ() {
    let single = mapped("a", &[("b", "")]) + &mapped("b", &[]) + &mapped("c", &[]);
    let also_in_a_sequence = ruleset(&(single.clone() + &mapped("ac", &[("bc", "")])), "");
    assert_eq!(compare(&ruleset(&single, ""), &also_in_a_sequence).unwrap().finding(), "No difference was found.");

    let letters = mapped("b", &[]) + &mapped("c", &[]);
    let before_c = "<rule name='r'><anchor/><look-ahead><char cp='0063'/></look-ahead></rule>";
    let by_context = ruleset(&(mapped("a", &[("bb", "when='r'")]) + &letters), before_c);
    let by_sequence = ruleset(&(mapped("a", &[]) + &mapped("ac", &[("bbc", "")]) + &letters), "");
    assert_eq!(compare(&by_context, &by_sequence).unwrap().finding(), "No difference was found.");
}

#[test]
fn the_dispositions_of_labels_and_of_variants_are_compared() {
    let found = planted("pa", |xml| xml.replace("disp=\"valid\"", "disp=\"blocked\""));
    assert!(found.iter().map(|it| (it.dispositions(), it.mapping())).eq([(Some(["valid", "blocked"]), None)]));
    let found = planted("hi", |xml| xml.replace("disp=\"blocked\"", "disp=\"allocatable\""));
    assert_eq!(found.len(), 12);
    assert!(found.iter().all(|it| it.dispositions() == Some(["blocked", "allocatable"]) && it.mapping().is_some()));
    assert!(found[0].shortest.reason(Which::A).contains("our decision"));
}

#[test]
fn the_order_of_two_actions_shows_in_two_replacements() {
    let data = mapped("a", &[("b", "type='near'")])
        + &mapped("c", &[("d", "type='far'")])
        + &mapped("b", &[])
        + &mapped("d", &[]);
    let [near, far] = ["<action disp='blocked' any-variant='near'/>", "<action disp='invalid' any-variant='far'/>"];
    let [a, b] = [[far, near], [near, far]].map(|actions| ruleset(&data, &actions.concat()));
    let comparison = compare(&a, &b).unwrap();
    let Difference { only_in, shortest, .. } = &comparison.differences()[0];
    assert_eq!((*only_in, &*shortest.label, shortest.variant.as_deref()), (Which::B, "ac", Some("bd")));
}

#[test]
fn an_entry_has_every_letter_and_every_short_form() {
    let found = planted("pa", |xml| xml.replacen("<class>0A15 0A18-", "<class>0A19-", 1));
    assert_eq!(Vec::from_iter(found[0].forms().iter().map(|it| it.choices.concat())), [['ਕ', 'ਘ', '\u{0A3C}']]);

    // pa:2.1 lists ਅ and ਇ, and the matras of I, U and UU.
    let other = policy("pa").with_other_readings(&[Reading::PaTippiOneWay]);
    let comparison = compare(policy("pa"), other).unwrap();
    let before_the_tippi =
        comparison.differences()[0].forms().iter().map(|it| String::from_iter(&it.choices[it.choices.len() - 2]));
    assert_eq!(Vec::from_iter(before_the_tippi), ["ਆਈਉਊਏਐਓਔ", "ਆਈਉਊਏਐਓਔਾੀੇੈੋੌ"]);
}

#[test]
fn a_search_that_is_cut_short_prints_its_bound() {
    // Whether a sequence stands at a place stays open until the label ends, so the possibilities multiply.
    let data = format!("<char cp='0061'/><char cp='{}' when='far'/>", hex("aa"));
    let far = ruleset(&data, "<rule name='far'><anchor/><look-ahead><any count='40'/><end/></look-ahead></rule>");
    let comparison = compare(&far, &far).unwrap();
    let bound = comparison.coverage().bound.unwrap();
    assert!(comparison.claims()[0].contains(&format!("bound is {bound} code points")));
    assert!(bound > 3 && !comparison.finding().to_lowercase().contains("no difference"), "{comparison}");
}

#[test]
fn words_are_counted_once_each_and_the_largest_difference_comes_first() {
    let mut comparison = compare(policy("hi"), policy("sa")).unwrap();
    comparison.count_words(["भारत", "\u{095B}रा", "ज़रा", "क़लम.भारत", "कार्त्स्न्य", "कीी"]);
    let totals = comparison.words().unwrap();
    assert_eq!((totals.both, totals.only_a, totals.only_b, totals.neither), (1, 2, 1, 1));
    let largest = comparison.differences().iter().take(2).map(|it| (it.rule(), it.words, &*it.example().label));
    assert!(largest.eq([(Some("repertoire"), Some(2), "ज़रा"), (Some("cluster-limit"), Some(1), "कार्त्स्न्य")]));
}
