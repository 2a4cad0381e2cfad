//! The question "where do you live?", and the utilities that fit the answer.
//!
//! The results are ordinary links under an ordinary field, so that they work with every keyboard
//! and screen reader.

use crate::{
    browser::{find, focus},
    library::Progress,
    page::Page,
    state::Site,
};
use leptos::{ev, prelude::*, task::spawn_local};
use varmepris::Lang;
use varmepris_present::catalogue::{Found, OWN_PRICES, by_name, search};
use varmepris_widget::{Paragraph, derive, memo, tag};
use varmepris_words::{messages as m, say};

/// This many results fit above a phone's keyboard with only a little scrolling.
const MOST_SHOWN: usize = 8;

/// The search field and its results, each of which links to `page` with that utility chosen.
#[component]
pub(crate) fn Finder(site: Site, page: Page, lang: Lang) -> impl IntoView {
    let library = site.library;
    spawn_local(library.load_index());
    let typed = ArcRwSignal::new(String::new());
    let text = memo({
        let typed = typed.clone();
        move |_| typed.read().trim().to_owned()
    });
    let found = derive(&text, move |text| {
        let Some(today) = site.today() else { return Vec::new() };
        search(&library.index.read(), text, today, lang)
    });
    let status = derive(&found, move |found| match (library.index_progress.get(), found.len()) {
        (Progress::Failed, _) => say!(lang, INDEX_NOT_LOADED),
        _ if text.read().is_empty() => String::new(),
        (Progress::Waiting, _) => say!(lang, INDEX_LOADING),
        (_, 0) => say!(lang, FOUND_NONE, text.get()),
        (_, 1) => say!(lang, FOUND_ONE),
        (_, count) if count > MOST_SHOWN => say!(lang, FOUND_TOO_MANY, count, MOST_SHOWN),
        (_, count) => say!(lang, FOUND_MANY, count),
    });
    let shown = derive(&found, |found| found.iter().take(MOST_SHOWN).cloned().collect());
    view! {
        <div class="finder" role="search" on:keydown=move_by_key>
            <div class="field">
                <label for="town">{m::FIND_LABEL.get(lang)}</label>
                <p class="help" id="town-help">{m::FIND_HELP.get(lang)}</p>
                <input
                    type="text"
                    id="town"
                    name="town"
                    aria-describedby="town-help"
                    autocomplete="off"
                    spellcheck="false"
                    enterkeyhint="search"
                    maxlength="80"
                    on:input=move |event| typed.set(event_target_value(&event))
                />
            </div>
            <div role="status"><Paragraph class="count" text=status /></div>
            <Utilities site page found=shown />
        </div>
        <p class="missing">{m::NOT_LISTED.get(lang)} " " <OwnPricesLink site lang /></p>
    }
}

/// Lets the arrow keys move between the field and the links. Enter in the field moves to the first
/// link without following it, since the choice of utility must be the visitor's.
fn move_by_key(event: ev::KeyboardEvent) {
    let from = event_target::<web_sys::Element>(&event);
    let is_in_field = from.id() == "town";
    let to = match &*event.key() {
        "ArrowDown" | "Enter" if is_in_field => find(".finder a"),
        _ if is_in_field => None,
        "ArrowDown" => next_link(&from),
        "ArrowUp" => previous_link(&from).or_else(|| find("#town")),
        "Escape" => find("#town"),
        _ => None,
    };
    if to.is_some() {
        event.prevent_default();
        focus(to);
    }
}

fn next_link(link: &web_sys::Element) -> Option<web_sys::Element> {
    link.parent_element()?.next_element_sibling()?.first_element_child()
}

fn previous_link(link: &web_sys::Element) -> Option<web_sys::Element> {
    link.parent_element()?.previous_element_sibling()?.first_element_child()
}

#[component]
pub(crate) fn OwnPricesLink(site: Site, lang: Lang) -> impl IntoView {
    let address = move || site.address_at(Page::Calculate, Some(OWN_PRICES), None);
    view! { <a href=address>{m::USE_OWN_PRICES.get(lang)}</a> }
}

/// A fold that lists every utility. The list is not drawn until the fold is first opened.
#[component]
pub(crate) fn AllUtilities(site: Site, lang: Lang) -> impl IntoView {
    let has_been_opened = ArcRwSignal::new(false);
    let on_toggle = {
        let has_been_opened = has_been_opened.clone();
        move |_| has_been_opened.set(true)
    };
    let all = memo(move |_| match site.today() {
        Some(today) if has_been_opened.get() => by_name(&site.library.index.read(), today, lang),
        _ => Vec::new(),
    });
    view! {
        <details class="fold everyone" on:toggle=on_toggle>
            <summary>{m::ALL_UTILITIES.get(lang)}</summary>
            <Utilities site page=Page::Calculate found=all />
        </details>
    }
}

#[component]
fn Utilities(site: Site, page: Page, found: ArcMemo<Vec<Found>>) -> impl IntoView {
    let item = move |Found { id, utility, towns, caveat, answer }| {
        let link = tag("a")
            .attr("href", &site.address_at(page, Some(&id), answer.as_ref()))
            .child(tag("strong").untranslated().text(&utility))
            .child(" ")
            .child(tag("span").class("detail").untranslated().text(&towns))
            .child(" ")
            .child(tag("span").class("caveat").text(&caveat));
        tag("li").child(link)
    };
    view! { <ul class="utilities">{move || found.get().into_iter().map(item).collect_view()}</ul> }
}
