//! Writes the site for the bundled tariffs into `dist/`, with the code that `varmepris site` uses.

use anyhow::{Context, Error, Result, anyhow, ensure};
use std::{fs, path::Path};
use time::OffsetDateTime;
use varmepris::Date;
use varmepris_publish::{Build, UTILITIES_FILE, bundled_tariffs, site_files};
use varmepris_website::{Collection, Publisher, Site, SiteTariff, read_utilities};

/// The built files must be in `dist/` already.
pub(crate) fn write() -> Result<()> {
    let dist = Path::new("dist");
    let mut build = Build::new();
    for name in site_files() {
        build.insert(name, fs::read(dist.join(name)).with_context(|| format!("dist/{name}"))?);
    }
    let now = OffsetDateTime::now_utc();
    let today =
        Date::new(now.year(), now.month().into(), now.day()).context("the clock is wrong")?;
    let site = Site::new(bundled()?, Publisher::default(), build, today);
    for file in site.files().map_err(|error| anyhow!("{error}"))? {
        let path = dist.join(&file.name);
        fs::create_dir_all(path.parent().unwrap_or(dist))?;
        fs::write(path, file.contents)?;
    }
    Ok(())
}

fn bundled() -> Result<Collection> {
    let folder = Path::new("tariffs");
    let mut tariffs: Vec<SiteTariff> = Vec::new();
    for (id, path) in bundled_tariffs(folder)? {
        ensure!(tariffs.iter().all(|other| other.id != id), "two tariffs are called {id}");
        let tariff = SiteTariff::read(&id, &fs::read(&path)?);
        tariffs.push(tariff.with_context(|| path.display().to_string())?);
    }
    let utilities = read_utilities(&fs::read(folder.join(UTILITIES_FILE))?).map_err(Error::msg);
    let mut collection = Collection::default();
    collection.add(tariffs, utilities.context(UTILITIES_FILE)?);
    Ok(collection)
}
