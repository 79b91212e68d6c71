//! The `bharat-idn` command: arguments in, the library's reports out.

#![forbid(unsafe_code)]

mod arguments;
mod collisions;
mod rulesets;
mod source;

use std::io::{self, BufWriter, IsTerminal, StdoutLock, Write};
use std::process::ExitCode;
use std::{env, fmt};

use bharat_idn::list::{Doubt, ListError};
use bharat_idn::report::{self, Format, Report, View};
use bharat_idn::ruleset::RulesetError;
use bharat_idn::ruleset::comparison::CompareError;
use bharat_idn::{Checker, Language, Reading, Verdict, explain, export};
use clap::{CommandFactory, Parser};

use arguments::{Arguments, CheckFormat, Command, Input, PlainFormat, PolicyFormat};
use source::Source;

#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error("no names: give them as arguments, with --file PATH, or through a pipe")]
    NoNames,
    #[error("that format shows one policy: name a language, as in `bharat-idn policy hi --format abnf`")]
    NoLanguage,
    #[error("{name}: {error}")]
    Input { name: String, error: ListError },
    #[error("{name}: no all-clear: {doubt}")]
    NoGrounds { name: String, doubt: Doubt },
    #[error("cannot write the results: {0}")]
    Output(#[from] io::Error),
    #[error(transparent)]
    Topic(#[from] explain::UnknownTopic),
    #[error(transparent)]
    Lgr(#[from] export::LgrError),
    #[error("{name}: cannot read the ruleset: {error}")]
    RulesetFile { name: String, error: io::Error },
    #[error("{name}: {error}")]
    Ruleset { name: String, error: RulesetError },
    #[error("{0}")]
    Conflict(String),
    #[error("a side is a ruleset's path or a language, and there is no such file and {0}")]
    NoSide(bharat_idn::UnknownLanguage),
    #[error(transparent)]
    Compare(#[from] CompareError),
}

/// What the names so far make of the exit status.
#[derive(Clone, Copy)]
enum Status {
    AllClear = 0,
    RejectedOrColliding = 1,
}

impl Status {
    fn note(&mut self, is_clear: bool) {
        if !is_clear {
            *self = Status::RejectedOrColliding;
        }
    }
}

fn main() -> ExitCode {
    let mut status = Status::AllClear;
    match run(Arguments::parse().command, &mut status) {
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::from(status as u8),
        Ok(()) => ExitCode::from(status as u8),
        Err(failure) => {
            say(format_args!("error: {failure}"));
            ExitCode::from(2)
        }
    }
}

fn run(command: Command, status: &mut Status) -> Result<(), Failure> {
    match command {
        Command::Check { input, ruleset, strict, summary, format } => {
            let format = match format {
                CheckFormat::Text => text_format(),
                CheckFormat::Json => Format::Json,
                CheckFormat::Csv => Format::Csv,
                CheckFormat::Html => Format::Html,
            };
            let view = if summary { View::Summary } else { View::Check };
            ruleset.or(&input.language, |checker| judge(&checker.strict(strict), &input, view, format, status))
        }
        Command::Parse { input, format } => {
            judge(&input.language.checker(), &input, View::Parse, plain(format), status)
        }
        Command::Variants { input, ruleset, limit, format } => {
            let view = View::Variants { limit };
            ruleset.or(&input.language, |checker| judge(&checker, &input, view, plain(format), status))
        }
        Command::Collisions { language, ruleset, file, column, file_format, format, names } => {
            let source = Source::open(file.as_deref(), column.as_ref(), file_format.map(Into::into), true)?;
            ruleset.or(&language, |checker| collisions::run(&checker, source, &names, plain(format), status))
        }
        Command::Explain { topics, format } => {
            let found = topics.iter().map(|topic| explain::explain(topic)).collect::<Result<Vec<_>, _>>()?;
            Ok(report::explanations(stdout(), &found.concat(), plain(format))?)
        }
        Command::Policy { language, readings, format } => {
            Ok(io::stdout().write_all(policy(language, &readings.other_reading, format)?.as_bytes())?)
        }
        Command::Compare(arguments) => rulesets::compare(&arguments, status),
        Command::Completions { shell } => {
            // clap_complete panics if its writer fails, so it gets one that cannot.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), env!("CARGO_BIN_NAME"), &mut script);
            Ok(io::stdout().write_all(&script)?)
        }
    }
}

fn judge(checker: &Checker<'_>, input: &Input, view: View, format: Format, status: &mut Status) -> Result<(), Failure> {
    let may_draw = view == View::Summary || !io::stdout().is_terminal();
    let open =
        || Source::open(input.file.as_deref(), input.column.as_ref(), input.file_format.map(Into::into), may_draw);
    let source = input.names.is_empty().then(open).transpose()?;
    let mut report = Report::new(stdout(), view, format)?;
    let mut conflict = None;
    let mut note = |verdict: &Verdict<'_>| {
        status.note(verdict.is_valid());
        if let (View::Variants { limit }, Some(_), None) = (view, verdict.ruleset_name(), &conflict) {
            conflict = verdict.variants(limit).conflict;
        }
    };
    for name in &input.names {
        let verdict = checker.check_bytes(name.as_encoded_bytes());
        note(&verdict);
        report.add(&verdict)?;
    }
    if let Some(mut source) = source {
        while let Some(entry) = source.next_entry()? {
            let verdict = entry.check(checker);
            note(&verdict);
            report.add(&verdict)?;
            if source.may_wait() {
                report.flush()?;
            }
        }
        source.say_notices();
    }
    let summary = report.finish()?;
    // On a terminal, the summary's own first line has just said the same.
    let is_repeat = view == View::Summary && io::stdout().is_terminal();
    if input.names.len() != 1 && !is_repeat {
        say(format_args!("{summary}"));
    }
    conflict.map_or(Ok(()), |conflict| Err(Failure::Conflict(conflict)))
}

fn policy(language: Option<Language>, readings: &[Reading], format: PolicyFormat) -> Result<String, Failure> {
    Ok(match (language.map(|language| language.policy().with_other_readings(readings)), format) {
        (None, PolicyFormat::Text) => export::overview(Checker::new().with_other_readings(readings).policies()),
        (None, _) => return Err(Failure::NoLanguage),
        (Some(policy), PolicyFormat::Text) => export::text(policy),
        (Some(policy), PolicyFormat::Abnf) => export::abnf(policy),
        (Some(policy), PolicyFormat::Svg) => export::svg(policy),
        (Some(policy), PolicyFormat::Lgr) => export::lgr(policy)?,
        (Some(policy), PolicyFormat::Html) => export::html(policy),
    })
}

fn stdout() -> BufWriter<StdoutLock<'static>> {
    BufWriter::with_capacity(1 << 16, io::stdout().lock())
}

fn plain(format: PlainFormat) -> Format {
    match format {
        PlainFormat::Text => text_format(),
        PlainFormat::Json => Format::Json,
    }
}

fn text_format() -> Format {
    let is_refused = env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
    let is_dumb = env::var_os("TERM").is_some_and(|terminal| terminal == "dumb");
    if io::stdout().is_terminal() && !is_refused && !is_dumb { Format::AnsiText } else { Format::Text }
}

/// Unlike `eprintln!`, it does not panic if standard error is closed.
fn say(message: fmt::Arguments<'_>) {
    let _ = io::stderr().write_all(format!("{message}\n").as_bytes());
}
