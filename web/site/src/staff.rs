//! The place for one of the staff's pages, which are a download of their own.

use crate::state::{Page, Site};
use leptos::{html, prelude::*, task::spawn_local};
use varmepris::Lang;
use varmepris_widget::{Paragraph, memo};
use varmepris_words::messages as m;

#[component]
pub(crate) fn StaffPage(site: Site, page: Page, lang: Lang) -> impl IntoView {
    let (place, status) = (NodeRef::<html::Div>::new(), ArcRwSignal::new(&m::LOADING));
    let shown = status.clone();
    place.on_load(move |place| {
        spawn_local(async move {
            let (name, to_edit) =
                (page.name().unwrap_or_default(), site.tariff_to_edit.get_value());
            site.tariff_to_edit.set_value(String::new());
            let loaded = site.browser().show_staff_page(&place, name, lang.tag(), &to_edit).await;
            status.set(if loaded.is_ok() { &m::NOTHING } else { &m::NOT_LOADED });
        });
    });
    view! {
        <div role="status"><Paragraph class="pending" text=memo(move |_| shown.get().get(lang).to_owned()) /></div>
        <div node_ref=place></div>
    }
}
