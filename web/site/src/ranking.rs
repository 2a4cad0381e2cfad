//! The visitor's home under every current tariff, as bars with their figures.

use crate::{
    browser::{find, focus},
    library::Progress,
    state::{Page, Site},
};
use leptos::{ev, prelude::*};
use std::sync::Arc;
use varmepris::{Date, Lang, Tariff};
use varmepris_present::{
    catalogue::{Contenders, RankedBar, Ranking, TariffFile},
    comparing::ComparisonState,
    report::Block,
};
use varmepris_widget::{Button, Options, Paragraph, Report, derive, memo};
use varmepris_words::{messages as m, say};

/// A longer one is cut in pieces, so that the browser can skip those out of sight at a keystroke.
const LONGEST_LIST: usize = 80;
const PIECE: usize = 10;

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
        let today = site.today().filter(|_| library.all_progress.get() == Progress::Loaded)?;
        Some(Arc::new(Contenders::new(&library.files.read(), *picked, today)))
    });
    let days = derive(&contenders, move |all| {
        all.as_ref().map(|all| all.day_options(lang)).unwrap_or_default()
    });
    let example =
        derive(&state, move |state| state.questionnaire.example_note(lang).unwrap_or_default());
    let ranking = derive(&state, move |state| {
        let why = match (contenders.get(), &state.pending) {
            (Some(all), None) => {
                return all.rank(own.read().as_ref(), &state.questionnaire.answers(), &home, lang);
            }
            (Some(_), Some(why)) => why.clone(),
            _ if library.all_progress.get() == Progress::Failed => say!(lang, INDEX_NOT_LOADED),
            _ => say!(lang, INDEX_LOADING),
        };
        Ranking { summary: vec![Block::Text(why)], ..Ranking::default() }
    });
    let is_ranked = derive(&ranking, |ranking| ranking.bars.iter().any(|bar| bar.is_own));
    let pick = move |event| site.form.write().prices_on = Date::parse(&event_target_value(&event));
    let day_picker = move || {
        Some(days.get()).filter(|options| !options.is_empty()).map(|options| {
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
            <div class="buttons" hidden=move || !is_ranked.get()>
                <Button label=m::GO_TO_YOURS.get(lang) on_press=|| focus(find(".yours a")) />
                <Button label=m::GO_TO_LINES.get(lang) on_press=|| focus(find("#against")) />
            </div>
            <Chart site lang ranking=ranking.clone() />
            <Report blocks=derive(&ranking, |ranking| vec![Block::Notes(ranking.notes.clone())]) />
        </div>
    }
}

fn percent(thousandths: usize) -> String {
    format!("{}.{}%", thousandths / 10, thousandths % 10)
}

#[component]
fn Chart(site: Site, lang: Lang, ranking: ArcMemo<Ranking>) -> impl IntoView {
    let is_empty = derive(&ranking, |ranking| ranking.bars.is_empty());
    let caption = derive(&ranking, |ranking| ranking.caption.clone());
    let ticks = derive(&ranking, |ranking| ranking.ticks.clone());
    let median_at = derive(&ranking, |ranking| percent(ranking.median_at));
    // Hundreds of links are not written anew at each keystroke: the answers join one as it is followed.
    let follow = move |event: ev::MouseEvent| {
        let link = event_target::<web_sys::Element>(&event);
        if let Some(id) = link.get_attribute("data-id") {
            link.set_attribute("href", &site.address_at(Page::Calculate, Some(&id), None)).ok();
        }
    };
    view! {
        <figure hidden=move || is_empty.get()>
            <figcaption>{caption}</figcaption>
            <p class="legend" aria-hidden="true">
                <span class="use">{m::KIND_USE.get(lang)}</span>
                <span class="fixed">{m::KIND_FIXED.get(lang)}</span>
                <span class="median">{m::MEDIAN.get(lang)}</span>
            </p>
            <div class="scale" aria-hidden="true">
                <p>{move || ticks.get().into_iter().map(|tick| view! { <span>{tick}</span> }).collect_view()}</p>
            </div>
            <div style=("--median", move || median_at.get()) on:click=follow>
                {move || lists(ranking.get().bars, lang)}
            </div>
        </figure>
    }
}

fn lists(bars: Vec<RankedBar>, lang: Lang) -> impl IntoView {
    let length = if bars.len() > LONGEST_LIST { PIECE } else { LONGEST_LIST };
    let list = |bars: &[RankedBar]| {
        let rows: Vec<_> = bars.iter().map(|bar| row(bar.clone(), lang)).collect();
        view! { <ol role="list">{rows}</ol> }
    };
    bars.chunks(length).map(list).collect_view()
}

/// The rows stay in their places, and a keystroke changes only their texts and lengths.
fn row(bar: RankedBar, lang: Lang) -> impl IntoView {
    let RankedBar { id, rank, name, total, detail, use_length, fixed_length, is_own } = bar;
    let id = Some(id).filter(|id| !id.is_empty());
    let class = if id.is_none() {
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
                <span class="rank">{rank}</span>
                " "
                <a href=address data-id=id>{name}</a>
                " "
                <span class="tag">{if is_own { m::YOURS.get(lang) } else { "" }}</span>
            </p>
            <p class="amount">{total}</p>
            <p class="track">
                <span class="use" style:width=percent(use_length)></span>
                <span class="fixed" style:width=percent(fixed_length)></span>
            </p>
            <p class="detail">{detail}</p>
        </li>
    }
}
