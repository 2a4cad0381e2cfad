//! The questions about changing to district heating, and about its rivals.

use crate::{
    customer::{answers::TypedAnswers, estimate::Heating},
    model::{
        built_in::{BuiltIn, Declaration, count, flag, number},
        question::{Group, Role},
        unit::Unit,
    },
    numbers::{
        exact::{ArithmeticError, Exact},
        money::Money,
    },
};
use rust_decimal::Decimal;
use varmepris_words::{Phrase, messages as m};

/// The number of years over which the options are compared.
pub(super) const YEARS: usize = 20;

static GAS_PRICE: BuiltIn<Decimal> =
    number("gas_price", &m::Q_GAS_PRICE, Unit::money_per("/m³"), 1_000)
        .usually(3, 60)
        .help(&m::H_FUEL_PRICE);
static OIL_PRICE: BuiltIn<Decimal> =
    number("oil_price", &m::Q_OIL_PRICE, Unit::money_per("/l"), 1_000)
        .usually(4, 60)
        .help(&m::H_FUEL_PRICE);
static PELLETS_PRICE: BuiltIn<Decimal> =
    number("pellets_price", &m::Q_PELLETS_PRICE, Unit::money_per("/kg"), 1_000)
        .usually(1, 25)
        .help(&m::H_FUEL_PRICE);
pub(super) static ELECTRICITY_PRICE: BuiltIn<Decimal> =
    number("electricity_price", &m::Q_ELECTRICITY_PRICE, Unit::money_per("/kWh"), 1_000)
        .usually(0, 15)
        .help(&m::H_FUEL_PRICE);
pub(super) static UPKEEP: BuiltIn<Decimal> =
    number("upkeep", &m::Q_UPKEEP, Unit::MONEY, 100_000_000).by_default(0, 0).help(&m::H_UPKEEP);
pub(super) static INSTALLATION: BuiltIn<Decimal> =
    outlay("installation_cost", &m::Q_INSTALLATION, 500)
        .help(&m::H_INSTALLATION)
        .under(Group::Offer);
pub(super) static UNLISTED_CONNECTION: BuiltIn<Decimal> =
    outlay("unlisted_connection_cost", &m::Q_UNLISTED, 500)
        .help(&m::H_UNLISTED)
        .under(Group::Offer);
pub(super) static OFFER_NOW: BuiltIn<Decimal> =
    outlay("offer_now", &m::Q_OFFER_NOW, 500).help(&m::H_OFFER_NOW).under(Group::Offer).later();
pub(super) static UNIT_RENT: BuiltIn<Decimal> =
    number("unit_rent", &m::Q_UNIT_RENT, Unit::MONEY, 100_000_000)
        .help(&m::H_UNIT_RENT)
        .under(Group::Offer)
        .later();
pub(super) static GRANT: BuiltIn<Decimal> =
    outlay("grant", &m::Q_GRANT, 500).under(Group::Offer).later();
pub(super) static DISCONNECTION: BuiltIn<Decimal> =
    outlay("gas_disconnection_cost", &m::Q_DISCONNECTION, 500).under(Group::Offer).later();
pub(super) static TYPICAL: BuiltIn<bool> =
    flag("typical", &m::Q_TYPICAL).role(Role::UsesTypicalCosts).under(Group::Assumption).later();
pub(super) static NEW_EFFICIENCY: BuiltIn<Decimal> =
    number("new_boiler_efficiency_percent", &m::Q_NEW_EFFICIENCY, Unit::PERCENT, 115)
        .at_least(10)
        .under(Group::Assumption)
        .later();
pub(super) static DISTRICT_UPKEEP: BuiltIn<Decimal> =
    upkeep("district_upkeep", &m::Q_DISTRICT_UPKEEP);
pub(super) static DISTRICT_LIFETIME: BuiltIn<Decimal> =
    lifetime("installation_lifetime_years", &m::Q_DISTRICT_LIFETIME);
pub(super) static BOILER_COST: BuiltIn<Decimal> =
    outlay("boiler_cost", &m::Q_BOILER_COST, 2_000).help(&m::H_BOILER_COST).later();
pub(super) static BOILER_YEARS_LEFT: BuiltIn<Decimal> =
    count("boiler_years_left", &m::Q_BOILER_YEARS_LEFT, 100).help(&m::H_BOILER_YEARS_LEFT).later();
pub(super) static BOILER_LIFETIME: BuiltIn<Decimal> =
    lifetime("boiler_lifetime_years", &m::Q_BOILER_LIFETIME);
pub(super) static HEAT_PUMP_COST: BuiltIn<Decimal> =
    outlay("heat_pump_cost", &m::Q_HEAT_PUMP_COST, 5_000).help(&m::H_HEAT_PUMP_COST).later();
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

/// Declares an amount that is paid once. One under `least` was probably typed in thousands.
const fn outlay(name: &'static str, label: &'static Phrase, least: i32) -> BuiltIn<Decimal> {
    number(name, label, Unit::MONEY, 1_000_000_000).usually(least, 1_000_000_000)
}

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
    &OFFER_NOW.declaration,
    &UNIT_RENT.declaration,
    &GRANT.declaration,
    &DISCONNECTION.declaration,
    &NEW_EFFICIENCY.declaration,
    &TYPICAL.declaration,
];

pub(super) fn wants_typical(answers: &TypedAnswers<'_>) -> bool {
    answers.given(&TYPICAL) == Some(true)
}

pub(super) fn rents_unit(answers: &TypedAnswers<'_>) -> bool {
    answers.given(&UNIT_RENT).is_some_and(|rent| !rent.is_zero())
}

/// Returns whether the unit is paid for by an offer's amount or by rent.
pub(super) fn has_offer_for_unit(answers: &TypedAnswers<'_>) -> bool {
    answers.is_given(&OFFER_NOW) || rents_unit(answers)
}

/// Returns an amount that counts as zero when it is left out.
pub(super) fn amount_or_zero(
    answers: &TypedAnswers<'_>,
    question: &'static BuiltIn<Decimal>,
) -> Result<Money, ArithmeticError> {
    Money::round(Exact::of(answers.given(question).unwrap_or_default()))
}

pub(super) fn fuel_price(heating: Heating) -> &'static BuiltIn<Decimal> {
    match heating {
        Heating::Gas => &GAS_PRICE,
        Heating::Oil => &OIL_PRICE,
        Heating::Pellets => &PELLETS_PRICE,
        Heating::Electricity | Heating::HeatPump => &ELECTRICITY_PRICE,
    }
}
