//! The estimate of the heat, with every assumption written out.

use crate::{
    customer::{Customer, estimate::Conversion, heat::HeatSource},
    model::standard::{BUSINESS_AREA, LIVING_AREA},
    numbers::exact::Exact,
};
use rust_decimal::Decimal;
use serde::Serialize;
use varmepris_words::{join, say};

/// Heat that was worked out from other answers.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Estimate {
    /// To the nearest kWh.
    #[serde(serialize_with = "crate::numbers::money::as_text")]
    pub heat_mwh: Decimal,
    /// The sum, with every assumption in it.
    pub explanation: String,
}

pub(crate) fn estimate(customer: &Customer<'_>) -> Option<Estimate> {
    if customer.heat.source != HeatSource::Estimate {
        return None;
    }
    let (answers, lang, heat) =
        (&customer.answers, customer.lang(), customer.heat.mwh.clone().ok()?);
    let figure = |id| Some(answers.question(id).with_unit(&customer.yearly(id).ok()?, lang));
    let Conversion { amount, factors } = Conversion::of_estimate(answers);
    let mut sum = figure(amount)?;
    if amount == LIVING_AREA && !answers.number(BUSINESS_AREA).ok()?.is_zero() {
        sum = join!(lang, "(", sum, " + ", figure(BUSINESS_AREA)?, ")");
    }
    for factor in factors {
        sum = join!(lang, sum, " × ", figure(*factor)?);
    }
    if let Some(shares) = customer.shares {
        sum = join!(lang, sum, " × ", shares.of_use.over(Exact::PERCENT).ok()?, " %");
    }
    Some(Estimate { heat_mwh: heat.decimal(), explanation: say!(lang, ESTIMATE, heat, sum) })
}
