//! The exports stay as the tables give them. `SNAPSHOTS=overwrite` writes the files afresh.

use std::path::Path;

use bharat_idn::{Class, Language, Policy, Restriction, Table, export};
use snapbox::Data;

fn assert_fresh(path: &str, generated: String) {
    let stored = Data::read_from(&Path::new(env!("CARGO_MANIFEST_DIR")).join(path), None);
    snapbox::assert_data_eq!(generated, stored.raw());
}

#[test]
fn the_grammars_diagrams_and_rulesets_are_fresh() {
    for language in Language::ALL {
        let (name, policy) = (language.name().to_lowercase(), language.policy());
        assert_fresh(&format!("grammar-notes/{name}.abnf"), export::abnf(policy));
        assert_fresh(&format!("grammar-notes/{name}.svg"), export::svg(policy));
        assert_fresh(&format!("tests/snapshots/{name}.xml"), export::lgr(policy).unwrap());
    }
}

#[test]
fn every_export_cites_every_rule() {
    for policy in Language::ALL.iter().map(|language| language.policy()) {
        let exports = [export::text(policy), export::html(policy), export::lgr(policy).unwrap()];
        for numbered in policy.rules() {
            assert!(exports.iter().all(|text| text.contains(&numbered.clause.to_string())), "{}", numbered.clause);
        }
        let rules_with_examples = policy.rules().len() + 1 - usize::from(policy.tag() == "pa");
        assert_eq!(exports[0].matches(" and rejects ").count(), rules_with_examples, "{policy:?}");
    }
}

#[test]
fn a_users_table_is_exported_with_its_words_as_text() {
    let table =
        Table::new("kn", "<b>ಕನ್ನಡ & co").class(Class::Consonant, 'ಕ'..='ನ').rule("2\"<", Restriction::DoubleHyphen);
    let own = Policy::new(table).unwrap();
    let grammar = export::abnf(&own);
    assert!(grammar.contains("consonant-sequence = C\n") && grammar.contains("C = %x0C95-0CA8"));
    assert!(abnf::rulelist(&grammar).is_ok());
    let (page, ruleset) = (export::html(&own), export::lgr(&own).unwrap());
    assert!(page.contains("&lt;b&gt;") && page.contains(r#"lang="kn""#) && !page.contains("2\"<"));
    let mut reader = quick_xml::Reader::from_str(&ruleset);
    while reader.read_event().unwrap() != quick_xml::events::Event::Eof {}
    assert!(ruleset.contains("&lt;b&gt;"));
}

#[test]
fn a_ruleset_that_would_be_inexact_is_refused() {
    let own = Policy::new(Language::Gujarati.table().variants(["ુ", "ૂ"])).unwrap();
    assert!(matches!(export::lgr(&own), Err(export::LgrError::VariantLimit { .. })));
}

#[test]
fn every_export_of_an_amended_table_says_that_it_is_not_the_draft() {
    let table =
        bharat_idn::Language::Hindi.table().class(bharat_idn::Class::Consonant, ['ळ']).named("hi-x-ours", "Ours");
    let policy = &bharat_idn::Policy::new(table).unwrap();
    let lgr = export::lgr(policy).unwrap();
    for text in [export::text(policy), export::abnf(policy), export::svg(policy), export::html(policy), lgr] {
        assert!(text.contains("amended table, and not the government"), "{text}");
        assert!(!text.contains("Draft Policy Document") && !text.contains("hi:5"), "{text}");
    }
}
