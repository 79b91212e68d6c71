//! In a program of its own, because counting replaces the allocator.

use allocation_counter::measure;
use bharat_idn::Language::*;

#[test]
fn a_valid_label_of_ordinary_length_costs_one_allocation_for_its_tree() {
    let labels = [
        (Hindi, "ज़्यादा-2047"),
        (Sanskrit, "कार्त्स्न्य"),
        (Maithili, "अन्तरराष्ट्रीयता"),
        (Gujarati, "ગુજરાત"),
        (Punjabi, "ਸ਼੍ਰੀ-ਪੱਕਾ-ਹਿੰਦੀ"),
    ];
    for (language, label) in labels {
        let policy = language.policy();
        assert_eq!(measure(|| assert!(policy.parse(label).is_ok())).count_total, 1, "{label}");
        assert!(measure(|| assert!(policy.is_valid(label))).count_total <= 1, "{label}");
    }
}
