//! The rules that no draft has.

use super::{About, Topic};
use crate::table::rule::Rule;
use crate::tools::explain::claim::says;

pub(in crate::tools::explain) const LABEL_LENGTH: &Topic = &Topic::new(
    About::Rule(Rule::LabelLength),
    "The length of a label",
    says![
        Rfc: "A label can have at most 63 octets in its ASCII form, which starts with xn-- and is called an A-label.",
    ],
)
.decided_by(&["src/label.rs#meets_the_dns_limits"]);

pub(in crate::tools::explain) const NOT_NFC: &Topic = &Topic::new(
    About::Rule(Rule::NotNfc),
    "Unicode normal form",
    says![
        Rfc: "A label in Unicode must be in Normalization Form C (NFC), which is one fixed way to encode each text.",
        Decided: "The command converts its input to NFC, unless --strict is given.",
    ],
)
.decided_by(&["src/label.rs#meets_the_dns_limits"]);

pub(in crate::tools::explain) const A_LABEL: &Topic = &Topic::new(
    About::Rule(Rule::ALabel),
    "A label that starts with xn--",
    says![
        Rfc: "A label that starts with xn-- must decode to text that is in NFC and is not all ASCII, and that text \
              must encode to the same label again.",
    ],
)
.decided_by(&["src/text/dns.rs#to_unicode"]);

pub(in crate::tools::explain) const NAME_LENGTH: &Topic = &Topic::new(
    About::Rule(Rule::NameLength),
    "The length of a name",
    says![
        Rfc: "A whole name can have at most 255 octets in a DNS message, which is 253 characters when it is written \
              in ASCII with dots.",
    ],
)
.decided_by(&["src/tools/name/labels.rs#faults"]);

pub(in crate::tools::explain) const INPUT_LENGTH: &Topic = &Topic::new(
    About::Rule(Rule::InputLength),
    "The length of the input",
    says![
        Rfc: "A whole name can have at most 255 octets.",
        Decided: "We reject input of more than 4,096 bytes without looking for further faults, because no name needs \
                  nearly that many in any form.",
    ],
)
.decided_by(&["src/label.rs#derived"]);

pub(in crate::tools::explain) const EMPTY_LABEL: &Topic = &Topic::new(
    About::Rule(Rule::EmptyLabel),
    "An empty label",
    says![
        Rfc: "Only the root of the DNS has an empty label, so a name cannot start with a dot or have two dots in a \
              row.",
    ],
)
.decided_by(&["src/tools/name/labels.rs#host_fault"]);

pub(in crate::tools::explain) const EMPTY_CELL: &Topic = &Topic::new(
    About::Rule(Rule::EmptyCell),
    "An empty cell",
    says![
        Decided: "We reject a row of a table that has no name in the chosen column, so that no row is skipped without \
                  a word.",
    ],
)
.decided_by(&["src/tools/list/entry.rs#next_cell"]);

pub(in crate::tools::explain) const ERROR_CELL: &Topic = &Topic::new(
    About::Rule(Rule::ErrorCell),
    "A cell with an error value",
    says![
        Decided: "We reject a cell that has a spreadsheet's error value, such as #N/A, in place of a name.",
        Decided: "In a workbook, we also reject a formula that was saved without its result.",
    ],
)
.decided_by(&["src/tools/list/entry.rs#next_cell"]);

pub(in crate::tools::explain) const HOST_LABEL: &Topic = &Topic::new(
    About::Rule(Rule::HostLabel),
    "An ASCII label, such as www",
    says![
        Rfc: "An ASCII label can have letters, digits and hyphens, but cannot start or end with a hyphen.",
        Rfc: "A label with hyphens in its third and fourth places is reserved, unless it starts with xn--.",
    ],
)
.decided_by(&["src/tools/name/labels.rs#host_fault"]);

pub(in crate::tools::explain) const NOTHING_TO_CHECK: &Topic = &Topic::new(
    About::Rule(Rule::NothingToCheck),
    "A name that no draft applies to",
    says![
        Rfc: "The clause defines an internationalized domain name, and rejects nothing.",
        Decided: "We do not call a name such as example.com valid, because no draft applies to any of its labels.",
    ],
)
.decided_by(&["src/tools/name/labels.rs#faults"]);

pub(in crate::tools::explain) const NOT_A_WHOLE_NAME: &Topic = &Topic::new(
    About::Rule(Rule::NotAWholeName),
    "One label in place of a whole name",
    says![
        Decided: "We reject a single label such as पता where a program asks for a whole name, because the names that \
                  it collides with depend on its top-level domain.",
    ],
)
.decided_by(&["src/tools/name/domain_name.rs#into_result"]);

