//! The clauses of RFCs that a rejection or an error can cite.

use crate::tools::explain::account::{Account, clause};
use crate::tools::explain::claim::says;
use crate::tools::explain::topics::beyond::*;

#[rustfmt::skip]
pub(super) const CLAUSES: &[Account] = &[
    clause("rfc1034:3.1", &[EMPTY_LABEL, EMPTY_CELL, ERROR_CELL, NOT_A_WHOLE_NAME])
        .title("The labels of a name")
        .accepts("सरकार.भारत.")
        .rejects("सरकार..भारत"),
    clause("rfc1035:2.3.4", &[NAME_LENGTH, INPUT_LENGTH])
        .title("The length of a name, and of the input")
        .accepts("अंतरराष्ट्रीय-विश्वविद्यालय.भारत")
        .rejects(concat!(
            "अंतरराष्ट्रीय-विश्वविद्यालय.अंतरराष्ट्रीय-विश्वविद्यालय.",
            "अंतरराष्ट्रीय-विश्वविद्यालय.अंतरराष्ट्रीय-विश्वविद्यालय.",
            "अंतरराष्ट्रीय-विश्वविद्यालय.अंतरराष्ट्रीय-विश्वविद्यालय.",
            "भारत",
        )),
    clause("rfc1035:5.1", &[DAMAGED_RECORD]).accepts("सरकार.भारत."),
    clause("rfc2781:2.2", &[ENCODING])
        .remark(says![Rfc: "The clause says which sequences of 16-bit units are well-formed UTF-16."])
        .accepts("भारत"),
    clause("rfc3629:4", &[ENCODING])
        .remark(says![Rfc: "The clause says which sequences of bytes are well-formed UTF-8."])
        .accepts("भारत"),
    clause("rfc3696:2", &[NUMERIC_TLD]).accepts("सरकार.भारत").rejects("सरकार.123"),
    clause("rfc3986:3.2.2", &[URL]).accepts("सरकार.भारत").rejects("https://सरकार.भारत/"),
    clause("rfc4180:2", &[DAMAGED_ROW]).accepts("सरकार.भारत"),
    clause("rfc5322:3.4.1", &[EMAIL_ADDRESS]).accepts("सरकार.भारत").rejects("संपर्क@सरकार.भारत"),
    clause("rfc5890:2.3.1", &[HOST_LABEL]).accepts("www.सरकार.भारत").rejects("my_host.सरकार.भारत ab--c.सरकार.भारत"),
    clause("rfc5890:2.3.2.1", &[LABEL_LENGTH, NOT_NFC, A_LABEL])
        .title("The length, normal form and xn-- form of a label")
        .accepts("अंतरराष्ट्रीय-विश्वविद्यालय xn--h2brj9c")
        .rejects("अंतरराष्ट्रीय-विश्वविद्यालय-अनुसंधान-परिषद-कार्यालय | | xn--h2brj9"),
    clause("rfc5890:2.3.2.3", &[NOTHING_TO_CHECK, LOST_TEXT, ESCAPED, EXTRA_TEXT])
        .title("Text that is no internationalized domain name")
        .accepts("सरकार.com")
        .rejects("example.com | ?????.???? | सरकार[.]भारत | (सरकार.भारत)"),
    clause("rfc5891:4.2", &[IDNA]).items("2 3.1 3.2 3.3 3.4").accepts("भारत"),
    clause("rfc5891:4.3", &[UNCOVERED_SCRIPT, UNKNOWN_LANGUAGE, OUTSIDE_REGISTRY, ONLY_IN])
        .title("What a registry accepts")
        .accepts("भारत")
        .rejects("తెలుగు"),
    clause("rfc7940:4", &[RULESET_DOCUMENT]).items("1 2 3 3.1 3.2 3.3 3.4 3.5 3.6 3.7 3.8"),
    clause("rfc7940:5", &[RULESET_DATA]).items("1 2 3 3.1 3.2 3.3 3.4 3.5 4 4.1 4.2 5"),
    clause("rfc7940:6", &[RULESET_RULES])
        .items("1 2 2.1 2.2 2.3 2.4 2.5 3 3.1 3.2 3.3 3.4 3.5 3.6 3.7 3.8 3.9 4 4.1 4.2 4.3"),
    clause("rfc7940:7", &[RULESET_ACTIONS]).items("1 2 2.1"),
    clause("rfc7940:7.5", &[RULESET_CONTEXT]).accepts("भारत"),
    clause("rfc7940:8.1", &[RULESET_REPERTOIRE]).items("1").accepts("भारत"),
    clause("rfc7940:8.3", &[RULESET_ACTION]).accepts("भारत"),
    clause("rfc7940:8.4", &[RULESET_DUPLICATE]),
];
