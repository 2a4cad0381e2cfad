//! A charge's prices and terms, for a price list.

use crate::{
    model::{
        charge::{AmountOrShare, Charge, Incentive, Price, Quantity, Schedule, Shape, Share, Side},
        formula::Expr,
        question::QuestionKind,
        terms::Topic,
    },
    numbers::{exact::Exact, money::as_price},
    wording::{formula::Describer, labels},
};
use rust_decimal::Decimal;
use serde::Serialize;
use varmepris_words::{join, list, messages as m, say};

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
    let mut lister = Lister { words, schedule, charge, terms: Vec::new(), prices: Vec::new() };
    lister.terms.extend(charge.when.as_ref().map(|when| say!(lang, LIST_WHEN, words.words(when))));
    lister.shape();
    for (bound, name) in [(&charge.minimum, &m::AT_LEAST), (&charge.maximum, &m::AT_MOST)] {
        bound.iter().for_each(|bound| lister.bound(name.get(lang), bound));
    }
    lister.terms.extend(charge.years.map(|years| say!(lang, FOR_YEARS, years)));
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
                let unit = if steps.iter().any(|step| step.price.is_some()) {
                    self.unit(Some(per))
                } else {
                    String::new()
                };
                self.terms.push(match &charge.shape {
                    Shape::Bands { by, .. } => say!(lang, BAND_CHOSEN_BY, words.words(&by.formula)),
                    _ => say!(lang, LIST_TIERS),
                });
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
            Shape::Share(share) => self.share("", share),
            Shape::Incentive(incentive) => self.incentive(incentive),
            Shape::Limit(ids) => {
                self.terms.push(say!(lang, LIST_LIMITS, labels::charges(self.schedule, ids, lang)));
            }
            Shape::Unpriced(reason) => self.terms.push(join!(lang, labels::unpriced(*reason), ".")),
        }
    }

    fn incentive(&mut self, incentive: &Incentive) {
        let lang = self.words.lang;
        self.terms.push(say!(
            lang,
            LIST_FOLLOWS,
            self.words.tariff.questions[incentive.measure].label
        ));
        self.terms.extend(incentive.rounding.map(|_| say!(lang, LIST_WHOLE_DEGREES)));
        let unit = self.per(&incentive.per);
        incentive.sides.iter().for_each(|side| self.side(side, &unit));
    }

    fn side(&mut self, side: &Side, unit: &str) {
        let (lang, words) = (self.words.lang, self.words);
        let mut from = &side.limit;
        for (rate, until) in &side.rates {
            let degrees = if matches!(from, Expr::Number(_)) { " °C" } else { "" };
            let range = join!(lang, labels::side_from(side, &words.words(from), lang), degrees);
            let unit = if matches!(rate, AmountOrShare::Amount(_)) { unit } else { "" };
            self.bound(&self.with_commas(&[&range, unit, m::LIST_PER_DEGREE.get(lang)]), rate);
            from = until.as_ref().unwrap_or(from);
        }
        self.terms.extend(
            side.counted_from.as_ref().map(|from| say!(lang, LIST_COUNTED_FROM, words.words(from))),
        );
        self.terms.extend(side.max_degrees.map(|degrees| say!(lang, LIST_MAX_DEGREES, degrees)));
        side.cap
            .iter()
            .for_each(|cap| self.bound(&join!(lang, labels::side(side), " ", m::AT_MOST), cap));
    }

    fn per(&self, per: &Quantity) -> String {
        match per.unit.get(self.words.lang) {
            "" => say!(self.words.lang, LIST_PER, self.words.words(&per.formula)),
            unit => say!(self.words.lang, LIST_PER, unit),
        }
    }

    /// "per m² per year". What is measured goes into the terms, unless it is plainly the heat.
    fn unit(&mut self, per: Option<&Quantity>) -> String {
        let (lang, charge) = (self.words.lang, self.charge);
        let is_plain = |per: &&Quantity| per.metered && matches!(per.formula, Expr::Answer(_));
        self.terms.extend(
            per.filter(|per| !is_plain(per))
                .map(|per| say!(lang, SHARE_OF, self.words.words(&per.formula))),
        );
        let is_hourly = |count| self.words.tariff.questions[count].kind == QuestionKind::Number;
        let period = match self.schedule.topic {
            _ if per.is_some_and(|per| per.metered) => &m::NOTHING,
            _ if charge.monthly || matches!(charge.shape, Shape::Seasons(..)) => &m::LIST_PER_MONTH,
            Topic::Bill => &m::LIST_PER_YEAR,
            _ if charge.count.is_some_and(is_hourly) => &m::LIST_PER_HOUR,
            _ => &m::NOTHING,
        };
        list(lang, [&*per.map(|per| self.per(per)).unwrap_or_default(), period.get(lang)], " ")
    }

    fn bound(&mut self, label: &str, bound: &AmountOrShare) {
        match bound {
            AmountOrShare::Amount(price) => self.price(label, price),
            AmountOrShare::Share(share) => self.share(label, share),
        }
    }

    fn share(&mut self, label: &str, share: &Share) {
        let (lang, words) = (self.words.lang, self.words);
        let base = labels::charges(self.schedule, &share.of, lang);
        self.rule(label, &say!(lang, LIST_PERCENT_OF, words.words(&share.percent), base));
    }

    /// A price that has no figure to put in the columns, as a sentence.
    fn rule(&mut self, label: &str, rule: &str) {
        let mut sentence = list(self.words.lang, [label, rule], ": ") + ".";
        sentence.get_mut(..1).into_iter().for_each(str::make_ascii_uppercase);
        self.terms.push(sentence);
    }

    fn price(&mut self, label: &str, price: &Price) {
        let (lang, tariff) = (self.words.lang, self.words.tariff);
        match price {
            Price::Printed { billed, other } => {
                let (with_vat, factor) =
                    (tariff.about.prices_include_vat, tariff.about.vat_factor());
                let derived = if with_vat {
                    Exact::of(*billed).over(factor)
                } else {
                    Exact::of(*billed).times(factor)
                };
                // Eighteen digits at most doubled cannot overflow.
                let derived = derived.unwrap_or(Exact::ZERO).round(billed.scale().max(2));
                let other = if self.charge.vat_free { *billed } else { other.unwrap_or(derived) };
                let columns = if with_vat { [other, *billed] } else { [*billed, other] };
                let label = self.with_commas(&[
                    label,
                    if self.charge.vat_free { m::VAT_FREE.get(lang) } else { "" },
                ]);
                let [excl_vat, incl_vat] = columns.map(|price| as_price(Exact::of(price)));
                self.prices.push(ListedPrice { label, excl_vat, incl_vat });
            }
            Price::Formula(formula) => self.rule(label, &self.words.words(&formula.expr)),
            Price::By(id, prices) => {
                let question = &tariff.questions[*id];
                let follows = say!(lang, LIST_FOLLOWS, question.label);
                if !self.terms.contains(&follows) {
                    self.terms.push(follows);
                }
                for ((_, choice), price) in question.choices.iter().zip(prices) {
                    let label = self.with_commas(&[choice.get(lang), label]);
                    price.iter().for_each(|price| self.price(&label, price));
                }
            }
        }
    }
}
