//! Finds which questions the choice of heating puts to a customer.

use crate::{
    customer::{
        Customer,
        estimate::Heating,
        needs::{Need, Needs},
    },
    model::{
        built_in::BuiltIn,
        question::Group,
        standard::{CURRENT_HEATING, HEAT_MWH, HEAT_PUMP_FACTOR},
        switch::SwitchAssumptions,
        terms::{Assumption, Topic},
    },
    pricing::survey::Survey,
    sections::switch::{connection::need_for_unlisted, questions::*, typical},
};
use rust_decimal::Decimal;

pub(super) fn ask(survey: &mut Survey<'_>) {
    let customer = survey.customer();
    let answers = &customer.answers;
    survey.topic(Topic::Bill);
    survey.needs.ask(CURRENT_HEATING, Need::Required);
    if let Ok(heating) = Heating::current(answers) {
        let fuel = heating.conversion();
        survey.needs.ask(fuel.amount, Need::Optional);
        if !answers.is_given(fuel.amount) {
            survey.needs.ask(HEAT_MWH, Need::Required);
            survey.needs.factors(&fuel);
        } else if answers.is_given(&NEW_EFFICIENCY) {
            survey.needs.factors(&fuel);
        }
        let name = Heating::name_of_current(answers).unwrap_or_default();
        let has_price = |figures: &SwitchAssumptions| {
            let of_same_fuel =
                if matches!(heating, Heating::Electricity) { "heat_pump" } else { name };
            figures.rival(name).price.or(figures.rival(of_same_fuel).price).is_some()
        };
        if is_filled_in(customer, &has_price) {
            survey.needs.offer_under(fuel_price(heating), Group::Assumption);
        } else {
            survey.needs.ask(fuel_price(heating), Need::Required);
        }
        survey.needs.ask(&UPKEEP, Need::Required);
    }
    if customer.is_estimate_unasked {
        // The heat can still be typed, and then goes before the fuel.
        survey.needs.offer_under(answers.heat_unit, Group::More);
    }
    ask_about_connection(survey);
    ask_about_options(&mut survey.needs);
    survey.needs.ask(&TYPICAL, Need::Optional);
}

fn ask_about_connection(survey: &mut Survey<'_>) {
    let customer = survey.customer();
    let answers = &customer.answers;
    // With typical costs, a connection that cannot be priced is left open and not refused.
    let most = if wants_typical(answers) { Need::Optional } else { Need::Required };
    if !answers.is_given(&OFFER_NOW) {
        let mut own = Survey::new(customer);
        own.topic(Topic::Connect);
        for &id in own.needs.asked() {
            let need = own.needs.of(id);
            if need > most && survey.needs.of(id) == Need::None {
                survey.needs.groups.push((id, Group::Offer));
            }
            survey.needs.mark(id, need.min(most));
        }
    }
    for Assumption { flag, when } in &customer.tariff().file.on_connecting {
        if !answers.is_given(*flag) || customer.assumed.contains(&flag.untyped()) {
            survey.needs.ask(*flag, Need::Optional);
            survey.expr(when, Need::Optional);
        }
    }
    let needs = &mut survey.needs;
    offer(needs, &[&OFFER_NOW, &UNIT_RENT, &GRANT]);
    if matches!(Heating::current(answers), Ok(Heating::Gas)) {
        offer(needs, &[&DISCONNECTION]);
    }
    needs.ask(&UNLISTED_CONNECTION, need_for_unlisted(customer).min(most));
    let is_known = has_offer_for_unit(answers)
        || is_filled_in(customer, &|figures| figures.district.cost.is_some());
    needs.ask(&INSTALLATION, Need::required_if(!is_known));
}

/// Returns whether a figure is filled in for a visitor who wants typical costs. Its question is
/// then never required, and so stays in its place in the form when they type their own.
fn is_filled_in(customer: &Customer<'_>, has_it: &dyn Fn(&SwitchAssumptions) -> bool) -> bool {
    let tariff = customer.tariff();
    let typical = typical::costs(&customer.answers).map(|costs| &costs.figures);
    wants_typical(&customer.answers) && tariff.file.switch.iter().chain(typical).any(has_it)
}

/// Asks for what the twenty-year comparison needs. None of it is required, because `switch` was
/// released without these questions.
fn ask_about_options(needs: &mut Needs<'_>) {
    let answers = &needs.customer.answers;
    let heating = Heating::current(answers);
    let has_heat_pump = matches!(heating, Ok(Heating::HeatPump));
    offer(needs, &[&DISTRICT_UPKEEP, &DISTRICT_LIFETIME, &BOILER_COST]);
    if answers.is_given(&BOILER_COST) {
        offer(needs, &[&BOILER_YEARS_LEFT, &BOILER_LIFETIME]);
        if heating.is_ok_and(|heating| heating.boiler_efficiency().is_some()) {
            offer(needs, &[&NEW_EFFICIENCY]);
        }
    }
    if !has_heat_pump {
        offer(
            needs,
            &[&HEAT_PUMP_COST, &ELECTRICITY_PRICE, &HEAT_PUMP_UPKEEP, &HEAT_PUMP_LIFETIME],
        );
    }
    offer(needs, &[&LOAN_INTEREST, &LOAN_YEARS]);
    if !has_heat_pump {
        needs.ask(HEAT_MWH, Need::Optional);
        needs.ask(HEAT_PUMP_FACTOR, Need::Optional);
    }
}

fn offer(needs: &mut Needs<'_>, questions: &[&'static BuiltIn<Decimal>]) {
    for &question in questions {
        needs.ask(question, Need::Optional);
    }
}
