//! Writes `dist/` and the release command.

use crate::{
    shell::{cargo, node, run},
    tools::WasmToolchain,
    wasm::{self, FOR_LISTS, FOR_SIZE, FOR_SPEED, FOR_STAFF},
};
use anyhow::{Context, Result};
use std::{
    fs,
    path::{Path, absolute},
};
use varmepris_publish::{BUILT_FILES, Owner, with_default_tariff, with_tariffs};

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
    pages()
}

fn npm_package(toolchain: WasmToolchain) -> Result<()> {
    let optimised = wasm::build(toolchain, "crates/wasm", "varmepris", "dist/package", &FOR_SPEED)?;
    fs::copy(optimised, "dist/package/varmepris_bg.wasm")?;
    run(node().arg("web/build/package.js"))
}

/// Copies the tariffs, and names them in the pages.
fn pages() -> Result<()> {
    let mut tariffs = Vec::new();
    for entry in fs::read_dir("tariffs")? {
        let path = entry?.path();
        if let Some(id) = path.file_name().and_then(|name| name.to_str()?.strip_suffix(".toml")) {
            fs::copy(&path, format!("dist/tariffs/{id}.toml"))?;
            tariffs.push((id.to_owned(), varmepris_words::decode(&fs::read(&path)?).into_owned()));
        }
    }
    tariffs.sort();
    let inline: Vec<(&str, &str)> = tariffs.iter().map(|(id, text)| (&**id, &**text)).collect();
    let fetched: Vec<(&str, &str)> = inline.iter().map(|(id, _)| (*id, "")).collect();
    let (first, _) = inline.first().context("tariffs/ is empty")?;
    let rewrite = |name: &str, change: &dyn Fn(&str) -> Option<String>| -> Result<()> {
        let path = Path::new("dist").join(name);
        let page = change(&fs::read_to_string(&path)?)
            .with_context(|| format!("{name} has no place for tariffs"))?;
        Ok(fs::write(path, page)?)
    };
    rewrite("index.html", &|page| with_tariffs(page, &fetched, Owner::Project))?;
    rewrite("offline.html", &|page| with_tariffs(page, &inline, Owner::Project))?;
    rewrite("iframe.html", &|page| with_default_tariff(page, first))?;
    rewrite("example.html", &|page| with_default_tariff(page, first))
}
