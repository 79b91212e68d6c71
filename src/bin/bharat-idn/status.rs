//! How a command ends.

use std::io;

use bharat_idn::audit::CopyError;
use bharat_idn::list::{Flaw, ListError, NoRegister};
use bharat_idn::policy_file::PolicyFileError;
use bharat_idn::registry::RegistryError;
use bharat_idn::ruleset::RulesetError;
use bharat_idn::ruleset::comparison::CompareError;
use bharat_idn::{explain, export};

use crate::advice::Advice;

/// Each of these ends the command with status 2.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Failure {
    #[error("no names: give them as arguments, with --file PATH, or through a pipe")]
    NoNames,
    #[error("that format shows one policy: name a language, as in `bharat-idn policy hi --format abnf`")]
    NoLanguage,
    #[error("only JSON has the keys: add --format json")]
    KeysNeedJson,
    #[error("{name}: {}", Advice::FOR_NAMES.after(error, error.setting()))]
    Input { name: String, error: ListError },
    #[error(
        "{name}, line {}: cannot say \"no collision\", because {}",
        flaw.line(),
        Advice::FOR_NAMES.after(flaw.cause(), flaw.setting())
    )]
    NoGrounds { name: String, flaw: Flaw },
    #[error("cannot write the results: {0}")]
    Output(#[from] io::Error),
    /// The reader of the results has gone, so some names may not have been judged. Nothing is printed.
    #[error("the output was closed")]
    Closed,
    #[error("{name} is no register, so it cannot show that {claim}: {}", advice.after(error, error.setting))]
    NoRegister { name: String, claim: &'static str, error: NoRegister, advice: Advice },
    #[error("standard input cannot hold both a register and other names: give one of them as a file")]
    SharedInput,
    #[error(transparent)]
    Topic(#[from] explain::UnknownTopic),
    #[error(transparent)]
    Lgr(#[from] export::LgrError),
    #[error("{name}: cannot read the {kind}: {error}")]
    File { name: String, kind: &'static str, error: io::Error },
    #[error("{name}: {error}")]
    Copy { name: String, error: CopyError },
    #[error("{name}: {error}")]
    Ruleset { name: String, error: RulesetError },
    #[error("{name}: {error}")]
    Policy { name: String, error: PolicyFileError },
    #[error("{name}: {error}")]
    Registry { name: String, error: RegistryError },
    #[error("--lang: {0}")]
    Language(#[from] bharat_idn::error::UnknownLanguage),
    #[error("--lang: {name} has no language {lang:?}; its languages are {tags}")]
    NotOfTheRegistry { name: String, lang: String, tags: String },
    #[error("cannot say \"no collision\": {0}")]
    Unknown(String),
    #[error("there is no file to look in: give --file PATH, or a registry file that names a register")]
    NothingToSearch,
    #[error("--summary gives totals, and --format list gives names: choose one of them")]
    SummaryAsAList,
    #[error("{0}")]
    Conflict(String),
    #[error("there is no such file, and there is {0}")]
    NoJudge(bharat_idn::error::UnknownLanguage),
    #[error("the search was cut short, so it cannot say whether the two sides differ")]
    CutShort,
    #[error(transparent)]
    Compare(#[from] CompareError),
}

/// The exit status that the answers so far would give.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Status {
    AllClear = 0,
    RejectedOrColliding = 1,
}

impl Status {
    pub(crate) fn note(&mut self, is_clear: bool) {
        if !is_clear {
            *self = Status::RejectedOrColliding;
        }
    }
}
