//! A registry file: its form, its rules, and that its keys and its daily run agree.

use std::collections::HashSet;
use std::fs;

use bharat_idn::list::{Availability, List, Register, Vetting};
use bharat_idn::registry::{Registry, RegistryError};
use bharat_idn::report::{Columns, Format, Report, View};
use bharat_idn::{Checker, Language, Policy, Rule, policy_file};
use quickcheck::Gen;

const MARATHI: &str = include_str!("../../examples/manual/registry.in/marathi.toml");

fn marathi() -> Policy {
    policy_file::read(MARATHI).unwrap()
}

/// The same letters under another tag, with other variants.
fn neighbour(tag: &str, variants: &str) -> Policy {
    let file = MARATHI.replace("\"mr\"", &format!("\"{tag}\"")).replace("\"Marathi\"", &format!("\"{tag} language\""));
    policy_file::read(file.replace(r#"[["त", "त्त"], ["ऍ", "ॲ"]]"#, variants)).unwrap()
}

fn open(text: &str) -> Result<Registry, RegistryError> {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("marathi.toml"), MARATHI).unwrap();
    fs::write(folder.path().join("broken.toml"), "format = 1\ntga = 1\n").unwrap();
    fs::write(folder.path().join("registry.toml"), text).unwrap();
    Registry::open(folder.path().join("registry.toml"))
}

fn vetting<'p>(taken: &str, checker: &Checker<'p>) -> Vetting<'p> {
    let register = Register::read("taken", List::lines(taken.as_bytes()).unwrap(), checker.clone()).unwrap();
    Vetting::new("new", vec![register], checker.clone())
}

/// Users store these files, so this one can never change.
#[test]
fn a_file_of_version_1_opens_whole() {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases");
    let registry = Registry::open(folder.join("registry-1.toml")).unwrap();
    let checker = registry.checker();
    assert_eq!(checker.policies().len(), 3);
    assert!(checker.check("पत्ता.co.in").keys().contains(&"v1:mai:पता.co.in".into()));
    let [zone, workbook, table] = registry.registers() else { panic!("the file has three registers") };
    assert_eq!((&zone.path, &zone.options.column, zone.line), (&folder.join("bharat.zone"), &None, 6));
    assert_eq!(workbook.path, folder.join("lists/reserved.xlsx"));
    assert_eq!(
        (workbook.options.column.clone(), workbook.options.sheet.as_deref()),
        ("Label".parse().ok(), Some("2027"))
    );
    assert_eq!(table.options.column, "2".parse().ok());
    assert!(zone.read(&checker).unwrap_err().to_string().starts_with("line 6: "));
}

#[test]
fn a_mistake_is_reported_with_its_line() {
    let file = "format = 1\nlanguages = [\"hi\", \"marathi.toml\"]\nparents = [\"भारत\"]\n[[register]]\nfile = \"a\"\n";
    assert!(open(file).is_ok() && open(&format!("\u{FEFF}{}", file.replace('\n', "\r\n"))).is_ok());
    for (right, wrong, start) in [
        ("format = 1", "format = 2", "line 1: the file has format 2"),
        ("languages", "language", "line 2: there is no key \"language\""),
        ("\"hi\", \"marathi.toml\"", "", "line 2: the list is empty"),
        ("\"hi\"", "\"mr\"", "line 2: there is no such policy file, and there is no draft for \"mr\""),
        ("\"hi\"", "\"marathi.toml\"", "line 2: an earlier language is also called \"mr\""),
        ("marathi.toml", "missing.toml", "line 2: cannot read the policy file"),
        ("marathi.toml", "broken.toml", "line 2: broken.toml: line 2: there is no key \"tga\""),
        ("[\"भारत\"]", "[]", "line 3: the list is empty"),
        ("भारत", "भारत, co.in", "line 3: \"भारत, co.in\" is not one name"),
        ("भारत", "", "line 3: \"\" is not one name"),
        ("file = \"a\"", "column = 1", "line 4: the key file is missing"),
        ("file = \"a\"", "file = \"a\"\ncolumn = 0", "line 6: a column is a header, or a number from 1"),
        ("file = \"a\"", "file = \"a\"\nsheet = true", "line 6: the value must be text"),
    ] {
        let message = open(&file.replace(right, wrong)).unwrap_err().to_string();
        assert!(message.starts_with(start), "{message}");
    }
}

#[test]
fn a_name_is_judged_by_its_applicants_language_and_must_be_under_a_parent() {
    let marathi = marathi();
    let zone = Checker::of_a_registry([Language::Hindi.policy(), &marathi], ["XN--H2BRJ9C.", "सरकार.भारत"]);
    for (language, name, rule) in [
        (" MR ", "काळ.भारत", None),
        ("marathi", "www.काळ.सरकार.भारत", None),
        ("hi", "काळ.भारत", Some(Rule::Repertoire)),
        ("mai", "नदी.भारत", Some(Rule::UnknownLanguage)),
        ("", "नदी.भारत", Some(Rule::UnknownLanguage)),
        ("hi", "नदी.भरत", Some(Rule::OutsideRegistry)),
        ("hi", "नदी.महाभारत", Some(Rule::OutsideRegistry)),
        ("hi", "नदी", Some(Rule::OutsideRegistry)),
        ("hi", "भारत", Some(Rule::OutsideRegistry)),
        ("hi", "shop.सरकार.भारत", Some(Rule::NothingToCheck)),
    ] {
        let checker = zone.in_language(language);
        assert_eq!(checker.check(name).violations().first().map(|it| it.rule()), rule, "{name} in {language}");
    }
    assert_eq!(zone.check("काळ.भारत").language_tags(), ["mr"]);
}

