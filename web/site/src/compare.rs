//! One home under several tariffs.

use crate::{
    calculate, parts,
    state::{Entry, Site},
};
use leptos::prelude::*;
use std::sync::Arc;
use varmepris::{Answers, Group, Lang, Question, Section, Tariff, compare};
use varmepris_present::{
    form::Form,
    report::{self, Block},
    sheet::Asked,
};
use varmepris_widget::{
    Inputs, among, blocks,
    view::{View, group, live, once, paragraph},
};
use varmepris_words::{messages as m, say};

fn is_against(site: Site, id: &str) -> bool {
    site.against.read().as_ref().is_none_or(|ids| ids.iter().any(|known| known == id))
}

fn others(site: Site) -> Vec<Entry> {
    site.tariffs.read().iter().filter(|entry| entry.id != *site.chosen.read()).cloned().collect()
}

fn include(site: Site, id: &str, included: bool) {
    let stays = |entry: &Entry| if entry.id == id { included } else { is_against(site, &entry.id) };
    let ids =
        untrack(|| site.tariffs.get().into_iter().filter(stays).map(|entry| entry.id).collect());
    site.against.set(Some(ids));
}

/// Every tariff's questions, each once, and the comparison.
fn work_out(tariffs: &[&Tariff], form: &Form, site: Site, lang: Lang) -> (Asked, Vec<Block>) {
    let ask = |answers: &Answers<'_>| {
        let mut all: Vec<Question> = Vec::new();
        for question in
            tariffs.iter().flat_map(|tariff| tariff.questions(Section::Bill, answers, lang))
        {
            if all.iter().all(|asked| asked.name != question.name) {
                all.push(question);
            }
        }
        all
    };
    let mut asked = Asked::new(form, &ask, lang);
    let report = match compare(tariffs, &asked.answers(), lang) {
        Ok(comparison) => {
            let problems = comparison.columns.iter().flat_map(|column| column.problems.clone());
            asked.take_problems(problems.collect(), form, lang);
            report::comparison(&comparison, site.today(), lang)
        }
        Err(error) => vec![Block::Warning(error.to_string())],
    };
    (asked, report)
}

pub(crate) fn page(site: Site, lang: Lang) -> View {
    let worked = Memo::new(move |_| {
        let others = others(site).into_iter().filter(|entry| is_against(site, &entry.id));
        let entries: Vec<Entry> =
            site.entry(&site.chosen.read()).into_iter().chain(others).collect();
        work_out(
            &entries.iter().map(|entry| &*entry.tariff).collect::<Vec<_>>(),
            &site.form.read(),
            site,
            lang,
        )
    });
    let inputs = Inputs::new(site.form, lang, "compare");
    let home = vec![live(move || {
        let worked = worked.read();
        let of = |groups: &[Group]| among(&worked.0.fields, groups);
        group(
            "",
            vec![
                inputs.list(&of(&[Group::Main])),
                inputs.folded_list(&m::DONT_KNOW, &of(&[Group::Estimate, Group::Assumption])),
                inputs.folded_list(&m::FOLD_TEMPERATURE, &of(&[Group::Temperature])),
                inputs.folded_list(&m::FOLD_MORE, &of(&[Group::More, Group::Months])),
            ],
        )
    })];
    let choices =
        group("columns", vec![parts::card(None, home), parts::card(None, tariffs(site, lang))]);
    group("", vec![choices, parts::card(None, vec![live(move || blocks(&worked.read().1))])])
}

fn tariffs(site: Site, lang: Lang) -> Vec<View> {
    let boxes = move || {
        let checkbox = |(entry, place): (Entry, usize)| {
            let (id, name, checked) =
                (format!("against-{place}"), entry.name(), is_against(site, &entry.id));
            view! {
                <div class="field flag">
                    <label for=id.clone()>{name}</label>
                    <input type="checkbox" id=id prop:checked=checked
                        on:change=move |event| include(site, &entry.id, event_target_checked(&event)) />
                </div>
            }
        };
        others(site).into_iter().zip(0..).map(checkbox).collect_view()
    };
    let trouble = RwSignal::new(String::new());
    let add = move |name: String, source: String| {
        let review = Tariff::check(&source, None, lang);
        let error = review.diagnostics.first().filter(|_| !review.passed());
        let message =
            error.map(|error| say!(lang, FILE_NOT_ADDED, name, error.line, error.message));
        trouble.try_set(message.clone().unwrap_or_default());
        if let (Some(tariff), None) = (review.tariff, message) {
            // A link separates ids with commas.
            let id = name.replace(',', " ");
            site.tariffs.update(|tariffs| {
                tariffs.retain(|entry| entry.id != id);
                tariffs.push(Entry { id: id.clone(), source, tariff: Arc::new(tariff) });
            });
            include(site, &id, true);
        }
    };
    vec![
        group("field", vec![calculate::picker(site, lang)]),
        once(
            move || view! { <fieldset><legend>{m::COMPARE_WITH.get(lang)}</legend>{boxes}</fieldset> },
        ),
        parts::file_field(m::COMPARE_FILE.get(lang), add),
        group("", vec![live(move || paragraph("error", &trouble.read()))]).attr("role", "alert"),
    ]
}
