//! A further section's questions and answer.

use crate::{
    binding::{FormBinding, go_to_yearly_field},
    elements::{Button, Paragraph, button, each, paragraph},
    fields::{FieldFold, Fields},
    memos::derive,
    report::Report,
};
use leptos::prelude::*;
use std::sync::Arc;
use varmepris::{Group, Section};
use varmepris_present::{
    further::{FromAbove, FurtherSection, Shortcut},
    views,
};
use varmepris_words::{messages as m, say};

#[component]
pub(crate) fn SectionContent(
    binding: Arc<FormBinding>,
    section: Section,
    shown: ArcMemo<FurtherSection>,
) -> impl IntoView {
    let fields = derive(&shown, |shown| shown.fields.clone());
    let more = views::of(section).more_fields;
    let fold = |groups, summary| {
        view! { <FieldFold binding=binding.clone() fields=fields.clone() groups summary /> }
    };
    let folds = vec![
        fold(&[Group::More], more),
        fold(&[Group::Parts], &m::FOLD_PARTS),
        fold(&[Group::Months], &m::FOLD_MONTHS),
        fold(&[Group::Assumption], &m::ASSUMPTIONS),
    ];
    let is_typing = binding.is_typing.clone();
    let pending = derive(&shown, move |shown| match &shown.pending {
        Some(_) if is_typing.get() => "…".to_owned(),
        why => why.clone().unwrap_or_default(),
    });
    let from_above = derive(&shown, |shown| shown.from_above.clone());
    let basis = derive(&shown, |shown| shown.basis.clone().unwrap_or_default());
    let has_basis = derive(&basis, |basis| !basis.is_empty());
    let basis_binding = binding.clone();
    view! {
        <div class="content">
            <Paragraph class="intro" text=derive(&shown, |shown| shown.intro.clone()) />
            {move || answers_above(from_above.get())}
            <Fields binding fields groups=&[Group::Main, Group::Estimate, Group::Temperature] />
            {folds}
            <Paragraph class="pending" text=pending />
            <Report blocks=derive(&shown, |shown| shown.report.clone()) />
            <Show when=move || has_basis.get()>
                <UseBasis binding=basis_binding.clone() basis=basis.clone() />
            </Show>
        </div>
    }
}

fn answers_above(FromAbove { summary, shortcuts }: FromAbove) -> impl IntoView {
    let shortcut = |Shortcut { label, key }| {
        button(label, Box::new(move |event| go_to_yearly_field(&key, event)))
    };
    view! {
        <div class="above">
            {paragraph("help", summary)}
            {each(shortcuts.into_iter().map(shortcut))}
        </div>
    }
}

/// Offers to carry the basis that the section has worked out up to the yearly price.
#[component]
fn UseBasis(binding: Arc<FormBinding>, basis: ArcMemo<String>) -> impl IntoView {
    let form = binding.form.clone();
    let lang = binding.lang;
    let note = derive(&basis, move |basis| {
        let is_in_use = form.read().value("basis_mwh") == Some(basis);
        if is_in_use { say!(lang, BASIS_IN_USE) } else { String::new() }
    });
    let use_it = move || binding.set("basis_mwh", &basis.get_untracked());
    view! {
        <div class="buttons">
            <Button label=m::USE_BASIS.get(lang) on_press=use_it />
            <Paragraph class="help" text=note />
        </div>
    }
}
