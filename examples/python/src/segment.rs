//! Running text, cut into syllables and what stands between them.

use bharat_idn::iter::Segments;
use bharat_idn::tree::SegmentKind;
use pyo3::prelude::*;
use pyo3::types::{PyList, PySlice, PyString, PyType};

use crate::record::{self, Reduced};
use crate::table::{Pickled, Table};
use crate::text;
use crate::tree::Akshara;

/// A syllable, or a run of other text.
#[pyclass(frozen, module = "bharat_idn")]
pub(crate) struct Segment {
    #[pyo3(get)]
    text: Py<PyString>,
    #[pyo3(get)]
    start: usize,
    #[pyo3(get)]
    end: usize,
    kind: SegmentKind,
    /// There is none if it was cut without a language.
    table: Option<Table>,
}

fn cut<'p, 'a>(table: Option<&'p Table>, text: &'a str) -> Segments<'p, 'a> {
    match table {
        Some(table) => table.policy().segments(text),
        None => bharat_idn::segments(text),
    }
}

/// Cuts any text, and gives a tree for each syllable of Devanagari, Gujarati or Gurmukhi. The pieces join to the text.
#[pyfunction]
pub(crate) fn segments(text: &Bound<'_, PyString>) -> PyResult<Vec<Segment>> {
    all(None, text)
}

/// The text of each syllable among those segments.
#[pyfunction]
pub(crate) fn aksharas<'py>(text: &Bound<'py, PyString>) -> PyResult<Bound<'py, PyList>> {
    let syllables = PyList::empty(text.py());
    for segment in bharat_idn::segments(&text::lossy(text)?) {
        if segment.kind.is_syllable() {
            syllables.append(segment.text)?;
        }
    }
    Ok(syllables)
}

pub(crate) fn all(table: Option<&Table>, given: &Bound<'_, PyString>) -> PyResult<Vec<Segment>> {
    let (whole, mut end) = (text::lossy(given)?, 0);
    let segments = cut(table, &whole).map(|segment| {
        let start = end;
        end += segment.text.chars().count();
        // Only the caller's own text still has a lone surrogate.
        let text = match segment.text.contains(char::REPLACEMENT_CHARACTER) {
            true => given.get_item(PySlice::new(given.py(), start as isize, end as isize, 1))?.cast_into()?,
            false => PyString::new(given.py(), segment.text),
        };
        Ok(Segment { text: text.unbind(), start, end, kind: segment.kind, table: table.cloned() })
    });
    segments.collect()
}

#[pymethods]
impl Segment {
    /// Such as `akshara`, `long-cluster` or `space`.
    #[getter]
    fn kind(&self) -> PyResult<String> {
        serde_json::to_value(self.kind).and_then(serde_json::from_value).map_err(text::value_error)
    }

    /// Whether it is a syllable of the language's script, also one that no label may have.
    #[getter]
    fn is_syllable(&self) -> bool {
        self.kind.is_syllable()
    }

    /// Its tree, if the productions can read it. The tree's text is in NFC and has no joiner.
    #[getter]
    fn akshara(&self, py: Python<'_>) -> PyResult<Option<Akshara>> {
        let text = text::lossy(self.text.bind(py))?;
        let segment = cut(self.table.as_ref(), &text).next();
        Ok(segment.as_ref().and_then(|it| it.akshara()).map(|it| Akshara::new(&it, self.start..self.end)))
    }

    fn __eq__(&self, other: &Bound<'_, PyAny>) -> PyResult<bool> {
        let Ok(that) = other.cast::<Self>().map(Bound::get) else { return Ok(false) };
        Ok((self.start, self.kind) == (that.start, that.kind)
            && PyAnyMethods::eq(self.text.bind(other.py()).as_any(), &that.text)?)
    }

    fn __hash__(&self, py: Python<'_>) -> PyResult<u64> {
        Ok(record::hash((self.start, text::bytes(self.text.bind(py))?)))
    }

    fn __reduce__<'py>(this: &Bound<'py, Self>) -> Reduced<'py> {
        let Segment { text, start, table, .. } = this.get();
        let (source, other_readings) = match table {
            Some(table) => (Some(table.pickled()), text::strings(table.policy().other_readings())),
            None => (None, Vec::new()),
        };
        record::restored_from(this, (text, *start, source, other_readings))
    }

    /// A segment's text alone is cut into that one segment.
    #[classmethod]
    fn _restore(
        _class: &Bound<'_, PyType>,
        text: &Bound<'_, PyString>,
        start: usize,
        source: Option<Pickled>,
        other_readings: &Bound<'_, PyAny>,
    ) -> PyResult<Self> {
        let table = source.map(|source| Table::unpickled(source, other_readings)).transpose()?;
        let alone = all(table.as_ref(), text)?.pop().ok_or_else(|| text::value_error("a segment cannot be empty"))?;
        Ok(Segment { start, end: start + alone.end, ..alone })
    }

    fn __str__(&self) -> &Py<PyString> {
        &self.text
    }

    fn __repr__(this: &Bound<'_, Self>) -> PyResult<String> {
        record::repr(this, &["text", "kind", "start", "end"])
    }
}
