//! Prices the year again at each temperature that an incentive could measure.

use crate::{
    customer::{
        Customer,
        error::if_answered,
        evaluate::evaluate,
        needs::{Need, Needs},
        water,
    },
    model::{
        answer::NumberId,
        charge::Incentive,
        standard::{COOLING, Meter, RETURN, SUPPLY, WATER},
    },
    numbers::{exact::Exact, money::Money},
    pricing::{
        error::PricingError,
        schedule::{Coverage, price},
        vat::totals,
    },
};
use rust_decimal::Decimal;
use serde::Serialize;
use varmepris_words::join;

/// The year's total at each of a range of temperatures.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Curve {
    /// The name of the answer that is varied, which is `return_c` or `cooling_c`.
    pub name: String,
    /// The label of that answer's question.
    pub label: String,
    /// A point for each whole degree, in rising order.
    pub points: Vec<Point>,
    /// The customer's own point, if their temperature is known.
    pub current: Option<Point>,
    /// What one degree better than `current` would save in a year.
    pub saving_per_degree: Option<Money>,
    /// The temperatures at which there is neither a surcharge nor a bonus.
    pub neutral: Option<NeutralBand>,
}

/// The temperatures between an incentive's limits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct NeutralBand {
    /// The lower limit, or `None` if nothing applies below the band.
    pub from: Option<Point>,
    /// The upper limit, or `None` if nothing applies above the band.
    pub to: Option<Point>,
}

/// A temperature and the year's total at it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Point {
    /// The temperature in °C.
    #[serde(serialize_with = "crate::numbers::money::as_text")]
    pub degrees: Decimal,
    /// The year's total with VAT.
    pub total: Money,
}

// The curve spans at least these temperatures, and is widened to take in the customer's own.
const LOWEST_DEGREES: i32 = 20;
const HIGHEST_DEGREES: i32 = 55;

/// Returns the total at another temperature, or `None` if that temperature is impossible or the
/// incentive lacks another one.
pub(super) fn total_at(
    customer: &Customer<'_>,
    measure: NumberId,
    degrees: Exact,
) -> Result<Option<Money>, PricingError> {
    let answers = &customer.answers;
    let tariff = customer.tariff();
    let over_supply = answers.given(SUPPLY).is_some_and(|supply| degrees > Exact::of(supply));
    if over_supply || degrees < Exact::ZERO {
        return Ok(None);
    }
    let mut changed = customer.variant();
    // The plant sets the supply, so it must not move, even if it was derived from the other two.
    if let Some(supply) = water::temperature(answers, SUPPLY) {
        changed.answers.set(SUPPLY, supply);
    }
    // So each degree that the return falls is a degree more of cooling.
    let other = if measure == COOLING { RETURN } else { COOLING };
    if let Some((own, given)) = customer.yearly(measure).ok().zip(answers.given(other)) {
        changed.answers.set(other, Exact::of(given).plus(own)?.minus(degrees)?.max(Exact::ZERO));
    }
    changed.answers.set(measure, degrees);
    // More cooling of the same heat takes less water, which some tariffs charge for.
    if let Ok(now) = customer.yearly(COOLING) {
        let by_return = || now.plus(customer.yearly(RETURN).ok()?).ok()?.minus(degrees).ok();
        let cooling = water::temperature(&changed.answers, COOLING).or_else(by_return);
        if let Some(cooling) = cooling.filter(|cooling| *cooling > Exact::ZERO) {
            scale_water(&mut changed, now, cooling)?;
        } else if tariff.prices_water() && water::stated(answers).is_ok() {
            return Ok(None);
        }
    }
    let priced = price(&changed, &tariff.file.yearly, Coverage::WHOLE)?;
    let total = totals(&tariff.about, &priced.lines)?.total;
    Ok(if priced.skipped.is_empty() { Some(total) } else { None })
}

