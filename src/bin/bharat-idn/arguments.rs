//! The command line.

use std::error::Error;
use std::ffi::{OsStr, OsString};
use std::path::PathBuf;
use std::str::FromStr;

use bharat_idn::list::{Column, FileFormat};
use bharat_idn::{Checker, Language, Reading};
use clap::builder::{PossibleValue, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum, ValueHint};

/// Checks domain names against India's IDN policy drafts for Hindi, Sanskrit, Maithili, Gujarati
/// and Punjabi, and cites the clause behind each verdict.
#[derive(Debug, Parser)]
#[command(
    version,
    after_help = "\
Exit status: 0 all valid (or no collision), 1 something rejected (or colliding),
2 wrong call or unreadable input.

Examples:
  bharat-idn check सरकार.भारत
  bharat-idn help check"
)]
pub(crate) struct Arguments {
    #[command(subcommand)]
    pub(crate) command: Command,
}

#[derive(Debug, Subcommand)]
pub(crate) enum Command {
    /// Say whether labels or whole names are valid, and why not
    #[command(after_help = "\
Examples:
  bharat-idn check सरकार.भारत xn--h2brj9c
  bharat-idn check --lang hi --summary --file words.txt
  bharat-idn check --ruleset deployed.xml शाळा
  bharat-idn check --file applications.csv --column domain --format html > report.html")]
    Check {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        ruleset: RulesetChoice,
        /// Reject input that is not already in NFC
        #[arg(long)]
        strict: bool,
        /// Give only the totals by clause, with an example of each
        #[arg(long)]
        summary: bool,
        /// How to write the results
        #[arg(long, value_enum, default_value_t, ignore_case = true)]
        format: CheckFormat,
    },
    /// Draw the akshara tree, with classes, code points and names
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
    /// List a label's look-alike variants and its index label
    #[command(after_help = "\
Examples:
  bharat-idn variants केन्द्र
  bharat-idn variants --lang sa --limit 10 --format json कृत")]
    Variants {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        ruleset: RulesetChoice,
        /// The most variants to list for each label
        #[arg(long, value_name = "N", default_value_t = 1000)]
        limit: usize,
        /// How to write the results
        #[arg(long, value_enum, default_value_t, ignore_case = true)]
        format: PlainFormat,
    },
    /// Find the taken names that are variants of each other, or of new names
    #[command(after_help = "\
Examples:
  bharat-idn collisions --file taken.txt
  bharat-idn collisions --file bharat.zone पता.भारत
  bharat-idn collisions --file taken.csv --column domain पत्ता.भारत")]
    Collisions {
        #[command(flatten)]
        language: LanguageChoice,
        #[command(flatten)]
        ruleset: RulesetChoice,
        /// The taken names, in a zone file, a list or any other text, or - for standard input
        #[arg(long, value_name = "PATH", value_hint = ValueHint::FilePath)]
        file: Option<PathBuf>,
        /// Read the file as a table, and take this column: a header, or a number from 1
        #[arg(long, value_name = "C")]
        column: Option<Column>,
        /// What the file is, if the guess is wrong
        #[arg(long, value_name = "F", value_enum, ignore_case = true, conflicts_with = "column")]
        file_format: Option<FileFormatChoice>,
        /// How to write the results
        #[arg(long, value_enum, default_value_t, ignore_case = true)]
        format: PlainFormat,
        /// New names to look up. Without them, the groups among the taken names are listed
        #[arg(value_name = "NAME", requires = "file")]
        names: Vec<OsString>,
    },
    /// Say what a clause, rule or contested reading means, with examples and its function
    #[command(after_help = "\
Examples:
  bharat-idn explain pa:2.2
  bharat-idn explain nukta-base
  bharat-idn explain --format json sibling-limits")]
    Explain {
        /// A clause, the start of several (such as pa:2), a rule's name or a reading's name
        #[arg(value_name = "CLAUSE|RULE|READING", required = true)]
        topics: Vec<String>,
        /// How to write the results
        #[arg(long, value_enum, default_value_t, ignore_case = true)]
        format: PlainFormat,
    },
    /// Show how two languages or RFC 7940 rulesets behave differently
    #[command(after_help = "\
Exit status: 0 no difference was found, 1 the two differ, 2 wrong call or unreadable input.

Examples:
  bharat-idn compare hi mai
  bharat-idn compare --file words.txt --format html gu deployed.xml > audit.html")]
    Compare(Compare),
    /// Show a language's policy, or export it
    #[command(after_help = "\
Examples:
  bharat-idn policy
  bharat-idn policy hi --format html > hindi.html
  bharat-idn policy gujarati --format lgr > gujarati.xml")]
    Policy {
        /// A tag or an English name. Without it, the languages are listed
        #[arg(value_name = "L", value_parser = Listed(Language::ALL, Language::tag))]
        language: Option<Language>,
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
    /// Read the names from a file, one a line or as a zone file, or - for standard input
    #[arg(long, value_name = "PATH", value_hint = ValueHint::FilePath)]
    pub(crate) file: Option<PathBuf>,
    /// Read the file as a table, and take this column: a header, or a number from 1
    #[arg(long, value_name = "C")]
    pub(crate) column: Option<Column>,
    /// What the file is, if the guess is wrong
    #[arg(long, value_name = "F", value_enum, ignore_case = true, conflicts_with = "column")]
    pub(crate) file_format: Option<FileFormatChoice>,
    /// Labels or whole names, as U-labels or A-labels. Without them, standard input is read
    #[arg(value_name = "NAME", conflicts_with_all = ["file", "column", "file_format"])]
    pub(crate) names: Vec<OsString>,
}

#[derive(Debug, Args)]
pub(crate) struct LanguageChoice {
    /// The language, by tag or English name. Without it, each language of the script is tried
    #[arg(long, value_name = "L", value_parser = Listed(Language::ALL, Language::tag))]
    lang: Option<Language>,
    #[command(flatten)]
    readings: ReadingChoice,
}

#[derive(Debug, Args)]
pub(crate) struct ReadingChoice {
    /// Take the other side of a contested reading. It may be repeated
    #[arg(long, value_name = "NAME", value_delimiter = ',', value_parser = Listed(Reading::ALL, Reading::name), hide_possible_values = true, long_help = readings_help())]
    pub(crate) other_reading: Vec<Reading>,
}

#[derive(Debug, Args)]
pub(crate) struct RulesetChoice {
    /// Judge by an RFC 7940 ruleset, and by no draft
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath, conflicts_with_all = ["lang", "other_reading"])]
    pub(crate) ruleset: Option<PathBuf>,
}

