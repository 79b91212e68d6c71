//! Where a policy comes from. Each Python object that needs a policy has one of these, and the last one frees it.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use bharat_idn::{Language, Policy, Reading, policy_file};
use pyo3::prelude::*;

use crate::text;

/// Two are equal if they have the same draft or the same file, and take the same other readings.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Table {
    source: Source,
    /// Only those that the source has, in order.
    other_readings: Vec<Reading>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
enum Source {
    Draft(Language),
    File(Arc<PolicyFile>),
}

struct PolicyFile {
    bytes: Vec<u8>,
    policy: Policy,
}

impl PartialEq for PolicyFile {
    fn eq(&self, other: &Self) -> bool {
        self.bytes == other.bytes
    }
}

impl Eq for PolicyFile {}

impl Hash for PolicyFile {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.policy.tag().hash(hasher);
    }
}

/// A table's source as Python's own values, for pickle: a draft's tag, or the bytes of a file.
#[derive(FromPyObject, IntoPyObject)]
pub(crate) enum Pickled {
    Draft(String),
    File(Vec<u8>),
}

impl Table {
    pub(crate) fn of_a_draft(lang: &str, readings: &[Reading]) -> PyResult<Self> {
        Ok(Table::new(Source::Draft(lang.parse().map_err(text::value_error)?), readings))
    }

    pub(crate) fn of_a_file(bytes: Vec<u8>, readings: &[Reading]) -> Result<Self, policy_file::PolicyFileError> {
        let policy = policy_file::read(&bytes)?;
        Ok(Table::new(Source::File(PolicyFile { bytes, policy }.into()), readings))
    }

    fn new(source: Source, readings: &[Reading]) -> Self {
        let table = Table { source, other_readings: readings.into() };
        Table { other_readings: table.policy().other_readings().into(), ..table }
    }

    pub(crate) fn policy(&self) -> &Policy {
        match &self.source {
            Source::Draft(language) => language.policy().with_other_readings(&self.other_readings),
            Source::File(file) => file.policy.with_other_readings(&self.other_readings),
        }
    }

    pub(crate) fn unpickled(source: Pickled, other_readings: &Bound<'_, PyAny>) -> PyResult<Self> {
        let readings = readings(Some(other_readings))?;
        match source {
            Pickled::Draft(tag) => Table::of_a_draft(&tag, &readings),
            Pickled::File(bytes) => Table::of_a_file(bytes, &readings).map_err(text::value_error),
        }
    }

    pub(crate) fn pickled(&self) -> Pickled {
        match &self.source {
            Source::Draft(language) => Pickled::Draft(language.tag().into()),
            Source::File(file) => Pickled::File(file.bytes.clone()),
        }
    }
}

/// The argument `other_readings`.
pub(crate) fn readings(names: Option<&Bound<'_, PyAny>>) -> PyResult<Vec<Reading>> {
    let names = text::list_of_strings(names, "other_readings")?;
    names.iter().map(|name| name.parse().map_err(text::value_error)).collect()
}
