//! Where the money goes and what can change it, found by pricing the customer again.

use crate::{
    customer::{
        Customer,
        answers::Answers,
        error::{InputError, if_answered},
        evaluate::evaluate,
        water,
    },
    model::{
        answer::NumberId,
        charge::{Charge, Incentive},
        remark::{self, HasRemarks, Remark, RemarkKind},
        standard::{BASIS, COOLING, Meter, SUPPLY, WATER},
        tariff::Tariff,
        terms::Topic,
    },
    numbers::{
        exact::{Exact, decimal},
        money::Money,
    },
    pricing::{
        error::PricingError,
        schedule::{Coverage, price, price_totals},
        vat::totals,
    },
    sections::common::{
        definition::{Definition, Listing},
        grounds::Grounds,
        on_answers,
        parts::{Part, parts},
        remarks::Remarks,
    },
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
    /// Everything that the customer should be told, warnings first.
    pub notes: Vec<String>,
    /// Those of the notes that belong beside the result.
    pub warnings: Vec<String>,
    #[serde(skip)]
    pub(crate) remarks: Vec<Remark>,
}

impl HasRemarks for Insights {
    fn remarks(&self) -> &[Remark] {
        &self.remarks
    }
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
    /// Where the incentive neither adds nor takes off.
    pub neutral: Option<NeutralBand>,
}

/// The temperatures between an incentive's limits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct NeutralBand {
    /// `None` if nothing applies below it.
    pub from: Option<Point>,
    /// `None` if nothing applies above it.
    pub to: Option<Point>,
}

/// A temperature and the year's total at it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Point {
    /// In °C.
    #[serde(serialize_with = "crate::numbers::money::as_text")]
    pub degrees: Decimal,
    /// With VAT.
    pub total: Money,
}

/// The curve spans these temperatures, moved along if the customer is outside them.
const CURVE_DEGREES: (i32, i32) = (20, 55);

pub(super) static LISTING: Listing = Listing::PLAIN;

pub(super) static SECTION: Definition = Definition {
    builds_on: &[Topic::Bill],
    remarks: &[
        RemarkKind::Doubt,
        RemarkKind::WaterFromHeat,
        RemarkKind::SecondHand,
        RemarkKind::TariffNote,
        RemarkKind::UnusedAnswers,
        RemarkKind::BasisFollowsUse,
    ],
    ask: |survey| survey.topic(Topic::Bill),
    ..Definition::PLAIN
};

impl Tariff {
    /// The parts of the year's bill, and what less heat or a better temperature is worth.
    pub fn insights(&self, answers: &Answers<'_>, lang: Lang) -> Result<Insights, InputError> {
        SECTION.run(self, answers, lang, |customer| {
            let priced = price(customer, &self.file.yearly, Coverage::WHOLE)?;
            let total = totals(&self.about, &priced.lines)?.total;
            let surveys = [SECTION.survey(customer)];
            let mut remarks = SECTION.common_remarks(&Grounds::of(&surveys))?;
            let with_less_heat = with_less_heat(customer, &mut remarks)?;
            let remarks = SECTION.word(remarks, lang);
            let charges = priced.lines.iter().map(|line| line.charge);
            let charges = charges.chain(priced.skipped.iter().map(|(charge, _)| *charge));
            let incentives: Vec<&Incentive> = charges.filter_map(Charge::incentive).collect();
            Ok(Insights {
                total,
                parts: parts(customer, &priced.lines, total)?,
                saving_from_less_heat: total.minus(with_less_heat)?,
                curve: curve(customer, &incentives, total)?,
                notes: remark::notes(&remarks),
                warnings: remark::warnings(&remarks),
                remarks,
            })
        })
    }
}

