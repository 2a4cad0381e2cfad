//! Words the estimate of the heat, with every assumption written out.

use crate::{
    customer::{Customer, estimate::Conversion, heat::HeatSource},
    model::standard::{BUSINESS_AREA, LIVING_AREA},
    numbers::exact::Exact,
};
use rust_decimal::Decimal;
use serde::Serialize;
use varmepris_words::{join, say};

/// An estimate of the heat, worked out from other answers.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Estimate {
    /// The estimated heat in MWh, to the nearest kWh.
    #[serde(serialize_with = "crate::numbers::money::as_text")]
    pub heat_mwh: Decimal,
    /// The calculation, with every assumption in it.
    pub explanation: String,
}

pub(crate) fn estimate(customer: &Customer<'_>) -> Option<Estimate> {
    if customer.heat.source != HeatSource::Estimate {
        return None;
    }
    let answers = &customer.answers;
    let lang = customer.lang();
    let heat = customer.heat.mwh.clone().ok()?;
    let figure = |id| Some(answers.question(id).with_unit(&customer.yearly(id).ok()?, lang));
    let Conversion { amount, factors } = Conversion::of_estimate(answers);
    let mut sum = figure(amount)?;
    if amount == LIVING_AREA && !answers.number(BUSINESS_AREA).ok()?.is_zero() {
        sum = join!(lang, "(", sum, " + ", figure(BUSINESS_AREA)?, ")");
    }
    for factor in factors {
        sum = join!(lang, sum, " × ", figure(*factor)?);
    }
    if let Some(part) = customer.part_of_year {
        sum = join!(lang, sum, " × ", part.of_use.over(Exact::PERCENT).ok()?, " %");
    }
    Some(Estimate { heat_mwh: heat.decimal(), explanation: say!(lang, ESTIMATE, heat, sum) })
}
