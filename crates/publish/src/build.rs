//! The files of `dist` that a publication is made from.

use std::collections::BTreeMap;

/// The calculator as one script, with its WebAssembly inside.
pub(crate) const BUNDLE: &str = "varmepris.bundle.js";
/// The same with only the yearly price, which is much smaller.
pub(crate) const PRICE_SCRIPT: &str = "varmepris.price.js";
/// The script with which the WordPress plugin checks a tariff.
pub(crate) const CHECKER: &str = "varmepris.check.js";
pub(crate) const IFRAME_PAGE: &str = "iframe.html";
pub(crate) const OFFLINE_PAGE: &str = "offline.html";

/// The names of all the files that a [`Build`] must hold.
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

/// The contents of each of [`BUILT_FILES`], by its name.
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
pub(crate) fn rewritten(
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
