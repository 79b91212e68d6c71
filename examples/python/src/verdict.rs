//! The verdict on whatever a person typed.

use bharat_idn::report::{self, View};
use pyo3::prelude::*;
use pyo3::types::PyString;

use crate::judges::Judges;
use crate::violation::{self, Violation};
use crate::{policy, record, text};

/// What `check` found. All but `valid`, `unicode` and `ascii` is worked out each time that you ask for it.
#[pyclass(frozen, module = "bharat_idn")]
pub(crate) struct Verdict {
    judges: Judges,
    #[pyo3(get)]
    input: Py<PyString>,
    #[pyo3(get)]
    valid: bool,
    /// A valid name as U-labels.
    #[pyo3(get)]
    unicode: Option<String>,
    /// A valid name as the DNS holds it.
    #[pyo3(get)]
    ascii: Option<String>,
}

record! {
    /// A remark that does not change the verdict.
    Note { name: &'static str, message: String, }
}

/// Judges a label or a whole name, in Unicode or in xn-- form. Without `lang`, any of the five drafts may admit it.
#[pyfunction]
#[pyo3(signature = (name, lang = None, *, other_readings = None, strict = false))]
pub(crate) fn check(
    name: &Bound<'_, PyString>,
    lang: Option<&Bound<'_, PyAny>>,
    other_readings: Option<Vec<String>>,
    strict: bool,
) -> PyResult<Verdict> {
    Verdict::new(Judges::Policies(policy::checker(lang, other_readings)?.strict(strict).into()), name)
}

impl Verdict {
    pub(crate) fn new(judges: Judges, name: &Bound<'_, PyString>) -> PyResult<Self> {
        let bytes = text::bytes(name)?;
        let (valid, unicode, ascii) = judges.with_the_checker(|checker| {
            let own = checker.check_bytes(&bytes);
            (own.is_valid(), own.unicode().map(String::from), own.ascii())
        });
        Ok(Verdict { judges, input: name.clone().unbind(), valid, unicode, ascii })
    }

    /// The library's verdict borrows its text, so it is made again.
    fn ask<T>(&self, py: Python<'_>, question: impl FnOnce(&bharat_idn::Verdict<'_>) -> T) -> PyResult<T> {
        let bytes = text::bytes(self.input.bind(py))?;
        Ok(self.judges.with_the_checker(|checker| question(&checker.check_bytes(&bytes))))
    }
}

#[pymethods]
impl Verdict {
    /// What was judged: the input in Unicode and in NFC. The places of the violations are in this text.
    #[getter]
    fn text(&self, py: Python<'_>) -> PyResult<String> {
        self.ask(py, |it| it.text().into())
    }

    #[getter]
    fn normalized(&self, py: Python<'_>) -> PyResult<bool> {
        self.ask(py, |it| it.was_normalized())
    }

    /// The tags of the languages that admit the name.
    #[getter]
    fn languages(&self, py: Python<'_>) -> PyResult<Vec<String>> {
        self.ask(py, |it| text::strings(it.language_tags()))
    }

    #[getter]
    fn violations(&self, py: Python<'_>) -> PyResult<Vec<Violation>> {
        self.ask(py, |it| violation::all(it.text(), it.violations()))
    }

    /// Valid names that the person may have meant. No dictionary is used.
    #[getter]
    fn suggestions(&self, py: Python<'_>) -> PyResult<Vec<String>> {
        self.ask(py, |it| it.suggestions())
    }

    /// Texts to store. Two valid names share one if they are equal or variants.
    #[getter]
    fn keys(&self, py: Python<'_>) -> PyResult<Vec<String>> {
        self.ask(py, |it| it.keys())
    }

    /// Whether two names that share a key are sure to be equal or variants.
    #[getter]
    fn keys_are_exact(&self, py: Python<'_>) -> PyResult<bool> {
        self.ask(py, |it| it.keys_are_exact())
    }

    /// The contested readings that would reverse the verdict.
    #[getter]
    fn readings(&self, py: Python<'_>) -> PyResult<Vec<String>> {
        self.ask(py, |it| text::strings(it.readings()))
    }

    #[getter]
    fn notes(&self, py: Python<'_>) -> PyResult<Vec<Note>> {
        self.ask(py, |it| it.notes().iter().map(|note| Note { name: note.name(), message: note.to_string() }).collect())
    }

    /// The line that `bharat-idn check --format json` writes.
    fn to_json(&self, py: Python<'_>) -> PyResult<String> {
        self.ask(py, |it| text::json(|out| report::json_line(out, it, View::Check)))?
    }

    /// So that `if check(name):` does not pass every name.
    fn __bool__(&self) -> bool {
        self.valid
    }

    fn __repr__(this: &Bound<'_, Self>) -> PyResult<String> {
        let shown = if this.get().valid {
            &["input", "valid", "ascii", "languages"][..]
        } else {
            &["input", "valid", "violations"]
        };
        record::repr(this, shown)
    }
}
