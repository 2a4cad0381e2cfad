//! Compiles one crate to an optimised wasm file.

use crate::{
    shell::{node, npm_tool, run},
    tools::WasmToolchain,
};
use anyhow::{Context, Result};
use std::{
    env, fs,
    path::{Path, PathBuf, absolute},
};

const TRIM: &str = "web/build/trim.js";

/// How a wasm file is compiled and then optimised.
pub(crate) struct Tuning {
    profile: &'static str,
    rust_flags: &'static [&'static str],
    /// Left out with Debian's Rust, whose LLVM may be too old to know them.
    newer_flags: &'static [&'static str],
    /// Whether `web/build/trim.js` goes over it first.
    is_trimmed: bool,
    wasm_opt: &'static [&'static str],
}

pub(crate) const FOR_SPEED: Tuning = Tuning {
    profile: "release",
    rust_flags: &[],
    newer_flags: &[],
    is_trimmed: false,
    wasm_opt: &["-O3"],
};

/// What counts is the compressed size. Inlining, shared subexpressions and merged functions
/// shrink the file but make it compress worse.
pub(crate) const FOR_SIZE: Tuning = Tuning {
    profile: "small",
    rust_flags: &[
        // Dearer instructions keep LLVM from inlining a large function just because it has one caller.
        "-Cllvm-args=-inline-instr-cost=500",
        "-Cllvm-args=-inline-call-penalty=500",
        "-Cllvm-args=-inline-threshold=500",
        // Loops stay as they are written.
        "-Cllvm-args=-disable-lsr",
        "-Cllvm-args=-rotation-max-header-size=0",
        // The file and line of each panic, which a browser never shows.
        "-Zlocation-detail=none",
    ],
    // A struct is moved with one instruction, not a load and a store for each of its words.
    newer_flags: &["-Cllvm-args=-max-store-memcpy=1"],
    is_trimmed: true,
    wasm_opt: &[
        // Leptos's server functions export these stream classes, which nothing here uses.
        "--remove-exports=*intounderlying*",
        "--one-caller-inline-max-function-size=10",
        "--skip-pass=local-cse",
        "--skip-pass=simplify-locals",
        "--skip-pass=merge-similar-functions",
        "--zero-filled-memory",
        // The first kilobyte is the far end of the stack.
        "--low-memory-unused",
        "-Oz",
        "--gufa",
        "--flatten",
        "--rereloop",
        "-Oz",
        "-Oz",
        "--reorder-functions-by-name",
    ],
};

/// The staff's pages load only when opened, and are not worth minutes of wasm-opt.
pub(crate) const FOR_STAFF: Tuning = Tuning { wasm_opt: &["-O1"], ..FOR_SIZE };

/// Nor is the worker for customer lists, which is compiled for speed.
pub(crate) const FOR_LISTS: Tuning = Tuning { wasm_opt: &["-O1"], ..FOR_SPEED };

/// Leaves the glue in the folder `out`, and returns the optimised file.
pub(crate) fn build(
    toolchain: WasmToolchain,
    source: &str,
    name: &str,
    out: &str,
    tuning: &Tuning,
) -> Result<PathBuf> {
    run(toolchain
        .wasm_pack()
        .args([source, "--profile", tuning.profile, "--out-name", name, "--out-dir"])
        .arg(absolute(out)?)
        .args(["--", "--locked"])
        // Lets stable Rust take `-Z` options: one in `FOR_SIZE`, and Debian's `build-std`.
        .env("RUSTC_BOOTSTRAP", "1")
        .env("CARGO_ENCODED_RUSTFLAGS", rust_flags(tuning, toolchain)?))?;
    optimise(&format!("{out}/{name}_bg.wasm"), tuning)
}

/// Writes a `.gz` beside it, to go inside a script. Zopfli makes it 5 % smaller than gzip does.
pub(crate) fn pack(optimised: &Path) -> Result<()> {
    let packed = optimised.with_extension("gz");
    let changed = |path: &Path| fs::metadata(path).and_then(|about| about.modified()).ok();
    if changed(&packed) <= changed(optimised) {
        let (wasm, mut bytes) = (fs::read(optimised)?, Vec::new());
        zopfli::compress(zopfli::Options::default(), zopfli::Format::Gzip, &*wasm, &mut bytes)?;
        fs::write(packed, bytes)?;
    }
    Ok(())
}

fn rust_flags(tuning: &Tuning, toolchain: WasmToolchain) -> Result<String> {
    let newer = tuning.newer_flags.iter().filter(|_| matches!(toolchain, WasmToolchain::Rustup));
    let mut flags: Vec<_> =
        tuning.rust_flags.iter().chain(newer).map(|flag| flag.to_string()).collect();
    // Panic messages would otherwise carry this machine's folders into the download.
    let home =
        env::var_os("CARGO_HOME").map(Into::into).or_else(|| Some(env::home_dir()?.join(".cargo")));
    let registries = home.and_then(|home: PathBuf| fs::read_dir(home.join("registry/src")).ok());
    for registry in registries.into_iter().flatten() {
        flags.push(format!("--remap-path-prefix={}=", registry?.path().display()));
    }
    Ok(flags.join("\x1f"))
}

/// wasm-opt is slow, so its result is kept for as long as its input stays the same.
fn optimise(input: &str, tuning: &Tuning) -> Result<PathBuf> {
    let name = Path::new(input).file_name().context("a wasm file has a name")?;
    let (kept_input, kept_output) = (
        Path::new("target/wasm").join(name),
        Path::new("target/wasm").join(name).with_extension("opt"),
    );
    let passes = tuning.wasm_opt;
    let bytes = [fs::read(input)?, fs::read(TRIM)?, passes.concat().into_bytes()].concat();
    if fs::read(&kept_input).ok().as_ref() != Some(&bytes) {
        let features = [
            "bulk-memory",
            "nontrapping-float-to-int",
            "sign-ext",
            "mutable-globals",
            "reference-types",
            "multivalue",
        ];
        let trimmed = kept_input.with_extension("trimmed");
        if tuning.is_trimmed {
            run(node().args([TRIM, input]).arg(&trimmed))?;
        }
        run(npm_tool("binaryen/bin/wasm-opt")
            .arg(if tuning.is_trimmed { &trimmed } else { Path::new(input) })
            .args(passes)
            .args(["--strip-debug", "--strip-producers", "--output"])
            .arg(&kept_output)
            .args(features.map(|feature| format!("--enable-{feature}"))))?;
        fs::write(kept_input, bytes)?;
    }
    Ok(kept_output)
}
