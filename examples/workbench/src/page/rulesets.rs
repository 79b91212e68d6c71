//! The ruleset or the policy file that was dropped on the page, and comparisons.

use std::cell::Cell;

use bharat_idn::Judge;
use bharat_idn::explain::{self, Explanation};
use bharat_idn::report::{self, Format};
use bharat_idn::ruleset::{self, Ruleset};
use bharat_idn::{Class, Language, Policy, policy_file};
use serde::Serialize;

use super::catalogue::{self, Draft};
use super::layout::Layout;
use crate::Failure;

/// Stands for the loaded file wherever a language is named.
pub(super) const LANG: &str = "ruleset";

thread_local! {
    /// The page starts a new instance for each file, so this is all that one ever keeps.
    static LOADED: Cell<Option<Judge<'static>>> = const { Cell::new(None) };
}

#[derive(Serialize)]
pub(super) struct About {
    /// Such as "An RFC 7940 ruleset, for und-Deva, version 2".
    description: String,
    /// The draft to compare it with first.
    draft: &'static str,
    /// A policy file's tag, name and letters.
    policy: Option<Draft>,
    warnings: Vec<String>,
}

pub(super) fn read(name: &str, bytes: &[u8]) -> Result<About, Failure> {
    if name.ends_with(".toml") || policy_file::states_a_format(bytes) {
        let policy: &'static Policy = Box::leak(policy_file::read(bytes)?.into());
        LOADED.set(Some(policy.into()));
        return Ok(About {
            description: format!("A policy file for {}", policy.name()),
            draft: closest_draft(&[policy.tag().into()], |label| policy.is_valid(label)).tag(),
            policy: Some(catalogue::draft(policy)),
            warnings: policy.warnings(),
        });
    }
    let ruleset: &'static Ruleset = Box::leak(Ruleset::from_bytes(bytes)?.named(name).into());
    LOADED.set(Some(ruleset.into()));
    Ok(About {
        description: description(ruleset),
        draft: closest_draft(&ruleset.meta().languages, |label| ruleset.is_valid(label)).tag(),
        policy: None,
        warnings: ruleset.warnings().into(),
    })
}

fn description(ruleset: &Ruleset) -> String {
    let meta = ruleset.meta();
    let mut facts =
        vec![if ruleset.is_a_text_table() { "An IDN table in plain text" } else { "An RFC 7940 ruleset" }.into()];
    if !meta.languages.is_empty() {
        facts.push(format!("for {}", meta.languages.join(" and ")));
    }
    for (words, fact) in
        [("version", &meta.version), ("dated", &meta.date), ("written for Unicode", &meta.unicode_version)]
    {
        if let Some(fact) = fact {
            facts.push(format!("{words} {fact}"));
        }
    }
    facts.join(", ")
}

/// The draft whose language it names, or else the first whose script it has.
fn closest_draft(tags: &[String], is_valid: impl Fn(&str) -> bool) -> Language {
    let mut named = tags.iter().filter_map(|tag| tag.split('-').next()?.parse().ok());
    let has_its_script =
        |it: &Language| it.policy().members(Class::Consonant).any(|letter| is_valid(&letter.to_string()));
    named.next().or(Language::ALL.iter().copied().find(has_its_script)).unwrap_or(Language::Hindi)
}

/// The file, if one is loaded and `lang` stands for it.
pub(crate) fn named(lang: &str) -> Option<Judge<'static>> {
    LOADED.get().filter(|_| lang == LANG)
}

/// A clause of the drafts, or else one of the loaded policy file.
pub(super) fn explain(topic: &str) -> Result<Vec<Explanation>, Failure> {
    Ok(match (explain::explain(topic), LOADED.get()) {
        (Err(_), Some(Judge::Policy(policy))) => explain::under(policy, topic)?,
        (found, _) => found?,
    })
}

/// What `compare --format html` writes.
pub(super) fn compare([a, b]: [&str; 2], words: Option<(Layout, Vec<u8>)>) -> Result<Vec<u8>, Failure> {
    let mut comparison = ruleset::compare(side(a)?, side(b)?)?;
    if let Some((layout, bytes)) = words {
        let (mut list, mut words) = (layout.settle(&bytes)?.open(&bytes[..])?, Vec::new());
        while let Some(entry) = list.next_entry()? {
            words.extend(entry.name().map(String::from));
        }
        comparison.count_words(words);
        comparison.set_word_file(&bytes);
    }
    let mut page = Vec::new();
    report::comparison(&mut page, &comparison, Format::Html)?;
    Ok(page)
}

fn side(lang: &str) -> Result<Judge<'static>, Failure> {
    Ok(match named(lang) {
        Some(loaded) => loaded,
        None => lang.parse::<Language>()?.policy().into(),
    })
}
