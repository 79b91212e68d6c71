//! Lists and tables as people save them.

use std::io::{self, Read};

use bharat_idn::list::{List, ListError, MAX_ROW_BYTES, Notice};
use bharat_idn::report::{Format, Report, View};
use bharat_idn::{Checker, Rule};

/// Each entry as `line:name`, or `line!rule` if it has no name.
pub(crate) fn entries(list: &mut List<'_>) -> Result<Vec<String>, ListError> {
    let (checker, mut found) = (Checker::new(), Vec::new());
    while let Some(entry) = list.next_entry()? {
        found.push(match entry.name() {
            Some(name) => format!("{}:{name}", entry.line()),
            None => format!("{}!{}", entry.line(), entry.check(&checker).violations()[0].rule()),
        });
    }
    Ok(found)
}

fn lines(bytes: impl AsRef<[u8]>) -> Result<Vec<String>, ListError> {
    entries(&mut List::lines(bytes.as_ref())?)
}

fn table(bytes: impl AsRef<[u8]>, column: &str) -> Result<Vec<String>, ListError> {
    entries(&mut List::table(bytes.as_ref(), &column.parse()?)?)
}

pub(crate) fn encodings(text: &str) -> Vec<Vec<u8>> {
    let mut all = Vec::new();
    for line_end in ["\n", "\r\n", "\r"] {
        for mark in ["", "\u{FEFF}"] {
            let text = format!("{mark}{}", text.replace('\n', line_end));
            all.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
            all.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
            all.push(text.into_bytes());
        }
    }
    all
}

pub(crate) struct ByteByByte<'b>(pub(crate) &'b [u8]);

impl Read for ByteByByte<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.by_ref().take(1).read(buffer)
    }
}

#[test]
fn every_encoding_and_line_end_gives_the_same_names() {
    let text = "# taken\n\n\u{A0} भारत\t\nਭਾਰਤ  # Punjabi\n   \n\u{FEFF}क#ख\nભારત";
    for bytes in encodings(text) {
        let expected = ["3:भारत", "4:ਭਾਰਤ", "6:क#ख", "7:ભારત"];
        assert_eq!(lines(&bytes).unwrap(), expected);
        assert_eq!(entries(&mut List::lines(ByteByByte(&bytes)).unwrap()).unwrap(), expected);
    }
    for text in ["भारत\n", "ਭਾਰਤ\n", "ਉਰ\n"] {
        for bytes in encodings(text) {
            assert_eq!(lines(&bytes).unwrap(), [format!("1:{}", text.trim())], "{bytes:X?}");
        }
    }
    assert_eq!(lines("1\n2\n3\n").unwrap(), ["1:1", "2:2", "3:3"]);
    assert_eq!(table("1\t2\n3\t4\n", "2").unwrap(), ["1:2", "2:4"]);
}

#[test]
fn only_white_space_is_trimmed() {
    assert_eq!(lines("वाक्\u{200C}\n").unwrap(), ["1:वाक्\u{200C}"]);
}

#[test]
fn a_line_that_is_not_utf8_is_rejected_and_the_rest_go_on() {
    assert_eq!(lines([&b"\xE0\xA4\n"[..], "क".as_bytes()].concat()).unwrap(), ["1!encoding", "2:क"]);
    assert_eq!(table([&b"a,b\n\xFF,"[..], "क\nक,".as_bytes(), b"\xFF"].concat(), "b").unwrap(), ["2:क", "3!encoding"]);
}

#[test]
fn a_long_line_is_refused_without_being_held() {
    assert_eq!(lines("1".repeat(4096)).unwrap()[0].len(), 2 + 4096);
    assert_eq!(lines("1".repeat(4097)).unwrap(), ["1!input-length"]);
    assert_eq!(lines(format!("#{0}\nक # {0}", "x".repeat(5000))).unwrap(), ["2!input-length"]);
    let input = io::repeat(b'x').take(50 << 20).chain("\nक".as_bytes());
    let (mut list, checker) = (List::lines(input).unwrap(), Checker::new());
    let verdict = list.next_entry().unwrap().unwrap().check(&checker);
    assert!(verdict.input().len() < 100 && verdict.violations()[0].message().contains("4096 bytes"));
    assert_eq!(entries(&mut list).unwrap(), ["2:क"]);
}

