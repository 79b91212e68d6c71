//! The command line.

use std::ffi::{OsStr, OsString};
use std::path::PathBuf;
use std::str::FromStr;

use bharat_idn::list::{Column, Options};
use bharat_idn::{Language, Reading};
use clap::builder::{PossibleValue, StringValueParser, TypedValueParser};
use clap::{ArgGroup, Args, Parser, Subcommand, ValueHint};

use crate::formats::{
    CheckFormat, CompareFormat, FileFormatChoice, PageFormat, PlainFormat, PolicyFormat, VariantsFormat,
};

/// Checks domain names against India's IDN policy drafts for Hindi, Sanskrit, Maithili, Gujarati
/// and Punjabi, and cites the clause behind each verdict.
#[derive(Debug, Parser)]
#[command(
    version,
    after_help = "\
Exit status:
  0  every name is valid (and free, with --taken), or nothing collides
  1  a name is rejected, is not free, or collides
  2  the call is wrong, or the input cannot be read
check, parse and variants also give 2 in place of 0 if their output was closed early.

Examples:
  bharat-idn check सरकार.भारत
  bharat-idn help check

The manual starts at examples/manual/README.md, in the source of bharat-idn."
)]
pub(crate) struct Arguments {
    #[command(subcommand)]
    pub(crate) command: Command,
}

