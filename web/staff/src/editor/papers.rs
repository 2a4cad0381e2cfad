//! The step in which the clerk downloads the tariff sheet and the notice of new prices.

use super::{logo::LogoField, state::EditorState, when_ready::WhenReady};
use crate::fields::{Checkbox, SelectField};
use leptos::prelude::*;
use varmepris::{Date, Lang, Tariff};
use varmepris_papers::{Homes, Made, Paper, PriceChange, Reminder, SheetOptions, notice, sheet};
use varmepris_present::{field::SelectOption, report::Block};
use varmepris_widget::{Button, Paragraph, Report, derive, memo};
use varmepris_words::{DateArithmetic, messages as m, say};

#[component]
pub(super) fn Papers(editor: EditorState, lang: Lang) -> impl IntoView {
    // The panel is closed at first, so that a keystroke in the form does not work out a notice too.
    let is_open = editor.shows_papers;
    let choice = Choice { editor, lang, picked: RwSignal::new(None) };
    view! {
        <div class="card publish papers">
            <h2>{m::SEND_TITLE.get(lang)}</h2>
            <p class="text">{m::SEND_INTRO.get(lang)}</p>
            <div class="buttons">
                <button
                    type="button"
                    aria-expanded=move || is_open.get().to_string()
                    on:click=move |_| is_open.update(|is_open| *is_open = !*is_open)
                >
                    {m::SEND_OPEN.get(lang)}
                </button>
            </div>
            <WhenReady editor is_open waits=m::SEND_WAITS.get(lang)>
                <div class="sending">
                    <div><Sheet choice /></div>
                    <div><Notice choice /></div>
                </div>
            </WhenReady>
        </div>
    }
}

/// The prices that the papers are about.
#[derive(Clone, Copy)]
struct Choice {
    editor: EditorState,
    lang: Lang,
    /// This is the first day of a period, if the clerk has picked one.
    picked: RwSignal<Option<Date>>,
}

fn first_day(period: &Tariff) -> Date {
    period.about().valid_from
}

impl Choice {
    fn periods(self) -> Vec<Tariff> {
        self.editor.screen.read().tariff.as_ref().map(|tariff| tariff.periods()).unwrap_or_default()
    }

    /// Returns the period that is picked, or else the newest.
    fn period(self) -> Option<Tariff> {
        let periods = self.periods();
        let picked = periods.iter().find(|period| Some(first_day(period)) == self.picked.get());
        picked.or(periods.last()).cloned()
    }

    fn has_earlier(self) -> bool {
        self.periods().first().map(first_day) != self.period().as_ref().map(first_day)
    }

    fn change(self) -> Result<PriceChange, String> {
        let period = self.period().filter(|_| self.has_earlier());
        let period = period.ok_or_else(|| say!(self.lang, SEND_NO_NOTICE))?;
        PriceChange::to_announce(&period, first_day(&period), self.lang)
    }

