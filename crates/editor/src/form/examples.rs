//! Real bills, typed in, that the tariff must go on agreeing with.

use crate::{
    control::{FieldKind, GroupKind},
    document::{Place, toml},
    form::{
        ask::{Ask, Sign},
        builder::Builder,
        controls::put,
        new_prices,
        notes::SECTIONS,
        price,
    },
    repricing::Role,
};
use varmepris::{
    Group, Lang, Question, QuestionKind, Section, Tariff,
    internal::{ExampleAmounts, ExampleRun, TariffInternals},
};
use varmepris_present::{
    calculator,
    field::{HEAT_UNITS, is_heat},
};
use varmepris_words::{join, messages as m, say, typed};

pub(super) fn section(ui: &mut Builder<'_>) {
    let (all, lang) = (ui.doc.at("example").below(), ui.lang);
    let outcomes = ui.setting.review.map_or(&[][..], |review| &review.examples);
    ui.group(GroupKind::Section, "example", ui.say(&m::E_EXAMPLES), |ui| {
        ui.explain("example/#intro", &m::E_EXAMPLES_INTRO);
        for (index, example) in all.iter().enumerate().filter(|(_, example)| example.is_table()) {
            let numbered = join!(lang, m::EXAMPLE, " ", index + 1);
            let name = Some(example.at("name").words(lang)).filter(|name| !name.is_empty());
            let draw =
                |ui: &mut Builder<'_>| fields(ui, &ui.doc.at(&example.path), outcomes.get(index));
            ui.entry(example, name.unwrap_or(&numbered), draw, |_| Ok(()));
        }
        let newest = ui
            .setting
            .tariff
            .as_ref()
            .filter(|tariff| tariff.is_dated())
            .and_then(|tariff| tariff.periods().pop());
        ui.add_button("example/#add", ui.ask(&m::E_ADD_EXAMPLE), |change| {
            let day = newest.map(|period| period.about().valid_from.iso());
            let entries = day
                .iter()
                .map(|day| ("on", &**day))
                .chain([("answers", "{}"), ("total", toml::BLANK)]);
            change.doc.push("example", &entries.collect::<Vec<_>>())
        });
    });
}

fn fields<'a>(ui: &mut Builder<'a>, example: &Place<'a>, outcome: Option<&ExampleRun>) {
    ui.words(&example.at("name"), ui.ask(&m::E_EXAMPLE_NAME), FieldKind::Line);
    ui.group(GroupKind::Row, &example.join("#kind"), "", |ui| {
        ui.word(&example.at("section"), ui.ask(&m::E_EXAMPLE_OF), &SECTIONS[..SECTIONS.len() - 1]);
        ui.date(&example.at("on"), ui.ask_with_help(&m::E_EXAMPLE_DAY, &m::E_EXAMPLE_DAY_HELP));
    });
    let given = example.at("answers");
    if ui.setting.tariff.is_none() {
        ui.explain(&given.join("#waiting"), &m::E_ANSWERS_WAIT);
    }
    if given.is_table() && (given.below().is_empty() || ui.setting.tariff.is_none()) {
        ui.claim(&given);
    }
    let is_usual = |question: &Question| match question.group {
        Group::Main | Group::Temperature => true,
        _ => question.required,
    };
    let (usual, rare): (Vec<_>, Vec<_>) = questions(ui, example).into_iter().partition(is_usual);
    ui.group(GroupKind::Row, &given.path, "", |ui| {
        usual.iter().for_each(|question| answer(ui, &given, question))
    });
    ui.group(GroupKind::Fold, &given.join("#more"), ui.say(&m::E_MORE_ANSWERS), |ui| {
        ui.group(GroupKind::Row, &given.join("#rare"), "", |ui| {
            rare.iter().for_each(|question| answer(ui, &given, question))
        });
    });
    ui.group(GroupKind::Row, &example.join("#totals"), "", |ui| {
        let money = |ui: &Builder<'_>, label, with_vat| Ask {
            role: Role::Other,
            with_vat: Some(with_vat),
            ..price::ask_other(ui, label, &[]).sign(Sign::Kept)
        };
        ui.number(&example.at("total"), money(ui, &m::E_TOTAL, true).required().headline());
        ui.number(&example.at("net"), money(ui, &m::E_NET, false));
    });
    if let Some(outcome) = outcome {
        ui.headline
            .push(ui.say(if outcome.passed { &m::E_PASSES } else { &m::E_FAILS }).to_owned());
        remedies(ui, example, outcome);
    }
    ui.more(&example.path, |_| {});
}

