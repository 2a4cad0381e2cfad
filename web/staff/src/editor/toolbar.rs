//! Undo and redo, and other tariffs to start on.

use super::state::{EditorState, Refusal};
use leptos::prelude::*;
use varmepris::Lang;
use varmepris_editor::{Draft, Editor};
use varmepris_page::TariffField;
use varmepris_present::field::SelectOption;
use varmepris_widget::{Button, Options, Paragraph, memo};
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
    // These two stand in the toolbar because that stays in sight wherever the clerk is working.
    let not_kept =
        memo(
            move |_| if editor.is_kept.get() { String::new() } else { say!(lang, DRAFT_NOT_KEPT) },
        );
    let notice = memo(move |_| {
        let notice = editor.notice.get();
        if notice.is_empty() { String::new() } else { say!(lang, UNDO_GOES_BACK, notice) }
    });
    view! {
        <div class="toolbar">
            <h2>{m::EDITOR_PRICES.get(lang)}</h2>
            {button(&m::UNDO, Draft::can_undo, Editor::undo)}
            {button(&m::REDO, Draft::can_redo, Editor::redo)}
            <div role="alert"><Paragraph class="warning" text=not_kept /></div>
            <div role="status"><Paragraph class="done" text=notice /></div>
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
    let open_file = move |name: String, bytes: Vec<u8>| {
        if !editor.start(Some(&bytes)) {
            let why = say!(lang, NOT_A_TARIFF_FILE, name);
            editor.refusal.set(Some(Refusal { button: OPEN.to_owned(), why }));
        }
    };
    view! {
        <div class="buttons starts">
            <TariffField label=m::START_FILE.get(lang) on_open=open_file />
            <Button label=m::START_BLANK.get(lang) on_press=move || _ = editor.start(None) />
            <BundledChoice editor lang />
        </div>
        <div role="alert"><Paragraph class="error notice" text=editor.refusal_of(OPEN) /></div>
    }
}

/// A list of the site's tariffs. One that is picked from it opens at once. The keys change a closed
/// list's choice with every press, so a choice made by key waits for Enter or the button.
#[component]
fn BundledChoice(editor: EditorState, lang: Lang) -> impl IntoView {
    let chosen = RwSignal::new(String::new());
    let is_key_down = StoredValue::new(false);
    let open = move || {
        editor.open_bundled(&chosen.get_untracked());
        chosen.set(String::new());
    };
    let press_key = move |event: web_sys::KeyboardEvent| {
        let is_enter = event.key() == "Enter";
        is_key_down.set_value(!is_enter);
        if is_enter && !chosen.read_untracked().is_empty() {
            event.prevent_default();
            open();
        }
    };
    let change = move |event| {
        chosen.set(event_target_value(&event));
        if !is_key_down.get_value() {
            open();
        }
    };
    let bundled = editor.office.bundled.read_value();
    let options = bundled.iter().map(|file| SelectOption::new(&file.id, &file.name, "")).collect();
    view! {
        <select
            id="bundled"
            name="bundled"
            aria-label=m::START_BUNDLED.get(lang)
            prop:value=move || chosen.get()
            on:keydown=press_key
            on:keyup=move |_| is_key_down.set_value(false)
            on:pointerdown=move |_| is_key_down.set_value(false)
            on:change=change
        >
            <option value="">{m::START_BUNDLED.get(lang)}</option>
            <Options options />
        </select>
        <Show when=move || !chosen.read().is_empty()><Button label=m::START_OPEN.get(lang) on_press=open /></Show>
    }
}
