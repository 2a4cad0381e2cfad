//! What a field is answered with: a text box, a checkbox, a list or a row of buttons.

use crate::{
    binding::FormBinding,
    elements::{option, span},
    tag::{Tag, div, tag},
};
use leptos::prelude::*;
use std::sync::Arc;
use varmepris::internal::Role;
use varmepris_present::field::{Control, Field, SelectOption};
use varmepris_words::messages as m;
use wasm_bindgen::JsCast;
use web_sys::{HtmlInputElement, InputEvent};

/// Returns the control, with its unit if it has one. `described_by` holds the ids of its help and hints.
pub(crate) fn control(binding: &Arc<FormBinding>, field: &Field, described_by: &str) -> Tag {
    let id = binding.id(field.key());
    let described = |control: Tag| {
        control
            .attr("aria-describedby", described_by)
            .attr_if_any("aria-invalid", field.error.is_some().then_some("true"))
    };
    let named = |name| described(tag(name)).attr("id", &id).attr("name", &field.name).part("input");
    match field.control {
        Control::Choice(_) if field.has_buttons => described(radio_buttons(binding, field, &id)),
        Control::Choice(_) => div("control").child(select(binding, field, named("select"))),
        Control::Flag => div("control").child(checkbox(binding, field, named("input"))),
        _ => {
            let unit = unit(binding, field);
            let class = if unit.is_some() { "control box with-unit" } else { "control box" };
            div(class).child(text_box(binding, field, named("input"))).child_if_any(unit)
        }
    }
}

fn text_box(binding: &Arc<FormBinding>, field: &Field, input: Tag) -> Tag {
    let class = match field.control {
        Control::Date => "date",
        Control::Text => "words",
        _ if field.is_example => "number stand-in",
        _ => "number",
    };
    let mut input = input
        .class(class)
        .attr("type", "text")
        .attr_if_any("inputmode", field.keypad())
        .attr("autocomplete", "off")
        .attr("placeholder", &field.default)
        .value(&field.text);
    // A figure that the visitor did not type is selected by a click, as it is by the Tab key, so that
    // typing replaces it. Selecting it as the focus comes would not last in Safari.
    if !field.is_typed {
        input = input.on("click", |event| event_target::<HtmlInputElement>(event).select());
    }
    let binding = binding.clone();
    let field = field.clone();
    input.on("input", move |event| binding.type_in(&field, &typed_text(&field, event)))
}

/// An example gives way to what is typed, wherever the caret stood in it.
fn typed_text(field: &Field, event: &web_sys::Event) -> String {
    match event.dyn_ref().and_then(InputEvent::data) {
        Some(inserted) if field.is_example => inserted,
        _ => event_target_value(event),
    }
}

fn checkbox(binding: &Arc<FormBinding>, field: &Field, input: Tag) -> Tag {
    let binding = binding.clone();
    let name = field.name.clone();
    input
        .attr("type", "checkbox")
        .attr("value", "true")
        .flag("checked", field.effective() == "true")
        .on("change", move |event| binding.set(&name, &event_target_checked(event).to_string()))
}

/// Makes the value of whichever control changes inside `container` the field's answer.
fn choosing(binding: &Arc<FormBinding>, field: &Field, container: Tag) -> Tag {
    let binding = binding.clone();
    let name = field.name.clone();
    container.on("change", move |event| binding.set(&name, &event_target_value(event)))
}

fn select(binding: &Arc<FormBinding>, field: &Field, select: Tag) -> Tag {
    choosing(binding, field, select).children(field.options(binding.lang).into_iter().map(option))
}

fn radio_buttons(binding: &Arc<FormBinding>, field: &Field, id: &str) -> Tag {
    let button = |SelectOption { value, label, is_selected }| {
        let radio = tag("input")
            .attr("type", "radio")
            .attr("id", &[id, "-", &value].concat())
            .attr("name", &field.name)
            .attr("value", &value)
            .flag("checked", is_selected);
        tag("label").child(radio).child(tag("span").part("input").text(&label))
    };
    let group = div("control choices")
        .attr("id", id)
        .attr("role", "radiogroup")
        .attr("aria-label", &field.label)
        .attr("tabindex", "-1");
    choosing(binding, field, group).children(field.options(binding.lang).into_iter().map(button))
}

/// Returns the unit inside a text box. For heat it is a list to choose from.
fn unit(binding: &Arc<FormBinding>, field: &Field) -> Option<Tag> {
    if !field.has_choice_of_unit() {
        return Some(span("unit", field.unit_in_box()?).unspoken().untranslated());
    }
    let lang = binding.lang;
    let (name, label) = match field.role {
        Role::Heat => ("heat_unit", &m::UNIT),
        _ => ("used_unit", &m::UNIT_OF_USED),
    };
    let select = tag("select")
        .class("unit")
        .attr("name", name)
        .part("input")
        .attr("aria-label", label.get(lang))
        .children(field.heat_unit_options().into_iter().map(option));
    let form = binding.form.clone();
    let field = field.clone();
    Some(select.on("change", move |event| {
        form.write().change_heat_unit(&field, &event_target_value(event), lang)
    }))
}
