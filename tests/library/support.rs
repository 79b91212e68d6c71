//! What the tests share.

use std::fs;
use std::path::{Path, PathBuf};

use bharat_idn::{Language, Policy, Rule};

pub(crate) fn policy(tag: &str) -> &'static Policy {
    tag.parse::<Language>().unwrap().policy()
}

pub(crate) fn policies() -> impl Iterator<Item = &'static Policy> {
    Language::ALL.iter().map(|language| language.policy())
}

/// Turns each `<U+200D>` into its character.
pub(crate) fn unescape(text: &str) -> String {
    let mut pieces = text.split("<U+");
    let first = pieces.next().unwrap().to_string();
    pieces.fold(first, |done, piece| {
        let (hex, rest) = piece.split_once('>').unwrap();
        format!("{done}{}{rest}", char::from_u32(u32::from_str_radix(hex, 16).unwrap()).unwrap())
    })
}

/// Each violation as `clause rule start..end`, in code points.
pub(crate) fn faults(policy: &Policy, label: &str) -> Vec<String> {
    let violations = policy.parse(label).err().map(|rejection| rejection.into_violations()).unwrap_or_default();
    violations
        .iter()
        .map(|found| format!("{} {} {:?}", found.clause(), found.rule(), found.span().code_points(label)))
        .collect()
}

pub(crate) fn rules(policy: &Policy, label: &str) -> Vec<Rule> {
    policy.parse(label).err().iter().flat_map(|rejection| rejection.violations()).map(|found| found.rule()).collect()
}

pub(crate) fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

pub(crate) fn files(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let is_built = |path: &PathBuf| ["dist", "node_modules", "target"].iter().any(|name| path.ends_with(name));
    let paths = paths.filter(|path| !is_built(path));
    let found = paths.flat_map(|path| if path.is_dir() { files(&path, extension) } else { vec![path] });
    found.filter(|path| path.extension().is_some_and(|found| found == extension)).collect()
}
