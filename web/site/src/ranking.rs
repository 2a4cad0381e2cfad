//! The visitor's home under every current tariff: the verdict, the picture, and the rows near theirs.

use crate::{
    browser::{find, focus},
    ranked_list::{RankedList, Shown},
    spread::spread,
    state::Site,
};
use leptos::prelude::*;
use std::{sync::Arc, time::Duration};
use varmepris::{Date, Lang, Tariff};
use varmepris_present::{
    calculator::on,
    catalogue::{Contenders, RankedHome, Ranking, Rows, TariffFile},
    comparing::ComparisonState,
    report::Block,
    site::Visit,
};
use varmepris_widget::{Button, Options, Paragraph, Report, derive, memo, tag};
use varmepris_words::{messages as m, say};

/// A whole list with more rows than this takes too long to draw at every keystroke, so it waits
/// for a pause in the typing.
const LONGEST_LIVE_LIST: usize = 80;
const PAUSE: Duration = Duration::from_millis(250);
/// This key in the browser's history is not empty while the whole list is open.
const REMEMBERED: &str = "whole-list";

/// What a keystroke changes.
#[derive(Clone, PartialEq)]
struct Asked {
    /// The home, or the reason why it cannot be ranked.
    home: Result<RankedHome, String>,
    visit: Visit,
}

#[component]
pub(crate) fn RankingCards(
    site: Site,
    lang: Lang,
    own: ArcMemo<Option<TariffFile>>,
    home: Tariff,
    state: ArcMemo<ComparisonState>,
) -> impl IntoView {
    let picked = memo(move |_| site.form.read().prices_on);
    let contenders = derive(&picked, move |picked| {
        Arc::new(Contenders::new(&site.library.files.read(), &site.register.read(), *picked))
    });
    let days = derive(&contenders, move |contenders| contenders.day_options(lang));
    let asked = derive(&state, {
        let own = own.clone();
        let home = home.clone();
        move |state| {
            let own = own.get().map(|own| on(&own.tariff, site.day_of_prices()));
            let home = match &state.pending {
                Some(why) => Err(why.clone()),
                None => Ok(RankedHome::new(&home, own.as_ref(), &site.form.read(), lang)),
            };
            Asked { home, visit: site.visit() }
        }
    });
    let example = derive(&asked, move |asked| {
        asked.home.as_ref().ok().and_then(|home| home.example_note(lang)).unwrap_or_default()
    });
    let rank = Arc::new(move |asked: &Asked, rows| {
        let ranking = match &asked.home {
            Ok(answers) => contenders.get().rank(own.read().as_ref(), answers, &home, rows, lang),
            Err(why) => Ranking { summary: vec![Block::Text(why.clone())], ..Ranking::default() },
        };
        Arc::new(Shown { ranking, visit: asked.visit.clone() })
    });
    let near = derive(&asked, {
        let rank = rank.clone();
        move |asked| rank(asked, Rows::Neighbours)
    });
    let count = derive(&near, |near| near.ranking.count);
    let is_long = derive(&count, |count| *count > LONGEST_LIVE_LIST);
    let is_whole = ArcRwSignal::new(!site.browser().recall(REMEMBERED).is_empty());
    let paused = after_pause(asked.clone());
    let listed = memo({
        let near = near.clone();
        let is_whole = is_whole.clone();
        move |_| match (is_whole.get(), is_long.get()) {
            (false, _) => near.get(),
            (true, false) => rank(&asked.read(), Rows::All),
            (true, true) => rank(&paused.read(), Rows::All),
        }
    });
    let picture = {
        let near = near.clone();
        move || near.read().ranking.spread.as_ref().map(spread)
    };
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
    let has_own = derive(&near, |near| near.ranking.bars.iter().any(|bar| bar.is_own));
    view! {
        <div class="card verdict">
            <Report blocks=derive(&near, |near| near.ranking.summary.clone()) />
            <Paragraph class="example" text=example />
            {picture}
            <Paragraph class="help" text=derive(&near, |near| near.ranking.caveat.clone()) />
        </div>
        <div class="card ranking">
            {day_picker}
            <Buttons site lang is_whole count has_own />
            <RankedList lang shown=listed />
            <Report blocks=derive(&near, |near| vec![Block::Notes(near.ranking.notes.clone())]) />
        </div>
    }
}

/// Returns a signal that gets the memo's value once that has been the same for a moment.
fn after_pause(asked: ArcMemo<Asked>) -> ArcRwSignal<Asked> {
    let paused = ArcRwSignal::new(asked.get_untracked());
    let written = paused.clone();
    // The effect's value is the timer that it started last.
    Effect::new(move |timer: Option<Option<TimeoutHandle>>| {
        timer.flatten().inspect(|timer| timer.clear());
        let latest = asked.get();
        let paused = written.clone();
        let write = move || {
            if *paused.read_untracked() != latest {
                paused.set(latest);
            }
        };
        set_timeout_with_handle(write, PAUSE).ok()
    });
    paused
}

#[component]
fn Buttons(
    site: Site,
    lang: Lang,
    is_whole: ArcRwSignal<bool>,
    count: ArcMemo<usize>,
    has_own: ArcMemo<bool>,
) -> impl IntoView {
    let toggle = {
        let is_whole = is_whole.clone();
        move |_| {
            let now = !is_whole.get_untracked();
            site.browser().remember(REMEMBERED, if now { "open" } else { "" });
            is_whole.set(now);
        }
    };
    let is_empty = derive(&count, |count| *count == 0);
    let can_find_own = derive(&has_own, {
        let is_whole = is_whole.clone();
        move |has_own| *has_own && is_whole.get()
    });
    let label = move || {
        let text = if is_whole.get() {
            say!(lang, SHOW_FEWER_ROWS)
        } else {
            say!(lang, SHOW_ALL_ROWS, count.get())
        };
        tag("span").text(&text)
    };
    view! {
        <div class="buttons" hidden=move || is_empty.get()>
            <button type="button" on:click=toggle>{label}</button>
            <Show when=move || can_find_own.get()>
                <Button label=m::GO_TO_YOURS.get(lang) on_press=|| focus(find("li.yours a")) />
            </Show>
            <Show when=move || has_own.get()>
                <Button label=m::GO_TO_LINES.get(lang) on_press=|| focus(find("#against")) />
            </Show>
        </div>
    }
}
