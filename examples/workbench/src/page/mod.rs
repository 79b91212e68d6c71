//! What only the page asks. `page/engine/protocol.ts` has the same requests and answers as types.

mod advice;
mod catalogue;
mod layout;
mod list;
mod name;
mod progress;
mod register;
pub(crate) mod rulesets;

use bharat_idn::Verdict;
use bharat_idn::report::{self, View};
use serde::Deserialize;
use serde_json::{Value, to_vec};

use crate::Failure;
use crate::judge::{Settings, json};
use layout::Layout;
use list::{Filter, Sheet};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Request {
    Catalogue,
    Explain(String),
    /// The bytes are the name.
    Name(Settings),
    /// The bytes are the start of a name.
    Next(Settings),
    /// The bytes are the taken names, which the next list is vetted against.
    ReadRegister {
        #[serde(flatten)]
        reading: Reading,
        /// The name of that list.
        applications: String,
    },
    /// The bytes are the file, which the next three ask about.
    ReadList(Reading),
    Rows(Filter),
    /// The bytes are the name.
    Taken,
    Save(Sheet),
    /// The bytes are the file of this name, a ruleset or a policy file. From then on it is the language `ruleset`.
    ReadRuleset(String),
    /// With a layout, the bytes are a list of words.
    Compare {
        a: String,
        b: String,
        layout: Option<Layout>,
    },
    Vectors(Settings),
}

#[derive(Deserialize)]
pub(crate) struct Reading {
    file: String,
    judge: Settings,
    layout: Layout,
}

impl Request {
    pub(crate) fn answer(self, bytes: Vec<u8>) -> Result<Vec<u8>, Failure> {
        Ok(match self {
            Request::Catalogue => to_vec(&catalogue::new())?,
            Request::Explain(topic) => to_vec(&rulesets::explain(&topic)?)?,
            Request::Name(judge) => to_vec(&name::study(&judge, &bytes)?)?,
            Request::Next(judge) => crate::judge::next_characters(&judge, &bytes)?,
            Request::ReadRegister { reading: it, applications } => {
                to_vec(&register::read(&it.file, &applications, it.judge.checker()?, &it.layout, &bytes)?)?
            }
            Request::ReadList(it) => to_vec(&list::read(it.judge.checker()?, &it.layout, bytes)?)?,
            Request::Rows(filter) => to_vec(&list::with(|list| list.rows(&filter))?)?,
            Request::Taken => list::with(|list| list.ask(&bytes))?,
            Request::Save(sheet) => list::with(|list| list.write(sheet))?,
            Request::ReadRuleset(name) => to_vec(&rulesets::read(&name, &bytes)?)?,
            Request::Compare { a, b, layout } => rulesets::compare([&a, &b], layout.map(|it| (it, bytes)))?,
            Request::Vectors(judge) => {
                let mut file = Vec::new();
                for policy in judge.checker()?.policies() {
                    report::vectors(&mut file, &policy.vectors())?;
                }
                file
            }
        })
    }
}

/// The command's object for a verdict.
fn object(verdict: &Verdict<'_>, view: View) -> Result<Value, Failure> {
    Ok(serde_json::from_slice(&json(verdict, view)?)?)
}
