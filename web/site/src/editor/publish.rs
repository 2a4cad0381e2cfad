//! The downloads and the snippet.

use super::state::Editor;
use crate::parts::{ReportingButton, Snippet};
use leptos::prelude::*;
use varmepris_present::reviewed::ReviewedDraft;
use varmepris_publish::{Owner, file_stem, is_colour, snippet, with_tariffs};
use varmepris_widget::{Button, memo};
use varmepris_words::messages as m;

const DEFAULT_ACCENT: &str = "#12847c";

fn stem(reviewed: &ReviewedDraft) -> String {
    let about = reviewed.tariff.as_ref().map(|tariff| tariff.about());
    about.map_or("takst".to_owned(), |about| file_stem(&about.utility, about.valid_from.year()))
}

/// Unfinished work can be downloaded too; only publishing waits for a clean file.
#[component]
pub(super) fn Publish(editor: Editor) -> impl IntoView {
    let Editor { site, lang, reviewed, .. } = editor;
    let download = move || {
        let reviewed = reviewed.read_untracked();
        site.browser().download(&(stem(&reviewed) + ".toml"), &reviewed.text);
    };
    view! {
        <div class="card">
            <h2>{m::EDITOR_PUBLISH.get(lang)}</h2>
            <div class="buttons">
                <Button label=m::DOWNLOAD_TARIFF.get(lang) on_press=download />
            </div>
            <Show when=move || reviewed.read().passed>
                <OfflinePage editor />
                <Embedding editor />
            </Show>
        </div>
    }
}

#[component]
fn OfflinePage(editor: Editor) -> impl IntoView {
    let Editor { site, lang, reviewed, .. } = editor;
    let work = move || {
        let (browser, reviewed) = (site.browser(), reviewed.get_untracked());
        async move {
            let (stem, template) = (stem(&reviewed), browser.offline_page().await);
            let template = template.ok().and_then(|page| page.as_string());
            let tariffs = [(&*stem, &*reviewed.text)];
            let Some(page) =
                template.and_then(|page| with_tariffs(&page, &tariffs, Owner::Utility))
            else {
                return &m::OFFLINE_FAILED;
            };
            browser.download(&(stem + ".html"), &page);
            &m::NOTHING
        }
    };
    view! { <div class="buttons"><ReportingButton label=&m::DOWNLOAD_OFFLINE lang work /></div> }
}

#[component]
fn Embedding(editor: Editor) -> impl IntoView {
    let Editor { site, lang, reviewed, draft, .. } = editor;
    let accent = move || draft.read().accent.clone().filter(|accent| is_colour(accent));
    let code = memo(move |_| snippet(&stem(&reviewed.read()), accent().as_deref()));
    view! {
        <div class="field">
            <label for="accent">{m::ACCENT.get(lang)}</label>
            <input
                id="accent"
                type="color"
                prop:value=move || accent().unwrap_or(DEFAULT_ACCENT.to_owned())
                on:input=move |event| draft.write().accent = Some(event_target_value(&event))
            />
        </div>
        <Snippet site lang code />
    }
}