#[test]
fn a_table_has_a_title_quoted_cells_and_empty_rows() {
    let sheet =
        "Applications, 2026\n\nOwner|Domain Name|Note\n\"A|B\"| भारत |\"two\nlines\"\n||\nC|\"ਭਾਰਤ\"|\nD||late\nE\n";
    for delimiter in [",", ";", "\t"] {
        for bytes in encodings(&sheet.replace('|', delimiter)) {
            assert_eq!(table(&bytes, "domain NAME").unwrap(), ["4:भारत", "7:ਭਾਰਤ", "8!empty-cell", "9!empty-cell"]);
        }
    }
    assert_eq!(table("sep=;\n#;नाम\n# a comment\n#1;क\n", "नाम").unwrap(), ["4:क"]);
    assert_eq!(table("Rao, Delhi, India;क\nShah, Pune, India;ख\n", "2").unwrap(), ["1:क", "2:ख"]);
    assert_eq!(table("id, name\n1, \"क\"\n", "name").unwrap(), ["2:क"]);
    assert_eq!(table("Domain\nDomain,Owner\nक,A\n", "domain").unwrap(), ["3:क"]);
    assert_eq!(table("Owner;Domain\nRao, A, Jr;क\nShah, B, Sr;ख\n", "2").unwrap(), ["2:क", "3:ख"]);
}

#[test]
fn a_numbered_column_says_which_rows_it_passes_over() {
    let mut list = List::table("All names,\nid,name\n1,क\n2,www\n".as_bytes(), &"2".parse().unwrap()).unwrap();
    assert_eq!(list.take_notices(), [Notice::Heading { line: 1 }, Notice::Heading { line: 2 }]);
    assert_eq!(entries(&mut list).unwrap(), ["3:क", "4:www"]);
    assert_eq!(table("क,1\nख,2\n", "1").unwrap(), ["1:क", "2:ख"]);
    assert_eq!(table("Details,,Fees\nOwner,Domain,Paid\nA,क,1\n", "2").unwrap(), ["3:क"]);
    assert_eq!(table("xn--h2brj9c\n", "1").unwrap(), ["1:xn--h2brj9c"]);
    assert_eq!(table("नई दिल्ली\nक\n", "1").unwrap(), ["1:नई दिल्ली", "2:क"]);
}

#[test]
fn a_table_read_by_lines_gets_one_hint() {
    let mut list = List::lines("क\nid,name\n1,क\n".as_bytes()).unwrap();
    assert_eq!(entries(&mut list).unwrap(), ["1:क", "2:id,name", "3:1,क"]);
    assert_eq!(list.take_notices(), [Notice::LooksLikeATable { line: 2 }]);
}

#[test]
fn what_cannot_be_read_names_the_cause_and_the_cure() {
    let says = |outcome: Result<Vec<String>, ListError>, words: &str| {
        let message = outcome.unwrap_err().to_string();
        assert!(message.contains(words), "{message}");
    };
    says(lines(b"PK\x03\x04...."), "save the sheet as \"CSV UTF-8\"");
    says(table(b"\xD0\xCF\x11\xE0....", "1"), "workbook");
    says(lines(b"\xFF\xFE\0\0...."), "UTF-32");
    says(table("Title\nOwner;Domain\nA;क\n", "name"), "1 \"Owner\", 2 \"Domain\"");
    says(table("a,b\n", "3"), "no column \"3\"");
    says(table("a,b\n", "0"), "a number from 1");
    says(table("", "name"), "no rows");
    says(table("a,\"b\nक,x\n", "a"), "line 1: a quoted cell is never closed");
    says(lines(b"\x1F\x8B\x08...."), "gzip");
    says(
        table(format!("a,b\nक,{}\n", "x".repeat(MAX_ROW_BYTES)), "a"),
        "line 2: the row is over the limit of 1048576 bytes",
    );
    says(table("name\n????.????\n???\n", "name"), "legacy encoding");
}

#[test]
fn one_lost_name_among_sound_ones_is_only_rejected() {
    assert_eq!(lines("????\nक\n").unwrap(), ["1:????", "2:क"]);
    assert_eq!(Checker::new().check("????").violations()[0].rule(), Rule::LostText);
}

