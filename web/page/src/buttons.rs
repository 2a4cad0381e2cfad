//! Buttons whose work takes a moment.

use crate::browser::StoredBrowser;
use leptos::{prelude::*, task::spawn_local};
use varmepris::Lang;
use varmepris_widget::Button;
use varmepris_words::{Phrase, messages as m};

/// A button, and a line that says how its work went.
#[component]
pub fn ReportingButton<F>(
    label: &'static Phrase,
    lang: Lang,
    work: impl Fn() -> F + 'static,
) -> impl IntoView
where
    F: Future<Output = &'static Phrase> + 'static,
{
    let status = ArcRwSignal::new("");
    let shown = status.clone();
    let run = move || {
        let (work, status) = (work(), status.clone());
        spawn_local(async move { status.set(work.await.get(lang)) });
    };
    view! {
        <Button label=label.get(lang) on_press=run />
        <span class="help" role="status">{shown}</span>
    }
}

#[component]
pub fn CopyButton(
    browser: StoredBrowser,
    label: &'static Phrase,
    lang: Lang,
    text: impl Fn() -> String + 'static,
) -> impl IntoView {
    let work = move || {
        let (browser, text) = (browser.get_value(), text());
        async move { if browser.copy(&text).await.is_ok() { &m::COPIED } else { &m::NOT_COPIED } }
    };
    view! { <ReportingButton label lang work /> }
}
