//! The front page: pick a utility, get a price.

use crate::{
    parts,
    state::{Page, Site},
};
use leptos::prelude::*;
use varmepris::Lang;
use varmepris_widget::{
    Setup,
    view::{View, button, group, nothing, once},
};
use varmepris_words::messages as m;

pub(crate) fn picker(site: Site, lang: Lang) -> View {
    parts::tariff_select(site, lang, ("tariff", &m::PICK_UTILITY), Some(site.chosen), move |id| {
        site.chosen.set(id)
    })
}

pub(crate) fn page(site: Site, lang: Lang) -> View {
    let pages = untrack(|| site.pages());
    let own_prices = pages.contains(&Page::Editor).then(|| {
        once(move || view! { <a href=move || site.address_of(Page::Editor)>{m::NOT_LISTED.get(lang)}</a> })
    });
    let picker = match pages.len() {
        1 => nothing(),
        _ => group("picker", vec![picker(site, lang), own_prices.unwrap_or_else(nothing)]),
    };
    let chosen = Memo::new(move |_| site.chosen.get());
    let calculator = parts::anew(move || {
        let Some(entry) = site.entry(&chosen.read()) else { return nothing() };
        parts::calculator(
            site,
            Setup { tariff: entry.tariff, next: None, lang, today: site.today(), sections: None },
            site.form,
        )
    });
    let link = move || {
        site.browser().set_address(&untrack(|| site.address_of(Page::Calculate))[1..]);
        location().href().unwrap_or_default()
    };
    let print = button(m::PRINT.get(lang), || window().print().unwrap_or_default());
    let keep = group("buttons", vec![print, parts::copy_button(site, &m::COPY_LINK, lang, link)]);
    group("", vec![picker, parts::card(None, vec![calculator]), keep])
}
