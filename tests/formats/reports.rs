//! Users' text stays text in every report.

use bharat_idn::Checker;
use bharat_idn::report::{Format, Report, View};
use serde_json::{Value, json};

fn report(view: View, format: Format, names: &[&str]) -> String {
    let (checker, mut out) = (Checker::new(), Vec::new());
    let mut report = Report::new(&mut out, view, format).unwrap();
    for name in names {
        report.add(&checker.check(name)).unwrap();
    }
    report.finish().unwrap();
    String::from_utf8(out).unwrap()
}

fn object(view: View, name: &str) -> Value {
    serde_json::from_str(&report(view, Format::Json, &[name])).unwrap()
}

const HOSTILE: [&str; 4] = ["क\u{1B}[2J", "क\u{202E}ख.\u{2066}x", "क\r\n\u{85}\u{9B}ख", "क.\u{1B}"];

#[test]
fn no_format_passes_on_a_control_or_direction_character() {
    for format in [Format::Text, Format::Json, Format::Csv, Format::Html] {
        for view in [View::Check, View::Summary] {
            let text = report(view, format, &HOSTILE).replace("\"\r\n", "");
            assert!(!text.contains(['\u{1B}', '\u{202E}', '\u{2066}', '\r', '\u{85}', '\u{9B}']), "{format:?}");
        }
    }
    assert!(report(View::Check, Format::Text, &HOSTILE).contains("क<U+202E>ख"));
    assert_eq!(object(View::Check, HOSTILE[1])["input"], HOSTILE[1]);
}

#[test]
fn json_offsets_count_code_points_of_the_nfc_text() {
    let found = object(View::Check, "www.\u{095B}ीी.xn--h2brj9c");
    assert_eq!(found["text"], "www.ज\u{093C}ीी.भारत");
    let violation = &found["violations"][0];
    assert_eq!(
        [&violation["clause"], &violation["start"], &violation["end"]],
        [&json!("hi:2.4"), &json!(7), &json!(8)]
    );
    assert_eq!((found.get("unicode"), &found["normalized"], &found["languages"]), (None, &json!(true), &json!([])));
}

#[test]
fn the_texts_of_the_items_join_to_a_whole_name() {
    let found = object(View::Parse, "www.ਪੱਕਾ-1.ਭਾਰਤ.");
    let column = |key: &str| {
        found["aksharas"].as_array().unwrap().iter().map(|item| item[key].as_str().unwrap()).collect::<Vec<_>>()
    };
    assert_eq!(column("text").concat(), "www.ਪੱਕਾ-1.ਭਾਰਤ.");
    assert_eq!(column("pattern").join(" "), "host dot C ACM dash digit dot CM C C dot");
}

#[test]
fn a_rejected_name_still_has_every_list() {
    assert_eq!(object(View::Parse, "कीी")["aksharas"], json!([]));
    let found = object(View::Variants { limit: 5 }, "कीी");
    assert_eq!((&found["variants"], &found["truncated"]), (&json!([]), &json!(false)));
}

#[test]
fn no_cell_can_become_a_formula() {
    let names = ["=1+1", "+क", "-क", "@क", "  =क", "\t=क", "＝क", "क;=1", "क\",=1", "भारत"];
    for view in [View::Check, View::Summary] {
        let sheet = report(view, Format::Csv, &names);
        let mut reader = csv::Reader::from_reader(sheet.strip_prefix('\u{FEFF}').unwrap().as_bytes());
        let rows: Vec<csv::StringRecord> = reader.records().map(Result::unwrap).collect();
        assert!(rows.iter().flatten().all(|cell| !cell.trim_start().starts_with(['=', '+', '-', '@', '＝'])));
        if view == View::Check {
            assert_eq!([&rows[0][1], &rows[8][1], &rows[9][4]], ["'=1+1", "क\",=1", "xn--h2brj9c"]);
        }
    }
}

#[test]
fn a_name_counts_once_under_each_clause_that_it_breaks() {
    let totals: Value =
        serde_json::from_str(&report(View::Summary, Format::Json, &["ब़", "कीीकीी", "ब़ीी", "कीी", "क"])).unwrap();
    assert_eq!((&totals["total"], &totals["rejected"]), (&json!(5), &json!(4)));
    let tally = |place: usize| ["clause", "names", "example"].map(|key| totals["clauses"][place][key].clone());
    assert_eq!(
        [tally(0), tally(1)],
        [[json!("hi:2.4"), json!(3), json!("कीीकीी")], [json!("hi:2.7"), json!(2), json!("ब़")]]
    );
}

#[test]
fn a_page_never_splits_a_conjunct_and_puts_a_lone_mark_on_a_circle() {
    let page = report(View::Check, Format::Html, &["क्ख्ग्घ्च्छा", "कीी", "िक", "ਕੀੀ"]);
    let marked = |language: &str, text: &str| {
        format!(r#"<mark><bdi class="indic" lang="{language}" dir="ltr">{text}</bdi></mark>"#)
    };
    for expected in [marked("hi", "क्ख्ग्घ्च्छा"), marked("hi", "कीी"), marked("hi", "◌ि"), marked("pa", "ਕੀੀ")]
    {
        assert!(page.contains(&expected), "{expected}");
    }
}

#[test]
fn a_name_on_a_page_is_never_markup() {
    let page = report(View::Check, Format::Html, &["<script>क</script>", "क.\"><img src=x>"]);
    assert!(!page.contains("<script") && !page.contains("<img") && page.contains("&lt;script&gt;"));
}

#[test]
fn a_long_page_says_what_it_leaves_out() {
    let page = report(View::Check, Format::Html, &[vec!["क"; 1003], vec!["कीी"; 2]].concat());
    assert_eq!(page.matches("<article").count(), 1002);
    assert!(page.contains("leaves out 3 valid names and 0 rejected names"));
}

#[test]
fn a_view_that_has_no_such_format_is_refused() {
    assert!(Report::new(Vec::new(), View::Parse, Format::Csv).is_err());
}
