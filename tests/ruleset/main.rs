//! RFC 7940 rulesets: read, run, written and compared.

mod backtracking;
mod comparison;
mod exports;
mod labels;
mod names;
mod own_tables;
mod random;
mod reading;
mod support;
mod text_tables;
mod variants;
