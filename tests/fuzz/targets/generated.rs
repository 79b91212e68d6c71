//! Valid labels and near misses from the `arbitrary` feature, under any mix of readings.

#![no_main]

use bharat_idn::Reading;
use bharat_idn::generate::{NearMiss, ValidLabel};
use bharat_idn::tree::Piece;

libfuzzer_sys::fuzz_target!(|drawn: (u16, ValidLabel, NearMiss)| {
    let (mix, valid, miss) = drawn;
    let tree = valid.policy().parse(valid.as_str()).unwrap();
    assert!(valid.policy().pieces(valid.as_str()).eq(tree.aksharas().iter().copied().map(Piece::Akshara)));
    assert!(miss.policy().parse(miss.as_str()).unwrap_err().violations().iter().all(|it| it.rule() == miss.rule()));

    let readings = Vec::from_iter(Reading::ALL.iter().copied().filter(|&reading| mix >> reading as u16 & 1 == 1));
    let (policy, label) = (miss.policy().with_other_readings(&readings), miss.as_str());
    assert_eq!(policy.is_valid(label), policy.parse(label).is_ok());
    assert_eq!(String::from_iter(policy.parse_partial(label).iter().map(Piece::as_str)), label);
});
