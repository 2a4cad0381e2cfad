//! Undo and redo, and other tariffs to start on.

use super::state::{EditorState, Refusal};
use leptos::prelude::*;
use varmepris::Lang;
use varmepris_editor::{Draft, Editor};
use varmepris_page::TariffField;
use varmepris_present::field::SelectOption;
use varmepris_widget::{Button, Options, Paragraph};
use varmepris_words::{Phrase, messages as m, say};

/// A file that cannot be opened is refused under this id.
const OPEN: &str = "#open";

#[component]
pub(super) fn Toolbar(editor: EditorState, lang: Lang) -> impl IntoView {
    // A button that became `disabled` at the last step would lose the keyboard's focus.
    let button = move |label: &Phrase, is_possible: fn(&Draft) -> bool, step: fn(&mut Editor)| {
        let is_disabled = move || (!is_possible(editor.editor.read().draft())).then_some("true");
        view! { <button type="button" aria-disabled=is_disabled on:click=move |_| editor.change(step)>{label.get(lang)}</button> }
    };
    view! {
        <div class="toolbar">
            <h2>{m::EDITOR_PRICES.get(lang)}</h2>
            {button(&m::UNDO, Draft::can_undo, Editor::undo)}
            {button(&m::REDO, Draft::can_redo, Editor::redo)}
        </div>
    }
}

/// Takes over the keys for undo and redo, since a field's own undo knows nothing of the rest of the form.
pub(super) fn undo_by_key(editor: EditorState, event: &web_sys::KeyboardEvent) {
    let step = match (&*event.key().to_lowercase(), event.shift_key()) {
        _ if !(event.ctrl_key() || event.meta_key()) || event.alt_key() => return,
        ("z", false) => Editor::undo,
        ("z", true) | ("y", false) => Editor::redo,
        _ => return,
    };
    event.prevent_default();
    editor.change(step);
}

#[component]
pub(super) fn Starts(editor: EditorState, lang: Lang) -> impl IntoView {
    let office = editor.office;
    let start = move |file: Option<&[u8]>| {
        editor.change(|editor| editor.start(file, office.context().today))
    };
    let open_file = move |name: String, bytes: Vec<u8>| {
        if !start(Some(&bytes)) {
            let why = say!(lang, NOT_A_TARIFF_FILE, name);
            editor.refusal.set(Some(Refusal { button: OPEN.to_owned(), why }));
        }
    };
    let open_bundled = move |event| {
        editor.open_bundled(&event_target_value(&event));
        event_target::<web_sys::HtmlSelectElement>(&event).set_value("");
    };
    let bundled = office.bundled.read_value();
    let options = bundled.iter().map(|file| SelectOption::new(&file.id, &file.name, "")).collect();
    view! {
        <div class="buttons starts">
            <TariffField label=m::START_FILE.get(lang) on_open=open_file />
            <Button label=m::START_BLANK.get(lang) on_press=move || _ = start(None) />
            <select id="bundled" name="bundled" aria-label=m::START_BUNDLED.get(lang) on:change=open_bundled>
                <option value="">{m::START_BUNDLED.get(lang)}</option>
                <Options options />
            </select>
        </div>
        <div role="alert"><Paragraph class="error notice" text=editor.refusal_of(OPEN) /></div>
    }
}
