//! Whether changing to district heating pays.

use crate::{
    customer::{
        Customer,
        answers::Answers,
        error::{InputError, if_answered},
        estimate::Heating,
        evaluate::{allows, holds},
        needs::Need,
    },
    model::{
        built_in::{BuiltIn, number},
        charge::{Charge, Shape},
        standard::{CURRENT_HEATING, HEAT_MWH},
        tariff::Tariff,
        terms::{Assumption, Topic},
    },
    numbers::{
        exact::Exact,
        money::{Money, as_price},
    },
    pricing::{
        error::PricingError,
        schedule::{Coverage, price_totals},
        survey::Survey,
    },
    sections::common::{definition::Definition, remarks::Remarks},
    wording::assumptions,
};
use rust_decimal::{Decimal, RoundingStrategy};
use serde::Serialize;
use varmepris_words::{Lang, join, list, messages as m, say};

/// Today's heating against district heating, at today's prices and with VAT.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Switch {
    /// Fuel and upkeep for a year.
    pub current_cost: Money,
    /// How `current_cost` comes about.
    pub calculation: String,
    /// District heating's yearly cost. A new period begins where a time-limited charge ends.
    pub periods: Vec<SwitchPeriod>,
    /// The tariff's connection price, and what the customer expects for anything it leaves out.
    pub connection: Money,
    /// The customer's own installation.
    pub installation: Money,
    /// Rounded up to a tenth. `None` if the savings never lastingly cover the outlay.
    #[serde(serialize_with = "crate::numbers::money::as_optional_text")]
    pub payback_years: Option<Decimal>,
    /// Everything that the customer should be told, warnings first.
    pub notes: Vec<String>,
    /// Those of the notes that belong beside the result.
    pub warnings: Vec<String>,
}

/// Years in which district heating costs the same.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct SwitchPeriod {
    /// Counted from 1.
    pub first_year: usize,
    /// `None` for the period that goes on.
    pub last_year: Option<usize>,
    /// A year's district heating.
    pub cost: Money,
    /// Today's cost less that. Negative when district heating is dearer.
    pub saving: Money,
}

static GAS_PRICE: BuiltIn<Decimal> =
    number("gas_price", &m::Q_FUEL_PRICE, "¤/m³", 1_000).usually(0, 60).help(&m::H_FUEL_PRICE);
static OIL_PRICE: BuiltIn<Decimal> =
    number("oil_price", &m::Q_FUEL_PRICE, "¤/l", 1_000).usually(0, 60).help(&m::H_FUEL_PRICE);
static PELLETS_PRICE: BuiltIn<Decimal> =
    number("pellets_price", &m::Q_FUEL_PRICE, "¤/kg", 1_000).usually(0, 25).help(&m::H_FUEL_PRICE);
static ELECTRICITY_PRICE: BuiltIn<Decimal> =
    number("electricity_price", &m::Q_FUEL_PRICE, "¤/kWh", 1_000)
        .usually(0, 15)
        .help(&m::H_FUEL_PRICE);
static UPKEEP: BuiltIn<Decimal> =
    number("upkeep", &m::Q_UPKEEP, "¤", 100_000_000).by_default(0, 0).help(&m::H_UPKEEP);
static INSTALLATION: BuiltIn<Decimal> =
    number("installation_cost", &m::Q_INSTALLATION, "¤", 1_000_000_000).help(&m::H_INSTALLATION);
static UNLISTED_CONNECTION: BuiltIn<Decimal> =
    number("unlisted_connection_cost", &m::Q_UNLISTED, "¤", 1_000_000_000).help(&m::H_UNLISTED);

pub(super) static SECTION: Definition = Definition {
    builds_on: &[Topic::Bill, Topic::Connect],
    questions: &[
        &GAS_PRICE.declaration,
        &OIL_PRICE.declaration,
        &PELLETS_PRICE.declaration,
        &ELECTRICITY_PRICE.declaration,
        &UPKEEP.declaration,
        &INSTALLATION.declaration,
        &UNLISTED_CONNECTION.declaration,
    ],
    ask,
    prepare: assume_connecting_now,
    ..Definition::PLAIN
};

