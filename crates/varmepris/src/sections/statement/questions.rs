//! A statement's own questions, and the heat from its meter readings.

use crate::{
    customer::{
        answers::TypedAnswers,
        error::AnswerError,
        heat::{Heat, HeatSource, per_mwh},
        needs::Need,
    },
    model::{
        answer::Chosen,
        built_in::{BuiltIn, Declaration, choice, date, number},
        question::{Group, Key},
        standard::{HEAT_GJ, HEAT_KWH, HEAT_MWH, STEADY_SHARE},
        terms::{Payment, Topic},
    },
    numbers::exact::Exact,
    pricing::survey::Survey,
};
use rust_decimal::Decimal;
use varmepris_words::{Date, Phrase, messages as m, say};

pub(super) static PAID: BuiltIn<Decimal> =
    number("paid_on_account", &m::Q_PAID, "¤", 2_000_000_000)
        .usually(100, 2_000_000_000)
        .help(&m::H_PAID);
pub(super) static PERIOD_START: BuiltIn<Date> =
    date("period_start", &m::Q_PERIOD_START).under(Group::More);
pub(super) static PERIOD_END: BuiltIn<Date> =
    date("period_end", &m::Q_PERIOD_END).under(Group::More);
static READING_START: BuiltIn<Decimal> =
    number("reading_start", &m::Q_READING_START, "", 2_000_000_000)
        .help(&m::H_READING)
        .always_under(Group::More);
static READING_END: BuiltIn<Decimal> =
    number("reading_end", &m::Q_READING_END, "", 2_000_000_000).always_under(Group::More);
static READING_UNIT: BuiltIn<Chosen> = choice("reading_unit", &m::Q_READING_UNIT, &READING_UNITS)
    .first_by_default()
    .under(Group::More);
pub(super) static BEFORE_CHANGE: BuiltIn<Decimal> =
    number("before_change_mwh", &m::Q_BEFORE_CHANGE, "MWh", 1_000_000).help(&m::H_BEFORE_CHANGE);

static READING_UNITS: [(&str, &Phrase); 3] = [("mwh", &m::MWH), ("kwh", &m::KWH), ("gj", &m::GJ)];

pub(super) static ALL: &[&Declaration] = &[
    &PAID.declaration,
    &PERIOD_START.declaration,
    &PERIOD_END.declaration,
    &READING_START.declaration,
    &READING_END.declaration,
    &READING_UNIT.declaration,
    &BEFORE_CHANGE.declaration,
];

pub(super) fn ask(survey: &mut Survey<'_>) {
    let customer = survey.customer();
    survey.needs.ask(&PAID, Need::Required);
    survey.topic(Topic::Bill);
    survey.needs.ask(&PERIOD_START, Need::Optional);
    survey.needs.ask(&PERIOD_END, Need::Optional);
    if customer.shares.is_some() {
        survey.needs.ask(STEADY_SHARE, Need::Optional);
    }
    let readings = Need::required_if(matches!(customer.heat.source, HeatSource::Measured { .. }));
    survey.needs.ask(&READING_START, readings);
    survey.needs.ask(&READING_END, readings);
    survey.needs.ask(&READING_UNIT, readings);
    if let Some(Payment { monthly: Some(monthly), .. }) = customer.tariff().payment() {
        survey.expr(monthly, Need::Optional);
    }
}

pub(super) fn heat_from_readings(answers: &TypedAnswers<'_>) -> Option<Heat> {
    let given =
        [&READING_END, &READING_START].into_iter().find(|reading| answers.is_given(*reading))?;
    Some(Heat {
        source: HeatSource::Measured {
            question: answers.id(given),
            unit: READING_UNIT.id(&answers.tariff.file.questions),
        },
        mwh: mwh_between_readings(answers),
    })
}

fn mwh_between_readings(answers: &TypedAnswers<'_>) -> Result<Exact, AnswerError> {
    let (start, end) = (answers.number(&READING_START)?, answers.number(&READING_END)?);
    if end < start {
        let message = say!(answers.lang, ANSWER_METER_FELL, start);
        return Err(answers.invalid(&READING_END, &message).into());
    }
    let unit = match answers.choice(&READING_UNIT)? {
        "kwh" => HEAT_KWH,
        "gj" => HEAT_GJ,
        _ => HEAT_MWH,
    };
    Ok(end.minus(start)?.over(per_mwh(unit))?)
}
