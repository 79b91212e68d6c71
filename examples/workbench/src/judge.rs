//! The command's options, and its JSON.

use std::io;

use bharat_idn::report::{self, View};
use bharat_idn::{Checker, Language, Reading, Verdict};
use serde::Deserialize;

use crate::Failure;

/// `--lang`, `--other-reading` and `--strict`.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(crate) struct Settings {
    lang: Option<String>,
    other_readings: Vec<String>,
    strict: bool,
}

impl Settings {
    pub(crate) fn checker(&self) -> Result<Checker<'static>, Failure> {
        self.checker_for(self.lang.as_deref())
    }

    /// The same with another language.
    pub(crate) fn checker_for(&self, lang: Option<&str>) -> Result<Checker<'static>, Failure> {
        #[cfg(feature = "page")]
        if let Some(loaded) = lang.and_then(crate::page::rulesets::named) {
            return Ok(Checker::from(loaded).with_other_readings(&self.readings()?));
        }
        let checker = match lang {
            Some(lang) => Checker::only(lang.parse::<Language>()?.policy()),
            None => Checker::new(),
        };
        Ok(checker.with_other_readings(&self.readings()?).strict(self.strict))
    }

    fn readings(&self) -> Result<Vec<Reading>, Failure> {
        Ok(self.other_readings.iter().map(|name| name.parse()).collect::<Result<_, _>>()?)
    }
}

/// The line that the command writes with `--format json`.
pub(crate) fn json(verdict: &Verdict<'_>, view: View) -> io::Result<Vec<u8>> {
    let mut line = Vec::new();
    report::json_line(&mut line, verdict, view)?;
    Ok(line)
}

pub(crate) fn next_characters(judge: &Settings, text: &[u8]) -> Result<Vec<u8>, Failure> {
    Ok(serde_json::to_vec(&Vec::from_iter(judge.checker()?.next_characters(&String::from_utf8_lossy(text))))?)
}
