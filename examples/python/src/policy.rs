//! One language's policy, from a draft or from a file.

use std::path::PathBuf;

use bharat_idn::report::{self, View};
use bharat_idn::{Checker, Prefix, policy_file};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyIterator, PyList, PyString, PyType};

use crate::record::{self, Reduced};
use crate::segment::{self, Segment};
use crate::table::{self, Pickled, Table};
use crate::tree::Akshara;
use crate::vector::Vector;
use crate::{text, violation};

/// The most variants that are listed unless the caller gives a limit. A valid label can have thousands of millions.
const MOST_VARIANTS: usize = 1_000_000;

/// Judges exact labels by one table. It converts nothing: for text as people type it, use `check`.
#[pyclass(frozen, eq, hash, module = "bharat_idn")]
#[derive(PartialEq, Hash)]
pub(crate) struct Policy(pub(crate) Table);

/// The argument `lang`.
pub(crate) fn of_the_argument(lang: &Bound<'_, PyAny>) -> PyResult<Table> {
    if let Ok(policy) = lang.cast::<Policy>() {
        Ok(policy.get().0.clone())
    } else if let Ok(tag) = lang.cast::<PyString>() {
        Table::of_a_draft(&text::lossy(tag)?, &[])
    } else {
        Err(PyTypeError::new_err("lang must be a str such as 'hi', or a Policy"))
    }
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
pub(crate) fn policy_of(lang: &str, other_readings: Option<&Bound<'_, PyAny>>) -> PyResult<Policy> {
    Table::of_a_draft(lang, &table::readings(other_readings)?).map(Policy)
}

/// The policy in a TOML file. A mistake in the file raises `ValueError`, with its line.
#[pyfunction]
#[pyo3(signature = (path, *, other_readings = None))]
pub(crate) fn load_policy(
    py: Python<'_>,
    path: PathBuf,
    other_readings: Option<&Bound<'_, PyAny>>,
) -> PyResult<Policy> {
    // Python's own `open` puts the path into its errors.
    let file = py.import("io")?.call_method1("open", (&path, "rb"))?;
    let read = file.call_method1("read", (policy_file::MAX_BYTES + 1,));
    file.call_method0("close")?;
    let table = Table::of_a_file(read?.extract()?, &table::readings(other_readings)?);
    table.map(Policy).map_err(|error| text::value_error(format!("{}: {error}", path.display())))
}

#[pymethods]
impl Policy {
    #[getter]
    fn tag(&self) -> &str {
        self.0.policy().tag()
    }

    #[getter]
    fn name(&self) -> &str {
        self.0.policy().name()
    }

    /// Whether it is one of the government's five drafts, unchanged.
    #[getter]
    fn is_draft(&self) -> bool {
        self.0.policy().is_draft()
    }

    /// The readings that `other_readings` can name.
    #[getter]
    fn contested_readings(&self) -> Vec<String> {
        text::strings(self.0.policy().contested_readings())
    }

    #[getter]
    fn other_readings(&self) -> Vec<String> {
        text::strings(self.0.policy().other_readings())
    }

    /// Whether it admits the label, exactly as it is.
    fn is_valid(&self, label: &Bound<'_, PyString>) -> PyResult<bool> {
        Ok(self.0.policy().is_valid(&text::lossy(label)?))
    }

    /// The label's tree. It raises `Rejected` if the label is not valid.
    fn parse(&self, label: &Bound<'_, PyString>) -> PyResult<Label> {
        let text = text::lossy(label)?;
        let tree = self.0.policy().parse(&text).map_err(|rejection| violation::rejected(label, &rejection))?;
        let aksharas = tree.iter().map(|akshara| Akshara::new(akshara, akshara.span().code_points(&text))).collect();
        Ok(Label { text: tree.as_str().into(), aksharas, table: self.0.clone() })
    }

    /// The label's variants, or the first `limit` of them. It raises `Rejected` if the label is not valid.
    ///
    /// Without `limit`, it raises `ValueError` if there are more than a million, or too many to search through.
    #[pyo3(signature = (label, *, limit = None))]
    fn variants(&self, py: Python<'_>, label: &Bound<'_, PyString>, limit: Option<usize>) -> PyResult<Vec<String>> {
        let (policy, text) = (self.0.policy(), text::lossy(label)?);
        let tree = policy.parse(&text).map_err(|rejection| violation::rejected(label, &rejection))?;
        let (mut search, mut variants) = (policy.variants(&tree), Vec::new());
        for variant in search.by_ref().take(limit.unwrap_or(MOST_VARIANTS + 1)) {
            // Lets Ctrl-C through.
            py.check_signals()?;
            variants.push(variant);
        }
        if limit.is_none() && (variants.len() > MOST_VARIANTS || search.gave_up()) {
            return Err(PyValueError::new_err(
                "the label has too many variants to list: give a limit, as in limit=1000",
            ));
        }
        Ok(variants)
    }

    /// Cuts any text into syllables and what stands between them. The pieces join to the text.
    fn segments(&self, text: &Bound<'_, PyString>) -> PyResult<Vec<Segment>> {
        segment::all(Some(&self.0), text)
    }

    /// `valid`, `unfinished` if more characters can make it valid, or else `dead`.
    fn prefix(&self, text: &Bound<'_, PyString>) -> PyResult<&'static str> {
        Ok(name_of(self.0.policy().prefix(&text::lossy(text)?)))
    }

    /// The characters that can come next in a valid label.
    fn next_characters(&self, text: &Bound<'_, PyString>) -> PyResult<Vec<char>> {
        Ok(self.0.policy().next_characters(&text::lossy(text)?).collect())
    }

    /// Labels with their verdicts, for testing another validator.
    fn vectors(&self, py: Python<'_>) -> PyResult<Vec<Vector>> {
        py.detach(|| self.0.policy().vectors().into_iter().map(Vector::new).collect())
    }

    fn __repr__(this: &Bound<'_, Self>) -> PyResult<String> {
        record::repr(this, &["tag", "name", "other_readings"])
    }

    fn __reduce__<'py>(this: &Bound<'py, Self>) -> Reduced<'py> {
        record::restored_from(this, (this.get().0.pickled(), this.get().other_readings()))
    }

    #[classmethod]
    fn _restore(_class: &Bound<'_, PyType>, source: Pickled, other_readings: &Bound<'_, PyAny>) -> PyResult<Self> {
        Table::unpickled(source, other_readings).map(Policy)
    }
}

