//! Asks Cargo which crates the workspace has, so that a new one cannot go unchecked.

use serde::Deserialize;
use std::{path::PathBuf, process::Command};

#[derive(Deserialize)]
struct Metadata {
    packages: Vec<Package>,
}

#[derive(Deserialize)]
pub(crate) struct Package {
    pub name: String,
    /// These include the dependencies of its tests and of its build script.
    pub dependencies: Vec<Dependency>,
    targets: Vec<Target>,
}

#[derive(Deserialize)]
pub(crate) struct Dependency {
    pub name: String,
}

#[derive(Deserialize)]
struct Target {
    kind: Vec<String>,
    src_path: PathBuf,
}

impl Package {
    /// Returns the root file of its library and of each of its programs.
    pub(crate) fn roots(&self) -> impl Iterator<Item = &PathBuf> {
        let is_product = |kind: &String| kind == "bin" || kind.ends_with("lib");
        let products = self.targets.iter().filter(move |target| target.kind.iter().any(is_product));
        products.map(|target| &target.src_path)
    }
}

pub(crate) fn packages() -> Vec<Package> {
    let output = Command::new(env!("CARGO"))
        .args(["metadata", "--no-deps", "--offline", "--format-version", "1"])
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    serde_json::from_slice::<Metadata>(&output.stdout).unwrap().packages
}
