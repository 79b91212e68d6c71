//! From a file to a policy.

use toml::value::Datetime;
use toml::{Spanned, Value};

use super::form::{self, File, RegistryEntry, VERSION};
use super::{overlaps, rules};
use crate::policy::Policy;
use crate::table::class::Class;
use crate::table::clause::is_plain_text;
use crate::table::consistency::{self, TableError};
use crate::table::language::Language;
use crate::table::reading::Reading;
use crate::table::rule::Rule;
use crate::table::{Registry, Table};
use crate::text::unicode::{self, Named};
use crate::tools::idna;
use crate::tools::toml_file::{self, Found, Mistake, Text};

/// Why a file is no policy. It prints as its line and a sentence that is safe to show.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {message}")]
pub struct PolicyFileError {
    line: usize,
    message: String,
}

impl PolicyFileError {
    /// The line of the mistake, from 1.
    pub fn line(&self) -> usize {
        self.line
    }
}

/// Reads a policy file, in UTF-8 or UTF-16.
///
/// # Errors
///
/// The file has a mistake. No key or letter is ever passed over.
pub fn read(file: impl AsRef<[u8]>) -> Result<Policy, PolicyFileError> {
    toml_file::read(file.as_ref(), VERSION, |file, _| policy(&file))
        .map_err(|mistake| PolicyFileError { line: mistake.line, message: mistake.message })
}

fn policy(file: &File) -> Found<Policy> {
    let table = table(file)?;
    let policy = Policy::new(table.clone()).map_err(|error| {
        let overlap = match error {
            TableError::OverlappingVariants(..) => overlaps::message(&table.read_otherwise(&[])),
            _ => None,
        };
        Mistake { byte: place_of(&error, file, &table).unwrap_or(0), message: overlap.unwrap_or(error.to_string()) }
    })?;
    let mut readings = Vec::new();
    for name in &file.other_readings {
        let reading: Reading = name.get_ref().parse().map_err(|unknown| Mistake::at(name, unknown))?;
        if !policy.contested_readings().contains(&reading) {
            return Err(Mistake::at(name, format!("this table does not rest on the reading {reading}")));
        }
        readings.push(reading);
    }
    Ok(policy.with_other_readings(&readings).clone())
}

/// The file is the whole table. From a draft that it amends come only its remarks and readings.
fn table(file: &File) -> Found<Table> {
    let draft = |tag: &Text| tag.get_ref().parse().map(Language::table).map_err(|error| Mistake::at(tag, error));
    let mut table = match &file.amends {
        Some(tag) => draft(tag)?,
        None => Table::new(file.tag.get_ref().clone(), ""),
    };
    table.classes.clear();
    table.rules.clear();
    table.variant_rows.clear();
    for (name, items) in file.classes.get_ref() {
        let class = rules::class(name)?;
        for item in items {
            table = table.class(class, members(class, item)?);
        }
    }
    for entry in &file.rule {
        table = table.rule(section(&entry.clause)?, rules::restriction(entry.clone())?);
    }
    for row in &file.variants {
        table = table.variants(row.get_ref().iter().map(form::spelling).collect::<Found<Vec<_>>>()?);
    }
    for (class, term) in &file.terms {
        table = table.term(rules::class(class)?, plain(term)?);
    }
    if let Some(edition) = &file.edition {
        table = table.edition(plain(edition)?);
    }
    if let Some(grammar_section) = &file.grammar_section {
        table = table.grammar_section(section(grammar_section)?);
    }
    table.cctld = file.cctld.as_ref().map(form::spelling).transpose()?.map(Into::into);
    table.registry = file.registry.as_ref().map(registry).transpose()?;
    let table = table.cluster_limit(*file.cluster_limit.get_ref()).final_halant(*file.final_halant.get_ref());
    Ok(table.named(file.tag.get_ref().clone(), plain(&file.name)?))
}

/// The letters of one item of a class. IDNA must allow each of them beside an `a`, which stands for any letter that runs
/// from left to right. A consonant or a vowel must also be allowed at the start of a label.
fn members(class: Class, item: &Text) -> Found<impl Iterator<Item = char>> {
    let can_be_first = matches!(class, Class::Consonant | Class::Vowel);
    let label = |c| if can_be_first { format!("{c}a") } else { format!("a{c}") };
    let letters = form::letters(item)?;
    match letters.clone().find(|&c| idna::fault(&label(c)).is_some()) {
        Some(c) => Err(Mistake::at(item, format!("IDNA does not let a label have {} as a {class}", Named(c)))),
        None => Ok(letters),
    }
}

