//! The front page: pick a utility, get a price.

use crate::{
    picker::UtilityPicker,
    state::{Page, Site},
};
use leptos::prelude::*;
use varmepris::Lang;
use varmepris_page::{CopyButton, ShadowCalculator};
use varmepris_present::calculator::Setup;
use varmepris_widget::{Button, memo};
use varmepris_words::messages as m;

#[component]
pub(crate) fn CalculatePage(site: Site, lang: Lang) -> impl IntoView {
    let chosen = memo(move |_| site.chosen.get());
    let setup = move || Some(Setup::new(site.file(&chosen.read())?.tariff, lang, site.today()));
    // The address bar may lag behind, where the browser refuses to change it.
    let link = move || {
        let shown = location().href().unwrap_or_default();
        let page = shown.split('#').next().unwrap_or_default();
        [page, &untrack(|| site.address_of(Page::Calculate))].concat()
    };
    view! {
        <Show when=move || { site.pages().len() > 1 }>
            <div class="picker">
                <UtilityPicker site lang />
                <Show when=move || site.pages().contains(&Page::Editor)>
                    <a href=move || site.address_of(Page::Editor)>{m::NOT_LISTED.get(lang)}</a>
                </Show>
            </div>
        </Show>
        <div class="card"><ShadowCalculator browser=site.shared setup form=site.form /></div>
        <div class="buttons">
            <Button label=m::PRINT.get(lang) on_press=|| window().print().unwrap_or_default() />
            <CopyButton browser=site.shared label=&m::COPY_LINK lang text=link />
        </div>
    }
}
