//! The last step, in which the clerk chooses a colour and sections, sees the result and downloads it.

use super::{
    downloads::{self, OFFLINE_PAGE, PackageButton, WHOLE_FOLDER},
    preview::Preview,
    state::EditorState,
};
use leptos::prelude::*;
use std::future::ready;
use varmepris::Lang;
use varmepris_page::{CopyButton, ReportingButton};
use varmepris_present::folds::{OptionalSection, optional_sections};
use varmepris_publish::{DEFAULT_ACCENT, Looks, Publication};
use varmepris_widget::{Paragraph, derive, memo};
use varmepris_words::{messages as m, say};

#[component]
pub(super) fn Publish(editor: EditorState, lang: Lang) -> impl IntoView {
    // The panel is closed at first, so that a keystroke in the form redraws one calculator and not two.
    let is_open = editor.shows_publishing;
    let is_ready = memo(move |_| is_open.get() && editor.screen.read().is_publishable);
    let waits = memo(move |_| {
        let is_waiting = is_open.get() && !editor.screen.read().is_publishable;
        if is_waiting { say!(lang, PUBLISH_WAITS) } else { String::new() }
    });
    let replace_widget = memo(move |_| {
        let is_needed = editor.screen.read().needs_newer_widget;
        if is_needed { say!(lang, E_RAISED_TO_FORMAT_3) } else { String::new() }
    });
    view! {
        <div class="card publish">
            <h2>{m::EDITOR_PUBLISH.get(lang)}</h2>
            <p class="text">{m::KEEP_THE_FILE.get(lang)}</p>
            <Paragraph class="hint" text=replace_widget />
            <div class="buttons">
                <ReportingButton label=&m::DOWNLOAD_TARIFF lang work=move || ready(downloads::tariff_file(editor)) />
                <button
                    type="button"
                    class:primary=move || !is_open.get()
                    aria-expanded=move || is_open.get().to_string()
                    on:click=move |_| is_open.update(|is_open| *is_open = !*is_open)
                >
                    {m::PUBLISH.get(lang)}
                </button>
            </div>
            <div role="status"><Paragraph class="pending" text=waits /></div>
            <Show when=move || is_ready.get()><Publishing editor lang /></Show>
        </div>
    }
}

fn offered_sections(editor: EditorState) -> Vec<OptionalSection> {
    optional_sections(editor.screen.read().tariff.as_deref())
}

/// If every section is ticked, the looks name none. A section that the tariff gains later is then
/// shown too.
fn chosen_looks(editor: EditorState) -> Looks {
    let offered: Vec<&str> = offered_sections(editor).iter().map(|section| section.name).collect();
    editor.editor.with(|editor| {
        let work = editor.draft().work();
        let shown: Vec<_> =
            offered.iter().copied().filter(|name| work.shows_section(name)).collect();
        let sections = (shown != offered).then(|| shown.join(" "));
        Looks::new(work.accent(), sections.as_deref())
    })
}

#[component]
fn Publishing(editor: EditorState, lang: Lang) -> impl IntoView {
    let looks = memo(move |_| chosen_looks(editor));
    let chosen = looks.clone();
    view! {
        <div class="publishing">
            <div>
                <Colour editor lang looks=looks.clone() />
                <Sections editor lang />
            </div>
            <Preview editor lang looks=looks.clone() />
            <div>
                <div class="buttons foremost"><PackageButton editor lang package=WHOLE_FOLDER looks=move || chosen.get_untracked() /></div>
                <p class="text">{m::ZIP_HOLDS.get(lang)}</p>
            </div>
            <div class="further">
                <Snippet editor lang looks />
                <div class="buttons">
                    <PackageButton editor lang package=OFFLINE_PAGE looks=Looks::default />
                </div>
            </div>
        </div>
    }
}

#[component]
fn Colour(editor: EditorState, lang: Lang, looks: ArcMemo<Looks>) -> impl IntoView {
    let warning = derive(&looks, move |looks| {
        if looks.is_too_pale() { say!(lang, ACCENT_TOO_PALE) } else { String::new() }
    });
    view! {
        <div class="field">
            <label for="accent">{m::ACCENT.get(lang)}</label>
            <input
                id="accent"
                type="color"
                aria-describedby="accent-warning"
                prop:value=move || looks.read().accent().unwrap_or(DEFAULT_ACCENT).to_owned()
                on:input=move |event| editor.change(|editor| editor.set_accent(&event_target_value(&event)))
            />
            <div id="accent-warning" role="status"><Paragraph class="hint" text=warning /></div>
        </div>
    }
}

#[component]
fn Sections(editor: EditorState, lang: Lang) -> impl IntoView {
    let checkbox = move |OptionalSection { name, title }| {
        let id = format!("section-{name}");
        let is_shown = move || editor.editor.read().draft().work().shows_section(name);
        let changed = move |event| {
            editor.change(|editor| editor.show_section(name, event_target_checked(&event)));
        };
        view! {
            <div class="field flag">
                <input id=id.clone() type="checkbox" prop:checked=is_shown on:change=changed />
                <label for=id>{title.get(lang)}</label>
            </div>
        }
    };
    view! {
        <fieldset>
            <legend>{m::PUBLISH_SECTIONS.get(lang)}</legend>
            <For each=move || offered_sections(editor) key=|section| section.name children=checkbox />
        </fieldset>
    }
}

#[component]
fn Snippet(editor: EditorState, lang: Lang, looks: ArcMemo<Looks>) -> impl IntoView {
    let code = derive(&looks, move |looks| {
        let stem = downloads::stem(&editor.screen.read());
        Publication::new(&[(&stem, "")], looks.clone()).map(|all| all.snippet()).unwrap_or_default()
    });
    view! {
        <details class="fold">
            <summary>{m::SNIPPET.get(lang)}</summary>
            <div>
                <p class="text">{m::SNIPPET_INTRO.get(lang)}</p>
                <pre class="snippet">{code.clone()}</pre>
                <div class="buttons">
                    <CopyButton browser=editor.office.shared label=&m::COPY_SNIPPET lang text=move || code.get_untracked() />
                </div>
            </div>
        </details>
    }
}
