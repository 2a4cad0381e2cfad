//! The layers inside the engine.

use crate::{
    graph::uses,
    source::{Modules, ROOT, read_crate},
};
use std::path::Path;

/// The lowest layer comes first.
const LAYERS: [&str; 9] = [
    "numbers", "model", "reading", "customer", "pricing", "wording", "sections", "review",
    "internal",
];

fn engine() -> Modules {
    read_crate(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../varmepris/src/lib.rs"))
}

fn rank(layer: &str) -> usize {
    let found = LAYERS.iter().position(|known| *known == layer);
    found.unwrap_or_else(|| panic!("{layer} is no layer"))
}

/// The root stands above every layer.
fn rank_of_module(module: &str) -> usize {
    module.split("::").nth(1).map_or(LAYERS.len(), rank)
}

/// Returns `bill` for `crate::sections::bill` and for the modules under it.
fn section(module: &str) -> Option<&str> {
    module.strip_prefix("crate::sections::")?.split("::").next()
}

#[test]
fn no_module_uses_a_higher_layer_or_another_section() {
    let uses = uses(&engine());
    assert!(uses["crate::pricing::pricer"].contains("crate::model::charge"));
    for (module, used) in &uses {
        for other in used {
            assert!(rank_of_module(other) <= rank_of_module(module), "{module} uses {other}");
            if section(module).is_some() && rank_of_module(other) == rank("sections") {
                let allowed = [section(module), Some("common")];
                assert!(allowed.contains(&section(other)), "{module} uses {other}");
            }
        }
    }
}

/// This lets a reader see from a file's imports which layers it rests on.
#[test]
fn paths_name_the_layer_that_they_lead_to() {
    for (name, module) in engine() {
        for path in module.paths.iter().chain(&module.globs) {
            assert_ne!(path[0], "super", "{name}: write paths from `crate::`");
            if let [first, second, ..] = &path[..]
                && first == ROOT
            {
                assert!(LAYERS.contains(&&**second), "{name}: take {second} from its own module");
            }
        }
    }
}

/// A method needs no import, so one that stood elsewhere could slip past the other tests.
#[test]
fn methods_stand_with_their_type_but_for_the_public_ones_of_tariff() {
    for (name, module) in engine() {
        for methods in &module.methods {
            let is_at_home = module.items.contains(&methods.type_name);
            let is_entry = methods.type_name == "Tariff"
                && methods.are_all_public
                && rank_of_module(&name) >= rank("sections");
            assert!(is_at_home || is_entry, "{name} has methods of {}", methods.type_name);
        }
    }
}

#[test]
fn customers_know_no_charges_and_pricing_no_language() {
    let modules = engine();
    for (name, used) in uses(&modules) {
        if rank_of_module(&name) == rank("customer") {
            assert!(!used.contains("crate::model::charge"), "{name}");
        }
        if rank_of_module(&name) == rank("pricing") {
            let is_about_language = |word: &String| word.contains("Lang") || word == "lang";
            assert!(!modules[&name].identifiers.iter().any(is_about_language), "{name}");
        }
    }
}
