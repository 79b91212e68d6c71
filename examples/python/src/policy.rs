//! One language's policy, from a draft or from a file.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};

use bharat_idn::{Checker, Language, Prefix, Reading, policy_file};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::PyString;

use crate::segment::{self, Segment};
use crate::tree::Label;
use crate::vector::Vector;
use crate::{record, text, violation};

/// The library's results borrow their policy, and Python's objects cannot. So each different file is kept for good.
static FILES: Mutex<BTreeMap<Vec<u8>, &'static bharat_idn::Policy>> = Mutex::new(BTreeMap::new());

/// Judges exact labels by one table. It converts nothing: for text as people type it, use `check`.
#[pyclass(frozen, module = "bharat_idn")]
pub(crate) struct Policy(&'static bharat_idn::Policy);

fn readings(names: Option<Vec<String>>) -> PyResult<Vec<Reading>> {
    names.into_iter().flatten().map(|name| name.parse().map_err(text::value_error)).collect()
}

fn draft(lang: &str) -> PyResult<&'static bharat_idn::Policy> {
    lang.parse().map(Language::policy).map_err(text::value_error)
}

pub(crate) fn checker(
    lang: Option<&Bound<'_, PyAny>>,
    other_readings: Option<Vec<String>>,
) -> PyResult<Checker<'static>> {
    let only = |lang: &Bound<'_, PyAny>| match (lang.cast::<Policy>(), lang.cast::<PyString>()) {
        (Ok(policy), _) => Ok(policy.get().0),
        (_, Ok(tag)) => draft(&text::lossy(tag)?),
        _ => Err(PyTypeError::new_err("lang must be a str such as 'hi', a Policy or None")),
    };
    let checker = lang.map(only).transpose()?.map_or_else(Checker::new, Checker::only);
    Ok(checker.with_other_readings(&readings(other_readings)?))
}

pub(crate) fn name_of(prefix: Prefix) -> &'static str {
    match prefix {
        Prefix::Valid => "valid",
        Prefix::Unfinished => "unfinished",
        Prefix::Dead => "dead",
    }
}

/// The policy of a draft, by its tag or its English name.
#[pyfunction]
#[pyo3(name = "policy", signature = (lang, *, other_readings = None))]
pub(crate) fn policy_of(lang: &str, other_readings: Option<Vec<String>>) -> PyResult<Policy> {
    Ok(Policy(draft(lang)?.with_other_readings(&readings(other_readings)?)))
}

/// The policy in a TOML file. A mistake in the file raises `ValueError`, with its line.
#[pyfunction]
#[pyo3(signature = (path, *, other_readings = None))]
pub(crate) fn load_policy(py: Python<'_>, path: PathBuf, other_readings: Option<Vec<String>>) -> PyResult<Policy> {
    // Python's own `open` puts the path into its errors.
    let file = py.import("io")?.call_method1("open", (&path, "rb"))?;
    let read = file.call_method1("read", (policy_file::MAX_BYTES + 1,));
    file.call_method0("close")?;
    let bytes: Vec<u8> = read?.extract()?;
    let policy =
        policy_file::read(&bytes).map_err(|error| text::value_error(format!("{}: {error}", path.display())))?;
    let kept =
        *FILES.lock().unwrap_or_else(PoisonError::into_inner).entry(bytes).or_insert_with(|| Box::leak(policy.into()));
    Ok(Policy(kept.with_other_readings(&readings(other_readings)?)))
}

#[pymethods]
impl Policy {
    #[getter]
    fn tag(&self) -> &str {
        self.0.tag()
    }

    #[getter]
    fn name(&self) -> &str {
        self.0.name()
    }

    /// Whether it is one of the government's five drafts, unchanged.
    #[getter]
    fn is_draft(&self) -> bool {
        self.0.is_draft()
    }

    /// The readings that `other_readings` can name.
    #[getter]
    fn contested_readings(&self) -> Vec<String> {
        text::strings(self.0.contested_readings())
    }

    #[getter]
    fn other_readings(&self) -> Vec<String> {
        text::strings(self.0.other_readings())
    }

    /// Whether it admits the label, exactly as it is.
    fn is_valid(&self, label: &Bound<'_, PyString>) -> PyResult<bool> {
        Ok(self.0.is_valid(&text::lossy(label)?))
    }

    /// The label's tree. It raises `Rejected` if the label is not valid.
    fn parse(&self, label: &Bound<'_, PyString>) -> PyResult<Label> {
        let text = text::lossy(label)?;
        Ok(Label::new(self.0, &self.0.parse(&text).map_err(|it| violation::rejected(label.py(), &it))?))
    }

    /// The label's variants, or the first `limit` of them. It raises `Rejected` if the label is not valid.
    #[pyo3(signature = (label, *, limit = None))]
    fn variants(&self, label: &Bound<'_, PyString>, limit: Option<usize>) -> PyResult<Vec<String>> {
        let text = text::lossy(label)?;
        let tree = self.0.parse(&text).map_err(|it| violation::rejected(label.py(), &it))?;
        Ok(self.0.variants(&tree).take(limit.unwrap_or(usize::MAX)).collect())
    }

    /// Cuts any text into syllables and what stands between them. The pieces join to the text.
    fn segments(&self, text: &Bound<'_, PyString>) -> PyResult<Vec<Segment>> {
        segment::all(Some(self.0), text)
    }

    /// `valid`, `unfinished` if more characters can make it valid, or else `dead`.
    fn prefix(&self, text: &Bound<'_, PyString>) -> PyResult<&'static str> {
        Ok(name_of(self.0.prefix(&text::lossy(text)?)))
    }

    /// The characters that can come next in a valid label.
    fn next_characters(&self, text: &Bound<'_, PyString>) -> PyResult<Vec<char>> {
        Ok(self.0.next_characters(&text::lossy(text)?).collect())
    }

    /// Labels with their verdicts, for testing another validator.
    fn vectors(&self, py: Python<'_>) -> Vec<Vector> {
        py.detach(|| self.0.vectors().into_iter().map(Vector::from).collect())
    }

    fn __repr__(this: &Bound<'_, Self>) -> PyResult<String> {
        record::repr(this, &["tag", "name", "other_readings"])
    }
}
