//! Writes files whole or not at all, and never over one that the command reads.

use atomic_write_file::AtomicWriteFile;
use same_file::Handle;
use std::{
    fs::{self, File},
    io::{self, Write},
    path::Path,
};
use varmepris_publish::File as PublishedFile;

/// Messages use this in place of a path.
pub(crate) const STANDARD_OUTPUT: &str = "standard output";

/// Puts the path of the file at fault in front of an error's message.
pub(crate) fn with_path(path: &Path, error: io::Error) -> io::Error {
    io::Error::new(error.kind(), format!("{}: {error}", path.display()))
}

/// Returns what follows the last point in a file's name, in lower case. It may be empty.
pub(crate) fn ending(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// The files that the command reads. They are known by identity, so no link or other spelling hides one.
#[derive(Default)]
pub(crate) struct Inputs(Vec<Input>);

struct Input {
    file: Handle,
    /// What a message calls the file, such as "the tariff".
    description: &'static str,
}

/// Only a regular file counts. A pipe or a device cannot be lost, and opening a pipe could wait for ever.
fn regular_file(path: &Path) -> Option<Handle> {
    if path.is_file() { Handle::from_path(path).ok() } else { None }
}

/// Returns the file that the shell has redirected a standard stream to or from, if there is one.
fn redirected_file(stream: io::Result<Handle>) -> Option<Handle> {
    stream.ok().filter(|handle| handle.as_file().metadata().is_ok_and(|about| about.is_file()))
}

pub(crate) fn is_same_file(path: &Path, other: &Path) -> bool {
    regular_file(path).is_some_and(|file| regular_file(other) == Some(file))
}

impl Inputs {
    pub(crate) fn add(&mut self, path: &Path, description: &'static str) {
        if let Some(file) = regular_file(path) {
            self.0.push(Input { file, description });
        }
    }

    pub(crate) fn add_stdin(&mut self, description: &'static str) {
        if let Some(file) = redirected_file(Handle::stdin()) {
            self.0.push(Input { file, description });
        }
    }

    /// Fails if `path` leads to one of the inputs.
    pub(crate) fn refuse_as_output(&self, path: &Path) -> io::Result<()> {
        self.refuse(regular_file(path), "Choose another name for --out.")
            .map_err(|error| with_path(path, error))
    }

    /// Fails if the standard output goes to one of the inputs.
    pub(crate) fn refuse_as_stdout(&self) -> io::Result<()> {
        self.refuse(redirected_file(Handle::stdout()), "Send the output elsewhere.")
            .map_err(|error| with_path(STANDARD_OUTPUT.as_ref(), error))
    }

    fn refuse(&self, output: Option<Handle>, remedy: &str) -> io::Result<()> {
        match self.0.iter().find(|input| Some(&input.file) == output.as_ref()) {
            Some(Input { description, .. }) => {
                Err(io::Error::other(format!("this is {description} itself. {remedy}")))
            }
            None => Ok(()),
        }
    }
}

/// A file that appears when it is committed. Until then, any old file of that name stays as it is.
pub(crate) enum NewFile {
    Staged(AtomicWriteFile),
    /// A device or a pipe, which has nothing to lose and cannot be replaced.
    Direct(File),
}

impl NewFile {
    pub(crate) fn create(path: &Path) -> io::Result<Self> {
        if !path.exists() {
            return AtomicWriteFile::open(path).map(Self::Staged);
        }
        // Even a read-only file can be replaced. Opening it for writing is what protects one.
        let file = File::options().write(true).open(path)?;
        if !file.metadata()?.is_file() {
            return Ok(Self::Direct(file));
        }
        // The real file is replaced, so that a symbolic link goes on pointing at it.
        AtomicWriteFile::open(fs::canonicalize(path)?).map(Self::Staged)
    }

    pub(crate) fn file(&self) -> &File {
        match self {
            Self::Staged(staged) => staged.as_file(),
            Self::Direct(file) => file,
        }
    }

    pub(crate) fn commit(self) -> io::Result<()> {
        match self {
            Self::Staged(staged) => staged.commit(),
            Self::Direct(_) => Ok(()),
        }
    }
}

/// Writes files into a folder. A new folder appears whole. In one that exists, no file is replaced
/// until all are written, and other files stay.
pub(crate) fn write_folder(folder: &Path, files: &[PublishedFile]) -> io::Result<()> {
    if folder.exists() {
        return write_all(folder, folder, files);
    }
    let about_folder = |error| with_path(folder, error);
    let parent = match folder.parent() {
        Some(parent) if !parent.as_os_str().is_empty() => parent,
        _ => Path::new("."),
    };
    fs::create_dir_all(parent).map_err(about_folder)?;
    let temporary = tempfile::tempdir_in(parent).map_err(about_folder)?;
    // The temporary folder is private, and one inside it gets the usual permissions.
    let staged = temporary.path().join("new");
    write_all(&staged, folder, files)?;
    fs::rename(staged, folder).map_err(about_folder)
}

/// Writes the files into `folder`, which error messages call `shown_as`.
fn write_all(folder: &Path, shown_as: &Path, files: &[PublishedFile]) -> io::Result<()> {
    let about = |file: &PublishedFile, error| with_path(&shown_as.join(&file.name), error);
    let mut staged = Vec::new();
    for file in files {
        staged.push(stage(folder, file).map_err(|error| about(file, error))?);
    }
    for (new, file) in staged.into_iter().zip(files) {
        new.commit().map_err(|error| about(file, error))?;
    }
    Ok(())
}

fn stage(folder: &Path, file: &PublishedFile) -> io::Result<NewFile> {
    let path = folder.join(&file.name);
    fs::create_dir_all(path.parent().unwrap_or(folder))?;
    let new = NewFile::create(&path)?;
    new.file().write_all(&file.contents)?;
    // A full disk may not show until the data is synced, and it must show before any file is replaced.
    new.file().sync_all()?;
    Ok(new)
}
