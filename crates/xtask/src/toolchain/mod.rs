//! Sets up the compiler for WebAssembly, and knows whether it is the one that is tested.

mod size_options;
mod source;

pub(crate) use source::{Source, WASM_TARGET};

use crate::shell::output;
use anyhow::{Context, Result, bail};
use std::{env, fs, path::PathBuf, process::Command};

/// Sizes and lints are held to on this version of Rust, the workspace's `rust-version`.
const TESTED_VERSION: &str = env!("CARGO_PKG_RUST_VERSION");

pub(crate) struct Toolchain {
    pub(crate) source: Source,
    /// What `rustc --version` prints.
    pub(crate) version: String,
    size_options: Vec<&'static str>,
}

impl Toolchain {
    /// Installs what is missing, and finds out which of the options for size this Rust takes.
    pub(crate) fn set_up() -> Result<Self> {
        let source = Source::set_up()?;
        let version = output(source.program("rustc").arg("--version"));
        let version = version.context("rustc does not run")?;
        let mut toolchain = Self { source, version, size_options: Vec::new() };
        toolchain.size_options = toolchain.usable_size_options()?;
        Ok(toolchain)
    }

    /// Returns the options that work with this compiler. On the tested one, all must.
    fn usable_size_options(&self) -> Result<Vec<&'static str>> {
        let mut usable = Vec::new();
        for option in size_options::OPTIONS {
            let Some(problem) = size_options::problem_with(self.source, option) else {
                usable.push(option);
                continue;
            };
            let message = format!("{} {problem} `{option}`", self.version);
            if self.is_tested() {
                bail!(
                    "{message}. Mend or remove it in crates/xtask/src/toolchain/size_options.rs."
                );
            }
            eprintln!("Note: {message}, so the widget is built without it, and may be larger.");
        }
        Ok(usable)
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

/// Says whether this output of `rustc --version` names the tested version, at any patch level.
pub(crate) fn is_tested_version(version: &str) -> bool {
    let number = version.split(' ').nth(1).unwrap_or_default();
    let patch = number.strip_prefix(TESTED_VERSION).and_then(|rest| rest.strip_prefix('.'));
    patch.is_some_and(|patch| patch.parse::<u32>().is_ok())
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
