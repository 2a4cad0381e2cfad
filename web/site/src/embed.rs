//! The way to a calculator on one's own website, and a live page that has one.

use crate::state::{Page, Site};
use leptos::prelude::*;
use varmepris::Lang;
use varmepris_words::messages as m;

#[component]
pub(crate) fn EmbedPage(site: Site, lang: Lang) -> impl IntoView {
    let steps = [&m::EMBED_WRITE, &m::EMBED_PUBLISH, &m::EMBED_HAND_OVER];
    view! {
        <div class="card">
            <ol class="steps">{steps.map(|step| view! { <li>{step.get(lang)}</li> })}</ol>
            <div class="buttons">
                <a class="primary" href=move || site.address_of(Page::Editor)>{m::EMBED_START.get(lang)}</a>
            </div>
            // The example loads the real widget, which the offline page does not have beside it.
            <Show when=move || !site.browser().is_offline()>
                <p class="text">{m::EMBED_LIVE.get(lang)}</p>
                <iframe src="example.html" title=m::EMBED_FRAME.get(lang)></iframe>
            </Show>
        </div>
    }
}
