//! Builds the bundled tariffs into the command, and the widget too when `cargo xtask build` has made it.

use std::{
    env,
    error::Error,
    fs,
    path::{Path, PathBuf},
};

fn main() -> Result<(), Box<dyn Error>> {
    let folder = tariffs_folder(&PathBuf::from(env::var("CARGO_MANIFEST_DIR")?));
    println!("cargo::rerun-if-changed={}", folder.display());
    println!("cargo::rerun-if-env-changed=VARMEPRIS_DIST");

    let bundled = varmepris_publish::bundled_tariffs(&folder)?;
    let tariffs: String = bundled.iter().map(|(id, path)| entry(id, path)).collect();

    let mut widget = String::new();
    if let Some(dist) = env::var_os("VARMEPRIS_DIST") {
        for name in varmepris_publish::site_files() {
            widget += &entry(name, &Path::new(&dist).join(name));
        }
    }

    let utilities = folder.join(varmepris_publish::UTILITIES_FILE);
    let source = format!(
        "pub(crate) static TARIFFS: &[(&str, &[u8])] = &[{tariffs}];\n\
         pub(crate) static UTILITIES: &[u8] = include_bytes!({utilities:?});\n\
         pub(crate) static WIDGET: &[(&str, &[u8])] = &[{widget}];"
    );
    fs::write(Path::new(&env::var("OUT_DIR")?).join("built_in.rs"), source)?;
    Ok(())
}

/// In a checkout, the crate's `tariffs` is a link to the repository's, and in a package it is a
/// copy. A checkout on Windows may have no links.
fn tariffs_folder(crate_folder: &Path) -> PathBuf {
    let own = crate_folder.join("tariffs");
    if own.is_dir() { own } else { crate_folder.join("../../tariffs") }
}

fn entry(name: &str, path: &Path) -> String {
    format!("({name:?}, include_bytes!({path:?})),")
}
