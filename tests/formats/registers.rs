//! Only a register shows that a name is free, and applications are vetted in their order.

use bharat_idn::list::{
    self, Availability::*, Grounds, List, NoRegister, Options, Register, Setting, Standing, Vetting,
};
use bharat_idn::report::{Columns, Format, Report, View};
use bharat_idn::ruleset::Ruleset;
use bharat_idn::{Checker, Language, policy_file};

fn list<'t>(text: &'t str, column: Option<&str>) -> List<'t> {
    let mut options = Options::default();
    options.column = column.map(|it| it.parse().unwrap());
    List::register(text.as_bytes(), &options).unwrap()
}

fn register(text: &str, column: Option<&str>) -> Result<Register<'static>, NoRegister> {
    Register::read("taken", list(text, column), Checker::new())
}

#[test]
fn each_kind_of_register_gives_its_name_with_the_line() {
    let cases = [
        ("# ours\n\nशाळा.भारत\nexample.com\nбарбадос.com\nपत्ता.भारत # since 2019, #1\n", None, 6),
        ("क.in\r\nXN--H2BAQ6F7C.xn--h2brj9c.\r\nख.in", None, 2),
        ("पत्ता\n", None, 1),
        ("#Note:\n#NOTE: sorted\nपत्ता.भारत\n", None, 3),
        ("id,domain\n1,क.भारत.\n2,पत्ता.भारत.", Some("domain"), 3),
        ("$ORIGIN भारत.\n@ SOA a. b. 1 2 3 4 5\nपत्ता [AGE:36] 600 A \\# 4 0A000001\n", None, 3),
        ("# Exported, today\n# by us, for us\nid;domain\n1;पत्ता.भारत", Some("domain"), 4),
        ("# Exported, today\nid,domain,fee\n1,पत्ता.भारत,5\n", Some("2"), 3),
    ];
    for (text, column, line) in cases {
        let checker = Checker::new();
        let mut vetting = Vetting::new("new", vec![register(text, column).unwrap()], checker.clone());
        let standing = vetting.vet(&checker.check("पता.भारत"));
        assert_eq!((standing.availability, standing.conflicts[0].line), (Some(VariantOfTaken), line), "{text}");
        assert!(vetting.vet(&checker.check("नदी.भारत")).is_free(), "{text}");
        assert_eq!(list::Taken::read(list(text, column), checker).grounds(), Grounds::Register, "{text}");
    }
}

#[test]
fn anything_else_is_refused_with_its_line_and_the_cure() {
    let changes = "भारत. 1 IN SOA a. b. 2 2 3 4 5\n".repeat(4);
    let cases = [
        ("", None, 1, "no name"),
        ("# none yet\n", None, 1, "no name"),
        ("[\"क.भारत\"]\n", None, 1, "JSON"),
        ("क.भारत\nhttps://ख.भारत/\n", None, 2, "one name on each line"),
        ("क.भारत\n(1 row)\n", None, 2, "psql -At"),
        ("क.भारत\n...\n", None, 2, "not one name"),
        ("क.भारत\n#N/A\n", None, 2, "error value"),
        ("क.भारत\u{200B}ख.भारत\n", None, 1, "not one name"),
        ("id,domain\n1,क.भारत\n", None, 1, "choose its column"),
        ("क.भारत\nxn--999999999.भारत\n", None, 2, "does not decode"),
        ("क.भारत\nख.भार", None, 2, "cut off"),
        ("क.भारत\nख", None, 2, "cut off"),
        ("id,domain\n1,क.भारत\n2,ख.", Some("domain"), 3, "cut off"),
        ("id,domain\n1,क.भारत\n2,ख.XN--H2B", Some("domain"), 3, "cut off"),
        ("क.भारत\nErr:502\n", None, 2, "error value"),
        ("क.भारत\nख.in", None, 2, "cut off"),
        (&changes, None, 3, "only changes"),
        ("क.भारत. NS a.\n$INCLUDE more\n", None, 2, "$INCLUDE"),
        ("क.भारत. NS a.\nख.भारत. NS ns.exa", None, 2, "cut off"),
        ("क.भारत. NS a.\nभारत. SOA a. b. (\n1 2 3 4 5 )", None, 2, "cut off"),
        ("Forbidden\n", None, 1, "not a list of names"),
        ("1\n2\n१\n12.50\n", None, 1, "no whole name and no valid label"),
        ("id,domain\n1,क.भारत\n2,ख.भारत\n", Some("id"), 1, "not a list of names"),
        ("id,domain\n1,क.भारत\n2,\n", Some("domain"), 3, "no name"),
        ("id,domain\n1,क.भारत ख.भारत\n", Some("domain"), 2, "not one name"),
        ("domain,id,fee\nक.भारत,1", Some("domain"), 2, "cut off"),
    ];
    for (text, column, line, words) in cases {
        let flaw = register(text, column).unwrap_err();
        assert!(flaw.line == line && flaw.cause.contains(words), "{text}: {flaw}");
        assert_eq!(list::Taken::read(list(text, column), Checker::new()).grounds(), Grounds::Search, "{text}");
    }
}

