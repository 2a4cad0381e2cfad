//! The tariffs that come with Varmepris.

use std::{
    fs, io,
    path::{Path, PathBuf},
};

/// Returns the id and the path of each tariff: first the full sheets in `folder`, and then the
/// current prices in its subfolder `current`. Each group is sorted by id.
pub fn bundled_tariffs(folder: &Path) -> io::Result<Vec<(String, PathBuf)>> {
    let mut tariffs = tariffs_in(folder)?;
    tariffs.extend(tariffs_in(&folder.join("current"))?);
    Ok(tariffs)
}

fn tariffs_in(folder: &Path) -> io::Result<Vec<(String, PathBuf)>> {
    let mut tariffs = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        let name = path.file_name().and_then(|name| name.to_str());
        if let Some(id) = name.and_then(|name| name.strip_suffix(".toml")) {
            tariffs.push((id.to_owned(), path));
        }
    }
    tariffs.sort();
    Ok(tariffs)
}
