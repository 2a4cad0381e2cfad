//! The folds under the yearly price. Each is worked out only while it is open.

use crate::{
    binding::{FormBinding, PricedForm},
    elements::{each, opened},
    for_each::ForEach,
    memos::derive,
    report::Report,
    section::SectionContent,
};
use leptos::prelude::*;
use std::sync::Arc;
use varmepris_present::{
    calculator::{Setup, Typing},
    folds::{Fold, FoldGroup, audience_of},
};
use varmepris_words::Phrase;

#[component]
pub(crate) fn Folds(
    setup: Arc<Setup>,
    binding: Arc<FormBinding>,
    painted: ArcMemo<Arc<PricedForm>>,
) -> impl IntoView {
    let visitor = derive(&painted, |painted| audience_of(&painted.form));
    let groups = derive(&visitor, {
        let setup = setup.clone();
        move |visitor| setup.fold_groups(*visitor)
    });
    let group = move |FoldGroup { title, folds }| {
        let fold = |fold: Fold| {
            let setup = setup.clone();
            let binding = binding.clone();
            let painted = painted.clone();
            let is_open = derive(&painted, move |painted| painted.form.is_open(fold.name()));
            view! {
                <SectionFold binding=binding.clone() name=fold.name() title=fold.title is_open>
                    {content(fold, setup.clone(), &binding, &painted)}
                </SectionFold>
            }
        };
        view! { <div class="group"><h3>{title}</h3>{each(folds.into_iter().map(fold))}</div> }
    };
    view! { <div class="sections"><ForEach each=groups key=|group| group.title children=group /></div> }
}

fn content(
    fold: Fold,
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
        setup.further_section(
            section,
            &painted.form,
            &painted.year,
            Typing::ongoing_if(is_typing.get()),
        )
    });
    view! { <SectionContent binding=binding.with_id_prefix(section.name()) section shown /> }
        .into_any()
}

/// Draws one fold. Whether it is open is kept in the form, so that a link can restore it.
#[component]
fn SectionFold(
    binding: Arc<FormBinding>,
    name: &'static str,
    title: &'static Phrase,
    is_open: ArcMemo<bool>,
    children: ChildrenFn,
) -> impl IntoView {
    let form = binding.form.clone();
    let lang = binding.lang;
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
