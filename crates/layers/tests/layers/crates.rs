//! A crate depends only on crates in lower layers.

use crate::workspace::{Package, packages};

/// The lowest layer comes first. Crates in one layer do not know one another.
const LAYERS: [&[&str]; 9] = [
    &["varmepris-words", "varmepris-publish", "varmepris-layers", "xtask-bindgen"],
    &["varmepris"],
    &["varmepris-present", "varmepris-wasm", "varmepris-check"],
    &["varmepris-document", "varmepris-widget", "varmepris-trial", "varmepris-html"],
    &["varmepris-papers", "varmepris-website"],
    &["varmepris-batch", "varmepris-page", "varmepris-element"],
    &[
        "varmepris-cli",
        "varmepris-lists",
        "varmepris-site",
        "varmepris-whole",
        "varmepris-card",
        "xtask",
    ],
    // The editor stands this high so that nothing but the staff's pages can link it.
    &["varmepris-editor"],
    &["varmepris-staff"],
];

fn layer(package: &Package) -> usize {
    let found = LAYERS.iter().position(|layer| layer.contains(&&*package.name));
    found.unwrap_or_else(|| panic!("{} is in no layer: add it to LAYERS", package.name))
}

#[test]
fn crates_depend_only_on_lower_layers() {
    let packages = packages();
    for package in &packages {
        let own_layer = layer(package);
        let is_dependency =
            |other: &&Package| package.dependencies.iter().any(|used| used.name == other.name);
        for used in packages.iter().filter(is_dependency) {
            assert!(layer(used) < own_layer, "{} depends on {}", package.name, used.name);
        }
    }
}
