//! Any bytes as a list, as a zone file and as a table.

#![no_main]

use bharat_idn::list::{FileFormat, List};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let table = |column: &str| List::table(bytes, &column.parse()?);
    let lists = [List::open(bytes, None), List::open(bytes, Some(FileFormat::Zone)), table("a"), table("2")];
    for mut list in lists.into_iter().flatten() {
        let mut last = 0;
        while let Ok(Some(entry)) = list.next_entry() {
            assert!(entry.line() > last && entry.name() != Some(""));
            last = entry.line();
        }
    }
});
