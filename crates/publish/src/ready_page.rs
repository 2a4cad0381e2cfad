//! A finished page with the utility's name and logo, for a website that can only link.

use crate::looks::{DEFAULT_ACCENT, Looks};
use askama::Template;

/// The page is not called `index.html`, since that could replace a website's own front page.
pub const READY_PAGE: &str = "beregner.html";

#[derive(Template)]
#[template(path = "ready-page.html")]
struct ReadyPage<'a> {
    utility: &'a str,
    tariff: &'a str,
    accent: &'a str,
    looks: &'a Looks,
}

/// `tariff` is the address of the file that new prices replace, so the page follows them.
pub(crate) fn ready_page(utility: &str, tariff: &str, looks: &Looks) -> Result<String, String> {
    let accent = looks.accent().unwrap_or(DEFAULT_ACCENT);
    let page = ReadyPage { utility, tariff, accent, looks };
    page.render().map_err(|error| format!("{READY_PAGE} could not be written: {error}"))
}
