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
        stretch_shares::StretchShares,
    },
    wording::{
        explanation::{Position, explanation},
        labels,
    },
};
use rust_decimal::Decimal;
use serde::Serialize;
use varmepris_words::{Lang, join, list, messages as m, say, with_unit};

/// One line of a bill. Its `amount` is `quantity` × `price`, rounded to the øre.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Line {
    /// The charge's name, with its tier, band or season.
    pub label: String,
    /// The quantity that is billed. It is rounded to ten decimals if it has more.
    #[serde(serialize_with = "crate::numbers::money::as_text")]
    pub quantity: Decimal,
    /// The quantity's unit. If the line is a share of other lines, the unit is the currency.
    pub unit: String,
    /// The price as the sheet prints it. If the line is a share of other lines, the price is a
    /// fraction, so that 50 % is 0.50.
    #[serde(serialize_with = "crate::numbers::money::as_text")]
    pub price: Decimal,
    /// The amount, which includes VAT if the tariff's prices do.
    pub amount: Money,
    /// The amount by the sheet's own column without VAT. It is set if the sheet bills with VAT and
    /// prints both.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub amount_excl_vat: Option<Money>,
    /// Whether the line is free of VAT.
    pub vat_free: bool,
    /// What the amount depends on.
    pub kind: LineKind,
    /// The multiplication, written out.
    pub calculation: String,
    /// How the quantity came about, and what the charge is for. It may be empty.
    pub explanation: String,
    #[serde(skip)]
    pub(crate) key: ChargeKey,
}

/// The stretch that some lines are for.
#[derive(Clone, Copy)]
pub(crate) struct InStretch<'a> {
    pub shares: &'a StretchShares,
    /// The number of days in the stretch's heating year.
    pub year_days: i32,
}

/// Words the lines of a schedule. `stretch` is `None` if they are for a whole year.
pub(crate) fn lines(
    customer: &Customer<'_>,
    schedule: &Schedule,
    figures: &[LineFigures<'_>],
    stretch: Option<InStretch<'_>>,
) -> Result<Vec<Line>, AnswerError> {
    let shares = stretch.map(|stretch| stretch.shares);
    let year_days = stretch.map_or(0, |stretch| stretch.year_days);
    let prices_include_vat = customer.tariff().about.prices_include_vat;
    let mut lines = Vec::with_capacity(figures.len());
    for (index, line) in figures.iter().enumerate() {
        let is_first = index == 0 || !std::ptr::eq(figures[index - 1].charge, line.charge);
        let position = if is_first { Position::First } else { Position::Later };
        let Multiplication { unit, calculation } =
            multiplication(customer, schedule, line, year_days)?;
        lines.push(Line {
            label: label(line, customer.lang()),
            quantity: line.quantity()?.round(10).normalize(),
            unit,
            price: as_price(line.price.billed),
            amount: line.amount,
            amount_excl_vat: if prices_include_vat { line.amount_excl } else { None },
            vat_free: line.charge.vat_free,
            kind: line.charge.kind,
            key: line.key,
            calculation,
            explanation: explanation(customer, schedule, shares, line, position)?,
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

/// The unit of a line's quantity, and its factors written out.
#[derive(Default)]
struct Multiplication {
    unit: String,
    calculation: String,
}

fn multiplication(
    customer: &Customer<'_>,
    schedule: &Schedule,
    line: &LineFigures<'_>,
    year_days: i32,
) -> Result<Multiplication, AnswerError> {
    let lang = customer.lang();
    let currency = customer.tariff().about.currency_symbol();
    let money = |amount: Exact| {
        // Working a price out can leave zeros after its last decimal, which no sheet would print.
        let without_zeros = Exact::of(amount.round(10).normalize());
        with_unit(&as_price(without_zeros), currency, lang)
    };
    let unit = match (line.per, line.charge.count, line.source) {
        (.., LineSource::Bound { .. }) => return Ok(Multiplication::default()),
        (.., LineSource::Neutral(_)) => {
            return Ok(Multiplication { unit: "°C".to_owned(), calculation: String::new() });
        }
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
    Ok(Multiplication {
        unit: list(lang, units.iter().flatten(), "·"),
        calculation: list(lang, factors.iter().flatten(), " × "),
    })
}

/// Returns the price to show. A price from a formula gets the fewest decimals that still give the
/// line's amount.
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
