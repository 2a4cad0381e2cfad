//! Lists the figures of a document that can change on a date, by going through its charges.

use crate::{
    prices::figure::{Figure, FigureKind},
    tariff::{
        charges::{Schedule, Side, StepLimit, identity_of, shape_of},
        subjects::Subjects,
        units::{ChargeUnits, PriceUnit},
        validity::Validity,
        vat::Column,
    },
    text::{document::Document, key_path::KeyPath},
};
use varmepris::{Decimal, Lang, internal::ShapeKind};
use varmepris_words::{Phrase, list, messages as m};

/// Returns the rate of VAT, and then the numbers of each charge. Formulas are left out.
pub fn figures(doc: &Document, lang: Lang) -> Vec<Figure> {
    let subjects = Subjects::of(doc, lang);
    let mut listing = Listing { doc, subjects: &subjects, lang, figures: Vec::new() };
    let file = Scope { days: Validity::of_file(doc), ..Scope::default() };
    listing.number(&doc.at("vat_percent"), &file, &Caption::other(&m::E_VAT, "%"));
    for schedule in Schedule::ALL {
        for (charge, title) in schedule.titled_charges(doc, lang) {
            let scope = Scope {
                schedule: Some(schedule),
                charge: charge.to_string(),
                charge_title: title,
                charge_identity: identity_of(&charge),
                detail: String::new(),
                days: file.days.within_entry(&charge),
            };
            listing.charge(&charge, schedule, &scope);
        }
    }
    listing.figures
}

/// What all the figures under one path have in common. The fields are those of [`Figure`].
#[derive(Clone, Default)]
struct Scope {
    schedule: Option<Schedule>,
    charge: String,
    charge_title: String,
    charge_identity: String,
    detail: String,
    days: Validity,
}

impl Scope {
    fn with_detail(&self, detail: &str, lang: Lang) -> Self {
        Self { detail: list(lang, [&*self.detail, detail], ", "), ..self.clone() }
    }

    /// Returns each version of a dated value with its own days, or else just the value.
    fn versions<'a>(&self, path: &KeyPath<'a>) -> Vec<(KeyPath<'a>, Self)> {
        let Some(versions) = path.versions() else { return vec![(path.clone(), self.clone())] };
        let nested = versions.iter().flat_map(|version| {
            let scope = Self { days: self.days.within_version(version), ..self.clone() };
            scope.versions(&version.path)
        });
        nested.collect()
    }

    /// Returns each row of a list, such as the tiers. `title` takes the row's number.
    fn rows<'a>(&self, path: &KeyPath<'a>, title: &Phrase, lang: Lang) -> Vec<(KeyPath<'a>, Self)> {
        let mut rows = Vec::new();
        for (version, scope) in self.versions(path) {
            for (row, number) in version.rows().unwrap_or_default().into_iter().zip(1_usize..) {
                rows.push((row, scope.with_detail(&title.fill(lang, &[&number]), lang)));
            }
        }
        rows
    }
}

/// What the number at one key is.
struct Caption {
    name: &'static Phrase,
    kind: FigureKind,
    unit: PriceUnit,
}

impl Caption {
    fn price(name: &'static Phrase, unit: PriceUnit) -> Self {
        Self { name, kind: FigureKind::Price, unit }
    }

    fn money(name: &'static Phrase, unit: PriceUnit) -> Self {
        Self { name, kind: FigureKind::Money, unit }
    }

    fn other(name: &'static Phrase, unit: &str) -> Self {
        let unit = PriceUnit { text: unit.to_owned(), ..PriceUnit::default() };
        Self { name, kind: FigureKind::Other, unit }
    }
}

struct Listing<'a> {
    doc: &'a Document,
    subjects: &'a Subjects,
    lang: Lang,
    figures: Vec<Figure>,
}

