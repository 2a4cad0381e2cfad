//! Whether changing to district heating pays.

use crate::{
    Answers, Section, Tariff,
    charge::Shape,
    error::{InputError, Stop},
    estimate::FUELS,
    exact::Exact,
    facts::{Facts, if_answered},
    money::{Money, as_price},
    pricing::totals,
    standard::{CURRENT_HEATING, HEAT_MWH, INSTALLATION, UNLISTED_CONNECTION, UPKEEP},
};
use rust_decimal::{Decimal, RoundingStrategy};
use serde::Serialize;
use varmepris_words::{Lang, join, say};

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
    #[serde(serialize_with = "crate::money::as_optional_text")]
    pub payback_years: Option<Decimal>,
    /// What the customer should be told.
    pub notes: Vec<String>,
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

impl Tariff {
    /// Compares with the customer's own fuel price. No price is assumed.
    pub fn switch(&self, answers: &Answers<'_>, lang: Lang) -> Result<Switch, InputError> {
        self.run(Section::Switch, answers, lang, |facts| {
            let mut notes = facts.remarks(Section::Switch)?.all();
            let (current_cost, calculation) = facts.current_cost(&mut notes)?;
            let periods = facts.switch_periods(current_cost)?;
            let mut connection =
                totals(&self.about, &facts.price(&self.connection, None, true)?.rows)?.total;
            if facts.connection_is_incomplete() {
                connection = connection.plus(Money::round(facts.value(UNLISTED_CONNECTION)?)?)?;
            }
            let installation = Money::round(facts.value(INSTALLATION)?)?;
            let payback_years = payback(connection.plus(installation)?, &periods)?;
            notes.extend(facts.estimate().map(|estimate| estimate.explanation));
            notes.push(say!(lang, NOTE_SWITCH));
            Ok(Switch {
                current_cost,
                calculation,
                periods,
                connection,
                installation,
                payback_years,
                notes,
            })
        })
    }
}

impl Facts<'_> {
    /// The tariff has no connection price, or leaves a part of it unpriced.
    pub(crate) fn connection_is_incomplete(&self) -> bool {
        let charges = &self.tariff.connection.charges;
        charges.is_empty()
            || charges.iter().any(|charge| {
                matches!(charge.shape, Shape::Unpriced(_))
                    && self.allows(charge.when.as_ref()).unwrap_or(false)
            })
    }

    fn current_cost(&self, notes: &mut Vec<String>) -> Result<(Money, String), Stop> {
        let (lang, fuel) = (self.lang, &FUELS[self.choice(CURRENT_HEATING)?]);
        let [amount_input, price_input] =
            [fuel.amount, fuel.price].map(|id| &self.tariff.inputs[id]);
        let amount = match if_answered(self.value(fuel.amount))? {
            Some(amount) => {
                notes.extend(self.mismatch(amount.times(self.heat_per_unit(fuel.factors)?)?)?);
                amount
            }
            None => {
                let amount =
                    self.value(HEAT_MWH)?.over(self.heat_per_unit(fuel.factors)?)?.round(0);
                notes.push(say!(lang, NOTE_FUEL_FROM_HEAT, amount_input.with_unit(&amount, lang)));
                Exact::of(amount)
            }
        };
        let (price, upkeep) = (self.value(fuel.price)?, Money::round(self.value(UPKEEP)?)?);
        let fuel_cost = Money::round(amount.times(price)?)?;
        let price = price_input.with_unit(&as_price(price), lang);
        let mut calculation = join!(lang, amount_input.with_unit(&amount, lang), " × ", price);
        if upkeep != Money::ZERO {
            calculation = join!(
                lang,
                calculation,
                " + ",
                self.tariff.inputs[UPKEEP].with_unit(&upkeep, lang)
            );
        }
        Ok((fuel_cost.plus(upkeep)?, calculation))
    }

    /// Warns when the fuel and the heat cannot be about the same house.
    fn mismatch(&self, heat_from_fuel: Exact) -> Result<Option<String>, Stop> {
        let Some(heat) = if_answered(self.value(HEAT_MWH))? else { return Ok(None) };
        let is_far = heat.minus(heat_from_fuel)?.abs() > heat.over(Exact::whole(10))?;
        Ok(is_far.then(|| say!(self.lang, NOTE_FUEL_MISMATCH, heat_from_fuel.round(1), heat)))
    }

    fn switch_periods(&self, current_cost: Money) -> Result<Vec<SwitchPeriod>, Stop> {
        let ends = || self.tariff.yearly.charges.iter().filter_map(|charge| charge.years);
        let mut periods: Vec<SwitchPeriod> = Vec::new();
        let mut next = Some(1);
        while let Some(first_year) = next {
            let cost = Facts { year: first_year, ..self.variant() }.yearly_totals()?.total;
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
}

/// The time from which the savings cover the outlay for good.
fn payback(outlay: Money, periods: &[SwitchPeriod]) -> Result<Option<Decimal>, Stop> {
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
