//! A charge's prices and terms, for a price list.

use crate::{
    customer::{Customer, evaluate::evaluate, needs::Need},
    model::{
        charge::{AmountOrShare, Charge, Incentive, Price, Quantity, Schedule, Shape, Share, Side},
        formula::Expr,
        question::QuestionKind,
        standard::{HEAT_UNITS, METERS, RETURN},
        terms::Topic,
    },
    numbers::{exact::Exact, money::as_price},
    pricing::survey::Survey,
    wording::{exemption, formula::Describer, labels},
};
use rust_decimal::{Decimal, RoundingStrategy};
use serde::Serialize;
use varmepris_words::{capitalised, join, list, messages as m, say};

/// One charge in a [`PriceList`](crate::PriceList).
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct ListedCharge {
    /// Its name.
    pub label: String,
    /// When and how it applies, with any rule that has no price. May be empty.
    pub terms: String,
    /// One for each tier, band, season or choice.
    pub prices: Vec<ListedPrice>,
}

/// One price. A column that the file lacks is worked out from the other.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct ListedPrice {
    /// The tier, band, season or choice, and the unit. May be empty.
    pub label: String,
    /// Without VAT.
    #[serde(serialize_with = "crate::numbers::money::as_text")]
    pub excl_vat: Decimal,
    /// With VAT.
    #[serde(serialize_with = "crate::numbers::money::as_text")]
    pub incl_vat: Decimal,
}

pub(crate) fn listed(words: &Describer<'_>, schedule: &Schedule, charge: &Charge) -> ListedCharge {
    let lang = words.lang;
    let terms = vec![exemption::condition(words, charge, &|_| true)];
    let mut lister = Lister { words, schedule, charge, terms, prices: Vec::new() };
    lister.shape();
    for (bound, name) in [(&charge.minimum, &m::AT_LEAST), (&charge.maximum, &m::AT_MOST)] {
        bound.iter().for_each(|bound| lister.bound(name.get(lang), " ", bound));
    }
    lister.terms.extend(charge.full_year_only.then(|| say!(lang, FULL_YEAR_ONLY)));
    lister.terms.extend(labels::duration(charge, lang));
    lister.terms.push(join!(lang, charge.help));
    let terms = list(lang, lister.terms, " ");
    ListedCharge { label: join!(lang, charge.label), terms, prices: lister.prices }
}

struct Lister<'a> {
    words: &'a Describer<'a>,
    schedule: &'a Schedule,
    charge: &'a Charge,
    terms: Vec<String>,
    prices: Vec<ListedPrice>,
}