/// Sets the unanswered flags that the tariff says hold for a new customer.
fn assume_connecting_now(customer: &mut Customer<'_>) {
    for Assumption { flag, when } in &customer.tariff().file.on_connecting {
        if !customer.answers.is_given(*flag) && holds(customer, when).unwrap_or(false) {
            customer.answers.raise(*flag);
            customer.assumed.push(*flag);
            *customer = customer.variant();
        }
    }
}

fn ask(survey: &mut Survey<'_>) {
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
        if !customer.answers.is_given(*flag) || customer.assumed.contains(flag) {
            survey.needs.ask(*flag, Need::Optional);
            survey.expr(when, Need::Optional);
        }
    }
    survey.needs.ask(&UNLISTED_CONNECTION, need_for_unlisted(customer));
    survey.needs.ask(&INSTALLATION, Need::Required);
}

fn fuel_price(heating: Heating) -> &'static BuiltIn<Decimal> {
    match heating {
        Heating::Gas => &GAS_PRICE,
        Heating::Oil => &OIL_PRICE,
        Heating::Pellets => &PELLETS_PRICE,
        Heating::Electricity | Heating::HeatPump => &ELECTRICITY_PRICE,
    }
}

impl Tariff {
    /// Compares with the customer's own fuel price. No price is assumed.
    pub fn switch(&self, answers: &Answers<'_>, lang: Lang) -> Result<Switch, InputError> {
        SECTION.run(self, answers, lang, |customer| {
            let mut remarks = SECTION.remarks(customer)?;
            for flag in &customer.assumed {
                let label = &customer.answers.question(*flag).label;
                remarks.notes.insert(0, say!(lang, NOTE_ON_CONNECTING, label));
            }
            let (current_cost, calculation) = current_cost(customer, &mut remarks)?;
            let unlisted = unlisted_connection(customer, &mut remarks)?;
            let (mut notes, warnings) = remarks.finish();
            let periods = switch_periods(customer, current_cost)?;
            let connection = price_totals(customer, &self.file.connection, Coverage::WHOLE)?
                .total
                .plus(unlisted)?;
            let installation = Money::round(customer.answers.number(&INSTALLATION)?)?;
            let payback_years = payback(connection.plus(installation)?, &periods)?;
            notes.extend(assumptions::estimate(customer).map(|estimate| estimate.explanation));
            notes.push(say!(lang, NOTE_SWITCH));
            Ok(Switch {
                current_cost,
                calculation,
                periods,
                connection,
                installation,
                payback_years,
                notes,
                warnings,
            })
        })
    }
}

/// The connection charges that apply and have no price.
fn unpriced<'a>(customer: &'a Customer<'_>) -> impl Iterator<Item = &'a Charge> {
    let tariff = customer.tariff();
    tariff.charges(&tariff.file.connection).filter(|charge| {
        matches!(charge.shape, Shape::Unpriced(_))
            && allows(customer, charge.when.as_ref()).unwrap_or(false)
    })
}

fn need_for_unlisted(customer: &Customer<'_>) -> Need {
    let tariff = customer.tariff();
    let least =
        if tariff.has_charges(&tariff.file.connection) { Need::None } else { Need::Required };
    unpriced(customer).fold(least, |need, charge| need.max(Need::required_if(!charge.may_be_free)))
}

/// What the customer expects for the part of the connection that the tariff does not price.
fn unlisted_connection(
    customer: &Customer<'_>,
    remarks: &mut Remarks,
) -> Result<Money, PricingError> {
    match (need_for_unlisted(customer), customer.answers.number(&UNLISTED_CONNECTION)) {
        (Need::None, _) => Ok(Money::ZERO),
        (Need::Optional, Err(_)) => {
            let labels =
                list(customer.lang(), unpriced(customer).map(|charge| &charge.label), "; ");
            remarks.warnings.push(say!(customer.lang(), NOTE_NOT_INCLUDED, labels));
            Ok(Money::ZERO)
        }
        (_, expected) => Ok(Money::round(expected?)?),
    }
}

