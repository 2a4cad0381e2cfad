//! Puts words to a priced line.

use crate::{
    customer::{
        Customer, error::AnswerError, evaluate::evaluate, heat::HeatSource, water::COOLING_FACTOR,
    },
    model::{
        charge::{AmountOrShare, Incentive, LineKind, Price, Quantity, Schedule, Shape},
        formula::Expr,
        standard::{BASIS, COOLING, HEAT_MWH, HEAT_UNITS, RETURN, SUPPLY, WATER},
        terms::Topic,
    },
    numbers::{
        exact::Exact,
        money::{Money, as_price},
    },
    pricing::line::{LineFigures, LineSource},
    wording::{formula::Describer, labels},
};
use rust_decimal::Decimal;
use serde::Serialize;
use varmepris_words::{Lang, Show, join, list, messages as m, say, with_unit};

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
}

struct Explainer<'a> {
    customer: &'a Customer<'a>,
    schedule: &'a Schedule,
    lang: Lang,
    currency: &'a str,
    sentences: String,
}

/// `year_days` is the length of the year that a line's `time` is a share of.
pub(crate) fn lines(
    customer: &Customer<'_>,
    schedule: &Schedule,
    figures: &[LineFigures<'_>],
    year_days: i32,
) -> Result<Vec<Line>, AnswerError> {
    let (lang, currency) = (customer.lang(), customer.tariff().about.currency_symbol());
    let mut lines = Vec::with_capacity(figures.len());
    for (index, line) in figures.iter().enumerate() {
        let is_first = index == 0 || !std::ptr::eq(figures[index - 1].charge, line.charge);
        let explainer = Explainer { customer, schedule, lang, currency, sentences: String::new() };
        lines.push(explainer.line(line, is_first, year_days)?);
    }
    Ok(lines)
}

impl Explainer<'_> {
    fn line(
        mut self,
        line: &LineFigures<'_>,
        is_first: bool,
        year_days: i32,
    ) -> Result<Line, AnswerError> {
        let (lang, charge) = (self.lang, line.charge);
        self.source(line, is_first)?;
        if is_first {
            line.per.into_iter().for_each(|per| self.quantity(per));
            self.add(charge.help.get(lang));
            charge.years.into_iter().for_each(|years| self.add(&say!(lang, FOR_YEARS, years)));
        }
        line.listed_price.into_iter().for_each(|price| self.price(price, line.time.is_some()));
        let (unit, calculation) = self.calculation(line, year_days)?;
        Ok(Line {
            label: self.label(line),
            quantity: line.quantity()?.round(10).normalize(),
            unit,
            price: as_price(line.price.billed),
            amount: line.amount,
            amount_excl_vat: line
                .amount_excl
                .filter(|_| self.customer.tariff().about.prices_include_vat),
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
        Describer { tariff: self.customer.tariff(), lang: self.lang, customer: Some(self.customer) }
    }

    fn money(&self, amount: Exact) -> String {
        join!(self.lang, as_price(amount), " ", self.currency)
    }

    fn label(&self, line: &LineFigures<'_>) -> String {
        let lang = self.lang;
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
        &self,
        line: &LineFigures<'_>,
        year_days: i32,
    ) -> Result<(String, String), AnswerError> {
        let lang = self.lang;
        let unit = match (line.per, line.charge.count, line.source) {
            (.., LineSource::Bound { .. }) => return Ok((String::new(), String::new())),
            (.., LineSource::Neutral(_)) => return Ok(("°C".to_owned(), String::new())),
            _ if line.share.is_some() => self.currency,
            (Some(per), ..) => per.unit.get(lang),
            (_, Some(count), _) => self.customer.answers.question(count).unit.get(lang),
            _ if line.charge.monthly => "",
            _ if self.schedule.topic == Topic::Connect => m::UNIT_TIMES.get(lang),
            _ => m::UNIT_YEAR.get(lang),
        };
        let size = match line.share {
            Some(_) => self.money(line.size),
            None if line.per.is_none() && line.charge.monthly => String::new(),
            None => with_unit(&line.size, unit, lang),
        };
        let is_degrees = matches!(line.source, LineSource::Degrees { .. });
        let repeat_unit = if is_degrees { "°C" } else { m::UNIT_MONTHS.get(lang) };
        let repeats = line.repeats.map(|repeats| with_unit(&repeats, repeat_unit, lang));
        let price = match line.share {
            Some(_) => join!(lang, line.price.billed.over(Exact::PERCENT)?, " %"),
            None => self.money(line.price.billed),
        };
        let days = line.time.map(|time| time.times(Exact::whole(year_days))).transpose()?;
        let days = days.map(|days| say!(lang, DAYS_OF, days, year_days as usize));
        let factors = [Some(size), repeats, Some(price), days];
        let units = [Some(unit), line.repeats.map(|_| repeat_unit)];
        Ok((list(lang, units.iter().flatten(), "·"), list(lang, factors.iter().flatten(), " × ")))
    }

    fn source(&mut self, line: &LineFigures<'_>, is_first: bool) -> Result<(), AnswerError> {
        let (lang, customer) = (self.lang, self.customer);
        match line.source {
            LineSource::Band(_, by) if is_first => {
                self.add(&say!(lang, BAND_CHOSEN_BY, self.describer().words(&by.formula)));
                if line.per.is_none() {
                    self.quantity(by);
                }
            }
            LineSource::Degrees { incentive, side, from } => {
                let measured = customer.yearly(incentive.measure)?;
                let label = &customer.answers.question(incentive.measure).label;
                let phrase = if side.upward { &m::DEGREES_OVER } else { &m::DEGREES_UNDER };
                let degrees = side.past(from, measured)?;
                self.add(&phrase.fill(lang, &[label, &measured, &degrees, &from]));
                if let Some(counted) = line.repeats.filter(|counted| *counted != degrees) {
                    self.add(&say!(lang, DEGREES_COUNTED, counted));
                }
                if is_first {
                    self.temperatures(incentive, &side.limit)?;
                }
            }
            LineSource::Neutral(incentive) => {
                let question = &customer.answers.question(incentive.measure);
                let mut limits = Vec::new();
                for side in &incentive.sides {
                    limits.push(
                        labels::side_from(side, &evaluate(customer, &side.limit)?, lang) + " °C",
                    );
                }
                let measured = customer.yearly(incentive.measure)?;
                self.add(&say!(
                    lang,
                    DEGREES_NEUTRAL,
                    question.label,
                    measured,
                    list(lang, limits, ", ")
                ));
                self.temperatures(incentive, &incentive.sides[0].limit)?;
            }
            LineSource::Bound { bound, limit, sum } => {
                let mut rule = self.money(limit);
                if let AmountOrShare::Share(share) = bound {
                    let percent = evaluate(customer, &share.percent)?;
                    rule = say!(
                        lang,
                        LIMIT_SHARE,
                        rule,
                        percent,
                        labels::charges(self.schedule, &share.of, lang)
                    );
                }
                self.add(&say!(lang, LIMIT_APPLIED, self.money(sum), rule));
            }
            LineSource::Whole
            | LineSource::Tier(_)
            | LineSource::Band(..)
            | LineSource::Season(_) => {}
        }
        if let Some((share, _)) = line.share {
            self.add(&say!(lang, SHARE_OF, labels::charges(self.schedule, &share.of, lang)));
        }
        Ok(())
    }

    /// Where a worked-out temperature and a worked-out limit come from.
    fn temperatures(&mut self, incentive: &Incentive, limit: &Expr) -> Result<(), AnswerError> {
        let (lang, customer) = (self.lang, self.customer);
        if incentive.measure == COOLING && !customer.answers.is_given(COOLING) {
            let sum = if customer.has_both_temperatures() {
                join!(lang, customer.yearly(SUPPLY)?, " °C − ", customer.yearly(RETURN)?, " °C")
            } else {
                let (heat, water) = (customer.for_period(HEAT_MWH)?, customer.for_period(WATER)?);
                join!(lang, heat, " MWh × ", COOLING_FACTOR, " ÷ ", water, " m³")
            };
            self.add(&say!(lang, DERIVED, customer.answers.question(COOLING).label, sum));
        }
        if incentive.measure == RETURN
            && !customer.answers.is_given(RETURN)
            && customer.has_answered(RETURN.untyped())
        {
            let sum =
                join!(lang, customer.yearly(SUPPLY)?, " °C − ", customer.yearly(COOLING)?, " °C");
            self.add(&say!(lang, DERIVED, customer.answers.question(RETURN).label, sum));
        }
        self.formula(&m::THE_LIMIT, limit);
        Ok(())
    }

    fn quantity(&mut self, per: &Quantity) {
        match (&per.formula, self.conversion(per)) {
            (_, Some(conversion)) => self.add(&conversion),
            (Expr::Answer(BASIS), _) if !self.customer.answers.is_given(BASIS) => {
                self.add(m::BASIS_IS_HEAT.get(self.lang))
            }
            (formula, _) => self.formula(&m::THE_QUANTITY, formula),
        }
    }

    /// How the heat that was typed comes to the unit that is billed, if they differ.
    fn conversion(&self, per: &Quantity) -> Option<String> {
        let (lang, customer) = (self.lang, self.customer);
        let answers = &customer.answers;
        let Expr::Answer(unit) = per.formula else { return None };
        let is_as_typed = customer.heat.source == HeatSource::Answer && customer.shares.is_none();
        if !is_as_typed || !HEAT_UNITS.contains(&unit) || unit == answers.heat_unit {
            return None;
        }
        let typed =
            answers.question(answers.heat_unit).with_unit(&answers.given(answers.heat_unit)?, lang);
        let billed = answers.question(unit).with_unit(&customer.for_period(unit).ok()?, lang);
        Some(say!(lang, CONVERTED, typed, billed))
    }

    fn price(&mut self, price: &Price, by_days: bool) {
        match price {
            Price::Printed { .. } => {}
            Price::Formula(formula) => {
                let scaled = self.customer.scaled_by_days(formula).filter(|_| by_days);
                let customer = scaled.as_ref().unwrap_or(self.customer);
                let mut own = Explainer { customer, sentences: String::new(), ..*self };
                own.formula(&m::THE_PRICE, &formula.expr);
                self.add(&own.sentences);
            }
            Price::By(id, prices) => {
                let Ok(choice) = self.customer.answers.get(*id) else { return };
                self.add(&join!(self.lang, self.describer().words(&Expr::Is(*id, choice)), "."));
                prices[choice.0].iter().for_each(|price| self.price(price, by_days));
            }
        }
    }

    /// Spells out a formula, unless it comes down to one answer or number.
    fn formula(&mut self, name: &dyn Show, formula: &Expr) {
        let (lang, tariff) = (self.lang, self.customer.tariff());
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
