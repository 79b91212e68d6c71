//! Results that are only data. They are read-only, compare and hash by their attributes, and can be pickled.

use std::hash::{DefaultHasher, Hash, Hasher};

use pyo3::prelude::*;
use pyo3::types::PyTuple;

/// What `__reduce__` gives: something to call, and its arguments. pickle calls it to make the object again.
pub(crate) type Reduced<'py> = PyResult<(Bound<'py, PyAny>, Bound<'py, PyTuple>)>;

/// A class with these attributes. The fields after `hidden` are for its own methods.
macro_rules! record {
    (
        $(#[$doc:meta])* $name:ident { $($field:ident: $type:ty,)* }
        $(hidden { $($hidden:ident: $hidden_type:ty,)* })?
        $(methods { $($methods:tt)* })?
    ) => {
        $(#[$doc])*
        #[pyclass(frozen, eq, hash, module = "bharat_idn")]
        #[derive(Clone, serde::Serialize, serde::Deserialize)]
        pub(crate) struct $name {
            $(#[pyo3(get)] $field: $type,)*
            $($($hidden: $hidden_type,)*)?
        }

        impl PartialEq for $name {
            fn eq(&self, other: &Self) -> bool {
                $(self.$field == other.$field)&&*
            }
        }

        impl std::hash::Hash for $name {
            fn hash<H: std::hash::Hasher>(&self, hasher: &mut H) {
                $(self.$field.hash(hasher);)*
            }
        }

        #[pymethods]
        impl $name {
            fn __repr__(this: &Bound<'_, Self>) -> PyResult<String> {
                $crate::record::repr(this, &[$(stringify!($field)),*])
            }

            fn __reduce__<'py>(this: &Bound<'py, Self>) -> $crate::record::Reduced<'py> {
                let fields = serde_json::to_string(this.get()).map_err($crate::text::value_error)?;
                $crate::record::restored_from(this, (fields,))
            }

            #[classmethod]
            fn _restore(_class: &Bound<'_, pyo3::types::PyType>, fields: &str) -> PyResult<Self> {
                serde_json::from_str(fields).map_err($crate::text::value_error)
            }

            $($($methods)*)?
        }
    };
}

pub(crate) fn repr(object: &Bound<'_, PyAny>, attributes: &[&str]) -> PyResult<String> {
    let shown = attributes.iter().map(|name| Ok(format!("{name}={}", object.getattr(name)?.repr()?)));
    Ok(format!("{}({})", object.get_type().name()?, shown.collect::<PyResult<Vec<_>>>()?.join(", ")))
}

/// For an object whose class has a method `_restore` that takes these arguments.
pub(crate) fn restored_from<'py>(
    object: &Bound<'py, PyAny>,
    arguments: impl IntoPyObject<'py, Output = Bound<'py, PyTuple>, Error = PyErr>,
) -> Reduced<'py> {
    Ok((object.get_type().getattr("_restore")?, arguments.into_pyobject(object.py())?))
}

pub(crate) fn hash(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}
