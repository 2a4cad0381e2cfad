//! The WordPress plugin, as the zip that WordPress installs. It holds no tariff, so that installing
//! a newer one never changes a price.

use crate::{
    archive::{File, zip},
    build::{BUNDLE, Build, CHECKER, PRICE_SCRIPT, built},
};

/// Pairs each name with the text of that file in `wordpress/`.
macro_rules! sources {
    ($($name:literal),*) => { [$(($name, include_str!(concat!("../wordpress/", $name)))),*] };
}

const SOURCES: [(&str, &str); 8] = sources![
    "varmepris.php",
    "assets.php",
    "settings.php",
    "settings.js",
    "shortcode.php",
    "tariff.php",
    "uninstall.php",
    "words.php"
];

pub(crate) fn plugin(build: &Build) -> Result<Vec<u8>, String> {
    let mut files: Vec<File> = SOURCES.map(|(name, text)| File::new(name, text)).into();
    for name in [BUNDLE, PRICE_SCRIPT, CHECKER] {
        files.push(File::new(name, built(build, name)?));
    }
    zip(&files, None)
}
