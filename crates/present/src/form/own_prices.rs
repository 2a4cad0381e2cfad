//! Keeps a visitor's own prices in step with the rest of their form.

use super::answers::{Form, FormAnswer};
use crate::answer::Answer;
use varmepris::{Date, Lang, internal::HeatUnit};
use varmepris_words::say;

pub(crate) const HEAT_PRICE: &str = "heat_price";
pub(crate) const AREA_PRICE: &str = "area_price";
pub(crate) const YEARLY_PRICE: &str = "yearly_price";
pub(crate) const HEAT_PRICE_PER: &str = "heat_price_per";
/// The choices of [`HEAT_PRICE_PER`], and the names of the heat so far, in the order of
/// [`HeatUnit::ALL`].
const UNITS: [(&str, &str); 3] = [("mwh", "used_mwh"), ("kwh", "used_kwh"), ("gj", "used_gj")];
/// The answers in `own-prices.toml` that grow old.
const PRICES: [&str; 6] =
    [HEAT_PRICE, AREA_PRICE, YEARLY_PRICE, "water_price", "capacity_price", "other_yearly_price"];

impl Form {
    /// Notes the day on which a price was typed, and lets the price's unit follow the heat's. It
    /// is to be called after each change to a form for the visitor's own prices.
    pub fn follow_own_prices(&mut self, today: Date, lang: Lang) {
        let is_typed = |name| self.answer(name).is_some_and(|answer| answer.typed.is_some());
        let is_from_link = self.has_own_heat_price() && !is_typed(HEAT_PRICE);
        if PRICES.into_iter().any(is_typed) {
            self.typed_on = Some(today);
        }
        match self.answer(HEAT_PRICE_PER) {
            // A link with a price and no unit was made when that meant MWh.
            None if is_from_link => self.set(HEAT_PRICE_PER, UNITS[0].0),
            Some(chosen) if !chosen.is_following => {}
            _ => self.put(FormAnswer {
                name: HEAT_PRICE_PER.to_owned(),
                value: self.unit_of_heat().to_owned(),
                is_following: true,
                ..FormAnswer::default()
            }),
        }
        let chosen = self.value(HEAT_PRICE_PER).unwrap_or_default();
        let index = UNITS.iter().position(|(choice, _)| choice.eq_ignore_ascii_case(chosen));
        let label = say!(lang, OWN_HEAT_PRICE, HeatUnit::ALL[index.unwrap_or(0)].symbol());
        self.relabelled = Some(Answer::new(HEAT_PRICE, &label));
    }

    pub fn has_own_heat_price(&self) -> bool {
        self.value(HEAT_PRICE).is_some_and(|price| !price.is_empty())
    }

    /// Returns the choice of [`HEAT_PRICE_PER`] for the unit that the visitor gives their heat in.
    fn unit_of_heat(&self) -> &'static str {
        let of_year = self.answer(HeatUnit::Mwh.answer_name()).map(|heat| &*heat.name);
        let index = match of_year {
            Some(name) => HeatUnit::ALL.iter().position(|unit| unit.answer_name() == name),
            None => UNITS.iter().position(|(_, so_far)| self.answer(so_far).is_some()),
        };
        UNITS[index.unwrap_or(0)].0
    }
}
