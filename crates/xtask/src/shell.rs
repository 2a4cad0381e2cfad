//! Runs other programs, with the project's own tools first on the path.

use crate::jobs::stop_if_a_job_failed;
use anyhow::{Context, Result, ensure};
use std::{
    env,
    ffi::{OsStr, OsString},
    io,
    path::{Path, PathBuf, absolute},
    process::{Command, ExitStatus},
    thread,
    time::Instant,
};

/// `cargo install` puts the project's tools in this folder's `bin`.
pub(crate) const TOOLS: &str = "target/tools";
/// micromamba puts them in this folder's `bin`.
pub(crate) const CONDA_TOOLS: &str = "target/conda";

/// The project's own programs are in these folders.
const OWN_FOLDERS: [&str; 4] =
    ["target/bindgen", "target/conda/bin", "target/tools/bin", "node_modules/.bin"];

/// Returns the search path for programs, with `first` before everything else.
pub(crate) fn search_path(first: Option<&str>) -> OsString {
    let inherited = env::var_os("PATH").unwrap_or_default();
    let own = first.into_iter().chain(OWN_FOLDERS).filter_map(|folder| absolute(folder).ok());
    env::join_paths(own.chain(env::split_paths(&inherited))).unwrap_or(inherited)
}

pub(crate) fn find(program: &str) -> Option<PathBuf> {
    which::which_in(program, Some(search_path(None)), ".").ok()
}

pub(crate) fn command(program: &str) -> Command {
    let mut command = Command::new(find(program).unwrap_or(program.into()));
    command.env("PATH", search_path(None));
    // Cargo sets these for xtask itself. Passed on, they would make build scripts run again.
    for (name, _) in env::vars_os() {
        let text = name.to_string_lossy();
        if text.starts_with("CARGO_PKG_") || text.starts_with("CARGO_MANIFEST_") {
            command.env_remove(&name);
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

/// Runs the command, and fails if it does.
///
/// On the main thread its output shows as it comes. A job on another thread holds the output
/// back until the command ends, so that the lines of two commands are not mixed.
pub(crate) fn run(command: &mut Command) -> Result<()> {
    stop_if_a_job_failed()?;
    let description = describe(command);
    eprintln!("$ {description}");
    let is_main_thread = thread::current().name() == Some("main");
    let status = if is_main_thread { command.status() } else { run_aside(command) };
    let status = status.with_context(|| format!("could not start `{description}`"))?;
    ensure!(status.success(), "`{description}` failed");
    Ok(())
}

fn run_aside(command: &mut Command) -> io::Result<ExitStatus> {
    let start = Instant::now();
    let output = command.output()?;
    eprint!(
        "After {} s, `{}` has ended.\n{}{}",
        start.elapsed().as_secs(),
        describe(command),
        String::from_utf8_lossy(&output.stderr),
        String::from_utf8_lossy(&output.stdout),
    );
    Ok(output.status)
}

/// Returns what the command prints, if it runs and succeeds.
pub(crate) fn output(command: &mut Command) -> Option<String> {
    let output = command.output().ok().filter(|output| output.status.success())?;
    Some(String::from_utf8_lossy(&output.stdout).trim().to_owned())
}
