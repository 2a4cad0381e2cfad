//! Reads and checks the tariffs and folders that `varmepris site` is given.

use super::output::holds_site;
use crate::{
    diagnostics,
    tariffs::{self, built_in},
};
use std::{
    error::Error,
    fs,
    path::{Path, PathBuf},
};
use varmepris::{Lang, Severity, internal::check_bytes};
use varmepris_publish::UTILITIES_FILE;
use varmepris_website::{SiteTariff, Utility, page_id, read_utilities};
use walkdir::{DirEntry, WalkDir};

/// What the command line names.
#[derive(Default)]
pub(super) struct Given {
    pub tariffs: Vec<SiteTariff>,
    pub utilities: Vec<Utility>,
    /// The real paths of the files that were read.
    pub paths: Vec<PathBuf>,
    /// The name that each of `tariffs` was read by.
    names: Vec<String>,
}

impl Given {
    /// Reads every file, so that one run reports all that is wrong.
    pub(super) fn read(arguments: &[String], lang: Lang) -> Result<Self, Box<dyn Error>> {
        let mut given = Self::default();
        let mut faults = Vec::new();
        for argument in arguments {
            for name in names_in(argument)? {
                faults.extend(given.add(name, lang).err());
            }
        }
        if faults.is_empty() {
            return Ok(given);
        }
        let faults: Vec<&str> = faults.iter().map(|fault| fault.trim_end()).collect();
        Err(format!("{}\nNothing was written.", faults.join("\n")).into())
    }

    fn add(&mut self, name: String, lang: Lang) -> Result<(), String> {
        let bytes = tariffs::bytes(&name)?;
        let path = Path::new(&name);
        match tariffs::path(&name).and_then(|path| fs::canonicalize(path).ok()) {
            Some(real) if self.paths.contains(&real) => return Ok(()),
            Some(real) => self.paths.push(real),
            None => self.utilities.extend(bundled_row(&name)),
        }
        if path.ends_with(UTILITIES_FILE) {
            let utilities = read_utilities(&bytes).map_err(|why| format!("{name}:{why}"))?;
            self.utilities.extend(utilities);
            return Ok(());
        }
        let mut review = check_bytes(&bytes, None, lang);
        if !review.passed() {
            review.diagnostics.retain(|diagnostic| diagnostic.severity == Severity::Error);
            return Err(diagnostics::describe(&name, &review.diagnostics, lang));
        }
        let id = page_id(&path.file_stem().unwrap_or_default().to_string_lossy());
        let new = SiteTariff::read(&id, &bytes).map_err(|error| format!("{name}: {error}"))?;
        // An estimate gives way to the other by itself.
        let is_real = |one: &SiteTariff| !one.tariff.about().estimate;
        let clashes =
            |old: &SiteTariff| old.id.eq_ignore_ascii_case(&id) && is_real(old) && is_real(&new);
        if let Some(index) = self.tariffs.iter().position(clashes) {
            let other = &self.names[index];
            return Err(format!(
                "{name}: its page would have the same address as {other}'s. Rename one."
            ));
        }
        self.tariffs.push(new);
        self.names.push(name);
        Ok(())
    }
}

/// Returns the numbers of a bundled tariff that is named by its id, as it may be with `--only`.
fn bundled_row(id: &str) -> Option<Utility> {
    read_utilities(built_in::UTILITIES).ok()?.into_iter().find(|row| row.id == id)
}

/// Returns the argument itself or, for a folder, the files to read in it and in its subfolders.
fn names_in(argument: &str) -> Result<Vec<String>, Box<dyn Error>> {
    let Some(folder) = tariffs::path(argument).filter(|path| path.is_dir()) else {
        return Ok(vec![argument.to_owned()]);
    };
    let is_wanted = |entry: &DirEntry| {
        let is_hidden = entry.file_name().to_string_lossy().starts_with('.');
        // A site that was written here earlier holds only copies.
        let is_site = holds_site(entry.path());
        entry.depth() == 0 || !(is_hidden || is_site)
    };
    let mut names = Vec::new();
    for entry in WalkDir::new(folder).sort_by_file_name().into_iter().filter_entry(is_wanted) {
        let path = entry?.into_path();
        let is_tariff = path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("toml"));
        if is_tariff || path.ends_with(UTILITIES_FILE) {
            names.push(path.to_string_lossy().into_owned());
        }
    }
    if names.is_empty() {
        return Err(
            format!("{argument}: the folder has no tariff. Their names end in .toml.").into()
        );
    }
    Ok(names)
}
