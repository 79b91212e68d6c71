//! Punycode in both directions.

#![no_main]

use bharat_idn::{Checker, dns};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let a_label = format!("xn--{}", String::from_utf8_lossy(bytes));
    let checker = Checker::new();
    let verdict = checker.check(&a_label);
    match dns::to_unicode(&a_label) {
        Ok(label) => assert_eq!(dns::to_ascii(&label), Ok(a_label.to_ascii_lowercase())),
        Err(_) => assert!(!verdict.is_valid() || verdict.text().contains('.')),
    }
    assert!(verdict.violations().iter().all(|found| verdict.text().get(found.span().range()).is_some()));

    let label = bharat_idn_fuzz::text(bytes);
    if let Some(ascii) = dns::to_ascii(&label).ok().filter(|_| !label.contains(|c: char| c.is_ascii_uppercase())) {
        assert!(label.is_ascii() || dns::to_unicode(&ascii) == Ok(label));
    }
});
