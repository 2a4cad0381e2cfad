//! The last step, in which the clerk chooses what to show and in which colour, sees the result and downloads it.

use super::{
    downloads::{self, OFFLINE_PAGE, PackageButton, WHOLE_FOLDER},
    logo::LogoField,
    preview::Preview,
    state::EditorState,
    when_ready::WhenReady,
};
use leptos::prelude::*;
use std::future::ready;
use varmepris::{Lang, internal::Tool};
use varmepris_page::{CopyButton, ReportingButton};
use varmepris_present::folds::{OptionalSection, offered_tools, optional_sections, tool_title};
use varmepris_publish::{DEFAULT_ACCENT, Logo, Looks, Publication, READY_PAGE};
use varmepris_widget::{Paragraph, derive, memo};
use varmepris_words::{Phrase, messages as m, say};

#[component]
pub(super) fn Publish(editor: EditorState, lang: Lang) -> impl IntoView {
    // The panel is closed at first, so that a keystroke in the form redraws one calculator and not two.
    let is_open = editor.shows_publishing;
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
            <WhenReady editor is_open waits=m::PUBLISH_WAITS.get(lang)><Publishing editor lang /></WhenReady>
        </div>
    }
}

fn offered_sections(editor: EditorState) -> Vec<OptionalSection> {
    optional_sections(editor.screen.read().tariff.as_deref())
}

fn tools(editor: EditorState) -> Vec<Tool> {
    editor.screen.read().tariff.as_deref().map(offered_tools).unwrap_or_default()
}

/// If every section is ticked, the looks name none. A section that the tariff gains later is then
/// shown too.
fn chosen_looks(editor: EditorState) -> Looks {
    let offered: Vec<&str> = offered_sections(editor).iter().map(|section| section.name).collect();
    let tools = tools(editor);
    editor.editor.with(|editor| {
        let work = editor.draft().work();
        let shown: Vec<_> =
            offered.iter().copied().filter(|name| work.shows_section(name)).collect();
        let sections = (shown != offered).then(|| shown.join(" "));
        // A tool that the tariff has since lost gives way to the whole calculator.
        let tool = work.tool().filter(|tool| tools.contains(tool));
        Looks::new(work.accent(), sections.as_deref())
            .with_tool(tool.map(Tool::name))
            .with_logo(work.logo().and_then(Logo::of_address))
    })
}

#[component]
fn Publishing(editor: EditorState, lang: Lang) -> impl IntoView {
    let looks = memo(move |_| chosen_looks(editor));
    let chosen = looks.clone();
    let is_whole = derive(&looks, |looks| looks.tool().is_none());
    view! {
        <div class="publishing">
            <div>
                <Tools editor lang looks=looks.clone() />
                <Colour editor lang looks=looks.clone() />
                <Show when=move || is_whole.get()><Sections editor lang /></Show>
                <LogoField id="logo" editor lang />
            </div>
            <Preview editor lang looks=looks.clone() />
            <div>
                <div class="buttons foremost"><PackageButton editor lang package=WHOLE_FOLDER looks=move || chosen.get_untracked() /></div>
                <p class="text">{m::ZIP_HOLDS.get(lang)}</p>
            </div>
            <div class="further">
                <Snippet editor lang looks=looks.clone() />
                <ReadyPage editor lang looks />
            </div>
        </div>
    }
}

#[component]
fn Tools(editor: EditorState, lang: Lang, looks: ArcMemo<Looks>) -> impl IntoView {
    let choices = move || [None].into_iter().chain(tools(editor).into_iter().map(Some));
    let radio = move |tool: Option<Tool>| {
        let name = tool.map(Tool::name);
        let id = format!("tool-{}", name.unwrap_or("all"));
        let looks = looks.clone();
        let label = match tool {
            None => &m::PUBLISH_WHOLE,
            Some(Tool::Price) => &m::PUBLISH_CARD,
            Some(tool) => tool_title(tool),
        };
        view! {
            <div class="field flag">
                <input
                    id=id.clone()
                    type="radio"
                    name="published-tool"
                    value=name.unwrap_or_default()
                    prop:checked=move || looks.read().tool() == name
                    on:change=move |_| editor.change(|editor| editor.set_tool(tool))
                />
                <label for=id>{label.get(lang)}</label>
            </div>
        }
    };
    view! {
        <fieldset>
            <legend>{m::PUBLISH_TOOL.get(lang)}</legend>
            <For each=choices key=|tool| tool.map(Tool::name) children=radio />
        </fieldset>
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
    let shortcode = derive(&looks, Looks::shortcode);
    let copyable = move |intro: &Phrase, label, code: ArcMemo<String>| {
        view! {
            <p class="text">{intro.get(lang)}</p>
            <pre class="snippet">{code.clone()}</pre>
            <div class="buttons">
                <CopyButton browser=editor.office.shared label lang text=move || code.get() />
            </div>
        }
    };
    view! {
        <details class="fold">
            <summary>{m::SNIPPET.get(lang)}</summary>
            <div>
                {copyable(&m::SHORTCODE_INTRO, &m::COPY_SHORTCODE, shortcode)}
                {copyable(&m::SNIPPET_INTRO, &m::COPY_SNIPPET, code)}
            </div>
        </details>
    }
}

#[component]
fn ReadyPage(editor: EditorState, lang: Lang, looks: ArcMemo<Looks>) -> impl IntoView {
    view! {
        <h3>{m::READY_PAGE_TITLE.get(lang)}</h3>
        <p class="text">{say!(lang, READY_PAGE_INTRO, READY_PAGE)}</p>
        <div class="buttons">
            <PackageButton editor lang package=OFFLINE_PAGE looks=move || looks.get_untracked() />
        </div>
    }
}
