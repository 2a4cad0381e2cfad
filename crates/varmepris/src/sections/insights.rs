//! Where the money goes and what can change it, found by pricing the customer again.

use crate::{
    Answers, Section, Tariff,
    charge::{Charge, LineKind, Shape},
    error::{InputError, Stop},
    exact::{Exact, decimal},
    facts::{Facts, if_answered},
    input::InputId,
    money::Money,
    pricing::{Row, Sums, totals},
    seasons::share,
    standard::*,
};
use rust_decimal::Decimal;
use serde::Serialize;
use varmepris_words::{Lang, join, say};

/// A year's bill from the customer's side. Amounts include VAT.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Insights {
    /// As in the bill.
    pub total: Money,
    /// One for each charge. They add up to the total.
    pub parts: Vec<Part>,
    /// What using a tenth less heat would save in a year.
    pub saving_from_less_heat: Money,
    /// Set when a temperature incentive applies and can be priced.
    pub curve: Option<Curve>,
    /// What the customer should be told.
    pub notes: Vec<String>,
}

/// One charge's part of the total.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Part {
    /// The charge.
    pub label: String,
    /// What it follows.
    pub kind: LineKind,
    /// With VAT.
    pub amount: Money,
    /// Of the total, to the nearest whole.
    #[serde(serialize_with = "crate::money::as_text")]
    pub percent: Decimal,
}

/// The total at other temperatures.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Curve {
    /// `return_c` or `cooling_c`.
    pub name: String,
    /// Its label.
    pub label: String,
    /// One for each whole degree, rising.
    pub points: Vec<Point>,
    /// The customer's own, if they gave a temperature.
    pub current: Option<Point>,
    /// What one degree better would save in a year, from `current`.
    pub saving_per_degree: Option<Money>,
}

/// A temperature and the year's total at it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Point {
    /// In °C.
    #[serde(serialize_with = "crate::money::as_text")]
    pub degrees: Decimal,
    /// With VAT.
    pub total: Money,
}

/// The curve spans these temperatures, moved along if the customer is outside them.
const CURVE_DEGREES: (i32, i32) = (20, 55);

impl Tariff {
    /// The parts of the year's bill, and what less heat or a better temperature is worth.
    pub fn insights(&self, answers: &Answers<'_>, lang: Lang) -> Result<Insights, InputError> {
        self.run(Section::Insights, answers, lang, |facts| {
            let priced = facts.price(&self.yearly, None, true)?;
            let total = totals(&self.about, &priced.rows)?.total;
            let mut notes = facts.remarks(Section::Insights)?.all();
            let charges = priced.rows.iter().map(|row| row.charge);
            let mut charges = charges.chain(priced.skipped.iter().map(|(charge, _)| *charge));
            let measure = charges.find_map(|charge| match &charge.shape {
                Shape::Incentive(incentive) => Some(incentive.measure),
                _ => None,
            });
            Ok(Insights {
                total,
                parts: facts.charge_parts(&priced.rows, total)?,
                saving_from_less_heat: total.minus(facts.with_less_heat(&mut notes)?)?,
                curve: measure.map(|measure| facts.curve(measure, total)).transpose()?.flatten(),
                notes,
            })
        })
    }
}

impl Facts<'_> {
    /// Each part is the growth of the running total, so the VAT's odd øre is never lost.
    pub(crate) fn charge_parts(&self, rows: &[Row<'_>], total: Money) -> Result<Vec<Part>, Stop> {
        let (mut parts, mut sums, mut so_far) = (Vec::new(), Sums::default(), Money::ZERO);
        for own in rows.chunk_by(|row, next| std::ptr::eq(row.charge, next.charge)) {
            let running = sums.add(&self.tariff.about, own)?.total;
            let (Charge { label, kind, .. }, amount) = (own[0].charge, running.minus(so_far)?);
            let percent = share(amount.exact(), total.exact())?.over(Exact::PERCENT)?.round(0);
            if amount != Money::ZERO {
                parts.push(Part { label: join!(self.lang, label), kind: *kind, amount, percent });
            }
            so_far = running;
        }
        Ok(parts)
    }

    /// Water falls with the heat, so the cooling stays. A basis from past years stays too.
    fn with_less_heat(&self, notes: &mut Vec<String>) -> Result<Money, Stop> {
        let (mut less, nine_tenths) = (self.variant(), Exact::of(decimal(9, 1)));
        less.heat = self.heat.clone().and_then(|heat| heat.times(nine_tenths));
        for id in (MONTHLY_HEAT..FIRST_OWN).chain([WATER]) {
            if let Some(given) = self.given[id] {
                less.given[id] = Some(Exact::of(given).times(nine_tenths)?.decimal());
            }
        }
        let in_time = less.variant();
        less.given[BASIS] = if_answered(self.value(BASIS))?.map(Exact::decimal);
        let at_once = less.yearly_totals()?.total;
        let later = at_once.minus(in_time.yearly_totals()?.total)?;
        // An øre or two can come from rounding the basis alone.
        if later.exact() >= Exact::ONE {
            notes.push(say!(
                self.lang,
                NOTE_BASIS_FOLLOWS,
                later,
                self.tariff.about.currency_symbol()
            ));
        }
        Ok(at_once)
    }

    /// `None` where the temperature is impossible or another is lacking.
    fn total_at(&self, measure: InputId, degrees: Exact) -> Result<Option<Money>, Stop> {
        let over_supply = self.given[SUPPLY].is_some_and(|supply| degrees > Exact::of(supply));
        if over_supply || degrees < Exact::ZERO {
            return Ok(None);
        }
        let mut changed = self.variant();
        changed.given[measure] = Some(degrees.decimal());
        // More cooling of the same heat takes less water, which some tariffs charge for.
        if let (COOLING, Some(water), Ok(now)) = (measure, self.given[WATER], self.value(COOLING))
            && !degrees.is_zero()
            && !self.has_months(MONTHLY_WATER)
        {
            changed.given[WATER] = Some(Exact::of(water).times(now)?.over(degrees)?.decimal());
        }
        let priced = changed.price(&self.tariff.yearly, None, true)?;
        let total = totals(&self.tariff.about, &priced.rows)?.total;
        Ok(priced.skipped.is_empty().then_some(total))
    }

    fn curve(&self, measure: InputId, total: Money) -> Result<Option<Curve>, Stop> {
        let own = if_answered(self.value(measure))?;
        let (mut low, mut high) = CURVE_DEGREES;
        if let Some(own) = own.map(|own| own.round(0).mantissa() as i32) {
            (low, high) = (low.min(own - 3), high.max(own + 3));
        }
        let mut points = Vec::new();
        for degrees in low..=high {
            let total = self.total_at(measure, Exact::whole(degrees))?;
            points.extend(total.map(|total| Point { degrees: degrees.into(), total }));
        }
        if points.len() < 2 {
            return Ok(None);
        }
        let step = Exact::whole(if measure == COOLING { 1 } else { -1 });
        let better = own.map(|own| self.total_at(measure, own.plus(step)?)).transpose()?.flatten();
        let input = &self.tariff.inputs[measure];
        Ok(Some(Curve {
            name: input.name.clone(),
            label: join!(self.lang, input.label),
            points,
            current: own.map(|own| Point { degrees: own.round(2).normalize(), total }),
            saving_per_degree: better.map(|better| total.minus(better)).transpose()?,
        }))
    }
}
