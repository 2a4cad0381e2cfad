//! Loads and shows one of the staff's pages, which are a separate download.

use crate::state::Site;
use leptos::{html, prelude::*, task::spawn_local};
use varmepris::Lang;
use varmepris_present::site::Page;
use varmepris_widget::{Paragraph, memo};
use varmepris_words::messages as m;

#[component]
pub(crate) fn StaffPage(site: Site, page: Page, lang: Lang) -> impl IntoView {
    let status = ArcRwSignal::new(&m::LOADING);
    let status_text = memo({
        let status = status.clone();
        move |_| status.get().get(lang).to_owned()
    });
    let container = NodeRef::<html::Div>::new();
    container.on_load(move |element| {
        spawn_local(async move {
            let name = page.name().unwrap_or_default();
            let loaded = site.browser().show_staff_page(&element, name, lang.tag()).await;
            status.set(if loaded.is_ok() { &m::NOTHING } else { &m::NOT_LOADED });
        });
    });
    view! {
        <div role="status"><Paragraph class="pending" text=status_text /></div>
        // A translator would freeze the figures on these pages, which are in both languages already.
        <div class="staff" translate="no" node_ref=container></div>
    }
}
