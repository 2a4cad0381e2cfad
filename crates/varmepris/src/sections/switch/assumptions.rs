//! Answers questions on a visitor's behalf, as for someone who connects now and from the utility's
//! `[switch]`.

use crate::{
    customer::{Customer, estimate::Heating, evaluate::holds, needs::Need},
    model::{
        answer::Answer,
        built_in::BuiltIn,
        remark::{RemarkKind, Subject},
        standard::{CURRENT_HEATING, HEAT_PUMP_FACTOR},
        switch::SwitchAssumptions,
        terms::Assumption,
    },
    sections::{
        common::{on_answers::subject, remarks::Remarks},
        switch::questions::*,
    },
};
use rust_decimal::Decimal;
use varmepris_words::say;

pub(super) fn assume(customer: &mut Customer<'_>) {
    let file = &customer.tariff().file;
    for (id, answer) in file.switch.iter().flat_map(|assumed| &assumed.answers) {
        customer.assume(*id, *answer);
    }
    for Assumption { flag, when } in &file.on_connecting {
        if holds(customer, when).unwrap_or(false) {
            customer.assume(flag.untyped(), Answer::Flag(true));
        }
    }
    if let Some(assumed) = &file.switch {
        assume_heating(customer, assumed);
        assume_figures(customer, assumed);
    }
}

/// Takes a visitor who has not named their heating to have the first fuel that the utility has a
/// price for.
fn assume_heating(customer: &mut Customer<'_>, assumed: &SwitchAssumptions) {
    if Heating::current(&customer.answers).is_ok() {
        return;
    }
    let mut rivals = assumed.rivals.iter();
    let fuel = rivals.find(|(name, rival)| *name != "heat_pump" && rival.price.is_some());
    if let Some((name, _)) = fuel
        && let Some(chosen) = customer.answers.question(CURRENT_HEATING).choice(name)
    {
        customer.assume(CURRENT_HEATING.untyped(), Answer::Choice(chosen));
    }
}

fn assume_figures(customer: &mut Customer<'_>, assumed: &SwitchAssumptions) {
    let heating = Heating::current(&customer.answers).ok();
    let has_heat_pump = matches!(heating, Some(Heating::HeatPump));
    let district = assumed.district;
    let pump = assumed.rival("heat_pump");
    let own = assumed.rival(Heating::name_of_current(&customer.answers).unwrap_or_default());
    let is_unlisted = need_for_unlisted(customer) != Need::None;
    let figures: [(&BuiltIn<Decimal>, Option<Decimal>); 14] = [
        (fuel_price(heating.unwrap_or(Heating::Gas)), own.price),
        (&UPKEEP, own.upkeep),
        (&BOILER_COST, own.cost),
        (&BOILER_LIFETIME, own.lifetime_years),
        (&INSTALLATION, district.cost),
        (&UNLISTED_CONNECTION, if is_unlisted { district.connection } else { None }),
        (&DISTRICT_UPKEEP, district.upkeep),
        (&DISTRICT_LIFETIME, district.lifetime_years),
        (&ELECTRICITY_PRICE, pump.price),
        (&HEAT_PUMP_COST, pump.cost),
        (&HEAT_PUMP_UPKEEP, pump.upkeep),
        (&HEAT_PUMP_LIFETIME, pump.lifetime_years),
        (&LOAN_INTEREST, assumed.loan_interest_percent),
        (&LOAN_YEARS, assumed.loan_years),
    ];
    for (question, figure) in figures {
        if let Some(figure) = figure {
            customer.assume(customer.answers.id(question), Answer::Number(figure));
        }
    }
    // The utility's factor is that of a new heat pump. If the home has one already, the same
    // question may have been used to estimate its heat.
    if !has_heat_pump && let Some(factor) = pump.factor {
        customer.assume(HEAT_PUMP_FACTOR.untyped(), Answer::Number(factor));
    }
}

/// Says what was assumed, and whose assumptions they are.
pub(super) fn add_remarks<'a>(customer: &Customer<'a>, remarks: &mut Remarks<'a>) {
    let tariff = customer.tariff();
    let mut from_utility = Vec::new();
    for &id in customer.assumed.iter().rev() {
        let question = customer.answers.question(id);
        if tariff.file.on_connecting.iter().any(|assumption| assumption.flag.untyped() == id) {
            remarks.note(RemarkKind::AssumedOnConnecting, subject(question), |lang| {
                say!(lang, NOTE_ON_CONNECTING, question.label)
            });
        } else {
            from_utility.push(question.name.clone());
        }
    }
    let Some(assumed) = &tariff.file.switch else { return };
    if from_utility.is_empty() {
        return;
    }
    let answers = Subject::Answers(from_utility);
    if tariff.today.is_some_and(|today| assumed.is_stale(today)) {
        remarks.warn(RemarkKind::AssumedLongAgo, answers.clone(), |lang| {
            say!(lang, NOTE_ASSUMED_LONG_AGO, assumed.as_of)
        });
    }
    remarks.note(RemarkKind::AssumedByUtility, answers, |lang| {
        say!(lang, NOTE_ASSUMED_BY, tariff.about.utility, assumed.as_of, assumed.source)
    });
}
