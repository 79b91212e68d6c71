//! A policy as a TOML file.

use bharat_idn::ruleset::Ruleset;
use bharat_idn::{Basis, Class, Language, Policy, Reading, export, policy_file};

const VERSION_1: &str = include_str!("../cases/policy-1.toml");

fn hindi() -> String {
    policy_file::write(Language::Hindi.policy())
}

fn edited(from: &str, to: &str) -> String {
    assert!(hindi().contains(from), "{from}");
    hindi().replacen(from, to, 1)
}

fn clause(policy: &Policy, label: &str) -> String {
    policy.parse(label).unwrap_err().violations()[0].clause().to_string()
}

#[test]
fn a_draft_that_is_read_back_is_the_draft_under_each_reading() {
    for language in Language::ALL {
        let own = language.policy();
        for policy in own.contested_readings().iter().map(|&it| own.with_other_readings(&[it])).chain([own]) {
            let read = policy_file::read(policy_file::write(policy)).unwrap();
            assert!(read.is_draft() && read.other_readings() == policy.other_readings(), "{language}");
            assert_eq!(export::text(&read), export::text(policy));
        }
    }
    let utf16 = format!("\u{FEFF}{}", hindi().replace('\n', "\r\n"));
    assert!(policy_file::read(Vec::from_iter(utf16.encode_utf16().flat_map(u16::to_le_bytes))).unwrap().is_draft());
}

#[test]
fn version_1_opens_whole_and_can_be_written_again() {
    let first = policy_file::read(VERSION_1).unwrap();
    for policy in [&first, &policy_file::read(policy_file::write(&first)).unwrap()] {
        assert_eq!((policy.tag(), policy.name(), policy.cctld()), ("pa-x-ours", "Our Punjabi", Some("ਭਾਰਤ")));
        assert_eq!(policy.edition(), Some("Registry handbook, first edition"));
        assert_eq!((policy.other_readings(), policy.term(Class::Halant)), (&[Reading::PaTippiOneWay][..], "virama"));
        assert!(policy.is_valid("ਕ੍ਰ੍ਯ") && policy.are_variants("ਘਮ", "ਪਸ") && !policy.is_valid("ਕੀੰ"));
        let cited = ["ਲ", "ਕਿਂ", "ਕ੍ਹ", "ਘਘਘਘ", "ਕਾਂਃ", "ਕ-"].map(|label| clause(policy, label));
        assert_eq!(
            cited,
            ["pa-x-ours:5", "pa-x-ours:2.1", "pa-x-ours:2.2", "pa:2.6", "pa-x-ours:1.6.7", "pa-x-ours:1.7"]
        );

        let ruleset = Ruleset::from_xml(&export::lgr(policy).unwrap()).unwrap();
        let meta = ruleset.meta();
        assert_eq!((meta.version.as_deref(), meta.validity_start.as_deref()), (Some("1.2"), Some("2027-04-01")));
        assert!(meta.description.as_ref().unwrap().contains("Example Registry\nContact: idn@registry.example"));
    }
}

#[test]
fn no_change_passes_for_the_governments() {
    for (from, to) in [
        ("consonant = [", "consonant = [\"ळ\","),
        ("\"U+0932\",", ""),
        ("cluster_limit = 4", "cluster_limit = 5"),
        ("[[rule]]\nclause = \"2.1\"\nname = \"leading-mark\"", ""),
        ("clause = \"2.7\"", "clause = \"2.9\""),
        ("cctld = \"भारत\"", ""),
        ("amends = \"hi\"", "edition = \"Gazette\""),
    ] {
        let text = edited(from, to).replace("[\"U+0936 U+094D U+0932\"", if to.is_empty() { "# " } else { "[\"श्ल\"" });
        let policy = policy_file::read(text).unwrap();
        assert_eq!(
            (policy.is_draft(), policy.tag(), policy.name()),
            (false, "hi-x-amended", "Hindi (amended)"),
            "{to}"
        );
    }
    let fewer_nuktas = policy_file::read(edited("\"U+092B\",", "")).unwrap();
    assert_eq!([clause(&fewer_nuktas, "फ़"), clause(&fewer_nuktas, "काा")], ["hi-x-amended:2.7", "hi:2.4"]);

    let own = policy_file::read(edited("amends = \"hi\"", "").replace("tag = \"hi\"", "tag = \"xx\"")).unwrap();
    assert_eq!((own.name(), own.parse("काा").unwrap_err().violations()[0].basis()), ("Hindi (amended)", Basis::Table));
}

