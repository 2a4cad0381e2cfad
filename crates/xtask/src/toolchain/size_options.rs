//! Options for rustc that shrink the widget, but that Rust does not promise to keep.
//!
//! Each is tried on `probe.rs` first. One that the compiler refuses, or that changes nothing, is
//! left out with a message. `docs/development.md` says what each earns.

use super::source::{Source, WASM_TARGET};
use crate::shell::output;
use std::process;

pub(super) const OPTIONS: [&str; 3] = [
    // A struct is moved with one instruction, and not with a load and a store for each word.
    "-Cllvm-args=-max-store-memcpy=1",
    // A loop keeps its one counter, and is not given another for each address that it reads.
    "-Cllvm-args=-disable-lsr",
    // The file and line of each panic are left out, since a browser never shows them.
    "-Zlocation-detail=none",
];

/// Returns what the compiler does with an option that is of no use, or nothing if it works.
pub(super) fn problem_with(source: Source, option: &str) -> Option<&'static str> {
    match probe_assembly(source, &[option]) {
        None => Some("refuses"),
        changed if changed == probe_assembly(source, &[]) => Some("takes no notice of"),
        Some(_) => None,
    }
}

/// Returns the probe's assembly code, or nothing if the compiler refuses the options.
fn probe_assembly(source: Source, options: &[&str]) -> Option<String> {
    let mut rustc = source.program("rustc");
    rustc.arg(concat!(env!("CARGO_MANIFEST_DIR"), "/src/toolchain/probe.rs"));
    rustc.args(["--edition=2024", "--crate-type=lib", "-Copt-level=z", "--emit=asm=-"]);
    // Two runs of xtask must not write to the same temporary files.
    rustc.args([
        concat!("--out-dir=", env!("CARGO_MANIFEST_DIR"), "/../../target"),
        &format!("-Cextra-filename={}", process::id()),
    ]);
    // Debian's Rust has no standard library for wasm until Cargo has built one, so there the
    // probe is compiled for this machine.
    if source == Source::Rustup {
        rustc.args(["--target", WASM_TARGET]);
    }
    output(rustc.args(options).env("RUSTC_BOOTSTRAP", "1"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_option_that_is_unknown_or_changes_nothing_is_found_out() {
        let source = Source::set_up().unwrap();
        assert_eq!(problem_with(source, "-Cllvm-args=-no-such-option"), Some("refuses"));
        assert_eq!(problem_with(source, "-Zno-such-option"), Some("refuses"));
        assert_eq!(problem_with(source, "-Adead-code"), Some("takes no notice of"));
        assert_eq!(problem_with(source, "-Copt-level=0"), None);
    }
}
