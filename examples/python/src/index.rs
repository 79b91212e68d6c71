//! Taken names, and what a new name collides with.

use std::sync::{Mutex, PoisonError};

use bharat_idn::{CollisionIndex as LibraryIndex, Rejection};
use pyo3::prelude::*;
use pyo3::types::PyString;

use crate::judges::Options;
use crate::{text, violation};

self_cell::self_cell! {
    struct Names {
        owner: Options,
        #[covariant]
        dependent: LibraryIndex,
    }
}

/// Taken names. It knows only those that you gave it. Threads may share it.
#[pyclass(frozen, module = "bharat_idn")]
pub(crate) struct CollisionIndex(Mutex<Names>);

record! {
    /// The taken name that a name equals, and those that are its variants. It is true if there is any.
    Collision { is_free: bool, equals: Option<String>, collides_with: Vec<String>, }
    hidden { json: String, }
    methods {
        /// The keys that `bharat-idn collisions --format json` adds to a verdict.
        fn to_json(&self) -> &str {
            &self.json
        }

        fn __bool__(&self) -> bool {
            !self.is_free
        }
    }
}

impl CollisionIndex {
    /// `work` must not call Python. That could let another thread in, which would then wait for the lock for ever.
    fn locked<T>(&self, work: impl FnOnce(&mut LibraryIndex<'_>) -> T) -> T {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).with_dependent_mut(|_, index| work(index))
    }

    fn collision(&self, name: &str) -> Result<Collision, Rejection> {
        self.locked(|index| {
            let found = index.query(name)?;
            Ok(Collision {
                is_free: found.is_free(),
                equals: found.equals.map(String::from),
                collides_with: text::strings(&found.collides_with),
                json: serde_json::to_string(&found).expect("a collision has only strings"),
            })
        })
    }
}

#[pymethods]
impl CollisionIndex {
    #[new]
    #[pyo3(signature = (names = None, lang = None, *, other_readings = None, parents = None))]
    fn new(
        names: Option<&Bound<'_, PyAny>>,
        lang: Option<&Bound<'_, PyAny>>,
        other_readings: Option<&Bound<'_, PyAny>>,
        parents: Option<&Bound<'_, PyAny>>,
    ) -> PyResult<Self> {
        let empty = Names::new(Options::new(lang, other_readings, parents)?, |it| LibraryIndex::new(it.checker()));
        let index = CollisionIndex(Mutex::new(empty));
        if let Some(names) = names {
            for name in text::items(names, "names")? {
                index.add(name?.cast()?)?;
            }
        }
        Ok(index)
    }

    /// Adds a taken name, and says whether it is new. It raises `Rejected` if the name is not valid.
    fn add(&self, name: &Bound<'_, PyString>) -> PyResult<bool> {
        let text = text::lossy(name)?;
        self.locked(|index| index.insert(&text)).map_err(|rejection| violation::rejected_among_others(name, &rejection))
    }

    /// Removes a taken name, and says whether it was there.
    fn remove(&self, name: &Bound<'_, PyString>) -> PyResult<bool> {
        let text = text::lossy(name)?;
        Ok(self.locked(|index| index.remove(&text)))
    }

    /// What stands in a name's way. It raises `Rejected` if the name is not valid.
    fn query(&self, name: &Bound<'_, PyString>) -> PyResult<Collision> {
        self.collision(&text::lossy(name)?).map_err(|rejection| violation::rejected(name, &rejection))
    }

    /// The groups of taken names that are variants of each other.
    fn groups(&self) -> Vec<Vec<String>> {
        self.locked(|index| index.groups().iter().map(text::strings).collect())
    }

    /// Whether that very name is taken. To learn of its variants too, use `query`.
    fn __contains__(&self, name: &Bound<'_, PyAny>) -> PyResult<bool> {
        let Ok(name) = name.cast::<PyString>() else { return Ok(false) };
        Ok(self.collision(&text::lossy(name)?).is_ok_and(|collision| collision.equals.is_some()))
    }

    fn __len__(&self) -> usize {
        self.locked(|index| index.len())
    }

    fn __repr__(&self) -> String {
        format!("<CollisionIndex of {} names>", self.__len__())
    }
}
