//! Explains how a line's quantity and price came about.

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
        stretch_shares::StretchShares,
    },
    wording::{
        definitions::{definitions, own_cooling},
        formula::Describer,
        labels,
    },
};
use varmepris_words::{Lang, Phrase, join, list, messages as m, say, with_unit};

/// The most named values that are spelt out to explain one figure.
const MOST_DEFINITIONS: usize = 3;

/// Collects the sentences that explain one line.
struct Explainer<'a> {
    customer: &'a Customer<'a>,
    schedule: &'a Schedule,
    stretch: Option<&'a StretchShares>,
    lang: Lang,
    sentences: Vec<String>,
}

/// Whether a line is the first of its charge. What a charge's lines have in common is said only on
/// the first.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Position {
    First,
    Later,
}

pub(super) fn explanation(
    customer: &Customer<'_>,
    schedule: &Schedule,
    stretch: Option<&StretchShares>,
    line: &LineFigures<'_>,
    position: Position,
) -> Result<String, AnswerError> {
    let lang = customer.lang();
    let charge = line.charge;
    let mut explainer = Explainer { customer, schedule, stretch, lang, sentences: Vec::new() };
    explainer.source(line, position)?;
    if position == Position::First {
        if let Some(per) = line.per {
            explainer.quantity(per);
        }
        explainer.add(charge.help.get(lang).to_owned());
        for sentence in labels::duration(charge, lang) {
            explainer.add(sentence);
        }
    }
    if let Some(price) = line.listed_price {
        explainer.price(line, price);
    }
    Ok(explainer.sentences.join(" "))
}

impl<'a> Explainer<'a> {
    fn add(&mut self, sentence: String) {
        if !sentence.is_empty() && !self.sentences.contains(&sentence) {
            self.sentences.push(sentence);
        }
    }

    fn add_definitions(&mut self, describer: &Describer<'_>) {
        for sentence in definitions(describer, MOST_DEFINITIONS) {
            self.add(sentence);
        }
    }

    fn money(&self, amount: Exact) -> String {
        with_unit(&as_price(amount), self.customer.tariff().about.currency_symbol(), self.lang)
    }

    fn charges(&self, ids: &[ChargeId]) -> String {
        labels::charges(self.customer.tariff(), self.schedule, ids, self.lang)
    }

