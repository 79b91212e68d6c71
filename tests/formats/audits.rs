//! Copies of a draft, laid beside the code. The copies are our own text.

use bharat_idn::audit::{Audit, CopyError, DraftPart, FindingKind, FindingKind::*};
use bharat_idn::report::{self, Format};
use bharat_idn::{Checker, Language, Policy, explain, policy_file};
use serde_json::{Value, json};

const SAMPLE: &str = include_str!("../../examples/manual/audit.in/sample.txt");

fn sound() -> String {
    SAMPLE.replace("0A3S", "0A38")
}

fn audit(language: Language, copy: &str) -> Audit {
    Audit::of_a_copy(language, copy.as_bytes()).unwrap()
}

fn written(audit: &Audit<impl AsRef<Policy>>, format: Format) -> String {
    let mut out = Vec::new();
    report::audit(&mut out, audit, format).unwrap();
    String::from_utf8(out).unwrap()
}

fn objects(audit: &Audit) -> Vec<Value> {
    written(audit, Format::Json).lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// Each finding as `kind clause`, but for the explained ones. Our sentences are not the draft's, so all are reworded.
fn findings<L>(audit: &Audit<L>) -> Vec<String> {
    let unexplained = audit.findings().filter(|(_, finding)| !matches!(finding.kind, Explained | Reworded));
    let clause = |part: &DraftPart| part.clause.as_ref().map_or("cover".into(), ToString::to_string);
    unexplained.map(|(part, finding)| format!("{} {}", finding.kind, clause(part))).collect()
}

#[test]
fn every_line_is_in_one_part_and_every_entry_stands_once() {
    let contents = "1. AUGMENTED BNF 4\n1.1 Declarations 4\n2. RESTRICTION RULES 10\n";
    for copy in [sound(), format!("{contents}{}", sound()), format!("{}{contents}", sound())] {
        let audit = audit(Language::Punjabi, &copy);
        assert_eq!(findings(&audit), [""; 0]);
        assert!(audit.parts.iter().flat_map(|part| part.lines.clone().unwrap()).eq(1..=copy.lines().count()));
        assert_eq!(String::from_iter(audit.parts.iter().map(|part| part.text.clone() + "\n")), copy);
        assert_eq!(audit.parts.iter().flat_map(|part| &part.entries).count(), explain::explain("pa").unwrap().len());
    }
}

#[test]
fn a_damaged_code_point_is_shown_beside_ours_and_is_no_disagreement() {
    let audit = audit(Language::Punjabi, SAMPLE);
    let rule = objects(&audit).into_iter().find(|it| it["clause"] == "pa:2.3").unwrap();
    assert_eq!((&rule["lines"], &rule["findings"][0]["kind"]), (&json!([42, 44]), &json!("unreadable")));
    let message = rule["findings"][0]["message"].as_str().unwrap();
    assert!(message.contains("0A3S") && message.contains("U+0A38") && !Unreadable.is_a_disagreement(), "{message}");
}

#[test]
fn one_change_is_found_in_its_place() {
    let cases: &[(&str, &str, &[&str])] = &[
        ("0A5C  GURMUKHI LETTER RRA\n", "", &["differs pa:5"]),
        ("0A5C  ", "0A36  GURMUKHI LETTER SHA\n0A5C  ", &["differs pa:5"]),
        ("0A5C  ", "200D  ZERO WIDTH JOINER\n0A5C  ", &["differs pa:5"]),
        ("0A5C  ", "0A5B  ", &["differs pa:5", "differs pa:5"]),
        ("0A5C  ", "0A39  ", &["unreadable pa:5"]),
        ("0A5C  ", "0a75 yakash\n0A5C  ", &["differs pa:5"]),
        ("0A5C  ", "Also U+A8F2, and 2019 RIGHT SINGLE QUOTATION MARK\n0A5C  ", &["differs pa:5"]),
        ("0A5C  ", "0A32-0A35\n0A5C  ", &["differs pa:5"]),
        ("0A5C  ", "0A15..0A28, as printed in 2014\n0A5C  ", &[]),
        ("-> V [D|X]", "-> V (D|X)", &["differs pa:1.6"]),
        ("-> V [D|X]", "-> V [D X]", &["differs pa:1.6"]),
        ("-> V [D|X]", "-> V [D[X]", &["unreadable pa:1.6"]),
        ("*([dash]", "([dash]", &["differs pa:1.6"]),
        ("therefore V[D|X]", "therefore V\n[D |\nX]", &[]),
        ("In canonical", "C[M|D|X|H]\nIn canonical", &["differs pa:1.4"]),
        ("Additional Note", "7) No name is long.\nAdditional Note", &["no-entry pa:2.7"]),
        ("6. Variants", "5.a No name is long.\n6. Variants", &["no-entry pa:2.5.a"]),
        ("1.3  2014", "1.10  2027\n1.3  2014", &["differs cover"]),
        ("1.3  2014", "1.2  2013", &["differs cover"]),
        ("1.3  2014", "1.3\n21/11/2014\n1.8\n2", &[]),
        ("RECORD OF CHANGES", "", &["unreadable cover"]),
        ("ਭਾਰਤ", "ਪੰਜਾਬ", &["differs pa:8"]),
        ("0A5C  ", "0ASC  ", &["unreadable pa:5"]),
        ("0A5C  ", "0A5C\n\n", &[]),
        ("Nukta (N)", "Nukta (M)", &["differs pa:5"]),
        ("It is empty.", "0A24 0A24+0A4D+0A24", &["differs pa:6"]),
        ("(0A17)", "(0A15)", &["differs pa:2.3", "differs pa:2.3"]),
        ("(0A41) ", "", &["differs pa:2.1"]),
        ("than three", "than four", &["differs pa:2.6"]),
        ("up to 2", "up to 3", &["differs pa:1.4"]),
        ("-> (C[N]H)", "-> *2(C[N]H)", &["differs pa:1.6"]),
        ("-> V [D|X]", "-> V [D|B|X]", &["differs pa:1.6"]),
        ("-> V [D|X]", "-> V [DIX]", &["unreadable pa:1.6"]),
        ("5. No name has a hyphen beside a hyphen.\n", "", &["not-found pa:2.5"]),
        ("Additional Note", "7. No name is long.\nAdditional Note", &["no-entry pa:2.7"]),
        ("7. EXPERTS\n", "", &["not-found pa:7"]),
        ("8. PROPOSED", "8. RESERVED NAMES\n9. PROPOSED", &["no-entry pa:8", "differs pa:8"]),
        ("2. RESTRICTION", "1.7 Joiners\n2. RESTRICTION", &["no-entry pa:1.7"]),
    ];
    for &(old, new, expected) in cases {
        assert_eq!(findings(&audit(Language::Punjabi, &sound().replacen(old, new, 1))), expected, "{new}");
    }
}

#[test]
fn a_row_of_variants_is_compared_as_far_as_it_can_be_read() {
    let cases: [(&str, FindingKind); 8] = [
        ("0915+093C 0958", Explained),
        ("0915+093C 0959", Differs),
        ("0936+094D+091A 0936+094D+0930+094D+091 A", Unreadable),
        ("0936+094D+091A 0936+094D+0930+094D+091 B", Differs),
        ("0936+094D-0935 0936+094D-0930-094D0935", Unreadable),
        ("0926+ O94D+0917 0926+094D+0930 0926+094D+092S", Unreadable),
        ("0926+ O94D+0917 0926+094D+0930", Differs),
        ("0926+094D+0917 0926+094D+0930", Differs),
    ];
    let on_its_line = |row: &str| {
        let audit = audit(Language::Hindi, &format!("6. VARIANT TABLE FOR HINDI\n{row}"));
        Vec::from_iter(audit.findings().filter(|(_, it)| it.line == Some(2)).map(|(_, it)| it.kind))
    };
    for (row, kind) in cases {
        assert_eq!(on_its_line(row), [kind], "{row}");
    }
    assert_eq!(on_its_line("त 0924\tत्त 0924+094D+0924"), []);
}

#[test]
fn layout_and_encoding_make_no_difference() {
    let outline = |copy: &[u8]| {
        let parts = Audit::of_a_copy(Language::Punjabi, copy).unwrap().parts.into_iter();
        Vec::from_iter(parts.map(|part| (part.clause, part.lines, part.findings)))
    };
    let utf16 = |order: fn(u16) -> [u8; 2], mark: &str| {
        Vec::from_iter(format!("{mark}{SAMPLE}").encode_utf16().flat_map(order))
    };
    let lines =
        |start: &str, end: &str| String::from_iter(SAMPLE.lines().flat_map(|line| [start, line, end])).into_bytes();
    let copies = [
        lines("", "\r\n"),
        lines("", "\r"),
        lines("\u{C}\t  ", " \n"),
        format!("\u{FEFF}{SAMPLE}").into_bytes(),
        utf16(u16::to_le_bytes, "\u{FEFF}"),
        utf16(u16::to_be_bytes, ""),
    ];
    for copy in copies {
        assert_eq!(outline(&copy), outline(SAMPLE.as_bytes()));
    }
}

#[test]
fn another_file_is_refused_with_the_cause() {
    let refusal = |language, copy: &[u8]| Audit::of_a_copy(language, copy).unwrap_err();
    assert!(refusal(Language::Hindi, SAMPLE.as_bytes()).to_string().ends_with("its headings name Punjabi"));
    assert!(matches!(refusal(Language::Hindi, b""), CopyError::NotTheDraft { .. }));
    assert!(matches!(refusal(Language::Hindi, b"Some text.\n\xFF"), CopyError::Encoding { line: 2, .. }));
    assert_eq!(refusal(Language::Hindi, b"%PDF-1.4"), CopyError::Pdf);
}

#[test]
fn every_function_is_shown_as_it_stands_in_its_file() {
    for &language in Language::ALL {
        for source in objects(&Audit::new(language)).iter().flat_map(|it| it["source"].as_array().unwrap()) {
            let (path, name) = source["function"].as_str().unwrap().split_once('#').unwrap();
            let (file, text) = (std::fs::read_to_string(path).unwrap(), source["text"].as_str().unwrap());
            assert!(text.contains(&format!("fn {name}")) && text.lines().all(|line| file.contains(line)), "{name}");
            assert_eq!(text.matches('{').count(), text.matches('}').count(), "{name}");
        }
    }
}

#[test]
fn the_copy_stays_text_and_every_decision_is_listed_first() {
    let audit = audit(Language::Punjabi, &SAMPLE.replace("A chart", "<script>\u{1B}[31m"));
    let (page, text) = (written(&audit, Format::Html), written(&audit, Format::Text));
    assert!(!page.contains("<script") && page.contains("&lt;script") && !text.contains('\u{1B}'));
    let start = page.split("id=\"parts\"").next().unwrap();
    for words in ["abc--d", "pa-tippi-one-way", audit.sha256.as_deref().unwrap(), "did not compare punctuation"] {
        assert!(start.contains(words), "{words}");
    }
}

#[test]
fn a_reworded_part_is_a_disagreement_and_its_new_words_are_marked() {
    let audit = audit(Language::Punjabi, &sound());
    let rule = objects(&audit).into_iter().find(|it| it["clause"] == "pa:1.6.6").unwrap();
    assert_eq!([&rule["wording"], &rule["findings"][0]["kind"]], ["reworded"; 2]);
    let page = written(&audit, Format::Html);
    assert!(!audit.agrees() && page.contains("<mark>takes</mark>") && page.contains("may no longer hold"));
}

#[test]
fn markdown_gives_the_same_findings() {
    let mut markdown = String::new();
    for line in sound().lines() {
        if line.starts_with("0A") {
            markdown += &format!("| {} |\n", line.replace("  ", " | "));
        } else if line.starts_with(char::is_numeric) {
            markdown += &format!("## **{line}**\n");
        } else {
            markdown += &format!("{}\n", line.replace('*', "\\*").replace('[', "\\["));
        }
    }
    assert_eq!(findings(&audit(Language::Punjabi, &markdown)), [""; 0]);
}

#[test]
fn a_table_that_lost_its_rows_is_one_finding() {
    let cells = "0AAB+0AAF 0AAB+0ACD+0AAF 0AA6+0ACD+0AA7 0AA6+0ACD+0A98 0AA6+0ACD+0AAC 0AA6+0ACD+0AB5 \
                 0AA6+0ACD+0AB0 0AA6+0ACD+0AA8 0AA6+0ACD+0A97";
    let of_the_table = |cells: &str| {
        let audit = audit(Language::Gujarati, &format!("6. VARIANT TABLE FOR GUJARATI\n{}", cells.replace(' ', "\n")));
        Vec::from_iter(audit.parts[0].findings.iter().filter(|it| it.kind != Reworded).cloned())
    };
    assert!(matches!(&of_the_table(cells)[..], [one] if one.kind == Unreadable && one.message.contains("-layout")));
    assert!(of_the_table(&cells.replace("0A98", "0A99")).iter().any(|it| it.kind == Differs));
}

#[test]
fn every_clause_that_a_rejection_can_cite_is_in_the_document() {
    for &language in Language::ALL {
        let (policy, audit) = (language.policy(), Audit::new(language));
        let mut clauses = Vec::from_iter(bharat_idn::Rule::ALL.iter().filter_map(|&rule| policy.clause(rule)));
        // A ruleset is judged in place of a draft.
        let of_the_rfcs =
            explain::all().filter(|it| it.clause.source().starts_with("rfc") && it.clause.source() != "rfc7940");
        clauses.extend(of_the_rfcs.map(|it| it.clause));
        for name in explain::all().flat_map(|it| it.rejected) {
            clauses.extend(
                Checker::only(policy).strict(true).check(name).violations().iter().map(|it| it.clause().clone()),
            );
        }
        for document in [written(&audit, Format::Html), written(&audit, Format::Text)] {
            for clause in &clauses {
                assert!(document.contains(&clause.to_string()), "{language}: {clause}");
            }
        }
    }
}

#[test]
fn a_decision_on_a_limit_is_listed_only_where_the_limit_can_reject() {
    let lists = |language, words| {
        written(&Audit::new(language), Format::Html).split("id=\"parts\"").next().unwrap().contains(words)
    };
    for words in ["variant-limit-counts-sites", "an akshara that is repeated"] {
        let listed = Vec::from_iter(Language::ALL.iter().filter(|&&it| lists(it, words)).map(|it| it.tag()));
        assert_eq!(listed, ["mai", "gu"], "{words}");
    }
}

#[test]
fn the_appendix_has_each_function_once_with_its_idle_branches() {
    let page = written(&Audit::new(Language::Hindi), Format::Html);
    let (body, appendix) = page.split_once("id=\"source\"").unwrap();
    assert_eq!((body.matches("fn tail").count(), appendix.matches("fn tail").count()), (0, 1));
    assert!(appendix.contains("Hindi has no A (addak)") && appendix.contains("Hindi has no S (modifier)"));
}

#[test]
fn a_policy_file_is_compared_with_its_authors_draft() {
    let file = policy_file::write(Language::Punjabi.policy());
    let of = |file: &str| {
        let policy = policy_file::read(file.as_bytes()).unwrap();
        Audit::of_a_policy(policy, Some(sound().as_bytes())).unwrap()
    };
    let same = of(&file);
    assert!(same.agrees() && written(&same, Format::Html).contains("no fingerprint"));
    let policy = Policy::new(Language::Punjabi.table().cluster_limit(3)).unwrap();
    let differences = findings(&of(&policy_file::write(&policy)));
    // The limit in words and the production twice, and then two items that are no rule of the file.
    let expected = ["differs 1.4", "differs 1.4", "differs 1.6", "no-entry 1.6.3.1", "no-entry 1.6.3.2"];
    assert_eq!(differences, expected.map(|it| it.replace(' ', " pa-x-amended:")));
}
