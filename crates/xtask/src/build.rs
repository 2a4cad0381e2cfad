//! Writes `dist/` and the release command.

use crate::{
    shell::{cargo, node, run},
    tariffs,
    tools::WasmToolchain,
    wasm::{self, FOR_LISTS, FOR_SIZE, FOR_SPEED, FOR_STAFF},
};
use anyhow::Result;
use std::{
    fs,
    path::{Path, absolute},
};
use varmepris_publish::BUILT_FILES;

pub(crate) fn all() -> Result<()> {
    let toolchain = WasmToolchain::set_up()?;
    site(toolchain)?;
    npm_package(toolchain)?;
    run(cargo()
        .args(["build", "--locked", "--release", "--package", "varmepris-cli"])
        .env("VARMEPRIS_DIST", absolute("dist")?))
}

/// All that the site asks for, which includes the files that its editor publishes.
pub(crate) fn site(toolchain: WasmToolchain) -> Result<()> {
    if Path::new("dist").exists() {
        fs::remove_dir_all("dist")?;
    }
    fs::create_dir_all("dist/tariffs")?;
    let build = |folder: &str, name: &str, tuning| {
        wasm::build(
            toolchain,
            &format!("web/{folder}"),
            name,
            &format!("target/wasm/{name}"),
            tuning,
        )
    };
    let widget = build("element", "widget", &FOR_SIZE)?;
    fs::copy(&widget, "dist/varmepris.wasm")?;
    wasm::pack(&widget)?;
    for (name, tuning) in [("site", &FOR_SIZE), ("staff", &FOR_STAFF), ("lists", &FOR_LISTS)] {
        fs::copy(build(name, name, tuning)?, format!("dist/{name}.wasm"))?;
    }
    wasm::pack(&build("check", "check", &FOR_STAFF)?)?;
    let published = BUILT_FILES.into_iter().filter(|name| *name != "offline.html");
    run(node().arg("web/build/dist.js").args(published))?;
    tariffs::write()
}

fn npm_package(toolchain: WasmToolchain) -> Result<()> {
    let optimised = wasm::build(toolchain, "crates/wasm", "varmepris", "dist/package", &FOR_SPEED)?;
    fs::copy(optimised, "dist/package/varmepris_bg.wasm")?;
    run(node().arg("web/build/package.js"))
}
