//! Answers questions on a visitor's behalf: as for someone who connects now, from the utility's
//! `[switch]`, and from the typical costs.

use crate::{
    customer::{
        Customer,
        estimate::Heating,
        evaluate::{holds, work_out_cooling},
        heat::HeatSource,
        needs::Need,
    },
    model::{
        answer::Answer,
        built_in::BuiltIn,
        remark::{RemarkKind, Subject},
        standard::{CURRENT_HEATING, ESTIMATE_FROM, HEAT_PUMP_FACTOR},
        switch::SwitchAssumptions,
        terms::Assumption,
    },
    sections::{
        common::{on_answers::subject, remarks::Remarks},
        switch::{
            connection::need_for_unlisted,
            questions::*,
            typical::{self, TypicalCosts},
        },
    },
};
use rust_decimal::Decimal;
use varmepris_words::say;

pub(super) fn assume(customer: &mut Customer<'_>) {
    let file = &customer.tariff().file;
    if let Some(assumed) = &file.switch {
        for (id, answer) in &assumed.answers {
            customer.assume(*id, *answer);
        }
        assume_heating(customer, assumed);
    }
    take_heat_from_fuel(customer);
    for Assumption { flag, when } in &file.on_connecting {
        if holds(customer, when).unwrap_or(false) {
            customer.assume(flag.untyped(), Answer::Flag(true));
        }
    }
    if let Some(assumed) = &file.switch {
        assume_offer(customer, assumed);
        assume_figures(customer, assumed);
    }
    if let Some(typical) = typical::costs(&customer.answers) {
        let first_typical = customer.assumed.len();
        assume_figures(customer, &typical.figures);
        customer.typical = customer.assumed[first_typical..].to_vec();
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

/// Lets the fuel give the heat where none is typed, so that every option is for the same home.
///
/// With typical costs it does so even before the amount is known, so that the amount is what a form
/// asks for.
fn take_heat_from_fuel(customer: &mut Customer<'_>) {
    let answers = &customer.answers;
    let Ok(heating) = Heating::current(answers) else { return };
    let has_amount = answers.is_given(heating.conversion().amount);
    let goes_by_fuel = match customer.heat.source {
        HeatSource::Answer if answers.is_given(answers.heat_unit) => false,
        HeatSource::Answer => has_amount || wants_typical(answers),
        HeatSource::Estimate => has_amount,
        HeatSource::Months | HeatSource::Measured { .. } => false,
    };
    let name = Heating::name_of_current(answers).unwrap_or_default();
    if goes_by_fuel && let Some(fuel) = answers.question(ESTIMATE_FROM).choice(name) {
        customer.estimate_from(fuel);
        work_out_cooling(customer);
    }
}

fn assume_all(customer: &mut Customer<'_>, figures: &[(&BuiltIn<Decimal>, Option<Decimal>)]) {
    for &(question, figure) in figures {
        if let Some(figure) = figure {
            customer.assume(customer.answers.id(question), Answer::Number(figure));
        }
    }
}

fn assume_offer(customer: &mut Customer<'_>, assumed: &SwitchAssumptions) {
    let answers = &customer.answers;
    let offer = assumed.offer;
    // A visitor who has a price of their own must not get the utility's package on top of it.
    let own_prices = [&OFFER_NOW, &UNLISTED_CONNECTION, &INSTALLATION];
    if !own_prices.into_iter().any(|price| answers.is_given(price)) {
        assume_all(customer, &[(&OFFER_NOW, offer.now), (&UNIT_RENT, offer.rent_per_month)]);
    }
    assume_all(customer, &[(&GRANT, offer.grant)]);
    if matches!(Heating::current(&customer.answers), Ok(Heating::Gas)) {
        assume_all(customer, &[(&DISCONNECTION, offer.gas_disconnection)]);
    }
}

fn assume_figures(customer: &mut Customer<'_>, assumed: &SwitchAssumptions) {
    let answers = &customer.answers;
    let heating = Heating::current(answers).ok();
    let has_heat_pump = matches!(heating, Some(Heating::HeatPump));
    let district = assumed.district;
    let pump = assumed.rival("heat_pump");
    let own = assumed.rival(Heating::name_of_current(answers).unwrap_or_default());
    let is_unlisted = need_for_unlisted(customer) != Need::None;
    // An offer covers the unit, and its rent covers the servicing too.
    let installation = if has_offer_for_unit(answers) { None } else { district.cost };
    let district_upkeep = if rents_unit(answers) { None } else { district.upkeep };
    let figures = [
        (fuel_price(heating.unwrap_or(Heating::Gas)), own.price),
        (&UPKEEP, own.upkeep),
        (&BOILER_COST, own.cost),
        (&BOILER_LIFETIME, own.lifetime_years),
        (&NEW_EFFICIENCY, own.efficiency_percent),
        (&INSTALLATION, installation),
        (&UNLISTED_CONNECTION, if is_unlisted { district.connection } else { None }),
        (&DISTRICT_UPKEEP, district_upkeep),
        (&DISTRICT_LIFETIME, district.lifetime_years),
        (&ELECTRICITY_PRICE, pump.price),
        (&HEAT_PUMP_COST, pump.cost),
        (&HEAT_PUMP_UPKEEP, pump.upkeep),
        (&HEAT_PUMP_LIFETIME, pump.lifetime_years),
        (&LOAN_INTEREST, assumed.loan_interest_percent),
        (&LOAN_YEARS, assumed.loan_years),
    ];
    assume_all(customer, &figures);
    // This factor is that of a new heat pump. If the home has one already, the same question may
    // have been used to estimate its heat.
    if !has_heat_pump && let Some(factor) = pump.factor {
        customer.assume(HEAT_PUMP_FACTOR.untyped(), Answer::Number(factor));
    }
}

/// Says what was assumed, and whose assumptions they are.
pub(super) fn add_remarks(customer: &Customer<'_>, remarks: &mut Remarks) {
    let tariff = customer.tariff();
    let mut from_utility = Vec::new();
    let mut typical = Vec::new();
    for &id in customer.assumed.iter().rev() {
        let question = customer.answers.question(id);
        if tariff.file.on_connecting.iter().any(|assumption| assumption.flag.untyped() == id) {
            remarks.note(RemarkKind::AssumedOnConnecting, subject(question), |lang| {
                say!(lang, NOTE_ON_CONNECTING, question.label)
            });
        } else if customer.typical.contains(&id) {
            typical.push(question.name.clone());
        } else {
            from_utility.push(question.name.clone());
        }
    }
    let today = tariff.today;
    if let Some(own) = &tariff.file.switch
        && !from_utility.is_empty()
    {
        let answers = Subject::Answers(from_utility);
        if today.is_some_and(|today| own.is_stale(today)) {
            warn_of_age(own, answers.clone(), remarks);
        }
        remarks.note(RemarkKind::AssumedByUtility, answers, |lang| {
            say!(lang, NOTE_ASSUMED_BY, tariff.about.utility, own.as_of, own.source)
        });
    }
    if let Some(TypicalCosts { figures, good_until }) = typical::costs(&customer.answers)
        && !typical.is_empty()
    {
        let answers = Subject::Answers(typical);
        if today > Some(*good_until) {
            warn_of_age(figures, answers.clone(), remarks);
        }
        remarks.note(RemarkKind::TypicalCosts, answers, |lang| {
            say!(lang, NOTE_TYPICAL, figures.as_of, figures.source)
        });
    }
}

fn warn_of_age(figures: &SwitchAssumptions, answers: Subject, remarks: &mut Remarks) {
    remarks.warn(RemarkKind::AssumedLongAgo, answers, |lang| {
        say!(lang, NOTE_ASSUMED_LONG_AGO, figures.as_of)
    });
}