#[test]
fn a_limit_of_ones_own_settles_the_reading_of_it() {
    let six = policy_file::read(edited("cluster_limit = 4", "cluster_limit = 6")).unwrap();
    assert!(six.with_other_readings(&[Reading::HiFiveConsonants]).is_valid("क्ख्ग्घ्च्छ"));
    let limited =
        policy_file::read(hindi() + "[[rule]]\nclause = \"2.9\"\nname = \"variant-limit\"\nlimit = 4").unwrap();
    assert!(limited.with_other_readings(&[Reading::SiblingLimits]).is_valid("तततत"));
}

#[test]
fn a_mistake_gets_its_line_and_its_cause() {
    let rule = |keys: &str| format!("[[rule]]\nclause = \"2.9\"\n{keys} # here\n[[rule]]");
    let registry = |date: &str| {
        format!("[registry]\nname = 'R'\ncontact = 'C'\nversion = 1\neffective_date = {date} # here\n[[rule]]")
    };
    for (from, to, words) in [
        ("format = 1", "format = 2 # here\nnovelty = 1", "reads format 1"),
        ("cluster_limit = 4", "cluster_limt = 4 # here", "nearest are cluster_limit"),
        ("cluster_limit = 4", "cluster_limit = 400 # here", "from 1 to 8"),
        ("cluster_limit = 4", "cluster_limit = \"4\" # here", "invalid type"),
        ("name = \"Hindi\"", "name = \"Hindi\\u001B[2J\" # here", "invisible"),
        ("name = \"Hindi\"", "name = Hindi # here", "quot"),
        ("tag = \"hi\"", "tag = \"h i\" # here", "language tag"),
        ("amends = \"hi\"", "amends = \"mr\" # here", "mr"),
        ("other_readings = []", "other_readings = [\"pa-tippi-one-way\"] # here", "does not rest"),
        ("cctld = \"भारत\"", "cctld = \"शाळा\" # here", "own ccTLD"),
        ("vowel = [", "vowels = [ # here", "nearest are vowel"),
        ("vowel = [", "vowel = [\"क\", # here", "two classes"),
        ("vowel = [", "vowel = [\"ॠॡ\", # here", "not one character"),
        ("vowel = [", "vowel = [\"U+0944\", # here", "IDNA"),
        ("vowel = [", "vowel = [\"U+0100..U+10FFFF\", # here", "range"),
        ("variants = [", "variants = [[\"ळ\", \"ल\"], # here", "outside the repertoire"),
        ("[[rule]]", &rule("name = \"nukta-bases\""), "nearest are nukta-base"),
        ("[[rule]]", &rule("name = \"url\""), "no rule"),
        ("[[rule]]", &rule("name = \"variant-limit\""), "needs the key limit"),
        ("[[rule]]", &rule("name = \"variant-limit\"\nlimit = 3000"), "from 1 to 12"),
        ("[[rule]]", &rule("name = \"variant-limit\"\nlimit = 3\nletters = []"), "takes no key letters"),
        ("[[rule]]", &rule("name = \"addak-position\""), "addak class"),
        ("[[rule]]", &registry("\"1 April\""), "must be a day"),
        ("[[rule]]", &registry("\"2027-02-30\""), "must be a day"),
    ] {
        let text = edited(from, to);
        let error = policy_file::read(&text).unwrap_err();
        let line = text.lines().position(|line| line.contains("# here")).unwrap() + 1;
        assert!(error.line() == line && error.to_string().contains(words), "{to}: {error}");
        assert!(!error.to_string().contains(char::is_control), "{error}");
    }
}

const MARATHI: &str = include_str!("../../examples/manual/registry.in/marathi.toml");

