//! The downloads and the snippet.

use super::state::EditorState;
use js_sys::Uint8Array;
use leptos::prelude::*;
use varmepris::Lang;
use varmepris_editor::Screen;
use varmepris_page::{ReportingButton, Snippet};
use varmepris_publish::{Owner, file_stem, is_colour, snippet, with_tariffs};
use varmepris_widget::memo;
use varmepris_words::messages as m;

const DEFAULT_ACCENT: &str = "#12847c";

fn stem(screen: &Screen) -> String {
    let about = screen.tariff.as_ref().map(|tariff| tariff.about());
    about.map_or("takst".to_owned(), |about| file_stem(&about.utility, about.valid_from.year()))
}

/// Unfinished work can be downloaded too, as long as the file holds all of it. Only publishing waits
/// for a clean file.
#[component]
pub(super) fn Publish(editor: EditorState, lang: Lang) -> impl IntoView {
    let EditorState { office, screen, .. } = editor;
    let download = move || {
        let screen = screen.read_untracked();
        if screen.is_whole {
            let file = editor.editor.read_untracked().draft().work().file();
            office.browser().download(&(stem(&screen) + ".toml"), &Uint8Array::from(&file[..]));
        }
        std::future::ready(match (screen.is_whole, screen.is_publishable) {
            (false, _) => &m::NOT_DOWNLOADED,
            (true, false) => &m::DOWNLOADED_UNFINISHED,
            (true, true) => &m::NOTHING,
        })
    };
    let is_publishable = memo(move |_| screen.read().is_publishable);
    view! {
        <div class="card">
            <h2>{m::EDITOR_PUBLISH.get(lang)}</h2>
            <div class="buttons"><ReportingButton label=&m::DOWNLOAD_TARIFF lang work=download /></div>
            <Show when=move || is_publishable.get()>
                <OfflinePage editor lang />
                <Embedding editor lang />
            </Show>
        </div>
    }
}

#[component]
fn OfflinePage(editor: EditorState, lang: Lang) -> impl IntoView {
    let work = move || {
        let browser = editor.office.browser();
        let (stem, text) =
            editor.screen.with_untracked(|screen| (stem(screen), screen.text.clone()));
        async move {
            let template = browser.offline_page().await.ok().and_then(|page| page.as_string());
            let tariffs = [(&*stem, &*text)];
            let Some(page) =
                template.and_then(|page| with_tariffs(&page, &tariffs, Owner::Utility))
            else {
                return &m::OFFLINE_FAILED;
            };
            browser.download(&(stem + ".html"), &page.into());
            &m::NOTHING
        }
    };
    view! { <div class="buttons"><ReportingButton label=&m::DOWNLOAD_OFFLINE lang work /></div> }
}

#[component]
fn Embedding(editor: EditorState, lang: Lang) -> impl IntoView {
    let accent = move || {
        editor
            .editor
            .read()
            .draft()
            .work()
            .accent()
            .filter(|accent| is_colour(accent))
            .map(str::to_owned)
    };
    let code = memo(move |_| {
        let stem = stem(&editor.screen.read());
        snippet(&stem, accent().as_deref())
    });
    view! {
        <div class="field">
            <label for="accent">{m::ACCENT.get(lang)}</label>
            <input
                id="accent"
                type="color"
                prop:value=move || accent().unwrap_or(DEFAULT_ACCENT.to_owned())
                on:input=move |event| editor.change(|editor| editor.set_accent(&event_target_value(&event)))
            />
        </div>
        <Snippet browser=editor.office.shared lang code />
    }
}
