//! The file's text, and what is wrong with it.

use super::Editor;
use leptos::{html, prelude::*};
use varmepris::{Diagnostic, Severity};
use varmepris_widget::view::{View, button, el, group, live, once, paragraph};
use varmepris_words::{join, messages as m, say};
use web_sys::HtmlTextAreaElement;

pub(super) fn view(editor: Editor) -> View {
    let Editor { lang, checked, draft, .. } = editor;
    let (area, gutter) = (NodeRef::<html::Textarea>::new(), NodeRef::<html::Pre>::new());
    let numbers = move || {
        let checked = checked.read();
        let number = |line: usize| {
            let is_marked = checked.diagnostics.iter().any(|found| found.line == line);
            join!(lang, if is_marked { "▶ " } else { "" }, line, "\n")
        };
        (1..=checked.text.split('\n').count()).map(number).collect::<String>()
    };
    let follow = move |event| {
        let top = event_target::<HtmlTextAreaElement>(&event).scroll_top();
        gutter.get_untracked().into_iter().for_each(|gutter| gutter.set_scroll_top(top));
    };
    let verdict = move || {
        let checked = checked.read();
        match checked.diagnostics.iter().filter(|found| found.severity == Severity::Error).count() {
            _ if checked.lacking.is_some() => String::new(),
            0 => say!(lang, NO_ERRORS),
            errors => say!(lang, ERROR_COUNT, errors),
        }
    };
    let findings = live(move || {
        group(
            "findings",
            checked.read().diagnostics.iter().map(|found| finding(found, area, editor)).collect(),
        )
    });
    let help = live(move || {
        paragraph(
            "help",
            if draft.read().text.is_none() { m::TARIFF_TEXT_HELP.get(lang) } else { "" },
        )
    });
    once(move || {
        view! {
            <div class="field">
                <label for="source">{m::TARIFF_TEXT.get(lang)}</label>
                {help}
                <div class="source">
                    <pre aria-hidden="true" node_ref=gutter>{numbers}</pre>
                    <textarea id="source" node_ref=area wrap="off" spellcheck="false" autocapitalize="off"
                        aria-describedby="verdict" prop:value=move || checked.read().text.clone() on:scroll=follow
                        on:input=move |event| editor.edit(event_target_value(&event))></textarea>
                </div>
                <p id="verdict" role="status">{verdict}</p>
                {findings}
            </div>
        }
    })
}

fn finding(found: &Diagnostic, area: NodeRef<html::Textarea>, editor: Editor) -> View {
    let (lang, line) = (editor.lang, found.line);
    let (class, severity) = match found.severity {
        Severity::Error => ("finding serious", &m::ERROR),
        _ => ("finding", &m::WARNING),
    };
    let go = move || area.get_untracked().into_iter().for_each(|area| select_line(&area, line));
    group(
        class,
        vec![
            button(&join!(lang, say!(lang, AT_LINE, line), ": ", severity), go),
            paragraph("text", &found.message),
            el("code").text(&found.text),
        ],
    )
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
