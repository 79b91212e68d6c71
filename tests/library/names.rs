//! Typed input and whole names.

use bharat_idn::{Checker, Note, Policy, Rule};

use crate::support::policy;

fn languages(input: &str) -> String {
    Checker::new().check(input).languages().map(Policy::tag).collect::<Vec<_>>().join(" ")
}

fn faults(checker: &Checker<'_>, input: &str) -> Vec<String> {
    let verdict = checker.check(input);
    assert_eq!(verdict.is_valid(), verdict.violations().is_empty());
    let violations = verdict.violations().iter();
    violations.map(|found| format!("{} {:?}", found.rule(), found.span().code_points(verdict.text()))).collect()
}

fn notes(input: &str) -> Vec<&'static str> {
    Checker::new().check(input).notes().iter().map(|note| note.name()).collect()
}

#[test]
fn the_cctld_narrows_the_languages() {
    assert_eq!(languages("भारत"), "hi sa mai");
    assert_eq!(languages("123"), "hi sa mai gu pa");
    assert_eq!(languages("भारत."), "hi mai");
    assert_eq!(languages("www.इंडिया.सरकार.भारत"), "hi mai");
    assert_eq!(languages("123.भारत"), "hi mai");
    assert_eq!(languages("गीता.भारतम्"), "sa");
    assert_eq!(languages("ਪੰਜਾਬ.ਭਾਰਤ"), "pa");
    assert_eq!(languages("डॉक्टर.भारत"), "hi");
    assert_eq!(languages("गीता.co.in"), "hi sa mai");
}

#[test]
fn one_language_must_admit_every_label() {
    assert_eq!(languages("डॉक्टर.कतʼ.भारत"), "");
    assert_eq!(languages("गीता.ગીતા.com"), "");
}

#[test]
fn dots_and_a_labels_are_read_and_nothing_else_is_changed() {
    let checker = Checker::new();
    for input in ["सरकार。भारत", "सरकार．भारत", "सरकार｡भारत", "XN--11B7CB3A6A.xn--H2brj9c"]
    {
        let verdict = checker.check(input);
        assert_eq!((verdict.input(), verdict.unicode()), (input, Some("सरकार.भारत")));
        assert_eq!(verdict.ascii().unwrap(), "xn--11b7cb3a6a.xn--h2brj9c");
        assert!(!verdict.was_normalized());
    }
    assert_eq!(checker.check("WWW.भारत.भारत.").ascii().unwrap(), "WWW.xn--h2brj9c.xn--h2brj9c.");
    assert!(!checker.check("भारत\u{200C}").is_valid() && !checker.check(" भारत").is_valid());
}

#[test]
fn input_is_brought_to_nfc_unless_strict() {
    let checker = Checker::new();
    let verdict = checker.check("\u{095B}रा");
    assert_eq!((verdict.unicode(), verdict.was_normalized()), (Some("ज\u{093C}रा"), true));
    assert_eq!(faults(&checker, "\u{095B}ीी"), ["second-matra 3..4"]);
    let strict = Checker::new().strict(true);
    assert_eq!(faults(&strict, "\u{095B}रा"), ["not-nfc 0..4"]);
    assert_eq!(strict.check("\u{095B}रा").suggestions(), ["ज\u{093C}रा"]);
    assert!(strict.check("xn--h2brj9c。com").is_valid());
}

