//! Holds the engine's source to the layers in docs/architecture.md.

use crate::support::path;
use std::{collections::BTreeMap, fs, path::Path};

/// Lowest first.
const LAYERS: [&str; 8] =
    ["numbers", "model", "reading", "customer", "pricing", "wording", "sections", "review"];

/// Each module's code without comments and unit tests, by its path, such as `model::charge`.
fn modules() -> BTreeMap<String, String> {
    fn add(folder: &Path, module: &str, all: &mut BTreeMap<String, String>) {
        for file in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
            let name = format!("{module}::{}", file.file_stem().unwrap().to_str().unwrap());
            if file.is_dir() {
                add(&file, &name, all);
                continue;
            }
            let text = fs::read_to_string(&file).unwrap();
            let code = text.split("#[cfg(test)]").next().unwrap().lines();
            let code: Vec<&str> = code.filter(|line| !line.trim().starts_with("//")).collect();
            all.insert(
                name.trim_start_matches(':').trim_end_matches("::mod").into(),
                code.join("\n"),
            );
        }
    }
    let mut all = BTreeMap::new();
    add(&path("crates/varmepris/src"), "", &mut all);
    all.remove("lib");
    all
}

/// The paths in the tree that `text` starts with: `a::{b, c}` gives `a::b` and `a::c`.
fn paths(text: &str) -> Vec<String> {
    let (mut found, mut outer, mut path) = (Vec::new(), Vec::new(), String::new());
    for c in text.chars().filter(|c| !c.is_whitespace()) {
        match c {
            '{' => outer.push(path.clone()),
            _ if c.is_alphanumeric() || "_:*".contains(c) => path.push(c),
            _ => {
                found.extend((!path.is_empty() && !path.ends_with("::")).then(|| path.clone()));
                if c == '}' {
                    outer.pop();
                }
                let Some(prefix) = outer.last() else { break };
                path.clone_from(prefix);
            }
        }
    }
    found
}

/// The other modules that each module uses.
fn uses() -> BTreeMap<String, Vec<String>> {
    let modules = modules();
    let uses_of = |(name, code): (&String, &String)| {
        assert!(!code.contains("super::"), "{name}: write paths from `crate::`");
        let mut used = Vec::new();
        for path in code.split("crate::").skip(1).flat_map(paths) {
            let home = modules
                .keys()
                .rfind(|module| format!("{path}::").starts_with(&format!("{module}::")));
            used.push(
                home.unwrap_or_else(|| panic!("{name}: take {path} from its own module")).clone(),
            );
        }
        let is_used_child = |other: &&String| {
            other
                .strip_prefix(&format!("{name}::"))
                .is_some_and(|child| code.contains(&format!(" {child}::")))
        };
        used.extend(modules.keys().filter(is_used_child).cloned());
        used.retain(|other| other != name);
        (name.clone(), used)
    };
    modules.iter().map(uses_of).collect()
}

fn layer(module: &str) -> usize {
    let folder = module.split("::").next().unwrap();
    LAYERS
        .iter()
        .position(|layer| *layer == folder)
        .unwrap_or_else(|| panic!("{module} is in no layer"))
}

#[test]
fn no_module_uses_a_higher_layer_or_another_section() {
    let section =
        |module: &str| Some(module.strip_prefix("sections::")?.split("::").next()?.to_owned());
    for (module, used) in uses() {
        for other in used {
            assert!(layer(&other) <= layer(&module), "{module} uses {other}");
            if let Some(own) = section(&module).filter(|_| other.starts_with("sections")) {
                assert!(
                    [Some(own), Some("common".into())].contains(&section(&other)),
                    "{module} uses {other}"
                );
            }
        }
    }
}

#[test]
fn no_modules_use_one_another_in_a_circle() {
    let mut left = uses();
    assert!(left["pricing::pricer"].contains(&"model::charge".to_owned()));
    while let Some((leaf, _)) =
        left.iter().find(|(_, used)| used.iter().all(|other| !left.contains_key(other)))
    {
        left.remove(&leaf.clone());
    }
    assert!(left.is_empty(), "in a circle, or on top of one: {:?}", left.keys());
}

/// A method needs no import, so one that stood elsewhere could slip past the tests above.
#[test]
fn methods_stand_with_their_type_but_for_the_public_ones_of_tariff() {
    for (module, code) in modules() {
        for block in code.split("\nimpl").skip(1).map(|rest| rest.split("\n}").next().unwrap()) {
            let head = block.split('{').next().unwrap();
            // The `Name` of `impl<'a> Name<'a>`.
            let name = head.rsplit("> ").find(|part| !part.is_empty()).unwrap();
            let name = name.split('<').next().unwrap().trim();
            let is_at_home =
                ["struct", "enum"].iter().any(|kind| code.contains(&format!("{kind} {name}")));
            let is_public = block.matches(" fn ").count() == block.matches("pub fn ").count();
            let is_entry = name == "Tariff" && is_public && layer(&module) >= layer("sections");
            assert!(
                head.contains(" for ") || is_at_home || is_entry,
                "{module} has methods of {name}"
            );
        }
    }
}

#[test]
fn customers_know_no_charges_and_pricing_no_language() {
    for (module, used) in uses().iter().filter(|(module, _)| module.starts_with("customer")) {
        assert!(!used.contains(&"model::charge".to_owned()), "{module}");
    }
    for (module, code) in modules().iter().filter(|(module, _)| module.starts_with("pricing")) {
        assert!(!code.contains("Lang") && !code.contains("lang()"), "{module}");
    }
}
