//! The further sections. Each is worked out only while it is open.

use crate::{
    binding::FormBinding,
    curve::Curve,
    elements::{Button, Paragraph, opened},
    fields::{FieldFold, Fields},
    memos::{derive, memo},
    report::Report,
};
use leptos::prelude::*;
use std::sync::Arc;
use varmepris::{Group, Section};
use varmepris_present::{
    calculation::SectionState,
    calculator::{FurtherSection, Setup},
};
use varmepris_words::{Phrase, messages as m, say};

#[component]
pub(crate) fn FurtherSections(
    setup: Arc<Setup>,
    binding: Arc<FormBinding>,
    year: ArcMemo<SectionState>,
) -> impl IntoView {
    let sections = setup.further_sections().into_iter().map(|(section, title)| {
        let (setup, year, input) = (setup.clone(), year.clone(), binding.clone());
        let shown = move || {
            let (setup, input) = (setup.clone(), input.clone());
            derive(&year, move |year| {
                setup.further_section(section, &input.form.read(), year, input.is_typing.get())
            })
        };
        let binding = binding.with_id_prefix(section.name());
        view! {
            <SectionFold binding=binding.clone() name=section.name() title>
                <SectionContent binding=binding.clone() section shown=shown() />
            </SectionFold>
        }
    });
    let sections = sections.collect_view();
    let prices = setup.shows("prices").then(|| {
        let form = binding.form.clone();
        let picked = memo(move |_| form.read().prices_on);
        let blocks = move || {
            let setup = setup.clone();
            derive(&picked, move |picked| setup.price_list(*picked))
        };
        view! {
            <SectionFold binding name="prices" title=&m::SECTION_PRICES>
                <Report blocks=blocks() />
            </SectionFold>
        }
    });
    view! { <div class="sections">{sections}{prices}</div> }
}

/// The form knows which sections are open, so that a link can keep them.
#[component]
fn SectionFold(
    binding: Arc<FormBinding>,
    name: &'static str,
    title: &'static Phrase,
    children: ChildrenFn,
) -> impl IntoView {
    let (form, lang) = (binding.form.clone(), binding.lang);
    let is_open = memo({
        let form = form.clone();
        move |_| form.read().is_open(name)
    });
    let toggled = move |event: web_sys::Event| {
        let now = opened(&event);
        if now != form.read_untracked().is_open(name) {
            form.write().set_open(name, now);
        }
    };
    let shows_content = is_open.clone();
    view! {
        <details class="section" part="section" prop:open=is_open on:toggle=toggled>
            <summary>{title.get(lang)}</summary>
            <Show when=move || shows_content.get()>{children()}</Show>
        </details>
    }
}

#[component]
fn SectionContent(
    binding: Arc<FormBinding>,
    section: Section,
    shown: ArcMemo<FurtherSection>,
) -> impl IntoView {
    let fields = derive(&shown, |shown| shown.fields.clone());
    let more = if section == Section::Statement { &m::FOLD_PERIOD } else { &m::FOLD_MORE };
    let fold = |groups, summary| {
        view! { <FieldFold binding=binding.clone() fields=fields.clone() groups summary /> }
    };
    let folds = vec![
        fold(&[Group::More], more),
        fold(&[Group::Parts], &m::FOLD_PARTS),
        fold(&[Group::Months], &m::FOLD_MONTHS),
        fold(&[Group::Assumption], &m::ASSUMPTIONS),
    ];
    let asks = derive(&fields, |fields| !fields.is_empty());
    let is_typing = binding.is_typing.clone();
    let pending = derive(&shown, move |shown| match &shown.pending {
        Some(_) if is_typing.get() => "…".to_owned(),
        why => why.clone().unwrap_or_default(),
    });
    let has_result = derive(&shown, |shown| shown.pending.is_none());
    view! {
        <div class="content" class:asks=asks>
            <div class="questions">
                <Paragraph class="intro" text=derive(&shown, |shown| shown.intro.clone()) />
                <Fields
                    binding=binding.clone()
                    fields
                    groups=&[Group::Main, Group::Estimate, Group::Temperature]
                />
                {folds}
            </div>
            <Paragraph class="pending" text=pending />
            <Show when=move || has_result.get()>
                <SectionAnswer binding=binding.clone() shown=shown.clone() />
            </Show>
        </div>
    }
}

#[component]
fn SectionAnswer(binding: Arc<FormBinding>, shown: ArcMemo<FurtherSection>) -> impl IntoView {
    let lang = binding.lang;
    let curve = derive(&shown, |shown| shown.curve.clone());
    let has_basis = derive(&shown, |shown| shown.basis.is_some());
    let basis = derive(&shown, |shown| shown.basis.clone().unwrap_or_default());
    view! {
        <div>
            <Paragraph class="pending" text=derive(&shown, |shown| shown.example_note.clone()) />
            <Report blocks=derive(&shown, |shown| shown.report.clone())>
                {move || curve.get().map(|chart| view! { <Curve chart lang /> })}
                <Show when=move || has_basis.get()>
                    <UseBasis binding=binding.clone() basis=basis.clone() />
                </Show>
            </Report>
        </div>
    }
}

#[component]
fn UseBasis(binding: Arc<FormBinding>, basis: ArcMemo<String>) -> impl IntoView {
    let (form, lang) = (binding.form.clone(), binding.lang);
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
