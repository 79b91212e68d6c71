//! Any bytes as a list and as a table.

#![no_main]

use bharat_idn::list::List;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let table = |column: &str| List::table(bytes, &column.parse()?);
    for mut list in [List::lines(bytes), table("a"), table("2")].into_iter().flatten() {
        let mut last = 0;
        while let Ok(Some(entry)) = list.next_entry() {
            assert!(entry.line() > last && entry.name() != Some(""));
            last = entry.line();
        }
    }
});