    fn source(&mut self, line: &LineFigures<'_>, position: Position) -> Result<(), AnswerError> {
        let lang = self.lang;
        let customer = self.customer;
        match line.source {
            LineSource::Band(_, by) if position == Position::First => {
                let describer = Describer::of_bill(customer);
                self.add(say!(lang, DEPENDS_ON, describer.words(&by.formula, by.unit.get(lang))));
                self.add_definitions(&describer);
                self.origin(by);
            }
            LineSource::Degrees { incentive, side, from } => {
                self.degrees(incentive, side, from, line.repeats, position)?;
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
        if let Some(base) = line.share {
            self.add(say!(lang, SHARE_OF, self.charges(&base.share.of)));
        }
        Ok(())
    }

    /// Explains the degrees of an incentive's line. They begin at `from`, which need not be the
    /// limit.
    fn degrees(
        &mut self,
        incentive: &Incentive,
        side: &Side,
        from: Exact,
        counted: Option<Exact>,
        position: Position,
    ) -> Result<(), AnswerError> {
        let lang = self.lang;
        let customer = self.customer;
        let measured = customer.yearly(incentive.measure)?;
        let is_first = position == Position::First;
        let limit = if is_first { evaluate(customer, &side.limit)? } else { from };
        let label = &customer.answers.question(incentive.measure).label;
        let phrase = if side.upward { &m::DEGREES_OVER } else { &m::DEGREES_UNDER };
        self.add(phrase.fill(lang, &[label, &measured, &side.past(limit, measured)?, &limit]));
        let degrees = side.past(from, measured)?;
        if from != limit {
            self.add(say!(lang, DEGREES_COUNTED_FROM, from, degrees));
        }
        if let Some(counted) = counted
            && counted != degrees
        {
            self.add(say!(lang, DEGREES_COUNTED, counted));
        }
        if is_first { self.temperatures(incentive, &side.limit) } else { Ok(()) }
    }

    /// Explains how the temperature and the limit were derived, if they were.
    fn temperatures(&mut self, incentive: &Incentive, limit: &Expr) -> Result<(), AnswerError> {
        let lang = self.lang;
        let customer = self.customer;
        let measure = incentive.measure;
        let difference = |other| {
            let supply = customer.yearly(SUPPLY)?;
            let other = customer.yearly(other)?;
            Ok::<_, AnswerError>(join!(lang, supply, " °C − ", other, " °C"))
        };
        let derivation = match measure {
            _ if customer.answers.is_given(measure) => None,
            RETURN if customer.has_answered(RETURN.untyped()) => Some(difference(COOLING)?),
            RETURN => None,
            _ if customer.own_cooling.is_some() => {
                let unscaled = customer.with_use(customer.share_of_use());
                unscaled.and_then(|unscaled| own_cooling(&Describer::of_actual_use(&unscaled)))
            }
            _ if customer.has_both_temperatures() => Some(difference(RETURN)?),
            _ => {
                let heat = customer.for_billed_days(HEAT_MWH)?;
                let water = customer.for_billed_days(WATER)?;
                Some(join!(lang, heat, " MWh × ", COOLING_FACTOR, " ÷ ", water, " m³"))
            }
        };
        if let Some(derivation) = derivation {
            let label = &customer.answers.question(measure).label;
            self.add(say!(lang, DERIVED, label, derivation));
        }
        self.formula(&Describer::of_bill(customer), &m::THE_LIMIT, limit, "°C");
        Ok(())
    }

    /// Explains a line's quantity, with the stretch's own use where that is possible and otherwise
    /// the year's.
    fn quantity(&mut self, per: &Quantity) {
        let in_stretch = self.with_use_of_stretch(per);
        let describer = match &in_stretch {
            Some(customer) => Describer::of_actual_use(customer),
            None => Describer::of_bill(self.customer),
        };
        self.origin(per);
        self.formula(&describer, &m::THE_QUANTITY, &per.formula, per.unit.get(self.lang));
    }

    /// Returns the customer with only the stretch's use, if the quantity's formula then gives what
    /// was billed. It does so only when the quantity is in proportion to the use.
    fn with_use_of_stretch(&self, per: &Quantity) -> Option<Customer<'a>> {
        if !per.metered {
            return None;
        }
        let share = self.stretch?.used(per.meter()).during;
        let in_stretch = self.customer.with_use(share)?;
        let billed = evaluate(self.customer, &per.formula).ok()?.times(share).ok()?;
        let shown = evaluate(&in_stretch, &per.formula).ok()?;
        if shown.round(6) == billed.round(6) { Some(in_stretch) } else { None }
    }

    /// Explains a quantity that is one answer, if it was taken or converted from another.
    fn origin(&mut self, per: &Quantity) {
        let lang = self.lang;
        let customer = self.customer;
        let answers = &customer.answers;
        let Expr::Answer(id) = per.formula else { return };
        let is_as_typed =
            customer.heat.source == HeatSource::Answer && customer.part_of_year.is_none();
        if id == BASIS && !answers.is_given(BASIS) {
            self.add(say!(lang, BASIS_IS_HEAT));
        } else if is_as_typed
            && HEAT_UNITS.contains(&id)
            && id != answers.heat_unit
            && let Some(typed) = answers.given(answers.heat_unit)
            && let Ok(billed) = customer.for_billed_days(id)
        {
            let typed = answers.question(answers.heat_unit).with_unit(&typed, lang);
            self.add(say!(lang, CONVERTED, typed, answers.question(id).with_unit(&billed, lang)));
        }
    }

    fn price(&mut self, line: &LineFigures<'_>, price: &Price) {
        match price {
            Price::Printed { .. } => {}
            Price::Formula(formula) => {
                let is_by_days = line.time.is_some();
                let scaled = if is_by_days { self.customer.scaled_by_days(formula) } else { None };
                let describer = Describer::of_bill(scaled.as_ref().unwrap_or(self.customer));
                self.formula(&describer, &m::THE_PRICE, &formula.expr, "");
            }
            Price::By(id, prices) => {
                let answers = &self.customer.answers;
                let lang = self.lang;
                let Ok(choice) = answers.get(*id) else { return };
                self.add(say!(lang, SENTENCE, answers.question(*id).answered(choice, lang)));
                if let Some(price) = &prices[choice.0] {
                    self.price(line, price);
                }
            }
        }
    }

    /// Spells out a formula, unless it comes down to one answer or number.
    fn formula(&mut self, describer: &Describer<'_>, name: &Phrase, formula: &Expr, unit: &str) {
        match describer.simplest(formula) {
            sum @ Expr::Apply(..) => {
                self.add(say!(self.lang, DERIVED, name, describer.words(sum, unit)))
            }
            single => describer.mention(single),
        }
        self.add_definitions(describer);
    }
}
