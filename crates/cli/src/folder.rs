//! Changes many files in a folder, either all of them or none.

use crate::files::with_path;
use std::{
    fs, io,
    path::{Path, PathBuf},
};
use varmepris_publish::File;

/// One step of the change, as it can be undone.
enum Done {
    MadeFolder(PathBuf),
    Moved { from: PathBuf, to: PathBuf },
}

/// Writes `files` and removes those named in `stale`. Other files stay.
///
/// Everything is written to a temporary folder first, and then moved into place. Unlike
/// [`crate::files::write_folder`], this keeps no file open, so there can be thousands.
pub(crate) fn replace(folder: &Path, files: &[File], stale: &[&str]) -> io::Result<()> {
    let mut done = Vec::new();
    let outcome = make_folder(folder, &mut done).and_then(|()| {
        let temporary = tempfile::tempdir_in(folder).map_err(|error| with_path(folder, error))?;
        let mut steps = Vec::new();
        let changed = change(folder, temporary.path(), files, stale, &mut steps);
        // The old files must be back before the temporary folder that holds them goes.
        changed.inspect_err(|_| undo(steps))
    });
    if outcome.is_err() {
        undo(done);
    }
    outcome
}

fn change(
    folder: &Path,
    temporary: &Path,
    files: &[File],
    stale: &[&str],
    done: &mut Vec<Done>,
) -> io::Result<()> {
    let staged = |index: usize| temporary.join(format!("new-{index}"));
    for (index, file) in files.iter().enumerate() {
        let written = fs::write(staged(index), &file.contents);
        written.map_err(|error| with_path(&folder.join(&file.name), error))?;
    }
    // These go first, since a new file's name may differ from one of theirs only in case.
    for name in stale {
        set_aside(&folder.join(name), temporary, done)?;
    }
    for (index, file) in files.iter().enumerate() {
        let path = folder.join(&file.name);
        make_folder(path.parent().unwrap_or(folder), done)?;
        set_aside(&path, temporary, done)?;
        fs::rename(staged(index), &path).map_err(|error| with_path(&path, error))?;
        done.push(Done::Moved { from: staged(index), to: path });
    }
    for name in stale {
        // This fails for a folder that still holds something, which is as it should be.
        folder.join(name).parent().map(fs::remove_dir);
    }
    Ok(())
}

/// Moves a file out of the way, if it exists. A folder in its place is left, and stops the change.
fn set_aside(path: &Path, temporary: &Path, done: &mut Vec<Done>) -> io::Result<()> {
    if path.is_file() {
        let kept = temporary.join(format!("old-{}", done.len()));
        fs::rename(path, &kept).map_err(|error| with_path(path, error))?;
        done.push(Done::Moved { from: path.to_owned(), to: kept });
    }
    Ok(())
}

fn make_folder(path: &Path, done: &mut Vec<Done>) -> io::Result<()> {
    if path.is_dir() || path.as_os_str().is_empty() {
        return Ok(());
    }
    if let Some(parent) = path.parent() {
        make_folder(parent, done)?;
    }
    fs::create_dir(path).map_err(|error| with_path(path, error))?;
    done.push(Done::MadeFolder(path.to_owned()));
    Ok(())
}

/// A step that cannot be undone is passed over, since the first error is the one to report.
fn undo(done: Vec<Done>) {
    for step in done.into_iter().rev() {
        match step {
            Done::MadeFolder(path) => fs::remove_dir(path).ok(),
            Done::Moved { from, to } => fs::rename(to, from).ok(),
        };
    }
}
