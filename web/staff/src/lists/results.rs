//! The priced list with its report and its download.

use super::{
    progress::Progress,
    review::Review,
    state::{ListsState, Step},
};
use crate::fields::SelectField;
use leptos::prelude::*;
use varmepris::Lang;
use varmepris_present::{field::SelectOption, report::Block};
use varmepris_widget::{Button, Report, memo};
use varmepris_words::{messages as m, say};

#[component]
pub(super) fn PricedList(lists: ListsState, lang: Lang) -> impl IntoView {
    let formats = memo(move |_| {
        let chosen = lists.is_as_workbook().to_string();
        let formats = [("true", &m::LISTS_WORKBOOK), ("false", &m::LISTS_CSV)];
        formats.map(|(value, label)| SelectOption::new(value, label.get(lang), &chosen)).into()
    });
    let price = move || {
        lists.forget_result();
        lists.price();
    };
    let choose_format = move |value: String| {
        lists.as_workbook.set(Some(value == "true"));
        if lists.output.read_untracked().is_some() {
            price();
        }
    };
    let download = move || {
        let Some(list) = lists.list.get_untracked() else { return };
        let Some(output) = lists.output.get_untracked() else { return };
        let list_name = list.name();
        let stem = list_name.rsplit_once('.').map_or(&*list_name, |(stem, _)| stem);
        let name = say!(lang, LISTS_FILE_NAME, stem, output.extension);
        lists.office.browser().download(&name, &output.contents);
    };
    // The rows to review stand right under the revenue and its warnings, before the long tables.
    let figure_end = move || {
        let blocks = lists.result.read();
        let is_table = |block: &Block| matches!(block, Block::Table(_));
        blocks.iter().skip(1).position(is_table).map_or(blocks.len(), |index| index + 1)
    };
    let is_priced = memo(move |_| lists.output.read().is_some());
    let is_done = is_priced.clone();
    view! {
        <div class="card">
            <h2>{m::LISTS_RESULT.get(lang)}</h2>
            <SelectField id="format" label=m::LISTS_FORMAT.get(lang) options=formats on_choose=choose_format />
            <div class="buttons">
                <Button label=m::LISTS_PRICE.get(lang) on_press=price />
                <Show when=move || is_priced.get()><Button label=m::LISTS_DOWNLOAD.get(lang) on_press=download /></Show>
                <span class="help" role="status">{move || is_done.get().then(|| m::LISTS_DONE.get(lang))}</span>
            </div>
            <Progress lists lang step=Step::Result />
            <div class="result" class:stale=move || lists.output.read().is_none()>
                <Report blocks=memo(move |_| lists.result.read().iter().take(figure_end()).cloned().collect()) />
            </div>
            <Review lists lang />
            <div class="result" class:stale=move || lists.output.read().is_none()>
                <Report blocks=memo(move |_| lists.result.read().iter().skip(figure_end()).cloned().collect()) />
            </div>
        </div>
    }
}
