//! Fills in a visitor's own prices from a tariff that is old or only an estimate.

use super::file::known_to;
use crate::{
    answer::LIVING_AREA,
    form::{AREA_PRICE, Form, HEAT_PRICE, HEAT_PRICE_PER, YEARLY_PRICE},
};
use varmepris::{
    Decimal, Lang, QuestionKind, Section, Tariff,
    internal::{self, HeatUnit, Role},
};
use varmepris_words::figures;

/// Two amounts of heat and two areas near the standard house's. The prices are found from what
/// the difference costs, which works whatever shapes the tariff's charges have.
const HEAT_MWH: [i64; 2] = [10, 20];
const AREA_M2: [i64; 2] = [110, 130];

/// Returns the form with a price per MWh, per m² and per year that follow the tariff for ordinary
/// homes. It is unchanged if the visitor has typed prices already, or if three prices will not do.
pub(crate) fn starting_prices(tariff: &Tariff, form: &Form) -> Form {
    let mut filled = form.clone();
    if form.typed_on.is_none()
        && let Some([heat, area, yearly]) = three_prices(tariff, form)
    {
        filled.set(HEAT_PRICE, &figures::plain(heat));
        filled.set(HEAT_PRICE_PER, "mwh");
        filled.set(AREA_PRICE, &figures::plain(area));
        filled.set(YEARLY_PRICE, &figures::plain(yearly));
    }
    filled
}

fn three_prices(tariff: &Tariff, form: &Form) -> Option<[Decimal; 3]> {
    let choices = own_choices(tariff, form);
    let total = |heat: i64, area: i64| {
        let heat = heat.to_string();
        let area = area.to_string();
        let home = [(HeatUnit::Mwh.answer_name(), &*heat), (LIVING_AREA, &*area)];
        Some(tariff.totals(&[&home[..], &choices].concat(), Lang::En).ok()?.total.decimal())
    };
    let [less_heat, heat] = HEAT_MWH;
    let [less_area, area] = AREA_M2;
    let whole = total(heat, area)?;
    let per_unit = |smaller: Decimal, units: i64| {
        let mut price = whole.checked_sub(smaller)?.checked_div(units.into())?;
        // The lines' rounding shows in the fourth decimal, and a third could be taken for thousands.
        price.rescale(2);
        Some(price)
    };
    let per_mwh = per_unit(total(less_heat, area)?, heat - less_heat)?;
    let per_m2 = per_unit(total(heat, less_area)?, area - less_area)?;
    let by_heat = per_mwh.checked_mul(heat.into())?;
    let by_area = per_m2.checked_mul(area.into())?;
    let mut yearly = whole.checked_sub(by_heat)?.checked_sub(by_area)?;
    // What is left of the two prices' rounding is no fee.
    if yearly.abs() < Decimal::ONE {
        yearly = Decimal::ZERO;
    }
    let prices = [per_mwh, per_m2, yearly];
    prices.iter().all(|price| *price >= Decimal::ZERO).then_some(prices)
}

/// Returns the visitor's answers to the tariff's own choices, such as which area they live in.
fn own_choices<'a>(tariff: &Tariff, form: &'a Form) -> Vec<(&'a str, &'a str)> {
    let mut choices = tariff.questions(Section::Bill, &[], Lang::En);
    choices.retain(|question| {
        question.kind == QuestionKind::Choice && internal::meaning(question).role == Role::Own
    });
    let mut answers = known_to(tariff, &form.answers());
    answers.retain(|(name, _)| choices.iter().any(|question| question.name == *name));
    answers
}