/// Changes the water that the customer has stated, for the year or by month, to what a `cooling`
/// other than that of `now` takes.
fn scale_water(
    customer: &mut Customer<'_>,
    now: Exact,
    cooling: Exact,
) -> Result<(), PricingError> {
    for &id in customer.tariff().file.months.of(Meter::Water).iter().chain([&WATER]) {
        if let Some(water) = customer.answers.given(id) {
            customer.answers.set(id, Exact::of(water).times(now)?.over(cooling)?);
        }
    }
    Ok(())
}

/// Returns the temperature that the first incentive measures. Without an incentive it is the
/// cooling, if the tariff prices the water that follows from it.
pub(super) fn measure(needs: &Needs<'_>, incentives: &[&Incentive]) -> Option<NumberId> {
    match incentives.first() {
        Some(first) => Some(first.measure),
        None if pays_for_water(needs) => Some(COOLING),
        None => None,
    }
}

pub(super) fn pays_for_water(needs: &Needs<'_>) -> bool {
    needs.customer.tariff().prices_water() && needs.of(WATER.untyped()) != Need::None
}

/// Returns the curve for the temperature that the price depends on. `total` is the customer's own.
pub(super) fn curve(
    customer: &Customer<'_>,
    measure: Option<NumberId>,
    incentives: &[&Incentive],
    total: Money,
) -> Result<Option<Curve>, PricingError> {
    let Some(measure) = measure else { return Ok(None) };
    let own = if_answered(customer.yearly(measure))?;
    let mut low = LOWEST_DEGREES;
    let mut high = HIGHEST_DEGREES;
    if let Some(own) = own.map(|own| own.round(0).mantissa() as i32) {
        low = low.min(own - 3);
        high = high.max(own + 3);
    }
    let mut points = Vec::new();
    for degrees in low..=high {
        if let Some(total) = total_at(customer, measure, Exact::whole(degrees))? {
            points.push(Point { degrees: degrees.into(), total });
        }
    }
    if points.len() < 2 {
        return Ok(None);
    }
    let step = Exact::whole(if measure == COOLING { 1 } else { -1 });
    let better = match own {
        Some(own) => total_at(customer, measure, own.plus(step)?)?,
        None => None,
    };
    let question = customer.answers.question(measure);
    Ok(Some(Curve {
        name: question.name.clone(),
        label: join!(customer.lang(), question.label),
        points,
        current: own.map(|own| Point { degrees: own.round(2).normalize(), total }),
        saving_per_degree: better.map(|better| total.minus(better)).transpose()?,
        neutral: neutral_band(customer, incentives, measure),
    }))
}

/// Returns the temperatures that are neutral under every incentive on `measure`, or `None` if there
/// are none or a limit cannot be worked out.
fn neutral_band(
    customer: &Customer<'_>,
    incentives: &[&Incentive],
    measure: NumberId,
) -> Option<NeutralBand> {
    let mut from: Option<Exact> = None;
    let mut to: Option<Exact> = None;
    let on_measure = incentives.iter().filter(|incentive| incentive.measure == measure);
    for side in on_measure.flat_map(|incentive| &incentive.sides) {
        let limit = evaluate(customer, &side.limit).ok()?;
        if side.upward {
            to = Some(to.map_or(limit, |to| to.min(limit)));
        } else {
            from = Some(from.map_or(limit, |from| from.max(limit)));
        }
    }
    let point = |degrees: Exact| {
        let total = total_at(customer, measure, degrees).ok()??;
        Some(Point { degrees: degrees.round(2).normalize(), total })
    };
    let band = NeutralBand { from: from.and_then(point), to: to.and_then(point) };
    let has_every_limit =
        band.from.is_some() == from.is_some() && band.to.is_some() == to.is_some();
    let is_in_order = from.zip(to).is_none_or(|(from, to)| from <= to);
    if has_every_limit && is_in_order && !incentives.is_empty() { Some(band) } else { None }
}