    /// Downloads what `make` gives, and returns what the clerk should be told about it.
    fn download(self, make: impl FnOnce(&Paper<'_>) -> Result<Made, String>) -> Vec<Block> {
        let office = self.editor.office;
        let Some(tariff) = self.period() else { return Vec::new() };
        let looks = self.editor.letterhead();
        let paper = Paper {
            tariff: &tariff,
            looks: &looks,
            today: office.context().today,
            lang: self.lang,
        };
        match make(&paper) {
            Ok(made) => {
                office.browser().download(&made.name, &made.html.into());
                made.warnings.into_iter().map(Block::Warning).collect()
            }
            Err(why) => vec![Block::Warning(why)],
        }
    }

    /// Returns a place for what a download has to say. That no longer holds once the file changes.
    fn messages(self) -> RwSignal<Vec<Block>> {
        let messages = RwSignal::new(Vec::new());
        Effect::new(move || {
            self.editor.screen.with(|_| self.picked.track());
            messages.set(Vec::new());
        });
        messages
    }
}

#[component]
fn Sheet(choice: Choice) -> impl IntoView {
    let Choice { editor, lang, picked } = choice;
    let options = memo(move |_| {
        let chosen = choice.period().map(|period| first_day(&period).iso()).unwrap_or_default();
        let option = |period: &Tariff| {
            SelectOption::new(&first_day(period).iso(), &period.about().period(lang), &chosen)
        };
        choice.periods().iter().rev().map(option).collect()
    });
    let with_previous = RwSignal::new(false);
    let has_earlier = memo(move |_| choice.has_earlier());
    let messages = choice.messages();
    let download = move |is_plain| {
        let with_previous = with_previous.get() && choice.has_earlier();
        messages
            .set(choice.download(|paper| sheet(paper, SheetOptions { with_previous, is_plain })));
    };
    view! {
        <SelectField id="paper-period" label=m::PRICES.get(lang) options on_choose=move |day| picked.set(Date::parse(&day)) />
        <LogoField id="paper-logo" editor lang />
        <h3>{m::SHEET_TITLE.get(lang)}</h3>
        <Show when=move || has_earlier.get()>
            <Checkbox id="with-previous" label=m::SEND_WITH_PREVIOUS.get(lang) is_on=with_previous />
        </Show>
        <div class="buttons foremost"><Button label=m::SEND_DOWNLOAD_SHEET.get(lang) on_press=move || download(false) /></div>
        <div class="buttons"><Button label=m::SEND_DOWNLOAD_PLAIN.get(lang) on_press=move || download(true) /></div>
        <p class="help">{m::SEND_PLAIN_HELP.get(lang)}</p>
        <div role="status"><Report blocks=memo(move |_| messages.get()) /></div>
    }
}

#[component]
fn Notice(choice: Choice) -> impl IntoView {
    let Choice { editor, lang, .. } = choice;
    let reminder = memo(move |_| {
        let change = choice.change()?;
        let today = editor.office.context().today;
        Ok::<_, String>((change.day, Reminder::new(&change, &Homes::new(&change), today).blocks))
    });
    let blocks = derive(&reminder, |reminder| match reminder {
        Ok((_, blocks)) => blocks.clone(),
        Err(why) => vec![Block::Text(why.clone())],
    });
    let day = derive(&reminder, |reminder| reminder.as_ref().ok().map(|(day, _)| *day));
    let messages = choice.messages();
    let download = move || {
        let made = |paper: &Paper<'_>| {
            choice.change().map(|change| notice(paper, &change, &Homes::new(&change)))
        };
        messages.set(choice.download(made));
    };
    let for_day = move |day: Date| {
        view! {
            <Reason editor lang day />
            <div class="buttons foremost"><Button label=m::SEND_DOWNLOAD_NOTICE.get(lang) on_press=download /></div>
            <div role="status"><Report blocks=memo(move |_| messages.get()) /></div>
            <p class="text"><a href=format!("#view=customers&lang={}", lang.tag())>{m::SEND_TO_LISTS.get(lang)}</a></p>
        }
    };
    view! {
        <h3>{m::SEND_NOTICE.get(lang)}</h3>
        <Report blocks />
        {move || day.get().map(for_day)}
    }
}

#[component]
fn Reason(editor: EditorState, lang: Lang, day: Date) -> impl IntoView {
    let text = memo(move |_| editor.editor.read().reason(day, lang));
    let type_in = move |event| {
        editor.change(|editor| editor.set_reason(day, &event_target_value(&event), lang))
    };
    let replace_widget = memo({
        let text = text.clone();
        move |_| {
            if text.read().is_empty() { String::new() } else { say!(lang, E_RAISED_TO_FORMAT_3) }
        }
    });
    view! {
        <div class="field">
            <label for="reason">{m::E_REASON.get(lang)}</label>
            <p class="help" id="reason-about">{m::E_REASON_HELP.get(lang)}</p>
            <textarea id="reason" rows="4" aria-describedby="reason-about" prop:value=text on:input=type_in></textarea>
            <Paragraph class="hint" text=replace_widget />
        </div>
    }
}
