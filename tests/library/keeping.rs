//! What a program keeps: whole names, their keys, and the names of languages, rules and clauses.

use std::collections::{BTreeSet, HashSet};
use std::fmt::Debug;

use bharat_idn::{Basis, Checker, Clause, CollisionIndex, DomainName, Language, OwnedLabel, Reading, Rule, Vector};
use bharat_idn::{Rejection, generate};
use quickcheck::Gen;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::support::{policies, policy};

fn name(text: &str) -> DomainName {
    text.parse().unwrap()
}

fn share_a_key(one: &DomainName, other: &DomainName) -> bool {
    one.keys().iter().any(|key| other.keys().contains(key))
}

#[track_caller]
fn assert_stored_as<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: T, text: &str) {
    assert_eq!(serde_json::to_value(&value).unwrap(), text);
    assert_eq!(serde_json::from_value::<T>(text.into()).unwrap(), value);
}

#[test]
fn every_form_of_a_name_is_one_value() {
    let forms = ["www.ज़रा.भारत", "WWW.\u{095B}रा.XN--H2BRJ9C.", "www。ज़रा。भारत"];
    let names = HashSet::from(forms.map(name));
    assert!(names.len() == 1 && names.contains("www.ज\u{093C}रा.भारत"));
    assert_eq!(name("WWW.भारत.COM.").ascii(), "www.xn--h2brj9c.com");
}

#[test]
fn a_rejected_name_and_a_single_label_are_errors() {
    let rule = |text: &str| text.parse::<DomainName>().unwrap_err().violations()[0].rule();
    assert_eq!(["पताा.भारत", "example.com"].map(rule), [Rule::SecondMatra, Rule::NothingToCheck]);
    assert_eq!(["पता", "भारत."].map(rule), [Rule::NotAWholeName; 2]);
    assert!(serde_json::from_str::<DomainName>("\"पताा.भारत\"").unwrap_err().to_string().starts_with("hi:2.4"));
}

/// Users store these, so the values here can never change.
#[test]
fn keys_have_the_form_of_version_1() {
    assert_eq!(name("www.पत्ता.भारत.").keys(), ["v1:=:पत्ता.भारत", "v1:hi:पता.भारत", "v1:mai:पता.भारत"]);
    assert_eq!(name("कॄत्त.COM").keys(), ["v1:=:कॄत्त.com", "v1:sa:कृत.com"]);
    assert_eq!(name("हॅंस.भारत").keys(), ["v1:=:हॅंस.भारत", "v1:hi:हँस.भारत"]);
    assert_eq!(name("ਪੱਕਾ.ਭਾਰਤ").keys(), ["v1:=:ਪੱਕਾ.ਭਾਰਤ", "v1:pa:ਪੱਕਾ.ਭਾਰਤ"]);
    assert_eq!(name("पता.Example.com").keys(), ["v1:=:example.com"]);
    assert_eq!(Checker::new().check("ਪੱਕਾ").keys(), ["v1:=:ਪੱਕਾ", "v1:pa:ਪੱਕਾ"]);
    assert_eq!(Checker::new().check("पताा.भारत").keys(), [""; 0]);
}

#[test]
fn neither_a_lower_label_nor_the_chosen_language_hides_a_variant() {
    // Only Maithili admits the first name, and only Hindi has the row that pairs the two.
    assert!(share_a_key(&name("कतʼ.हँस.भारत"), &name("हॅंस.भारत")));
    let under = |tag, text| Checker::only(policy(tag)).check(text).into_result().unwrap();
    assert!(share_a_key(&under("mai", "हँस.भारत"), &under("hi", "हॅंस.भारत")));
    assert!(!share_a_key(&name("पता.भारत"), &name("पत्ता.भारतम्")));
}

