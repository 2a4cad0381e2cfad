//! The frame around every page. `crates/website/templates/frame.html` has the same as HTML.

use crate::{
    article::{ArticlePage, ways},
    calculate::CalculatePage,
    compare::ComparePage,
    embed::EmbedPage,
    finder::AllUtilities,
    front::FrontPage,
    opening::{Heading, Notices},
    staff::StaffPage,
    state::Site,
};
use leptos::prelude::*;
use varmepris::Lang;
use varmepris_present::site::{Page, Tab};
use varmepris_widget::{Tag, memo, tag};
use varmepris_words::{DateArithmetic, Phrase, messages as m};

#[component]
pub(crate) fn App(site: Site) -> impl IntoView {
    let is_front =
        memo(move |_| site.page.get() == Page::Calculate && site.chosen.read().is_none());
    let shown = move || {
        let key = (site.page.get(), is_front.get(), site.lang.get(), site.today.get());
        site.is_ready.get().then_some(key)
    };
    let privacy = move || tag("p").class("help").text(m::PRIVACY.get(site.lang.get()));
    let links = move || (!site.is_utility_page()).then(|| ways(site.visit().footer_links()));
    view! {
        <div class="shell">
            <div
                class="varmepris"
                class:wide=move || site.page.get() == Page::Editor
                class:own-page=site.is_utility_page()
            >
                <header><TopBar site /></header>
                <main>
                    // This list has one item at most. Its key makes Leptos build the page again
                    // when the language or the date changes.
                    <For
                        each=shown
                        key=|(page, is_front, lang, today)| (*page, *is_front, lang.tag(), today.day_number())
                        children=move |(page, is_front, lang, _)| {
                            if is_front {
                                view! { <FrontPage site lang /> }.into_any()
                            } else {
                                view! { <InnerPage site page lang /> }.into_any()
                            }
                        }
                    />
                </main>
                <footer class="column">{privacy}{links}</footer>
            </div>
        </div>
    }
}

/// Any page but the front page.
#[component]
fn InnerPage(site: Site, page: Page, lang: Lang) -> impl IntoView {
    let is_utility_page = site.is_utility_page();
    let tabs = (page.opening() == Page::Staff).then_some(move || {
        navigation(&m::NAV_STAFF, site.visit().staff_tabs(), lang).class("tabs")
    });
    let back = (page == Page::Calculate && !is_utility_page).then_some(move || {
        let address = site.visit().to_search(Page::Calculate);
        tag("a").class("back").attr("href", &address).text(m::OTHER_UTILITY.get(lang))
    });
    let intro = page.intro().get(lang);
    let has_intro = page != Page::Calculate && !is_utility_page && !intro.is_empty();
    let content = match page {
        Page::Calculate => view! { <CalculatePage site lang /> }.into_any(),
        Page::Compare => view! { <ComparePage site lang /> }.into_any(),
        Page::All => view! { <AllUtilities site lang /> }.into_any(),
        Page::About | Page::Staff => view! { <ArticlePage site /> }.into_any(),
        Page::Editor | Page::Lists => view! { <StaffPage site page lang /> }.into_any(),
        Page::Embed => view! { <EmbedPage site lang /> }.into_any(),
    };
    view! {
        <div class="column">
            {tabs}
            <div class="title"><Heading site />{back}</div>
            {has_intro.then(|| tag("p").class("lead").text(intro))}
            <Notices site />
            {content}
        </div>
    }
}

fn navigation(name: &Phrase, tabs: Vec<Tab>, lang: Lang) -> Tag {
    let link = |Tab { label, address, is_current }| {
        tag("a")
            .attr("href", &address)
            .attr_if_any("aria-current", is_current.then_some("page"))
            .text(label)
    };
    tag("nav").attr("aria-label", name.get(lang)).children(tabs.into_iter().map(link))
}

#[component]
fn TopBar(site: Site) -> impl IntoView {
    let other_lang = move || if site.lang.get() == Lang::Da { Lang::En } else { Lang::Da };
    let tabs = move || {
        let visit = site.visit();
        let pages = site.pages();
        let tabs = if !site.is_utility_page() {
            visit.main_tabs()
        } else if pages.len() > 1 {
            visit.tabs(&pages)
        } else {
            Vec::new()
        };
        navigation(&m::NAV, tabs, site.lang.get())
    };
    view! {
        <div class="top">
            <Brand site />
            {tabs}
            <button
                type="button"
                class="language"
                translate="no"
                lang=move || other_lang().tag()
                on:click=move |_| site.lang.set(other_lang())
            >
                {move || m::OTHER_LANGUAGE.get(site.lang.get())}
            </button>
        </div>
    }
}

/// The site's name and logo, which lead to the front page. A utility's own page has the utility's.
#[component]
fn Brand(site: Site) -> impl IntoView {
    let logo =
        site.browser().published("logo").map(|logo| tag("img").attr("src", &logo).attr("alt", ""));
    let is_utility_page = site.is_utility_page();
    let name = move || match site.library.files.read().first() {
        Some(file) if is_utility_page => file.tariff.about().utility.clone(),
        _ => site.host().site_name().to_owned(),
    };
    let address = move || (!is_utility_page).then(|| site.visit().to_front_page());
    view! { <a class="brand" translate="no" href=address>{logo}{name}</a> }
}
