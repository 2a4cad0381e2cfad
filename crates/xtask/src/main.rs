//! `cargo xtask`: sets up what is missing, then builds, serves, tests or measures Varmepris.

mod build;
mod serve;
mod shell;
mod system;
mod tariffs;
mod tools;
mod wasm;

use anyhow::{Context, Result, bail};
use shell::{cargo, command, node, npm_tool, run};
use std::{env, path::Path};

const USAGE: &str = "Usage: cargo xtask COMMAND

  serve [PORT]     build the site, and serve it on 127.0.0.1 (port 8080)
  test             formatting, lints, Rust tests, and browser tests
  build            write dist/ and target/release/varmepris
  bench            measure size and speed
  fuzz [SECONDS]   fuzz each parser (120 seconds each)";

fn main() -> Result<()> {
    env::set_current_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("../.."))?;
    let arguments: Vec<String> = env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["serve"] => serve_dist("8080"),
        ["serve", port] | ["serve", "--port", port] => serve_dist(port),
        ["test"] => test(),
        ["build"] => build::all(),
        ["bench"] => bench(),
        ["fuzz"] => fuzz("120"),
        ["fuzz", seconds] => fuzz(seconds),
        _ => bail!(USAGE),
    }
}

fn serve_dist(port: &str) -> Result<()> {
    let port = port.parse().context("the port must be a number, such as 8080")?;
    build::site(tools::WasmToolchain::set_up()?)?;
    serve::run(Path::new("dist"), port)
}

fn test() -> Result<()> {
    tools::linters()?;
    tools::npm_packages()?;
    system::browsers()?;
    system::real_hosts()?;
    if system::php_linter()? {
        run(&mut command("phpcs"))?;
    }
    run(npm_tool("prettier/bin/prettier.cjs").args(["--check", "**/*.{js,ts}"]))?;
    run(cargo().args(["fmt", "--all", "--check"]))?;
    run(cargo().args(["fmt", "--check", "--manifest-path", "tests/fuzz/Cargo.toml"]))?;
    run(cargo().args([
        "clippy",
        "--locked",
        "--workspace",
        "--all-targets",
        "--",
        "-D",
        "warnings",
    ]))?;
    run(cargo()
        .args([
            "clippy",
            "--locked",
            "--manifest-path",
            "tests/fuzz/Cargo.toml",
            "--target-dir",
            "target",
        ])
        .args(["--no-default-features", "--", "-D", "warnings"]))?;
    // The web crates are tested in a browser.
    let web = ["widget", "element", "check", "page", "site", "staff", "lists", "wasm"];
    let natively = web.map(|name| format!("--exclude=varmepris-{name}"));
    run(cargo().args(["test", "--locked", "--workspace"]).args(natively))?;
    build::all()?;
    run(npm_tool("eslint/bin/eslint.js").args(["--max-warnings", "0", "."]))?;
    run(&mut npm_tool("typescript/bin/tsc"))?;
    run(npm_tool("@playwright/test/cli.js").arg("test"))
}

fn bench() -> Result<()> {
    build::all()?;
    system::browsers()?;
    run(node().arg("tests/bench/run.js"))
}

fn fuzz(seconds: &str) -> Result<()> {
    tools::cargo_tool("cargo-fuzz", "cargo-fuzz", "0.13.1", true)?;
    for target in ["tariff", "formula", "number", "link", "list", "form"] {
        let corpus = format!("tests/fuzz/corpus/{target}");
        std::fs::create_dir_all(&corpus)?;
        let seeds =
            ["tariffs", "tests/data"].into_iter().filter(|_| ["tariff", "form"].contains(&target));
        // The code has no `unsafe`, so no sanitizer is needed, and stable Rust will do.
        run(cargo()
            .args([
                "fuzz",
                "run",
                "--fuzz-dir",
                "tests/fuzz",
                "--sanitizer",
                "none",
                target,
                &corpus,
            ])
            .args(seeds)
            .args([
                "--",
                &format!("-max_total_time={seconds}"),
                "-timeout=10",
                "-dict=tests/fuzz/words.dict",
            ]))?;
    }
    Ok(())
}
