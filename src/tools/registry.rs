//! A registry file, in which a registry says once what its zone is. `examples/manual/registry.md` has the form.
//!
//! ```no_run
//! use bharat_idn::list::Vetting;
//! use bharat_idn::registry::Registry;
//!
//! let registry = Registry::open("bharat.toml")?;
//! let checker = registry.checker();
//! let registers = registry.registers().iter().map(|file| file.read(&checker)).collect::<Result<_, _>>()?;
//! let mut vetting = Vetting::new("today", registers, checker.clone());
//! let standing = vetting.vet(&checker.in_language("Marathi").check("शाळा.भारत"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use std::fmt::Display;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use serde::Deserialize;
use toml::{Spanned, Value};

use crate::policy::Policy;
use crate::table::language::Language;
use crate::text::unicode::Visible;
use crate::tools::list::text::is_a_parent;
use crate::tools::list::{List, ListError, Options, Register, Setting};
use crate::tools::name::checker::Checker;
use crate::tools::policy_file;
use crate::tools::toml_file::{self, Found, MAX_BYTES, Mistake, Text};

const VERSION: i64 = 1;

/// Version 1 of the file. Users store these files, so no key may change its meaning.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Form {
    #[serde(rename = "format")]
    _format: i64,
    languages: Spanned<Vec<Text>>,
    parents: Spanned<Vec<Text>>,
    #[serde(default)]
    register: Vec<RegisterForm>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct RegisterForm {
    file: Text,
    /// These two may be written with or without quotes.
    column: Option<Spanned<Value>>,
    sheet: Option<Spanned<Value>>,
}

/// The languages, parents and registers of one zone.
#[derive(Clone, Debug)]
pub struct Registry {
    languages: Vec<Policy>,
    parents: Vec<String>,
    registers: Vec<RegisterFile>,
}

/// A register that a [`Registry`] names.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct RegisterFile {
    /// The registry file's folder, and then the path that it gives.
    pub path: PathBuf,
    /// The column and the sheet.
    pub options: Options,
    /// The line of the registry file that names it.
    pub line: usize,
}

/// Why a registry file, or a file that it names, cannot be used. It prints as a sentence that is safe to show.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum RegistryError {
    /// The registry file itself cannot be read.
    #[error("cannot read the registry file: {0}")]
    Io(#[from] io::Error),
    /// It has a mistake, or names a file that has one.
    #[error("line {line}: {message}")]
    #[non_exhaustive]
    Mistake {
        /// The line of the registry file, from 1.
        line: usize,
        /// What is wrong.
        message: String,
    },
}

impl Registry {
    /// Reads a registry file, in UTF-8 or UTF-16, and the policy files that it names. It does not open the registers.
    ///
    /// # Errors
    ///
    /// One of those files cannot be read, or has a mistake. No key is ever passed over.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, RegistryError> {
        let path = path.as_ref();
        let folder = path.parent().unwrap_or(Path::new(""));
        toml_file::read(&start_of_the_file(path)?, VERSION, |form, text| Registry::new(&form, text, folder))
            .map_err(|it| RegistryError::Mistake { line: it.line, message: it.message })
    }

    fn new(form: &Form, text: &str, folder: &Path) -> Found<Self> {
        let mut registers = Vec::new();
        for register in &form.register {
            registers.push(RegisterFile {
                path: folder.join(register.file.get_ref()),
                options: options(register)?,
                line: toml_file::line_at(text.as_bytes(), register.file.span().start),
            });
        }
        Ok(Registry { languages: languages(&form.languages, folder)?, parents: parents(&form.parents)?, registers })
    }

    /// The [checker](Checker::of_a_registry) of its languages and parents.
    pub fn checker(&self) -> Checker<'_> {
        Checker::of_a_registry(&self.languages, &self.parents)
    }

    /// Its registers, in the file's order.
    pub fn registers(&self) -> &[RegisterFile] {
        &self.registers
    }
}

