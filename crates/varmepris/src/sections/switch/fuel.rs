//! Prices a year's fuel for today's heating, and a year's electricity for a new heat pump.

use crate::{
    customer::{Customer, error::if_answered, estimate::Heating},
    model::{remark::RemarkKind, standard::HEAT_MWH},
    numbers::{
        exact::Exact,
        money::{Money, as_price},
    },
    pricing::error::PricingError,
    sections::{
        common::{on_answers::subject, remarks::Remarks},
        switch::questions::fuel_price,
    },
};
use varmepris_words::say;

pub(super) struct Fuel {
    pub amount: Exact,
    pub cost: Money,
    /// The amount times its price, written out.
    pub calculation: String,
}

impl Fuel {
    /// Prices the fuel for today's heating. If its amount is not given, it is worked out from the
    /// heat.
    pub(super) fn current(customer: &Customer<'_>) -> Result<Self, PricingError> {
        let heating = Heating::current(&customer.answers)?;
        let amount = match if_answered(customer.answers.number(heating.conversion().amount))? {
            Some(amount) => amount,
            None => amount_for_heat(customer, heating)?,
        };
        Self::priced(customer, heating, amount)
    }

    pub(super) fn for_heat_pump(customer: &Customer<'_>) -> Result<Self, PricingError> {
        Self::priced(customer, Heating::HeatPump, amount_for_heat(customer, Heating::HeatPump)?)
    }

    fn priced(
        customer: &Customer<'_>,
        heating: Heating,
        amount: Exact,
    ) -> Result<Self, PricingError> {
        let answers = &customer.answers;
        let lang = customer.lang();
        let price = answers.number(fuel_price(heating))?;
        let factors = [
            answers.question(heating.conversion().amount).with_unit(&amount, lang),
            answers.question(fuel_price(heating)).with_unit(&as_price(price), lang),
        ];
        Ok(Self {
            amount,
            cost: Money::round(amount.times(price)?)?,
            calculation: factors.join(" × "),
        })
    }
}

fn amount_for_heat(customer: &Customer<'_>, heating: Heating) -> Result<Exact, PricingError> {
    let per_unit = heating.conversion().mwh_per_unit(&customer.answers)?;
    Ok(Exact::of(customer.yearly(HEAT_MWH)?.over(per_unit)?.round(0)))
}

/// Says if the fuel is worked out from the heat. If both are given and differ, it warns, since the
/// options are then not for the same home.
pub(super) fn add_remarks(
    customer: &Customer<'_>,
    Fuel { amount, .. }: &Fuel,
    remarks: &mut Remarks,
) -> Result<(), PricingError> {
    let answers = &customer.answers;
    let fuel = Heating::current(answers)?.conversion();
    let question = answers.question(fuel.amount);
    if !answers.is_given(fuel.amount) {
        remarks.note(RemarkKind::FuelFromHeat, subject(question), |lang| {
            say!(lang, NOTE_FUEL_FROM_HEAT, question.with_unit(amount, lang))
        });
        return Ok(());
    }
    let Some(heat) = if_answered(customer.yearly(HEAT_MWH))? else { return Ok(()) };
    let heat_from_fuel = amount.times(fuel.mwh_per_unit(answers)?)?;
    if heat.minus(heat_from_fuel)?.abs() > heat.over(Exact::whole(10))? {
        remarks.warn(RemarkKind::FuelMismatch, subject(question), |lang| {
            say!(lang, NOTE_FUEL_MISMATCH, heat_from_fuel.round(1), heat)
        });
    }
    Ok(())
}