/// Those that the calculator would ask.
fn questions(ui: &Builder<'_>, example: &Place<'_>) -> Vec<Question> {
    let Some(tariff) = &ui.setting.tariff else { return Vec::new() };
    let section =
        example.at("section").text().and_then(Section::from_name).unwrap_or(Section::Bill);
    let given = example.at("answers").below();
    let answers: Vec<_> =
        given.iter().filter_map(|answer| Some((answer.key(), answer.scalar()?))).collect();
    let day = example.at("on").date();
    let tariff = match section {
        // A statement is for the last heating year that has ended, and an example's for the one it is in.
        Section::Statement => tariff.on(day.unwrap_or(tariff.about().valid_from).plus_months(12)),
        _ => calculator::on(tariff, day),
    };
    let mut questions = tariff.questions(section, &answers, ui.lang);
    let is_guess =
        |question: &Question| matches!(question.group, Group::Estimate | Group::Assumption);
    questions.retain(|question| !is_guess(question) || example.at("answers").has(&question.name));
    // An example has a total of its own.
    questions.retain(|question| question.label != m::Q_STATED_TOTAL.get(ui.lang));
    with_answered(questions, &tariff, &example.at("answers"), ui.lang)
}

/// Adds those that `given` has an answer to, so that it can be changed or removed.
pub(super) fn with_answered(
    mut questions: Vec<Question>,
    tariff: &Tariff,
    given: &Place<'_>,
    lang: Lang,
) -> Vec<Question> {
    for question in tariff.list_questions(lang).into_iter().map(|listed| listed.question) {
        if given.has(&question.name) && questions.iter().all(|asked| asked.name != question.name) {
            questions.push(question);
        }
    }
    questions
}

pub(super) fn answer<'a>(ui: &mut Builder<'a>, given: &Place<'a>, question: &Question) {
    let place = given.at(&question.name);
    // An emptied answer is left out, and is then asked for again if it is needed.
    let optional = Ask::new(&question.label).unit(&question.unit).sign(Sign::Kept);
    let ask = Ask { is_required: question.required && !place.exists(), ..optional.clone() };
    let chosen = place.scalar().or(question.default.as_deref()).unwrap_or_default();
    match question.kind {
        QuestionKind::Flag | QuestionKind::Choice
            if !ui.fits(&place, &ask, place.scalar().is_some()) => {}
        QuestionKind::Flag => {
            ui.checkbox(&place.path, &ask, typed::flag(chosen) == Some(true), |change, is_on| {
                change.doc.set(&place.path, &is_on.to_string());
            })
        }
        QuestionKind::Choice => {
            let options =
                question.choices.iter().map(|choice| (choice.value.clone(), choice.label.clone()));
            ui.select(&place.path, &ask, options.collect(), chosen, |change, value| {
                put(change, &place, &optional, Some(toml::text(value)));
            });
        }
        QuestionKind::Date => ui.date(&place, ask),
        _ => ui.one_number(&place, &ask),
    }
    if is_heat(&question.name) {
        let units = HEAT_UNITS.map(|(name, unit)| (name.to_owned(), unit.to_owned()));
        ui.select(
            &given.join("#unit"),
            &ui.ask(&m::UNIT),
            units.into(),
            &question.name,
            |change, name| {
                change.doc.set(&given.join(name), &place.toml());
                change.doc.remove(&place.path);
            },
        );
    }
}

/// A failing example is of old prices, or has a wrong total, or has found a wrong price.
fn remedies(ui: &mut Builder<'_>, example: &Place<'_>, outcome: &ExampleRun) {
    let Some(ExampleAmounts { total, net }) = outcome.found.filter(|_| !outcome.passed) else {
        return;
    };
    ui.group(GroupKind::Buttons, &example.join("#remedies"), "", |ui| {
        new_prices::offer_to_date(ui, &example.join("#date"));
        let ask =
            Ask::new(say!(ui.lang, E_REPLACE_TOTAL, total)).help(ui.say(&m::E_REPLACE_TOTAL_HELP));
        ui.button(&example.join("#replace"), ask, |change| {
            change.doc.set(&example.join("total"), &total.to_string());
            if let Some(net) = net.filter(|_| example.has("net")) {
                change.doc.set(&example.join("net"), &net.to_string());
            }
            change.focus = Some(example.join("total"));
            Ok(())
        });
    });
}
