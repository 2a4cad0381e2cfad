//! `cargo xtask`: sets up what is missing, then builds, serves, tests or measures Varmepris.

mod build;
mod checks;
mod dev;
mod fuzz;
mod jobs;
mod serve;
mod shell;
mod system;
mod toolchain;
mod tools;
mod wasm;
mod website;

use anyhow::{Result, bail};
use shell::{node, run};
use std::{env, path::Path};
use toolchain::Toolchain;
use wasm::Quality;

const USAGE: &str = "Usage: cargo xtask COMMAND

  serve [PORT]            build the site as it ships, and serve it on 127.0.0.1 (port 8080)
  dev [PORT]              serve the quick build, and build it again when the page is reloaded
  test                    run every lint and test
  test rust [FILTER]      run the Rust tests
  test lint               check formatting, lints, types and documentation
  test browser [FILTER]   run the browser and package tests on the quick build
  test shipped [FILTER]   run them on the build that ships
  build                   write dist/ and target/release/varmepris
  build --quick           write the quick build of the site to dist/
  bench                   measure size and speed
  fuzz [SECONDS]          fuzz each parser (120 seconds each)";

const DEFAULT_PORT: &str = "8080";

fn main() -> Result<()> {
    env::set_current_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("../.."))?;
    let arguments: Vec<String> = env::args().skip(1).collect();
    let words: Vec<&str> = arguments.iter().map(String::as_str).collect();
    match words[..] {
        ["serve"] => build_and_serve(DEFAULT_PORT),
        ["serve", port] | ["serve", "--port", port] => build_and_serve(port),
        ["dev"] => dev::run(DEFAULT_PORT),
        ["dev", port] | ["dev", "--port", port] => dev::run(port),
        ["test"] => checks::all(),
        ["test", "rust", ref filter @ ..] => checks::rust_tests(filter),
        ["test", "lint"] => checks::lints(),
        ["test", "browser", ref filter @ ..] => checks::browser(Quality::Quick, filter),
        ["test", "shipped", ref filter @ ..] => checks::browser(Quality::Shipped, filter),
        ["build"] => build::release(),
        ["build", "--quick"] => build::site(&Toolchain::set_up()?, Quality::Quick),
        ["bench"] => bench(),
        ["fuzz"] => fuzz::run("120"),
        ["fuzz", seconds] => fuzz::run(seconds),
        _ => bail!(USAGE),
    }
}

fn build_and_serve(port: &str) -> Result<()> {
    let port = serve::parse_port(port)?;
    build::site(&Toolchain::set_up()?, Quality::Shipped)?;
    serve::run(port, || Ok(()))
}

fn bench() -> Result<()> {
    build::release()?;
    wasm::build_trials(&Toolchain::set_up()?)?;
    system::chromium()?;
    run(node().arg("tests/bench/run.js"))
}
