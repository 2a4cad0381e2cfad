//! Buttons whose work takes a moment.

use crate::browser::StoredBrowser;
use leptos::{prelude::*, task::spawn_local};
use varmepris::Lang;
use varmepris_widget::{Button, tag};
use varmepris_words::{Phrase, messages as m};

/// A button that starts `work`, and a line beside it that shows the phrase that the work ends with.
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
        let outcome = work();
        let status = status.clone();
        spawn_local(async move { status.set(outcome.await.get(lang)) });
    };
    view! {
        <Button label=label.get(lang) on_press=run />
        {move || tag("span").class("help").attr("role", "status").text(shown.get())}
    }
}

/// A button that puts `text` on the clipboard, and says whether that worked.
#[component]
pub fn CopyButton(
    browser: StoredBrowser,
    label: &'static Phrase,
    lang: Lang,
    text: impl Fn() -> String + 'static,
) -> impl IntoView {
    let work = move || {
        let browser = browser.get_value();
        let text = text();
        async move { if browser.copy(&text).await.is_ok() { &m::COPIED } else { &m::NOT_COPIED } }
    };
    view! { <ReportingButton label lang work /> }
}
