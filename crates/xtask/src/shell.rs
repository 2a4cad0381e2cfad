//! Runs other programs, with the project's own tools first on the path.

use anyhow::{Context, Result, ensure};
use std::{
    env,
    ffi::{OsStr, OsString},
    path::{Path, PathBuf, absolute},
    process::Command,
};

pub(crate) const TOOLS: &str = "target/tools";

/// The search path, with `first` before everything else.
pub(crate) fn path(first: Option<&Path>) -> OsString {
    let own = [Path::new(TOOLS).join("bin"), PathBuf::from("node_modules/.bin")];
    let inherited = env::var_os("PATH").unwrap_or_default();
    let own =
        first.map(Path::to_owned).into_iter().chain(own).filter_map(|folder| absolute(folder).ok());
    env::join_paths(own.chain(env::split_paths(&inherited))).unwrap_or(inherited)
}

pub(crate) fn find(program: &str) -> Option<PathBuf> {
    which::which_in(program, Some(path(None)), ".").ok()
}

pub(crate) fn command(program: &str) -> Command {
    let mut command = Command::new(find(program).unwrap_or(program.into()));
    command.env("PATH", path(None));
    // Cargo sets these for xtask itself. Passed on, they would make build scripts run again.
    for (name, _) in env::vars_os() {
        if name.to_str().is_some_and(|name| {
            name.starts_with("CARGO_PKG_") || name.starts_with("CARGO_MANIFEST_")
        }) {
            command.env_remove(name);
        }
    }
    command
}

pub(crate) fn cargo() -> Command {
    command("cargo")
}

pub(crate) fn node() -> Command {
    command("node")
}

pub(crate) fn npm_tool(script: &str) -> Command {
    let mut command = node();
    command.arg(Path::new("node_modules").join(script));
    command
}

fn describe(command: &Command) -> String {
    let program = Path::new(command.get_program()).file_name().unwrap_or_default();
    let words = [program].into_iter().chain(command.get_args()).map(OsStr::to_string_lossy);
    words.collect::<Vec<_>>().join(" ")
}

pub(crate) fn run(command: &mut Command) -> Result<()> {
    let description = describe(command);
    eprintln!("$ {description}");
    let status = command.status().with_context(|| format!("could not start `{description}`"))?;
    ensure!(status.success(), "`{description}` failed");
    Ok(())
}

/// What the command prints, if it runs and succeeds.
pub(crate) fn output(command: &mut Command) -> Option<String> {
    let output = command.output().ok().filter(|output| output.status.success())?;
    Some(String::from_utf8_lossy(&output.stdout).trim().to_owned())
}
