//! Writes `dist/`, with the npm package in it, and the release command.

use crate::{
    jobs::side_by_side,
    shell::{cargo, node, run},
    toolchain::Toolchain,
    tools,
    wasm::{self, Quality},
    website,
};
use anyhow::Result;
use serde_json::json;
use std::{
    fs,
    path::{Path, absolute},
};
use varmepris_publish::BUILT_FILES;

const PACKAGE: &str = "dist/package";

pub(crate) fn release() -> Result<()> {
    site_and_package(&Toolchain::set_up()?, Quality::Shipped)?;
    run(cargo()
        .args(["build", "--locked", "--release", "--package", "varmepris-cli"])
        .env("VARMEPRIS_DIST", absolute("dist")?))
}

pub(crate) fn site_and_package(toolchain: &Toolchain, quality: Quality) -> Result<()> {
    side_by_side(&[&|| site(toolchain, quality), &|| npm_package(toolchain, quality)])
}

/// Writes all that the site asks for, which includes the files that its editor publishes.
pub(crate) fn site(toolchain: &Toolchain, quality: Quality) -> Result<()> {
    describe_build(toolchain, quality)?;
    wasm::build_modules(toolchain, quality)?;
    remove_site()?;
    fs::create_dir_all("dist")?;
    let published = BUILT_FILES.into_iter().filter(|name| *name != "offline.html");
    run(node().arg("web/build/dist.js").args(published))?;
    website::write()
}

/// Tells the build's scripts and the tests what is being built. `web/build/about.js` reads it.
fn describe_build(toolchain: &Toolchain, quality: Quality) -> Result<()> {
    let about = json!({
        "rust": toolchain.version,
        "isTestedRust": toolchain.is_tested(),
        "isQuick": quality == Quality::Quick,
    });
    fs::create_dir_all("target/wasm")?;
    Ok(fs::write("target/wasm/about.json", about.to_string())?)
}

/// Empties `dist/` but for the npm package, which another job may be writing.
fn remove_site() -> Result<()> {
    for entry in fs::read_dir("dist").into_iter().flatten() {
        let path = entry?.path();
        if path.is_file() {
            fs::remove_file(path)?;
        } else if path != Path::new(PACKAGE) {
            fs::remove_dir_all(path)?;
        }
    }
    Ok(())
}

fn npm_package(toolchain: &Toolchain, quality: Quality) -> Result<()> {
    if Path::new(PACKAGE).exists() {
        fs::remove_dir_all(PACKAGE)?;
    }
    wasm::build_package(toolchain, quality, Path::new(PACKAGE))?;
    tools::npm_packages()?;
    run(node().arg("web/build/package.js"))
}
