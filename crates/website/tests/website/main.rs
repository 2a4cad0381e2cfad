//! The site as a whole: which tariff speaks for a utility, finding it, and what its page says.
#![allow(clippy::unwrap_used, reason = "helpers in tests fail by panicking")]

mod finding;
mod once;
mod pages;

use std::{collections::BTreeMap, fs, path::Path};
use varmepris::Date;
use varmepris_publish::{Build, UTILITIES_FILE, bundled_tariffs};
use varmepris_website::{Collection, Publisher, Site, SiteTariff, read_utilities};

const TODAY: &str = "2026-12-24";

fn bundled() -> Collection {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tariffs");
    let read = |(id, path): (String, _)| SiteTariff::read(&id, &fs::read(path).unwrap()).unwrap();
    let tariffs = bundled_tariffs(&folder).unwrap().into_iter().map(read).collect();
    let utilities = read_utilities(&fs::read(folder.join(UTILITIES_FILE)).unwrap()).unwrap();
    let mut collection = Collection::default();
    collection.add(tariffs, utilities);
    collection
}

/// Returns a tariff with the keys in `top`, which charges 600 kr./MWh, 20 kr./m² and 500 kr. with VAT.
fn tariff(id: &str, top: &str) -> SiteTariff {
    let text = format!(
        "format = 3\n{top}\nvat_percent = 25\nprices_include_vat = true
[[charge]]\nlabel = 'Varme'\nper = 'heat_mwh'\nprice = 600
[[charge]]\nlabel = 'Areal'\nper = 'living_area_m2'\nprice = 20
[[charge]]\nlabel = 'Måler'\namount = 500"
    );
    SiteTariff::read(id, text.as_bytes()).unwrap()
}

/// Returns an estimate as `varmepris regulator` writes it, which names no towns.
fn estimate(id: &str, utility: &str, number: u64, as_of: &str) -> SiteTariff {
    let top = format!(
        "utility = '{utility}'\np_numbers = [{number}]\nestimate = true\nvalid_from = {as_of}\nvalid_to = 2028-06-30"
    );
    tariff(id, &top)
}

fn bundled_and(tariffs: Vec<SiteTariff>) -> Collection {
    let mut collection = bundled();
    collection.add(tariffs, Vec::new());
    collection
}

fn only(tariffs: Vec<SiteTariff>) -> Collection {
    let mut collection = Collection::default();
    collection.add(tariffs, Vec::new());
    collection
}

fn site_on(today: &str, collection: Collection) -> Site {
    Site::new(collection, Publisher::default(), Build::new(), Date::parse(today).unwrap())
}

/// Returns the text of each of the site's files, by its name.
fn files_of(site: &Site) -> BTreeMap<String, String> {
    let files = site.files().unwrap().into_iter();
    files.map(|file| (file.name, String::from_utf8(file.contents).unwrap())).collect()
}
