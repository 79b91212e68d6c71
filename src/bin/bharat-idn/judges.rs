//! One draft, policy file or ruleset that an argument names.

use std::path::Path;

use bharat_idn::ruleset::comparison::Side;
use bharat_idn::ruleset::{Ruleset, limits};
use bharat_idn::{Language, Policy, Reading, policy_file};

use crate::source::{shown, whole_file};
use crate::status::Failure;
use crate::terminal::say;

pub(crate) enum Judge {
    Policy(Box<Policy>),
    Ruleset(Box<Ruleset>),
}

impl Judge {
    /// A language, or the path of a policy file or a ruleset.
    pub(crate) fn named(argument: &Path) -> Result<Self, Failure> {
        if let Some(language) = language(argument)? {
            return Ok(Judge::Policy(language.policy().clone().into()));
        }
        let bytes = whole_file(argument, "file", limits::MAX_BYTES)?;
        if argument.extension().is_some_and(|it| it == "toml") || policy_file::states_a_format(&bytes) {
            Ok(Judge::Policy(policy_from(argument, &bytes)?.into()))
        } else {
            Ok(Judge::Ruleset(ruleset_from(argument, &bytes)?.into()))
        }
    }

    pub(crate) fn side(&self, readings: &[Reading]) -> Side<'_> {
        match self {
            Judge::Policy(policy) => policy.with_other_readings(readings).into(),
            Judge::Ruleset(ruleset) => Side::Ruleset(ruleset),
        }
    }
}

/// `None` if the argument is a path.
pub(crate) fn language(argument: &Path) -> Result<Option<Language>, Failure> {
    match argument.to_string_lossy().parse() {
        Err(unknown) if argument.extension().is_none() && !argument.exists() => Err(Failure::NoJudge(unknown)),
        parsed => Ok(parsed.ok()),
    }
}

pub(crate) fn policy(path: &Path) -> Result<Policy, Failure> {
    policy_from(path, &whole_file(path, "policy", policy_file::MAX_BYTES)?)
}

fn policy_from(path: &Path, bytes: &[u8]) -> Result<Policy, Failure> {
    let policy = policy_file::read(bytes).map_err(|error| Failure::Policy { name: shown(path), error })?;
    say_its_warnings(&shown(path), &policy);
    Ok(policy)
}

pub(crate) fn say_its_warnings(name: &str, policy: &Policy) {
    for warning in policy.warnings() {
        say(format_args!("{name}: warning: {warning}"));
    }
}

pub(crate) fn ruleset_from(path: &Path, bytes: &[u8]) -> Result<Ruleset, Failure> {
    let name = shown(path);
    let ruleset = Ruleset::from_bytes(bytes).map_err(|error| Failure::Ruleset { name: name.clone(), error })?;
    ruleset.warnings().iter().for_each(|warning| say(format_args!("{name}: warning: {warning}")));
    // A page is sent on, and the folders of this machine are nothing to its reader.
    Ok(ruleset.named(&path.file_name().map_or(name, |file| shown(file.as_ref()))))
}