/// A year's fuel and upkeep, and the sum written out.
fn current_cost(
    customer: &Customer<'_>,
    remarks: &mut Remarks,
) -> Result<(Money, String), PricingError> {
    let (answers, lang) = (&customer.answers, customer.lang());
    let heating = Heating::current(answers)?;
    let fuel = heating.conversion();
    let with_unit = |amount: &Exact| answers.question(fuel.amount).with_unit(amount, lang);
    let amount = match if_answered(answers.number(fuel.amount))? {
        Some(amount) => {
            add_mismatch(customer, amount.times(fuel.mwh_per_unit(answers)?)?, remarks)?;
            amount
        }
        None => {
            let amount = customer.yearly(HEAT_MWH)?.over(fuel.mwh_per_unit(answers)?)?;
            let amount = Exact::of(amount.round(0));
            remarks.notes.push(say!(lang, NOTE_FUEL_FROM_HEAT, with_unit(&amount)));
            amount
        }
    };
    let (price, upkeep) =
        (answers.number(fuel_price(heating))?, Money::round(answers.number(&UPKEEP)?)?);
    let fuel_cost = Money::round(amount.times(price)?)?;
    let price = answers.question(fuel_price(heating)).with_unit(&as_price(price), lang);
    let mut calculation = join!(lang, with_unit(&amount), " × ", price);
    if upkeep != Money::ZERO {
        calculation =
            join!(lang, calculation, " + ", answers.question(&UPKEEP).with_unit(&upkeep, lang));
    }
    Ok((fuel_cost.plus(upkeep)?, calculation))
}

/// Notes when the fuel and the heat differ, and warns when they cannot be about the same house.
fn add_mismatch(
    customer: &Customer<'_>,
    heat_from_fuel: Exact,
    remarks: &mut Remarks,
) -> Result<(), PricingError> {
    let Some(heat) = if_answered(customer.yearly(HEAT_MWH))? else { return Ok(()) };
    let gap = heat.minus(heat_from_fuel)?.abs();
    if gap > heat.over(Exact::whole(10))? {
        let is_double = gap > heat.min(heat_from_fuel);
        let among = if is_double { &mut remarks.warnings } else { &mut remarks.notes };
        among.push(say!(customer.lang(), NOTE_FUEL_MISMATCH, heat_from_fuel.round(1), heat));
    }
    Ok(())
}

fn switch_periods(
    customer: &Customer<'_>,
    current_cost: Money,
) -> Result<Vec<SwitchPeriod>, PricingError> {
    let tariff = customer.tariff();
    let ends = || tariff.charges(&tariff.file.yearly).filter_map(|charge| charge.years);
    let mut periods: Vec<SwitchPeriod> = Vec::new();
    let mut next = Some(1);
    while let Some(first_year) = next {
        let coverage = Coverage { year: first_year, ..Coverage::WHOLE };
        let cost = price_totals(customer, &tariff.file.yearly, coverage)?.total;
        let last_year = ends().filter(|end| *end >= first_year).min();
        match periods.last_mut().filter(|previous| previous.cost == cost) {
            Some(previous) => previous.last_year = last_year,
            None => periods.push(SwitchPeriod {
                first_year,
                last_year,
                cost,
                saving: current_cost.minus(cost)?,
            }),
        }
        next = last_year.map(|year| year + 1);
    }
    Ok(periods)
}

/// The time from which the savings cover the outlay for good.
fn payback(outlay: Money, periods: &[SwitchPeriod]) -> Result<Option<Decimal>, PricingError> {
    let mut owed = outlay.exact();
    let mut covered = (owed <= Exact::ZERO).then_some(Exact::ZERO);
    for period in periods {
        let (saving, before) = (period.saving.exact(), Exact::whole(period.first_year as i32 - 1));
        let owed_after = match period.last_year {
            Some(last) => owed.minus(saving.times(Exact::whole(last as i32).minus(before)?)?)?,
            None if saving.is_zero() => owed,
            // For ever: only the sign matters.
            None => saving.negated(),
        };
        if owed_after > Exact::ZERO {
            covered = None;
        } else if covered.is_none() {
            covered = Some(before.plus(owed.over(saving)?)?);
        }
        owed = owed_after;
    }
    Ok(covered.map(|years| years.round_by(1, RoundingStrategy::AwayFromZero).normalize()))
}
