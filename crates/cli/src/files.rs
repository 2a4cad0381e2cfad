//! Writes files whole or not at all, and never over one that the command reads.

use atomic_write_file::AtomicWriteFile;
use same_file::Handle;
use std::{
    fs::{self, File},
    io::{self, Write},
    path::{Path, PathBuf},
};

/// The error with the path of the file at fault in front.
pub(crate) fn at(path: &Path, error: io::Error) -> io::Error {
    io::Error::new(error.kind(), format!("{}: {error}", path.display()))
}

/// The files that the command reads. They are known by identity, so no link or other spelling hides one.
#[derive(Default)]
pub(crate) struct Inputs(Vec<(Handle, String)>);

/// A pipe or a device cannot be lost, and opening a pipe could wait for ever.
fn regular_file(path: &Path) -> Option<Handle> {
    path.is_file().then(|| Handle::from_path(path).ok())?
}

fn regular_stream(stream: io::Result<Handle>) -> Option<Handle> {
    stream.ok().filter(|handle| handle.as_file().metadata().is_ok_and(|about| about.is_file()))
}

pub(crate) fn is_same_file(path: &Path, other: &Path) -> bool {
    regular_file(path).is_some_and(|file| regular_file(other) == Some(file))
}

impl Inputs {
    /// `role` is what to call it, such as "the tariff".
    pub(crate) fn add(&mut self, path: &Path, role: &str) {
        self.0.extend(regular_file(path).map(|file| (file, role.to_owned())));
    }

    pub(crate) fn add_stdin(&mut self, role: &str) {
        self.0.extend(regular_stream(Handle::stdin()).map(|file| (file, role.to_owned())));
    }

    /// Fails if `path` is one of them.
    pub(crate) fn spare(&self, path: &Path) -> io::Result<()> {
        self.spare_file(regular_file(path), "Choose another name for --out.")
            .map_err(|error| at(path, error))
    }

    pub(crate) fn spare_stdout(&self) -> io::Result<()> {
        let spared =
            self.spare_file(regular_stream(Handle::stdout()), "Send the output elsewhere.");
        spared.map_err(|error| at("standard output".as_ref(), error))
    }

    fn spare_file(&self, file: Option<Handle>, remedy: &str) -> io::Result<()> {
        match self.0.iter().find(|(input, _)| Some(input) == file.as_ref()) {
            Some((_, role)) => Err(io::Error::other(format!("this is {role} itself. {remedy}"))),
            None => Ok(()),
        }
    }
}

/// A file that takes its place when it is committed. Until then, what was there stays.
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
        // Replacing needs no leave from the file itself, so this is what respects a read-only one.
        let file = File::options().write(true).open(path)?;
        match file.metadata()?.is_file() {
            // A symbolic link goes on pointing at the file.
            true => AtomicWriteFile::open(fs::canonicalize(path)?).map(Self::Staged),
            false => Ok(Self::Direct(file)),
        }
    }

    pub(crate) fn file(&self) -> &File {
        match self {
            Self::Staged(staged) => staged.as_file(),
            Self::Direct(file) => file,
        }
    }

    pub(crate) fn commit(self) -> io::Result<()> {
        if let Self::Staged(staged) = self { staged.commit() } else { Ok(()) }
    }
}

/// A new folder appears whole. In one that exists, no file is replaced until all are written, and
/// other files stay.
pub(crate) fn write_folder(folder: &Path, files: &[(PathBuf, Vec<u8>)]) -> io::Result<()> {
    if folder.exists() {
        return write_all(folder, folder, files);
    }
    let parent =
        folder.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(".".as_ref());
    let beside = fs::create_dir_all(parent).and_then(|()| tempfile::tempdir_in(parent));
    let beside = beside.map_err(|error| at(folder, error))?;
    // The temporary folder is private, and one inside it gets the usual permissions.
    let staged = beside.path().join("new");
    write_all(&staged, folder, files)?;
    fs::rename(staged, folder).map_err(|error| at(folder, error))
}

/// Messages call the folder `name`.
fn write_all(folder: &Path, name: &Path, files: &[(PathBuf, Vec<u8>)]) -> io::Result<()> {
    let stage = |(file, content): &(PathBuf, Vec<u8>)| {
        let path = folder.join(file);
        fs::create_dir_all(path.parent().unwrap_or(folder))?;
        let new = NewFile::create(&path)?;
        new.file().write_all(content)?;
        // A full disk may only show now, and the commits that follow have little left to do.
        new.file().sync_all().map(|()| new)
    };
    let named = |file: &Path, error| at(&name.join(file), error);
    let staged = files.iter().map(|file| stage(file).map_err(|error| named(&file.0, error)));
    let staged = staged.collect::<io::Result<Vec<_>>>()?;
    staged
        .into_iter()
        .zip(files)
        .try_for_each(|(new, (file, _))| new.commit().map_err(|error| named(file, error)))
}
