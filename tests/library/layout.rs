//! `src/` is in layers: a module uses only those that are declared above it. Files within a layer may use each other.

use std::collections::BTreeMap;
use std::fs;

use syn::visit::{self, Visit};
use syn::{Item, ItemMod, ItemUse, UseTree, Visibility};

use crate::support::{files, root};

/// `["table", "class"]`. It is empty for the root of a crate.
type Path = Vec<String>;

/// What one file names, without its unit tests.
#[derive(Default)]
struct Source {
    /// As they are written. What `pub use` passes on is not among them, because that is no use of it.
    paths: Vec<Path>,
}

fn leaves(tree: &UseTree, start: &[String]) -> Vec<Path> {
    let with = |name: &syn::Ident| [start, &[name.to_string()]].concat();
    match tree {
        UseTree::Path(path) => leaves(&path.tree, &with(&path.ident)),
        UseTree::Name(name) => vec![with(&name.ident)],
        UseTree::Rename(rename) => vec![with(&rename.ident)],
        UseTree::Glob(_) => vec![start.into()],
        UseTree::Group(group) => group.items.iter().flat_map(|item| leaves(item, start)).collect(),
    }
}

impl Visit<'_> for Source {
    fn visit_item_use(&mut self, item: &ItemUse) {
        if !matches!(item.vis, Visibility::Public(_)) {
            self.paths.extend(leaves(&item.tree, &[]));
        }
    }

    fn visit_path(&mut self, path: &syn::Path) {
        // One name alone is a variable or an import.
        if path.segments.len() > 1 {
            self.paths.push(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        }
        visit::visit_path(self, path);
    }

    fn visit_item_mod(&mut self, item: &ItemMod) {
        let only_passes_on = item.content.iter().flat_map(|(_, items)| items).all(|item| matches!(item, Item::Use(_)));
        assert!(only_passes_on || item.ident == "tests", "the module {} needs a file of its own", item.ident);
    }

    fn visit_visibility(&mut self, _: &Visibility) {}
}

/// Every file of the library, by its module.
fn sources() -> BTreeMap<Path, Source> {
    let folder = root().join("src");
    let mut sources = BTreeMap::new();
    for file in files(&folder, "rs").into_iter().filter(|file| !file.starts_with(folder.join("bin"))) {
        let parts = file.strip_prefix(&folder).unwrap().with_extension("");
        let parts = parts.iter().map(|part| part.to_string_lossy().into_owned());
        let mut source = Source::default();
        source.visit_file(&syn::parse_file(&fs::read_to_string(&file).unwrap()).unwrap());
        sources.insert(parts.filter(|part| !["lib", "mod"].contains(&&**part)).collect(), source);
    }
    sources
}

/// The modules that a file declares, in its order.
fn declared_in(file: &str) -> Vec<String> {
    let items = syn::parse_file(&fs::read_to_string(root().join(file)).unwrap()).unwrap().items;
    items.iter().filter_map(|item| if let Item::Mod(it) = item { Some(it.ident.to_string()) } else { None }).collect()
}

#[test]
fn no_import_runs_backwards_or_through_the_root() {
    let levels = ["src/lib.rs", "src/tools/mod.rs", "src/tools/output/mod.rs"].map(declared_in);
    let place = |path: &[String]| {
        Vec::from_iter(levels.iter().zip(path).map_while(|(level, name)| level.iter().position(|it| it == name)))
    };
    for (file, source) in sources().iter().filter(|(file, _)| !file.is_empty()) {
        for path in &source.paths {
            let climbed = path.iter().take_while(|part| *part == "super").count();
            assert!(climbed == 0 || climbed <= file.len() - place(file).len(), "{file:?} leaves its layer by `super`");
            if path[0] == "crate" {
                assert!(
                    levels[0].contains(&path[1]),
                    "{file:?} takes {path:?} from lib.rs, and not from its own module"
                );
                assert!(place(&path[1..]) <= place(file), "{file:?} uses {path:?}, which comes after it");
            }
        }
    }
}

#[test]
fn the_passes_name_no_language_reading_or_policy() {
    let passes = ["grammar", "site", "restriction", "diagnosis", "label", "variant"];
    for (file, source) in sources() {
        let is_named = source.paths.concat().iter().any(|name| ["Language", "Reading", "Policy"].contains(&&**name));
        assert!(!is_named || file.first().is_none_or(|module| !passes.contains(&&**module)), "{file:?}");
    }
}
