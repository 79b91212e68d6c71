//! The `meta` element (RFC 7940 §4.3).

use std::collections::HashSet;

use super::xml::{Read, Tag};
use crate::tools::ruleset::error::RulesetErrorKind::Reference;
use crate::tools::ruleset::error::one_line;

/// What a ruleset says of itself. None of it bears on a verdict.
///
/// Each field but the description is one line that is safe to show.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Meta {
    /// Which revision it is.
    pub version: Option<String>,
    /// When it was posted.
    pub date: Option<String>,
    /// The language tags for which it is meant.
    pub languages: Vec<String>,
    /// The zones to which it applies.
    pub scopes: Vec<String>,
    /// The first day on which it applies. This crate does not compare it with today's date.
    pub validity_start: Option<String>,
    /// The day on which it ceases to hold.
    pub validity_end: Option<String>,
    /// The version of Unicode for which it was written.
    pub unicode_version: Option<String>,
    /// Free text, as it stands in the file.
    pub description: Option<String>,
}

/// The ids that a `ref` may name.
#[derive(Debug, Default)]
pub(super) struct References<'d>(HashSet<&'d str>);

impl<'d> References<'d> {
    fn read(&mut self, list: Tag<'d>) -> Read<()> {
        for tag in list.allow("")?.children()? {
            if tag.name() != "reference" {
                return Err(tag.unknown());
            }
            tag.allow("id comment")?.text()?;
            let id = tag.require("id")?;
            if id.is_empty() || !id.chars().all(|c| matches!(c, '0'..='9' | 'A'..='Z' | '-' | '_' | '.' | ':')) {
                return Err(tag.invalid("4.3.8", format!("needs an id of digits and capitals, and has \"{id}\"")));
            }
            if !self.0.insert(id) {
                return Err(tag.invalid("4.3.8", format!("repeats the id {id}")));
            }
        }
        Ok(())
    }

    pub(super) fn check(&self, tag: Tag<'_>) -> Read<()> {
        match tag.different_tokens("5.4.1", "ref")?.into_iter().find(|id| !self.0.contains(id)) {
            Some(id) => Err(tag.error(Reference, format!("no <reference> has the id {id} (rfc7940:5.4.1)"))),
            None => Ok(()),
        }
    }
}

pub(super) fn read<'d>(section: Tag<'d>, references: &mut References<'d>, warnings: &mut Vec<String>) -> Read<Meta> {
    let mut meta = Meta::default();
    let mut seen = HashSet::new();
    for tag in section.allow("")?.children()? {
        if !matches!(tag.name(), "language" | "scope" | "") && !seen.insert(tag.name()) {
            return Err(tag.invalid("4.3", "may stand only once"));
        }
        match tag.name() {
            "version" => meta.version = Some(one_line(&tag.allow("comment")?.text()?)),
            "date" => meta.date = Some(date(tag)?),
            "validity-start" => meta.validity_start = Some(date(tag)?),
            "validity-end" => meta.validity_end = Some(date(tag)?),
            "language" => meta.languages.push(language(tag)?),
            "scope" => {
                tag.allow("type")?.require("type")?;
                let scope = one_line(&tag.text()?);
                if scope.is_empty() {
                    return Err(tag.invalid("4.3.4", "cannot be empty"));
                }
                meta.scopes.push(scope);
            }
            "" if tag.0.tag_name().name() == "scope" => {
                warnings.push("a <scope> of another namespace is not read".into());
            }
            "unicode-version" => {
                let version = tag.allow("")?.text()?;
                numbers(&version, '.').ok_or_else(|| tag.invalid("4.3.7", "must have the form 11.0.0"))?;
                meta.unicode_version = Some(one_line(&version));
            }
            "description" => meta.description = Some(tag.allow("type")?.text()?),
            "references" => references.read(tag)?,
            _ => return Err(tag.unknown()),
        }
    }
    Ok(meta)
}

/// The three numbers of a date or a version.
pub(super) fn numbers(text: &str, separator: char) -> Option<[u32; 3]> {
    let number = |digits: &str| if digits.starts_with('+') { None } else { digits.parse().ok() };
    text.split(separator).map(number).collect::<Option<Vec<u32>>>()?.try_into().ok()
}

fn date(tag: Tag<'_>) -> Read<String> {
    let text = tag.allow("")?.text()?;
    let is_date = numbers(&text, '-').is_some_and(|[year, month, day]| {
        let days = match month {
            2 if year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) => 29,
            2 => 28,
            4 | 6 | 9 | 11 => 30,
            _ => 31,
        };
        text == format!("{year:04}-{month:02}-{day:02}")
            && year < 10_000
            && (1..=12).contains(&month)
            && (1..=days).contains(&day)
    });
    let section = if tag.name() == "date" { "4.3.2" } else { "4.3.6" };
    if is_date { Ok(text) } else { Err(tag.invalid(section, "must be a date such as 2016-08-31")) }
}

fn language(tag: Tag<'_>) -> Read<String> {
    let text = tag.allow("")?.text()?;
    let is_subtag = |part: &str| (1..=8).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_alphanumeric());
    if text.split('-').all(is_subtag) {
        Ok(one_line(&text))
    } else {
        Err(tag.invalid("4.3.3", "must be a language tag such as und-Deva"))
    }
}
