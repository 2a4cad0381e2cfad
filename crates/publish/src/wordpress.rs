//! The WordPress plugin, as the zip that WordPress installs. It holds no tariff, so that installing
//! a newer one never changes a price.

use crate::{
    File,
    archive::zip,
    publication::{BUNDLE, Build, CHECKER, built},
};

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
    let mut files: Vec<File> = SOURCES.map(|(name, text)| (name.into(), text.into())).into();
    for name in [BUNDLE, CHECKER] {
        files.push((name.into(), built(build, name)?.to_vec()));
    }
    zip(&files, None)
}