#[test]
fn a_free_row_blocks_later_ones_and_a_refused_row_blocks_nothing() {
    let checker = Checker::new();
    let mut vetting = Vetting::new("new", vec![register("हँस.भारत\n", None).unwrap()], checker.clone());
    let rows = [
        ("हँस.भारत", Some(Taken), 1),
        ("हॅंस.भारत", Some(VariantOfTaken), 1),
        ("काा.भारत", None, 0),
        ("किताब.भारत", Some(Free), 0),
        ("कित्ताब.भारत", Some(VariantOfEarlier), 1),
        ("कित्ताब.भारत", Some(VariantOfEarlier), 1),
        ("www.किताब.xn--h2brj9c", Some(Repeated), 1),
        ("किताब.भारतम्", Some(Free), 0),
        ("किताब.com", Some(Unknown), 0),
        ("कित्ताब.com", Some(Unknown), 0),
    ];
    for (name, availability, conflicts) in rows {
        let standing = vetting.vet(&checker.check(name));
        assert_eq!((standing.availability, standing.conflicts.len()), (availability, conflicts), "{name}");
    }
}

#[test]
fn a_ruleset_vets_too_and_its_keys_are_not_exact() {
    let ruleset = Ruleset::from_xml(&bharat_idn::export::lgr(bharat_idn::Language::Hindi.policy()).unwrap()).unwrap();
    let checker = Checker::from_ruleset(&ruleset);
    let register = Register::read("taken", list("पत्ता.example\n", None), checker.clone()).unwrap();
    let verdict = checker.check("पता.example");
    assert_eq!(Vetting::new("new", vec![register], checker.clone()).vet(&verdict).availability, Some(VariantOfTaken));
    assert!(!verdict.keys_are_exact() && Checker::new().check("पता.भारत").keys_are_exact());
}

