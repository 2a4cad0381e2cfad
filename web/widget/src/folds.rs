//! The folds under the yearly price. Each is worked out only while it is open.

use crate::{
    binding::{FormBinding, PricedForm},
    elements::{each, opened, shown_while},
    for_each::ForEach,
    memos::derive,
    section::content,
};
use leptos::prelude::*;
use std::sync::Arc;
use varmepris_present::{
    calculator::Setup,
    folds::{Fold, FoldGroup, audience_of},
};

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
        let fold = |fold| section_fold(fold, setup.clone(), binding.clone(), painted.clone());
        view! { <div class="group"><h3>{title}</h3>{each(folds.into_iter().map(fold))}</div> }
    };
    view! { <div class="sections"><ForEach each=groups key=|group| group.title children=group /></div> }
}

/// Draws one fold. Whether it is open is kept in the form, so that a link can restore it.
fn section_fold(
    fold: Fold,
    setup: Arc<Setup>,
    binding: Arc<FormBinding>,
    painted: ArcMemo<Arc<PricedForm>>,
) -> impl IntoView {
    let name = fold.name();
    let is_open = derive(&painted, move |painted| painted.form.is_open(name));
    let form = binding.form.clone();
    let lang = binding.lang;
    let toggled = move |event: web_sys::Event| {
        let now = opened(&event);
        if now != form.read_untracked().is_open(name) {
            form.write().set_open(name, now);
        }
    };
    let content = move || content(fold, setup.clone(), &binding, &painted);
    let content = shown_while(is_open.clone(), Box::new(content));
    view! {
        <details class="section" part="section" prop:open=is_open on:toggle=toggled>
            <summary>{fold.title.get(lang)}</summary>
            {content}
        </details>
    }
}
