//! Between Python's text and the library's.

use std::borrow::Cow;
use std::fmt::Display;
use std::io;

use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyIterator, PyString};

const NEVER_IN_UTF8: u8 = 0xFF;

/// A lone surrogate becomes one byte that is not UTF-8. It is then rejected, and still counts as one character.
pub(crate) fn bytes<'t>(text: &'t Bound<'_, PyString>) -> PyResult<Cow<'t, [u8]>> {
    if let Ok(sound) = text.to_str() {
        return Ok(sound.as_bytes().into());
    }
    let units: Vec<u8> = text.call_method1("encode", ("utf-32-le", "surrogatepass"))?.extract()?;
    let characters = units.as_chunks().0.iter().map(|&unit| char::from_u32(u32::from_le_bytes(unit)));
    Ok(characters.flat_map(|c| c.map_or(vec![NEVER_IN_UTF8], |c| c.to_string().into_bytes())).collect())
}

/// The same with U+FFFD, which no policy admits.
pub(crate) fn lossy<'t>(text: &'t Bound<'_, PyString>) -> PyResult<Cow<'t, str>> {
    text.to_str().map(Cow::from).or_else(|_| Ok(String::from_utf8_lossy(&bytes(text)?).into_owned().into()))
}

/// The items of a collection. Python would take a `str` for a collection of its characters.
pub(crate) fn items<'py>(collection: &Bound<'py, PyAny>, parameter: &str) -> PyResult<Bound<'py, PyIterator>> {
    if collection.is_instance_of::<PyString>() {
        return Err(PyTypeError::new_err(format!("{parameter} must be a collection such as a list, and not one str")));
    }
    collection.try_iter()
}

/// An optional argument that is a collection of `str`.
pub(crate) fn list_of_strings(collection: Option<&Bound<'_, PyAny>>, parameter: &str) -> PyResult<Vec<String>> {
    let Some(collection) = collection else { return Ok(Vec::new()) };
    items(collection, parameter)?.map(|item| item?.extract()).collect()
}

pub(crate) fn strings(items: impl IntoIterator<Item = impl Display>) -> Vec<String> {
    items.into_iter().map(|item| item.to_string()).collect()
}

/// One line of the command's JSON, without its line end.
pub(crate) fn json(write: impl FnOnce(&mut Vec<u8>) -> io::Result<()>) -> PyResult<String> {
    let mut line = Vec::new();
    write(&mut line)?;
    Ok(String::from_utf8_lossy(&line).trim_end().into())
}

pub(crate) fn value_error(error: impl Display) -> PyErr {
    PyValueError::new_err(error.to_string())
}
