//! The year's heat for someone who does not know it.

use crate::{
    error::Stop,
    exact::Exact,
    facts::{Facts, HeatSource},
    input::InputId,
    standard::*,
};
use rust_decimal::Decimal;
use serde::Serialize;
use varmepris_words::{join, say};

/// Heat that was worked out from other answers.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Estimate {
    /// To the nearest kWh.
    #[serde(serialize_with = "crate::money::as_text")]
    pub heat_mwh: Decimal,
    /// The sum, with every assumption in it.
    pub explanation: String,
}

pub(crate) struct Fuel {
    pub amount: InputId,
    pub price: InputId,
    /// Multiplied together, these take the amount to kWh of heat.
    pub factors: &'static [InputId],
}

/// In the order of `current_heating`'s choices.
pub(crate) static FUELS: [Fuel; 5] = [
    Fuel { amount: GAS, price: GAS_PRICE, factors: &[GAS_ENERGY, GAS_EFFICIENCY] },
    Fuel { amount: OIL, price: OIL_PRICE, factors: &[OIL_ENERGY, OIL_EFFICIENCY] },
    Fuel { amount: PELLETS, price: PELLETS_PRICE, factors: &[PELLETS_ENERGY, PELLETS_EFFICIENCY] },
    Fuel { amount: ELECTRICITY, price: ELECTRICITY_PRICE, factors: &[ELECTRIC_EFFICIENCY] },
    Fuel { amount: ELECTRICITY, price: ELECTRICITY_PRICE, factors: &[HEAT_PUMP_FACTOR] },
];

/// By `boiler_age` (fjernvarmehorsens.dk, "beregningsgrundlag").
const GAS_BOILER_PERCENT: [i32; 3] = [97, 92, 87];
/// Houses built up to a year, and their kWh/m² (vojensfjernvarme.dk, "forbrugsfordeling", 2021).
const HEAT_BY_AGE: [(i32, i32); 7] =
    [(1920, 178), (1962, 154), (1978, 115), (1998, 103), (2006, 93), (2015, 72), (i32::MAX, 53)];

impl Facts<'_> {
    /// Defaults that depend on another answer.
    pub(crate) fn assumed(&self, id: InputId) -> Option<Decimal> {
        match id {
            GAS_EFFICIENCY => Some(GAS_BOILER_PERCENT[self.choice(BOILER_AGE).ok()?].into()),
            HEAT_PER_AREA => {
                let built = self.given[BUILT_YEAR]?;
                let row = HEAT_BY_AGE.iter().find(|(last, _)| built <= Decimal::from(*last))?;
                Some(row.1.into())
            }
            CURRENT_HEATING => self.estimate_fuel().map(Decimal::from),
            _ => None,
        }
    }

    fn estimate_fuel(&self) -> Option<usize> {
        self.choice(ESTIMATE_FROM).ok()?.checked_sub(1).filter(|fuel| *fuel < FUELS.len())
    }

    /// The amount that the estimate starts from, and the factors that take it to kWh.
    pub(crate) fn estimate_terms(&self) -> (InputId, &'static [InputId]) {
        match self.estimate_fuel() {
            Some(fuel) => (FUELS[fuel].amount, FUELS[fuel].factors),
            None => (LIVING_AREA, &[HEAT_PER_AREA]),
        }
    }

    /// MWh of heat from one unit of an amount.
    pub(crate) fn heat_per_unit(&self, factors: &[InputId]) -> Result<Exact, Stop> {
        factors.iter().try_fold(Exact::ratio(1, 1000)?, |product, &id| {
            let factor = self.value(id).map_err(|_| Stop::Missing(BUILT_YEAR))?;
            let is_percent = (GAS_EFFICIENCY..=ELECTRIC_EFFICIENCY).contains(&id);
            product.times(if is_percent { factor.times(Exact::PERCENT)? } else { factor })
        })
    }

    pub(crate) fn estimated_heat(&self) -> Result<Exact, Stop> {
        let (amount, factors) = self.estimate_terms();
        let mut size = self.value(amount)?;
        if amount == LIVING_AREA {
            size = size.plus(self.value(BUSINESS_AREA)?)?;
        }
        Ok(Exact::of(size.times(self.heat_per_unit(factors)?)?.round(3).normalize()))
    }

    pub(crate) fn estimate(&self) -> Option<Estimate> {
        if self.heat_source != HeatSource::Estimate {
            return None;
        }
        let (lang, heat) = (self.lang, self.heat.clone().ok()?);
        let figure =
            |id: InputId| Some(self.tariff.inputs[id].with_unit(&self.value(id).ok()?, lang));
        let (amount, factors) = self.estimate_terms();
        let mut sum = figure(amount)?;
        if amount == LIVING_AREA && !self.value(BUSINESS_AREA).ok()?.is_zero() {
            sum = join!(lang, "(", sum, " + ", figure(BUSINESS_AREA)?, ")");
        }
        for factor in factors {
            sum = join!(lang, sum, " × ", figure(*factor)?);
        }
        Some(Estimate { heat_mwh: heat.decimal(), explanation: say!(lang, ESTIMATE, heat, sum) })
    }
}
