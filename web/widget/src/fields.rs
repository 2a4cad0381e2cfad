//! Form fields, and folds of them.

use crate::{
    binding::FormBinding,
    controls::{FieldControl, HeatUnitSelect},
    elements::{button, each, paragraph, shown_while},
    focus::Focus,
    for_each::ForEach,
    memos::{derive, effect},
};
use leptos::{html::Details, prelude::*};
use std::sync::Arc;
use varmepris::Group;
use varmepris_present::field::{Control, Field, Hint};
use varmepris_words::Phrase;

fn among<'a>(fields: &'a [Field], groups: &'a [Group]) -> impl Iterator<Item = &'a Field> {
    fields.iter().filter(|field| groups.contains(&field.group))
}

/// Draws those of the `fields` that belong to one of the `groups`.
#[component]
pub fn Fields(
    binding: Arc<FormBinding>,
    fields: ArcMemo<Vec<Field>>,
    groups: &'static [Group],
) -> impl IntoView {
    let is_typing = binding.is_typing.clone();
    let shown = derive(&fields, move |fields| {
        let mut shown: Vec<Field> = among(fields, groups).cloned().collect();
        if is_typing.get() {
            // A half-typed answer is not scolded.
            for field in &mut shown {
                field.error = None;
                field.doubt = None;
            }
        }
        shown
    });
    view! {
        <div class="fields">
            <ForEach each=shown key=Field::key let:field>
                <FormField binding=binding.clone() field />
            </ForEach>
        </div>
    }
}

/// Draws a fold of fields, or nothing while the groups have none. The fold starts open if it holds
/// an answer, and opens when one of its fields gets an error or a doubt.
#[component]
pub fn FieldFold(
    binding: Arc<FormBinding>,
    fields: ArcMemo<Vec<Field>>,
    groups: &'static [Group],
    summary: &'static Phrase,
    /// What to show in the fold, if not just the fields.
    #[prop(optional)]
    children: Option<ChildrenFn>,
) -> impl IntoView {
    let has_fields = derive(&fields, |fields| among(fields, groups).next().is_some());
    let view = move || {
        let binding = binding.clone();
        let fields = fields.clone();
        let children = children.clone();
        let starts_open = among(&fields.read_untracked(), groups).any(|field| field.answered);
        let has_error = derive(&fields, |fields| {
            among(fields, groups).any(|field| field.error.is_some() || field.doubt.is_some())
        });
        let content = match children {
            Some(children) => children(),
            None => view! { <Fields binding=binding.clone() fields groups /> }.into_any(),
        };
        fold(summary.get(binding.lang), starts_open, has_error, content).into_any()
    };
    shown_while(has_fields, Box::new(view))
}

/// Draws a fold that the visitor opens and closes. It also opens by itself when `must_open` turns true.
pub(crate) fn fold(
    summary: &'static str,
    starts_open: bool,
    must_open: ArcMemo<bool>,
    content: AnyView,
) -> impl IntoView {
    let starts_open = starts_open || must_open.get_untracked();
    let element = NodeRef::<Details>::new();
    // Nothing here closes the fold. It may have been opened a moment ago, and be typed in.
    effect(Box::new(move || {
        if must_open.get()
            && let Some(fold) = element.try_get_untracked().flatten()
        {
            fold.set_open(true);
        }
    }));
    view! {
        <details class="fold" part="fold" open=starts_open node_ref=element>
            <summary>{summary}</summary>
            {content}
        </details>
    }
}

#[component]
fn FormField(binding: Arc<FormBinding>, field: Field) -> impl IntoView {
    let id = binding.id(field.key());
    let about_id = [&id, "-about"].concat();
    let hints_id = [&id, "-hints"].concat();
    let described_by = [&about_id, " ", &hints_id].concat();
    let hints = |class, hints: &[Hint]| {
        let hint = |hint: &Hint| {
            view! { <HintBox binding=binding.clone() hint=hint.clone() class field=field.clone() /> }
        };
        each(hints.iter().map(hint))
    };
    let tag = field.tag().map(|tag| {
        view! { <span class="tag" aria-hidden="true">{tag.get(binding.lang)}</span> }
    });
    let class = match (&field.control, field.group) {
        (Control::Flag, _) => "field flag",
        (_, Group::Lines | Group::ExtraLines) => "field line",
        _ => "field",
    };
    let units = field
        .has_choice_of_unit()
        .then(|| view! { <HeatUnitSelect binding=binding.clone() field=field.clone() /> });
    view! {
        <div class=class>
            <label for=id.clone() part="label">{field.full_label()}{tag}</label>
            <div id=about_id>
                {paragraph("help", field.help.clone())}
                {hints("error", field.error.as_slice())}
            </div>
            <div class="control">
                <FieldControl
                    binding=binding.clone()
                    field=field.clone()
                    id=id.clone()
                    described_by
                />
                {units}
            </div>
            <div class="hints" id=hints_id>
                {paragraph("confirmation", field.confirmation.clone())}
                {hints("hint", &field.hints)}
                {hints("hint", field.doubt.as_slice())}
            </div>
        </div>
    }
}

#[component]
fn HintBox(
    binding: Arc<FormBinding>,
    hint: Hint,
    class: &'static str,
    field: Field,
) -> impl IntoView {
    let offer = hint.offer.map(|offer| {
        let label = offer.label.clone();
        let accept = move |event: &web_sys::Event| {
            binding.accept(&field, &offer);
            // The button disappears once it is pressed, so its field gets the focus.
            Focus::around(event).move_to(&binding.id(field.key()));
        };
        button(label, Box::new(accept))
    });
    view! { <div class=class>{paragraph("message", hint.message)}{offer}</div> }
}