#[derive(Debug, Args)]
pub(crate) struct Compare {
    /// A language, by tag or English name, or the path of an RFC 7940 ruleset
    #[arg(value_name = "A", value_hint = ValueHint::FilePath)]
    pub(crate) a: PathBuf,
    /// The same for the other side
    #[arg(value_name = "B", value_hint = ValueHint::FilePath)]
    pub(crate) b: PathBuf,
    #[command(flatten)]
    pub(crate) readings: ReadingChoice,
    /// Count the words of this list that each difference decides, or - for standard input
    #[arg(long, value_name = "WORDS", value_hint = ValueHint::FilePath)]
    pub(crate) file: Option<PathBuf>,
    /// Read the file as a table, and take this column: a header, or a number from 1
    #[arg(long, value_name = "C", requires = "file")]
    pub(crate) column: Option<Column>,
    /// How to write the results
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    pub(crate) format: CompareFormat,
}

#[derive(Clone, Copy, Debug, Default, ValueEnum)]
pub(crate) enum CompareFormat {
    #[default]
    Text,
    Json,
    Html,
}

fn readings_help() -> String {
    let names = Reading::ALL.iter().map(|reading| format!("\n  {reading}"));
    format!("Take the other side of a contested reading. It may be repeated\n{}", String::from_iter(names))
}

impl LanguageChoice {
    pub(crate) fn checker(&self) -> Checker<'static> {
        let checker = self.lang.map_or_else(Checker::new, |language| Checker::only(language.policy()));
        checker.with_other_readings(&self.readings.other_reading)
    }
}

/// The library's own parsing and message, with the names listed for help and completions.
#[derive(Clone)]
struct Listed<T: 'static>(&'static [T], fn(T) -> &'static str);

impl<T: FromStr<Err: Error + Send + Sync + 'static> + Copy + Send + Sync> TypedValueParser for Listed<T> {
    type Value = T;

    fn parse_ref(
        &self,
        command: &clap::Command,
        argument: Option<&clap::Arg>,
        value: &OsStr,
    ) -> Result<T, clap::Error> {
        T::from_str.parse_ref(command, argument, value)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(self.0.iter().map(|&value| PossibleValue::new(self.1(value)))))
    }
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub(crate) enum FileFormatChoice {
    Lines,
    Zone,
}

impl From<FileFormatChoice> for FileFormat {
    fn from(choice: FileFormatChoice) -> Self {
        match choice {
            FileFormatChoice::Lines => FileFormat::Lines,
            FileFormatChoice::Zone => FileFormat::Zone,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, ValueEnum)]
pub(crate) enum CheckFormat {
    #[default]
    Text,
    Json,
    Csv,
    Html,
}

#[derive(Clone, Copy, Debug, Default, ValueEnum)]
pub(crate) enum PlainFormat {
    #[default]
    Text,
    Json,
}

#[derive(Clone, Copy, Debug, Default, ValueEnum)]
pub(crate) enum PolicyFormat {
    #[default]
    Text,
    Abnf,
    Svg,
    Lgr,
    Html,
}
