//! Reads a crate's modules with `syn`, and notes the names in each. Unit tests are left out.

use proc_macro2::{Spacing, TokenStream, TokenTree};
use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::{Path, PathBuf},
};
use syn::{
    Attribute, Ident, ImplItem, Item, ItemImpl, ItemMod, ItemUse, Type, UseTree, Visibility,
    visit::{self, Visit},
};

/// The name of a crate's root module. The others have names such as `crate::model::charge`.
pub(crate) const ROOT: &str = "crate";

/// A path as it is written, cut at each `::`.
pub(crate) type Segments = Vec<String>;

/// A crate's modules by their names.
pub(crate) type Modules = BTreeMap<String, Module>;

#[derive(Default)]
pub(crate) struct Module {
    /// The names of the items that it defines.
    pub items: BTreeSet<String>,
    /// What each name that it imports or re-exports stands for.
    pub imports: BTreeMap<String, Segments>,
    /// The paths that it imports everything from.
    pub globs: Vec<Segments>,
    /// Every path in its imports, its code and its macro calls.
    pub paths: Vec<Segments>,
    pub identifiers: BTreeSet<String>,
    /// Its `impl` blocks that implement no trait.
    pub methods: Vec<Methods>,
}

pub(crate) struct Methods {
    pub type_name: String,
    pub are_all_public: bool,
}

/// Reads the crate whose root is this file.
pub(crate) fn read_crate(root: &Path) -> Modules {
    read_items(&parse_file(root), root.parent().unwrap())
}

/// Reads a crate whose modules are all written inline.
pub(crate) fn read_text(text: &str) -> Modules {
    read_items(&syn::parse_file(text).unwrap().items, Path::new(""))
}

fn parse_file(path: &Path) -> Vec<Item> {
    let text = fs::read_to_string(path).unwrap_or_else(|error| panic!("{path:?}: {error}"));
    syn::parse_file(&text).unwrap_or_else(|error| panic!("{path:?}: {error}")).items
}

fn read_items(items: &[Item], folder: &Path) -> Modules {
    let mut modules = Modules::new();
    Reader { modules: &mut modules, name: ROOT.into(), folder: folder.into() }.read(items);
    modules
}

/// Walks the items of one module.
struct Reader<'a> {
    modules: &'a mut Modules,
    name: String,
    /// The folder that holds the files of its child modules.
    folder: PathBuf,
}

impl Reader<'_> {
    fn module(&mut self) -> &mut Module {
        self.modules.entry(self.name.clone()).or_default()
    }

    fn read(&mut self, items: &[Item]) {
        let names = items.iter().filter_map(defined_name).map(Ident::to_string);
        self.module().items.extend(names);
        for item in items {
            self.visit_item(item);
        }
    }

    fn read_use_tree(&mut self, mut path: Segments, tree: &UseTree) {
        match tree {
            UseTree::Path(step) => {
                path.push(step.ident.to_string());
                self.read_use_tree(path, &step.tree);
            }
            UseTree::Group(group) => {
                for tree in &group.items {
                    self.read_use_tree(path.clone(), tree);
                }
            }
            UseTree::Glob(_) => self.module().globs.push(path),
            UseTree::Name(last) => self.import(path, &last.ident, None),
            UseTree::Rename(last) => self.import(path, &last.ident, Some(&last.rename)),
        }
    }

    fn import(&mut self, mut path: Segments, last: &Ident, new_name: Option<&Ident>) {
        if last != "self" {
            path.push(last.to_string());
        }
        let name = new_name.map_or_else(|| path.last().unwrap().clone(), Ident::to_string);
        self.module().imports.insert(name, path.clone());
        self.module().paths.push(path);
    }

    /// `syn` leaves the inside of a macro as tokens, so its paths and its types are picked out here.
    fn read_tokens(&mut self, tokens: TokenStream) {
        let mut path = Segments::new();
        let mut follows_separator = false;
        let mut tokens = tokens.into_iter().peekable();
        while let Some(token) = tokens.next() {
            let is_separator = matches!(&token, TokenTree::Punct(mark)
                if mark.as_char() == ':' && mark.spacing() == Spacing::Joint)
                && tokens.next_if(|next| next.to_string() == ":").is_some();
            if !is_separator && !follows_separator {
                if let TokenTree::Ident(name) = &token
                    && (path == ["struct"] || path == ["enum"])
                {
                    self.module().items.insert(name.to_string());
                }
                self.mention(std::mem::take(&mut path));
            }
            follows_separator = is_separator;
            match token {
                TokenTree::Ident(identifier) => {
                    self.visit_ident(&identifier);
                    path.push(identifier.to_string());
                }
                TokenTree::Group(group) => self.read_tokens(group.stream()),
                _ => {}
            }
        }
        self.mention(path);
    }

    /// A lone name is the module's own or has been imported, so it shows nothing new.
    fn mention(&mut self, path: Segments) {
        if path.len() > 1 {
            self.module().paths.push(path);
        }
    }
}

