//! Any bytes as a ruleset. If they are one, its own code points are tried under it.

#![no_main]

use bharat_idn::Checker;
use bharat_idn::ruleset::Ruleset;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let ruleset = match Ruleset::from_bytes(bytes) {
        Ok(ruleset) => ruleset,
        Err(error) => return assert!(error.line() <= bytes.len() + 1 && !error.to_string().contains(char::is_control)),
    };
    let text = String::from_utf8_lossy(bytes);
    let numbers = text.split(|c: char| !c.is_ascii_hexdigit()).filter(|hex| hex.len() >= 4);
    let characters: Vec<char> = numbers.filter_map(|hex| char::from_u32(u32::from_str_radix(hex, 16).ok()?)).collect();
    for label in [1, 2, 4].into_iter().flat_map(|length| characters.chunks(length).take(6)).map(String::from_iter) {
        match ruleset.disposition(&label) {
            Ok(disposition) => assert!(disposition != "invalid" && ruleset.is_valid(&label)),
            Err(rejection) => assert!(!rejection.violations().is_empty(), "{label:?} is rejected for no reason"),
        }
        let _ = Checker::from_ruleset(&ruleset).check(&label).to_string();
        for variant in ruleset.variants(&label).take(8).flatten() {
            assert_eq!(ruleset.variant_disposition(&label, &variant.label), Ok(Some(variant.disposition)));
            assert_eq!(ruleset.collision_key(&label), ruleset.collision_key(&variant.label));
        }
    }
});
