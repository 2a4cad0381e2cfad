//! Puts words to a priced row.

use super::row::{Basis, Row};
use crate::{
    Section,
    charge::{Bound, Incentive, LineKind, Price, Quantity, Shape},
    error::Stop,
    exact::Exact,
    facts::{COOLING_FACTOR, Facts, HeatSource, per_mwh},
    formula::{Expr, describe::Describer},
    input::with_unit,
    money::{Money, as_price},
    standard::*,
};
use rust_decimal::Decimal;
use serde::Serialize;
use varmepris_words::{Lang, Show, join, list, messages as m, say};

/// One line of a bill. `quantity` × `price`, rounded, is `amount`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Line {
    /// The charge, and its tier, band or season.
    pub label: String,
    /// To ten decimals, where it does not come out even.
    #[serde(serialize_with = "crate::money::as_text")]
    pub quantity: Decimal,
    /// The quantity's unit. For a share of other lines, the currency.
    pub unit: String,
    /// As the sheet prints it. For a share of other lines, a fraction: 50 % is 0.50.
    #[serde(serialize_with = "crate::money::as_text")]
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
}

struct Explainer<'a> {
    facts: &'a Facts<'a>,
    section: Section,
    lang: Lang,
    currency: &'a str,
    sentences: String,
}

impl Facts<'_> {
    /// `year_days` is the length of the year that a row's `time` is a share of.
    pub(crate) fn lines(
        &self,
        section: Section,
        rows: &[Row<'_>],
        year_days: i32,
    ) -> Result<Vec<Line>, Stop> {
        let mut lines = Vec::with_capacity(rows.len());
        for (index, row) in rows.iter().enumerate() {
            let is_first = index == 0 || !std::ptr::eq(rows[index - 1].charge, row.charge);
            let currency = self.tariff.about.currency_symbol();
            let explainer = Explainer {
                facts: self,
                section,
                lang: self.lang,
                currency,
                sentences: String::new(),
            };
            lines.push(explainer.line(row, is_first, year_days)?);
        }
        Ok(lines)
    }
}

