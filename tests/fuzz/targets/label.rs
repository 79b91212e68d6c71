//! An exact U-label through every pass of every policy.

#![no_main]

use bharat_idn::{Language, dns};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let label = bharat_idn_fuzz::text(bytes);
    for policy in Language::ALL.iter().map(|language| language.policy()) {
        match policy.parse(&label) {
            Ok(tree) => {
                assert!(policy.is_valid(&label) && dns::to_ascii(&label).is_ok());
                let parts = tree.aksharas().iter().flat_map(|akshara| akshara.parts());
                assert!(parts.map(|part| part.character).eq(label.chars()));
                assert!(policy.variants(&tree).take(4).all(|variant| policy.are_variants(&variant, &label)));
            }
            Err(rejection) => {
                assert!(!policy.is_valid(&label) && !rejection.violations().is_empty());
                assert!(rejection.violations().iter().all(|found| label.get(found.span().range()).is_some()));
                assert!(policy.suggestions(&label).iter().all(|spelling| policy.is_valid(spelling)));
            }
        }
    }
});
