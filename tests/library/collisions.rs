//! The index that a registry fills and queries.

use bharat_idn::{Checker, CollisionIndex, Rule};

use crate::support::policy;

fn filled<'p>(checker: Checker<'p>, names: &str) -> CollisionIndex<'p> {
    let mut index = CollisionIndex::new(checker);
    for name in names.split(' ') {
        index.insert(name).unwrap();
    }
    index
}

#[test]
fn names_collide_only_under_the_same_parent() {
    let index = filled(Checker::new(), "पता.भारत पत्ता.भारतम् पत्ता.com पत्ता.क.भारत पत्ता.भारत पता.COM");
    assert_eq!(index.groups(), [["पता.भारत", "पत्ता.भारत"], ["पत्ता.com", "पता.com"]]);
    assert!(index.query("पता.org").unwrap().is_free() && index.query("पता.ख.भारत").unwrap().is_free());
}

#[test]
fn a_name_takes_the_names_above_it() {
    for below in ["www", "*", "_dmarc", "a.b._c", "ns1.डाक", "डाक"] {
        let mut index = filled(Checker::new(), &format!("{below}.पत्ता.भारत"));
        assert_eq!(index.query("पता.भारत").unwrap().collides_with, ["पत्ता.भारत"], "{below}");
        assert_eq!(index.query("पत्ता.भारत").unwrap().equals, Some("पत्ता.भारत"), "{below}");
        assert!(index.query("नदी.भारत").unwrap().is_free());
        assert!(index.remove(&format!("{below}.पत्ता.भारत")) && index.query("पता.भारत").unwrap().is_free());
    }
    assert_eq!(filled(Checker::new(), "क.पता.भारत www.पत्ता.भारत").groups(), [["पता.भारत", "पत्ता.भारत"]]);
    assert!(filled(Checker::new(), "पता.भारत www.पता.भारत पता").groups().is_empty());
}

#[test]
fn a_question_is_about_the_names_above_it_too() {
    let index = filled(Checker::new(), "पत्ता.भारत घर.कंपनी.भारत");
    for below in ["www", "डाक"] {
        assert_eq!(index.query(&format!("{below}.पता.भारत")).unwrap().collides_with, ["पत्ता.भारत"]);
        assert_eq!(index.query(&format!("{below}.पत्ता.भारत")).unwrap().equals, Some("पत्ता.भारत"));
    }
    let sibling = index.query("नदी.कंपनी.भारत").unwrap();
    assert_eq!((sibling.is_free(), sibling.under), (true, Some("कंपनी.भारत")));
}

#[test]
fn a_bare_label_stands_under_any_parent() {
    assert_eq!(filled(Checker::new(), "पत्ता").query("पता.क.com").unwrap().collides_with, ["पत्ता"]);
    let whole = filled(Checker::new(), "पत्ता.भारत पत्ता.com");
    assert_eq!(whole.query("पता").unwrap().collides_with, ["पत्ता.भारत", "पत्ता.com"]);
    assert_eq!(whole.query("पत्ता").unwrap().also_equals, ["पत्ता.com"]);
    assert_eq!(filled(Checker::new(), "पता.भारत पता.com पत्ता").groups(), [["पता.भारत", "पत्ता"], ["पता.com", "पत्ता"]]);
}

#[test]
fn every_form_of_a_name_is_one_name() {
    let mut index = filled(Checker::new(), "सरकार.भारत");
    for form in ["XN--11B7CB3A6A.xn--h2brj9c", "सरकार。भारत."] {
        assert_eq!(index.insert(form), Ok(false));
        assert_eq!(index.query(form).unwrap().equals, Some("सरकार.भारत"));
    }
    assert_eq!((index.len(), index.is_empty(), index.groups().len()), (1, false, 0));
}

#[test]
fn any_language_that_admits_both_makes_a_group() {
    // The first pair is Hindi's alone, the second Sanskrit's, the third Maithili's.
    let names = "हँस हॅंस कृपा कॄपा कतʼ कत्तʼ";
    assert_eq!(filled(Checker::new(), names).groups(), [["हँस", "हॅंस"], ["कृपा", "कॄपा"], ["कतʼ", "कत्तʼ"]]);
    assert_eq!(filled(Checker::new(), "कतʼ.भारत कत्तʼ.भारत").groups().len(), 1);
}

#[test]
fn a_group_within_another_is_left_out_and_overlapping_ones_are_not_merged() {
    assert_eq!(filled(Checker::new(), "कृत कृत्त कॄत").groups(), [["कृत", "कृत्त", "कॄत"]]);
    assert_eq!(filled(Checker::new(), "कृहँ कृहॅं कॄहँ").groups(), [["कृहँ", "कृहॅं"], ["कृहँ", "कॄहँ"]]);
}

#[test]
fn a_query_names_what_it_equals_and_collides_with() {
    let index = filled(Checker::only(policy("hi")), "केन्द्र भारत केन्द्न");
    let found = index.query("केन्द्न").unwrap();
    assert_eq!((found.equals, found.collides_with), (Some("केन्द्न"), vec!["केन्द्र"]));
    assert_eq!(index.query("केन्द्ग").unwrap().collides_with, ["केन्द्र", "केन्द्न"]);
    assert!(index.query("केन्द").unwrap().is_free());
    assert_eq!(index.query("कीी").unwrap_err().violations()[0].rule(), Rule::SecondMatra);
}

#[test]
fn a_name_with_countless_variants_needs_no_enumeration() {
    let (one, other) = ("त".repeat(40), format!("{}त्त", "त".repeat(39)));
    assert_eq!(filled(Checker::new(), &one).query(&other).unwrap().collides_with, [one]);
}

#[test]
fn a_removed_name_is_free_and_can_be_taken_again() {
    let mut index = filled(Checker::new(), "पता पत्ता");
    assert_eq!([index.remove("पता"), index.remove("पता"), index.remove("कीी")], [true, false, false]);
    assert_eq!((index.len(), index.groups().len()), (1, 0));
    assert_eq!(index.insert("पता"), Ok(true));
    assert_eq!(index.groups(), [["पत्ता", "पता"]]);
}
