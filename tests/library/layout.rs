//! `src/` is one way: a module uses only those above it in `lib.rs`.

use std::fs;

use crate::support::{files, root};

/// The modules in the order of their declarations.
fn modules() -> Vec<String> {
    let source = fs::read_to_string(root().join("src/lib.rs")).unwrap();
    let declared =
        source.lines().filter_map(|line| line.trim_start_matches("pub ").strip_prefix("mod ")?.strip_suffix(';'));
    declared.map(String::from).collect()
}

/// One file of the library, without its comments and its unit tests.
struct Source {
    path: String,
    module: String,
    code: String,
}

fn sources() -> impl Iterator<Item = Source> {
    let sources = files(&root().join("src"), "rs").into_iter().map(|file| {
        let text = fs::read_to_string(&file).unwrap();
        let lines = text.lines().take_while(|line| *line != "mod tests {");
        let path = file.strip_prefix(root().join("src")).unwrap();
        Source {
            module: path.with_extension("").iter().next().unwrap().to_string_lossy().into(),
            path: path.display().to_string(),
            code: lines.filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>().join("\n"),
        }
    });
    sources.filter(|source| !["lib", "bin"].contains(&&*source.module))
}

/// What each path from the crate's root starts with.
fn roots(code: &str) -> impl Iterator<Item = &str> {
    let starts = code.split("crate::").skip(1).flat_map(|path| match path.strip_prefix('{') {
        Some(group) => group.split(';').next().unwrap().split(", ").collect(),
        None => vec![path],
    });
    starts.map(|path| path.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap())
}

#[test]
fn no_import_runs_backwards_or_through_the_root() {
    let modules = modules();
    let place = |name: &str| modules.iter().position(|module| module == name);
    for Source { path, module, code } in sources() {
        for used in roots(&code) {
            assert!(place(used).is_some(), "{path} takes {used} from lib.rs, and not from its own module");
            assert!(place(used) <= place(&module), "{path} uses {used}, which comes after {module}");
        }
        let depth = path.split(['/', '\\']).count() - usize::from(path.ends_with("mod.rs"));
        assert!(!code.contains(&"super::".repeat(depth)), "{path} reaches lib.rs by `super`");
    }
}

#[test]
fn the_passes_name_no_language_reading_or_policy() {
    let passes = ["grammar", "variant", "restriction", "label"];
    for Source { path, code, .. } in sources().filter(|source| passes.contains(&&*source.module)) {
        assert!(!["Language", "Reading", "Policy"].iter().any(|name| code.contains(name)), "{path}");
    }
}

#[test]
fn policy_has_its_methods_in_one_file() {
    let holders = sources().filter(|source| source.code.contains("impl Policy"));
    assert_eq!(holders.map(|source| source.path).collect::<Vec<_>>(), ["policy.rs"]);
}
