//! The frame around every page: its tabs, heading, notices and footer.

use crate::{
    calculate::CalculatePage, compare::ComparePage, embed::EmbedPage, page::Page, staff::StaffPage,
    state::Site,
};
use leptos::prelude::*;
use varmepris::Lang;
use varmepris_words::{Phrase, list, messages as m, say};

#[component]
pub(crate) fn App(site: Site) -> impl IntoView {
    let translate = move |phrase: &Phrase| phrase.get(site.lang.get());
    view! {
        <div class="shell">
            <div class="varmepris" class:wide=move || site.page.get() == Page::Editor>
                <header><TopBar site /></header>
                <main>
                    <h1 tabindex="-1">{move || site.title()}</h1>
                    <Notices site />
                    <Show when=move || !site.is_ready.get()>
                        <p class="pending">{move || translate(&m::LOADING)}</p>
                    </Show>
                    // This list has one item at most. Its key makes Leptos build the page again
                    // when the language changes.
                    <For
                        each=move || site.is_ready.get().then(|| (site.page.get(), site.lang.get()))
                        key=|(page, lang)| (*page, lang.tag())
                        children=move |(page, lang)| match page {
                            Page::Calculate => view! { <CalculatePage site lang /> }.into_any(),
                            Page::Compare => view! { <ComparePage site lang /> }.into_any(),
                            Page::Editor | Page::Lists => view! { <StaffPage site page lang /> }.into_any(),
                            Page::Embed => view! { <EmbedPage site lang /> }.into_any(),
                        }
                    />
                </main>
                <footer><p class="help">{move || translate(&m::PRIVACY)}</p></footer>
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
            <span class="brand">"Varmepris"</span>
            <nav aria-label=move || translate(&m::NAV)>
                <For each=tabs key=|page| *page let:page>
                    <a
                        href=move || site.address_of(page)
                        aria-current=move || (site.page.get() == page).then_some("page")
                    >
                        {move || translate(page.tab())}
                    </a>
                </For>
            </nav>
            <button
                type="button"
                part="button"
                class="language"
                lang=move || other_lang().tag()
                on:click=move |_| site.lang.set(other_lang())
            >
                {move || translate(&m::OTHER_LANGUAGE)}
            </button>
        </div>
    }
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
