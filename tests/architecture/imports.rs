//! Reads the source, and tells which module imports from which. Code that only tests use is left out.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use syn::punctuated::Punctuated;
use syn::visit::{self, Visit};

/// A path from the crate's root, such as `["scene", "draw"]`.
pub type ModulePath = Vec<String>;

/// Each module, and the modules that define what it uses.
pub fn imports() -> BTreeMap<ModulePath, BTreeSet<ModulePath>> {
    let mut modules = BTreeMap::new();
    read(Vec::new(), &mut modules);
    let sources = |file: &File| file.paths.iter().map(|path| defining_module(path, &modules)).collect();
    modules.iter().map(|(module, file)| (module.clone(), sources(file))).collect()
}

/// Each module with each name that it takes from outside this crate, as it is written. A method has a dot before it.
pub fn foreign_names() -> Vec<(ModulePath, String)> {
    let mut modules = BTreeMap::new();
    read(Vec::new(), &mut modules);
    let names_in = |file: File| file.foreign.into_iter().map(move |name| (file.module.clone(), name));
    modules.into_values().flat_map(names_in).collect()
}

/// Each struct, enum and trait that other modules can name, with its module.
pub fn shared_types() -> Vec<(ModulePath, String)> {
    let mut modules = BTreeMap::new();
    read(Vec::new(), &mut modules);
    let types_in = |file: File| file.shared_types.into_iter().map(move |name| (file.module.clone(), name));
    modules.into_values().flat_map(types_in).collect()
}

#[derive(Default)]
struct File {
    module: ModulePath,
    children: Vec<String>,
    /// Every path into this crate that it writes.
    paths: Vec<ModulePath>,
    foreign: BTreeSet<String>,
    shared_types: Vec<String>,
    /// The names that it brings in with `use`. Other modules can import those from it.
    uses: BTreeMap<String, ModulePath>,
}

fn read(module: ModulePath, modules: &mut BTreeMap<ModulePath, File>) {
    let stem = Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(module.join("/"));
    let places = [stem.with_extension("rs"), stem.join("mod.rs"), stem.join("lib.rs")];
    let source = places.iter().find_map(|place| std::fs::read_to_string(place).ok()).unwrap();
    let syntax = syn::parse_file(&source).unwrap();
    let children = syntax.items.iter().filter_map(|item| match item {
        syn::Item::Mod(child) if child.content.is_none() && !is_for_tests(&child.attrs) => {
            Some(child.ident.to_string())
        }
        _ => None,
    });
    let mut file = File { module: module.clone(), children: children.collect(), ..File::default() };
    file.visit_file(&syntax);
    file.shared_types = syntax.items.iter().filter_map(shared_type).collect();
    for child in &file.children {
        read([module.as_slice(), std::slice::from_ref(child)].concat(), modules);
    }
    modules.insert(module, file);
}

fn shared_type(item: &syn::Item) -> Option<String> {
    let (visibility, name) = match item {
        syn::Item::Struct(item) => (&item.vis, &item.ident),
        syn::Item::Enum(item) => (&item.vis, &item.ident),
        syn::Item::Trait(item) => (&item.vis, &item.ident),
        _ => return None,
    };
    if matches!(visibility, syn::Visibility::Inherited) { None } else { Some(name.to_string()) }
}

fn is_for_tests(attributes: &[syn::Attribute]) -> bool {
    let conditions = attributes.iter().filter(|it| it.path().is_ident("cfg")).flat_map(|it| it.meta.require_list());
    conditions
        .map(|list| list.tokens.to_string())
        .any(|it| it == "test" || it.replace(' ', "").starts_with("all(test,"))
}

/// Follows re-exports, so that `super::Level` leads to the file that defines `Level`.
fn defining_module(path: &[String], modules: &BTreeMap<ModulePath, File>) -> ModulePath {
    let length = (0..=path.len()).rfind(|&length| modules.contains_key(&path[..length])).unwrap();
    let (module, rest) = path.split_at(length);
    match rest.first().and_then(|name| modules[module].uses.get(name)) {
        Some(source) if *source != path[..=length] => defining_module(&[source, &rest[1..]].concat(), modules),
        _ => module.to_vec(),
    }
}

impl File {
    /// `None` for a path that starts in another crate, or at a name that is already in scope.
    fn absolute(&self, written: &[String]) -> Option<ModulePath> {
        let ups = written.iter().take_while(|&word| word == "super").count();
        match written.first()?.as_str() {
            "crate" => Some(written[1..].to_vec()),
            "super" => Some([&self.module[..self.module.len() - ups], &written[ups..]].concat()),
            _ if written.len() > 1 && self.children.contains(&written[0]) => Some([&self.module, written].concat()),
            _ => None,
        }
    }

    fn read_use(&mut self, mut written: Vec<String>, tree: &syn::UseTree) {
        let (name, alias) = match tree {
            syn::UseTree::Path(path) => {
                written.push(path.ident.to_string());
                return self.read_use(written, &path.tree);
            }
            syn::UseTree::Group(group) => return group.items.iter().for_each(|it| self.read_use(written.clone(), it)),
            syn::UseTree::Glob(_) => return self.paths.extend(self.absolute(&written)),
            syn::UseTree::Name(it) => (&it.ident, &it.ident),
            syn::UseTree::Rename(it) => (&it.ident, &it.rename),
        };
        written.push(name.to_string());
        if let Some(path) = self.absolute(&written) {
            self.uses.insert(alias.to_string(), path.clone());
            self.paths.push(path);
        } else {
            self.foreign.insert(written.join("::"));
        }
    }
}

impl Visit<'_> for File {
    fn visit_item_mod(&mut self, item: &syn::ItemMod) {
        if !is_for_tests(&item.attrs) {
            visit::visit_item_mod(self, item);
        }
    }

    fn visit_impl_item_fn(&mut self, item: &syn::ImplItemFn) {
        if !is_for_tests(&item.attrs) {
            visit::visit_impl_item_fn(self, item);
        }
    }

    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        if !is_for_tests(&item.attrs) {
            self.read_use(Vec::new(), &item.tree);
        }
    }

    /// `pub(crate)` imports nothing.
    fn visit_visibility(&mut self, _: &syn::Visibility) {}

    fn visit_path(&mut self, path: &syn::Path) {
        let written: Vec<String> = path.segments.iter().map(|segment| segment.ident.to_string()).collect();
        match self.absolute(&written) {
            Some(path) => self.paths.push(path),
            None => _ = self.foreign.insert(written.join("::")),
        }
        visit::visit_path(self, path);
    }

    fn visit_expr_method_call(&mut self, call: &syn::ExprMethodCall) {
        self.foreign.insert(format!(".{}", call.method));
        visit::visit_expr_method_call(self, call);
    }

    /// Looks into macros such as `format!`, whose arguments are expressions.
    fn visit_macro(&mut self, call: &syn::Macro) {
        self.visit_path(&call.path);
        let arguments = call.parse_body_with(Punctuated::<syn::Expr, syn::Token![,]>::parse_terminated);
        arguments.iter().flatten().for_each(|argument| self.visit_expr(argument));
    }
}
