//! Turns the web crates into wasm files with their JavaScript glue.

mod optimise;

use crate::{
    jobs::{side_by_side, unless_done},
    shell::{command, run},
    toolchain::{Toolchain, WASM_TARGET},
    tools,
};
use anyhow::Result;
use optimise::Effort;
use std::{
    fs,
    path::{Path, PathBuf, absolute},
    process::Command,
};

/// Which of the two builds to make.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Quality {
    /// The files are as small and as fast as they are published.
    Shipped,
    /// Nothing is optimised, so that a change shows soon. The files are many times as large.
    Quick,
}

/// One wasm file of the site or the widget.
struct Module {
    package: &'static str,
    /// The file ends up as `target/wasm/NAME.wasm`, and its glue in `target/wasm/NAME/`.
    name: &'static str,
    effort: Effort,
}

const WIDGET: Module =
    Module { package: "varmepris-whole", name: "widget", effort: Effort::Smallest };
const CARD: Module = Module { package: "varmepris-card", name: "card", effort: Effort::Smallest };
const SITE: Module = Module { package: "varmepris-site", name: "site", effort: Effort::Smallest };
const STAFF: Module = Module { package: "varmepris-staff", name: "staff", effort: Effort::Light };
const CHECK: Module = Module { package: "varmepris-check", name: "check", effort: Effort::Light };
const LISTS: Module = Module { package: "varmepris-lists", name: "lists", effort: Effort::Light };

/// These are compiled for size, and together, so that Leptos and the engine compile only once.
const SMALL_MODULES: [&Module; 5] = [&WIDGET, &CARD, &SITE, &STAFF, &CHECK];

/// Builds every wasm file of the site and the widget into `target/wasm`.
pub(crate) fn build_modules(toolchain: &Toolchain, quality: Quality) -> Result<()> {
    fs::create_dir_all("target/wasm")?;
    let set_up_tools = || tools::npm_packages().and_then(|()| tools::wasm_bindgen());
    if quality == Quality::Quick {
        let modules = [&WIDGET, &CARD, &SITE, &STAFF, &CHECK, &LISTS];
        let build = || build_together(toolchain.compiler("cargo", &[]), "quick", &modules, quality);
        return side_by_side(&[&build, &set_up_tools]);
    }
    side_by_side(&[
        &|| build_together(toolchain.cargo_for_size(), "small", &SMALL_MODULES, quality),
        &|| build_together(toolchain.compiler("cargo", &[]), "release", &[&LISTS], quality),
        &set_up_tools,
    ])?;
    let pack = |module: &Module| optimise::pack(&module.finished());
    side_by_side(&[&|| pack(&WIDGET), &|| pack(&CARD), &|| pack(&CHECK)])
}

/// Writes the npm package's wasm, glue and manifest to `folder`, with wasm-pack.
pub(crate) fn build_package(toolchain: &Toolchain, quality: Quality, folder: &Path) -> Result<()> {
    tools::wasm_pack()?;
    tools::wasm_bindgen()?;
    let profile = match quality {
        Quality::Shipped => "release",
        Quality::Quick => "quick",
    };
    run(toolchain
        .compiler("wasm-pack", &[])
        .args(["--log-level", "warn", "build", "crates/wasm", "--target", "web", "--no-opt"])
        // This skips wasm-pack's own search for the wasm target, which only knows rustup.
        .args(["--mode", "force"])
        .args(["--profile", profile, "--out-name", "varmepris", "--out-dir"])
        .arg(absolute(folder)?)
        .args(["--", "--locked"]))?;
    if quality == Quality::Shipped {
        let wasm = folder.join("varmepris_bg.wasm");
        fs::copy(optimise::optimised(&wasm, Effort::Fastest)?, wasm)?;
    }
    Ok(())
}

/// Compiles the two programs in `crates/trial` for size, so that the benchmark can weigh them.
pub(crate) fn build_trials(toolchain: &Toolchain) -> Result<()> {
    let mut cargo = toolchain.cargo_for_size();
    cargo.args(["build", "--locked", "--profile=small", "--package=varmepris-trial"]);
    // The names of the functions would otherwise count, and no download has them.
    run(cargo.arg("--config=profile.small.package.varmepris-trial.strip=true"))
}

fn build_together(
    mut cargo: Command,
    profile: &str,
    modules: &[&Module],
    quality: Quality,
) -> Result<()> {
    cargo.args(["build", "--locked", "--profile", profile]);
    run(cargo.args(modules.iter().map(|module| format!("--package={}", module.package))))?;
    let finishes: Vec<_> =
        modules.iter().map(|module| move || module.finish(profile, quality)).collect();
    side_by_side(&finishes.iter().map(|finish| finish as _).collect::<Vec<_>>())
}

impl Module {
    fn finished(&self) -> PathBuf {
        format!("target/wasm/{}.wasm", self.name).into()
    }

    fn finish(&self, profile: &str, quality: Quality) -> Result<()> {
        let bound = self.bind(profile)?;
        let wasm = match quality {
            Quality::Shipped => optimise::optimised(&bound, self.effort)?,
            Quality::Quick => bound,
        };
        fs::copy(wasm, self.finished())?;
        Ok(())
    }

    /// Runs wasm-bindgen on what Cargo has compiled, and returns the wasm file that it writes.
    fn bind(&self, profile: &str) -> Result<PathBuf> {
        tools::wasm_bindgen()?;
        let library = self.package.replace('-', "_");
        let compiled = format!("target/{WASM_TARGET}/{profile}/{library}.wasm");
        let folder = Path::new("target/wasm").join(self.name);
        let inputs = format!("{compiled} {:?}", fs::metadata(&compiled)?.modified()?);
        unless_done(&folder.join("stamp"), inputs.as_bytes(), || {
            run(command("wasm-bindgen").args([&compiled, "--out-dir"]).arg(&folder).args([
                "--typescript",
                "--target",
                "web",
                "--out-name",
                self.name,
            ]))
        })?;
        Ok(folder.join(format!("{}_bg.wasm", self.name)))
    }
}
