//! The front page, where the visitor finds their utility and gets a price.

use crate::{
    finder::{AllUtilities, Finder, OwnPricesLink},
    page::Page,
    picker::TariffPicker,
    state::Site,
};
use leptos::{prelude::*, task::spawn_local};
use varmepris::{Date, Lang, internal::Tool};
use varmepris_page::{CopyButton, ShadowCalculator};
use varmepris_present::{
    calculator::Setup,
    catalogue::{Entry, OWN_PRICES, Standing, TariffFile},
};
use varmepris_widget::{Button, derive, memo, tag};
use varmepris_words::{messages as m, say};

/// The sections that are shown for a visitor's own prices. They make no price list worth showing.
const OWN_PRICES_SECTIONS: &str = "bill forecast statement insights switch";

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
            <ChosenCalculator site lang chosen=chosen.clone() />
        </Show>
    }
}

/// The calculator for the chosen tariff, with the links and buttons around it.
#[component]
fn ChosenCalculator(site: Site, lang: Lang, chosen: ArcMemo<Option<TariffFile>>) -> impl IntoView {
    let is_utility_page = site.is_utility_page();
    let signposts = {
        let chosen = chosen.clone();
        move || {
            let file = chosen.get()?;
            (!is_utility_page).then(|| view! { <Signposts site lang file /> }.into_any())
        }
    };
    let invitation = {
        let chosen = chosen.clone();
        move || {
            let file = chosen.get()?;
            let is_invited = !is_utility_page && file.tariff.about().transcription;
            is_invited.then(|| view! { <Invitation site lang id=file.id /> })
        }
    };
    let tool = memo(move |_| site.tool.get());
    let is_tool = derive(&tool, Option::is_some);
    let has_own_prices =
        derive(&chosen, |file| file.as_ref().is_some_and(|file| file.id == OWN_PRICES));
    Effect::new(move || {
        if has_own_prices.get() {
            follow_own_prices(site, lang);
        }
    });
    let setup = move || {
        let TariffFile { id, tariff } = chosen.get()?;
        let browser = site.browser();
        let own_sections = (id == OWN_PRICES).then(|| OWN_PRICES_SECTIONS.to_owned());
        let sections = own_sections.or_else(|| browser.published("sections"));
        let tool = tool.get().or_else(|| Tool::named(&browser.published("tool")?));
        Some(Setup { sections, tool, ..Setup::new(tariff, lang, site.today()) })
    };
    // The link is built from the state, because a browser may refuse to update its address bar.
    let link = move || {
        let shown = location().href().unwrap_or_default();
        let page = shown.split('#').next().unwrap_or_default();
        [page, &untrack(|| site.address_of(Page::Calculate))].concat()
    };
    let has_picker = is_utility_page && untrack(|| site.pages().len()) > 1;
    view! {
        {has_picker.then(|| view! { <TariffPicker site lang /> })}
        {signposts}
        <div class="card"><ShadowCalculator browser=site.shared_browser setup form=site.form /></div>
        <div class="buttons">
            <Button label=m::PRINT.get(lang) on_press=|| window().print().unwrap_or_default() />
            <CopyButton browser=site.shared_browser label=&m::COPY_LINK lang text=link />
            <Show when=move || is_tool.get()>
                <a href=move || site.address_without_tool()>{m::WHOLE_CALCULATOR.get(lang)}</a>
            </Show>
        </div>
        {invitation}
    }
}

/// Dates a visitor's own prices, and keeps their unit with the heat's. The form is only written if
/// that changes it, or the effect that calls this would never rest.
fn follow_own_prices(site: Site, lang: Lang) {
    let mut form = site.form.get();
    if let Some(today) = site.today() {
        form.follow_own_prices(today, lang);
    }
    if form != *site.form.read_untracked() {
        site.form.set(form);
    }
}

/// What stands above the calculator: a link back to the search, and any word about these prices.
#[component]
fn Signposts(site: Site, lang: Lang, file: TariffFile) -> impl IntoView {
    let to_search = move || site.address_at(Page::Calculate, None, None);
    let intro = (file.id == OWN_PRICES)
        .then(|| view! { <p class="intro">{m::OWN_PRICES_INTRO.get(lang)}</p> });
    let expired = match site.today() {
        Some(today) if Standing::of(file.tariff.about(), today) == Standing::Expired => {
            Some(view! { <ExpiredNotice site lang file today /> })
        }
        _ => None,
    };
    view! {
        <p class="back"><a href=to_search>{m::OTHER_UTILITY.get(lang)}</a></p>
        {intro}
        {expired}
    }
}

/// Warns that the prices have expired. It links to the utility's current prices if the site has
/// them, and else to the form for the visitor's own prices.
#[component]
fn ExpiredNotice(site: Site, lang: Lang, file: TariffFile, today: Date) -> impl IntoView {
    spawn_local(site.library.load_index());
    let expired = Entry::new(&file.id, &file.tariff);
    let link = move || match expired.successor(&site.library.index.read(), today) {
        Some(Entry { id, utility, .. }) => {
            let address = site.address_at(Page::Calculate, Some(id), None);
            tag("a").attr("href", &address).text(&say!(lang, SEE_CURRENT, utility)).into_any()
        }
        None => view! { <OwnPricesLink site lang /> }.into_any(),
    };
    view! { <p class="warning notice">{m::THESE_ARE_OLD.get(lang)} " " {link}</p> }
}

/// Invites the utility's staff to open this transcription of their prices in the editor.
#[component]
fn Invitation(site: Site, lang: Lang, id: String) -> impl IntoView {
    let hand_over = move |_| site.tariff_to_edit.set_value(id.clone());
    view! {
        <p class="help invitation">
            {m::IS_IT_YOURS.get(lang)} " "
            <a href=move || site.address_of(Page::Editor) on:click=hand_over>
                {m::OPEN_IN_EDITOR.get(lang)}
            </a>
        </p>
    }
}
