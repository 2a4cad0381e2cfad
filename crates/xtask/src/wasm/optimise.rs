//! Makes a compiled wasm file smaller or faster. `docs/development.md` says what the steps earn.

use crate::{
    jobs::unless_done,
    shell::{node, npm_tool, run},
    tools,
};
use anyhow::{Context, Result};
use std::{
    fs,
    num::NonZeroU64,
    path::{Path, PathBuf},
};

const TRIM_SCRIPT: &str = "web/build/trim.js";

/// How hard wasm-opt works on a file, and towards what.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Effort {
    /// This is for what every visitor downloads.
    Smallest,
    /// This is for the npm package.
    Fastest,
    /// This is for the staff's files, which few people load. More would save them only 1 %.
    Light,
}

impl Effort {
    fn passes(self) -> &'static [&'static str] {
        match self {
            Self::Smallest => SMALLEST,
            Self::Fastest => &["-O3"],
            Self::Light => &["--duplicate-function-elimination", "--remove-unused-module-elements"],
        }
    }
}

const SMALLEST: &[&str] = &[
    // Leptos's server functions export these stream classes, which nothing here uses.
    "--remove-exports=*intounderlying*",
    // Inlining, shared subexpressions and merged functions shrink the file, but it then
    // compresses worse, and the compressed size is what counts.
    "--one-caller-inline-max-function-size=10",
    "--skip-pass=local-cse",
    "--skip-pass=simplify-locals",
    "--skip-pass=merge-similar-functions",
    // The data compresses better in one piece than cut up at its runs of zeros.
    "--skip-pass=memory-packing",
    // The first kilobyte of memory is the far end of the stack.
    "--low-memory-unused",
    "-Oz",
    "--reorder-functions-by-name",
];

/// wasm-opt is told of these even where the file does not list them.
const FEATURES: [&str; 6] = [
    "--enable-bulk-memory",
    "--enable-nontrapping-float-to-int",
    "--enable-sign-ext",
    "--enable-mutable-globals",
    "--enable-reference-types",
    "--enable-multivalue",
];

/// Returns the path of an optimised copy, which is kept for as long as the input stays the same.
pub(super) fn optimised(input: &Path, effort: Effort) -> Result<PathBuf> {
    tools::npm_packages()?;
    let folder = Path::new("target/wasm/optimised");
    fs::create_dir_all(folder)?;
    let output = folder.join(input.file_name().context("a wasm file has a name")?);
    let inputs = [
        fs::read(input)?,
        fs::read(TRIM_SCRIPT)?,
        fs::read("package-lock.json")?,
        effort.passes().concat().into_bytes(),
    ];
    unless_done(&output.with_extension("stamp"), &inputs.concat(), || {
        fs::copy(input, &output)?;
        if effort == Effort::Smallest {
            run(node().arg(TRIM_SCRIPT).arg(&output))?;
        }
        run(npm_tool("binaryen/bin/wasm-opt")
            .arg(&output)
            .args(effort.passes())
            .args(FEATURES)
            .args(["--strip-debug", "--strip-producers", "--output"])
            .arg(&output))
    })?;
    Ok(output)
}

/// Writes a `.gz` beside the file, to go inside a script. Zopfli makes it 5 % smaller than gzip.
pub(super) fn pack(wasm: &Path) -> Result<()> {
    let bytes = fs::read(wasm)?;
    unless_done(&wasm.with_extension("stamp"), &bytes, || {
        let mut packed = Vec::new();
        // More rounds take seconds each, and save next to nothing.
        let iteration_count = NonZeroU64::new(3).context("the count is not zero")?;
        let options = zopfli::Options { iteration_count, ..zopfli::Options::default() };
        zopfli::compress(options, zopfli::Format::Gzip, &*bytes, &mut packed)?;
        Ok(fs::write(wasm.with_extension("gz"), packed)?)
    })
}
