//! The site around the calculator: picker, comparison and embedding example.
#![allow(unreachable_pub, reason = "the component macro makes public helpers")]

mod app;
mod browser;
mod calculate;
mod compare;
mod embed;
mod picker;
mod staff;
mod state;

use app::App;
use browser::SiteBrowser;
use leptos::prelude::*;
use state::Site;
use wasm_bindgen::prelude::*;

/// Draws the site in `root`. Each id has the bytes of its tariff file at the same place in `files`.
#[wasm_bindgen]
pub fn start(
    root: web_sys::HtmlElement,
    browser: SiteBrowser,
    ids: Vec<String>,
    files: Vec<js_sys::Uint8Array>,
) {
    let files = ids.into_iter().zip(files.iter().map(js_sys::Uint8Array::to_vec)).collect();
    mount_to(root, move || view! { <App site=Site::new(browser, files) /> }).forget();
}
