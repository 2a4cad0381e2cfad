//! The editor's page, where a clerk writes a tariff, checks it, tries it and publishes it.

mod check;
mod controls;
mod downloads;
mod field;
pub(crate) mod logo;
mod papers;
mod preview;
mod publish;
mod severity;
mod source;
pub(crate) mod state;
mod toolbar;
mod when_ready;

use check::Check;
use controls::Controls;
use leptos::prelude::*;
use papers::Papers;
use publish::Publish;
use source::Source;
use state::EditorState;
use toolbar::{Starts, Toolbar, undo_by_key};
use varmepris::Lang;
use varmepris_page::ShadowCalculator;
use varmepris_widget::{Paragraph, memo};
use varmepris_words::{messages as m, say};

#[component]
pub(crate) fn EditorPage(editor: EditorState, lang: Lang) -> impl IntoView {
    let EditorState { screen, is_kept, .. } = editor;
    let no_form = memo(move |_| {
        let has_form = !screen.read().controls.is_empty();
        if has_form { String::new() } else { say!(lang, NO_FORM) }
    });
    view! {
        <p class="intro">{m::EDITOR_INTRO.get(lang)} " " {move || is_kept.get().then(|| m::DRAFT_KEPT.get(lang))}</p>
        <Starts editor lang />
        <div class="columns editor">
            <div class="card sheet" on:keydown=move |event| undo_by_key(editor, &event)>
                <Toolbar editor lang />
                <Paragraph class="warning" text=no_form />
                <Controls editor lang controls=memo(move |_| screen.read().controls.clone()) />
                <Source editor lang />
            </div>
            <div class="beside">
                <Check editor lang />
                <Trial editor lang />
            </div>
        </div>
        <Publish editor lang />
        <Papers editor lang />
    }
}

/// Shows the calculator that visitors will get, with the draft's prices.
#[component]
fn Trial(editor: EditorState, lang: Lang) -> impl IntoView {
    let EditorState { office, screen, answers, .. } = editor;
    let pending = memo(move |_| {
        let can_be_priced = screen.read().tariff.is_some();
        if can_be_priced { String::new() } else { say!(lang, MEND_FIRST) }
    });
    view! {
        <div class="card">
            <h2>{m::EDITOR_TRY.get(lang)}</h2>
            <Paragraph class="pending" text=pending />
            <ShadowCalculator browser=office.shared setup=editor.setup(lang) form=answers />
        </div>
    }
}
