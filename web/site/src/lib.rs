//! The site in the browser. It takes over from the HTML that `crates/website` has written.
#![allow(unreachable_pub, reason = "the component macro makes public helpers")]

mod address;
mod app;
mod article;
mod browser;
mod calculate;
mod compare;
mod embed;
mod finder;
mod front;
mod library;
mod line_by_line;
mod opening;
mod picker;
mod ranked_list;
mod ranking;
mod spread;
mod staff;
mod state;

use app::App;
use browser::SiteBrowser;
use leptos::prelude::*;
use state::Site;
use varmepris::Date;
use wasm_bindgen::prelude::*;

/// Draws the site in `root`. It returns false, and draws nothing, if today's date is unreadable.
#[wasm_bindgen]
pub fn start(root: web_sys::HtmlElement, browser: SiteBrowser) -> bool {
    let Some(today) = Date::parse(&browser.today()) else { return false };
    let draw = move || {
        let site = Site::new(browser, today);
        site.connect_to_address();
        view! { <App site /> }
    };
    mount_to(root, draw).forget();
    true
}
