//! Runs the built command.

use std::{path::Path, process::Command};

pub(crate) const COMMAND: &str = env!("CARGO_BIN_EXE_varmepris");

pub(crate) struct Run {
    pub code: i32,
    pub out: String,
    pub err: String,
}

/// Runs the command in a folder, with the words of `line` as its arguments.
pub(crate) fn run_in(folder: &Path, line: &str) -> Run {
    finish(Command::new(COMMAND).args(line.split_whitespace()).current_dir(folder))
}

pub(crate) fn finish(command: &mut Command) -> Run {
    let output = command.output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { code: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
}

/// Returns the root of the repository.
pub(crate) fn root() -> &'static Path {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/../.."))
}

pub(crate) fn run(line: &str) -> Run {
    run_in(root(), line)
}
