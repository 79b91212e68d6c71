//! Lists in gzip files and workbooks, and the files that are refused with a cure.

use std::io::{Cursor, Write};

use bharat_idn::Checker;
use bharat_idn::list::{Doubt, List, ListError, Options, Taken};
use flate2::Compression;
use flate2::write::GzEncoder;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::lists::{encodings, entries};

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn archive(files: &[(&str, &str)]) -> Vec<u8> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in files {
        writer.start_file(name, SimpleFileOptions::default()).unwrap();
        writer.write_all(text.as_bytes()).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

/// An .xlsx file with the sheets `One` and `Two`, each given as lines with commas.
fn workbook(sheets: [&str; 2]) -> Vec<u8> {
    workbook_whose_first_is("visible", sheets)
}

fn workbook_whose_first_is(state: &str, sheets: [&str; 2]) -> Vec<u8> {
    let cell = |text: &str| match text.strip_prefix('=') {
        Some("far") => "<c r='XFD1' t='inlineStr'><is><t>ख.भारत</t></is></c>".into(),
        Some("zero") => "<c s='1'><f>A9</f><v>0</v></c>".into(),
        Some("date") => "<c s='0'><v>46478</v></c>".into(),
        Some("moment") => "<c s='0'><v>46478.5</v></c>".into(),
        Some(formula) => format!("<c><f>{formula}</f></c>"),
        None => format!("<c t='inlineStr'><is><t>{text}</t></is></c>"),
    };
    let row = |line: &str| format!("<row>{}</row>", String::from_iter(line.split(',').map(cell)));
    let [one, two] = sheets
        .map(|it| format!("<worksheet><sheetData>{}</sheetData></worksheet>", String::from_iter(it.lines().map(row))));
    let relations = |all: &[(&str, &str)]| {
        let kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        let all = all.iter().map(|(of, to)| format!("<Relationship Id='{to}' Type='{kind}/{of}' Target='{to}'/>"));
        format!("<Relationships>{}</Relationships>", String::from_iter(all))
    };
    archive(&[
        ("_rels/.rels", &relations(&[("officeDocument", "xl/workbook.xml")])),
        (
            "xl/_rels/workbook.xml.rels",
            &relations(&[("worksheet", "worksheets/1.xml"), ("worksheet", "worksheets/2.xml")]),
        ),
        (
            "xl/workbook.xml",
            &format!(
                "<workbook><sheets><sheet name='One' state='{state}' r:id='worksheets/1.xml'/>\
                      <sheet name='Two' r:id='worksheets/2.xml'/></sheets></workbook>"
            ),
        ),
        ("xl/styles.xml", "<styleSheet><cellXfs><xf numFmtId='14'/><xf numFmtId='0'/></cellXfs></styleSheet>"),
        ("xl/worksheets/1.xml", &one),
        ("xl/worksheets/2.xml", &two),
    ])
}

/// An .ods file with one row: क.भारत, and then `cell`.
fn ods(cell: &str) -> Vec<u8> {
    let content = format!(
        "<office:document-content><table:table table:name='T'><table:table-row>\
        <table:table-cell office:value-type='string'><text:p>क.भारत</text:p></table:table-cell>{cell}\
        </table:table-row></table:table></office:document-content>"
    );
    let mimetype = "application/vnd.oasis.opendocument.spreadsheet";
    archive(&[("mimetype", mimetype), ("META-INF/manifest.xml", "<manifest/>"), ("content.xml", &content)])
}

fn names(bytes: &[u8]) -> Result<Vec<String>, ListError> {
    entries(&mut List::open(bytes, None)?)
}

#[test]
fn gzip_is_unpacked_in_every_encoding_and_to_its_last_member() {
    for bytes in encodings("क.भारत\nख.भारत\n") {
        assert_eq!(names(&gzip(&bytes)).unwrap(), ["1:क.भारत", "2:ख.भारत"]);
    }
    let members = [gzip("$ORIGIN भारत.\nक NS a.\n".as_bytes()), gzip("ख NS a.\n".as_bytes())].concat();
    assert_eq!(names(&members).unwrap(), ["2:क.भारत", "3:ख.भारत"]);
}

#[test]
fn a_gzip_file_that_is_cut_anywhere_clears_nothing() {
    let whole = gzip("क.भारत\nपत्ता.भारत\n".as_bytes());
    for length in 2..whole.len() {
        let is_free = |list| Taken::read(list, Checker::new()).ask("नदी.भारत").unwrap().is_free();
        assert!(!List::open(&whole[..length], None).is_ok_and(is_free), "{length}");
    }
}

#[test]
fn a_workbook_gives_the_sheet_and_the_column_with_the_names() {
    let book = workbook(["Read me first", "Owner,Domain\nA,क.भारत\nB,ख.भारत"]);
    assert_eq!(names(&book).unwrap(), ["2:क.भारत", "3:ख.भारत"]);
    assert_eq!(entries(&mut List::table(&book[..], &"owner".parse().unwrap()).unwrap()).unwrap(), ["2:A", "3:B"]);
    let mut options = Options::default();
    options.sheet = Some("Three".into());
    assert!(List::with(&book[..], &options).unwrap_err().to_string().contains("\"One\", \"Two\""));
}

#[test]
fn a_formula_without_its_result_is_an_error_cell() {
    assert_eq!(names(&workbook(["Domain\nक.भारत\n=A2", ""])).unwrap(), ["2:क.भारत", "3!error-cell"]);
}

#[test]
fn a_name_on_another_sheet_is_never_free() {
    let book = workbook(["Domain\nक.भारत", "Lapsed\nपत्ता.भारत"]);
    let whole = Taken::read(List::open(&book[..], None).unwrap(), Checker::new());
    assert_eq!(whole.ask("पता.भारत").unwrap().collision.collides_with, ["पत्ता.भारत"]);
    let column = Taken::read(List::table(&book[..], &"domain".parse().unwrap()).unwrap(), Checker::new());
    assert!(matches!(column.ask("पता.भारत").unwrap().doubt, Some(Doubt::Seen { line: 2, .. })));
    assert!([whole, column].iter().all(|taken| taken.ask("नदी.भारत").unwrap().is_free()));
}

#[test]
fn a_workbook_whose_counts_pass_the_limit_is_refused() {
    let content = "<table:table><table:table-row table:number-rows-repeated='1000000'>\
                   <table:table-cell table:number-columns-repeated='16000' office:value='1'/></table:table-row></table:table>";
    let spaces = "<table:table-cell><text:s text:c='2000000000'/></table:table-cell>";
    for part in
        [("content.xml", content), ("content.xml", spaces), ("xl/workbook.xml", "<sst uniqueCount='9000000000'>")]
    {
        assert!(matches!(names(&archive(&[part])), Err(ListError::Unpacked)), "{part:?}");
    }
}

#[test]
fn another_kind_of_file_is_named_with_its_cure() {
    for (bytes, message) in [
        (archive(&[("names.txt", "क.भारत")]), "a zip archive: unpack it"),
        (archive(&[("word/document.xml", "क.भारत")]), "a Word document: save its names"),
        (vec![0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1], "save a workbook as .xlsx"),
        (vec![0, 0, 0, 2, 0, 0, 0, 1, 0x60, 0, 0, 0], "BIND's raw format: convert it"),
        (workbook(["क", "ख"])[..200].into(), "damaged"),
    ] {
        let error = names(&bytes).unwrap_err().to_string();
        assert!(error.contains(message), "{error}");
    }
}

#[test]
fn zeros_may_follow_a_gzip_member() {
    let padded = [gzip("क.भारत\n".as_bytes()), vec![0; 20_000], gzip("ख.भारत\n".as_bytes()), vec![0; 3]].concat();
    assert_eq!(names(&padded).unwrap().len(), 2);
    assert!(names(&[padded, b"text after it".to_vec()].concat()).is_err());
}

#[test]
fn a_hidden_sheet_is_not_chosen_and_a_far_column_keeps_its_number() {
    assert!(names(&workbook_whose_first_is("hidden", ["क.भारत\nख.भारत", "ग"])).unwrap()[0].contains('ग'));
    let far = workbook(["क.भारत,=far", ""]);
    assert!(entries(&mut List::table(&far[..], &"16384".parse().unwrap()).unwrap()).unwrap()[0].contains('ख'));
}

#[test]
fn a_sheet_with_one_name_or_with_bare_labels_is_chosen_before_a_sheet_of_notes() {
    for sheets in [["notes", "no,domain\n1,क.भारत"], ["सूचना", "no,domain\n1,क.भारत"], ["notes", "label\nक\nख"]]
    {
        assert!(names(&workbook(sheets)).unwrap()[0].contains('क'), "{sheets:?}");
    }
}

#[test]
fn every_cell_that_is_searched_must_have_its_value() {
    let is_free = |book: Vec<u8>| {
        Taken::read(List::open(&book[..], None).unwrap(), Checker::new()).ask("पता.भारत").unwrap().is_free()
    };
    assert!(is_free(ods("<table:table-cell/>")));
    assert!(!is_free(ods("<table:table-cell><text:p>पत्ता.भारत</text:p></table:table-cell>")));
    assert!(!is_free(ods("<table:table-cell table:formula='of:=B9'/>")));
    assert!(!is_free(workbook(["क.भारत,=B9\nख.भारत", ""])) && !is_free(workbook(["क.भारत\nख.भारत", "a,#REF!"])));
}

/// The cell of the second column that each entry keeps.
fn kept(book: &[u8]) -> Vec<String> {
    let mut options = Options::default();
    (options.column, options.keep) = (Some("1".parse().unwrap()), vec!["2".parse().unwrap()]);
    let (mut list, mut kept) = (List::with(book, &options).unwrap(), Vec::new());
    while let Some(entry) = list.next_entry().unwrap() {
        kept.push(entry.kept()[0].clone());
    }
    kept
}

#[test]
fn a_date_is_kept_as_a_date() {
    // Day 46,478 after 1899-12-30.
    assert_eq!(kept(&workbook(["क.भारत,=date\nख.भारत,=moment", ""])), ["2027-04-01", "2027-04-01T12:00:00"]);
}

#[test]
fn a_formula_saved_as_zero_is_no_name_but_is_a_number_in_another_column() {
    let zero = "<table:table-cell table:formula='of:=B9' office:value-type='float' office:value='0'/>";
    for book in [ods(zero), workbook(["क.भारत,=zero", ""])] {
        assert_eq!(entries(&mut List::table(&book[..], &"2".parse().unwrap()).unwrap()).unwrap(), ["1!error-cell"]);
        assert_eq!(kept(&book), ["0"]);
    }
}