#[test]
fn a_kept_cell_stays_text_in_every_format() {
    let checker = Checker::new();
    for (format, expected) in [
        (Format::Csv, "\"'=1<b>"),
        (Format::Html, "=1&lt;b&gt;"),
        (Format::Json, r#""kept":{"no":"=1<b>\u001b"}"#),
        (Format::Text, "no: =1<b><U+001B>"),
    ] {
        let (mut columns, mut out) = (Columns::default(), Vec::new());
        (columns.has_standing, columns.kept) = (true, vec!["no".into()]);
        let mut report = Report::with_columns(&mut out, View::Check, format, columns).unwrap();
        let verdict = checker.check("क.भारत");
        report
            .add_row(&verdict, &Vetting::new("new", Vec::new(), checker.clone()).vet(&verdict), &["=1<b>\u{1B}".into()])
            .unwrap();
        assert_eq!(report.finish().unwrap().by_availability()[&Free], 1);
        let out = String::from_utf8(out).unwrap();
        assert!(out.contains(expected) && out.contains("free"), "{out}");
    }
}

const ZONE: &str = "भारत.\t60\tIN\tSOA\ta. b. 1 2 3 4 5\nपत्ता.भारत.\t60\tIN\tNS\ta.\n";

fn standing(files: &[&str], column: Option<&str>, checker: &Checker<'static>, name: &str) -> Standing {
    let registers = files.iter().map(|text| Register::read("taken", list(text, column), checker.clone()).unwrap());
    Vetting::new("new", registers.collect(), checker.clone()).ask(&checker.check(name))
}

fn availability(files: &[&str], column: Option<&str>, name: &str) -> list::Availability {
    standing(files, column, &Checker::new(), name).availability.unwrap()
}

#[test]
fn a_name_is_free_only_under_a_top_level_that_a_register_covers() {
    let catalog = "$ORIGIN list.in.\n@ SOA a. b. 1 2 3 4 5\n1.zones PTR क.भारत.\n";
    let cases: [(&[&str], &str, _); 17] = [
        (&[ZONE], "नदी.भारत", Free),
        (&[ZONE], "नदी", Free),
        (&[ZONE], "नदी.भरत", Unknown),
        (&[ZONE], "નદી.ભારત", Unknown),
        (&["co.in. SOA a. b. 1 2 3 4 5\nक.co.in. NS a.\n"], "नदी.co.in", Free),
        (&["co.in. SOA a. b. 1 2 3 4 5\nक.co.in. NS a.\n"], "नदी.in", Unknown),
        (&[". SOA a. b. 1 2 3 4 5\nभारत. NS a.\n"], "नदी.भारत", Unknown),
        (&["क.भारत\n"], "નદી.ભારત", Free),
        (&["क.भारत\n"], "नदी.com", Unknown),
        (&["example.in\nMyShop\n"], "नदी.in", Free),
        (&["example.in\n"], "नदी.भारत", Unknown),
        (&["क\n"], "नदी.com", Free),
        (&["@ SOA a. b. 1 2 3 4 5\nक NS a.\n"], "नदी.com", Free),
        (&["क\n", ZONE], "नदी.भारत", Free),
        (&["क\n", ZONE], "નદી.ભારત", Unknown),
        (&[catalog], "नदी.भारत", Free),
        (&[catalog], "नदी.in", Unknown),
    ];
    for (files, name, expected) in cases {
        assert_eq!(availability(files, None, name), expected, "{name} in {files:?}");
    }
    let doubt = standing(&[ZONE], None, &Checker::new(), "नदी.भरत").doubt.unwrap();
    assert_eq!(doubt, "no register covers the names under .भरत: taken covers .भारत (line 1)");
    let search = list::Taken::read(list(ZONE, None), Checker::new());
    assert_eq!(["नदी.भारत", "नदी.भरत"].map(|it| search.ask(it).unwrap().grounds), [Grounds::Register, Grounds::Search]);
}

#[test]
fn a_name_in_another_column_is_a_doubt_but_a_bare_word_beside_a_whole_name_is_not() {
    let table = "domain,town\nसरकार.भारत,दिल्ली\nपत्ता.भारत,पटना\n";
    assert_eq!(availability(&[table], Some("domain"), "दिल्ली.भारत"), Free);
    let doubt = standing(&[table], Some("town"), &Checker::new(), "पता.भारत").doubt.unwrap();
    assert!(doubt.starts_with("taken, line 3: the line has पत्ता.भारत"), "{doubt}");
}

#[test]
fn a_chosen_column_applies_only_to_a_table() {
    for column in ["1", "2", "domain", "NS"] {
        for file in [ZONE, "पत्ता.भारत # ours, since 2019\nक.भारत\n"] {
            assert_eq!(availability(&[file], Some(column), "पता.भारत"), VariantOfTaken, "{column}: {file}");
        }
    }
    let records = "domain\tttl\ttype\tdata\nपत्ता.भारत\t60\tNS\ta.example\n";
    assert_eq!(availability(&[records], Some("domain"), "पता.भारत"), VariantOfTaken);
    assert_eq!(availability(&["डोमेन\nक\n"], Some("डोमेन"), "डोमेन.भारत"), Unknown);
}

#[test]
fn a_flaw_says_which_setting_would_mend_it() {
    let file = "domain_name\nपत्ता.भारत\n";
    let flaw = register(file, None).unwrap_err();
    assert!(flaw.setting == Some(Setting::Column) && !flaw.cause.contains("--"), "{flaw}");
    for column in ["domain_name", "1"] {
        assert_eq!(availability(&[file], Some(column), "पता.भारत"), VariantOfTaken);
    }
}

#[test]
fn neither_the_language_nor_strictness_narrows_what_blocks() {
    let maithili = Checker::only(bharat_idn::Language::Maithili.policy());
    assert_eq!(standing(&["बॅंक.भारत\n"], None, &maithili, "बँक.भारत").availability, Some(VariantOfTaken));
    let strict = Checker::new().strict(true);
    assert_eq!(standing(&["\u{095B}रा.भारत\n"], None, &strict, "ज\u{093C}रा.भारत").availability, Some(Taken));
}

#[test]
fn a_parent_is_named_or_else_inferred_with_a_note() {
    let named = Checker::new().with_parent("कंपनी.भारत");
    let (alone, with_a_child) = ("कंपनी.भारत\n", "कंपनी.भारत\nघर.कंपनी.भारत\n");
    assert_eq!(availability(&[alone], None, "नदी.कंपनी.भारत"), Taken);
    let free = standing(&[alone], None, &named, "नदी.कंपनी.भारत");
    assert_eq!((free.availability, free.under), (Some(Free), None));
    let inferred = standing(&[with_a_child], None, &Checker::new(), "नदी.कंपनी.भारत");
    assert_eq!((inferred.availability, inferred.under.as_deref()), (Some(Free), Some("कंपनी.भारत")));
    let zone = "$ORIGIN कंपनी.भारत.\nns.shop A 192.0.2.1\n";
    assert_eq!(standing(&[zone], None, &named, "shop.कंपनी.भारत").availability, Some(Taken));
    let only_the_top = Checker::new().with_parent("भारत");
    assert_eq!(standing(&[with_a_child], None, &only_the_top, "नदी.कंपनी.भारत").availability, Some(Taken));
}

#[test]
fn a_register_invents_no_name() {
    let catalog = "$ORIGIN list.example.\n@ SOA a. b. 1 2 3 4 5\n1.zones PTR क.भारत.\ncoo.1.zones PTR पत्ता.भारत.\n";
    for file in ["पत्ता.भारत.com\nक.भारत\n", "पत्ता.भारत.com. NS a.\nक.भारत. NS a.\n", catalog]
    {
        assert_eq!(availability(&[file], None, "पत्ता.भारत"), Unknown, "{file}");
    }
}

#[test]
fn ordinary_files_are_registers() {
    let wire = "\x0dxn--h2baq6f7c\x0bxn--h2brj9c\0";
    let hexadecimal = String::from_iter(wire.bytes().map(|byte| format!("{byte:02x}")));
    let cases = [
        ("# Held back\nक,RESERVED\n\n# States, districts and towns\nपत्ता,BLOCKED\n", Some("1")),
        ("1;क.भारत;a\n# one, two\n# three, four\n2;पत्ता.भारत;b\n", Some("2")),
        ("#2027 reserved\nपत्ता.भारत #12\n", None),
        ("$ORIGIN भारत.\nक A 192.0.2.1\n\tAPL 1:192.0.2.0/24\nपत्ता OPENPGPKEY AA==\n", None),
        ("$ORIGIN list.example.\n1.zones TYPE12 पत्ता.भारत.\n", None),
        (&format!("$ORIGIN list.example.\n1.zones TYPE12 \\# 27 {hexadecimal}\n"), None),
    ];
    for (file, column) in cases {
        assert_eq!(availability(&[file], column, "पता.भारत"), VariantOfTaken, "{file}");
    }
    assert_eq!(register("क.भारत. NS a.\n1.zones.list. TYPE12 \\# 2 0d78\n", None).unwrap_err().line, 2);
}

#[test]
fn a_line_without_an_end_is_not_read_for_ever() {
    let endless = || List::lines(std::io::repeat(b'a')).unwrap();
    assert!(Register::read("taken", endless(), Checker::new()).unwrap_err().cause.contains("bytes"));
    let mut list = endless();
    assert_eq!(list.next_entry().unwrap().unwrap().name(), None);
    assert!(matches!(list.next_entry(), Err(list::ListError::EndlessLine { line: 1, .. })));
}

#[test]
fn a_label_under_many_parents_gives_some_of_its_conflicts_and_the_right_availability() {
    let variants = String::from_iter((0..300).map(|parent| format!("पत्ता.p{parent}.com\n")));
    let file = format!("पता.in\n{variants}");
    for name in ["पता", "पत्ता"] {
        let found = standing(&[&file], None, &Checker::new(), name);
        assert!(found.availability == Some(Taken) && found.has_more_conflicts && found.conflicts.len() < 200);
    }
    assert_eq!(availability(&[&variants], None, "पता"), VariantOfTaken);
}

#[test]
fn a_comparison_reads_the_names_that_a_register_has() {
    let affected = |text: &str, column| {
        let [hindi, maithili] = ["hi", "mai"].map(|tag| tag.parse::<Language>().unwrap().policy());
        let mut affected = list::Affected::new(hindi.into(), maithili.into());
        let is_a_register = affected.read(&mut list(text, column)).is_ok();
        (affected.changes().len(), is_a_register)
    };
    // Only Hindi has U+0945.
    for file in ["बॅंक.भारत\n", "*.बॅंक.भारत\n", "बॅं\u{200D}क.भारत\n", "ॐ.बॅंक.भारत\n"]
    {
        assert_eq!(affected(file, None), (1, true), "{file}");
    }
    assert_eq!(affected("holder,domain\nराम,बॅंक.भारत\n", Some("holder")), (0, false));
    assert_eq!(affected("holder,domain\nराम,नदी.भारत\n", Some("domain")), (0, true));
    assert_eq!(affected("Forbidden\n", None), (0, false));
}

#[test]
fn a_comparison_is_in_doubt_if_another_column_could_add_a_collision() {
    // This file drops Hindi's variants त and त्त.
    let ours = policy_file::read(include_bytes!("../../examples/manual/policies.in/ours.toml")).unwrap();
    let affected = |rows: &str| {
        let mut affected = list::Affected::new(Language::Hindi.policy().into(), (&ours).into());
        let refusal = affected.read(&mut list(&format!("domain,alias\n{rows}"), Some("domain"))).err();
        (affected.changes().len(), refusal.map(|it| it.line))
    };
    assert_eq!(affected("नदी.com,\nपता.com,पत्ता.com\n"), (0, Some(3)));
    assert_eq!(affected("पता.com,पत्ता.com\nपत्ता.com,पता.com\n"), (1, None));
    assert_eq!(affected("पता.com,नदी.com\n"), (0, None));
}
