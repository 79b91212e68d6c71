//! What the library reads and writes: lists, reports and exports.

mod audits;
mod containers;
mod exports;
mod free;
mod lists;
mod policy_files;
mod registers;
mod registries;
mod reports;
mod taken;
mod zones;
