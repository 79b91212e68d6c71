//! The verdict on whatever a person typed.

use std::sync::Arc;

use bharat_idn::Verdict as LibraryVerdict;
use bharat_idn::report::{self, View};
use pyo3::prelude::*;
use pyo3::types::{PyString, PyType};

use crate::judges::{Judges, Options, OwnedChecker};
use crate::policy::Policy;
use crate::record::{self, Reduced};
use crate::text;
use crate::violation::{self, Violation};
use crate::zone::Zone;

/// All that the library's verdict borrows.
struct Question {
    checker: Arc<OwnedChecker>,
    name: Vec<u8>,
}

self_cell::self_cell! {
    struct Answer {
        owner: Question,
        #[covariant]
        dependent: LibraryVerdict,
    }
}

/// What `check` found. Two are equal if they are on the same input, and were asked for in the same way.
#[pyclass(frozen, module = "bharat_idn")]
pub(crate) struct Verdict {
    #[pyo3(get)]
    input: Py<PyString>,
    answer: Answer,
}

record! {
    /// A remark that does not change the verdict.
    Note { name: String, message: String, }
}

/// Judges a label or a whole name, in Unicode or in xn-- form. Without `lang`, any of the five drafts may admit it.
///
/// The name is first converted to NFC, Unicode's normal form. With `strict`, a name that is not in NFC is rejected.
/// `parents` are the names under which you give out names, such as `co.in`. They decide which label `keys` are for.
#[pyfunction]
#[pyo3(signature = (name, lang = None, *, other_readings = None, strict = false, parents = None))]
pub(crate) fn check(
    name: &Bound<'_, PyString>,
    lang: Option<&Bound<'_, PyAny>>,
    other_readings: Option<&Bound<'_, PyAny>>,
    strict: bool,
    parents: Option<&Bound<'_, PyAny>>,
) -> PyResult<Verdict> {
    Verdict::new(Judges::Policies(Options { strict, ..Options::new(lang, other_readings, parents)? }), name)
}

impl Verdict {
    pub(crate) fn new(judges: Judges, name: &Bound<'_, PyString>) -> PyResult<Self> {
        let question = Question { checker: judges.into_checker(), name: text::bytes(name)?.into() };
        let answer = Answer::new(question, |question| question.checker.borrow_dependent().check_bytes(&question.name));
        Ok(Verdict { input: name.clone().unbind(), answer })
    }

    fn own(&self) -> &LibraryVerdict<'_> {
        self.answer.borrow_dependent()
    }

    fn judges(&self) -> &Judges {
        self.answer.borrow_owner().checker.borrow_owner()
    }
}

#[pymethods]
impl Verdict {
    #[getter]
    fn valid(&self) -> bool {
        self.own().is_valid()
    }

    /// A valid name as U-labels.
    #[getter]
    fn unicode(&self) -> Option<&str> {
        self.own().unicode()
    }

    /// A valid name as the DNS holds it.
    #[getter]
    fn ascii(&self) -> Option<String> {
        self.own().ascii()
    }

    /// What was judged: the input in Unicode and in NFC. The places of the violations are in this text.
    #[getter]
    fn text(&self) -> &str {
        self.own().text()
    }

    /// Whether NFC changed the input.
    #[getter]
    fn normalized(&self) -> bool {
        self.own().was_normalized()
    }

    /// The tags of the languages that admit the name.
    #[getter]
    fn languages(&self) -> Vec<&str> {
        self.own().language_tags()
    }

    #[getter]
    fn violations(&self) -> Vec<Violation> {
        violation::all(self.own().text(), self.own().violations())
    }

    /// Valid names that the person may have meant. No dictionary is used.
    #[getter]
    fn suggestions(&self) -> Vec<String> {
        self.own().suggestions()
    }

    /// Texts to store. Two valid names share one if they are equal or variants.
    #[getter]
    fn keys(&self) -> Vec<String> {
        self.own().keys()
    }

    /// Whether two names that share a key are sure to be equal or variants.
    #[getter]
    fn keys_are_exact(&self) -> bool {
        self.own().keys_are_exact()
    }

    /// The contested readings that would reverse the verdict.
    #[getter]
    fn readings(&self) -> Vec<String> {
        text::strings(self.own().readings())
    }

    #[getter]
    fn notes(&self) -> Vec<Note> {
        self.own().notes().iter().map(|note| Note { name: note.name().into(), message: note.to_string() }).collect()
    }

    /// The line that `bharat-idn check --format json` writes.
    fn to_json(&self) -> PyResult<String> {
        text::json(|out| report::json_line(out, self.own(), View::Check))
    }

    /// So that `if check(name):` does not pass every name.
    fn __bool__(&self) -> bool {
        self.valid()
    }

    fn __eq__(&self, py: Python<'_>, other: &Self) -> PyResult<bool> {
        Ok(self.judges() == other.judges() && PyAnyMethods::eq(self.input.bind(py).as_any(), &other.input)?)
    }

    fn __hash__(&self) -> u64 {
        record::hash(&self.answer.borrow_owner().name)
    }

    fn __repr__(this: &Bound<'_, Self>) -> PyResult<String> {
        let shown = if this.get().valid() {
            &["input", "valid", "ascii", "languages"][..]
        } else {
            &["input", "valid", "violations"]
        };
        record::repr(this, shown)
    }

    /// The other process asks the same question again.
    fn __reduce__<'py>(this: &Bound<'py, Self>) -> Reduced<'py> {
        let input = &this.get().input;
        match this.get().judges() {
            Judges::Policies(Options { lang, other_readings, strict, parents }) => {
                let policy = lang.clone().map(Policy);
                record::restored_from(this, (input, policy, text::strings(other_readings), *strict, parents))
            }
            Judges::Registry { zone, lang } => {
                let arguments = (input, zone.path.as_os_str(), lang).into_pyobject(this.py())?;
                Ok((this.get_type().getattr("_restore_in_a_zone")?, arguments))
            }
        }
    }

    #[classmethod]
    fn _restore(
        _class: &Bound<'_, PyType>,
        name: &Bound<'_, PyString>,
        lang: Option<&Bound<'_, PyAny>>,
        other_readings: &Bound<'_, PyAny>,
        strict: bool,
        parents: &Bound<'_, PyAny>,
    ) -> PyResult<Self> {
        check(name, lang, Some(other_readings), strict, Some(parents))
    }

    #[classmethod]
    fn _restore_in_a_zone(
        class: &Bound<'_, PyType>,
        name: &Bound<'_, PyString>,
        path: std::path::PathBuf,
        lang: Option<String>,
    ) -> PyResult<Self> {
        Verdict::new(Judges::Registry { zone: Zone::open(class.py(), path)?, lang }, name)
    }
}
