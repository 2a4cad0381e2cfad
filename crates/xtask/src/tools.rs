//! Installs what is missing. Cargo and npm tools stay inside the checkout.

use crate::{
    shell::{TOOLS, cargo, command, node, output, path, run},
    system,
};
use anyhow::{Context, Result, ensure};
use std::{
    env, fs,
    path::Path,
    process::{Command, Stdio},
    time::Duration,
};
use wait_timeout::ChildExt;

const WASM_TARGET: &str = "wasm32-unknown-unknown";
const WASM_PACK: &str = "0.15.1";
/// Both a package and its program. Debian's Rust comes without a linker for wasm.
const DEBIAN_LINKER: &str = "lld-22";
const DEBIAN_RUST: [&str; 4] = ["rustc-web", "cargo-web", "rust-web-src", DEBIAN_LINKER];
const SYSTEM_BIN: &str = "/usr/bin";

/// How WebAssembly gets built on this machine.
#[derive(Clone, Copy)]
pub(crate) enum WasmToolchain {
    Rustup,
    /// Builds the standard library from source, for where rustup cannot download it.
    Debian,
}

impl WasmToolchain {
    /// `VARMEPRIS_TOOLCHAIN=debian` skips rustup.
    pub(crate) fn set_up() -> Result<Self> {
        npm_packages()?;
        cargo_tool("wasm-pack", "wasm-pack", WASM_PACK, true)?;
        // It does not install with its own lock file.
        cargo_tool("wasm-bindgen-cli", "wasm-bindgen", &locked_version("wasm-bindgen")?, false)?;
        let wants_debian = env::var_os("VARMEPRIS_TOOLCHAIN").is_some_and(|name| name == "debian");
        if !wants_debian
            && (has_wasm_target() || (rustup(&["target", "add", WASM_TARGET]) && has_wasm_target()))
        {
            return Ok(Self::Rustup);
        }
        system::debian_packages(
            &DEBIAN_RUST,
            &format!(
                "`rustup target add {WASM_TARGET}` did not work. Without it, only Debian's own Rust can build wasm"
            ),
        )?;
        Ok(Self::Debian)
    }

    pub(crate) fn wasm_pack(self) -> Command {
        let mut wasm_pack = command("wasm-pack");
        if let Self::Debian = self {
            wasm_pack
                .env("PATH", path(Some(Path::new(SYSTEM_BIN))))
                .env("CARGO", Path::new(SYSTEM_BIN).join("cargo"))
                .env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", DEBIAN_LINKER)
                .env("CARGO_UNSTABLE_BUILD_STD", "std,panic_abort");
        }
        // `--mode force` skips wasm-pack's own search for the target, which only knows rustup.
        wasm_pack.args([
            "--log-level",
            "warn",
            "build",
            "--target",
            "web",
            "--mode",
            "force",
            "--no-opt",
        ]);
        wasm_pack
    }
}

fn has_wasm_target() -> bool {
    let folder =
        output(command("rustc").args(["--print", "target-libdir", "--target", WASM_TARGET]));
    folder.is_some_and(|folder| Path::new(&folder).is_dir())
}

/// On a closed network rustup can wait for ever, so it gets a deadline.
fn rustup(arguments: &[&str]) -> bool {
    eprintln!("$ rustup {}", arguments.join(" "));
    let Ok(mut child) = command("rustup").args(arguments).stdin(Stdio::null()).spawn() else {
        return false;
    };
    let status = child.wait_timeout(Duration::from_secs(180)).ok().flatten();
    child.kill().and_then(|()| child.wait()).ok();
    status.is_some_and(|status| status.success())
}

fn locked_version(package: &str) -> Result<String> {
    let lock = fs::read_to_string("Cargo.lock")?;
    let mut entry = lock.lines().skip_while(|line| *line != format!("name = \"{package}\""));
    let version = entry.nth(1).and_then(|line| line.split('"').nth(1));
    version.map(str::to_owned).with_context(|| format!("Cargo.lock has no {package}"))
}

pub(crate) fn cargo_tool(package: &str, program: &str, version: &str, locked: bool) -> Result<()> {
    if output(command(program).arg("--version"))
        .is_some_and(|found| found.split(' ').nth(1) == Some(version))
    {
        return Ok(());
    }
    system::c_compiler()?;
    // `--debug` halves the wait, and these tools are quick either way.
    run(cargo()
        .args([
            "install",
            "--debug",
            "--force",
            "--root",
            TOOLS,
            package,
            "--version",
            version,
            "--bin",
            program,
        ])
        .args(locked.then_some("--locked"))
        .env("CARGO_PROFILE_DEV_DEBUG", "false"))
}

pub(crate) fn npm_packages() -> Result<()> {
    let version = output(node().arg("--version")).unwrap_or_default();
    let major = version
        .trim_start_matches('v')
        .split('.')
        .next()
        .and_then(|major| major.parse::<u32>().ok());
    ensure!(major >= Some(20), "Node.js 20.19 or later is needed: see https://nodejs.org");
    let (lock, stamp) = (fs::read("package-lock.json")?, "node_modules/.installed-lock");
    if fs::read(stamp).ok().as_ref() != Some(&lock) {
        run(command("npm").arg("ci"))?;
        fs::write(stamp, lock)?;
    }
    Ok(())
}

pub(crate) fn linters() -> Result<()> {
    for (subcommand, component) in [("fmt", "rustfmt"), ("clippy", "clippy")] {
        let works = || output(cargo().args([subcommand, "--version"])).is_some();
        ensure!(
            works() || rustup(&["component", "add", component]),
            "install {component} for your Rust"
        );
    }
    Ok(())
}