#[test]
fn names_share_a_key_exactly_when_the_collision_index_puts_one_in_the_others_way() {
    let g = &mut Gen::from_size_and_seed(3, 19);
    let mut labels = BTreeSet::from(["कृहँ", "कृहॅं", "कॄहँ", "कृत", "कॄत्त", "कतʼ", "कत्तʼ"].map(String::from));
    for policy in policies().flat_map(|policy| [policy; 12]) {
        let label = generate::valid_label(policy, g);
        labels.extend(policy.variants(&policy.parse(&label).unwrap()).take(3).chain([label.clone()]));
    }
    let whole = labels.iter().flat_map(|label| ["भारत", "भारतम्", "ભારત", "com"].map(|top| format!("{label}.{top}")));
    let names: Vec<DomainName> = whole.filter_map(|text| text.parse().ok()).collect();
    let mut colliding = 0;
    for taken in &names {
        let mut index = CollisionIndex::new(Checker::new());
        index.insert(&format!("www.{taken}")).unwrap();
        for asked in &names {
            let is_free = index.query(asked.as_str()).unwrap().is_free();
            assert_eq!(share_a_key(&name(&format!("www.{taken}")), asked), !is_free, "{taken} and {asked}");
            colliding += usize::from(!is_free && taken != asked);
        }
    }
    assert!(colliding > 30, "{colliding}");
}

#[test]
fn what_a_program_stores_is_read_back() {
    assert_stored_as(name("पता.xn--h2brj9c"), "पता.भारत");
    assert_stored_as(Language::Maithili, "mai");
    assert_stored_as(Reading::SiblingLimits, "sibling-limits");
    assert_stored_as(policy("hi").clause(Rule::NuktaBase).unwrap(), "hi:2.7");
    for &rule in Rule::ALL {
        assert_stored_as(rule, rule.name());
    }
    for &basis in Basis::ALL {
        assert_stored_as(basis, basis.name());
    }
    let vectors = policy("pa").vectors();
    assert_eq!(serde_json::from_str::<Vec<Vector>>(&serde_json::to_string(&vectors).unwrap()).unwrap(), vectors);
}

#[test]
fn no_rule_is_missing_from_the_list_of_all() {
    let named = include_str!("../../src/table/rule.rs").matches(" => \"").count();
    assert!(Rule::ALL.iter().map(|&rule| rule as usize).eq(0..named));
}

#[test]
fn text_that_is_no_rule_or_clause_is_an_error() {
    assert!("nukta".parse::<Rule>().unwrap_err().to_string().contains("the nearest are nukta-base"));
    for text in ["", "hi", "hi:", ":2", "h i:2", "hi:2\n"] {
        assert!(text.parse::<Clause>().is_err(), "{text:?}");
    }
}

#[test]
fn labels_have_the_usual_conversions() {
    let label = OwnedLabel::parse(policy("hi"), "भारत").unwrap();
    assert_eq!([label == "भारत", "भारत" == label, label == *"भारत", label == "पता"], [true, true, true, false]);
    assert!((&label.tree()).into_iter().map(|akshara| akshara.as_str()).eq(["भा", "र", "त"]));
    assert_eq!(String::from(label), "भारत");
}

#[test]
fn a_name_and_its_error_can_cross_threads() {
    let parse = |text: &'static str| std::thread::spawn(|| text.parse::<DomainName>()).join().unwrap();
    let boxed: Box<dyn std::error::Error + Send + Sync> = parse("पता").unwrap_err().into();
    assert!(boxed.is::<Rejection>() && parse("पता.भारत").is_ok());
}

#[test]
fn a_name_has_its_labels_and_a_collision_its_json() {
    let name: DomainName = "WWW.पता.xn--h2brj9c.".parse().unwrap();
    assert!(name.labels().eq(["www", "पता", "भारत"]));
    let mut taken = bharat_idn::CollisionIndex::new(bharat_idn::Checker::new());
    taken.insert("पत्ता.भारत").unwrap();
    let written = serde_json::to_string(&taken.query(name.as_str()).unwrap()).unwrap();
    assert_eq!(written, r#"{"equals":null,"collides_with":["पत्ता.भारत"]}"#);
}
