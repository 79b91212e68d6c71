//! Why a name is rejected.

use std::ops::Range;

use bharat_idn::{Rejection, Span};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::PyString;

pyo3::create_exception!(
    bharat_idn,
    Rejected,
    PyValueError,
    "A text is not valid. `input` is that text, `text` is the same as it was judged, and `violations` says why."
);

record! {
    /// One broken rule, with its clause and its place. `akshara` is the text of the syllables at that place.
    Violation { clause: String, rule: String, message: String, start: usize, end: usize, basis: String, akshara: String, }
}

pub(crate) fn all(judged: &str, violations: &[bharat_idn::Violation]) -> Vec<Violation> {
    let mut converted = Vec::new();
    for found in violations {
        let Range { start, end } = found.span().code_points(judged);
        converted.push(Violation {
            clause: found.clause().to_string(),
            rule: found.rule_name().into(),
            message: found.message(),
            start,
            end,
            basis: found.basis().name().into(),
            akshara: aksharas_at(judged, found.span()),
        });
    }
    converted
}

/// A person sees syllables, and not characters. So this is काा, where the fault is only the second matra.
fn aksharas_at(judged: &str, fault: Span) -> String {
    let up_to_the_fault = bharat_idn::segments(judged).take_while(|segment| segment.span.start < fault.end);
    up_to_the_fault.filter(|segment| segment.span.end > fault.start).map(|segment| segment.text).collect()
}

pub(crate) fn rejected(input: &Bound<'_, PyString>, rejection: &Rejection) -> PyErr {
    with_the_message(input, rejection, rejection.to_string())
}

/// For one name among many, the message starts with that name.
pub(crate) fn rejected_among_others(input: &Bound<'_, PyString>, rejection: &Rejection) -> PyErr {
    match input.repr() {
        Ok(name) => with_the_message(input, rejection, format!("{:.300}: {rejection}", name.to_string_lossy())),
        Err(error) => error,
    }
}

fn with_the_message(input: &Bound<'_, PyString>, rejection: &Rejection, message: String) -> PyErr {
    let error = Rejected::new_err(message);
    let fill = |error: &Bound<'_, PyAny>| {
        error.setattr("input", input)?;
        error.setattr("text", rejection.text())?;
        error.setattr("violations", all(rejection.text(), rejection.violations()))
    };
    fill(error.value(input.py())).err().unwrap_or(error)
}
