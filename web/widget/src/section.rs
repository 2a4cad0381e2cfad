//! The questions and the answer of a section other than the yearly price.

use crate::{
    binding::{FormBinding, PricedForm},
    elements::{Button, Paragraph, each, redrawn, shown_while},
    fields::{FieldFold, Fields, fold},
    memos::{derive, memo},
    report::{Report, ReportTable},
};
use leptos::prelude::*;
use std::sync::Arc;
use varmepris::{Group, Section};
use varmepris_present::{
    calculator::{Setup, Typing},
    folds,
    further::FurtherSection,
    views,
};
use varmepris_words::{Phrase, messages as m, say};

/// Draws what a fold holds, which is also all that a tool shows when it stands alone.
pub(crate) fn content(
    fold: folds::Fold,
    setup: Arc<Setup>,
    binding: &FormBinding,
    painted: &ArcMemo<Arc<PricedForm>>,
) -> AnyView {
    let Some(section) = fold.section else {
        let picked = derive(painted, |painted| painted.form.prices_on);
        return view! { <Report blocks=derive(&picked, move |picked| setup.price_list(*picked)) /> }.into_any();
    };
    let is_typing = binding.is_typing.clone();
    let shown = derive(painted, move |painted| {
        let typing = Typing::ongoing_if(is_typing.get());
        setup.further_section(section, &painted.form, &painted.year, typing)
    });
    view! { <SectionContent binding=binding.with_id_prefix(section.name()) section shown /> }
        .into_any()
}

#[component]
fn SectionContent(
    binding: Arc<FormBinding>,
    section: Section,
    shown: ArcMemo<FurtherSection>,
) -> impl IntoView {
    let lang = binding.lang;
    let fields = derive(&shown, |shown| shown.fields.clone());
    let view = views::of(section);
    let folded: [(&'static [Group], &'static Phrase); 8] = [
        (&[Group::ExtraLines], &m::FOLD_EXTRA_LINES),
        (&[Group::Offer], &m::FOLD_OFFER),
        (&[Group::Temperature], &m::FOLD_TEMPERATURE),
        (&[Group::Estimate], &m::DONT_KNOW),
        (&[Group::More], view.more_fields),
        (&[Group::Parts], &m::FOLD_PARTS),
        (&[Group::Months], &m::FOLD_MONTHS),
        (&[Group::Assumption], view.assumptions),
    ];
    let folds = each(folded.into_iter().map(|(groups, summary)| {
        view! { <FieldFold binding=binding.clone() fields=fields.clone() groups summary /> }
    }));
    let lines_heading = derive(&fields, move |fields| {
        let has_lines = fields.iter().any(|field| field.group == Group::Lines);
        if has_lines { say!(lang, COPY_LINES) } else { String::new() }
    });
    let is_typing = binding.is_typing.clone();
    let pending = derive(&shown, move |shown| match &shown.pending {
        Some(_) if is_typing.get() => "…".to_owned(),
        why => why.clone().unwrap_or_default(),
    });
    let printed = derive(&shown, |shown| shown.printed.clone());
    let basis = derive(&shown, |shown| shown.basis.clone().unwrap_or_default());
    let has_basis = derive(&basis, |basis| !basis.is_empty());
    let use_basis = {
        let binding = binding.clone();
        move || view! { <UseBasis binding=binding.clone() basis=basis.clone() /> }.into_any()
    };
    let working = derive(&shown, |shown| shown.working.clone());
    let has_working = derive(&working, |working| !working.is_empty());
    let working = move || {
        let content = view! { <Report blocks=working.clone() /> }.into_any();
        fold(m::HOW_IT_ADDS_UP.get(lang), false, memo(|_| false), content).into_any()
    };
    view! {
        <div class="content">
            <div class="ask">
                <Fields binding=binding.clone() fields=fields.clone() groups=&[Group::Main] />
                <Paragraph class="intro" text=derive(&shown, |shown| shown.intro.clone()) />
                <Paragraph class="subheading" text=lines_heading />
                <Fields binding fields groups=&[Group::Lines] />
            </div>
            <div class="reply">
                <Paragraph class="pending" text=pending />
                <Report blocks=derive(&shown, |shown| shown.report.clone()) />
                {shown_while(has_basis, Box::new(use_basis))}
            </div>
            <div class="ask">{folds}</div>
            <div class="reply">
                <div class="printed">{redrawn(move || view! { <ReportTable table=printed.get() /> })}</div>
                {shown_while(has_working, Box::new(working))}
                <Report blocks=derive(&shown, |shown| shown.closing.clone()) />
            </div>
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
