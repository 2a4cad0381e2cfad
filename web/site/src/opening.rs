//! What every page opens with: its heading, and any notices.

use crate::state::Site;
use leptos::prelude::*;
use varmepris_widget::tag;
use varmepris_words::{list, say};

#[component]
pub(crate) fn Heading(site: Site) -> impl IntoView {
    move || tag("h1").attr("tabindex", "-1").text(&site.heading())
}

/// Warns about a damaged link, and about each tariff that could not be read.
#[component]
pub(crate) fn Notices(site: Site) -> impl IntoView {
    let notices = move || {
        let lang = site.lang.get();
        let dropped = list(lang, site.dropped.get(), ", ");
        let mut notices = Vec::new();
        if !dropped.is_empty() {
            notices.push(say!(lang, LINK_DAMAGED, dropped));
        }
        for id in site.library.broken.get() {
            notices.push(say!(lang, TARIFF_UNREADABLE, id));
        }
        notices
    };
    view! {
        <For each=notices key=String::clone let:notice>
            <p class="warning signpost">{notice}</p>
        </For>
    }
}
