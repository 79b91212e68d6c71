//! Random rulesets over a, b and c, against the plain matcher and against trying every label.

use std::collections::BTreeSet;

use bharat_idn::ruleset::comparison::Which;
use bharat_idn::ruleset::{Ruleset, compare};
use quickcheck::Gen;

use crate::backtracking::{Choice, Rules};
use crate::support::{document, hex, mapped, texts};

const LETTERS: [&str; 3] = ["a", "b", "c"];

fn pick<T: Copy>(g: &mut Gen, items: &[T]) -> T {
    *g.choose(items).unwrap()
}

fn operators(g: &mut Gen, depth: usize) -> String {
    (0..pick(g, &[1, 1, 2, 3])).map(|_| operator(g, depth)).collect()
}

fn operator(g: &mut Gen, depth: usize) -> String {
    let count = pick(g, &["", "", "", "", "count='2'", "count='0+'", "count='1+'", "count='0:1'", "count='1:3'"]);
    match pick(g, &[0, 1, 1, 2, 3, 4][..if depth == 0 { 4 } else { 6 }]) {
        0 => format!("<any {count}/>"),
        1 => format!("<char cp='{}' {count}/>", hex(pick(g, &["a", "b", "c", "ab"]))),
        2 => format!("<class {count}>{}</class>", pick(g, &["0061-0062", "0061 0063"])),
        3 => format!("<rule {count}>{}</rule>", operators(g, depth - 1)),
        _ => format!("<choice {count}>{}{}</choice>", operator(g, depth - 1), operator(g, depth - 1)),
    }
}

fn whole_label_rule(g: &mut Gen) -> String {
    format!("{}{}{}", pick(g, &["", "<start/>"]), operators(g, 2), pick(g, &["", "<end/>"]))
}

fn context_rule(g: &mut Gen) -> String {
    let around = |g: &mut Gen| {
        let behind = format!("<look-behind>{}{}</look-behind>", pick(g, &["", "", "<start/>"]), operator(g, 1));
        let ahead = format!("<look-ahead>{}{}</look-ahead>", operator(g, 1), pick(g, &["", "", "<end/>"]));
        format!("{}<anchor/>{}", pick(g, &["", &behind]), pick(g, &["", &ahead]))
    };
    match pick(g, &[0, 1, 2, 2]) {
        0 => whole_label_rule(g),
        1 => format!("<choice><rule>{}</rule><rule>{}</rule></choice>", around(g), around(g)),
        _ => around(g),
    }
}

/// Sequences, contexts, reflexive and null mappings, and an action.
fn any_ruleset(g: &mut Gen) -> (String, Ruleset) {
    let context = |g: &mut Gen| pick(g, &["", "", "", "", "when='p'", "not-when='p'", "not-when='q'"]);
    let data = ["a", "b", "c", pick(g, &["ab", "aa", "bca"])].map(|source| {
        let target = pick(g, &["a", "b", "c", "ab", "cc", ""]);
        let more = format!("type='{}' {}", pick(g, &["blocked", "blocked", "blocked", "invalid"]), context(g));
        let element = mapped(source, &[(target, &*more)][..pick(g, &[0, 1])]);
        element.replacen('>', &format!(" {}>", context(g)), 1)
    });
    let rules = format!(
        "<rule name='p'>{}</rule><rule name='q'>{}</rule><rule name='r'>{}</rule><action disp='invalid' match='r'/>",
        context_rule(g),
        context_rule(g),
        whole_label_rule(g),
    );
    let xml = document(&data.concat(), &rules);
    let ruleset = xml.parse().unwrap_or_else(|error| panic!("{error}\n{xml}"));
    (xml, ruleset)
}

