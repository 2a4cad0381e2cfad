//! Builds the bundled tariffs into the command, and the widget too when `cargo xtask build` has made it.

use std::{
    env,
    error::Error,
    fs,
    path::{Path, PathBuf},
};

fn main() -> Result<(), Box<dyn Error>> {
    // A package holds what the link `tariffs` leads to. A checkout on Windows may have no links.
    let own = PathBuf::from(env::var("CARGO_MANIFEST_DIR")?);
    let tariffs = own.join(if own.join("tariffs").is_dir() { "tariffs" } else { "../../tariffs" });
    println!("cargo::rerun-if-changed={}", tariffs.display());
    println!("cargo::rerun-if-env-changed=VARMEPRIS_DIST");

    let tariffs = varmepris_publish::bundled_tariffs(&tariffs)?;
    let tariffs = tariffs.iter().map(|(id, path)| entry(id, path));

    let dist = env::var_os("VARMEPRIS_DIST").map(PathBuf::from);
    let names = varmepris_publish::BUILT_FILES.into_iter();
    let widget = names.filter_map(|name| Some(entry(name, &dist.as_ref()?.join(name))));

    let source = format!(
        "pub(crate) static TARIFFS: &[(&str, &[u8])] = &[{}];\npub(crate) static WIDGET: &[(&str, &[u8])] = &[{}];",
        tariffs.collect::<String>(),
        widget.collect::<String>(),
    );
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("built_in.rs"), source)?)
}

fn entry(name: &str, path: &Path) -> String {
    format!("({name:?}, include_bytes!({path:?})),")
}
