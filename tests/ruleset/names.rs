//! A ruleset behind the same checker, index and reports as a draft.

use std::collections::BTreeSet;

use bharat_idn::list::{List, Taken};
use bharat_idn::report::{self, Format, Report, View};
use bharat_idn::ruleset::{Ruleset, compare};
use bharat_idn::{Basis, Checker, CollisionIndex};
use serde_json::{Value, json};

use crate::support::{mapped, ruleset, texts};

const BLOCKED: &str = "type='blocked'";

/// ર and 2 are variants, and ા follows only a letter.
fn gujarati() -> Ruleset {
    let data = mapped("ર", &[("2", BLOCKED)]) + &mapped("2", &[("ર", BLOCKED)]);
    let rules = "<rule name='after-letter' comment='&lt;script&gt;'><look-behind><class>0A95 0AB0</class></look-behind>\
                 <anchor/></rule><rule name='inner'><look-behind><any/></look-behind><anchor/></rule>";
    let more = "<char cp='0A95'/><char cp='0ABE' when='after-letter'/><char cp='002D' when='inner'/>";
    ruleset(&(data + more), rules).named("gu.xml")
}

fn written(ruleset: &Ruleset, view: View, format: Format, names: &[&str]) -> String {
    let (checker, mut out) = (Checker::from_ruleset(ruleset), Vec::new());
    let mut report = Report::new(&mut out, view, format).unwrap();
    for name in names {
        report.add(&checker.check(name)).unwrap();
    }
    report.finish().unwrap();
    String::from_utf8(out).unwrap()
}

fn object(ruleset: &Ruleset, view: View, names: &[&str]) -> Value {
    serde_json::from_str(&written(ruleset, view, Format::Json, names)).unwrap()
}

#[test]
fn it_judges_each_label_beyond_ascii_below_the_top_level() {
    let ruleset = gujarati();
    let checker = Checker::from_ruleset(&ruleset);
    for name in ["કાર", "કાર.", "www.કાર.com", "કાર.gov.भारत", "કા.ર.বাংলা", "કાર.xn--gecrj9c", "2", "2.ભારત"]
    {
        assert_eq!(checker.check(name).disposition(), Some("valid"), "{name}");
    }
    for (name, rule) in [
        ("કા.2ા.ભારત", "after-letter"),
        ("ખ.ભારત", "repertoire"),
        ("example.com", "nothing-to-check"),
        ("www.ભારત", "nothing-to-check"),
        ("કા..ભારત", "empty-label"),
        ("કા.ભા!રત", "host-label"),
        ("https://કા.ભારત/", "url"),
    ] {
        let verdict = checker.check(name);
        assert_eq!((verdict.violations()[0].rule_name(), verdict.disposition()), (rule, Some("invalid")), "{name}");
    }
    assert_eq!(checker.check("ક.\u{0958}").unicode(), Some("ક.\u{0915}\u{093C}"));
    let verdict = checker.check("કા.2ા.ભારત");
    assert_eq!(
        (verdict.violations()[0].span().code_points(verdict.text()), verdict.violations()[0].basis()),
        (4..5, Basis::Ruleset)
    );
}

/// Users store these, so the values here can never change.
#[test]
fn keys_under_a_ruleset_have_the_form_of_version_1() {
    assert_eq!(Checker::from_ruleset(&gujarati()).check("www.કાર.com").keys(), ["v1:=:કાર.com", "v1:~:કા2.com"]);
    // The two sides of a mapping differ in length, so their code points are left out.
    let uneven = ruleset(&(mapped("a", &[("bb", "")]) + &mapped("b", &[]) + &mapped("c", &[])), "");
    assert_eq!(Checker::from_ruleset(&uneven).check("cab.com").keys(), ["v1:=:cab.com", "v1:~:c.com"]);
}

#[test]
fn a_variant_in_ascii_is_listed_like_any_other() {
    let variants = |name| object(&gujarati(), View::Variants { limit: 5 }, &[name])["variants"].clone();
    assert_eq!(variants("ર"), json!([{"unicode": "2", "ascii": "2", "disposition": "blocked"}]));
    assert_eq!(variants("ર.com"), json!([{"unicode": "2.com", "ascii": "2.com", "disposition": "blocked"}]));
    assert_eq!(variants("રા"), json!([]));
    assert_eq!(object(&gujarati(), View::Variants { limit: 5 }, &["રરર"])["truncated"], true);
}

#[test]
fn a_variant_with_two_dispositions_is_reported_as_an_error() {
    let data = mapped("a", &[("b", BLOCKED)]) + &mapped("ab", &[("bb", "type='allocatable'")]) + &mapped("b", &[]);
    let found = object(&ruleset(&data, ""), View::Variants { limit: 5 }, &["ab"]);
    assert!(found["error"].as_str().unwrap().contains("allocatable, blocked") && found["variants"] == json!([]));
}

