//! The claims of "free", over registers that are made from a seed.

pub(crate) mod claims;

use bharat_idn::list::{Availability, Options};
use bharat_idn::{Checker, Language, generate};
use quickcheck::Gen;

const CASES: usize = 300;

/// Labels that are variants of each other in Hindi. Maithili admits the first of each pair, and lacks the first row.
const PAIRS: [[&str; 2]; 3] = [["बँक", "बॅंक"], ["पता", "पत्ता"], ["केन्द्र", "केन्द्न"]];

/// Labels that are variants of no other label here.
const OTHERS: [&str; 4] = ["सरकार", "किताब", "घर", "शिक्षा"];

struct File {
    text: String,
    options: Options,
}

fn one_of<T: Copy>(g: &mut Gen, choices: &[T]) -> T {
    *g.choose(choices).unwrap()
}

/// A name as U-labels or as A-labels.
fn written(g: &mut Gen, name: &str) -> String {
    if one_of(g, &[true, false]) { name.into() } else { idna::domain_to_ascii(name).unwrap() }
}

/// A register of .भारत that has `label` in one place, where a register may or may not expect it.
fn register_with(g: &mut Gen, label: &str) -> File {
    let (template, column) = one_of(
        g,
        &[
            ("OTHER\nNAME\n", None),
            ("OTHER\nLABEL\n", None),
            ("OTHERNAME\nOTHER\n", None),
            ("NAMEOTHER\nOTHER\n", None),
            ("OTHERNAMEOTHER\n", None),
            ("example.inNAME\nOTHER\n", None),
            ("NAME.com\nOTHER\n", None),
            ("OTHER\n*.NAME # since 2019\n", Some("1")),
            ("NAME._tcp.OTHER\n", None),
            ("OTHER\n#1,NAME\n", None),
            ("id,domain\n1,OTHER\n2,NAME\n", Some("domain")),
            ("id,domain\n1,OTHER\ndomain,id\nNAME,2\n", Some("domain")),
            ("domain,was\nOTHER,NAME\n", Some("domain")),
            ("domain,site\nOTHER,https://www.NAME/\n", Some("1")),
            ("holder,domain\nराम,NAME\nसीता,OTHER\n", Some("holder")),
            ("tld,label\nभारत,LABEL\n", Some("tld")),
            ("LABEL\ndomain\nOTHER\n", Some("domain")),
            ("domain,id\nOTHER,1\n# see NAME, too\nOTHER,2\n", Some("domain")),
            ("$ORIGIN भारत.\n@ SOA a. b. 1 2 3 4 5\nLABEL\t60\tNS\ta.\n", Some("2")),
            ("$ORIGIN भारत.\n@ SOA a. b. 1 2 3 4 5\nNAME NS a.\n", None),
            ("$ORIGIN भारत.\n@ SOA a. b. 1 2 3 4 5\nOTHER. NS ns.NAME.\n", None),
        ],
    );
    let other = format!("{}.भारत", one_of(g, &OTHERS));
    let text = template
        .replace("OTHER", &written(g, &other))
        .replace("NAME", &written(g, &format!("{label}.भारत")))
        .replace("LABEL", &written(g, label))
        .replace('\n', one_of(g, &["\n", "\r\n"]));
    let mut options = Options::default();
    options.column = column.map(|it| it.parse().unwrap());
    File { text, options }
}

#[test]
fn a_name_that_is_written_anywhere_is_not_free_and_nor_is_its_variant() {
    let g = &mut Gen::from_size_and_seed(1, 34);
    let mut unknown = 0;
    for _ in 0..4 * CASES {
        let pair = one_of(g, &PAIRS);
        let (label, asked) = (one_of(g, &pair), format!("{}.भारत", one_of(g, &pair)));
        let File { text, options } = register_with(g, label);
        let availability = claims::availability(text.as_bytes(), &options, &Checker::new(), &asked);
        assert_ne!(availability, Some(Availability::Free), "{asked} in {text}");
        unknown += usize::from(availability == Some(Availability::Unknown));
    }
    assert!(unknown > CASES, "{unknown}");
}

#[test]
fn a_search_and_every_language_agree_with_a_register() {
    let g = &mut Gen::from_size_and_seed(1, 35);
    let mut free = 0;
    for _ in 0..CASES {
        let (label, asked) = (one_of(g, PAIRS.as_flattened()), one_of(g, PAIRS.as_flattened()));
        let File { text, options } = register_with(g, label);
        let asked = format!("{asked}.भारत");
        claims::assert_a_search_agrees(text.as_bytes(), &options, &asked);
        claims::assert_no_language_narrows_what_blocks(text.as_bytes(), &options, &asked);
        free += usize::from(claims::is_free(text.as_bytes(), &options, &asked));
    }
    assert!(free > CASES / 3, "{free}");
}

#[test]
fn a_register_with_a_whole_name_does_not_cover_another_top_level() {
    let g = &mut Gen::from_size_and_seed(1, 36);
    for _ in 0..CASES {
        let File { text, options } = register_with(g, "पता");
        claims::assert_another_top_level_is_not_free(text.as_bytes(), &options, "पता.भारत", one_of(g, &["भरत", "org"]));
    }
}

#[test]
fn names_under_one_parent_conflict_exactly_when_they_share_a_key() {
    let g = &mut Gen::from_size_and_seed(3, 37);
    let mut conflicts = 0;
    for _ in 0..10 * CASES {
        let policy = one_of(g, Language::ALL).policy();
        let label = generate::valid_label(policy, g);
        let mut labels = Vec::from_iter(policy.variants(&policy.parse(&label).unwrap()).take(2));
        labels.extend([label, one_of(g, &["कृहँ", "कृहॅं", "कॄहँ", "कतʼ", "कत्तʼ", "shop"]).into()]);
        let parent = one_of(g, &["भारत", "भारतम्", "ભારત", "com", "co.in", "सरकार.भारत", "कतʼ.भारत", "संगठन"]);
        let mut name = || format!("{}{}.{parent}", one_of(g, &["", "www.", "क.", "ख."]), g.choose(&labels).unwrap());
        let (taken, asked) = (name(), name());
        let language = one_of(g, &[None, Some(Language::Maithili.policy())]);
        let checker = language.map_or_else(Checker::new, Checker::only).with_parent(parent);
        conflicts += usize::from(claims::assert_a_conflict_is_a_shared_key(&checker, &taken, &asked));
    }
    assert!(conflicts > CASES, "{conflicts}");
}
