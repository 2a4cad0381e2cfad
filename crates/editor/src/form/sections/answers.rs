//! Fields for the answers that a file gives on a customer's behalf, as an example does.

use crate::{
    control::FieldOption,
    form::kit::{
        ask::{Ask, Sign},
        builder::Builder,
        fields,
        kept::fits,
        numbers,
    },
};
use varmepris::{
    Lang, Question, QuestionKind, Tariff,
    internal::{ListQuestion, Role, TariffInternals, meaning},
};
use varmepris_document::{KeyPath, toml};
use varmepris_words::{messages as m, typed};

/// Adds every other question that `answers` has an answer to, so that it can be changed or removed.
pub(super) fn with_answered(
    mut questions: Vec<Question>,
    tariff: &Tariff,
    answers: &KeyPath<'_>,
    lang: Lang,
) -> Vec<Question> {
    for ListQuestion { question, .. } in tariff.list_questions(lang) {
        let is_asked = questions.iter().any(|asked| asked.name == question.name);
        if answers.has(&question.name) && !is_asked {
            questions.push(question);
        }
    }
    questions
}

/// Draws the field for one question. `answers` is the table that holds its answer.
pub(super) fn draw(ui: &mut Builder<'_>, answers: &KeyPath<'_>, question: &Question) {
    let path = answers.at(&question.name);
    // An emptied answer is left out of the file, and is then asked for again if it is needed.
    let ask = Ask::new(&question.label).unit(&question.unit).sign(Sign::Kept);
    let ask = ask.required_if(question.required && !path.exists());
    match question.kind {
        QuestionKind::Flag | QuestionKind::Choice => chosen_answer(ui, &path, &ask, question),
        QuestionKind::Date => fields::date(ui, &path, ask),
        _ => numbers::single(ui, &path, &ask),
    }
    if meaning(question).role == Role::Heat {
        heat_unit(ui, answers, question);
    }
}

fn chosen_answer(ui: &mut Builder<'_>, path: &KeyPath<'_>, ask: &Ask, question: &Question) {
    if !fits(ui, path, ask, path.scalar().is_some()) {
        return;
    }
    let chosen = path.scalar().or(question.default.as_deref()).unwrap_or_default();
    if question.kind == QuestionKind::Flag {
        let is_on = typed::flag(chosen) == Some(true);
        return ui.checkbox(path.as_str(), ask, is_on, |change, is_on| {
            change.doc.set(path.as_str(), &is_on.to_string());
        });
    }
    let choices = question.choices.iter();
    let options: Vec<_> = choices.map(|one| FieldOption::new(&one.value, &one.label)).collect();
    ui.select(path.as_str(), ask, &options, chosen, |change, value| {
        change.doc.set(path.as_str(), &toml::text(value));
    });
}

/// The heat has another name in each unit, so a change of unit moves the figure to another key.
fn heat_unit(ui: &mut Builder<'_>, answers: &KeyPath<'_>, question: &Question) {
    let heat = answers.at(&question.name);
    let units = meaning(question).units.iter();
    let units: Vec<_> = units.map(|one| FieldOption::new(&one.name, one.unit.symbol())).collect();
    ui.select(&answers.join("#unit"), &ui.ask(&m::UNIT), &units, heat.key(), |change, name| {
        change.doc.set(&answers.join(name), &heat.toml());
        change.doc.remove(heat.as_str());
    });
}