#[test]
fn every_format_names_the_rule_and_keeps_its_comment_as_text() {
    for view in [View::Check, View::Summary] {
        for format in [Format::Text, Format::Json, Format::Csv, Format::Html] {
            let report = written(&gujarati(), view, format, &["2ા", "-ક"]);
            assert!(report.contains("after-letter") && report.contains("inner"), "{report}");
            assert!(format != Format::Html || (!report.contains("<script>") && report.contains("gu.xml")));
        }
    }
    let summary = object(&gujarati(), View::Summary, &["2ા", "-ા", "ાા"]);
    let tallies = summary["clauses"].as_array().unwrap().iter().map(|it| json!([it["rules"], it["names"]]));
    assert_eq!(Value::from_iter(tallies), json!([[["after-letter"], 3], [["inner"], 1]]));

    let (mut page, other) = (Vec::new(), ruleset("<range first-cp='0A95' last-cp='0ABE'/>", "").named("<b>"));
    report::comparison(&mut page, &compare(&gujarati(), &other).unwrap(), Format::Html).unwrap();
    let page = String::from_utf8(page).unwrap();
    assert!(page.contains("&lt;script&gt;") && page.contains("compared with &lt;b&gt;"));
}

#[test]
fn collisions_are_exactly_the_variants_even_without_an_index() {
    // One way only, not transitive, and from a sequence.
    let data = mapped("a", &[("b", "")]) + &mapped("b", &[("c", "")]) + &mapped("c", &[]) + &mapped("cc", &[("a", "")]);
    let (ruleset, labels) = (ruleset(&data, ""), texts(&["a", "b", "c"], 4));
    let mut taken = CollisionIndex::new(Checker::from_ruleset(&ruleset));
    assert!(labels.iter().all(|label| taken.insert(label).unwrap()));
    let groups = taken.groups();
    for label in &labels {
        let expected: BTreeSet<&str> =
            labels.iter().map(String::as_str).filter(|it| ruleset.are_variants(label, it)).collect();
        assert_eq!(BTreeSet::from_iter(taken.query(label).unwrap().collides_with), expected);
        let grouped = groups.iter().filter(|group| group.contains(&label.as_str())).flatten().copied();
        assert_eq!(BTreeSet::from_iter(grouped.filter(|it| it != label)), expected, "{label}");
    }
    assert_eq!(taken.query("bbbb").unwrap().equals, Some("bbbb"));
}

#[test]
fn lists_and_zones_give_their_names_also_in_ascii() {
    let ruleset = gujarati();
    for (file, name, taken) in [
        ("કાર.ભારત\n", "www.કા2.ભારત", "કાર.ભારત"),
        ("કા.com\n22.com\n", "ર2.com", "22.com"),
        ("$ORIGIN xn--54b7fta0cc.\n22 3600 IN NS ns.example.\n", "રર.বাংলা", "22.বাংলা"),
        ("$ORIGIN in.\n22 3600 IN NS ns.example.\n", "રર.in", "22.in"),
    ] {
        let read = Taken::read(List::open(file.as_bytes(), None).unwrap(), Checker::from_ruleset(&ruleset));
        assert_eq!(read.ask(name).unwrap().collision.collides_with, [taken], "{file}");
        assert!(read.ask("કકક.com").unwrap().is_free(), "{file}");
    }
    let latin = crate::support::ruleset(&(mapped("a", &[("b", "")]) + &mapped("b", &[("a", "")])), "");
    let read = Taken::read(List::open(&b"aa\nab\nb\n"[..], None).unwrap(), Checker::from_ruleset(&latin));
    assert_eq!((read.index().groups(), read.doubt()), (vec![vec!["aa", "ab"]], None));
}

#[test]
fn a_taken_name_that_the_ruleset_rejects_still_blocks_its_variants() {
    let data =
        mapped("ट", &[("ਟ", BLOCKED)]) + &mapped("ਟ", &[("ਟ", "type='out'"), ("ट", BLOCKED)]) + &mapped("क", &[]);
    let ruleset = ruleset(&data, "<action disp='invalid' any-variant='out'/>");
    let mut index = CollisionIndex::new(Checker::from_ruleset(&ruleset));
    assert!(!ruleset.is_valid("ਟ") && index.insert("www.ਟ.com") == Ok(true) && index.insert("ਸ.com").is_err());
    assert_eq!(index.query("ट.com").unwrap().collides_with, ["ਟ.com"]);
    assert!(index.query("ਟ.com").is_err() && index.query("क.com").unwrap().is_free());
    index.insert("ट.com").unwrap();
    assert_eq!(index.groups(), [["ਟ.com", "ट.com"]]);
}

#[test]
fn a_report_opens_with_a_summary_and_says_what_made_it() {
    let (table, mut text) = (Ruleset::from_bytes(b"U+0061").unwrap().named("a.txt"), Vec::new());
    report::comparison(&mut text, &compare(&table, &gujarati()).unwrap(), Format::Text).unwrap();
    let text = String::from_utf8(text).unwrap();
    assert!(
        text.contains("Only a.txt allows:\n  - 1 character: a (LATIN SMALL LETTER A).\n")
            && text.contains("no rule was applied"),
        "{text}"
    );
    // As `printf U+0061 | sha256sum` gives it.
    assert!(
        text.contains("a.txt is a114a88a04499f8061929439f54e1a65a56bcd44b7a2d9e681405c4428ac874d.")
            && text.contains(env!("CARGO_PKG_VERSION")),
        "{text}"
    );
}