/// A valid label. To iterate over it gives its aksharas.
#[pyclass(frozen, module = "bharat_idn")]
pub(crate) struct Label {
    #[pyo3(get)]
    text: String,
    #[pyo3(get)]
    aksharas: Vec<Akshara>,
    table: Table,
}

#[pymethods]
impl Label {
    /// The line that `bharat-idn parse --format json` writes.
    fn to_json(&self) -> PyResult<String> {
        text::json(|out| report::json_line(out, &Checker::only(self.table.policy()).check(&self.text), View::Parse))
    }

    fn __iter__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyIterator>> {
        PyList::new(py, self.aksharas.clone())?.try_iter()
    }

    fn __len__(&self) -> usize {
        self.aksharas.len()
    }

    fn __eq__(&self, other: &Self) -> bool {
        self.text == other.text && self.aksharas == other.aksharas
    }

    fn __hash__(&self) -> u64 {
        record::hash(&self.text)
    }

    fn __str__(&self) -> &str {
        &self.text
    }

    fn __repr__(this: &Bound<'_, Self>) -> PyResult<String> {
        record::repr(this, &["text", "aksharas"])
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> Reduced<'py> {
        Ok((Bound::new(py, Policy(self.table.clone()))?.getattr("parse")?, (&self.text,).into_pyobject(py)?))
    }
}
