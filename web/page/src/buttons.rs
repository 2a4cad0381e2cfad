//! Buttons whose work takes a moment.

use crate::browser::StoredBrowser;
use leptos::{prelude::*, task::spawn_local};
use varmepris::Lang;
use varmepris_widget::{Button, Tag, derive, memo, tag};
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
        {move || status_line(shown.get())}
    }
}

/// A button that puts `text` on the clipboard, and says whether that worked until the text changes.
#[component]
pub fn CopyButton(
    browser: StoredBrowser,
    label: &'static Phrase,
    lang: Lang,
    text: impl Fn() -> String + Send + Sync + 'static,
) -> impl IntoView {
    let text = memo(move |_| text());
    let tried = ArcRwSignal::new((String::new(), &m::NOTHING));
    let status = derive(&text, {
        let tried = tried.clone();
        move |text| {
            let (copied, outcome) = &*tried.read();
            if copied == text { outcome.get(lang) } else { "" }
        }
    });
    let copy = move || {
        let browser = browser.get_value();
        let text = text.get_untracked();
        let tried = tried.clone();
        spawn_local(async move {
            let outcome =
                if browser.copy(&text).await.is_ok() { &m::COPIED } else { &m::NOT_COPIED };
            tried.set((text, outcome));
        });
    };
    view! {
        <Button label=label.get(lang) on_press=copy />
        {move || status_line(status.get())}
    }
}

fn status_line(text: &str) -> Tag {
    tag("span").class("help").attr("role", "status").text(text)
}