#[test]
fn faults_of_a_whole_name() {
    let checker = Checker::new();
    let cases: &[(&str, &[&str])] = &[
        ("", &["empty-label 0..0"]),
        (".भारत", &["empty-label 0..0"]),
        ("क..भारत", &["empty-label 2..2"]),
        ("क.भारत..", &["empty-label 7..7"]),
        ("example.com", &["nothing-to-check 0..11"]),
        ("www.भारत", &["repertoire 0..3"]),
        ("a_b.क.भारत", &["host-label 1..2"]),
        ("-a.क.भारत", &["host-label 0..1"]),
        ("a-.क.भारत", &["host-label 1..2"]),
        ("a-b.क.भारत", &[]),
        ("ab--c.क.भारत", &["host-label 2..4"]),
        ("क.AB--C", &["host-label 4..6"]),
        ("a--b.abc--d.क.भारत", &[]),
        ("क.123", &["numeric-tld 2..5"]),
        ("क.भारत.1.", &["numeric-tld 7..8"]),
        ("123.क.a1", &[]),
        ("192.0.2.1", &["nothing-to-check 0..9"]),
        ("xn--zz.भारत", &["a-label 0..6"]),
        ("क.कीी.भारत", &["second-matra 4..5"]),
        ("ગુજરાત.भारत", &["cctld 7..11"]),
        ("????.????", &["lost-text 0..9"]),
    ];
    for &(input, expected) in cases {
        assert_eq!(faults(&checker, input), expected, "{input}");
    }
    let sanskrit = Checker::only(policy("sa"));
    assert_eq!(sanskrit.check("गीता.भारत").violations()[0].clause().to_string(), "sa:8");
}

#[test]
fn a_name_is_at_most_253_octets() {
    let checker = Checker::new();
    // The last label is 11 octets, and there are four dots.
    let name = |rest: usize| format!("{0}.{0}.{0}.{1}.भारत", "a".repeat(63), "1".repeat(rest));
    assert_eq!(checker.check(&name(49)).ascii().unwrap().len(), 253);
    assert!(checker.check(&(name(49) + ".")).is_valid());
    assert_eq!(checker.check(&name(50)).violations()[0].rule(), Rule::NameLength);
    assert_eq!(faults(&checker, &format!("{}.क.भारत", "a".repeat(64))), ["label-length 0..64"]);
    let near_the_limit = format!("त.{}", name(41));
    assert_eq!(checker.check(&near_the_limit).variants(10), Default::default());
}

#[test]
fn what_cannot_be_examined_is_refused() {
    let checker = Checker::new();
    let long = "\u{095B}".repeat(2000);
    let verdict = checker.check(&long);
    assert!(verdict.violations()[0].message().contains("4096 bytes") && !verdict.was_normalized());
    assert_eq!(checker.check_bytes(b"\xE0\xA4").violations()[0].rule(), Rule::Encoding);
}

#[test]
fn a_fault_is_given_once_under_the_closest_language() {
    let checker = Checker::new();
    for (input, clause) in
        [("कीी", "hi:2.4"), ("कॄी", "sa:2.4"), ("कʼʼ", "mai:1.6.3"), ("કીી", "gu:1.6.4"), ("ਕੀੀ", "pa:1.6.5")]
    {
        assert!(
            checker.check(input).violations().iter().map(|found| found.clause().to_string()).eq([clause]),
            "{input}"
        );
    }
}

#[test]
fn notes_on_the_suffix() {
    assert_eq!(notes("सरकार.भारत"), [""; 0]);
    assert_eq!(notes("सरकार.com"), ["uncovered-suffix"]);
    assert_eq!(notes("सरकार.भारोत"), ["uncovered-suffix"]);
    assert_eq!(notes("ॲप.भारत"), ["shared-cctld"]);
    assert_eq!(notes("शाळा.भारत"), ["shared-cctld", "other-cctld"]);
    assert_eq!(notes("सरकार.123"), [""; 0]);
    assert_eq!(notes("कीी.भारत"), [""; 0]);
    assert_eq!(notes("क१.भारत"), [""; 0]);
    assert_eq!(notes("ॲप"), [""; 0]);
    assert_eq!(notes("\u{095B}रा"), ["normalized"]);
}

