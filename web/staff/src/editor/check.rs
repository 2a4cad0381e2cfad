//! All that is missing or looks wrong, each with a way to it.

use super::{source::show_line, state::EditorState};
use leptos::prelude::*;
use varmepris::{Lang, Severity};
use varmepris_editor::Finding;
use varmepris_widget::{Button, derive, memo};
use varmepris_words::{Phrase, join, messages as m, say};

#[component]
pub(super) fn Check(editor: EditorState, lang: Lang) -> impl IntoView {
    // It waits until the typing stops.
    let found = memo(move |last: Option<&(String, Vec<Finding>)>| {
        match last.filter(|_| editor.is_typing()) {
            Some(last) => last.clone(),
            None => editor.screen.with(|screen| (screen.verdict(lang), screen.findings.clone())),
        }
    });
    let finding = move |Finding { severity, id, line, place, message }| {
        let kind = if message.is_empty() { &m::FILL_IN } else { severity_word(severity) };
        let go_there =
            move || id.as_ref().map_or_else(|| show_line(editor, line), |id| editor.go_to(id));
        let is_serious = severity == Severity::Error && !message.is_empty();
        view! {
            <li class="finding" class:serious=is_serious>
                <Button label=join!(lang, kind, ": ", place) on_press=go_there />
                <p class="text">{message}</p>
            </li>
        }
    };
    let verdict = derive(&found, |(verdict, _)| verdict.clone());
    let those = |are_hints: bool| {
        derive(&found, move |(_, all)| {
            all.iter()
                .filter(|one| (one.severity == Severity::Hint) == are_hints)
                .cloned()
                .collect::<Vec<_>>()
        })
    };
    let (pressing, hints) = (those(false), those(true));
    let hint_count = derive(&hints, Vec::len);
    let no_hints = derive(&hints, Vec::is_empty);
    view! {
        <div class="card check">
            <h2>{m::EDITOR_CHECK.get(lang)}</h2>
            <p id="verdict" role="status">{verdict}</p>
            <ul class="findings">{move || pressing.get().into_iter().map(finding).collect_view()}</ul>
            <details class="fold" hidden=no_hints>
                <summary>{move || say!(lang, HINTS, hint_count.get())}</summary>
                <ul class="findings">{move || hints.get().into_iter().map(finding).collect_view()}</ul>
            </details>
        </div>
    }
}

pub(super) fn severity_word(severity: Severity) -> &'static Phrase {
    match severity {
        Severity::Error => &m::ERROR,
        Severity::Hint => &m::HINT,
        _ => &m::WARNING,
    }
}
