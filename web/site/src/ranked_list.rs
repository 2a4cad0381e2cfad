//! The ranking's rows, as bars with their figures.

use leptos::prelude::*;
use std::sync::Arc;
use varmepris::Lang;
use varmepris_present::{
    catalogue::{RankedBar, Ranking},
    site::Visit,
};
use varmepris_widget::{derive, tag};
use varmepris_words::messages as m;

/// A ranking, and the visit whose answers its links carry.
#[derive(PartialEq)]
pub(crate) struct Shown {
    pub ranking: Ranking,
    pub visit: Visit,
}

/// Writes a length as a CSS percentage.
fn percent(thousandths: usize) -> String {
    format!("{}.{}%", thousandths / 10, thousandths % 10)
}

#[component]
pub(crate) fn RankedList(lang: Lang, shown: ArcMemo<Arc<Shown>>) -> impl IntoView {
    let is_empty = derive(&shown, |shown| shown.ranking.bars.is_empty());
    let caption = derive(&shown, |shown| shown.ranking.caption.clone());
    let ticks = derive(&shown, |shown| shown.ranking.ticks.clone());
    let median_at = derive(&shown, |shown| percent(shown.ranking.median_at));
    let rows = move || {
        let shown = shown.get();
        shown.ranking.bars.iter().map(|bar| row(bar.clone(), &shown.visit, lang)).collect_view()
    };
    view! {
        <figure hidden=move || is_empty.get()>
            {move || tag("figcaption").text(&caption.read())}
            <p class="legend" aria-hidden="true">
                <span class="use">{m::KIND_USE.get(lang)}</span>
                <span class="fixed">{m::KIND_FIXED.get(lang)}</span>
                <span class="median">{m::MEDIAN.get(lang)}</span>
            </p>
            <div class="scale" aria-hidden="true" translate="no">
                <p class="ticks">{move || ticks.get().into_iter().map(|tick| view! { <span>{tick}</span> }).collect_view()}</p>
            </div>
            <ol role="list" style=("--median", move || median_at.get())>{rows}</ol>
        </figure>
    }
}

/// Draws one row. Every row has the same elements, so a keystroke changes only texts and lengths.
fn row(bar: RankedBar, visit: &Visit, lang: Lang) -> impl IntoView + use<> {
    let RankedBar { id, rank, name, total, detail, use_length, fixed_length, is_own } = bar;
    let is_median = id.is_empty();
    let class = if is_median {
        "median"
    } else if is_own {
        "yours"
    } else {
        ""
    };
    let address = (!is_median).then(|| visit.to_ranked(&id));
    view! {
        <li class=class>
            <p class="name">
                <span class="rank" translate="no">{rank}</span>
                " "
                <a href=address translate="no">{name}</a>
                " "
                {tag("span").class("tag").text(if is_own { m::YOURS.get(lang) } else { "" })}
            </p>
            <p class="amount" translate="no">{total}</p>
            <p class="track">
                <span class="use" style:width=percent(use_length)></span>
                <span class="fixed" style:width=percent(fixed_length)></span>
            </p>
            {tag("p").class("detail").text(&detail)}
        </li>
    }
}