impl RegisterFile {
    /// Opens and reads the register.
    ///
    /// # Errors
    ///
    /// The file cannot be read, or is no register.
    pub fn read<'p>(&self, checker: &Checker<'p>) -> Result<Register<'p>, RegistryError> {
        let name = self.path.to_string_lossy();
        let list = File::open(&self.path).map_err(ListError::from).and_then(|it| List::register(it, &self.options));
        let list = list.map_err(|error| self.mistake(format_args!("{}: {error}", Visible(&name))))?;
        Register::read(&*name, list, checker.clone()).map_err(|flaw| {
            let advice = match flaw.setting {
                Some(Setting::Column) => " with the key column",
                Some(Setting::Sheet) => " with the key sheet",
                None => "",
            };
            self.mistake(format_args!("{} is no register: {flaw}{advice}", Visible(&name)))
        })
    }

    fn mistake(&self, message: impl Display) -> RegistryError {
        RegistryError::Mistake { line: self.line, message: message.to_string() }
    }
}

/// It stops one byte past the limit, which is enough for the file to be refused.
fn start_of_the_file(path: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)?.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn languages(entries: &Spanned<Vec<Text>>, folder: &Path) -> Found<Vec<Policy>> {
    if entries.get_ref().is_empty() {
        return Err(Mistake::at(entries, "the list is empty: name a draft such as \"hi\", or a policy file"));
    }
    let mut languages: Vec<Policy> = Vec::new();
    for entry in entries.get_ref() {
        let policy = language(entry, folder)?;
        // An application names its language by either word, and a key names it by its tag.
        for word in [policy.tag(), policy.name()] {
            if languages.iter().any(|earlier| earlier.is_called(word)) {
                return Err(Mistake::at(entry, format!("an earlier language is also called \"{word}\"")));
            }
        }
        languages.push(policy);
    }
    Ok(languages)
}

/// A draft, or else the path of a policy file.
fn language(entry: &Text, folder: &Path) -> Found<Policy> {
    let written = entry.get_ref();
    let no_draft = match written.parse::<Language>() {
        Ok(draft) => return Ok(draft.policy().clone()),
        Err(no_draft) => no_draft,
    };
    let path = folder.join(written);
    match start_of_the_file(&path) {
        Ok(bytes) => policy_file::read(bytes).map_err(|error| Mistake::at(entry, format!("{written}: {error}"))),
        Err(_) if path.extension().is_none() && !path.exists() => {
            Err(Mistake::at(entry, format!("there is no such policy file, and there is {no_draft}")))
        }
        Err(error) => Err(Mistake::at(entry, format!("cannot read the policy file {}: {error}", path.display()))),
    }
}

fn parents(entries: &Spanned<Vec<Text>>) -> Found<Vec<String>> {
    if entries.get_ref().is_empty() {
        return Err(Mistake::at(entries, "the list is empty: name a parent, such as \"भारत\""));
    }
    let mut parents = Vec::new();
    for entry in entries.get_ref() {
        let parent = entry.get_ref();
        if !is_a_parent(parent) {
            return Err(Mistake::at(entry, format!("\"{parent}\" is not one name, such as \"भारत\" or \"co.in\"")));
        }
        parents.push(parent.clone());
    }
    Ok(parents)
}

fn options(register: &RegisterForm) -> Found<Options> {
    let mut options = Options::default();
    if let Some(column) = &register.column {
        options.column = Some(text_or_number(column)?.parse().map_err(|error| Mistake::at(column, error))?);
    }
    options.sheet = register.sheet.as_ref().map(text_or_number).transpose()?;
    Ok(options)
}

fn text_or_number(value: &Spanned<Value>) -> Found<String> {
    match value.get_ref() {
        Value::String(text) => Ok(text.clone()),
        Value::Integer(number) => Ok(number.to_string()),
        _ => Err(Mistake::at(value, "the value must be text in quotes, or a whole number")),
    }
}
