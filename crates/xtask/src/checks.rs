//! `cargo xtask test`, whole or in parts.

use crate::{
    build,
    jobs::side_by_side,
    shell::{cargo, command, npm_tool, output, run},
    system,
    toolchain::{Source, Toolchain, is_tested_version},
    tools,
    wasm::Quality,
};
use anyhow::Result;
use std::{env::consts::EXE_SUFFIX, fs, path::absolute, process::Command};

/// These crates are linted for the wasm target and tested in a browser, so that Leptos is never
/// compiled for this machine.
const LEPTOS_CRATES: [&str; 7] = [
    "varmepris-widget",
    "varmepris-whole",
    "varmepris-card",
    "varmepris-element",
    "varmepris-page",
    "varmepris-site",
    "varmepris-staff",
];

const FUZZ_MANIFEST: &str = "--manifest-path=tests/fuzz/Cargo.toml";

/// Runs everything. The browser tests come last and alone, since some of them watch the clock.
pub(crate) fn all() -> Result<()> {
    let toolchain = Toolchain::set_up()?;
    formatting()?;
    let build_and_lint_web = || {
        build::site_and_package(&toolchain, Quality::Shipped)?;
        side_by_side(&[&|| lint_leptos_crates(&toolchain), &lint_javascript])
    };
    let test_and_lint_native = || {
        rust_tests(&[])?;
        lint_native_crates()
    };
    let set_up_system = || {
        set_up_browsers()?;
        lint_php()
    };
    side_by_side(&[&build_and_lint_web, &test_and_lint_native, &set_up_system])?;
    playwright(Quality::Shipped, &[])
}

pub(crate) fn rust_tests(filter: &[&str]) -> Result<()> {
    run(on_native_crates("test").args(filter))
}

pub(crate) fn lints() -> Result<()> {
    let toolchain = Toolchain::set_up()?;
    formatting()?;
    // TypeScript checks the scripts against the declarations that the build writes.
    let build_and_lint_javascript = || {
        build::site_and_package(&toolchain, Quality::Quick)?;
        lint_javascript()
    };
    side_by_side(&[
        &lint_native_crates,
        &|| lint_leptos_crates(&toolchain),
        &build_and_lint_javascript,
        &lint_php,
    ])
}

pub(crate) fn browser(quality: Quality, filter: &[&str]) -> Result<()> {
    let toolchain = Toolchain::set_up()?;
    side_by_side(&[&|| build::site_and_package(&toolchain, quality), &set_up_browsers])?;
    playwright(quality, filter)
}

/// Returns a Cargo command for all crates but those with Leptos. Every such command names the
/// same crates, so their dependencies get the same features and are compiled only once.
fn on_native_crates(subcommand: &str) -> Command {
    let mut cargo = cargo();
    cargo.args([subcommand, "--locked", "--workspace"]);
    cargo.args(LEPTOS_CRATES.map(|name| format!("--exclude={name}")));
    cargo
}

fn on_leptos_crates(toolchain: &Toolchain, subcommand: &str) -> Command {
    let mut cargo = match toolchain.source {
        Source::Rustup => toolchain.cargo_for_size(),
        // Debian's Rust is installed without clippy, so the default Rust lints for this machine.
        Source::Debian => cargo(),
    };
    cargo.args([subcommand, "--locked", "--profile=small"]);
    cargo.args(LEPTOS_CRATES.map(|name| format!("--package={name}")));
    cargo
}

fn formatting() -> Result<()> {
    tools::rust_linters()?;
    run(cargo().args(["fmt", "--check", "--all"]))?;
    run(cargo().args(["fmt", "--check", FUZZ_MANIFEST]))
}

/// Returns the option that makes warnings errors. Every release of Rust brings new lints, so on
/// another version than the tested one they are only shown.
fn warning_level() -> &'static str {
    let version = output(command("rustc").arg("--version")).unwrap_or_default();
    if is_tested_version(&version) { "-Dwarnings" } else { "-Wwarnings" }
}

fn clippy(cargo: &mut Command) -> Result<()> {
    run(cargo.args(["--", warning_level()]))
}

fn rustdoc(cargo: &mut Command) -> Result<()> {
    run(cargo.arg("--no-deps").env("RUSTDOCFLAGS", warning_level()))
}

fn lint_native_crates() -> Result<()> {
    clippy(on_native_crates("clippy").arg("--all-targets"))?;
    rustdoc(&mut on_native_crates("doc"))?;
    // Without its default features, the fuzzer needs no C++ compiler.
    let fuzz_targets = [FUZZ_MANIFEST, "--target-dir=target", "--no-default-features"];
    clippy(cargo().args(["clippy", "--locked"]).args(fuzz_targets))
}

fn lint_leptos_crates(toolchain: &Toolchain) -> Result<()> {
    clippy(&mut on_leptos_crates(toolchain, "clippy"))?;
    rustdoc(&mut on_leptos_crates(toolchain, "doc"))
}

fn lint_javascript() -> Result<()> {
    run(npm_tool("prettier/bin/prettier.cjs").args(["--check", "**/*.{js,ts}"]))?;
    run(npm_tool("eslint/bin/eslint.js").args(["--max-warnings", "0", "."]))?;
    run(&mut npm_tool("typescript/bin/tsc"))
}

fn lint_php() -> Result<()> {
    if system::php_linter()? {
        run(&mut command("phpcs"))?;
    }
    Ok(())
}

fn set_up_browsers() -> Result<()> {
    system::test_browsers()?;
    system::real_hosts()
}

fn playwright(quality: Quality, filter: &[&str]) -> Result<()> {
    // The tests use the command as the Rust tests have compiled it, now with the widget in it.
    run(on_native_crates("test")
        .args(["--no-run", "--test=command"])
        .env("VARMEPRIS_DIST", absolute("dist")?))?;
    // They get a copy, since the next `cargo test` builds it without the widget again.
    let tested_command = absolute(format!("target/varmepris-tested{EXE_SUFFIX}"))?;
    fs::copy(format!("target/debug/varmepris{EXE_SUFFIX}"), &tested_command)?;

    let mut playwright = npm_tool("@playwright/test/cli.js");
    playwright.arg("test").args(filter).env("VARMEPRIS_COMMAND", tested_command);
    if quality == Quality::Quick {
        playwright.arg("--grep-invert=@shipped");
    }
    run(&mut playwright)
}
