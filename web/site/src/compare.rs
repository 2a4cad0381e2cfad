//! One home under several tariffs.

use crate::{
    finder::Finder,
    line_by_line::{LineByLine, against},
    picker::TariffPicker,
    ranking::RankingCards,
    state::Site,
};
use leptos::prelude::*;
use varmepris::{Group, Lang, Tariff};
use varmepris_present::{
    calculator::on,
    catalogue::{TariffFile, home},
    comparing::{ComparisonState, Opponent},
    site::Page,
};
use varmepris_widget::{FieldSet, FormBinding, derive, memo};
use varmepris_words::messages as m;

#[component]
pub(crate) fn ComparePage(site: Site, lang: Lang) -> impl IntoView {
    let has_ranking = !site.is_utility_page();
    let own = site.chosen_file();
    let against = against(site, &own);
    let home = if has_ranking { home() } else { None };
    let state = memo({
        let own = own.clone();
        let against = against.clone();
        let home = home.clone();
        move |_| {
            let sides = sides(site, own.get(), &against.read());
            ComparisonState::new(
                home.as_ref(),
                &sides,
                &site.form.read(),
                Some(site.today.get()),
                lang,
            )
        }
    });
    let binding = FormBinding::new(site.form.into(), lang, "compare");
    let fields =
        FieldSet::new(&binding, derive(&state, |state| state.questionnaire.fields.clone()));
    let folds = [
        fields.among(&[Group::Estimate, Group::Assumption]).folded(&m::DONT_KNOW),
        fields.among(&[Group::Temperature]).folded(&m::FOLD_TEMPERATURE),
        fields.among(&[Group::More, Group::Months]).folded(&m::FOLD_MORE),
    ];
    let lines = derive(&state, |state| state.line_by_line.clone());
    view! {
        {(!has_ranking).then(|| view! { <TariffPicker site lang /> })}
        <div class="comparing">
            <div class="card home">
                {has_ranking.then(|| view! { <OwnUtility site lang own=own.clone() /> })}
                {fields.among(&[Group::Main]).draw()}
                {folds}
            </div>
            <div class="results">
                {home.map(|home| view! { <RankingCards site lang own=own.clone() home state /> })}
                <LineByLine site lang own against lines />
            </div>
        </div>
    }
}

/// Returns the tariffs to compare line by line, each at its day's prices, with the visitor's first.
fn sides(site: Site, own: Option<TariffFile>, against: &[String]) -> Vec<Tariff> {
    // A file that is opened again keeps its id, so the ids alone do not show that it has changed.
    site.added.track();
    let shown_day = site.day_of_prices();
    let mut sides = Vec::new();
    if let Some(own) = own {
        sides.push(on(&own.tariff, shown_day));
    }
    for item in against {
        let Opponent { id, day } = Opponent::read(item);
        if let Some(file) = site.file(id) {
            sides.push(on(&file.tariff, day.or(shown_day)));
        }
    }
    sides
}

/// The name of the visitor's utility, or a search for it if they have not chosen one.
#[component]
fn OwnUtility(site: Site, lang: Lang, own: ArcMemo<Option<TariffFile>>) -> impl IntoView {
    let to_search = move || site.visit().to_search(Page::Compare);
    let to_calculator = move || site.visit().to_page(Page::Calculate);
    let shown = move || match own.get() {
        None => view! { <Finder site page=Page::Compare lang /> }.into_any(),
        Some(own) => view! {
            <h2 translate="no"><a href=to_calculator>{own.tariff.about().utility.clone()}</a></h2>
            <p><a href=to_search>{m::OTHER_UTILITY.get(lang)}</a></p>
        }
        .into_any(),
    };
    view! { <div class="own">{shown}</div> }
}
