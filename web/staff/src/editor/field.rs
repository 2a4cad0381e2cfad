//! One field of the form.

use super::state::{EditorState, element_id};
use leptos::prelude::*;
use varmepris::Severity;
use varmepris_editor::{ControlDiagnostic, Field, FieldKind};
use varmepris_present::field::SelectOption;
use varmepris_widget::{Options, Paragraph, derive, memo};

#[component]
pub(super) fn FormField(editor: EditorState, field: ArcMemo<Field>) -> impl IntoView {
    let Field { id, kind, .. } = field.get_untracked();
    let (element, typed_in, watched) = (element_id(&id), id.clone(), field.clone());
    // A half-typed value is not scolded.
    let diagnostics = memo(move |_| {
        let is_half_typed = editor.is_typing()
            && editor.editor.read().typing().is_some_and(|(id, _)| id == typed_in);
        if is_half_typed { Vec::new() } else { watched.read().diagnostics.clone() }
    });
    let is_wrong = derive(&diagnostics, |diagnostics| {
        diagnostics.iter().any(|diagnostic| diagnostic.severity == Severity::Error)
    });
    let (about, is_missing) =
        (format!("{element}-about"), derive(&field, |field| field.is_missing));
    let common = view! {
        <{..}
            id=element.clone()
            aria-describedby=about.clone()
            aria-invalid=move || is_wrong.get().then_some("true")
            aria-required=move || is_missing.get().then_some("true")
        />
    };
    let text = derive(&field, |field| field.text.clone());
    let (left, typed) = (id.clone(), id.clone());
    let type_in = move |event| editor.type_in(&typed, &event_target_value(&event));
    let leave = move |_| editor.leave(&left);
    let is_flag = kind == FieldKind::Flag;
    let kind = match kind {
        FieldKind::Flag => {
            let changed = move |event| editor.act(&id, &event_target_checked(&event).to_string());
            view! { <input {..common} type="checkbox" prop:checked=move || text.get() == "true" on:change=changed /> }.into_any()
        }
        FieldKind::Choice(_) => {
            let options = derive(&field, options);
            view! {
                <select {..common} on:change=move |event| editor.act(&id, &event_target_value(&event))>
                    {move || view! { <Options options=options.get() /> }}
                </select>
            }
            .into_any()
        }
        FieldKind::Lines => view! { <textarea {..common} rows="4" prop:value=text on:input=type_in on:blur=leave></textarea> }.into_any(),
        line => {
            let class = match line {
                FieldKind::Number => "number",
                FieldKind::Date => "day",
                _ => "line",
            };
            view! { <input {..common} type="text" class=class autocomplete="off" prop:value=text on:input=type_in on:blur=leave /> }.into_any()
        }
    };
    view! {
        <div class="field" class:flag=is_flag>
            <label for=element>{derive(&field, |field| field.label.clone())}</label>
            <div id=about>
                <Paragraph class="help" text=derive(&field, |field| field.help.clone()) />
                <Diagnostics diagnostics />
            </div>
            {kind}
        </div>
    }
}

fn options(field: &Field) -> Vec<SelectOption> {
    let FieldKind::Choice(choices) = &field.kind else { return Vec::new() };
    choices.iter().map(|(value, label)| SelectOption::new(value, label, &field.text)).collect()
}

#[component]
pub(super) fn Diagnostics(diagnostics: ArcMemo<Vec<ControlDiagnostic>>) -> impl IntoView {
    let diagnostic = |ControlDiagnostic { severity, message }| {
        let class = match severity {
            Severity::Error => "error",
            Severity::Warning => "hint",
            _ => "estimate",
        };
        view! { <p class=class>{message}</p> }
    };
    move || diagnostics.get().into_iter().map(diagnostic).collect_view()
}
