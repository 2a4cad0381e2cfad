//! How a line's quantity and price came about.

use crate::{
    customer::{
        Customer, error::AnswerError, evaluate::evaluate, heat::HeatSource, water::COOLING_FACTOR,
    },
    model::{
        charge::{AmountOrShare, ChargeId, Incentive, Price, Quantity, Schedule, Side},
        formula::Expr,
        standard::{BASIS, COOLING, HEAT_MWH, HEAT_UNITS, RETURN, SUPPLY, WATER},
    },
    numbers::{exact::Exact, money::as_price},
    pricing::{
        line::{LineFigures, LineSource},
        year_part::YearPart,
    },
    wording::{formula::Describer, labels},
};
use varmepris_words::{Lang, Phrase, join, list, messages as m, say, with_unit};

/// How many of the values behind a figure are spelt out.
const MOST_DEFINITIONS: usize = 3;

struct Explainer<'a> {
    customer: &'a Customer<'a>,
    schedule: &'a Schedule,
    part: Option<&'a YearPart>,
    lang: Lang,
    sentences: Vec<String>,
}

/// What is common to a charge's lines is said on its first.
pub(super) fn explanation(
    customer: &Customer<'_>,
    schedule: &Schedule,
    part: Option<&YearPart>,
    line: &LineFigures<'_>,
    is_first: bool,
) -> Result<String, AnswerError> {
    let (lang, charge) = (customer.lang(), line.charge);
    let mut explainer = Explainer { customer, schedule, part, lang, sentences: Vec::new() };
    explainer.source(line, is_first)?;
    if is_first {
        line.per.into_iter().for_each(|per| explainer.quantity(per));
        explainer.add(charge.help.get(lang).to_owned());
        labels::duration(charge, lang).for_each(|sentence| explainer.add(sentence));
    }
    line.listed_price.into_iter().for_each(|price| explainer.price(price, line.time.is_some()));
    Ok(explainer.sentences.join(" "))
}

