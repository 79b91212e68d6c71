//! The rules that no draft has.

use super::{About, Topic};
use crate::table::rule::Rule;

pub(in crate::explain) const LABEL_LENGTH: &Topic = &Topic {
    about: About::Rule(Rule::LabelLength),
    title: "Length of a label",
    meaning: "An A-label has at most 63 octets, however long the UTF-8 of its U-label is.",
    code: "src/text/dns.rs#fits",
};

pub(in crate::explain) const NOT_NFC: &Topic = &Topic {
    about: About::Rule(Rule::NotNfc),
    title: "Normal form",
    meaning: "A U-label is in Unicode Normalization Form C. The command brings its input to that form unless \
              --strict is given.",
    code: "src/label.rs#meets_the_dns_limits",
};

pub(in crate::explain) const A_LABEL: &Topic = &Topic {
    about: About::Rule(Rule::ALabel),
    title: "A-label",
    meaning: "A label that starts with xn-- must decode to text beyond ASCII, in NFC, and encode back to itself.",
    code: "src/text/dns.rs#to_unicode",
};

pub(in crate::explain) const NAME_LENGTH: &Topic = &Topic {
    about: About::Rule(Rule::NameLength),
    title: "Length of a name",
    meaning: "A name has at most 255 octets on the wire, which is 253 as A-labels with dots.",
    code: "src/name/labels.rs#faults",
};

pub(in crate::explain) const INPUT_LENGTH: &Topic = &Topic {
    about: About::Rule(Rule::InputLength),
    title: "Length of the input",
    meaning: "No name comes near 4,096 bytes, so longer input is not examined.",
    code: "src/label.rs#derived",
};

pub(in crate::explain) const EMPTY_LABEL: &Topic = &Topic {
    about: About::Rule(Rule::EmptyLabel),
    title: "Empty label",
    meaning: "Only the root has the empty label, so no dot starts a name or follows another.",
    code: "src/name/labels.rs#host_fault",
};

pub(in crate::explain) const EMPTY_CELL: &Topic = &Topic {
    about: About::Rule(Rule::EmptyCell),
    title: "Empty cell",
    meaning: "It is our decision to reject a table's row that has no name, so that no row is passed over in \
              silence.",
    code: "src/list/mod.rs#next_entry",
};

pub(in crate::explain) const ERROR_CELL: &Topic = &Topic {
    about: About::Rule(Rule::ErrorCell),
    title: "Error cell",
    meaning: "It is our decision to reject a spreadsheet's error value, such as #N/A, and not to take it for a \
              comment.",
    code: "src/list/mod.rs#next_entry",
};

pub(in crate::explain) const HOST_LABEL: &Topic = &Topic {
    about: About::Rule(Rule::HostLabel),
    title: "Host label",
    meaning: "An ASCII label has letters, digits and inner hyphens. With hyphens in its third and fourth places \
              it is reserved, unless it is an A-label.",
    code: "src/name/labels.rs#host_fault",
};

pub(in crate::explain) const NOTHING_TO_CHECK: &Topic = &Topic {
    about: About::Rule(Rule::NothingToCheck),
    title: "Nothing to check",
    meaning: "The RFC defines an internationalized name, and rejects nothing. It is our decision not to call a \
              name valid if no draft applies to any of its labels.",
    code: "src/name/labels.rs#faults",
};

pub(in crate::explain) const LOST_TEXT: &Topic = &Topic {
    about: About::Rule(Rule::LostText),
    title: "Lost text",
    meaning: "We take a run of question marks for letters that a legacy encoding could not hold.",
    code: "src/text/unicode.rs#is_lost",
};

pub(in crate::explain) const URL: &Topic = &Topic {
    about: About::Rule(Rule::Url),
    title: "URL",
    meaning: "Only the host of a URL is a domain name.",
    code: "src/name/address.rs#recognise",
};

pub(in crate::explain) const EMAIL_ADDRESS: &Topic = &Topic {
    about: About::Rule(Rule::EmailAddress),
    title: "E-mail address",
    meaning: "Only the part of an address after the @ is a domain name.",
    code: "src/name/address.rs#recognise",
};

pub(in crate::explain) const ENCODING: &Topic = &Topic {
    about: About::Rule(Rule::Encoding),
    title: "Encoding",
    meaning: "Bytes that are not well-formed in their encoding stand for no text, and nothing is guessed.",
    code: "src/list/decoding.rs#to_utf8",
};

pub(in crate::explain) const DAMAGED_ROW: &Topic = &Topic {
    about: About::Rule(Rule::DamagedRow),
    title: "Damaged row",
    meaning: "The RFC describes rows of equal length with closed quotation marks. It is our decision to reject \
              any other row, since its cell may not be the name.",
    code: "src/list/table.rs#damage",
};

pub(in crate::explain) const DAMAGED_RECORD: &Topic = &Topic {
    about: About::Rule(Rule::DamagedRecord),
    title: "Damaged record",
    meaning: "Each entry of a zone file is a directive or a record, with its brackets and quotation marks closed.",
    code: "src/list/zone/record.rs#parse",
};

pub(in crate::explain) const ESCAPED: &Topic = &Topic {
    about: About::Rule(Rule::Escaped),
    title: "Escaped name",
    meaning: "We reject a name in an escaped or garbled form, and suggest what it stood for.",
    code: "src/name/rejected.rs#no_bare_name",
};

pub(in crate::explain) const EXTRA_TEXT: &Topic = &Topic {
    about: About::Rule(Rule::ExtraText),
    title: "More than a name",
    meaning: "We reject a name with other text beside it, and suggest the name alone.",
    code: "src/name/rejected.rs#no_bare_name",
};

pub(in crate::explain) const UNCOVERED_SCRIPT: &Topic = &Topic {
    about: About::Rule(Rule::UncoveredScript),
    title: "Script with no draft",
    meaning: "The RFC leaves each script's rules to the registry. We have no draft for this one, so it is our \
              decision not to call the name valid. Its own registry may well accept it.",
    code: "src/name/rejected.rs#uncovered_script",
};

pub(in crate::explain) const NUMERIC_TLD: &Topic = &Topic {
    about: About::Rule(Rule::NumericTld),
    title: "Top level of digits",
    meaning: "A last label of digits alone is no top-level domain.",
    code: "src/name/labels.rs#faults",
};

pub(in crate::explain) const RULESET_REPERTOIRE: &Topic = &Topic {
    about: About::Rule(Rule::Ruleset),
    title: "A ruleset's repertoire",
    meaning: "Under --ruleset, each code point must be listed in the ruleset, alone or in a sequence. At each place \
              the longest sequence that may stand there is taken.",
    code: "src/ruleset/run/disposition.rs#eligibility",
};

pub(in crate::explain) const RULESET_CONTEXT: &Topic = &Topic {
    about: About::Rule(Rule::Ruleset),
    title: "A ruleset's contexts",
    meaning: "Under --ruleset, a code point or sequence may stand only where the rule of its `when` matches, or that \
              of its `not-when` does not. A rejection gives the ruleset's own name and comment for the rule.",
    code: "src/ruleset/run/disposition.rs#holds",
};

pub(in crate::explain) const RULESET_ACTION: &Topic = &Topic {
    about: About::Rule(Rule::Ruleset),
    title: "A ruleset's actions",
    meaning: "Under --ruleset, the first action that a label triggers gives its disposition. Only `invalid` rejects.",
    code: "src/ruleset/run/disposition.rs#action",
};
