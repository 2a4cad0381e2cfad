//! Serves the quick build, and builds it again when a page is loaded after a change.

use crate::{serve, shell};
use anyhow::{Context, Result};
use std::{env, fs, path::Path, process::Command, time::SystemTime};

const SOURCES: [&str; 5] = ["crates", "web", "tariffs", "Cargo.toml", "Cargo.lock"];

pub(crate) fn run(port: &str) -> Result<()> {
    let port = serve::parse_port(port)?;
    let xtask = env::current_exe()?;
    let mut built_from = None;
    let mut build_if_changed = move || {
        let latest = SOURCES.iter().filter_map(|source| last_change(Path::new(source))).max();
        if latest != built_from {
            // Each build is a process of its own, so that a failed one leaves nothing behind here.
            shell::run(Command::new(&xtask).args(["build", "--quick"]))
                .context("The build failed. The terminal says why. Mend it, and reload.")?;
            built_from = latest;
        }
        Ok(())
    };
    build_if_changed()?;
    serve::run(port, build_if_changed)
}

/// Returns when the file, or anything in the folder, was last changed.
fn last_change(path: &Path) -> Option<SystemTime> {
    let own = fs::metadata(path).and_then(|metadata| metadata.modified()).ok();
    let entries = fs::read_dir(path).into_iter().flatten().flatten();
    entries.filter_map(|entry| last_change(&entry.path())).chain(own).max()
}
