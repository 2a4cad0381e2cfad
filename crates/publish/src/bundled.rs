//! The tariffs that come with Varmepris.

use std::{
    fs, io,
    path::{Path, PathBuf},
};

/// The file in a folder of tariffs that gives the regulator's numbers, and lists the utilities
/// that have no tariff.
pub const UTILITIES_FILE: &str = "utilities.csv";

/// Returns the id and the path of each tariff: first the full sheets in `folder`, and then those
/// in its subfolders `current` and `estimated`. Each group is sorted by id.
pub fn bundled_tariffs(folder: &Path) -> io::Result<Vec<(String, PathBuf)>> {
    let mut tariffs = tariffs_in(folder)?;
    tariffs.extend(tariffs_in(&folder.join("current"))?);
    tariffs.extend(tariffs_in(&folder.join("estimated"))?);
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
