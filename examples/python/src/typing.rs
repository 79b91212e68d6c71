//! A name that is still being typed.

use pyo3::prelude::*;
use pyo3::types::PyString;

use crate::judges::Options;
use crate::{policy, text};

/// `valid`, `unfinished` if more characters can make it valid, or else `dead`. It reads the text as `check` does.
#[pyfunction]
#[pyo3(signature = (text, lang = None, *, other_readings = None))]
pub(crate) fn prefix(
    text: &Bound<'_, PyString>,
    lang: Option<&Bound<'_, PyAny>>,
    other_readings: Option<&Bound<'_, PyAny>>,
) -> PyResult<&'static str> {
    Ok(policy::name_of(Options::new(lang, other_readings, None)?.checker().prefix(&text::lossy(text)?)))
}

/// The characters that can be typed next without making the name dead.
#[pyfunction]
#[pyo3(signature = (text, lang = None, *, other_readings = None))]
pub(crate) fn next_characters(
    text: &Bound<'_, PyString>,
    lang: Option<&Bound<'_, PyAny>>,
    other_readings: Option<&Bound<'_, PyAny>>,
) -> PyResult<Vec<char>> {
    Ok(Options::new(lang, other_readings, None)?.checker().next_characters(&text::lossy(text)?).collect())
}