#[test]
fn rules_match_as_a_backtracking_matcher_finds() {
    let (g, labels) = (&mut Gen::from_size_and_seed(10, 7940), texts(&LETTERS, 4));
    for _ in 0..100 {
        let (context, whole) = (context_rule(g), whole_label_rule(g));
        let xml = document(
            "<char cp='0061' when='context'/><char cp='0062'/><char cp='0063'/>",
            &format!(
                "<rule name='context'>{context}</rule><rule name='whole'>{whole}</rule><action disp='x' match='whole'/>"
            ),
        );
        let (ruleset, plain) = (Ruleset::from_xml(&xml).unwrap(), Rules::new(&xml));
        for label in &labels {
            let holds = |(at, _)| plain.matches("context", label, at..at + 1, Choice::Any);
            let disposition = if plain.matches("whole", label, 0..0, Choice::Any) { "x" } else { "valid" };
            let expected = label.match_indices('a').all(holds).then_some(disposition);
            assert_eq!(ruleset.disposition(label).ok(), expected, "{label}\n{xml}");
        }
    }
}

#[test]
fn the_list_of_variants_is_complete_and_all_share_the_key() {
    let (g, candidates) = (&mut Gen::from_size_and_seed(10, 8228), texts(&LETTERS, 4));
    let mut found = 0;
    for _ in 0..60 {
        let (xml, ruleset) = any_ruleset(g);
        for label in texts(&LETTERS, 3) {
            let listed: Vec<String> = ruleset.variants(&label).filter_map(|it| Some(it.ok()?.label)).collect();
            let is_variant = |other: &&String| matches!(ruleset.variant_disposition(&label, other), Ok(Some(_)));
            let expected: BTreeSet<&String> = candidates.iter().filter(is_variant).collect();
            assert_eq!(BTreeSet::from_iter(listed.iter().filter(|it| it.len() <= 4)), expected, "{label}\n{xml}");
            assert!(listed.iter().all(|it| ruleset.collision_key(it) == ruleset.collision_key(&label)), "{xml}");
            if let Some(index) = ruleset.index_label(&label) {
                let shares = |other: &&String| **other != label && ruleset.index_label(other).as_ref() == Some(&index);
                assert!(candidates.iter().filter(shares).all(|other| listed.contains(other)), "{label}\n{xml}");
            }
            found += listed.len();
        }
    }
    assert!(found > 200, "{found}");
}

#[test]
fn a_comparison_finds_the_shortest_label_for_each_rule() {
    let (g, labels) = (&mut Gen::from_size_and_seed(10, 5890), texts(&LETTERS, 5));
    let mut found = 0;
    for _ in 0..100 {
        let ((one, a), (other, b)) = (any_ruleset(g), any_ruleset(g));
        let comparison = compare(&a, &b).unwrap();
        for (only_in, own, theirs) in [(Which::A, &a, &b), (Which::B, &b, &a)] {
            let own_differences = || comparison.differences().iter().filter(|it| it.only_in == only_in);
            for label in labels.iter().filter(|label| own.is_valid(label)) {
                for violation in theirs.disposition(label).err().iter().flat_map(|it| it.violations()) {
                    let listed = own_differences().find(|it| it.rule() == Some(violation.rule_name()));
                    assert!(listed.is_some_and(|it| it.shortest.label.len() <= label.len()), "{label}\n{one}\n{other}");
                    found += 1;
                }
            }
            for example in own_differences().filter(|it| it.dispositions().is_none()).map(|it| &it.shortest) {
                let holds = |side: &Ruleset| match &example.variant {
                    Some(variant) => side.variant_disposition(&example.label, variant) != Ok(None),
                    None => side.is_valid(&example.label),
                };
                assert!(holds(own) && !holds(theirs), "{example:?}\n{one}\n{other}");
            }
        }
        assert_eq!(compare(&a, &a).unwrap().differences(), [], "{one}");
    }
    assert!(found > 500, "{found}");
}

/// A ruleset as parts that can each be drawn again: nine for its data, three rules and three actions.
const PARTS: usize = 15;

