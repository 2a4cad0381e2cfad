//! Puts a new site in the place of an earlier one.

use crate::folder;
use std::{
    error::Error,
    fs,
    path::{Component, Path, PathBuf},
};
use varmepris_publish::File;

/// This lists the files that were written, so that the next run can remove those it no longer has.
const MANIFEST: &str = "data/files.txt";

pub(super) fn holds_site(folder: &Path) -> bool {
    folder.join(MANIFEST).exists()
}

/// Replaces the site in `out`. `inputs` are the real paths of the files that it was made from.
pub(super) fn write(
    out: &Path,
    mut files: Vec<File>,
    inputs: &[PathBuf],
) -> Result<(), Box<dyn Error>> {
    let earlier = fs::read_to_string(out.join(MANIFEST)).unwrap_or_default();
    if earlier.is_empty() && out.join("index.html").exists() {
        let out = out.display();
        return Err(format!("{out} holds another website. Choose another folder for --out.").into());
    }
    let manifest: String = files.iter().map(|file| file.name.clone() + "\n").collect();
    let is_inside =
        |name: &str| Path::new(name).components().all(|part| matches!(part, Component::Normal(_)));
    let is_stale = |name: &&str| is_inside(name) && !files.iter().any(|file| file.name == *name);
    let stale: Vec<&str> = earlier.lines().filter(is_stale).collect();
    for name in manifest.lines().chain(stale.iter().copied()) {
        let path = out.join(name);
        if fs::canonicalize(&path).is_ok_and(|real| inputs.contains(&real)) {
            let why = "the site would replace this tariff. Keep your tariffs outside the folder of --out.";
            return Err(format!("{}: {why}", path.display()).into());
        }
    }
    files.push(File::new(MANIFEST, manifest));
    Ok(folder::replace(out, &files, &stale)?)
}