pub(in crate::tools::explain) const LOST_TEXT: &Topic = &Topic::new(
    About::Rule(Rule::LostText),
    "Text that became question marks",
    says![
        Decided: "We take a run of question marks for letters that were lost when a file was saved in an old \
                  encoding.",
    ],
)
.decided_by(&["src/text/unicode.rs#is_lost"]);

pub(in crate::tools::explain) const URL: &Topic = &Topic::new(
    About::Rule(Rule::Url),
    "A URL in place of a name",
    says![
        Rfc: "The host is the part of a URL that holds a domain name.",
        Decided: "We reject a whole URL, and suggest its host.",
    ],
)
.decided_by(&["src/tools/name/address.rs#recognise"]);

pub(in crate::tools::explain) const EMAIL_ADDRESS: &Topic = &Topic::new(
    About::Rule(Rule::EmailAddress),
    "An e-mail address in place of a name",
    says![
        Rfc: "The domain of an e-mail address is the part after the @.",
        Decided: "We reject a whole address, and suggest its domain.",
    ],
)
.decided_by(&["src/tools/name/address.rs#recognise"]);

pub(in crate::tools::explain) const ENCODING: &Topic = &Topic::new(
    About::Rule(Rule::Encoding),
    "Bytes that are not text",
    says![
        Decided: "We reject bytes that are not well-formed in their encoding, and do not guess what they meant.",
    ],
)
.decided_by(&["src/tools/list/lines.rs#next_line"]);

pub(in crate::tools::explain) const DAMAGED_ROW: &Topic = &Topic::new(
    About::Rule(Rule::DamagedRow),
    "A damaged row of a table",
    says![
        Rfc: "Each row of a CSV file should have the same number of cells, and a quoted cell must be closed.",
        Decided: "We reject any other row, because the cell in the chosen column may not be the name.",
        Decided: "We also reject a row whose name has moved to another column, and a last row that looks cut off.",
    ],
)
.decided_by(&["src/tools/list/table.rs#damage"]);

pub(in crate::tools::explain) const DAMAGED_RECORD: &Topic = &Topic::new(
    About::Rule(Rule::DamagedRecord),
    "A damaged line of a zone file",
    says![
        Rfc: "Each entry of a zone file is a directive or a record, and its brackets and quotation marks are closed.",
    ],
)
.decided_by(&["src/tools/list/zone/record.rs#parse"]);

pub(in crate::tools::explain) const ESCAPED: &Topic = &Topic::new(
    About::Rule(Rule::Escaped),
    "A name that is escaped or garbled",
    says![
        Decided: "We reject a name in an escaped form, such as सरकार[.]भारत, and suggest the name that it stands for.",
    ],
)
.decided_by(&["src/tools/name/rejected.rs#no_bare_name"]);

pub(in crate::tools::explain) const EXTRA_TEXT: &Topic = &Topic::new(
    About::Rule(Rule::ExtraText),
    "A name with other text beside it",
    says![
        Decided: "We reject a name that has other text beside it, and suggest the name alone.",
    ],
)
.decided_by(&["src/tools/name/rejected.rs#no_bare_name"]);

pub(in crate::tools::explain) const UNCOVERED_SCRIPT: &Topic = &Topic::new(
    About::Rule(Rule::UncoveredScript),
    "A script that has no draft here",
    says![
        Rfc: "Each registry may set its own rules for the labels that it accepts.",
        Decided: "We do not call a name valid if we have no draft for its script, though its own registry may well \
                  accept it.",
    ],
)
.decided_by(&["src/tools/name/rejected.rs#uncovered_script"]);

pub(in crate::tools::explain) const UNKNOWN_LANGUAGE: &Topic = &Topic::new(
    About::Rule(Rule::UnknownLanguage),
    "An application in a language that is not offered",
    says![
        Decided: "We reject an application whose language is missing or is not offered.",
        Decided: "We never judge its name by another language.",
    ],
)
.decided_by(&["src/tools/name/checker.rs#in_language"]);

pub(in crate::tools::explain) const OUTSIDE_REGISTRY: &Topic = &Topic::new(
    About::Rule(Rule::OutsideRegistry),
    "A name that the registry does not give out",
    says![
        Decided: "If a registry says under which domains it gives out names, such as भारत, we reject a name that is \
                  under none of them.",
    ],
)
.decided_by(&["src/tools/name/checker.rs#fault_in_the_registry"]);

pub(in crate::tools::explain) const ONLY_IN: &Topic = &Topic::new(
    About::Rule(Rule::OnlyIn),
    "Letters that stand only in certain spellings",
    says![
        Decided: "We let a policy file list letters that may stand only as a part of certain spellings, as Marathi's ऱ \
                  does in ऱ्य and ऱ्ह.",
        Decided: "We cite the clause that the file gives this rule, because none of the five drafts has it.",
    ],
)
.decided_by(&["src/restriction/only_in.rs#only_in"]);

