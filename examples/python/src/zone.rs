//! A registry file that has been read.

use std::hash::{Hash, Hasher};
use std::path::PathBuf;
use std::sync::Arc;

use bharat_idn::registry::Registry;
use pyo3::prelude::*;

use crate::text;

/// It names other files, so it is known by its path. To unpickle it reads the file again.
#[derive(Clone)]
pub(crate) struct Zone {
    /// It is absolute, because another process may have another working directory.
    pub(crate) path: PathBuf,
    pub(crate) registry: Arc<Registry>,
}

impl Zone {
    pub(crate) fn open(py: Python<'_>, path: PathBuf) -> PyResult<Self> {
        // Python's own `open` puts the path into its errors.
        py.import("io")?.call_method1("open", (&path, "rb"))?.call_method0("close")?;
        match Registry::open(&path) {
            Ok(registry) => Ok(Zone { path: std::path::absolute(path)?, registry: registry.into() }),
            Err(error) => Err(text::value_error(format!("{}: {error}", path.display()))),
        }
    }
}

impl PartialEq for Zone {
    fn eq(&self, other: &Self) -> bool {
        self.path == other.path
    }
}

impl Eq for Zone {}

impl Hash for Zone {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.path.hash(hasher);
    }
}
