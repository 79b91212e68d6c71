//! One zone, from its registry file.

use std::path::PathBuf;

use bharat_idn::list::Vetting;
use bharat_idn::registry::RegistryError;
use pyo3::prelude::*;
use pyo3::types::PyString;

use crate::judges::Judges;
use crate::record::Reduced;
use crate::text;
use crate::verdict::Verdict;
use crate::zone::Zone;

/// The languages, parents and registers of one zone.
#[pyclass(frozen, eq, hash, module = "bharat_idn")]
#[derive(PartialEq, Hash)]
pub(crate) struct Registry(Zone);

record! {
    /// A name that stands in another's way. For a variant, `language` is the tag of the language that makes it one.
    Conflict { name: String, file: String, line: u64, language: Option<String>, }
}

record! {
    /// Whether a name can be given out. A rejected name has no `availability`. Only a free name is true.
    Standing { name: String, availability: Option<String>, conflicts: Vec<Conflict>, doubt: Option<String>, }
    hidden { is_free: bool, }
    methods {
        fn __bool__(&self) -> bool {
            self.is_free
        }
    }
}

/// A name, or a name with its applicant's language.
#[derive(FromPyObject)]
enum Application<'py> {
    Name(Bound<'py, PyString>),
    InALanguage(Bound<'py, PyString>, Bound<'py, PyString>),
}

/// The registry in a TOML file. A mistake in the file raises `ValueError`, with its line.
#[pyfunction]
pub(crate) fn load_registry(py: Python<'_>, path: PathBuf) -> PyResult<Registry> {
    Zone::open(py, path).map(Registry)
}

#[pymethods]
impl Registry {
    /// Judges a name by the language with this tag or name. Without `lang`, any language of the file may admit it.
    #[pyo3(signature = (name, lang = None))]
    fn check(&self, name: &Bound<'_, PyString>, lang: Option<String>) -> PyResult<Verdict> {
        Verdict::new(Judges::Registry { zone: self.0.clone(), lang }, name)
    }

    /// Reads the registers, and says of each application in turn whether it is free. A free name blocks later ones.
    fn vet(&self, py: Python<'_>, applications: &Bound<'_, PyAny>) -> PyResult<Vec<Standing>> {
        let mut rows = Vec::new();
        for application in text::items(applications, "applications")? {
            rows.push(match application?.extract()? {
                Application::Name(name) => Row { name: text::lossy(&name)?.into(), lang: None },
                Application::InALanguage(name, lang) => {
                    Row { name: text::lossy(&name)?.into(), lang: Some(text::lossy(&lang)?.into()) }
                }
            });
        }
        py.detach(|| self.standings(rows))
            .map_err(|error| text::value_error(format!("{}: {error}", self.0.path.display())))
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> Reduced<'py> {
        Ok((py.import("bharat_idn")?.getattr("load_registry")?, (self.0.path.as_os_str(),).into_pyobject(py)?))
    }

    fn __repr__(&self) -> String {
        format!("<Registry of {}>", self.0.path.display())
    }
}

struct Row {
    name: String,
    lang: Option<String>,
}

impl Registry {
    fn standings(&self, rows: Vec<Row>) -> Result<Vec<Standing>, RegistryError> {
        let zone = self.0.registry.checker();
        let registers = self.0.registry.registers().iter().map(|file| file.read(&zone)).collect::<Result<_, _>>()?;
        let mut vetting = Vetting::new("the applications", registers, zone.clone());
        let mut standings = Vec::new();
        for Row { name, lang } in rows {
            let checker = lang.map_or_else(|| zone.clone(), |lang| zone.in_language(&lang));
            let standing = vetting.vet(&checker.check(&name));
            let is_free = standing.is_free();
            let conflicts = standing.conflicts.into_iter();
            standings.push(Standing {
                name,
                availability: standing.availability.map(|it| it.name().into()),
                conflicts: conflicts
                    .map(|it| Conflict { name: it.name, file: it.file, line: it.line, language: it.language })
                    .collect(),
                doubt: standing.doubt,
                is_free,
            });
        }
        Ok(standings)
    }
}