fn with_a_nukta(file: &str) -> String {
    file.replace("halant = [", "nukta = [\"U+093C\"]\nhalant = [")
}

fn with_rows(rows: &str) -> Result<bharat_idn::Policy, policy_file::PolicyFileError> {
    policy_file::read(with_a_nukta(MARATHI).replace(r#"[["त", "त्त"], ["ऍ", "ॲ"]]"#, rows))
}

#[test]
fn the_eyelash_ra_stands_only_in_its_spellings() {
    use bharat_idn::{Prefix, Rule, explain, generate};

    let marathi = policy_file::read(MARATHI).unwrap();
    for word in ["दुसऱ्या", "तऱ्हा", "वाऱ्याच्या"] {
        assert!(marathi.is_valid(word), "{word}");
    }
    for (label, at) in [("ऱा", 0), ("दुसऱ", 3), ("तऱ्का", 1), ("ऱ्यऱ", 3)] {
        let rejection = marathi.parse(label).unwrap_err();
        let [violation] = rejection.violations() else { panic!("{rejection}") };
        assert_eq!(violation.to_string(), "mr:2.1: U+0931 DEVANAGARI LETTER RRA can stand only in ऱ्य or ऱ्ह");
        assert_eq!((violation.rule(), violation.span().code_points(label)), (Rule::OnlyIn, at..at + 1));
    }
    assert_eq!(
        ["दुसऱ", "दुसऱ्", "दुसऱा"].map(|it| marathi.prefix(it)),
        [Prefix::Unfinished, Prefix::Unfinished, Prefix::Dead]
    );
    assert_eq!(String::from_iter(marathi.next_characters("तऱ्")), "यह");
    assert_eq!(explain::under(&marathi, "only-in").unwrap()[0].summary, "ऱ can stand only as a part of ऱ्य or ऱ्ह.");
    assert!(generate::breakable_rules(&marathi).contains(&Rule::OnlyIn));
    let vectors = marathi.vectors();
    for (label, is_valid) in [("ऱ्य", true), ("ऱ्ह", true), ("ऱ्क", false), ("ऱ्यऱ", false)] {
        assert!(vectors.iter().any(|it| it.label == label && it.valid == is_valid), "{label}");
    }
    assert_eq!(policy_file::read(policy_file::write(&marathi)).unwrap().rules(), marathi.rules());
    for (right, wrong, words) in [
        ("\"ऱ्ह\"", "\"र्ह\"", "which has none of its letters"),
        ("[\"ऱ\"]", "[\"ऱ\", \"ळ\"]", "none of its spellings has that letter"),
        ("\"ऱ्ह\"", "\"ऱ्ऴ\"", "U+0934"),
    ] {
        assert!(policy_file::read(MARATHI.replace(right, wrong)).unwrap_err().to_string().contains(words), "{wrong}");
    }
}

#[test]
fn a_letter_with_a_nukta_can_be_a_variant_of_the_bare_one() {
    for row in ["[[\"ज\u{093C}\", \"ज\"]]", "[[\"\u{095B}\", \"ज\"]]"] {
        let policy = with_rows(row).unwrap();
        let variants = |label| Vec::from_iter(policy.variants(&policy.parse(label).unwrap()));
        assert_eq!([variants("जरा"), variants("ज\u{093C}रा")], [["ज\u{093C}रा"], ["जरा"]]);
    }
}

#[test]
fn rows_that_overlap_are_named_with_an_example_and_the_cure() {
    for (rows, parts) in [
        (
            r#"[["व", "ब"], ["द्व", "द्ब"]]"#,
            ["[व, ब] and [द्व, द्ब]", "द्व has व inside it", "Take out the row [द्व, द्ब], because"],
        ),
        (r#"[["व", "ब"], ["व", "प"]]"#, ["[व, प] and [व, ब]", "both have व", "make one row"]),
        (r#"[["व", "ब", "व"]]"#, ["[व, ब, व]", "has व twice", "take one out"]),
        (r#"[["कख", "न", "म"], ["खग", "त"]]"#, ["[खग, त] and [कख, न, म]", "in कखग", "Take कख out"]),
    ] {
        let message = with_rows(rows).unwrap_err().to_string();
        assert!(message.starts_with("line 8: ") && parts.iter().all(|part| message.contains(part)), "{message}");
    }
}

#[test]
fn a_nukta_base_that_unicode_joins_with_its_nukta_gets_a_warning() {
    let rule = "[[rule]]\nclause = \"2.2\"\nname = \"nukta-base\"\nletters = [\"र\", \"न\", \"ज\"]\n";
    let policy = policy_file::read(with_a_nukta(MARATHI) + rule).unwrap();
    // The file lists ऱ, and does not list ऩ.
    let [warning] = &policy.warnings()[..] else { panic!("{:?}", policy.warnings()) };
    assert!(warning.contains("list \"\u{0929}\" as a consonant"), "{warning}");
    assert!(policy.parse("\u{0929}").unwrap_err().to_string().contains("must list it as a consonant"));
}

#[test]
fn a_contact_may_have_several_lines() {
    let registry = "[registry]\nname = \"R\"\nversion = 3\neffective_date = 2027-04-01\n\
                    contact = \"\"\"\r\n  The desk\r\n  desk@example.in\r\n\"\"\"\n";
    let policy = policy_file::read(format!("{MARATHI}{registry}")).unwrap();
    for policy in [&policy, &policy_file::read(policy_file::write(&policy)).unwrap()] {
        let xml = bharat_idn::export::lgr(policy).unwrap();
        assert!(xml.contains("Contact: The desk\ndesk@example.in\nVersion: 3") && !xml.contains("<date>"), "{xml}");
    }
}

#[test]
fn every_sentence_about_a_table_has_its_own_words_and_no_draft() {
    let terms = "[terms]\nhalant = \"virama\"\nmatra = \"vowel sign\"\nvowel = \"independent vowel\"\n";
    let rules = "[[rule]]\nclause = \"2.2\"\nname = \"identical-consonants\"\nlimit = 2\n";
    let policy = policy_file::read(format!("{MARATHI}{rules}{terms}")).unwrap();
    let message = |label| policy.parse(label).unwrap_err().violations()[0].message();
    assert_eq!(message("क्"), "a virama can stand only between two consonants, and cannot end a syllable");
    assert!(message("काा").contains("is a second vowel sign"), "{}", message("काा"));

    let mut sentences = Vec::new();
    for vector in policy.vectors() {
        sentences.extend(policy.parse(&vector.label).err().map(|rejection| rejection.to_string()));
        sentences.push(vector.tests);
    }
    for explanation in bharat_idn::explain::under(&policy, "mr").unwrap() {
        assert!(explanation.generated.iter().all(|pair| !pair.rejected.is_empty()));
        sentences.extend([explanation.summary, explanation.title.into()]);
    }
    sentences.push(bharat_idn::Checker::only(&policy).check("पता.ભારત").to_string());
    for sentence in &sentences {
        let wrong = ["halant", "Halant", "matra", "draft", "a independent", "independent vowel sign"];
        assert!(!wrong.iter().any(|word| sentence.contains(word)), "{sentence}");
    }
}

#[test]
fn a_joiner_or_a_halant_of_another_script_is_never_suggested_away() {
    let file = "format = 1\ntag = \"ml\"\nname = \"Malayalam\"\ncluster_limit = 3\nfinal_halant = true\n[classes]\n\
                consonant = [\"ക..ന\", \"വ\"]\nvowel = [\"അ\"]\nhalant = [\"U+0D4D\"]\n\
                [[rule]]\nclause = \"2.1\"\nname = \"after-final-halant\"\n";
    let policy = policy_file::read(file).unwrap();
    let checker = bharat_idn::Checker::only(&policy);
    for typed in ["അവന്\u{200D}", "അവന്\u{200D}.com", "www.അവന്\u{200D}", "അ്വന"] {
        assert_eq!(checker.check(typed).suggestions(), [""; 0], "{typed}");
        assert_eq!(policy.suggestions(typed), [""; 0], "{typed}");
    }
    assert_eq!(checker.check("അവന് ").suggestions(), ["അവന്"]);
}
