//! The questions of a statement in which the prices may change.

use crate::{
    customer::{
        Customer,
        needs::{Need, Needs},
    },
    model::{answer::NumberId, question::Group, standard::*},
    numbers::exact::Exact,
    pricing::survey::Survey,
    sections::{
        common::split::{Split, all_questions},
        statement::{
            parts::{is_complete, own_use, suspects},
            questions::BEFORE_CHANGE,
        },
    },
    wording::question::{Meaning, Question, question},
};
use varmepris_words::{join, say};

/// Each stretch's survey, with what it takes to divide the use between them.
pub(super) fn surveys<'a>(split: &'a Split<'_>) -> Vec<Survey<'a>> {
    let own = own_use(split, Meter::Heat).unwrap_or_default();
    let unknown = own.iter().filter(|used| used.is_none()).count();
    split.surveys(&|survey| {
        let (answers, needs) = (&survey.customer().answers, &mut survey.needs);
        if unknown < own.len() {
            needs.ask(HEAT_MWH, Need::Required);
        }
        // With one change, one figure divides the heat.
        let has_part_heat = answers
            .for_parts
            .iter()
            .any(|answer| answer.part <= 2 && HEAT_UNITS.contains(&answer.id));
        if (own.len() == 2 && !has_part_heat) || answers.is_given(&BEFORE_CHANGE) {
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
    let (answers, mut all) = (&split.first().answers, all_questions(&surveys));
    if !split.has_change() {
        return all;
    }
    if own_use(split, Meter::Heat).is_ok_and(|own| is_complete(&own)) {
        let total =
            all.iter_mut().find(|asked| asked.name == answers.question(answers.heat_unit).name);
        total.into_iter().for_each(|total| (total.required, total.example) = (false, None));
    }
    for (place, (stretch, survey)) in split.stretches.iter().zip(&surveys).enumerate() {
        let (part, needs) = (place + 1, &survey.needs);
        let asks_before = needs.of(needs.customer.answers.id(&BEFORE_CHANGE)) != Need::None;
        let asks_heat = !asks_before || (place > 0 && surveys.len() > 2);
        let has_heat = HEAT_UNITS.iter().any(|id| answers.for_part(part, *id).is_some());
        let billed = billed_by(&stretch.customer);
        let suspects = suspects(&stretch.customer, part);
        for id in PER_PART {
            let is_offered =
                (id == answers.heat_unit && asks_heat && !has_heat) || billed.contains(&id);
            if is_offered || answers.for_part(part, id).is_some() {
                let asked = in_a_part(needs, id, part);
                let suspect = suspects.iter().find(|(question, _)| question.name == asked.name);
                all.push(Question {
                    help: join!(answers.lang, stretch.days),
                    doubt: suspect.map(|(question, suspect)| suspect.doubt(question, answers.lang)),
                    ..asked
                });
            }
        }
    }
    all
}

/// The temperatures and water that the charges themselves go by, without those they can follow from.
fn billed_by(customer: &Customer<'_>) -> Vec<NumberId> {
    let mut answered = customer.variant();
    for id in TEMPERATURES {
        answered.answers.set(id, customer.for_period(id).unwrap_or(Exact::ONE));
    }
    let mut survey = Survey::new(&answered);
    survey.schedule(&customer.tariff().file.yearly, true);
    TEMPERATURES.into_iter().filter(|id| survey.needs.of(id.untyped()) != Need::None).collect()
}

fn in_a_part(needs: &Needs<'_>, id: NumberId, part: usize) -> Question {
    let own = for_part(needs.customer.answers.question(id), part);
    Question {
        label: join!(needs.customer.lang(), own.label),
        name: own.name,
        group: Group::Parts,
        required: false,
        default: None,
        example: None,
        meaning: Meaning { role: own.role, dimension: own.dimension, units: Vec::new() },
        ..question(needs, id.untyped())
    }
}

/// Those of every part that any of the file's heating years has.
pub(crate) fn part_questions(nobody: &Customer<'_>) -> Vec<Question> {
    let (tariff, needs) = (nobody.tariff(), Needs::new(nobody));
    let changes = tariff.file.yearly_days.iter().skip(1);
    let most = changes.map(|day| tariff.during(tariff.heating_year(*day)).len()).max();
    let parts =
        (1..=most.unwrap_or(0)).flat_map(|part| PER_PART.map(|id| in_a_part(&needs, id, part)));
    parts.filter(|question| tariff.part_question(&question.name).is_some()).collect()
}
