//! Runs each fuzz target in `tests/fuzz` for a while.

use crate::{
    shell::{self, cargo},
    tools,
};
use anyhow::Result;
use std::fs;

const TARGETS: [&str; 6] = ["tariff", "formula", "number", "link", "list", "form"];
/// These targets read whole tariff files, so the project's own files give them a start.
const SEEDED_TARGETS: [&str; 2] = ["tariff", "form"];

pub(crate) fn run(seconds: &str) -> Result<()> {
    tools::cargo_tool("cargo-fuzz", "0.13.1")?;
    for target in TARGETS {
        let corpus = format!("tests/fuzz/corpus/{target}");
        fs::create_dir_all(&corpus)?;
        let mut fuzz = cargo();
        fuzz.args(["fuzz", "run", "--fuzz-dir", "tests/fuzz"]);
        // The code has no `unsafe`, so no sanitizer is needed, and stable Rust will do.
        fuzz.args(["--sanitizer", "none", target, &corpus]);
        if SEEDED_TARGETS.contains(&target) {
            fuzz.args(["tariffs", "tests/data"]);
        }
        fuzz.args(["--", "-timeout=10", "-dict=tests/fuzz/words.dict"]);
        shell::run(fuzz.arg(format!("-max_total_time={seconds}")))?;
    }
    Ok(())
}
