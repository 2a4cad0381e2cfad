//! Words a charge's prices and terms for a price list.

use crate::{
    customer::{Customer, evaluate::evaluate, needs::Need},
    model::{
        charge::{
            AmountOrShare, Charge, DegreeRate, Incentive, Price, Quantity, Schedule, Shape, Share,
            Side,
        },
        formula::Expr,
        question::QuestionKind,
        standard::{HEAT_UNITS, METERS, RETURN},
        terms::Topic,
    },
    numbers::{exact::Exact, money::as_price},
    pricing::survey::Survey,
    wording::{definitions::own_cooling, exemption, formula::Describer, labels},
};
use rust_decimal::{Decimal, RoundingStrategy};
use serde::Serialize;
use varmepris_words::{capitalised, join, list, messages as m, say};

/// One charge in a [`PriceList`](crate::PriceList).
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct ListedCharge {
    /// The charge's name.
    pub label: String,
    /// When and how the charge applies, with any rule that is not a plain price. It may be empty.
    pub terms: String,
    /// The charge's prices, with one for each tier, band, season or choice.
    pub prices: Vec<ListedPrice>,
}

/// One price of a [`ListedCharge`]. If the file gives it only with or only without VAT, the other
/// figure is worked out.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct ListedPrice {
    /// The tier, band, season or choice that the price is for, and its unit. It may be empty.
    pub label: String,
    /// The price without VAT.
    #[serde(serialize_with = "crate::numbers::money::as_text")]
    pub excl_vat: Decimal,
    /// The price with VAT.
    #[serde(serialize_with = "crate::numbers::money::as_text")]
    pub incl_vat: Decimal,
}

pub(crate) fn listed(
    describer: &Describer<'_>,
    schedule: &Schedule,
    charge: &Charge,
) -> ListedCharge {
    let lang = describer.lang;
    let terms = vec![exemption::condition(describer, charge, &|_| true)];
    let mut lister = Lister { describer, schedule, charge, terms, prices: Vec::new() };
    lister.shape();
    for (bound, name) in [(&charge.minimum, &m::AT_LEAST), (&charge.maximum, &m::AT_MOST)] {
        if let Some(bound) = bound {
            lister.bound(name.get(lang), " ", bound);
        }
    }
    if charge.full_year_only {
        lister.terms.push(say!(lang, FULL_YEAR_ONLY));
    }
    lister.terms.extend(labels::duration(charge, lang));
    lister.terms.push(join!(lang, charge.help));
    let terms = list(lang, lister.terms, " ");
    ListedCharge { label: join!(lang, charge.label), terms, prices: lister.prices }
}

/// Collects the terms and the prices of one charge.
struct Lister<'a> {
    describer: &'a Describer<'a>,
    schedule: &'a Schedule,
    charge: &'a Charge,
    terms: Vec<String>,
    prices: Vec<ListedPrice>,
}

