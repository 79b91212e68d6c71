//! Version 1 of the file, and how it spells letters. Users store these files, so no key may change its meaning.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use serde::Deserialize;
use toml::{Spanned, Value};
use unicode_normalization::UnicodeNormalization;

use crate::tools::toml_file::{Found, Mistake, Text};

pub(super) const VERSION: i64 = 1;

/// The size of a script's block in Unicode.
const LONGEST_RANGE: u32 = 128;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct File {
    #[serde(rename = "format")]
    _format: i64,
    pub(super) tag: Text,
    pub(super) name: Text,
    pub(super) amends: Option<Text>,
    #[serde(default)]
    pub(super) other_readings: Vec<Text>,
    pub(super) edition: Option<Text>,
    pub(super) grammar_section: Option<Text>,
    pub(super) cctld: Option<Text>,
    pub(super) cluster_limit: Spanned<usize>,
    pub(super) final_halant: Spanned<bool>,
    #[serde(default)]
    pub(super) variants: Vec<Spanned<Vec<Text>>>,
    pub(super) classes: Spanned<BTreeMap<Text, Vec<Text>>>,
    #[serde(default)]
    pub(super) terms: BTreeMap<Text, Text>,
    #[serde(default)]
    pub(super) rule: Vec<RuleEntry>,
    pub(super) registry: Option<RegistryEntry>,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct RuleEntry {
    pub(super) clause: Text,
    pub(super) name: Text,
    pub(super) letters: Option<Spanned<Vec<Text>>>,
    pub(super) spellings: Option<Spanned<Vec<Text>>>,
    pub(super) limit: Option<Spanned<usize>>,
    pub(super) signs: Option<Spanned<Vec<Text>>>,
    pub(super) pairs: Option<Spanned<Vec<Spanned<Vec<Text>>>>>,
    pub(super) bindi: Option<Text>,
    pub(super) tippi: Option<Text>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct RegistryEntry {
    pub(super) name: Text,
    pub(super) contact: Text,
    /// These two may be written with or without quotes.
    pub(super) version: Spanned<Value>,
    pub(super) effective_date: Spanned<Value>,
}

fn code_point(text: &str) -> Option<char> {
    let is_hex = |hex: &&str| (4..=6).contains(&hex.len()) && hex.bytes().all(|byte| byte.is_ascii_hexdigit());
    char::from_u32(u32::from_str_radix(text.strip_prefix("U+").filter(is_hex)?, 16).ok()?)
}

fn one(text: &str) -> Option<char> {
    code_point(text).or_else(|| text.parse().ok())
}

/// `क` or `U+0915`.
pub(super) fn letter(text: &Text) -> Found<char> {
    let words = "is not one character. Write a letter such as \"क\", or a code point such as \"U+0915\"";
    one(text.get_ref()).ok_or_else(|| Mistake::at(text, format!("\"{}\" {words}", text.get_ref())))
}

/// A letter, or a range such as `U+0915..U+0928`.
pub(super) fn letters(text: &Text) -> Found<RangeInclusive<char>> {
    let Some((first, last)) = text.get_ref().split_once("..") else { return letter(text).map(|it| it..=it) };
    match (one(first), one(last)) {
        (Some(first), Some(last)) if first <= last && u32::from(last) - u32::from(first) < LONGEST_RANGE => {
            Ok(first..=last)
        }
        _ => {
            let words =
                format!("is not a rising range of up to {LONGEST_RANGE} code points, such as \"U+0915..U+0928\"");
            Err(Mistake::at(text, format!("\"{}\" {words}", text.get_ref())))
        }
    }
}

/// `त्त` or `U+0924 U+094D U+0924`.
pub(super) fn spelling(text: &Text) -> Found<String> {
    if !text.get_ref().contains("U+") {
        // A keyboard may type ज़ as U+095B, which no label has.
        return Ok(text.get_ref().chars().flat_map(|character| [character].into_iter().nfc()).collect());
    }
    text.get_ref().split_whitespace().map(code_point).collect::<Option<_>>().ok_or_else(|| {
        Mistake::at(text, format!("\"{}\" is not a list of code points, such as \"U+0945 U+0902\"", text.get_ref()))
    })
}
