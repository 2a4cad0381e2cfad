//! The site around the calculator: picker, comparison, editor and embedding example.

mod browser;
mod calculate;
mod compare;
mod editor;
mod embed;
mod parts;
mod state;

use browser::Browser;
use leptos::prelude::*;
use state::{Page, Site};
use varmepris::Lang;
use varmepris_widget::view::{View, button, el, group, live, paragraph};
use varmepris_words::{list, messages as m, say};
use wasm_bindgen::prelude::*;

/// Draws the site in `root`. Each id has the bytes of its tariff file at the same place in `files`.
#[wasm_bindgen]
pub fn start(
    root: web_sys::HtmlElement,
    browser: Browser,
    ids: Vec<String>,
    files: Vec<js_sys::Uint8Array>,
) {
    let files = ids.into_iter().zip(files.iter().map(js_sys::Uint8Array::to_vec)).collect();
    mount_to(root, move || {
        let site = Site::new(browser, files);
        let (lang, page) =
            (Memo::new(move |_| site.lang.get()), Memo::new(move |_| site.page.get()));
        let class = move || if page.get() == Page::Editor { "varmepris wide" } else { "varmepris" };
        let content = parts::anew(move || {
            let lang = lang.get();
            match page.get() {
                Page::Calculate => calculate::page(site, lang),
                Page::Compare => compare::page(site, lang),
                Page::Editor => editor::page(site, lang),
                Page::Embed => embed::page(site, lang),
            }
        });
        view! {
            <div class="shell">
                <div class=class>
                    <header>{live(move || top(site, lang.get()))}</header>
                    <main>
                        <h1 tabindex="-1">{move || page.get().title().get(lang.get())}</h1>
                        {live(move || notices(site, lang.get()))}
                        {content}
                    </main>
                    <footer>{live(move || paragraph("help", m::PRIVACY.get(lang.get())))}</footer>
                </div>
            </div>
        }
    })
    .forget();
}

fn top(site: Site, lang: Lang) -> View {
    let pages = site.pages();
    let links = pages.iter().filter(|_| pages.len() > 1).map(|&page| {
        let current = if site.page.get() == page { "page" } else { "" };
        el("a")
            .attrs(&[("href", &site.address_of(page)), ("aria-current", current)])
            .text(page.tab().get(lang))
    });
    let other = if lang == Lang::Da { Lang::En } else { Lang::Da };
    group(
        "top",
        vec![
            el("span").class("brand").text("Varmepris"),
            el("nav").attr("aria-label", m::NAV.get(lang)).children(links.collect()),
            button(m::OTHER_LANGUAGE.get(lang), move || site.lang.set(other))
                .class("language")
                .attr("lang", other.tag()),
        ],
    )
}

fn notices(site: Site, lang: Lang) -> View {
    let dropped = list(lang, site.dropped.get(), ", ");
    let damaged = (!dropped.is_empty()).then(|| say!(lang, LINK_DAMAGED, dropped));
    let broken = site.broken.get_value().into_iter().map(|id| say!(lang, TARIFF_UNAVAILABLE, id));
    group(
        "",
        damaged
            .into_iter()
            .chain(broken)
            .map(|notice| paragraph("warning notice", &notice))
            .collect(),
    )
}
