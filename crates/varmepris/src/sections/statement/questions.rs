//! A statement's own questions.

use crate::{
    customer::{
        answers::TypedAnswers,
        heat::{Heat, HeatSource},
        needs::Need,
    },
    model::{
        built_in::{BuiltIn, Declaration, count, date, flag, number},
        question::{Group, Role},
        standard::STEADY_SHARE,
        terms::{Payment, Topic},
        unit::Unit,
    },
    pricing::survey::Survey,
    sections::common::{
        heating_year::{self, FIRST_MONTH, PERIOD_START},
        readings::{self, READING_UNIT},
    },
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
        .role(Role::StatementTerm)
        .help(&m::H_PAID);
pub(super) static YEAR: BuiltIn<Decimal> = count("statement_year", &m::Q_STATEMENT_YEAR, 2198)
    .at_least(1901)
    .role(Role::StatementYear)
    .later();
pub(super) static LINES_WITHOUT_VAT: BuiltIn<bool> =
    flag("statement_lines_without_vat", &m::Q_LINES_WITHOUT_VAT).under(Group::Lines).later();
pub(super) static PERIOD_END: BuiltIn<Date> =
    date("period_end", &m::Q_PERIOD_END).role(Role::StatementTerm).under(Group::More);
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
    &YEAR.declaration,
    &FIRST_MONTH.declaration,
    &LINES_WITHOUT_VAT.declaration,
];

pub(super) fn ask(survey: &mut Survey<'_>) {
    let customer = survey.customer();
    survey.needs.ask(&YEAR, Need::Optional);
    heating_year::ask(&mut survey.needs);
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
    survey.needs.ask(&LINES_WITHOUT_VAT, Need::Optional);
    if let Some(Payment { monthly: Some(monthly), .. }) = customer.tariff().payment() {
        survey.expr(monthly, Need::Optional);
    }
}

/// Returns whether the customer's lines are without VAT. Unless they say, it is as in the tariff.
pub(super) fn lines_are_without_vat(answers: &TypedAnswers<'_>) -> bool {
    answers.given(&LINES_WITHOUT_VAT).unwrap_or(!answers.tariff.about.prices_include_vat)
}

pub(super) fn heat_from_readings(answers: &TypedAnswers<'_>) -> Option<Heat> {
    readings::heat_between(answers, &READING_START, &READING_END)
}
