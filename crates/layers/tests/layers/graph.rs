//! Works out which of a crate's modules use which, and finds a circle among them.
//!
//! A module uses another if it names, imports or re-exports an item that the other defines. An item
//! that is taken through a re-export counts for the module that defines it. To declare a child
//! module is not to use it.

use crate::source::{Modules, ROOT};
use std::collections::{BTreeMap, BTreeSet, VecDeque};

/// The other modules that each module uses.
pub(crate) type Uses = BTreeMap<String, BTreeSet<String>>;

/// An import such as `use log::log` seems to lead to itself, so the search must end somewhere.
const MAX_IMPORTS_FOLLOWED: usize = 8;

/// What a path leads to.
enum Target {
    Module(String),
    Item { home: String },
}

pub(crate) fn uses(modules: &Modules) -> Uses {
    let resolver = Resolver { modules, imports_left: MAX_IMPORTS_FOLLOWED };
    let mut uses = Uses::new();
    for (name, module) in modules {
        let mut used = BTreeSet::new();
        for path in &module.paths {
            if let Some(Target::Item { home }) = resolver.resolve(name, path) {
                used.insert(home);
            }
        }
        for path in &module.globs {
            if let Some(Target::Module(home) | Target::Item { home }) = resolver.resolve(name, path)
            {
                used.insert(home);
            }
        }
        used.remove(name);
        uses.insert(name.clone(), used);
    }
    uses
}

#[derive(Clone, Copy)]
struct Resolver<'a> {
    modules: &'a Modules,
    imports_left: usize,
}

impl Resolver<'_> {
    /// Follows a path that is written in the module `from`. Returns `None` if it leaves the crate.
    fn resolve(self, from: &str, path: &[String]) -> Option<Target> {
        let mut module = from.to_owned();
        for (index, segment) in path.iter().enumerate() {
            let child = format!("{module}::{segment}");
            let is_last = index + 1 == path.len();
            let target = match segment.as_str() {
                "crate" => Target::Module(ROOT.into()),
                "self" => Target::Module(module),
                "super" => Target::Module(module.rsplit_once("::")?.0.into()),
                // A function may have the name of a module, and can only end a path.
                _ if !is_last && self.modules.contains_key(&child) => Target::Module(child),
                _ => match self.look_up(&module, segment) {
                    Some(target) => target,
                    None if index == 0 || self.modules[&module].imports.contains_key(segment) => {
                        return None;
                    }
                    // A macro must have defined it.
                    None => Target::Item { home: module },
                },
            };
            match target {
                Target::Module(next) => module = next,
                Target::Item { .. } => return Some(target),
            }
        }
        Some(Target::Module(module))
    }

    /// Finds what one name stands for in a module.
    fn look_up(self, module_name: &str, name: &str) -> Option<Target> {
        let module = &self.modules[module_name];
        if module.items.contains(name) {
            return Some(Target::Item { home: module_name.into() });
        }
        let further = Self { imports_left: self.imports_left.checked_sub(1)?, ..self };
        if let Some(path) = module.imports.get(name) {
            return further.resolve(module_name, path);
        }
        let child = format!("{module_name}::{name}");
        if self.modules.contains_key(&child) {
            return Some(Target::Module(child));
        }
        module.globs.iter().find_map(|glob| match further.resolve(module_name, glob)? {
            Target::Module(source) => further.look_up(&source, name),
            Target::Item { .. } => None,
        })
    }
}

/// Returns the shortest circle through each module that is in one, as in `a -> b -> a`.
pub(crate) fn circles(uses: &Uses) -> BTreeSet<String> {
    let describe = |mut circle: Vec<&str>| {
        // Each circle starts at its first name, so that one found from two modules is named once.
        let first = (0..circle.len()).min_by_key(|index| circle[*index]).unwrap();
        circle.rotate_left(first);
        format!("{} -> {}", circle.join(" -> "), circle[0])
    };
    uses.keys().filter_map(|start| shortest_circle(uses, start)).map(describe).collect()
}

fn shortest_circle<'a>(uses: &'a Uses, start: &'a str) -> Option<Vec<&'a str>> {
    let mut reached = BTreeSet::new();
    let mut routes = VecDeque::from([vec![start]]);
    while let Some(route) = routes.pop_front() {
        for next in &uses[*route.last()?] {
            if next == start {
                return Some(route);
            }
            if reached.insert(next) {
                routes.push_back([&route[..], &[next]].concat());
            }
        }
    }
    None
}