/// Water falls with the heat, so the cooling stays. A basis from past years stays too.
fn with_less_heat<'a>(
    customer: &Customer<'a>,
    remarks: &mut Remarks<'a>,
) -> Result<Money, PricingError> {
    let (tariff, nine_tenths) = (customer.tariff(), Exact::of(decimal(9, 1)));
    let mut less = customer.variant();
    less.heat.mwh = less.heat.mwh.and_then(|heat| Ok(heat.times(nine_tenths)?));
    let months =
        tariff.file.months.of(Meter::Heat).iter().chain(tariff.file.months.of(Meter::Water));
    for &id in months.chain([&WATER]) {
        if let Some(given) = customer.answers.given(id) {
            less.answers.set(id, Exact::of(given).times(nine_tenths)?);
        }
    }
    let in_time = less.variant();
    if let Some(basis) = if_answered(customer.yearly(BASIS))? {
        less.answers.set(BASIS, basis);
    }
    let at_once = price_totals(&less, &tariff.file.yearly, Coverage::WHOLE)?.total;
    let later =
        at_once.minus(price_totals(&in_time, &tariff.file.yearly, Coverage::WHOLE)?.total)?;
    // An øre or two can come from rounding the basis alone.
    if later.exact() >= Exact::ONE {
        let subject = on_answers::subject(customer.answers.question(BASIS));
        remarks.note(RemarkKind::BasisFollowsUse, subject, move |lang| {
            say!(lang, NOTE_BASIS_FOLLOWS, later, tariff.about.currency_symbol())
        });
    }
    Ok(at_once)
}

/// `None` where the temperature is impossible or another is lacking.
fn total_at(
    customer: &Customer<'_>,
    measure: NumberId,
    degrees: Exact,
) -> Result<Option<Money>, PricingError> {
    let (answers, tariff) = (&customer.answers, customer.tariff());
    let over_supply = answers.given(SUPPLY).is_some_and(|supply| degrees > Exact::of(supply));
    if over_supply || degrees < Exact::ZERO {
        return Ok(None);
    }
    let mut changed = customer.variant();
    // The plant sets the supply, so it stays where it followed from the other two.
    if let Some(supply) = water::temperature(answers, SUPPLY) {
        changed.answers.set(SUPPLY, supply);
    }
    changed.answers.set(measure, degrees);
    // More cooling of the same heat takes less water, which some tariffs charge for.
    if let (COOLING, Some(water), Ok(now)) =
        (measure, answers.given(WATER), customer.yearly(COOLING))
        && !degrees.is_zero()
        && !answers.has_months(Meter::Water)
    {
        changed.answers.set(WATER, Exact::of(water).times(now)?.over(degrees)?);
    }
    let priced = price(&changed, &tariff.file.yearly, Coverage::WHOLE)?;
    let total = totals(&tariff.about, &priced.lines)?.total;
    Ok(priced.skipped.is_empty().then_some(total))
}

fn curve(
    customer: &Customer<'_>,
    incentives: &[&Incentive],
    total: Money,
) -> Result<Option<Curve>, PricingError> {
    let Some(measure) = incentives.first().map(|first| first.measure) else { return Ok(None) };
    let own = if_answered(customer.yearly(measure))?;
    let (mut low, mut high) = CURVE_DEGREES;
    if let Some(own) = own.map(|own| own.round(0).mantissa() as i32) {
        (low, high) = (low.min(own - 3), high.max(own + 3));
    }
    let mut points = Vec::new();
    for degrees in low..=high {
        let total = total_at(customer, measure, Exact::whole(degrees))?;
        points.extend(total.map(|total| Point { degrees: degrees.into(), total }));
    }
    if points.len() < 2 {
        return Ok(None);
    }
    let step = Exact::whole(if measure == COOLING { 1 } else { -1 });
    let better = own.map(|own| total_at(customer, measure, own.plus(step)?)).transpose()?.flatten();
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

/// What is neutral under every incentive on `measure`. `None` if a limit cannot be worked out.
fn neutral_band(
    customer: &Customer<'_>,
    incentives: &[&Incentive],
    measure: NumberId,
) -> Option<NeutralBand> {
    let (mut from, mut to): (Option<Exact>, Option<Exact>) = (None, None);
    for side in incentives.iter().filter(|one| one.measure == measure).flat_map(|one| &one.sides) {
        let limit = evaluate(customer, &side.limit).ok()?;
        match side.upward {
            true => to = Some(to.map_or(limit, |to| to.min(limit))),
            false => from = Some(from.map_or(limit, |from| from.max(limit))),
        }
    }
    let point = |degrees: Exact| {
        let total = total_at(customer, measure, degrees).ok()??;
        Some(Point { degrees: degrees.round(2).normalize(), total })
    };
    let band = NeutralBand { from: from.and_then(point), to: to.and_then(point) };
    let is_whole = band.from.is_some() == from.is_some() && band.to.is_some() == to.is_some();
    (is_whole && from.zip(to).is_none_or(|(from, to)| from <= to)).then_some(band)
}