pub(in crate::tools::explain) const NUMERIC_TLD: &Topic = &Topic::new(
    About::Rule(Rule::NumericTld),
    "A last label of digits",
    says![
        Rfc: "A top-level domain cannot be all digits.",
    ],
)
.decided_by(&["src/tools/name/labels.rs#faults"]);

pub(in crate::tools::explain) const RULESET_DOCUMENT: &Topic = &Topic::new(
    About::Other("ruleset-document"),
    "The parts of a ruleset",
    says![
        Rfc: "A ruleset is an XML document with a data element, which may have a meta element before it and a rules \
              element after it.",
        Decided: "We refuse a ruleset that breaks this section, and the error names the line and the subsection.",
    ],
)
.decided_by(&["src/tools/ruleset/read/mod.rs#read"]);

pub(in crate::tools::explain) const RULESET_DATA: &Topic = &Topic::new(
    About::Other("ruleset-data"),
    "The code points and variants of a ruleset",
    says![
        Rfc: "The data element lists each code point or sequence once, with its variants and the contexts in which it \
              may stand.",
        Decided: "We refuse a ruleset that breaks this section, and the error names the line and the subsection.",
    ],
)
.decided_by(&["src/tools/ruleset/read/data.rs#data"]);

pub(in crate::tools::explain) const RULESET_RULES: &Topic = &Topic::new(
    About::Other("ruleset-rules"),
    "The classes and rules of a ruleset",
    says![
        Rfc: "The rules element defines classes of code points and patterns over labels, and each must be defined \
              before another refers to it.",
        Decided: "We refuse a ruleset that breaks this section, and the error names the line and the subsection.",
    ],
)
.decided_by(&["src/tools/ruleset/read/mod.rs#rules"]);

pub(in crate::tools::explain) const RULESET_ACTIONS: &Topic = &Topic::new(
    About::Other("ruleset-actions"),
    "The action elements of a ruleset",
    says![
        Rfc: "An action gives a disposition, and may name one rule that is defined before it and one list of variant \
              types.",
        Decided: "We refuse a ruleset that breaks this section, and the error names the line and the subsection.",
    ],
)
.decided_by(&["src/tools/ruleset/read/rules.rs#action"]);

pub(in crate::tools::explain) const IDNA: &Topic = &Topic::new(
    About::Rule(Rule::Idna),
    "What IDNA forbids under any table",
    says![
        Rfc: "A label cannot start or end with a hyphen, have hyphens in its third and fourth places, or start with \
              a mark.",
        Rfc: "A label can have only the code points that RFC 5892 allows, and some of those only in certain places.",
        Rfc: "A label that runs from right to left must meet the rule of RFC 5893.",
    ],
)
.decided_by(&["src/tools/idna.rs#fault"]);

pub(in crate::tools::explain) const RULESET_REPERTOIRE: &Topic = &Topic::new(
    About::Rule(Rule::Ruleset),
    "A ruleset's code points",
    says![
        Rfc: "Each code point of a label must be listed in the ruleset, alone or in a sequence.",
        Rfc: "At each place in the label, the longest listed sequence that may stand there is taken.",
    ],
)
.decided_by(&["src/tools/ruleset/run/disposition.rs#eligibility_among"]);

pub(in crate::tools::explain) const RULESET_CONTEXT: &Topic = &Topic::new(
    About::Rule(Rule::Ruleset),
    "A ruleset's contexts",
    says![
        Rfc: "A code point with a when attribute may stand only where the rule of that name matches.",
        Rfc: "A code point with a not-when attribute may stand only where the rule of that name does not match.",
        Decided: "We report a failure with the ruleset's own name and comment for the rule.",
    ],
)
.decided_by(&["src/tools/ruleset/run/disposition.rs#holds"]);

pub(in crate::tools::explain) const RULESET_ACTION: &Topic = &Topic::new(
    About::Rule(Rule::Ruleset),
    "A ruleset's actions",
    says![
        Rfc: "The first action that applies to a label gives it a disposition, which is a word such as valid, blocked \
              or invalid.",
        Decided: "We reject a label only if its disposition is invalid.",
    ],
)
.decided_by(&["src/tools/ruleset/run/disposition.rs#action"]);

pub(in crate::tools::explain) const RULESET_DUPLICATE: &Topic = &Topic::new(
    About::Other("ruleset-duplicate"),
    "A variant that arises twice",
    says![
        Rfc: "It is an error if a ruleset gives the same variant label in more than one way, whatever the \
              dispositions.",
        Decided: "We count a way that gives the disposition invalid too, though such a variant is never listed.",
        Decided: "We report that error only if the ways give different dispositions, and otherwise list the variant \
                  once.",
    ],
)
.decided_by(&["src/tools/ruleset/run/derivation.rs#disposition"]);
