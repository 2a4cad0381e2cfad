//! A statement's own questions.

use crate::{
    customer::{
        answers::TypedAnswers,
        heat::{Heat, HeatSource},
        needs::Need,
    },
    model::{
        built_in::{BuiltIn, Declaration, date, number},
        question::{Group, Role},
        standard::STEADY_SHARE,
        terms::{Payment, Topic},
        unit::Unit,
    },
    pricing::survey::Survey,
    sections::common::readings::{self, READING_UNIT},
};
use rust_decimal::Decimal;
use varmepris_words::{Date, messages as m};

pub(super) static STATED_TOTAL: BuiltIn<Decimal> =
    number("statement_total", &m::Q_STATED_TOTAL, Unit::MONEY, 2_000_000_000)
        .usually(100, 2_000_000_000)
        .help(&m::H_STATED_TOTAL)
        .role(Role::StatedTotal)
        .later();
pub(super) static PAID: BuiltIn<Decimal> =
    number("paid_on_account", &m::Q_PAID, Unit::MONEY, 2_000_000_000)
        .usually(100, 2_000_000_000)
        .help(&m::H_PAID);
pub(super) static PERIOD_START: BuiltIn<Date> =
    date("period_start", &m::Q_PERIOD_START).under(Group::More);
pub(super) static PERIOD_END: BuiltIn<Date> =
    date("period_end", &m::Q_PERIOD_END).under(Group::More);
static READING_START: BuiltIn<Decimal> =
    number("reading_start", &m::Q_READING_START, Unit::NONE, 2_000_000_000)
        .help(&m::H_READING)
        .always_under(Group::More);
static READING_END: BuiltIn<Decimal> =
    number("reading_end", &m::Q_READING_END, Unit::NONE, 2_000_000_000).always_under(Group::More);
pub(super) static BEFORE_CHANGE: BuiltIn<Decimal> =
    number("before_change_mwh", &m::Q_BEFORE_CHANGE, Unit::MWH, 1_000_000)
        .help(&m::H_BEFORE_CHANGE);

pub(super) static ALL: &[&Declaration] = &[
    &PAID.declaration,
    &PERIOD_START.declaration,
    &PERIOD_END.declaration,
    &READING_START.declaration,
    &READING_END.declaration,
    &READING_UNIT.declaration,
    &BEFORE_CHANGE.declaration,
    &STATED_TOTAL.declaration,
];

pub(super) fn ask(survey: &mut Survey<'_>) {
    let customer = survey.customer();
    survey.needs.ask(&STATED_TOTAL, Need::Optional);
    survey.needs.ask(&PAID, Need::Optional);
    survey.topic(Topic::Bill);
    survey.needs.ask(&PERIOD_START, Need::Optional);
    survey.needs.ask(&PERIOD_END, Need::Optional);
    if customer.part_of_year.is_some() {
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
    readings::heat_between(answers, &READING_START, &READING_END)
}