impl<'ast> Visit<'ast> for Reader<'_> {
    fn visit_item_mod(&mut self, item: &'ast ItemMod) {
        if item.attrs.iter().any(is_for_tests) {
            return;
        }
        let name = format!("{}::{}", self.name, item.ident);
        let folder = self.folder.join(item.ident.to_string());
        let mut child = Reader { modules: self.modules, name, folder: folder.clone() };
        match &item.content {
            Some((_, items)) => child.read(items),
            None if folder.join("mod.rs").exists() => {
                child.read(&parse_file(&folder.join("mod.rs")))
            }
            None => child.read(&parse_file(&folder.with_extension("rs"))),
        }
    }

    fn visit_item_use(&mut self, item: &'ast ItemUse) {
        if !item.attrs.iter().any(is_for_tests) {
            self.read_use_tree(Segments::new(), &item.tree);
            visit::visit_item_use(self, item);
        }
    }

    fn visit_item_impl(&mut self, item: &'ast ItemImpl) {
        if item.attrs.iter().any(is_for_tests) {
            return;
        }
        if let (None, Type::Path(own_type)) = (&item.trait_, &*item.self_ty) {
            let type_name = own_type.path.segments.last().unwrap().ident.to_string();
            let are_all_public = item.items.iter().all(|member| match member {
                ImplItem::Fn(method) => matches!(method.vis, Visibility::Public(_)),
                _ => true,
            });
            self.module().methods.push(Methods { type_name, are_all_public });
        }
        visit::visit_item_impl(self, item);
    }

    fn visit_item_macro(&mut self, item: &'ast syn::ItemMacro) {
        // An exported macro is named from the root, wherever it is defined.
        let is_exported = item.attrs.iter().any(|mark| mark.path().is_ident("macro_export"));
        if is_exported && let Some(name) = &item.ident {
            let home = format!("{}::{name}", self.name).split("::").map(String::from).collect();
            self.modules.entry(ROOT.into()).or_default().imports.insert(name.to_string(), home);
        }
        visit::visit_item_macro(self, item);
    }

    fn visit_macro(&mut self, call: &'ast syn::Macro) {
        self.visit_path(&call.path);
        self.read_tokens(call.tokens.clone());
    }

    fn visit_path(&mut self, path: &'ast syn::Path) {
        self.mention(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        visit::visit_path(self, path);
    }

    fn visit_ident(&mut self, identifier: &'ast Ident) {
        self.module().identifiers.insert(identifier.to_string());
    }
}

fn is_for_tests(attribute: &Attribute) -> bool {
    attribute.path().is_ident("cfg")
        && attribute.parse_args::<Ident>().is_ok_and(|condition| condition == "test")
}

fn defined_name(item: &Item) -> Option<&Ident> {
    match item {
        Item::Const(item) => Some(&item.ident),
        Item::Enum(item) => Some(&item.ident),
        Item::Fn(item) => Some(&item.sig.ident),
        Item::Macro(item) => item.ident.as_ref(),
        Item::Static(item) => Some(&item.ident),
        Item::Struct(item) => Some(&item.ident),
        Item::Trait(item) => Some(&item.ident),
        Item::Type(item) => Some(&item.ident),
        _ => None,
    }
}
