//! Prices a year's fuel for today's heating, and a year's electricity for a new heat pump.

use crate::{
    customer::{Customer, error::if_answered, estimate::Heating},
    model::{
        question::QuestionSpec,
        remark::{RemarkKind, Weight},
        standard::HEAT_MWH,
    },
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
    pub cost: Money,
    /// The amount times its price, written out.
    pub calculation: String,
}

impl Fuel {
    /// Prices the fuel for today's heating. If its amount is not given, it is worked out from the
    /// heat.
    pub(super) fn current<'a>(
        customer: &Customer<'a>,
        remarks: &mut Remarks<'a>,
    ) -> Result<Self, PricingError> {
        let answers = &customer.answers;
        let heating = Heating::current(answers)?;
        let fuel = heating.conversion();
        let question = answers.question(fuel.amount);
        let amount = match if_answered(answers.number(fuel.amount))? {
            Some(amount) => {
                let heat_from_fuel = amount.times(fuel.mwh_per_unit(answers)?)?;
                add_mismatch(customer, question, heat_from_fuel, remarks)?;
                amount
            }
            None => {
                let amount = amount_for_heat(customer, heating)?;
                remarks.note(RemarkKind::FuelFromHeat, subject(question), move |lang| {
                    say!(lang, NOTE_FUEL_FROM_HEAT, question.with_unit(&amount, lang))
                });
                amount
            }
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
        Ok(Self { cost: Money::round(amount.times(price)?)?, calculation: factors.join(" × ") })
    }
}

fn amount_for_heat(customer: &Customer<'_>, heating: Heating) -> Result<Exact, PricingError> {
    let per_unit = heating.conversion().mwh_per_unit(&customer.answers)?;
    Ok(Exact::of(customer.yearly(HEAT_MWH)?.over(per_unit)?.round(0)))
}

/// Notes when the fuel and the heat differ, and warns when they cannot be about the same house.
fn add_mismatch(
    customer: &Customer<'_>,
    fuel: &QuestionSpec,
    heat_from_fuel: Exact,
    remarks: &mut Remarks<'_>,
) -> Result<(), PricingError> {
    let Some(heat) = if_answered(customer.yearly(HEAT_MWH))? else { return Ok(()) };
    let gap = heat.minus(heat_from_fuel)?.abs();
    if gap > heat.over(Exact::whole(10))? {
        let is_double = gap > heat.min(heat_from_fuel);
        let weight = if is_double { Weight::Warning } else { Weight::Note };
        let wording = move |lang| say!(lang, NOTE_FUEL_MISMATCH, heat_from_fuel.round(1), heat);
        remarks.add(weight, RemarkKind::FuelMismatch, subject(fuel), Box::new(wording));
    }
    Ok(())
}
