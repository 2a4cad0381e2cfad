//! The downloads and the snippet.

use super::Editor;
use crate::parts::{self, show};
use leptos::prelude::*;
use varmepris_publish::{Owner, file_stem, is_colour, snippet, with_tariffs};
use varmepris_widget::view::{View, button, group, once, paragraph};
use varmepris_words::messages as m;

const DEFAULT_ACCENT: &str = "#12847c";

pub(super) fn view(editor: Editor) -> View {
    let Editor { site, lang, checked, .. } = editor;
    let stem = Memo::new(move |_| {
        let checked = checked.read();
        let about = checked.tariff.as_ref().map(|tariff| tariff.about());
        about.map_or("takst".to_owned(), |about| file_stem(&about.utility, about.valid_from.year()))
    });
    // Unfinished work can be downloaded too; only publishing waits for a clean file.
    let download = move || {
        site.browser().download(&(stem.get_untracked() + ".toml"), &checked.read_untracked().text)
    };
    let content = move || {
        let download = group("buttons", vec![button(m::DOWNLOAD_TARIFF.get(lang), download)]);
        let rest = show(move || checked.read().passed, move || publishing(editor, stem));
        parts::card(Some(m::EDITOR_PUBLISH.get(lang)), vec![download, rest])
    };
    show(move || checked.read().lacking.is_none(), content)
}

fn publishing(Editor { site, lang, checked, draft, .. }: Editor, stem: Memo<String>) -> View {
    let offline = parts::reporting_button(&m::DOWNLOAD_OFFLINE, lang, move || {
        let (browser, stem, text) =
            (site.browser(), stem.get_untracked(), checked.read_untracked().text.clone());
        async move {
            let template = browser.offline_page().await.ok().and_then(|page| page.as_string());
            let Some(page) =
                template.and_then(|page| with_tariffs(&page, &[(&stem, &text)], Owner::Utility))
            else {
                return &m::OFFLINE_FAILED;
            };
            browser.download(&(stem + ".html"), &page);
            &m::NOTHING
        }
    });
    let accent = move || draft.read().accent.clone().filter(|accent| is_colour(accent));
    let colour = once(move || {
        view! {
            <div class="field">
                <label for="accent">{m::ACCENT.get(lang)}</label>
                <input id="accent" type="color" prop:value=move || accent().unwrap_or(DEFAULT_ACCENT.to_owned())
                    on:input=move |event| draft.update(|draft| draft.accent = Some(event_target_value(&event))) />
            </div>
        }
    });
    let code = Memo::new(move |_| snippet(&stem.read(), accent().as_deref()));
    group(
        "",
        vec![
            group("buttons", vec![offline]),
            colour,
            paragraph("text", m::EMBED_INTRO.get(lang)),
            parts::snippet(site, lang, code),
        ],
    )
}
