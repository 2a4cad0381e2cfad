//! Remarks on a customer's answers, and on what stood in for those that they did not give.

use crate::{
    customer::{
        Customer,
        doubts::{self, doubt::UnwordedDoubt},
        heat::HeatSource,
        needs::{Need, Needs},
        seasons::NORMAL_YEAR_SOURCE,
        water,
    },
    model::{
        question::QuestionSpec,
        remark::{RemarkKind, Subject, Weight},
        standard::{
            COOLING, ESTIMATE_FROM, Meter, RETURN, STEADY_SHARE, SUPPLY, WATER, for_stretch,
        },
    },
    pricing::survey::Survey,
    sections::common::remarks::Remarks,
    wording::estimate::estimate,
};
use std::borrow::Cow;
use varmepris_words::{join, list, messages as m, say};

/// Whether a section takes answers about a single stretch, such as `part2_cooling_c`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum StretchAnswers {
    Taken,
    Ignored,
}

/// Returns the subject of a remark on the answer to this question.
pub(crate) fn subject(question: &QuestionSpec) -> Subject {
    Subject::Answer(question.name.clone())
}

/// Adds a warning for each of the `found` doubts that the result depends on.
pub(crate) fn doubts<'a>(remarks: &mut Remarks, found: Vec<UnwordedDoubt<'a>>, needs: &Needs<'a>) {
    for doubt in doubts::among(found, needs) {
        add_doubt(remarks, doubt, needs.customer);
    }
}

pub(crate) fn add_doubt<'a>(
    remarks: &mut Remarks,
    doubt: UnwordedDoubt<'a>,
    customer: &Customer<'a>,
) {
    let question = customer.answers.question(doubt.field);
    remarks.warn(RemarkKind::Doubt, subject(question), |lang| doubt.message(question, lang));
}

pub(crate) fn estimated_heat(remarks: &mut Remarks, customer: &Customer<'_>) {
    if customer.heat.source == HeatSource::Estimate && customer.heat.mwh.is_ok() {
        let subject = subject(customer.answers.question(ESTIMATE_FROM));
        remarks.note(RemarkKind::EstimatedHeat, subject, |_| {
            estimate(customer).map(|estimate| estimate.explanation).unwrap_or_default()
        });
    }
}

pub(crate) fn water_from_heat(remarks: &mut Remarks, customer: &Customer<'_>, weight: Weight) {
    let Some(cooling) = water::follows_heat_at(&customer.answers) else { return };
    let Ok(volume) = customer.for_billed_days(WATER) else { return };
    let question = customer.answers.question(WATER);
    let text = say!(customer.lang(), NOTE_WATER_FOLLOWS, question.label, volume, cooling);
    remarks.add(weight, RemarkKind::WaterFromHeat, subject(question), text);
}

/// Says that the months are a guess, unless the customer has given them.
pub(crate) fn months_from_weather(remarks: &mut Remarks, customer: &Customer<'_>) {
    let answers = &customer.answers;
    if let Ok(steady) = answers.number(STEADY_SHARE)
        && !answers.has_months(Meter::Heat)
    {
        let subject = subject(answers.question(STEADY_SHARE));
        let has_own_year = customer.tariff().file.degree_days.is_some();
        remarks.note(RemarkKind::MonthsFromWeather, subject, |lang| {
            let source = if has_own_year { m::THE_UTILITYS.get(lang) } else { NORMAL_YEAR_SOURCE };
            say!(lang, NOTE_PROFILE, steady, source)
        });
    }
}

/// Names the answers that were given but made no difference in any of the surveys. An answer about
/// one stretch can only make a difference in a section that takes such answers.
pub(crate) fn unused<'a>(
    remarks: &mut Remarks,
    surveys: &[Survey<'a>],
    stretch_answers: StretchAnswers,
) {
    let customer = surveys[0].customer();
    let answers = &customer.answers;
    // The stretches may be priced by different files, which have only a question's name in common.
    let is_used = |name: &str| {
        surveys.iter().any(|Survey { needs, .. }| {
            let id = needs.customer.tariff().file.questions.find(name);
            id.is_some_and(|id| needs.of(id) != Need::None)
        })
    };
    let mut unused: Vec<Cow<'a, QuestionSpec>> = Vec::new();
    for (id, question) in answers.tariff.file.questions.iter() {
        if answers.is_given(id)
            && !customer.assumed.contains(&id)
            && surveys[0].needs.of(id) == Need::None
            && !is_used(&question.name)
        {
            unused.push(Cow::Borrowed(question));
        }
    }
    // One temperature can stand in for another, so a stretch's temperature counts as used if any
    // temperature is.
    let temperatures = [SUPPLY, RETURN, COOLING];
    let uses_temperatures = || temperatures.iter().any(|id| is_used(&answers.question(*id).name));
    for answer in &answers.for_stretches {
        if stretch_answers == StretchAnswers::Ignored
            || (temperatures.contains(&answer.id) && !uses_temperatures())
        {
            unused.push(Cow::Owned(for_stretch(answers.question(answer.id), answer.stretch)));
        }
    }
    if unused.is_empty() {
        return;
    }
    let names = unused.iter().map(|question| question.name.clone()).collect();
    remarks.note(RemarkKind::UnusedAnswers, Subject::Answers(names), |lang| {
        let named = unused.iter().map(|one| join!(lang, one.label, " (", one.name, ")"));
        say!(lang, NOTE_UNUSED, list(lang, named, ", "))
    });
}
