//! What a name is judged by. The library's checker borrows its policies, so here it is kept together with them.

use std::sync::{Arc, LazyLock};

use bharat_idn::{Checker, Reading};
use pyo3::prelude::*;

use crate::table::{self, Table};
use crate::zone::Zone;
use crate::{policy, text};

#[derive(PartialEq, Eq, Hash)]
pub(crate) enum Judges {
    Policies(Options),
    Registry { zone: Zone, lang: Option<String> },
}

/// The arguments of `check`, besides the name.
#[derive(Default, PartialEq, Eq, Hash)]
pub(crate) struct Options {
    /// Without one, any of the five drafts may admit a name.
    pub(crate) lang: Option<Table>,
    pub(crate) other_readings: Vec<Reading>,
    pub(crate) strict: bool,
    pub(crate) parents: Vec<String>,
}

impl Options {
    pub(crate) fn new(
        lang: Option<&Bound<'_, PyAny>>,
        other_readings: Option<&Bound<'_, PyAny>>,
        parents: Option<&Bound<'_, PyAny>>,
    ) -> PyResult<Self> {
        Ok(Options {
            lang: lang.map(policy::of_the_argument).transpose()?,
            other_readings: table::readings(other_readings)?,
            strict: false,
            parents: text::list_of_strings(parents, "parents")?,
        })
    }

    pub(crate) fn checker(&self) -> Checker<'_> {
        let mut checker = self.lang.as_ref().map_or_else(Checker::new, |table| Checker::only(table.policy()));
        for parent in &self.parents {
            checker = checker.with_parent(parent);
        }
        checker.with_other_readings(&self.other_readings).strict(self.strict)
    }
}

self_cell::self_cell! {
    /// The judges with their checker.
    pub(crate) struct OwnedChecker {
        owner: Judges,
        #[covariant]
        dependent: Checker,
    }
}

impl Judges {
    pub(crate) fn into_checker(self) -> Arc<OwnedChecker> {
        static USUAL: LazyLock<Arc<OwnedChecker>> =
            LazyLock::new(|| Judges::Policies(Options::default()).with_a_new_checker());
        if self == *USUAL.borrow_owner() { USUAL.clone() } else { self.with_a_new_checker() }
    }

    fn with_a_new_checker(self) -> Arc<OwnedChecker> {
        Arc::new(OwnedChecker::new(self, |judges| match judges {
            Judges::Policies(options) => options.checker(),
            Judges::Registry { zone, lang: None } => zone.registry.checker(),
            Judges::Registry { zone, lang: Some(lang) } => zone.registry.checker().in_language(lang),
        }))
    }
}
