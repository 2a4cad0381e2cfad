//! What a field is answered with: a text box, a checkbox or a list.

use crate::{binding::FormBinding, elements::Options};
use leptos::{either::EitherOf3, prelude::*};
use std::sync::Arc;
use varmepris::internal::Role;
use varmepris_present::field::{Control, Field};
use varmepris_words::messages as m;

#[component]
pub(crate) fn FieldControl(
    binding: Arc<FormBinding>,
    field: Field,
    id: String,
    described_by: String,
) -> impl IntoView {
    let common = view! {
        <{..}
            id=id
            name=field.name.clone()
            part="input"
            aria-describedby=described_by
            aria-invalid=field.error.is_some().then_some("true")
        />
    };
    let (class, keypad) = match field.control {
        Control::Flag => return EitherOf3::A(view! { <Checkbox binding field {..common} /> }),
        Control::Choice(_) => return EitherOf3::B(view! { <Select binding field {..common} /> }),
        Control::Number => ("number", Some("decimal")),
        Control::Count => ("number", Some("numeric")),
        Control::Date => ("date", None),
        Control::Text => ("words", None),
    };
    EitherOf3::C(view! { <TextBox binding field class keypad {..common} /> })
}

#[component]
fn TextBox(
    binding: Arc<FormBinding>,
    field: Field,
    class: &'static str,
    keypad: Option<&'static str>,
) -> impl IntoView {
    let text = field.text.clone();
    let default = field.default.clone();
    view! {
        <input
            type="text"
            class=class
            inputmode=keypad
            autocomplete="off"
            placeholder=default
            prop:value=text
            on:input=move |event| binding.type_in(&field, &event_target_value(&event))
        />
    }
}

#[component]
fn Checkbox(binding: Arc<FormBinding>, field: Field) -> impl IntoView {
    let is_checked = field.effective() == "true";
    let changed = move |event| binding.set(&field.name, &event_target_checked(&event).to_string());
    view! { <input type="checkbox" value="true" prop:checked=is_checked on:change=changed /> }
}

#[component]
fn Select(binding: Arc<FormBinding>, field: Field) -> impl IntoView {
    let options = field.options(binding.lang);
    let changed = move |event| binding.set(&field.name, &event_target_value(&event));
    view! { <select on:change=changed><Options options /></select> }
}

#[component]
pub(crate) fn HeatUnitSelect(binding: Arc<FormBinding>, field: Field) -> impl IntoView {
    let lang = binding.lang;
    let options = field.heat_unit_options();
    let (name, label) = match field.role {
        Role::Heat => ("heat_unit", &m::UNIT),
        _ => ("used_unit", &m::UNIT_OF_USED),
    };
    let changed = move |event| {
        binding.form.write().change_heat_unit(&field, &event_target_value(&event), lang);
    };
    view! {
        <select name=name part="input" aria-label=label.get(lang) on:change=changed>
            <Options options />
        </select>
    }
}