#[test]
fn a_digit_inside_a_word_is_noted_where_it_resembles_a_letter() {
    for (name, resembles) in
        [("સ2કાર", "સરકાર"), ("w2w.ઉ52વાસ2.ભારત", "w2w.ઉપરવાસ2.ભારત"), ("स2कार.भारत", "सरकार.भारत")]
    {
        let found = Checker::new().check(name).notes();
        assert!(matches!(&found[..], [Note::LookAlike { resembles: it, .. }] if it == resembles), "{name}");
        assert!(found[0].name() == "look-alike" && found[0].to_string().ends_with(resembles));
    }
    for name in
        ["સરકાર24", "સરકાર2", "સરકાર2.ભારત", "2જી", "સરકાર24કલાક", "સ-2-કાર", "સ3કાર", "स5कार", "ਸ2ਕਾਰ", "સ2કાીર"]
    {
        assert_eq!(notes(name), [""; 0], "{name}");
    }
}

#[test]
fn a_valid_name_with_s_is_noted_as_shown_in_punycode() {
    assert_eq!(notes("कतʼ"), ["shown-as-punycode"]);
    assert_eq!(notes(&Checker::new().check("कतʼ.भारत").ascii().unwrap()), ["shown-as-punycode"]);
    assert_eq!(notes("कतʼʼ"), [""; 0]);
}

#[test]
fn a_script_that_no_draft_covers_is_named() {
    let checker = Checker::new();
    for (name, script) in [
        ("తెలుగు.భారత్", "Telugu"),
        ("বাংলা", "Bengali"),
        ("सरकार.இந்தியா", "Tamil"),
        ("ᱥᱟᱱᱛᱟᱲᱤ.भारत", "Ol Chiki"),
        ("xn--fpcrj9c3d", "Telugu"),
    ] {
        let verdict = checker.check(name);
        let [violation] = verdict.violations() else { panic!("{verdict}") };
        assert!(violation.message().contains(&format!("{script} script, which no draft here covers")), "{verdict}");
        assert!(verdict.language().is_none() && verdict.suggestions().is_empty());
    }
    assert_eq!(faults(&checker, "www.తెలుగు.भारत"), ["uncovered-script 4..10"]);
    assert_eq!(faults(&checker, "सरকार"), ["repertoire 2..3"]);
    assert_eq!(faults(&Checker::only(policy("hi")), "తెలుగు"), ["repertoire 0..6"]);
}

#[test]
fn an_address_is_rejected_with_its_host_as_the_suggestion() {
    let checker = Checker::new();
    let cases = [
        ("https://सरकार.भारत", Rule::Url),
        ("HTTP://user:pw@सरकार.भारत:8080/पथ?a=b@c#d", Rule::Url),
        ("https://सरकार.भारत?q", Rule::Url),
        ("सरकार.भारत/पथ", Rule::Url),
        ("सरकार.भारत:443", Rule::Url),
        ("https://xn--11b7cb3a6a.xn--h2brj9c/", Rule::Url),
        ("https://सरकाार.भारत/", Rule::Url),
        ("संपर्क@सरकार.भारत", Rule::EmailAddress),
        ("mailto:a.b@सरकार.भारत?subject=x", Rule::EmailAddress),
        ("Desk <desk@सरकार.भारत>", Rule::EmailAddress),
    ];
    for (input, rule) in cases {
        let verdict = checker.check(input);
        assert!(verdict.violations().iter().map(|found| found.rule()).eq([rule]), "{input}");
        assert_eq!(verdict.suggestions(), ["सरकार.भारत"], "{input}");
    }
    assert_eq!(checker.check("https://example.com/").suggestions(), [""; 0]);
}

#[test]
fn a_whole_name_is_repaired_label_by_label() {
    let checker = Checker::new();
    assert_eq!(checker.check("www.अाम.बडे़..भारत").suggestions(), ["www.आम.बड़े.भारत"]);
    assert_eq!(checker.check("ગુજરાત.भारत").suggestions(), ["ગુજરાત.ભારત"]);
    assert_eq!(checker.check("सरकार।भारत").suggestions(), ["सरकार.भारत"]);
    assert_eq!(checker.check("कत’").suggestions(), ["कतʼ"]);
}
