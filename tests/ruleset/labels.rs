//! Verdicts and dispositions. The cases follow the sections of RFC 7940.

use bharat_idn::Rule;
use bharat_idn::ruleset::Ruleset;

use crate::support::{A_TO_Z, mapped, ruleset};

/// Each violation as `rule start..end`, in code points.
fn faults(ruleset: &Ruleset, label: &str) -> Vec<String> {
    let violations = ruleset.disposition(label).unwrap_err().into_violations();
    violations.iter().map(|it| format!("{} {:?}", it.rule_name(), it.span().code_points(label))).collect()
}

/// The characters of `among` that are in a class.
fn members(class: &str, among: &str) -> String {
    let data = "<range first-cp='0061' last-cp='0063' tag='x sc:y'/><char cp='0064' tag='sc:y'/>\
                <range first-cp='0065' last-cp='1FFFF'/>";
    let ruleset = ruleset(data, &format!("<rule name='r'>{class}</rule><action disp='in' match='r'/>"));
    among.chars().filter(|c| ruleset.disposition(&c.to_string()) == Ok("in")).collect()
}

#[test]
fn a_sequence_admits_what_cannot_stand_alone() {
    let catalan = ruleset(&format!("{A_TO_Z}<char cp='006C 00B7 006C'/>"), "");
    assert_eq!(catalan.disposition("col·legi"), Ok("valid"));
    assert_eq!(faults(&catalan, "co·legi"), ["repertoire 2..3"]);
    assert_eq!(faults(&catalan, "A1bC"), ["repertoire 0..2", "repertoire 3..4"]);
    // §8.1 takes the longest element and does not go back.
    assert_eq!(faults(&catalan, "l·l·l"), ["repertoire 3..4"]);
    assert!(!ruleset("<char cp='0061'/><char cp='0061 0062'/><char cp='0062 0063'/>", "").is_valid("abc"));
}

#[test]
fn a_sequence_whose_context_fails_gives_way_to_a_shorter_one() {
    let data = "<char cp='0061'/><char cp='0061 0062' when='last'/><char cp='0062 0063'/>";
    let ruleset = ruleset(data, "<rule name='last'><anchor/><look-ahead><end/></look-ahead></rule>");
    assert!(ruleset.is_valid("ab") && ruleset.is_valid("abc") && !ruleset.is_valid("aba"));
}

#[test]
fn classes_come_from_lists_tags_and_operators() {
    let (x, list) = ("<class from-tag='x'/>", "<class>0063-0064 0066</class>");
    for (class, expected) in [
        (list.to_string(), "cdf"),
        (x.into(), "abc"),
        ("<class from-tag='sc:y'/>".into(), "abcd"),
        ("<class from-tag='none'/>".into(), ""),
        (format!("<complement>{x}</complement>"), "def"),
        (format!("<union>{x}{list}<class>0065</class></union>"), "abcdef"),
        (format!("<intersection>{x}{list}</intersection>"), "c"),
        (format!("<difference>{x}{list}</difference>"), "ab"),
        (format!("<symmetric-difference>{x}{list}</symmetric-difference>"), "abdf"),
    ] {
        assert_eq!(members(&class, "abcdef"), expected, "{class}");
    }
}

#[test]
fn classes_come_from_each_property_of_the_minimal_set() {
    for (property, expected) in [
        ("gc:Mn", "\u{094D}"),
        ("gc:M", "\u{093E}\u{094D}"),
        ("sc:Grek", "α"),
        ("ccc:9", "\u{094D}"),
        ("bc:AL", "\u{0628}\u{0627}"),
        ("jt:D", "\u{0628}"),
        ("InSC:Consonant", "क"),
        ("Dep:Y", "ŉ"),
    ] {
        let among = "aαक\u{093E}\u{094D}\u{0628}\u{0627}ŉ";
        assert_eq!(members(&format!("<class property='{property}'/>"), among), expected, "{property}");
    }
}

