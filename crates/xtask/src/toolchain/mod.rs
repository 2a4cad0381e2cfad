//! Finds a Rust that can build WebAssembly, and knows whether it is the one that is tested.

mod size_options;

use crate::{
    shell::{command, output, search_path},
    system,
    tools::rustup,
};
use anyhow::{Context, Result};
use std::{
    env, fs,
    path::{Path, PathBuf},
    process::Command,
};

pub(crate) const WASM_TARGET: &str = "wasm32-unknown-unknown";

/// Sizes and lints are held to on this version of Rust, the workspace's `rust-version`.
const TESTED_VERSION: &str = env!("CARGO_PKG_RUST_VERSION");

/// This names both a package and its program. Debian's Rust comes without a linker for wasm.
const DEBIAN_LINKER: &str = "lld-22";
const DEBIAN_RUST: [&str; 4] = ["rustc-web", "cargo-web", "rust-web-src", DEBIAN_LINKER];
const DEBIAN_PROGRAMS: &str = "/usr/bin";

/// Where the Rust that builds WebAssembly comes from.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Source {
    Rustup,
    /// Debian's Rust builds the standard library from source, for where rustup cannot download it.
    Debian,
}

pub(crate) struct Toolchain {
    pub(crate) source: Source,
    /// What `rustc --version` prints.
    pub(crate) version: String,
    size_options: Vec<&'static str>,
}

impl Toolchain {
    /// Installs the wasm target if it is missing. `VARMEPRIS_TOOLCHAIN=debian` skips rustup.
    pub(crate) fn set_up() -> Result<Self> {
        let wants_debian = env::var_os("VARMEPRIS_TOOLCHAIN").is_some_and(|name| name == "debian");
        let source = if !wants_debian && add_wasm_target() {
            Source::Rustup
        } else {
            let why = format!(
                "`rustup target add {WASM_TARGET}` did not work. \
                 Without it, only Debian's own Rust can build wasm"
            );
            system::debian_packages(&DEBIAN_RUST, &why)?;
            Source::Debian
        };
        let version = output(source.program("rustc").arg("--version"));
        let version = version.context("rustc does not run")?;
        let mut toolchain = Self { source, version, size_options: Vec::new() };
        toolchain.size_options = size_options::usable(&toolchain)?;
        Ok(toolchain)
    }

    pub(crate) fn is_tested(&self) -> bool {
        self.source == Source::Rustup && is_tested_version(&self.version)
    }

    /// Returns Cargo as it is set up for the profile `small`. All commands that start from this
    /// one share that profile's build scripts and procedural macros.
    pub(crate) fn cargo_for_size(&self) -> Command {
        self.compiler("cargo", &self.size_options)
    }

    /// Returns `cargo` or `wasm-pack`, set up to compile for wasm with these options for rustc.
    pub(crate) fn compiler(&self, program: &str, options: &[&str]) -> Command {
        let mut flags: Vec<String> = options.iter().map(ToString::to_string).collect();
        // Panic messages would otherwise carry this machine's folders into the download.
        for folder in registry_folders() {
            flags.push(format!("--remap-path-prefix={}=", folder.display()));
        }
        let mut compiler = self.source.program(program);
        compiler.env("CARGO_BUILD_TARGET", WASM_TARGET);
        compiler.env("CARGO_ENCODED_RUSTFLAGS", flags.join("\x1f"));
        // This lets a stable Rust take unstable options, so it is set only where there is one.
        if self.source == Source::Debian || options.iter().any(|option| option.starts_with("-Z")) {
            compiler.env("RUSTC_BOOTSTRAP", "1");
        }
        compiler
    }
}

impl Source {
    fn program(self, name: &str) -> Command {
        if self == Self::Rustup {
            return command(name);
        }
        let debians_own = Path::new(DEBIAN_PROGRAMS).join(name);
        let mut program = if debians_own.exists() {
            command(&debians_own.to_string_lossy())
        } else {
            command(name)
        };
        program
            .env("PATH", search_path(Some(DEBIAN_PROGRAMS)))
            .env("CARGO", Path::new(DEBIAN_PROGRAMS).join("cargo"))
            .env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", DEBIAN_LINKER)
            .env("CARGO_UNSTABLE_BUILD_STD", "std,panic_abort");
        program
    }
}

/// Says whether this output of `rustc --version` names the tested version, at any patch level.
pub(crate) fn is_tested_version(version: &str) -> bool {
    let number = version.split(' ').nth(1).unwrap_or_default();
    let patch = number.strip_prefix(TESTED_VERSION).and_then(|rest| rest.strip_prefix('.'));
    patch.is_some_and(|patch| patch.parse::<u32>().is_ok())
}

/// Returns whether the default Rust has the wasm target, after asking rustup for it if need be.
fn add_wasm_target() -> bool {
    let is_there = || {
        let question = ["--print", "target-libdir", "--target", WASM_TARGET];
        output(command("rustc").args(question)).is_some_and(|folder| Path::new(&folder).is_dir())
    };
    is_there() || (rustup(&["target", "add", WASM_TARGET]) && is_there())
}

/// Returns the folders in which Cargo unpacks the sources of dependencies.
fn registry_folders() -> Vec<PathBuf> {
    let default_home = env::home_dir().unwrap_or_default().join(".cargo");
    let home = env::var_os("CARGO_HOME").map_or(default_home, PathBuf::from);
    let entries = fs::read_dir(home.join("registry/src")).into_iter().flatten().flatten();
    entries.map(|entry| entry.path()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_stable_release_of_the_tested_version_counts_as_tested() {
        let is_tested =
            |ending| is_tested_version(&format!("rustc {TESTED_VERSION}{ending} (abc)"));
        assert!(is_tested(".0"));
        assert!(is_tested(".1"));
        assert!(!is_tested(".0-nightly"));
        assert!(!is_tested("0.0"));
        assert!(!is_tested_version("rustc 2.0.0 (abc)"));
    }
}