#[test]
fn an_error_cell_is_rejected_and_a_comment_is_named() {
    for error in ["#N/A", "#REF!", "#NAME?", "#DIV/0!", "#NV", "#¡VALOR!", "#####", "Err:502"] {
        assert_eq!(table(format!("name\nक\n{error}\nख"), "name").unwrap(), ["2:क", "3!error-cell", "4:ख"], "{error}");
        assert_eq!(table(format!("{error},x\nक,y"), "1").unwrap(), ["1!error-cell", "2:क"], "{error}");
    }
    let mut list = List::table("name\n# for later\nक\n".as_bytes(), &"name".parse().unwrap()).unwrap();
    assert_eq!(entries(&mut list).unwrap(), ["3:क"]);
    assert_eq!(list.take_notices(), [Notice::Comment { line: 2 }]);
}

#[test]
fn a_damaged_row_is_rejected_by_its_line_and_the_rest_go_on() {
    let cases: [(&str, &[&str]); 7] = [
        ("क| ख|कीी.भारत\nA|ग", &["2!damaged-row", "3:ग"]),
        ("\"A|क\nB|ख\nC|ग", &["2!damaged-row", "3:ख", "4:ग"]),
        ("A|\"क\nB|ख\nC|\"ग\"", &["2!damaged-row", "3:ख", "4:ग"]),
        ("A|क\nB|\"ख", &["2:क", "3!damaged-row"]),
        ("\"A|क\nB\"|ख\nC|ग", &["2!damaged-row", "4:ग"]),
        ("A|क|| |\nB|ख|", &["2:क", "3:ख"]),
        (" \"Rao| A\" | \"क\"\n\"Best\" Stores|ख\n12\" pipes|ग", &["2:क", "3:ख", "4:ग"]),
    ];
    for delimiter in [",", ";", "\t"] {
        for (rows, expected) in cases {
            let sheet = format!("Owner|Domain\n{rows}\n").replace('|', delimiter);
            assert_eq!(table(&sheet, "domain").unwrap(), expected, "{sheet}");
            assert_eq!(table(&sheet, "2").unwrap(), expected, "{sheet}");
        }
    }
}

#[test]
fn a_row_whose_name_has_moved_to_another_column_is_damaged() {
    let under = |header: &str, rows: &str| table(format!("{header}\n{rows}"), "domain").unwrap();
    assert_eq!(under("Owner,Domain,Note", "क, ख,कीी.भारत,"), ["2!damaged-row"]);
    assert_eq!(under("Id,Owner,Domain,Date", "1,कीी.भारत,2026-01-04"), ["2!damaged-row"]);
    assert_eq!(under("Owner,Domain,Note", "A,क.भारत\nB,ख.भारत\nक, ख,कीी.भारत")[2], "4!damaged-row");
    assert_eq!(under("Domain,Name", "क,क.भारत,\nख,ख.भारत,"), ["2:क", "3:ख"]);
    assert_eq!(under("Owner,Domain,Mail,Note", "डॉ.राव,क,राव@क.भारत\n"), ["2:क"]);
}

#[test]
fn a_row_whose_shape_shows_damage_is_never_valid() {
    for rows in ["क,ख,\nग, ग,घ\n", "क,ख,\nग,घ", "क,ख,\n1,ग,\"a\n2,घ\"\n", "क,ख.भारत,\nA, B,घ.भारत\n"]
    {
        assert_eq!(
            table(format!("Place,Domain,Note\n{rows}"), "domain").unwrap(),
            [format!("2:{}", rows.split(',').nth(1).unwrap()), "3!damaged-row".into()]
        );
    }
}

#[test]
fn a_column_of_dates_gets_a_warning() {
    let mut list = List::table("क.भारत,2026-01-04\n".as_bytes(), &"2".parse().unwrap()).unwrap();
    assert_eq!(entries(&mut list).unwrap(), ["1:2026-01-04"]);
    assert_eq!(list.take_notices(), [Notice::NoNamesInColumn]);
}

#[test]
fn a_quoted_cell_whose_lines_have_the_delimiter_gets_a_notice() {
    let notices = |sheet: &str| {
        let mut list = List::table(sheet.as_bytes(), &"a".parse().unwrap()).unwrap();
        assert_eq!(entries(&mut list).unwrap(), ["2:क"]);
        list.take_notices()
    };
    assert_eq!(notices("a,b\nक,\"12 Main Road\nPune, India\"\n"), [Notice::RowsInACell { line: 2 }]);
    assert_eq!(notices("a,b\nक,\"one, two\nlines\"\n"), []);
}