#[derive(Debug, Subcommand)]
pub(crate) enum Command {
    /// Say whether labels or whole names are valid, and why not. With --taken or --registry, also say whether each is free
    #[command(after_help = "\
Examples:
  bharat-idn check सरकार.भारत xn--h2brj9c
  bharat-idn check --lang hi --summary --file words.txt
  bharat-idn check --taken bharat.zone --file applications.csv --column domain --keep applicant
  bharat-idn check --registry bharat.toml --file today.csv --column domain --lang-column language
  bharat-idn check --ruleset deployed.xml शाळा
  bharat-idn check --file applications.csv --column domain --format html > report.html")]
    Check {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        zone: ZoneChoice,
        #[command(flatten)]
        registers: Registers,
        /// Judge each row by the language in this column of the table: a header, or a number from 1
        #[arg(long, value_name = "C", conflicts_with_all = ["names", "lang", "ruleset"])]
        lang_column: Option<Column>,
        /// Carry this column of the table into the output: a header, or a number from 1. You may repeat this flag
        #[arg(long, value_name = "COLUMN", conflicts_with = "names")]
        keep: Vec<Column>,
        /// Add each name's keys to the JSON. A database can find a name's variants by them
        #[arg(long, conflicts_with = "summary")]
        keys: bool,
        /// Reject input that is not in Unicode normal form (NFC), and do not convert it
        #[arg(long)]
        strict: bool,
        /// Give only the number of names that break each clause, with one example
        #[arg(long)]
        summary: bool,
        /// How to write the results. A list has only the free names, or the valid ones if there is no register
        #[arg(long, value_enum, default_value_t, ignore_case = true)]
        format: CheckFormat,
    },
    /// Cut a label into aksharas (syllables), and name each character
    #[command(after_help = "\
Examples:
  bharat-idn parse हिन्दी
  bharat-idn parse --lang pa --format json ਪੱਕਾ")]
    Parse {
        #[command(flatten)]
        input: Input,
        /// How to write the results
        #[arg(long, value_enum, default_value_t, ignore_case = true)]
        format: PlainFormat,
    },
    /// List a label's variants, which are the other spellings that look like it
    #[command(after_help = "\
Examples:
  bharat-idn variants केन्द्र
  bharat-idn variants --lang sa --limit 10 --format json कृत")]
    Variants {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        zone: ZoneChoice,
        /// The most variants to list for each label
        #[arg(long, value_name = "N", default_value_t = 1000)]
        limit: usize,
        /// How to write the results. A list has one variant on each line, and can serve as a register
        #[arg(long, value_enum, default_value_t, ignore_case = true)]
        format: VariantsFormat,
    },
    /// Search any file for a name and its variants, or list the names in it that collide
    #[command(after_help = "\
Examples:
  bharat-idn collisions --file taken.txt
  bharat-idn collisions --file bharat.zone पता.भारत
  bharat-idn collisions --file taken.csv --column domain पत्ता.भारत")]
    Collisions {
        #[command(flatten)]
        language: LanguageChoice,
        #[command(flatten)]
        zone: ZoneChoice,
        /// The taken names: a list, a table, a workbook, a zone file, JSON or XML, also in gzip. Give - for standard input. Without it, those of --registry are searched
        #[arg(long, value_name = "PATH", value_hint = ValueHint::FilePath)]
        file: Option<PathBuf>,
        #[command(flatten)]
        layout: Layout,
        /// How to write the results
        #[arg(long, value_enum, default_value_t, ignore_case = true)]
        format: PlainFormat,
        /// New names to look up. Without them, the taken names that collide with each other are listed
        #[arg(value_name = "NAME")]
        names: Vec<OsString>,
    },
    /// Say what a clause, rule or contested reading means, with examples and its code
    #[command(after_help = "\
Examples:
  bharat-idn explain pa:2.2
  bharat-idn explain nukta-base
  bharat-idn explain --format json sibling-limits")]
    Explain {
        /// A clause (pa:2.2), the start of several clauses (pa:2), a rule's name or a reading's name
        #[arg(value_name = "CLAUSE|RULE|READING", required = true)]
        topics: Vec<String>,
        /// Look among the clauses of this policy file
        #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
        policy: Option<PathBuf>,
        /// How to write the results
        #[arg(long, value_enum, default_value_t, ignore_case = true)]
        format: PlainFormat,
    },
    /// Lay your own copy of a draft beside the code, part by part, and compare what a machine can
    #[command(after_help = "\
Exit status:
  0  nothing that was compared disagrees
  1  the copy is reworded or differs from our table, or only one side has a section or a rule
  2  the file cannot be read, or is not that language's draft

Examples:
  bharat-idn audit pa --draft punjabi.txt
  bharat-idn audit mai --draft maithili.txt --format html > audit.html
  bharat-idn audit marathi.toml --draft marathi.txt")]
    Audit {
        /// A language's tag or English name, or the path of a policy file
        #[arg(value_name = "L", value_hint = ValueHint::FilePath)]
        language: PathBuf,
        /// The text of the draft's PDF, from OCR or from `pdftotext -layout`. Without it, our side is shown alone
        #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
        draft: Option<PathBuf>,
        /// How to write the audit
        #[arg(long, value_enum, default_value_t, ignore_case = true)]
        format: PageFormat,
    },
    /// Show how two languages, policy files, RFC 7940 rulesets or IDN tables behave differently
    #[command(after_help = "\
Exit status:
  0  the search was complete, and found no difference
  1  the two differ
  2  the search was cut short and found nothing, the call is wrong, or the input cannot be read
With --names, 0 says only that no name of the file is affected.

Examples:
  bharat-idn compare hi mai
  bharat-idn compare --file bharat.zone --names --format csv hi ours.toml > affected.csv
  bharat-idn compare --file words.txt --format html gu deployed.xml > audit.html")]
    Compare(Compare),
    /// Show a language's policy, or export it
    #[command(after_help = "\
Examples:
  bharat-idn policy
  bharat-idn policy hi --format html > hindi.html
  bharat-idn policy hi --format toml > ours.toml
  bharat-idn policy ours.toml --format lgr > ours.xml
  bharat-idn policy pa --format vectors > punjabi.jsonl")]
    Policy {
        /// A tag such as hi, an English name, or the path of a policy file. Without it, the languages are listed
        #[arg(value_name = "L|FILE", value_hint = ValueHint::FilePath)]
        language: Option<PathBuf>,
        #[command(flatten)]
        readings: ReadingChoice,
        /// How to write the policy
        #[arg(long, value_enum, default_value_t, ignore_case = true)]
        format: PolicyFormat,
    },
    /// Write a completion script for a shell
    #[command(after_help = "\
Examples:
  source <(bharat-idn completions bash)
  bharat-idn completions fish > ~/.config/fish/completions/bharat-idn.fish")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

#[derive(Debug, Args)]
pub(crate) struct Input {
    #[command(flatten)]
    pub(crate) language: LanguageChoice,
    /// Read the names from a list, a table, a workbook or a zone file, also in gzip. Give - for standard input
    #[arg(long, value_name = "PATH", value_hint = ValueHint::FilePath)]
    pub(crate) file: Option<PathBuf>,
    #[command(flatten)]
    pub(crate) layout: Layout,
    /// Labels or whole names, in Unicode or in xn-- form. Without them, standard input is read
    #[arg(value_name = "NAME", conflicts_with_all = ["file", "column", "sheet", "file_format"])]
    pub(crate) names: Vec<OsString>,
}

#[derive(Debug, Args)]
pub(crate) struct Registers {
    /// A register of taken names: a list, a zone file, or a table with --taken-column. You may repeat this flag
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub(crate) taken: Vec<PathBuf>,
    /// The column of the names, in each register that is a table or a workbook
    #[arg(long, value_name = "C", requires = "taken")]
    pub(crate) taken_column: Option<Column>,
    /// The sheet of the names, in each register that is a workbook
    #[arg(long, value_name = "NAME", requires = "taken_column")]
    pub(crate) taken_sheet: Option<String>,
}

#[derive(Debug, Args)]
pub(crate) struct Layout {
    /// Read the file as a table, and take this column: a header, or a number from 1
    #[arg(long, value_name = "C")]
    column: Option<Column>,
    /// Read this sheet of a workbook
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// Say what the file is. With exact, each line is one input as it stands, and is answered at once
    #[arg(long, value_name = "F", value_enum, ignore_case = true, conflicts_with = "column")]
    file_format: Option<FileFormatChoice>,
}

impl Layout {
    pub(crate) fn options(&self) -> Options {
        let mut options = Options::default();
        options.format = self.file_format.map(Into::into);
        options.column.clone_from(&self.column);
        options.sheet.clone_from(&self.sheet);
        options
    }
}

#[derive(Debug, Args)]
pub(crate) struct LanguageChoice {
    /// The language, by tag or English name. It is a draft, or a language of the registry file. Without it, each language of the script is tried
    #[arg(long, value_name = "L", value_parser = AnyLanguage)]
    pub(crate) lang: Option<String>,
    /// Judge by this policy file, and not by the drafts. `bharat-idn policy hi --format toml` writes one
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath, conflicts_with = "lang")]
    pub(crate) policy: Option<PathBuf>,
    #[command(flatten)]
    pub(crate) readings: ReadingChoice,
}

