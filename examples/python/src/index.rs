//! Taken names, and what a new name collides with.

use pyo3::prelude::*;
use pyo3::types::PyString;

use crate::{policy, text, violation};

/// Taken names. It knows only those that you gave it.
#[pyclass(module = "bharat_idn")]
pub(crate) struct CollisionIndex(bharat_idn::CollisionIndex<'static>);

record! {
    /// The taken name that a name equals, and those that are its variants.
    Collision { is_free: bool, equals: Option<String>, collides_with: Vec<String>, }
    hidden { json: String, }
    methods {
        /// The keys that `bharat-idn collisions --format json` adds to a verdict.
        fn to_json(&self) -> &str {
            &self.json
        }
    }
}

#[pymethods]
impl CollisionIndex {
    #[new]
    #[pyo3(signature = (names = None, lang = None, *, other_readings = None))]
    fn new(
        names: Option<&Bound<'_, PyAny>>,
        lang: Option<&Bound<'_, PyAny>>,
        other_readings: Option<Vec<String>>,
    ) -> PyResult<Self> {
        let mut index = CollisionIndex(bharat_idn::CollisionIndex::new(policy::checker(lang, other_readings)?));
        if let Some(names) = names {
            for name in text::items(names, "names")? {
                index.add(name?.cast()?)?;
            }
        }
        Ok(index)
    }

    /// Adds a taken name, and says whether it is new. It raises `Rejected` if the name is not valid.
    fn add(&mut self, name: &Bound<'_, PyString>) -> PyResult<bool> {
        self.0.insert(&text::lossy(name)?).map_err(|rejection| violation::rejected(name.py(), &rejection))
    }

    /// Removes a taken name, and says whether it was there.
    fn remove(&mut self, name: &Bound<'_, PyString>) -> PyResult<bool> {
        Ok(self.0.remove(&text::lossy(name)?))
    }

    /// What stands in a name's way. It raises `Rejected` if the name is not valid.
    fn query(&self, name: &Bound<'_, PyString>) -> PyResult<Collision> {
        let found =
            self.0.query(&text::lossy(name)?).map_err(|rejection| violation::rejected(name.py(), &rejection))?;
        Ok(Collision {
            is_free: found.is_free(),
            equals: found.equals.map(String::from),
            collides_with: text::strings(&found.collides_with),
            json: serde_json::to_string(&found).map_err(text::value_error)?,
        })
    }

    /// The groups of taken names that are variants of each other.
    fn groups(&self) -> Vec<Vec<&str>> {
        self.0.groups()
    }

    fn __len__(&self) -> usize {
        self.0.len()
    }

    fn __repr__(&self) -> String {
        format!("<CollisionIndex of {} names>", self.0.len())
    }
}