impl Listing<'_> {
    fn charge(&mut self, charge: &KeyPath<'_>, schedule: Schedule, scope: &Scope) {
        let shape = shape_of(charge);
        let marked = charge.at(shape.marker());
        let units = ChargeUnits::of(self.doc, charge, schedule, self.subjects, self.lang);
        let amount = Caption::price(&m::E_AMOUNT, units.amount);
        let rate = Caption::price(&m::E_PRICE, units.rate);
        match shape {
            ShapeKind::Amount => self.price(&marked, scope, &amount),
            ShapeKind::Rate => self.price(&marked, scope, &rate),
            ShapeKind::Tiers => {
                for (tier, scope) in scope.rows(&marked, &m::E_TIER, self.lang) {
                    self.step_limit(&tier, &scope, &units.step_limit);
                    self.price(&tier.at("price"), &scope, &rate);
                }
            }
            ShapeKind::Bands => {
                for (band, scope) in scope.rows(&marked, &m::E_BAND, self.lang) {
                    self.step_limit(&band, &scope, &units.step_limit);
                    self.price(&band.at("amount"), &scope, &amount);
                    self.price(&band.at("price"), &scope, &rate);
                }
            }
            ShapeKind::Seasons => {
                for (season, scope) in scope.rows(&marked, &m::E_SEASON, self.lang) {
                    self.price(&season.at("price"), &scope, &rate);
                }
            }
            ShapeKind::Share => self.number(&marked, scope, &Caption::other(&m::E_PERCENT, "%")),
            ShapeKind::Incentive => {
                for side in Side::BOTH {
                    self.side(charge, side, scope);
                }
            }
            // A limit has no figures but its bounds.
            ShapeKind::Limit => {}
            ShapeKind::Unpriced => return,
        }
        self.bound(&charge.at("maximum"), scope, &m::E_AT_MOST);
        self.bound(&charge.at("minimum"), scope, &m::E_AT_LEAST);
    }

    fn step_limit(&mut self, step: &KeyPath<'_>, scope: &Scope, unit: &str) {
        if let Some(limit) = StepLimit::of(step) {
            self.number(&step.at(limit.key()), scope, &Caption::other(limit.label(), unit));
        }
    }

    /// A maximum or a minimum is an amount, or a percentage of other charges.
    fn bound(&mut self, bound: &KeyPath<'_>, scope: &Scope, name: &'static Phrase) {
        for (bound, scope) in scope.versions(bound) {
            if bound.has("percent") {
                self.number(&bound.at("percent"), &scope, &Caption::other(name, "%"));
            } else {
                self.price(&bound, &scope, &self.amount_of_money(name));
            }
        }
    }

    fn side(&mut self, charge: &KeyPath<'_>, side: Side, scope: &Scope) {
        let degrees = |name| Caption::other(name, "°C");
        for (path, scope) in scope.versions(&charge.at(side.key())) {
            let scope = &scope.with_detail(side.title().get(self.lang), self.lang);
            self.number(
                &path.at(side.limit_key(charge)),
                scope,
                &degrees(side.limit_label(charge)),
            );
            self.number(&path.at("counted_from"), scope, &degrees(&m::E_COUNTED_FROM));
            if !path.has("steps") {
                self.rate_per_degree(charge, side, &path, scope);
            }
            for (step, scope) in scope.rows(&path.at("steps"), &m::E_TIER, self.lang) {
                self.number(&step.at("until"), &scope, &degrees(&m::E_UNTIL));
                self.rate_per_degree(charge, side, &step, &scope);
            }
            self.number(&path.at("max_percent"), scope, &Caption::other(&m::E_CAP_PERCENT, "%"));
            self.price(&path.at("max_amount"), scope, &self.amount_of_money(&m::E_CAP_AMOUNT));
            self.number(&path.at("max_degrees"), scope, &degrees(&m::E_CAP_DEGREES));
        }
    }

    /// `owner` is the side, or one of its steps.
    fn rate_per_degree(
        &mut self,
        charge: &KeyPath<'_>,
        side: Side,
        owner: &KeyPath<'_>,
        scope: &Scope,
    ) {
        if owner.has("price") {
            let unit = PriceUnit::per_degree(self.doc, charge, self.subjects, self.lang);
            self.price(&owner.at("price"), scope, &Caption::money(side.rate_label(), unit));
        } else {
            self.number(&owner.at("percent"), scope, &Caption::other(side.rate_label(), "%/°C"));
        }
    }

    fn amount_of_money(&self, name: &'static Phrase) -> Caption {
        Caption::money(name, PriceUnit::money(self.doc, self.lang))
    }

    /// A price is a number, a number in each column, or a price for each choice of a question.
    fn price(&mut self, price: &KeyPath<'_>, scope: &Scope, caption: &Caption) {
        for (price, scope) in scope.versions(price) {
            if price.has("by") {
                let question = price.at("by").text().unwrap_or_default();
                for choice in self.subjects.choices(question).unwrap_or_default() {
                    let scope = scope.with_detail(&choice.label, self.lang);
                    self.price(&price.at(&choice.key), &scope, caption);
                }
            } else if Column::are_both_in(&price) {
                let billed = price.at(Column::billed(self.doc).key());
                self.add(&price, billed.number(), scope, caption);
            } else {
                self.add(&price, price.number(), scope, caption);
            }
        }
    }

    fn number(&mut self, number: &KeyPath<'_>, scope: &Scope, caption: &Caption) {
        for (number, scope) in scope.versions(number) {
            self.add(&number, number.number(), scope, caption);
        }
    }

    fn add(&mut self, path: &KeyPath<'_>, value: Option<Decimal>, scope: Scope, caption: &Caption) {
        let Some(value) = value else { return };
        let Some(first) = scope.days.first else { return };
        self.figures.push(Figure {
            path: path.to_string(),
            schedule: scope.schedule,
            charge: scope.charge,
            charge_title: scope.charge_title,
            charge_identity: scope.charge_identity,
            detail: scope.detail,
            name: caption.name.get(self.lang),
            kind: caption.kind,
            unit: caption.unit.clone(),
            value,
            first,
            end: scope.days.end,
        });
    }
}
