//! The tariff read back as a sheet, to proofread against the printed one.

use crate::{
    Section, Tariff,
    charge::{Bound, Charge, Incentive, Price, Quantity, Shape, Side},
    exact::Exact,
    formula::{Expr, describe::Describer},
    money::as_price,
    tariff::NoteKind,
};
use rust_decimal::Decimal;
use serde::Serialize;
use varmepris_words::{Lang, Phrase, join, list, messages as m, say};

/// Every price and rule of a tariff.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct PriceList {
    /// Yearly charges, connection, payment, fees and so on.
    pub groups: Vec<PriceGroup>,
}

/// One part of a [`PriceList`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct PriceGroup {
    /// The section that it belongs to.
    pub section: Section,
    /// Its heading.
    pub title: String,
    /// Its prices.
    pub rows: Vec<PriceRow>,
    /// Its rules and notes.
    pub notes: Vec<String>,
}

/// One price. A column that the file lacks is worked out from the other.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct PriceRow {
    /// The charge, and its tier, band or choice.
    pub label: String,
    /// Its unit and conditions, or the whole rule if it has no figure.
    pub detail: String,
    /// Without VAT.
    #[serde(serialize_with = "crate::money::as_optional_text")]
    pub excl_vat: Option<Decimal>,
    /// With VAT.
    #[serde(serialize_with = "crate::money::as_optional_text")]
    pub incl_vat: Option<Decimal>,
}

impl Tariff {
    /// Every price, without and with VAT, and every rule in words.
    pub fn price_list(&self, lang: Lang) -> PriceList {
        let titles: [(Section, &Phrase); 7] = [
            (Section::Bill, &m::LIST_YEARLY),
            (Section::Basis, &m::LIST_BASIS),
            (Section::Connect, &m::LIST_CONNECTION),
            (Section::Instalments, &m::LIST_PAYMENT),
            (Section::Statement, &m::LIST_STATEMENT),
            (Section::Fees, &m::LIST_FEES),
            (Section::Interest, &m::LIST_INTEREST),
        ];
        let mut groups = Vec::new();
        for (section, title) in titles {
            let words = Describer { tariff: self, lang, facts: None };
            let mut lister = Lister { words, section, rows: Vec::new(), terms: String::new() };
            if matches!(section, Section::Bill | Section::Connect | Section::Fees) {
                self.schedule(section).charges.iter().for_each(|charge| lister.charge(charge));
            }
            let notes = lister.notes();
            if !(lister.rows.is_empty() && notes.is_empty()) {
                groups.push(PriceGroup {
                    section,
                    title: join!(lang, title),
                    rows: lister.rows,
                    notes,
                });
            }
        }
        PriceList { groups }
    }

    /// 1.25 at 25 % VAT.
    pub(crate) fn vat_factor(&self) -> Exact {
        let rate = Exact::of(self.about.vat_percent).times(Exact::PERCENT);
        rate.and_then(|rate| rate.plus(Exact::ONE)).unwrap_or(Exact::ONE)
    }
}

struct Lister<'a> {
    words: Describer<'a>,
    section: Section,
    rows: Vec<PriceRow>,
    /// The current charge's conditions, until its first row has shown them.
    terms: String,
}

