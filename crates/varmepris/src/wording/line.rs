//! Puts words to a priced line.

use crate::{
    customer::{Customer, error::AnswerError},
    model::{
        charge::{LineKind, Price, Schedule, Shape},
        charge_key::ChargeKey,
        terms::Topic,
    },
    numbers::{
        exact::Exact,
        money::{Money, as_price},
    },
    pricing::{
        line::{LineFigures, LineSource},
        year_part::YearPart,
    },
    wording::{explanation::explanation, labels},
};
use rust_decimal::Decimal;
use serde::Serialize;
use varmepris_words::{Lang, join, list, messages as m, say, with_unit};

/// One line of a bill. `quantity` × `price`, rounded, is `amount`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Line {
    /// The charge, and its tier, band or season.
    pub label: String,
    /// To ten decimals, where it does not come out even.
    #[serde(serialize_with = "crate::numbers::money::as_text")]
    pub quantity: Decimal,
    /// The quantity's unit. For a share of other lines, the currency.
    pub unit: String,
    /// As the sheet prints it. For a share of other lines, a fraction: 50 % is 0.50.
    #[serde(serialize_with = "crate::numbers::money::as_text")]
    pub price: Decimal,
    /// With VAT if the tariff's prices include it, else without.
    pub amount: Money,
    /// From the sheet's own column without VAT, when it bills with VAT and prints both.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub amount_excl_vat: Option<Money>,
    /// No VAT falls on this line.
    pub vat_free: bool,
    /// What the line follows.
    pub kind: LineKind,
    /// The multiplication, written out.
    pub calculation: String,
    /// How the quantity came about, and what the charge is. May be empty.
    pub explanation: String,
    #[serde(skip)]
    pub(crate) key: ChargeKey,
}

/// `part` is the part of a year that the lines are for, with the number of days in that year.
pub(crate) fn lines(
    customer: &Customer<'_>,
    schedule: &Schedule,
    figures: &[LineFigures<'_>],
    part: Option<(&YearPart, i32)>,
) -> Result<Vec<Line>, AnswerError> {
    let (part, year_days) = part.unzip();
    let mut lines = Vec::with_capacity(figures.len());
    for (index, line) in figures.iter().enumerate() {
        let is_first = index == 0 || !std::ptr::eq(figures[index - 1].charge, line.charge);
        let (unit, calculation) = calculation(customer, schedule, line, year_days.unwrap_or(0))?;
        lines.push(Line {
            label: label(line, customer.lang()),
            quantity: line.quantity()?.round(10).normalize(),
            unit,
            price: as_price(line.price.billed),
            amount: line.amount,
            amount_excl_vat: line
                .amount_excl
                .filter(|_| customer.tariff().about.prices_include_vat),
            vat_free: line.charge.vat_free,
            kind: line.charge.kind,
            key: line.key,
            calculation,
            explanation: explanation(customer, schedule, part, line, is_first)?,
        });
    }
    Ok(lines)
}

fn label(line: &LineFigures<'_>, lang: Lang) -> String {
    let detail = match line.source {
        LineSource::Tier(step) | LineSource::Band(step, _) => step.range.get(lang),
        LineSource::Season(season) => season.name.get(lang),
        LineSource::Degrees { side, .. } => labels::side(side).get(lang),
        LineSource::Bound { .. } if matches!(line.charge.shape, Shape::Limit(_)) => "",
        LineSource::Bound { limit, sum, .. } if limit.abs() < sum.abs() => m::CAPPED.get(lang),
        LineSource::Bound { .. } => m::RAISED.get(lang),
        LineSource::Whole | LineSource::Neutral(_) => "",
    };
    join!(lang, line.charge.label, if detail.is_empty() { "" } else { ", " }, detail)
}

/// The line's unit, and its multiplication.
fn calculation(
    customer: &Customer<'_>,
    schedule: &Schedule,
    line: &LineFigures<'_>,
    year_days: i32,
) -> Result<(String, String), AnswerError> {
    let (lang, currency) = (customer.lang(), customer.tariff().about.currency_symbol());
    let money = |amount: Exact| with_unit(&as_price(amount), currency, lang);
    let unit = match (line.per, line.charge.count, line.source) {
        (.., LineSource::Bound { .. }) => return Ok((String::new(), String::new())),
        (.., LineSource::Neutral(_)) => return Ok(("°C".to_owned(), String::new())),
        _ if line.share.is_some() => currency,
        (Some(per), ..) => per.unit.get(lang),
        (_, Some(count), _) => customer.answers.question(count).unit.get(lang),
        _ if line.charge.monthly => "",
        _ if schedule.topic == Topic::Connect => m::UNIT_TIMES.get(lang),
        _ => m::UNIT_YEAR.get(lang),
    };
    let size = match line.share {
        Some(_) => money(line.size),
        None if line.per.is_none() && line.charge.monthly => String::new(),
        None => with_unit(&line.size, unit, lang),
    };
    let is_degrees = matches!(line.source, LineSource::Degrees { .. });
    let repeat_unit = if is_degrees { "°C" } else { m::UNIT_MONTHS.get(lang) };
    let repeats = line.repeats.map(|repeats| with_unit(&repeats, repeat_unit, lang));
    let price = match line.share {
        Some(_) => join!(lang, line.price.billed.over(Exact::PERCENT)?, " %"),
        None => money(readable_price(line)?),
    };
    let days = line.time.map(|time| time.times(Exact::whole(year_days))).transpose()?;
    let days = days.map(|days| say!(lang, DAYS_OF, days, year_days as usize));
    let factors = [Some(size), repeats, Some(price), days];
    let units = [Some(unit), line.repeats.map(|_| repeat_unit)];
    Ok((list(lang, units.iter().flatten(), "·"), list(lang, factors.iter().flatten(), " × ")))
}

/// A price as printed. One from a formula gets the fewest decimals that still give the amount.
fn readable_price(line: &LineFigures<'_>) -> Result<Exact, AnswerError> {
    if line.listed_price.is_some_and(Price::has_formula) {
        for decimals in 2..10 {
            let price = Exact::of(line.price.billed.round(decimals));
            if Money::round(line.quantity()?.times(price)?)? == line.amount {
                return Ok(price);
            }
        }
    }
    Ok(line.price.billed)
}