#[test]
fn utf16_is_recognised_whatever_the_scripts_and_however_it_arrives() {
    for text in
        ["भारत", "中国\nभारत", "भारत\n한국\n日本語のドメイン名\nตัวอย่าง", "بھارت\nਭਾਰਤ", "😀😀😀\nભારત\n", "example\nक"]
    {
        let expected: Vec<String> = text.lines().zip(1..).map(|(name, line)| format!("{line}:{name}")).collect();
        for bytes in encodings(text) {
            assert_eq!(lines(&bytes).unwrap(), expected, "{bytes:X?}");
            for first in 1..bytes.len() {
                let pipe = bytes[..first].chain(&bytes[first..]);
                assert_eq!(entries(&mut List::lines(pipe).unwrap()).unwrap(), expected, "{first} of {bytes:X?}");
            }
        }
    }
}

#[test]
fn broken_utf16_is_blamed_on_the_encoding() {
    let units = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>();
    for broken in [&b"\x15\x09\x00\xD8\x15\x09"[..], b"\x15\x09\x15", "भारत".as_bytes()] {
        let bytes = [&units("\u{FEFF}क\n")[..], broken].concat();
        assert_eq!(lines(&bytes).unwrap(), ["1:क", "2!encoding"], "{broken:X?}");
        let (mut list, checker) = (List::lines(&bytes[..]).unwrap(), Checker::new());
        list.next_entry().unwrap();
        assert!(list.next_entry().unwrap().unwrap().check(&checker).violations()[0].message().contains("UTF-16"));
    }
}

#[test]
fn no_cell_becomes_a_formula_whatever_the_sheet_splits_at() {
    let checker = Checker::new();
    for view in [View::Check, View::Summary] {
        for name in ["क;=1+1;", "क; +1", "क;\"=1\";", ";@a", "क;;-1", "क\t=1\t", "क,=1,", "क\";=1", "क\n=1", "=1;"]
        {
            let mut sheet = Vec::new();
            let mut report = Report::new(&mut sheet, view, Format::Csv).unwrap();
            report.add(&checker.check(name)).unwrap();
            report.finish().unwrap();
            for delimiter in [b',', b';', b'\t'] {
                let mut reader = csv::ReaderBuilder::new().delimiter(delimiter).flexible(true).from_reader(&sheet[..]);
                let rows: Vec<csv::StringRecord> = reader.records().map(Result::unwrap).collect();
                let is_formula = |cell: &str| cell.trim_start().starts_with(['=', '+', '-', '@']);
                assert!(!rows.is_empty() && !rows.iter().flatten().any(is_formula), "{rows:?}");
            }
        }
    }
}

#[test]
fn a_sound_table_gives_the_cells_that_the_csv_crate_wrote() {
    let pieces = ["", "x", " ", ",", ";", "\t", "\"", "\"\"", "a\nb"];
    for delimiter in [b',', b';', b'\t'] {
        let mut sheet = csv::WriterBuilder::new().delimiter(delimiter).from_writer(Vec::new());
        sheet.write_record(["before", "name", "after"]).unwrap();
        let mut expected = Vec::new();
        for text in pieces.iter().flat_map(|a| pieces.iter().flat_map(move |b| pieces.map(|c| format!("{a}{b}{c}")))) {
            let name = format!("a{text}z");
            sheet.write_record([&text, &name, &text]).unwrap();
            expected.push(name);
        }
        let found = table(sheet.into_inner().unwrap(), "name").unwrap();
        assert_eq!(
            found.iter().map(|entry| entry.split_once(':').map_or(&**entry, |it| it.1)).collect::<Vec<_>>(),
            expected
        );
    }
}

#[test]
fn a_caller_can_say_whether_a_table_has_a_header() {
    let names = |table: &str, has_a_header| {
        let mut options = bharat_idn::list::Options::default();
        (options.column, options.has_a_header) = (Some("2".parse().unwrap()), has_a_header);
        let (mut list, mut names) = (List::with(table.as_bytes(), &options).unwrap(), Vec::new());
        while let Some(entry) = list.next_entry().unwrap() {
            names.push(entry.name().unwrap().to_string());
        }
        names.join(" ")
    };
    let (in_hindi, in_english) = ("क्रम,डोमेन\n1,पता\n", "no,domain\n1,पता\n");
    assert_eq!([names(in_hindi, None), names(in_hindi, Some(true))], ["डोमेन पता", "पता"]);
    assert_eq!([names(in_english, None), names(in_english, Some(false))], ["पता", "domain पता"]);
}