fn part(g: &mut Gen, place: usize) -> String {
    let context = |g: &mut Gen| pick(g, &["", "", "", "", "", "when='p'", "not-when='p'", "not-when='q'"]);
    let var = |g: &mut Gen, targets: &[&str]| {
        let kind = pick(g, &["type='x'", "type='y'", "type='blocked'", "type='allocatable'", "type='invalid'", ""]);
        format!("<var cp='{}' {kind} {}/>", hex(pick(g, targets)), context(g))
    };
    match place {
        0..=2 => context(g).into(),
        3..=5 => {
            let (first, second) = (var(g, &LETTERS), var(g, &["ab", "cc", "", "ca"]));
            pick(g, &["", &first, &first, &second, &(first.clone() + &second)]).into()
        }
        6 => pick(g, &["ab", "aa", "bca"]).into(),
        7 => var(g, &["a", "cb", "ab", "bb"]),
        8 => {
            let null = format!("<char cp='' {}>{}</char>", context(g), var(g, &LETTERS));
            pick(g, &["", "", "", "", "", &null]).into()
        }
        9 | 10 => context_rule(g),
        11 => whole_label_rule(g),
        _ => {
            let trigger =
                pick(g, &["any-variant='x'", "any-variant='y'", "all-variants='x y'", "only-variants='x'", ""]);
            let rule = pick(g, &["", "", "", "match='r'", "not-match='r'"][if trigger.is_empty() { 3 } else { 0 }..]);
            format!("<action disp='{}' {trigger} {rule}/>", pick(g, &["invalid", "blocked", "blocked", "allocatable"]))
        }
    }
}

fn of_parts(parts: &[String]) -> String {
    let singles = (0..3).map(|at| format!("<char cp='{}' {}>{}</char>", hex(LETTERS[at]), parts[at], parts[at + 3]));
    let data = format!("{}<char cp='{}'>{}</char>{}", String::from_iter(singles), hex(&parts[6]), parts[7], parts[8]);
    let rules =
        ["p", "q", "r"].iter().zip(&parts[9..]).map(|(name, body)| format!("<rule name='{name}'>{body}</rule>"));
    document(&data, &(String::from_iter(rules) + &parts[12..].concat()))
}

/// What `check` and `variants` show of a label.
fn behaviour(ruleset: &Ruleset, label: &str) -> (Option<String>, BTreeSet<[String; 2]>) {
    let variants = ruleset.variants(label).map(|found| match found {
        Ok(variant) => [variant.label, variant.disposition.into()],
        Err(duplicate) => [duplicate.variant, "conflicting".into()],
    });
    (ruleset.disposition(label).ok().map(String::from), variants.filter(|[variant, _]| variant != label).collect())
}

#[test]
fn a_change_in_one_place_is_found_whenever_a_short_label_shows_it() {
    let (g, labels) = (&mut Gen::from_size_and_seed(10, 3743), texts(&LETTERS, 3));
    let (mut differing, mut alike, mut unknown) = (0, 0, 0);
    for place in (0..PARTS).cycle().take(150) {
        let mut parts = Vec::from_iter((0..PARTS).map(|place| part(g, place)));
        let one = of_parts(&parts);
        parts[place] = part(g, place);
        let other = of_parts(&parts);
        let [a, b] = [&one, &other].map(|xml| Ruleset::from_xml(xml).unwrap());
        let comparison = compare(&a, &b).unwrap();
        let shown_by = labels.iter().find(|label| behaviour(&a, label) != behaviour(&b, label));
        assert!(
            shown_by.is_none() || !comparison.differences().is_empty(),
            "{shown_by:?} {comparison}\n{one}\n{other}"
        );
        for example in comparison.differences().iter().map(|it| &it.shortest) {
            let says = |side: &Ruleset| match &example.variant {
                Some(variant) => side.variant_disposition(&example.label, variant).map(|it| it.map(String::from)).ok(),
                None => Some(side.disposition(&example.label).ok().map(String::from)),
            };
            assert_ne!(says(&a), says(&b), "{example:?}\n{one}\n{other}");
        }
        *match (comparison.differences(), comparison.is_complete()) {
            ([], true) => &mut alike,
            ([], false) => &mut unknown,
            _ => &mut differing,
        } += 1;
    }
    assert!(differing > 30 && alike > 30 && unknown * 10 < alike, "{differing} {alike} {unknown}");
}
