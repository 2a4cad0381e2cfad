//! The visitor's home under every current tariff, as bars with their figures.

use crate::{
    browser::{find, focus},
    library::Progress,
    page::Page,
    state::Site,
};
use leptos::{ev, prelude::*};
use std::sync::Arc;
use varmepris::{Date, Lang, Tariff};
use varmepris_present::{
    catalogue::{Contenders, RankedBar, Ranking, TariffFile},
    comparing::ComparisonState,
    report::Block,
};
use varmepris_widget::{Button, Options, Paragraph, Report, derive, memo, tag};
use varmepris_words::{messages as m, say};

/// A ranking with more rows than this is drawn as several short lists, so that the browser can skip
/// those that are out of sight when a keystroke changes the figures.
const LONGEST_LIST: usize = 80;
const SHORT_LIST: usize = 10;

#[component]
pub(crate) fn RankingCard(
    site: Site,
    lang: Lang,
    own: ArcMemo<Option<TariffFile>>,
    home: Tariff,
    state: ArcMemo<ComparisonState>,
) -> impl IntoView {
    let library = site.library;
    let picked = memo(move |_| site.form.read().prices_on);
    let contenders = derive(&picked, move |picked| {
        if library.all_progress.get() != Progress::Loaded {
            return None;
        }
        let today = site.today()?;
        Some(Arc::new(Contenders::new(&library.files.read(), *picked, today)))
    });
    let days = derive(&contenders, move |contenders| match contenders {
        Some(contenders) => contenders.day_options(lang),
        None => Vec::new(),
    });
    let example =
        derive(&state, move |state| state.questionnaire.example_note(lang).unwrap_or_default());
    let ranking = derive(&state, move |state| {
        let why = match (contenders.get(), &state.pending) {
            (Some(contenders), None) => {
                let answers = state.questionnaire.answers();
                return contenders.rank(own.read().as_ref(), &answers, &home, lang);
            }
            (Some(_), Some(why)) => why.clone(),
            _ if library.all_progress.get() == Progress::Failed => say!(lang, INDEX_NOT_LOADED),
            _ => say!(lang, INDEX_LOADING),
        };
        Ranking { summary: vec![Block::Text(why)], ..Ranking::default() }
    });
    let has_own_bar = derive(&ranking, |ranking| ranking.bars.iter().any(|bar| bar.is_own));
    let pick = move |event| site.form.write().prices_on = Date::parse(&event_target_value(&event));
    let day_picker = move || {
        let options = days.get();
        (!options.is_empty()).then(|| {
            view! {
                <div class="period">
                    <label for="ranked-on">{m::PICK_PERIOD.get(lang)}</label>
                    <select id="ranked-on" name="ranked-on" on:change=pick><Options options /></select>
                </div>
            }
        })
    };
    view! {
        <div class="card verdict">
            <Report blocks=derive(&ranking, |ranking| ranking.summary.clone()) />
            <Paragraph class="example" text=example />
            <Paragraph class="help" text=derive(&ranking, |ranking| ranking.caveat.clone()) />
        </div>
        <div class="card ranking">
            {day_picker}
            <div class="buttons" hidden=move || !has_own_bar.get()>
                <Button label=m::GO_TO_YOURS.get(lang) on_press=|| focus(find(".yours a")) />
                <Button label=m::GO_TO_LINES.get(lang) on_press=|| focus(find("#against")) />
            </div>
            <Chart site lang ranking=ranking.clone() />
            <Report blocks=derive(&ranking, |ranking| vec![Block::Notes(ranking.notes.clone())]) />
        </div>
    }
}

/// Writes a length as a CSS percentage.
fn percent(thousandths: usize) -> String {
    format!("{}.{}%", thousandths / 10, thousandths % 10)
}

#[component]
fn Chart(site: Site, lang: Lang, ranking: ArcMemo<Ranking>) -> impl IntoView {
    let is_empty = derive(&ranking, |ranking| ranking.bars.is_empty());
    let caption = derive(&ranking, |ranking| ranking.caption.clone());
    let ticks = derive(&ranking, |ranking| ranking.ticks.clone());
    let median_at = derive(&ranking, |ranking| percent(ranking.median_at));
    // Rewriting hundreds of links at each keystroke would be slow, so the visitor's answers are
    // added to a link only when it is clicked.
    let follow = move |event: ev::MouseEvent| {
        let link = event_target::<web_sys::Element>(&event);
        if let Some(id) = link.get_attribute("data-id") {
            link.set_attribute("href", &site.address_at(Page::Calculate, Some(&id), None)).ok();
        }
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
                <p>{move || ticks.get().into_iter().map(|tick| view! { <span>{tick}</span> }).collect_view()}</p>
            </div>
            <div style=("--median", move || median_at.get()) on:click=follow>
                {move || lists(ranking.get().bars, lang)}
            </div>
        </figure>
    }
}

fn lists(bars: Vec<RankedBar>, lang: Lang) -> impl IntoView {
    let length = if bars.len() > LONGEST_LIST { SHORT_LIST } else { LONGEST_LIST };
    let list = |bars: &[RankedBar]| {
        let rows: Vec<_> = bars.iter().map(|bar| row(bar.clone(), lang)).collect();
        view! { <ol role="list">{rows}</ol> }
    };
    bars.chunks(length).map(list).collect_view()
}

/// Draws one row. Every row has the same elements, so a keystroke changes only texts and lengths.
fn row(bar: RankedBar, lang: Lang) -> impl IntoView {
    let RankedBar { id, rank, name, total, detail, use_length, fixed_length, is_own } = bar;
    let is_median = id.is_empty();
    let id = if is_median { None } else { Some(id) };
    let class = if is_median {
        "median"
    } else if is_own {
        "yours"
    } else {
        ""
    };
    let address = id.as_ref().map(|id| format!("#tariff={id}&lang={}", lang.tag()));
    view! {
        <li class=class>
            <p class="name">
                <span class="rank" translate="no">{rank}</span>
                " "
                <a href=address data-id=id translate="no">{name}</a>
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
