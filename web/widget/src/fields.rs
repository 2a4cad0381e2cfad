//! Form fields, and folds of them.

use crate::{
    binding::FormBinding,
    controls::control,
    elements::{button, paragraph, redrawn, shown_while, span},
    focus::Focus,
    for_each::for_each,
    memos::{derive, effect},
    tag::{Tag, div, tag},
};
use leptos::prelude::*;
use std::sync::Arc;
use varmepris::Group;
use varmepris_present::field::{Control, Field, Hint, pair_up};
use varmepris_words::Phrase;
use wasm_bindgen::JsCast;

/// Some fields, and the form that they write to.
#[derive(Clone)]
pub struct FieldSet {
    binding: Arc<FormBinding>,
    fields: ArcMemo<Vec<Field>>,
}

impl FieldSet {
    pub fn new(binding: &Arc<FormBinding>, fields: ArcMemo<Vec<Field>>) -> Self {
        Self { binding: binding.clone(), fields }
    }

    /// Returns those of the fields that belong to one of the `groups`.
    pub fn among(&self, groups: &'static [Group]) -> Self {
        let is_among = |field: &&Field| groups.contains(&field.group);
        let fields =
            derive(&self.fields, move |all| all.iter().filter(is_among).cloned().collect());
        Self::new(&self.binding, fields)
    }

    pub fn draw(&self) -> Tag {
        let binding = self.binding.clone();
        let is_typing = binding.is_typing.clone();
        let shown = derive(&self.fields, move |fields| {
            let mut shown = fields.clone();
            if is_typing.get() {
                // A half-typed answer is not scolded.
                for field in &mut shown {
                    field.error = None;
                    field.doubt = None;
                }
            }
            pair_up(&mut shown);
            shown
        });
        div("fields")
            .child(for_each(shown, Field::key, move |own| field(&binding, &own).into_any()))
    }

    /// Draws the fields in a fold, or nothing while there are none.
    pub fn folded(&self, heading: &'static Phrase) -> AnyView {
        let fields = self.clone();
        self.folded_with(heading, Box::new(move || fields.draw()))
    }

    /// Works as [`Self::folded`] does, for `content` that has more in it than the fields.
    pub(crate) fn folded_with(
        &self,
        heading: &'static Phrase,
        content: Box<dyn Fn() -> Tag + Send>,
    ) -> AnyView {
        let heading = heading.get(self.binding.lang);
        self.folded_under(Arc::new(move || heading.to_owned()), content)
    }

    /// The fold starts open if it holds an answer, and opens when one of its fields gets an error or
    /// a doubt.
    pub(crate) fn folded_under(
        &self,
        heading: Arc<dyn Fn() -> String + Send + Sync>,
        content: Box<dyn Fn() -> Tag + Send>,
    ) -> AnyView {
        let fields = self.fields.clone();
        let has_fields = derive(&fields, |fields| !fields.is_empty());
        let view = move || {
            let has_error = derive(&fields, |fields| {
                fields.iter().any(|field| field.error.is_some() || field.doubt.is_some())
            });
            let has_answer = fields.read().iter().any(|field| field.answered);
            let heading = heading.clone();
            tag("details")
                .class("fold")
                .part("fold")
                .attr_if_any("open", (has_answer || has_error.get()).then_some(""))
                .on_drawn(|fold| open_when(fold.unchecked_into(), has_error))
                .child(redrawn(move || tag("summary").text(&heading())))
                .child(content())
        };
        shown_while(has_fields, Box::new(view))
    }
}

/// Nothing here closes the fold. It may have been opened a moment ago, and be typed in.
fn open_when(fold: web_sys::HtmlDetailsElement, must_open: ArcMemo<bool>) {
    effect(Box::new(move || {
        if must_open.get() {
            fold.set_open(true);
        }
    }));
}

/// Draws a field. Its errors and hints stand apart from it, so that they get the whole width even
/// where two fields share a row.
fn field(binding: &Arc<FormBinding>, field: &Field) -> Tag {
    let id = binding.id(field.key());
    let about_id = [&id, "-about"].concat();
    let hints_id = [&id, "-hints"].concat();
    let confirmation_id = [&id, "-read"].concat();
    let described_by = [&*about_id, &confirmation_id, &hints_id].join(" ");
    let class = match (&field.control, field.group) {
        (Control::Flag, _) => "field flag",
        (_, Group::Lines) => "field copied",
        _ if field.is_paired => "field paired",
        _ => "field",
    };
    let mut hints = div("hints")
        .attr("id", &hints_id)
        .children(field.error.iter().map(|own| hint(binding, field, "error", own)));
    for own in field.hints.iter().chain(&field.doubt) {
        hints = hints.child(hint(binding, field, "hint", own));
    }
    let asked = div(class)
        .child(label(binding, field, &id))
        .child(div("about").attr("id", &about_id).child(paragraph("help", &field.help)))
        .child(control(binding, field, &described_by))
        .child(
            tag("p").class("confirmation").attr("id", &confirmation_id).text(&field.confirmation),
        );
    div("question").child(asked).child(hints)
}

fn label(binding: &FormBinding, field: &Field, id: &str) -> Tag {
    let mut label =
        tag("label").attr("for", id).part("label").child(tag("span").text(&field.label));
    if !field.unit.is_empty() && !field.has_choice_of_unit() {
        // A screen reader gets the unit from the label, also where the eye finds it in the box.
        let class = if field.unit_in_box().is_some() { "unseen" } else { "" };
        label = label.child(span(class, &[" (", &field.unit, ")"].concat()));
    }
    // The words over the answer say which figures are examples.
    let mark = field.tag().filter(|_| !field.is_example);
    label.children(mark.map(|mark| span("tag", mark.get(binding.lang)).unspoken()))
}

fn hint(binding: &Arc<FormBinding>, field: &Field, class: &str, hint: &Hint) -> Tag {
    let offer = hint.offer.clone().map(|offer| {
        let binding = binding.clone();
        let field = field.clone();
        button(&offer.label).on("click", move |event| {
            binding.accept(&field, &offer);
            // The button disappears once it is pressed, so its field gets the focus.
            Focus::around(event).move_to(&binding.id(field.key()));
        })
    });
    let class = if hint.message.is_empty() { "shortcut" } else { class };
    div(class).child(paragraph("message", &hint.message)).child_if_any(offer)
}
