//! Tables that a user might write, made from a seed. None admits what IDNA forbids, and each agrees with its export.

use std::collections::BTreeSet;

use bharat_idn::Class::*;
use bharat_idn::ruleset::{self, Ruleset};
use bharat_idn::{Policy, Prefix, Restriction, Table, export};
use icu_properties::CodePointMapData;
use icu_properties::props::{GeneralCategory, GeneralCategoryGroup};
use quickcheck::Gen;

use crate::backtracking::{Choice, Rules};
use crate::support::{exported, texts};

const PIECES: [&str; 13] = ["ज", "य", "त", "र", "ऱ", "्", "़", "ा", "ं", "अ", "ੱ", "-", "1"];

const ROWS: [&[&str]; 9] = [
    &["ज", "ज़"],
    &["ज़", "य"],
    &["त", "त्त"],
    &["त़", "य"],
    &["र", "ऱ"],
    &["ऱ्य", "र्य"],
    &["य्ज", "अ"],
    &["ा", "ं"],
    &["अं", "अ", "य"],
];

const SPELLINGS: [&str; 7] = ["ऱ्य", "ऱ्त", "त्ऱ", "ऱाऱ", "यऱ्यं", "ऱ", "ऱ्यऱ"];

fn coin(g: &mut Gen) -> bool {
    *g.choose(&[true, false]).unwrap()
}

fn some_of<T: Copy>(g: &mut Gen, all: &[T], most: usize) -> Vec<T> {
    let places = BTreeSet::from_iter((0..most).map(|_| *g.choose(&Vec::from_iter(0..all.len())).unwrap()));
    places.into_iter().map(|place| all[place]).collect()
}

fn table(g: &mut Gen) -> Table {
    let mut table = Table::new("mr", "Ours")
        .class(Consonant, ['ज', 'य', 'त', 'र', 'ऱ'])
        .class(Vowel, ['अ'])
        .class(Halant, ['्'])
        .class(Nukta, ['़'])
        .class(Matra, ['ा'])
        .class(*g.choose(&[Anusvara, Anusvara, Anusvara, Vowel, Avagraha]).unwrap(), ['ं'])
        .cluster_limit(*g.choose(&[1, 2, 3]).unwrap());
    if coin(g) {
        table = table.class(Addak, ['ੱ']);
    }
    if coin(g) {
        table = table.final_halant(true).rule("2.1", Restriction::AfterFinalHalant);
    }
    let spellings = some_of(g, &SPELLINGS, 2).into_iter().map(String::from).collect();
    let rules = [
        Restriction::OnlyIn { letters: vec!['ऱ'], spellings },
        Restriction::NuktaBases(some_of(g, &['ज', 'त', 'र'], 2)),
        Restriction::HalantPartners(some_of(g, &['य', 'त', 'ऱ'], 2)),
        Restriction::IdenticalConsonants(1),
        Restriction::VariantLimit(*g.choose(&[1, 2]).unwrap()),
        Restriction::AddakPosition,
    ];
    for (number, rule) in (2..).zip(rules) {
        if coin(g) && (number == 2 || coin(g)) {
            table = table.rule(format!("2.{number}"), rule);
        }
    }
    let count = *g.choose(&[0, 1, 1, 2, 2]).unwrap();
    for row in some_of(g, &ROWS, count) {
        table = table.variants(row.iter().copied());
    }
    table
}

fn policies(count: usize, seed: u64) -> Vec<Policy> {
    let g = &mut Gen::from_size_and_seed(1, seed);
    // A longer search: `TABLES=1000 cargo test --test ruleset own_tables`.
    let count = std::env::var("TABLES").map_or(count, |count| count.parse().unwrap());
    std::iter::repeat_with(|| Policy::new(table(g))).flatten().take(count).collect()
}

fn shown(policy: &Policy) -> String {
    let rules = Vec::from_iter(policy.rules().iter().map(|it| &it.restriction));
    let rows = Vec::from_iter(policy.variant_rows().iter().map(|it| it.members().join(" ")));
    format!("{rules:?} {rows:?} {}", export::abnf(policy))
}

fn valid_labels(policy: &Policy) -> Vec<String> {
    let mut labels = texts(&PIECES, 3);
    labels.extend(texts(&["ज", "ज़", "त", "त़", "ऱ्य", "य", "्", "ऱ", "ा"], 4));
    labels.retain(|label| policy.is_valid(label));
    labels
}

#[test]
fn a_valid_label_meets_idna() {
    for policy in policies(60, 5891) {
        for label in valid_labels(&policy) {
            let first = CodePointMapData::<GeneralCategory>::new().get(label.chars().next().unwrap());
            assert!(!GeneralCategoryGroup::Mark.contains(first), "{label} in {}", shown(&policy));
            let ascii = idna::domain_to_ascii_strict(&label).ok();
            let is_a_number = label.is_ascii();
            assert!(is_a_number || ascii == bharat_idn::dns::to_ascii(&label).ok(), "{label} in {}", shown(&policy));
        }
    }
}

