//! The questions about changing to district heating, and about its rivals.

use crate::{
    customer::{
        Customer,
        estimate::Heating,
        evaluate::allows,
        needs::{Need, Needs},
    },
    model::{
        built_in::{BuiltIn, Declaration, count, number},
        charge::{Charge, Shape},
        question::Group,
        standard::{CURRENT_HEATING, HEAT_MWH, HEAT_PUMP_FACTOR},
        terms::{Assumption, Topic},
        unit::Unit,
    },
    pricing::survey::Survey,
};
use rust_decimal::Decimal;
use varmepris_words::{Phrase, messages as m};

/// The number of years over which the options are compared.
pub(super) const YEARS: usize = 20;

static GAS_PRICE: BuiltIn<Decimal> =
    number("gas_price", &m::Q_GAS_PRICE, Unit::money_per("/m³"), 1_000)
        .usually(0, 60)
        .help(&m::H_FUEL_PRICE);
static OIL_PRICE: BuiltIn<Decimal> =
    number("oil_price", &m::Q_OIL_PRICE, Unit::money_per("/l"), 1_000)
        .usually(0, 60)
        .help(&m::H_FUEL_PRICE);
static PELLETS_PRICE: BuiltIn<Decimal> =
    number("pellets_price", &m::Q_PELLETS_PRICE, Unit::money_per("/kg"), 1_000)
        .usually(0, 25)
        .help(&m::H_FUEL_PRICE);
pub(super) static ELECTRICITY_PRICE: BuiltIn<Decimal> =
    number("electricity_price", &m::Q_ELECTRICITY_PRICE, Unit::money_per("/kWh"), 1_000)
        .usually(0, 15)
        .help(&m::H_FUEL_PRICE);
pub(super) static UPKEEP: BuiltIn<Decimal> =
    number("upkeep", &m::Q_UPKEEP, Unit::MONEY, 100_000_000).by_default(0, 0).help(&m::H_UPKEEP);
pub(super) static INSTALLATION: BuiltIn<Decimal> =
    number("installation_cost", &m::Q_INSTALLATION, Unit::MONEY, 1_000_000_000)
        .help(&m::H_INSTALLATION);
pub(super) static UNLISTED_CONNECTION: BuiltIn<Decimal> =
    number("unlisted_connection_cost", &m::Q_UNLISTED, Unit::MONEY, 1_000_000_000)
        .help(&m::H_UNLISTED);
pub(super) static DISTRICT_UPKEEP: BuiltIn<Decimal> =
    upkeep("district_upkeep", &m::Q_DISTRICT_UPKEEP);
pub(super) static DISTRICT_LIFETIME: BuiltIn<Decimal> =
    lifetime("installation_lifetime_years", &m::Q_DISTRICT_LIFETIME);
pub(super) static BOILER_COST: BuiltIn<Decimal> =
    number("boiler_cost", &m::Q_BOILER_COST, Unit::MONEY, 1_000_000_000)
        .help(&m::H_BOILER_COST)
        .later();
pub(super) static BOILER_YEARS_LEFT: BuiltIn<Decimal> =
    count("boiler_years_left", &m::Q_BOILER_YEARS_LEFT, 100).help(&m::H_BOILER_YEARS_LEFT).later();
pub(super) static BOILER_LIFETIME: BuiltIn<Decimal> =
    lifetime("boiler_lifetime_years", &m::Q_BOILER_LIFETIME);
pub(super) static HEAT_PUMP_COST: BuiltIn<Decimal> =
    number("heat_pump_cost", &m::Q_HEAT_PUMP_COST, Unit::MONEY, 1_000_000_000)
        .help(&m::H_HEAT_PUMP_COST)
        .later();
pub(super) static HEAT_PUMP_UPKEEP: BuiltIn<Decimal> =
    upkeep("heat_pump_upkeep", &m::Q_HEAT_PUMP_UPKEEP);
pub(super) static HEAT_PUMP_LIFETIME: BuiltIn<Decimal> =
    lifetime("heat_pump_lifetime_years", &m::Q_HEAT_PUMP_LIFETIME);
pub(super) static LOAN_INTEREST: BuiltIn<Decimal> =
    number("loan_interest_percent", &m::Q_LOAN_INTEREST, Unit::PERCENT, 30)
        .by_default(0, 0)
        .help(&m::H_LOAN_INTEREST)
        .under(Group::Assumption)
        .later();
pub(super) static LOAN_YEARS: BuiltIn<Decimal> = count("loan_years", &m::Q_LOAN_YEARS, 100)
    .at_least(1)
    .help(&m::H_LOAN_YEARS)
    .under(Group::Assumption)
    .later();

const fn upkeep(name: &'static str, label: &'static Phrase) -> BuiltIn<Decimal> {
    number(name, label, Unit::MONEY, 100_000_000).by_default(0, 0).under(Group::Assumption).later()
}

