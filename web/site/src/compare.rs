//! One home under several tariffs.

use crate::{
    finder::Finder,
    line_by_line::{LineByLine, against},
    picker::TariffPicker,
    ranking::RankingCard,
    state::{Page, Site},
};
use leptos::{prelude::*, task::spawn_local};
use varmepris::{Group, Lang, Tariff};
use varmepris_present::{
    calculator::on,
    catalogue::{TariffFile, home},
    comparing::{ComparisonState, Opponent},
};
use varmepris_widget::{FieldFold, Fields, FormBinding, derive, memo};
use varmepris_words::messages as m;

#[component]
pub(crate) fn ComparePage(site: Site, lang: Lang) -> impl IntoView {
    spawn_local(site.library.load_all());
    let (own, has_ranking) = (site.chosen_file(), !site.is_utility_page());
    let (against, home) = (against(site, &own), home().filter(|_| has_ranking));
    let state = memo({
        let (own, against, home) = (own.clone(), against.clone(), home.clone());
        move |_| {
            let shown = site.day_of_prices();
            let other = |item: &String| {
                let Opponent { id, day } = Opponent::read(item);
                Some(on(&site.file(id)?.tariff, day.or(shown)))
            };
            // A file that is added again keeps its id.
            site.added.track();
            let own = own.get().map(|own| on(&own.tariff, shown));
            let sides: Vec<Tariff> =
                own.into_iter().chain(against.read().iter().filter_map(other)).collect();
            ComparisonState::new(home.as_ref(), &sides, &site.form.read(), site.today(), lang)
        }
    });
    let binding = FormBinding::new(site.form.into(), lang, "compare");
    let fields = derive(&state, |state| state.questionnaire.fields.clone());
    let fold = |groups, summary| {
        view! { <FieldFold binding=binding.clone() fields=fields.clone() groups summary /> }
    };
    let folds = [
        fold(&[Group::Estimate, Group::Assumption], &m::DONT_KNOW),
        fold(&[Group::Temperature], &m::FOLD_TEMPERATURE),
        fold(&[Group::More, Group::Months], &m::FOLD_MORE),
    ];
    let lines = derive(&state, |state| state.line_by_line.clone());
    view! {
        {(!has_ranking).then(|| view! { <TariffPicker site lang /> })}
        {has_ranking.then(|| view! { <p class="intro">{m::RANKING_INTRO.get(lang)}</p> })}
        <div class="comparing">
            <div class="card home">
                {has_ranking.then(|| view! { <OwnUtility site lang own=own.clone() /> })}
                <Fields binding fields groups=&[Group::Main] />
                {folds}
            </div>
            <div class="results">
                {home.map(|home| view! { <RankingCard site lang own=own.clone() home state /> })}
                <LineByLine site lang own against lines />
            </div>
        </div>
    }
}

#[component]
fn OwnUtility(site: Site, lang: Lang, own: ArcMemo<Option<TariffFile>>) -> impl IntoView {
    let elsewhere = move || site.address_at(Page::Compare, None, None);
    let shown = move || match own.get() {
        None => view! { <Finder site page=Page::Compare lang /> }.into_any(),
        Some(own) => view! {
            <h2>{own.tariff.about().utility.clone()}</h2>
            <p><a href=elsewhere>{m::OTHER_UTILITY.get(lang)}</a></p>
        }
        .into_any(),
    };
    view! { <div class="own">{shown}</div> }
}
