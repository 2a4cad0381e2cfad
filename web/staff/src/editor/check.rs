//! All that is missing or looks wrong, each with a way to it.

use super::{source::show_line, state::EditorState};
use leptos::prelude::*;
use varmepris::{Lang, Severity};
use varmepris_editor::Finding;
use varmepris_widget::{Button, derive, memo};
use varmepris_words::{Phrase, join, messages as m};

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
    view! {
        <div class="card check">
            <h2>{m::EDITOR_CHECK.get(lang)}</h2>
            <p id="verdict" role="status">{verdict}</p>
            <ul class="findings">{move || found.get().1.into_iter().map(finding).collect_view()}</ul>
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
