//! bharat-idn for Python. It holds no rule: it only turns the library's types into Python's.

#![forbid(unsafe_code)]

#[macro_use]
mod record;

mod text;

mod table;

mod zone;

mod violation;

mod tree;

mod segment;

mod vector;

mod policy;

mod draws;

mod judges;

mod typing;

mod verdict;

mod registry;

mod index;

#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    use crate::{
        draws::{_near_miss, _valid_label, NearMiss},
        index::{Collision, CollisionIndex},
        policy::{Label, Policy, load_policy, policy_of},
        registry::{Conflict, Registry, Standing, load_registry},
        segment::{Segment, aksharas, segments},
        tree::{Akshara, Consonant, ConsonantSequence, Part, VowelSequence},
        typing::{next_characters, prefix},
        vector::Vector,
        verdict::{Note, Verdict, check},
        violation::{Rejected, Violation},
    };

    #[pymodule_export]
    const _VERSION: &str = env!("CARGO_PKG_VERSION");

    /// The library's names, for the test that the `Literal` types have them all.
    #[pyo3::pyfunction]
    fn _names() -> [Vec<String>; 3] {
        use bharat_idn::{Basis, Class, Rule};
        let classes = Class::ALL.iter().map(|class| class.name());
        [crate::text::strings(Rule::ALL), crate::text::strings(classes), crate::text::strings(Basis::ALL)]
    }
}
