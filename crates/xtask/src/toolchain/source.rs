//! Gets a Rust that can build WebAssembly, from rustup or else from Debian.

use crate::{
    shell::{command, output, search_path},
    system,
    tools::rustup,
};
use anyhow::Result;
use std::{env, path::Path, process::Command};

pub(crate) const WASM_TARGET: &str = "wasm32-unknown-unknown";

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

impl Source {
    /// Installs the wasm target if it is missing. `VARMEPRIS_TOOLCHAIN=debian` skips rustup.
    pub(super) fn set_up() -> Result<Self> {
        let wants_debian = env::var_os("VARMEPRIS_TOOLCHAIN").is_some_and(|name| name == "debian");
        if !wants_debian && add_wasm_target() {
            Ok(Self::Rustup)
        } else {
            let why = format!(
                "`rustup target add {WASM_TARGET}` did not work. \
                 Without it, only Debian's own Rust can build wasm"
            );
            system::debian_packages(&DEBIAN_RUST, &why)?;
            Ok(Self::Debian)
        }
    }

    pub(super) fn program(self, name: &str) -> Command {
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

/// Returns whether the default Rust has the wasm target, after asking rustup for it if need be.
fn add_wasm_target() -> bool {
    let is_there = || {
        let question = ["--print", "target-libdir", "--target", WASM_TARGET];
        output(command("rustc").args(question)).is_some_and(|folder| Path::new(&folder).is_dir())
    };
    is_there() || (rustup(&["target", "add", WASM_TARGET]) && is_there())
}
