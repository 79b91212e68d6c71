//! Opens the draft, policy file or ruleset that an argument names. What is read is kept until the command ends.

use std::path::Path;

use bharat_idn::ruleset::{Ruleset, limits};
use bharat_idn::{Judge, Language, Policy, policy_file};

use crate::source::{shown, shown_in_a_report, whole_file};
use crate::status::Failure;
use crate::terminal::say;

/// A language, or the path of a policy file or a ruleset.
pub(crate) fn named(argument: &Path) -> Result<Judge<'static>, Failure> {
    if let Some(language) = language(argument)? {
        return Ok(language.policy().into());
    }
    let bytes = whole_file(argument, "file", limits::MAX_BYTES)?;
    if argument.extension().is_some_and(|it| it == "toml") || policy_file::states_a_format(&bytes) {
        Ok(policy_from(argument, &bytes)?.into())
    } else {
        ruleset_from(argument, &bytes)
    }
}

/// The language that an argument names, or `None` if the argument is a path.
pub(crate) fn language(argument: &Path) -> Result<Option<Language>, Failure> {
    match argument.to_string_lossy().parse() {
        Ok(language) => Ok(Some(language)),
        Err(_) if argument.extension().is_some() || argument.exists() => Ok(None),
        Err(unknown) => Err(Failure::NoJudge(unknown)),
    }
}

pub(crate) fn policy(path: &Path) -> Result<&'static Policy, Failure> {
    policy_from(path, &whole_file(path, "policy", policy_file::MAX_BYTES)?)
}

pub(crate) fn ruleset(path: &Path) -> Result<Judge<'static>, Failure> {
    ruleset_from(path, &whole_file(path, "ruleset", limits::MAX_BYTES)?)
}

fn policy_from(path: &Path, bytes: &[u8]) -> Result<&'static Policy, Failure> {
    let policy = policy_file::read(bytes).map_err(|error| Failure::Policy { name: shown(path), error })?;
    say_warnings(&shown(path), &policy.warnings());
    Ok(Box::leak(Box::new(policy)))
}

pub(crate) fn say_warnings(name: &str, warnings: &[String]) {
    for warning in warnings {
        say(format_args!("{name}: warning: {warning}"));
    }
}

fn ruleset_from(path: &Path, bytes: &[u8]) -> Result<Judge<'static>, Failure> {
    let ruleset = Ruleset::from_bytes(bytes).map_err(|error| Failure::Ruleset { name: shown(path), error })?;
    say_warnings(&shown(path), ruleset.warnings());
    Ok(Judge::Ruleset(Box::leak(Box::new(ruleset.named(&shown_in_a_report(path))))))
}
