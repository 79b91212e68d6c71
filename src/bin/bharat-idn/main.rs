//! The `bharat-idn` command: arguments in, the library's reports out.

#![forbid(unsafe_code)]

mod advice;
mod arguments;
mod audit;
mod collisions;
mod compare;
mod formats;
mod judges;
mod names;
mod rules;
mod source;
mod status;
mod terminal;

use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

use bharat_idn::report::{self, View};
use bharat_idn::{Checker, Reading, explain, export, policy_file};
use clap::{CommandFactory, Parser};

use arguments::{Arguments, Command, ZoneChoice};
use formats::{CheckFormat, PolicyFormat};
use names::Job;
use rules::Rules;
use source::Source;
use status::{Failure, Status};
use terminal::{say, stdout};

fn main() -> ExitCode {
    let mut status = Status::AllClear;
    match run(Arguments::parse().command, &mut status) {
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::from(status as u8),
        // Some names may not have been judged, so we cannot say that all are valid.
        Err(Failure::Closed) if status == Status::AllClear => ExitCode::from(2),
        Err(Failure::Closed) => ExitCode::from(status as u8),
        Ok(()) => ExitCode::from(status as u8),
        Err(failure) => {
            say(format_args!("error: {failure}"));
            ExitCode::from(2)
        }
    }
}

fn run(command: Command, status: &mut Status) -> Result<(), Failure> {
    match command {
        Command::Check { input, zone, registers, lang_column, keep, keys, strict, summary, format } => {
            if keys && !matches!(format, CheckFormat::Json) {
                return Err(Failure::KeysNeedJson);
            }
            if summary && matches!(format, CheckFormat::List) {
                return Err(Failure::SummaryAsAList);
            }
            let view = if summary { View::Summary } else { View::Check };
            let job = Job::new(&input, view, format.into());
            Job { registers: Some(&registers), lang_column, keep, has_keys: keys, strict, ..job }.run(&zone, status)
        }
        Command::Parse { input, format } => {
            Job::new(&input, View::Parse, format.into()).run(&ZoneChoice::default(), status)
        }
        Command::Variants { input, zone, limit, format } => {
            Job::new(&input, View::Variants { limit }, format.into()).run(&zone, status)
        }
        Command::Collisions { language, zone, file, layout, format, names } => {
            let rules = Rules::open(&language, &zone)?;
            let checker = rules.checker(&language, &zone)?;
            if file.is_none() && rules.has_registers() {
                return collisions::in_registers(&checker, rules.registers(&checker)?, &names, format.into(), status);
            }
            if file.is_none() && !names.is_empty() {
                return Err(Failure::NothingToSearch);
            }
            // A registry has one rule for what blocks, whatever the applicant's language.
            let of_taken =
                if zone.registry.is_some() { rules.of_all_languages(&language, &zone) } else { checker.clone() };
            let source = Source::open(file.as_deref(), &layout.options(), true)?;
            collisions::in_a_file(&checker, &of_taken, source, &names, format.into(), status)
        }
        Command::Explain { topics, policy, format } => {
            let policy = policy.as_deref().map(judges::policy).transpose()?;
            let mut found = Vec::new();
            for topic in &topics {
                match policy {
                    Some(policy) => found.extend(explain::under(policy, topic)?),
                    None => found.extend(explain::explain(topic)?),
                }
            }
            Ok(report::explanations(stdout(), &found, format.into())?)
        }
        Command::Policy { language, readings, format } => policy(language.as_deref(), &readings.other_reading, format),
        Command::Audit { language, draft, format } => audit::run(&language, draft.as_deref(), format.into(), status),
        Command::Compare(arguments) => compare::run(&arguments, status),
        Command::Completions { shell } => {
            // clap_complete panics if its writer fails, so it gets one that cannot.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), env!("CARGO_BIN_NAME"), &mut script);
            Ok(io::stdout().write_all(&script)?)
        }
    }
}

fn policy(argument: Option<&Path>, readings: &[Reading], format: PolicyFormat) -> Result<(), Failure> {
    let Some(argument) = argument else {
        if !matches!(format, PolicyFormat::Text) {
            return Err(Failure::NoLanguage);
        }
        let overview = export::overview(Checker::new().with_other_readings(readings).policies());
        return Ok(io::stdout().write_all(overview.as_bytes())?);
    };
    let policy = match judges::language(argument)? {
        Some(language) => language.policy(),
        None => judges::policy(argument)?,
    };
    let policy = policy.with_other_readings(readings);
    let text = match format {
        PolicyFormat::Text => export::text(policy),
        PolicyFormat::Abnf => export::abnf(policy),
        PolicyFormat::Svg => export::svg(policy),
        PolicyFormat::Lgr => export::lgr(policy)?,
        PolicyFormat::Html => export::html(policy),
        PolicyFormat::Toml => policy_file::write(policy),
        PolicyFormat::Vectors => return Ok(report::vectors(stdout(), &policy.vectors())?),
    };
    Ok(io::stdout().write_all(text.as_bytes())?)
}
