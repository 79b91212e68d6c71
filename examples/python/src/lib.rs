//! bharat-idn for Python. It holds no rule: it only turns the library's types into Python's.

#![forbid(unsafe_code)]

#[macro_use]
mod record;

mod text;

mod violation;

mod tree;

mod segment;

mod vector;

mod policy;

mod typing;

mod judges;

mod verdict;

mod registry;

mod index;

#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    use crate::{
        index::{Collision, CollisionIndex},
        policy::{Policy, load_policy, policy_of},
        registry::{Conflict, Registry, Standing, load_registry},
        segment::{Segment, aksharas, segments},
        tree::{Akshara, Consonant, ConsonantSequence, Label, Part, VowelSequence},
        typing::{next_characters, prefix},
        vector::Vector,
        verdict::{Note, Verdict, check},
        violation::{Rejected, Violation},
    };
}
