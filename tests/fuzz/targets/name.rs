//! A whole name through the checker and the reports.

#![no_main]

use bharat_idn::report::{Format, Report, View};
use bharat_idn::{Checker, CollisionIndex};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [choice, rest @ ..] = bytes else { return };
    let suffix = ["", ".भारत", ".ਭਾਰਤ", ".com"][usize::from(choice % 4)];
    let name = bharat_idn_fuzz::text(rest) + suffix;
    let checker = Checker::new().strict(choice & 4 != 0);
    let verdict = checker.check(&name);
    assert_eq!(verdict.is_valid(), verdict.violations().is_empty());
    assert!(verdict.suggestions().iter().all(|spelling| checker.check(spelling).is_valid()));
    if let Some(ascii) = verdict.ascii() {
        assert_eq!(checker.check(&ascii).unicode(), verdict.unicode());
        let mut index = CollisionIndex::new(checker.clone());
        assert_eq!((index.insert(&name), index.insert(&ascii)), (Ok(true), Ok(false)));
    }

    let view = [View::Check, View::Parse, View::Variants { limit: 2 }, View::Check][usize::from(choice >> 3 & 3)];
    let format = [Format::Text, Format::Json, Format::Csv, Format::Html][usize::from(choice >> 5 & 3)];
    let mut out = Vec::new();
    if let Ok(mut report) = Report::new(&mut out, view, format) {
        report.add(&verdict).unwrap();
        report.finish().unwrap();
    }
    assert!(!String::from_utf8(out).unwrap().contains(['\u{1B}', '\u{202E}', '\0']));
});