#[test]
fn a_context_holds_at_its_own_place_and_is_named_with_its_comment() {
    let data = "<char cp='0375' when='before-greek'/><char cp='03B1'/><char cp='0061'/>";
    let rules = "<rule name='before-greek' comment='Only before Greek'><anchor/>\
                 <look-ahead><class property='sc:Grek'/></look-ahead></rule>";
    let ruleset = ruleset(data, rules);
    assert!(ruleset.is_valid("͵α"));
    assert_eq!(faults(&ruleset, "͵α͵a"), ["before-greek 2..3"]);
    let violation = ruleset.disposition("͵").unwrap_err().into_violations().remove(0);
    assert_eq!((violation.rule(), &*violation.clause().to_string()), (Rule::Ruleset, "rfc7940:7.5"));
    assert!(violation.message().contains("U+0375") && violation.message().contains("Only before Greek"));
}

#[test]
fn a_context_without_an_anchor_sees_the_whole_label() {
    let ruleset = ruleset(
        "<char cp='0061'/><char cp='0062' not-when='has-c'/><char cp='0063'/>",
        "<rule name='has-c'><char cp='0063'/></rule>",
    );
    assert!(ruleset.is_valid("ab") && !ruleset.is_valid("cab") && !ruleset.is_valid("bac"));
}

#[test]
fn the_first_action_decides_and_only_invalid_rejects() {
    let rules = "<rule name='x'><char cp='0078'/></rule><rule name='short'><start/><any count='1:3'/><end/></rule>\
                 <action disp='blocked' match='x'/><action disp='invalid' not-match='short'/>";
    let ruleset = ruleset(A_TO_Z, rules);
    assert_eq!((ruleset.disposition("abcx"), ruleset.disposition("abc")), (Ok("blocked"), Ok("valid")));
    assert_eq!(faults(&ruleset, "abcd"), ["short 0..4"]);
}

#[test]
fn a_reflexive_mapping_can_put_a_code_point_out_of_the_repertoire() {
    let data = mapped("h", &[("h", "type='out'"), ("հ", "type='blocked'")]) + &mapped("հ", &[("h", "type='blocked'")]);
    let ruleset = ruleset(&data, "<action disp='invalid' any-variant='out'/>");
    assert_eq!(faults(&ruleset, "h"), ["out 0..1"]);
    assert_eq!(ruleset.variant_disposition("հ", "h"), Ok(Some("blocked")));
}

#[test]
fn the_limits_of_the_dns_apply() {
    let ruleset = ruleset(&format!("{A_TO_Z}<range first-cp='0900' last-cp='097F'/>"), "");
    assert!(ruleset.is_valid(&"a".repeat(63)) && ruleset.is_valid(&"क".repeat(57)));
    assert_eq!(faults(&ruleset, &"a".repeat(64)), ["label-length 0..64"]);
    assert_eq!(faults(&ruleset, &"क".repeat(58)), ["label-length 0..58"]);
    assert_eq!(faults(&ruleset, "\u{0958}"), ["not-nfc 0..1"]);
    assert_eq!(faults(&ruleset, ""), ["empty-label 0..0"]);
}

#[test]
fn rules_that_are_exponential_elsewhere_are_answered() {
    // The first defeats a backtracking matcher, and the second has no table of a sane size.
    let nested = "<rule name='r'><start/><rule count='0+'><rule count='1+'><any count='1+'/></rule></rule>\
                  <char cp='0062'/></rule><action disp='invalid' match='r'/>";
    let nested = ruleset(A_TO_Z, nested);
    assert!(nested.is_valid(&"a".repeat(63)) && !nested.is_valid(&("a".repeat(62) + "b")));
    let far = "<rule name='r'><char cp='0062'/><any count='40'/><end/></rule><action disp='invalid' match='r'/>";
    let far = ruleset(A_TO_Z, far);
    assert!((38..43).all(|after| far.is_valid(&format!("ab{}", "a".repeat(after))) == (after != 40)));
}
