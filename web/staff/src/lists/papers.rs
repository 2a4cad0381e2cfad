//! The cards in which the clerk downloads the letters to the customers, and the board's paper.

use super::{
    progress::Progress,
    state::{ListsState, Step},
};
use crate::{
    editor::logo::LogoField,
    fields::{Checkbox, SelectField},
};
use leptos::prelude::*;
use varmepris::Lang;
use varmepris_present::{
    field::SelectOption,
    list_job::{AddressPart, ColumnPreview, Letterhead, Task},
};
use varmepris_widget::{Button, Report, memo};
use varmepris_words::{Phrase, messages as m};

fn label_of(part: AddressPart) -> &'static Phrase {
    match part {
        AddressPart::Number => &m::LETTERS_PART_NUMBER,
        AddressPart::Name => &m::LETTERS_PART_NAME,
        AddressPart::CareOf => &m::LETTERS_PART_CARE_OF,
        AddressPart::Street => &m::LETTERS_PART_STREET,
        AddressPart::Postcode => &m::LETTERS_PART_POSTCODE,
        AddressPart::Town => &m::LETTERS_PART_TOWN,
    }
}

fn letterhead(lists: ListsState) -> Letterhead {
    let looks = lists.editor.letterhead();
    Letterhead {
        accent: looks.accent().map(str::to_owned),
        logo: looks.logo().map(str::to_owned),
        today: lists.office.browser().today(),
    }
}

fn columns(lists: ListsState) -> Vec<(usize, ColumnPreview)> {
    lists.preview.get().unwrap_or_default().columns.into_iter().enumerate().collect()
}

/// Shows how the step's job is going, and what there is to say about the file that it made.
#[component]
fn Outcome(lists: ListsState, lang: Lang, step: Step) -> impl IntoView {
    let blocks = memo(move |_| match lists.made.get() {
        Some((made_in, report)) if made_in == step => report,
        _ => Vec::new(),
    });
    view! {
        <Progress lists lang step />
        <div aria-live="polite" class="result"><Report blocks /></div>
    }
}

/// Lets the clerk say which columns make up the address, and choose the logo.
#[component]
fn Address(lists: ListsState, lang: Lang) -> impl IntoView {
    let column = move |(index, column): (usize, ColumnPreview)| {
        let suggested = column.address_part.map_or("", AddressPart::name);
        let options = memo(move |_| {
            let stated = lists.recipients.read();
            let chosen = stated.get(&index).map_or(suggested, String::as_str);
            let parts = AddressPart::ALL.map(|part| (part.name(), label_of(part)));
            let choices = [("", &m::LETTERS_PART_NONE)].into_iter().chain(parts);
            choices.map(|(name, label)| SelectOption::new(name, label.get(lang), chosen)).collect()
        });
        let choose = move |part| _ = lists.recipients.write().insert(index, part);
        view! { <SelectField id=format!("address-{index}") label=column.heading options on_choose=choose /> }
    };
    view! {
        <div class="mapping">
            <For
                each=move || columns(lists).into_iter().filter(|(_, column)| column.answer.is_empty())
                key=|(index, column)| (*index, column.heading.clone())
                children=column
            />
        </div>
        <LogoField id="letter-logo" editor=lists.editor lang />
    }
}

#[component]
pub(super) fn Letters(lists: ListsState, lang: Lang) -> impl IntoView {
    let only_substantial = RwSignal::new(false);
    let download = move |as_workbook| {
        lists.run(Task::Letters {
            letterhead: letterhead(lists),
            recipients: lists.recipients.get().into_iter().collect(),
            only_substantial: only_substantial.get(),
            as_workbook,
        });
    };
    let is_open = RwSignal::new(false);
    view! {
        <div class="card">
            <h2>{m::LETTERS_TITLE.get(lang)}</h2>
            <p class="intro">{m::LETTERS_INTRO.get(lang)}</p>
            <details class="fold" on:toggle=move |event| is_open.set(event_target::<web_sys::Element>(&event).has_attribute("open"))>
                <summary>{m::LETTERS_ADDRESS.get(lang)}</summary>
                <div><Show when=move || is_open.get()><Address lists lang /></Show></div>
            </details>
            <Checkbox id="only-substantial" label=m::LETTERS_ONLY_SUBSTANTIAL.get(lang) is_on=only_substantial />
            <div class="buttons">
                <Button label=m::LETTERS_DOWNLOAD.get(lang) on_press=move || download(false) />
                <Button label=m::LETTERS_DOWNLOAD_MERGE.get(lang) on_press=move || download(true) />
            </div>
            <Outcome lists lang step=Step::Letters />
        </div>
    }
}

#[component]
pub(super) fn Board(lists: ListsState, lang: Lang) -> impl IntoView {
    let by = lists.grouped_by;
    let options = memo(move |_| {
        let chosen = by.get().map(|index| index.to_string()).unwrap_or_default();
        let mut options = vec![SelectOption::new("", m::BOARD_NO_GROUPS.get(lang), &chosen)];
        for (index, column) in columns(lists) {
            if !column.address_part.is_some_and(AddressPart::is_personal) {
                options.push(SelectOption::new(&index.to_string(), &column.heading, &chosen));
            }
        }
        options
    });
    let download =
        move || lists.run(Task::BoardPaper { letterhead: letterhead(lists), by: by.get() });
    view! {
        <div class="card">
            <h2>{m::BOARD_CARD.get(lang)}</h2>
            <p class="intro">{m::BOARD_INTRO.get(lang)}</p>
            <SelectField
                id="grouped-by"
                label=m::BOARD_GROUP_BY.get(lang)
                help=m::BOARD_GROUP_HELP.get(lang).to_owned()
                options
                on_choose=move |index| by.set(index.parse().ok())
            />
            <div class="buttons"><Button label=m::BOARD_DOWNLOAD.get(lang) on_press=download /></div>
            <Outcome lists lang step=Step::Board />
        </div>
    }
}
