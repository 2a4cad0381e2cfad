//! What every page has around it.

use crate::{
    calculate::CalculatePage,
    compare::ComparePage,
    embed::EmbedPage,
    staff::StaffPage,
    state::{Page, Site},
};
use leptos::prelude::*;
use varmepris::Lang;
use varmepris_words::{Phrase, list, messages as m, say};

#[component]
pub(crate) fn App(site: Site) -> impl IntoView {
    let words = move |phrase: &Phrase| phrase.get(site.lang.get());
    view! {
        <div class="shell">
            <div class="varmepris" class:wide=move || site.page.get() == Page::Editor>
                <header><TopBar site /></header>
                <main>
                    <h1 tabindex="-1">{move || site.title()}</h1>
                    <Notices site />
                    <Show when=move || !site.is_ready.get()>
                        <p class="pending">{move || words(&m::LOADING)}</p>
                    </Show>
                    // Keyed, so that a page is built anew for another language.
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
                <footer><p class="help">{move || words(&m::PRIVACY)}</p></footer>
            </div>
        </div>
    }
}

#[component]
fn TopBar(site: Site) -> impl IntoView {
    let words = move |phrase: &Phrase| phrase.get(site.lang.get());
    let other = move || if site.lang.get() == Lang::Da { Lang::En } else { Lang::Da };
    let tabs = move || Some(site.pages()).filter(|pages| pages.len() > 1).unwrap_or_default();
    view! {
        <div class="top">
            <span class="brand">"Varmepris"</span>
            <nav aria-label=move || words(&m::NAV)>
                <For each=tabs key=|page| *page let:page>
                    <a
                        href=move || site.address_of(page)
                        aria-current=move || (site.page.get() == page).then_some("page")
                    >
                        {move || words(page.tab())}
                    </a>
                </For>
            </nav>
            <button
                type="button"
                part="button"
                class="language"
                lang=move || other().tag()
                on:click=move |_| site.lang.set(other())
            >
                {move || words(&m::OTHER_LANGUAGE)}
            </button>
        </div>
    }
}

/// A damaged link, and tariffs that could not be read.
#[component]
fn Notices(site: Site) -> impl IntoView {
    let notices = move || {
        let lang = site.lang.get();
        let dropped = list(lang, site.dropped.get(), ", ");
        let damaged = (!dropped.is_empty()).then(|| say!(lang, LINK_DAMAGED, dropped));
        let broken =
            site.library.broken.get().into_iter().map(|id| say!(lang, TARIFF_UNAVAILABLE, id));
        damaged.into_iter().chain(broken).collect::<Vec<_>>()
    };
    view! {
        <For each=notices key=String::clone let:notice>
            <p class="warning notice">{notice}</p>
        </For>
    }
}
