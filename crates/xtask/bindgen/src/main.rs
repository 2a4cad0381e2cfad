//! Writes the JavaScript glue for a wasm file, with wasm-bindgen's own library.
//!
//! The official command also holds a test runner, a web server and a TLS stack, which take most
//! of its time to compile. This one takes just the arguments that wasm-pack passes, and
//! `Cargo.lock` keeps it at the same version as the `wasm-bindgen` crate.

use anyhow::{Result, bail};
use std::env;
use wasm_bindgen_cli_support::Bindgen;

const USAGE: &str =
    "Usage: wasm-bindgen FILE --out-dir FOLDER --typescript --target web --out-name NAME";

fn main() -> Result<()> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let words: Vec<&str> = arguments.iter().map(String::as_str).collect();
    match words[..] {
        ["--version"] => {
            println!("wasm-bindgen {}", wasm_bindgen_shared::version());
            Ok(())
        }
        [file, "--out-dir", folder, "--typescript", "--target", "web", "--out-name", name] => {
            Bindgen::new()
                .input_path(file)
                .web(true)?
                .typescript(true)
                .omit_default_module_path(false)
                .out_name(name)
                .generate(folder)
        }
        _ => bail!(USAGE),
    }
}
