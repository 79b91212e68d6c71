//! The ruleset that was dropped on the page, and comparisons.

use std::cell::Cell;

use bharat_idn::Language;
use bharat_idn::report::{self, Format};
use bharat_idn::ruleset::comparison::Side;
use bharat_idn::ruleset::{self, Ruleset};
use serde::Serialize;

use super::list::Layout;
use crate::Failure;

/// Stands for the loaded ruleset wherever a language is named.
pub(super) const LANG: &str = "ruleset";

thread_local! {
    static LOADED: Cell<Option<&'static Ruleset>> = const { Cell::new(None) };
}

#[derive(Serialize)]
pub(super) struct About {
    is_a_text_table: bool,
    languages: &'static [String],
    version: Option<&'static str>,
    date: Option<&'static str>,
    unicode_version: Option<&'static str>,
    warnings: &'static [String],
}

pub(super) fn read(name: &str, bytes: &[u8]) -> Result<About, Failure> {
    // The page starts a new instance for each file, so this is all that one ever keeps.
    let ruleset: &'static Ruleset = Box::leak(Ruleset::from_bytes(bytes)?.named(name).into());
    LOADED.set(Some(ruleset));
    let meta = ruleset.meta();
    Ok(About {
        is_a_text_table: ruleset.is_a_text_table(),
        languages: &meta.languages,
        version: meta.version.as_deref(),
        date: meta.date.as_deref(),
        unicode_version: meta.unicode_version.as_deref(),
        warnings: ruleset.warnings(),
    })
}

/// The ruleset, if one is loaded and `lang` stands for it.
pub(crate) fn named(lang: &str) -> Option<&'static Ruleset> {
    LOADED.get().filter(|_| lang == LANG)
}

/// What `compare --format html` writes.
pub(super) fn compare([a, b]: [&str; 2], words: Option<(Layout, Vec<u8>)>) -> Result<Vec<u8>, Failure> {
    let mut comparison = ruleset::compare(side(a)?, side(b)?)?;
    if let Some((layout, bytes)) = words {
        let (mut list, mut words) = (layout.open(&bytes[..])?, Vec::new());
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

fn side(lang: &str) -> Result<Side<'static>, Failure> {
    Ok(match named(lang) {
        Some(ruleset) => ruleset.into(),
        None => lang.parse::<Language>()?.policy().into(),
    })
}
