//! The file's text, for those who ask for it.

use super::{
    severity::severity_word,
    state::{EditorState, when_drawn},
};
use leptos::{html, prelude::*};
use varmepris::{Diagnostic, Lang, Severity};
use varmepris_editor::TEXT_AREA;
use varmepris_widget::{Button, memo};
use varmepris_words::{join, messages as m, say};
use wasm_bindgen::JsCast;
use web_sys::HtmlTextAreaElement;

/// This is the id of the text area's element.
const AREA: &str = "source";
/// A line is scrolled to this row of the text area, so that the lines before it show too.
const ROW_SCROLLED_TO: i64 = 4;

#[component]
pub(super) fn Source(editor: EditorState, lang: Lang) -> impl IntoView {
    let EditorState { screen, shows_text, .. } = editor;
    // Text that is not TOML can only be mended as text. The text then stays in sight afterwards.
    let has_no_form = memo(move |_| screen.read().controls.is_empty());
    Effect::new(move || {
        if has_no_form.get() {
            shows_text.set(true);
        }
    });
    let is_open = memo(move |_| shows_text.get());
    view! {
        <section class="more">
            <button
                type="button"
                class="opener"
                aria-expanded=move || shows_text.get().to_string()
                on:click=move |_| shows_text.update(|shows| *shows = !*shows)
            >
                {m::SHOW_TEXT.get(lang)}
            </button>
            {move || is_open.get().then(|| view! { <Text editor lang /> })}
        </section>
    }
}

#[component]
fn Text(editor: EditorState, lang: Lang) -> impl IntoView {
    let screen = editor.screen;
    let gutter = NodeRef::<html::Pre>::new();
    let scroll_gutter = move |event| {
        if let Some(gutter) = gutter.try_get_untracked().flatten() {
            gutter.set_scroll_top(event_target::<HtmlTextAreaElement>(&event).scroll_top());
        }
    };
    let write = move |event| {
        editor.change(|editor| editor.write_text(&event_target_value(&event)));
        editor.be_patient();
    };
    let item = move |Diagnostic { severity, line, text, message, .. }| {
        let label = join!(lang, say!(lang, AT_LINE, line), ": ", severity_word(severity));
        view! {
            <li class="diagnostic" class:serious=severity == Severity::Error>
                <Button label on_press=move || show_line(editor, line) />
                <p class="text">{message}</p>
                <code>{text}</code>
            </li>
        }
    };
    view! {
        <div class="field">
            <label for=AREA>{m::TARIFF_TEXT.get(lang)}</label>
            <p class="help">{m::TARIFF_TEXT_HELP.get(lang)}</p>
            <div class="source">
                <pre aria-hidden="true" node_ref=gutter>{move || screen.read().line_numbers(lang)}</pre>
                <textarea
                    id=AREA
                    wrap="off"
                    spellcheck="false"
                    autocapitalize="off"
                    aria-describedby="verdict"
                    prop:value=move || screen.read().text.clone()
                    on:scroll=scroll_gutter
                    on:input=write
                    on:blur=move |_| editor.leave(TEXT_AREA)
                ></textarea>
            </div>
            <ul class="diagnostics">{move || screen.read().diagnostics.iter().cloned().map(item).collect_view()}</ul>
        </div>
    }
}

/// Folds the text out, and selects a line of it.
pub(super) fn show_line(editor: EditorState, line: usize) {
    editor.shows_text.set(true);
    when_drawn(AREA.to_owned(), move |area| {
        let area: HtmlTextAreaElement = area.unchecked_into();
        let text = area.value();
        // A text area counts its positions in UTF-16.
        let lengths: Vec<usize> =
            text.split('\n').map(|line| line.encode_utf16().count()).collect();
        let start: usize = lengths.iter().take(line - 1).map(|length| length + 1).sum();
        let end = start + lengths.get(line - 1).copied().unwrap_or_default();
        area.focus().ok();
        area.set_selection_range(start as u32, end as u32).ok();
        let top = i64::from(area.scroll_height()) * (line as i64 - ROW_SCROLLED_TO)
            / lengths.len() as i64;
        area.set_scroll_top(top as i32);
    });
}
