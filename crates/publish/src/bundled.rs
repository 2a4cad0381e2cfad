//! The tariffs that come with Varmepris.

use std::{
    fs, io,
    path::{Path, PathBuf},
};

/// The id and path of each: first the full sheets in `folder`, then the current prices under it.
pub fn bundled_tariffs(folder: &Path) -> io::Result<Vec<(String, PathBuf)>> {
    let mut tariffs = Vec::new();
    for folder in [folder, &folder.join("current")] {
        let first = tariffs.len();
        for entry in fs::read_dir(folder)? {
            let path = entry?.path();
            let id = path.file_name().and_then(|name| name.to_str()?.strip_suffix(".toml"));
            tariffs.extend(id.map(|id| (id.to_owned(), path.clone())));
        }
        tariffs[first..].sort();
    }
    Ok(tariffs)
}