/// Declares a question about an installation's lifetime. By default it lasts as long as the
/// comparison.
const fn lifetime(name: &'static str, label: &'static Phrase) -> BuiltIn<Decimal> {
    count(name, label, 100).at_least(1).by_default(YEARS as i32, 0).under(Group::Assumption).later()
}

pub(super) static ALL: &[&Declaration] = &[
    &GAS_PRICE.declaration,
    &OIL_PRICE.declaration,
    &PELLETS_PRICE.declaration,
    &ELECTRICITY_PRICE.declaration,
    &UPKEEP.declaration,
    &INSTALLATION.declaration,
    &UNLISTED_CONNECTION.declaration,
    &DISTRICT_UPKEEP.declaration,
    &DISTRICT_LIFETIME.declaration,
    &BOILER_COST.declaration,
    &BOILER_YEARS_LEFT.declaration,
    &BOILER_LIFETIME.declaration,
    &HEAT_PUMP_COST.declaration,
    &HEAT_PUMP_UPKEEP.declaration,
    &HEAT_PUMP_LIFETIME.declaration,
    &LOAN_INTEREST.declaration,
    &LOAN_YEARS.declaration,
];

pub(super) fn ask(survey: &mut Survey<'_>) {
    let customer = survey.customer();
    survey.topic(Topic::Bill);
    survey.needs.ask(CURRENT_HEATING, Need::Required);
    if let Ok(heating) = Heating::current(&customer.answers) {
        let fuel = heating.conversion();
        survey.needs.ask(fuel.amount, Need::Optional);
        if !customer.answers.is_given(fuel.amount) {
            survey.needs.ask(HEAT_MWH, Need::Required);
            survey.needs.factors(&fuel);
        }
        survey.needs.ask(fuel_price(heating), Need::Required);
        survey.needs.ask(&UPKEEP, Need::Required);
    }
    survey.topic(Topic::Connect);
    for Assumption { flag, when } in &customer.tariff().file.on_connecting {
        if !customer.answers.is_given(*flag) || customer.assumed.contains(&flag.untyped()) {
            survey.needs.ask(*flag, Need::Optional);
            survey.expr(when, Need::Optional);
        }
    }
    survey.needs.ask(&UNLISTED_CONNECTION, need_for_unlisted(customer));
    survey.needs.ask(&INSTALLATION, Need::Required);
    ask_about_options(&mut survey.needs);
}

/// Asks for what the twenty-year comparison needs. None of it is required, because `switch` was
/// released without these questions.
fn ask_about_options(needs: &mut Needs<'_>) {
    let answers = &needs.customer.answers;
    let has_heat_pump = matches!(Heating::current(answers), Ok(Heating::HeatPump));
    let mut ask = |questions: &[&'static BuiltIn<Decimal>]| {
        for &question in questions {
            needs.ask(question, Need::Optional);
        }
    };
    ask(&[&DISTRICT_UPKEEP, &DISTRICT_LIFETIME, &BOILER_COST]);
    if answers.is_given(&BOILER_COST) {
        ask(&[&BOILER_YEARS_LEFT, &BOILER_LIFETIME]);
    }
    if !has_heat_pump {
        ask(&[&HEAT_PUMP_COST, &ELECTRICITY_PRICE, &HEAT_PUMP_UPKEEP, &HEAT_PUMP_LIFETIME]);
    }
    ask(&[&LOAN_INTEREST, &LOAN_YEARS]);
    if !has_heat_pump {
        needs.ask(HEAT_MWH, Need::Optional);
        needs.ask(HEAT_PUMP_FACTOR, Need::Optional);
    }
}

pub(super) fn fuel_price(heating: Heating) -> &'static BuiltIn<Decimal> {
    match heating {
        Heating::Gas => &GAS_PRICE,
        Heating::Oil => &OIL_PRICE,
        Heating::Pellets => &PELLETS_PRICE,
        Heating::Electricity | Heating::HeatPump => &ELECTRICITY_PRICE,
    }
}

/// Returns the connection charges that apply and have no price.
pub(super) fn unpriced<'a>(customer: &'a Customer<'_>) -> impl Iterator<Item = &'a Charge> {
    let tariff = customer.tariff();
    tariff.charges(&tariff.file.connection).filter(|charge| {
        matches!(charge.shape, Shape::Unpriced(_))
            && allows(customer, charge.when.as_ref()).unwrap_or(false)
    })
}

/// Returns the need for the customer's own figure for the connection. It is required if the tariff
/// has no connection charges, or has an unpriced one that cannot be free.
pub(super) fn need_for_unlisted(customer: &Customer<'_>) -> Need {
    let tariff = customer.tariff();
    if !tariff.has_charges(&tariff.file.connection) {
        return Need::Required;
    }
    let needs = unpriced(customer).map(|charge| Need::required_if(!charge.may_be_free));
    needs.max().unwrap_or(Need::None)
}