#[test]
fn no_difference_is_found_between_a_table_and_its_export() {
    let mut compared = 0;
    for policy in policies(40, 7940) {
        // A few limits on variants cannot be written, and the export says so.
        let Ok(xml) = export::lgr(&policy) else { continue };
        let ruleset = Ruleset::from_xml(&xml).unwrap();
        let comparison = ruleset::compare(&policy, &ruleset).unwrap();
        assert!(comparison.differences().is_empty(), "{:#?} in {}", comparison.differences(), shown(&policy));
        for label in texts(&PIECES, 3) {
            assert_eq!(ruleset.is_valid(&label), policy.is_valid(&label), "{label} in {}", shown(&policy));
        }
        compared += 1;
    }
    assert!(compared > 30);
}

#[test]
fn the_exported_only_in_holds_however_a_choice_is_read() {
    for policy in policies(20, 7941).iter().filter(|it| it.clause(bharat_idn::Rule::OnlyIn).is_some()) {
        let Ok(xml) = export::lgr(policy) else { continue };
        let rules = Rules::new(&xml);
        for label in texts(&["ऱ", "्", "य", "ा", "त"], 4) {
            let Ok(tree) = policy.parse_grammar(&label) else { continue };
            let breaks = policy.check_restrictions(&tree).iter().any(|it| it.rule() == bharat_idn::Rule::OnlyIn);
            for choice in [Choice::Any, Choice::First, Choice::FirstMatch] {
                assert_eq!(rules.matches("only-in", &label, 0..0, choice), breaks, "{label} in {}", shown(policy));
            }
        }
    }
}

#[test]
fn variants_are_symmetric_and_are_the_labels_with_the_same_index_label() {
    for policy in policies(30, 6) {
        let labels = valid_labels(&policy);
        let index = |label: &str| policy.index_label(&policy.parse(label).unwrap());
        let mut by_index = std::collections::BTreeMap::<String, BTreeSet<&String>>::new();
        for label in &labels {
            by_index.entry(index(label)).or_default().insert(label);
        }
        for label in &labels {
            let variants = BTreeSet::from_iter(policy.variants(&policy.parse(label).unwrap()));
            assert!(variants.iter().all(|it| index(it) == index(label)), "{label} in {}", shown(&policy));
            for &other in by_index[&index(label)].iter().filter(|&&other| other != label) {
                assert!(variants.contains(other), "{label} and {other} in {}", shown(&policy));
            }
        }
    }
}

#[test]
fn no_start_of_a_valid_label_is_dead() {
    for policy in policies(20, 7) {
        let labels = valid_labels(&policy);
        let starts = labels.iter().flat_map(|label| label.char_indices().map(|(at, _)| &label[..at]));
        for start in BTreeSet::from_iter(starts) {
            assert_ne!(policy.prefix(start), Prefix::Dead, "{start} in {}", shown(&policy));
        }
    }
}

#[test]
fn the_segments_of_a_valid_label_are_its_aksharas() {
    for policy in policies(40, 8) {
        for label in valid_labels(&policy) {
            let tree = policy.parse(&label).unwrap();
            let segments = policy.segments(&label).map(|it| (it.text, it.kind.is_syllable()));
            let aksharas = tree.iter().map(|it| (it.as_str(), it.sequence().is_some()));
            assert!(segments.eq(aksharas), "{label} in {}", shown(&policy));
        }
    }
}

fn small(tag: &str, name: &str, consonants: &str) -> Policy {
    Policy::new(Table::new(tag.to_string(), name.to_string()).class(Consonant, consonants.chars())).unwrap()
}

#[test]
fn an_export_has_a_valid_language_tag_or_is_refused() {
    for (tag, letter, expected) in [
        ("mr", "क", "mr"),
        ("ne", "क", "ne"),
        ("kok", "क", "kok"),
        ("kok", "ಕ", "kok-Knda"),
        ("brx", "क", "brx-Deva"),
        ("hi-x-ours", "क", "hi-x-ours"),
        ("marathi", "क", "und-Deva-x-marathi"),
        ("xx", "क", "und-Deva-x-xx"),
    ] {
        assert_eq!(exported(&small(tag, "Ours", letter)).meta().languages, [expected]);
    }
    let too_long = small("hi-x-registry2027", "Ours", "क");
    assert!(export::lgr(&too_long).unwrap_err().to_string().contains("at most 8"));
    assert!(ruleset::compare(&too_long, &too_long).unwrap().differences().is_empty());
}

#[test]
fn an_export_says_only_what_is_true_of_its_table() {
    let meta = |name, consonants| exported(&small("mr", name, consonants)).meta().clone();
    assert!(meta("A\u{FFFE}", "क").description.unwrap().contains("A<U+FFFE>"));
    assert_ne!(meta("Ours", "क").version, meta("Ours", "ख").version);
    assert_eq!(meta("Ours", "क").date, None);
    // U+0CDD came with Unicode 14.
    let major = |consonants| meta("Ours", consonants).unicode_version.unwrap().split('.').next().unwrap().parse::<u8>();
    assert!(major("क") == Ok(11) && major("ಕ\u{0CDD}").unwrap() >= 14);
}

#[test]
fn a_halant_is_not_dead_if_only_a_consonant_with_a_nukta_can_follow_it() {
    let table =
        Table::new("mr", "Ours").class(Consonant, ['त']).class(Halant, ['्']).class(Nukta, ['़']).cluster_limit(2);
    let table =
        table.rule("2.1", Restriction::HalantPartners(vec!['त'])).rule("2.2", Restriction::IdenticalConsonants(1));
    let policy = Policy::new(table).unwrap();
    assert!(policy.is_valid("त्त़") && policy.prefix("त्") == Prefix::Unfinished);
}
