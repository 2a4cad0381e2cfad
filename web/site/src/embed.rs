//! The two lines to paste, and a live page that uses them.

use crate::state::Site;
use leptos::prelude::*;
use varmepris::Lang;
use varmepris_page::Snippet;
use varmepris_publish::snippet;
use varmepris_widget::memo;
use varmepris_words::messages as m;

#[component]
pub(crate) fn EmbedPage(site: Site, lang: Lang) -> impl IntoView {
    view! {
        <div class="card">
            <Snippet browser=site.shared lang code=memo(move |_| snippet(&site.chosen.read(), None)) />
            // The example loads the real widget, which the offline page does not have beside it.
            <Show when=move || !site.browser().is_offline()>
                <p class="text">{m::EMBED_LIVE.get(lang)}</p>
                <iframe src="example.html" title=m::EMBED_FRAME.get(lang)></iframe>
            </Show>
        </div>
    }
}
