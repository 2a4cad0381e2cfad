//! A list of all that is missing or looks wrong, with a button that leads to each.

use super::{severity::severity_word, source::show_line, state::EditorState};
use leptos::prelude::*;
use varmepris::{Lang, Severity};
use varmepris_editor::{ListedDiagnostic, Screen};
use varmepris_widget::{Button, derive, memo};
use varmepris_words::{join, messages as m, say};

#[derive(Clone, PartialEq)]
struct Checked {
    verdict: String,
    /// These are the errors and the warnings.
    pressing: Vec<ListedDiagnostic>,
    hints: Vec<ListedDiagnostic>,
}

fn checked(screen: &Screen, lang: Lang) -> Checked {
    let all = screen.listed.iter().cloned();
    let (hints, pressing) = all.partition(|listed| listed.severity == Severity::Hint);
    Checked { verdict: screen.verdict(lang), pressing, hints }
}

#[component]
pub(super) fn Check(editor: EditorState, lang: Lang) -> impl IntoView {
    // The list stays as it is until the typing stops.
    let checked = memo(move |last: Option<&Checked>| match last {
        Some(last) if editor.is_typing() => last.clone(),
        _ => checked(&editor.screen.read(), lang),
    });
    let item = move |ListedDiagnostic { severity, id, line, title, message }| {
        // A field that is only empty has no message.
        let kind = if message.is_empty() { &m::FILL_IN } else { severity_word(severity) };
        let go_there = move || match &id {
            Some(id) => editor.go_to(id),
            None => show_line(editor, line),
        };
        let is_serious = severity == Severity::Error && !message.is_empty();
        view! {
            <li class="diagnostic" class:serious=is_serious>
                <Button label=join!(lang, kind, ": ", title) on_press=go_there />
                <p class="text">{message}</p>
            </li>
        }
    };
    let verdict = derive(&checked, |checked| checked.verdict.clone());
    let pressing = derive(&checked, |checked| checked.pressing.clone());
    let hints = derive(&checked, |checked| checked.hints.clone());
    let hint_count = derive(&hints, Vec::len);
    let no_hints = derive(&hints, Vec::is_empty);
    view! {
        <div class="card check">
            <h2>{m::EDITOR_CHECK.get(lang)}</h2>
            <p id="verdict" role="status">{verdict}</p>
            <ul class="diagnostics">{move || pressing.get().into_iter().map(item).collect_view()}</ul>
            <details class="fold" hidden=no_hints>
                <summary>{move || say!(lang, HINTS, hint_count.get())}</summary>
                <ul class="diagnostics">{move || hints.get().into_iter().map(item).collect_view()}</ul>
            </details>
        </div>
    }
}
