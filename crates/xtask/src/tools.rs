//! Installs the Cargo and npm tools that are missing. They stay inside the checkout.

use crate::{
    jobs::{SharedStep, unless_done},
    shell::{CONDA_TOOLS, TOOLS, cargo, command, find, node, output, run},
    system,
};
use anyhow::{Result, ensure};
use std::{
    fs,
    path::{Path, absolute},
    process::Stdio,
    time::Duration,
};
use wait_timeout::ChildExt;

const WASM_PACK_VERSION: &str = "0.14.0";

/// Runs rustup, and returns whether it succeeded. It gets a deadline, since on a closed network
/// it can wait for ever.
pub(crate) fn rustup(arguments: &[&str]) -> bool {
    eprintln!("$ rustup {}", arguments.join(" "));
    let Ok(mut child) = command("rustup").args(arguments).stdin(Stdio::null()).spawn() else {
        return false;
    };
    let status = child.wait_timeout(Duration::from_secs(180)).ok().flatten();
    child.kill().and_then(|()| child.wait()).ok();
    status.is_some_and(|status| status.success())
}

/// Builds the `wasm-bindgen` program in `crates/xtask/bindgen`.
pub(crate) fn wasm_bindgen() -> Result<()> {
    static BUILD: SharedStep = SharedStep::new();
    BUILD.ensure(|| {
        run(cargo().args(["build", "--locked", "--profile=bindgen", "--package=xtask-bindgen"]))
    })
}

/// Installs wasm-pack. Compiling it takes a minute or two, so conda-forge's build of the same
/// version is taken where micromamba is there to fetch it.
pub(crate) fn wasm_pack() -> Result<()> {
    if !has_version("wasm-pack", WASM_PACK_VERSION) && find("micromamba").is_some() {
        let mut fetch = command("micromamba");
        fetch.args(["create", "--yes", "--quiet", "--override-channels", "--channel=conda-forge"]);
        fetch.arg("--prefix").arg(absolute(CONDA_TOOLS)?);
        if let Err(why) = run(fetch.arg(format!("wasm-pack={WASM_PACK_VERSION}"))) {
            eprintln!("Note: {why}, so wasm-pack is compiled instead.");
        }
    }
    cargo_tool("wasm-pack", WASM_PACK_VERSION)
}

fn has_version(program: &str, version: &str) -> bool {
    let found = output(command(program).arg("--version")).unwrap_or_default();
    found.split(' ').nth(1) == Some(version)
}

/// Installs the package's program of the same name, unless that version is on the path.
pub(crate) fn cargo_tool(package: &str, version: &str) -> Result<()> {
    if has_version(package, version) {
        return Ok(());
    }
    system::c_compiler()?;
    // `--debug` halves the wait, and these tools are quick either way.
    run(cargo()
        .args(["install", "--debug", "--locked", "--force", "--root", TOOLS])
        .args([package, "--version", version, "--bin", package])
        .env("CARGO_PROFILE_DEV_DEBUG", "false"))
}

pub(crate) fn npm_packages() -> Result<()> {
    static INSTALL: SharedStep = SharedStep::new();
    INSTALL.ensure(|| {
        ensure!(
            node_major_version() >= Some(20),
            "Node.js 20.19 or later is needed: see https://nodejs.org"
        );
        let stamp = Path::new("node_modules/.installed-lock");
        unless_done(stamp, &fs::read("package-lock.json")?, || run(command("npm").arg("ci")))
    })
}

fn node_major_version() -> Option<u32> {
    let version = output(node().arg("--version"))?;
    let (major, _) = version.trim_start_matches('v').split_once('.')?;
    major.parse().ok()
}

pub(crate) fn rust_linters() -> Result<()> {
    for (subcommand, component) in [("fmt", "rustfmt"), ("clippy", "clippy")] {
        let works = output(cargo().args([subcommand, "--version"])).is_some();
        ensure!(
            works || rustup(&["component", "add", component]),
            "install {component} for your Rust"
        );
    }
    Ok(())
}
