//! The frame around every page: its tabs, heading, notices and footer.

use crate::{
    calculate::CalculatePage, compare::ComparePage, embed::EmbedPage, page::Page, staff::StaffPage,
    state::Site,
};
use leptos::prelude::*;
use varmepris::Lang;
use varmepris_widget::tag;
use varmepris_words::{Phrase, list, messages as m, say};

#[component]
pub(crate) fn App(site: Site) -> impl IntoView {
    let translate = move |phrase: &Phrase| phrase.get(site.lang.get());
    view! {
        <div class="shell">
            <div class="varmepris" class:wide=move || site.page.get() == Page::Editor>
                <header><TopBar site /></header>
                <main>
                    {move || tag("h1").attr("tabindex", "-1").text(site.title())}
                    <Notices site />
                    <Show when=move || !site.is_ready.get()>
                        {move || tag("p").class("pending").text(translate(&m::LOADING))}
                    </Show>
                    // This list has one item at most. Its key makes Leptos build the page again
                    // when the language or the date changes.
                    <For
                        each=move || site.is_ready.get().then(|| (site.page.get(), site.lang.get(), site.midnights.get()))
                        key=|(page, lang, midnights)| (*page, lang.tag(), *midnights)
                        children=move |(page, lang, _)| match page {
                            Page::Calculate => view! { <CalculatePage site lang /> }.into_any(),
                            Page::Compare => view! { <ComparePage site lang /> }.into_any(),
                            Page::Editor | Page::Lists => view! { <StaffPage site page lang /> }.into_any(),
                            Page::Embed => view! { <EmbedPage site lang /> }.into_any(),
                        }
                    />
                </main>
                <footer>{move || tag("p").class("help").text(translate(&m::PRIVACY))}</footer>
            </div>
        </div>
    }
}

#[component]
fn TopBar(site: Site) -> impl IntoView {
    let translate = move |phrase: &Phrase| phrase.get(site.lang.get());
    let other_lang = move || if site.lang.get() == Lang::Da { Lang::En } else { Lang::Da };
    let tabs = move || {
        let pages = site.pages();
        if pages.len() > 1 { pages } else { Vec::new() }
    };
    view! {
        <div class="top">
            <Brand site />
            <nav aria-label=move || translate(&m::NAV)>
                <For each=tabs key=|page| *page let:page>
                    <a
                        href=move || site.address_of(page)
                        aria-current=move || (site.page.get() == page).then_some("page")
                    >
                        {move || tag("span").text(translate(page.tab()))}
                    </a>
                </For>
            </nav>
            <button
                type="button"
                part="button"
                class="language"
                translate="no"
                lang=move || other_lang().tag()
                on:click=move |_| site.lang.set(other_lang())
            >
                {move || translate(&m::OTHER_LANGUAGE)}
            </button>
        </div>
    }
}

/// The site's name, or on a utility's own page the utility's name and logo.
#[component]
fn Brand(site: Site) -> impl IntoView {
    let logo =
        site.browser().published("logo").map(|logo| tag("img").attr("src", &logo).attr("alt", ""));
    let name = move || match site.library.files.read().first() {
        _ if !site.is_utility_page() => "Varmepris".to_owned(),
        file => file.map(|file| file.tariff.about().utility.clone()).unwrap_or_default(),
    };
    view! { <span class="brand" translate="no">{logo}{name}</span> }
}

/// Warns about a damaged link, and about each tariff that could not be loaded.
#[component]
fn Notices(site: Site) -> impl IntoView {
    let notices = move || {
        let lang = site.lang.get();
        let dropped = list(lang, site.dropped.get(), ", ");
        let mut notices = Vec::new();
        if !dropped.is_empty() {
            notices.push(say!(lang, LINK_DAMAGED, dropped));
        }
        for id in site.library.broken.get() {
            notices.push(say!(lang, TARIFF_UNAVAILABLE, id));
        }
        notices
    };
    view! {
        <For each=notices key=String::clone let:notice>
            <p class="warning notice">{notice}</p>
        </For>
    }
}
