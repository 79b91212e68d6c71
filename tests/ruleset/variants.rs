//! Variants and their dispositions. The cases follow the sections of RFC 7940.

use crate::support::{mapped, ruleset, variants};

const BLOCKED: &str = "type='blocked'";
const ALLOCATABLE: &str = "type='allocatable'";

#[test]
fn the_triggers_of_section_7_2_1() {
    let data = mapped("x", &[("x", ALLOCATABLE), ("y", BLOCKED)]) + &mapped("y", &[("x", ALLOCATABLE)]);
    let rules = "<action disp='blocked' any-variant='blocked'/><action disp='allocatable' only-variants='allocatable'/>\
                 <action disp='some-disp' any-variant='allocatable'/>";
    let ruleset = ruleset(&data, rules);
    assert_eq!((ruleset.disposition("xx"), ruleset.disposition("yy")), (Ok("allocatable"), Ok("valid")));
    assert_eq!(variants(&ruleset, "xx"), ["xy blocked", "yx blocked", "yy blocked"]);
    assert_eq!(variants(&ruleset, "yy"), ["xx allocatable", "xy some-disp", "yx some-disp"]);
}

#[test]
fn the_default_actions_pass_over_other_types() {
    let targets = [("b", "type='invalid'"), ("c", BLOCKED), ("d", ALLOCATABLE), ("e", "type='activated'"), ("f", "")];
    let data = mapped("a", &targets) + &mapped("g", &[("f", "type='own'")]) + "<range first-cp='0062' last-cp='0066'/>";
    let ruleset = ruleset(&data, "");
    assert_eq!(variants(&ruleset, "a"), ["c blocked", "d allocatable", "e activated", "f valid"]);
    for (variant, expected) in [("dc", "blocked"), ("ed", "allocatable"), ("ea", "activated")] {
        assert_eq!(ruleset.variant_disposition("aa", variant), Ok(Some(expected)));
    }
    assert_eq!(ruleset.variant_disposition("ag", "ef"), Ok(Some("activated")));
}

#[test]
fn every_partition_gives_variants() {
    let data = mapped("a", &[("x", "")]) + &mapped("ab", &[("y", "")]) + &mapped("b", &[("z", "")]);
    let ruleset = ruleset(&(data + "<range first-cp='0078' last-cp='007A'/>"), "");
    assert_eq!(variants(&ruleset, "ab"), ["az valid", "xb valid", "xz valid", "y valid"]);
}

#[test]
fn a_mapping_applies_only_in_its_context() {
    let targets = [("b", "when='last' type='allocatable'"), ("b", "not-when='last' type='blocked'")];
    let rules = "<rule name='last'><anchor/><look-ahead><end/></look-ahead></rule>";
    let ruleset = ruleset(&(mapped("a", &targets) + "<char cp='0062'/>"), rules);
    assert_eq!(variants(&ruleset, "aa"), ["ab allocatable", "ba blocked", "bb blocked"]);
}

#[test]
fn null_variants_delete_and_insert() {
    let data = |reverse| mapped("", &[("z", reverse)]) + &mapped("z", &[("", BLOCKED)]) + "<char cp='0061'/>";
    let one_way = ruleset(&data("type='invalid'"), "");
    assert_eq!(variants(&one_way, "aza"), ["aa blocked"]);
    assert!(variants(&one_way, "z").is_empty() && one_way.are_variants("aa", "aza"));
    assert_eq!(variants(&ruleset(&data(BLOCKED), ""), "a"), ["az blocked", "za blocked", "zaz blocked"]);
}

#[test]
fn a_variant_that_arises_twice_is_listed_once_or_is_an_error() {
    let data =
        |kind| mapped("a", &[("x", BLOCKED)]) + &mapped("ab", &[("xb", kind)]) + &mapped("b", &[]) + &mapped("x", &[]);
    assert_eq!(variants(&ruleset(&data(BLOCKED), ""), "ab"), ["xb blocked"]);
    let torn = ruleset(&data(ALLOCATABLE), "");
    let duplicate = torn.variants("ab").next().unwrap().unwrap_err();
    assert_eq!((&*duplicate.variant, duplicate.dispositions.join(" ")), ("xb", "allocatable blocked".into()));
    assert!(torn.are_variants("ab", "xb"));

    let half_invalid = ruleset(&data("type='invalid'"), "");
    assert_eq!(half_invalid.variants("ab").next().unwrap().unwrap_err().dispositions, ["blocked", "invalid"]);

    // The example of §8.4.
    let reflexive = mapped("a", &[("a", ALLOCATABLE)]) + &mapped("b", &[]) + &mapped("ab", &[("ab", BLOCKED)]);
    assert_eq!(ruleset(&reflexive, "").variants("ab").next().unwrap().unwrap_err().variant, "ab");
}

#[test]
fn variants_come_lazily_and_need_no_listing_to_be_recognised() {
    let ruleset = ruleset(&(mapped("a", &[("b", BLOCKED)]) + &mapped("b", &[("a", BLOCKED)])), "");
    let [all_a, all_b] = ["a", "b"].map(|letter| letter.repeat(63));
    assert_eq!(ruleset.variants(&all_a).take(100).count(), 100);
    assert!(ruleset.are_variants(&all_a, &all_b));
    assert_eq!(ruleset.index_label(&all_b), Some(all_a));
}

#[test]
fn a_search_among_countless_invalid_variants_ends_and_says_so() {
    let rules = "<rule name='r'><char cp='0062'/><any count='0+'/><char cp='0063'/></rule>\
                 <action disp='invalid' match='r'/>";
    let ruleset = ruleset(&(mapped("a", &[("b", "")]) + &mapped("b", &[]) + &mapped("c", &[])), rules);
    let mut search = ruleset.variants(&("a".repeat(40) + "c"));
    assert!(search.next().is_none() && search.gave_up());
}

#[test]
fn mappings_that_form_no_disjoint_sets_have_no_index() {
    let chain = mapped("a", &[("b", "")]) + &mapped("b", &[("a", ""), ("c", "")]) + &mapped("c", &[("b", "")]);
    let ruleset = ruleset(&chain, "");
    assert_eq!(ruleset.index_label("a"), None);
    assert!(ruleset.are_variants("a", "b") && !ruleset.are_variants("a", "c"));
}
