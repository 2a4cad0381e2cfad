//! The calculator as it will be published, at a phone's width or a desktop's.

use super::state::EditorState;
use leptos::prelude::*;
use varmepris::{Lang, internal::Tool};
use varmepris_page::ShadowCalculator;
use varmepris_present::calculator::Setup;
use varmepris_publish::{DEFAULT_ACCENT, Looks};
use varmepris_widget::derive;
use varmepris_words::{Phrase, messages as m};

#[derive(Clone, Copy, PartialEq)]
enum Width {
    Phone,
    Desktop,
}

#[component]
pub(super) fn Preview(editor: EditorState, lang: Lang, looks: ArcMemo<Looks>) -> impl IntoView {
    let width = ArcRwSignal::new(Width::Phone);
    let width_button = |label: &Phrase, own: Width| {
        let shown = width.clone();
        let chosen = width.clone();
        let is_pressed = move || (shown.get() == own).to_string();
        view! { <button type="button" aria-pressed=is_pressed on:click=move |_| chosen.set(own)>{label.get(lang)}</button> }
    };
    let phone = width_button(&m::PREVIEW_PHONE, Width::Phone);
    let desktop = width_button(&m::PREVIEW_DESKTOP, Width::Desktop);
    let is_desktop = move || width.get() == Width::Desktop;

    // The setup follows only the sections and the tool, so that a change of colour does not build the calculator anew.
    let sections = derive(&looks, |looks| looks.sections().map(str::to_owned));
    let tool = derive(&looks, |looks| Tool::named(looks.tool()?));
    let whole = editor.setup(lang);
    let setup = move || Some(Setup { sections: sections.get(), tool: tool.get(), ..whole()? });
    let accent = move || looks.read().accent().unwrap_or(DEFAULT_ACCENT).to_owned();
    view! {
        <div class="preview">
            <div class="buttons"><h3 id="preview-title">{m::PREVIEW.get(lang)}</h3>{phone}{desktop}</div>
            <div class="frame" role="group" aria-labelledby="preview-title" tabindex="0">
                <div class="screen" class:desktop=is_desktop style=("--varmepris-accent", accent)>
                    <ShadowCalculator browser=editor.office.shared setup form=editor.preview_answers />
                </div>
            </div>
            <p class="help">{m::PREVIEW_HELP.get(lang)}</p>
        </div>
    }
}