impl Lister<'_> {
    fn with_commas(&self, parts: &[&str]) -> String {
        list(self.words.lang, parts, ", ")
    }

    fn say(&mut self, sentence: String) {
        if !self.terms.contains(&sentence) {
            self.terms.push(sentence);
        }
    }

    fn shape(&mut self) {
        let (lang, words, charge) = (self.words.lang, self.words, self.charge);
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
                        let by = words.words(&by.formula, by.unit.get(lang));
                        self.terms.retain(|said| *said != say!(lang, SHARE_OF, by));
                        phrase.fill(lang, &[&by])
                    }
                    _ => say!(lang, LIST_TIERS),
                };
                self.say(how);
                for step in steps {
                    for (price, unit) in [(&step.amount, &fixed), (&step.price, &unit)] {
                        let label = self.with_commas(&[step.range.get(lang), unit]);
                        price.iter().for_each(|price| self.price(&label, price));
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
                let charges = labels::charges(words.tariff, self.schedule, ids, lang);
                self.say(say!(lang, LIST_LIMITS, charges));
            }
            Shape::Unpriced(reason) => self.say(say!(lang, SENTENCE, labels::unpriced(*reason))),
        }
    }

    fn incentive(&mut self, incentive: &Incentive) {
        let (lang, tariff) = (self.words.lang, self.words.tariff);
        let is_return = incentive.measure == RETURN;
        self.say(say!(
            lang,
            DEPENDS_ON,
            if is_return { &m::MEAN_RETURN } else { &m::MEAN_COOLING }
        ));
        if !is_return {
            self.terms.extend(self.words.own_cooling().map(|sum| {
                say!(lang, DERIVED, tariff.file.questions[incentive.measure].label, sum)
            }));
        }
        let unit = self.per(&incentive.per);
        incentive.sides.iter().for_each(|side| self.side(side, &unit));
        self.terms.extend(incentive.rounding.map(|rounding| match rounding {
            RoundingStrategy::ToZero => say!(lang, LIST_WHOLE_DEGREES),
            RoundingStrategy::AwayFromZero => say!(lang, LIST_DEGREES_BEGUN),
            _ => say!(lang, LIST_DEGREES_ROUNDED),
        }));
    }

    fn side(&mut self, side: &Side, unit: &str) {
        let (lang, words) = (self.words.lang, self.words);
        let degrees = |expr| words.words(expr, "°C");
        let the_side = if side.bonus { &m::THE_BONUS } else { &m::THE_SURCHARGE };
        let mut from = side.counted_from.as_ref().unwrap_or(&side.limit);
        if side.counted_from.is_some() {
            let past = labels::past(side, &degrees(&side.limit), lang);
            self.say(capitalised(&say!(lang, LIST_ONLY_PAST, the_side, past)));
        }
        for (rate, until) in &side.rates {
            let range = match until {
                Some(until) => say!(lang, RANGE_FROM_TO, degrees(from), degrees(until)),
                None => labels::past(side, &degrees(from), lang),
            };
            let unit = if matches!(rate, AmountOrShare::Amount(_)) { unit } else { "" };
            let what = list(lang, [labels::side(side).get(lang), unit], " ");
            self.bound(&say!(lang, LIST_PER_DEGREE, what, range), ": ", rate);
            from = until.as_ref().unwrap_or(from);
        }
        self.terms
            .extend(side.max_degrees.map(|most| say!(lang, LIST_MAX_DEGREES, the_side, most)));
        side.cap.iter().for_each(|cap| self.bound(&say!(lang, LIST_CAP, the_side), " ", cap));
    }

    fn per(&self, per: &Quantity) -> String {
        let (lang, questions) = (self.words.lang, &self.words.tariff.file.questions);
        match (&per.formula, per.unit.get(lang)) {
            (Expr::Answer(METERS), _) => say!(lang, LIST_PER_METER),
            (Expr::Answer(id), "") if questions[*id].kind == QuestionKind::Count => {
                say!(lang, LIST_PER, m::UNIT_TIMES)
            }
            (_, "") => say!(lang, LIST_PER_UNIT),
            (_, unit) => say!(lang, LIST_PER, unit),
        }
    }

    /// "per m² a year". What is measured goes into the terms, unless the unit says it.
    fn unit(&mut self, per: Option<&Quantity>) -> String {
        let (lang, charge) = (self.words.lang, self.charge);
        let is_plain = |per: &&Quantity| matches!(per.formula, Expr::Answer(id) if id == METERS || HEAT_UNITS.contains(&id));
        if let Some(per) = per.filter(|per| !is_plain(per)) {
            self.say(say!(lang, SHARE_OF, self.words.words(&per.formula, per.unit.get(lang))));
        }
        let is_hourly =
            |count| self.words.tariff.file.questions[count].kind == QuestionKind::Number;
        let period = match self.schedule.topic {
            _ if per.is_some_and(|per| per.metered) => &m::NOTHING,
            _ if charge.monthly || matches!(charge.shape, Shape::Seasons(..)) => &m::LIST_PER_MONTH,
            Topic::Bill => &m::LIST_PER_YEAR,
            _ if charge.count.is_some_and(is_hourly) => &m::LIST_PER_HOUR,
            _ => &m::NOTHING,
        };
        list(lang, [&*per.map(|per| self.per(per)).unwrap_or_default(), period.get(lang)], " ")
    }

    /// `link` stands between the label and a percentage.
    fn bound(&mut self, label: &str, link: &str, bound: &AmountOrShare) {
        match bound {
            AmountOrShare::Amount(price) => self.price(label, price),
            AmountOrShare::Share(share) => self.share(label, link, share),
        }
    }

    fn share(&mut self, label: &str, link: &str, share: &Share) {
        let (lang, words) = (self.words.lang, self.words);
        let base = labels::charges(words.tariff, self.schedule, &share.of, lang);
        let rule = match &share.percent {
            Expr::Number(off) if off.is_sign_negative() => {
                say!(lang, LIST_PERCENT_OFF, off.abs(), base)
            }
            Expr::Number(percent) => say!(lang, LIST_PERCENT_OF, percent, base),
            formula => say!(lang, LIST_PERCENT_BY, base, words.words(formula, "")),
        };
        self.say(say!(lang, SENTENCE, capitalised(&list(lang, [label, &rule], link))));
    }

    fn price(&mut self, label: &str, price: &Price) {
        let (lang, tariff) = (self.words.lang, self.words.tariff);
        match price {
            Price::Printed { billed, other } => self.columns(label, *billed, *other),
            Price::Formula(formula) => {
                let (nobody, sum) =
                    (Customer::nobody(tariff, lang), self.words.words(&formula.expr, ""));
                let mut survey = Survey::of_everyone(&nobody);
                survey.expr(&formula.expr, Need::Required);
                match evaluate(&nobody, &formula.expr)
                    .ok()
                    .filter(|_| survey.needs.asked().is_empty())
                {
                    Some(price) => {
                        self.columns(label, price.round(4).normalize(), None);
                        self.say(say!(lang, DERIVED, m::THE_PRICE, sum));
                    }
                    None => {
                        let order = if tariff.about.prices_include_vat {
                            &m::INCL_VAT
                        } else {
                            &m::EXCL_VAT
                        };
                        let unit = join!(lang, tariff.about.currency_symbol(), " ", order);
                        self.say(say!(lang, LIST_PRICE_IS, self.with_commas(&[label, &unit]), sum));
                    }
                }
            }
            Price::By(id, prices) => {
                let question = &tariff.file.questions[*id];
                self.say(say!(lang, DEPENDS_ON, join!(lang, "“", question.label, "”")));
                for ((_, choice), price) in question.choices.iter().zip(prices) {
                    let label = self.with_commas(&[choice.get(lang), label]);
                    price.iter().for_each(|price| self.price(&label, price));
                }
            }
        }
    }

    fn columns(&mut self, label: &str, billed: Decimal, other: Option<Decimal>) {
        let (about, vat_free) = (&self.words.tariff.about, self.charge.vat_free);
        let derived = match about.prices_include_vat {
            true => Exact::of(billed).over(about.vat_factor()),
            false => Exact::of(billed).times(about.vat_factor()),
        };
        // Only a formula far past any price can overflow.
        let Ok(derived) = derived.map(|price| price.round(billed.scale().max(2))) else { return };
        let other = if vat_free { billed } else { other.unwrap_or(derived) };
        let columns = if about.prices_include_vat { [other, billed] } else { [billed, other] };
        let label = self
            .with_commas(&[label, if vat_free { m::VAT_FREE.get(self.words.lang) } else { "" }]);
        let [excl_vat, incl_vat] = columns.map(|price| as_price(Exact::of(price)));
        self.prices.push(ListedPrice { label, excl_vat, incl_vat });
    }
}
