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
    let element = element_id(&id);
    let about = format!("{element}-about");
    let diagnostics = settled_diagnostics(editor, field.clone(), id.clone());
    let is_wrong = derive(&diagnostics, |diagnostics| {
        diagnostics.iter().any(|diagnostic| diagnostic.severity == Severity::Error)
    });
    let is_missing = derive(&field, |field| field.is_missing);
    let common = view! {
        <{..}
            id=element.clone()
            aria-describedby=about.clone()
            aria-invalid=move || is_wrong.get().then_some("true")
            aria-required=move || is_missing.get().then_some("true")
        />
    };
    let text = derive(&field, |field| field.text.clone());
    let type_in = {
        let id = id.clone();
        move |event| editor.type_in(&id, &event_target_value(&event))
    };
    let leave = {
        let id = id.clone();
        move |_| editor.leave(&id)
    };
    let is_flag = kind == FieldKind::Flag;
    let input = match kind {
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
        FieldKind::Number | FieldKind::Date | FieldKind::Line => {
            let class = match kind {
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
            {input}
        </div>
    }
}

/// Follows a field's diagnostics, but holds them back while its value is only half typed.
fn settled_diagnostics(
    editor: EditorState,
    field: ArcMemo<Field>,
    id: String,
) -> ArcMemo<Vec<ControlDiagnostic>> {
    memo(move |_| {
        let is_half_typed = editor.is_typing()
            && editor.editor.read().typing().is_some_and(|keystroke| keystroke.id == id);
        if is_half_typed { Vec::new() } else { field.read().diagnostics.clone() }
    })
}

fn options(field: &Field) -> Vec<SelectOption> {
    let FieldKind::Choice(options) = &field.kind else { return Vec::new() };
    options
        .iter()
        .map(|option| SelectOption::new(&option.value, &option.label, &field.text))
        .collect()
}

#[component]
pub(super) fn Diagnostics(diagnostics: ArcMemo<Vec<ControlDiagnostic>>) -> impl IntoView {
    let paragraph = |ControlDiagnostic { severity, message }| {
        // These are the calculator's own classes, which have the right colours.
        let class = match severity {
            Severity::Error => "error",
            Severity::Warning => "hint",
            _ => "estimate",
        };
        view! { <p class=class>{message}</p> }
    };
    move || diagnostics.get().into_iter().map(paragraph).collect_view()
}
