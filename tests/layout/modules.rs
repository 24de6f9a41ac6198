//! Reads a crate's source as modules, and finds which module each path leads to.

use proc_macro2::{TokenStream, TokenTree};
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use syn::{Item, UseTree, Visibility};

/// The segments of a path. A module's own path starts with `crate`.
pub type Segments = Vec<String>;

#[derive(Default)]
pub struct Module {
    pub children: Vec<String>,
    pub types: Vec<String>,
    /// Everything that is defined here, types too.
    items: BTreeSet<String>,
    /// What `use` brings in, by its name here. That is `*` for a glob.
    imports: Vec<(String, Segments)>,
    /// The paths that its code names. A `pub use` only passes a name on, and is not among them.
    needs: Vec<Segments>,
}

pub struct Crate(pub BTreeMap<Segments, Module>);

impl Crate {
    pub fn read(root: &Path) -> Self {
        let mut modules = Self(BTreeMap::new());
        modules.add(vec!["crate".into()], root, root.parent().unwrap());
        modules
    }

    fn add(&mut self, path: Segments, file: &Path, folder: &Path) {
        let mut module = Module::default();
        for item in syn::parse_file(&std::fs::read_to_string(file).unwrap()).unwrap().items {
            if let Item::Use(import) = &item {
                let first = module.imports.len();
                flatten(&import.tree, Vec::new(), &mut module.imports);
                if matches!(import.vis, Visibility::Inherited) {
                    module.needs.extend(module.imports[first..].iter().map(|it| it.1.clone()));
                }
            } else if let Item::Mod(child) = &item {
                // One that is written in line holds tests or re-exports.
                module.children.extend(child.content.is_none().then(|| child.ident.to_string()));
            } else {
                let (name, is_type) = defined_name(&item);
                module.types.extend(name.clone().filter(|_| is_type));
                module.items.extend(name);
                find_paths(quote::ToTokens::into_token_stream(item), &mut module.needs);
            }
        }
        for child in &module.children {
            let (flat, nested) = (folder.join(format!("{child}.rs")), folder.join(child));
            let file = if flat.exists() { flat } else { nested.join("mod.rs") };
            self.add([&path[..], std::slice::from_ref(child)].concat(), &file, &nested);
        }
        self.0.insert(path, module);
    }

    /// The other modules that define what this one names.
    pub fn needed_by(&self, module: &Segments) -> BTreeSet<Segments> {
        let homes = self.0[module].needs.iter().filter_map(|path| self.home(module.clone(), path));
        homes.filter(|home| home != module).collect()
    }

    /// Follows `path` from the module `at`, through re-exports. It is `None` outside the crate.
    fn home(&self, mut at: Segments, path: &[String]) -> Option<Segments> {
        let Some((first, rest)) = path.split_first() else { return Some(at) };
        let module = self.0.get(&at)?;
        match first.as_str() {
            "crate" => at.truncate(1),
            "super" => drop(at.pop()),
            "self" => {}
            _ if module.children.contains(first) => at.push(first.clone()),
            _ if module.items.contains(first) => return Some(at),
            _ => {
                return module.imports.iter().find_map(|(name, target)| {
                    let is_local = ["crate", "super", "self"].contains(&target[0].as_str())
                        || module.children.contains(&target[0]);
                    let rest = if name == "*" { path } else { rest };
                    (is_local && (name == first || name == "*"))
                        .then(|| self.home(at.clone(), &[target, rest].concat()))?
                });
            }
        }
        self.home(at, rest)
    }
}

/// The name of an item, and whether it is a type or a trait.
fn defined_name(item: &Item) -> (Option<String>, bool) {
    let (name, is_type) = match item {
        Item::Struct(it) => (Some(&it.ident), true),
        Item::Enum(it) => (Some(&it.ident), true),
        Item::Trait(it) => (Some(&it.ident), true),
        Item::Type(it) => (Some(&it.ident), true),
        Item::Fn(it) => (Some(&it.sig.ident), false),
        Item::Const(it) => (Some(&it.ident), false),
        Item::Static(it) => (Some(&it.ident), false),
        Item::Macro(it) if it.mac.path.is_ident("define_id") => {
            return (it.mac.tokens.clone().into_iter().last().map(|name| name.to_string()), true);
        }
        Item::Macro(it) => (it.ident.as_ref(), false),
        _ => (None, false),
    };
    (name.map(ToString::to_string), is_type)
}

fn flatten(tree: &UseTree, mut path: Segments, imports: &mut Vec<(String, Segments)>) {
    match tree {
        UseTree::Path(step) => {
            path.push(step.ident.to_string());
            flatten(&step.tree, path, imports);
        }
        UseTree::Name(last) if last.ident == "self" => {
            imports.push((path[path.len() - 1].clone(), path));
        }
        UseTree::Name(last) => {
            path.push(last.ident.to_string());
            imports.push((last.ident.to_string(), path));
        }
        UseTree::Rename(last) => {
            path.push(last.ident.to_string());
            imports.push((last.rename.to_string(), path));
        }
        UseTree::Glob(_) => imports.push(("*".into(), path)),
        UseTree::Group(group) => {
            group.items.iter().for_each(|tree| flatten(tree, path.clone(), imports));
        }
    }
}

/// Finds every `a::b` in code, also in the arguments of macros.
fn find_paths(code: TokenStream, paths: &mut Vec<Segments>) {
    let (mut path, mut colons) = (Vec::new(), 0);
    for token in code {
        if matches!(&token, TokenTree::Punct(punct) if punct.as_char() == ':') {
            colons += 1;
            continue;
        }
        if colons != 2 || !matches!(token, TokenTree::Ident(_)) {
            paths.extend(Some(std::mem::take(&mut path)).filter(|path| path.len() > 1));
        }
        match token {
            TokenTree::Ident(name) => path.push(name.to_string()),
            TokenTree::Group(group) => find_paths(group.stream(), paths),
            TokenTree::Punct(_) | TokenTree::Literal(_) => {}
        }
        colons = 0;
    }
    paths.extend(Some(path).filter(|path| path.len() > 1));
}