#[derive(Debug, Args)]
pub(crate) struct ReadingChoice {
    /// Use the other interpretation of an unclear clause. You may repeat this flag
    #[arg(long, value_name = "NAME", value_delimiter = ',', value_parser = AnyReading, hide_possible_values = true, long_help = readings_help())]
    pub(crate) other_reading: Vec<Reading>,
}

#[derive(Debug, Default, Args)]
pub(crate) struct ZoneChoice {
    /// Take the languages, the parents and the registers from this registry file
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath, conflicts_with_all = ["policy", "ruleset"])]
    pub(crate) registry: Option<PathBuf>,
    /// Judge by this RFC 7940 ruleset or IDN table in plain text, and not by the drafts
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath, conflicts_with_all = ["lang", "policy", "other_reading"])]
    pub(crate) ruleset: Option<PathBuf>,
    /// You give out names under this name, such as co.in. The label directly under it is compared, and has the keys. You may repeat this flag
    #[arg(long, value_name = "NAME")]
    pub(crate) parent: Vec<String>,
}

#[derive(Debug, Args)]
#[command(group = ArgGroup::new("of_the_file").args(["column", "sheet", "file_format"]).multiple(true).requires("file"))]
pub(crate) struct Compare {
    /// A language, by tag or English name, or the path of a policy file, an RFC 7940 ruleset or an IDN table in plain text
    #[arg(value_name = "A", value_hint = ValueHint::FilePath)]
    pub(crate) a: PathBuf,
    /// The language or ruleset to compare it with
    #[arg(value_name = "B", value_hint = ValueHint::FilePath)]
    pub(crate) b: PathBuf,
    #[command(flatten)]
    pub(crate) readings: ReadingChoice,
    /// Count the words of this list that each difference decides. Give - for standard input
    #[arg(long, value_name = "WORDS", value_hint = ValueHint::FilePath)]
    pub(crate) file: Option<PathBuf>,
    #[command(flatten)]
    pub(crate) layout: Layout,
    /// List each name of the file that only one side accepts, and each group that collides on only one side
    #[arg(long, requires = "file")]
    pub(crate) names: bool,
    /// How to write the results. CSV lists the names, as --names does
    #[arg(long, value_enum, default_value_t, ignore_case = true, requires_if("csv", "file"))]
    pub(crate) format: CompareFormat,
}

fn readings_help() -> String {
    let names = Reading::ALL.iter().map(|reading| format!("\n  {reading}"));
    let flag = "Use the other interpretation of an unclear clause. You may repeat this flag";
    format!("{flag}. `bharat-idn explain NAME` describes each of these\n{}", String::from_iter(names))
}

/// A reading's name. The library parses it and words the error. This only adds the names for help and completions.
#[derive(Clone)]
struct AnyReading;

impl TypedValueParser for AnyReading {
    type Value = Reading;

    fn parse_ref(
        &self,
        command: &clap::Command,
        argument: Option<&clap::Arg>,
        value: &OsStr,
    ) -> Result<Reading, clap::Error> {
        Reading::from_str.parse_ref(command, argument, value)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(Reading::ALL.iter().map(|reading| PossibleValue::new(reading.name()))))
    }
}

/// Any word, because a registry file may have further languages. Help and completions list the drafts.
#[derive(Clone)]
struct AnyLanguage;

impl TypedValueParser for AnyLanguage {
    type Value = String;

    fn parse_ref(
        &self,
        command: &clap::Command,
        argument: Option<&clap::Arg>,
        value: &OsStr,
    ) -> Result<String, clap::Error> {
        StringValueParser::new().parse_ref(command, argument, value)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(Language::ALL.iter().map(|language| PossibleValue::new(language.tag()))))
    }
}