impl Lister<'_> {
    fn charge(&mut self, charge: &Charge) {
        let lang = self.words.lang;
        let when = charge.when.as_ref().map(|when| say!(lang, LIST_WHEN, self.words.words(when)));
        let years = charge.years.map(|years| say!(lang, FOR_YEARS, years));
        let help = Some(join!(lang, charge.help)).filter(|help| !help.is_empty());
        self.terms = list(lang, [when, years, help].iter().flatten(), " ");

        let fixed = self.unit(charge, None);
        match &charge.shape {
            Shape::Amount(price) => self.price(charge, "", &fixed, price),
            Shape::Rate(per, price) => self.price(charge, "", &self.unit(charge, Some(per)), price),
            Shape::Tiers(per, steps) | Shape::Bands { per, steps, .. } => {
                let how = match &charge.shape {
                    Shape::Bands { by, .. } => {
                        say!(lang, BAND_CHOSEN_BY, self.words.words(&by.formula))
                    }
                    _ => say!(lang, LIST_TIERS),
                };
                self.terms = join!(lang, how, " ", self.terms);
                let unit = self.unit(charge, Some(per));
                for step in steps {
                    for (price, unit) in [(&step.amount, &fixed), (&step.price, &unit)] {
                        price.iter().for_each(|price| {
                            self.price(charge, step.range.get(lang), unit, price)
                        });
                    }
                }
            }
            Shape::Seasons(per, seasons) => {
                let unit = self.unit(charge, Some(per));
                seasons.iter().for_each(|season| {
                    self.price(charge, season.name.get(lang), &unit, &season.price)
                });
            }
            Shape::Share(share) => self.bound(charge, "", "", &Bound::Share(share.clone())),
            Shape::Incentive(incentive) => {
                incentive.sides.iter().for_each(|side| self.side(charge, incentive, side));
            }
            Shape::Limit(groups) => {
                let schedule = self.words.tariff.schedule(self.section);
                let labels = list(lang, groups.iter().map(|group| &schedule.groups[*group]), " + ");
                self.terms = join!(lang, say!(lang, LIST_LIMITS, labels), " ", self.terms);
            }
            Shape::Unpriced(reason) => self.add(charge, "", &reason.words(lang), [None; 2]),
        }
        for (bound, name) in [(&charge.minimum, &m::AT_LEAST), (&charge.maximum, &m::AT_MOST)] {
            bound.iter().for_each(|bound| self.bound(charge, name.get(lang), "", bound));
        }
    }

    fn side(&mut self, charge: &Charge, incentive: &Incentive, side: &Side) {
        let lang = self.words.lang;
        let kind = if side.bonus { &m::BONUS } else { &m::SURCHARGE };
        let edge = if side.upward { &m::RANGE_OVER } else { &m::RANGE_UNDER };
        let measure = &self.words.tariff.inputs[incentive.measure].label;
        let counted = side
            .counted_from
            .as_ref()
            .map(|from| say!(lang, LIST_COUNTED_FROM, self.words.words(from)));
        let most = side.max_degrees.map(|degrees| say!(lang, LIST_MAX_DEGREES, degrees));
        let whole = incentive.rounding.map(|_| say!(lang, LIST_WHOLE_DEGREES));
        self.terms =
            list(lang, [counted, most, whole, Some(self.terms.clone())].iter().flatten(), " ");
        let mut from = &side.limit;
        for (rate, until) in &side.rates {
            let degrees = if matches!(from, Expr::Number(_)) { " °C" } else { "" };
            let range =
                join!(lang, measure, " ", edge.fill(lang, &[&self.words.words(from)]), degrees);
            let unit = match rate {
                Bound::Amount(_) => join!(lang, self.unit(charge, Some(&incentive.per)), " "),
                Bound::Share(_) => String::new(),
            };
            self.bound(charge, kind.get(lang), &say!(lang, LIST_PER_DEGREE, unit, range), rate);
            from = until.as_ref().unwrap_or(from);
        }
        if let Some(cap) = &side.cap {
            self.bound(charge, &join!(lang, kind, " ", m::AT_MOST), "", cap);
        }
    }

    /// "per m² per year", and what is measured where the unit does not tell.
    fn unit(&self, charge: &Charge, per: Option<&Quantity>) -> String {
        let (lang, tariff) = (self.words.lang, self.words.tariff);
        let of = per.map(|per| match (per.unit.get(lang), self.words.words(&per.formula)) {
            ("", what) => say!(lang, LIST_PER, what),
            (unit, what) => join!(lang, say!(lang, LIST_PER, unit), " (", what, ")"),
        });
        let is_hourly = |count: usize| tariff.inputs[count].kind == crate::QuestionKind::Number;
        let by_season = matches!(charge.shape, Shape::Seasons(..));
        let period = match self.section {
            _ if per.is_some_and(|per| per.metered) => None,
            _ if charge.monthly || by_season => Some(&m::LIST_PER_MONTH),
            Section::Bill => Some(&m::LIST_PER_YEAR),
            _ => charge.count.filter(|count| is_hourly(*count)).map(|_| &m::LIST_PER_HOUR),
        };
        list(lang, [of, period.map(|period| join!(lang, period))].iter().flatten(), " ")
    }

    fn bound(&mut self, charge: &Charge, part: &str, unit: &str, bound: &Bound) {
        let lang = self.words.lang;
        match bound {
            Bound::Amount(price) => self.price(charge, part, unit, price),
            Bound::Share(share) => {
                let base = share.base(self.words.tariff.schedule(self.section), lang);
                let rule = say!(lang, LIST_PERCENT_OF, self.words.words(&share.percent), base);
                self.add(charge, part, join!(lang, rule, " ", unit).trim_end(), [None; 2]);
            }
        }
    }

    fn price(&mut self, charge: &Charge, part: &str, unit: &str, price: &Price) {
        let (lang, tariff) = (self.words.lang, self.words.tariff);
        match price {
            Price::Printed { billed, other } => {
                let with_vat = tariff.about.prices_include_vat;
                let (exact, factor) = (Exact::of(*billed), tariff.vat_factor());
                let derived = if with_vat { exact.over(factor) } else { exact.times(factor) };
                let derived = derived.ok().map(|derived| derived.round(billed.scale().max(2)));
                let other = if charge.vat_free { Some(*billed) } else { other.or(derived) };
                let columns =
                    if with_vat { [other, Some(*billed)] } else { [Some(*billed), other] };
                self.add(charge, part, unit, columns);
            }
            Price::Formula(formula) => {
                self.add(
                    charge,
                    part,
                    join!(lang, self.words.words(formula), " ", unit).trim_end(),
                    [None; 2],
                );
            }
            Price::By(id, prices) => {
                for ((_, choice), price) in tariff.inputs[*id].choices.iter().zip(prices) {
                    let part = list(lang, [part, choice.get(lang)], ", ");
                    price.iter().for_each(|price| self.price(charge, &part, unit, price));
                }
            }
        }
    }

    fn add(&mut self, charge: &Charge, part: &str, unit: &str, columns: [Option<Decimal>; 2]) {
        let lang = self.words.lang;
        let vat_free = if charge.vat_free { m::VAT_FREE.get(lang) } else { "" };
        let unit = list(lang, [unit, vat_free].iter().filter(|part| !part.is_empty()), ", ");
        let terms = std::mem::take(&mut self.terms);
        let [excl_vat, incl_vat] =
            columns.map(|price| price.map(|price| as_price(Exact::of(price))));
        self.rows.push(PriceRow {
            label: join!(lang, charge.label, if part.is_empty() { "" } else { ", " }, part),
            detail: list(lang, [&unit, terms.trim()].iter().filter(|part| !part.is_empty()), ". "),
            excl_vat,
            incl_vat,
        });
    }

    fn notes(&self) -> Vec<String> {
        let (lang, tariff) = (self.words.lang, self.words.tariff);
        let mut notes = self.rules();
        for note in tariff.notes.iter().filter(|note| note.section == self.section) {
            notes.push(match note.kind {
                NoteKind::Reading => say!(lang, NOTE_READING, note.text),
                _ => join!(lang, note.text),
            });
        }
        notes
    }

    /// What the file says with keys rather than charges.
    fn rules(&self) -> Vec<String> {
        let (lang, tariff) = (self.words.lang, self.words.tariff);
        let day = |day: &crate::tariff::MonthDay| {
            say!(lang, DAY_MONTH, usize::from(day.0.day()), m::month(day.0.month(), lang))
        };
        let mut rules = Vec::new();
        match (self.section, &tariff.payment, &tariff.basis, &tariff.interest) {
            (Section::Bill, ..) => {
                for value in &tariff.values {
                    rules.push(say!(
                        lang,
                        DERIVED,
                        value.label,
                        self.words.words(&value.formula.expr)
                    ));
                }
                for table in &tariff.tables {
                    let rows = table.rows.iter().map(|(key, value)| join!(lang, key, " → ", value));
                    rules.push(join!(lang, table.label, ": ", list(lang, rows, "; "), "."));
                }
            }
            (Section::Instalments, Some(payment), ..) => {
                if !payment.due.is_empty() {
                    rules.push(say!(lang, LIST_DUE, list(lang, payment.due.iter().map(day), ", ")));
                }
                rules.extend(payment.monthly.as_ref().and_then(|when| match when {
                    Expr::Number(always) => (!always.is_zero()).then(|| say!(lang, NOTE_MONTHLY)),
                    when => Some(say!(lang, LIST_MONTHLY_WHEN, self.words.words(when))),
                }));
                rules.extend(payment.deposit_months.map(|months| say!(lang, LIST_DEPOSIT, months)));
            }
            (Section::Statement, payment, ..) => {
                rules.push(say!(lang, LIST_YEAR_STARTS, day(&tariff.year_starts)));
                let settled = payment.as_ref().and_then(|payment| payment.settled_on.as_ref());
                rules.extend(settled.map(|settled| say!(lang, SETTLED_ON, day(settled))));
            }
            (Section::Basis, _, Some(basis), _) => {
                rules.push(say!(lang, LIST_BASIS_YEARS, basis.years.len()));
                if !basis.normal_degree_days.is_zero() {
                    rules.push(say!(
                        lang,
                        LIST_NORMAL_YEAR,
                        basis.normal_degree_days,
                        basis.hot_water_percent
                    ));
                }
            }
            (Section::Interest, .., Some(rule)) => {
                let rate =
                    if rule.plus_lending_rate { &m::LIST_RATE_VARIABLE } else { &m::LIST_RATE };
                let counted =
                    if rule.per_month_begun { &m::LIST_BY_MONTHS } else { &m::LIST_BY_DAYS };
                rules.push(rate.fill(lang, &[&rule.percent, counted]));
            }
            (Section::Interest, ..) => rules.push(say!(lang, NO_INTEREST, tariff.about.utility)),
            (Section::Connect, ..) if self.rows.is_empty() => {
                rules.push(say!(lang, NO_CONNECTION, tariff.about.utility));
            }
            _ => {}
        }
        rules
    }
}