impl Lister<'_> {
    fn with_commas(&self, pieces: &[&str]) -> String {
        list(self.describer.lang, pieces, ", ")
    }

    /// Adds a sentence to the terms, unless they already have it.
    fn say(&mut self, sentence: String) {
        if !self.terms.contains(&sentence) {
            self.terms.push(sentence);
        }
    }

    fn shape(&mut self) {
        let lang = self.describer.lang;
        let describer = self.describer;
        let charge = self.charge;
        let fixed = self.unit(None);
        match &charge.shape {
            Shape::Amount(price) => self.price(&fixed, price),
            Shape::Rate(per, price) => {
                let unit = self.unit(Some(per));
                self.price(&unit, price);
            }
            Shape::Tiers(per, steps) | Shape::Bands { per, steps, .. } => {
                let has_rates = steps.iter().any(|step| step.price.is_some());
                let unit = if has_rates { self.unit(Some(per)) } else { String::new() };
                let how = match &charge.shape {
                    Shape::Bands { by, .. } => {
                        let phrase = if has_rates { &m::LIST_BAND_RATES } else { &m::DEPENDS_ON };
                        let by = describer.words(&by.formula, by.unit.get(lang));
                        self.terms.retain(|said| *said != say!(lang, SHARE_OF, by));
                        phrase.fill(lang, &[&by])
                    }
                    _ => say!(lang, LIST_TIERS),
                };
                self.say(how);
                for step in steps {
                    for (price, unit) in [(&step.amount, &fixed), (&step.price, &unit)] {
                        let label = self.with_commas(&[step.range.get(lang), unit]);
                        if let Some(price) = price {
                            self.price(&label, price);
                        }
                    }
                }
            }
            Shape::Seasons(per, seasons) => {
                let unit = self.unit(Some(per));
                for season in seasons {
                    self.price(&self.with_commas(&[season.name.get(lang), &unit]), &season.price);
                }
            }
            Shape::Share(share) => self.share("", "", share),
            Shape::Incentive(incentive) => self.incentive(incentive),
            Shape::Limit(ids) => {
                let charges = labels::charges(describer.tariff, self.schedule, ids, lang);
                self.say(say!(lang, LIST_LIMITS, charges));
            }
            Shape::Unpriced(reason) => self.say(say!(lang, SENTENCE, labels::unpriced(*reason))),
        }
    }

    fn incentive(&mut self, incentive: &Incentive) {
        let lang = self.describer.lang;
        let tariff = self.describer.tariff;
        let is_return = incentive.measure == RETURN;
        let measure = if is_return { &m::MEAN_RETURN } else { &m::MEAN_COOLING };
        self.say(say!(lang, DEPENDS_ON, measure));
        if !is_return && let Some(formula) = own_cooling(self.describer) {
            let label = &tariff.file.questions[incentive.measure].label;
            self.terms.push(say!(lang, DERIVED, label, formula));
        }
        let unit = self.per(&incentive.per);
        for side in &incentive.sides {
            self.side(side, &unit);
        }
        if let Some(rounding) = incentive.rounding {
            self.terms.push(match rounding {
                RoundingStrategy::ToZero => say!(lang, LIST_WHOLE_DEGREES),
                RoundingStrategy::AwayFromZero => say!(lang, LIST_DEGREES_BEGUN),
                _ => say!(lang, LIST_DEGREES_ROUNDED),
            });
        }
    }

    fn side(&mut self, side: &Side, unit: &str) {
        let lang = self.describer.lang;
        let describer = self.describer;
        let degrees = |expr| describer.words(expr, "°C");
        let the_side = if side.bonus { &m::THE_BONUS } else { &m::THE_SURCHARGE };
        let mut from = side.counted_from.as_ref().unwrap_or(&side.limit);
        if side.counted_from.is_some() {
            let past = labels::past(side, &degrees(&side.limit), lang);
            self.say(capitalised(&say!(lang, LIST_ONLY_PAST, the_side, past)));
        }
        for DegreeRate { rate, until } in &side.rates {
            let range = match until {
                Some(until) => say!(lang, RANGE_FROM_TO, degrees(from), degrees(until)),
                None => labels::past(side, &degrees(from), lang),
            };
            let unit = if matches!(rate, AmountOrShare::Amount(_)) { unit } else { "" };
            let what = list(lang, [labels::side(side).get(lang), unit], " ");
            self.bound(&say!(lang, LIST_PER_DEGREE, what, range), ": ", rate);
            from = until.as_ref().unwrap_or(from);
        }
        if let Some(most) = side.max_degrees {
            self.terms.push(say!(lang, LIST_MAX_DEGREES, the_side, most));
        }
        if let Some(cap) = &side.cap {
            self.bound(&say!(lang, LIST_CAP, the_side), " ", cap);
        }
    }

    fn per(&self, per: &Quantity) -> String {
        let lang = self.describer.lang;
        let questions = &self.describer.tariff.file.questions;
        match (&per.formula, per.unit.get(lang)) {
            (Expr::Answer(METERS), _) => say!(lang, LIST_PER_METER),
            (Expr::Answer(id), "") if questions[*id].kind == QuestionKind::Count => {
                say!(lang, LIST_PER, m::UNIT_TIMES)
            }
            (_, "") => say!(lang, LIST_PER_UNIT),
            (_, unit) => say!(lang, LIST_PER, unit),
        }
    }

    /// Returns a price's unit, such as "per m² a year". It also adds to the terms what is measured,
    /// unless the unit makes that plain.
    fn unit(&mut self, per: Option<&Quantity>) -> String {
        let lang = self.describer.lang;
        let charge = self.charge;
        let is_plain = |per: &Quantity| match per.formula {
            Expr::Answer(id) => id == METERS || HEAT_UNITS.contains(&id),
            _ => false,
        };
        if let Some(per) = per
            && !is_plain(per)
        {
            self.say(say!(lang, SHARE_OF, self.describer.words(&per.formula, per.unit.get(lang))));
        }
        let is_hourly =
            |count| self.describer.tariff.file.questions[count].kind == QuestionKind::Number;
        let interval = match self.schedule.topic {
            _ if per.is_some_and(|per| per.metered) => &m::NOTHING,
            _ if charge.monthly || matches!(charge.shape, Shape::Seasons(..)) => &m::LIST_PER_MONTH,
            Topic::Bill => &m::LIST_PER_YEAR,
            _ if charge.count.is_some_and(is_hourly) => &m::LIST_PER_HOUR,
            _ => &m::NOTHING,
        };
        let per_unit = per.map(|per| self.per(per)).unwrap_or_default();
        list(lang, [&*per_unit, interval.get(lang)], " ")
    }

    /// Lists an amount as a price, or a percentage as a term. `link` goes between the label and a
    /// percentage.
    fn bound(&mut self, label: &str, link: &str, bound: &AmountOrShare) {
        match bound {
            AmountOrShare::Amount(price) => self.price(label, price),
            AmountOrShare::Share(share) => self.share(label, link, share),
        }
    }

    fn share(&mut self, label: &str, link: &str, share: &Share) {
        let lang = self.describer.lang;
        let describer = self.describer;
        let base = labels::charges(describer.tariff, self.schedule, &share.of, lang);
        let rule = match &share.percent {
            Expr::Number(off) if off.is_sign_negative() => {
                say!(lang, LIST_PERCENT_OFF, off.abs(), base)
            }
            Expr::Number(percent) => say!(lang, LIST_PERCENT_OF, percent, base),
            formula => say!(lang, LIST_PERCENT_BY, base, describer.words(formula, "")),
        };
        self.say(say!(lang, SENTENCE, capitalised(&list(lang, [label, &rule], link))));
    }

    fn price(&mut self, label: &str, price: &Price) {
        let lang = self.describer.lang;
        let tariff = self.describer.tariff;
        match price {
            Price::Printed { billed, other } => self.columns(label, *billed, *other),
            Price::Formula(formula) => self.formula_price(label, &formula.expr),
            Price::By(id, prices) => {
                let question = &tariff.file.questions[*id];
                self.say(say!(lang, DEPENDS_ON, join!(lang, "“", question.label, "”")));
                for (choice, price) in question.choices.iter().zip(prices) {
                    let label = self.with_commas(&[choice.label.get(lang), label]);
                    if let Some(price) = price {
                        self.price(&label, price);
                    }
                }
            }
        }
    }

    /// Lists a formula as a price if it depends on no answer, and otherwise as a term.
    fn formula_price(&mut self, label: &str, formula: &Expr) {
        let lang = self.describer.lang;
        let tariff = self.describer.tariff;
        let in_words = self.describer.words(formula, "");
        let nobody = Customer::nobody(tariff, lang);
        let mut survey = Survey::of_everyone(&nobody);
        survey.expr(formula, Need::Required);
        if survey.needs.asked().is_empty()
            && let Ok(price) = evaluate(&nobody, formula)
        {
            self.columns(label, price.round(4).normalize(), None);
            self.say(say!(lang, DERIVED, m::THE_PRICE, in_words));
        } else {
            let vat = if tariff.about.prices_include_vat { &m::INCL_VAT } else { &m::EXCL_VAT };
            let unit = join!(lang, tariff.about.currency_symbol(), " ", vat);
            self.say(say!(lang, LIST_PRICE_IS, self.with_commas(&[label, &unit]), in_words));
        }
    }

    /// Lists a price both with and without VAT. `other` is the column that is not billed, if the
    /// file has it.
    fn columns(&mut self, label: &str, billed: Decimal, other: Option<Decimal>) {
        let about = &self.describer.tariff.about;
        let vat_free = self.charge.vat_free;
        let derived = if about.prices_include_vat {
            Exact::of(billed).over(about.vat_factor())
        } else {
            Exact::of(billed).times(about.vat_factor())
        };
        // This overflows only for a formula whose result is far above any real price.
        let Ok(derived) = derived.map(|price| price.round(billed.scale().max(2))) else { return };
        let other = if vat_free { billed } else { other.unwrap_or(derived) };
        let columns = if about.prices_include_vat { [other, billed] } else { [billed, other] };
        let vat_note = if vat_free { m::VAT_FREE.get(self.describer.lang) } else { "" };
        let label = self.with_commas(&[label, vat_note]);
        let [excl_vat, incl_vat] = columns.map(|price| as_price(Exact::of(price)));
        self.prices.push(ListedPrice { label, excl_vat, incl_vat });
    }
}
