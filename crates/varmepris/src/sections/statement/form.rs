//! Finds the questions of a statement, including those about each stretch when the prices change.

use crate::{
    customer::{Customer, answers::StretchAnswer, needs::Need},
    model::{answer::NumberId, question::Group, standard::*},
    numbers::exact::Exact,
    pricing::{schedule::Incentives, survey::Survey},
    sections::{
        common::split::{Split, all_questions},
        statement::{
            questions::BEFORE_CHANGE,
            stretches::{is_complete, own_doubts, own_use},
        },
    },
    wording::question::Question,
};
use varmepris_words::{join, say};

/// Returns each stretch's survey, with the questions that it takes to divide the use among the
/// stretches.
pub(super) fn surveys<'a>(split: &'a Split<'_>) -> Vec<Survey<'a>> {
    let own = own_use(split, Meter::Heat).unwrap_or_default();
    let unknown = own.iter().filter(|used| used.is_none()).count();
    split.surveys(&|survey| {
        let answers = &survey.customer().answers;
        let needs = &mut survey.needs;
        if unknown < own.len() {
            needs.ask(HEAT_MWH, Need::Required);
        }
        // With only one change of prices, the heat before it is enough to divide the whole.
        let is_heat =
            |answer: &StretchAnswer| answer.stretch <= 2 && HEAT_UNITS.contains(&answer.id);
        let has_stretch_heat = answers.for_stretches.iter().any(is_heat);
        if (own.len() == 2 && !has_stretch_heat) || answers.is_given(&BEFORE_CHANGE) {
            needs.ask(&BEFORE_CHANGE, Need::Optional);
            let label = say!(answers.lang, Q_USE_BEFORE, split.stretches[1].days.first);
            needs.labels.push((answers.id(&BEFORE_CHANGE), label));
        }
        if unknown > 1 {
            needs.months(Meter::Heat);
        }
    })
}

pub(super) fn questions(split: &Split<'_>) -> Vec<Question> {
    let surveys = surveys(split);
    let answers = &split.first().answers;
    let mut all = all_questions(&surveys);
    if !split.has_change() {
        return all;
    }
    // If every stretch has its own heat, the total follows from them and need not be given.
    if own_use(split, Meter::Heat).is_ok_and(|own| is_complete(&own)) {
        let name = &answers.question(answers.heat_unit).name;
        if let Some(total) = all.iter_mut().find(|asked| asked.name == *name) {
            total.required = false;
            total.example = None;
        }
    }
    for (index, (stretch, survey)) in split.stretches.iter().zip(&surveys).enumerate() {
        let number = index + 1;
        let needs = &survey.needs;
        let asks_before = needs.of(needs.customer.answers.id(&BEFORE_CHANGE)) != Need::None;
        let asks_heat = !asks_before || (index > 0 && surveys.len() > 2);
        let has_heat = HEAT_UNITS.iter().any(|id| answers.for_stretch(number, *id).is_some());
        let billed = billed_by(&stretch.customer);
        let doubts = own_doubts(&stretch.customer, number);
        for id in PER_STRETCH {
            let is_offered =
                (id == answers.heat_unit && asks_heat && !has_heat) || billed.contains(&id);
            if is_offered || answers.for_stretch(number, id).is_some() {
                let asked = about_stretch(needs.customer, id, number);
                let found = doubts.iter().find(|found| found.question.name == asked.name);
                all.push(Question {
                    help: join!(answers.lang, stretch.days),
                    doubt: found.map(|found| found.doubt.in_words(&found.question, answers.lang)),
                    ..asked
                });
            }
        }
    }
    all
}

/// Returns the temperatures and water that the charges themselves go by, without those that they
/// can be derived from.
fn billed_by(customer: &Customer<'_>) -> Vec<NumberId> {
    // The survey asks for the sources of a missing answer, so none may be missing.
    let mut answered = customer.variant();
    for id in TEMPERATURES {
        answered.answers.set(id, customer.for_billed_days(id).unwrap_or(Exact::ONE));
    }
    let mut survey = Survey::new(&answered);
    survey.schedule(&customer.tariff().file.yearly, Incentives::Included);
    TEMPERATURES.into_iter().filter(|id| survey.needs.of(id.untyped()) != Need::None).collect()
}

fn about_stretch(customer: &Customer<'_>, id: NumberId, stretch: usize) -> Question {
    let own = for_stretch(customer.answers.question(id), stretch);
    Question { group: Group::Parts, ..Question::plain(&own, customer.lang()) }
}

/// Returns the questions about each stretch, for as many stretches as any of the file's heating
/// years has.
pub(crate) fn stretch_questions(nobody: &Customer<'_>) -> Vec<Question> {
    let tariff = nobody.tariff();
    let changes = tariff.file.yearly_days.iter().skip(1);
    let most = changes.map(|day| tariff.during(tariff.heating_year(*day)).len()).max();
    let mut questions = Vec::new();
    for stretch in 1..=most.unwrap_or(0) {
        for id in PER_STRETCH {
            let question = about_stretch(nobody, id, stretch);
            if tariff.stretch_question(&question.name).is_some() {
                questions.push(question);
            }
        }
    }
    questions
}
