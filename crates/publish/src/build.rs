//! The files of `dist` that a publication is made from.

use std::collections::BTreeMap;

/// The calculator as one script, with its WebAssembly inside.
pub(crate) const BUNDLE: &str = "varmepris.bundle.js";
/// The same with only the yearly price, which is much smaller.
pub(crate) const PRICE_SCRIPT: &str = "varmepris.price.js";
/// The script with which the WordPress plugin checks a tariff.
pub(crate) const CHECKER: &str = "varmepris.check.js";
pub const IFRAME_PAGE: &str = "iframe.html";
pub const OFFLINE_PAGE: &str = "offline.html";
pub const EXAMPLE_PAGE: &str = "example.html";

/// The names of the files that a [`Build`] must hold for a utility's publication.
pub const BUILT_FILES: [&str; 10] = [
    "varmepris.js",
    "varmepris.wasm",
    BUNDLE,
    PRICE_SCRIPT,
    CHECKER,
    IFRAME_PAGE,
    "iframe.js",
    "iframe.css",
    "iframe-height.js",
    OFFLINE_PAGE,
];

/// Returns the names of the files that a [`Build`] must hold for a whole site, whose editor
/// publishes the [`BUILT_FILES`] in its turn.
pub fn site_files() -> impl Iterator<Item = &'static str> {
    let own = [
        "site.js",
        "site.wasm",
        "site.css",
        "icon.svg",
        "staff.js",
        "staff.wasm",
        "lists.js",
        "lists.wasm",
        "tariff.schema.json",
        EXAMPLE_PAGE,
    ];
    BUILT_FILES.into_iter().chain(own)
}

/// The contents of each built file, by its name.
pub type Build = BTreeMap<&'static str, Vec<u8>>;

/// Returns whether the contents are of the sort that the file's name promises. Many hosts answer for
/// a file that they lack with a web page, and report success.
pub fn is_built_file(name: &str, contents: &[u8]) -> bool {
    let text = contents.strip_prefix("\u{feff}".as_bytes()).unwrap_or(contents).trim_ascii_start();
    match name.rsplit_once('.') {
        Some((_, "wasm")) => contents.starts_with(b"\0asm"),
        Some((_, "html")) => text.starts_with(b"<"),
        _ => !text.is_empty() && !text.starts_with(b"<"),
    }
}

pub(crate) fn built<'a>(build: &'a Build, name: &str) -> Result<&'a [u8], String> {
    build.get(name).map(Vec::as_slice).ok_or_else(|| not_built(name))
}

/// Returns a page of the build as `change` leaves it. That gives `None` for a page it does not know.
pub fn rewritten(
    build: &Build,
    name: &str,
    change: impl Fn(&str) -> Option<String>,
) -> Result<Vec<u8>, String> {
    let page = String::from_utf8_lossy(built(build, name)?);
    change(&page).map(String::into_bytes).ok_or_else(|| not_built(name))
}

fn not_built(name: &str) -> String {
    format!("{name} is not from a build of Varmepris.")
}
