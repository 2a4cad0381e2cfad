//! The site around the calculator: finding a utility, comparing, and the embedding example.
#![allow(unreachable_pub, reason = "the component macro makes public helpers")]

mod address;
mod app;
mod browser;
mod calculate;
mod compare;
mod embed;
mod finder;
mod library;
mod line_by_line;
mod page;
mod picker;
mod ranking;
mod staff;
mod state;

use app::App;
use browser::SiteBrowser;
use leptos::prelude::*;
use state::Site;
use wasm_bindgen::prelude::*;

/// Draws the site in `root`.
#[wasm_bindgen]
pub fn start(root: web_sys::HtmlElement, browser: SiteBrowser) {
    let draw = move || {
        let site = Site::new(browser);
        site.connect_to_address();
        view! { <App site /> }
    };
    mount_to(root, draw).forget();
}