fn plain(text: &Text) -> Found<String> {
    let words = text.get_ref();
    if words.trim().is_empty() || !is_plain_text(words) || words.contains(|c| c != ' ' && unicode::is_invisible(c)) {
        return Err(Mistake::at(text, format!("the text \"{words}\" is empty or has an invisible character")));
    }
    Ok(words.clone())
}

/// An address may have several lines. Empty lines and the indentation are no part of it.
fn plain_lines(text: &Text) -> Found<String> {
    if !text.get_ref().contains('\n') || text.get_ref().trim().is_empty() {
        return plain(text);
    }
    let mut lines = Vec::new();
    for line in text.get_ref().lines().map(str::trim).filter(|line| !line.is_empty()) {
        lines.push(plain(&Spanned::new(text.span(), line.into()))?);
    }
    Ok(lines.join("\n"))
}

fn section(text: &Text) -> Found<String> {
    let is_a_number =
        |part: &str| part.starts_with(|c: char| c.is_ascii_digit()) && part.chars().all(char::is_alphanumeric);
    if !text.get_ref().split('.').all(is_a_number) {
        return Err(Mistake::at(text, format!("{:?} is not the number of a clause, such as \"2.7\"", text.get_ref())));
    }
    Ok(text.get_ref().clone())
}

fn registry(RegistryEntry { name, contact, version, effective_date }: &RegistryEntry) -> Found<Registry> {
    let version = match version.get_ref() {
        Value::String(text) => plain(&Spanned::new(version.span(), text.clone()))?,
        Value::Integer(number) => number.to_string(),
        _ => return Err(Mistake::at(version, "the version is a whole number, or text in quotes such as \"1.0\"")),
    };
    let date = effective_date.get_ref();
    let date = date.as_datetime().copied().or_else(|| date.as_str()?.parse().ok());
    let Some(Datetime { date: Some(date), time: None, .. }) = date else {
        return Err(Mistake::at(effective_date, "the effective date must be a day, such as 2027-04-01"));
    };
    Ok(Registry { name: plain(name)?, contact: plain_lines(contact)?, version, effective_date: date.to_string() })
}

/// The byte of the file at which the mistake stands. If two places clash, it is the later one.
fn place_of(error: &TableError, file: &File, table: &Table) -> Option<usize> {
    let classes = file.classes.get_ref();
    let rule = |is_meant: &dyn Fn(&_) -> bool| {
        Some(file.rule[table.rules.iter().rposition(|it| is_meant(&it.restriction))?].name.span())
    };
    let row = |is_meant: &dyn Fn(&Vec<String>) -> bool| {
        Some(file.variants[table.variant_rows.iter().rposition(is_meant)?].span())
    };
    let span = match error {
        TableError::Tag(_) | TableError::Text(_) => file.tag.span(),
        TableError::FixedClass(class) | TableError::NotSingle(class) => {
            classes.keys().find(|name| name.get_ref() == class.name())?.span()
        }
        TableError::Unusable(c) | TableError::TwoClasses(c, ..) => {
            let items = classes.values().flatten().filter(|item| form::letters(item).is_ok_and(|it| it.contains(c)));
            items.map(Spanned::span).max_by_key(|span| span.start)?
        }
        TableError::EmptyClass(_) => {
            let completed = table.read_otherwise(&[]);
            let needs_it = rule(&|it| consistency::parameters(&completed, it).as_ref().err() == Some(error));
            needs_it.unwrap_or(file.classes.span())
        }
        TableError::ClusterLimit(_) => file.cluster_limit.span(),
        TableError::UnlimitedCluster => file.final_halant.span(),
        TableError::RepeatedRule(name) | TableError::RuleCharacter(name, _) | TableError::RuleParameter(name) => {
            rule(&|it| it.rule() == *name)?
        }
        TableError::LetterWithoutSpelling(_) | TableError::SpellingWithoutLetter(_) => {
            rule(&|it| it.rule() == Rule::OnlyIn)?
        }
        TableError::ShortRow(short) => row(&|it| it == short)?,
        TableError::VariantOutsideRepertoire(text, _) | TableError::VariantShape(text) => row(&|it| it.contains(text))?,
        TableError::OverlappingVariants(one, other) => row(&|it| it.contains(one) || it.contains(other))?,
        TableError::Cctld(_) => file.cctld.as_ref()?.span(),
    };
    Some(span.start)
}
