//! Form fields, and folds of them.

use crate::view::{View, button, el, fold, group, nothing, paragraph};
use leptos::prelude::*;
use std::time::Duration;
use varmepris::{Group, Lang};
use varmepris_present::{
    field::{Control, Field, HEAT_UNITS, Hint, heat_unit},
    form::Form,
};
use varmepris_words::{Phrase, join, messages as m};
use wasm_bindgen::JsCast;

/// How long a half-typed answer is left in peace.
const PATIENCE: Duration = Duration::from_millis(900);

/// Draws fields that write to one form.
#[derive(Clone, Copy)]
pub struct Inputs {
    pub form: RwSignal<Form>,
    pub lang: Lang,
    /// Keeps ids apart when a question is shown in two places.
    prefix: &'static str,
    /// The keystrokes that are younger than [`PATIENCE`].
    recent_keystrokes: RwSignal<usize>,
}

/// The fields that belong to one of `groups`.
pub fn among<'a>(fields: &'a [Field], groups: &[Group]) -> Vec<&'a Field> {
    fields.iter().filter(|field| groups.contains(&field.group)).collect()
}

impl Inputs {
    pub fn new(form: RwSignal<Form>, lang: Lang, prefix: &'static str) -> Self {
        Self { form, lang, prefix, recent_keystrokes: RwSignal::new(0) }
    }

    pub(crate) fn named(self, prefix: &'static str) -> Self {
        Self { prefix, ..self }
    }

    pub(crate) fn is_typing(self) -> bool {
        self.recent_keystrokes.get() > 0
    }

    pub(crate) fn change(self, change: &dyn Fn(&mut Form)) {
        self.form.update(change);
    }

    pub(crate) fn set(self, name: &str, value: &str) {
        self.change(&|form| form.set(name, value));
    }

    fn typed(self, field: &Field, text: &str) {
        self.change(&|form| form.type_in(field, text, self.lang));
        // Does nothing if the calculator is gone by then.
        let count = move |step| {
            self.recent_keystrokes.update(|count| *count = count.saturating_add_signed(step))
        };
        count(1);
        set_timeout(move || count(-1), PATIENCE);
    }

    pub fn list(self, fields: &[&Field]) -> View {
        group("fields", fields.iter().map(|field| self.field(field)).collect())
    }

    /// Absent while it has no fields. It starts open if it holds an answer, and an error opens it.
    pub(crate) fn folded(self, summary: &Phrase, fields: &[&Field], content: View) -> View {
        if fields.is_empty() {
            return nothing();
        }
        let fold = fold("fold", summary.get(self.lang), content)
            .starts_open(fields.iter().any(|field| field.answered));
        if fields.iter().any(|field| field.error.is_some()) {
            fold.flag("open", true)
        } else {
            fold
        }
    }

    pub fn folded_list(self, summary: &Phrase, fields: &[&Field]) -> View {
        self.folded(summary, fields, self.list(fields))
    }

    fn field(self, field: &Field) -> View {
        let lang = self.lang;
        let id = join!(lang, self.prefix, "-", field.key());
        let [above, below] = ["-about", "-hints"].map(|suffix| join!(lang, id, suffix));
        let error = field.error.as_ref().filter(|_| !self.is_typing());
        let is_heat = heat_unit(&field.name).is_some();

        let unit = if field.unit.is_empty() || is_heat {
            String::new()
        } else {
            join!(lang, " (", field.unit, ")")
        };
        let tag = el("span").attrs(&[("class", "tag"), ("aria-hidden", "true")]);
        let tag = if field.is_example { tag.text(m::EXAMPLE_TAG.get(lang)) } else { nothing() };
        let label = el("label")
            .attrs(&[("for", &id), ("part", "label")])
            .text(&field.label)
            .text(&unit)
            .child(tag);
        let about = vec![
            paragraph("help", &field.help),
            error.map_or_else(nothing, |error| self.hint("error", &id, error)),
        ];
        let control = self.control(field.clone()).attrs(&[
            ("id", &id),
            ("name", &field.name),
            ("part", "input"),
            ("aria-describedby", &join!(lang, above, " ", below)),
            ("aria-invalid", if error.is_some() { "true" } else { "" }),
        ]);
        let control = group(
            "control",
            vec![control, if is_heat { self.heat_units(field.clone()) } else { nothing() }],
        );
        let hints =
            group("hints", field.hints.iter().map(|hint| self.hint("hint", &id, hint)).collect());
        let class = if field.control == Control::Flag { "field flag" } else { "field" };
        group(
            class,
            vec![label, group("", about).attr("id", &above), control, hints.attr("id", &below)],
        )
        .key(field.key())
    }

    fn control(self, field: Field) -> View {
        let (class, mode) = match &field.control {
            Control::Flag => {
                let checkbox = el("input").attrs(&[("type", "checkbox"), ("value", "true")]);
                return checkbox.flag("checked", field.effective() == "true").on(
                    "change",
                    Box::new(move |event| {
                        self.set(
                            &field.name,
                            if event_target_checked(event) { "true" } else { "false" },
                        )
                    }),
                );
            }
            Control::Choice(choices) => {
                let is_chosen = choices.iter().any(|(value, _)| value == field.effective());
                let mut select =
                    el("select").value(if is_chosen { field.effective() } else { UNCHOSEN });
                if !is_chosen {
                    select = select.child(option(UNCHOSEN, m::CHOOSE.get(self.lang)));
                }
                let select = choices
                    .iter()
                    .fold(select, |select, (value, label)| select.child(option(value, label)));
                return select.on(
                    "change",
                    Box::new(move |event| self.set(&field.name, &event_target_value(event))),
                );
            }
            Control::Number => ("number", "decimal"),
            Control::Count => ("number", "numeric"),
            Control::Date => ("date", ""),
            Control::Text => ("words", ""),
        };
        el("input")
            .attrs(&[
                ("type", "text"),
                ("class", class),
                ("inputmode", mode),
                ("autocomplete", "off"),
                ("placeholder", &field.default),
            ])
            .value(&field.text)
            .on("input", Box::new(move |event| self.typed(&field, &event_target_value(event))))
    }

    fn heat_units(self, field: Field) -> View {
        let select = el("select").attrs(&[
            ("name", "heat_unit"),
            ("part", "input"),
            ("aria-label", m::UNIT.get(self.lang)),
        ]);
        let select = HEAT_UNITS.iter().fold(select.value(&field.name), |select, (name, unit)| {
            select.child(option(name, unit))
        });
        let choose =
            move |name: &str| self.change(&|form| form.change_heat_unit(&field, name, self.lang));
        select.on("change", Box::new(move |event| choose(&event_target_value(event))))
    }

    fn hint(self, class: &str, field_id: &str, Hint { message, offer }: &Hint) -> View {
        let offer = offer.clone().map_or_else(nothing, |offer| {
            let (label, field_id) = (offer.label, field_id.to_owned());
            button(&label, move || {
                self.set(&offer.name, &offer.value);
                focus_beside_active(&field_id);
            })
        });
        group(class, vec![paragraph("message", message), offer])
    }
}

/// A space, since an empty attribute is left out. As an answer it is trimmed to nothing.
const UNCHOSEN: &str = " ";

fn option(value: &str, label: &str) -> View {
    el("option").key(value).attr("value", value).text(label)
}

/// A button that removes itself hands the focus back to its field.
fn focus_beside_active(id: &str) -> Option<()> {
    let field = match document().active_element()?.shadow_root() {
        Some(root) => root.get_element_by_id(id),
        None => document().get_element_by_id(id),
    };
    field?.unchecked_into::<web_sys::HtmlElement>().focus().ok()
}