impl Explainer<'_> {
    fn add(&mut self, sentence: String) {
        if !sentence.is_empty() && !self.sentences.contains(&sentence) {
            self.sentences.push(sentence);
        }
    }

    fn add_definitions(&mut self, words: &Describer<'_>) {
        words.definitions(MOST_DEFINITIONS).into_iter().for_each(|sentence| self.add(sentence));
    }

    fn money(&self, amount: Exact) -> String {
        with_unit(&as_price(amount), self.customer.tariff().about.currency_symbol(), self.lang)
    }

    fn charges(&self, ids: &[ChargeId]) -> String {
        labels::charges(self.customer.tariff(), self.schedule, ids, self.lang)
    }

    fn source(&mut self, line: &LineFigures<'_>, is_first: bool) -> Result<(), AnswerError> {
        let (lang, customer) = (self.lang, self.customer);
        match line.source {
            LineSource::Band(_, by) if is_first => {
                let words = Describer::of_bill(customer, true);
                self.add(say!(lang, DEPENDS_ON, words.words(&by.formula, by.unit.get(lang))));
                self.add_definitions(&words);
                self.origin(by);
            }
            LineSource::Degrees { incentive, side, from } => {
                self.degrees(incentive, side, from, line.repeats, is_first)?;
            }
            LineSource::Neutral(incentive) => {
                let mut limits = Vec::new();
                for side in &incentive.sides {
                    let past = labels::past(side, &evaluate(customer, &side.limit)?, lang);
                    limits.push(join!(lang, labels::side(side), " ", past, " °C"));
                }
                let label = &customer.answers.question(incentive.measure).label;
                let measured = customer.yearly(incentive.measure)?;
                self.add(say!(lang, DEGREES_NEUTRAL, label, measured, list(lang, limits, ", ")));
                self.temperatures(incentive, &incentive.sides[0].limit)?;
            }
            LineSource::Bound { bound, limit, sum, .. } => {
                let mut rule = self.money(limit);
                if let AmountOrShare::Share(share) = bound {
                    let percent = evaluate(customer, &share.percent)?;
                    rule = say!(lang, LIMIT_SHARE, rule, percent, self.charges(&share.of));
                }
                self.add(say!(lang, LIMIT_APPLIED, self.money(sum), rule));
            }
            LineSource::Whole
            | LineSource::Tier(_)
            | LineSource::Band(..)
            | LineSource::Season(_) => {}
        }
        if let Some((share, _)) = line.share {
            self.add(say!(lang, SHARE_OF, self.charges(&share.of)));
        }
        Ok(())
    }

    /// `from` is where this line's degrees begin, which need not be at the limit.
    fn degrees(
        &mut self,
        incentive: &Incentive,
        side: &Side,
        from: Exact,
        counted: Option<Exact>,
        is_first: bool,
    ) -> Result<(), AnswerError> {
        let (lang, customer) = (self.lang, self.customer);
        let measured = customer.yearly(incentive.measure)?;
        let limit = if is_first { evaluate(customer, &side.limit)? } else { from };
        let label = &customer.answers.question(incentive.measure).label;
        let phrase = if side.upward { &m::DEGREES_OVER } else { &m::DEGREES_UNDER };
        self.add(phrase.fill(lang, &[label, &measured, &side.past(limit, measured)?, &limit]));
        let degrees = side.past(from, measured)?;
        if from != limit {
            self.add(say!(lang, DEGREES_COUNTED_FROM, from, degrees));
        }
        if let Some(counted) = counted.filter(|counted| *counted != degrees) {
            self.add(say!(lang, DEGREES_COUNTED, counted));
        }
        if is_first { self.temperatures(incentive, &side.limit) } else { Ok(()) }
    }

    /// Where a worked-out temperature and a worked-out limit come from.
    fn temperatures(&mut self, incentive: &Incentive, limit: &Expr) -> Result<(), AnswerError> {
        let (lang, customer, measure) = (self.lang, self.customer, incentive.measure);
        let difference = |other| {
            let (supply, other) = (customer.yearly(SUPPLY)?, customer.yearly(other)?);
            Ok::<_, AnswerError>(join!(lang, supply, " °C − ", other, " °C"))
        };
        let sum = match measure {
            _ if customer.answers.is_given(measure) => None,
            RETURN => {
                customer.has_answered(RETURN.untyped()).then(|| difference(COOLING)).transpose()?
            }
            _ if customer.own_cooling.is_some() => {
                let answered =
                    customer.with_use(customer.shares.map_or(Exact::ONE, |shares| shares.of_use));
                answered.and_then(|answered| Describer::of_bill(&answered, false).own_cooling())
            }
            _ if customer.has_both_temperatures() => Some(difference(RETURN)?),
            _ => {
                let (heat, water) = (customer.for_period(HEAT_MWH)?, customer.for_period(WATER)?);
                Some(join!(lang, heat, " MWh × ", COOLING_FACTOR, " ÷ ", water, " m³"))
            }
        };
        let label = &customer.answers.question(measure).label;
        self.add(sum.map(|sum| say!(lang, DERIVED, label, sum)).unwrap_or_default());
        self.formula(&Describer::of_bill(customer, true), &m::THE_LIMIT, limit, "°C");
        Ok(())
    }

    /// In part of a year it shows what was used, unless the quantity is not in proportion to that.
    fn quantity(&mut self, per: &Quantity) {
        let customer = self.customer;
        let share = self.part.filter(|_| per.metered).map(|part| part.used(per.meter()).during);
        let as_used = share.and_then(|share| {
            let used = customer.with_use(share)?;
            let billed = evaluate(customer, &per.formula).ok()?.times(share).ok()?;
            (evaluate(&used, &per.formula).ok()?.round(6) == billed.round(6)).then_some(used)
        });
        let words = Describer::of_bill(as_used.as_ref().unwrap_or(customer), as_used.is_none());
        self.origin(per);
        self.formula(&words, &m::THE_QUANTITY, &per.formula, per.unit.get(self.lang));
    }

    /// How a quantity that is one answer came from another.
    fn origin(&mut self, per: &Quantity) {
        let (lang, customer) = (self.lang, self.customer);
        let (answers, &Expr::Answer(id)) = (&customer.answers, &per.formula) else { return };
        let is_as_typed = customer.heat.source == HeatSource::Answer && customer.shares.is_none();
        if id == BASIS && !answers.is_given(BASIS) {
            self.add(say!(lang, BASIS_IS_HEAT));
        } else if is_as_typed
            && HEAT_UNITS.contains(&id)
            && id != answers.heat_unit
            && let (Some(typed), Ok(billed)) =
                (answers.given(answers.heat_unit), customer.for_period(id))
        {
            let typed = answers.question(answers.heat_unit).with_unit(&typed, lang);
            self.add(say!(lang, CONVERTED, typed, answers.question(id).with_unit(&billed, lang)));
        }
    }

    fn price(&mut self, price: &Price, by_days: bool) {
        match price {
            Price::Printed { .. } => {}
            Price::Formula(formula) => {
                let scaled = self.customer.scaled_by_days(formula).filter(|_| by_days);
                let words = Describer::of_bill(scaled.as_ref().unwrap_or(self.customer), true);
                self.formula(&words, &m::THE_PRICE, &formula.expr, "");
            }
            Price::By(id, prices) => {
                let (answers, lang) = (&self.customer.answers, self.lang);
                let Ok(choice) = answers.get(*id) else { return };
                self.add(say!(lang, SENTENCE, answers.question(*id).answered(choice, lang)));
                prices[choice.0].iter().for_each(|price| self.price(price, by_days));
            }
        }
    }

    /// Spells out a formula, unless it comes down to one answer or number.
    fn formula(&mut self, words: &Describer<'_>, name: &Phrase, formula: &Expr, unit: &str) {
        match words.simplest(formula) {
            sum @ Expr::Apply(..) => {
                self.add(say!(self.lang, DERIVED, name, words.words(sum, unit)))
            }
            single => words.mention(single),
        }
        self.add_definitions(words);
    }
}
