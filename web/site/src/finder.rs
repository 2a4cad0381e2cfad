//! The question "where do you live?", and the utilities that fit the answer.
//!
//! They are plain links under a plain field, which every keyboard and screen reader can work.

use crate::{
    browser::{find, focus},
    library::Progress,
    state::{Page, Site},
};
use leptos::{ev, prelude::*, task::spawn_local};
use varmepris::Lang;
use varmepris_present::catalogue::{Found, OWN_PRICES, by_name, search};
use varmepris_widget::{Paragraph, derive, memo};
use varmepris_words::{messages as m, say};

/// What fits above a phone's keyboard with a little scrolling.
const MOST_SHOWN: usize = 8;

/// Each utility leads to `page`.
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
        site.today()
            .map(|today| search(&library.index.read(), text, today, lang))
            .unwrap_or_default()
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

/// The arrows go between the field and the links. Enter in the field goes to the first link and
/// no further, since the choice is the visitor's.
fn move_by_key(event: ev::KeyboardEvent) {
    let from = event_target::<web_sys::Element>(&event);
    let (is_field, item) = (from.id() == "town", from.parent_element());
    let to = match &*event.key() {
        "ArrowDown" | "Enter" if is_field => find(".finder a"),
        _ if is_field => None,
        "ArrowDown" => item.and_then(|item| item.next_element_sibling()?.first_element_child()),
        "ArrowUp" => item
            .and_then(|item| item.previous_element_sibling()?.first_element_child())
            .or_else(|| find("#town")),
        "Escape" => find("#town"),
        _ => None,
    };
    if to.is_some() {
        event.prevent_default();
        focus(to);
    }
}

#[component]
pub(crate) fn OwnPricesLink(site: Site, lang: Lang) -> impl IntoView {
    let address = move || site.address_at(Page::Calculate, Some(OWN_PRICES), None);
    view! { <a href=address>{m::USE_OWN_PRICES.get(lang)}</a> }
}

/// Drawn when it is first opened.
#[component]
pub(crate) fn AllUtilities(site: Site, lang: Lang) -> impl IntoView {
    let is_wanted = ArcRwSignal::new(false);
    let opened = is_wanted.clone();
    let all = memo(move |_| {
        let today = site.today().filter(|_| is_wanted.get());
        today.map(|today| by_name(&site.library.index.read(), today, lang)).unwrap_or_default()
    });
    view! {
        <details class="fold everyone" on:toggle=move |_| opened.set(true)>
            <summary>{m::ALL_UTILITIES.get(lang)}</summary>
            <Utilities site page=Page::Calculate found=all />
        </details>
    }
}

#[component]
fn Utilities(site: Site, page: Page, found: ArcMemo<Vec<Found>>) -> impl IntoView {
    let item = move |Found { id, utility, towns, caveat, answer }| {
        view! {
            <li>
                <a href=site.address_at(page, Some(&id), answer.as_ref())>
                    <strong>{utility}</strong>
                    " "
                    <span class="detail">{towns}</span>
                    " "
                    <span class="caveat">{caveat}</span>
                </a>
            </li>
        }
    };
    view! { <ul class="utilities">{move || found.get().into_iter().map(item).collect_view()}</ul> }
}
