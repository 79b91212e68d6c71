//! IDN tables in plain text.

use bharat_idn::ruleset::{Ruleset, RulesetErrorKind, compare};
use bharat_idn::{Checker, CollisionIndex, Note, Rule};

use crate::support::{mapped, ruleset, variants};

fn table(text: &str) -> Ruleset {
    Ruleset::from_bytes(text.as_bytes()).unwrap()
}

#[test]
fn each_layout_gives_the_ruleset_that_xml_would() {
    let blocked = "type='blocked'";
    let data = mapped("त", &[("त्त", blocked), ("न", blocked)]) + &mapped("त्त", &[("त", blocked)]) + &mapped("न", &[]);
    let expected = ruleset(&data, "");
    for text in [
        "Reference 1 Unicode\nVersion 1 20260101 # first\n0924(1);0924(1);0924 094D 0924(1,2),0928\n0924 094d 0924;;0924\n0928;;",
        "U+0924 ; ; U+0924 U+094D U+0924 , U+0928\nU+0924 U+094D U+0924;;U+0924;\nU+0928;",
        "U+0924|U+0924-U+094D-U+0924:U+0928\t# TA\nU+0924-U+094D-U+0924|U+0924\nU+0928|U+0928",
        "U+0924|U+0928\nU+0924|U+0924 U+094D U+0924\nU+0924 U+094D U+0924|U+0924\nU+0928 DEVANAGARI LETTER NA",
    ] {
        assert_eq!(compare(&table(text), &expected).unwrap().finding(), "No difference was found.", "{text}");
    }
    assert_eq!(variants(&table("0061;0062;0062,0063\n0062..0063"), "a"), ["b activated", "c blocked"]);
}

#[test]
fn any_ordinary_encoding_and_line_end_will_do() {
    for end in ["\n", "\r\n", "\r"] {
        for mark in ["", "\u{FEFF}"] {
            let text = format!("{mark}# “Gujarati”{end}{end}  U+0A95{end}0AB0 0ABE # રા{end}");
            let utf16 = |unit: fn(u16) -> [u8; 2]| Vec::from_iter(text.encode_utf16().flat_map(unit));
            let legacy = encoding_rs::WINDOWS_1252.encode(text.trim_start_matches(mark)).0.into();
            for bytes in [text.clone().into(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes), legacy] {
                let table = Ruleset::from_bytes(&bytes).unwrap();
                assert!(table.is_valid("કરા") && !table.is_valid("ર"), "{text:?}");
            }
        }
    }
}

#[test]
fn a_line_that_cannot_be_read_is_an_error_with_its_number() {
    for line in [
        "U+09G5",
        "U+915",
        "U+D800",
        "U+1100000",
        "Script: Gujarati",
        "U+0915 LETTER KHA",
        "0915;0916;0917;0918;0919",
        "0915|0916;0917",
        "0915;x",
        "0916..0915",
    ] {
        for end in ["\n", "\r\n", "\r"] {
            let error = Ruleset::from_bytes(["# a table", "U+0061", line, "U+0062"].join(end).as_bytes()).unwrap_err();
            assert_eq!((error.line(), error.kind()), (3, RulesetErrorKind::Table), "{line}");
        }
    }
    assert!(Ruleset::from_bytes(b"# only remarks").unwrap_err().to_string().contains("no code point"));
    let long = Ruleset::from_bytes(format!("0062\n\n{}", "0061 ".repeat(64)).as_bytes()).unwrap_err();
    assert_eq!((long.line(), long.kind()), (3, RulesetErrorKind::Limit));
}

#[test]
fn a_verdict_says_that_no_rule_was_applied_and_a_doubtful_line_gets_a_warning() {
    let table = table("U+0A85|U+0AC7\nU+0A95-U+0AB9");
    assert_eq!(Checker::from_ruleset(&table).check("અ").notes(), [Note::NoRules]);
    let [rules, range, unlisted] = table.warnings() else { panic!("{:?}", table.warnings()) };
    assert!(rules.contains("no rule was applied") && range.contains("line 2") && unlisted.contains("U+0AC7"));
}

