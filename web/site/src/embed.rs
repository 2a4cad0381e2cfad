//! Tells a utility how to put the calculator on its own website, and shows a live example.

use crate::state::Site;
use leptos::prelude::*;
use varmepris::Lang;
use varmepris_present::site::Page;
use varmepris_words::messages as m;

#[component]
pub(crate) fn EmbedPage(site: Site, lang: Lang) -> impl IntoView {
    let steps = [&m::EMBED_WRITE, &m::EMBED_PUBLISH, &m::EMBED_HAND_OVER];
    view! {
        <div class="card">
            <ol class="steps">{steps.map(|step| view! { <li>{step.get(lang)}</li> })}</ol>
            <div class="buttons">
                <a class="primary" href=move || site.visit().to_page(Page::Editor)>{m::EMBED_START.get(lang)}</a>
            </div>
            // The example loads the real widget, whose files the offline page does not include.
            <Show when=move || !site.browser().is_offline()>
                <p class="text">{m::EMBED_LIVE.get(lang)}</p>
                <iframe src="example.html" title=m::EMBED_FRAME.get(lang)></iframe>
            </Show>
        </div>
    }
}
