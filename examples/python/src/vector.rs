//! Labels with their verdicts, for testing another validator.

use bharat_idn::{report, vectors};
use pyo3::prelude::*;

use crate::text;

record! {
    /// A label, its verdict, and what it tests. The last four attributes are `None` for a rejected label.
    Vector {
        label: String, valid: bool, clause: String, rule: Option<String>, tests: String, readings: Vec<String>,
        ascii: Option<String>, aksharas: Option<Vec<String>>, index: Option<String>, variants: Option<Vec<String>>,
    }
    hidden { json: String, }
    methods {
        /// The line that `bharat-idn policy --format vectors` writes.
        fn to_json(&self) -> &str {
            &self.json
        }
    }
}

impl Vector {
    pub(crate) fn new(own: vectors::Vector) -> PyResult<Self> {
        let forms = own.forms.as_ref();
        Ok(Vector {
            label: own.label.clone(),
            valid: own.valid,
            clause: own.clause.to_string(),
            rule: own.rule.map(|rule| rule.name().into()),
            tests: own.tests.clone(),
            readings: text::strings(&own.readings),
            ascii: forms.map(|it| it.ascii.clone()),
            aksharas: forms.map(|it| it.aksharas.clone()),
            index: forms.map(|it| it.index.clone()),
            variants: forms.map(|it| it.variants.clone()),
            json: text::json(|out| report::vectors(out, std::slice::from_ref(&own)))?,
        })
    }
}
