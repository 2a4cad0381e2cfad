//! The file's text, and what is wrong with it.

use super::state::Editor;
use leptos::{html, prelude::*};
use varmepris::{Diagnostic, Lang, Severity};
use varmepris_widget::Button;
use varmepris_words::{join, messages as m, say};
use web_sys::HtmlTextAreaElement;

#[component]
pub(super) fn Source(editor: Editor) -> impl IntoView {
    let Editor { lang, reviewed, draft, .. } = editor;
    let (area, gutter) = (NodeRef::<html::Textarea>::new(), NodeRef::<html::Pre>::new());
    let follow = move |event| {
        if let Some(gutter) = gutter.get_untracked() {
            gutter.set_scroll_top(event_target::<HtmlTextAreaElement>(&event).scroll_top());
        }
    };
    let line_numbers = move || reviewed.read().line_numbers(lang);
    let findings = move || {
        let finding = |diagnostic| view! { <Finding diagnostic area lang /> };
        reviewed.read().diagnostics.iter().cloned().map(finding).collect_view()
    };
    view! {
        <div class="field">
            <label for="source">{m::TARIFF_TEXT.get(lang)}</label>
            <Show when=move || draft.read().text.is_none()>
                <p class="help">{m::TARIFF_TEXT_HELP.get(lang)}</p>
            </Show>
            <div class="source">
                <pre aria-hidden="true" node_ref=gutter>{line_numbers}</pre>
                <textarea
                    id="source"
                    node_ref=area
                    wrap="off"
                    spellcheck="false"
                    autocapitalize="off"
                    aria-describedby="verdict"
                    prop:value=move || reviewed.read().text.clone()
                    on:scroll=follow
                    on:input=move |event| editor.edit(event_target_value(&event))
                ></textarea>
            </div>
            <p id="verdict" role="status">{move || reviewed.read().verdict(lang)}</p>
            <div class="findings">{findings}</div>
        </div>
    }
}

#[component]
fn Finding(diagnostic: Diagnostic, area: NodeRef<html::Textarea>, lang: Lang) -> impl IntoView {
    let Diagnostic { severity, line, text, message, .. } = diagnostic;
    let (class, severity) = match severity {
        Severity::Error => ("finding serious", &m::ERROR),
        Severity::Hint => ("finding", &m::HINT),
        _ => ("finding", &m::WARNING),
    };
    let label = join!(lang, say!(lang, AT_LINE, line), ": ", severity);
    let go_there = move || {
        if let Some(area) = area.get_untracked() {
            select_line(&area, line);
        }
    };
    view! {
        <div class=class>
            <Button label on_press=go_there />
            <p class="text">{message}</p>
            <code>{text}</code>
        </div>
    }
}

fn select_line(area: &HtmlTextAreaElement, line: usize) {
    let text = area.value();
    let lengths: Vec<usize> = text.split('\n').map(|line| line.encode_utf16().count()).collect();
    let start: usize = lengths.iter().take(line - 1).map(|length| length + 1).sum();
    let end = start + lengths.get(line - 1).copied().unwrap_or_default();
    area.focus().ok();
    area.set_selection_range(start as u32, end as u32).ok();
    let top = i64::from(area.scroll_height()) * (line as i64 - 4) / lengths.len() as i64;
    area.set_scroll_top(top as i32);
}