impl Explainer<'_> {
    fn line(mut self, row: &Row<'_>, is_first: bool, year_days: i32) -> Result<Line, Stop> {
        let (lang, charge) = (self.lang, row.charge);
        self.basis(row, is_first)?;
        if is_first {
            row.per.into_iter().for_each(|per| self.quantity(per));
            self.add(charge.help.get(lang));
            charge.years.into_iter().for_each(|years| self.add(&say!(lang, FOR_YEARS, years)));
        }
        row.listed_price.into_iter().for_each(|price| self.price(price));
        let (unit, calculation) = self.calculation(row, year_days)?;
        Ok(Line {
            label: self.label(row),
            quantity: row.quantity()?.round(10).normalize(),
            unit,
            price: as_price(row.price.billed),
            amount: row.amount,
            amount_excl_vat: row.amount_excl.filter(|_| self.facts.tariff.about.prices_include_vat),
            vat_free: charge.vat_free,
            kind: charge.kind,
            calculation,
            explanation: self.sentences,
        })
    }

    fn add(&mut self, sentence: &str) {
        if !self.sentences.is_empty() && !sentence.is_empty() {
            self.sentences.push(' ');
        }
        self.sentences.push_str(sentence);
    }

    fn describer(&self) -> Describer<'_> {
        Describer { tariff: self.facts.tariff, lang: self.lang, facts: Some(self.facts) }
    }

    fn money(&self, amount: Exact) -> String {
        join!(self.lang, as_price(amount), " ", self.currency)
    }

    fn label(&self, row: &Row<'_>) -> String {
        let lang = self.lang;
        let detail = match row.basis {
            Basis::Tier(step) | Basis::Band(step, _) => step.range.get(lang),
            Basis::Season(season) => season.name.get(lang),
            Basis::Degrees { side, .. } => side.name().get(lang),
            Basis::Bound { .. } if matches!(row.charge.shape, Shape::Limit(_)) => "",
            Basis::Bound { limit, sum, .. } if limit.abs() < sum.abs() => m::CAPPED.get(lang),
            Basis::Bound { .. } => m::RAISED.get(lang),
            Basis::Whole | Basis::Neutral(_) => "",
        };
        join!(lang, row.charge.label, if detail.is_empty() { "" } else { ", " }, detail)
    }

    /// The line's unit, and its multiplication.
    fn calculation(&self, row: &Row<'_>, year_days: i32) -> Result<(String, String), Stop> {
        let lang = self.lang;
        let unit = match (row.per, row.charge.count, row.basis) {
            (.., Basis::Bound { .. }) => return Ok((String::new(), String::new())),
            (.., Basis::Neutral(_)) => return Ok(("°C".to_owned(), String::new())),
            _ if row.share.is_some() => self.currency,
            (Some(per), ..) => per.unit.get(lang),
            (_, Some(count), _) => self.facts.tariff.inputs[count].unit.get(lang),
            _ if row.charge.monthly => "",
            _ if self.section == Section::Connect => m::UNIT_TIMES.get(lang),
            _ => m::UNIT_YEAR.get(lang),
        };
        let size = match row.share {
            Some(_) => self.money(row.size),
            None if row.per.is_none() && row.charge.monthly => String::new(),
            None => with_unit(&row.size, unit, lang),
        };
        let is_degrees = matches!(row.basis, Basis::Degrees { .. });
        let repeat_unit = if is_degrees { "°C" } else { m::UNIT_MONTHS.get(lang) };
        let repeats = row.repeats.map(|repeats| with_unit(&repeats, repeat_unit, lang));
        let price = match row.share {
            Some(_) => join!(lang, row.price.billed.over(Exact::PERCENT)?, " %"),
            None => self.money(row.price.billed),
        };
        let days = row.time.map(|time| time.times(Exact::whole(year_days))).transpose()?;
        let days = days.map(|days| say!(lang, DAYS_OF, days, year_days as usize));
        let factors = [Some(size), repeats, Some(price), days];
        let units = [Some(unit), row.repeats.map(|_| repeat_unit)];
        Ok((list(lang, units.iter().flatten(), "·"), list(lang, factors.iter().flatten(), " × ")))
    }

    fn basis(&mut self, row: &Row<'_>, is_first: bool) -> Result<(), Stop> {
        let (lang, facts) = (self.lang, self.facts);
        let schedule = facts.tariff.schedule(self.section);
        match row.basis {
            Basis::Band(_, by) if is_first => {
                self.add(&say!(lang, BAND_CHOSEN_BY, self.describer().words(&by.formula)));
                if row.per.is_none() {
                    self.quantity(by);
                }
            }
            Basis::Degrees { incentive, side, from } => {
                let measured = facts.value(incentive.measure)?;
                let label = &facts.tariff.inputs[incentive.measure].label;
                let phrase = if side.upward { &m::DEGREES_OVER } else { &m::DEGREES_UNDER };
                let degrees = side.past(from, measured)?;
                self.add(&phrase.fill(lang, &[label, &measured, &degrees, &from]));
                if let Some(counted) = row.repeats.filter(|counted| *counted != degrees) {
                    self.add(&say!(lang, DEGREES_COUNTED, counted));
                }
                if is_first {
                    self.temperatures(incentive, &side.limit)?;
                }
            }
            Basis::Neutral(incentive) => {
                let input = &facts.tariff.inputs[incentive.measure];
                let mut limits = Vec::new();
                for side in &incentive.sides {
                    limits.push(side.describe(&facts.eval(&side.limit)?, lang) + " °C");
                }
                let measured = facts.value(incentive.measure)?;
                self.add(&say!(
                    lang,
                    DEGREES_NEUTRAL,
                    input.label,
                    measured,
                    list(lang, limits, ", ")
                ));
                self.temperatures(incentive, &incentive.sides[0].limit)?;
            }
            Basis::Bound { bound, limit, sum } => {
                let mut rule = self.money(limit);
                if let Bound::Share(share) = bound {
                    let percent = facts.eval(&share.percent)?;
                    rule = say!(lang, LIMIT_SHARE, rule, percent, schedule.labels(&share.of, lang));
                }
                self.add(&say!(lang, LIMIT_APPLIED, self.money(sum), rule));
            }
            _ => {}
        }
        if let Some((share, _)) = row.share {
            self.add(&say!(lang, SHARE_OF, schedule.labels(&share.of, lang)));
        }
        Ok(())
    }

    /// Where a worked-out cooling and a worked-out limit come from.
    fn temperatures(&mut self, incentive: &Incentive, limit: &Expr) -> Result<(), Stop> {
        let (lang, facts) = (self.lang, self.facts);
        if incentive.measure == COOLING && !facts.is_given(COOLING) {
            let sum = if facts.has_both_temperatures() {
                join!(lang, facts.value(SUPPLY)?, " °C − ", facts.value(RETURN)?, " °C")
            } else {
                let (heat, water) = (facts.for_period(HEAT_MWH)?, facts.for_period(WATER)?);
                join!(lang, heat, " MWh × ", COOLING_FACTOR, " ÷ ", water, " m³")
            };
            self.add(&say!(lang, DERIVED, facts.tariff.inputs[COOLING].label, sum));
        }
        self.formula(&m::THE_LIMIT, limit);
        Ok(())
    }

    fn quantity(&mut self, per: &Quantity) {
        let (lang, facts) = (self.lang, self.facts);
        let converted = facts.heat_source == HeatSource::Answer && facts.to_a_year.is_none();
        match (&per.formula, facts.given[facts.heat_unit], &facts.heat) {
            (Expr::Input(BASIS), ..) if !facts.is_given(BASIS) => {
                self.add(m::BASIS_IS_HEAT.get(lang))
            }
            (&Expr::Input(unit @ HEAT_MWH..=HEAT_GJ), Some(typed), Ok(heat))
                if converted && unit != facts.heat_unit =>
            {
                let [from, to] = [facts.heat_unit, unit].map(|id| &facts.tariff.inputs[id]);
                let heat = heat.times(per_mwh(unit)).unwrap_or(*heat);
                self.add(&say!(
                    lang,
                    CONVERTED,
                    from.with_unit(&typed, lang),
                    to.with_unit(&heat, lang)
                ));
            }
            (formula, ..) => self.formula(&m::THE_QUANTITY, formula),
        }
    }

    fn price(&mut self, price: &Price) {
        match price {
            Price::Printed { .. } => {}
            Price::Formula(formula) => self.formula(&m::THE_PRICE, formula),
            Price::By(id, prices) => {
                let Ok(choice) = self.facts.choice(*id) else { return };
                self.add(&join!(self.lang, self.describer().words(&Expr::Is(*id, choice)), "."));
                prices[choice].iter().for_each(|price| self.price(price));
            }
        }
    }

    /// Spells out a formula, unless it comes down to one answer or number.
    fn formula(&mut self, name: &dyn Show, formula: &Expr) {
        let (lang, tariff) = (self.lang, self.facts.tariff);
        let describer = self.describer();
        let (name, formula) = match describer.simplest(formula) {
            value @ Expr::Value(index) => {
                (describer.words(value), &tariff.values[*index].formula.expr)
            }
            other => (join!(lang, name), other),
        };
        if let Expr::Apply(..) = describer.simplest(formula) {
            let sentence = say!(lang, DERIVED, name, describer.words(formula));
            self.add(&sentence);
        }
    }
}
