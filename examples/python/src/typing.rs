//! A name that is still being typed.

use pyo3::prelude::*;
use pyo3::types::PyString;

use crate::{policy, text};

/// `valid`, `unfinished` if more characters can make it valid, or else `dead`. It reads the text as `check` does.
#[pyfunction]
#[pyo3(signature = (text, lang = None, *, other_readings = None))]
pub(crate) fn prefix(
    text: &Bound<'_, PyString>,
    lang: Option<&Bound<'_, PyAny>>,
    other_readings: Option<Vec<String>>,
) -> PyResult<&'static str> {
    Ok(policy::name_of(policy::checker(lang, other_readings)?.prefix(&text::lossy(text)?)))
}

/// The characters that can be typed next without making the name dead.
#[pyfunction]
#[pyo3(signature = (text, lang = None, *, other_readings = None))]
pub(crate) fn next_characters(
    text: &Bound<'_, PyString>,
    lang: Option<&Bound<'_, PyAny>>,
    other_readings: Option<Vec<String>>,
) -> PyResult<Vec<char>> {
    Ok(policy::checker(lang, other_readings)?.next_characters(&text::lossy(text)?).collect())
}
