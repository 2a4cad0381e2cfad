//! Form fields, and folds of them.

use crate::elements::{button, fold, group, live, nothing, paragraph, show};
use leptos::prelude::*;
use std::time::Duration;
use varmepris::Lang;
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
    pub prefix: &'static str,
    typing: RwSignal<bool>,
    keystrokes: StoredValue<usize>,
}

impl Inputs {
    pub fn new(form: RwSignal<Form>, lang: Lang, prefix: &'static str) -> Self {
        Self { form, lang, prefix, typing: RwSignal::new(false), keystrokes: StoredValue::new(0) }
    }

    pub fn is_typing(self) -> bool {
        self.typing.get()
    }

    pub(crate) fn change(self, change: &dyn Fn(&mut Form)) {
        self.form.update(change);
    }

    fn typed(self, field: &Field, text: &str) {
        self.change(&|form| form.type_in(field, text, self.lang));
        let keystroke = self.keystrokes.get_value().wrapping_add(1);
        self.keystrokes.set_value(keystroke);
        if !self.typing.get_untracked() {
            self.typing.set(true);
        }
        // The calculator may be gone by the time this runs.
        let settle = move || {
            if self.keystrokes.try_get_value() == Some(keystroke) {
                self.typing.set(false);
            }
        };
        set_timeout(settle, PATIENCE);
    }

    /// Keyed, so that a field keeps its focus while others come and go.
    pub fn list(self, fields: Memo<Vec<Field>>) -> AnyView {
        let keys =
            move || fields.read().iter().map(|field| field.key().to_owned()).collect::<Vec<_>>();
        let draw = move |key: String| {
            let field =
                Memo::new(move |_| fields.read().iter().find(|field| field.key() == key).cloned());
            live(move || field.get().map_or_else(nothing, |field| self.field(field)))
        };
        view! { <div class="fields"><For each=keys key=String::clone children=draw /></div> }
            .into_any()
    }

    /// Absent while it has no fields. It starts open if it holds an answer, and an error opens it.
    pub fn folded(
        self,
        summary: &'static Phrase,
        fields: Memo<Vec<Field>>,
        content: Box<dyn Fn() -> AnyView + Send>,
    ) -> AnyView {
        let is_open = RwSignal::new(fields.read_untracked().iter().any(|field| field.answered));
        let has_error = move || fields.read().iter().any(|field| field.error.is_some());
        show(
            move || !fields.read().is_empty(),
            move || {
                let is_shown = Box::new(move || is_open.get() || has_error());
                fold(
                    "fold",
                    summary.get(self.lang),
                    is_shown,
                    Box::new(move |open| is_open.set(open)),
                    content(),
                )
            },
        )
    }

    pub fn folded_list(self, summary: &'static Phrase, fields: Memo<Vec<Field>>) -> AnyView {
        self.folded(summary, fields, Box::new(move || self.list(fields)))
    }

    fn field(self, mut field: Field) -> AnyView {
        let lang = self.lang;
        let id = join!(lang, self.prefix, "-", field.key());
        let about = join!(lang, id, "-about");
        let error = field.error.take().filter(|_| !self.is_typing());
        let invalid = error.is_some().then_some("true");
        let is_heat = heat_unit(&field.name).is_some();

        let unit = if field.unit.is_empty() || is_heat {
            String::new()
        } else {
            join!(lang, " (", field.unit, ")")
        };
        let tag = if field.is_example { m::EXAMPLE_TAG.get(lang) } else { "" };
        let label = view! {
            <label for=id.clone() part="label">{join!(lang, field.label, unit)}<span class="tag" aria-hidden="true">{tag}</span></label>
        };
        let error = error.map_or_else(nothing, |error| self.hint("error", &id, error));
        let described =
            view! { <div id=about.clone()>{paragraph("help", field.help.clone())}{error}</div> };
        let hints = field.hints.iter().map(|hint| self.hint("hint", &id, hint.clone())).collect();
        let hints = view! { <div id=join!(lang, id, "-hints")>{group("hints", hints)}</div> };
        let about = join!(lang, about, " ", id, "-hints");

        let name = field.name.clone();
        let (class, control) = match &field.control {
            Control::Flag => {
                let checked = field.effective() == "true";
                let tick = move |event| {
                    let value = if event_target_checked(&event) { "true" } else { "false" };
                    self.change(&|form| form.set(&field.name, value));
                };
                let input = view! {
                    <input type="checkbox" id=id name=name value="true" aria-describedby=about aria-invalid=invalid
                        prop:checked=checked on:change=tick />
                };
                ("field flag", input.into_any())
            }
            Control::Choice(choices) => {
                let options = options(choices, field.effective(), lang);
                let choose = move |event| {
                    self.change(&|form| form.set(&field.name, &event_target_value(&event)))
                };
                let select = view! {
                    <select id=id name=name part="input" aria-describedby=about aria-invalid=invalid on:change=choose>
                        {options}
                    </select>
                };
                ("field", select.into_any())
            }
            control => {
                let (class, mode) = match control {
                    Control::Number => ("number", "decimal"),
                    Control::Count => ("number", "numeric"),
                    Control::Date => ("date", "text"),
                    _ => ("words", "text"),
                };
                let units = if is_heat { self.heat_units(field.clone()) } else { nothing() };
                let (text, default) = (field.text.clone(), field.default.clone());
                let input = view! {
                    <input type="text" class=class inputmode=mode autocomplete="off" id=id name=name part="input"
                        placeholder=default aria-describedby=about aria-invalid=invalid prop:value=text
                        on:input=move |event| self.typed(&field, &event_target_value(&event)) />
                };
                ("field", group("control", vec![input.into_any(), units]))
            }
        };
        group(class, vec![label.into_any(), described.into_any(), control, hints.into_any()])
    }

    fn heat_units(self, field: Field) -> AnyView {
        let lang = self.lang;
        let units = HEAT_UNITS.map(|(name, unit)| (name.to_owned(), unit.to_owned()));
        let options = options(&units, &field.name, lang);
        let choose = move |event| {
            self.change(&|form| form.change_heat_unit(&field, &event_target_value(&event), lang))
        };
        view! { <select name="heat_unit" part="input" aria-label=m::UNIT.get(lang) on:change=choose>{options}</select> }.into_any()
    }

    fn hint(self, class: &'static str, field_id: &str, Hint { message, offer }: Hint) -> AnyView {
        let field_id = field_id.to_owned();
        let offer = offer.map_or_else(nothing, |offer| {
            button(offer.label, move || {
                self.change(&|form| form.set(&offer.name, &offer.value));
                focus_beside_active(&field_id);
            })
        });
        group(class, vec![paragraph("message", message), offer])
    }
}

/// A button that removes itself hands the focus back to its field.
fn focus_beside_active(id: &str) -> Option<()> {
    let field = match document().active_element()?.shadow_root() {
        Some(root) => root.get_element_by_id(id),
        None => document().get_element_by_id(id),
    };
    field?.unchecked_into::<web_sys::HtmlElement>().focus().ok()
}

fn options(choices: &[(String, String)], chosen: &str, lang: Lang) -> Vec<AnyView> {
    let is_known = choices.iter().any(|(value, _)| value == chosen);
    let blank = (String::new(), if is_known { String::new() } else { join!(lang, m::CHOOSE) });
    let all = (!is_known).then_some(&blank).into_iter().chain(choices);
    all.map(|(value, label)| {
        let selected = value == chosen || value.is_empty();
        view! { <option value=value.clone() prop:selected=selected>{label.clone()}</option> }
            .into_any()
    })
    .collect()
}
