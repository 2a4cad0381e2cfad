//! A utility's page, with its calculator. `crates/website/templates/utility.html` has the same as HTML.

use crate::{article::ways, picker::TariffPicker, state::Site};
use leptos::prelude::*;
use varmepris::{Lang, internal::Tool};
use varmepris_page::{CopyButton, ShadowCalculator};
use varmepris_present::{
    calculator::Setup,
    catalogue::{OWN_PRICES, TariffFile},
    report::is_copied_from_sheet,
    site::{Page, Signpost, facts},
};
use varmepris_widget::{Button, Report, Tag, derive, memo, tag};
use varmepris_words::messages as m;

/// The sections that are shown for a visitor's own prices. They make no price list worth showing.
const OWN_PRICES_SECTIONS: &str = "bill forecast statement insights switch";

#[component]
pub(crate) fn CalculatePage(site: Site, lang: Lang) -> impl IntoView {
    let chosen = site.chosen_file();
    let has_tariff = derive(&chosen, Option::is_some);
    let warning = {
        let chosen = chosen.clone();
        move || {
            let entry = site.chosen_entry()?;
            let setup = chosen.get().map(|file| plain_setup(site, file, lang));
            Some(signpost("signpost onward", site.visit().warning(&entry, setup.as_ref())?))
        }
    };
    view! {
        {warning}
        <Show when=move || has_tariff.get()>
            <ChosenCalculator site lang chosen=chosen.clone() />
        </Show>
    }
}

fn plain_setup(site: Site, file: TariffFile, lang: Lang) -> Setup {
    Setup::new(file.tariff, lang, Some(site.today.get_untracked()))
}

fn signpost(class: &str, Signpost { text, ways: links }: Signpost) -> Tag {
    tag("div").class(class).child(tag("p").text(&text)).child(ways(links))
}

/// The calculator for the chosen tariff, with the links and buttons around it.
#[component]
fn ChosenCalculator(site: Site, lang: Lang, chosen: ArcMemo<Option<TariffFile>>) -> impl IntoView {
    let is_utility_page = site.is_utility_page();
    let tool = memo(move |_| site.tool.get());
    let is_tool = derive(&tool, Option::is_some);
    let has_own_prices =
        derive(&chosen, |file| file.as_ref().is_some_and(|file| file.id == OWN_PRICES));
    let intro = {
        let has_own_prices = has_own_prices.clone();
        move || has_own_prices.get().then(|| own_prices_intro(site, lang))
    };
    Effect::new(move || {
        if has_own_prices.get() {
            follow_own_prices(site, lang);
        }
    });
    let setup = {
        let chosen = chosen.clone();
        move || {
            let file = chosen.get()?;
            let browser = site.browser();
            let own_sections = (file.id == OWN_PRICES).then(|| OWN_PRICES_SECTIONS.to_owned());
            let sections = own_sections.or_else(|| browser.published("sections"));
            let tool = tool.get().or_else(|| Tool::named(&browser.published("tool")?));
            Some(Setup { sections, tool, ..plain_setup(site, file, lang) })
        }
    };
    let beyond_estimate = {
        let chosen = chosen.clone();
        move || {
            let setup = plain_setup(site, chosen.get()?, lang);
            let entry = site.chosen_entry()?;
            Some(signpost("signpost card", site.visit().beyond_estimate(&entry, &setup)?))
        }
    };
    let invitation = {
        let chosen = chosen.clone();
        move || {
            let file = chosen.get()?;
            let is_invited = !is_utility_page && is_copied_from_sheet(file.tariff.about());
            is_invited.then(|| view! { <Invitation site lang id=file.id /> })
        }
    };
    // The link is built from the state, because a browser may refuse to update its address bar.
    let link = move || {
        let shown = location().href().unwrap_or_default();
        let file = shown.split('#').next().unwrap_or_default();
        [file, &site.visit().fragment()].concat()
    };
    let has_picker = is_utility_page && untrack(|| site.pages().len()) > 1;
    view! {
        {has_picker.then(|| view! { <TariffPicker site lang /> })}
        {intro}
        <div class="card"><ShadowCalculator browser=site.shared_browser setup form=site.form /></div>
        {beyond_estimate}
        <Facts site lang chosen />
        <div class="buttons">
            <Button label=m::PRINT.get(lang) on_press=|| window().print().unwrap_or_default() />
            <CopyButton browser=site.shared_browser label=&m::COPY_LINK lang text=link />
            <Show when=move || is_tool.get()>
                <a href=move || site.visit().to_whole_calculator()>{m::WHOLE_CALCULATOR.get(lang)}</a>
            </Show>
        </div>
        {invitation}
    }
}

/// Prices that came with the link and have no date were not typed by this visitor.
fn own_prices_intro(site: Site, lang: Lang) -> Tag {
    let form = site.form.read_untracked();
    let is_filled_in = form.has_own_heat_price() && form.typed_on.is_none();
    let text = if is_filled_in { &m::OWN_PRICES_FILLED } else { &m::OWN_PRICES_INTRO };
    tag("p").class("lead").text(text.get(lang))
}

/// Dates a visitor's own prices, and keeps their unit with the heat's. The form is only written if
/// that changes it, or the effect that calls this would never rest.
fn follow_own_prices(site: Site, lang: Lang) {
    let mut form = site.form.get();
    form.follow_own_prices(site.today.get_untracked(), lang);
    if form != *site.form.read_untracked() {
        site.form.set(form);
    }
}

/// The standard homes and the yearly charges, where the page's HTML had them.
#[component]
fn Facts(site: Site, lang: Lang, chosen: ArcMemo<Option<TariffFile>>) -> impl IntoView {
    let picked = memo(move |_| site.form.read().prices_on);
    let blocks = derive(&chosen, move |file| {
        let own_id = site.document.get_value().and_then(|document| document.tariff);
        match file {
            Some(file) if own_id.as_ref() == Some(&file.id) && site.tool.get().is_none() => {
                facts(&plain_setup(site, file.clone(), lang), picked.get())
            }
            _ => Vec::new(),
        }
    });
    let has_facts = derive(&blocks, |blocks| !blocks.is_empty());
    view! {
        <Show when=move || has_facts.get()>
            <section class="card facts">
                <h2>{m::FACTS_HEADING.get(lang)}</h2>
                <Report blocks=blocks.clone() />
            </section>
        </Show>
    }
}

/// Invites the utility's staff to open this transcription of their prices in the editor.
#[component]
fn Invitation(site: Site, lang: Lang, id: String) -> impl IntoView {
    let hand_over = move |_| site.browser().hand_to_editor(&id);
    view! {
        <p class="help invitation">
            {m::IS_IT_YOURS.get(lang)} " "
            <a href=move || site.visit().to_page(Page::Editor) on:click=hand_over>
                {m::OPEN_IN_EDITOR.get(lang)}
            </a>
        </p>
    }
}