#[test]
fn a_variant_is_kept_though_the_table_does_not_list_its_code_point() {
    let (without, with) = (table("0AB8\n0A95\n0ABE\nU+0AB0|U+0032"), table("0AB8\n0A95\n0ABE\nU+0AB0|U+0032\n0032"));
    assert_eq!(without.variant_disposition("સરકાર", "સ2કાર"), Ok(Some("blocked")));
    assert_eq!(without.disposition("સ2કાર").unwrap_err().violations()[0].rule(), Rule::Repertoire);
    let mut taken = CollisionIndex::new(Checker::from_ruleset(&without));
    taken.insert("સ2કાર.ભારત").unwrap();
    assert_eq!(taken.query("સરકાર.ભારત").unwrap().collides_with, ["સ2કાર.ભારત"]);

    let comparison = compare(&without, &with).unwrap();
    let [only] = comparison.differences() else { panic!("{comparison:?}") };
    assert!(comparison.is_complete() && only.code_points() == ['2']);
}

#[test]
fn a_variant_is_activated_only_if_every_character_is_a_preferred_one() {
    // b is preferred for a, and c for itself. d has no preferred variant.
    let table = table("0061;0062;0062\n0062;0062;0061\n0063;0063;\n0064;;");
    assert_eq!(variants(&table, "aa"), ["ab blocked", "ba blocked", "bb activated"]);
    assert_eq!([variants(&table, "ac"), variants(&table, "ad")], [["bc activated"], ["bd blocked"]]);
    assert_eq!((table.disposition("bc"), variants(&table, "bc")), (Ok("valid"), vec!["ac blocked".into()]));
}

#[test]
fn no_table_makes_a_name_valid_that_idna_forbids() {
    let table = table("002D\n0031\n006C\n00B7\n05D0\n0628\n0661\n06F1\n0915..0916\n093E\n094D\n0964\n200C..200D");
    let checker = Checker::from_ruleset(&table);
    for (name, section) in [
        ("-क.भारत", "4.2.3.1"),
        ("क-.भारत", "4.2.3.1"),
        ("कख--क.भारत", "4.2.3.1"),
        ("ाक.भारत", "4.2.3.2"),
        ("क.ाक", "4.2.3.2"),
        ("क.ｃｏｍ", "4.2.2"),
        ("क।", "4.2.2"),
        ("क\u{200D}ख", "4.2.3.3"),
        ("क·l", "4.2.3.3"),
        ("ب١۱", "4.2.3.3"),
        ("אl", "4.2.3.4"),
        ("1א", "4.2.3.4"),
    ] {
        let verdict = checker.check(name);
        let cited = Vec::from_iter(verdict.violations().iter().map(|it| it.clause().to_string()));
        assert_eq!((verdict.ascii(), cited), (None, vec![format!("rfc5891:{section}")]), "{name}");
    }
    for name in ["क--ख.भारत", "क्\u{200D}ख", "ب\u{200C}ب", "l·l", "א1"] {
        assert!(checker.check(name).is_valid(), "{name}");
    }
}

#[test]
fn a_comparison_leaves_out_the_labels_whose_shape_idna_forbids() {
    let rules = "<rule name='first'><start/><class>002D 093E</class></rule><action disp='invalid' match='first'/>";
    let strict = ruleset(&["-", "क", "ा"].map(|text| mapped(text, &[])).concat(), rules);
    assert_eq!(compare(&table("002D\n0915\n093E"), &strict).unwrap().finding(), "No difference was found.");
}

#[test]
fn a_table_of_four_columns_has_two_sets_of_preferred_variants() {
    // b is the first choice for a, and c the second. y is the first choice for x, which is its own second choice.
    let table = "U+0061;U+0062;U+0063;U+0064\nU+0062\nU+0063\nU+0064\nU+0078;U+0079;U+0078;\nU+0079\n";
    let table = Ruleset::from_text_table(table).unwrap();
    let expected =
        ["ay blocked", "bx blocked", "by allocatable", "cx allocatable", "cy blocked", "dx blocked", "dy blocked"];
    assert_eq!(crate::support::variants(&table, "ax"), expected);
    assert_eq!(table.disposition("ax").unwrap(), "valid");
}

#[test]
fn a_file_that_is_no_text_is_refused_without_its_bytes() {
    let message = Ruleset::from_bytes(b"PK\x03\x04\x14\0\0\0\x08\0abcd").unwrap_err().to_string();
    assert!(message.contains("may be a workbook") && message.is_ascii(), "{message}");
}