#[test]
fn any_language_of_the_registry_blocks_and_no_other_does() {
    let marathi = marathi();
    let zone = Checker::of_a_registry([Language::Maithili.policy(), &marathi], ["भारत"]);
    let vetting = vetting("ॲप\nबॅंक.भारत\nउत्तरशाळा.भारत\n", &zone.in_language("mai"));
    let blocked_in = |language, name| {
        let standing = vetting.ask(&zone.in_language(language).check(name));
        assert!(standing.availability.is_some());
        standing.conflicts.first().map(|conflict| conflict.language.clone().unwrap())
    };
    assert_eq!(blocked_in("mr", "ऍप.भारत").as_deref(), Some("mr"));
    assert_eq!(blocked_in("mr", "उतरशाळा.भारत").as_deref(), Some("mr"));
    // Only Hindi pairs these two, and this zone has no Hindi.
    assert_eq!(blocked_in("mai", "बँक.भारत"), None);
}

#[test]
fn a_further_language_joins_the_drafts_and_a_replaced_draft_stands_alone() {
    for (tag, availability, has_exact_keys) in
        [("ne", Availability::VariantOfTaken, true), ("hi-x-ours", Availability::Free, false)]
    {
        let policy = neighbour(tag, "[]");
        let checker = Checker::only(&policy);
        let verdict = checker.check("पता.भारत");
        assert_eq!(vetting("पत्ता.भारत\n", &checker).ask(&verdict).availability, Some(availability), "{tag}");
        assert!(verdict.keys_are_exact() == has_exact_keys && verdict.keys().contains(&"v1:hi:पता.भारत".into()));
    }
}

#[test]
fn a_database_of_keys_and_the_daily_run_give_the_same_answers() {
    let (marathi, konkani) = (marathi(), neighbour("kok", r#"[["ल", "ळ"], ["द्ध", "द्घ"]]"#));
    let ours = neighbour("hi-x-ours", r#"[["द्र", "द्न"]]"#);
    let [hindi, maithili] = [Language::Hindi.policy(), Language::Maithili.policy()];
    let zones =
        [vec![hindi, maithili, &marathi], vec![&marathi, &konkani], vec![&ours, maithili, &konkani], vec![maithili]];
    let words = "पता पत्ता उत्तर उत्तरशाळा शाळा शाला काळ काल बँक ऍप केन्द्र चन्द्र बुद्ध युद्ध हँस किताब सत्ता कमळ कमल नदी";
    let mut labels = Vec::from_iter(words.split(' ').map(String::from));
    for word in words.split(' ') {
        for policy in [hindi, &marathi, &konkani] {
            if let Ok(tree) = policy.parse(word) {
                labels.extend(policy.variants(&tree));
            }
        }
    }

    let g = &mut Gen::from_size_and_seed(1, 35);
    let mut blocked = 0;
    for languages in zones.iter().cycle().take(20) {
        let zone = Checker::of_a_registry(languages.iter().copied(), ["भारत", "सरकार.भारत", "co.in"]);
        let mut database = HashSet::new();
        let mut register = String::from("सरकार.भारत\nक.co.in\n");
        for _day in 0..3 {
            let mut vetting = vetting(&register, &zone);
            let (mut columns, mut accepted) = (Columns::default(), Vec::new());
            columns.has_standing = true;
            let mut report = Report::with_columns(&mut accepted, View::Check, Format::List, columns).unwrap();
            for _ in 0..40 {
                let checker = zone.in_language(g.choose(languages).unwrap().tag());
                let (host, label) = (g.choose(&["", "", "www.", "घर."]).unwrap(), g.choose(&labels).unwrap());
                let name = format!("{host}{label}.{}", g.choose(&["भारत", "भारत", "सरकार.भारत", "co.in"]).unwrap());
                let verdict = checker.check(&name);
                let standing = vetting.vet(&verdict);
                report.add_row(&verdict, &standing, &[]).unwrap();
                let is_stored = verdict.is_valid() && verdict.keys().iter().all(|key| !database.contains(key));
                assert!(verdict.keys_are_exact());
                assert_eq!(standing.is_free(), is_stored, "{name}: {standing:?}");
                if is_stored {
                    database.extend(verdict.keys());
                }
                blocked += usize::from(standing.availability == Some(Availability::VariantOfTaken));
            }
            report.finish().unwrap();
            register += str::from_utf8(&accepted).unwrap();
        }
    }
    assert!(blocked > 100, "{blocked}");
}

#[test]
fn the_variants_to_reserve_are_those_of_every_language() {
    let (marathi, konkani) = (marathi(), neighbour("kok", r#"[["ल", "ळ"]]"#));
    let zone = Checker::of_a_registry([Language::Hindi.policy(), &marathi, &konkani], ["भारत"]).in_language("hi");
    let listed = |limit| {
        let list = zone.check("तल.भारत").variants(limit);
        (Vec::from_iter(list.variants.into_iter().map(|it| it.unicode)), list.truncated)
    };
    assert_eq!(listed(2), (vec!["त्तल.भारत".into(), "तळ.भारत".into()], false));
    assert_eq!(listed(1), (vec!["त्तल.भारत".into()], true));
}
