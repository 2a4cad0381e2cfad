//! The question "where do you live?", and the utilities that fit the answer.
//!
//! The results are ordinary links under an ordinary field, so that they work with every keyboard
//! and screen reader.

use crate::{
    browser::{find, focus},
    state::Site,
};
use leptos::{ev, prelude::*};
use varmepris::Lang;
use varmepris_present::{
    catalogue::{Found, Results},
    site::{Page, Visit},
};
use varmepris_widget::{Tag, tag};
use varmepris_words::messages as m;

/// The search is kept under this key in the browser's history, so that Back finds it as it was.
const REMEMBERED: &str = "search";

/// The search field and its results, each of which links to `page` with that utility chosen.
#[component]
pub(crate) fn Finder(site: Site, page: Page, lang: Lang) -> impl IntoView {
    let first_text = site.browser().recall(REMEMBERED);
    let typed = ArcRwSignal::new(first_text.clone());
    let type_in = {
        let typed = typed.clone();
        move |event| {
            let text = event_target_value(&event);
            site.browser().remember(REMEMBERED, &text);
            typed.set(text);
        }
    };
    let results = move || {
        let Results { status, matches, question, guesses } =
            site.register.read().search(&typed.read(), lang);
        let visit = site.visit();
        // With no match, the question is what a screen reader must hear.
        let (status, question) =
            if status.is_empty() { (question, String::new()) } else { (status, question) };
        tag("div")
            .class(if status.is_empty() { "found nothing" } else { "found" })
            .child(tag("p").attr("role", "status").text(&status))
            .child(utilities(&visit, page, matches).class("utilities matches"))
            .child(tag("p").text(&question))
            .child(utilities(&visit, page, guesses).class("utilities guesses"))
    };
    view! {
        <div class="finder" role="search" on:keydown=move_by_key>
            <label for="town">{m::FIND_LABEL.get(lang)}</label>
            <input
                type="text"
                id="town"
                name="town"
                autocomplete="off"
                spellcheck="false"
                enterkeyhint="search"
                maxlength="80"
                prop:value=first_text
                on:input=type_in
            />
            {results}
        </div>
        <p class="missing">
            {m::NOT_LISTED.get(lang)} " "
            <a href=move || site.visit().to_own_prices()>{m::USE_OWN_PRICES.get(lang)}</a>
        </p>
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
    match link.parent_element()?.next_element_sibling() {
        Some(item) => item.first_element_child(),
        None => find(".matches:focus-within ~ .guesses a"),
    }
}

fn previous_link(link: &web_sys::Element) -> Option<web_sys::Element> {
    match link.parent_element()?.previous_element_sibling() {
        Some(item) => item.first_element_child(),
        None => find(".matches:not(:focus-within) > :last-child > a"),
    }
}

/// The list of every utility.
#[component]
pub(crate) fn AllUtilities(site: Site, lang: Lang) -> impl IntoView {
    move || {
        let visit = site.visit();
        let all =
            utilities(&visit, Page::Calculate, visit.register.by_name(lang)).class("utilities");
        tag("div").class("card everyone").child(all)
    }
}

fn utilities(visit: &Visit, page: Page, all: Vec<Found>) -> Tag {
    let item = |found: &Found| {
        let link = tag("a")
            .attr("href", &visit.to_found(found, page))
            .child(tag("strong").untranslated().text(&found.utility))
            .child(" ")
            .child(tag("span").class("detail").untranslated().text(&found.towns))
            .child(" ")
            .child(tag("span").class("standing").text(&found.caveat));
        tag("li").child(link)
    };
    tag("ul").children(all.iter().map(item))
}
