//! In a program of its own, because counting replaces the allocator.

use bharat_idn::Language::*;

#[test]
fn a_verdict_on_a_label_of_ordinary_length_allocates_nothing() {
    let labels = [
        (Hindi, "ज़्यादा-2047", true),
        (Hindi, "कीी", false),
        (Hindi, "ब़क्अ", false),
        (Sanskrit, "कार्त्स्न्य", true),
        (Maithili, "अन्तरराष्ट्रीयता", true),
        (Maithili, "तततत", false),
        (Gujarati, "ગુજરાત", true),
        (Punjabi, "ਸ਼੍ਰੀ-ਪੱਕਾ-ਹਿੰਦੀ", true),
        (Punjabi, "ਕ੍ਕ", false),
    ];
    for (language, label, verdict) in labels {
        let policy = language.policy();
        let allocations = allocation_counter::measure(|| assert_eq!(policy.is_valid(label), verdict));
        assert_eq!(allocations.count_total, 0, "{label}");
    }
}
