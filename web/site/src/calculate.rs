//! The front page: find a utility, get a price.

use crate::{
    finder::{AllUtilities, Finder, OwnPricesLink},
    picker::TariffPicker,
    state::{Page, Site},
};
use leptos::{prelude::*, task::spawn_local};
use varmepris::Lang;
use varmepris_page::{CopyButton, ShadowCalculator};
use varmepris_present::{
    calculator::Setup,
    catalogue::{Entry, OWN_PRICES, Standing, TariffFile},
};
use varmepris_widget::{Button, derive};
use varmepris_words::{messages as m, say};

/// Three prices with no dates have no price list or statement worth showing.
const OWN_PRICES_SECTIONS: &str = "bill insights switch";

#[component]
pub(crate) fn CalculatePage(site: Site, lang: Lang) -> impl IntoView {
    let chosen = site.chosen_file();
    let is_chosen = derive(&chosen, Option::is_some);
    let finder = move || {
        view! {
            <div class="card front">
                <Finder site page=Page::Calculate lang />
                <AllUtilities site lang />
            </div>
        }
    };
    view! {
        <Show when=move || is_chosen.get() fallback=finder>
            <Priced site lang chosen=chosen.clone() />
        </Show>
    }
}

#[component]
fn Priced(site: Site, lang: Lang, chosen: ArcMemo<Option<TariffFile>>) -> impl IntoView {
    let (above, below) = (chosen.clone(), chosen.clone());
    let setup = move || {
        let TariffFile { id, tariff } = chosen.get()?;
        let sections = (id == OWN_PRICES).then(|| OWN_PRICES_SECTIONS.to_owned());
        Some(Setup { sections, ..Setup::new(tariff, lang, site.today()) })
    };
    // The address bar may lag behind, where the browser refuses to change it.
    let link = move || {
        let shown = location().href().unwrap_or_default();
        let page = shown.split('#').next().unwrap_or_default();
        [page, &untrack(|| site.address_of(Page::Calculate))].concat()
    };
    let is_utility_page = site.is_utility_page();
    let has_picker = is_utility_page && untrack(|| site.pages().len()) > 1;
    view! {
        {has_picker.then(|| view! { <TariffPicker site lang /> })}
        {move || above.get().filter(|_| !is_utility_page).map(|file| view! { <Whose site lang file /> }.into_any())}
        <div class="card"><ShadowCalculator browser=site.shared setup form=site.form /></div>
        <div class="buttons">
            <Button label=m::PRINT.get(lang) on_press=|| window().print().unwrap_or_default() />
            <CopyButton browser=site.shared label=&m::COPY_LINK lang text=link />
        </div>
        {move || {
            let file = below.get().filter(|file| !is_utility_page && file.tariff.about().transcription);
            file.map(|file| view! { <Invitation site lang id=file.id /> })
        }}
    }
}

/// The way to another utility, and on from prices that have expired.
#[component]
fn Whose(site: Site, lang: Lang, file: TariffFile) -> impl IntoView {
    let expired_by =
        site.today().filter(|day| Standing::of(file.tariff.about(), *day) == Standing::Expired);
    let intro = (file.id == OWN_PRICES)
        .then(|| view! { <p class="intro">{m::OWN_PRICES_INTRO.get(lang)}</p> });
    let onwards = expired_by.map(|today| {
        spawn_local(site.library.load_index());
        let own = Entry::new(&file.id, &file.tariff);
        let link = move || match own.successor(&site.library.index.read(), today) {
            Some(Entry { id, utility, .. }) => {
                let address = site.address_at(Page::Calculate, Some(id), None);
                view! { <a href=address>{say!(lang, SEE_CURRENT, utility)}</a> }.into_any()
            }
            None => view! { <OwnPricesLink site lang /> }.into_any(),
        };
        view! { <p class="warning notice">{m::THESE_ARE_OLD.get(lang)} " " {link}</p> }
    });
    view! {
        <p class="back"><a href=move || site.address_at(Page::Calculate, None, None)>{m::OTHER_UTILITY.get(lang)}</a></p>
        {intro}
        {onwards}
    }
}

#[component]
fn Invitation(site: Site, lang: Lang, id: String) -> impl IntoView {
    view! {
        <p class="help invitation">
            {m::IS_IT_YOURS.get(lang)} " "
            <a href=move || site.address_of(Page::Editor) on:click=move |_| site.tariff_to_edit.set_value(id.clone())>
                {m::OPEN_IN_EDITOR.get(lang)}
            </a>
        </p>
    }
}
